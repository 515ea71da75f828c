"""Every physically possible sample, as z3 variables and what binds them."""

import math
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache, reduce
from typing import Any

import z3

from soilwhy.packs.defined import Definedness
from soilwhy.packs.domain import ONE_CURVE, Domain
from soilwhy.packs.expr import TRUE, Expr, name, names, node, walk
from soilwhy.packs.linear import Formula, Line, Lineariser
from soilwhy.packs.model import Pack, passing_name, passing_size
from soilwhy.proofs.prover import Prover, Term, Undecided


@lru_cache(maxsize=4096)
def exact(value: float) -> Term:
    """A number as a z3 rational."""
    if not math.isfinite(value):
        raise Undecided
    return z3.RealVal(str(Fraction(value).limit_denominator(10**7)))


def amount(value: Term) -> float:
    """A z3 value as a float."""
    if z3.is_int_value(value):
        return float(value.as_long())
    return float((value.approx(15) if z3.is_algebraic_value(value) else value).as_fraction())


def _optional(pack: Pack) -> set[str]:
    """The inputs that the rules can do without, by known() or either()."""
    tests = pack.tests(pack.decisions.values())
    formulas = [pack.quantities[word].formula for word in pack.reach(names(*tests)) if word in pack.quantities]
    parts = [part for expr in (*tests, *formulas) for part in walk(expr)]
    spared = [arg for part in parts for arg in {"known": part.args, "either": part.args[:-1]}.get(part.op, ())]
    assumed = {passing_name(size) for size in (pack.sizes.basis, pack.sizes.cobble, pack.sizes.boulder)}
    return set(pack.variables(*spared)) - assumed


class Space(Prover):
    """The samples of a domain."""

    def __init__(self, domain: Domain) -> None:
        self.domain, optional = domain, set[str]().union(*map(_optional, domain.packs))
        self.variables: dict[str, Term] = {}
        self.given = {word: z3.Bool(f"known({word})") for word in domain.used if word in optional}
        self._present = Definedness(
            domain.inputs, domain.defined.basis, lambda word: node("known", name(word)) if word in self.given else TRUE
        )
        self._terms: dict[Expr, Term] = {}
        super().__init__(*(self.test(c.test, domain.linear) for c in domain.constraints if c.guard is TRUE))
        on_curve = node("known", name(ONE_CURVE))
        laws = [law.test for law in domain.constraints if on_curve in walk(law.guard)]
        self.one_curve = z3.And([self.test(law, domain.linear) for law in laws])

    def may_hold(self, condition: Term) -> bool:
        """True also where z3 cannot tell."""
        try:
            return self.find(condition) is not None
        except Undecided:
            return True

    def can_hold(self, condition: Term) -> bool:
        """Where z3 cannot tell, it looks among ever finer soils: shares of what passes a sieve are then no products."""
        try:
            return self.find(condition) is not None
        except Undecided:
            sizes = {size: word for word in self.variables if (size := passing_size(word))}
            for _, word in sorted(sizes.items(), reverse=True):
                with suppress(Undecided):
                    if self.find(condition, self.equals(word, 100)) is not None:
                        return True
            raise

    def has_value(self, expr: Expr) -> Term:
        """When a formula's inputs are given and it can be worked out. Its quantities must be written out."""
        condition = self._present.of(expr)
        return z3.BoolVal(True) if condition is TRUE else self.test(condition, self.domain.linear)

    def lacks_value(self, expr: Expr) -> Term:
        """When it cannot be worked out, whatever the inputs that are not given turn out to be."""
        if (condition := self.domain.defined.of(expr)) is TRUE:
            return z3.BoolVal(False)
        cases = []
        for part in condition.args if condition.op == "and" else [condition]:
            given = [self.given[word] for word in self.domain.pack.variables(part) if word in self.given]
            cases.append(z3.And(*given, z3.Not(self.test(part, self.domain.linear))))
        return z3.Or(cases)

    def variable(self, word: str) -> Term:
        """An input, or its logarithm if it is on a log scale. In a whole sample the top size is measured."""
        word = passing_name(size) if (size := passing_size(word)) else word
        if word not in self.variables:
            self.variables[word] = (z3.Real if self.domain.inputs[word].type == "number" else z3.Int)(word)
        return self.variables[word]

    def equals(self, word: str, value: float) -> Term:
        return self.variable(word) == self.level(word, value)

    def level(self, word: str, value: float) -> Term:
        return exact(math.log(max(value, 1e-12)) if self.domain.inputs[word].log else value)

    def value(self, model: Term, word: str) -> float:
        found = amount(model.eval(self.variable(word), model_completion=True))
        return math.exp(min(found, 30)) if self.domain.inputs[word].log else found

    def test(self, test: Expr, linear: Lineariser) -> Term:
        if test.op in ("and", "or"):
            return (z3.And if test.op == "and" else z3.Or)([self.test(part, linear) for part in test.args])
        if test.op == "not":
            return z3.Not(self.test(test.args[0], linear))
        if test.op == "known":
            return (
                self.has_value(linear.inlined(test.args[0]))
                if test.args[0].value not in self.given
                else self.given[test.args[0].value]
            )
        return self._formula(linear.formula(test))

    def _formula(self, formula: Formula) -> Term:
        if not isinstance(formula, Line):
            return (z3.And if formula.every else z3.Or)([self._formula(part) for part in formula.parts])
        total = z3.Sum([exact(formula.constant), *(exact(w) * self._term(term) for term, w in formula.terms)])
        return total > 0 if formula.strict else total >= 0

    def _term(self, expr: Expr) -> Term:
        if expr not in self._terms:
            self._terms[expr] = self._arithmetic(expr)
        return self._terms[expr]

    def _arithmetic(self, expr: Expr) -> Term:
        op = expr.op
        if op == "num":
            return exact(expr.value)
        if op == "log":
            return self.variable(expr.args[0].value)
        if op == "name" and not self.domain.inputs[expr.value].log:
            return self.variable(expr.value) * exact(1)
        parts = [self._term(arg) for arg in expr.args]
        if op == "either":
            cases = list(zip(map(self.has_value, expr.args), parts, strict=True))
            return reduce(lambda rest, case: z3.If(*case, rest), cases[-2::-1], parts[-1])
        if op == "**" and expr.args[1].value.is_integer() and expr.args[1].value >= 1:
            return z3.Product([parts[0]] * int(expr.args[1].value))
        if op in _OPERATIONS:
            return reduce(_OPERATIONS[op], parts) if parts[1:] else _OPERATIONS[op](parts[0])
        return z3.Real(repr(expr))  # beyond z3: any value, so a sample that it finds must be tried for real


_OPERATIONS: dict[str, Any] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "neg": lambda a: -a,
    "abs": lambda a: z3.If(a < 0, -a, a),
    "round": lambda a: z3.ToReal(z3.ToInt(a + exact(0.5))),
    "min": lambda a, b: z3.If(a < b, a, b),
    "max": lambda a, b: z3.If(a > b, a, b),
}
