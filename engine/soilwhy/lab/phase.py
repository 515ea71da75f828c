"""Phase relations: from any sufficient set of values, all the others.

A specimen is four numbers: the volumes of solids, water and air, and the mass of solids as a volume
of water. Each quantity is a ratio of two weighted sums of those, so each given value is one linear
equation, and a quantity is settled when it is the same for every solution.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from soilwhy.arrays import Floats

WATER_DENSITY = 1000.0  # kg/m3
WATER_UNIT_WEIGHT = 9.81  # kN/m3
AGREEMENT = 0.015
"""Values that follow from the others may differ from them by this share, for rounding."""

_SOLIDS, _WATER, _AIR, _DRY, _ONE = np.eye(5)
_VOIDS = _WATER + _AIR
_WHOLE = _SOLIDS + _VOIDS


class Ratio(NamedTuple):
    label: str
    unit: str
    formula: str
    top: Floats
    bottom: Floats


def _densities(name: str, label: str, formula: str, mass: Floats) -> dict[str, Ratio]:
    return {
        f"{name}density": Ratio(f"{label} density", "kg/m3", f"{formula} / V", WATER_DENSITY * mass, _WHOLE),
        f"{name}unit_weight": Ratio(
            f"{label} unit weight", "kN/m3", f"g {formula} / V", WATER_UNIT_WEIGHT * mass, _WHOLE
        ),
    }


QUANTITIES = {
    "mass": Ratio("total mass", "kg", "Ms + Mw", WATER_DENSITY * (_DRY + _WATER), _ONE),
    "dry_mass": Ratio("mass of solids", "kg", "Ms", WATER_DENSITY * _DRY, _ONE),
    "water_mass": Ratio("mass of water", "kg", "Mw", WATER_DENSITY * _WATER, _ONE),
    "weight": Ratio("total weight", "kN", "g (Ms + Mw)", WATER_UNIT_WEIGHT * (_DRY + _WATER), _ONE),
    "dry_weight": Ratio("weight of solids", "kN", "g Ms", WATER_UNIT_WEIGHT * _DRY, _ONE),
    "volume": Ratio("total volume", "m3", "Vs + Vw + Va", _WHOLE, _ONE),
    "solids_volume": Ratio("volume of solids", "m3", "Vs", _SOLIDS, _ONE),
    "voids_volume": Ratio("volume of voids", "m3", "Vw + Va", _VOIDS, _ONE),
    "water_volume": Ratio("volume of water", "m3", "Vw", _WATER, _ONE),
    "air_volume": Ratio("volume of air", "m3", "Va", _AIR, _ONE),
    "w": Ratio("water content", "%", "100 Mw / Ms", 100 * _WATER, _DRY),
    "gs": Ratio("specific gravity", "", "Ms / (Vs x density of water)", _DRY, _SOLIDS),
    "e": Ratio("void ratio", "", "Vv / Vs", _VOIDS, _SOLIDS),
    "n": Ratio("porosity", "%", "100 Vv / V", 100 * _VOIDS, _WHOLE),
    "saturation": Ratio("degree of saturation", "%", "100 Vw / Vv", 100 * _WATER, _VOIDS),
    **_densities("", "bulk", "(Ms + Mw)", _DRY + _WATER),
    **_densities("dry_", "dry", "Ms", _DRY),
    **_densities("saturated_", "saturated", "(Ms + Vv x density of water)", _DRY + _VOIDS),
    **_densities("submerged_", "submerged", "(Ms - Vs x density of water)", _DRY - _SOLIDS),
    "air_voids": Ratio("air voids", "%", "100 Va / V", 100 * _AIR, _WHOLE),
    "air_content": Ratio("air content", "%", "100 Va / Vv", 100 * _AIR, _VOIDS),
}


class Contradiction(ValueError):
    """The given values cannot all be true of one specimen."""


def solve(given: Mapping[str, float]) -> dict[str, float]:
    """Every quantity that the given ones settle, the given ones included."""
    used: dict[str, float] = {}
    for name in (name for name in QUANTITIES if name in given):
        value = given[name]
        if not 0 <= value < 1e12:
            raise Contradiction(f"{name} is {value:g}, but it must be a finite number, zero or more.")
        implied = _settled(used).get(name)
        if implied is None:
            used[name] = value
        elif abs(implied - value) > AGREEMENT * max(abs(implied), 100 * (name in _SHARES)) + 1e-12:
            sources = [key for key in used if name not in _settled({k: used[k] for k in used if k != key})]
            raise Contradiction(
                f"{name} is given as {value:g}, but {implied:.4g} follows from {_listed(sources, used)}."
            )
    found = _settled(used) | dict(given)
    basis = _solutions(used)
    if any(abs(part @ basis).max() < 1e-13 for part in (_SOLIDS, _DRY, _ONE)):
        raise Contradiction(f"{_listed(list(used), used)} leave no room for any solids.")
    for name, (low, high) in _POSSIBLE.items():
        if not low <= found.get(name, low) <= high:
            raise Contradiction(
                f"{_listed(list(used), used)} give a {QUANTITIES[name].label} of "
                f"{found[name]:.4g}{QUANTITIES[name].unit and ' '}{QUANTITIES[name].unit}, which is impossible."
            )
    return found


def at_saturation(found: Mapping[str, float], saturation: float) -> dict[str, float]:
    """The same solids and voids, with water added or removed to reach `saturation`."""
    lasting = ("dry_mass", "volume", "gs", "e", "dry_density")
    return solve({name: found[name] for name in lasting if name in found} | {"saturation": saturation})


_SHARES = ("n", "saturation", "air_voids", "air_content")
_POSSIBLE = {
    "w": (0, np.inf),
    "e": (0, np.inf),
    "n": (0, 100),
    "gs": (0.5, 10),
    "saturation": (0, 100 * (1 + AGREEMENT)),
    "air_voids": (-100 * AGREEMENT, 100),
    "voids_volume": (0, np.inf),
    "solids_volume": (0, np.inf),
    "dry_mass": (0, np.inf),
}


def _listed(names: list[str], values: Mapping[str, float]) -> str:
    return ", ".join(f"{name} = {values[name]:g}" for name in names)


def _solutions(given: Mapping[str, float]) -> Floats:
    """A basis of the specimens that fit, a column each."""
    if not given:
        return np.eye(5)
    rows = np.array([QUANTITIES[name].top - value * QUANTITIES[name].bottom for name, value in given.items()])
    scale = np.ones(5)
    scale[:4] = max((abs(row[4]) / abs(row[:4]).max() for row in rows if row[4]), default=1.0)
    rows = rows * scale
    _, singular, basis = np.linalg.svd(rows / np.linalg.norm(rows, axis=1, keepdims=True))
    solutions: Floats = basis[(singular > 1e-11).sum() :].T * scale[:, None]
    return solutions


def _settled(given: Mapping[str, float]) -> dict[str, float]:
    basis, found = _solutions(given), {}
    for name, ratio in QUANTITIES.items():
        top, bottom = ratio.top @ basis, ratio.bottom @ basis
        noise = 1e-9 * np.linalg.norm(ratio.top) * np.linalg.norm(basis[:4])
        if np.linalg.norm(bottom) > 1e-13:
            value = top @ bottom / (bottom @ bottom)
            if np.linalg.norm(top - value * bottom) <= noise:
                found[name] = float(value) if np.linalg.norm(top) > noise else 0.0
    return found
