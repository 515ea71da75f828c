"""Sieve sections that just state percent passing. They have nothing to reduce, so a batch's are read together."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np

from soilwhy.arrays import Floats
from soilwhy.facts.raw_readings import BadReading, plain_numbers, sieve_places


def stated_points(sections: Iterable[tuple[int, Any]]) -> Floats:
    """The row, size and percent passing of each point, as three rows of a matrix.

    A section that holds anything else, or anything wrong, is left to `reduce_sieve`.
    """
    rows, counts, sizes, cells = list[int](), list[int](), list[float](), list[Any]()
    for row, section in sections:
        curve = section.get("passing") if isinstance(section, dict) and len(section) == 1 else None
        if isinstance(curve, dict) and (own := _openings(tuple(curve))):
            rows.append(row)
            counts.append(len(own))
            sizes += own
            cells += curve.values()
    owners, passing = np.array(rows, np.intp).repeat(counts), np.array(plain_numbers(cells))
    wrong = owners[(passing < 0) | (passing > 100)]
    return np.array([owners, sizes, passing])[:, ~np.isin(owners, wrong) if len(wrong) else slice(None)]


@lru_cache(maxsize=1024)
def _openings(names: tuple[Any, ...]) -> list[float]:
    """In the order of the names; none unless they are two sieves or more."""
    try:
        sizes = [size for size, _ in sorted(sieve_places(names, (), ""), key=lambda pair: pair[1])]
    except BadReading:
        return []
    return sizes if len(sizes) > 1 and all(sizes) else []
