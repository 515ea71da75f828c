"""Writes a grading of any form as the sieve section of a lab sheet, which the preprocessor reduces."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from soilwhy.facts import cells, checks
from soilwhy.facts.notes import ERROR, WARNING
from soilwhy.facts.sieve_analysis import blank_mass
from soilwhy.lab.openings import metric_name, nominal, opening
from soilwhy.reading.evidence.numbers import NO_PAN_BELOW, Stack
from soilwhy.reading.extraction.entries import Entry
from soilwhy.reading.language.sizes import ABOVE, AT, BELOW, BETWEEN, PAN, Size
from soilwhy.text import listing, number, quoted
from soilwhy.yamltext import Text, on_line

HYDROMETER_CONSTANTS = ("type", "air_dry_mass", "hygroscopic_moisture", "split_on", "zero_correction", "meniscus")
_LOOSE = ("dry_mass", "washed", *HYDROMETER_CONSTANTS)
_TO_PLACE = {*_LOOSE, "hydrometer"}
_BLANKS = object()
"""Until `finish`, the key of a sieve section under which stand the sieves whose mass is empty."""
REDUCED_TO = 0.005
"""mm. A curve that goes so far holds the hydrometer test as the laboratory has reduced it."""
_KEYS = ("passing", "retained", "cumulative")


@dataclass(frozen=True, eq=False)
class Sieve:
    """One stands for all cells of the same text, so that each stack is worked out once."""

    size: Size | None  # in mm; None if the name is no size
    name: str  # as it was written
    column: str = ""  # the header above that name, if it stands in a cell


class Points(NamedTuple):
    sieves: list[Sieve]
    values: list[str | None]  # an empty cell is "" and says nothing; a dash is None, and says that no sieve was used
    lines: list[int]

    def extend(self, more: "Points") -> None:
        self.sieves.extend(more.sieves)
        self.values.extend(more.values)
        self.lines.extend(more.lines)


def add_grading(entry: Entry, form: str, points: Points, headers: Sequence[str]) -> None:
    """Writes the points, in that form, as the entry's sieve section. What an error may blame keeps its place."""
    sieves, texts, lines = points
    places, names, is_regular = _names(form, tuple(sieves), tuple(map(bool, texts)))
    given = [texts[at] if _SHARES[texts[at]] else on_line(texts[at], lines[at], headers[at]) for at in places]
    if not given or (form != "passing" and all(value == "0" for value in given)):
        return  # a form that was not filled in
    if not is_regular:
        names = [on_line(name, lines[at], sieves[at].column) for at, name in zip(places, names, strict=True)]
    named: Iterable[tuple[Any, Any]] = zip(names, given, strict=True)
    named = _on_next_size(named, entry.line) if form == "class_percent" else named
    values = dict(named) if is_regular else _once_each(entry, form, named)
    if form.startswith("retained"):
        _complete(entry, form, values, points)
    section = entry.data.setdefault("sieve", {})
    section["retained" if form == "class_percent" else form.partition("_")[0]] = values
    if "percent" in form:
        section["percent"] = True


def _is_share(text: str) -> bool:
    value, kind = cells.read_cell(text)
    return kind == cells.NUMBER and 0 <= value <= 100


_SHARES = cells.Remembered(_is_share)


@lru_cache(maxsize=1024)
def _names(form: str, sieves: tuple[Sieve, ...], filled: tuple[bool, ...]) -> tuple[list[int], list[str], bool]:
    """Where the values to use stand; their sieves; and whether those are all different and real ones."""
    kept = [at for at, sieve in enumerate(sieves) if not _is_subtotal(sieve.size, sieves)]
    finest = min((size.value for at in kept if (size := sieves[at].size) and size.kind not in (PAN, BELOW)), default=0)
    if all((size := sieves[at].size) and size.kind == PAN for at in kept if filled[at]):
        return [], [], True
    places = [at for at in kept if filled[at]]
    names = [_name(sieves[at], form, finest) for at in places]
    sizes = {-1 if name == "pan" else nominal(opening(name) or 0) for name in names}
    return places, names, 0 not in sizes and len(sizes) == len(names)


def _on_next_size(named: Iterable[tuple[Any, Any]], line: int) -> list[tuple[Any, Any]]:
    """A class that is headed by its upper size lies on the next one down."""
    names, values = zip(*sorted(named, key=lambda pair: -(opening(pair[0]) or 0)), strict=True)
    return list(zip([*names, on_line("pan", line)], [on_line(0, line), *values], strict=True))


def _once_each(entry: Entry, form: str, named: Iterable[tuple[Text, Any]]) -> dict[Text, Any]:
    values: dict[Text, Any] = {}
    for name, value in named:
        if name in values and not (form == "passing" and values[name] == value):
            told = f"the sieve {quoted(name)} stands twice in one sample. Name repeated tests apart."
            entry.note(ERROR, "repeated-input", told, name.line)
        elif name:
            values.setdefault(name, value)
    return values


def _is_subtotal(size: Size | None, sieves: Sequence[Sieve]) -> bool:
    """A class that holds other classes, as 'Total sand' does."""
    if not size or size.kind != BETWEEN:
        return False
    inner = (sieve.size for sieve in sieves if sieve.size and sieve.size.kind == BETWEEN and sieve.size != size)
    return sum(size.value <= each.value and each.other <= size.other for each in inner) > 1


def _name(sieve: Sieve, form: str, finest: float) -> str:
    """The sieve that a value belongs to, or nothing if it has none."""
    if (size := sieve.size) is None:
        return sieve.name
    if size.kind == PAN or (
        size.kind == BELOW and size.value <= finest * 1.03 and (form != "passing" or size.value >= finest)
    ):
        return "pan" * (form not in ("passing", "class_percent"))
    if size.kind == BELOW and form.startswith("retained"):
        return "pan"
    if size.kind == ABOVE and form in ("passing", "class_percent"):
        return ""
    value = size.other if size.kind == BETWEEN and form in ("passing", "class_percent") else size.value
    return sieve.name if size.kind == AT and opening(sieve.name) == value else metric_name(value)


def _complete(entry: Entry, form: str, values: dict[Text, Any], points: Points) -> None:
    """Classes must be all there, and nothing is coarser than the top one. A sieve may have been left out."""
    sized = [
        (sieve.size, sieve.name, value, line)
        for sieve, value, line in zip(*points, strict=True)
        if sieve.size and not _is_subtotal(sieve.size, points.sieves)
    ]
    total = sum(cells.read_cell(value)[0] for value in values.values())
    closes = abs(total - 100) <= checks.limit("evidence", "total")
    if top := max((size.other for size, _, _, _ in sized if size.kind == BETWEEN), default=0):
        if form == "retained_percent" and total < 100 and not closes:
            _refuse_classes(entry, total, [name for _, name, value, _ in sized if not value])
        if not any((opening(name) or 0) >= top * 0.97 for name in values):
            values[on_line(metric_name(top), entry.line)] = on_line(0, entry.line)
    elif not (form == "retained_percent" and closes) and (blanks := _blanks(sized, "pan" in values)):
        entry.data.setdefault("sieve", {})[_BLANKS] = blanks


def _refuse_classes(entry: Entry, total: float, empty: list[str]) -> None:
    cause = f" There is no value for {listing(map(quoted, empty[:5]))}." if empty else ""
    entry.note(ERROR, "fractions-contradict", f"the size classes total {number(total)} %, not 100 %.{cause}")


def _blanks(sized: list[tuple[Size, str, str | None, int]], has_pan: bool) -> list[Text]:
    """The sieves whose cells are empty, between those that have a value."""
    given = [size.value for size, _, value, _ in sized if value]
    finest, coarsest = 0 if has_pan else min(given, default=0), max(given, default=0)
    return [on_line(name, line) for size, name, value, line in sized if value == "" and finest < size.value < coarsest]


def stack_of(section: dict[str, Any]) -> tuple[str, Stack]:
    """A sieve section's form and numbers."""
    key = next((key for key in _KEYS if isinstance(section.get(key), dict)), "")
    pairs = [(nominal(opening(name) or 0), cells.read_cell(value)[0]) for name, value in section.get(key, {}).items()]
    form = key if key == "passing" else f"{key}_{'percent' if section.get('percent') else 'mass'}"
    return form, Stack.of(*np.array(pairs, float).reshape(-1, 2).T)


def finish(entry: Entry, washed: bool) -> Entry:
    """Puts the specimen's mass and the like, which may stand anywhere, with the test that they belong to."""
    data = entry.data
    if data.keys().isdisjoint(_TO_PLACE) and list(_section(data, "sieve")) == ["passing"]:
        return entry
    loose = {word: data.pop(word) for word in _LOOSE if word in data}
    sieve, hydrometer = _section(data, "sieve"), _section(data, "hydrometer")
    blanks = sieve.pop(_BLANKS, [])
    if "readings" in hydrometer and "passing" in sieve and stack_of(sieve)[1].sizes.min(initial=1) <= REDUCED_TO:
        del data["hydrometer"]
        entry.origins.pop("hydrometer", None)
    weighed = ("retained" in sieve or "cumulative" in sieve) and not sieve.get("percent")
    for word, value in loose.items():
        entry.origins.pop(word, None)
        if weighed and word in ("dry_mass", "washed"):
            sieve.setdefault(word, value)
        elif "readings" in hydrometer and word != "washed":
            hydrometer.setdefault(word, value)
    _finish_masses(sieve, weighed, washed, entry.line)
    if sieve == {}:
        data.pop("sieve", None)
    if blanks:
        _warn_of_blanks(entry, sieve, blanks)
    return entry


def _section(data: dict[str, Any], word: str) -> dict[Any, Any]:
    return section if isinstance(section := data.get(word), dict) else {}


def _finish_masses(sieve: dict[str, Any], weighed: bool, washed: bool, line: int) -> None:
    if not weighed:
        for word in ("dry_mass", "washed"):
            sieve.pop(word, None)
    elif "dry_mass" in sieve and washed:
        sieve.setdefault("washed", on_line("yes", line))
    elif "dry_mass" not in sieve and "retained" in sieve and stack_of(sieve)[1].sizes.min(initial=1) <= NO_PAN_BELOW:
        sieve["retained"].setdefault("pan", on_line(0, line))


def _warn_of_blanks(entry: Entry, sieve: dict[str, Any], blanks: list[Text]) -> None:
    """Unless the other masses add up to the specimen's."""
    recovered, mass = stack_of(sieve)[1].total, cells.read_cell(sieve.get("dry_mass"))[0]
    if not abs(recovered - mass) <= 0.01 * mass:
        entry.note(WARNING, "blank-mass", blank_mass(blanks), blanks[0].line)
