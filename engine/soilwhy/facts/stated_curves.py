"""Sections that just state percent passing. They have nothing to reduce, so a batch's are read together."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from operator import itemgetter
from typing import Any

import numpy as np

from soilwhy.arrays import Floats
from soilwhy.facts.curve_join import FINEST_SIEVE
from soilwhy.facts.raw_readings import BadReading, plain_numbers, sieve_places


def _curve(section: Any) -> dict[Any, Any]:
    curve = section.get("passing") if isinstance(section, dict) and len(section) == 1 else None
    return curve if isinstance(curve, dict) else {}


def stated_points(sieved: Iterable[tuple[int, Any]], settled: Mapping[int, Any]) -> Floats:
    """The row, size and percent passing of each point, as three rows of a matrix.

    A sample whose sections hold anything else, or whose curve is wrong or rises, is left to be reduced.
    """
    rows, counts, sizes, cells = list[int](), list[int](), list[float](), list[Any]()
    for row, section in sieved:
        curve, fine = _curve(section), _curve(settled[row]) if row in settled else {}
        if (fine or row not in settled) and (own := _openings(tuple(curve), tuple(fine))):
            rows.append(row)
            counts.append(len(own))
            sizes += own
            cells += curve.values()
            cells += fine.values()
    points = np.array([np.repeat(rows, counts), sizes, plain_numbers(cells)], float)
    owners, _, passing = points[:, np.lexsort(points[1::-1])]
    rises = (np.diff(passing, append=np.inf) < 0) & (np.diff(owners, append=-1) == 0)
    wrong = owners[(passing < 0) | (passing > 100) | rises]
    return points[:, ~np.isin(points[0], wrong) if len(wrong) else slice(None)]


@lru_cache(maxsize=1024)
def _openings(sieves: tuple[Any, ...], settled: tuple[Any, ...]) -> list[float]:
    """In the order of the names; none unless they are two sieves or more, and any others are finer than a sieve."""
    try:
        coarse, fine = (
            [size for size, _ in sorted(sieve_places(names, (), ""), key=itemgetter(1))] for names in (sieves, settled)
        )
    except BadReading:
        return []
    are_apart = not fine or max(fine) < FINEST_SIEVE <= min(coarse, default=0)
    return coarse + fine if len(coarse) > 1 and all(coarse + fine) and are_apart else []
