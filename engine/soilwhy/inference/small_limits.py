"""Limits so small that the tolerance of a comparison blurs them, as a permeability's in m/s."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from soilwhy.arrays import TOLERANCE, Values, known
from soilwhy.inference.values import Columns, Get, evaluate
from soilwhy.packs.expr import Expr
from soilwhy.packs.model import Decision, Pack, passing_size
from soilwhy.packs.source import common_layer
from soilwhy.text import listing

LEAST_LIMIT = 1e-6
_NARROWEST = 5 * TOLERANCE  # of the ranges that the search tells apart
TOO_SMALL = "limit-too-small"


class SmallLimit(NamedTuple):
    decision: Decision
    test: Expr
    value: float  # NaN where the pack does not write it out

    def told(self, pack: Pack) -> str:
        inputs, what = listing(map(pack.label, pack.variables(self.test))), f"has a limit of {self.value:g}"
        return (
            f"'{self.decision.name}' {what if self.value == self.value else 'tests a tiny value'}, but values within "
            f"{TOLERANCE:g} count as equal. Give {inputs} in a unit that puts its limits at {LEAST_LIMIT:g} or more."
        )

    def misjudged(self, pack: Pack, get: Get) -> Values:
        """Where a value is plainly on one side and the test says the other; or the search could lose a side."""
        words = pack.variables(self.test)
        size: Values = np.float64(abs(self.value))
        for given in (abs(get(word)) for word in words if _is_own(word)):
            size = np.fmin(size, np.where((given > 0) & (given < LEAST_LIMIT), given, np.nan))
        if not known(size).any():
            return np.False_
        left, right = (evaluate(side, get) for side in self.test.args)
        beyond = right - left if self.test.op == ">=" else left - right
        is_lost = ~known(beyond) & (self.decision in pack.answering) & (size < _NARROWEST)
        return is_lost | ((beyond > size * LEAST_LIMIT) & (beyond <= TOLERANCE))


def _is_own(word: str) -> bool:
    """None of the usual inputs is ever so small."""
    return word not in common_layer().data["inputs"] and not passing_size(word)


@lru_cache(maxsize=64)
def at_risk(pack: Pack) -> list[SmallLimit]:
    """The tests that have a small limit, or an input of the pack's own."""
    tests = [(each, test) for each in pack.decisions.values() for test in pack.tests([each]) if test.op in (">", ">=")]
    get, found = Columns(pack, 1, lambda _: None).get, []
    for decision, test in tests:
        with np.errstate(all="ignore"):
            small = [value for side in test.args if 0 < abs(value := float(evaluate(side, get))) < LEAST_LIMIT]
        if small or any(map(_is_own, pack.variables(test))):
            found.append(SmallLimit(decision, test, small[0] if small else math.nan))
    return found


def small_limits(pack: Pack) -> list[SmallLimit]:
    return [each for each in at_risk(pack) if each.value == each.value]
