"""Tables laid out as worksheets are. Each of these could be misread without a sign."""

import pytest
from pytest import approx

from reading.test_tables import saved, workbook
from support import codes

SIEVES = ["#4", "#10", "#40", "#200"]


def long_table(header, values, more=""):
    return f"Sample,Sieve,{header}\n" + "".join(f"A,{s},{v}\n" for s, v in zip(SIEVES, values, strict=True)) + more


@pytest.mark.parametrize(
    ("header", "values"),
    [
        ("% retained,Dry mass (g)", ["10,500", "20,", "30,", "37,"]),
        ("Retained\n,,%", [10, 20, 30, 37]),
        ("Cumulative % retained", [10, 30, 60, 97]),
        ("Mass retained (g),Retained (%),% passing", ["50,10,90", "100,20,70", "150,30,40", "185,37,3"]),
    ],
)
def test_percent_retained_is_no_mass(records, write, header, values):
    (record,) = records(write("a.csv", long_table(header, values, "A,Total,97\n")))
    assert [passing for _, passing in record["curve"]] == approx([90, 70, 40, 3])


def test_a_result_may_stand_on_any_of_its_samples_rows_but_must_not_change(records, write):
    limits = {"A": ["40,20"] * 4, "B": [",", ",", "60,", ",35"], "C": ["40,20", "40,20", "41,20", "41,20"]}
    points = list(enumerate(zip(SIEVES, [100, 99, 95, 90], strict=True)))
    rows = [f"{name},{sieve},{passing},{own[at]}" for name, own in limits.items() for at, (sieve, passing) in points]
    a, b, c = records(write("a.csv", "Sample,Sieve,% passing,LL,PI\n" + "\n".join(rows)), status=1)
    assert [(each["symbol"], each["origins"]["ll"]["cell"], each["origins"]["pi"]["cell"]) for each in (a, b)] == [
        ("CL", "D2", "E2"),
        ("CH", "D8", "E9"),
    ]
    assert [(error["code"], error["row"]) for error in c["errors"]] == [("repeated-input", 12)]


@pytest.mark.parametrize(
    ("header", "values", "slip"),
    [
        ("% passing", [100, 60, 30, 20], "-1,0"),  # no phi
        ("Mass retained (g)", [0, 80, 60, 20], "0.25,35%"),  # no percentages
        ("% passing", [100, 60, 30, 20], "0.063,<5"),
    ],
)
def test_a_slip_in_one_sample_does_not_change_how_the_others_are_read(records, write, header, values, slip):
    points = [*zip([4.75, 2, 0.425, 0.075], values, strict=True), *([("pan", 40)] if "Mass" in header else [])]
    rows = [f"{name},{size},{value},40,20" for name in "AB" for size, value in points]
    text = "\n".join([f"Sample,Sieve (mm),{header},LL,PL", *rows, f"B,{slip},40,20"])
    sound, other = records(write("a.csv", text), status=1)
    assert (sound["symbol"], sound["facts"]["fines"], other["status"]) == ("SC", 20, "invalid")


def test_limits_are_no_samples(records, write):
    text = "Sample,Sieve (mm),% passing,LL,PL\nA,4.75,100,40,20\nA,0.425,50,,\nA,0.075,<5,,"
    (found,) = records(write("a.csv", text), status=1)
    assert (found["sample"], found["errors"][0]["row"]) == ("A", 4)


def test_the_labs_percentages_hold_the_loss_by_washing(records, write):
    text = long_table("Mass retained,% passing", ["50,95", "50,90", "100,80", "200,60"], "A,Pan,5,\n")
    assert records(write("a.csv", text))[0]["facts"]["fines"] == 60


def test_worksheets_state_their_sample_above_the_readings(records, write):
    text = (
        "Sample: A\nDry mass (kg):,1\nWashed:,yes\nSoil: brown clay\nLiquid limit,45,Plastic limit,20\n\n"
        "Sieve,Mass retained (g)\n#4,50\n#200,350\nPan,5\nTotal,405\n\n"
        "Sample: B\nDry mass:,200\nSieve,Mass retained (g)\n#4,0\n#200,150\nLL:,NP\n"
    )
    found = [(r["sample"], r["symbol"], r["facts"]["fines"]) for r in records(write("a.csv", text))]
    assert found == [("A", "CL", 60), ("B", "SM", 25)]


def test_sizes_in_a_fractions_header(run, records, write):
    british = write("a.csv", "Gravel (>2mm),Sand (0.063-2mm),Fines (<63um),LL,PI\n40,30,30,45,25")
    assert records(british)[0]["curve"] == [[2, 60], [0.063, 30]]
    assert "--fractions" in run("classify", write("c.csv", "Gravel (>2mm),LL\n40,45"), status=2).stderr
    assert records(british, "--fractions", "bs5930")[0]["curve"][-1] == [0.063, 30]
    text = "Gravel (3 in to #4),Sand (4.76-0.074 mm),Silt,Clay (<0.005mm),LL,PI\n0,20,40,40,45,25"
    (record,) = records(write("b.csv", text))
    assert (record["symbol"], record["curve"][-1]) == ("CL", [0.005, 40])
    assert "activity" not in record["facts"]


@pytest.mark.parametrize("above", ["Sample,% Retained,Limits,", "Cumulative percent retained"])
def test_a_sieve_under_retained_is_not_taken_as_passing(records, write, above):
    assert records(write("a.csv", f"{above}\n,No. 200,LL,PI\nS1,80,35,15"))[0]["facts"]["fines"] == 20


@pytest.mark.parametrize(
    "text",
    [
        "Sample,Liquid,Plastic,% Passing\nNo.,Limit,Limit,No. 200\nS,60,25,90",
        "Sample,Limits,,Grading\n,LL,PL,-200\nS,60,25,90\nAverage,60,25,90\nTested by:,JB,Date:,1/2/26",
        "Sample,Fines,LL,PL\nNotes follow\nSample,LL,PL,Fines\nS,60,25,90",
    ],
)
def test_wrapped_and_repeated_headers(records, write, text):
    (record,) = records(write("a.csv", text))
    assert (record["sample"], *map(record["facts"].get, ("ll", "pl", "fines"))) == ("S", 60, 25, 90)


def test_broken_rows_below_a_second_header_are_still_caught(records, write):
    text = 'Sample,Fines,LL,PL\nA,90,40,20\nSample,LL,PL,Fines\nB,40,5,20,90\nC,"40,20,90\nD,40,20\nE,40,20,90\n'
    found = records(write("a.csv", text), status=1)
    told = [codes(record["errors"] + record["warnings"]) for record in found]
    assert told == [set(), {"broken-row"}, {"broken-row"}, {"short-row"}, set()]


def test_a_range_of_depth_in_feet(records, write):
    assert records(write("a.csv", "Depth (ft),LL\n10-20,40"))[0]["depth"] == "3.05-6.10"


def test_trials_of_two_soils_under_one_name(records, write):
    text = "sample,test,blows,w\nA,LL,15,42\nA,,25,40\nA,,35,38\nA,,25,70\nB,PL,,20\nB,,,30\n"
    cups, threads = records(write("a.csv", text))
    assert codes(cups["warnings"]) == codes(threads["warnings"]) == {"trials-differ"}
    assert threads["facts"]["pl"] == 25


def test_sheets_are_joined_or_stacked(records, write):
    grading, limits = [["Sample", "Fines"], ["A", 90]], [["Sample", "LL", "PL"], ["A", 60, 25]]
    assert [r["symbol"] for r in records(write("a.xlsx", saved(workbook(G=grading, L=limits))))] == ["CH"]
    holes = write("b.xlsx", saved(workbook(BH1=limits, BH2=[limits[0], ["A", 40, 20]])))
    for options in (["--sheet", "all"], ["--sheet", "BH1", "--sheet", "bh2"]):
        assert [r["facts"]["ll"] for r in records(holes, *options)] == [60, 40]


def test_readings_are_not_joined_to_one_of_two_namesakes(records, write):
    samples = [["sample", "hole", "ll"], ["S1", "BH1", 40], ["S1", "BH2", 60]]
    found = records(write("a.xlsx", saved(workbook(A=samples, B=[["sample", "sieve", "passing"], ["S1", "#200", 80]]))))
    assert [record["facts"].get("fines") for record in found] == [None, None, 80]
    assert codes(found[2]["warnings"]) == {"repeated-test"}


def test_an_ending_that_the_command_cannot_write(run, tmp_path):
    assert "writes html" in run("report", "--ll", "40", "-o", tmp_path / "r.docx", status=2).stderr


@pytest.mark.parametrize(
    "rows",
    [
        "No. 4,20 g\nNo. 200,100 g\nPan,80 g",
        "No. 4,20 g\nNo. 200,100\nPan,80",
        ",g\nNo. 4,20\nNo. 10,0\nNo. 200,100\nPan,80",
    ],
)
def test_grams_in_the_cells_or_in_a_row_of_their_own(records, write, rows):
    (found,) = records(write("a.csv", f"Sieve,Mass retained (g)\n{rows}\n"))
    assert found["facts"]["fines"] == 40 and found["sample"].startswith("row")


def test_a_misspelt_first_sieve_is_not_left_out(records, write):
    (found,) = records(write("a.csv", "Sieve,Mass retained (g)\nFuor,20\nNo. 10,5\nNo. 200,95\nPan,80\n"), status=1)
    assert "'Fuor' is no sieve" in found["errors"][0]["message"]


def test_western_accents_are_not_taken_for_chinese(records, write):
    text = "Sample,Fines,LL,PL\nFeë Mâlé-Doçmîtî,90,40,20\n"
    assert records(write("a.csv", text.encode("cp1252")))[0]["sample"] == "Feë Mâlé-Doçmîtî"


def test_a_first_sample_below_units_is_no_row_of_sizes(records, write):
    text = "Sample,w,Gs,LL,PL,PI,Liquidity index,Passing\n,,,,,,,0.075\n,%,,%,%,,,mm\n"
    found = records(write("a.csv", text + "A,25,2.72,38,21,17,0.24,85\nB,15,2.68,26,17,9,-0.2,25\n"))
    assert [(each["sample"], each["facts"]["ll"]) for each in found] == [("A", 38), ("B", 26)]


def test_a_name_directly_above_a_sievings_header(records, write):
    text = "Sample,S1\nSieve,Opening (mm),% passing\n3/8 in,9.5,100\n4,4.75,98\n40,0.425,70\n200,0.075,42\n"
    text += "\nLL,33\nPL,21\n"
    (found,) = records(write("a.csv", text))
    assert (found["sample"], found["symbol"], found["facts"]["fines"]) == ("S1", "SC", 42)


def test_titles_side_by_side_name_their_own_curves(records, write):
    text = "Soil A,,Soil B,\n" + "Size (mm),% finer," * 2 + "\n4.75,100,4.75,90\n0.6,60,0.6,40\n0.075,3,0.075,20\n"
    found = records(write("a.csv", text))
    assert [(each["sample"], each["facts"]["fines"]) for each in found] == [("Soil A", 3), ("Soil B", 20)]


def test_a_column_of_methods_is_no_sample(records, write):
    rows = (("Liquid limit", 58, 34), ("Plastic limit", 27, 22), ("Fines", 88, 40), ("Gravel", 0, 8))
    text = "Property,Soil 1,Soil 2,Method\n" + "".join("{},{},{},ASTM D1\n".format(*row) for row in rows)
    assert [each["symbol"] for each in records(write("a.csv", text))] == ["CH", "SC"]


def test_a_limit_under_the_first_of_a_samples_columns(records, write):
    text = "Sample,A,,B,\n,Retained (g),% passing,Retained (g),% passing\nNo. 4,0,100,0,100\nNo. 10,5,95,10,90\n"
    text += "No. 40,15,80,10,80\nNo. 200,18,62,50,30\nLL,33,,60,\nPL,21,,40,\n"
    assert [(each["sample"], each["symbol"]) for each in records(write("a.csv", text))] == [("A", "CL"), ("B", "SM")]


def test_a_sample_whose_name_reads_like_a_header_is_still_a_sample(records, write):
    text = "sample,9.5 mm,2 mm,0.425 mm,0.075 mm\nfirst,,70,40,5\nall passing,100,90,40,6\nlast,90,70,40,7"
    assert [each["facts"]["fines"] for each in records(write("a.csv", text))] == [5, 6, 7]


def test_a_label_above_many_samples_names_none_of_them(records, write):
    text = "Sample:,run 7\n,A,B,C\n4.75 mm,100,100,90\n2 mm,90,80,70\n0.425 mm,60,50,40\n0.075 mm,30,20,10"
    assert [record["sample"] for record in records(write("a.csv", text))] == ["A", "B", "C"]
