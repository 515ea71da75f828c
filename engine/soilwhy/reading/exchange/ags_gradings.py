"""A specimen's grading, from its GRAT or GRAD lines and its GRAG line."""

from functools import lru_cache
from typing import Any

from soilwhy.facts.notes import ASSUMPTION, ERROR, ONE_FIGURE, WARNING
from soilwhy.facts.raw_batch import reader_note
from soilwhy.reading.exchange import remarks
from soilwhy.reading.exchange.ags_lines import Line
from soilwhy.reading.exchange.ags_points import Point, point_of
from soilwhy.reading.exchange.fractions import BRITISH, points_of
from soilwhy.reading.exchange.measures import amount
from soilwhy.reading.exchange.tests import FINEST_SIEVE, Test
from soilwhy.text import quoted
from soilwhy.yamltext import on_line

_FRACTIONS = {"cobbles": "VCRE", "gravel": "GRAV", "sand": "SAND", "silt": "SILT", "clay": "CLAY", "fines": "FINE"}
_COEFFICIENTS = {"cu": "GRAG_UC", "cc": "GRAG_CC"}


def points_in(line: Line) -> dict[int, Point]:
    """Of a line and of those that repeat it, by their numbers."""
    found = [point_of(line.group, line.fields, line.head.units), *(line.repeats or ())]
    return {number: point for number, point in enumerate(found, line.number) if point}


def add_curve(test: Test, points: dict[int, Point], group: str) -> None:
    """Many files give every point one type, so size tells sieves from sedimentation."""
    sizes, _, kinds, _ = zip(*points.values(), strict=True)
    curves: dict[str, dict[str, Any]] = {"sieve": {}, "hydrometer": {}}
    test.headings["sieve"] = test.headings["hydrometer"] = f"{group}_PERP"
    parts = _tests_of(sizes, kinds)
    for number, (size, passing, _, name), part in zip(points, points.values(), parts, strict=True):
        if not name:
            told = f"{group}_PERP {quoted(passing)} at {group}_SIZE {quoted(size or '')} is no point of a grading."
            test.doubt("broken-line", part, told, number)
        elif curves[part].setdefault(name, passing) != passing:
            told = f"one specimen lists {size:g} mm twice, with different results. Give a repeat its own SPEC_REF."
            test.notes.append(reader_note(ERROR if part == "sieve" else WARNING, "repeated-input", told, number))
    for part in dict.fromkeys(parts):
        if curves[part]:
            test.values[part] = {"passing": curves[part]}


@lru_cache(maxsize=1024)
def _tests_of(sizes: tuple[float | str | None, ...], kinds: tuple[str, ...]) -> list[str]:
    """The test that each point belongs to."""
    is_mixed, pairs = len(set(kinds)) > 1, zip((amount(size) or 0 for size in sizes), kinds, strict=True)
    settled = (0 < size < FINEST_SIEVE or (is_mixed and kind in ("HY", "PP") and size < 0.1) for size, kind in pairs)
    return ["hydrometer" if each else "sieve" for each in settled]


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


def add_coefficients(test: Test, line: Line) -> None:
    """The dictionary gives them one figure, so they serve only where no curve does."""
    for word, heading in _COEFFICIENTS.items():
        if not (value := line.value(heading, "")):
            continue
        test.values[word], test.headings[word] = on_line(value, line.number), heading
        if not isinstance(value, str) and line.fields[heading] == f"{float(f'{value:.1g}'):g}":
            told = f"{heading} is {value:g} to one figure. Any other class within its rounding is a close call."
            test.notes.append(reader_note(ASSUMPTION, ONE_FIGURE, told, line.number) | {"column": word})
