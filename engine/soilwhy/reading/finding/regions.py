"""Goes down a sheet, and finds where each table begins and where its body ends."""

from collections.abc import Iterator

from soilwhy.reading.finding.anchors import EMPTY, HEADER_ROWS, NUMBER, TEXT, VALUES, Anchors
from soilwhy.reading.finding.header_rows import HeaderRow, Region, is_statistic
from soilwhy.reading.finding.interruptions import Interruptions, Row
from soilwhy.reading.language.meanings import GRADING

FEW_TABLES = 10  # with one header and no gap between them; more are the pages of one


def regions_of(anchors: Anchors, lenient: bool = False) -> list[Region]:
    found: list[Region] = []
    current: list[Region] = []
    for row in range(len(anchors.kinds)):
        if len(current) == 1 and _is_interrupted(anchors, current[0], row):
            continue
        heads = anchors.of_row(row, lenient)
        for region in [each for each in current if heads or _is_strange(anchors, each, row)]:
            if _deepens(anchors, region, row, heads):
                region.first = max(region.first, HeaderRow(anchors, row, heads, set()).first_row(heads))
                region.anchors, heads = sorted({*region.anchors, *heads}), []
                region.columns = sorted({*region.columns, *range(region.columns[0], region.anchors[-1] + 1)})
            elif row < region.first or _is_data(anchors, region, row, heads):
                heads = _beside(anchors, region, row, heads)
            elif set(heads) & set(region.anchors) or _is_strange(anchors, region, row):
                region.stop = row
                current.remove(region)
        if heads:
            busy = {column for region in current for column in region.anchors}
            new = HeaderRow(anchors, row, heads, {c for c in busy if anchors.count(row, [c], VALUES)}).regions()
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
    if is_statistic(anchors, row, region.anchors):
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
