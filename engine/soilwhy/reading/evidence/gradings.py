"""Which of the fields that sizes head make up a grading, in which form, and at which sizes."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from soilwhy.facts import checks
from soilwhy.lab import openings
from soilwhy.lab.curve import Curves
from soilwhy.reading.evidence import forms
from soilwhy.reading.evidence.candidates import Candidate, most, one_of
from soilwhy.reading.evidence.families import Family, families_of, size_of
from soilwhy.reading.evidence.numbers import Stack, curves_of, stacks_of, trend_of
from soilwhy.reading.evidence.scales import bare_numbers, lower_size, size_unit, unit_question
from soilwhy.reading.language import series
from soilwhy.reading.language.meanings import GRADING, hints_of
from soilwhy.reading.language.sizes import ABOVE, AT, BELOW, BETWEEN, PAN, Size
from soilwhy.reading.language.units import SIZES
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import Column, Table
from soilwhy.reading.view import View, are_percent
from soilwhy.text import listing, quoted

_BONUS = {"passing": 2.5, "cumulative_percent": 1.5, "retained_percent": 1}
"""The laboratory's own percentages are worth so many more sizes than its masses."""


class _Grading(NamedTuple):
    sizes: dict[Candidate, Size]  # in mm
    unit: series.Unit
    guess: forms.Guess
    stacks: list[Stack]

    @property
    def rank(self) -> tuple[float, ...]:
        filled = sum(not each.field.is_blank for each in self.sizes)
        asks, is_said = bool(self.guess.question or self.unit.rival), any(each.chosen for each in self.sizes)
        fullness = filled + _BONUS.get(self.guess.form, 0)
        return not is_said, not filled, asks, -fullness, -sum(each.sure for each in self.sizes)


def read_grading(view: View, candidates: list[Candidate], table: Table, reading: Reading) -> Curves | None:
    """Adds the best family of sizes to the table, and gives its curves for checking other columns."""
    context = _context(view, candidates, reading)
    weighed = [found for members in families_of(candidates) if (found := _weighed(members, context, reading))]
    if not weighed:
        return None
    best = min(weighed, key=lambda grading: grading.rank)
    sizes, unit, guess, stacks = best
    _ask(best, weighed, table)
    has_values = any(len(stack.sizes) for stack in stacks)
    table.grading = guess.form
    table.borne_out |= guess.borne_out and has_values and len(sizes) > 2
    table.why += filter(None, (unit.why, _why(best)))
    table.warnings |= {"sieve": guess.warning} if guess.warning else {}
    table.columns += [_column(each, size, guess, table, reading) for each, size in sizes.items()]
    if guess.form == "passing" and not any(each.input == "gravel" for each in candidates):
        table.columns += _gravel([other for other in weighed if other is not best], sizes.values(), reading)[:1]
    return curves_of(stacks, guess.form, guess.unit) if has_values else None


def _ask(best: _Grading, weighed: list[_Grading], table: Table) -> None:
    """Of a rival that is as good, of the sizes' unit, and of the form."""
    rivals = [other.sizes for other in weighed if (other.rank, other.guess.form) == (best.rank, best.guess.form)]
    for size in best.sizes.values() if len(rivals) > 1 else ():
        one_of([each for rival in rivals for each in rival if rival[each] == size], str(size), table, needed=True)
    if best.unit.rival:
        table.ask(unit_question(best.unit, next(each.field.header for each in best.sizes if not size_of(each).unit)))
    table.ask(best.guess.question)


def _why(grading: _Grading) -> str:
    headers, guess = [quoted(each.field.header) for each in grading.sizes], grading.guess
    span = listing(headers) if len(headers) < 3 else f"{headers[0]} to {headers[-1]}"
    is_plain = guess.form == "passing" and all(size_of(each).unit for each in grading.sizes)
    return f"under {span}, {guess.why}" if guess.why and not is_plain else ""


def _gravel(others: list[_Grading], passing: Collection[Size], reading: Reading) -> list[Column]:
    """What No. 4 retains often stands beside what passes No. 200."""
    boundary = reading.vocabulary.sizes.gravel
    return [
        each.column("it is what the sieve for gravel retains", "gravel", other.guess.unit)
        for other in others
        for each, size in other.sizes.items()
        if len(other.sizes) == 1 and other.guess.form in ("retained_percent", "cumulative_percent")
        if each.sure and size.value == boundary > max(own.value for own in passing)
    ]


def _context(view: View, candidates: Sequence[Candidate], reading: Reading) -> frozenset[str]:
    """The words that titles, a corner cell, or a row such as 'Volume, Volume, Volume' say of the whole table."""
    texts = [*view.titles[:8], *{each.field.group for each in candidates if each.input == GRADING}]
    for each in candidates[:8]:
        if not each.field.values or each.input == "size":
            texts += [*each.field.lines, *(own if len(own := set(each.field.texts)) <= 2 else ())]
    return frozenset().union(*(hints_of(reading.vocabulary.header(text)) for text in texts))


def _column(each: Candidate, size: Size, guess: forms.Guess, table: Table, reading: Reading) -> Column:
    """A sieve keeps the name that the user or the file gives it."""
    header = each.field.header
    names = [*(name for name, own in reading.mapping.items() if own == header), header]
    name = next((name for name in names if size.kind == AT and openings.opening(name) == size.value), str(size))
    if size_of(each).doubtful and not header[0].isalpha():
        table.remarks.append(
            f"{quoted(header)} is a date, as a spreadsheet makes of a fraction. It is taken as {size}."
        )
    unit = each.meaning.unit if each.meaning.unit not in ("", "%", "g") else guess.unit
    return each.column("", name, "" if each.field.has_percent_signs else unit)


def _weighed(members: Family, context: frozenset[str], reading: Reading) -> _Grading | None:
    hints = frozenset().union(*(each.meaning.hints for each in members))
    hints |= {forms.SIGNS} if are_percent([each.field for each in members]) else set()
    values, written = np.array([each.field.numbers for each in members]).T, list(map(size_of, members))
    telling = [] if all(size.unit for size in written) else stacks_of(bare_numbers(written), values)
    trend = trend_of(telling, hints | (context & {"retained", "cumulative"}))
    unit = size_unit(written, hints & set(SIZES) or context, trend, reading)
    exact = {each: size for each in members if (size := size_of(each).in_mm(unit.name))}
    if not exact:
        return None
    exact = _without_false_pan(exact)
    hints |= _by_signs(exact.values(), hints) | _by_blank_end(exact)
    lower = {each: lower_size(size, exact.values()) for each, size in exact.items()}
    stacks = stacks_of(np.array(list(lower.values())), values[:, list(map(members.index, exact))])
    own = next((each.meaning.unit for each in exact if each.meaning.unit not in ("", "%")), "")
    guess = forms.form_of(stacks, hints, context, own, members[0].field.header, reading)
    if not any(each.chosen for each in exact) and not _is_credible(list(exact), guess, hints, context):
        return None
    if guess.form == "passing":
        exact = {each: size._replace(kind=AT) for each, size in exact.items() if lower[each] and size.kind != ABOVE}
    return _Grading(exact, unit, guess, stacks) if exact else None


def _without_false_pan(sizes: dict[Candidate, Size]) -> dict[Candidate, Size]:
    """A bare 0 may be the corner of a table, above depths. It is no pan if the rest total 100 and spare it nothing."""
    corner = next((each for each in sizes if sizes[each].kind == PAN and size_of(each).kind == AT), None)
    if not corner or corner.chosen or len(sizes) < 3:
        return sizes
    rest = np.nansum([each.field.numbers for each in sizes if each is not corner], axis=0)
    is_spare = most(abs(rest - 100) < 0.1, corner.field.numbers > checks.limit("evidence", "total"))
    return {each: size for each, size in sizes.items() if not (is_spare and each is corner)}


def _by_blank_end(sizes: dict[Candidate, Size]) -> set[str]:
    """Classes have one bound more than they have values. A blank under the finest puts each under its upper one."""
    finest, *others = sorted(sizes, key=lambda each: sizes[each].value)
    is_bound = finest.field.is_blank and sizes[finest].kind == AT and not any(each.field.is_blank for each in others)
    return {"upper"} if is_bound and len(sizes) >= series.LASER_CLASSES else set()


def _by_signs(sizes: Collection[Size], hints: frozenset[str]) -> set[str]:
    """'<2 mm' is what passes, and '>2 mm' what is retained. Together they are two classes."""
    kinds = {size.kind for size in sizes}
    if BETWEEN in kinds or (kinds == {BELOW, ABOVE} and len({size.value for size in sizes}) == 1):
        return {forms.RANGES}
    if hints & {"passing", "retained"} or len(kinds) > 1:
        return set()
    return {"passing"} if kinds == {BELOW} else {"retained", forms.ABOVE} if kinds == {ABOVE} else set()


def _is_credible(members: Family, guess: forms.Guess, hints: frozenset[str], context: frozenset[str]) -> bool:
    """Headers that are not plainly sizes need numbers that bear them out."""
    sizes = [each for each in members if size_of(each).kind != PAN]
    bare = [size_of(each).value for each in sizes if not size_of(each).unit and size_of(each).kind == AT]
    worded = bool((hints | context) & {"passing", "retained", "sieve", "size", *SIZES}) or len(bare) < len(members)
    if len(bare) == len(members) and "passing" not in hints and series.are_percentiles(bare):
        return False
    if len(bare) > 1 and not worded and not series.is_series(sorted(bare), True, True):
        return False
    if not _masses_fit(members, guess, hints, context):
        return False
    is_plain = len(sizes) == 1 or (all(each.sure for each in sizes) and (worded or series.on_sieves(bare)))
    return guess.borne_out or (is_plain and forms.RANGES not in hints) or (bool(guess.question) and len(sizes) > 5)


def _masses_fit(members: Family, guess: forms.Guess, hints: frozenset[str], context: frozenset[str]) -> bool:
    """One mass, or masses that pass, give no curve. Nor do numbers under odd headers that nothing calls masses."""
    is_weighed = "mass" in hints and not hints & {"%", forms.SIGNS}
    if ("mass" in guess.form and len(members) < 2) or (is_weighed and guess.form == "passing"):
        return False
    sure = all(each.sure or not size_of(each).unit for each in members if size_of(each).kind != PAN)
    return guess.form != "retained_mass" or "mass" in hints | context or sure
