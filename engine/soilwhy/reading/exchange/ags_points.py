"""The points of a grading curve in GRAT or GRAD lines."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from soilwhy.facts.cells import REMEMBERED
from soilwhy.lab.openings import metric_name
from soilwhy.reading.exchange.ags_text import BETWEEN
from soilwhy.reading.exchange.measures import amount, measure

PARTS = ("SIZE", "PERP", "TYPE")


@dataclass(frozen=True, eq=False)
class Place:
    """On a curve. One stands for all that are alike, so that each series of them is worked out once."""

    size: float | str | None
    kind: str  # of test
    name: str  # of the size, if the point is sound


class Point(NamedTuple):
    place: Place
    passing: float | str


_place = lru_cache(maxsize=REMEMBERED)(Place)


def point_of(group: str, fields: Mapping[str, str], units: Mapping[str, str]) -> Point | None:
    size, passing, kind = f"{group}_SIZE", f"{group}_PERP", f"{group}_TYPE"
    at = measure(fields.get(size), units.get(size, ""), "mm")
    share = measure(fields.get(passing), units.get(passing, ""), "%")
    if share is None or at == 0:
        return None
    is_sound = not isinstance(share, str) and 0 <= share <= 100 and 1e-6 <= (amount(at) or 0) <= 5000
    return Point(_place(at, fields.get(kind, "").upper(), metric_name(amount(at) or 0) if is_sound else ""), share)


def point_in(
    group: str, headings: tuple[str, ...], units: Mapping[str, str], text: str
) -> Point | Literal[False] | None:
    """From the text of some fields of a line. False unless that holds just those fields, and plain ones."""
    cells = text.split(BETWEEN)
    if "\n" in text or len(cells) != len(headings) or any('"' in cell for cell in cells):
        return False
    return point_of(group, dict(zip(headings, map(str.strip, cells), strict=True)), units)
