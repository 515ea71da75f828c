import csv
import io
import json
from decimal import ROUND_HALF_EVEN, Decimal
from functools import partial

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import soilwhy
from soilwhy.packs.source import specifications
from strategies import randoms
from support import EXAMPLES, classify

COUNTY, LOADS = EXAMPLES / "county-base.yaml", EXAMPLES / "base-course.csv"
SIZES = [
    100,
    75,
    53,
    50,
    45,
    37.5,
    26.5,
    25,
    22.4,
    19,
    12.5,
    11.2,
    9.5,
    4.75,
    2.36,
    2,
    1.18,
    0.85,
    0.6,
    0.425,
    0.3,
    0.15,
    0.075,
]


def passing(**values):
    return {f"{name[1:].replace('_', '.')} mm": value for name, value in values.items()}


def clause(found, name):
    return next(each for each in found.clauses if each["clause"] == name)


@pytest.fixture
def spec(write):
    return lambda body, head="": write("ours.yaml", f"id: ours\n{head}\nspecification:\n  {body}\n")


def near_envelope(rng, pack):
    """A whole sample, as often inside the bands as not."""
    bands = {each.sieve: each for each in pack.specification.clauses if each.sieve}
    row, most = {}, 100
    for size in SIZES:
        band = bands.get(size)
        floor = max((float(each.low.text) for other, each in bands.items() if other <= size and each.low), default=0)
        floor = max(floor, 1)  # 100 and then only zeros reads as percent retained
        high = min(most, float(band.high.text) if band else most)
        value = rng.choice([floor, high, rng.uniform(min(floor, high), high)]) + rng.choice(
            [0] * 30 + [0.5, -0.5, 3, -3]
        )
        row[f"{size:g} mm"] = most = round(min(max(value, 0), most), 1)
    return row | rng.choice([{"pi": "NP"}, {"ll": rng.choice([22, 25.5, 31]), "pi": rng.choice([3, 5.5, 6.5, 7])}])


@pytest.mark.parametrize("name", specifications())
@given(rng=randoms)
def test_hiding_values_never_turns_a_verdict_into_its_opposite(name, rng):
    wholes = [near_envelope(rng, soilwhy.load_pack(name)) for _ in range(12)]
    parts = [{word: value for word, value in row.items() if rng.random() > 0.3} for row in wholes]
    truths, found = (soilwhy.check_frame(pd.DataFrame(rows), name) for rows in (wholes, parts))
    assert set(truths.verdict) <= {"meets", "fails"}
    for truth, row in zip(truths.itertuples(), found.itertuples(), strict=True):
        assert row.verdict in (truth.verdict, "undecided"), parts[row.Index]
        assert set(row.failed) <= set(truth.failed) <= {*row.failed, *row.undecided}
        assert bool(row.needs) == (row.verdict == "undecided")
    supplied = [
        part
        | {
            need: whole.get(
                {"No. 4": "4.75 mm", "No. 10": "2 mm", "No. 40": "0.425 mm", "No. 200": "0.075 mm"}.get(need, need)
            )
            for need in needs
        }
        for part, whole, needs in zip(parts, wholes, found.needs, strict=True)
    ]
    for inputs, truth, needs in zip(supplied, truths.verdict, found.needs, strict=True):
        if needs and None not in inputs.values():
            assert soilwhy.check(name, engine="columns", **inputs).verdict == truth


@pytest.mark.parametrize("name", ["c33-fine", "morth-gsb-1", "fp96-foundation"])
@given(rng=randoms)
def test_the_runners_give_the_same_records(name, rng):
    whole = near_envelope(rng, soilwhy.load_pack(name))
    for row in (whole, {word: value for word, value in whole.items() if rng.random() > 0.4}):
        assert soilwhy.check(name, engine="rete", **row) == soilwhy.check(name, engine="columns", **row)


@pytest.mark.parametrize("engine", ["rete", "columns"])
@pytest.mark.parametrize(("passing", "verdict"), [(62.7, "fails"), (55, "undecided")])
def test_a_modulus_is_judged_by_the_bounds_of_all_its_sieves(engine, passing, verdict):
    """At its coarsest the sum is 5 x 94.4 + 86.4 + 2 x No. 60: a modulus of 2.16 or 2.32, against 2.3 at least."""
    found = soilwhy.check("c33-fine", engine=engine, **{"No. 10": 94.4, "No. 20": 86.4, "No. 60": passing})
    assert [each["verdict"] for each in found.clauses if each["clause"] == "fineness_modulus"] == [verdict]


@pytest.mark.parametrize("engine", ["rete", "columns"])
@pytest.mark.parametrize(
    ("sieve", "passing", "verdict"), [("0.15 mm", 9, "meets"), ("0.15 mm", 20, "undecided"), ("0.02 mm", 20, "fails")]
)
def test_bounds_settle_a_product(spec, engine, sieve, passing, verdict):
    path = spec("clauses: {product: {when: pi * passing(0.075) <= 60}}")
    assert soilwhy.check(path, engine=engine, pi=6, **{sieve: passing}).verdict == verdict


@pytest.mark.parametrize("comparison", ["rounded", "absolute"])
@pytest.mark.parametrize(("low", "high"), [("20", "55"), ("35", "60"), ("2.5", "3.0"), ("0.15", "0.30")])
def test_rounding_is_that_of_astm_e29(spec, comparison, low, high):
    path = spec(f"{{comparison: {comparison}, envelope: {{No. 4: [{low}, {high}]}}}}")
    step = Decimal(1).scaleb(Decimal(high).as_tuple().exponent)
    values = [
        Decimal(end) + step * Decimal(part) / 100 for end in (low, high) for part in (-51, -50, -49, 0, 49, 50, 51)
    ]
    taken = [value.quantize(step, ROUND_HALF_EVEN) if comparison == "rounded" else value for value in values]
    found = soilwhy.check_frame(pd.DataFrame({"No. 4": list(map(float, values))}), path, trace=True)
    assert list(found.verdict) == ["meets" if Decimal(low) <= value <= Decimal(high) else "fails" for value in taken]
    printed = pd.DataFrame({"No. 4": [each.clauses[0]["shown"] for each in found.result]})
    assert list(soilwhy.check_frame(printed, path).verdict) == list(found.verdict)


@pytest.mark.parametrize(("value", "shown"), [(10.54, "10.54"), (10.46, "10.46"), (10.5, "10.5"), (7.26, "7.3")])
def test_a_printed_value_gives_the_printed_verdict(spec, value, shown):
    assert soilwhy.check(spec("envelope: {No. 4: [0, 10]}"), **{"No. 4": value}).clauses[0]["shown"] == shown


def test_a_sieve_that_was_not_used_is_bounded_and_never_interpolated():
    """Its neighbours put D30 and D60 on either side of it, and those are interpolated too."""
    found = soilwhy.check("c33-57", **passing(p25=100, p19=80, p9_5=20, p4_75=4, p0_075=0))
    band = clause(found, "1/2 in")
    assert (found.verdict, found.needs) == ("undecided", ["12.5 mm"])
    assert (band["value"], band["least"], band["most"], band["margin"]) == (None, 20, 80, None)


def test_a_curve_that_ends_just_above_a_sieve_says_nothing_of_it(spec):
    assert soilwhy.check(spec("envelope: {No. 200: [20, 100]}"), **passing(p2=90, p0_08=60)).verdict == "undecided"


def test_fractions_and_d_values_are_of_the_whole_sample(spec):
    path = spec("clauses: {fines: fines <= 15, gravel: gravel <= 25, d50: d50 >= 4.75}")
    found = soilwhy.check(path, **passing(p150=100, p75=70, p4_75=50, p0_075=14))
    assert [(each["value"], each["verdict"]) for each in found.clauses] == [
        (14, "meets"),
        (20, "meets"),
        (4.75, "meets"),
    ]


def test_a_stone_that_is_all_cobbles_can_be_checked(spec):
    assert soilwhy.check(spec("envelope: {300 mm: 100, 75 mm: [0, 5]}"), **passing(p300=100, p75=0)).verdict == "meets"


@pytest.mark.parametrize(
    ("limits", "verdict", "needs"),
    [
        ({}, "undecided", ["ll", "pi"]),
        ({"pi": "NP"}, "meets", []),
        ({"pi": "NP", "ll": 27}, "fails", []),
        ({"pi": "<4", "ll": 20}, "meets", []),
    ],
)
def test_untested_and_non_plastic_differ(limits, verdict, needs):
    found = soilwhy.check("ufc-subbase-30", **passing(p75=100, p0_075=9), **limits)
    assert (found.verdict, found.needs) == (verdict, needs)


@pytest.mark.parametrize(
    ("old", "now"), [(9.52, 9.5), (2.38, 2.36), (1.19, 1.18), (0.595, 0.6), (0.297, 0.3), (50.8, 50)]
)
def test_an_older_opening_is_the_same_sieve_everywhere(write, spec, old, now):
    assert classify(**{f"{old} mm": 40}).curve == [[now, 40]]
    assert soilwhy.check(spec(f"envelope: {{{old} mm: [30, 50]}}"), **{f"{now} mm": 40}).verdict == "meets"
    rules = f"id: a\ndecisions: {{a: {{rules: {{b: {{when: passing({old}) > 39}}, c: {{when: otherwise}}}}}}}}"
    assert classify(write("a.yaml", rules), **{f"{now} mm": 40}).symbol == "b"


@pytest.mark.parametrize(("one", "other"), [(0.075, 0.08), (4.75, 5), (19, 20), (25, 26.5)])
def test_other_sieves_are_not(spec, one, other):
    assert soilwhy.check(spec(f"envelope: {{{one} mm: [30, 50]}}"), **{f"{other} mm": 40}).verdict == "undecided"


def test_a_specification_may_have_inputs_and_test_a_class(spec, write, run):
    head = "extends: uscs\ninputs: {cbr: {label: CBR, min: 0, test: run a CBR test}}"
    path = spec("""clauses: {class: 'group in ("GW", "GP", "SC")', cbr: cbr >= 30}""", head)
    table = write("a.csv", "sample,gravel,fines,ll,pi,CBR\nA,30,30,33,21,29.6\nB,30,30,33,21,\nC,0,80,33,21,50\n")
    found = list(soilwhy.check_file(table, path))
    assert [(each.verdict, each.next_tests) for each in found] == [
        ("meets", []),
        ("undecided", ["run a CBR test"]),
        ("fails", []),
    ]
    assert clause(found[2], "class")["shown"] == "CL"


def test_a_patch_merges_by_sieve_whatever_its_name(spec):
    path = spec("envelope: {4.76 mm: [0, 15], 2.36 mm: null}", "extends: c33-57")
    clauses = soilwhy.check(path, **{"No. 4": 12}).clauses
    assert [(each["sieve"], each["high"]) for each in clauses] == [(37.5, 100), (25, 100), (12.5, 60), (4.75, 15)]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("envelope: {No. 4: [60, 35]}", "runs from 60 down to 35"),
        ("envelope: {No. 201: [0, 5]}", "no sieve 'No. 201'"),
        ("envelope: {200: [0, 5]}", "'No. 200' or as '200 mm'"),
        ("envelope: {No. 4: 35}", "as [least, most]"),
        ("envelope: {No. 4: [0, 120]}", "from 0 to 100"),
        ("envelope: {No. 4: [0, 5], 4.75 mm: [0, 6]}", "one sieve"),
        ("clauses: {a: 9 <= pi <= 6}", "runs from 9 down to 6"),
        ("clauses: {a: plasticity <= 6}", "unknown name 'plasticity'"),
        ("clauses: {a: pi <= 6 %}", "cannot read"),
    ],
)
def test_a_mistake_is_an_error_at_its_line(run, spec, body, cause):
    told = run("check", LOADS, "--spec", spec(body), status=2).stderr
    assert cause in told
    assert "ours.yaml, line 4" in told


def test_a_proof_names_just_the_clauses_that_clash(run, spec):
    path = spec("{envelope: {19 mm: 100, No. 4: [0, 20], No. 40: [0, 50]}, clauses: {pi: pi <= 6, dust: fines >= 25}}")
    (flaw,) = json.loads(run("rules", "check", path, "--format", "json", status=1).stdout)
    assert (flaw["kind"], flaw["rules"]) == ("clash", ["sieve_4_75.meets", "clause_dust.meets"])


@pytest.mark.parametrize("name", specifications())
def test_shipped_specifications_can_be_met_and_pass_their_cases(run, name):
    assert "Some soil can meet it" in run("rules", "check", name).stdout
    assert "0 wrong" in run("rules", "test", name).stdout
    assert "Decision rule" in run("rules", "show", name).stdout


@pytest.mark.parametrize(
    "options", [["--specification"], ["--extends", "c33-57"], ["--specification", "--extends", "aashto"]]
)
def test_a_new_specification_works_as_written(run, tmp_path, options):
    run("rules", "new", "own", *options, "-o", tmp_path / "own")
    assert "0 wrong" in run("rules", "test", tmp_path / "own").stdout
    assert "proved sound" in run("rules", "check", tmp_path / "own").stdout


def test_verdicts_are_replayed_and_compared(run, spec, tmp_path):
    saved, looser = tmp_path / "a.jsonl", spec("envelope: {No. 4: [35, 65], No. 200: [2, 12]}", f"extends: {COUNTY}")
    run("check", LOADS, "--spec", COUNTY, "-o", saved, status=1)
    assert "4 the same" in run("replay", saved).stdout
    assert "was fails, is now meets" in run("replay", saved, "--standard", looser, status=1).stdout
    assert "1 of 4 samples change" in run("rules", "diff", COUNTY, looser, LOADS).stdout
    saved.write_text(saved.read_text().replace('"verdict":"fails","clauses"', '"verdict":"meets","clauses"'))
    assert "edited" in run("replay", saved, status=1).stdout


def test_every_format_holds_the_verdicts(run, tmp_path):
    expected = ["meets", "fails", "undecided", "meets"]
    for suffix, read in (
        ("csv", pd.read_csv),
        ("xlsx", partial(pd.read_excel, engine="openpyxl")),
        ("parquet", pd.read_parquet),
    ):
        run("check", LOADS, "--spec", COUNTY, "-o", path := tmp_path / f"a.{suffix}", status=1)
        assert list(read(path).verdict) == expected
    rows = list(csv.reader(io.StringIO(run("check", LOADS, "--spec", COUNTY, "--format", "ags", status=1).stdout)))
    at = next(at for at, row in enumerate(rows) if "SAMP_COUN" in row and row[0] == "HEADING")
    assert [row[rows[at].index("SAMP_COUN")] for row in rows[at + 3 : at + 7]] == expected


def test_the_exit_status_and_the_wrong_calls(run, write):
    run("check", LOADS, "--spec", COUNTY, "--sample", "Load 1")
    run("check", LOADS, "--spec", COUNTY, "--sample", "Load 3", status=1)
    assert "Did you mean 'c33-57'" in run("check", LOADS, "--spec", "c33_57", status=2).stderr
    assert "no specification" in run("check", LOADS, "--spec", "uscs", status=2).stderr
    assert "soilwhy check --spec" in run("classify", LOADS, "--standard", "c33-57", status=2).stderr


def test_the_chart_marks_what_fails_and_the_report_states_the_rule(run, tmp_path):
    lines = soilwhy.plot("grading", *soilwhy.classify_file(LOADS), spec=COUNTY).axes[0].lines
    (marks,) = [line for line in lines if line.get_label() == "Fails"]
    assert marks.get_xydata().tolist() == [[4.75, 63], [0.075, 11.4]]
    run("report", LOADS, "--spec", COUNTY, "-o", tmp_path / "a.html")
    assert all(text in (tmp_path / "a.html").read_text() for text in ("ASTM E29", "35 to 60", "Los Angeles"))


@given(text=st.text(st.sampled_from("pi<=>6 ()+andornt.5\"'"), max_size=14))
def test_any_clause_loads_or_is_refused_clearly(run, spec, text):
    result = run("check", "--spec", spec(f"clauses: {{a: {json.dumps(text)}}}"), "--ll", 30, "--pi", 5, status=None)
    assert "ours" in result.stdout or "ours.yaml" in result.stderr


def test_only_a_check_that_meets_is_true():
    assert [bool(each) for each in soilwhy.check_file(LOADS, COUNTY)] == [True, False, False, True]


def test_mass_that_is_not_accounted_for_is_no_pass(spec):
    """8 % is missing. Had it been washed out, 12 % would pass No. 200."""
    sieve = {"dry_mass": 5000, "retained": {"No. 4": 2400, "No. 200": 2000, "pan": 200}}
    path = spec("envelope: {No. 200: [2, 9]}")
    assert [soilwhy.check(path, sieve=sieve | more).verdict for more in ({}, {"washed": True})] == ["invalid", "fails"]


def test_a_clause_with_no_value_hides_no_failure(spec):
    path = spec("clauses: {dust: passing(0.075) / passing(0.425) <= 0.67, pi: pi <= 6}")
    found = [soilwhy.check(path, ll=40, pi=pi, **passing(p0_425=0, p0_075=0)) for pi in (20, 5)]
    assert [each.verdict for each in found] == ["fails", "undecided"]
    assert [note["code"] for note in found[1].warnings] == ["rule-undefined"]


def test_a_size_is_not_rounded(spec):
    assert soilwhy.check(spec("clauses: {d10: d10 >= 0.1}"), d10=0.06).verdict == "fails"


def test_a_limit_is_not_loosened_under_another_name(run, spec):
    path = spec("clauses: {plasticity: pi <= 9}", "extends: ufc-subbase-30")
    assert "repeats the clause 'plasticity_index'" in run("rules", "check", path, status=2).stderr


def test_a_row_with_footnote_marks_loses_no_other_sample(run, write):
    table = write(
        "a.csv", "sample,25 mm,19 mm,No. 4,No. 200\nA,100,95,50,5\nB,100,95,50,6\nC,100,95*,72*,18*\nD,100,95,70,18\n"
    )
    found = json.loads(run("check", table, "--spec", COUNTY, "--format", "json", status=1).stdout)
    assert [each["verdict"] for each in found[2:]] == ["invalid", "fails"]
