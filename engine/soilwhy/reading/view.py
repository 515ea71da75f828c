"""Cells as a layout sees them: fields, each with a header and a cell for every record."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from soilwhy.arrays import Floats, Rows, Values, as_array, spread
from soilwhy.facts import cells
from soilwhy.facts.raw_batch import Origin
from soilwhy.packs.model import Input
from soilwhy.reading.containers import columns
from soilwhy.reading.containers.sheet import SURVEYED, Sheet, letters
from soilwhy.text import alike

_PERCENT = Input("", unit="%")


@dataclass(eq=False)
class Field:
    header: str  # tells it from the view's other fields
    lines: tuple[str, ...]  # of its header, from the top
    cells: columns.Column
    rows: Sequence[int] | int  # where its cells stand: the number of each one's row, or of all
    columns: Sequence[int] | int  # likewise, the position of their column
    group: str = ""  # a title that it shares with its neighbours
    decimal_comma: bool = False
    head: tuple[int, int] | None = None  # the row and column of its header's known word or size
    anchored: bool = True  # if its header is a bare number, that stands in a row of sizes

    @cached_property
    def texts(self) -> list[str]:
        found = self.cells[:SURVEYED]
        return columns.texts(found) if columns.is_arrow(found) else list(map(columns.text_of, found))

    @cached_property
    def _read(self) -> cells.Parsed:
        plain = isinstance(self.cells, np.ndarray) and self.cells.dtype.kind in "fiu"
        return cells.read_column(self.cells[:SURVEYED] if plain else self.texts, _PERCENT, self.decimal_comma)

    @cached_property
    def kinds(self) -> Values:
        plain = np.where(np.isnan(self._read.number), cells.UNTESTED, cells.NUMBER)
        return np.where(spread(self._read.kind, len(plain)) == cells.NUMBER, plain, self._read.kind)

    @cached_property
    def numbers(self) -> Floats:
        """NaN for any cell that is no plain number."""
        return np.where((self.kinds == cells.NUMBER) & (abs(self._read.number) < 1e12), self._read.number, np.nan)

    @cached_property
    def known(self) -> Floats:
        return self.numbers[~np.isnan(self.numbers)]

    @property
    def is_blank(self) -> bool:
        return bool((self.kinds == cells.UNTESTED).all())

    @property
    def words(self) -> int:
        return int((self.kinds == cells.UNREADABLE).sum())

    @property
    def values(self) -> int:
        """How many cells are numbers, bounds or NP."""
        return int((self.kinds != cells.UNTESTED).sum()) - self.words

    @cached_property
    def percent_signs(self) -> int:
        """How many cells have one."""
        is_text = self._read.kind.ndim or isinstance(self.cells, list)
        return sum("%" in text for text in self.texts) if is_text else 0

    @property
    def has_percent_signs(self) -> bool:
        return self.percent_signs > 0

    @property
    def at(self) -> str:
        """Its column, row or first cell, as a spreadsheet names it."""
        if isinstance(self.columns, int):
            return letters(self.columns)
        if isinstance(self.rows, int):
            return str(self.rows)
        first = next((record for record, row in enumerate(self.rows) if row), None)
        return "" if first is None else f"{letters(self.column_of(first))}{self.row_of(first)}"

    def goes_by(self, header: str) -> bool:
        return alike(header) in map(alike, (*self.lines, " ".join(self.lines), " ".join((self.group, *self.lines))))

    def row_of(self, record: int) -> int:
        return self.rows if isinstance(self.rows, int) else int(self.rows[record])

    def column_of(self, record: int) -> int:
        return self.columns if isinstance(self.columns, int) else int(self.columns[record])

    def rows_of(self, records: Rows) -> list[int]:
        return _listed(self.rows, records)

    def origin(self, sheet: Sheet, record: int) -> Origin:
        row = self.row_of(record)
        return Origin("", sheet.name, row or None, self.header, *_cell_names(sheet, [row], [self.column_of(record)]))

    def origins(self, sheet: Sheet, records: Rows, lasts: Rows | None = None) -> list[Origin]:
        """With `lasts`, each is of a range of cells."""
        rows, name, header = self.rows_of(records), sheet.name, self.header
        cells = _cell_names(sheet, rows, _listed(self.columns, records))
        if lasts is not None:
            ends = _cell_names(sheet, self.rows_of(lasts), _listed(self.columns, lasts))
            pairs = zip(cells, ends, strict=True)
            cells = [f"{cell}:{end}" if cell and end not in ("", cell) else cell for cell, end in pairs]
        return [Origin._make(("", name, row or None, header, cell)) for row, cell in zip(rows, cells, strict=True)]

    def of(self, records: Sequence[int]) -> "Field":
        rows, places = (_places_of(each, records) for each in (self.rows, self.columns))
        return replace(self, cells=columns.taken(self.cells, records), rows=rows, columns=places)


def are_percent(fields: Sequence[Field]) -> bool:
    """By their signs. A stray one does not make percentages of masses."""
    return 0 < sum(each.values for each in fields) <= 2 * sum(each.percent_signs for each in fields)


def _cell_names(sheet: Sheet, rows: list[int], places: list[int]) -> list[str]:
    if not sheet.lines[0]:
        return [""] * len(rows)
    return [f"{column}{row}" if row else "" for row, column in zip(rows, map(letters, places), strict=True)]


def _places_of(places: Sequence[int] | int, records: Sequence[int] | Rows) -> Any:
    if isinstance(places, int):
        return places
    if isinstance(records, range):
        return places[records.start : records.stop]
    return as_array(places)[records]


def _listed(places: Sequence[int] | int, records: Rows) -> list[int]:
    found: list[int] = spread(np.asarray(_places_of(places, records)), len(records)).tolist()
    return found


def _is_same_range(first: object, second: object) -> bool:
    return isinstance(first, range) and isinstance(second, range) and first == second


@dataclass(eq=False)
class View:
    sheet: Sheet
    fields: list[Field]
    size: int
    titles: list[str] = field(default_factory=list)  # what is written above it, the nearest first
    top: tuple[int, int] = (0, 0)  # the row number and the column at which its header starts
    turned: bool = False  # its records run to the right
    notes: dict[int, list[dict[str, Any]]] = field(default_factory=dict)  # by record
    skipped: list[tuple[int, str]] = field(default_factory=list)  # totals and remarks: place and first words
    repeats: list[int] = field(default_factory=list)  # the positions of the rows that repeat its header or its units
    more: Callable[[], Iterator["View"]] | None = None  # the rest of a long file
    covers: list[Field] = field(default_factory=list)  # the cells that it is made from, if not its own
    members: list[list[Any]] = field(default_factory=list)  # for each sample of a form, its small tables

    def named(self, header: str) -> list[Field]:
        """The fields that a user means by a header."""
        exact = [each for each in self.fields if each.header == header]
        similar = exact or [each for each in self.fields if alike(each.header) == alike(header)]
        return similar or [each for each in self.fields if each.goes_by(header)]

    def of(self, records: Sequence[int]) -> "View":
        notes = {at: self.notes[own] for at, own in enumerate(records if self.notes else ()) if own in self.notes}
        return replace(self, fields=[each.of(records) for each in self.fields], size=len(records), notes=notes)

    def chunks(self) -> Iterator["View"]:
        """The top of a long file goes with the next block, since each chunk costs time, whatever its size."""
        rest = self.more() if self.more else iter(())
        try:
            second = next(rest, None)
        except Exception:  # the top is not lost
            yield self
            raise
        yield from self._with(second) if second else [self]
        yield from rest

    def _with(self, other: "View") -> list["View"]:
        pairs = list(zip(self.fields, other.fields, strict=False))
        both = [columns.joined(own.cells, more.cells) for own, more in pairs]
        if len(self.fields) != len(other.fields) or any(cells is None for cells in both):
            return [self, other]
        rows = [*self.lines(self.fields[:1]), *other.lines(other.fields[:1])]
        lines = range(rows[0], rows[-1] + 1) if rows and rows[-1] - rows[0] + 1 == len(rows) else rows
        fields = [replace(own, cells=cells, rows=lines) for (own, _), cells in zip(pairs, both, strict=True)]
        notes = self.notes | {self.size + record: own for record, own in other.notes.items()}
        return [replace(self, fields=fields, size=self.size + other.size, notes=notes)]

    def lines(self, among: Sequence[Field]) -> Sequence[int]:
        """The number of each record's first row."""
        rows = [each.rows for each in among]
        if not isinstance(rows[0], int) and all(each is rows[0] or _is_same_range(each, rows[0]) for each in rows):
            return rows[0]
        table = np.array([spread(np.asarray(each), self.size) for each in rows]).reshape(len(rows), self.size)
        found: list[int] = np.where(table > 0, table, table.max(initial=1)).min(axis=0).tolist()
        return found


def told_apart(fields: list[Field]) -> list[Field]:
    """Gives equal headers their whole text, or failing that a number."""
    for grouped in (False, True):
        counts = Counter(each.header for each in fields)
        for each in fields:
            if counts[each.header] > 1:
                each.header = " ".join((each.group * grouped, *each.lines)).strip() or each.header
    seen = Counter[str]()
    for each in fields:
        seen[each.header] += 1
        each.header += f" ({seen[each.header]})" * (seen[each.header] > 1)
    return fields
