"""A sheet of cells as text, whatever file it came from."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import zip_longest
from typing import NamedTuple

from soilwhy.reading.containers.columns import Column, texts

SURVEYED = 5000
"""So many rows are looked at for evidence."""
UNCALCULATED = "some formulas have no saved result, and count as empty. Open and save the workbook."


class Broken(list[str]):
    """A row whose quotes do not close."""


class Span(NamedTuple):
    """Merged cells. Positions count from 0, and both ends are included."""

    top: int
    left: int
    bottom: int
    right: int


class Block(NamedTuple):
    """Consecutive rows, held by column."""

    lines: Sequence[int]
    columns: list[Column]
    odd: dict[int, list[str]]  # the rows of a text file that are broken, or of another length than the header


@dataclass
class Sheet:
    name: str
    rows: list[list[str]]
    lines: Sequence[int]  # each row's number, as its user sees it
    delimiter: str = ""  # of a text file
    merges: list[Span] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)  # by number
    hidden_columns: set[int] = field(default_factory=set)  # by position
    remarks: list[str] = field(default_factory=list)
    rest: Callable[[int], Iterator[Block]] | None = None  # the rows of a long file beyond `rows`, given their width
    is_vast: bool = False  # too long to hold, so it must be one table
    uncalculated: bool = False  # some formulas have no saved result
    upright: "Sheet | None" = None  # the sheet that this one is turned from
    numeric: set[int] | None = None  # in a file whose cells have types and may be null, the columns of numbers

    @cached_property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def cell(self, row: int, column: int) -> str:
        return self.rows[row][column] if 0 <= row < len(self.rows) and 0 <= column < len(self.rows[row]) else ""

    @cached_property
    def turned(self) -> "Sheet":
        """With rows for columns."""
        rows = [list(column) for column in zip_longest(*self.rows, fillvalue="")]
        merges = [Span(span.left, span.top, span.right, span.bottom) for span in self.merges]
        return Sheet(self.name, rows, range(len(rows)), merges=merges, upright=self)

    @cached_property
    def decimal_comma(self) -> bool:
        """Told from numbers that cannot be thousands."""
        if self.upright:
            return self.upright.decimal_comma
        text = "\n".join("\n".join(row) for row in self.rows[:SURVEYED])
        commas, points = (
            len(re.findall(rf"^-?(0{mark}\d+|\d+{mark}(\d\d?|\d{{4,}})) ?%?$", text, re.MULTILINE))
            for mark in (",", r"\.")
        )
        return commas > points or (self.delimiter == ";" and not points)

    def block(self, start: int, stop: int, width: int) -> Block:
        """A merged cell counts for each of its rows that has something of its own."""
        rows = self.rows[start:stop]
        columns = [list(column) for column in zip_longest(*rows, fillvalue="")]
        for top, left, bottom, _ in self.merges:
            if start <= top < min(bottom, stop) and (text := self.cell(top, left)):
                for at in range(top + 1 - start, min(bottom + 1, stop) - start):
                    if any(rows[at]):
                        columns[left][at] = text
        odd = {at: row for at, row in enumerate(rows) if len(row) != width or isinstance(row, Broken)}
        return Block(self.lines[start:stop], columns, odd if self.delimiter else {})

    def whole(self) -> "Sheet":
        """With the rest of a long file in memory too."""
        rows, lines = list(self.rows), list(self.lines)
        for block in self.rest(self.width) if self.rest else ():
            cells = zip(*(texts(column) for column in block.columns), strict=True)
            rows += [block.odd[at] if at in block.odd else list(row) for at, row in enumerate(cells)]
            lines += block.lines
        return replace(self, rows=rows, lines=lines, rest=None)


@lru_cache(maxsize=1024)
def letters(column: int) -> str:
    """A column's name in a spreadsheet: A for 0, AA for 26."""
    return (letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)
