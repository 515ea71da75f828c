"""Makes a view of a region of a sheet, and of the rest of a long file below it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import compress
from typing import Any

import numpy as np

from soilwhy.arrays import Rows
from soilwhy.errors import ReadError
from soilwhy.facts.notes import ERROR, WARNING
from soilwhy.facts.raw_batch import reader_note
from soilwhy.reading.containers import columns
from soilwhy.reading.containers.sheet import Block, letters
from soilwhy.reading.finding.anchors import NUMBER, TEXT, UNTESTED, Anchors, kind_of
from soilwhy.reading.finding.body import Shape, faults_of, records_of
from soilwhy.reading.finding.headings import Headings
from soilwhy.reading.finding.regions import Region
from soilwhy.reading.view import Field, View, told_apart
from soilwhy.text import alike

_ANOTHER_TABLE = (
    "line {} begins another table, and nothing from there on is read. So far down, put it in a file of its own, "
    "and give both with --join."
)
_WITH_UNIT = re.compile(r"(-?\d+(?:[.,]\d+)?) ?\(?([µμu]m|mm|cm|ft|kg|m|g)\)?")


def view_of(anchors: Anchors, region: Region) -> View:
    table, sheet = _Table(anchors, region), anchors.sheet
    is_bare_header = region.stop > region.first and sheet.rows[region.stop - 1] == sheet.rows[region.row]
    view = table.of(sheet.block(region.first, region.stop - is_bare_header, table.width))
    more = table.rest if sheet.rest and region.stop == len(sheet.rows) else None
    return replace(view, titles=table.headings.titles(), top=table.headings.corner(), more=more)


class _Table:
    def __init__(self, anchors: Anchors, region: Region) -> None:
        self.anchors, self.region, self.sheet, self.vocabulary = anchors, region, anchors.sheet, anchors.vocabulary
        self.upright, self.headings = self.sheet.upright or self.sheet, Headings(anchors, region)
        self.width = max(len(row) for row in self.sheet.rows[region.row : region.first])
        below = {len(row) for row in self.sheet.rows[region.first : region.first + 20] if any(row)}
        if len(below) == 1 and (length := below.pop()) > self.width + 10:  # a header that names only the first of many
            self.width = length
        headings = list(self.headings.of.values())
        words = [self._input(" ".join(each.lines)) or self._input("".join(each.lines[-1:])) for each in headings]
        self.shape = Shape(
            [at for at, heading in enumerate(headings) if heading.row is not None],
            [at for name in ("sample", "hole") for at, word in enumerate(words) if word == name],
            [at for at, word in enumerate(words) if word in ("size", "depth")],
        )

    def _input(self, text: str) -> str:
        meaning = self.vocabulary.meaning(text)
        return meaning.input if meaning and meaning.sure else ""

    def of(self, block: Block) -> View:
        count = len(block.lines)
        body = [block.columns[c] if c < len(block.columns) else [""] * count for c in self.region.columns]
        kept, skipped = records_of(body, self.shape, self.vocabulary.lexicon, self.sheet.decimal_comma)
        places = block.lines
        if len(kept) < count:
            places, body = np.asarray(places)[kept].tolist(), [columns.taken(cells, kept.tolist()) for cells in body]
        fields = told_apart([self._field(at, cells, places) for at, cells in enumerate(body)])
        notes, gone = self._notes(block, kept, places), [(block.lines[at], text) for at, text in skipped]
        return View(self.upright, fields, len(kept), turned=bool(self.sheet.upright), notes=notes, skipped=gone)

    def _field(self, at: int, cells: columns.Column, places: Sequence[int]) -> Field:
        sheet, column = self.sheet, self.region.columns[at]
        key, lines, group, row = self.headings.of[column]
        if not sheet.rest and at not in self.shape.names:
            cells, lines = _without_unit(cells, lines)
        field = Field(key, lines, cells, places, column, group, sheet.decimal_comma, anchored=row is not None)
        if sheet.upright:
            field.rows, field.columns = sheet.upright.lines[column], places
        if row is not None:
            field.head = (sheet.upright.lines[column], row) if sheet.upright else (sheet.lines[row], column)
        return field

    def _notes(self, block: Block, kept: Rows, places: Sequence[int]) -> dict[int, list[dict[str, Any]]]:
        if shifted := self._shifted():
            return {record: [shifted] for record in range(len(kept))}
        faults = faults_of(block, self.sheet, self.width, self.region.anchors[-1])
        notes = {record: [faults[kept[record]]] for record in np.flatnonzero(np.isin(kept, list(faults))).tolist()}
        hidden = self.upright.hidden_columns if self.sheet.upright else self.sheet.hidden_rows
        for record in np.flatnonzero(np.isin(places, list(hidden))).tolist() if hidden else ():
            where = f"Column {letters(places[record])}" if self.sheet.upright else f"Row {places[record]}"
            told = f"{where} is hidden in the workbook, and is read all the same."
            notes[record] = [reader_note(WARNING, "hidden-cells", told)]
        return notes

    def _shifted(self) -> dict[str, Any] | None:
        """With one column a sample, a stray comma moves the values of all that follow it."""
        if not self.sheet.upright or not self.upright.delimiter:
            return None
        rows = {row: self.upright.rows[row] for row in self.region.anchors}
        usual = Counter(map(len, rows.values())).most_common(1)[0][0]
        widest = max([usual, *map(len, self.upright.rows[: self.region.anchors[0]])])
        for at, row in rows.items():
            if any(row[widest : widest + 1]):
                told = f"the row has {len(row)} cells, and the others {usual}. Is there a decimal comma without quotes?"
                return reader_note(ERROR, "broken-row", told, self.upright.lines[at])
        return None

    def rest(self) -> Iterator[View]:
        """A header that comes again may have another order, which the rows below it follow."""
        assert self.sheet.rest
        header = [alike(self.sheet.cell(self.region.row, column)) for column in range(self.width)]
        order = list(range(self.width))
        for block in self.sheet.rest(self.width):
            start = 0
            for at, texts in [*self._headers_in(block, header), (len(block.lines), [])]:
                blank = [""] * (at - start) if len(block.columns) < self.width or -1 in order else []
                cells = [block.columns[c][start:at] if 0 <= c < len(block.columns) else blank for c in order]
                odd = {place - start: each for place, each in block.odd.items() if start <= place < at}
                if at > start:
                    yield self.of(Block(block.lines[start:at], cells, odd))
                if any(alike(text) not in header and self.anchors.is_result(text) for text in filter(None, texts)):
                    self.anchors.reading.lose(ReadError(_ANOTHER_TABLE.format(block.lines[at])))
                    return
                if row := list(map(alike, texts)):
                    moved = row[: self.width] != header
                    order = [(row.index(text) if text in row else -1) if moved else c for c, text in enumerate(header)]
                start = at + 1

    def _headers_in(self, block: Block, header: list[str]) -> Iterator[tuple[int, list[str]]]:
        """The rows that have this table's headers, or another's, in place of results."""
        own, rows = {header[column] for column in self.region.anchors} - {""}, set[int]()

        @cache
        def is_head(text: str) -> bool:
            return alike(text) in own or (kind_of(text) == TEXT and self.anchors.is_result(text))

        pattern = "|".join([r"[^-+0-9.,% ]", *(f"^{name}$" for name in own if re.fullmatch("[0-9.,]+", name))])
        in_numbers = not all(name.strip(columns.IN_NUMBERS) for name in own)
        for column in (block.columns[at] for at in self.region.anchors[:3] if at < len(block.columns)):
            worded = np.flatnonzero(columns.matching(column, pattern, in_numbers)).tolist()
            rows.update(compress(worded, map(is_head, columns.texts(columns.taken(column, worded)))))
        for at in sorted(rows):
            texts = [columns.texts(column[at : at + 1])[0] for column in block.columns]
            results = [texts[column] for column in self.region.anchors if column < len(texts) and texts[column]]
            is_own = 2 * len(own & set(map(alike, texts))) > len(own)
            if is_own or (sum(map(is_head, results)) > 1 and NUMBER not in map(kind_of, results)):
                yield at, texts


def _without_unit(cells: list[str], lines: tuple[str, ...]) -> tuple[list[str], tuple[str, ...]]:
    """A unit that stands in every cell, as in '43.6 µm', goes to the header."""
    if not (first := _WITH_UNIT.fullmatch(next(filter(None, cells), ""))):
        return cells, lines
    found = {text: _WITH_UNIT.fullmatch(text) for text in set(cells) if text and kind_of(text) != UNTESTED}
    numbers = {text: own[1] for text, own in found.items() if own and own[2] == first[2]}
    if any(first[2] != "g" or kind_of(text) != NUMBER for text in found.keys() - numbers):
        return cells, lines
    return [numbers.get(text, text) for text in cells], (*lines, f"({first[2]})")
