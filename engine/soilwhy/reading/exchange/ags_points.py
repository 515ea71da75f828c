"""The points of a grading curve in GRAT or GRAD lines."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from soilwhy.facts import cells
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
    is_bound: bool  # as "<5" is


class Point(NamedTuple):
    place: Place
    passing: float | str


_place = lru_cache(maxsize=cells.REMEMBERED)(Place)


def point_of(group: str, fields: Mapping[str, str], units: Mapping[str, str]) -> Point | None:
    size, passing, kind = f"{group}_SIZE", f"{group}_PERP", f"{group}_TYPE"
    at = measure(fields.get(size), units.get(size, ""), "mm")
    share = measure(fields.get(passing), units.get(passing, ""), "%")
    if share is None or at == 0:
        return None
    value, sort = cells.read_cell(share)
    is_number = not isinstance(share, str) or sort in cells.WRITTEN_SIGNS
    is_sound = is_number and 0 <= value <= 100 and 1e-6 <= (amount(at) or 0) <= 5000
    name = metric_name(amount(at) or 0) if is_sound else ""
    return Point(_place(at, fields.get(kind, "").upper(), name, sort in cells.WRITTEN_SIGNS), share)


def point_in(
    group: str, headings: tuple[str, ...], units: Mapping[str, str], text: str
) -> Point | Literal[False] | None:
    """From the text of some fields of a line. False unless that holds just those fields, and plain ones."""
    own = text.split(BETWEEN)
    if "\n" in text or len(own) != len(headings) or any('"' in cell for cell in own):
        return False
    return point_of(group, dict(zip(headings, map(str.strip, own), strict=True)), units)
