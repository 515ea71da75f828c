"""Each sample's grading curve, from sieves, hydrometer and fraction columns together."""

from functools import cached_property
from itertools import chain

import numpy as np

from soilwhy.arrays import TOLERANCE, UNKNOWN, Floats, Mask, Rows, Values, first_known, known, spread, take
from soilwhy.facts import checks, curve_join
from soilwhy.facts.bounded_sieves import bounded_sieves, held_to
from soilwhy.facts.checked_batch import CheckedBatch
from soilwhy.facts.curve_join import FINEST_SIEVE
from soilwhy.facts.notes import ASSUMPTION, DOUBT, ERROR, WARNING, Notes
from soilwhy.facts.raw_batch import FRACTIONS
from soilwhy.facts.shares import ROUNDING, Shares, shares
from soilwhy.lab.curve import Curves, Interpolated, levelled
from soilwhy.lab.openings import SAME_SIEVE
from soilwhy.packs.model import Sizes
from soilwhy.text import number

_ODD_SIEVES = (0.06, 0.062, 0.0625, 0.063, 0.071)  # all that there are from there to No. 200
Points = list[tuple[Values, Values]]  # size, percent passing


def _flat(rows: Rows, curves: list[dict[float, float]]) -> Floats:
    """The row, size and percent passing of each point, as three rows of a matrix."""
    sizes, passing = (np.fromiter(chain.from_iterable(part), float) for part in (curves, map(dict.values, curves)))
    return np.array([rows.repeat(np.fromiter(map(len, curves), np.intp)), sizes, passing])


class Grading:
    """`scale` holds the sizes of the fraction columns, and `own` those of the pack."""

    def __init__(self, checked: CheckedBatch, scale: Sizes, own: Sizes, interpolation: str, notes: Notes) -> None:
        self.checked, self.size, self.interpolation, self.notes = checked, checked.size, interpolation, notes
        self.basis, self.free_from = own.basis, min(scale.cobble, own.cobble)
        self._smallest_sand, self._smallest_cobble = own.sand, own.cobble
        self._readings: dict[float, Interpolated] = {}
        sieved, settled = self._measured()
        self.has_curve: Values = np.False_
        for _, passing in (*sieved, *settled):
            self.has_curve = self.has_curve | known(passing)
        sieves = self._checked(sieved) if sieved else None
        self.shares = Shares({}, {}, [], np.float64(0))
        if any(word in checked.values for word in FRACTIONS):
            self.shares = shares(
                checked, scale, lambda size: sieves.passing_at(size).value if sieves else UNKNOWN, notes
            )
        stated = [(np.float64(size), self._fitted(size, p, sieves)) for size, p in self.shares.points.items()]
        if settled:
            settled = self._joined([*sieved, *(point for point in stated if point[0] >= FINEST_SIEVE)], settled)
        self.points = [*sieved, *settled, *stated]
        if sieves and not (settled or stated):
            self.curves = sieves
        elif settled:
            self._level()
        if bounds := bounded_sieves(checked):
            self.curves = held_to(bounds, self.curves, checked, notes)
        self.limits = self.shares.limits + [each[1:] for each in bounds]
        self._exact = {float(size): p for size, p in self.points if not size.ndim} if not settled else {}
        self._check_ends(sieves)
        self._note_near_end(own.sand)

    @cached_property
    def curves(self) -> Curves:
        return self._stacked(self.points or [(np.float64(1), UNKNOWN)])

    def passing(self, size: float) -> Values:
        """Percent of the whole sample finer than `size`. Cobbles are absent unless the data show some."""
        if size < self._smallest_cobble or known(self._exact.get(size, UNKNOWN)).all():
            return self.sieved(size)
        if all((point < size).all() for point, _ in self.points):
            return np.float64(100)
        reading = self.reading(size)
        return np.where(~known(reading.value) & ~(reading.passing_above < 100), 100.0, reading.value)

    def sieved(self, size: float) -> Values:
        """Likewise, but only what the curve shows."""
        exact = self._exact.get(size, UNKNOWN)
        return exact if known(exact).all() or not self.points else self.reading(size).value

    def measured(self, size: float) -> Values:
        """Likewise, but never interpolated: what a sieve of that size passed, or both its neighbours."""
        exact = self._exact.get(size, UNKNOWN)
        if known(exact).all() or not self.points:
            return exact
        _, below, above, least, most = self.reading(size)
        least, most = first_known(least, np.float64(0)), first_known(most, np.float64(100))
        nearest = np.where(above <= size * SAME_SIEVE, most, np.where(below * SAME_SIEVE >= size, least, np.nan))
        return np.where(most - least <= TOLERANCE, most, nearest)

    def may_interpolate(self, size: float) -> bool:
        """Whether any sample could have points on both sides of a size, and none at it."""
        is_beyond = all((point * SAME_SIEVE < size).all() for point, _ in self.points)
        return not (is_beyond or known(self._exact.get(size, UNKNOWN)).all())

    def reading(self, size: float) -> Interpolated:
        if size not in self._readings:
            self._readings[size] = self.curves.passing_at(size)
        return self._readings[size]

    def bound(self, size: float, end: str, allowing: bool = True) -> Values:
        """The least ('low') or the most ('high') that can pass `size`, `allowing` for a sieve just above it."""
        reading = self.reading(size) if self.points else None
        found = UNKNOWN if reading is None else reading.passing_below if end == "low" else reading.passing_above
        if allowing and reading is not None and end == "low" and size == self._smallest_sand and self.has_curve.any():
            found = np.fmax(found, self._just_below(size))
        for other, low, high in self.limits:
            if end == "low" and other <= size:
                found = np.fmax(found, low)
            elif end == "high" and other >= size:
                found = np.fmin(found, high)
        return found

    def _just_below(self, size: float) -> Values:
        """The least that passes a size just below a curve's end, such as 0.075 mm where the last sieve is 0.08 mm."""
        reading = self.reading(size)
        ends = ~known(reading.size_below) & known(reading.size_above)
        if not ends.any():
            return UNKNOWN
        reach, least, steeper, most = (
            checks.limit("near_sieve", name) for name in ("reach", "least_drop", "steeper", "most_drop")
        )
        end, passing = reading.size_above, reading.passing_above
        _, _, coarser, _, more = self.curves.passing_at(end * 1.001)
        slope = (more - passing) / np.log(coarser / end)
        drop = np.fmin(least + steeper * slope * np.log(end / size), most)
        return np.where(ends & (end <= size * reach) & (passing > drop), passing - drop, np.nan)

    def _note_near_end(self, size: float) -> None:
        if not self.has_curve.any() or known(self.passing(size)).all():
            return
        least, (_, _, end, _, passing) = self._just_below(size), self.reading(size)
        self.notes.add(
            ASSUMPTION,
            "fines-bounded",
            known(least),
            "",
            lambda row: (
                f"The finest sieve, {end[row]:g} mm, passes {number(passing[row])} %. The curve is taken to fall no "
                f"lower than {number(least[row], 3)} % by {size:g} mm."
            ),
        )

    def of_row(self, row: int) -> list[tuple[float, float]]:
        """One sample's points, coarsest first."""
        pairs = zip(self.curves.size[::-1, row].tolist(), self.curves.passing[::-1, row].tolist(), strict=True)
        return [(size, passing) for size, passing in pairs if passing == passing]

    def _measured(self) -> tuple[Points, Points]:
        """The points from sieves, and those from sedimentation."""
        checked = self.checked
        found: tuple[Points, Points] = [], []
        for size, word in checked.sieves.items():
            found[size < 0.074 and size not in _ODD_SIEVES].append((np.float64(size), checked.get(word)))
        rows, reduced = np.fromiter(checked.reduced, np.intp), checked.reduced.values()
        if len(rows) or checked.stated.size:
            sieved = np.hstack([checked.stated, _flat(rows, [each.sieve for each in reduced])])
            settled = _flat(rows, [each.sedimentation for each in reduced])
            is_fine = sieved[1] < FINEST_SIEVE
            found[0].extend(self._in_layers(sieved[:, ~is_fine]))
            found[1].extend(self._in_layers(np.hstack([sieved[:, is_fine], settled])))
        return found

    def _in_layers(self, points: Floats) -> Points:
        """Every sample's first point, then its second, and so on."""
        points = points[:, points[0].argsort(kind="stable")]
        rows = points[0].astype(np.intp)
        layer = np.arange(len(rows)) - np.searchsorted(rows, rows)
        matrix = np.full((layer.max(initial=-1) + 1, 2, self.size), np.nan)
        matrix[layer, :, rows] = points[1:].T
        return [(size, passing) for size, passing in matrix]

    def _stacked(self, points: Points) -> Curves:
        passing = np.array([spread(p, self.size) for _, p in points])
        if not any(size.ndim for size, _ in points):
            sizes = np.array([size for size, _ in points])
            order = np.argsort(sizes, kind="stable")
            return Curves(sizes[order, None], passing[order], self.interpolation)
        sizes = np.array([spread(size, self.size) for size, _ in points])
        order = np.argsort(sizes, axis=0, kind="stable")
        return Curves(np.take_along_axis(sizes, order, 0), np.take_along_axis(passing, order, 0), self.interpolation)

    def _rises(self, curves: Curves, by: float, severity: str, code: str, advice: str) -> tuple[Floats, Mask]:
        """The curves levelled, and the points that were too high."""
        level = levelled(curves.passing)
        passing, rise = curves.passing, curves.passing > level + by

        def message(row: int) -> str:
            point = len(rise) - 1 - rise[::-1, row].argmax()
            coarser = point + np.nanargmin(passing[point:, row])
            return (
                f"{number(passing[point, row])} % passes {number(curves.size[point, row])} mm, but only "
                f"{number(passing[coarser, row])} % passes {number(curves.size[coarser, row])} mm. {advice}"
            )

        self.notes.add(severity, code, rise.any(axis=0), "", message)
        return level, rise

    def _checked(self, sieved: Points) -> Curves:
        """Where sieves contradict each other, the finest of them and all above it are taken out of `sieved`."""
        curves = self._stacked(sieved)
        advice = "A finer sieve cannot pass more than a coarser one."
        _, rise = self._rises(curves, 1e-6, DOUBT, "curve-rises", advice)
        if not rise.any():
            return curves
        # Cobbles would change every fraction, so a curve that may show some is not mended.
        stony = spread(self._may_show_cobbles(curves), self.size)
        doubt = self.notes.pop()
        self.notes += [
            doubt._replace(severity=severity, rows=doubt.rows[among[doubt.rows]])
            for severity, among in ((ERROR, stony), (DOUBT, ~stony))
        ]
        finest = np.where(rise, curves.size, np.inf).min(axis=0)
        sieved[:] = [(size, np.where(size >= finest, np.nan, passing)) for size, passing in sieved]
        return self._stacked(sieved)

    def _may_show_cobbles(self, curves: Curves) -> Values:
        is_coarse = curves.given_size * 2.1 >= self.free_from
        return (is_coarse & (curves.passing < 100)).any(axis=0) if is_coarse.any() else np.False_

    def _joined(self, sieves: Points, settled: Points) -> Points:
        """A sheet that has both tests as readings was checked as they were reduced."""
        among = np.ones(self.size, bool)
        among[[row for row, reduced in self.checked.reduced.items() if reduced.sieve and reduced.sedimentation]] = False
        column = "hydrometer" * ("hydrometer" in self.checked.batch.cells)
        return curve_join.joined(sieves, settled, among, self.checked.tolerances, self.notes, column)

    def _level(self) -> None:
        advice = "The finer point is lowered to match; check the hydrometer test."
        level, _ = self._rises(self.curves, 0.1, WARNING, "hydrometer-rise", advice)
        self.curves = Curves(self.curves.size, level, self.interpolation)

    def _fitted(self, size: float, stated: Values, sieves: Curves | None) -> Values:
        """A point from the fraction columns, where the sieves have none. The two must agree."""
        if sieves is None:
            return stated
        _, below, above, least, most = sieves.passing_at(size)
        self.notes.add(
            ERROR,
            "fractions-contradict",
            (stated < least - 2 * ROUNDING) | (stated > most + 2 * ROUNDING),
            "",
            lambda row: (
                f"The fractions put {number(take(stated, row))} % finer than {size:g} mm, "
                "which the sieve results rule out."
            ),
        )
        return np.where((below == above) | ~known(stated), np.nan, np.fmin(np.fmax(stated, least), most))

    def _check_ends(self, sieves: Curves | None) -> None:
        notes, basis = self.notes, self.basis
        notes.add(
            ERROR,
            "nothing-to-classify",
            self.passing(basis) <= TOLERANCE,
            "",
            f"Nothing passes {basis:g} mm, so there is no soil to classify.",
        )
        most = UNKNOWN
        for word in self.checked.values.keys() & {*FRACTIONS[2:], *self.checked.sieves.values()}:
            most = np.fmax(most, self.checked.get(word)) if most.ndim else self.checked.get(word)
        notes.add(
            WARNING,
            "shares-of-one",
            (most <= 1) & (most > 0),
            "",
            "Every grading value is 1 or less. They are read as percentages; if they are shares of 1, multiply by 100.",
        )
        if sieves and (near := self._may_show_cobbles(sieves)).any():
            _, top, _, passing, _ = sieves.passing_at(np.float64(1e6))
            notes.add(
                ASSUMPTION,
                "top-size-assumed",
                near & (passing < 100) & (top < basis) & (self.passing(basis) == 100),
                "",
                lambda row: (
                    f"The coarsest sieve, {top[row]:g} mm, passes {number(passing[row])} %. "
                    f"The rest is taken to pass {basis:g} mm."
                ),
            )
