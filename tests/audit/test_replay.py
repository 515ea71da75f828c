"""Replaying saved results, those of format 1 among them."""

import json

import pytest

from support import EXAMPLES, ROOT, classify

SAMPLES, FIXTURES = EXAMPLES / "samples.csv", ROOT / "tests/format1"


@pytest.mark.parametrize("kind", ["json", "jsonl"])
def test_replay_uses_each_records_own_inputs_and_options(run, write, tmp_path, kind):
    bad = write("a.csv", "fines,ll\n<5,x\n3,4,5\n")
    options = (
        "--standard",
        "aashto",
        "--standard",
        EXAMPLES / "county",
        "--fractions",
        "bs5930",
        "--interpolation",
        "pchip",
    )
    run(
        "classify",
        SAMPLES,
        EXAMPLES / "lab-sheet.yaml",
        bad,
        *options,
        "-o",
        saved := tmp_path / f"saved.{kind}",
        status=1,
    )
    assert "22 the same, 0 different" in run("replay", saved).stdout


def test_replay_notices_other_rules_and_edited_records(run, write, tmp_path):
    run("classify", SAMPLES, "-o", saved := tmp_path / "saved.jsonl")
    found = json.loads(run("replay", saved, "--standard", EXAMPLES / "county", "--format", "json", status=1).stdout)
    (changed,) = (each for each in found if not each["same"])
    assert changed["changes"]["symbol"] == {"saved": "SC", "now": "CL"}
    assert (changed["first_difference"]["now"]["rule"], changed["digest_changed"], changed["edited"]) == (
        "grain.fine",
        True,
        False,
    )
    edited = write("edited.jsonl", saved.read_text().replace('"symbol":"MH","name"', '"symbol":"CH","name"'))
    assert "the record was edited" in run("replay", edited, status=1).stdout


def test_what_format_1_stored_still_opens(run, records, monkeypatch):
    """Never edit tests/format1: it stands for what users have saved."""
    monkeypatch.chdir(FIXTURES)
    assert "4 the same" in run("replay", "results.jsonl").stdout
    assert [record["name"] for record in records("sheet.yaml", "--standard", "pack.yaml")] == [
        "Clayey sand with gravel",
        "Sandy lean clay with shell",
    ]
    run("rules", "check", "pack.yaml")


def test_replay_notices_an_input_edited_within_its_class(run, write):
    record = classify(fines=90, gravel=0, ll=49, pl=20).to_dict()
    record["inputs"]["ll"] = 35
    assert "edited" in run("replay", write("a.jsonl", json.dumps(record)), status=1).stdout


def test_replay_names_a_rule_whose_conclusion_alone_has_changed(run, write, tmp_path):
    run("classify", "--gravel", 30, "--fines", 30, "--ll", 33, "--pi", 21, "-o", saved := tmp_path / "saved.jsonl")
    pack = write("a.yaml", "id: a\nextends: uscs\ndecisions: {coarse_type: {rules: {sand: {then: A}}}}")
    assert "coarse_type.sand has another conclusion now" in run("replay", saved, "--standard", pack, status=1).stdout
