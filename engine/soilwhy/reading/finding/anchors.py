"""Finds the cells that head a column of results: known words above numbers, and rows of bare sizes."""

import re
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from soilwhy.facts import cells
from soilwhy.facts.raw_batch import LABELS
from soilwhy.reading.containers.sheet import Sheet
from soilwhy.reading.language import series
from soilwhy.reading.language.headers import Header
from soilwhy.reading.language.meanings import FORM_WORDS, GRADING
from soilwhy.reading.language.names import NESTED
from soilwhy.reading.language.sizes import BETWEEN
from soilwhy.reading.language.units import SIZES
from soilwhy.reading.options import Reading
from soilwhy.text import alike

EMPTY, NUMBER, NONPLASTIC, UNTESTED, TEXT = " np-t"
VALUES = NUMBER + NONPLASTIC
HEADER_ROWS = 5
_KINDS = {cells.UNREADABLE: TEXT, cells.UNTESTED: UNTESTED, cells.NONPLASTIC: NONPLASTIC}
_VALUE = re.compile(f"[{VALUES}]")
_DIGITS = re.compile(r"\d+")
_MARKED = re.compile(r"\d+(?:[.,]\d+)? ?(?:g|[*†‡]+)")  # grams, or a footnote
_SIZE_WORDS = {"size", "sieve", "share", "lower", "upper", "name", "sample", "test"}
_LONE_SIEVES = ("0.075", "0.063", "0.425", "200", "-4", "-40")
_ABOVE_WORDS = (*LABELS, "parameter", "unit", "test", "type", "washed")


@lru_cache(maxsize=100_000)
def kind_of(text: str) -> str:
    """One letter for what a cell holds, so that a row's kinds are a string to search."""
    if not text:
        return EMPTY
    if text == "-200":  # the usual header for what passes No. 200
        return TEXT
    is_nested = text[0] in "{[" and text[-2:] in ("}]", "}}", "]}")  # raw readings, in a Parquet file
    return NUMBER if is_nested or _MARKED.fullmatch(text) else _KINDS.get(cells.read_cell(text, "%")[1], NUMBER)


class _Places(NamedTuple):
    words: list[int]
    runs: list[range]  # of numbers
    ends: list[int]  # the numbers beside a word


@lru_cache(maxsize=1024)
def _places(kinds: str) -> _Places:
    """The columns of a row that may head something."""
    return _Places(
        [hit.start() for hit in re.finditer(TEXT, kinds)],
        [range(*run.span()) for run in re.finditer(f"{NUMBER}+", kinds)],
        [hit.start() for hit in re.finditer(f"{NUMBER}{TEXT}|(?<={TEXT}){NUMBER}", kinds)],
    )


class Anchors:
    def __init__(self, sheet: Sheet, reading: Reading) -> None:
        self.sheet, self.reading, self.vocabulary = sheet, reading, reading.vocabulary
        self.kinds = ["".join(map(kind_of, row)).ljust(sheet.width) for row in sheet.rows]
        self._found: dict[int, list[int]] = {}

    @cached_property
    def columns(self) -> list[str]:
        return list(map("".join, zip(*self.kinds, strict=True)))

    @cached_property
    def _last_value(self) -> list[int]:
        return [max(column.rfind(NUMBER), column.rfind(NONPLASTIC)) for column in self.columns]

    def count(self, row: int, among: Sequence[int], kinds: str) -> int:
        return sum(self.kinds[row][column] in kinds for column in among) if 0 <= row < len(self.kinds) else 0

    def words(self, row: int) -> list[str]:
        return [self.sheet.rows[row][column] for column in _places(self.kinds[row]).words]

    def is_known(self, text: str) -> bool:
        """Whether a text could head anything, a name included."""
        meaning = self.vocabulary.meaning(text)
        return alike(text) in self.reading.named or bool(meaning and (meaning.sure or not meaning.size))

    def _is_sure(self, text: str) -> bool:
        meaning = self.vocabulary.meaning(text)
        return bool(meaning and meaning.sure)

    def is_result(self, text: str) -> bool:
        if name := self.reading.named.get(alike(text)):
            return name not in LABELS
        meaning = self.vocabulary.meaning(text)
        if meaning is None:
            return bool(self.vocabulary.header(text).short) or text in NESTED
        if meaning.input == GRADING and meaning.size and not meaning.size.unit and meaning.extra:
            return bool(meaning.hints & {*FORM_WORDS, "size", "sieve"}) or (
                meaning.size.kind == BETWEEN and len(meaning.extra) == 1
            )  # S01 is a name
        return meaning.input not in _ABOVE_WORDS and len(meaning.extra) < 5

    def names_a_list(self, row: int) -> bool:
        """Whether a row is 'Sample' and a name, with no gap between it and the header of that sample's sizes."""
        filled = [column for column, kind in enumerate(self.kinds[row]) if kind != EMPTY]
        if len(filled) != 2:
            return False
        label, below = (self.vocabulary.meaning(self.sheet.cell(at, filled[0])) for at in (row, row + 1))
        is_list = below and below.sure and below.input == "size" and len(self.words(row + 1)) > 1
        is_named = label and label.sure and label.input in LABELS
        return bool(is_list and is_named and not self.sheet.upright)

    def has_value_beside(self, row: int, column: int) -> bool:
        return self.kinds[row][column + 1 :].lstrip()[:1] in tuple(VALUES)

    def of_row(self, row: int, lenient: bool = False) -> list[int]:
        """With `lenient`, a header needs no numbers below it."""
        if row not in self._found:
            sizes = self._bare_sizes(row)
            words, _, ends = _places(self.kinds[row])
            heads = [c for c in words if (lenient or self._stands_on_values(row, c)) and self._heads(row, c, sizes)]
            heads += [c for c in ends if self.sheet.rows[row][c][0] in "<>＜＞" and self._is_open_class(row, c)]
            self._found[row] = sorted({*heads, *sizes})
        return self._found[row]

    def _is_open_class(self, row: int, column: int) -> bool:
        """'>2' or '<0.002' at the end of a row of ranges."""
        beside = (self.vocabulary.header(self.sheet.cell(row, at)).size for at in (column - 1, column + 1))
        return any(size and size.kind == BETWEEN and size.value > 0 for size in beside)

    def _stands_on_values(self, row: int, column: int) -> bool:
        """Further lines of the header may come between, and so may untested samples."""
        if self._last_value[column] <= row:
            return False
        below = self.columns[column]
        first = next(_VALUE.finditer(below, row + 1)).start()
        return TEXT not in below[row + HEADER_ROWS - 1 : first]

    def _heads(self, row: int, column: int, sizes: list[int]) -> bool:
        """A word among numbers is a label, or a value itself."""
        kinds, text = self.kinds[row], self.sheet.rows[row][column]
        if text[-1] in ":=" or not self.is_result(text) or self.names_a_list(row):
            return False
        if kinds.strip() == 2 * TEXT and self.sheet.cell(row, column - 1).endswith(":"):  # 'Material: Sand'
            return False
        run = range(kinds.rfind(EMPTY, 0, column) + 1, (kinds + EMPTY).find(EMPTY, column))
        numbers = [at for at in run if kinds[at] in VALUES and at not in sizes and not self._is_sieve(row, at)]
        beside = len(kinds) - len(kinds[column + 1 :].lstrip())
        is_label = self.has_value_beside(row, column) and beside not in sizes and not self._is_sieve(row, beside)
        return 4 * len(numbers) <= len(run) and not (is_label and beside - column < 5)

    def _is_sieve(self, row: int, column: int) -> bool:
        """A lone bare size at the top of a sheet, such as 0.075 or 200."""
        return not row and self.sheet.cell(row, column).replace(",", ".") in _LONE_SIEVES

    def _bare_sizes(self, row: int) -> list[int]:
        texts, kinds, found = self.sheet.rows[row], self.kinds[row], []
        if NUMBER not in kinds:
            return []
        stems = self._stems(row)
        is_like_above = row and kinds == self.kinds[row - 1]
        says_size = any(not stem.words.isdisjoint(("size", "sieve")) for stem in stems)
        if is_like_above and not (says_size and kinds[0] == TEXT and self.is_known(texts[0])):
            return []
        for span in _places(kinds).runs:
            is_below_numbers = row and 2 * self.kinds[row - 1].count(NUMBER, span.start, span.stop) > len(span)
            is_labelled = says_size and self._label(row, span) == "size"
            if is_below_numbers and not is_labelled:
                continue
            if named := self.reading.named:
                found += [c for c in span if alike(texts[c]) in named and self._is_top(row, c)]
            if len(span) < 4 and not is_labelled and row and stems and stems == self._stems(row - 1):
                continue  # a few values, in a list of numbered names
            reach = len(self.kinds) if is_labelled else HEADER_ROWS
            if len(span) > 1 and any(self.count(row + down, span, VALUES) for down in range(1, reach)):
                found += self._series(row, span, is_labelled)
        return found

    def _stems(self, row: int) -> list[Header]:
        """Its words without their digits, so that a thousand numbered names are taken apart once."""
        return [self.vocabulary.header(_DIGITS.sub(" ", text)) for text in self.words(row)]

    def _is_top(self, row: int, column: int) -> bool:
        """Whether a number that the user has named stands in a row of headers, and not in a row of values."""
        named = sum(alike(text) in self.reading.named for text in self.sheet.rows[row])
        return NUMBER not in self.columns[column][:row] and (not row or named > 1)

    def _label(self, row: int, span: range) -> str:
        """What the words to the left of a run of numbers say that they are."""
        left = len(self.kinds[row][: span.start].rstrip(EMPTY + UNTESTED)) - 1
        found = ""
        for column in range(left, max(left - 3, -1), -1):  # a unit may stand apart from its name
            if self.kinds[row][column] != TEXT:
                break
            text = self.sheet.cell(row, column)
            header, meaning = self.vocabulary.header(text), self.vocabulary.meaning(text)
            names_sizes = header.words & {"size", "sieve"} and header.words <= _SIZE_WORDS
            if names_sizes and not header.size and len(header.unknown) < 3:
                return "size"
            if not found and meaning and not meaning.size and (meaning.sure or meaning.input in ("size", GRADING)):
                found = meaning.input
        return found

    def _series(self, row: int, span: range, is_labelled: bool) -> list[int]:
        read = {c: cells.read_cell(self.sheet.rows[row][c], "", self.sheet.decimal_comma) for c in span}
        plain = [(column, value) for column, (value, kind) in read.items() if kind == cells.NUMBER and abs(value) < 1e7]
        bounds = [column for column, (_, kind) in read.items() if kind in cells.WRITTEN_SIGNS]
        if is_labelled:
            values = [value for _, value in plain]
            fits = len(values) > 2 and series.nearly_in_order(values) and not self._heads_sizes(row, span.start - 1)
            return list(span) if fits else []
        if len(plain) > 3 and plain[-1][1] == 0 and plain[-2][1] > 0:
            bounds.append(plain.pop()[0])  # the pan
        plain = _longest_in_order(plain)
        found = self._are_sizes(row, span, [value for _, value in plain])
        return [*(column for column, _ in plain), *bounds] if found else []

    def _are_sizes(self, row: int, span: range, values: list[float]) -> bool:
        is_chance = len(values) < 4 and self.kinds[row].count(NUMBER) > 3 * len(span)  # a few among a row of values
        if len(values) < 2 or is_chance:
            return False
        rows = range(max(row - 2, 0), row + 1)
        if not (series.is_series(values, True, True) or any("phi" in s.units for at in rows for s in self._stems(at))):
            return False  # as for nearly every row of values, whose names then need not be taken apart
        near = [text for at in rows for text in self.words(at)]
        is_row_of = self._label(row, span) not in ("", "sample", "hole", "type") and len(self.words(row)) == 1
        if is_row_of or self._is_first_row(row, span):
            return False
        units = {unit for text in near for unit in self.vocabulary.header(text).units}
        is_header = not units.isdisjoint(SIZES) or any(map(self._is_sure, self.words(row)))
        return (len(values) > 2 and "phi" in units) or series.is_series(
            values, any(map(self.is_known, near)), is_header
        )

    def _is_first_row(self, row: int, span: range) -> bool:
        """Whether the numbers are the first values below another header."""
        above = ({self.sheet.cell(at, c) for c in span} - {""} for at in range(row - 1, max(row - 5, -1), -1))
        worded = (own for own in above if any(kind_of(t) == TEXT and not self.vocabulary.is_unit(t) for t in own))
        texts = next(worded, set())
        return len(texts) > 1 and 2 * len(texts) > len(span)

    def _heads_sizes(self, row: int, column: int) -> bool:
        """'Size' above sizes heads a column, and the numbers beside it are the names of samples."""
        below = [self.vocabulary.header(self.sheet.cell(at, column)) for at in range(row + 1, row + 5)]
        sizes = [header.size.value for header in below if header.size and not header.unknown and not header.words]
        return len(sizes) == len(below) and series.in_order(sizes) and sizes[-1] - sizes[0] != len(sizes) - 1


def _longest_in_order(run: list[tuple[int, float]]) -> list[tuple[int, float]]:
    """Without a year or a depth at either end."""
    trims = ((start, len(run) - cut) for start, cut in ((0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)))
    parts = (run[start:stop] for start, stop in trims if stop - start > 3 or stop - start == len(run))
    return next((part for part in parts if series.in_order([value for _, value in part])), [])
