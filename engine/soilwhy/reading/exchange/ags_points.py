"""The points of a grading curve in GRAT or GRAD lines."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from soilwhy.lab.openings import metric_name
from soilwhy.reading.exchange.ags_text import BETWEEN
from soilwhy.reading.exchange.measures import amount, measure

PARTS = ("SIZE", "PERP", "TYPE")


class Point(NamedTuple):
    size: float | str | None
    passing: float | str
    kind: str  # of test
    name: str  # of the size, if the point is sound


def point_of(group: str, fields: Mapping[str, str], units: Mapping[str, str]) -> Point | None:
    size, passing, kind = f"{group}_SIZE", f"{group}_PERP", f"{group}_TYPE"
    at = measure(fields.get(size), units.get(size, ""), "mm")
    share = measure(fields.get(passing), units.get(passing, ""), "%")
    if share is None or at == 0:
        return None
    is_sound = not isinstance(share, str) and 0 <= share <= 100 and 1e-6 <= (amount(at) or 0) <= 5000
    return Point(at, share, fields.get(kind, "").upper(), metric_name(amount(at) or 0) if is_sound else "")


def point_in(
    group: str, headings: tuple[str, ...], units: Mapping[str, str], text: str
) -> Point | Literal[False] | None:
    """From the text of some fields of a line. False unless that holds just those fields, and plain ones."""
    cells = text.split(BETWEEN)
    if "\n" in text or len(cells) != len(headings) or any('"' in cell for cell in cells):
        return False
    return point_of(group, dict(zip(headings, map(str.strip, cells), strict=True)), units)
