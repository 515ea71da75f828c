"""The top of a table: each column's header, which may have several lines, and the titles above them."""

from functools import cached_property
from typing import NamedTuple

from soilwhy.reading.containers.sheet import letters
from soilwhy.reading.finding.anchors import EMPTY, TEXT, UNTESTED, VALUES, Anchors, kind_of
from soilwhy.reading.finding.header_rows import Region

UPPER_ROWS = 3
TITLE_ROWS = 12


class Heading(NamedTuple):
    key: str  # the header as written, less any row of units
    lines: tuple[str, ...]
    group: str  # the nearest title that it shares with other columns
    row: int | None  # of its known word or size


class Headings:
    def __init__(self, anchors: Anchors, region: Region) -> None:
        self.anchors, self.region, self.sheet = anchors, region, anchors.sheet
        self.top = region.row
        while self.top > max(region.row - UPPER_ROWS, 0) and self._is_header(self.top - 1):
            self.top -= 1
        rows = range(region.row, region.first)
        self._known = {column: row for row in rows for column in anchors.of_row(row)}
        self.of = {column: self._heading(column) for column in region.columns}

    def _is_header(self, row: int) -> bool:
        """A row above the known words belongs to the header unless it is a title, or labels with their values."""
        sheet, region = self.sheet, self.region
        filled = [column for column in region.columns if sheet.cell(row, column)]
        if not filled or self.anchors.count(row, filled, VALUES) or any(sheet.cell(row, c)[-1] == ":" for c in filled):
            return False
        if self.anchors.names_a_list(row):
            return False
        start = next(c for c in region.columns if any(sheet.cell(at, c) for at in range(row + 1, region.first)))
        return len(filled) > 1 or filled[0] > start

    @cached_property
    def _merged(self) -> dict[tuple[int, int], str]:
        return {
            (top, column): self.sheet.cell(top, left)
            for top, left, _, right in self.sheet.merges
            if self.top <= top < self.region.first and right > left
            for column in range(left, min(right, self.sheet.width) + 1)
        }

    def _heading(self, column: int) -> Heading:
        rows = [row for row in range(self.top, self.region.first) if self._is_line(row, column)]
        lines, group = list[str](), ""
        for row in range(self.top, max(rows, default=-1) + 1):
            text = " ".join(self.sheet.cell(row, column).split())
            if row < rows[-1] and (shared := self._shared(row, rows[-1], column)):
                group = " ".join(shared.split())
            elif row in rows and (kind_of(text) != UNTESTED or text.isalpha()) and text not in lines:
                lines.append(text)
        worded = [line for at, line in enumerate(lines) if not at or not self.anchors.vocabulary.is_unit(line)]
        upright = self.sheet.upright
        key = " ".join(worded) or (f"row {upright.lines[column]}" if upright else f"column {letters(column)}")
        return Heading(key, tuple(lines), group, self._known.get(column))

    def _is_line(self, row: int, column: int) -> bool:
        """A number in a header's lower rows belongs to it only as a size, or in a range that is written downwards."""
        kind, cell = self.anchors.kinds[row][column], self.sheet.cell
        if kind not in VALUES or row == self.region.row or column in self._known:
            return kind != EMPTY
        return cell(row, column)[0] in "<>" or any(cell(at, column) in ("~", "～") for at in (row - 1, row + 1))

    def _shared(self, row: int, lowest: int, column: int) -> str:
        """A title in an upper row that spans the column. With no merged cells, it spans the empty ones to its right."""
        cell = self.sheet.cell
        if self._merged:
            return self._merged.get((row, column), "")
        if cell(row, column):
            return cell(row, column) if cell(lowest, column + 1) and not cell(row, column + 1) else ""
        for left in range(column - 1, max(column - 120, self.region.columns[0] - 1), -1):
            if not cell(lowest, left) or cell(row, left):
                return cell(row, left) if cell(lowest, left) else ""
        return ""

    def corner(self) -> tuple[int, int]:
        """The row number and the column at which the header starts."""
        column = next(column for column, heading in self.of.items() if heading.lines)
        upright = self.sheet.upright
        return (upright.lines[column], self.top) if upright else (self.sheet.lines[self.top], column)

    def titles(self) -> list[str]:
        """The words above the table, the nearest first, as far as another table's numbers."""
        region, sheet = self.region, self.sheet.upright or self.sheet
        start, among = self.top, region.columns
        if self.sheet.upright:
            start, among = region.anchors[0], list(range(self.top, region.first + 1))
        found: list[str] = []
        for row in range(start - 1, -1, -1)[:TITLE_ROWS]:
            texts = [text for column in among if (text := sheet.cell(row, column))]
            values = sum(kind_of(text) in VALUES for text in texts)
            is_reading = values == 1 and self.anchors.vocabulary.header(texts[0]).size and len(texts) == 2
            if (values > 1 or is_reading) and not any(text[-1] == ":" for text in texts):
                break
            found += [text for text in texts if kind_of(text) == TEXT][:4]
        return found
