"""Sieves that are given as bounds, such as '<5', beside the measured points of a curve."""

from functools import partial
from typing import NamedTuple

import numpy as np

from soilwhy.arrays import Floats, Values
from soilwhy.facts.checked_batch import CheckedBatch
from soilwhy.facts.notes import ERROR, Notes
from soilwhy.facts.shares import ROUNDING
from soilwhy.lab.curve import Curves
from soilwhy.text import quoted


class BoundedSieve(NamedTuple):
    word: str
    size: float
    low: Values
    high: Values


def bounded_sieves(checked: CheckedBatch) -> list[BoundedSieve]:
    return [
        BoundedSieve(word, size, checked.get(f"{word}.low"), checked.get(f"{word}.high"))
        for size, word in checked.sieves.items()
        if f"{word}.low" in checked.values or f"{word}.high" in checked.values
    ]


def held_to(bounds: list[BoundedSieve], curves: Curves, checked: CheckedBatch, notes: Notes) -> Curves:
    """A bound that the other points rule out is an error. Where only the line between them misses it, that is cut."""
    breaks: list[Floats] = []
    for word, size, low, high in bounds:
        drawn, _, _, least, most = curves.passing_at(size)
        for other in bounds:
            least = np.fmax(least, other.low) if other.size < size else least
            most = np.fmin(most, other.high) if other.size > size else most
        wrong = (least > high + ROUNDING) | (most < low - ROUNDING)
        notes.add(ERROR, "curve-rises", wrong, word, partial(_ruled_out, checked.batch.cells[word], size))
        breaks.append(np.where((drawn > high) | (drawn < low), size, np.nan))
    return Curves(curves.given_size, curves.passing, curves.interpolation, np.array(breaks))


def _ruled_out(cells: Values, size: float, row: int) -> str:
    return (
        f"{quoted(cells[row])} % is said to pass {size:g} mm, which the other sieves rule out. "
        "A finer sieve cannot pass more than a coarser one."
    )
