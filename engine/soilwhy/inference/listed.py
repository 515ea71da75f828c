"""A table's facts as Python lists, for work that goes row by row. Each is made for all rows when first wanted."""

from collections.abc import Callable
from typing import Any

import numpy as np

from soilwhy.arrays import Values, spread
from soilwhy.inference.questions import K, Made, T
from soilwhy.inference.values import Columns, evaluate, truth
from soilwhy.packs.expr import Expr
from soilwhy.text import tidy


class Quiet(Made[K, T]):
    """Missing values give no warnings."""

    def __missing__(self, key: K) -> T:
        with np.errstate(all="ignore"):
            return super().__missing__(key)


def by_value(values: Values, size: int, change: Callable[[float], Any]) -> list[Any]:
    """Each distinct value is changed once."""
    if size == 1 or not values.ndim:
        return [change(float(values.flat[0]))] * size
    distinct, index = np.unique(values, return_inverse=True)
    return list(map(list(map(change, distinct.tolist())).__getitem__, index.tolist()))


def tidied(values: Values, size: int) -> list[float | None]:
    """As a record holds them, with None for unknown."""
    return by_value(values, size, lambda value: tidy(value) if value == value else None)


class Listed:
    def __init__(self, columns: Columns) -> None:
        size, get = columns.size, columns.get

        def truths(test: Expr) -> list[bool | None]:
            yes, no = (spread(side, size) for side in truth(test, get))
            return list(map((None, True, False).__getitem__, (yes + 2 * no).tolist()))

        self.columns, self.truths = columns, Quiet(truths)
        self.values = Quiet[str, list[float | None]](lambda word: tidied(get(word), size))
        self.results = Quiet[Expr, list[float | None]](lambda formula: tidied(evaluate(formula, get), size))
