"""A batch that has been run against a specification, as records and as columns."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Literal

import numpy as np

from soilwhy.arrays import Floats
from soilwhy.facts.notes import ASSUMPTION, ERROR, WARNING
from soilwhy.inference.outcome import Outcome
from soilwhy.packs.model import Pack
from soilwhy.packs.source import knowledge
from soilwhy.results import flat, recorder
from soilwhy.results.classifier import Classified, Grouping
from soilwhy.results.clauses import ClauseColumn, clauses_of, verdict_of
from soilwhy.results.needs import needs, next_tests
from soilwhy.results.notices import notice_of
from soilwhy.results.record import FORMAT, Conformance


def verdict(outcome: Outcome) -> Literal["meets", "fails", "undecided", "invalid"]:
    return "invalid" if outcome.status == "invalid" else verdict_of(outcome)


def named(pack: Pack, wanted: str, outcome: Outcome) -> list[str]:
    """The clauses that have a verdict."""
    parts = zip(clauses_of(pack), outcome.parts, strict=False)
    return [clause.name for clause, part in parts if verdict_of(part) == wanted]


def decision_rule(pack: Pack) -> str:
    told = knowledge("phrases.yaml")["decision_rule"]
    is_rounded = pack.specification and pack.specification.is_rounded
    return f"{told['rounded' if is_rounded else 'absolute']} {told['always']}"


def columns_of(done: Classified) -> list[ClauseColumn]:
    with np.errstate(all="ignore"):
        return [ClauseColumn(done, position) for position in range(len(clauses_of(done.pack)))]


def conformances(done: Classified) -> Iterator[Conformance]:
    """One for each row."""
    pack, batch, columns, rule = done.pack, done.checked.batch, columns_of(done), decision_rule(done.pack)
    notes, origins = done.notes_by_row(ERROR, WARNING, ASSUMPTION), recorder.origins(batch)
    for row in range(done.size):
        outcome, inputs, own = done.outcome(row), done.checked.inputs_of(row), notes.get(row, [])
        with np.errstate(all="ignore"):
            clauses = [column.record(row) for column in columns if outcome.parts]
        yield {
            "format": FORMAT,
            "sample": done.sample(row),
            "hole": batch.label("hole", row),
            "depth": batch.depth(row),
            "spec": pack.id,
            "verdict": verdict(outcome),
            "clauses": clauses,
            "needs": list(needs(done.domain, outcome.wanted)),
            "next_tests": next_tests(done.domain, outcome),
            "not_checked": list(pack.specification.not_checked if pack.specification else ()),
            "decision_rule": rule,
            "pack": recorder.stamp(pack),
            "options": recorder.options(done),
            "inputs": inputs,
            "origins": origins(inputs, row),
            "curve": recorder.curve(done, row),
            "warnings": [notice_of(done.facts, note, row) for note in own if note.severity != ERROR],
            "errors": [notice_of(done.facts, note, row) for note in own if note.severity == ERROR],
        }


def answers(done: Classified) -> dict[str, Grouping]:
    return {
        "verdict": flat.of_outcomes(done, verdict),
        "failed": flat.of_outcomes(done, partial(named, done.pack, "fails")),
        "undecided": flat.of_outcomes(done, partial(named, done.pack, "undecided")),
        "needs": flat.of_outcomes(done, lambda outcome: list(needs(done.domain, outcome.wanted))),
    }


def values(done: Classified) -> dict[str, Floats]:
    """What was measured, for each clause that has one value. Specifications that test one sieve share its column."""
    return {_header(column): column.value for column in columns_of(done) if column.clause.value}


def _header(column: ClauseColumn) -> str:
    clause = column.clause
    return f"passing {clause.sieve:g} mm" if clause.sieve else f"{clause.name} value"


def table(results: Sequence[Classified], keep: bool = False) -> flat.Columns:
    """A row for each sample and specification."""
    measured, parts = list(map(values, results)), []
    for done, own in zip(results, measured, strict=True):
        others = done.pack.specification.not_checked if done.pack.specification else ()
        middle: flat.Columns = {
            "spec": flat.constant(done, done.pack.id),
            **answers(done),
            "next_tests": flat.of_outcomes(done, partial(next_tests, done.domain)),
            **{key: own.get(key, np.full(done.size, np.nan)) for each in measured for key in each},
            "not_checked": flat.constant(done, list(others)),
        }
        parts.append(flat.framed(done, middle, keep))
    return flat.interleaved(parts)


class Tally:
    """How many samples had each verdict: by specification, and by specification and clause."""

    def __init__(self) -> None:
        self.verdicts: dict[Pack, Counter[str]] = {}
        self.clauses: dict[tuple[Pack, str], Counter[str]] = {}

    def add(self, done: Classified) -> None:
        counts = np.bincount(done.index, minlength=len(done.outcomes)).tolist()
        for outcome, count in zip(done.outcomes, counts, strict=True):
            self.verdicts.setdefault(done.pack, Counter())[verdict(outcome)] += count
            for clause, part in zip(clauses_of(done.pack), outcome.parts, strict=False):
                self.clauses.setdefault((done.pack, clause.name), Counter())[verdict_of(part)] += count

    @property
    def all_meet(self) -> bool:
        return all(counts["meets"] == counts.total() for counts in self.verdicts.values())
