"""In a table of readings, which fields hold a hydrometer test or the trials of the limits."""

import numpy as np

from soilwhy.facts.raw_batch import FRACTIONS
from soilwhy.facts.raw_readings import TINS
from soilwhy.lab.limits import water_content
from soilwhy.reading.evidence.candidates import Candidate, holds_numbers, most
from soilwhy.reading.evidence.groups import Groups, once_a_sample
from soilwhy.reading.extraction.bench_rows import HYDROMETER_READING, test_of
from soilwhy.reading.extraction.stacks import HYDROMETER_CONSTANTS
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import FORMS, Table
from soilwhy.reading.view import View


def _best(free: list[Candidate], words: tuple[str, ...]) -> dict[str, Candidate]:
    ranked = sorted(free, key=lambda each: (not each.sure, len(each.meaning.extra), -each.field.values))
    found = {
        word: next((c for c in ranked if c.input == word and (holds_numbers(c) or c.sure)), None) for word in words
    }
    return {word: each for word, each in found.items() if each}


def read_hydrometer(free: list[Candidate], table: Table) -> None:
    """The raw readings are not needed where the laboratory has reduced them in the same rows."""
    found = _best(free, (*HYDROMETER_READING, *HYDROMETER_CONSTANTS, "dry_mass"))
    if not {"minutes", "reading"} <= found.keys():
        return
    if table.has(*FORMS) and len(found["reading"].field.known) >= 0.7 * len(found["reading"].field.texts) > 0:
        return
    table.columns += [each.column() for word, each in found.items() if each.sure or word in ("minutes", "reading")]


def read_trials(view: View, free: list[Candidate], groups: Groups, table: Table, reading: Reading) -> None:
    found, test = _trial_columns(free), _test_column(view, free, reading)
    if not found.keys() & {"w", "wet"} or _has_results_by_row(view, free, groups):
        return  # any blows are those of a penetration test
    if not test and found.keys() & {"blows", "penetration"}:
        if table.has("depth") and len(groups) == view.size and "wet" not in found:
            return
    elif not test:
        if not _are_threads(view, table, reading):
            return
        table.test = "pl"
    if "penetration" not in found:
        found.pop("type", None)
    table.columns += [each.column(word=word) for word, each in found.items() if not table.has(word)]
    table.columns += [test.column(word="test", unit="")] if test else []


def _trial_columns(free: list[Candidate]) -> dict[str, Candidate]:
    found = _best(free, ("blows", "penetration", "w", "type"))
    tins = _tins(free, found.get("w"))
    return {w: each for w, each in found.items() if each.sure or (len(each.meaning.extra) < 3 and w != "type")} | tins


def _test_column(view: View, free: list[Candidate], reading: Reading) -> Candidate | None:
    """The one that says which limit each trial is for."""
    for each in (each for each in free if each.input == "test" or each.field.words > each.field.values):
        if each.chosen or share_of_tests(each, reading) >= 0.5 or (each.input == "test" and not view.size):
            return each
    return None


def _has_results_by_row(view: View, free: list[Candidate], groups: Groups) -> bool:
    results = [each for each in free if each.sure and each.input in ("ll", "pi", *FRACTIONS) and each.field.values]
    return any(len(groups) == view.size or not once_a_sample(each.field, groups) for each in results)


def _are_threads(view: View, table: Table, reading: Reading) -> bool:
    """A few water contents under the plastic limit's name."""
    words = set().union(*(reading.vocabulary.header(text).words for text in view.titles[: 1 + view.turned]))
    return not table.has("sample", *FORMS) and view.size <= 6 and words & {"ll", "pl", "w"} == {"pl"}


def share_of_tests(each: Candidate, reading: Reading) -> float:
    """The share of a field's filled cells that name a limit."""
    texts = [text for text in each.field.texts[:200] if text]
    named = {text: test_of(text, reading.vocabulary) for text in set(texts)}
    is_limit = any(word in ("ll", "pl") for word in named.values())
    return sum(bool(named[text]) for text in texts) / len(texts) if is_limit else 0


def _tins(free: list[Candidate], w: Candidate | None) -> dict[str, Candidate]:
    """'Tin' may be its number, so the masses must be in order, and give the water content if that is stated."""
    pools = [
        [c for c in free if c.input in (word, f"{word}_mass") and (c.field.values or c.field.is_blank)][:4]
        for word in TINS
    ]
    for tins in ((tare, wet, dry) for tare in pools[0] for wet in pools[1] for dry in pools[2]):
        tare, wet, dry = (each.field.numbers for each in tins)
        among = ~np.isnan(tare + wet + dry)
        with np.errstate(all="ignore"):
            off = abs(water_content(tare, wet, dry) - w.field.numbers) > 1 if w else np.zeros(len(tare), bool)
        plain = all(each.chosen or each.field.header == word for word, each in zip(TINS, tins, strict=True))
        fits = (tare < dry) & (dry <= wet) & ~off
        is_one_slip = (among & ~fits).sum() == 1 < fits.sum()
        if plain or is_one_slip or most(fits, among):
            return dict(zip(TINS, tins, strict=True))
    return {}
