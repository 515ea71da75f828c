"""Checking, comparing and testing packs."""

import json

import pytest

from support import EXAMPLES, OTHERS, STANDARDS, classify, frame

SHIPPED = [*STANDARDS, *OTHERS, "findings", "findings-es", EXAMPLES / "county"]


@pytest.fixture
def patch(write):
    return lambda text: write("mine.yaml", f"id: mine\nextends: uscs\n{text}\n")


def rule(decision, name, body):
    return f"decisions:\n  {decision}:\n    rules:\n      {name}: {body}"


@pytest.mark.parametrize("pack", SHIPPED, ids=str)
def test_shipped_packs_are_sound_and_pass_their_cases(run, pack):
    assert "proved sound" in run("rules", "check", pack).stdout
    assert "0 wrong" in run("rules", "test", pack).stdout
    assert "provenance" in run("rules", "show", pack).stdout


@pytest.mark.parametrize(
    ("text", "kind", "at"),
    [
        (rule("grain", "fine", "{when: fines > fine_grained_from}"), "gap", {"fines": 50}),
        (rule("grain", "coarse", "{when: fines <= 50}"), "overlap", {"fines": 50}),
        (rule("fines_type", "fat_clay", "{when: high_ll and pi > a_line}"), "gap", {}),
        (rule("fines_type", "silty_clay", "null"), "gap", {}),
        (rule("grading", "well_sand", "{when: coarse_type == 'S' and cu > 6 and curvature_ok}"), "gap", {"cu": 6}),
    ],
)
def test_check_gives_a_witness_that_really_shows_it(run, patch, text, kind, at):
    path = patch(text)
    finding = json.loads(run("rules", "check", path, "--format", "json", status=1).stdout)[0]
    assert (finding["kind"], finding["witness"]) == (kind, finding["witness"] | at)
    for engine in ("rete", "columns"):
        result = classify(path, engine=engine, **finding["witness"])
        assert (result.status, result.errors[0]["code"]) == ("invalid", f"rule-{kind}")
        assert all(name in result.errors[0]["message"] for name in finding["rules"])


def test_check_finds_dead_rules_and_admits_what_it_cannot_prove(run, patch):
    dead = run("rules", "check", patch(rule("fines_type", "odd", "{when: pi > ll}")), status=1).stdout
    assert "fines_type.odd can never fire" in dead
    hard = "decisions:\n  odd:\n    rules:\n      a: {when: sqrt(ll) > 7}\n      b: {when: ll <= 49}"
    assert "Could not prove" in run("rules", "check", patch(hard), status=1).stdout


def test_diff(run):
    found = json.loads(
        run("rules", "diff", "uscs", EXAMPLES / "county", EXAMPLES / "samples.csv", "--format", "json").stdout
    )
    assert found["edits"][0]["fields"]["value"] == ["50", "35"]
    assert [each["sample"] for each in found["samples"]] == ["BH2-3"]
    fine = {"M": "ML MH OL OH", "C": "CL CH OL OH", "C-{}M": "CL-ML OL"}
    expected = {(x + letters.format(x), to) for x in "GS" for letters, others in fine.items() for to in others.split()}
    pairs = {(change["from"]["symbol"], change["to"]["symbol"]) for change in found["changes"]}
    assert {pair for pair in pairs if pair[0] != pair[1]} == expected
    for change in found["changes"]:
        shared = {key: value for key, value in change["witness"].items() if key != "shell"}  # the county's own input
        assert classify(**shared).name == change["from"]["name"]
        assert classify(EXAMPLES / "county", **change["witness"]).name == change["to"]["name"]
    assert "None: every sample keeps" in run("rules", "diff", "uscs", "uscs").stdout


def test_a_wrong_case_fails_with_its_line(run, patch, write):
    write("cases.yaml", "\n- title: Wrong\n  given: {fines: 100, ll: 60, pi: 40}\n  expect: {symbol: CL}")
    assert "line 2): symbol is 'CH', not 'CL'" in run("rules", "test", patch(""), status=1).stdout


LINER = """
id: liner
inputs: {k: {label: permeability, min: 0}}
parameters: {most: {value: LIMIT, source: made up}}
decisions: {symbol: {rules: {tight: {when: k SIGN most}, leaky: {when: otherwise}}}}
"""


@pytest.mark.parametrize(
    ("sign", "expected"), [("<", [None, "leaky", "leaky", "leaky"]), ("<=", ["tight", "tight", None, "leaky"])]
)
def test_a_limit_that_the_tolerance_blurs_gives_no_wrong_answer(run, write, sign, expected):
    pack = write("liner.yaml", LINER.replace("LIMIT", "1e-9").replace("SIGN", sign))
    found = frame([{"k": k} for k in (5e-10, 1e-9, 1.5e-9, 1e-7)], pack)
    assert found.symbol.tolist() == expected
    assert "Give permeability in a unit" in found.errors[expected.index(None)][0]
    assert "has a limit of 1e-09" in run("rules", "check", pack, status=1).stdout
    run("rules", "check", write("scaled.yaml", LINER.replace("LIMIT", "1e-6").replace("SIGN", sign)))


@pytest.mark.parametrize(
    ("test", "k", "status"),
    [
        ("k < 1e-9", None, "invalid"),
        ("k <= 1e-9", "<3e-9", "invalid"),
        ("k - 1e-9 <= 0", 1.8e-9, "invalid"),
        ("k > 0", 5e-10, "invalid"),
        ("k > 0", 0, "classified"),
        ("k <= 5e-7", None, "incomplete"),
        ("k <= 5e-7", 1e-12, "classified"),
    ],
)
def test_a_tiny_value_is_refused_wherever_it_could_be_misjudged(write, test, k, status):
    pack = write("liner.yaml", LINER.replace("LIMIT", "1").replace("k SIGN most", test))
    assert frame([{"k": k, "ll": 30}], pack).status.tolist() == [status]
