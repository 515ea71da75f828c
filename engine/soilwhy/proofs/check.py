"""Proves that a pack has no gap, overlap, dead rule or undefined value, or shows a sample that says otherwise."""

import itertools
from collections.abc import Iterator
from functools import partial

import z3

from soilwhy.facts.raw_batch import RawBatch
from soilwhy.inference.small_limits import small_limits
from soilwhy.inference.verdicts import undefined
from soilwhy.packs.blame import place_of
from soilwhy.packs.build import load_pack
from soilwhy.packs.domain import Domain
from soilwhy.packs.model import Clause, Decision, Pack, Specification
from soilwhy.packs.specification import CONFORMANCE, MEETS, is_compiled
from soilwhy.proofs.prover import Term, Undecided
from soilwhy.proofs.records import Flaw
from soilwhy.proofs.solver import Space
from soilwhy.proofs.theory import Theory
from soilwhy.proofs.witness import pruned, witness
from soilwhy.results.classifier import Classifier
from soilwhy.results.record import Inputs
from soilwhy.text import listing


def check(pack: Pack) -> list[Flaw]:
    """Gives nothing for a pack that is proved sound."""
    if small := {limit.told(pack): limit.decision for limit in small_limits(pack)}:  # no proof would hold for it
        return [_flaw(pack, "unproved", decision, [], told) for told, decision in small.items()]
    try:
        theory = Theory(pack, Space(Domain(pack, pack.sizes)))
    except Undecided:
        return [_flaw(pack, "unproved", next(iter(pack.decisions.values())), [], "The pack is too intricate to prove.")]
    found = [flaw for decision in pack.decisions.values() for flaw in _check(theory, decision)] + _untranslated(pack)
    if not pack.specification:
        return found
    kept = [flaw for flaw in found if flaw["kind"] != "dead" or not is_compiled(pack, flaw["decision"])]
    return [*_clash(theory, pack.specification), *kept]


def _clash(theory: Theory, specification: Specification) -> Iterator[Flaw]:
    """Some clauses that no soil meets together, none of them spare."""
    pack, clashing = theory.pack, list(specification.clauses)

    def can_be_met(clauses: list[Clause]) -> bool:
        return theory.space.can_hold(z3.And([theory.fires[f"{clause.decision}.{MEETS}"] for clause in clauses]))

    try:
        if can_be_met(clashing):
            return
        for clause in specification.clauses:
            rest = [other for other in clashing if other is not clause]
            clashing = clashing if can_be_met(rest) else rest
    except Undecided:
        told = "Could not prove that some soil meets every clause: their arithmetic is too hard."
        yield _flaw(pack, "unproved", pack.decisions[CONFORMANCE], [], told)
        return
    which = listing(f"'{clause.name}' ({clause.when})" for clause in clashing)
    told = f"No soil can meet {which}{' together' * (len(clashing) > 1)}. Check the limits against their source."
    yield _flaw(pack, "clash", pack.decisions[clashing[-1].decision], [f"{c.decision}.{MEETS}" for c in clashing], told)


def _untranslated(pack: Pack) -> list[Flaw]:
    """They count as flaws once a pack states its language."""
    packs = [pack, *([load_pack(pack.findings)] if pack.findings else ())] if pack.language != "en" else []
    return [
        Flaw(kind="untranslated", decision="", rules=[], message=path, place=each.reference, witness=None, pack=each.id)
        for each in packs
        for path in each.untranslated
    ]


def _flaw(
    pack: Pack, kind: str, decision: Decision, rules: list[str], message: str, sample: Inputs | None = None
) -> Flaw:
    own = [rule for rule in decision.rules if rule.id in rules] or list(decision.rules)
    return {
        "kind": kind,
        "decision": decision.name,
        "rules": rules,
        "message": message,
        "place": place_of(pack, decision, own),
        "witness": sample,
        "pack": pack.id,
    }


def _check(theory: Theory, decision: Decision) -> Iterator[Flaw]:
    word, fires = decision.name, theory.fires
    ids = [rule.id for rule in decision.rules]
    yield from _fault(
        theory,
        decision,
        "gap",
        ids,
        theory.gap[word],
        f"No rule of '{word}' holds for some samples. Widen a rule, or add one.",
    )
    lost = f"For some samples {undefined(decision).message}. Take those first, in a rule of their own."
    yield from _fault(theory, decision, "undefined", ids, theory.undefined[word], lost)
    if theory.space.may_hold(z3.AtLeast(*(fires[rule] for rule in ids), z3.BoolVal(False), 2)):
        for pair in itertools.combinations(ids, 2):
            message = f"{pair[0]} and {pair[1]} both hold for some samples. Narrow one of them."
            yield from _fault(theory, decision, "overlap", list(pair), z3.And(fires[pair[0]], fires[pair[1]]), message)
    for rule in ids:
        try:
            if not theory.space.can_hold(fires[rule]):
                yield _flaw(
                    theory.pack,
                    "dead",
                    decision,
                    [rule],
                    f"{rule} can never fire: no possible sample meets it. Mend it or remove it.",
                )
        except Undecided:
            yield _flaw(
                theory.pack,
                "unproved",
                decision,
                [rule],
                f"Could not prove that {rule} can fire: its arithmetic is too hard.",
            )


def _fault(
    theory: Theory, decision: Decision, kind: str, rules: list[str], condition: Term, message: str
) -> Iterator[Flaw]:
    try:
        sample = witness(theory.space, z3.And(theory.reached[decision.name], condition), theory)
        if sample is None:
            return
        shows = partial(_shows, theory.pack, decision, kind)
        if shows(sample):
            yield _flaw(theory.pack, kind, decision, rules, message, pruned(sample, shows))
            return
        why = "the solver's sample does not show one when it is classified"
    except Undecided:
        why = "its arithmetic is too hard"
    yield _flaw(
        theory.pack,
        "unproved",
        decision,
        rules,
        f"Could not prove that '{decision.name}' has no {kind.replace('undefined', 'undefined value')}: {why}.",
    )


def _shows(pack: Pack, decision: Decision, kind: str, sample: Inputs) -> bool:
    outcome = Classifier((pack,), engine="columns").run(RawBatch.of([sample]))[0].outcome(0)
    if kind == "undefined" and outcome.status == "classified" and outcome.name is None and not outcome.wanted:
        return True
    fault = outcome.fault if outcome.status == "invalid" or pack.specification else None
    return fault is not None and (fault.decision, fault.code) == (decision.name, f"rule-{kind}")
