"""What the knowledge base infers about a sample. It reads the class, and never changes it."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from soilwhy.arrays import Rows, Values
from soilwhy.facts.pack_facts import PackFacts
from soilwhy.inference.blame import blamed
from soilwhy.inference.outcome import Outcome
from soilwhy.inference.table import Table
from soilwhy.inference.tree import each_decision
from soilwhy.inference.values import Columns
from soilwhy.inference.verdicts import Fault, State, Verdict
from soilwhy.packs.build import load_pack
from soilwhy.packs.model import Pack
from soilwhy.packs.source import FINDINGS
from soilwhy.results.classifier import Classified, domain_for
from soilwhy.results.record import Finding
from soilwhy.results.trace import Tracer

GROUP = "uscs_group"
"""The input through which the knowledge base learns a sample's USCS group."""
CONCLUSION = "class_"
"""Starts an input that takes what a decision of the standard in use concluded, if that is among its choices."""


def findings_of(tracer: Tracer, state: State, row: int, searched: bool = True) -> list[Finding]:
    """The reasons of those decisions that have a topic."""
    decisions = tracer.pack.decisions
    return [
        {
            "topic": topic,
            "text": tracer.because(rule, state, row, searched),
            "rule": rule.id,
            "source": rule.source,
            "label": tracer.worded(rule.label, state, row),
            "pack": rule.pack,
            "conditions": tracer.conditions(rule, state, row),
        }
        for name, (_, _, rule) in state.items()
        if rule and rule.because and (topic := decisions[name].topic)
    ]


def _concluded(decision: str, outcome: Outcome) -> str | None:
    return outcome.state[decision].value if decision in outcome.state else None


def _coded(pack: Pack, word: str, done: Classified, value: Callable[[Outcome], str | None]) -> Values:
    choices = {choice: position for position, choice in enumerate(pack.inputs[word].choices)}
    return np.array([choices.get(value(outcome) or "", np.nan) for outcome in done.outcomes])[done.index]


class Advisor:
    def __init__(self, done: Classified, knowledge: Pack) -> None:
        self.done, classifier = done, done.classifier
        knowledge = load_pack(done.pack.findings) if done.pack.findings and knowledge.id == FINDINGS else knowledge
        self.domain = domain_for(knowledge, classifier.scale.sizes)
        pack, uscs = self.domain.pack, load_pack("uscs")
        groups = done if done.pack.digest == uscs.digest else Classified(done.checked, uscs, classifier)
        taken = {GROUP: _coded(pack, GROUP, groups, lambda outcome: outcome.group)} if GROUP in pack.inputs else {}
        for word in (word for word, entry in pack.inputs.items() if word.startswith(CONCLUSION) and entry.internal):
            taken[word] = _coded(pack, word, done, partial(_concluded, word.removeprefix(CONCLUSION)))
        facts = (
            groups.facts
            if pack.sizes == uscs.sizes
            else PackFacts(done.checked, pack, self.domain.scale, classifier.interpolation)
        )

        def source(word: str) -> Values | None:
            return taken[word] if word in taken else facts.source(word)

        self.columns, self.faults = Columns(pack, done.size, source), dict[int, Fault]()
        self.states = [dict[str, Verdict]() for _ in range(done.size)]
        taken_in = {word: np.zeros(done.size, bool) for word in pack.decisions}
        for word, found, rows in self._decided(np.flatnonzero(done.index)):
            if isinstance(found, Fault):
                self.faults = dict.fromkeys(rows.tolist(), found) | self.faults
                continue
            rows = rows[~np.isin(rows, list(self.faults))] if self.faults else rows
            taken_in[word][rows] = bool(found.rule)
            for row in rows.tolist():
                self.states[row][word] = found
        self.tracer = Tracer(self.columns, {pack.decisions[word]: rows for word, rows in taken_in.items()})

    def _decided(self, rows: Rows) -> Iterator[tuple[str, Verdict | Fault, Rows]]:
        if self.done.classifier.engine != "rete":
            yield from each_decision(self.domain.pack, self.columns, rows)
            return
        from soilwhy.inference.rete import network_for

        for at, row in enumerate(rows):
            outcome = network_for(self.domain.pack).run(self.domain, self.columns.row(row))
            yield from ((word, verdict, rows[at : at + 1]) for word, verdict in outcome.state.items())
            yield from [(outcome.fault.decision, outcome.fault, rows[at : at + 1])] if outcome.fault else ()

    def findings(self, row: int) -> list[Finding]:
        pack, found = self.domain.pack, findings_of(self.tracer, self.states[row], row, searched=False)
        if fault := self.faults.get(row):
            (fault,) = blamed(self.domain, fault, Table(self.columns.row(row)))
            text = f"The findings stop here: in the pack {pack.id}, {fault.message}."
            found.append(
                {
                    "topic": "knowledge base",
                    "text": text,
                    "rule": fault.decision,
                    "source": pack.title,
                    "label": "Faulty rules",
                    "pack": pack.id,
                    "conditions": [],
                }
            )
        return found
