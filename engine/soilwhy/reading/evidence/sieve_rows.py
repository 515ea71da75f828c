"""In a table of readings, which fields hold the grading, and in which forms."""

import itertools

import numpy as np

from soilwhy.arrays import Floats
from soilwhy.reading.evidence.candidates import Candidate, holds_numbers, most, one_of
from soilwhy.reading.evidence.forms import RANGES, SIGNS, Guess, form_of
from soilwhy.reading.evidence.groups import Groups
from soilwhy.reading.evidence.numbers import Stack, follows, fullest, trend_of
from soilwhy.reading.evidence.scales import bare_numbers, lower_size, size_unit, unit_question
from soilwhy.reading.evidence.size_columns import sieve_names, written_sizes
from soilwhy.reading.language import series
from soilwhy.reading.language.meanings import GRADING, hints_of
from soilwhy.reading.language.sizes import BETWEEN, PAN
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import FORMS, Table
from soilwhy.reading.view import View, are_percent
from soilwhy.text import quoted

_WORDS = {"passing", "retained", "cumulative"}
_WITH_SOIL = {"plus", "name", "sample", "retained"}
_EMPTY = "sieve_mass"
_UNFOLLOWED = (
    "The percent passing does not follow from the masses beside it. It is used as given; unless the specimen was "
    "split, check that each stands beside its own sieve."
)


def read_sieving(
    view: View, free: list[Candidate], sizes: list[Candidate], groups: Groups, table: Table, reading: Reading
) -> None:
    size, names = sizes[0], sieve_names(sizes, free, reading)
    others = [each for each in free if each not in sizes]
    empty, full = _weighings(others)
    values = _value_columns([each for each in others if each is not full], table)
    if empty and full and not any(each.sure and each.meaning.hints & _WORDS for each in values):
        values, table.borne_out = [], True
        table.columns += [
            empty.column(word=_EMPTY),
            full.column("less the empty sieve", "retained_mass", empty.meaning.unit),
        ]
        _add_sizes(size, names, _unit(size, [], groups, frozenset(), reading), table)
    if not any(each.field.values or not view.size for each in values):
        return
    is_given = np.any([each.field.numbers > 0 for each in values], axis=0).tolist()
    groups = [groups[at] for at in fullest([sum(map(is_given.__getitem__, group)) for group in groups])]
    titles = frozenset().union(*(hints_of(reading.vocabulary.header(text)) for text in view.titles[:3]))
    unit = _unit(size, values, groups, titles, reading)
    places, are_ranges = _places(size, names, unit.name, reading)
    stacks = {each: _stacks(places, each, groups) for each in values}
    guesses = {each: _guess(each, stacks[each], size, are_ranges, titles, reading) for each in values}
    guesses = {each: own for each, own in guesses.items() if each.chosen or not _is_constant(stacks[each], own)}
    good = _credible(guesses, view.size)
    if good and (table.has("sample") or not _are_samples(good, guesses)):
        _add_sizes(size, names, unit, table)
        forms = _one_of_each_form(good, guesses, table)
        _check_against_masses({form: stacks[each] for form, each in forms.items()}, table)
        if "retained_mass" in forms:
            _read_empty_sieves(others, forms["retained_mass"], len(forms) == 1 and not full, table)


def _guess(
    each: Candidate, stacks: list[Stack], size: Candidate, are_ranges: bool, titles: frozenset[str], reading: Reading
) -> Guess:
    hints = each.meaning.hints | (size.meaning.hints & {"lower", "upper"})
    hints |= {SIGNS} if are_percent([each.field]) else set()
    hints |= {RANGES} if are_ranges and not hints & {"passing", "cumulative"} else set()
    return form_of(stacks, hints, titles, each.meaning.unit.strip("%"), each.field.header, reading)


def _check_against_masses(stacks: dict[str, list[Stack]], table: Table) -> None:
    pairs = zip(stacks.get("passing", ()), stacks.get("retained_mass", ()), strict=False)
    judged = [follows(*pair) for pair in pairs if min(len(stack.sizes) for stack in pair) > 3]
    table.warnings |= {"sieve": _UNFOLLOWED} if 2 * sum(judged) < len(judged) else {}


def _add_sizes(size: Candidate, names: Candidate | None, unit: series.Unit, table: Table) -> None:
    if unit.rival:
        table.ask(unit_question(unit, next(filter(None, size.field.texts))))
    table.size_unit, table.why = unit.name, [*table.why, *filter(None, [unit.why])]
    table.columns += [size.column(word="size", unit=""), *([names.column(word="sieve", unit="")] if names else [])]


def _is_empty_sieve(each: Candidate) -> bool:
    return {"sieve", "mass"} <= hints_of(each.header) and not each.header.words & _WITH_SOIL


def _outweighs(full: Candidate, empty: Candidate) -> bool:
    gain = full.field.numbers - empty.field.numbers
    return most((gain >= 0) & (empty.field.numbers > 0), gain == gain)


def _weighings(free: list[Candidate]) -> tuple[Candidate | None, Candidate | None]:
    """Each sieve may be weighed empty, and again with its soil."""
    masses = [each for each in free if {"sieve", "mass"} <= hints_of(each.header) and each.field.values]
    for empty, full in itertools.permutations(masses[:4], 2):
        if _is_empty_sieve(empty) and not _is_empty_sieve(full) and _outweighs(full, empty):
            return empty, full
    return None, None


def _read_empty_sieves(free: list[Candidate], masses: Candidate, decides: bool, table: Table) -> None:
    """Masses that all outweigh their sieves may include them, or be those of a large specimen."""
    free = [each for each in free if each is not masses]
    lighter = [each for each in free if decides and _is_empty_sieve(each) and _outweighs(masses, each)]
    said = [each for each in free if each.chosen and each.input == _EMPTY]
    if named := said or [each for each in lighter if each.field.header == _EMPTY]:
        table.columns.append(named[0].column("the masses beside it include it", _EMPTY))
    elif lighter and not masses.header.words & {"name", "sample"}:  # 'soil retained' says which
        header = lighter[0].field.header
        table.ask(
            f"the masses under {quoted(masses.field.header)} are no less than those under {quoted(header)}, so they "
            f"may include the empty sieves. If they do, give --map {quoted(f'{_EMPTY}={header}')}. If they are of the "
            f"soil alone, give --map {quoted(f'ignore={header}')}."
        )


def _value_columns(free: list[Candidate], table: Table) -> list[Candidate]:
    """Beside names and sizes, the only other column of numbers needs no known header."""
    known = [each for each in free if each.input in (GRADING, "value") and not each.meaning.size]
    own_mass = [
        each for each in known if not each.sure and each.meaning.hints & {"sieve", "mass", *_WORDS} == {"sieve", "mass"}
    ]
    found = [each for each in known if holds_numbers(each) and each not in own_mass]
    unknown = [each for each in free if not each.input and each.field.values and len(set(each.field.texts)) > 3]
    return found or (unknown if len(unknown) == 1 and table.has("sample") else [])


def _stacks(sizes: Floats, each: Candidate, groups: Groups) -> list[Stack]:
    return [Stack.of(sizes[group], each.field.numbers[group]) for group in groups]


def _unit(
    size: Candidate, values: list[Candidate], groups: Groups, titles: frozenset[str], reading: Reading
) -> series.Unit:
    written = written_sizes(size.field, reading)
    bare = bare_numbers(map(written.get, size.field.texts))
    trend = next(filter(None, (trend_of(_stacks(bare, each, groups), each.meaning.hints) for each in values)), 0)
    unit = size_unit(written.values(), frozenset([size.meaning.unit]) if size.meaning.unit else titles, trend, reading)
    is_sieved = unit.rival == "µm" and "sieve" in size.meaning.hints  # no sieve has openings of a few µm
    return series.Unit("mm") if is_sieved else unit


def _places(size: Candidate, names: Candidate | None, unit: str, reading: Reading) -> tuple[Floats, bool]:
    """Each row's lower size in mm, and whether the sizes are ranges."""
    exact = {text: found for text, each in written_sizes(size.field, reading).items() if (found := each.in_mm(unit))}
    lower = {text: lower_size(each, exact.values()) for text, each in exact.items()}
    places = np.array([lower.get(text, np.nan) for text in size.field.texts])
    if names:
        pans = [text for text, each in written_sizes(names.field, reading).items() if each.kind == PAN]
        places[[row for row, text in enumerate(names.field.texts) if text in pans]] = 0
    return places, any(each.kind == BETWEEN for each in exact.values())


def _is_constant(stacks: list[Stack], guess: Guess) -> bool:
    """What is the same on each of a sample's sizes is a result of that sample, and no share of a size."""
    several = [stack.values for stack in stacks if len(stack.values) > 1 and stack.values.any()]
    level = np.array([not np.ptp(values) for values in several], bool)
    return guess.form != "passing" and len(several) > 2 and most(level, level | True)


def _credible(guesses: dict[Candidate, Guess], rows: int) -> list[Candidate]:
    """The user's choice; or else columns that say their form and bear it out; or else what can be made of the rest."""
    if chosen := [each for each in guesses if each.chosen]:
        return chosen
    worded = [each for each in guesses if each.meaning.hints & _WORDS]
    if any(each.sure and guesses[each].borne_out for each in worded):
        good = [each for each in worded if guesses[each].borne_out or (each.sure and not len(each.field.known))]
    else:
        good = [each for each, guess in guesses.items() if (each in worded and each.sure) or guess.borne_out]
    if not good and len(guesses) == 1 and rows > 3:
        good = [each for each in guesses if each.meaning.hints & {"mass", "%", "value"}]
    return [each for each in good if not guesses[each].question] or good[:1]


def _are_samples(good: list[Candidate], guesses: dict[Candidate, Guess]) -> bool:
    """Whether columns of one form are told apart by names, or not at all, and so are samples side by side."""
    own = [each for each in good if guesses[each].form == guesses[good[0]].form]
    names = {(each.meaning.extra, each.field.group) for each in own if not each.sure or each.field.group}
    return len(names) > 1 or len({each.field.lines for each in own}) < len(own)


def _one_of_each_form(good: list[Candidate], guesses: dict[Candidate, Guess], table: Table) -> dict[str, Candidate]:
    chosen: dict[str, Candidate] = {}
    for form in FORMS:
        rivals = [each for each in good if guesses[each].form == form]
        rivals = [each for each in rivals if each.sure] or rivals
        rivals = [each for each in rivals if not guesses[each].unit] or rivals
        rivals = [each for each in rivals if "total" in each.meaning.hints] or rivals  # 'adjusted % finer'
        if best := one_of(rivals, form, table, needed=not chosen):
            guess = guesses[best]
            table.columns.append(best.column(guess.why, form, guess.unit))
            table.ask(guess.question)
            table.borne_out |= guess.borne_out and len(best.field.known) > 2
            table.warnings |= {"sieve": guess.warning} if guess.warning and not chosen else {}
            chosen[form] = best
    return chosen
