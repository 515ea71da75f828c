"""The rest of a long file below a table: its rows in the header's order, as far as another table."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

import numpy as np

from soilwhy.errors import ReadError
from soilwhy.facts.cells import REMEMBERED
from soilwhy.reading.containers import columns
from soilwhy.reading.containers.sheet import Block
from soilwhy.reading.finding.anchors import HEADER_ROWS, NUMBER, TEXT, VALUES, Anchors, kind_of
from soilwhy.reading.finding.header_rows import Region
from soilwhy.reading.finding.interruptions import Interruptions, Row, cells_of
from soilwhy.text import alike

_ANOTHER_TABLE = (
    "line {} begins another table, and nothing from there on is read. So far down, put it in a file of its own, "
    "and give both with --join."
)


def _rows(block: Block, records: Iterable[int]) -> list[Row]:
    wanted = list(records)
    return list(zip(*(columns.texts(columns.taken(column, wanted)) for column in block.columns), strict=True))


def _above(block: Block, at: int, before: Sequence[Row]) -> list[Row]:
    """Three rows, the nearest first."""
    return [*before, *_rows(block, range(max(at - 3, 0), at))][:-4:-1]


class Rest:
    """`top` is the header's first row, and `width` its count of cells."""

    def __init__(self, anchors: Anchors, region: Region, top: int, width: int) -> None:
        self.anchors, self.sheet, self.results, self.width = anchors, anchors.sheet, region.anchors, width
        self.own = Interruptions(anchors, range(top, region.first), region.columns, region.anchors)
        self.header = list(map(alike, cells_of(self.sheet.rows[region.row], range(width))))
        self.heads = set(cells_of(self.header, self.results)) - {""}
        self._is_head = lru_cache(REMEMBERED)(self._could_head)
        self.start = self._start(max(len(self.sheet.rows) - HEADER_ROWS, region.first), region.again)

    def _start(self, first: int, again: list[int]) -> int:
        """A header on the top's last lines has no values below it to be known by, so it goes with the rest."""
        rows = self.sheet.rows
        found = self._breaks(self.sheet.block(first, len(rows), self.width), rows[first - 3 : first])
        return next((first + at for at, _ in found if first + at not in again), len(rows))

    def blocks(self) -> Iterator[Block]:
        """A header that comes again may have another order, which the rows below it follow.

        Other words begin another table only if values follow. Otherwise they are left to be a remark, or a bad sample.
        """
        order, other = list(range(self.width)), 0
        for block, above in self._with_rows_above():
            start, gone = 0, list[int]()
            for at, row in [*self._breaks(block, above), (len(block.lines), ())]:
                moved = self._order_of(row) if row else None
                is_own = moved or self.own.is_own_line(row) or self.own.is_own_units(row)
                gone += [at] if is_own else []
                if is_own and (not moved or (moved == order and not other)):
                    continue
                if (part := self._part(block, range(start, at), gone, order)).lines:
                    if other and self._has_values(part):
                        self.anchors.reading.lose(ReadError(_ANOTHER_TABLE.format(other)))
                        return
                    yield part
                start, order = at, moved or order
                other = 0 if moved else other or (block.lines[at] if row else 0)

    def _with_rows_above(self) -> Iterator[tuple[Block, list[Row]]]:
        assert self.sheet.rest
        rows: list[Row] = [*self.sheet.rows]
        if self.start < len(rows):
            yield self.sheet.block(self.start, len(rows), self.width), rows[self.start - 3 : self.start]
        for block in self.sheet.rest(self.width):
            yield block, rows[-3:]
            rows = [*rows[-3:], *_rows(block, range(len(block.lines))[-3:])]

    def _part(self, block: Block, span: range, gone: list[int], order: list[int]) -> Block:
        rows: Sequence[int] = np.setdiff1d(span, gone).tolist() if gone and gone[-1] >= span.start else span
        blank = [""] * len(rows) if len(block.columns) < self.width or -1 in order else []
        cells = [columns.taken(block.columns[c], rows) if 0 <= c < len(block.columns) else blank for c in order]
        odd = {at: block.odd[row] for at, row in enumerate(rows if block.odd else ()) if row in block.odd}
        lines = block.lines[span.start : span.stop] if rows is span else [block.lines[row] for row in rows]
        return Block(lines, cells, odd)

    def _has_values(self, block: Block) -> bool:
        """A footer may have a number or so."""
        found = sum(any(kind_of(text) in VALUES for text in columns.texts(block.columns[at])) for at in self.results)
        return found >= min(2, len(self.results))

    def _order_of(self, row: Row) -> list[int] | None:
        """Where the header's columns now stand, if the row is that header. It may lack some, or add a remark."""
        texts = list(map(alike, row))
        if texts[: self.width] == self.header:
            return list(range(self.width))
        new = [text for text in row if text and alike(text) not in self.header]
        shared = self.heads & set(texts)
        if 2 * len(shared) <= len(self.heads) or (new and shared != self.heads) or any(map(self.anchors.is_known, new)):
            return None
        return [texts.index(text) if text and text in texts else -1 for text in self.header]

    def _could_head(self, text: str) -> bool:
        is_own = any(alike(text) in line for line in self.own.lines)
        return is_own or (kind_of(text) == TEXT and (self.anchors.is_result(text) or self.own.vocabulary.is_unit(text)))

    def _breaks(self, block: Block, above: Sequence[Row]) -> Iterator[tuple[int, Row]]:
        """The rows that have this table's headers, or another's, in place of results."""
        suspects = self._suspects(block)
        for at, row in zip(suspects, _rows(block, suspects), strict=True):
            results = list(filter(None, cells_of(row, self.results)))
            if (
                2 * len(self.heads & set(map(alike, row))) > len(self.heads)
                or (sum(map(self._is_head, results)) > 1 and NUMBER not in map(kind_of, results))
                or self.own.is_own_line(row)
                or self.own.has_own_name(row)
                or (self.own.could_head(row) and self.own.is_strange(row, _above(block, at, above)))
            ):
                yield at, row

    def _suspects(self, block: Block) -> list[int]:
        """Found a column at a time: rows with a header's word, or with any word below a row that has no results."""
        count, bare = len(block.lines), [name for name in self.heads if re.fullmatch("[0-9.,]+", name)]
        pattern = "|".join([r"[^-+0-9.,% ]|^%$", *(f"^{name}$" for name in bare)])
        results = [block.columns[at] for at in self.results if at < len(block.columns)]
        found, worded = np.zeros(count, bool), np.zeros(count + 1, bool)
        for column in results[:3]:
            rows = np.flatnonzero(columns.matching(column, pattern, bool(bare)))
            codes, texts = columns.encoded(columns.taken(column, rows.tolist()))
            found[rows] |= np.array(list(map(self._is_head, texts)), bool)[codes]
            worded[rows] |= np.array([kind_of(text) == TEXT for text in texts], bool)[codes]
        if worded.any():
            found |= (worded & ~np.append(False, np.any([columns.filled(column) for column in results], axis=0)))[
                :count
            ]
        for at, name in self.own.names.items():
            found |= columns.equal(block.columns[at], name) if at < len(block.columns) else False
        suspects: list[int] = np.flatnonzero(found).tolist()
        return suspects
