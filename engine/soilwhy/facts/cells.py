"""What a cell means: a number, a bound, non-plastic, untested, or nothing that can be used."""

import math
import numbers
import re
import unicodedata
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from soilwhy.arrays import Floats, Values
from soilwhy.packs.model import Input

NUMBER, UNTESTED, NONPLASTIC, BELOW, AT_MOST, ABOVE, AT_LEAST, UNREADABLE, AMBIGUOUS = range(9)
SIGNS = {"<": BELOW, "<=": AT_MOST, ">": ABOVE, ">=": AT_LEAST}
WRITTEN_SIGNS = {kind: sign for sign, kind in SIGNS.items()}
REMEMBERED = 20_000
"""A file has few distinct cells, so the reading of so many is kept."""

_NESTED, _REAL = (dict, list), (float, int, numbers.Real, Decimal)
_SCATTER = re.compile(r"(?<=\d) ?± ?\d+(?:[.,]\d+)?")
_PLAIN = re.compile(r"-?[0-9]+(\.[0-9]+)?").fullmatch
_NUMBER = re.compile(r"(<=|>=|<|>)? ?([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?) ?(.*)", re.ASCII).fullmatch
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}").fullmatch
_UNTESTED = {"", "na", "nan", "none", "null", "nt", "nd", "nottested", "untested", "notdetermined", "nat", "?"}
_FORMULA_ERRORS = {"div0!", "value!", "ref!", "name?", "num!", "null!", "¡div0!", "¡valor!", "wert!", "дел0!"}
_UNTESTED |= _FORMULA_ERRORS
_NONPLASTIC = {"np", "nonplastic", "notplastic", "nv", "nonviscous"}
_YES, _NO = {"true", "yes", "y", "t", "1", "10", "x"}, {"false", "no", "n", "f", "0", "00"}
_PUNCTUATION = re.compile(r"[\s./_#<>\-\u2010-\u2015\u2212\u200b\ufeff\u2043\u2500\u2501\u2e3a\u30fc\u2550\u23af]")
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2}([,. '’])\d{3}(?:\2\d{3})*)(?!\2)([.,]\d+)( ?[^\d.,]*)").fullmatch


def _bare(cell: object) -> str:
    return _PUNCTUATION.sub("", unicodedata.normalize("NFKC", str(cell))).lower()


class Remembered(dict[Any, Any]):
    """What a function gives for each cell. It is quicker than lru_cache, where it is asked for every cell of a file."""

    def __init__(self, read: Callable[[Any], Any]) -> None:
        self.read = read

    def __missing__(self, cell: object) -> Any:
        if len(self) >= REMEMBERED:
            self.clear()
        found = self[cell] = self.read(cell)
        return found


def is_blank(cell: object) -> bool:
    if isinstance(cell, float):
        return cell != cell
    if isinstance(cell, _NESTED):
        for part in cell.values() if isinstance(cell, dict) else cell:  # noqa: SIM110, as all() takes twice the time
            if not is_blank(part):
                return False
        return True
    return cell is None or _is_untested(str(cell))


@lru_cache(maxsize=REMEMBERED)
def _is_untested(text: str) -> bool:
    return _bare(text) in _UNTESTED


def read_cell(cell: object, unit: str = "", decimal_comma: bool = False) -> tuple[float, int]:
    """The cell's number, if it has one, and its kind."""
    if not isinstance(cell, str) and isinstance(cell, _REAL) and not isinstance(cell, bool):
        value = float(cell) if not isinstance(cell, int) or abs(cell) < 1e300 else math.inf
        return value, NUMBER if value == value else UNTESTED
    return read_text(str(cell), unit, decimal_comma)


@lru_cache(maxsize=REMEMBERED)
def read_text(text: str, unit: str = "", decimal_comma: bool = False) -> tuple[float, int]:
    if not decimal_comma and _PLAIN(text):
        return float(text), NUMBER
    text = unicodedata.normalize("NFKC", text).strip().lower()
    text = text.replace("\u2212", "-").replace("≤", "<=").replace("≥", ">=")
    text = _SCATTER.sub("", text) if "±" in text else text
    if (long := _GROUPED(text)) and long[4].strip() in ("", unit.lower()):
        return float(f"{long[1].replace(long[2], '')}.{long[3][1:]}"), NUMBER
    if (found := _NUMBER(text)) and found[3] in ("", unit.lower()):
        if (grouped := _THOUSANDS(found[2])) and (grouped[1] == ",") != decimal_comma:
            return math.nan, AMBIGUOUS
        return float(found[2].replace(",", ".")), SIGNS.get(found[1], NUMBER)
    word = _bare(text)
    if word in ("inf", "+inf", "infinity"):
        return math.inf, NUMBER
    return math.nan, UNTESTED if word in _UNTESTED else NONPLASTIC if word in _NONPLASTIC else UNREADABLE


def read_word(cell: object, entry: Input) -> tuple[float, int]:
    """A flag as 0 or 1, or a choice as its position."""
    word = _bare(cell)
    if entry.type == "flag":
        if word in _YES | _NO and str(cell).strip() not in ("10", "-1"):
            return float(word in _YES), NUMBER
    else:
        words = " " + " ".join(re.findall(r"[^\W_]+", str(cell).lower())) + " "
        exact = [position for position, choice in enumerate(entry.choices) if _bare(choice) == word]
        near = [
            position
            for position, (choice, synonyms) in enumerate(entry.choices.items())
            for option in (choice, *synonyms)
            if _bare(option) == word or (entry.descriptive and f" {option.lower()} " in words)
        ]
        if exact or near:
            return float((exact or near)[0]), NUMBER
    return math.nan, UNTESTED if word in _UNTESTED else UNREADABLE


class Parsed(NamedTuple):
    number: Floats
    kind: Values  # one for each row, or one for all


def read_column(cells: Any, entry: Input, decimal_comma: bool = False) -> Parsed:
    """Each distinct cell is read once."""
    if isinstance(cells, np.ndarray):
        if cells.dtype.kind in "fiu" and entry.type == "number":
            return Parsed(cells.astype(float, copy=False), np.int8(NUMBER))
        if cells.dtype.kind == "b" and entry.type == "flag":
            return Parsed(cells.astype(float), np.int8(NUMBER))
        cells = cells.tolist()
    try:
        position = dict.fromkeys(cells, 0)
    except TypeError:
        cells = [str(cell) if isinstance(cell, dict | list | set | np.ndarray) else cell for cell in cells]
        position = dict.fromkeys(cells, 0)
    if entry.type == "number":
        read = [read_cell(cell, entry.unit, decimal_comma) for cell in position]
    else:
        read = [read_word(cell, entry) for cell in position]
    position.update(zip(position, range(len(position)), strict=True))
    index = np.fromiter(map(position.__getitem__, cells), np.intp, len(cells))
    table = np.array(read, float).reshape(-1, 2)
    plain = table[:, 1].max(initial=0) <= UNTESTED
    return Parsed(table[:, 0][index], np.int8(NUMBER) if plain else table[:, 1].astype(np.int8)[index])
