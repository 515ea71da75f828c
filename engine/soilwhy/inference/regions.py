"""Where the unknowns of each row of a table may lie: in some convex pieces, each bounded by straight lines."""

from collections.abc import Iterable, Sequence
from functools import lru_cache, reduce
from typing import NamedTuple, TypeAlias

import numpy as np

from soilwhy.arrays import TOLERANCE, Mask, Rows, Values, both, either, spread, take
from soilwhy.inference.elimination import NOISE, Direction, Lines, Terms, direction_of
from soilwhy.packs.expr import Expr, node

_ROUNDING, _CLEARLY = 2e-14, 1e-11
"""Shares of a line's constant: what a large one may be out by, and what a strict line must clear it by."""
_NONE = np.float64("inf")


class Bound(NamedTuple):
    """A line, with a constant for each row: infinite where it says nothing, and minus that where it cannot be met."""

    direction: Direction
    constant: Values

    @property
    def opposite(self) -> "Bound":
        return Bound(self.direction.opposite, _moved(-self.constant, -_CLEARLY / 2) - TOLERANCE)


def allowed(constant: Values, strict: bool) -> Values:
    """The constant that stands for a line's. A strict one must hold by the tolerance, as it must for known values."""
    return _moved(constant, -_CLEARLY) - TOLERANCE if strict else _moved(constant, _ROUNDING)


def _moved(constant: Values, share: float) -> Values:
    return constant * (1 + share * np.sign(constant))


class Joint(NamedTuple):
    every: bool  # all of the parts hold, or else at least one
    parts: tuple["Bound | Joint", ...]


Part: TypeAlias = Bound | Joint
ALWAYS = Joint(True, ())


def joint(every: bool, parts: Iterable[Part]) -> Part:
    """Without needless levels."""
    flat: list[Part] = []
    for part in parts:
        flat += part.parts if isinstance(part, Joint) and part.every == every else [part]
    return flat[0] if len(flat) == 1 else Joint(every, tuple(flat))


def terms_of(*parts: Part) -> Terms:
    each = (part.direction.terms if isinstance(part, Bound) else terms_of(*part.parts) for part in parts)
    return frozenset().union(*each)


def twin(part: Part, shared: Terms) -> Part:
    """The same of a second sample, whose unknowns are its own but for those that are `shared`."""
    if isinstance(part, Bound):
        return Bound(_twin(part.direction, shared), part.constant)
    return Joint(part.every, tuple(twin(each, shared) for each in part.parts))


@lru_cache(maxsize=20_000)
def _twin(direction: Direction, shared: Terms) -> Direction:
    weights = direction.weights.items()
    return direction_of({term if term in shared else node("twin", term): weight for term, weight in weights})[0]


class Region(NamedTuple):
    """One entry of each array is a piece. A constant may also be one number for all of them."""

    rows: Rows  # to which each piece belongs
    lines: Lines
    is_whole: bool = False  # its pieces are the table's rows, in order

    def only(self, mask: Values) -> "Region":
        if np.count_nonzero(mask) == mask.size:
            return self
        kept = np.flatnonzero(mask) if mask.ndim else self.rows[:0]
        return Region(self.rows[kept], _taken(self.lines, kept))

    @property
    def places(self) -> Rows | slice:
        """Of the pieces, in a column of the table."""
        return slice(None) if self.is_whole else self.rows

    def at(self, column: Values) -> Values:
        return take(column, self.places)

    def within(self, bounds: Sequence[Bound]) -> "Region":
        """Some of its pieces may be empty, though not at a glance."""
        region = self.only(reduce(both, map(self._may_meet, bounds), np.True_))
        return region._replace(lines=_tightest(region.lines, ((each, region.at(own)) for each, own in bounds)))

    def twin(self, shared: Terms) -> "Region":
        return self._replace(lines={_twin(each, shared): constant for each, constant in self.lines.items()})

    def met_with(self, other: "Region", among: Mask, most: int) -> "Region | None":
        """For some rows, each piece with each of the other's. None if those are more than `most`."""
        if self.is_whole or other.is_whole:
            whole, rest = (other, self) if other.is_whole else (self, other)
            rest = rest.only(rest.at(among))
            lines = whole.lines if rest.is_whole else _taken(whole.lines, rest.rows)
            return rest._replace(lines=_tightest(rest.lines, lines.items()))
        mine, theirs = (among.take(each.rows).nonzero()[0] for each in (self, other))
        theirs = theirs[(rows := other.rows[theirs]).argsort(kind="stable")]
        by_row, rows = np.bincount(rows, minlength=len(among)), self.rows[mine]
        if (counts := by_row[rows]).sum() > most:
            return None
        mine, shifts = mine.repeat(counts), (by_row.cumsum()[rows] - counts.cumsum()).repeat(counts)
        theirs = theirs[np.arange(len(mine)) + shifts]
        return Region(self.rows[mine], _tightest(_taken(self.lines, mine), _taken(other.lines, theirs).items()))

    def glance(self, part: Part) -> tuple[Values, Values, Part]:
        """Which pieces may meet a part and which must, line by line; and the part less what that settles for all."""
        if isinstance(part, Bound):
            return self._may_meet(part), self.at(part.constant) >= self._reach(part.direction.opposite) - NOISE, part
        join, left = both if part.every else either, []
        may = must = np.bool_(part.every)
        for each in part.parts:
            own_may, own_must, rest = self.glance(each)
            may, must = join(may, own_may), join(must, own_must)
            never, always = not np.count_nonzero(own_may), np.count_nonzero(own_must) == own_must.size
            if not never and not always:
                left.append(rest)
            elif never == part.every:
                return own_may, own_must, joint(not part.every, [])
        return may, must, joint(part.every, left)

    def _may_meet(self, bound: Bound) -> Values:
        return self.at(bound.constant) + self._reach(bound.direction) >= -NOISE

    def _reach(self, direction: Direction) -> Values:
        """How far a piece goes in a direction, at most: by the line across it, and by the limits on each unknown."""
        across = self.lines.get(direction.opposite, _NONE)
        if len(direction.terms) == 1:
            return across
        limits = (abs(w) * self.lines.get(_limit(term, w > 0), _NONE) for term, w in direction.weights.items())
        return np.minimum(across, sum(limits))


def union(regions: Sequence[Region]) -> Region:
    """All the pieces of some regions."""
    if len(some := [region for region in regions if len(region.rows)] or regions[:1]) == 1:
        return some[0]
    lines: Lines = {}
    for direction in dict.fromkeys(each for region in some for each in region.lines):
        first, *rest = constants = [region.lines.get(direction, _NONE) for region in some]
        if first.ndim or any(each is not first for each in rest):
            first = np.concatenate([spread(c, len(region.rows)) for c, region in zip(constants, some, strict=True)])
        lines[direction] = first
    return Region(np.concatenate([region.rows for region in some]), lines)


def _taken(lines: Lines, pieces: Rows) -> Lines:
    return {each: constant.take(pieces) if constant.ndim else constant for each, constant in lines.items()}


def _tightest(lines: Lines, more: Iterable[tuple[Direction, Values]]) -> Lines:
    found = dict(lines)
    for direction, constant in more:
        found[direction] = np.minimum(found[direction], constant) if direction in found else constant
    return found


@lru_cache(maxsize=4096)
def _limit(term: Expr, is_upper: bool) -> Direction:
    return direction_of({term: -1 if is_upper else 1})[0]
