"""Every answer that a pack can give, and those of them that a sample may yet get."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from soilwhy.arrays import Values
from soilwhy.inference.feasible import Feasible
from soilwhy.inference.interpreter import holds
from soilwhy.inference.outcome import Outcome
from soilwhy.inference.prospects import End
from soilwhy.inference.search import MAX_NAMES, MAX_SYMBOLS
from soilwhy.inference.table import Table
from soilwhy.inference.values import Columns, Get
from soilwhy.inference.verdicts import SKIPPED, State, Verdict, full_name
from soilwhy.inference.ways import ways_through
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import Expr, atoms, names, walk
from soilwhy.packs.model import Decision, Pack, fill, passing_name

NUMBER = "?"
"""Stands in a full symbol for a number that it quotes."""


class Answer(NamedTuple):
    """`symbol` and `name` are the fullest forms. A name is None if it quotes an unknown."""

    group: str
    symbol: str
    plain_name: str | None
    name: str | None
    state: State


def deciding(pack: Pack) -> list[Decision]:
    """The decisions behind the answer, with those that refine it."""
    return pack.behind(*pack.naming[:4], *pack.naming.additions)


@lru_cache(maxsize=32)
def all_answers(domain: Domain) -> list[Answer]:
    """It may hold some that no sample gets, but lacks none."""
    pack, blank = domain.pack, Columns(domain.pack, 1, lambda _: None).get
    either_way = frozenset(test for test in pack.tests(pack.decisions.values()) if test.op == "known")

    def is_open(question: Expr) -> bool:
        return question in either_way or any(part.op == "either" for part in walk(domain.linear.inlined(question)))

    def ends(get: Get, decisions: list[Decision], most: int) -> list[End]:
        root = ways_through(Feasible(domain, Table(get, 1, is_open)), decisions, 1, most)
        return [way.end for way in root.walk() if way.end and not way.end.fault]

    def whole(word: str) -> Values | None:
        return np.float64(100) if word in map(passing_name, (pack.sizes.cobble, pack.sizes.boulder)) else None

    with np.errstate(all="ignore"):
        if not (found := ends(blank, deciding(pack), MAX_NAMES)):  # too many: leave out the words for stones
            found = ends(Columns(pack, 1, whole).get, deciding(pack), MAX_SYMBOLS)
            symbols = {end.symbol for end in found}
            found += [
                end for end in ends(blank, pack.behind(pack.naming.symbol), MAX_SYMBOLS) if end.symbol not in symbols
            ]
    return [_answer(pack, end) for end in found]


def _answer(pack: Pack, end: End) -> Answer:
    naming, state = pack.naming, end.state

    def sketch(template: str) -> str:
        return fill(template, lambda hole: conclusion(state[hole]) if hole in state else NUMBER)

    def conclusion(verdict: Verdict) -> str:
        return sketch(verdict.rule.then) if verdict.value is None and verdict.rule else verdict.value or ""

    group, name = sketch(naming.symbol), naming.full_name and full_name(pack, naming.full_name, state, lambda _: None)
    return Answer(group, sketch(naming.full_symbol) or group, end.name, name or end.name, state)


def shares(found: Answer, outcome: Outcome, decision: str) -> bool:
    """Whether an answer can come of the sample's own conclusion in a decision."""
    values = [side[decision].value if decision in side else None for side in (found.state, outcome.state)]
    return None in values or values[0] == values[1]


@lru_cache(maxsize=4096)
def possible_answers(domain: Domain, outcome: Outcome) -> list[Answer]:
    """Just one, unless a missing test would change the symbol, the name or a refinement."""
    group, symbol, state, decisions = outcome.group, outcome.symbol, outcome.state, deciding(domain.pack)
    own = [Answer(group, symbol, outcome.plain_name, outcome.name, state)] if group and symbol else []
    if own and not outcome.wanted and all(decision.name in state for decision in decisions):
        return own
    called = outcome.prospects.ends.names if outcome.prospects else {outcome.plain_name}
    found = [
        each._replace(symbol=symbol) if symbol and symbol != group else each
        for each in all_answers(domain)
        if each.group in ([group] if group else outcome.candidates or [each.group])
        and (None in called or each.plain_name in called)
        and all(shares(each, outcome, decision.name) for decision in decisions)
    ]
    return found or own


@lru_cache(maxsize=4096)
def left_open(domain: Domain, outcome: Outcome) -> frozenset[str]:
    """The decisions passed over for want of optional data or made for want of a grading, and those that follow."""
    pack, state, found = domain.pack, outcome.state, set[str]()
    for decision in deciding(pack):
        verdict, tests = state.get(decision.name), atoms(*(rule.test for rule in decision.rules))
        would_apply = holds(decision.test, state, lambda test: test.op == "known" or None) is True
        follows = found.intersection(decision.reads) and all(test.op == "is" for test in tests)
        rule = verdict and verdict.rule
        stands_in = rule and rule.assumed and "has_grading" in pack.reach(names(rule.when))
        if (would_apply and verdict == SKIPPED) or follows or stands_in:
            found.add(decision.name)
    return frozenset(found)


@lru_cache(maxsize=4096)
def answers_if_told(domain: Domain, outcome: Outcome) -> list[Answer]:
    """Those that the data might give which leave decisions open."""
    unsettled = left_open(domain, outcome)
    settled = [word for word, verdict in outcome.state.items() if word not in unsettled and verdict.rule]
    answers = all_answers(domain) if unsettled else ()
    return [each for each in answers if all(keeps_rule(each, outcome, word) for word in settled)]


def keeps_rule(found: Answer, outcome: Outcome, decision: str) -> bool:
    """Whether an answer fires the sample's own rule in a decision, or has no use for the decision."""
    return found.state.get(decision, SKIPPED).rule in (None, outcome.state[decision].rule)
