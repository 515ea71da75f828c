"""A lab sheet's limit trials and water contents, each reduced to one value."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from soilwhy.arrays import TOLERANCE
from soilwhy.facts import cells
from soilwhy.facts.raw_readings import TINS, Reduced, Section, derivation, water_content
from soilwhy.lab import limits
from soilwhy.text import listing, number, tidy

Reducer = Callable[[Any, str, Reduced], dict[str, float]]
"""Takes the readings and their key, and gives that fact and any that come with it."""
_LABELS = {"ll": "LL", "ll_oven": "oven-dried LL", "pl": "PL"}


def _trials(section: Section, key: str, measure: str) -> tuple[Any, Any]:
    trials = [Section(item, path, measure, "w", *TINS) for path, item in section.items(key)]
    return np.array([t.positive(measure) for t in trials]), np.array([t.water_content() for t in trials])


def _listed(measure: str, x: Any, w: Any) -> list[dict[str, float]]:
    return [{measure: a, "w": b} for a, b in zip(x, w, strict=True)]


def _outside(into: Reduced, code: str, column: str, values: Any, usual: tuple[float, float], unit: str) -> None:
    if odd := [f"{value:g}" for value in values if not usual[0] <= value <= usual[1]]:
        into.warn(code, column, f"Trials should lie from {usual[0]:g} to {usual[1]:g} {unit}; here are {listing(odd)}.")


def _bracket(into: Reduced, column: str, values: Any, at: float, unit: str) -> None:
    if not min(values) <= at <= max(values):
        told = f"The trials lie from {min(values):g} to {max(values):g} {unit}, so the limit at {at:g} is extrapolated."
        into.warn("limit-extrapolated", column, told)


def _spread(w: Any) -> str:
    return f"{(points := number(np.ptp(w), 2))} point{'s' * (points != '1')}"


def _scatter(into: Reduced, column: str, w: Any, where: str) -> None:
    if np.ptp(w) > into.tolerances.allowed_trial_scatter / 100 * np.mean(w):
        told = f"The water contents differ by {_spread(w)} {where}. Are these trials of one soil?"
        into.warn("trials-differ", column, told)


def _agree(into: Reduced, column: str, each: Any) -> None:
    if np.ptp(each) > into.tolerances.allowed_one_point_difference:
        told = f"The one-point results differ by {_spread(each)}. Repeat the test."
        into.warn("trials-differ", column, told)


def _whole(key: str, value: float, into: Reduced) -> float:
    """A limit as ASTM D4318 reports it. Its derivation keeps what the trials gave."""
    whole, made = float(limits.whole_number(value)), into.derivations[key]
    made["formula"] += ", to the nearest whole number"
    made["values"]["unrounded"] = tidy(value)
    if abs(whole - value) > TOLERANCE:
        digits = 2 if abs(value - whole) > 0.44 else 1  # 49.46 must not read as 49.5
        into.rounded.append(f"{_LABELS[key]} {value:.{digits}f} -> {whole:g}")
    return whole


def liquid_limit(data: Any, key: str, into: Reduced) -> dict[str, float]:
    section = Section(data, key, "cup", "cone", "method", "type", "axis")
    is_cone = section.one_of("cup", "cone") == "cone"
    if key == "ll" and not cells.is_blank(section.data.get("cone" if is_cone else "cup")):
        is_light = is_cone and section.choice("type", *limits.CONES) == "cone76"
        into.ll_method = "cone76" if is_light else "cone80" if is_cone else "cup"
    if is_cone:
        return _cone(section, key, into)
    blows, w = _trials(section, "cup", "blows")
    if not len(blows):
        return {}
    column, (fewest, most) = f"{key}.cup", limits.ONE_POINT_BLOWS
    method = section.choice("method", "one-point", "multipoint")
    pair = len(blows) == 2 and all(fewest <= count <= most for count in blows)
    if len(set(blows)) == 1 or method == "one-point" or (pair and not method):
        each = limits.one_point_limit(blows, w)
        _outside(into, "blows-out-of-range", column, blows, limits.ONE_POINT_BLOWS, "blows for the one-point method")
        if len(blows) < 2:
            into.warn("few-trials", column, "There is one cup trial. The one-point method calls for two.")
        _agree(into, column, each)
        into.derivations[key] = derivation(
            "mean of w x (blows / 25) ^ 0.121", {"trials": _listed("blows", blows, w)}, "cup, one-point (ASTM D4318)"
        )
        return {key: _whole(key, float(each.mean()), into)}
    limit, flow_index = limits.cup_limit(blows, w)
    _outside(into, "blows-out-of-range", column, blows, limits.MULTIPOINT_BLOWS, "blows")
    if len(blows) < 3:
        into.warn("few-trials", column, "There are two cup trials. The multipoint method calls for three or more.")
    _bracket(into, column, blows, limits.CUP_BLOWS, "blows")
    _scatter(into, column, w + flow_index * np.log10(blows / limits.CUP_BLOWS), "about the flow line")
    if flow_index <= 0:
        into.warn(
            "flow-curve-slope", column, "The flow curve slopes the wrong way: wetter soil should need fewer blows."
        )
    values = {"trials": _listed("blows", blows, w)}
    into.derivations[key] = derivation(
        "w at 25 blows on the least-squares line of w against log10(blows)", values, "cup, multipoint (ASTM D4318)"
    )
    limit = _whole(key, float(limit), into)
    if key != "ll" or flow_index <= 0:
        return {key: limit}
    into.derivations["flow_index"] = derivation(
        "the fall in w for ten times the blows", values, "slope of the flow curve"
    )
    return {key: limit, "flow_index": float(flow_index)}


def _cone(section: Section, key: str, into: Reduced) -> dict[str, float]:
    depth, w = _trials(section, "cone", "penetration")
    if not len(depth):
        return {}
    column, kind = f"{key}.cone", section.choice("type", *limits.CONES)
    way, is_british = section.choice("method", "one-point", "multipoint"), key != "pl" and kind in (None, "british")
    is_repeat = is_british and not way and np.ptp(depth) < limits.ONE_POINT_SPREAD
    is_one_point = len(set(depth)) < 2 or way == "one-point" or is_repeat
    if (w <= 0).any() or (is_one_point and not is_british):
        told = "a fall-cone test needs moist trials at two penetrations or more. One serves only for the british LL."
        raise section.bad("cone", told)
    if key == "pl":
        at, axis, method = limits.CONE_PLASTIC_LIMIT, "log-log", "fall cone"
        if depth.min() > at:
            into.assume(
                "pl-extrapolated", column, f"The cone PL is extrapolated from {depth.min():g} mm down to {at:g} mm."
            )
    else:
        if kind is None:
            into.assume(
                "cone-assumed",
                f"{key}.type",
                "The cone test gives no type, so it is taken as british (80 g, 30 degrees, 20 mm).",
            )
        cone = limits.CONES[kind or "british"]
        at, axis, method = cone.penetration, cone.axis, f"fall cone, {kind or 'british'} ({cone.description})"
        _outside(into, "penetration-out-of-range", column, depth, cone.usual, "mm")
        if is_one_point:
            return _one_point_cone(key, depth, w, into)
        _bracket(into, column, depth, at, "mm")
        if len(depth) < 4:
            into.warn("few-trials", column, f"There are {len(depth)} cone trials. Four or more are usual.")
    axis = section.choice("axis", "linear", "log", "log-log") or axis
    limit, slope = limits.cone_limit(depth, w, at, axis)
    if slope <= 0:
        into.warn(
            "flow-curve-slope",
            column,
            "The flow curve slopes the wrong way: the cone should sink further in wetter soil.",
        )
    into.derivations[key] = derivation(
        f"w at {at:g} mm on the least-squares line of w against penetration",
        {"trials": _listed("penetration", depth, w), "at": at, "axis": axis},
        method,
    )
    return {key: float(limit)}


def _one_point_cone(key: str, depth: Any, w: Any, into: Reduced) -> dict[str, float]:
    each = limits.one_point_cone_limit(depth, w)
    _agree(into, f"{key}.cone", each)
    into.derivations[key] = derivation(
        "mean of w / (0.65 + 0.0175 x penetration)",
        {"trials": _listed("penetration", depth, w), "at": limits.CONES["british"].penetration},
        "fall cone, british, one-point (IS 2720-5)",
    )
    return {key: float(each.mean())}


def plastic_limit(data: Any, key: str, into: Reduced) -> dict[str, float]:
    if isinstance(data, list) or any(tin in data for tin in ("w", *TINS)):
        data = {"threads": data}
    section = Section(data, key, "threads", "cone", "type", "axis")
    if section.one_of("threads", "cone") == "cone":
        return _cone(section, key, into)
    each = [water_content(item, path) for path, item in section.items("threads")]
    if not each:
        return {}
    if len(each) < 2:
        into.warn("few-trials", f"{key}.threads", "There is one thread trial. Two are usual.")
    _scatter(into, f"{key}.threads", each, "among the threads")
    into.derivations[key] = derivation("mean of w", {"w": each}, "threads that crumble at 3.2 mm (ASTM D4318)")
    return {key: _whole(key, float(np.mean(each)), into)}


def moisture(data: Any, key: str, into: Reduced) -> dict[str, float]:
    tins = list(Section({"tins": data}, key, "tins").items("tins"))
    if not tins:
        return {}
    value = float(np.mean([water_content(item, key) for _, item in tins]))
    into.derivations[key] = derivation(
        "100 x (wet - dry) / (dry - tare)", {"tins": [t for _, t in tins]}, "oven drying"
    )
    return {key: value}


def shrinkage_limit(data: Any, key: str, into: Reduced) -> dict[str, float]:
    section = Section(data, key, "wax", "free_shrink", "dry_mass")
    if section.one_of("wax", "free_shrink") == "wax":
        wax = Section(
            section.data["wax"], f"{key}.wax", "w", "wet_volume", "dry_mass", "coated_volume", "wax_mass", "wax_density"
        )
        values = {name: wax.positive(name) for name in ("w", "wet_volume", "dry_mass", "coated_volume")}
        values["wax_volume"] = wax.number("wax_mass") / wax.positive("wax_density")
        if not 0 < values["coated_volume"] - values["wax_volume"] <= values["wet_volume"]:
            raise wax.bad(
                "coated_volume", "the dry pat, without its wax, must be above 0 and no larger than the wet one."
            )
        into.derivations[key] = derivation(
            "w - 100 x (wet_volume - coated_volume + wax_volume) / dry_mass", values, "wax method (ASTM D4943)"
        )
        return {key: float(limits.wax_shrinkage_limit(**values))}
    steps = [Section(item, path, "w", "mass", "volume") for path, item in section.items("free_shrink")]
    w = np.array(
        [
            s.number("w") if "w" in s else limits.water_content(0, s.positive("mass"), section.positive("dry_mass"))
            for s in steps
        ]
    )
    volume = np.array([step.positive("volume") for step in steps])
    limit = limits.free_shrinkage_limit(w, volume)
    if math.isnan(limit):
        into.warn(
            "no-shrinkage-limit",
            key,
            "The free-shrink series shows no knee. It needs two readings or more on each side.",
        )
        return {}
    into.derivations[key] = derivation(
        "w where the two best straight lines of volume against w meet",
        {"series": _listed("volume", volume, w)},
        "free-shrink test",
    )
    return {key: limit}


REDUCERS: dict[str, Reducer] = {
    "ll": liquid_limit,
    "ll_oven": liquid_limit,
    "pl": plastic_limit,
    "w": moisture,
    "swell_limit": moisture,
    "sl": shrinkage_limit,
    "sl_undisturbed": shrinkage_limit,
}
