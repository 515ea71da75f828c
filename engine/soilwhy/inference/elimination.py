"""Fourier-Motzkin elimination, for many sets of inequalities that differ only in their constants.

An inequality is `direction . unknowns + constant >= 0`. Its constant is a column, and infinite for a set that lacks it.
"""

import threading
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TypeAlias, TypeVar
from weakref import WeakValueDictionary

import numpy as np

from soilwhy.arrays import Values
from soilwhy.packs.expr import Expr

NOISE = 2e-12
"""What rounding may leave of a sum that should be zero."""
T = TypeVar("T")
K = TypeVar("K")
Terms: TypeAlias = frozenset[Expr]


@dataclass(frozen=True, eq=False)
class Direction:
    """The unknowns with their weights, the greatest of which is 1 or -1. Parallel lines have the same one."""

    weights: dict[Expr, float]
    terms: Terms

    @cached_property
    def opposite(self) -> "Direction":
        return direction_of({term: -weight for term, weight in self.weights.items()})[0]


Lines: TypeAlias = dict[Direction, Values]
_Step: TypeAlias = tuple[Direction, float, Direction, float, Direction]
"""Two lines, each with a factor, and the direction of their sum."""
_DIRECTIONS = WeakValueDictionary[frozenset[tuple[Expr, float]], Direction]()
_LOCK = threading.Lock()


def direction_of(weights: Mapping[Expr, float]) -> tuple[Direction, float]:
    """With the number by which the weights were divided."""
    scale = max(map(abs, weights.values()), default=1)
    own = {term: weight / scale for term, weight in weights.items() if weight} if scale else {}
    key = frozenset((term, float(f"{weight:.11e}")) for term, weight in own.items())
    with _LOCK:
        return _DIRECTIONS.setdefault(key, Direction(own, frozenset(own))), scale or 1


NOWHERE = direction_of({})[0]


def linked(items: Iterable[T], keys: Callable[[T], frozenset[K]]) -> list[tuple[frozenset[K], list[T]]]:
    """The items in groups that share no key, each group with its keys."""
    groups: list[tuple[frozenset[K], list[T]]] = []
    for item in items:
        own, members = keys(item), [item]
        for group in [group for group in groups if not own.isdisjoint(group[0])]:
            groups.remove(group)
            own, members = group[0] | own, group[1] + members
        groups.append((own, members))
    return groups


def solvable(lines: Lines, changed: Terms, most: int) -> Values | None:
    """Which sets have a solution, as far as some unknowns go. None if that takes more than `most` steps."""
    if (steps := _plans(frozenset(lines), changed, most)) is None:
        return None
    lines = dict(lines)
    for a, x, b, y, into in steps:
        total = (lines[a] if x == 1 else x * lines[a]) + (lines[b] if y == 1 else y * lines[b])
        lines[into] = np.minimum(lines[into], total) if into in lines else total
    return lines.get(NOWHERE, np.float64(0)) >= -NOISE


@lru_cache(maxsize=20_000)
def _plans(directions: frozenset[Direction], changed: Terms, most: int) -> list[_Step] | None:
    """Lines that share no unknown are solved apart."""
    steps = []
    for terms, members in linked(directions, lambda direction: direction.terms):
        if (own := [] if terms.isdisjoint(changed) else _plan(frozenset(members), terms, most)) is None:
            return None
        steps += own
    return steps


@lru_cache(maxsize=5000)
def _plan(directions: frozenset[Direction], terms: Terms, most: int) -> list[_Step] | None:
    """Each unknown goes in turn, by joining each line that bounds it from below with each that does from above."""
    steps, left, unknown = list[_Step](), set(directions), sorted(terms, key=_written)
    while unknown:
        sides: dict[Expr, tuple[list[Direction], list[Direction]]] = {term: ([], []) for term in unknown}
        for direction in left:
            for term, weight in direction.weights.items():
                sides[term][weight < 0].append(direction)
        term, (lower, upper) = min(sides.items(), key=lambda item: len(item[1][0]) * len(item[1][1]))
        unknown.remove(term)
        left.difference_update(lower, upper)
        if len(steps) + len(lower) * len(upper) > most:
            return None
        steps += (joined := [_step(a, b, term) for a in lower for b in upper])
        left.update(step[-1] for step in joined)
    return _needed(steps)


def _needed(steps: list[_Step]) -> list[_Step]:
    """Those that count towards the last line, which has no unknown."""
    wanted, kept = {NOWHERE}, []
    for step in reversed(steps):
        if step[-1] in wanted:
            wanted.update(step[:3:2])
            kept.append(step)
    return kept[::-1]


@lru_cache(maxsize=50_000)
def _step(a: Direction, b: Direction, term: Expr) -> _Step:
    x, y = 1 / a.weights[term], -1 / b.weights[term]
    pairs = {each: (x * a.weights.get(each, 0), y * b.weights.get(each, 0)) for each in a.weights | b.weights}
    direction, scale = direction_of({each: p + q for each, (p, q) in pairs.items() if abs(p + q) > 1e-10 * abs(p)})
    return a, x / scale, b, y / scale, direction


@lru_cache(maxsize=20_000)
def _written(term: Expr) -> str:
    return repr(term)
