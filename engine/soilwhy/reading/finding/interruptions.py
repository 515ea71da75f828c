"""Rows of words below a table's header: its own lines again, its units, or the start of something else."""

from collections.abc import Iterable, Sequence
from itertools import takewhile

from soilwhy.reading.finding.anchors import TEXT, VALUES, Anchors, kind_of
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
        filled = {column: text for column, text in zip(self.columns, cells_of(row, self.columns), strict=True) if text}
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

        'Too little soil', below a sample that was not tested either, does not.
        """
        texts = cells_of(row, self.results)
        words = [text for text in texts if kind_of(text) == TEXT]
        if len(words) <= sum(kind_of(text) in VALUES for text in texts):
            return False
        if self.has_own_name(row) or self._units(row):
            return True
        gap = list(takewhile(lambda other: not any(cells_of(other, self.results)), above))
        is_apart = len(set(words)) > 1 or not all(any(cells_of(other, self.columns)) for other in gap)
        return (
            bool(gap) and is_apart and sum(kind_of(text) in TEXT + VALUES for text in cells_of(row, self.columns)) > 1
        )

    def is_again(self, rows: Sequence[Row]) -> bool:
        """Whether they are the whole header, and begin no further sample, as one above unnamed readings does."""
        return bool(self.names or not self.sizes) and list(map(self._line, rows)) == self.lines

    def splits_a_sample(self, rows: Sequence[Row], above: Iterable[Row]) -> bool:
        """Whether `rows` are the header again, as at the top of a page, and then more of the last sample's sizes."""
        *header, below = rows
        if not (self.names and self.sizes and self.is_again(header)):
            return False
        named = cells_of(below, self.names)
        for row in (row for row in above if any(cells_of(row, self.sizes)) and not self.is_own_line(row)):
            if cells_of(row, self.sizes) == cells_of(below, self.sizes):
                return False
            if any(own := cells_of(row, self.names)):
                return own == named or not any(named)
        return False
