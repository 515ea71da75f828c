"""Limits so small that the tolerance of a comparison blurs them, as a permeability's in m/s."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from soilwhy.arrays import TOLERANCE, Values
from soilwhy.inference.values import Columns, Get, evaluate
from soilwhy.packs.expr import Expr
from soilwhy.packs.model import Decision, Pack
from soilwhy.text import listing

LEAST_LIMIT = 1e-6
TOO_SMALL = "limit-too-small"


class SmallLimit(NamedTuple):
    decision: Decision
    test: Expr
    value: float

    def told(self, pack: Pack) -> str:
        inputs = listing(map(pack.label, pack.variables(self.test)))
        return (
            f"'{self.decision.name}' has a limit of {self.value:g}, but values within {TOLERANCE:g} count as equal. "
            f"Give {inputs} in a unit that puts its limits at {LEAST_LIMIT:g} or more."
        )

    def misjudged(self, get: Get) -> Values:
        """Where a value is plainly on one side of the limit, and the test says the other."""
        left, right = (evaluate(side, get) for side in self.test.args)
        beyond = right - left if self.test.op == ">=" else left - right
        return (beyond > abs(self.value) * TOLERANCE) & (beyond <= TOLERANCE)


@lru_cache(maxsize=64)
def small_limits(pack: Pack) -> list[SmallLimit]:
    tests = [(each, test) for each in pack.decisions.values() for test in pack.tests([each]) if test.op in (">", ">=")]
    get = Columns(pack, 1, lambda _: None).get
    with np.errstate(all="ignore"):
        found = [SmallLimit(each, test, float(evaluate(side, get))) for each, test in tests for side in test.args]
    return [limit for limit in found if 0 < abs(limit.value) < LEAST_LIMIT]
