"""Incomplete samples: their candidates, and what they need."""

import itertools

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from soilwhy.audit.whynot import why_not
from soilwhy.packs.build import load_pack
from soilwhy.results.classifier import Classifier
from strategies import more, packs, soils, tables, with_part
from support import STANDARDS, aashto, classify, frame, samples, uscs


@pytest.mark.parametrize(
    ("inputs", "candidates", "needs"),
    [
        ({"gravel": 10, "sand": 82, "fines": 8, "cu": 3, "cc": 1}, "SP-SC SP-SM", "ll pi"),
        ({"gravel": 0, "sand": 70, "fines": 30}, "SC SC-SM SM", "ll pi"),
        ({"gravel": 10, "sand": 88, "fines": 2}, "SP SW", "cu cc"),
        ({"fines": 90, "ll": 35, "pi": 18, "organic": True}, "CL OL", "ll_oven"),
        ({"fines": 90, "ll": 60}, "CH MH", "pi"),
        ({"fines": 90, "ll": 32}, "CL ML", "pi"),
        ({"fines": 90, "pi": 3}, "MH ML", "ll"),
        ({"fines": 90, "pl": 40}, "CH MH ML", "ll"),
        ({"fines": 90, "pl": 26}, "CH CL ML", "ll"),
        ({"sand": 60, "pi": "NP", "cu": 2}, "SM SP SP-SM", "fines"),
    ],
)
def test_candidates_and_needs(inputs, candidates, needs):
    result = classify(**inputs)
    assert (result.status, result.symbol) == ("incomplete", None)
    assert (result.candidates, result.needs) == (candidates.split(), needs.split())
    assert list(result.would_take) == result.candidates


@pytest.mark.parametrize(
    ("inputs", "symbol"),
    [
        ({"gravel": 10, "sand": 88, "fines": 2, "cu": 3}, "SP"),
        ({"gravel": 0, "fines": 2, "d60": 0.3}, "SP"),  # D10 is above 0.075 mm, so Cu is below 4
        ({"gravel": 0, "fines": "<5", "cc": 0.5}, "SP"),
        ({"gravel": 0, "fines": 30, "pi": 3}, "SM"),
        ({"0.063 mm": 90, "ll": 35, "pi": 18}, "CL"),
    ],
)
def test_what_is_missing_may_not_matter(inputs, symbol):
    result = classify(**inputs)
    assert (result.status, result.symbol, result.needs, result.candidates) == ("classified", symbol, [], [])


def test_limits_alone_say_what_the_fines_are():
    result = classify(ll=35, pi=18)
    assert {"fines_type": "CL"} in [step["concludes"] for step in result.trace]
    assert "fines" in result.needs
    assert "sieve" in result.next_tests[0]


def test_the_symbol_can_be_certain_and_the_name_open():
    result = classify(fines=80, ll=35, pi=18)
    assert (result.status, result.symbol, result.name, result.needs) == ("classified", "CL", None, ["gravel"])


def test_the_trace_states_what_is_taken_for_granted():
    assumed = [step["rule"] for step in classify(fines=100, ll=35, pi=18).trace if step["kind"] == "assumption"]
    assert assumed == ["material.mineral", "organic_fines.untested", "with_cobbles.none"]


def test_complete_samples_match_a_second_reading_of_the_standards():
    rows = samples(6000)
    found = frame(rows)
    assert list(zip(found.symbol, found.name, strict=True)) == list(map(uscs, rows))
    assert found.symbol.nunique() == 23  # all but the three organic ones
    rows = samples(4000, "aashto")
    assert list(frame(rows, "aashto").symbol) == list(map(aashto, rows))


def group(symbol):
    return symbol and symbol.partition("(")[0]


def partial(whole, part, standard):
    """Limits with no grading at all are a fine soil to two of the packs, which say so in the trace."""
    is_taken_as_fine = standard in ("bs5930", "iso14688") and part.keys() <= {"ll", "pi"}
    return part | {"sand": whole["sand"]} if is_taken_as_fine else part


@pytest.mark.parametrize("standard", STANDARDS)
@given(data=st.data())
def test_hiding_inputs_never_loses_the_true_symbol_and_needs_settle_it(standard, data):
    pairs = data.draw(tables(with_part(soils(standard), 6)))
    wholes, parts = [whole for whole, _ in pairs], [partial(*pair, standard) for pair in pairs]
    truths, found = frame(wholes, standard), frame(parts, standard)
    assert set(truths.status) == {"classified"}
    for part, truth, row in zip(parts, truths.itertuples(), found.itertuples(), strict=True):
        assert group(truth.symbol) in ([group(row.symbol)] if row.symbol else row.candidates), part
        assert row.symbol in (None, truth.symbol, group(truth.symbol)), part
    supplied = [
        part | {name: whole.get(name) for name in needs}
        for part, whole, needs in zip(parts, wholes, found.needs, strict=True)
    ]
    assert list(map(group, frame(supplied, standard).symbol)) == list(map(group, truths.symbol))


@pytest.mark.parametrize("standard", ["uscs", "aashto"])
@given(data=st.data())
def test_every_candidate_has_a_completion(standard, data):
    """why-not finds one with z3, apart from the search; it may add inputs, and mend a Cu or Cc that fits no curve."""
    _, part = data.draw(with_part(soils(standard), 3))
    done = Classifier((load_pack(standard),), engine="columns").one(part)
    for candidate in done.outcome(0).candidates if done.outcome(0).symbol is None else ():
        change = why_not(candidate, done, 0)["change"]
        assert change is not None and change.keys() & part.keys() <= {"cu", "cc"}, (candidate, change)
        assert group(frame([part | change], standard).symbol[0]) == candidate


def test_candidates_from_one_limit_are_those_that_a_sweep_finds():
    grid = [(ll / 2, pi / 4) for ll, pi in itertools.product(range(10, 400), range(1, 600)) if pi / 4 < ll / 2]
    swept = frame([{"fines": 100, "ll": ll, "pi": pi} for ll, pi in grid]).symbol
    for value in (12, 25, 29.5, 30, 50):
        seen = {symbol for (ll, _), symbol in zip(grid, swept, strict=True) if ll == value}
        assert set(classify(fines=100, ll=value).candidates) == seen


@pytest.mark.parametrize(
    ("inputs", "answer"),
    [
        ({"fines": 90, "ll": ">50", "pl": 20, "pi": 10}, []),
        ({"gravel": 0, "sand": ">80", "fines": 60}, []),
        ({"sand": ">80", "fines": 60}, []),
        ({"gravel": "<5", "sand": ">80", "ll": 30, "pi": 12, "cu": 3}, ["SC", "SP", "SP-SC"]),
        ({"gravel": 0, "sand": "<40", "ll": 30, "pi": 12}, ["CL"]),
        ({"gravel": 0, "sand": 95, "fines": "<5", "cu": 3}, ["SP"]),
        ({"fines": 90, "ll": 60, "pl": 25, "ll_oven": "NP"}, ["CH", "OH"]),
        ({"fines": 90, "ll": "<60", "pi": "NP"}, ["MH", "ML"]),
        ({"fines": 90, "ll": "<20", "pi": "NP"}, ["ML"]),
    ],
)
def test_cells_that_are_no_number_still_count(inputs, answer):
    result = classify(**inputs)
    assert ([result.symbol] if result.symbol else result.candidates) == answer
    assert (result.status == "invalid") == (not answer)


def test_a_partial_set_of_fractions_says_what_it_is_a_share_of():
    assert "assumption.without-cobbles-assumed" in str(classify(gravel=20, fines=40, cobbles=30).trace)
    assert "assumption.whole-sample-assumed" in str(classify("usda", gravel=20, sand=40, clay=20).trace)


@pytest.mark.parametrize(("shares", "symbol"), [((46, 15, 40), "SC"), ((53, 28, 20), "SL"), ((21, 45, 35), "CL")])
def test_usda_shares_that_total_101_are_scaled_alike(shares, symbol):
    assert classify("usda", **dict(zip(("sand", "silt", "clay"), shares, strict=True))).symbol == symbol


@pytest.mark.parametrize("standard", STANDARDS)
@given(data=st.data())
def test_needs_hold_nothing_that_was_given_and_nothing_that_follows_from_the_rest(standard, data):
    wholes = soils(standard).map(lambda row: row | ({"pl": round(row["ll"] - row["pi"], 3)} if "ll" in row else {}))
    parts = [partial(*pair, standard) for pair in data.draw(tables(with_part(wholes, 6)))]
    shares = {"sand", "silt", "clay"} if standard == "usda" else {"gravel", "sand", "fines"}
    for part, needs in zip(parts, frame(parts, standard).needs, strict=True):
        assert not part.keys() & needs, part
        for bound in (shares, {"ll", "pl", "pi"}):
            assert not bound & {*needs} or not bound <= {*part, *needs}, part


@given(pack=packs(("fines", "ll", "pi", "w"), limits=(4, 7, 20, 50)), data=st.data())
@more(2)
def test_each_need_can_change_the_answer_and_no_other_input_can(pack, data):
    """Held against every sample of a grid that has a point on each side of each limit, and one on it."""
    part = data.draw(st.fixed_dictionaries({}, optional={word: st.sampled_from([7, 30]) for word in ("fines", "w")}))
    axes = {word: [part[word]] if word in part else [3, 4, 5, 7, 12, 20, 30, 50, 60] for word in ("fines", "w")}
    levels = [2.5, 3, 4, 5, 6, 7, 12, 15, 20, 30, 40, 50, 60, 70]
    grid = pd.MultiIndex.from_product([*axes.values(), levels, levels], names=[*axes, "ll", "pi"]).to_frame(index=False)
    grid = grid[grid.pi < grid.ll]
    answers, result = frame(grid, pack), classify(pack, engine="columns", **part)
    if "invalid" not in {*answers.status}:
        symbols = answers.symbol

        def settles(words):
            return symbols.groupby([grid[word] for word in words] or [0] * len(grid)).nunique().max() == 1

        assert set(symbols) == set(result.candidates or [result.symbol])
        assert settles(result.needs)
        assert not any(settles({*result.needs} - {word}) for word in result.needs)


@pytest.mark.parametrize(
    ("inputs", "symbol", "needs"),
    [
        ({"P10": 14, "ll": 50, "pi": 30}, "A-2-7(0)", []),  # 0.01 (F - 15)(PI - 10) is negative up to F = 14
        ({"P40": 17, "ll": 35, "pi": 20}, "A-2-6(0)", []),  # and at most 0.2 here
        ({"P40": 25, "ll": 35, "pi": 20}, "A-2-6", ["fines"]),  # but 1.0 at F = 25
    ],
)
def test_an_index_that_the_bounds_settle_needs_no_test(inputs, symbol, needs):
    result = classify("aashto", **inputs)
    assert (result.symbol, result.needs) == (symbol, needs)


def test_long_conditions_in_turn_are_not_multiplied_out(write):
    """Each band fails in 16 ways, so eight of them would make 16 ** 8 cases."""
    sizes = [25, 19, 9.5, 4.75, 2, 0.425, 0.15, 0.075]

    def band(wider):
        return [f"{80 - 10 * at - wider} <= passing({size}) <= {85 - 10 * at + wider}" for at, size in enumerate(sizes)]

    rules = [f"b{n}: {{when: {' and '.join(band(n))}}}" for n in (1, 2, 3, 4, 5, 6, 7, 0)]
    lines = ["id: bands", "decisions:", "  symbol:", "    first_match: true", "    rules:"]
    pack = write("a.yaml", "\n      ".join(["\n".join(lines), *rules, "out: {when: otherwise}"]))
    result = classify(pack, ll=22, pi=4)
    assert result.candidates == [*(f"b{n}" for n in range(1, 8)), "out"]  # the last band lies within the first
    assert len(result.needs) == len(sizes)


@pytest.mark.parametrize("unit", [1e-8, 1e-3, 1, 1e7, 1e12])
def test_bands_of_any_size_are_told_apart(write, unit):
    """A permeability in m/s has narrow bands, and a modulus in Pa wide ones. 'never' lies on the edge of 'low'."""
    a, b = unit, 3 * unit
    rules = {
        "low": f"k < {a}",
        "on": f"k == {a} and 3 * k >= {b}",
        "between": f"{a} < k < {b}",
        "never": f"k >= {b} and k + j < {b}",
        "high": f"k >= {b} and k + j >= {b}",
    }
    lines = ", ".join(f"{word}: {{when: {when}}}" for word, when in rules.items())
    inputs = "{k: {above: 0}, j: {min: 0}}"
    pack = write("a.yaml", f"id: a\ninputs: {inputs}\ndecisions: {{symbol: {{rules: {{{lines}}}}}}}")
    found = frame([{"ll": 30}, {"j": 0}], pack)
    assert found.candidates.tolist() == [["between", "high", "low", "on"]] * 2
    assert found.warnings.tolist() == [[], []]
    if unit < 1e7:  # past that a float cannot hold what is just inside a bound
        bounded = frame([{"k": f">{1.5 * unit}"}, {"k": f"<{2.5 * unit}"}], pack)
        assert bounded.candidates.tolist() == [["between", "high"], ["between", "low", "on"]]


@pytest.mark.parametrize("inputs", [{"ll": 50}, {"pl": ">34"}])
def test_symbols_that_quote_an_unknown_value_are_not_listed_in_part(write, inputs):
    rules = '{high: {when: pl > 20, then: "C{pl}"}, low: {when: otherwise, then: Z}}'
    result = classify(write("a.yaml", f"id: a\ndecisions: {{symbol: {{rules: {rules}}}}}"), **inputs)
    assert (result.status, result.candidates, result.would_take) == ("incomplete", [], {})
    assert {*result.needs} & {"pl", "pi"}
