"""What is written to files."""

import csv
import io
import os
import subprocess
import sys

import openpyxl
import pandas as pd
import pytest

from support import EXAMPLES, ROOT

SAMPLES = EXAMPLES / "samples.csv"
HOSTILE = 'sample,fines,ll,pi,=note\n=1+1,90,40,20,@SUM(A1)\n"a\x1b[31m,""b""",90,40,20,-5\n'


def test_csv_holds_what_the_records_hold(run, records):
    both = ("--standard", "uscs", "--standard", "aashto")
    rows = list(csv.DictReader(io.StringIO(run("classify", SAMPLES, *both, "--format", "csv").stdout)))
    for row, record in zip(rows, records(SAMPLES, *both), strict=True):
        assert [row[key] for key in ("sample", "standard", "symbol", "path")] == [
            record[key] or "" for key in ("sample", "standard", "symbol", "path")
        ]
        assert row["close_calls"] == "; ".join(call["text"] for call in record["close_calls"])
        assert (row["needs"], float(row["fines"])) == ("; ".join(record["needs"]), record["facts"]["fines"])


def test_each_row_keeps_its_own_hole_and_depth(run, write):
    places = [("1", "2.5"), ("1.0", "2.50"), ("1", ""), ("", "1-2"), ("B", "2.5"), ("1", "0.5")]
    text = "sample,hole,depth,fines,ll,pi\n" + "".join(f"S{at},{h},{d},90,40,20\n" for at, (h, d) in enumerate(places))
    rows = csv.DictReader(io.StringIO(run("classify", write("site.csv", text), "--format", "csv").stdout))
    assert [(row["hole"], row["depth"]) for row in rows] == [(h, d.replace("2.50", "2.5")) for h, d in places]


def test_text_never_becomes_a_formula(run, write, tmp_path):
    path = write("a.csv", HOSTILE)
    first, second = csv.DictReader(io.StringIO(run("classify", path, "--format", "csv", "--keep-columns").stdout))
    assert (first["sample"], first["'=note"], second["'=note"], second["sample"]) == (
        "'=1+1",
        "'@SUM(A1)",
        "-5",
        'a\\x1b[31m,"b"',
    )
    run("classify", path, "--keep-columns", "-o", tmp_path / "out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert (sheet["A2"].value, sheet["A1"].font.bold, sheet.freeze_panes) == ("=1+1", True, "B2")
    assert "f" not in {cell.data_type for row in sheet.iter_rows() for cell in row}


@pytest.mark.parametrize("kind", ["jsonl", "xlsx"])
def test_the_same_input_gives_the_same_bytes(kind):
    command = [sys.executable, ROOT / "cli.py", "classify", SAMPLES, EXAMPLES / "lab-sheet.yaml", "--format", kind]
    first, second = (
        subprocess.run(command, capture_output=True, check=True, env=os.environ | {"PYTHONHASHSEED": seed}).stdout
        for seed in "12"
    )
    assert first == second


def test_kept_parquet_cells_keep_their_types_and_json_has_no_nan(records, tmp_path):
    frame = {"fines": [90, 80], "rig": [1.5, float("nan")], "shift": [1, 2], "crew": ["7", None]}
    pd.DataFrame(frame).to_parquet(path := tmp_path / "a.parquet")
    found = [record["columns"] for record in records(path, "--keep-columns")]
    assert found == [{"rig": 1.5, "shift": 1, "crew": "7"}, {"rig": None, "shift": 2, "crew": None}]
