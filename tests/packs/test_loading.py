"""Loading packs and patches, and the mistakes in them."""

import json
import re

import jsonschema
import pytest
import yaml

import soilwhy
from support import ROOT, STANDARDS, classify

SANDY = {"gravel": 0, "sand": 60, "fines": 40, "ll": 35, "pi": 18}


@pytest.fixture
def patch(write):
    return lambda text: write("mine.yaml", f"id: mine\nextends: uscs\n{text}\n")


def rule(decision, name, body):
    return f"decisions:\n  {decision}:\n    rules:\n      {name}: {body}"


def test_the_schema_is_current_and_fits_every_pack(run):
    schema = json.loads(run("rules", "schema").stdout)
    assert schema == json.loads((ROOT / "rules/pack.schema.json").read_text())
    for path in ROOT.glob("[rke]*/*/pack.yaml"):
        jsonschema.validate(yaml.safe_load(path.read_text()), schema)
    assert not jsonschema.Draft202012Validator(schema).is_valid({"id": "x", "decision": {}})


def test_a_patch_says_where_each_rule_and_threshold_came_from(patch):
    result = classify(patch("parameters:\n  fine_grained_from: {value: 35, source: Manual 4.2}"), **SANDY)
    assert (result.symbol, result.pack["provenance"]) == ("CL", "local")
    assert result.trace[1]["pack"] == "uscs"
    assert result.trace[1]["thresholds"] == [
        {"name": "fine_grained_from", "value": 35, "source": "Manual 4.2", "pack": "mine"}
    ]
    assert result.pack["digest"] != classify(**SANDY).pack["digest"]


def test_a_changed_value_does_not_keep_the_old_citation(patch):
    assert (
        classify(patch("parameters: {fine_grained_from: 3.5e1}"), **SANDY).trace[1]["thresholds"][0]["source"] == "mine"
    )


def test_names_can_be_translated(patch):
    text = """
decisions:
  coarse_type: {rules: {sand: {name: arena}}}
  lesser_part: {rules: {gravel: {name: grava}}}
  group: {rules: {clayey: {name: "{coarse_type} arcillosa"}}}
result: {words: {with: con, and: y}}"""
    result = classify(patch(text), gravel=30, fines=30, ll=33, pi=21)
    assert (result.symbol, result.name) == ("SC", "Arena arcillosa con grava")


def test_own_inputs_sizes_and_defaults(patch):
    text = """
parameters: {smallest_sand: 0.063}
inputs: {region: {choices: [north, south], default: north}}
decisions:
  local:
    rules:
      north: {when: region == north, then: no}
      south: {when: region != "north", then: yes}"""
    result = classify(patch(text), **{"0.063 mm": 45, "0.075 mm": 55, "No. 4": 100, "ll": 35, "pi": 18})
    assert (result.symbol, result.trace[-1]["concludes"]) == ("SC", {"local": "no"})
    assert result.warnings[0]["code"] == "region-assumed"


@pytest.mark.parametrize(
    ("text", "line", "mend"),
    [
        (rule("grain", "fine", "{when: fnes >= 50}"), 6, "Did you mean 'fines'"),
        (rule("grain", "fine", "{when: material > 5}"), 6, "is text and cannot be compared with a number"),
        (rule("grain", "fine", "{when: fines == 'high'}"), 6, "cannot be compared with a number"),
        (rule("grain", "fine", "{when: material == 'paet'}"), 6, "Did you mean 'peat'"),
        (rule("grain", "fine", "{when: fines = 50}"), 6, "Compare with =="),
        (rule("grain", "fine", "{when: fines}"), 6, "not a condition"),
        (rule("grain", "fine", "{when: fines > 50 and ll - 3}"), 6, "'ll - 3' is a number, not a condition"),
        (rule("grain", "fnie", "{then: x}"), 6, "Did you mean 'fine'"),
        (rule("grain", "fnie", "null"), 6, "no such entry to remove"),
        (rule("grain", "fine", "{when: group == 'CL'}"), None, "circular"),
        (rule("grain", "fine", "\n        because: passes the #200 sieve"), 7, "Put the text in quotes"),
        (rule("grain", "fine", "\n        because: {fines} % passes"), 7, "put quotes"),
        (rule("grain", "fine", "{because: '{fines.__class__}'}"), 6, "only a plain name"),
        (rule("grain", "fine", "{when: \"__import__('os').getcwd() > 1\"}"), 6, "has only names"),
        (rule("grain", "fine", "{when: fines > 9 ** 9 ** 9}"), 6, "a power"),
        (rule("grain", "fine", "{when: " + "not " * 100 + "peat}"), 6, "nested more than"),
        ("parameters:\n  dual_to: 12\n  dual_to: 13", 5, "repeated"),
        ("parameters:\n  dual_to: 12 %", 4, "must be a number"),
        ("paramters: {}", 3, "Did you mean 'parameters'"),
        ("quantities:\n  a: b\n  b: a", None, "circular"),
        ("quantities:\n  ll: 3", 4, "already the name"),
        ("quantities:\n  q0: ll\n" + "".join(f"  q{i + 1}: q{i} + q{i}\n" for i in range(20)), None, "too large"),
        ("title: !!python/object/apply:os.getcwd []", 3, "tags"),
        ("notes: " + "[" * 5000, 3, "nest"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}x]\n" for i in range(9)), None, "aliases"),
    ],
)
def test_mistakes_give_file_line_and_mend(patch, text, line, mend):
    with pytest.raises(soilwhy.SoilwhyError) as caught:
        soilwhy.load_pack(patch(text))
    assert re.search(rf"\.yaml, line {line or '[0-9]+'}: .*{re.escape(mend)}", str(caught.value))


def test_packs_that_cannot_be_loaded_at_all(run, write):
    write("b.yaml", "id: b\nextends: a.yaml")
    assert "circular" in run("rules", "show", write("a.yaml", "id: a\nextends: b.yaml"), status=2).stderr
    assert "Upgrade" in run("rules", "show", write("c.yaml", "format: 2\nid: c"), status=2).stderr
    assert "at most" in run("rules", "show", write("d.yaml", "#" * 600_000), status=2).stderr
    assert "Did you mean 'aashto'" in run("rules", "show", "ashto", status=2).stderr


@pytest.mark.parametrize("base", STANDARDS)
def test_a_new_pack_works_as_written_and_with_its_examples_switched_on(run, tmp_path, base):
    folder = tmp_path / "own"
    run("rules", "new", "own", "--extends", base, "-o", folder)
    run("rules", "test", folder)
    run("rules", "new", "own", "-o", folder, status=2)
    path = folder / "pack.yaml"
    path.write_text(re.sub(r"(?m)^# (?=\w+:$|  )", "", path.read_text()))
    run("rules", "check", folder)
    assert classify(folder, gravel=0, sand=20, silt=50, clay=30, ll=45, pi=25, shell=20).name.endswith("shell")


def test_graphs_link_a_rule_to_the_decision_that_follows(run):
    for kind, arrow in (("mermaid", "-->"), ("dot", "->")):
        text = run("rules", "graph", "uscs", "--format", kind).stdout
        coarse, follows = (
            re.search(rf'(n\d+) ?[(\[]+(label=)?"{label}', text)[1] for label in ("Coarse-grained", "coarse_type")
        )
        assert f"{coarse} {arrow} {follows}" in text


def test_several_standards_in_one_call(records):
    found = records(
        "--set",
        "P4=100",
        "--set",
        "P200=60",
        "--ll",
        40,
        "--pi",
        20,
        "--standard",
        "uscs",
        "--standard",
        "aashto",
        "--standard",
        "is1498",
    )
    assert [record["symbol"] for record in found] == ["CL", "A-6(10)", "CI"]
    assert records("--gravel", 10, "--fines", 60, "--fractions", "bs5930")[0]["curve"] == [[2, 90], [0.063, 60]]


def test_no_group_symbol_stands_in_python():
    for path in (ROOT / "engine").rglob("*.py"):
        assert not re.search(r"""["'](GW|GP|SW|SP|SC|SM|CL|CH|MH|ML|A-[1-7])["']""", path.read_text()), path


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("parameters:\n  fine_grain_from: {value: 35}", "Did you mean 'fine_grained_from'"),
        ("quantities:\n  aline: 0.7 * (ll - 20)", "Did you mean 'a_line'"),
        ("parameters:\n  dual_to:\n  value: 15", "'dual_to' is empty, which removes it"),
        ("parameters:\n  smallest_sand: {value: 63, unit: um}", "in mm"),
        ("quantities:\n  p200: passing(200)", "passing(0.075)"),
    ],
)
def test_slips_that_would_quietly_change_nothing(run, patch, text, told):
    stderr = run("rules", "check", patch(text), status=2).stderr
    assert told in stderr


def test_a_changed_test_does_not_keep_its_old_reason(patch):
    pack = patch("decisions:\n  grain:\n    rules: {fine: {when: fines >= 35}, coarse: {when: fines < 35}}")
    (step,) = (s for s in classify(pack, gravel=0, fines=40, ll=35, pi=18).trace if s["rule"] == "grain.fine")
    assert step["because"] == "fines 40 % (at least 35 %)"
