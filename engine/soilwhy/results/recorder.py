"""Makes the records of a classified batch."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from soilwhy.facts.derivations import Deriver
from soilwhy.facts.notes import ASSUMPTION, ERROR, METHOD, WARNING
from soilwhy.facts.raw_batch import RawBatch
from soilwhy.packs.model import Pack
from soilwhy.packs.phrases import frame_of
from soilwhy.results import trace
from soilwhy.results.classifier import Classified
from soilwhy.results.close_calls import close_calls_by_row, margins_by_row
from soilwhy.results.findings import Advisor, findings_of
from soilwhy.results.needs import needs, next_tests, passed_over
from soilwhy.results.notices import notice_of, text_of
from soilwhy.results.prospects import settled, ways, would_take
from soilwhy.results.record import FORMAT, Inputs, PackStamp, Place, Record, RunOptions, Step
from soilwhy.text import tidy


def records(results: Sequence[Classified], margins: bool = True) -> Iterator[Record]:
    """One record a sample and pack, in input order."""
    with np.errstate(all="ignore"):
        recorders = [Recorder(done, margins) for done in results]
    for row in range(results[0].size if results else 0):
        for recorder in recorders:
            yield recorder.record(row)


def stamp(pack: Pack) -> PackStamp:
    return {"title": pack.title, "version": pack.version, "provenance": pack.provenance, "digest": pack.digest}


def options(done: Classified) -> RunOptions:
    return {
        "standard": done.reference,
        "fractions": done.classifier.scale.reference,
        "interpolation": "pchip" if done.classifier.interpolation == "pchip" else "linear",
    }


def curve(done: Classified, row: int) -> list[list[float]]:
    return [[tidy(size), tidy(passing)] for size, passing in done.facts.grading.of_row(row)] if done.valid[row] else []


def origins(batch: RawBatch) -> Callable[[Inputs, int], dict[str, Place]]:
    """What gives the places of a row's inputs."""
    places = {word: [each and _place(batch.file, *each) for each in own] for word, own in batch.origins.items()}
    return lambda inputs, row: {
        word: at for word, own in places.items() if (word in inputs or word == "sample") and (at := own[row])
    }


def _place(usual: str, file: str, sheet: str, row: int | None, column: str, cell: str) -> Place:
    return {
        "file": file or usual or None,
        "sheet": sheet or None,
        "row": row or None,
        "column": column or None,
        "cell": cell or None,
    }


class Recorder:
    def __init__(self, done: Classified, margins: bool = True) -> None:
        self.done = done
        self.notes = done.notes_by_row(ERROR, WARNING, ASSUMPTION, METHOD)
        self.close_calls = close_calls_by_row(done)
        self.margins = margins_by_row(done) if margins else {}
        self.phrases, knowledge = frame_of(done.pack), done.classifier.knowledge
        self.advisor = Advisor(done, knowledge) if knowledge else None
        self.tracer, self.stamp, self.options = trace.tracer_of(done), stamp(done.pack), options(done)
        self.deriver = Deriver(done.facts, self.tracer.listed)
        self.origins = origins(done.checked.batch)
        self.has_findings = any(decision.topic for decision in done.pack.decisions.values())

    def record(self, row: int) -> Record:
        with np.errstate(all="ignore"):
            return self._record(row)

    def _record(self, row: int) -> Record:
        done, pack, outcome = self.done, self.done.pack, self.done.outcome(row)
        valid, holds, notes = bool(done.valid[row]), self.tracer.holds(outcome.state, row), self.notes.get(row, [])
        facts = self.deriver.known(row) if valid else {}
        warnings = [notice_of(done.facts, note, row) for note in notes if note.severity in (WARNING, ASSUMPTION)]
        if valid and (conflict := done.facts.phases.conflicts.get(row)):
            warnings.append({"code": "phases-contradict", "message": f"No phase relations are derived: {conflict}"})
        inputs, each = done.checked.inputs_of(row), would_take(pack, outcome, holds)
        findings = findings_of(self.tracer, outcome.state, row) if self.has_findings else []
        if self.advisor and outcome.status != "invalid":
            findings += self.advisor.findings(row)
        found: Record = {
            "format": FORMAT,
            "sample": done.sample(row),
            "hole": done.checked.batch.label("hole", row),
            "depth": done.checked.batch.depth(row),
            "standard": pack.id,
            "pack": self.stamp.copy(),
            "options": self.options.copy(),
            "status": outcome.status,
            "symbol": outcome.symbol,
            "name": outcome.name,
            "candidates": list(outcome.candidates),
            "settled": settled(self.tracer, outcome, done.measured.values[done.measured.index[row]], row),
            "ways": ways(pack, outcome, holds, each) if each else [],
            "would_take": each,
            "needs": list(needs(done.domain, outcome.wanted)),
            "next_tests": next_tests(done.domain, outcome) if outcome.wanted else [],
            "close_calls": self.close_calls.get(row, []),
            "passed_over": passed_over(done.checked.batch, needs(done.domain, outcome.wanted)),
            "inputs": inputs,
            "origins": self.origins(inputs, row),
            "facts": facts,
            "curve": curve(done, row),
            "derivations": self.deriver.derivations(row, facts) if valid else {},
            "trace": self._trace(row),
            "path": done.paths.values[done.paths.index[row]].name,
            "findings": findings,
            "warnings": warnings,
            "errors": [notice_of(done.facts, note, row) for note in notes if note.severity == ERROR],
        }
        if self.phrases:
            found["phrases"] = dict(self.phrases)
        return found

    def _trace(self, row: int) -> list[Step]:
        done, outcome = self.done, self.done.outcome(row)
        notes = {note.code: note for note in self.notes.get(row, ()) if note.severity in (ASSUMPTION, METHOD)}
        steps = [
            trace.preprocessor_step(
                done.pack, f"{note.severity}.{code}", text_of(done.facts, note, row), note.severity == METHOD
            )
            for code, note in sorted(notes.items())
        ]
        margins, searched = self.margins.get(row, {}), outcome.prospects is not None
        return steps + [self.tracer.step(rule, outcome.state, row, searched, margins) for rule in outcome.fired]
