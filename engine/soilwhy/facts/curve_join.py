"""The checks where the sieves meet the hydrometer, for a lab sheet's readings and a table's columns alike."""

from functools import reduce
from typing import TypeAlias

import numpy as np

from soilwhy.arrays import UNKNOWN, Values, known, take
from soilwhy.facts.checks import Tolerances
from soilwhy.facts.notes import WARNING, Notes
from soilwhy.text import number

Point: TypeAlias = tuple[Values, Values]  # size, percent passing
FINEST_SIEVE = 0.06
"""Finer points come from sedimentation, where a small rise is noise and not a contradiction."""
JUMP, UNUSED = "hydrometer-jump", "hydrometer-unused"


def is_jump(sieve: Point, settled: Point, allowed: Tolerances) -> Values:
    """A step beyond what the two sizes explain. A small rise below the sieve has a warning of its own."""
    step, halvings = settled[1] - sieve[1], np.log2(sieve[0] / settled[0])
    reach = allowed.allowed_join_misfit + allowed.allowed_join_slope * abs(halvings)
    return (abs(step) > reach) & ((step < 0) | (halvings <= 0))


def is_too_high(sieve: Point, settled: Point, allowed: Tolerances) -> Values:
    """Lowering such points to the sieve would turn the silt into clay."""
    return (settled[1] > sieve[1] + allowed.allowed_join_misfit) & (settled[0] < sieve[0])


def jump(sieve: Point, settled: Point) -> str:
    return (
        f"The curve jumps from {number(sieve[1])} % at the {sieve[0]:g} mm sieve to {number(settled[1])} % at "
        f"{number(settled[0], 3)} mm. Check the hydrometer test's dispersion, its dry mass, and that it is reckoned "
        "on the whole sample."
    )


def unused(sieve: Point, settled: Point) -> str:
    return (
        f"The hydrometer test is not used: it rises to {number(settled[1])} % at {number(settled[0], 3)} mm, but only "
        f"{number(sieve[1])} % passes the {sieve[0]:g} mm sieve. Check its dry mass, and that it is reckoned on the "
        "whole sample."
    )


def joined(
    sieves: list[Point], settled: list[Point], among: Values, allowed: Tolerances, notes: Notes, column: str
) -> list[Point]:
    """Checks the rows that are `among`, and gives the settled points that may be used."""
    sieve, coarsest, highest = _extreme(sieves, 0, np.less), _extreme(settled, 0), _extreme(settled, 1)
    high = among & is_too_high(sieve, highest, allowed)
    notes.add(WARNING, UNUSED, high, column, lambda row: unused(_at(sieve, row), _at(highest, row)))
    jumps = among & ~high & is_jump(sieve, coarsest, allowed)
    notes.add(WARNING, JUMP, jumps, column, lambda row: jump(_at(sieve, row), _at(coarsest, row)))
    return [(size, np.where(high, np.nan, passing)) for size, passing in settled] if high.any() else settled


def _extreme(points: list[Point], part: int, beats: np.ufunc = np.greater) -> Point:
    """For each row, the point with the greatest size (0) or percent passing (1)."""

    def better(best: Point, point: Point) -> Point:
        wins = known(point[1]) & (beats(point[part], best[part]) | ~known(best[1]))
        return np.where(wins, point[0], best[0]), np.where(wins, point[1], best[1])

    return reduce(better, points, (UNKNOWN, UNKNOWN))


def _at(point: Point, row: int) -> Point:
    return float(take(point[0], row)), float(take(point[1], row))
