"""A lab sheet's sieve section, reduced to percent passing."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from soilwhy.facts import checks
from soilwhy.facts.cells import read_cell
from soilwhy.facts.raw_readings import Reduced, Section, derivation
from soilwhy.lab.masses import mass_loss, on_whole_sample, percent_passing, retained_from_cumulative
from soilwhy.lab.openings import bare_number, metric_name, opening
from soilwhy.text import listing, number

_IF_WASHED = " If the specimen was washed, set washed: true in a lab sheet, or give --washed."
_KEYS = ("dry_mass", "washed", "washed_mass", "retained", "cumulative", "passing", "percent")


def reduce_sieve(data: Any, into: Reduced) -> None:
    section = Section(data, "sieve", *_KEYS, "split")
    into.sieve = _stack(section, "sieve", into)
    if "split" not in section.data:
        return
    split = Section(section.data["split"], "sieve.split", *_KEYS, "split_on")
    size = split.size("split_on") if "split_on" in split else min(into.sieve, default=0)
    if size != min(into.sieve, default=None):
        raise split.bad("split_on", "a subspecimen must be split on the finest sieve of the coarse stack.")
    through = into.sieve[size]
    stack = _stack(split, "sieve.split", into)
    if (left := 100 - stack.get(size, 100)) > into.tolerances.allowed_split_oversize:
        told = f"{number(left)} % of the subspecimen is retained on {metric_name(size)}, which it should have passed."
        into.warn("split-retained", "sieve.split", told)
    finer = {each: p for each, p in stack.items() if each < size}
    into.sieve.update({each: on_whole_sample(p, through) for each, p in finer.items()})
    into.derivations["sieve.whole_sample"] = derivation(
        "passing = subspecimen passing x passing_split / 100",
        {"passing_split": through, "passing": {metric_name(each): into.sieve[each] for each in finer}},
        f"composite sieving, split on {metric_name(size)} (ASTM D6913)",
    )


def _stack(section: Section, fact: str, into: Reduced) -> dict[float, float]:
    form = section.one_of("retained", "cumulative", "passing")
    given, pan = section.by_size(form, 100 if form == "passing" else 1e9)
    if form == "passing" or not given:
        return given
    masses = np.array([*given.values(), *([] if pan is None else [pan])])
    if form == "cumulative":
        masses = retained_from_cumulative(masses)
        if (masses < 0).any():
            raise section.bad(form, "cumulative masses cannot fall from one sieve to the next finer one.")
    total, method = _total(section, form, float(masses.sum()), pan is not None, into)
    if form == "retained" and not section.flag("percent"):
        _warn_of_blanks(section, min(given) if pan is None else 0, max(given), float(masses.sum()), into)
    passing = dict(zip(given, percent_passing(masses, total).tolist(), strict=False))
    names = [*map(metric_name, given), "pan"]
    into.derivations[fact] = derivation(
        "passing = 100 x (1 - cumulative retained / total)",
        {
            "total": total,
            "retained": dict(zip(names, masses, strict=False)),
            "passing": dict(zip(names, passing.values(), strict=False)),
        },
        method,
    )
    return passing


def _warn_of_blanks(section: Section, finest: float, coarsest: float, recovered: float, into: Reduced) -> None:
    """Unless the other masses add up to what was sieved."""
    empty = [name for name, cell in section.data["retained"].items() if cell is None or cell == ""]
    blanks = [str(name) for name in empty if finest < (opening(str(name)) or bare_number(str(name)) or 0) < coarsest]
    if blanks:
        sieved = read_cell(section.data.get("washed_mass", section.data.get("dry_mass")))[0]
        if not abs(recovered - sieved) <= 0.01 * sieved:
            into.warn("blank-mass", f"{section.path}.retained.{blanks[0]}", blank_mass(blanks))


def blank_mass(sieves: Sequence[str]) -> str:
    return (
        f"The cell for {listing(sieves[:5])} is blank, which is not zero. That sieve is left out. If soil lay on "
        "it, the finer sieves pass less than is shown: write the mass, or n/a if it was not used."
    )


def _total(section: Section, form: str, recovered: float, has_pan: bool, into: Reduced) -> tuple[float, str]:
    """What the shares are reckoned on, checked against the masses before sieving; and that in words."""
    washed = section.flag("washed") or "washed_mass" in section
    if section.flag("percent"):
        total, method = _percent_total(section, form, recovered, has_pan, into)
    elif washed or not has_pan:
        total, method = (
            _dry_mass(section, recovered, into),
            "reckoned on the dry mass; what is missing passed the finest sieve",
        )
    elif (total := recovered) <= 0:
        raise section.bad(form, "no soil was retained on any sieve or in the pan.")
    else:
        method = "dry sieving, reckoned on the mass recovered"
    before = "washed_mass" if washed else "dry_mass"
    if "washed_mass" in section and section.positive("washed_mass") > _with_gain(total, into):
        raise section.bad("washed_mass", f"washed_mass is more than the dry_mass of {total:g}.")
    if before in section and (washed or has_pan):
        _check_loss(section, before, recovered, into)
    return total, method


def _with_gain(mass: float, into: Reduced) -> float:
    return mass * (1 + into.tolerances.allowed_sieving_loss / 100)


def _dry_mass(section: Section, recovered: float, into: Reduced) -> float:
    if "dry_mass" not in section:
        raise section.bad("dry_mass", "washed sieving, or sieving with no pan, needs the dry_mass of the specimen.")
    total = section.positive("dry_mass")
    if recovered > _with_gain(total, into):
        raise section.bad("dry_mass", f"{number(recovered, 6)} was retained, more than the dry_mass of {total:g}.")
    return total


def _percent_total(section: Section, form: str, summed: float, has_pan: bool, into: Reduced) -> tuple[float, str]:
    """Percentages that miss 100 by their rounding are scaled to it. What they lack beyond that was washed out."""
    slack = checks.limit("evidence", "total")
    if summed > 100 + slack:
        raise section.bad(form, f"the percentages total {number(summed)}, which is more than 100.")
    if summed > 100 or (has_pan and summed >= 100 - slack):
        return summed, "percentages, summed from the coarsest size and reckoned on their total"
    if has_pan:
        told = f"The percentages total {number(summed)}. The rest is taken as washed through the finest sieve."
        into.warn("mass-loss", f"{section.path}.{form}", told)
    return 100, "percentages, summed from the coarsest size; what is missing passed the finest"


def _check_loss(section: Section, key: str, recovered: float, into: Reduced) -> None:
    mass = section.positive(key)
    loss = mass_loss(mass, recovered)
    told = f"{number(recovered, 6)} was recovered from a {key} of {mass:g}"
    advice, tolerances = _IF_WASHED if loss > 0 and key == "dry_mass" else "", into.tolerances
    change = f"a {'loss' if loss > 0 else 'gain'} of {abs(loss):.1f} %"
    if loss < -tolerances.greatest_sieving_gain:
        raise section.bad(key, f"{told}, which is impossible.")
    if loss > tolerances.greatest_sieving_loss:
        raise section.bad(key, f"{told}: {change}, too much to classify by.{advice}")
    if abs(loss) > (allowed := tolerances.allowed_sieving_loss):
        into.warn("mass-loss", f"{section.path}.{key}", f"{told}: {change}, more than {allowed:g} %.{advice}")
