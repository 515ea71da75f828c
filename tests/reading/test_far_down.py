"""What stands far down a table is read as it would be near the top, or else the reading stops and says so."""

import csv
import io
import json

import pandas as pd
import pytest

import soilwhy
from soilwhy.reading import files
from soilwhy.reading.containers import delimited

HEAD = "sample,fines,ll,pi,remarks\n"
# The top of these files ends on line 20.
ABOVE = pytest.mark.parametrize("above", [5, 16, 17, 18, 19, 20, 21, 60])


@pytest.fixture(autouse=True, params=[0, 500], ids=["arrow", "plain"])
def in_small_blocks(monkeypatch, request):
    monkeypatch.setattr(delimited, "HEAD_LINES", 20)
    monkeypatch.setattr(delimited, "FEW_LINES", request.param)
    monkeypatch.setattr(delimited, "BLOCK", 300)


def clays(count, first=0):
    """LL 40 to 46 with PI 25 is CL."""
    return "".join(f"S{at},90,{40 + at % 7},25,\n" for at in range(first, first + count))


def answers(records):
    return [(record["sample"], record["symbol"]) for record in records]


def lean(count):
    return [(f"S{at}", "CL") for at in range(count)]


@ABOVE
@pytest.mark.parametrize("header", [HEAD, '"sample","fines","ll","pi","remarks"\n'])
def test_files_put_end_to_end_each_bring_a_byte_order_mark(records, write, above, header):
    text = f"\ufeff{header}{clays(above)}\ufeff{header}{clays(4, above)}"
    assert answers(records(write("a.csv", text))) == lean(above + 4)


@pytest.mark.parametrize("inch", [3, 25])
def test_an_inch_mark_does_not_break_quoted_lines_below_it(records, write, inch):
    remarks = ['3" tube' if at == inch else '"soft,\ngrey ""blue""\nclay"' for at in range(90)]
    text = HEAD + "".join(f"S{at},90,40,25,{remark}\n" for at, remark in enumerate(remarks))
    assert answers(records(write("a.csv", text))) == lean(90)


@ABOVE
def test_ditto_marks_swallow_no_sample(records, write, above):
    found = records(write("a.csv", f'{HEAD}{clays(above)}B,90,46,20,"\nC,90,65,40,"\nD,90,65,40,\n'), status=1)
    assert answers(found)[above:] == [("B", None), ("C", None), ("D", "CH")]
    assert [note["row"] for each in found for note in each["errors"]] == [above + 2, above + 3]


@ABOVE
def test_nonplastic_in_another_language(records, write, above):
    assert records(write("a.csv", f"{HEAD}{clays(above)}X,90,non plastique,non plastique,\n"))[-1]["symbol"] == "ML"


def read_or_stopped(run, path):
    """The classes that are given, and whether the rows that were not read are spoken of.

    Far down, the one row of words may be a sample's, so it is listed as invalid. No other may lack a class.
    """
    done = run("classify", path, "--format", "json", "--no-findings", status=None)
    found = json.loads(done.stdout)
    if found[-1]["status"] == "invalid":
        line = path.read_text().splitlines()[found.pop()["errors"][0]["row"] - 1]
        assert not any(map(str.isdigit, line))
    return answers(found), "begins another table" in done.stderr or "in no table" in done.stderr


@ABOVE
def test_a_changed_header_is_never_read_as_the_old_one(run, write, above):
    # LL 45 with PL 30 is PI 15, below the A-line (18.25): ML. With PI 30 it would be CL.
    text = f"{HEAD}{clays(above)}sample,fines,ll,pl,remarks\nX,90,45,30,\nY,90,45,30,\n"
    assert read_or_stopped(run, write("a.csv", text)) in (
        (lean(above), True),
        ([*lean(above), ("X", "ML"), ("Y", "ML")], False),
    )


@ABOVE
@pytest.mark.parametrize(
    "header", ["\nsample,RC,CBR,OMC,", "sample,RC,CBR,OMC,", "\nResults of the compaction tests\nref,RC,CBR,OMC,"]
)
def test_a_table_of_something_else_gives_no_class(run, write, above, header):
    text = f"{HEAD}{clays(above)}{header}\nX,95,42,18,\nY,98,55,12,\n"
    assert read_or_stopped(run, write("a.csv", text)) == (lean(above), True)


@pytest.mark.parametrize("header", ["sample,4.75,2,0.425,", "sample,fines,ll,pi,depth (ft)", ",g/kg,%,%,"])
def test_other_sizes_or_units_far_down_stop_the_reading(run, write, header):
    text = f"{HEAD}{clays(40)}{header}\nX,100,90,60,\n"
    assert read_or_stopped(run, write("a.csv", text)) == (lean(40), True)


@ABOVE
def test_a_footnote_is_no_table(run, write, above):
    assert read_or_stopped(run, write("a.csv", f"{HEAD}{clays(above)}\nNote,wet sieved,by cone,,\n")) == (
        lean(above),
        False,
    )


@ABOVE
def test_a_remark_in_place_of_results_ends_no_table(records, write, above):
    found = records(write("a.csv", f"{HEAD}{clays(above)}U,,,,\nV,,too little,too little,\nX,90,65,40,\n"), status=1)
    assert answers(found)[above:] == [("U", None), ("V", None), ("X", "CH")]


@ABOVE
@pytest.mark.parametrize(
    ("header", "again"),
    [
        (HEAD, ",%,%,%,\n"),
        (f"{HEAD},%,%,%,\n", f"{HEAD},%,%,%,\n"),
        ("sample,fines,Atterberg,,\n,%,LL,PI,\n", "sample,fines,Atterberg,,\n,%,LL,PI,\n"),
    ],
)
def test_units_or_a_header_of_two_rows_may_come_again(records, write, above, header, again):
    assert answers(records(write("a.csv", header + clays(above) + again + clays(4, above)))) == lean(above + 4)


@pytest.mark.parametrize("count", range(1, 8))
@pytest.mark.parametrize("is_named", [True, False])
def test_a_page_may_break_amid_a_samples_sieves(records, write, count, is_named):
    head, masses = "sample,sieve (mm),mass retained (g)\n", {"4.75": 300, "0.425": 100, "0.075": 20, "pan": 80}
    rows = [
        f"{f'S{at}' * (is_named or size == '4.75')},{size},{mass}\n"
        for at in range(count)
        for size, mass in masses.items()
    ]
    found = records(write("a.csv", "".join([head, *rows[:-2], head, *rows[-2:]])))
    assert [(each["facts"]["gravel"], each["facts"]["fines"]) for each in found] == [(60, 16)] * count


@ABOVE
def test_a_unit_in_every_cell(records, write, above):
    rows = "".join(f"S{at},0,3,100 µm,300 µm,700 µm\n" for at in range(above))  # Cu 7, Cc 1.29
    assert {each["symbol"] for each in records(write("a.csv", f"sample,gravel,fines,d10,d30,d60\n{rows}"))} == {"SW"}


def test_a_number_far_down_that_lacks_its_columns_unit_is_a_bad_cell(records, write):
    text = "sample,gravel,fines,d10,d30,d60\n" + "S,0,3,100 µm,300 µm,700 µm\n" * 40 + "X,0,3,0.1,300 µm,700 µm\n"
    (note,) = records(write("a.csv", text), status=1)[-1]["errors"]
    assert (note["row"], note["column"]) == (42, "d10")


@ABOVE
def test_two_letters_may_be_a_name_or_a_statistic(records, write, above):
    text = f"{HEAD}SE,80,65,40,\n{clays(above)}Mean,90,41,25,\nSD,1,2,1,\nSE,1,1,1,\n"
    assert answers(records(write("a.csv", text))) == [("SE", "CH"), *lean(above)]


# 64 % passes No. 4, 39 % No. 10, 23 % No. 40 and 9 % No. 200: a sand with 36 % gravel.
@pytest.mark.parametrize("above", [5, 60, 299, 300, 5100])
@pytest.mark.parametrize("grading", ["36,25,16,14,9", "0.64,0.39,0.23,0.09,"], ids=["retained", "shares of 1"])
@pytest.mark.parametrize("kind", ["csv", "xlsx", "parquet", "frame"])
def test_a_grading_is_judged_by_the_rows_that_have_one(run, tmp_path, monkeypatch, above, grading, kind):
    monkeypatch.setattr(delimited, "BLOCK", 20_000)
    text = "sample,ll,pi,No. 4,No. 10,No. 40,No. 200,Pan\n" + "S,45,20,,,,,\n" * above + f"X,45,20,{grading}\n" * 5
    frame, path = pd.read_csv(io.StringIO(text)), tmp_path / f"a.{kind}"
    if kind == "frame":  # whose shares are in percent
        assert soilwhy.classify_frame(frame, facts=True).fines.iloc[-1] == pytest.approx(0.09 if "." in grading else 9)
        return
    getattr(frame, {"xlsx": "to_excel"}.get(kind, f"to_{kind}"))(path, index=False)
    done = run("classify", path, "--format", "csv", status=None)
    if "." in grading:
        assert "--shares fraction" in done.stderr
    else:
        last = list(csv.DictReader(io.StringIO(done.stdout)))[-1]
        assert (last["gravel"], last["fines"], last["symbol"]) == ("36", "9", "SW-SC")


def test_readings_are_judged_by_the_samples_that_have_some(records, write, monkeypatch):
    monkeypatch.setattr(delimited, "HEAD_LINES", 5000)
    sieves = zip((4.75, 2, 0.425, 0.25, 0.075), (36, 61, 77, 85, 91), strict=True)  # too much for each its own share
    rows = [*(f"S{at},,,45,20\n" for at in range(310)), *(f"X,{size},{share},45,20\n" for size, share in sieves)]
    assert records(write("a.csv", "sample,sieve (mm),% retained,ll,pi\n" + "".join(rows)))[-1]["facts"]["fines"] == 9


@pytest.mark.parametrize("gap", ["", "\n"])
def test_a_file_too_long_to_hold_may_repeat_its_header_throughout(records, write, monkeypatch, gap):
    for module in (delimited, files):
        monkeypatch.setattr(module, "MAX_IN_MEMORY", 500)
    text = gap.join(HEAD + clays(6, first) for first in range(0, 60, 6))
    assert answers(records(write("a.csv", text))) == lean(60)


def test_a_scatter_above_its_mean_is_a_statistic(records, write):
    text = f"{HEAD}A,80,40,20,\nB,90,44,24,\nC,70,42,22,\nSD,10,2,2,\nCV,12.5,4.8,9.1,\nMean,80,42,22,\n"
    assert answers(records(write("a.csv", text))) == [(name, "CL") for name in "ABC"]


@pytest.mark.parametrize("top", ["", "pending"])
@pytest.mark.parametrize("kind", ["csv", "frame"])
def test_remarks_above_a_columns_first_numbers_do_not_cost_the_column(records, write, top, kind):
    """An oven-dried LL of 35 is under 75 % of 60: organic."""
    oven = [top] * 600 + ["not required"] * 120 + ["35"] * 5
    path = write("a.csv", "sample,fines,ll,pi,LL oven\n" + "".join(f"S,90,60,35,{text}\n" for text in oven))
    if kind == "frame":
        assert soilwhy.classify_frame(pd.read_csv(path)).symbol.iloc[-1] == "OH"
    else:
        assert records(path, status=1)[-1]["symbol"] == "OH"


@ABOVE
@pytest.mark.parametrize("results", ["peat,,", "rock core,not done,too hard", "trace,some,85"])
@pytest.mark.parametrize("below", [0, 3])
def test_a_sample_with_words_for_results_is_listed_and_ends_nothing(records, write, above, results, below):
    rows = [f"S{at},{at},90,40,25\n" for at in range(above + below)]
    rows.insert(above, f"\nX,2,{results}\n")
    found = answers(records(write("a.csv", "sample,depth,fines,ll,pi\n" + "".join(rows)), status=1))
    assert found.pop(above) == ("X", None)
    assert found == lean(above + below)


@ABOVE
def test_a_row_of_units_may_have_dashes(records, write, above):
    assert answers(records(write("a.csv", f"{HEAD}{clays(above)}-,%,%,%,-\n{clays(3, above)}"))) == lean(above + 3)


def test_the_pages_of_a_list_are_one_table(run, records, write, monkeypatch):
    monkeypatch.setattr(delimited, "HEAD_LINES", 100)
    monkeypatch.setattr(files, "MAX_IN_MEMORY", 100)  # too little to hold several tables
    text = "".join(HEAD + clays(5, first) for first in range(0, 150, 5))
    found = records(write("a.csv", text))
    assert answers(found) == lean(150)
    assert [each["origins"]["ll"]["row"] for each in found] == [line for line in range(1, 181) if line % 6 != 1]


def test_a_quoted_line_may_look_like_a_row(records, write):
    text = f'{HEAD}S0,90,40,25,"brown clay\nblows 15,22,28,35,40"\n{clays(2, 1)}'
    assert answers(records(write("a.csv", text))) == lean(3)


@pytest.mark.parametrize(
    ("second", "found"),
    [
        ("A,0.425,30\nA,0.075,10\n", [("A", 10)]),
        ("A,9.5,90\nA,4.75,40\nA,0.075,3\n", [("A", None), ("A", 3)]),  # a sieve comes again, so it is another test
    ],
)
def test_a_header_amid_one_samples_sieves_names_nothing(records, write, second, found):
    head = "Sample,Size (mm),% passing\n"
    own = records(write("a.csv", f"{head}A,19,100\nA,4.75,80\nA,2,60\n{head}{second}"))
    assert [(each["sample"], each["facts"].get("fines")) for each in own] == found


def test_columns_of_remarks_cost_no_second_pass(records, write, monkeypatch):
    passes, blocks = [], delimited._blocks
    monkeypatch.setattr(delimited, "_blocks", lambda *given: passes.append(given) or blocks(*given))
    text = "sample,fines,ll,pi,remark 2,test,colour\n" + "S,90,40,25,soft,cone,grey\n" * 40
    assert (len(records(write("a.csv", text))), len(passes)) == (40, 1)
