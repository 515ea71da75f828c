"""What a grading's numbers show, whatever its headers say."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from soilwhy.arrays import Floats, Rows
from soilwhy.facts import checks
from soilwhy.lab.curve import Curves
from soilwhy.reading.evidence.candidates import most
from soilwhy.reading.language.units import unit_factor

MOST_STACKS = 300
NO_PAN_BELOW = 0.035  # mm; a list that goes on below the sieves holds the whole specimen


class Stack(NamedTuple):
    """One sample's values, from the coarsest size down."""

    sizes: Floats
    values: Floats
    pan: float = float("nan")

    @classmethod
    def of(cls, sizes: Floats, values: Floats) -> "Stack":
        """A size of 0 is the pan."""
        order = (-sizes).argsort(kind="stable")
        order = order[((sizes > 0) & (values == values))[order]]
        return cls(sizes[order], values[order], float(np.fmax.reduce(values[sizes == 0], initial=np.nan)))

    @property
    def total(self) -> float:
        return float(self.values.sum()) + (self.pan if self.pan == self.pan else 0)

    def passing(self, form: str, factor: float = 1) -> Floats:
        """Near enough to compare with other results. Masses with no pan give nothing."""
        values = self.values * factor
        if form in ("passing", "cumulative_percent"):
            return values if form == "passing" else 100 - values
        if form in ("retained_percent", "class_percent"):
            return 100 - np.cumsum(values) + values * (form == "class_percent")
        above, total = (self.values, self.pan) if form == "cumulative_mass" else (np.cumsum(self.values), self.total)
        return 100 * (1 - above / total) if total > 0 and self.pan == self.pan else values * np.nan


_NONE = Stack(np.empty(0), np.empty(0))


def fullest(counts: Sequence[int] | Rows) -> list[int]:
    """The samples to weigh, by their counts of values. Many at the top of a table may have no grading."""
    return sorted(np.argsort(np.negative(counts), kind="stable")[:MOST_STACKS].tolist())


def stacks_of(sizes: Floats, values: Floats) -> list[Stack]:
    """One for each row of values, as far as the last that is weighed. The others' are empty."""
    sizes = np.broadcast_to(sizes, values.shape)
    own = {row: Stack.of(sizes[row], values[row]) for row in fullest((values > 0).sum(axis=1))}
    return [own.get(row, _NONE) for row in range(max(own, default=-1) + 1)]


class Numbers:
    """`whole` is what stands for the whole sample: 100, 1 or 1000."""

    def __init__(self, stacks: Sequence[Stack], whole: float = 100) -> None:
        self.stacks = stacks = [stack for stack in stacks if len(stack.values) and stack.values.max() > 0]
        self.count, self.length = len(stacks), max((len(stack.values) for stack in stacks), default=0)
        self.highest = max((float(stack.values.max()) for stack in stacks), default=0) * 100 / whole
        self.has_pan = any(stack.pan == stack.pan for stack in stacks)
        self.full_pan = any(stack.pan > 0 for stack in stacks)
        self.reaches_silt = bool(stacks) and stacks[0].sizes[-1] <= NO_PAN_BELOW

        shapes = np.array([_shape(stack.values, whole) for stack in stacks], bool).reshape(-1, 4).T
        self.falls, self.sags, self.rises = (most(shape, shapes[3]) for shape in shapes[:3])
        self.level = self.length > 3 and not shapes[3].any()

        totals = np.array([stack.total for stack in stacks]) * 100 / whole
        slack = checks.limit("evidence", "total")
        self.totals = most(abs(totals - 100) <= slack, totals > 0) and self.length + self.has_pan > 1
        self.exceeds = most(totals > 100 + slack, totals > 0)
        self.too_high = self.highest > 100 + slack


def _shape(values: Floats, whole: float) -> tuple[bool, bool, bool, bool]:
    """Whether the values fall; fall but for a slip; rise; and vary at all."""
    own = values.tolist()  # too few for numpy
    steps, highest = [after - before for before, after in pairwise(own)], max(own)
    noise = min(checks.limit("evidence", "rise") * whole / 100, highest / 100)
    ups, drop = [step for step in steps if step > noise], -sum(steps)
    joins = len(ups) <= len(steps) // 7 and sum(ups) < 0.3 * drop  # as where sieves meet the hydrometer
    slips = len(ups) <= max(len(steps) // 7, 1) and highest > 0.5 * whole
    return drop > 0 and joins, drop > 0 and slips, drop < 0 and min(steps) >= -noise, any(steps)


def trend_of(stacks: Sequence[Stack], hints: frozenset[str]) -> int:
    """1 if more passes as the size's number rises, -1 if less does, and 0 if the numbers do not tell."""
    numbers = Numbers(stacks)
    by_class = (numbers.totals and "passing" not in hints) or hints & {"retained", "mass"}
    if numbers.falls == numbers.rises or (by_class and "cumulative" not in hints):
        return 0
    return (1 if numbers.falls else -1) * (-1 if "retained" in hints else 1)


def follows(passing: Stack, masses: Stack) -> bool:
    """Whether percent passing could come from the masses retained, whatever was washed out."""
    here, there = np.isin(passing.sizes, masses.sizes), np.isin(masses.sizes, passing.sizes)
    if here.sum() != there.sum() or not here.any():
        return False
    above = 100 - passing.values[here] * (100 if passing.values.max() <= 1 else 1)
    summed = np.cumsum(masses.values)[there]
    return bool((abs(above - summed * above[-1] / max(summed[-1], 1e-9)) <= checks.limit("evidence", "agree")).all())


def curves_of(stacks: Sequence[Stack], form: str, unit: str = "") -> Curves:
    """For checking other columns against."""
    sizes, passing = np.full((2, max(1, *(len(stack.sizes) for stack in stacks)), len(stacks)), np.nan)
    for at, stack in enumerate(stacks):
        if count := len(stack.sizes):
            sizes[:count, at] = stack.sizes[::-1]
            passing[:count, at] = stack.passing(form, unit_factor(unit, "%") or 1)[::-1]
    return Curves(sizes, passing)
