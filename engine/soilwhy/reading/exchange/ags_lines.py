"""The data lines of some groups of an AGS4 or AGS3 file, under their headings. They are small enough to keep."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import zip_longest
from typing import Any, NamedTuple, TextIO

from soilwhy.errors import ReadError
from soilwhy.facts.cells import Remembered
from soilwhy.reading.exchange import ags_text
from soilwhy.reading.exchange.ags_points import PARTS, Point, point_in
from soilwhy.reading.exchange.ags_text import BETWEEN
from soilwhy.reading.exchange.measures import measure
from soilwhy.text import quoted

_OF_A_POINT = {f"{group}_{part}" for group in ("GRAT", "GRAD") for part in PARTS}


@dataclass(frozen=True, eq=False)
class Head:
    group: str
    headings: tuple[str, ...] = ()
    written_units: tuple[str, ...] = ()

    @cached_property
    def units(self) -> dict[str, str]:
        return dict(zip(self.headings, self.written_units, strict=False))

    @cached_property
    def has_twins(self) -> bool:
        return len(set(self.headings)) < len(self.headings)

    @cached_property
    def point(self) -> slice:
        """The fields in which the lines of one curve differ, if those stand together."""
        own = [at for at, heading in enumerate(self.headings) if heading in _OF_A_POINT]
        return slice(own[0], own[-1] + 1) if own and own[-1] - own[0] < len(own) and not self.has_twins else slice(0, 0)

    @cached_property
    def points(self) -> Remembered:
        """A file has few that differ, so each is read once."""
        return Remembered(partial(point_in, self.group, self.headings[self.point], self.units))


class Kept(NamedTuple):
    head: Head
    number: int
    cells: tuple[str, ...]
    problem: str
    points: list[Point | None] | None  # its own, and those of the lines that follow and differ in nothing else


class Line:
    """A kept line while it is being read."""

    __slots__ = ("fields", "group", "head", "number", "points", "problem")

    def __init__(self, kept: Kept) -> None:
        self.head, self.number, cells, self.problem, self.points = kept
        self.group, self.fields = self.head.group, dict(zip(self.head.headings, cells, strict=False))

    def value(self, heading: str, unit: str) -> float | str | None:
        text = self.fields.get(heading)
        return measure(text, self.head.units.get(heading, ""), unit) if text else None


def lines(stream: TextIO, groups: Collection[str]) -> Iterator[Kept]:
    """Only these groups are split into fields, so that a fault elsewhere costs nothing."""
    group, held, start, end, inner = None, None, "", "", slice(0)
    read, points = Head("").points, list[Point | None]()
    for number, record in ags_text.records(stream):
        if start and record.startswith(start) and record.endswith(end) and (point := read[record[inner]]) is not False:
            points.append(point)
            continue
        text, start = ags_text.trimmed(record), ""
        if (name := ags_text.group_of(text)) is not None:
            group = _Group(name, text.lstrip('"').startswith("**"))
        elif group and group.head.group in groups and text.strip(',"'):
            line, held = group.take(text, number, held)
            if line and held:
                yield held
            held = line or held
            if line and line.points:
                (start, end), points, read = group.frame(line), line.points, line.head.points
                inner = slice(len(start), -len(end))
    if group is None:
        raise ReadError('this is not an AGS file: no line starts with "GROUP" or "**".')
    yield from [held] if held else []


class _Group:
    def __init__(self, name: str, is_old: bool) -> None:
        self.head, self.is_old = Head(name), is_old
        self.units_go_on = False  # AGS3 may fold its line of units

    def take(self, text: str, number: int, last: Kept | None) -> tuple[Kept | None, Kept | None]:
        """The line, if it is one of data; and the last, which it may continue."""
        fields, problem = ags_text.fields(text)
        kind = fields[0] if self.is_old else fields.pop(0)
        if (self.is_old or kind != "DATA") and self._is_head(kind, fields, text):
            return None, last
        if kind == "<CONT>" and last and last.head.group == self.head.group:
            more = ["", *fields[1 : len(self.head.headings)]]
            cells = (old + new for old, new in zip_longest(last.cells, more, fillvalue=""))
            return None, last._replace(cells=tuple(cells))
        return self._data(kind, fields, number, problem), last

    def frame(self, line: Kept) -> tuple[str, str]:
        """How a line starts and ends that differs from this one only in its point."""
        before, after = line.cells[: line.head.point.start], line.cells[line.head.point.stop :]
        return '"' + BETWEEN.join(["DATA", *before, ""]), BETWEEN.join(["", *after]) + '"\n'

    def _is_head(self, kind: str, fields: list[str], text: str) -> bool:
        """Takes in a line of headings, units or types."""
        name, headings, units = self.head.group, self.head.headings, self.head.written_units
        if not self.is_old:
            if kind not in ("HEADING", "UNIT", "TYPE"):
                return False
            headings, units = (
                tuple(fields) if kind == "HEADING" else headings,
                tuple(fields) if kind == "UNIT" else units,
            )
        elif kind.startswith("*"):
            headings += tuple(field.lstrip("*?") for field in fields if field)
        elif kind == "<UNITS>" or self.units_go_on:
            units += tuple(fields[: -1 if text.endswith(",") else None])
            self.units_go_on = text.endswith(",") and len(units) < len(headings)
        else:
            return False
        self.head = Head(name, headings, units)
        return True

    def _data(self, kind: str, fields: list[str], number: int, problem: str) -> Kept:
        head, count = self.head, len(self.head.headings)
        if not count:
            raise ReadError(f"the group {head.group} has data but no headings.", line=number)
        if not self.is_old and kind != "DATA":
            problem = f"it starts with {quoted(kind)}, not DATA"
        if len(fields) != count and (len(fields) < count or any(fields[count:])):
            problem = problem or f"it has {len(fields)} fields, but {head.group} has {count} headings"
        if head.has_twins:
            problem = problem or _told_twice(head.headings, fields)
        point: Any = False
        if head.point.stop and not (problem or self.is_old or '"' in "".join(fields)):
            point = head.points[BETWEEN.join(fields[head.point])]
        return Kept(head, number, tuple(fields), problem, None if point is False else [point])


def _told_twice(headings: tuple[str, ...], fields: list[str]) -> str:
    first: dict[str, str] = {}
    for heading, text in zip(headings, fields, strict=False):
        if heading and first.setdefault(heading, text) != text:
            return f"the heading {heading} stands twice, with {quoted(first[heading])} and {quoted(text)}"
    return ""
