"""Where the tables lie whose headers start in one row: their columns, and the first row of each body."""

import itertools
from dataclasses import dataclass, field

from soilwhy.reading.finding.anchors import EMPTY, HEADER_ROWS, NUMBER, TEXT, UNTESTED, VALUES, Anchors
from soilwhy.reading.language.meanings import GRADING
from soilwhy.text import alike

WIDEST_GAP = 3  # empty columns within one table


@dataclass
class Region:
    row: int  # of its header's first known word
    first: int  # of its body
    stop: int
    columns: list[int]
    anchors: list[int]  # the columns that are known to hold results
    again: list[int] = field(default_factory=list)  # the rows of its body that repeat its header or its units


def is_statistic(anchors: Anchors, row: int, heads: list[int]) -> bool:
    """A specification's ranges and limits are words, but no header."""
    return anchors.vocabulary.lexicon.is_a("statistic", next(filter(None, anchors.sheet.rows[row][: heads[0]]), ""))


class HeaderRow:
    """The tables whose headers start in one row."""

    def __init__(self, anchors: Anchors, row: int, heads: list[int], busy: set[int]) -> None:
        self.anchors, self.sheet, self.row, self.heads, self.busy = anchors, anchors.sheet, row, heads, busy

    def regions(self) -> list[Region]:
        groups = [group for group in self._groups() if self._own(group)]
        found: list[Region] = []
        for group in groups:
            start, end = (
                max(group[0] - 3, found[-1].columns[-1] + 1 if found else 0),
                self.sheet.width if len(groups) == 1 and not self.row else group[-1] + 1,
            )
            spare = [
                c for c in range(start, min(end, self.sheet.width)) if not self._is_headed(c) and c not in self.busy
            ]
            own = self._own(group)
            found.append(Region(self.row, self.first_row(own), len(self.sheet.rows), sorted({*group, *spare}), own))
        return found

    def _own(self, columns: list[int]) -> list[int]:
        return [column for column in columns if column in self.heads]

    def _is_headed(self, column: int) -> bool:
        """The row above or below may hold the rest of a header, but not its numbers."""
        kinds = self.anchors.columns[column]
        above, below = kinds[max(self.row - 1, 0) : self.row], kinds[self.row + 1 : self.row + 2]
        if kinds[self.row] != EMPTY or TEXT not in (above, below):
            return kinds[self.row] != EMPTY
        return NUMBER not in above or {column - 1, column} <= {*self.anchors.of_row(self.row + 1)}

    def _groups(self) -> list[list[int]]:
        """A table ends where its headers come again, or where another's names or sizes begin."""
        headed = [c for c in range(self.sheet.width) if c not in self.busy and self._is_headed(c)]
        groups: list[list[int]] = [[]]
        for part in filter(None, map(self._without_labels, _runs(headed))):
            if groups[-1] and self._stands_apart(groups[-1], part):
                groups.append([])
            seen = {alike(self.sheet.cell(self.row, column)): column for column in groups[-1]}
            for column in part:
                text = alike(self.sheet.cell(self.row, column))
                again = text in seen and any(seen[text] <= head < column for head in self.heads)
                if again and self._key(column) and column <= self.heads[-1]:
                    groups.append([])
                    seen = {}
                groups[-1].append(column)
                seen.setdefault(text, column)
        return groups

    def _without_labels(self, part: list[int]) -> list[int]:
        """Labels with their values, and other tables' numbers, may stand in a header's row."""
        anchors, row = self.anchors, self.row
        numbers = [c for c in part if anchors.kinds[row][c] == NUMBER and c not in self.heads]
        if not self._own(part):
            return [] if numbers or anchors.has_value_beside(row, part[-1]) and len(part) < 3 else part
        labels = [
            c
            for c in part
            if c + 1 in numbers and c not in self.heads and anchors.is_result(self.sheet.cell(row, c) or "?")
        ]
        return [column for column in part if column not in labels and column - 1 not in labels]

    def _stands_apart(self, group: list[int], part: list[int]) -> bool:
        old, new = ({self._key(column) for column in each} - {""} for each in (group, part))
        covered = any(
            top <= self.row <= bottom and left <= group[-1] < right for top, left, bottom, right in self.sheet.merges
        )
        if old & new or (part[0] - group[-1] > WIDEST_GAP + 1 and not covered and (self.row or self.sheet.upright)):
            return True
        if self.sheet.upright and self._own(group) and new:  # names below the results, after a gap
            return True
        if not self._own(group) or not self._own(part):
            return False
        texts = [[self.sheet.cell(self.row, column) for column in self._own(each)] for each in (group, part)]
        if (texts[0] == texts[1] and part[0] not in self.heads) or (self.sheet.upright and {*texts[1]} < {*texts[0]}):
            return True
        return "size" in new or self.first_row(self._own(group)) != self.first_row(self._own(part))

    def _key(self, column: int) -> str:
        """'sample', 'hole' or 'size', if the column tells a table's rows apart."""
        sheet, row = self.sheet, self.row
        meaning = self.anchors.vocabulary.meaning(sheet.cell(row, column) or sheet.cell(row - 1, column))
        if not meaning or not meaning.sure or meaning.input not in ("sample", "hole", "size"):
            return ""
        varies = len({sheet.cell(at, column) for at in range(row + 1 + (not sheet.upright), row + 7)} - {""}) > 1
        is_unit = sheet.upright and sheet.cell(row, column) in (sheet.cell(row, at) for at in (column - 1, column + 1))
        return meaning.input if (varies and not is_unit) or meaning.input != "size" else ""

    def first_row(self, heads: list[int]) -> int:
        """Further rows of a header hold words and units, or the sizes of the sieves named above."""
        anchors, first = self.anchors, self.row + 1
        below, near = (
            range(first, min(first + HEADER_ROWS + 1, len(self.sheet.rows))),
            range(max(heads[0] - 1, 0), heads[-1] + 1),
        )
        wordy = itertools.takewhile(lambda row: self._is_wordy(row, near), below)
        first = max((row + 1 for row in wordy if self._has_units(row, near)), default=first)
        for row in range(first, below.stop):
            if anchors.count(row, near, EMPTY) == len(near) and not anchors.kinds[row][: heads[0]].strip():
                continue
            if is_statistic(anchors, row, heads):
                break
            if not (self._has_sizes(row, heads) or self._goes_on(row, heads) or self._are_openings(row, heads)):
                break
            first = row + 1
        return first

    def _is_wordy(self, row: int, near: range) -> bool:
        values = self.anchors.count(row, near, VALUES)
        is_stray = self.anchors.kinds[row][near[0]] == EMPTY and 0 < 4 * values < len(near)  # a size under its title
        return self.anchors.count(row, near, TEXT) > values or is_stray

    def _has_units(self, row: int, near: range) -> bool:
        """Whether a row is plainly one of units or symbols, whatever stands above it."""
        words = [self.sheet.cell(row, column) for column in near if self.anchors.kinds[row][column] == TEXT]
        return sum(map(self.anchors.vocabulary.is_unit, words)) > 2

    def _has_sizes(self, row: int, heads: list[int]) -> bool:
        """A row of results may hold a run of D values, which looks like sizes too."""
        anchors = self.anchors
        sizes = [
            column for column in anchors.of_row(row) if anchors.kinds[row][column] == NUMBER and column >= heads[0]
        ]
        others = [column for column in heads if column not in sizes]
        return bool(sizes) and sizes[0] <= heads[-1] + 1 and not anchors.count(row, others, NUMBER)

    def _goes_on(self, row: int, heads: list[int]) -> bool:
        anchors, span = self.anchors, range(heads[0], min(heads[-1] + 3, self.sheet.width))
        kinds, words = anchors.kinds[row], [self.sheet.cell(row, c) for c in span if anchors.kinds[row][c] == TEXT]
        near = range(max(heads[0] - 1, 0), heads[-1] + 1)
        if anchors.count(row, [c for c in heads[:6] if c not in anchors.of_row(row)], VALUES) or anchors.count(
            row, near, VALUES
        ) > len(words) * (len(words) > 4):
            return False
        meaning = anchors.vocabulary.meaning(words[0]) if len(words) == 1 and len(heads) > 1 else None
        if meaning and meaning.input == GRADING and meaning.size:
            return False  # a sieve with nothing beside it, at the top of a list
        start = next(c for c in range(self.sheet.width) if self._is_headed(c) and c >= heads[0] - 8)
        if kinds[start] in EMPTY + UNTESTED and not kinds[start : heads[0]].strip(EMPTY + UNTESTED):
            return bool(words) or UNTESTED in kinds  # it has no name, so it is no sample
        headers = map(anchors.vocabulary.header, words)
        return any((h.words or h.units or h.size or h.short or not h.unknown) and len(h.unknown) < 2 for h in headers)

    def _are_openings(self, row: int, heads: list[int]) -> bool:
        header = self.anchors.vocabulary.header
        sizes = [[header(self.sheet.cell(at, column)).size for at in (self.row, row)] for column in heads]
        pairs = [size.value / name.value for name, size in sizes if name and name.named and size and size.value]
        return len(pairs) > 1 and all(min(abs(ratio - 1), abs(ratio / 1000 - 1)) < 0.08 for ratio in pairs)


def _runs(columns: list[int]) -> list[list[int]]:
    found: list[list[int]] = []
    for column in columns:
        if not found or found[-1][-1] != column - 1:
            found.append([])
        found[-1].append(column)
    return found
