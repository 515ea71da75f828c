"""Reading one section of a lab sheet, and keeping the record of what was made of it."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, TypedDict

from soilwhy.facts import cells
from soilwhy.facts.checks import Tolerances
from soilwhy.facts.notes import ASSUMPTION, WARNING
from soilwhy.lab import limits, openings
from soilwhy.packs.model import Input
from soilwhy.text import listing, number, quoted, suggest, tidy

TINS = ("tare", "wet", "dry")


class BadReading(Exception):
    def __init__(self, column: str, message: str, at: object = None) -> None:
        """`column` is the path in a lab sheet, which stands unless the cell `at` knows its own header."""
        self.column, self.message, self.line = getattr(at, "column", "") or column, message, getattr(at, "line", None)


class Derivation(TypedDict):
    """How a value was worked out. `values` are what the formula names, or the readings."""

    formula: str
    values: dict[str, Any]
    method: str


def derivation(formula: str, values: dict[str, Any], method: str) -> Derivation:
    return {"formula": formula, "values": plain(values), "method": method}


def plain(value: Any) -> Any:
    """Nested readings as JSON holds them, with numbers as numbers."""
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if hasattr(value, "tolist"):
        return plain(value.tolist())
    if value is None or isinstance(value, bool):
        return value
    amount, kind = cells.read_cell(value)
    return tidy(amount) if kind == cells.NUMBER and math.isfinite(amount) else str(value)


@dataclass(slots=True)
class Reduced:
    """What one sample's raw readings come to."""

    tolerances: Tolerances
    sieve: dict[float, float] = field(default_factory=dict)
    sedimentation: dict[float, float] = field(default_factory=dict)
    derivations: dict[str, Derivation] = field(default_factory=dict)
    notes: list[tuple[str, str, str, str]] = field(default_factory=list)
    ll_method: str = ""  # as its trials show; the 60 g cone is made to match the 80 g one
    rounded: list[str] = field(default_factory=list)  # 'LL 49.6 to 50'

    def warn(self, code: str, column: str, message: str) -> None:
        self.notes.append((WARNING, code, column, message))

    def assume(self, code: str, column: str, message: str) -> None:
        self.notes.append((ASSUMPTION, code, column, message))


_REMARKS = ("remark", "remarks", "note", "notes", "comment", "comments")


class Section:
    """A mapping of a lab sheet that may hold only the given keys, and remarks. A misspelt key must not be lost."""

    def __init__(self, data: Any, path: str, *keys: str) -> None:
        if not isinstance(data, dict):
            raise BadReading(path, f"{path} must hold 'name: value' entries: {listing(keys, 'or')}.", data)
        self.path, self._given = path, data
        self.data: dict[Any, Any] = {}
        for key, value in data.items():
            if key not in keys and key not in _REMARKS:
                hint = suggest(str(key), keys) or f" It may hold {listing(keys)}."
                raise BadReading(path, f"unknown key {quoted(key)} in {path}.{hint}", key)
            if key in keys and not cells.is_blank(value):
                self.data[key] = value

    def __contains__(self, key: str) -> bool:
        return key in self.data

    def bad(self, key: str, message: str) -> BadReading:
        at = next((own for own in self.data if own == key), next(iter(self._given), None))
        column = getattr(self.data.get(key), "column", "")
        return BadReading(column or (f"{self.path}.{key}" if key else self.path), message, at)

    def number(self, key: str, low: float = 0, high: float = 1e9, above: bool = False) -> float:
        if key not in self.data:
            raise self.bad(key, f"{self.path} needs '{key}'.")
        return amount(self.data[key], f"{self.path}.{key}", low, high, above)

    def positive(self, key: str) -> float:
        return self.number(key, 1e-9, above=True)

    def flag(self, key: str) -> bool:
        value, kind = cells.read_word(self.data.get(key), Input("", "flag"))
        if kind == cells.UNREADABLE:
            raise self.bad(key, f"{key} must be true or false, not {quoted(self.data[key])}.")
        return value == 1

    def choice(self, key: str, *options: str) -> str | None:
        if key not in self.data:
            return None
        found = next((option for option in options if option.lower() == str(self.data[key]).strip().lower()), None)
        if found is None:
            raise self.bad(key, f"{key} must be {listing(options, 'or')}, not {quoted(self.data[key])}.")
        return found

    def one_of(self, *keys: str) -> str:
        given = [key for key in keys if key in self.data]
        if len(given) != 1:
            raise self.bad("", f"{self.path} needs exactly one of {listing(keys, 'or')}.")
        return given[0]

    def items(self, key: str) -> Iterator[tuple[str, Any]]:
        """The entries of a list that are not blank, each with its path."""
        given = self.data.get(key, [])
        for position, item in enumerate(given if isinstance(given, list | tuple) else [given], 1):
            if not cells.is_blank(item):
                yield f"{self.path}.{key}.{position}", item

    def size(self, key: str) -> float:
        return sieve_size(self.data[key], f"{self.path}.{key}", metric=False)

    def by_size(self, key: str, high: float) -> tuple[dict[float, float], float | None]:
        """Values by sieve opening, coarsest first, and the pan's."""
        path, given = f"{self.path}.{key}", self.data[key]
        if not isinstance(given, dict):
            raise self.bad(key, f"{path} must pair sieves with values, such as {{No. 4: 53, No. 200: 120}}.")
        blanks: tuple[int, ...] = ()
        values = plain_numbers(given.values())
        if min(values) < 0 or max(values) > high:
            pairs = given.items()
            values = [-1 if cells.is_blank(cell) else amount(cell, f"{path}.{name}", 0, high) for name, cell in pairs]
            blanks = tuple(at for at, value in enumerate(values) if value < 0)
        found = {size: values[at] for size, at in sieve_places(tuple(given), blanks, path)}
        pan = found.pop(0, None)
        return found, pan

    def water_content(self) -> float:
        """`w`, or the masses of a tin."""
        if "w" in self.data and not all(key in self.data for key in TINS):
            return self.number("w", high=5000)
        if not any(key in self.data for key in TINS):
            raise self.bad("", f"{self.path} needs w, or the masses tare, wet and dry.")
        tare, wet, dry = map(self.number, TINS)
        if not tare < dry <= wet:
            raise self.bad("dry", f"the masses must run tare < dry <= wet, but they are {tare:g}, {dry:g} and {wet:g}.")
        found = float(limits.water_content(tare, wet, dry))
        if "w" in self.data and abs(self.number("w", high=5000) - found) > 1:
            raise self.bad("w", f"w is {self.number('w'):g}, but the tin's masses give {number(found)}.")
        return found


def plain_numbers(given: Collection[object]) -> list[float]:
    """Below zero for any cell that is something else."""
    return list(map(_PLAIN_NUMBERS.__getitem__ if _SIMPLE.issuperset(map(type, given)) else _plain_number, given))


def _plain_number(cell: object) -> float:
    value, kind = cells.read_cell(cell)
    return value if kind == cells.NUMBER else -1.0


_PLAIN_NUMBERS, _SIMPLE = cells.Remembered(_plain_number), {str, int, float}


@lru_cache(maxsize=1024)
def sieve_places(names: tuple[Any, ...], blanks: tuple[int, ...], path: str) -> list[tuple[float, int]]:
    """The openings of a stack's sieves that are used, coarsest first, and where each stands. The pan's is 0."""
    bare = {openings.bare_number(str(name)) for name in names}
    metric = any(size and size < 1 for size in bare) and not {40, 200} <= bare
    found: dict[float, int] = {}
    for at, name in (each for each in enumerate(names) if each[0] not in blanks):
        size = 0 if str(name).strip().lower() == "pan" else sieve_size(name, path, metric)
        if found.setdefault(size, at) != at:
            raise BadReading(path, f"the {size:g} mm sieve is given twice.", name)
    return sorted(found.items(), reverse=True)


def amount(cell: Any, path: str, low: float = 0, high: float = 1e9, above: bool = False) -> float:
    """A cell as a number within its range. `above` words the lower end as exclusive."""
    value, kind = cells.read_cell(cell, "%" if high <= 5000 else "g")
    if kind == cells.NUMBER and low <= value <= high:
        return value
    called = getattr(cell, "column", "") or path
    if kind != cells.NUMBER:
        raise BadReading(path, f"{called} must be a number, not {quoted(cell)}.", cell)
    cause = "it cannot be negative" if value < 0 <= low else "it must be above 0" if above and value < low else ""
    raise BadReading(path, f"{called} is {number(value)}: {cause or f'it must be from {low:g} to {high:g}'}.", cell)


def water_content(cell: Any, path: str) -> float:
    return Section(cell, path, "w", *TINS).water_content() if isinstance(cell, dict) else amount(cell, path, 0, 5000)


def sieve_size(name: Any, path: str, metric: bool) -> float:
    """An opening in mm. A bare number that could name a US sieve counts only if the stack is `metric`."""
    size = openings.opening(str(name))
    if size is None and (size := openings.bare_number(str(name))) and not metric and openings.could_be_numbered(size):
        raise BadReading(path, f"the sieve {quoted(name)} is ambiguous. Write No. {size:g} or {size:g} mm.", name)
    if not size:
        raise BadReading(path, f"{quoted(name)} is no sieve. Write it as No. 200, 3/8 in or 0.063 mm.", name)
    return openings.nominal(size)
