"""Reading grading curves, many at a time.

A curve is a column of two matrices, size (mm) and percent passing, finest point first. NaN marks a
point that a sample does not have. Where all samples share their sizes, `size` may have one column.
"""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from soilwhy.arrays import TOLERANCE, Floats, Mask, Rows, Values, first_known

WIDEST_GAP = 12
"""Nothing is read between points whose sizes differ by more than this factor."""
EXTRAPOLATE_FROM = 12
"""D10 may be extrapolated if the finest point passes no more than this."""


class Interpolated(NamedTuple):
    """A value read off a curve (NaN if it cannot be), and the measured points on either side."""

    value: Floats
    size_below: Floats
    size_above: Floats
    passing_below: Floats
    passing_above: Floats


class Curves:
    """`breaks` holds sizes, in a column for each sample, across which nothing is read."""

    def __init__(
        self, size: Floats, passing: Floats, interpolation: str = "linear", breaks: Floats | None = None
    ) -> None:
        self.breaks = np.empty((0, passing.shape[1])) if breaks is None else breaks
        self.given_size = size  # one column, if all samples have the same sizes
        self.size = np.broadcast_to(size, passing.shape)
        self.passing = np.ascontiguousarray(passing)
        self.interpolation = interpolation
        self._present: Mask = ~np.isnan(passing)
        self._has: Mask = self._present[:, :1] if (self._present == self._present[:, :1]).all() else self._present
        self._each = np.arange(passing.shape[1])
        self._ranks = np.arange(1, len(passing) + 1, dtype=np.min_scalar_type(len(passing)))[:, None]

    def passing_at(self, size: Values) -> Interpolated:
        """Percent passing, interpolated on log size."""
        below, above = self._around(size)
        s0, s1, p0, p1 = ends = self._ends(below, above)
        value = self._between(below, above, ends, np.log(size / s0) / np.log(s1 / s0))
        value = np.where(self._is_blind(s0, s1), np.nan, value)
        least, most = first_known(p0, np.float64(0)), first_known(p1, np.float64(100))
        return Interpolated(np.where(most - least <= TOLERANCE, most, value), s0, s1, p0, p1)

    def bounds_at(self, size: Values) -> tuple[Floats, Floats]:
        """What passes the measured points on either side of a size."""
        below, above = self._around(size)
        return self._at(self.passing, below), self._at(self.passing, above)

    def size_at(self, percent: Values) -> Interpolated:
        """The size that `percent` passes. On a level stretch it is the finest such size."""
        below = self._last(self.passing < percent - TOLERANCE)
        above = self._first(self.passing >= percent - TOLERANCE)
        s0, s1, p0, p1 = ends = self._ends(below, above)
        share = (percent - p0) / (p1 - p0)
        if self.interpolation == "pchip":
            share, step = np.full_like(share, 0.5), 0.25
            for _ in range(45):
                share += np.where(self._between(below, above, ends, share) < percent, step, -step)
                step /= 2
        value = s0 * (s1 / s0) ** share
        value[self._is_blind(s0, s1)] = np.nan
        np.copyto(value, s1, where=abs(p1 - percent) <= TOLERANCE)
        return Interpolated(value, s0, s1, p0, p1)

    def extrapolated_size(self, percent: Values, reach: Values) -> Interpolated:
        """Prolongs the two finest points down to `percent`, where the finest passes `reach` or less."""
        finest = self._first(self._present)
        second = self._first(self._present & (self.size > self._at(self.size, finest)))
        s0, s1, p0, p1 = self._ends(finest, second)
        value = s0 * (s1 / s0) ** ((percent - p0) / (p1 - p0))
        allowed = (p0 > percent) & (p0 <= reach + TOLERANCE) & (p1 > p0)
        allowed &= ~self._is_blind(s0, s1) & (s0 <= value * WIDEST_GAP)
        return Interpolated(np.where(allowed, value, np.nan), s0, s1, p0, p1)

    def flattest(self, span: float, low: Values, high: Values) -> tuple[Floats, Floats]:
        """The least mass (%) within a factor of `span` in size, and where that range starts.

        Only ranges that have at least `low` % finer and at most `high` % passing are considered.
        """
        least, start = np.full(len(self._each), np.nan), np.full(len(self._each), np.nan)
        for size, passing in zip(self.size, self.passing, strict=True):
            top = self.passing_at(size * span).value
            better = (passing >= low) & (top <= high) & ~(top - passing >= least)
            least, start = np.where(better, top - passing, least), np.where(better, size, start)
        return least, start

    def _is_blind(self, finer: Floats, coarser: Floats) -> Mask:
        found: Mask = coarser > finer * WIDEST_GAP + TOLERANCE
        for size in self.breaks:
            found |= (finer < size) & (size < coarser)
        return found

    def _around(self, size: Values) -> tuple[Rows, Rows]:
        return (
            self._last(self._has & (self.given_size <= size * (1 + TOLERANCE))),
            self._first(self._has & (self.given_size >= size * (1 - TOLERANCE))),
        )

    def _first(self, hits: Mask) -> Rows:
        """Each sample's first hit. With none it lies outside the matrix, as `_last` does."""
        found: Rows = len(hits) - (hits * self._ranks[::-1]).max(axis=0).astype(np.intp)
        return found

    def _last(self, hits: Mask) -> Rows:
        found: Rows = (hits * self._ranks).max(axis=0).astype(np.intp) - 1
        return found

    def _at(self, matrix: Floats, index: Rows) -> Floats:
        """NaN outside the matrix. One index may stand for all samples."""
        if len(index) < len(self._each):
            row: Floats = matrix[index[0]] if 0 <= index[0] < len(matrix) else np.full(len(self._each), np.nan)
            return row
        if not matrix.strides[1] or matrix.shape[1] == 1:  # the same for all samples
            return np.append(matrix[:, :1], np.nan).take(index)
        found: Floats = matrix.take(index * len(self._each) + self._each, mode="clip")
        found += np.append(np.zeros(len(matrix)), np.nan).take(index)  # quicker than a mask
        return found

    def _ends(self, below: Rows, above: Rows) -> tuple[Floats, Floats, Floats, Floats]:
        size, passing, at = self.size, self.passing, self._at
        return at(size, below), at(size, above), at(passing, below), at(passing, above)

    def _between(self, below: Rows, above: Rows, ends: tuple[Floats, ...], t: Floats) -> Floats:
        """Percent passing at the share `t` of the way, in log size, between two points."""
        s0, s1, p0, p1 = ends
        straight = p0 + t * (p1 - p0)
        if self.interpolation != "pchip":
            return straight
        width = np.log(s1 / s0)
        bend0 = self._at(self._slopes, below) * width - (p1 - p0)
        bend1 = self._at(self._slopes, above) * width - (p1 - p0)
        curved: Floats = straight + t * (1 - t) * ((1 - t) * bend0 - t * bend1)
        return curved

    @cached_property
    def _slopes(self) -> Floats:
        """PCHIP's slope at each point. Samples with the same sizes are fitted together."""
        from scipy.interpolate import PchipInterpolator

        slopes = np.full(self.passing.shape, np.nan)
        stacks, stack_of = np.unique(np.where(self._present, self.size, 0), axis=1, return_inverse=True)
        for number, stack in enumerate(stacks.T):
            points = np.flatnonzero(stack)
            x = np.log(stack[points])
            if len(x) > 1 and (np.diff(x) > 0).all():
                cells = np.ix_(points, np.flatnonzero(stack_of.ravel() == number))
                slopes[cells] = PchipInterpolator(x, self.passing[cells]).derivative()(x)
        return slopes


def levelled(passing: Floats) -> Floats:
    """The curves with each point cut down to the least that any coarser point passes."""
    ceiling = passing.copy()
    for point in range(len(passing) - 2, -1, -1):
        np.fmin(ceiling[point], ceiling[point + 1], out=ceiling[point])
    return np.minimum(passing, ceiling)


def uniformity(d10: Values, d60: Values) -> Values:
    """Cu."""
    return d60 / d10


def curvature(d10: Values, d30: Values, d60: Values) -> Values:
    """Cc."""
    return d30 * d30 / (d10 * d60)
