"""Seeing, saving, correcting and reusing how a file is read. All data are made up."""

import json

import pytest

import files
import soilwhy
from support import ROOT

MARCH = "Ref,Wash loss,Cone,Thread,Remarks\nA1,92,41,19,wet\nA2,88,58,24,\n"
PLAN = "format: 1\ntables:\n  - layout: wide\n    columns:\n      Ref: sample\n      Wash loss: fines\n"
PLAN += "      Cone: ll\n      Thread: pl\n      Remarks: ignore\n"
MASSES = "Sample,4.75 mm (g),0.425 mm (g),0.075 mm (g),Pan (g)\nA,10,30,20,40\n"


def symbols(found):
    return [each["symbol"] for each in found]


def test_inspect_says_what_stands_where_and_why(run, write):
    path = write(
        "a.csv", "Site 7\nSample,Tester,Fines,LL,PL,PI\nA,red,90,40,20,20\nB,grey,80,55,25,30\nMean,,85,47,22,25\n"
    )
    told = run("inspect", path).stdout
    for part in ("One row a sample, rows 3 to 4", "liquid limit", "LL - PL = PI on all 2 rows", "B 'Tester'", "'Mean'"):
        assert part in told
    assert json.loads(run("inspect", path, "--format", "json").stdout)["tables"][0]["layout"] == "wide"


def test_options_are_saved_with_the_plan(run, records, write, tmp_path):
    path, plan = write("a.csv", MARCH), tmp_path / "plan.yaml"
    run("inspect", path, "--map", "fines=Wash loss", "--map", "ll=Cone", "--map", "pl=Thread", "-o", plan)
    assert symbols(records(path, "--plan", plan)) == ["CL", "CH"]
    assert soilwhy.inspect(path, plan=plan).tables == soilwhy.inspect(path, plan=write("own.yaml", PLAN)).tables


def test_a_plan_overrules_the_words(records, write):
    path = write("a.csv", "Sample,Fines,LL,PL\nA,90,60,25\n")
    edited = str(soilwhy.inspect(path)).replace("PL: pl", "PL: pi")
    assert symbols(records(path)) + symbols(records(path, "--plan", write("plan.yaml", edited))) == ["CH", "MH"]


@pytest.mark.parametrize("kind", files.WORKBOOKS)
def test_next_months_file_may_have_moved_columns_and_new_ones(run, write, kind):
    rows = [["April"], [], [None, "Thread", "Ref", "Cone", "Tester", "Wash loss"], [None, 30, "B1", 35, "x", 95]]
    said = run("classify", write(f"a.{kind}", files.WORKBOOKS[kind]({"Apr": rows})), "--plan", write("p.yaml", PLAN))
    assert "ML  Silt" in said.stdout and "'Tester' is not in the plan" in said.stderr


@pytest.mark.parametrize(
    ("text", "cause"),
    [(MARCH.replace("Thread", "Threads"), "there is no 'Thread'"), ("Sample,Fines,LL,PL\nA,90,40,20\n", "no table")],
)
def test_a_file_that_does_not_fit_is_refused(run, write, text, cause):
    told = run("classify", write("a.csv", text), "--plan", write("p.yaml", PLAN), status=2).stderr
    assert "a.csv" in told and "the plan does not fit" in told and cause in told


def test_a_new_sieve_among_masses_is_refused(run, write):
    plan = write("p.yaml", str(soilwhy.inspect(write("a.csv", MASSES))))
    wider = write("b.csv", MASSES.replace("Sample,", "Sample,19 mm (g),").replace("A,", "A,100,"))
    assert "'19 mm (g)'" in run("classify", wider, "--plan", plan, status=2).stderr


def test_an_open_question_stays_open_in_a_plan(run, write, tmp_path):
    path, plan = write("a.csv", "Sample,Fines,LL,PL\nA,0.9,40,20\n"), tmp_path / "p.yaml"
    run("inspect", path, "-o", plan, status=1)
    assert "open question" in run("classify", path, "--plan", plan, status=2).stderr


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format: 1", "format: 2", "Upgrade soilwhy"),
        ("format: 1\n", "", "format: 1"),
        ("wide", "wyde", "line 3"),
        ("columns", "colums", "line 4"),
        ("Cone: ll", "Cone: liquid", "'liquid'"),
        ("Cone: ll", "Cone: {input: ll, unit: furlong}", "furlong"),
        ("Cone: ll", "Cone: [ll]", "line 7"),
        ("Cone: ll", "Cone: pl", "pl"),
        ("Cone: ll", "Cone: " + "[" * 50 + "]" * 50, "20 deep"),
        ("Cone: ll", "Cone: ll\n#" + "x" * 2_000_000, "2 MB"),
        ("tables:\n", "tables:\n" + "  - {layout: wide, columns: {a: ll}}\n" * 1000, "1,000 tables"),
    ],
    ids=lambda text: text[:24],
)
def test_a_wrong_plan_is_named_with_its_fault(run, write, old, new, cause):
    told = run("classify", write("a.csv", MARCH), "--plan", write("p.yaml", PLAN.replace(old, new)), status=2).stderr
    assert "p.yaml" in told and cause in told


@pytest.mark.parametrize("header", ["a: b", "#200 wash", "yes", "1e3", 'say "x"', "[x]", "*x", "a\nb", "\x1b[31m"])
def test_any_header_survives_a_saved_plan(records, write, header):
    path = write("a.csv", files.text([["Sample", "Fines", header, "PL"], ["A", 90, 60, 25]]))
    plan = write("p.yaml", str(soilwhy.inspect(path, columns={"ll": header})))
    assert symbols(records(path, "--plan", plan)) == ["CH"]


def test_a_plan_of_format_1_still_opens(records):
    """Never edit tests/format1: it stands for what users have saved."""
    folder = ROOT / "tests/format1"
    found = records(folder / "table.csv", "--plan", folder / "plan.yaml")
    assert [(each["sample"], each["symbol"], each["facts"]["fines"]) for each in found] == [
        ("A", "SC", 40),
        ("B", "CH", 85),
    ]


def test_origins_lead_back_to_the_cell(run, records, write):
    sheets = {
        "Grading": [["Size (mm)", "A", "B"], [4.75, 100, 100], [0.425, 95, 99], [0.075, 70, 90]],
        "Limits": [["Title"], ["Sample", "Liquid limit", "PL"], ["B", 60, 25], ["A", 40, 20]],
    }
    path = write("a.xlsx", files.xlsx(sheets))
    origins = records(path)[0]["origins"]
    assert origins["ll"] == {"file": str(path), "sheet": "Limits", "row": 4, "column": "Liquid limit", "cell": "B4"}
    assert (origins["0.075 mm"]["sheet"], origins["0.075 mm"]["cell"]) == ("Grading", "B4")
    assert "cell B4, 'Liquid limit'" in run("explain", path, "--sample", "A").stdout


def test_an_answer_that_asks_for_a_test_points_to_an_unread_column(run, records, write):
    path = write("a.csv", "Sample,Fines,PL,Xq,Easting\nA,90,20,45,400123\nB,90,22,51,400127\n")
    assert records(path)[0]["passed_over"] == ["Xq"]
    assert "--map 'll=Xq'" in run("classify", path).stderr


def test_the_pointer_picks_none_of_several_unread_columns(run, write):
    said = run("classify", write("a.csv", "Sample,Fines,PL,Xp,Xq\nA,90,20,67,45\nB,90,22,43,51\n")).stderr
    assert "'Xp' and 'Xq' were passed over" in said
    assert "--map 'll=ITS HEADER'" in said


def test_a_refusal_is_short_and_prints_its_option(run, write):
    rows = [[f"Q{letter}x" for letter in "abcdefghijklmnopqrstuvwxyz"], list(range(26))]
    told = run("classify", write("a.csv", files.text(rows)), status=2).stderr
    assert "'Qax'" in told and "--map" in told and len(told.splitlines()) <= 5
