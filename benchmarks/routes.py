"""From file to file, as whole processes."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import made_files
import pandas as pd
import pyarrow.csv
import samples
from timing import RELEASED, SOILWHY, best, report, run

Make = Callable[[int, Path], Path]
PEERS = Path(__file__).with_name("peers.py")


def graded(count: int, path: Path) -> Path:
    return made_files.wide(samples.graded(count), path)


def patchy(count: int, path: Path) -> Path:
    return made_files.wide(samples.patchy(samples.graded(count)), path)


def textures(count: int, path: Path) -> Path:
    return made_files.wide(samples.patchy(samples.textures(count)), path)


ROUTES: dict[str, tuple[Make, int, str, str, float]] = {
    "USCS, a quarter of the cells blank": (patchy, 20_000, "in.csv", "out.csv", 10),
    "USDA, likewise over seven sizes": (textures, 1000, "in.csv", "out.csv", 10),
    "One row a sieve": (made_files.long, 40_000, "in.csv", "out.csv", 5),
    "AGS4": (made_files.ags, 20_000, "in.ags", "out.csv", 3),
    "AGS4 with remarks and further tests": (made_files.full_ags, 20_000, "in.ags", "out.csv", 3),
    "DIGGS with no depth units": (made_files.diggs, 3000, "in.xml", "out.csv", 5),
    "Whole records as jsonl": (graded, 5000, "in.csv", "out.jsonl", 5),
    "xlsx out": (graded, 30_000, "in.csv", "out.xlsx", 3),
}
"""What makes the input, its samples, the two files, and how many times release 1.0's rate is the target."""


def classify(program: str, make: Make, source: Path, target: Path) -> float:
    return run(program, "classify", source, "-o", target, "--standard", "usda" if make is textures else "uscs")


def against_release(folder: Path) -> None:
    for work, (make, count, source, target, times) in ROUTES.items():
        files = make(count, folder / source), folder / target
        ours, theirs = best(*(partial(classify, program, make, *files) for program in (SOILWHY, RELEASED)), repeats=5)
        report(f"{work}; {count:,} samples", f"{ours:.2f} s and {theirs:.1f} s", theirs / ours, ">=", times)


def growth(folder: Path) -> None:
    """Ten times the samples."""
    for work, (make, count, source, target, _) in ROUTES.items():
        sources = [make(count * times, folder / f"{times}{source}") for times in (1, 10)]
        peaks: dict[Path, float] = {}

        def once(path: Path, make: Make = make, target: str = target, peaks: dict[Path, float] = peaks) -> None:
            peaks[path] = classify(SOILWHY, make, path, folder / target)

        short, long = best(*(partial(once, path) for path in sources), repeats=2)
        report(f"{work}: time", f"{short:.2f} s and {long:.1f} s", long / short, "<=", 11)
        if make in (made_files.ags, made_files.full_ags, made_files.long):
            (low, high), (small, large) = peaks.values(), (path.stat().st_size / 2**20 for path in sources)
            figures = f"{low:.0f} and {high:.0f} MB, for files of {small:.0f} and {large:.0f} MB"
            report(f"{work}: memory for each further byte", figures, (high - low) / (large - small), "<=", 10)


def csv_to_csv(rows: int, folder: Path) -> None:
    source, target, ready = graded(rows, folder / "in.csv"), folder / "out.csv", folder / "results.arrow"
    peak = classify(SOILWHY, graded, source, target)
    table = pyarrow.Table.from_pandas(pd.read_csv(target, low_memory=False))
    with pyarrow.ipc.new_file(ready, table.schema) as file:
        file.write_table(table)
    ours, script, floor, released = best(
        partial(classify, SOILWHY, graded, source, target),
        partial(run, sys.executable, PEERS, "script", source, target),
        partial(run, sys.executable, PEERS, "floor", source, target, ready),
        partial(classify, RELEASED, graded, source, target),
    )
    report(f"{rows:,} rows: rate against the script", f"{ours:.2f} s and {script:.2f} s", script / ours, ">=", 1)
    report("Rate against release 1.0", f"{released:.1f} s", released / ours)
    report("Time against the floor", f"{floor:.2f} s", ours / floor, "<=", 2)
    larger, peaks = graded(10 * rows, source), list[float]()
    (longer,) = best(lambda: peaks.append(classify(SOILWHY, graded, larger, target)), repeats=2)
    report("Ten times the rows: time", f"{longer:.0f} s", longer / ours, "<=", 11)
    report("Ten times the rows: peak memory", f"{peak:.0f} MB and {peaks[0]:.0f} MB", peaks[0] / peak)
