"""Makes a view of a region of a sheet, and of the rest of a long file below it."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np

from soilwhy.arrays import Rows
from soilwhy.facts.notes import ERROR, WARNING
from soilwhy.facts.raw_batch import reader_note
from soilwhy.reading.containers import columns
from soilwhy.reading.containers.sheet import Block, letters
from soilwhy.reading.finding.anchors import EMPTY, NUMBER, UNTESTED, Anchors, kind_of
from soilwhy.reading.finding.body import Follows, Shape, faults_of, records_of
from soilwhy.reading.finding.header_rows import Region
from soilwhy.reading.finding.headings import Headings
from soilwhy.reading.finding.rest import Rest
from soilwhy.reading.view import Field, View, told_apart

_WITH_UNIT = re.compile(r"(-?\d+(?:[.,]\d+)?) ?\(?([µμu]m|mm|cm|ft|kg|m|g)\)?")


def view_of(anchors: Anchors, region: Region) -> View:
    table, sheet, more = _Table(anchors, region), anchors.sheet, None
    stop = region.stop - (region.stop > region.first and sheet.rows[region.stop - 1] == sheet.rows[region.row])
    if sheet.rest and region.stop == len(sheet.rows):
        rest = Rest(anchors, region, table.headings.top, table.width)
        stop, more = rest.start, lambda: map(table.of, rest.blocks())
    block = sheet.block(region.first, stop, table.width)
    for column, row in product(block.columns, (row for row in region.again if row < stop)):
        column[row - region.first] = ""
    titles, top = table.headings.titles(), table.headings.corner()
    return replace(table.of(block, True), titles=titles, top=top, repeats=region.again, more=more)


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
        self.units: dict[int, str] = {}  # that stand in every cell of a column, as the top shows
        self.ending_totals: set[int] = set()  # the lines of those that end a block

    def _input(self, text: str) -> str:
        meaning = self.vocabulary.meaning(text)
        return meaning.input if meaning and meaning.sure else ""

    def of(self, block: Block, is_top: bool = False) -> View:
        count = len(block.lines)
        body = [block.columns[c] if c < len(block.columns) else [""] * count for c in self.region.columns]
        follows: Follows = "header" if is_top else "total" if block.lines[0] - 1 in self.ending_totals else "record"
        kept, skipped = records_of(body, self.shape, self.vocabulary.lexicon, self.sheet.decimal_comma, follows)
        self.ending_totals.update(block.lines[at] for at, _ in skipped if at == count - 1)
        places = block.lines
        if len(kept) < count:
            places, body = np.asarray(places)[kept].tolist(), [columns.taken(cells, kept.tolist()) for cells in body]
        fields = told_apart([self._field(at, cells, places, is_top) for at, cells in enumerate(body)])
        notes, gone = self._notes(block, kept, places), [(block.lines[at], text) for at, text in skipped]
        return View(self.upright, fields, len(kept), turned=bool(self.sheet.upright), notes=notes, skipped=gone)

    def _field(self, at: int, cells: columns.Column, places: Sequence[int], is_top: bool) -> Field:
        sheet, column = self.sheet, self.region.columns[at]
        key, lines, group, row = self.headings.of[column]
        if is_top:
            self.units[at] = "" if at in self.shape.names else _unit_of(cells)
        if unit := self.units[at]:
            is_result = at in self.shape.results or at not in self.shape.measures
            cells, lines = _without(unit, columns.texts(cells), is_result), (*lines, f"({unit})")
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


def _unit_of(cells: list[str]) -> str:
    """A unit that stands in every cell, as in '43.6 µm', goes to the header. Grams may be left out of some."""
    if not (first := _WITH_UNIT.fullmatch(next(filter(None, cells), ""))):
        return ""
    others = (text for text in set(cells) if not (found := _WITH_UNIT.fullmatch(text)) or found[2] != first[2])
    return first[2] * all(kind_of(text) in EMPTY + UNTESTED + NUMBER * (first[2] == "g") for text in others)


def _without(unit: str, cells: list[str], is_result: bool) -> list[str]:
    """Far down a long file, a result may lack the unit. It is then a bad cell, as one in another unit is."""

    def bare(text: str) -> str:
        if (found := _WITH_UNIT.fullmatch(text)) and found[2] == unit:
            return found[1]
        return f"{text} (no unit)" if is_result and unit != "g" and kind_of(text) == NUMBER else text

    return list(map({text: bare(text) for text in set(cells)}.__getitem__, cells))
