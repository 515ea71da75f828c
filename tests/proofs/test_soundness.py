"""What `rules check` passes runs on every sample, and no answer of z3's depends on the clock or on earlier ones."""

import signal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import soilwhy
from soilwhy.api.rules import flaws_of
from soilwhy.packs.build import pack_from_text
from soilwhy.proofs import prover
from strategies import more, packs, soils, tables, with_part
from support import classify, codes, frame

RISKY = (
    "fines",
    "ll",
    "pi",
    "pl",
    "ll / pi",
    "sand / gravel",
    "liquidity_index * 10",
    "either(w / pi, 7)",
    "sqrt(ll - 30)",
    "100 / (fines - 50)",
)
GUARDS = ("nonplastic", "known(w)", "gravel <= 0", "known(liquidity_index)")
EDGES = [
    {"gravel": 0, "sand": 0, "fines": 100, "pi": "NP"},
    {"gravel": 100, "sand": 0, "fines": 0, "ll": 25, "pi": "NP"},
    {"gravel": 0, "sand": 50, "fines": 50, "ll": 30, "pi": 4},
]


def pack_of(*rules, more=""):
    lines = [f"      r{number}: {{when: '{when}'}}" for number, when in enumerate(rules)]
    return pack_from_text("\n".join(["id: own", more, "decisions:", "  symbol:", "    rules:", *lines]), "own.yaml")


@given(
    pack=packs(RISKY, flags=GUARDS, steps=1) | packs(RISKY[:6], flags=GUARDS, steps=2),
    pairs=tables(with_part(st.builds(lambda row, w: row | {"w": w}, soils(), st.integers(0, 60))), 8),
)
@more(4)
def test_what_the_check_passes_runs_on_every_sample(pack, pairs):
    flaws = [flaw for flaw in flaws_of(pack) if flaw["kind"] != "dead"]
    for flaw in (flaw for flaw in flaws if flaw["witness"] is not None):
        result = classify(pack, engine="columns", **flaw["witness"])
        assert f"rule-{flaw['kind']}" in codes(result.errors + result.warnings)
    if not flaws:
        wholes = frame([*(whole for whole, _ in pairs), *EDGES, *(edge | {"w": 20} for edge in EDGES)], pack)
        parts = frame([part for _, part in pairs], pack)
        for row in (*wholes.itertuples(), *parts.itertuples()):
            assert row.status == "classified" or (row.candidates and row.needs), row


def test_a_value_is_undefined_even_where_an_optional_input_is_missing_too():
    """A non-plastic soil has no liquidity index, so no water content would settle the first rule."""
    pack = pack_of("not known(w) and liquidity_index < 1", "known(w) or liquidity_index >= 1")
    (flaw,) = (flaw for flaw in flaws_of(pack) if flaw["kind"] == "undefined")
    assert "w" not in flaw["witness"]
    assert "rule-undefined" in codes(classify(pack, **flaw["witness"]).errors)


@pytest.mark.parametrize(
    ("formula", "sample"),
    [
        ("ll / pi", {"ll": 25, "pi": "NP"}),
        ("passing(0.075) / passing(0.425)", {"No. 40": 0, "No. 200": 0}),
        ("liquidity_index", {"ll": 25, "pi": "NP", "w": 20}),
        ("pl", {"ll": 25, "pi": "NP"}),
        ("log10(gravel)", {"gravel": 0}),
        ("sqrt(ll - 20)", {"ll": 18}),
        ("(ll - 30) ** -1", {"ll": 30}),
    ],
)
def test_a_formula_with_no_value_is_a_finding_and_decides_nothing(formula, sample):
    pack = pack_of(f"{formula} > 0.5", f"{formula} <= 0.5")
    assert "undefined" in [flaw["kind"] for flaw in flaws_of(pack)]
    for engine in ("rete", "columns"):
        assert codes(classify(pack, engine=engine, **sample).errors) == {"rule-undefined"}


def test_a_guard_may_come_after_what_it_guards():
    pack = pack_of("ll / pi > 3 or fines > 50 or nonplastic", "otherwise")
    assert flaws_of(pack) == []
    assert classify(pack_of("ll / pi > 3 or fines > 50", "otherwise"), ll=25, pi="NP").candidates == ["r0"]


def test_a_quoted_value_must_have_one_too():
    pack = pack_of("always", more="result: {symbol: 'LI {liquidity_index}'}")
    assert [flaw["kind"] for flaw in flaws_of(pack)] == ["undefined"]
    assert codes(classify(pack, ll=25, pi="NP", w=20).errors) == {"rule-undefined"}


@pytest.mark.parametrize(
    ("rules", "sample", "told"),
    [
        (("pi < 15", "15 <= pi <= 40"), {"ll": 80, "pi": 50}, "'local' (PI at most 40)"),
        (("pi < 15", "15 <= pi <= 40"), {"pi": ">45"}, "'local'"),
        (("fines >= 50", "gravel + sand > 50"), {"gravel": 20, "sand": 30, "fines": 49.5}, "total 100"),
        (("pl >= 20", "ll - pi < 20"), {"ll": 40, "pl": 19.5, "pi": 20}, "'plasticity_index'"),
    ],
)
def test_a_sample_outside_the_constraints_is_told_so(rules, sample, told):
    pack = pack_of(*rules, more="constraints: {local: pi <= 40}")
    assert {flaw["kind"] for flaw in flaws_of(pack)} <= {"undefined"}
    (error,) = classify(pack, **sample).errors
    assert error["code"] == "outside-constraint" and told in error["message"]


def test_breaking_a_packs_constraint_earns_a_warning_where_a_rule_holds():
    result = classify(pack_of("pi < 15", "pi >= 15", more="constraints: {local: pi <= 40}"), ll=80, pi=50)
    assert (result.symbol, codes(result.warnings)) == ("r1", {"outside-constraint"})


def test_work_bounds_a_proof(monkeypatch):
    monkeypatch.setattr(prover, "WORK", 50)
    assert {flaw["kind"] for flaw in flaws_of(soilwhy.load_pack("usda"))} == {"unproved"}


def test_an_answer_does_not_depend_on_the_questions_before_it():
    first = soilwhy.why_not("GW-GC", fines=30)
    for symbol in ("CH", "SP-SM"):
        soilwhy.why_not(symbol, gravel=10, fines=8, cu=3)
    assert soilwhy.why_not("GW-GC", fines=30) == first


def test_ctrl_c_within_z3_ends_the_command_as_an_interruption(run, monkeypatch):
    class Lost:
        def __del__(self):
            signal.raise_signal(signal.SIGINT)  # Python drops what a destructor raises

    copy, before = prover.Prover._copy, signal.signal(signal.SIGINT, signal.default_int_handler)
    monkeypatch.setattr(prover.Prover, "_copy", lambda self, term: [Lost(), copy(self, term)][1])
    try:
        assert not run("rules", "check", "uscs", status=130).stdout
    finally:
        signal.signal(signal.SIGINT, before)


def test_arithmetic_that_is_too_hard_ends_as_unproved_or_as_a_real_fault(run, write):
    text = """id: own
decisions:
  symbol:
    rules:
      a: {when: ll ^ 7 * w ^ 3 - pi ^ 5 * gs ^ 4 * w > fines ^ 6 * gs + 1}
      b: {when: ll ^ 7 * w ^ 3 - pi ^ 5 * gs ^ 4 * w <= fines ^ 6 * gs + ll * w / 9000}
"""
    assert run("rules", "check", write("own.yaml", text), status=1).stdout
