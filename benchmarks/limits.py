"""Tries each limit on files under a cap of 4 GB: python benchmarks/limits.py [NAME ...]

A made-up file just inside a limit must be read, and one just outside refused. It takes about half an hour and 25 GB
of disk, on Linux.
"""

import resource
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import made_files
import numpy as np
import pandas as pd
import samples
import xlsxwriter

from soilwhy.reading import file_limits as limits

CAP = 4 * 2**30
Make = Callable[[float, Path], list[object]]
"""Makes a file at a share of its limit, and gives the arguments that read it."""


def sized(write: Callable[[int, Path], Path], limit: int, name: str, *more: str) -> Make:
    """From what writes so many samples."""

    def make(share: float, folder: Path) -> list[object]:
        count = 2000
        for _ in range(3):  # names and numbers grow longer
            size = write(count, folder / name).stat().st_size
            if abs(size / limit - share) < 0.008:
                break
            count = round(count * share * limit / size)
        return [folder / name, *more]

    return make


def two_tables(count: int, path: Path) -> Path:
    frame = samples.graded(count).rename(index="S{}".format)
    parts = frame[["ll", "pi"]].head(100), frame.drop(columns=["ll", "pi"])
    path.write_text("\n".join(part.to_csv(index_label="sample") for part in parts))
    return path


def lab_sheets(count: int, path: Path) -> Path:
    with path.open("w") as stream:
        for at, (*passing, ll, pi) in enumerate(samples.curves(count).to_numpy().tolist()):
            curve = ", ".join(f"{name}: {share}" for name, share in zip(samples.SIEVES, passing, strict=True))
            stream.write(f"- {{sample: S{at}, ll: {ll}, pi: {pi}, sieve: {{passing: {{{curve}}}}}}}\n")
    return path


def workbook(frame: pd.DataFrame, path: Path) -> Path:
    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, list(frame))
        for at, row in enumerate(frame.to_numpy().tolist(), 1):
            sheet.write_row(at, 0, row)
    return path


def widened(frame: pd.DataFrame, columns: int) -> pd.DataFrame:
    others = np.random.default_rng(9).integers(0, 10_000, (len(frame), columns - frame.shape[1]))
    return frame.join(pd.DataFrame(others).add_prefix("other "))


def extent(share: float, folder: Path) -> list[object]:
    frame = samples.graded(int(share * limits.MAX_CELLS / 30))
    return [workbook(frame.assign(**{f"other {at}": "" for at in range(22)}), folder / "extent.xlsx")]


def unpacked(share: float, folder: Path) -> list[object]:
    def size(count: int) -> int:
        with zipfile.ZipFile(workbook(widened(samples.graded(count), 20), folder / "full.xlsx")) as book:
            return sum(part.file_size for part in book.infolist())

    small, large = size(100_000), size(110_000)
    size(100_000 + int((share * limits.MAX_UNPACKED - small) / (large - small) * 10_000))
    return [folder / "full.xlsx"]


def columns(share: float, folder: Path) -> list[object]:
    widened(samples.graded(8000), int(share * limits.MAX_COLUMNS)).to_csv(path := folder / "columns.csv", index=False)
    return [path]


def lines(share: float, folder: Path) -> list[object]:
    remarks = {f"remark {at}": "x" * int(share * limits.MAX_LINE / 40) for at in range(40)}
    samples.graded(1000).assign(**remarks).to_csv(path := folder / "lines.csv", index=False)
    return [path]


def streamed(share: float, folder: Path) -> list[object]:
    """Long remarks keep the rows to some ten million."""
    header, _, rows = samples.graded(10_000).assign(remark="x" * 2000).to_csv(index=False).partition("\n")
    with (path := folder / "streamed.csv").open("w") as stream:
        stream.writelines([f"{header}\n", *[rows] * int(share * limits.MAX_TABLE / len(rows))])
    return [path]


def joined(share: float, folder: Path) -> list[object]:
    frame = samples.graded(int(share * limits.MAX_JOINED / 12))  # eight values, and a name and an entry in each file
    parts = {"grading.csv": frame.drop(columns=["ll", "pi"]), "limits.csv": frame[["ll", "pi"]]}
    return [*(made_files.wide(part, folder / name) for name, part in parts.items()), "--join"]


def results(share: float, folder: Path) -> list[object]:
    frame = samples.graded(int(share * limits.MAX_JOINED / 8)).rename(index="S{}".format)
    frame.stack().rename_axis(["sample", "parameter"]).rename("value").to_csv(path := folder / "results.csv")
    return [path]


def gathered(share: float, folder: Path) -> list[object]:
    with (path := folder / "gathered.csv").open("w") as stream:
        stream.write("sample,size (mm),percent passing\n")
        count = int(share * limits.MAX_GATHERED)
        stream.writelines(f"S{at},4.75,100\nS{at},0.425,80\nS{at},0.075,{at % 70}\n" for at in range(count))
    return [path]


def apart(share: float, folder: Path) -> list[object]:
    with (path := folder / "apart.csv").open("w") as stream:
        stream.write("sample,size (mm),percent passing\n")
        count = int(share * limits.MAX_APART / 3)
        stream.writelines(f"S{at},4.75,100\nS{at},0.425,80\nS{at},0.075,{at % 70}\n" for at in range(count))
        stream.write("S0,2,90\n")
    return [path]


TRIALS: dict[str, Make] = {
    "ags": sized(made_files.ags, limits.MAX_DOCUMENT, "site.ags"),
    "ags-to-ags": sized(made_files.ags, limits.MAX_DOCUMENT, "site.ags", "--format", "ags"),
    "diggs": sized(made_files.diggs, limits.MAX_DOCUMENT, "site.xml"),
    "two-tables": sized(two_tables, limits.MAX_IN_MEMORY, "two.csv"),
    "lab-sheet": sized(lab_sheets, limits.MAX_SHEET, "sheets.yaml"),
    "extent": extent,
    "unpacked": unpacked,
    "columns": columns,
    "lines": lines,
    "streamed": streamed,
    "joined": joined,
    "results": results,
    "gathered": gathered,
    "apart": apart,
}


def capped(arguments: list[object], folder: Path) -> tuple[int, str]:
    """The exit status; and the time and the peak memory, or else the last words."""
    peak = "print(r.getrusage(r.RUSAGE_CHILDREN).ru_maxrss // 1024)"
    launch = f"import resource as r, subprocess as s, sys; code = s.call(sys.argv[1:]); {peak}; sys.exit(code)"
    command = [sys.executable, "-m", "soilwhy", "classify", "--format", "csv", *arguments, "-o", folder / "out"]
    start = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-c", launch, *map(str, command)],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
        capture_output=True,
        text=True,
    )
    said = done.stderr.strip().rpartition("\n")[2].replace(f"{folder}/", "")
    return done.returncode, f"{time.perf_counter() - start:.0f} s, {done.stdout.strip()} MB: {said[:120]}"


if __name__ == "__main__":
    failed = False
    for name in sys.argv[1:] or TRIALS:
        for share, status in ((0.99, 0), (1.01, 2)):
            with tempfile.TemporaryDirectory() as scratch:
                code, told = capped(TRIALS[name](share, Path(scratch)), Path(scratch))
            is_right = code == status and "memory" not in told
            print(f"{name} at {share:.0%}: {'as it should' if is_right else 'WRONG'}; {told}", flush=True)
            failed |= not is_right
    sys.exit(failed)
