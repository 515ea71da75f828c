"""Rows of words below a table's header: its own lines again, its units, or the start of something else."""

from collections.abc import Iterable, Sequence
from itertools import takewhile

from soilwhy.reading.finding.anchors import EMPTY, NUMBER, TEXT, UNTESTED, VALUES, Anchors, kind_of
from soilwhy.reading.language.meanings import READING_UNITS
from soilwhy.text import alike

Row = Sequence[str]
_UNSTATED = {"%", "m", "mm", "g"}
"""The units of a column whose header has none."""


def cells_of(row: Row, among: Iterable[int]) -> list[str]:
    return [row[column] if column < len(row) else "" for column in among]


class Interruptions:
    """`rows` are those of the header, and `results` the columns that are known to hold results."""

    def __init__(self, anchors: Anchors, rows: range, columns: Sequence[int], results: Sequence[int]) -> None:
        self.vocabulary, self.columns, self.results = anchors.vocabulary, columns, results
        self.lines = [self._line(anchors.sheet.rows[row]) for row in rows]
        self.headers = {
            column: [text for row in rows if (text := anchors.sheet.cell(row, column))] for column in columns
        }
        self.names, self.sizes = self._headed("sample", "hole"), self._headed("size")
        self.depths, self.has_samples = self._headed("depth"), bool(self._headed("sample"))
        self.is_of_readings = bool(self._headed("size", *READING_UNITS))

    def _line(self, row: Row) -> list[str]:
        return list(map(alike, cells_of(row, self.columns)))

    def _headed(self, *words: str) -> dict[int, str]:
        own = (
            (column, text, self.vocabulary.meaning(text)) for column in self.columns for text in self.headers[column]
        )
        return {column: text for column, text, meaning in own if meaning and meaning.sure and meaning.input in words}

    def is_own_line(self, row: Row) -> bool:
        return any(row) and self._line(row) in self.lines

    def _units(self, row: Row) -> dict[int, str]:
        """By column, if the row holds nothing else."""
        pairs = zip(self.columns, cells_of(row, self.columns), strict=True)
        filled = {column: text for column, text in pairs if kind_of(text) not in EMPTY + UNTESTED}
        return filled if len(filled) > 1 and all(map(self.vocabulary.is_unit, filled.values())) else {}

    def is_own_units(self, row: Row) -> bool:
        def stated(text: str) -> set[str]:
            return {*self.vocabulary.header(text).units} or {text.strip("()[]")} & _UNSTATED

        def agrees(column: int, unit: str) -> bool:
            return stated(unit) <= (set().union(*map(stated, self.headers[column])) or _UNSTATED)

        return bool(units := self._units(row)) and all(agrees(*each) for each in units.items())

    def has_own_name(self, row: Row) -> bool:
        """Such as 'Sample', in place of a sample's name."""
        return any(map(str.__eq__, map(alike, self.names.values()), map(alike, cells_of(row, self.names))))

    def is_strange(self, row: Row, above: Iterable[Row]) -> bool:
        """Whether words in place of results begin something else. `above` has the nearest row first.

        'Too little soil' does not, below a sample that was not tested either, or beside a name and a depth.
        """
        texts = cells_of(row, self.results)
        words = [text for text in texts if kind_of(text) == TEXT]
        if len(words) <= sum(kind_of(text) in VALUES for text in texts):
            return False
        if any(cells_of(row, self.names)) and NUMBER in map(kind_of, cells_of(row, self.depths)):
            return False
        if self.has_own_name(row) or self._units(row):
            return True
        gap = list(takewhile(lambda other: not any(cells_of(other, self.results)), above))
        is_apart = len(set(words)) > 1 or not all(any(cells_of(other, self.columns)) for other in gap)
        filled = sum(kind_of(text) in TEXT + VALUES for text in cells_of(row, self.columns))
        return bool(gap) and is_apart and filled > 1

    def could_head(self, row: Row) -> bool:
        """Whether it has another word for each of most results, and no number."""
        words = {text for text in cells_of(row, self.results) if kind_of(text) == TEXT}
        return bool(self._units(row)) or (2 * len(words) > len(self.results) and NUMBER not in map(kind_of, row))

    def is_again(self, rows: Sequence[Row]) -> bool:
        """Whether they are the whole header, and begin no further sample, as one above unnamed readings does."""
        return bool(self.names or not self.is_of_readings) and list(map(self._line, rows)) == self.lines

    def splits_a_sample(self, above: Iterable[Row], below: Iterable[Row]) -> bool:
        """Whether the rows on both sides of a header, as at the top of a page, are other sizes of one sample."""
        if not (self.has_samples and self.sizes):
            return False
        rows = (row for row in above if any(row) and not self.is_own_line(row))
        name, sizes, is_titled = list[str](), list[list[str]](), False
        for row in rows:
            own, size = cells_of(row, self.names), cells_of(row, self.sizes)
            if not any(size):
                is_titled |= not sizes
            elif name and own != name:  # a name stands on each of its rows, or on the first alone
                break
            else:
                name, sizes = own * any(own), [*sizes, size]

        def is_same(row: Row) -> bool:
            own = cells_of(row, self.names)
            return any(cells_of(row, self.sizes)) and (not any(own) or (own == name and not is_titled))

        more = [cells_of(row, self.sizes) for row in takewhile(is_same, below)]
        return bool(name and more) and not any(size in sizes for size in more)
