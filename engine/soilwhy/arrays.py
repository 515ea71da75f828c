"""Array types, and the one tolerance that every comparison uses."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Mask: TypeAlias = NDArray[np.bool_]
Rows: TypeAlias = NDArray[np.intp]
Values: TypeAlias = Any
"""A column, or one number that stands for every row. NaN is unknown."""

TOLERANCE = 1e-9
"""Two values this close are equal, so that 0.6 / 0.1 is 6."""

UNKNOWN = np.float64("nan")


def known(values: Values) -> Values:
    """Where the values are not NaN."""
    return values == values


def first_known(preferred: Values, fallback: Values) -> Values:
    """`preferred` where it is known, and `fallback` elsewhere."""
    gaps = preferred != preferred
    if not gaps.any():
        return preferred
    if gaps.all():
        return fallback
    return np.where(gaps, fallback, preferred) if known(fallback).any() else preferred


def both(a: Values, b: Values) -> Values:
    """`a & b`. numpy is slow where one of them stands for every row."""
    a, b = (b, a) if a.ndim else (a, b)
    return a & b if a.ndim else b if a else a


def either(a: Values, b: Values) -> Values:
    """`a | b`, likewise."""
    a, b = (b, a) if a.ndim else (a, b)
    return a | b if a.ndim else a if a else b


def take(values: Values, rows: Any) -> Values:
    """Those rows of a column. One number that stands for every row stays as it is."""
    return values[rows] if values.ndim else values


def spread(values: Values, size: int) -> Values:
    """The values as a column of `size` rows, without copying."""
    return values if getattr(values, "ndim", 0) else np.broadcast_to(values, size)


def objects(items: Any) -> NDArray[np.object_]:
    """A column of Python objects; lists stay whole in their cells."""
    return np.fromiter(items, dtype=object, count=len(items))


def as_array(numbers: Sequence[int]) -> Rows:
    """numpy would go through a range number by number."""
    return np.arange(numbers.start, numbers.stop, numbers.step) if isinstance(numbers, range) else np.asarray(numbers)
