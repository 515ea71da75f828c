"""Close calls and margins."""

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import soilwhy
from strategies import curves, tables, with_part
from support import classify, codes, frame


@pytest.mark.parametrize(
    ("standard", "inputs", "calls"),
    [
        ("uscs", {"fines": 90, "ll": 49, "pi": 30}, [("CH", "ll", 1)]),
        ("uscs", {"fines": 90, "ll": 50, "pi": 30}, [("CL", "ll", 0)]),
        ("uscs", {"fines": 90, "ll": 40, "pi": 15}, [("ML", "pi", 0.4)]),
        ("uscs", {"gravel": 0, "fines": 49, "ll": 35, "pi": 18}, [("CL", "fines", 1)]),
        ("uscs", {"gravel": 0, "fines": 4.5, "cu": 2, "cc": 1}, [("SP-SC", "fines", 0.5), ("SP-SM", "fines", 0.5)]),
        ("uscs", {"gravel": 0, "fines": 2, "cu": 5.8, "cc": 2}, [("SW", "cu", 0.2)]),
        ("uscs", {"gravel": 30, "sand": 40, "fines": 30, "ll": 33, "pi": 21}, []),
        ("uscs", {"fines": 100, "pi": "NP"}, []),
        ("aashto", {"fines": 80, "ll": 40, "pi": 20}, [("A-7-6", "ll", 0.5)]),
        ("usda", {"sand": 35, "silt": 39, "clay": 26}, [("CL", "clay", 1)]),
    ],
)
def test_close_calls(standard, inputs, calls):
    assert [(c["symbol"], c["quantity"], c["margin"]) for c in classify(standard, **inputs).close_calls] == calls


def test_each_numeric_decision_has_its_margin():
    margins = {step["rule"]: step["margin"] for step in classify(gravel=0, fines=90, ll=49, pi=30).trace}
    assert margins["fines_type.lean_clay"]["text"] == "1 point of LL from CH"
    assert margins["grain.fine"]["text"] == "40 points of fines from SC"
    assert margins["minor_part.none"]["text"] == "5 points of fines from 'Lean clay with sand'"


def test_a_users_pack_gets_both_for_nothing(write):
    path = write(
        "own.yaml",
        """
id: own
parameters: {ph_precision: 0.2, ll_precision: 0}
inputs: {ph: {label: pH, min: 0, max: 14, precision: ph_precision, test: measure the pH}}
decisions:
  symbol:
    rules:
      acid: {when: ph < 5.5 and fines > 20, then: A}
      other: {when: otherwise, then: B}
""",
    )
    assert classify(path, fines=10).symbol == "B"
    result = classify(path, fines=30)
    assert (result.candidates, result.needs, result.next_tests) == (["A", "B"], ["ph"], ["measure the pH"])
    assert classify(path, fines=30, ph=5.4).close_calls[0]["text"] == "0.1 in pH from B"


STACK = [37.5, 19, 9.5, 4.75, 2, 0.85, 0.425, 0.25, 0.15, 0.075, 0.03, 0.012, 0.005, 0.002]
SIEVES = [f"{size} mm" for size in STACK[:10]]


@pytest.mark.parametrize("standard", ["uscs", "aashto", "usda"])
@given(data=st.data())
def test_hiding_any_part_of_a_curve_leaves_the_true_symbol_in_sight(standard, data):
    pairs = data.draw(tables(with_part(curves(STACK), 8), 6))
    pairs += [(whole, {size: whole[size] for size in SIEVES}) for whole in data.draw(tables(curves(STACK), 12))]
    limits = data.draw(st.sampled_from([{"pi": "NP"}, {"ll": 35, "pi": 18}]))
    truths = frame([whole | limits for whole, _ in pairs], standard, trace=True).result
    kept = data.draw(st.sampled_from([limits, limits, {}]))
    found = frame([part | kept for _, part in pairs], standard, trace=True).result
    for truth, result in zip(truths, found, strict=True):
        calls = [call["symbol"] for call in result.close_calls]
        assert {group(truth), None} & {group(result) or "", *result.candidates, *calls}, result.inputs


def group(result):
    """The symbol without its index or subclass."""
    steps = (step["concludes"] for step in result.trace)
    return result.symbol and next(
        each.get("group") or each["texture"] for each in steps if {"group", "texture"} & {*each}
    )


def test_an_extrapolated_d10_names_what_a_measured_one_could_give():
    """D30 is 0.25 and D60 0.5 mm. The straight line gives D10 0.057 and Cc 2.2; D10 below 0.042 makes Cc over 3."""
    curve = {"2 mm": 100, "1 mm": 85, "0.5 mm": 60, "0.25 mm": 30, "0.15 mm": 16.5, "0.075 mm": 11.8, "pi": "NP"}
    result = classify(**curve)
    (call,) = (call for call in result.close_calls if call["direction"] == "either")
    assert (result.symbol, call["symbol"], call["quantity"], call["margin"]) == ("SW-SM", "SP-SM", "d10", 0)
    assert "SP-SM" in frame([curve], close_calls=True).close_calls[0][-1]
    assert "either" not in str(classify(**curve, d10=0.057).close_calls)


def test_a_usual_stack_is_read_as_drawn_and_a_pack_may_say_what_is_usual(write):
    curve = {"4.75 mm": 100, "2 mm": 80, "0.425 mm": 25, "0.075 mm": 1}
    assert [call["symbol"] for call in classify(**curve).close_calls] == ["SP"]
    lax = write("a.yaml", "id: lax\nextends: uscs\nparameters: {widest_sieve_step: 6}")
    assert classify(lax, **curve).close_calls == []


def test_a_name_says_so_even_where_the_symbol_is_a_close_call_too():
    """From 43 % at 9.5 mm to 11 % at 2 mm the sand may be 10 to 42 %, on either side of 15. D10 is in a gap too."""
    sparse = {"19 mm": 100, "9.5 mm": 43, "No. 10": 11, "No. 40": 6, "No. 200": 1}
    found = classify(**sparse)
    assert ([call["symbol"] for call in found.close_calls], codes(found.warnings)) == (["GP"], {"curve-interpolated"})
    assert not classify(**sparse, **{"No. 4": 25}).warnings


def test_a_name_that_rests_on_an_unmeasured_part_of_the_curve_says_so():
    """From 95 % at 9.5 mm to 75 % at 2 mm the gravel may be 5 to 25 %, on either side of 15."""
    sparse, limits = {"19 mm": 100, "9.5 mm": 95, "2 mm": 75, "0.425 mm": 50, "0.075 mm": 30}, {"ll": 35, "pi": 18}
    found = classify(**sparse, **limits)
    assert (found.symbol, found.close_calls, codes(found.warnings)) == ("SC", [], {"curve-interpolated"})
    assert not classify(**sparse, **limits, **{"4.75 mm": 87}).warnings
    labels = pd.DataFrame([sparse | limits | {"label": name} for name in ("Clayey sand", "Clayey sand with gravel")])
    assert sorted(soilwhy.audit_frame(labels, "label").verdict) == ["agrees", "borderline"]


def test_nothing_is_settled_by_an_unmeasured_part_of_the_curve():
    found = classify(**{"19 mm": 100, "9.5 mm": 90, "2 mm": 35, "0.075 mm": 20})
    assert found.settled == ["The soil is coarse-grained", "It has enough fines to be named by them"]
