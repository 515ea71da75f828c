"""The least and the most that a formula can come to, given the bounds on its unknown inputs."""

from collections.abc import Callable
from functools import reduce
from typing import TypeAlias

import numpy as np

from soilwhy.arrays import UNKNOWN, Values, first_known, known
from soilwhy.packs.expr import Expr
from soilwhy.packs.model import Pack

Span: TypeAlias = tuple[Values, Values]
_HUGE = 1e15  # stands for infinity, which zero could not multiply
_RISING = ("+", "min", "max", "round", "sqrt", "log10")


def span(pack: Pack, expr: Expr, get: Callable[[str], Values], apply: Callable[..., Values]) -> Span:
    """Both ends are NaN where nothing can be said. `apply(op, *values)` does the arithmetic."""
    op = expr.op
    if op == "num":
        return (number := np.float64(expr.value)), number
    if op == "name":
        if known(value := get(expr.value)).all():
            return value, value
        low, high = _of_name(pack, expr.value, get, apply)
        return first_known(value, low), first_known(value, high)
    parts = [span(pack, arg, get, apply) for arg in expr.args]
    if op in _RISING:
        return apply(op, *(low for low, _ in parts)), apply(op, *(high for _, high in parts))
    if op in ("-", "neg"):
        return apply(op, *(low for low, _ in parts[:-1]), parts[-1][1]), apply(
            op, *(high for _, high in parts[:-1]), parts[-1][0]
        )
    if op not in ("*", "/"):
        return UNKNOWN, UNKNOWN
    corners = [apply(op, a, b) for a in parts[0] for b in (parts[1][:1] if parts[1][0] is parts[1][1] else parts[1])]
    spoilt = np.where(parts[-1][0] * parts[-1][1] > 0, 0, np.nan)[()] if op == "/" else 0
    return reduce(np.minimum, corners) + spoilt, reduce(np.maximum, corners) + spoilt


def _of_name(pack: Pack, word: str, get: Callable[[str], Values], apply: Callable[..., Values]) -> Span:
    if word in pack.quantities:
        return span(pack, pack.quantities[word].formula, get, apply)
    if word not in pack.inputs:
        return UNKNOWN, UNKNOWN
    entry = pack.inputs[word]
    return np.fmax(get(f"{word}.low"), max(entry.low, -_HUGE)), np.fmin(get(f"{word}.high"), min(entry.high, _HUGE))
