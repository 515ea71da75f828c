"""The grading curve, the plasticity chart, the flow curve and the texture triangle.

Each has a frame, which depends on the pack alone, and marks, which show the samples. A report draws a
frame once and lays each sample's marks over it. Everything is told apart by shape, not by colour.
"""

import itertools
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import NullFormatter

from soilwhy.arrays import Floats, Mask
from soilwhy.facts.curve_join import FINEST_SIEVE
from soilwhy.inference.values import Columns
from soilwhy.lab import limits
from soilwhy.lab.openings import usual_name
from soilwhy.packs.model import Pack
from soilwhy.results.record import Conformance, Record
from soilwhy.text import number, one_line
from soilwhy.views import envelope
from soilwhy.views.backdrop import ALL_FINES, Backdrop, limits_of
from soilwhy.views.explain import curve_of
from soilwhy.views.values import shown_facts
from soilwhy.views.zones import HEIGHT, draw_zones, plasticity_zones, texture_zones

INK, FAINT = "#17324d", "#d5d5d5"
KEYED, ON_A_SHEET = "keyed", "on a sheet"
"""Labels of axes that get no legend, since a table is their key; and of those that need none for one kind of mark."""
NAMED = 8
"""With more samples than this, they are drawn alike and not named."""
MARKERS = dict(zip("os^Dv*><", "●■▲◆▼★▶◀", strict=True))
"""By matplotlib's name, the character that stands for it in a key."""
COLOURS = (INK, "#a4461f", "#2f6f4f", "#6b4c9a")
_US_SIEVES = {75: "3 in", 19: "3/4 in"} | {size: usual_name(size) for size in (4.75, 2, 0.425, 0.075)}
_METRIC_SIEVES = {63: "63 mm", 20: "20 mm", 6.3: "6.3 mm", 2: "2 mm", 0.6: "600 µm", 0.212: "212 µm", 0.063: "63 µm"}


def _styled(records: Sequence[Record], has: Callable[[Record], object]) -> Iterator[tuple[Record, dict[str, Any]]]:
    """Those that have the data. Among few, a sample has the same marker on every chart."""
    records = records if len(records) <= NAMED else list(filter(has, records))
    for record, marker, colour in zip(records, itertools.cycle(MARKERS), itertools.cycle(COLOURS)):
        named = 1 < len(records) <= NAMED
        label = "\u200b" + one_line(record["sample"])[:24] if named else None  # a leading _ would hide it
        if has(record):
            yield record, {"marker": marker if named else "o", "color": colour if named else INK, "label": label}


def _worked(record: Record, word: str) -> dict[str, Any]:
    """The values from which a fact was worked out, if it was."""
    return record["derivations"][word]["values"] if word in record["derivations"] else {}


def _with(style: dict[str, Any], **changes: Any) -> dict[str, Any]:
    return style | changes


def _legend(axes: Axes, place: Any) -> None:
    if len(axes.get_legend_handles_labels()[0]) >= {KEYED: np.inf, ON_A_SHEET: 2}.get(str(axes.get_label()), 1):
        axes.legend(loc=place, fontsize=7.5, framealpha=0.95, edgecolor=FAINT)


def grading_limits(records: Sequence[Record]) -> tuple[float, ...]:
    finest = min((size for record in records for size, _ in record["curve"]), default=1)
    return min(0.001, 10.0 ** np.floor(np.log10(finest))), 300, 0, 100


def grading_frame(axes: Axes, pack: Pack, ends: tuple[float, ...]) -> None:
    sizes = pack.sizes
    axes.set(xlabel="Particle size (mm)", ylabel="Percent passing", yticks=range(0, 101, 10))
    ticks = [10.0**power for power in range(-6, 3) if 10.0**power >= ends[0] * 0.99]
    axes.set_xticks(ticks, map(number, ticks))
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.grid(which="major", color=FAINT, linewidth=0.6)
    axes.grid(which="minor", color="#ececec", linewidth=0.4)
    edges, across = [ends[0], sizes.silt, sizes.sand, sizes.gravel, sizes.cobble, ends[1]], axes.get_xaxis_transform()
    for position, (name, (low, high)) in enumerate(
        zip(("Clay", "Silt", "Sand", "Gravel", "Cobbles"), itertools.pairwise(edges), strict=True)
    ):
        axes.fill_between(
            [low, high],
            1.075,
            1.14,
            transform=across,
            clip_on=False,
            facecolor="#e6e6e6" if position % 2 else "white",
            edgecolor="#333333",
            linewidth=0.6,
        )
        axes.text(
            np.sqrt(low * high),
            1.105,
            name,
            transform=across,
            ha="center",
            va="center",
            size=8 if high / low > 5 else 6.5,
        )
        axes.axvline(low, color="#777777", linewidth=0.7)
    for size, name in (_US_SIEVES if sizes.sand != 0.063 else _METRIC_SIEVES).items():
        axes.plot([size, size], [1, 1.012], transform=across, clip_on=False, color="#333333", linewidth=0.7)
        axes.text(size, 1.02, name, transform=across, ha="center", va="bottom", size=6.5)


def grading_marks(axes: Axes, records: Sequence[Record], checks: Sequence[Conformance] = ()) -> None:
    single, many = len(records) == 1, len(records) > NAMED
    for record, style in _styled(records, lambda record: record["curve"]):
        sizes, passing = np.array(record["curve"][::-1], float).T
        settled = {row["size"] for row in _worked(record, "hydrometer").get("readings", [])}
        sieved = np.array([size >= FINEST_SIEVE and size not in settled for size in sizes])
        pen = {
            "color": style["color"],
            "linewidth": 0.6 if many else 1.3,
            "alpha": 0.5 if many else 1,
            "clip_on": False,
        }
        _curve(axes, record, sizes[sieved].min(initial=np.inf), pen, single)
        _measured(axes, record, sieved, _with(style, linestyle="", markersize=2 if many else 4, clip_on=False), single)
        if (d10 := record["derivations"].get("d10")) and "extrapolated" in d10["method"]:
            ends = [record["facts"]["d10"], sizes[0]], [d10["values"]["p"], passing[0]]
            axes.plot(*ends, **_with(pen, linestyle=":", label="Extrapolated" if single else None))
        if single:
            _diameters(axes, record)
    envelope.draw(axes, checks)
    crowded = any(size < 0.02 and passing > 70 for record in records for size, passing in record["curve"])
    _legend(axes, "lower right" if crowded else "upper left")


def _curve(axes: Axes, record: Record, join: float, pen: dict[str, Any], labelled: bool) -> None:
    """Solid through the sieves, dashed below the finest at `join`, and faint where nothing is read."""
    sizes, passing = np.array(record["curve"][::-1], float).T
    is_smooth = record["options"]["interpolation"] == "pchip"
    along = np.unique(
        [*sizes, *(np.geomspace(sizes[0], sizes[-1], 120) if is_smooth else np.sqrt(sizes[1:] * sizes[:-1]))]
    )
    with np.errstate(all="ignore"):
        line = curve_of(record, len(along)).passing_at(along).value
    axes.plot(along[along >= join], line[along >= join], **pen)
    if along[0] < join:
        axes.plot(along[along <= join], line[along <= join], linestyle=(0, (4, 1.5)), **pen)
    if np.isnan(line).any():
        label = "Not measured between" if labelled else None
        axes.plot(sizes, passing, color="#b4b4b4", linewidth=0.7, zorder=1.8, clip_on=False, label=label)


def _measured(axes: Axes, record: Record, sieved: Mask, dots: dict[str, Any], labelled: bool) -> None:
    """Filled for sieves, and open for the hydrometer."""
    sizes, passing = np.array(record["curve"][::-1], float).T
    has_sieves = any(word == "sieve" or (word[0] != "d" and any(map(str.isdigit, word))) for word in record["inputs"])
    coarse, fine = ("Sieve", "Hydrometer") if "hydrometer" in record["inputs"] else ("Measured", None)
    coarse, sieved = coarse if has_sieves else "From fractions", sieved | (has_sieves and not fine)
    axes.plot(
        sizes[sieved], passing[sieved], **_with(dots, label=coarse if labelled and sieved.any() else dots["label"])
    )
    if not sieved.all():
        label = fine if labelled else None
        axes.plot(sizes[~sieved], passing[~sieved], **_with(dots, markerfacecolor="white", label=label))


def _diameters(axes: Axes, record: Record) -> None:
    points = []
    for percent in (10, 30, 60):
        size = record["facts"].get(f"d{percent}")
        level = _worked(record, f"d{percent}").get("p", percent)
        if size and axes.get_xlim()[0] <= size <= axes.get_xlim()[1]:
            points += [(size, 0), (size, level), (size, np.nan)]
            left = size > axes.get_xlim()[0] * 12
            axes.annotate(
                f"D{percent} = {number(size, 3)} mm",
                (size, level),
                (-5, 5) if left else (6, -11),
                textcoords="offset points",
                size=7.5,
                ha="right" if left else "left",
                bbox={"facecolor": "white", "edgecolor": "none", "pad": 0.8, "alpha": 0.85},
            )
    if points:
        pen: dict[str, Any] = {"color": "#555555", "linewidth": 0.6, "markeredgecolor": "black", "markersize": 8}
        axes.plot(*zip(*points, strict=True), marker="+", markevery=slice(1, None, 3), **pen)


def plasticity_limits(records: Sequence[Record]) -> tuple[float, ...]:
    needed = max((max(point[0], point[1] / 0.6) for record in records if (point := limits_of(record))), default=0)
    most = next(end for end in (100, 150, 200, 300, 500, 1000, 5000) if needed < end)
    return 0, most, 0, most * 0.6


def plasticity_frame(axes: Axes, pack: Pack, ends: tuple[float, ...], backdrop: Backdrop | None) -> None:
    axes.set(xlabel="Liquid limit, LL (%)", ylabel="Plasticity index, PI (%)")
    axes.locator_params(nbins=10, steps=[1, 2, 5, 10])
    axes.grid(color="#e8e8e8", linewidth=0.5)
    if backdrop:
        draw_zones(axes, plasticity_zones(pack, ends[1], ends[3], backdrop), 9)
    if backdrop != ALL_FINES:
        note = "Zones for the other results of the filled points" if backdrop else "The limits decide no class here"
        axes.text(0.99, 0.015, note, transform=axes.transAxes, ha="right", va="bottom", size=7, color="#555555")
    ll = np.linspace(16, ends[1], 200)
    get = Columns(pack, len(ll), lambda word: ll if word == "ll" else None).get
    for word in ("a_line", "u_line"):
        if word in pack.quantities and np.ndim(line := get(word)) and np.isfinite(line).all():
            at = np.searchsorted(np.maximum.accumulate(line), ends[3] * 0.7).clip(1, len(ll) - 15)
            slope = np.degrees(np.arctan2(line[at] - line[at - 1], ll[at] - ll[at - 1]))
            axes.text(
                ll[at],
                line[at] + ends[3] / 45,
                pack.label(word),
                size=7.5,
                rotation=slope,
                transform_rotates_text=True,
                rotation_mode="anchor",
            )
            if word == "u_line":
                axes.plot([16, *ll], [0, *line], color="#555555", linewidth=0.8, linestyle="--")


def _points(axes: Axes, placed: list[tuple[tuple[float, float], dict[str, Any]]]) -> None:
    pen: dict[str, Any] = {"linestyle": "", "clip_on": False}
    if len(placed) <= NAMED:
        pen |= {"markersize": 7, "markeredgecolor": "white", "markeredgewidth": 0.6, "zorder": 5}
        for point, style in placed:
            axes.plot(*point, **pen | style)
        return
    for is_open in (False, True):
        points = np.reshape([point for point, style in placed if ("markerfacecolor" in style) == is_open], (-1, 2))
        face, edge = ("white", 0.6) if is_open else (INK, 0)
        axes.plot(
            *points.T,
            marker="o",
            color=INK,
            markersize=3.5,
            alpha=0.6,
            markerfacecolor=face,
            markeredgewidth=edge,
            **pen,
        )


def plasticity_marks(axes: Axes, records: Sequence[Record], pack: Pack, strays: list[bool]) -> None:
    """`strays` is of those that have limits. A stray, whose class is not its zone's, is drawn open."""
    placed = [
        (
            limits_of(record) or (0, 0),
            style | ({"markerfacecolor": "white", "markeredgecolor": style["color"]} if stray else {}),
        )
        for (record, style), stray in zip(_styled(records, limits_of), strays, strict=True)
    ]
    if len(records) == len(placed) == 1:
        shown = shown_facts(records[0], pack, ("ll", "pi"))
        placed[0][1]["label"] = f"LL {shown['ll']}, PI {shown['pi']}"
    _points(axes, placed)
    if any(strays):
        axes.plot([], [], "o", color=INK, markerfacecolor="white", label="Open: its class is not its zone's")
    _legend(axes, "upper left")


def trials_of(record: Record) -> list[dict[str, float]]:
    trials: list[dict[str, float]] = _worked(record, "ll").get("trials", [])
    return trials


def flow_plot(axes: Axes, records: Sequence[Record]) -> None:
    """Cup trials, or cone trials if the first sample has those."""
    tested = [record for record in records if trials_of(record)]
    measure = "blows" if not tested or "blows" in trials_of(tested[0])[0] else "penetration"
    for record, style in _styled(tested, lambda record: measure in trials_of(record)[0]):
        x, w = (np.array([trial[key] for trial in trials_of(record)], float) for key in (measure, "w"))
        entry, ll = record["derivations"]["ll"], _unrounded(record)
        at = entry["values"].get("at", limits.CUP_BLOWS)
        along = np.linspace(min(x.min(), at) * 0.92, max(x.max(), at) * 1.08, 20)
        axes.plot(along, _fitted(record, x, w, along), color=style["color"], linewidth=1)
        axes.plot(x, w, linestyle="", markersize=5, **style)
        axes.axvline(at, color="#777777", linewidth=0.7, linestyle="--")
        if len(tested) == 1:
            axes.plot(at, ll, "+", color="black", markersize=11, label=f"w = {ll:.1f} % at {at:g}")
    if measure == "blows":
        axes.set_xscale("log")
        low, high = axes.get_xlim()
        ticks = [tick for tick in (5, 10, 15, 20, 25, 30, 35, 40, 50, 70, 100) if low <= tick <= high]
        axes.set_xticks(ticks, map(str, ticks))
        axes.xaxis.set_minor_formatter(NullFormatter())
    axes.set(xlabel="Number of blows" if measure == "blows" else "Cone penetration (mm)", ylabel="Water content (%)")
    axes.grid(color=FAINT, linewidth=0.5)
    _legend(axes, "upper right" if measure == "blows" else "upper left")


def _unrounded(record: Record) -> float:
    return float(record["derivations"]["ll"]["values"].get("unrounded", record["facts"].get("ll", np.nan)))


def _fitted(record: Record, x: Floats, w: Floats, along: Floats) -> list[float]:
    """The water contents on the line that the limit was read from."""
    entry = record["derivations"]["ll"]
    is_cup = "blows" in trials_of(record)[0]
    if "one-point" in entry["method"]:
        return list(_unrounded(record) / (limits.one_point_limit if is_cup else limits.one_point_cone_limit)(along, 1))
    if not is_cup:
        return [limits.cone_limit(x, w, depth, entry["values"]["axis"])[0] for depth in along]
    return [limits.fit_line(np.log10(x), w, np.log10(blows))[0] for blows in along]


def _place(silt: float, clay: float) -> tuple[float, float]:
    return silt + clay / 2, clay * HEIGHT


def triangle_limits(records: Sequence[Record]) -> tuple[float, ...]:
    return -10, 110, -13, 91


def triangle_frame(axes: Axes, pack: Pack, ends: tuple[float, ...]) -> None:
    axes.set_axis_off()
    for share in range(10, 100, 10):
        for a, b in (
            ((0, share), (100 - share, share)),
            ((share, 0), (share, 100 - share)),
            ((100 - share, 0), (0, 100 - share)),
        ):
            axes.plot(*zip(_place(*a), _place(*b), strict=True), color="#e6e6e6", linewidth=0.5, zorder=0)
        x, y = _place(0, share)
        axes.text(x - 1.5, y, str(share), ha="right", va="center", size=7)
        x, y = _place(share, 100 - share)
        axes.text(x + 2.2, y + 2.2, str(share), ha="center", va="center", size=7, rotation=60)
        axes.text(100 - share + 1.3, -3, str(share), ha="center", va="center", size=7, rotation=-60)
    draw_zones(axes, texture_zones(pack), 7.5)
    axes.plot([0, 100, 50, 0], [0, 0, 100 * HEIGHT, 0], color="black", linewidth=1)
    for text, x, y, turn in (("Clay (%)", 15, 48, 60), ("Silt (%)", 85, 48, -60), ("Sand (%)", 50, -10, 0)):
        axes.text(x, y, text, ha="center", va="center", rotation=turn)


def texture_of(record: Record, pack: Pack) -> tuple[float, float] | None:
    """Silt and clay at the triangle's own sizes, whichever standard classified the sample."""
    if not record["curve"]:
        return None
    wanted = np.array([pack.sizes.basis, pack.sizes.sand, pack.sizes.silt])
    with np.errstate(all="ignore"):
        earth, fines, clay = curve_of(record, len(wanted)).passing_at(wanted).value
    return (100 * (fines - clay) / earth, 100 * clay / earth) if earth > 0 and np.isfinite(fines + clay) else None


def triangle_marks(axes: Axes, records: Sequence[Record], pack: Pack) -> None:
    textured = _styled(records, lambda record: texture_of(record, pack))
    _points(axes, [(_place(*texture_of(record, pack) or (0, 0)), style) for record, style in textured])
    _legend(axes, "upper right")
