"""Evaluates expressions on one sample or on whole columns, with NaN for unknown."""

import operator
from collections.abc import Callable
from functools import reduce
from typing import TypeAlias

import numpy as np

from soilwhy.arrays import TOLERANCE, UNKNOWN, Values, both, either, first_known, known, take
from soilwhy.inference.spans import Span, span
from soilwhy.packs.expr import OR_BOUND, Expr
from soilwhy.packs.model import Pack

Get: TypeAlias = Callable[[str], Values]
Answer: TypeAlias = bool | float | None
Ask: TypeAlias = Callable[[Expr], Answer]


def _finite(values: Values) -> Values:
    infinite = np.isinf(values)
    return np.where(infinite, np.nan, values)[()] if infinite.any() else values


_ARITHMETIC: dict[str, Callable[..., Values]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda a, b: _finite(a / b),
    "**": lambda a, b: _finite(a**b),
    "neg": operator.neg,
    "abs": abs,
    "sqrt": np.sqrt,
    "log": np.log,
    "log10": lambda a: _finite(np.log10(a)),
    "round": lambda a: np.floor(a + (0.5 + TOLERANCE)),  # halves go up
    "min": lambda *values: reduce(np.minimum, values),
    "either": lambda *values: reduce(first_known, values),
    "max": lambda *values: reduce(np.maximum, values),
}


def evaluate(expr: Expr, get: Get) -> Values:
    op = expr.op
    if op == "name":
        return get(expr.value)
    if op == "num":
        return np.float64(expr.value)
    values = [evaluate(arg, get) for arg in expr.args]
    if expr.value == OR_BOUND:
        return np.where(_is_bounded(expr, get), values[0], _ARITHMETIC[op](*values))[()]
    if op != "either" and any(value is UNKNOWN for value in values) and op != "**":
        return UNKNOWN  # for all rows at once
    return _ARITHMETIC[op](*values)


def _is_bounded(expr: Expr, get: Get) -> Values:
    return known(get(f"{expr.args[0].value}.low")) | known(get(f"{expr.args[0].value}.high"))


def truth(test: Expr, get: Get) -> tuple[Values, Values]:
    """Where a test of data is surely true, and where it is surely false."""
    op = test.op
    if op in _COMPARE:
        left, right = evaluate(test.args[0], get), evaluate(test.args[1], get)
        if left is UNKNOWN or right is UNKNOWN:
            return np.False_, np.False_
        return _COMPARE[op](left if not right.ndim and right == 0 else left - right)
    if op == "known":
        is_given = known(evaluate(test.args[0], get))
        is_given = either(is_given, _is_bounded(test, get)) if test.value == OR_BOUND else is_given
        return is_given, ~is_given
    if op == "flag":
        return get(test.value) == 1, get(test.value) == 0
    if op == "not":
        no, yes = truth(test.args[0], get)
        return yes, no
    yes, no = (np.True_, np.False_) if op == "and" else (np.False_, np.True_)
    for part in test.args:
        part_yes, part_no = truth(part, get)
        for_yes, for_no = (both, either) if op == "and" else (either, both)
        yes, no = for_yes(yes, part_yes), for_no(no, part_no)
    return yes, no


_COMPARE: dict[str, Callable[[Values], tuple[Values, Values]]] = {
    ">=": lambda gap: (gap >= -TOLERANCE, gap < -TOLERANCE),
    ">": lambda gap: (gap > TOLERANCE, gap <= TOLERANCE),
    "<": lambda gap: (gap < -TOLERANCE, gap >= -TOLERANCE),
    "<=": lambda gap: (gap <= TOLERANCE, gap > TOLERANCE),
    "==": lambda gap: (abs(gap) <= TOLERANCE, abs(gap) > TOLERANCE),
    "!=": lambda gap: (abs(gap) > TOLERANCE, abs(gap) <= TOLERANCE),
}


def span_of(pack: Pack, formula: Expr, get: Get) -> Span:
    return span(pack, formula, get, lambda op, *parts: _ARITHMETIC[op](*parts))


def truth_between(op: str, left: Span, right: Span) -> tuple[Values, Values]:
    """Where an inequality is true for all values in two spans, and where for none."""
    (yes, no), (yes_too, no_too) = _COMPARE[op](left[0] - right[1]), _COMPARE[op](left[1] - right[0])
    return yes & yes_too, no & no_too


def answer(question: Expr, get: Get) -> Answer:
    """A question put to one sample."""
    if question.is_condition:
        yes, no = truth(question, get)
        return True if yes else False if no else None
    value = float(evaluate(question, get))
    return value if value == value else None


class Columns:
    """The facts of many samples by name, each worked out when it is first wanted.

    `source` supplies the inputs, or None for one that no sample has. It may also supply
    `<quantity>.offset`, which is added to that quantity's formula.
    """

    def __init__(
        self, pack: Pack, size: int, source: Callable[[str], Values | None], kept: dict[str, Values] | None = None
    ) -> None:
        self.pack, self.size, self.source = pack, size, source
        self._values = {} if kept is None else kept

    def get(self, word: str) -> Values:
        found = self._values.get(word)
        if found is None:
            found = self._values[word] = self._work_out(word)
        return found

    def row(self, index: int) -> Get:
        return lambda word: take(self.get(word), index)

    def span(self, formula: Expr) -> tuple[Values, Values]:
        """The least and the most that a formula can come to."""
        return span_of(self.pack, formula, self.get)

    def shifted(self, rows: Values, size: int, shifts: dict[str, Values]) -> "Columns":
        """The given rows, with amounts added to some of their inputs."""

        def source(word: str) -> Values | None:
            values = self.get(word) if word in self.pack.inputs else self.source(word)
            if values is None:
                return None
            return take(values, rows) + shifts[word] if word in shifts else take(values, rows)

        return Columns(self.pack, size, source)

    def _work_out(self, word: str) -> Values:
        if word in self.pack.parameters:
            return np.float64(self.pack.parameters[word].value)
        if word not in self.pack.quantities:
            values = self.source(word)
            return UNKNOWN if values is None else values
        formula = self.pack.quantities[word].formula
        if formula.is_condition:
            yes, no = truth(formula, self.get)
            return yes * 1.0 if either(yes, no).all() else np.where(yes, 1.0, np.where(no, 0.0, np.nan))[()]
        values, offset = _finite(evaluate(formula, self.get)), self.source(f"{word}.offset")
        if word in self.pack.quoted and not known(values).all():  # its bounds may leave it only one value
            low, high = self.span(formula)
            values = first_known(values, np.where(low == high, low, np.nan)[()])
        return values if offset is None else values + offset
