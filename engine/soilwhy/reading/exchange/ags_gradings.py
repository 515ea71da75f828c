"""A specimen's grading, from its GRAT or GRAD lines and its GRAG line."""

from functools import lru_cache
from typing import NamedTuple

from soilwhy.facts.notes import ASSUMPTION, ERROR, ONE_FIGURE, WARNING
from soilwhy.facts.raw_batch import reader_note
from soilwhy.reading.exchange import remarks
from soilwhy.reading.exchange.ags_lines import Line
from soilwhy.reading.exchange.ags_points import Place, Point, point_of
from soilwhy.reading.exchange.fractions import BRITISH, points_of
from soilwhy.reading.exchange.measures import amount
from soilwhy.reading.exchange.tests import FINEST_SIEVE, Test
from soilwhy.text import quoted
from soilwhy.yamltext import on_line

_FRACTIONS = {"cobbles": "VCRE", "gravel": "GRAV", "sand": "SAND", "silt": "SILT", "clay": "CLAY", "fines": "FINE"}
_COEFFICIENTS = {"cu": "GRAG_UC", "cc": "GRAG_CC"}


class _Series(NamedTuple):
    """What a curve's points are, by their positions."""

    curves: dict[str, dict[str, int]]  # by test and size, the first point there
    bounds: dict[str, int]  # by size
    broken: list[tuple[int, str]]  # with its test
    repeated: list[tuple[int, int, str]]  # with the first at its size, and its test


def points_in(line: Line) -> dict[int, Point]:
    """Of a line and of those that repeat it, by their numbers."""
    found = line.points or [point_of(line.group, line.fields, line.head.units)]
    return {number: point for number, point in enumerate(found, line.number) if point}


def add_curve(test: Test, points: dict[int, Point], group: str) -> None:
    (places, passing), numbers = zip(*points.values(), strict=True), list(points)
    curves, bounds, broken, repeated = _series(places)
    test.headings["sieve"] = test.headings["hydrometer"] = f"{group}_PERP"
    for at, part in broken:
        size = quoted(places[at].size or "")
        told = f"{group}_PERP {quoted(passing[at])} at {group}_SIZE {size} is no point of a grading."
        test.doubt("broken-line", part, told, numbers[at])
    for at, first, part in repeated:
        if passing[at] != passing[first]:
            size, severity = f"{places[at].size:g}", ERROR if part == "sieve" else WARNING
            told = f"one specimen lists {size} mm twice, with different results. Give a repeat its own SPEC_REF."
            test.notes.append(reader_note(severity, "repeated-input", told, numbers[at]))
    for part, curve in curves.items():
        test.values[part] = {"passing": {name: passing[at] for name, at in curve.items()}}
    for name, at in bounds.items():
        test.values[name], test.headings[name] = on_line(passing[at], numbers[at]), f"{group}_PERP"


@lru_cache(maxsize=1024)
def _series(places: tuple[Place, ...]) -> _Series:
    """Many files give every point one type, so size tells sieves from sedimentation."""
    found, is_mixed = _Series({}, {}, [], []), len({place.kind for place in places}) > 1
    firsts: dict[tuple[str, str], int] = {}
    for at, place in enumerate(places):
        size = amount(place.size) or 0
        is_settled = 0 < size < FINEST_SIEVE or (is_mixed and place.kind in ("HY", "PP") and size < 0.1)
        part = "hydrometer" if is_settled else "sieve"
        if not place.name:
            found.broken.append((at, part))
        elif (first := firsts.setdefault((part, place.name), at)) != at:
            found.repeated.append((at, first, part))
        else:
            (found.bounds if place.is_bound else found.curves.setdefault(part, {}))[place.name] = at
    return found


def add_qualifiers(test: Test, line: Line) -> None:
    if not remarks.is_nothing(text := line.fields.get("GRAG_EXCL", "")):
        told = f"GRAG_EXCL says {quoted(text)}: material was excluded, so the percentages are not of the whole sample."
        test.warn("material-excluded", told, line.number)
    if line.fields.get("GRAG_SUFF", "").upper() in ("N", "NO"):
        told = "GRAG_SUFF says that the specimen was below the least mass, which may misstate the coarse part."
        test.warn("small-specimen", told, line.number)


def add_fractions(test: Test, line: Line) -> None:
    shares = {}
    for word, suffix in _FRACTIONS.items():
        value = line.value(heading := f"GRAG_{suffix}", "%")
        if isinstance(value, str) and value.startswith("<") or value is None:
            continue
        if isinstance(value, str) or not 0 <= value <= 100:
            told = f"{heading} must be from 0 to 100 %, not {quoted(value)}."
            test.doubt("broken-line", "hydrometer" if word in ("silt", "clay") else "sieve", told, line.number)
        else:
            shares[word] = value
    test.add_points(points_of(shares, BRITISH, test, "the GRAG fractions"), "GRAG")


def add_coefficients(test: Test, line: Line, has_curve: bool) -> None:
    """The dictionary gives them one figure, so they serve only where no curve does."""
    for word, heading in _COEFFICIENTS.items():
        if not (value := line.value(heading, "")) or (has_curve and min(test.points().values(), default=100) <= 10):
            continue
        test.values[word], test.headings[word] = on_line(value, line.number), heading
        if not isinstance(value, str) and line.fields[heading] == f"{float(f'{value:.1g}'):g}":
            told = f"{heading} is {value:g} to one figure. Any other class within its rounding is a close call."
            test.notes.append(reader_note(ASSUMPTION, ONE_FIGURE, told, line.number) | {"column": word})
