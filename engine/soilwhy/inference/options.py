"""What a decision could come to after some earlier verdicts, and what each of those would take."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

from soilwhy.inference.conditions import ANSWERED, LACKING
from soilwhy.inference.feasible import Feasible
from soilwhy.inference.interpreter import decide
from soilwhy.inference.questions import Inquire
from soilwhy.inference.table import Table
from soilwhy.inference.values import Columns
from soilwhy.inference.verdicts import SKIPPED, Fault, State, Verdict, gap, undefined, verdict_of
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import FALSE, TRUE, Expr, every, node, some
from soilwhy.packs.model import Decision, Rule


class Options:
    """`reads` holds the verdicts on which the decision rests, directly or not."""

    def __init__(self, domain: Domain, decision: Decision, reads: tuple[Verdict, ...]) -> None:
        self.domain, self.decision = domain, decision
        self.state = dict(zip(rests_on(domain, decision), reads, strict=True))

    def taken(self, ask: Inquire) -> Verdict | Fault | None:
        """None if it waits on unknowns."""
        found = decide(self.domain.pack, self.decision, self.state, ask)
        return None if isinstance(found, Expr) else found

    @cached_property
    def conditions(self) -> dict[Rule | None, Expr]:
        """For each rule to fire; and under None, for the decision not to apply."""
        applies = self._takes(self.decision.test, True)
        found: dict[Rule | None, Expr] = {None: self._takes(self.decision.test, False)}
        found |= {rule: every(applies, self._takes(rule.test, True)) for rule in self.decision.rules}
        return {rule: condition for rule, condition in found.items() if condition is not FALSE}

    def verdict(self, rule: Rule | None, ask: Inquire) -> Verdict:
        return verdict_of(self.domain.pack, rule, self.state, ask) if rule else SKIPPED

    def stuck(self) -> Iterator[tuple[Expr, Verdict | Fault]]:
        """The options in which no rule fires: all of them fail, or a test has no value."""
        decision = self.decision
        none = every(self._takes(decision.test, True), *(self._takes(r.own_test, False) for r in decision.rules))
        yield none, SKIPPED if decision.topic else gap(decision)
        unsettled = _negated(some(none, *self.conditions.values()))
        tests = self.domain.pack.tests([decision])
        lost = some(*(_negated(_has_value(self.domain, test)) for test in tests))
        yield every(lost, unsettled), undefined(decision)

    @cached_property
    def can_stick(self) -> bool:
        """For any sample at all. In a sound pack that spares each table the work."""
        if any(self.state[word].value is None for word in self.decision.reads):
            return True
        return any(_anything(self.domain).added(frozenset(), condition, 1)[1] for condition, _ in self.stuck())

    def _takes(self, test: Expr, truth: bool) -> Expr:
        return _takes(self.domain, test, truth, self.state)


options_of = lru_cache(maxsize=20_000)(Options)


@lru_cache(maxsize=4096)
def rests_on(domain: Domain, decision: Decision) -> list[str]:
    return [each.name for each in domain.pack.behind(f"{{{decision.name}}}")[:-1]]


def _takes(domain: Domain, test: Expr, truth: bool, state: State) -> Expr:
    """What it takes for a test to be true, or false. One on a formula that has no value is neither."""
    if test.op == "not":
        return _takes(domain, test.args[0], not truth, state)
    if test.op in ("and", "or"):
        join, settles, parts = (*((every, FALSE) if (test.op == "and") == truth else (some, TRUE)), [])
        for part in test.args:
            if (found := _takes(domain, part, truth, state)) is settles:
                return settles
            parts.append(found)
        return join(*parts)
    if test.op == "is":
        value = state[test.value[0]].value
        return TRUE if value is not None and (value in test.value[1]) == truth else FALSE
    return _single_takes(domain, test, truth)


@lru_cache(maxsize=20_000)
def _single_takes(domain: Domain, test: Expr, truth: bool) -> Expr:
    return every(_has_value(domain, test), test if truth else node("not", test))


@lru_cache(maxsize=20_000)
def _has_value(domain: Domain, test: Expr) -> Expr:
    if test.op == "known":
        return TRUE
    defined = _takes(domain, domain.defined.of(domain.linear.inlined(test)), True, {})
    return some(node(ANSWERED, test), every(node(LACKING, test), defined))


@lru_cache(maxsize=64)
def _anything(domain: Domain) -> Feasible:
    """A sample of which nothing is known, not even what was tested."""
    return Feasible(domain, Table(Columns(domain.pack, 1, lambda _: None).get, 1, lambda test: test.op == "known"))


def _negated(condition: Expr) -> Expr:
    if condition.op in ("and", "or"):
        return (some if condition.op == "and" else every)(*map(_negated, condition.args))
    return condition.args[0] if condition.op == "not" else node("not", condition)
