"""D values, Cu and Cc: as reported, or else read off the curve of the material that is classified."""

import itertools
from functools import partial

import numpy as np

from soilwhy.arrays import TOLERANCE, UNKNOWN, Values, first_known, known, spread, take
from soilwhy.facts.checked_batch import CheckedBatch
from soilwhy.facts.grading import Grading
from soilwhy.facts.notes import ASSUMPTION, ERROR, WARNING, Notes
from soilwhy.lab import curve
from soilwhy.lab.curve import Curves, Interpolated
from soilwhy.packs.model import Sizes, d_percent
from soilwhy.text import number

POOR_FIT = 1.3
"""A reported Cu or Cc that is off the curve's by more than this factor earns a warning."""
SILT_SIZES = 0.02
"""D10 is not extrapolated from finer points than this: such a soil is not classed by its grading."""
_SLACK = 1.0  # points of percent passing


class Diameters:
    def __init__(self, checked: CheckedBatch, grading: Grading, scale: Sizes, notes: Notes) -> None:
        self.checked, self.grading, self.notes = checked, grading, notes
        self.reported = {percent: checked.get(word) for word in checked.values if (percent := d_percent(word))}
        # Fractions alone are too coarse a curve to rule out a Cu or Cc that a laboratory might report.
        self.on_curve = grading.has_curve
        for values in self.reported.values():
            self.on_curve = self.on_curve | known(values)
        self._rows = np.flatnonzero(self.on_curve) if grading.points and self.on_curve.any() else np.empty(0, np.intp)
        self._readings: dict[float, Interpolated] = {}
        self._values: dict[float, Values] = {}
        self.extrapolation: Interpolated | None = None
        if len(self._rows):
            whole, part = grading.curves, slice(None) if len(self._rows) == checked.size else self._rows
            self._curves = Curves(
                whole.size[:, part], whole.passing[:, part], whole.interpolation, whole.breaks[:, part]
            )
            self._share = take(grading.passing(grading.basis), part) / 100
        self._check_order()
        d10, d30, d60 = self.value(10), self.value(30), self.value(60)
        self.cu = first_known(checked.get("cu"), curve.uniformity(d10, d60))
        self.cc = first_known(checked.get("cc"), curve.curvature(d10, d30, d60))
        self._check_fit(scale)

    def value(self, percent: float) -> Values:
        if percent in self.reported and known(self.reported[percent]).all():
            return self.reported[percent]
        if percent not in self._values:
            read = self.reading(percent).value
            if percent == 10 and len(self._rows):
                read = first_known(read, self._extrapolated(~known(read)))
            for other, given in self.reported.items():  # never out of order with a reported value
                read = np.where(read > given if other > percent else read < given, np.nan, read)[()]
            self._values[percent] = first_known(self.reported.get(percent, UNKNOWN), read)
        return self._values[percent]

    def reading(self, percent: float) -> Interpolated:
        if percent not in self._readings:
            found = self._curves.size_at(percent * self._share) if len(self._rows) else None
            self._readings[percent] = self._whole(found) if found else Interpolated._make([UNKNOWN] * 5)
        return self._readings[percent]

    def _whole(self, reading: Interpolated) -> Interpolated:
        if len(self._rows) == self.checked.size:
            return reading
        columns = np.full((len(reading), self.checked.size), np.nan)
        columns[:, self._rows] = reading
        return Interpolated(*columns)

    def _extrapolated(self, unread: Values) -> Values:
        get = self.checked.get
        found = self._whole(self._curves.extrapolated_size(10 * self._share, curve.EXTRAPOLATE_FROM * self._share))
        wanted = unread & (found.size_below >= SILT_SIZES) & ~known(get("d10")) & ~known(get("cu") + get("cc"))
        d10 = np.where(wanted, found.value, np.nan)
        self.extrapolation = found._replace(value=d10)
        self.notes.add(
            ASSUMPTION,
            "d10-extrapolated",
            known(d10),
            "",
            lambda row: (
                f"D10 = {number(d10[row], 3)} mm is extrapolated below the finest point "
                f"({number(found.passing_below[row])} % at {number(found.size_below[row])} mm). "
                "A hydrometer test would measure it."
            ),
        )
        return d10

    def _check_order(self) -> None:
        for (low, fine), (high, coarse) in itertools.combinations(sorted(self.reported.items()), 2):
            message = partial(_out_of_order, f"D{low:g}", fine, f"D{high:g}", coarse)
            self.notes.add(ERROR, "sizes-out-of-order", fine > coarse + TOLERANCE, f"d{low:g}", message)

    def _check_fit(self, scale: Sizes) -> None:
        get, grading = self.checked.get, self.grading
        for percent, given in self.reported.items() if grading.points else ():
            (least, most), level = grading.curves.bounds_at(given), percent * grading.passing(grading.basis) / 100
            self._poor(f"d{percent:g}", (least > level + _SLACK) | (most < level - _SLACK), "the grading")
        if "cu" not in self.checked.values and "cc" not in self.checked.values:
            return
        cu, cc = get("cu"), get("cc")
        d10, d30, d60 = self.value(10), self.value(30), self.value(60)
        self._compare("cu", curve.uniformity(d10, d60), ((get("d10"), -1), (get("d60"), 1)))
        self._compare("cc", curve.curvature(d10, d30, d60), ((get("d10"), -1), (get("d30"), 2), (get("d60"), -1)))
        self._poor("cc", (cc > cu * 1.1) | (cc * cu < 0.9), "Cu: no curve has Cc above Cu or below 1 / Cu")
        if grading.shares.points:
            fines, through = (grading.shares.points.get(size, UNKNOWN) for size in (scale.sand, scale.gravel))
            span = scale.gravel / scale.sand
            wide, narrow = (fines > 10) & (through < 60) & (cu < span), (fines < 10) & (through > 60) & (cu > span)
            self._poor("cu", wide | narrow, "the fractions")

    def _compare(self, word: str, computed: Values, factors: tuple[tuple[Values, int], ...]) -> None:
        """A coefficient must follow from reported D values, rounding aside, and should follow from the curve."""
        given = self.checked.get(word)
        if not known(computed).any():
            return
        off = abs(np.log(given / computed))
        if not (off > 0.05).any():
            return
        allowed = 0.05 + sum(abs(power) * _rounding(values) for values, power in ((given, 1), *factors))
        self.notes.add(
            ERROR,
            "sizes-contradict",
            off > allowed,
            word,
            lambda row: (
                f"{word.title()} is given as {number(given[row])}, but the D values give {number(computed[row])}."
            ),
        )
        self._poor(word, (off > np.log(POOR_FIT)) & ~known(spread(allowed, self.checked.size)), "the curve")

    def _poor(self, word: str, where: Values, what: str) -> None:
        label, given = self.checked.entry(word).label, self.checked.get(word)
        self.notes.add(
            WARNING,
            "poor-fit",
            where,
            word,
            lambda row: f"The reported {label} of {number(given[row])} is used, but it does not fit {what}.",
        )


def _out_of_order(low: str, fine: Values, high: str, coarse: Values, row: int) -> str:
    return f"{low} ({number(fine[row])} mm) cannot be above {high} ({number(coarse[row])} mm)."


def _rounding(values: Values) -> Values:
    """How far, on a log scale, each value may be from the one that was rounded to it."""
    half = np.zeros_like(values)
    for decimals in range(5, -1, -1):
        half = np.where(abs(np.round(values, decimals) - values) < 1e-12, 0.5 * 10.0**-decimals, half)
    return np.minimum(-np.log1p(-half / values), np.where(values < 0.01, 0.7, 0.2))
