"""A file gives the same samples however it is cut into chunks, and is refused where memory would not hold it."""

import csv
import io
import json
import random
import subprocess
import sys

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlsxwriter

from soilwhy.reading import files
from soilwhy.reading.containers import delimited, marks, xlsx
from soilwhy.reading.extraction import entries, gather, runs
from soilwhy.reading.layouts import results
from soilwhy.reading.options import Reading
from soilwhy.results import saved
from support import EXAMPLES

HEAD = "sample,size (mm),percent passing,ll,pi,gs\n"
KEYS = '"LOCA_ID","SAMP_TOP","SAMP_REF","SAMP_TYPE"'


@pytest.fixture
def in_small_chunks(monkeypatch):
    monkeypatch.setattr(Reading, "readings_chunk", 3)
    monkeypatch.setattr(runs, "PART", 7)
    monkeypatch.setattr(delimited, "HEAD_LINES", 20)
    monkeypatch.setattr(delimited, "FEW_LINES", 0)
    monkeypatch.setattr(delimited, "BLOCK", 300)


def fines_of(at):
    return 20 + 3 * at


def sieve_rows(count):
    """Clays with LL 40 and PI 20. Only the last sample has a Gs."""
    return [
        f"S{at},{size},{passing},40,20,{'2.7' * (at == count - 1)}\n"
        for at in range(count)
        for size, passing in ((4.75, 100), (0.425, 90), (0.075, fines_of(at)))
    ]


def group(name, headings, rows):
    lines = [f'"GROUP","{name}"', f'"HEADING",{KEYS},{headings}', *(f'"DATA",{row}' for row in rows)]
    return "\n".join(lines) + "\n\n"


def site(count):
    """The same soils in holes of five, deepest first. Every other one has limits, and the last a particle density."""
    keys = [f'"H{at // 5}","{at % 5}.00","{at}","B"' for at in range(count)]
    curves = [((4.75, 100), (0.425, 90), (0.075, fines_of(at))) for at in range(count)]
    points = [f'{keys[at]},"{size}","{p}"' for at in reversed(range(count)) for size, p in curves[at]]
    return (
        group("GRAT", '"GRAT_SIZE","GRAT_PERP"', points)
        + group("LLPL", '"LLPL_LL","LLPL_PI"', [f'{key},"40","20"' for key in keys[::2]])
        + group("LPDN", '"LPDN_PDEN"', [f'{keys[-1]},"2.7"'])
    )


@pytest.mark.parametrize("seed", [None, 1, 2])
def test_a_samples_rows_may_stand_anywhere(records, write, in_small_chunks, seed):
    rows = sieve_rows(20)
    if seed:
        rows[18:] = random.Random(seed).sample(rows[18:], len(rows) - 18)
    found = {record["sample"]: record for record in records(write("a.csv", HEAD + "".join(rows)))}
    assert list(found) == list(dict.fromkeys(row.split(",")[0] for row in rows))
    for at in range(20):
        record, lines = found[f"S{at}"], [line for line, row in enumerate(rows, 2) if row.startswith(f"S{at},")]
        assert (record["facts"]["fines"], record["symbol"]) == (fines_of(at), "CL" if fines_of(at) >= 50 else "SC")
        assert record["origins"]["sieve"]["cell"] == f"C{lines[0]}:C{lines[-1]}"


@pytest.mark.parametrize(
    ("row", "told"),
    [
        ("S13,0.425,140,40,20,", "is 140"),
        ("S13,0.425,x,40,20,", "not 'x'"),
        ("S13,0.425,90,41,20,", "both '40' and '41'"),
        ("S13,4.76,90,40,20,", "given twice"),
        ("S13,4.75,90,40,20,", "stands twice"),
    ],
)
def test_a_fault_within_a_run_names_its_own_line(records, write, in_small_chunks, row, told):
    rows = sieve_rows(20)
    rows[40] = row + "\n"
    (bad,) = [record for record in records(write("a.csv", HEAD + "".join(rows)), status=1) if record["errors"]]
    assert (bad["sample"], bad["errors"][0]["row"]) == ("S13", 42)
    assert told in bad["errors"][0]["message"]


@pytest.mark.parametrize(("name", "text"), [("a.csv", HEAD + "".join(sieve_rows(20))), ("a.ags", site(20))])
def test_a_column_that_only_a_late_chunk_has_is_kept(run, write, in_small_chunks, name, text):
    output = run("classify", write(name, text), "--format", "csv", "--keep-columns").stdout
    rows = list(csv.DictReader(io.StringIO(output)))
    assert [row["fines"] for row in rows] == [str(fines_of(at)) for at in range(20)]
    assert [row.get("gs", row.get("LPDN_PDEN")) for row in rows] == [""] * 19 + ["2.7"]


def test_limits_are_borrowed_within_a_hole_across_chunks(records, write, in_small_chunks):
    found = records(write("a.ags", site(20)), "--pair-within", "1")
    assert [record["symbol"] for record in found] == ["SC"] * 10 + ["CL"] * 10
    assert ["limits_from" in record["inputs"] for record in found] == [False, True] * 10


@pytest.mark.parametrize("cells", ['"0.075","x"', '"0.075","23","9"', '"0.075"', '"0.075","2""3"'])
def test_a_bad_point_among_like_lines_names_its_own(records, write, cells):
    text = site(2).replace('"0.075","23"', cells)
    notes = [note for record in records(write("a.ags", text), status=1) for note in record["errors"]]
    assert [(note["code"], note["row"]) for note in notes] == [("broken-line", 5)]


@pytest.mark.parametrize(
    ("module", "limit", "inside", "told"),
    [
        (gather, "MAX_GATHERED", 20, "19 samples at most"),
        (gather, "MAX_APART", 3, "rows of 'S0' lie over 2 apart"),
    ],
)
def test_limits_on_a_table_of_readings(run, write, monkeypatch, module, limit, inside, told):
    path = write("a.csv", HEAD + "".join(sieve_rows(20)))
    monkeypatch.setattr(module, limit, inside)
    assert "20 classified" in run("classify", path).stderr
    monkeypatch.setattr(module, limit, inside - 1)
    assert told in run("classify", path, status=2).stderr


def test_limits_on_what_is_held_whole(run, write, monkeypatch):
    gradings = "sample,gravel,fines\n" + "".join(f"S{at},0,{60 + at}\n" for at in range(30))
    limits = "sample,ll,pi\nS1,40,20\nS2,41,21\n"
    both = write("a.csv", gradings), write("b.csv", limits), "--join"
    monkeypatch.setattr(entries, "MAX_JOINED", 32 * 4)  # three cells a row, and one for the row
    assert "2 classified" in run("classify", *both).stderr
    monkeypatch.setattr(entries, "MAX_JOINED", 32 * 4 - 1)
    assert "at most 127 values" in run("classify", *both, status=2).stderr
    monkeypatch.setattr(delimited, "HEAD_LINES", 20)
    monkeypatch.setattr(delimited, "FEW_LINES", 0)
    monkeypatch.setattr(files, "MAX_IN_MEMORY", 100)
    assert "several tables" in run("classify", write("c.csv", limits + "\n" + gradings), status=2).stderr


def test_saved_json_streams(run, tmp_path, monkeypatch):
    run("classify", EXAMPLES / "samples.csv", "-o", path := tmp_path / "a.json")
    text = path.read_text()
    monkeypatch.setattr(saved, "_LONGEST", len(text) // 4)
    assert [record for _, record in saved.read_saved(path)] == json.loads(text)
    for damaged in (text[:-3], text + "[", text[:-3] + ",]"):
        path.write_text(damaged)
        assert f"line {damaged.count(chr(10)) + 1} is not JSON" in run("replay", path, status=2).stderr
    path.write_text("[ ]")
    assert list(saved.read_saved(path)) == []


def test_a_long_table_of_results_is_read_to_its_end(records, write, in_small_chunks):
    rows = [
        f"S{at},{word},{value}\n" for at in range(20) for word, value in (("fines", 60 + at), ("LL", 40), ("PL", 20))
    ]
    found = records(write("a.csv", "sample,parameter,value\n" + "".join(rows) + "S3,LL,33\nS3,LL,34\n"))
    assert [(record["symbol"], record["facts"]["fines"]) for record in found[:20]] == [
        ("CL", 60 + at) for at in range(20)
    ]
    warned = [record["sample"] for record in found for note in record["warnings"] if note["code"] == "repeated-test"]
    assert (len(found), warned) == (22, ["S3"] * 3)


def test_one_samples_slip_costs_the_other_no_column(records, write):
    rows = sieve_rows(2)
    rows[0] = rows[0].replace(",40,", ",41,")
    assert [record["symbol"] for record in records(write("a.csv", HEAD + "".join(rows)), status=1)] == [None, "SC"]


def test_a_file_sorted_by_sieve_shows_no_curve_at_its_top(records, write, in_small_chunks):
    rows = [f"S{at},{size},{passing - at}\n" for size, passing in ((4.75, 100), (0.075, 60)) for at in range(30)]
    found = records(write("a.csv", "sample,sieve (mm),passing\n" + "".join(rows)))
    assert [(each["facts"]["gravel"], each["facts"]["fines"]) for each in found] == [(at, 60 - at) for at in range(30)]


@pytest.mark.parametrize("few_lines", [0, 500])
def test_rows_keep_their_lines_where_the_top_joins_the_next_block(
    records, write, in_small_chunks, monkeypatch, few_lines
):
    monkeypatch.setattr(delimited, "FEW_LINES", few_lines)
    rows = [f"S{at},{'x' if at in (3, 21) else 90},40,20\n" + "\n" * (at == 10) for at in range(25)]
    rows[22] = "S22,90,40,20,1\n"
    found = records(write("a.csv", "sample,fines,ll,pi\n" + "".join(rows)), status=1)
    assert [(each["sample"], note["row"]) for each in found for note in each["errors"]] == [
        ("S3", 5),
        ("S21", 24),
        ("S22", 25),
    ]
    assert [each["origins"]["ll"]["row"] for each in found] == [*range(2, 13), *range(14, 28)]


@pytest.mark.parametrize("line", [19, 20, 21, 31])
def test_a_header_may_come_again_where_the_top_ends_or_as_the_last_line(records, write, in_small_chunks, line):
    rows = [f"S{at},{60 + at},40,20\n" for at in range(line - 2)]
    rows += ["sample,fines,pi,ll\n" if line < 31 else "sample,fines,ll,pi\n"]
    rows += [f"S{at},{60 + at},20,40\n" for at in range(line - 2, 29)]
    found = records(write("a.csv", "sample,fines,ll,pi\n" + "".join(rows)))
    assert [(each["facts"]["fines"], each["symbol"]) for each in found] == [(60 + at, "CL") for at in range(29)]


def test_a_table_of_too_many_results_is_refused_before_it_is_pivoted(run, write, in_small_chunks, monkeypatch):
    path = write("a.csv", "sample,parameter,value\n" + "".join(f"S{at},LL,40\nS{at},PL,20\n" for at in range(20)))
    monkeypatch.setattr(results, "MAX_JOINED", 40)
    assert "20 incomplete" in run("classify", path).stderr
    monkeypatch.setattr(results, "MAX_JOINED", 39)
    monkeypatch.delattr(results, "_Pivot")
    assert "39 at most" in run("classify", path, status=2).stderr


def test_a_large_sheet_is_refused_by_its_two_ends(run, tmp_path, monkeypatch):
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for at, row in enumerate([["fines", "ll", "pi", "note"], *[[90, 40, 20]] * 499]):
            sheet.write_row(at, 0, row)
    monkeypatch.setattr(xlsx, "MB", 1000)
    monkeypatch.setattr(marks, "MAX_CELLS", 2000)
    assert "499 classified" in run("classify", path).stderr
    monkeypatch.setattr(marks, "MAX_CELLS", 1999)
    monkeypatch.delattr(xlsx._Cells, "start")
    assert "1,999 cells at most" in run("classify", path, status=2).stderr


def test_the_command_reads_parquet_times_without_pandas(tmp_path):
    times = {"at": pa.timestamp("ns", "UTC"), "took": pa.duration("ns"), "day": pa.time64("ns")}
    columns = {name: pa.array([1_000_000_001] * 3000, kind) for name, kind in times.items()}
    pq.write_table(pa.table({"fines": [90] * 3000, "ll": [60] * 3000, "pi": [35] * 3000} | columns), tmp_path / "a")
    command = [sys.executable, "-m", "soilwhy", "classify", tmp_path / "a", "--format", "csv", "--keep-columns"]
    rows = list(csv.DictReader(io.StringIO(subprocess.check_output(command, text=True))))
    assert {(row["symbol"], row["at"], row["took"]) for row in rows} == {("CH", "1970-01-01 00:00:01+00:00", "0:00:01")}
