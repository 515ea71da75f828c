"""From raw readings and cells to facts. Expected values are worked by hand in the tests."""

import math

import pytest
from pytest import approx

import soilwhy
from support import classify, codes, frame

CLAY = {"ll": 35, "pi": 18}


def test_three_forms_of_sieving_agree_in_any_order():
    forms = [
        {"retained": {"pan": 20, "No. 200": 100, "No. 4": 80}},
        {"cumulative": {"No. 200": 180, "pan": 200, "No. 4": 80}},
        {"passing": {"No. 200": 10, "No. 4": 60}},
        {"dry_mass": 200, "washed": True, "retained": {"No. 4": 80, "No. 200": 100, "pan": 3}},
    ]
    assert [classify(sieve=form).curve for form in forms] == [[[4.75, 60], [0.075, 10]]] * 4


@pytest.mark.parametrize(
    ("settled", "clay", "warned"),
    [
        ({"0.002 mm": 20, "0.02 mm": 50}, 20, []),
        ({"0.05 mm": 30, "0.002 mm": 20}, 20, ["hydrometer-jump"]),  # 30 points, where 10 + 20 x 0.58 are allowed
        ({"0.02 mm": 40, "0.002 mm": 45}, 40, ["hydrometer-rise"]),
        ({"0.02 mm": 75, "0.002 mm": 20}, math.nan, ["hydrometer-unused"]),
    ],
)
@pytest.mark.parametrize("more", [{}, {"remark": "dry"}], ids=["stated", "reduced"])
def test_a_stated_hydrometer_test_is_checked_as_a_reduced_one_is(settled, clay, warned, more):
    found = classify(sieve={"passing": {"No. 4": 100, "No. 200": 60}} | more, hydrometer={"passing": settled})
    assert found.facts.get("clay", math.nan) == approx(clay, nan_ok=True)
    assert [note["code"] for note in found.warnings] == warned


@pytest.mark.parametrize("others", [{}, {"No. 40": math.nan}], ids=["alone", "beside sieve columns"])
def test_a_stated_curve_is_read_alike_whatever_its_neighbours_hold(others):
    """Only the first two are plain enough to be read together."""
    clean = {"No. 200": 3, "No. 4": "100", "No. 10": 60.0, "No. 60": 10, "No. 20": 30}
    sections = [
        {"passing": clean},
        {"passing": dict(reversed(clean.items()))},
        {"passing": clean, "remark": "dry"},
        {"passing": clean | {"No. 100": "-"}},
        {"passing": clean | {"pan": 0}},
        {"passing": clean | {"No. 100": 101}},
        {"passing": clean | {"No. 100": True}},
        {"passing": clean | {"2 mm": 60}},
        {"passing": clean | {"fine": 1}},
    ]
    found = frame([{"sieve": section} | others for section in sections], facts=True)
    assert found.symbol[:5].tolist() == ["SW"] * 5
    assert found.cu[:5].tolist() == approx([2 / 0.25] * 5)
    assert found.status[5:].tolist() == ["invalid"] * 4


SAND = {"No. 4": 100, "No. 10": 60, "No. 30": 25, "No. 200": 1}


def test_no_line_is_drawn_past_a_sieve_whose_bound_it_misses():
    """From No. 200 to No. 30 the line passes 21 % at No. 40, and gives Cu 12. Below 5 % there, Cu is under 5."""
    assert classify(**SAND, **{"No. 40": "<30"}).symbol == "SW"
    found = classify(**SAND, **{"No. 40": "<5"})
    assert "d10" not in found.facts and found.symbol != "SW" and "SP" in found.candidates


@pytest.mark.parametrize(
    ("bounds", "blamed"),
    [
        ({"No. 8": "<50"}, {"No. 8"}),
        ({"No. 40": ">30"}, {"No. 40"}),
        ({"No. 40": "<5", "No. 60": ">20"}, {"No. 40", "No. 60"}),
        ({"No. 100": "<1"}, set()),  # within rounding of No. 200
    ],
)
def test_a_bound_that_other_sieves_rule_out_is_an_error(bounds, blamed):
    (errors,) = frame([SAND | bounds]).errors
    assert {word for word in bounds if any(f"column {word}:" in text for text in errors)} == blamed
    assert len(errors) == len(blamed)


def test_mass_loss():
    assert codes(classify(sieve={"dry_mass": 210, "retained": {"No. 4": 80, "No. 200": 100, "pan": 20}}).warnings) == {
        "mass-loss"
    }


def test_d_values_are_of_what_passes_75_mm():
    facts = classify(**{"150 mm": 100, "75 mm": 50, "19 mm": 30, "No. 4": 15, "No. 10": 5}).facts
    assert (facts["d10"], facts["d30"], facts["d60"], facts["cobbles"]) == approx((2, 4.75, 19, 50))


def test_nothing_is_read_across_a_wide_gap():
    facts = classify(P4=90, P200=3).facts
    assert not facts.keys() & {"d10", "d30", "d60", "cu", "passing(0.425)"}


def test_d10_is_extrapolated_only_from_12_percent_and_says_so():
    result = classify(P40=70, P100=14, P200=12)
    assert result.facts["d10"] == approx(0.0375)
    assert codes(result.warnings) == {"d10-extrapolated"}
    assert result.trace[0]["rule"] == "assumption.d10-extrapolated"
    assert "d10" not in classify(P40=70, P100=14, P200=12.1).facts


def settled(*readings, **test):
    rows = [{"minutes": minutes, "reading": reading, "temperature": 20} for minutes, reading in readings]
    return {
        "type": "152H",
        "dry_mass": 50,
        "gs": 2.65,
        "meniscus": 0,
        "zero_correction": 0,
        "split_on": "No. 200",
        "readings": rows,
    } | test


def test_151h_with_hygroscopic_moisture():
    test = settled(
        (4, 1.022), type="151H", dry_mass=None, air_dry_mass=51, hygroscopic_moisture=2, zero_correction=0.002
    )
    size, passing = classify(P200=80, hydrometer=test).curve[1]
    assert size == approx(0.01365 * math.sqrt((16.295 - 264.5 * 0.022) / 4), rel=0.002)
    assert passing == approx(0.8 * 100_000 / 50 * 2.65 / 1.65 * 0.020)


@pytest.mark.parametrize(
    ("test", "code"),
    [
        (settled((2, 40), (30, 42)), "hydrometer-rise"),
        (settled((0.5, 15)), "hydrometer-jump"),
        (settled((2, 40), gs=None), "gs-assumed"),
        (settled((2, 40), split_on="No. 4"), "hydrometer-unused"),
    ],
)
def test_hydrometer_warnings(test, code):
    assert codes(classify(P200=80, hydrometer=test).warnings) == {code}


def test_a_hydrometer_test_far_above_the_sieves_gives_no_clay():
    result = classify("usda", P10=100, P200=30, hydrometer=settled((2, 40), (1440, 20), split_on=None))
    assert "hydrometer-unused" in codes(result.warnings)
    assert (result.status, result.curve) == ("incomplete", [[2, 100], [0.075, 30]])


def test_remarks_in_a_section_are_passed_over():
    assert classify(ll={"cup": [{"blows": 25, "w": 40, "note": "wet"}], "remarks": "air-dried"}).facts["ll"] == 40


def test_cones():
    trials = [{"penetration": depth, "w": 10 + 1.5 * depth} for depth in (15, 18, 21, 24)]
    assert classify(ll={"cone": trials, "type": "french"}).facts["ll"] == approx(35.5)
    trials = [{"penetration": depth, "w": 20 + 30 * math.log10(depth)} for depth in (7, 9, 12, 15)]
    assert classify(ll={"cone": trials, "type": "swedish"}).facts["ll"] == approx(50)
    trials = [{"penetration": depth, "w": 20 * (depth / 2.2) ** 0.3} for depth in (3, 6, 12)]
    assert classify(pl={"cone": trials}).facts["pl"] == approx(20)


def test_tins_threads_and_toughness():
    cup = [{"blows": 10, "tare": 10, "wet": 25, "dry": 20}, {"blows": 100, "w": 40}]
    facts = classify(ll={"cup": cup}, pl={"threads": [19, {"tare": 5, "wet": 17.1, "dry": 15}]}).facts
    assert facts["pl"] == approx(20)
    assert facts["toughness_index"] == approx((round(50 - 10 * math.log10(2.5)) - 20) / 10)


def test_shrinkage_and_shape():
    wax = {"w": 50, "wet_volume": 20, "dry_mass": 25, "coated_volume": 14, "wax_mass": 1.8, "wax_density": 0.9}
    series = [{"mass": 100 + w, "volume": 60 + max(w - 12, 0)} for w in (0, 5, 10, 20, 30, 40)]
    facts = classify(
        sl={"wax": wax},
        sl_undisturbed={"dry_mass": 100, "free_shrink": series},
        swell_limit={"tare": 0, "wet": 14, "dry": 10},
    ).facts
    assert (facts["sl"], facts["sl_undisturbed"], facts["shrink_swell_index"]) == approx((18, 12, 28))
    facts = classify(grain_length=8, grain_breadth=4, grain_thickness=1, grain_volume=math.pi / 6 * 64).facts
    assert (facts["sphericity"], facts["elongation"], facts["flatness"]) == approx((0.5, 2, 4))


def test_phase_relations_are_facts_too():
    result = classify(density=1910, gs=2.69, w=29)
    assert result.facts["e"] == approx(0.817, abs=0.001)
    assert result.derivations["e"]["values"] == {"w": 29, "gs": 2.69, "density": 1910}


def test_phase_says_what_is_wrong(run):
    assert "too few" in run("phase", "--w", 12, status=2).stderr
    assert "e = 0.5" in run("phase", "--e", 0.5, "--n", 50, status=2).stderr
    assert "degree of saturation of 162" in run("phase", "--e", 0.5, "--gs", 2.7, "--w", 30, status=2).stderr


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"ll": {"cup": [{"blows": 16, "w": 30}, {"blows": 24, "w": 31}, {"blows": 33, "w": 32}]}}, "flow-curve-slope"),
        ({"ll": 20, "pl": 22}, "pl-not-below-ll"),
        ({"ll": 30, "pi": 25}, "beyond-u-line"),
        ({"ll": 30, "pl": 0, "pi": 0}, "zero-as-nonplastic"),
        ({"ll": 0, "pl": 0}, "zero-as-untested"),
        ({"ll": 110, "pl": 33, "pi": 74}, "limits-rounded"),
        ({"gravel": 0, "fines": 30, "d10": 0.5}, "poor-fit"),
        ({"gravel": 0, "fines": 2, "cu": 2, "cc": 3}, "poor-fit"),
        ({"gravel": 0.3, "fines": 0.3}, "shares-of-one"),
    ],
)
def test_doubtful_data_earn_a_warning(inputs, code):
    result = classify(**inputs)
    assert result.status != "invalid"
    assert codes(result.warnings) == {code}


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"gravel": 70, "sand": 40, "fines": 30}, "total 140"),
        ({"gravel": 30, "sand": 30, "fines": 30}, "total 90"),
        ({"sand": 80, "fines": 30}, "total 110"),
        ({"fines": 50, "silt": 10, "clay": 10}, "silt and clay"),
        ({"fines": 30, "P200": 50}, "sieve results rule out"),
        ({"fines": math.inf}, "infinite"),
        ({"fines": -1}, "at least 0"),
        ({"fines": "lots"}, "must be a number"),
        ({"d10": 2, "d60": 1}, "cannot be above D60"),
        ({"d10": 0.1, "d60": 0.3, "cu": 10}, "D values give 3"),
        ({"cu": 0.5}, "at least 1"),
        ({"P4": 50, "P200": 60}, "finer sieve cannot pass more"),
        ({"ll": 40, "pl": 20, "pi": 10}, "PI must be LL - PL"),
        ({"ll": 20, "pi": 30}, "less than LL"),
        ({"ll": 0.4, "pi": 0.2}, "in percent"),
        ({"pl": "NP", "pi": 12}, "both plastic and non-plastic"),
        ({"peat": "perhaps"}, "yes or no"),
        ({"sieve": {"retained": {"No. 4": -5, "pan": 10}}}, "negative"),
        ({"sieve": {"retained": {"4": 5, "pan": 10}}}, "ambiguous"),
        ({"sieve": {"retaned": {"No. 4": 5}}}, "Did you mean 'retained'"),
        ({"sieve": {"dry_mass": 10, "retained": {"No. 4": 50}}}, "more than the dry_mass"),
        ({"hydrometer": settled((2, 40), composite_correction=3)}, "only one of"),
        ({"w": {"tare": 10, "wet": 20, "dry": 25}}, "tare < dry <= wet"),
    ],
)
def test_impossible_data_are_invalid(inputs, cause):
    result = classify(**inputs)
    assert (result.status, result.symbol, result.trace) == ("invalid", None, [])
    assert cause in result.errors[0]["message"]


def test_fractions_that_miss_100_by_rounding_are_used_as_given():
    assert classify(gravel=35, sand=35, fines=31, **CLAY).symbol == "SC"
    assert classify(gravel=1, sand=50, fines=50, **CLAY).symbol == "CL"
    assert classify(gravel=56, sand=15, fines=30, **CLAY).name == "Clayey gravel with sand"


def test_cobbles_may_be_inside_or_on_top_of_the_hundred():
    assert classify(cobbles=20, gravel=20, sand=20, fines=40, **CLAY).facts["fines"] == 50
    assert classify(cobbles=20, gravel=30, sand=30, fines=40, **CLAY).facts["fines"] == 40


def test_untested_nonplastic_and_zero_differ():
    untested, nonplastic = classify(fines=100), classify(fines=100, pi="N.P.")
    assert (untested.status, "nonplastic" in untested.facts) == ("incomplete", False)
    assert (nonplastic.symbol, nonplastic.facts["nonplastic"], "pi" in nonplastic.facts) == ("ML", True, False)


def test_a_reason_keeps_the_digits_that_make_it_true():
    assert "49.9996 %" in classify(gravel=0, fines=49.9996, **CLAY).trace[1]["because"]


def test_a_misspelled_input_is_a_wrong_call():
    with pytest.raises(soilwhy.SoilwhyError, match="Did you mean 'gravel'"):
        classify(gravle=3)


def test_limits_read_beyond_the_trials():
    cup = [{"blows": blows, "w": 77 - blows} for blows in (33, 34, 35)]
    cone = [{"penetration": depth, "w": 2.5 * depth} for depth in (15, 15.4, 15.8, 16.2)]
    for ll in ({"cup": cup}, {"cone": cone, "type": "british"}):
        assert codes(classify(ll=ll).warnings) == {"limit-extrapolated"}


@pytest.mark.parametrize(
    ("sheet", "told"),
    [
        ({"ll": {"cup": [{"blows": 25, "w": 60, "tare": 10, "wet": 24, "dry": 20}]}}, "masses give 40"),
        ({"sieve": {"dry_mass": 500, "retained": {"No. 200": 200, "pan": 2}}}, "set washed: true"),
        ({"sieve": {"dry_mass": 500, "washed_mass": 450, "retained": {"No. 200": 220}}}, "a loss of 51.1 %"),
        ({"sieve": {"dry_mass": 500, "washed_mass": 900, "retained": {"No. 200": 220}}}, "more than the dry_mass"),
    ],
)
def test_masses_that_contradict_each_other(sheet, told):
    assert told in classify(**sheet).errors[0]["message"]


@pytest.mark.parametrize(
    ("w", "threads", "expected"),
    [(49.6, [21.9, 22.1], (50, 22, "CH")), (49.46, [22, 22], (49, 22, "CL")), (25.4, [17.5, 17.7], (25, 18, "CL-ML"))],
)
def test_d4318_rounds_both_limits_before_it_subtracts(w, threads, expected):
    result = classify(gravel=0, fines=90, ll={"cup": [{"blows": 25, "w": w}] * 2}, pl={"threads": threads})
    assert (result.facts["ll"], result.facts["pl"], result.symbol) == expected
    assert f"LL {w} -> {expected[0]}" in result.trace[0]["because"] and not result.warnings
    assert result.derivations["ll"]["values"]["unrounded"] == w


def test_one_cone_trial():
    """40 / (0.65 + 0.0175 x 24) = 37.38."""
    trial = [{"penetration": 24, "w": 40}]
    assert classify(ll={"cone": trial, "type": "british"}).facts["ll"] == pytest.approx(37.38, abs=0.01)
    twice = [{"penetration": 17, "w": 44}, {"penetration": 17.2, "w": 45}]
    assert classify(ll={"cone": twice}).facts["ll"] == pytest.approx((44 / 0.9475 + 45 / 0.951) / 2)
    assert "two penetrations" in classify(ll={"cone": trial, "type": "swedish"}).errors[0]["message"]


@pytest.mark.parametrize("kind", ["BS 1377", "iso 17892-4"])
def test_the_hydrometer_that_reads_density(kind):
    """Hr = 210 - 120 x 20.5 / 30 - 10 x 70 / 56 = 115.5 mm, and D = 0.005531 sqrt(1.002 x 115.5 / (1.65 x 8))."""
    made = {"r1": 0, "r2": 30, "hr1": 21, "hr2": 9, "bulb_volume": 70, "cylinder_area": 28}
    test = {"type": kind, "dry_mass": 50, "gs": 2.65, "meniscus": 0.5, "blank": 1, "passing_split": 100}
    test |= {"readings": [{"minutes": 8, "reading": 20, "temperature": 20}]}
    ((size, passing),) = classify(hydrometer=test | {"calibration": made}).curve
    assert (size, passing) == pytest.approx((0.01638, 100 * 2.65 * 19 / (50 * 1.65)), rel=1e-3)
    assert "calibration" in classify(hydrometer=test).errors[0]["message"]
