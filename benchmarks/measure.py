"""The measurements. Each is a ratio of two timings that are taken in turn; the best of each counts."""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import geoeq
import numpy as np
import pandas as pd
import routes
import samples
from geolysis.soil_classifier import create_uscs_classifier
from timing import RELEASED, RELEASED_PYTHON, SOILWHY, best, report, run

import soilwhy

_FRAME = """
import sys, time, pandas, soilwhy
frame, times = pandas.read_pickle(sys.argv[1]), []
for _ in range(4):
    start = time.perf_counter()
    soilwhy.classify_frame(frame)
    times.append(time.perf_counter() - start)
print(times[0], min(times))
"""


def frames(rows: int) -> None:
    frame = samples.table(rows)
    some = frame.head(100_000).to_numpy().tolist()

    def loop() -> None:
        for gravel, sand, fines, ll, pi, cu, cc in some:
            geoeq.classify_uscs(ll, ll - pi, gravel, sand, fines, cu, cc)

    def lysis() -> None:
        for _, sand, fines, ll, pi, cu, cc in some[:5000]:
            create_uscs_classifier(ll, ll - pi, fines, sand, 0.1, 0.1 * (cc * cu) ** 0.5, 0.1 * cu).classify()

    half = samples.half_without_limits(frame)
    classify = soilwhy.classify_frame  # Imports the engine. No side's import is timed.
    (first,) = best(lambda: classify(frame), repeats=1)
    ours, theirs, slow, gaps = best(lambda: classify(frame), loop, lysis, lambda: classify(half))
    rate, peer, slow_peer = rows / ours, len(some) / theirs, 5000 / slow
    report(f"{rows:,} rows, against geoeq", f"{rate:,.0f}/s and {peer:,.0f}/s", rate / peer, ">=", 2)
    report("The same on a process's first call", f"{rows / first:,.0f}/s", rows / first / peer, ">=", 2)
    report("The same, against geolysis", f"{slow_peer:,.0f}/s", rate / slow_peer, ">=", 100)
    report("Half the limits missing, against none", f"{gaps:.2f} s and {ours:.2f} s", gaps / ours, "<=", 3)


def curves(rows: int) -> None:
    frame, sizes = samples.curves(rows), list(samples.SIEVES.values())
    some = frame.head(3000).to_numpy().tolist()

    def loop() -> None:
        for *passing, ll, pi in some:
            retained = [above - below for above, below in zip([100, *passing], passing, strict=False)]
            curve = geoeq.sieve_ana(sizes, retained, total_mass=100)
            cu, cc = geoeq.grain_Cu(curve), geoeq.grain_Cc(curve)
            geoeq.classify_uscs(ll, ll - pi, 100 - passing[2], passing[2] - passing[-1], passing[-1], cu, cc)

    ours, theirs = best(lambda: soilwhy.classify_frame(frame), loop)
    rate, peer = rows / ours, len(some) / theirs
    report(f"{rows:,} nine-sieve curves, against geoeq", f"{rate:,.0f}/s and {peer:,.0f}/s", rate / peer, ">=", 50)
    for spec in ("ufc-subbase-50", "c33-fine"):
        checked, classified = best(partial(soilwhy.check_frame, frame, spec), partial(soilwhy.classify_frame, frame))
        report(
            f"The same checked for {spec}, against classified",
            f"{checked:.2f} s and {classified:.2f} s",
            checked / classified,
            "<=",
            3,
        )


def frames_against_release(rows: int, folder: Path) -> None:
    kinds = {
        "rows": samples.table(rows),
        "nine-sieve curves": samples.curves(rows // 10),
        "rows, half with no limits": samples.half_without_limits(samples.table(rows)),
    }
    for work, frame in kinds.items():
        frame.to_pickle(path := folder / "frame.pickle")
        pythons = (sys.executable, RELEASED_PYTHON) * 12  # the two differ by less than the machine's swings
        times = np.array([subprocess.check_output([each, "-c", _FRAME, path]).split() for each in pythons], float)
        sides = times[::2].min(axis=0), times[1::2].min(axis=0)
        for call, ours, theirs in zip(("first call, with its imports", "later calls"), *sides, strict=True):
            figures = f"{ours:.3f} s and {theirs:.3f} s"
            report(f"{len(frame):,} {work}, {call}: rate against release 1.0", figures, theirs / ours, ">=", 1)


def single() -> None:
    typed = ["classify", "--gravel", "30", "--sand", "40", "--fines", "30", "--ll", "33", "--pi", "21"]
    commands = [SOILWHY, *typed], [RELEASED, *typed], [sys.executable, "-c", "import pandas"]
    ours, released, theirs = best(*(partial(subprocess.check_output, command) for command in commands), repeats=25)
    report("One typed sample: rate against release 1.0", f"{ours:.3f} s and {released:.3f} s", released / ours, ">=", 1)
    report("Its time against importing pandas", f"{theirs:.3f} s", ours / theirs, "<", 1)
    whole = samples.table(200, seed=4).to_dict("records")
    hidden = np.random.default_rng(5).random((200, 7)) < 0.5
    patchy = [
        {k: v for (k, v), gone in zip(row.items(), mask, strict=True) if not gone}
        for row, mask in zip(whole, hidden, strict=True)
    ]
    complete, incomplete = (
        best(lambda rows=rows: [soilwhy.classify(**row) for row in rows], repeats=1)[0] for rows in (whole, patchy)
    )
    report(
        "A sample with half its inputs hidden, against a complete one",
        f"{incomplete * 5:.0f} ms and {complete * 5:.0f} ms",
        incomplete / complete,
        "<=",
        10,
    )


def page_of_samples(folder: Path) -> None:
    path, target = folder / "report.csv", folder / "report.pdf"
    samples.curves(200).to_csv(path, index_label="sample")
    ours, theirs = best(
        lambda: run(SOILWHY, "report", str(path), "-o", str(target)),
        lambda: run(RELEASED, "report", str(path), "-o", str(folder / "report.html")),
    )
    figures = f"{ours:.1f} s and {theirs:.1f} s; {target.stat().st_size / 1e6:.1f} MB"
    report("A PDF report of 200 samples, against release 1.0's HTML", figures, ours / theirs, "<=", 1)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=1_000_000)
    parts: dict[str, Callable[[int, Path], None]] = {
        "csv": routes.csv_to_csv,
        "routes": lambda _, folder: routes.against_release(folder),
        "growth": lambda _, folder: routes.growth(folder),
        "frames": frames_against_release,
        "peers": lambda rows, _: frames(rows),
        "curves": lambda rows, _: curves(rows // 10),
        "single": lambda *_: single(),
        "report": lambda _, folder: page_of_samples(folder),
    }
    parser.add_argument("--only", choices=parts, action="append")
    given = parser.parse_args()
    warnings.simplefilter("ignore")
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, pandas {pd.__version__}")
    for name in given.only or parts:
        print(f"\n{name}\n\n| Work | Figures | Ratio | Target |\n|---|---|---|---|")
        with tempfile.TemporaryDirectory() as scratch:
            parts[name](given.rows, Path(scratch))
