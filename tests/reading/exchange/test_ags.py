"""What qualifies a result in an AGS file."""

import csv
import os
from pathlib import Path

import pytest

from sites import FAT, FINE, curve, group
from soilwhy.packs.source import knowledge
from support import codes


@pytest.fixture
def read(records, write):
    return lambda *groups, options=(), status=0: records(write("a.ags", "".join(groups)), *options, status=status)


@pytest.mark.parametrize(
    ("heading", "text", "symbol", "code"),
    [
        ("SAMP_DESC", "Soft black clayey PEAT with pockets of sand.", "PT", "described-as-peat"),
        ("SAMP_DESC", "dark brown fibrous peat", "PT", "described-as-peat"),
        ("SAMP_DESC", "Brown slightly sandy Peat", "PT", "described-as-peat"),
        ("SAMP_DESC", "Fibrous PEAT with possible wood", "PT", "described-as-peat"),
        ("LLPL_REM", "Water contents oven dried at 105C", "CH", None),
        ("LLPL_PREP", "Retained on 425um oven dried and weighed", "CH", None),
        ("LLPL_REM", "Tested by NP", "CH", None),
        ("LLPL_STYP", "Natural", "CH", None),
        ("LLPL_425", "140", "CH", "impossible-value"),
        ("TEST_STAT", "Not rejected", "CH", "test-doubted"),
        ("SPEC_DESC", "BROWN PEAT WITH CLAY BANDS", "PT", "described-as-peat"),
        ("LLPL_REM", "Specimen is PEAT", "PT", "described-as-peat"),
        ("SAMP_DESC", "Grey CLAY with occasional bands of PEAT", "CH", None),
        ("SAMP_DESC", "grey clay, peat pockets, no peat odour", "CH", None),
        ("SAMP_DESC", "Slightly peaty CLAY, repeated", "CH", None),
        ("SAMP_DESC", "Very peaty CLAY", "CH", "described-as-organic"),
        ("SAMP_DESC", "CLAY with sand becoming PEAT", "CH", "peat-unclear"),
        ("SAMP_DESC", "Possible PEAT", "CH", "peat-unclear"),
        ("LLPL_REM", "may be peat", "CH", "peat-unclear"),
        ("LLPL_REM", "Non-plastic", "CH", "nonplastic-unclear"),
        ("LLPL_REM", "Mixed with 3% lime", "CH", "treated-specimen"),
        ("LLPL_PREP", "Oven dried", "CH", "limits-oven-dried"),
        ("LLPL_DEV", "Two points only", "CH", "test-deviates"),
        ("LLPL_DEV", "None", "CH", None),
        ("TEST_STAT", "Unchecked", "CH", "test-provisional"),
        ("TEST_STAT", "Checked", "CH", None),
        ("TEST_STAT", "REJECTED", None, "test-rejected"),
        ("LLPL_STYP", "Cement", None, "treated-specimen"),
        ("LLPL_STAB", "0", "CH", None),
        ("SAMP_COND", "Loss of fines", "CH", "not-representative"),
    ],
)
def test_free_text_is_evidence(read, heading, text, symbol, code):
    own = {heading: text}
    sample, test = (own, {}) if heading.startswith("SAMP") else ({}, own)
    (found,) = read(group("SAMP", sample), FINE, group("LLPL", FAT | test))
    assert (found["symbol"], codes(found["warnings"])) == (symbol, {code} - {None})
    if symbol == "PT":
        assert text in found["trace"][0]["because"] and found["origins"]["peat"]["column"] == heading


def test_a_specimens_description_prevails(read):
    (found,) = read(group("SAMP", {"DESC": "PEAT"}), FINE, group("LLPL", FAT | {"SPEC_DESC": "Grey CLAY"}))
    assert (found["symbol"], codes(found["warnings"])) == ("CH", {"peat-unclear"})


@pytest.mark.parametrize(
    ("test", "symbol"),
    [
        ({"REM": "NP"}, "ML"),
        ({"LL": 24, "REM": "Sample is non plastic; 4 points"}, "ML"),
        ({"LL": 0, "PL": 0, "SPEC_DESC": "Non-plastic SILT"}, "ML"),
        ({"LL": 24, "REM": "Plastic limit could not be determined"}, "ML"),
        ({"LL": 24, "REM": "Plastic limit could not be determined: insufficient soil"}, None),
        ({"LL": 24, "REM": "Low to non-plastic"}, None),
        ({"LL": 24, "REM": "Non plastic liner used"}, None),
        ({"LL": 24, "REM": "Non-plastic: N"}, None),
        ({"LL": 24, "REM": "possibly non-plastic"}, None),
        ({"LL": 24, "SPEC_DESC": "CLAY with non-plastic silt lenses"}, None),
    ],
)
def test_nonplastic_in_words(read, test, symbol):
    assert read(FINE, group("LLPL", test))[0]["symbol"] == symbol


def test_limits_on_oven_dried_soil_beside_natural_ones(read):
    (found,) = read(FINE, group("LLPL", FAT, {"SPEC_REF": 2, "LL": 40, "PL": 25, "PREP": "Oven-dried"}))
    assert (found["symbol"], found["facts"]["ll_oven"]) == ("OH", 40)


@pytest.mark.parametrize(
    ("row", "unit", "w"),
    [
        ({"ISNT": "Y", "COMM": "wrapped"}, "% dry weight", 30),
        ({"ISNT": "N"}, "%", None),
        ({"COMM": "Soaked"}, "%", None),
        ({"STAB": 2}, "%", None),
        ({"MC": 300000}, "mg/kg", 30),
        ({"MC": -3}, "%", None),
        ({}, "kPa", None),
    ],
)
def test_a_water_content_never_costs_the_class(read, row, unit, w):
    (found,) = read(FINE, group("LLPL", FAT), group("LNMC", {"MC": 30} | row, units={"LNMC_MC": unit}))
    assert (found["symbol"], found["facts"].get("w")) == ("CH", w)
    assert [warning["row"] for warning in found["warnings"]] == [21] * (w is None)


def test_limits_that_contradict_each_other_cost_only_a_class_that_needs_them(read):
    points = [{"SIZE": size, "PERP": passing} for size, passing in ((0.6, 100), (0.3, 50), (0.15, 5), (0.075, 1))]
    wrong = group("LLPL", {"LL": 42, "PL": 20, "PI": 220})
    (found,) = read(group("GRAT", *points), wrong)
    assert (found["symbol"], "ll" in found["facts"], found["warnings"][0]["message"][:8]) == ("SP", False, "Line 14:")
    assert read(FINE, wrong, status=1)[0]["status"] == "invalid"


def test_peat_in_another_specimen_nearby_only_raises_a_doubt(read):
    wet = group("LNMC", {"SPEC_DPTH": 2.25, "SPEC_DESC": "Brown PEAT", "MC": 200})
    (found,) = read(FINE, group("LLPL", FAT | {"SPEC_DPTH": 2}), wet)
    assert (found["symbol"], codes(found["warnings"])) == ("CH", {"peat-unclear"})


@pytest.mark.parametrize(
    ("again", "status", "told"),
    [((0.075, 90), "classified", []), ((0.075, 80), "invalid", [10]), ((0.002, 40), "classified", [11])],
)
def test_a_size_may_stand_twice_only_with_one_result(read, again, status, told):
    more = [again, (0.002, 30)] if again[0] < 0.06 else [again]
    points = group("GRAT", *curve(90), *({"SIZE": size, "PERP": passing} for size, passing in more))
    (found,) = read(points, group("LLPL", FAT), status=int(status == "invalid"))
    notes = [note["row"] for note in found["errors"] + found["warnings"] if note["code"] == "repeated-input"]
    assert (found["status"], notes) == (status, told)


@pytest.mark.parametrize(
    ("finest", "symbol", "candidates"),
    [("<5", "SP", []), ("<8", None, ["SP", "SP-SC", "SP-SM"]), ("<140", None, []), ("<x", None, [])],
)
def test_a_point_may_be_a_bound(read, finest, symbol, candidates):
    """D10 is 0.15 mm and D60 below 0.425 mm, so Cu is under 3."""
    sizes = {5: 100, 0.6: 100, 0.425: 80, 0.3: 50, 0.15: 10, 0.075: finest}
    points = group("GRAT", *({"SIZE": size, "PERP": passing} for size, passing in sizes.items()))
    (found,) = read(points, status=int(not (symbol or candidates)))
    assert (found["symbol"], found["candidates"]) == (symbol, candidates)


@pytest.mark.parametrize(("passed", "told"), [(80, {"tests-differ"}), (5, {"tests-differ"}), (4, set())])
def test_the_limit_tests_sieve_does_not_override_a_bound(read, passed, told):
    points = group("GRAT", *({"SIZE": s, "PERP": p} for s, p in ((20, 100), (4.75, "<20"), (0.425, "<5"))))
    (found,) = read(points, group("LLPL", FAT | {"425": passed}))
    assert (found["candidates"], codes(found["warnings"])) == (["GP", "GW"], told)
    assert [found["origins"][size]["row"] for size in ("4.75 mm", "0.425 mm")] == [6, 7]


def test_a_new_file_keeps_the_sets_of_tests_that_it_was_made_from(run, records, write, tmp_path):
    """Limits with no depth are written at the sample's top, which is near a grading that is not theirs."""
    points = [*curve(30, SPEC_REF="1", SPEC_DPTH=2.2), *curve(90, SPEC_REF="2", SPEC_DPTH=2.8)]
    limits = [FAT | {"SPEC_REF": "2", "SPEC_DPTH": 2.8}, FAT | {"SPEC_REF": "3", "SPEC_DPTH": ""}]
    files = write("a.ags", group("GRAT", *points) + group("LLPL", *limits)), write("b.csv", "fines,ll,pi\n90,40,20")
    run("classify", *files, "-o", tmp_path / "new.ags")
    for found in records(*files), records(tmp_path / "new.ags"):
        assert [each["symbol"] for each in found] == [None, None, "CH", "CL"]


def test_a_bad_point_costs_only_what_needs_it(read):
    points = group("GRAT", *curve(90), {"SIZE": 0.002, "PERP": 140})
    (found,) = read(points, group("LLPL", FAT))
    assert (found["symbol"], found["warnings"][0]["row"]) == ("CH", 10)
    assert read(points, options=["--standard", "usda"], status=1)[0]["errors"][0]["row"] == 10


@pytest.mark.parametrize(
    ("graded", "limited", "expected"),
    [
        ([("1", 2.1), ("2", 3.0)], [("2", 2.15), ("1", 3.0)], [(2.1, "CH"), (3, "SM")]),
        ([("1", 2.1), ("2", 3.0)], [("1", ""), ("2", "")], [(2.1, "CH"), (3, "SM")]),
        ([("1", 2.1), ("2", 3.0)], [("9", 2.1)], [(2.1, "CH"), (3, None)]),
        ([("1", 2.1)], [("1", 2.9)], [(2.1, None), (2.9, None)]),
        ([("1", 0)], [("2", 210)], [(2, "CH")]),
    ],
)
def test_specimens_pair_by_depth(read, graded, limited, expected):
    points = [curve(fines, SPEC_REF=ref, SPEC_DPTH=at) for fines, (ref, at) in zip((90, 30), graded, strict=False)]
    tests = [{"SPEC_REF": ref, "SPEC_DPTH": at} | t for t, (ref, at) in zip((FAT, {"PL": "NP"}), limited, strict=False)]
    found = read(group("GRAT", *sum(points, [])), group("LLPL", *tests))
    assert [(each["depth"], each["symbol"]) for each in found] == expected


def test_what_passed_the_limit_tests_sieve(read):
    assert set(read(group("LLPL", FAT | {"425": 4}))[0]["candidates"]) == {"GP", "GW", "SP", "SW"}
    (found,) = read(FINE, group("LLPL", FAT | {"425": 40}))
    assert (found["symbol"], codes(found["warnings"])) == ("CH", {"tests-differ"})


@pytest.mark.parametrize(("cu", "cc", "close"), [("20", "2", []), ("4", "2", ["GP"]), ("20", "3", ["GP"])])
def test_coefficients_to_one_figure(read, cu, cc, close):
    """4 is anything from 3.5, and 3 up to 3.5."""
    points = [{"SIZE": size, "PERP": passing} for size, passing in ((63, 100), (4.75, 30), (0.075, 2))]
    summary = group("GRAG", {"UC": cu, "CC": cc})
    (found,) = read(summary)
    assert (found["facts"]["cu"], "one-figure" in codes(found["warnings"])) == (float(cu), True)
    assert "cu" not in read(summary, group("GRAT", *points))[0]["inputs"]  # a curve is better
    (found,) = read(group("GRAG", {"UC": cu, "CC": cc, "GRAV": 97, "SAND": 3, "FINE": 0}))
    assert [
        symbol for symbol in found["candidates"] + [c["symbol"] for c in found["close_calls"]] if symbol == "GP"
    ] == close


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ({"EXCL": "Cobbles"}, "material-excluded"),
        ({"SUFF": "N"}, "small-specimen"),
        ({"REM": "Below minimum mass"}, "small-specimen"),
    ],
)
def test_a_qualified_grading(read, row, code):
    assert codes(read(group("GRAG", row), FINE, group("LLPL", FAT))[0]["warnings"]) == {code}


@pytest.mark.parametrize("remark", ["one\r\ntwo", 'a\n\n"DATA","BH9","1"\nb', "x\nGROUP,GRAT\n**y", "end\n"])
def test_a_line_break_in_a_field_makes_no_sample(read, remark):
    (found,) = read(group("SAMP", {"REM": remark}), group("LLPL", {"REM": remark} | FAT), FINE)
    assert (found["symbol"], found["warnings"]) == ("CH", [])


@pytest.mark.parametrize(("unit", "top"), [("ft", 0.6096), ("yd", 1.8288), ("cm", 0.02), ("in", 0.0508)])
def test_units_of_depth(read, unit, top):
    assert read(group("LLPL", FAT, units={"SAMP_TOP": unit}))[0]["depth"] == top


def test_every_heading_of_the_dictionaries_is_used_or_known_to_have_no_bearing():
    if not (folder := os.environ.get("SOILWHY_VALIDATORS")):
        pytest.skip("SOILWHY_VALIDATORS does not name the validators' bin folder")
    own = knowledge("exchange", "ags.yaml")
    listed = {*own["keys"], *own["values"], *own["qualifiers"]}
    listed |= {word for part in ("texts", "no_bearing") for words in own[part].values() for word in words}
    files = list(Path(folder).parent.glob("lib/*/site-packages/python_ags4/Standard_dictionary_v4_*[0-9].ags"))
    rows = [
        row for file in files for row in csv.reader(file.read_text("latin-1").splitlines()) if row[1:2] == ["HEADING"]
    ]
    headings = {row[3] for row in rows if row[2] in ("SAMP", "GRAG", "GRAT", "LLPL", "LNMC", "LPDN")}
    assert len(headings) > 90
    assert {heading for heading in headings if not {heading, heading[4:]} & listed} == set()
