"""Finds where each table of a sheet lies: its header's rows, its columns, and where its body ends."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field

from soilwhy.reading.finding.anchors import EMPTY, HEADER_ROWS, NUMBER, TEXT, UNTESTED, VALUES, Anchors
from soilwhy.reading.finding.interruptions import Interruptions, Row
from soilwhy.reading.language.meanings import GRADING
from soilwhy.text import alike

WIDEST_GAP = 3  # empty columns within one table
FEW_TABLES = 10  # with one header and no gap between them; more are the pages of one


@dataclass
class Region:
    row: int  # of its header's first known word
    first: int  # of its body
    stop: int
    columns: list[int]
    anchors: list[int]  # the columns that are known to hold results
    again: list[int] = field(default_factory=list)  # the rows of its body that repeat its header or its units


def regions_of(anchors: Anchors, lenient: bool = False) -> list[Region]:
    found: list[Region] = []
    current: list[Region] = []
    for row in range(len(anchors.kinds)):
        if len(current) == 1 and _is_interrupted(anchors, current[0], row):
            continue
        heads = anchors.of_row(row, lenient)
        for region in [each for each in current if heads or _is_strange(anchors, each, row)]:
            if _deepens(anchors, region, row, heads):
                region.first = max(region.first, _Header(anchors, row, heads, set()).first_row(heads))
                region.anchors, heads = sorted({*region.anchors, *heads}), []
                region.columns = sorted({*region.columns, *range(region.columns[0], region.anchors[-1] + 1)})
            elif row < region.first or _is_data(anchors, region, row, heads):
                heads = _beside(anchors, region, row, heads)
            elif set(heads) & set(region.anchors) or _is_strange(anchors, region, row):
                region.stop = row
                current.remove(region)
        if heads:
            busy = {column for region in current for column in region.anchors}
            new = _Header(anchors, row, heads, {c for c in busy if anchors.count(row, [c], VALUES)}).regions()
            found += new
            current += new
            if lenient:
                break
    return found


def _deepens(anchors: Anchors, region: Region, row: int, heads: list[int]) -> bool:
    """Whether a row is a further line of a header, with no results between."""
    if not (len(heads) > 2 and region.columns[0] <= heads[0] and heads[-1] <= region.columns[-1] + 1):
        return False
    between = (anchors.kinds[at] for at in range(region.row + 1, row))

    def has_results(at: int, among: list[int]) -> bool:
        return anchors.count(at, [column for column in among if column not in anchors.of_row(at)], NUMBER) > 1

    return (
        1 < row - region.row <= HEADER_ROWS
        and all(kinds.count(TEXT) > kinds.count(NUMBER) for kinds in between)
        and not any(has_results(at, region.anchors) for at in range(region.first, row))
        and not (has_results(row, region.columns) and not anchors.count(row, heads, TEXT))
    )


def _beside(anchors: Anchors, region: Region, row: int, heads: list[int]) -> list[int]:
    """The heads that begin another table beside this one, and are not words among its values."""
    outside = [column for column in heads if not region.anchors[0] <= column <= region.anchors[-1]]
    meanings = [anchors.vocabulary.meaning(anchors.sheet.cell(row, column)) for column in outside]
    is_list = (
        row >= region.first
        and sum(bool(m and m.sure and m.input in ("size", GRADING) and not m.size) for m in meanings) > 1
    )
    return outside if is_list else [column for column in heads if not region.columns[0] <= column <= region.columns[-1]]


def _is_data(anchors: Anchors, region: Region, row: int, heads: list[int]) -> bool:
    """A row of values may hold a word such as Clay, or numbers that look like sizes."""
    own = [column for column in region.anchors if column not in heads]
    if not heads or _after_gap(anchors, region, row) and TEXT in (anchors.kinds[row][c] for c in heads):
        return False
    if _is_statistic(anchors, row, region.anchors):
        return True
    like_above = sum(
        bool(text := anchors.sheet.cell(row, c)) and text == anchors.sheet.cell(row - 1, c) for c in region.columns
    )
    if anchors.count(row, own, VALUES) > len(set(heads) & set(region.anchors)) or (len(heads) == 1 and like_above > 1):
        return True
    goes_on = (
        anchors.count(region.row, heads, TEXT) == len(heads) and anchors.count(row - 1, region.anchors, VALUES) > 1
    )
    others = anchors.count(row, [c for c in region.columns if c not in heads], NUMBER)
    if not anchors.count(row, heads, TEXT) and (others > 2 or goes_on):
        return True
    repeats = anchors.sheet.rows[row] == anchors.sheet.rows[region.row]
    meanings = map(anchors.vocabulary.meaning, anchors.words(row))
    is_headed = any(meaning and meaning.sure and not meaning.size for meaning in meanings)
    return (
        not anchors.count(row, heads, TEXT) and not repeats and not is_headed and not _is_titled(anchors, region, row)
    )


def _is_statistic(anchors: Anchors, row: int, heads: list[int]) -> bool:
    """A specification's ranges and limits are words, but no header."""
    return anchors.vocabulary.lexicon.is_a("statistic", next(filter(None, anchors.sheet.rows[row][: heads[0]]), ""))


def _is_titled(anchors: Anchors, region: Region, row: int) -> bool:
    """Whether a row of sizes has a title to itself, as a further block has."""
    return not anchors.sheet.upright and _after_gap(anchors, region, row) and bool(anchors.words(row - 1))


def _after_gap(anchors: Anchors, region: Region, row: int) -> bool:
    return row > region.first and all(anchors.kinds[row - 1][column] == EMPTY for column in region.anchors)


def _is_wordy(anchors: Anchors, region: Region, row: int) -> bool:
    """Whether a row of the body has more words than values where its results should be."""
    if row <= region.first or anchors.kinds[row].find(TEXT, region.anchors[0], region.anchors[-1] + 1) < 0:
        return False
    return anchors.count(row, region.anchors, TEXT) > anchors.count(row, region.anchors, VALUES)


def _interruptions(anchors: Anchors, region: Region) -> Interruptions:
    return Interruptions(anchors, range(region.row, region.first), region.columns, region.anchors)


def _above(anchors: Anchors, region: Region, row: int) -> Iterator[Row]:
    return map(anchors.sheet.rows.__getitem__, range(row - 1, region.first - 1, -1))


def _is_strange(anchors: Anchors, region: Region, row: int) -> bool:
    if not _is_wordy(anchors, region, row):
        return False
    return _interruptions(anchors, region).is_strange(anchors.sheet.rows[row], _above(anchors, region, row))


def _is_interrupted(anchors: Anchors, region: Region, row: int) -> bool:
    """Whether the table goes on below a row that repeats its units or its header.

    A header begins another table, except amid one sample's readings, on every page of a list, or in a file that
    can only be one table.
    """
    sheet, rows, stop = anchors.sheet, anchors.sheet.rows, row + region.first - region.row
    is_odd = _is_wordy(anchors, region, row) or (row > region.first and rows[row] == rows[region.row])
    if is_odd and row not in region.again[-HEADER_ROWS:] and not sheet.upright:
        own, above = _interruptions(anchors, region), _above(anchors, region, row)
        if own.is_own_units(rows[row]):
            region.again.append(row)
        elif own.is_again(rows[row:stop]):
            is_list = not (own.is_of_readings or _after_gap(anchors, region, row))
            is_paged = is_list and (len(region.again) > FEW_TABLES or rows.count(rows[row]) > FEW_TABLES)
            below = map(rows.__getitem__, range(stop, len(rows)))
            region.again += range(row, stop) if sheet.is_vast or is_paged or own.splits_a_sample(above, below) else ()
    return row in region.again[-HEADER_ROWS:]


class _Header:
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
            if _is_statistic(anchors, row, heads):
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
