"""The reference runner: a pack compiled to experta rules. This is the only module that touches experta.

A rule of the pack matches on the sample's values and on earlier conclusions, and its action declares its own.
`Control` holds the rules that are the same for every pack. The outcome is read from working memory.
"""

import collections
import collections.abc
import inspect
import logging
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache, partial
from typing import Any

from soilwhy.arrays import UNKNOWN
from soilwhy.inference.outcome import Outcome, outcome_of
from soilwhy.inference.prospects import Prospects
from soilwhy.inference.values import Ask, Get, answer
from soilwhy.inference.verdicts import SKIPPED, Verdict, gap, overlap, verdict_of
from soilwhy.packs import model
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import LOGIC, Expr, facts_of
from soilwhy.packs.model import Decision, Pack, holes


@contextmanager
def _host_unchanged() -> Iterator[None]:
    """experta's frozendict 1.2 needs collections.Mapping, gone since Python 3.10, and experta calls basicConfig()."""
    aliased, root, quiet = not hasattr(collections, "Mapping"), logging.getLogger(), logging.NullHandler()
    if aliased:
        collections.Mapping = collections.abc.Mapping  # type: ignore[attr-defined]
    root.addHandler(quiet)  # basicConfig() does nothing once there is a handler
    try:
        yield
    finally:
        root.removeHandler(quiet)
        if aliased:
            del collections.Mapping  # type: ignore[attr-defined]
    watchers = logging.getLogger("experta.watchers")
    if watchers.level == logging.NOTSET:
        watchers.setLevel(logging.WARNING)  # or a host that logs at INFO gets every match


with _host_unchanged():
    from experta import MATCH, NOT, TEST, Fact, KnowledgeEngine, P, Rule, W
    from experta.matchers import ReteMatcher

_LOCK = threading.RLock()  # experta keeps state in its classes
# Salience within a decision's turn. A pack's own rules fire at minus their position, so in their order.
_STOP, _DOUBT, _SETTLE, _SEARCH, _LEAVE_OPEN, _NEXT = 2, 1, -1000, -1001, -1002, -1003


class Sample(Fact):
    """A slot for each value that the rules mention; None if it is unknown."""


class Turn(Fact):
    """The `decision` is being taken. All that it reads have their conclusions."""


class Applies(Fact):
    """The `decision`'s own condition holds."""


class Undecided(Fact):
    """The `decision`'s first condition that rests on an unknown: that of its rule at `position`, or at -1 its own."""


class Waits(Fact):
    """No rule of the `decision` has fired, and one might if more were known."""


class Searched(Fact):
    """The `prospects` of a sample for which a decision waits."""


class Conclusion(Fact):
    """A `decision`'s `verdict` and its `value`, or None for both; and the `position` of the rule that fired."""


class Faulty(Fact):
    """The pack has a `fault` for this sample."""


def _concluded(decision: str, verdict: Verdict | None, position: int = -1) -> Conclusion:
    return Conclusion(decision=decision, value=verdict and verdict.value, verdict=verdict, position=position)


_UNSETTLED, _CERTAIN = NOT(Conclusion(decision=MATCH.word)), NOT(Undecided(decision=MATCH.word))


class _Matcher(ReteMatcher):
    """The one override of experta's internals. benchmarks/network.py measures what it saves."""

    @staticmethod
    def prepare_ruleset(engine: Any) -> set[Any]:
        """The rules are plain conjunctions already, so they are not brought to a normal form again."""
        return {rule.new_conditions(*rule) for rule in engine.get_rules()}


class Control(KnowledgeEngine):
    """Takes the decisions in turn, and settles those for which not exactly one rule fires."""

    __matcher__ = _Matcher
    pack: Pack
    search: Callable[[], Prospects] | None

    def turn_after(self, word: str | None) -> list[Turn]:
        order = [None, *self.pack.decisions]
        return [Turn(decision=following) for following in order[order.index(word) + 1 :][:1]]

    def held(self, kind: type) -> list[Any]:
        """Working memory's facts of a kind, in the order in which they were declared."""
        return [fact for fact in self.facts.values() if type(fact) is kind]

    @Rule(Turn(decision=MATCH.word), NOT(Applies(decision=MATCH.word)), _CERTAIN, salience=_SETTLE)
    def does_not_apply(self, word: str) -> None:
        self.declare(_concluded(word, SKIPPED))

    @Rule(Applies(decision=MATCH.word, optional=True), _UNSETTLED, _CERTAIN, salience=_SETTLE)
    def has_no_finding(self, word: str) -> None:
        self.declare(_concluded(word, SKIPPED))

    @Rule(Applies(decision=MATCH.word, optional=False), _UNSETTLED, _CERTAIN, salience=_SETTLE)
    def has_gap(self, word: str) -> None:
        self.declare(Faulty(fault=gap(self.pack.decisions[word])))

    @Rule(
        Conclusion(decision=MATCH.word, position=MATCH.first),
        Conclusion(decision=MATCH.word, position=MATCH.second),
        TEST(lambda first, second: first < second),
        salience=_SETTLE,
    )
    def has_overlap(self, word: str) -> None:
        fired = [each["verdict"].rule for each in self.held(Conclusion) if each["decision"] == word]
        self.declare(Faulty(fault=overlap(self.pack.decisions[word], fired)))

    @Rule(Undecided(decision=MATCH.word), _UNSETTLED, salience=_SETTLE)
    def waits_on_unknown(self, word: str) -> None:
        self.declare(Waits(decision=word, answering=self.pack.decisions[word] in self.pack.answering))

    @Rule(Waits(answering=True), NOT(Searched()), salience=_SETTLE)
    def searches(self) -> None:
        if self.search:
            self.declare(Searched(prospects=self.search()))

    @Rule(
        Waits(decision=MATCH.word),
        Searched(prospects=MATCH.prospects),
        _UNSETTLED,
        TEST(lambda word, prospects: word in prospects.ends.agreed),
        salience=_SEARCH,
    )
    def holds_in_every_case(self, word: str, prospects: Prospects) -> None:
        self.declare(_concluded(word, prospects.ends.agreed[word]))

    @Rule(Waits(decision=MATCH.word), _UNSETTLED, salience=_LEAVE_OPEN)
    def stays_open(self, word: str) -> None:
        self.declare(_concluded(word, None))

    @Rule(Conclusion(decision=MATCH.word), salience=_NEXT)
    def goes_on(self, word: str) -> None:
        self.declare(*self.turn_after(word))

    @Rule(Faulty(), salience=_STOP)
    def stops(self) -> None:
        self.halt()


class Network:
    """A pack's engine. It serves one sample at a time."""

    def __init__(self, pack: Pack) -> None:
        self.pack, self.slots = pack, dict[str, str]()
        rules = {name: rule for decision in pack.decisions.values() for name, rule in self._rules(decision)}
        self.engine = type("Engine", (Control,), {"pack": pack, **rules})()

    def run(self, domain: Domain, get: Get, search: Callable[[Get], Prospects] | None = None) -> Outcome:
        """Asserts one sample and lets the rules fire. Without `search`, a decision that waits stays open."""
        values = {slot: value if (value := get(word)) == value else None for word, slot in self.slots.items()}
        with _LOCK:
            engine = self.engine
            engine.search = partial(search, get) if search else None
            try:
                engine.reset()
                engine.declare(Sample(**values), *engine.turn_after(None))
                engine.run()
            finally:
                engine.search = None  # it holds the sample's whole table
            fault = next((each["fault"] for each in engine.held(Faulty)), None)
            prospects = next((each["prospects"] for each in engine.held(Searched)), None)
            state = {each["decision"]: each["verdict"] for each in engine.held(Conclusion) if each["verdict"]}
        state.pop(fault and fault.decision, None)
        return outcome_of(domain, state, partial(answer, get=get), prospects, fault)

    def _rules(self, decision: Decision) -> Iterator[tuple[str, Any]]:
        word, turn, applies = decision.name, Turn(decision=decision.name), Applies(decision=decision.name)

        def opens(engine: Control) -> None:
            engine.declare(Applies(decision=word, optional=bool(decision.topic)))

        yield f"{word} applies", Rule(turn, *self._met(decision.test), salience=_DOUBT)(opens)
        yield from self._undecided(word, turn, (decision.test,), -1)
        yield from self._undecided(word, applies, tuple(rule.own_test for rule in decision.rules), 0)
        for position, rule in enumerate(decision.rules):
            quoted = self._binding(holes(rule.then, rule.name))
            patterns = [applies, *self._met(rule.own_test), *quoted, *_none_before(word, rule.yields_to)]
            yield rule.id, Rule(*patterns, salience=-position)(self._action(word, position, rule))

    def _undecided(self, word: str, start: Fact, tests: tuple[Expr, ...], first: int) -> Iterator[tuple[str, Any]]:
        def doubt(engine: Control, **bound: Any) -> None:
            position = first + [_truth(test, bound) for test in tests].index(None)
            engine.declare(Undecided(decision=word, position=position))

        if mentioned := facts_of(*tests):
            yield f"{word} {first}", Rule(start, *self._binding(mentioned), _test(tests, None), salience=_DOUBT)(doubt)

    def _met(self, test: Expr) -> list[Any]:
        """A pattern for each conclusion that a condition needs, and a TEST for each other part of it.

        'or' stays within a TEST: experta would multiply it out, which a pack can make exponential.
        """
        parts = list(_conjuncts(test))
        needed = [_conclusion(part) for part in parts if _is_of_conclusion(part)]
        others = [part for part in parts if not _is_of_conclusion(part)]
        return [*needed, *self._binding(facts_of(*others)), *(_test((part,), True) for part in others)]

    def _binding(self, words: Sequence[str]) -> list[Any]:
        """The patterns that bind these values and conclusions to their variables."""
        data = [word for word in words if word not in self.pack.decisions]
        self.slots |= {word: word.replace("_", " ") for word in data}  # experta reads __ as a path
        sample = [Sample(**{self.slots[word]: W(_variable(word)) for word in data})] if data else []
        return [*sample, *(Conclusion(decision=w, verdict=W(_variable(w))) for w in words if w not in data)]

    def _action(self, word: str, position: int, rule: model.Rule) -> Callable[..., None]:
        def conclude(engine: Control, **bound: Any) -> None:
            state = {other: v for other in self.pack.decisions.keys() & quoted if (v := bound[_variable(other)])}
            engine.declare(_concluded(word, verdict_of(self.pack, rule, state, _asking(bound)), position))

        quoted = holes(rule.then, rule.name)
        return conclude


def _none_before(word: str, count: int) -> list[Any]:
    """First-match order and 'otherwise': none of the first rules has fired, or still might."""
    earlier = _below(count)
    return [NOT(kind(decision=word, position=earlier)) for kind in (Conclusion, Undecided) if count]


@cache
def _below(count: int) -> Any:
    return P(lambda position: 0 <= position < count)


def _conjuncts(test: Expr) -> Iterator[Expr]:
    for part in test.args if test.op == "and" else [test]:
        yield from _conjuncts(part) if part.op == "and" else [part]


def _is_of_conclusion(test: Expr) -> bool:
    return test.op == "is" or (test.op == "not" and test.args[0].op == "is")


@cache
def _conclusion(test: Expr) -> Any:
    wanted, (word, texts) = test.op == "is", (test if test.op == "is" else test.args[0]).value
    if wanted and len(texts) == 1:
        return Conclusion(decision=word, value=texts[0])
    return Conclusion(decision=word, value=P(lambda value: value is not None and (value in texts) == wanted))


def _variable(word: str) -> str:
    """A name such as passing(0.075) is no identifier."""
    return "v" + word.encode().hex()


def _asking(bound: Mapping[str, Any]) -> Ask:
    def get(word: str) -> Any:
        value = bound[_variable(word)]
        return UNKNOWN if value is None else value

    return lambda question: answer(question, get)


@cache  # experta keeps every TEST for good, so equal ones are made once
def _test(tests: tuple[Expr, ...], wanted: bool | None) -> Any:
    """Matches where one of the conditions is true, or with None where one is unknown."""

    def check(**bound: Any) -> bool:
        return any(_truth(test, bound) is wanted for test in tests)

    variables = [inspect.Parameter(_variable(word), inspect.Parameter.KEYWORD_ONLY) for word in facts_of(*tests)]
    check.__signature__ = inspect.Signature(variables)  # type: ignore[attr-defined]
    return TEST(check)


def _truth(test: Expr, bound: Mapping[str, Any]) -> bool | None:
    if test.op == "is":
        verdict = bound[_variable(test.value[0])]
        return None if verdict is None or verdict.value is None else verdict.value in test.value[1]
    if test.op not in LOGIC:
        found = _asking(bound)(test)
        return None if found is None else bool(found)
    parts = [_truth(part, bound) for part in test.args]
    if test.op == "not":
        return None if parts[0] is None else not parts[0]
    settles = test.op == "or"
    return settles if settles in parts else None if None in parts else not settles


@lru_cache(maxsize=256)
def network_for(pack: Pack) -> Network:
    with _LOCK:
        return Network(pack)
