"""The samples of an AGS, DIGGS or BRO file and their tests, as its reader gathers them."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from soilwhy.facts import cells
from soilwhy.facts.notes import DOUBT, WARNING
from soilwhy.facts.raw_batch import reader_note
from soilwhy.lab.openings import metric_name, opening

FINEST_SIEVE = 0.063
Points = dict[float, float]
"""Percent passing, by size in mm."""


class Remark(NamedTuple):
    kind: str  # description, remark, preparation, deviation or status
    heading: str
    text: str
    line: int

    def __str__(self) -> str:
        text = " ".join(self.text.split())
        return f'{self.heading} says "{text if len(text) <= 200 else text[:197] + "..."}"'


@dataclass(eq=False, slots=True)
class Noted:
    texts: list[Remark] = field(default_factory=list, kw_only=True)
    notes: list[dict[str, Any]] = field(default_factory=list, kw_only=True)
    fields: dict[str, str] = field(default_factory=dict, kw_only=True)  # the file's own, for --against
    rows: list[int] = field(default_factory=list, kw_only=True)  # the lines that its class may be written on

    def warn(self, code: str, message: str, line: int | None = None) -> None:
        self.notes.append(reader_note(WARNING, code, message, line))

    def doubt(self, code: str, word: str, message: str, line: int | None) -> None:
        """A value is lost, which is an error if the class needs that input."""
        self.notes.append(reader_note(DOUBT, code, message, line) | {"column": word})


@dataclass(eq=False, slots=True)
class Test(Noted):
    line: int
    values: dict[str, Any] = field(default_factory=dict)  # as in a lab sheet
    headings: dict[str, str] = field(default_factory=dict)  # the file's name for each value
    specimen: str = ""
    depth: float | None = None  # of the specimen, in m
    sieved: Points = field(default_factory=dict)  # what passed the sieve that a limit test was prepared on
    is_dried: bool = False
    method: dict[str, str] = field(default_factory=dict)  # the input that says how its liquid limit was run

    def curve(self, part: str) -> dict[str, Any]:
        """What its 'sieve' or its 'hydrometer' states to pass, by the sizes' names."""
        section = self.values.get(part)
        return section.get("passing", {}) if isinstance(section, dict) else {}

    def points(self) -> Points:
        parts = (self.curve(part).items() for part in ("sieve", "hydrometer"))
        return {opening(name) or 0: float(passing) for part in parts for name, passing in part}

    def add_points(self, points: Points, heading: str) -> None:
        """Those that lie beyond the ends of its own curve, or between two points that allow them."""
        own = self.points()
        sieves = ((size, *cells.read_cell(cell)) for word, cell in self.values.items() if (size := opening(word)))
        bounds = [each for each in sieves if each[2] in cells.WRITTEN_SIGNS]
        for size, passing in sorted(points.items(), reverse=True):
            part = "sieve" if size >= FINEST_SIEVE else "hydrometer"
            fits = all(passing >= p if size > other else passing <= p for other, p in own.items())
            fits &= all(_allows(*bound, size, passing) for bound in bounds)
            curve = self.values.get(part, {"passing": {}})
            if fits and size not in own and "passing" in curve:
                self.values[part] = curve | {"passing": curve["passing"] | {metric_name(size): passing}}
                self.headings = {part: heading} | self.headings


def _allows(at: float, limit: float, kind: int, size: float, passing: float) -> bool:
    """Whether a bound on what passes one size leaves room for a point."""
    if kind in (cells.BELOW, cells.AT_MOST):
        return size > at or passing < limit or (passing == limit and kind == cells.AT_MOST)
    return size < at or passing > limit or (passing == limit and kind == cells.AT_LEAST)


@dataclass(eq=False, slots=True)
class Sample(Noted):
    name: str
    hole: str | None
    depth: Any
    keys: dict[str, str] = field(default_factory=dict)  # by which the file knows it
    gradings: list[Test] = field(default_factory=list)
    limits: list[Test] = field(default_factory=list)
    extras: list[Test] = field(default_factory=list)  # water contents, densities and labels
    is_tested: bool = False  # it gets a record even if none of its tests can be used
    is_paired: bool = False  # each specimen holds a whole set of tests, as in a file that soilwhy made
