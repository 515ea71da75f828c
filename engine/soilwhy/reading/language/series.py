"""Tells whether bare numbers are grain sizes, and in which unit, from the series that they follow."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from statistics import median
from typing import NamedTuple

import numpy as np

from soilwhy.facts import checks
from soilwhy.lab.openings import INCHES, NUMBERED

FINEST_SIEVE = 0.02
FINEST_PHI = 15
LARGEST = 300  # mm; nothing larger is sieved
FINEST_STEP = 0.02  # in log size; closer numbers are depths or times
LASER_CLASSES = 45  # no stack has so many sieves


@cache
def _sieves() -> frozenset[float]:
    return frozenset([*NUMBERED.values(), *INCHES.values(), *checks.listed("sieves")])


def on_sieves(values: Sequence[float], scale: float = 1) -> bool:
    """Whether most of those that are coarse enough to be sieves are sieves in common use."""
    coarse = [round(value * scale, 6) for value in values if value * scale >= 3 * FINEST_SIEVE]
    return bool(coarse) and sum(size in _sieves() for size in coarse) >= checks.limit("evidence", "most") * len(coarse)


def is_american(values: Sequence[float]) -> bool:
    """Whether they could be sieve numbers, with inches above No. 4."""
    return all(value in NUMBERED or value in INCHES for value in values) and any(v in NUMBERED for v in values)


def are_percentiles(values: Sequence[float]) -> bool:
    """An instrument lists the sizes at 10, 25, 50, 75 and 90 %, which look like sieves."""
    return len(values) > 2 and 50 in values and max(values) > 75 and set(values) <= set(checks.listed("percentiles"))


def _even(steps: Sequence[float], slack: float) -> bool:
    middle = median(steps)
    return middle != 0 and sum(abs(step / middle - 1) <= slack for step in steps) >= 0.8 * len(steps)


def _is_phi(values: Sequence[float]) -> bool:
    return (
        len(values) >= 4 and min(values) >= -8 and max(values) <= FINEST_PHI and _even(np.diff(values).tolist(), 0.05)
    )


def in_order(values: Sequence[float]) -> bool:
    """Whether they only rise or only fall. Inches among sieve numbers do not count."""
    if is_american(values) and 200 in values:
        values = [value for value in values if value in NUMBERED]
    return all(a < b for a, b in pairwise(values)) or all(a > b for a, b in pairwise(values))


def nearly_in_order(values: Sequence[float]) -> bool:
    """But for a slip or two, or a pan at the end."""
    steps = np.diff(values)
    return in_order(values) or min((steps >= 0).sum(), (steps <= 0).sum()) <= len(steps) // 7


def is_series(values: Sequence[float], vouched: bool, in_header: bool = False) -> bool:
    """`vouched` says that words near them speak of soil, and `in_header` that they stand among known headers."""
    sizes = [value for value in values if value > 0]
    if len(values) < 3 - vouched or not in_order(values):
        return False
    if _is_phi(values) and min(values) < 0:
        return True
    if len(sizes) < 2 or max(sizes) < 8 * min(sizes) or min(values) < 0:
        return False
    geometric = len(sizes) >= 6 and _even(np.diff(np.log(sizes)).tolist(), 0.25)
    sieved = (on_sieves(sizes) and min(sizes) < 5) or on_sieves(sizes, 1e-3) or (is_american(sizes) and 200 in sizes)
    is_wide = in_header and len(sizes) >= 4 and max(sizes) > 30 * min(sizes)
    fits = geometric or is_wide or (sieved and (vouched or len(sizes) >= 4))
    return fits and not median(abs(np.diff(np.log(sizes))).tolist()) < FINEST_STEP


class Unit(NamedTuple):
    name: str
    why: str = ""
    rival: str = ""  # another that fits as well


def unit_of(values: Sequence[float], stated: str, beside_named: bool, trend: int) -> Unit:
    """`trend` is 1 if more passes as the number rises, -1 if less does, and 0 if that is not known."""
    sizes = [value for value in values if value > 0] or [1]
    is_metric = max(values) > FINEST_PHI or (on_sieves(sizes) and any(size % 0.25 for size in sizes))
    if min(values) < 0 and stated != "phi" and not is_metric:  # among sieves, a negative size is a slip
        return Unit("phi", "the sizes are phi, since some are negative")
    found = _as_stated(sizes, stated, trend) or _as_american(sizes, beside_named, trend)
    if not found and _is_phi(values) and not on_sieves(sizes):
        return Unit("phi", rival="mm")
    return found or _as_metric(sizes, trend)


def _span(sizes: Sequence[float]) -> str:
    return f"sizes from {min(sizes):g} to {max(sizes):g}"


def _as_stated(sizes: Sequence[float], stated: str, trend: int) -> Unit | None:
    if stated == "mm" and max(sizes) >= 1000 and min(sizes) > 0.01:
        return Unit("µm", f"{_span(sizes)} are µm, although they are headed mm: no soil is so coarse")
    could_be_mesh = all(size in NUMBERED or size in INCHES for size in sizes) and trend <= 0
    return Unit(stated) if stated and (stated != "mesh" or could_be_mesh) else None


def _as_american(sizes: Sequence[float], beside_named: bool, trend: int) -> Unit | None:
    if beside_named and all(size in INCHES for size in sizes) and {0.375, 0.75, 1.5} & set(sizes):
        return Unit("in", "beside American sieves, sizes such as 0.75 and 0.375 are inches")
    is_telling = len(sizes) > 1 and (trend < 0 or ({200, 230} & set(sizes) and {4, 10, 40} & set(sizes)))
    if is_american(sizes) and trend <= 0 and (beside_named or is_telling):
        return Unit("mesh", "the sizes are American sieve numbers" + ", since less passes as they rise" * (trend < 0))
    return None


def _as_metric(sizes: Sequence[float], trend: int) -> Unit:
    low, high, american = min(sizes), max(sizes), is_american(sizes) and trend <= 0
    is_laser = len(sizes) >= LASER_CLASSES and high > 20
    is_vast = high > LARGEST and not (high <= 1000 and low < 0.1 and on_sieves(sizes))
    if is_laser or is_vast or (low > 20 and high > 100 and not american):
        return Unit("µm", f"{_span(sizes)} are µm: no soil is graded so in mm")
    if low < 0.3 or _are_coarse_sieves(sizes, trend):
        return Unit("mm")
    return Unit("mesh", rival="mm") if american else Unit("mm", rival="µm")


def _are_coarse_sieves(sizes: Sequence[float], trend: int) -> bool:
    is_telling = min(sizes) < 1 or any(size % 1 for size in sizes) or (trend > 0 and bool({5, 10} & set(sizes)))
    return max(sizes) <= 125 and on_sieves(sizes) and is_telling
