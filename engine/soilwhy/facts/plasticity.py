"""Makes LL, PL and PI agree, and tells non-plastic from untested."""

import numpy as np

from soilwhy.arrays import TOLERANCE, Values, both, either, first_known, known, take
from soilwhy.facts.checked_batch import LIMITS, CheckedBatch
from soilwhy.facts.notes import DOUBT, WARNING, Notes
from soilwhy.text import number

ROUNDING = 1.0
"""PI may differ from LL - PL by this much, since each may have been rounded."""
_HAS_LL = np.array([np.nan, 0, 1, 1])
"""For a soil with no LL, a non-plastic one with none, and either with one."""


def limits(checked: CheckedBatch, notes: Notes) -> dict[str, Values]:
    """ll, pl, pi and has_ll. A non-plastic soil has PI 0 and no PL."""
    given_ll, given_pl, given_pi = map(checked.get, LIMITS)
    zero_ll, zero_pl = (checked.zero.get(word, np.False_) for word in LIMITS[:2])
    marked = np.False_
    for mask in checked.nonplastic.values():
        marked = marked | mask

    def told(row: int) -> str:
        def cell(word: str) -> str:
            if take(checked.nonplastic.get(word, np.False_), row):
                return "NP"
            return "0" if take(checked.zero.get(word, np.False_), row) else number(take(checked.get(word), row))

        return ", ".join(f"{word.upper()} {text}" for word in LIMITS if (text := cell(word)) != "unknown")

    refused: list[Values] = []

    def refuse(where: Values, cause: str) -> None:
        refused.extend([where] if where.any() else [])
        notes.add(
            DOUBT,
            "limits-contradict",
            where,
            "pi" if "pi" in checked.values else "pl",
            lambda row: f"{told(row)}: {cause}.",
        )

    gap = given_ll - given_pl
    misfit = abs(np.maximum(gap, 0) - given_pi)
    if (odd := misfit > ROUNDING + TOLERANCE).any():
        # Many laboratories report to two figures, so that 107 stands as 110.
        coarse = sum(5.0 * ((values >= 100) & (values % 10 == 0)) for values in (given_ll, given_pl, given_pi))
        wrong = misfit > ROUNDING + coarse + TOLERANCE
        refuse(wrong, "PI must be LL - PL")
        notes.add(
            WARNING,
            "limits-rounded",
            odd & ~wrong,
            "ll",
            lambda row: f"{told(row)} agree only if rounded to two figures. LL and PI are used as given.",
        )
    refuse(given_pi >= given_ll, "PI must be less than LL")
    plastic = given_pi > 0
    if (marked | zero_ll | zero_pl).any():
        refuse(marked & (plastic | (gap > ROUNDING)), "a soil cannot be both plastic and non-plastic")
        refuse((zero_ll | zero_pl) & plastic & ~(given_pi >= given_ll), "a plastic soil has no limit of 0")
        blank = (zero_ll | zero_pl) & ~known(given_ll) & ~marked
        notes.add(
            WARNING,
            "zero-as-untested",
            blank,
            "ll",
            lambda row: f"{told(row)} is taken as not tested. Write NP if the soil is non-plastic.",
        )
        given_pi = np.where(blank, np.nan, given_pi)
    zero = both(either(both(zero_pl, known(given_ll)), given_pi == 0), ~marked) & ~known(gap)
    notes.add(WARNING, "zero-as-nonplastic", zero, "pl", lambda row: f"{told(row)} is taken as non-plastic.")
    crossed = both((gap <= TOLERANCE) & ~plastic, ~marked)
    notes.add(
        WARNING,
        "pl-not-below-ll",
        crossed,
        "pl",
        lambda row: f"{told(row)}: PL is not below LL, so the soil is non-plastic.",
    )

    nonplastic = either(marked, zero | crossed | (given_pi == 0))
    ll, pl, pi = (
        first_known(given_ll, given_pl + given_pi),
        first_known(given_pl, given_ll - given_pi),
        first_known(given_pi, gap),
    )
    if nonplastic.any():
        ll, pl, pi = np.where(nonplastic, given_ll, ll), np.where(nonplastic, np.nan, pl), np.where(nonplastic, 0.0, pi)
    for word, value in zip(LIMITS, (ll, pl, pi), strict=True):
        if (low := checked.get(f"{word}.low")).ndim + (high := checked.get(f"{word}.high")).ndim:
            refuse(
                (value < low - ROUNDING) | (value > high + ROUNDING), f"that does not fit the bound on {word.upper()}"
            )
    for where in refused:
        ll, pl, pi, nonplastic = *(np.where(where, np.nan, value) for value in (ll, pl, pi)), nonplastic & ~where
    has_ll = either(known(ll), known(checked.get("ll.low")) | known(checked.get("ll.high")))
    flags = np.float64(1) if has_ll.all() else _HAS_LL.take(2 * has_ll.astype(np.int8) + nonplastic)
    return {"ll": ll, "pl": pl, "pi": pi, "has_ll": flags}
