"""Laboratories' worksheets of raw readings. All data are made up, and the expected values are summed by hand."""

import pytest

import files
import soilwhy
from support import codes

SIEVING = "\nSieve,Mass retained (g)\nNo. 4,20\nNo. 10,40\nNo. 40,100\nNo. 200,115\nPan,5\n"  # 280 g
FINES = 45  # of 500 g, 275 were retained


@pytest.fixture
def sheet(write):
    return lambda labels, table=SIEVING: write("a.csv", f"Sample:,A\n{labels}\n{table}")


@pytest.mark.parametrize(
    "labels",
    [
        "Dry mass before wash (g):,500\nDry mass after wash (g):,280",
        "Dry mass after washing (g):,280\nDry mass before washing (g):,500",
        "Weight of sample (g):,500\nLoss by washing (g):,220",
        "Peso seco después del lavado (g):,280\nPeso seco antes del lavado (g):,500",
        "Washed sieve analysis\nDry mass (g):,500",
    ],
)
def test_a_form_that_speaks_of_washing(records, sheet, write, labels):
    path = sheet(labels)
    assert records(path)[0]["facts"]["fines"] == FINES
    assert records(path, "--plan", write("p.yaml", str(soilwhy.inspect(path))))[0]["facts"]["fines"] == FINES


@pytest.mark.parametrize("more", ["", "\nWashed:,No", "\nDry sieving (not washed)"])
def test_a_large_loss_is_not_taken_for_washing(records, sheet, more):
    (found,) = records(sheet(f"Dry mass (g):,500{more}"), status=1)
    assert "--washed" in found["errors"][0]["message"]


@pytest.mark.parametrize("label", ["Oven-dry specimen Ws (g)", "Wet mass of sample (g)", "Xq (g)"])
def test_a_larger_mass_that_is_not_understood_is_a_question(run, records, sheet, label):
    path = sheet(f"{label}:,500")
    assert f"--map 'dry_mass={label}' --washed" in run("classify", path, status=2).stderr
    assert records(path, "--map", f"dry_mass={label}", "--washed")[0]["facts"]["fines"] == FINES
    assert records(path, "--map", f"ignore={label}")[0]["facts"]["fines"] == pytest.approx(100 * 5 / 280)


def test_a_larger_mass_with_its_vessel_is_a_warning(records, sheet):
    assert "check-grading" in codes(records(sheet("Mass of soil + container (g):,700"))[0]["warnings"])


def test_sieves_weighed_empty_and_full(records, sheet):
    table = "Sieve (mm),Mass of empty sieve (g),Mass of sieve + soil (g)\n4.75,470,495\n0.425,380,680\n"
    (found,) = records(sheet("", table + "0.075,330,490\nPan,300,315\n"))
    assert found["curve"] == [[4.75, 95], [0.425, 35], [0.075, 3]]
    (found,) = records(sheet("", table + "0.075,,490\nPan,300,315\n"), status=1)
    assert "490 less an empty cell" in found["errors"][0]["message"]


def test_masses_that_only_rise(records, sheet):
    rows = "\n1/2 in,0\nNo. 4,80\nNo. 10,160\nNo. 40,320\nNo. 200,496\nPan,800\n"
    assert records(sheet("", f"Sieve,Accum. Wt. Retained (g){rows}"))[0]["facts"]["fines"] == 38
    assert "check-grading" in codes(records(sheet("", f"Sieve,Wt. Retained (g){rows}"))[0]["warnings"])


def test_trials_after_a_label_are_not_cut_to_the_first(records, sheet):
    (found,) = records(sheet("Fines:,80\nLL:,50\nPL:,24,26", ""), status=1)
    assert "'24; 26'" in found["errors"][0]["message"]


def test_trials_under_the_names_of_their_tests(records, write):
    rows = [["Sample No:", "A"], [], [None, "Liquid Limit", None, None, "Plastic Limit"], ["Can No.", *"VWXYZ"]]
    rows += [["No. of blows", 40, 25, 16], ["Water content (%)", 51, 53, 54.9, 24, 25]]
    (found,) = records(write("a.xlsx", files.xlsx({"A": rows}, merges=[(2, 1, 2, 3), (2, 4, 2, 5)])))
    assert (found["facts"]["ll"], found["facts"]["pl"]) == (53, 25)


def test_threads_below_cone_trials(records, sheet):
    text = "Liquid limit\nTest no,1,2,3\nPenetration (mm),15,20,25\nMoisture content (%),43,45,47\n\n"
    (found,) = records(sheet("", text + "Plastic limit\nTest no,1,2\nMoisture content (%),21.8,22.2\n"))
    assert (found["facts"]["ll"], found["facts"]["pl"]) == pytest.approx((45, 22))


def test_a_d_value_beyond_the_curve_that_it_cannot_have_is_passed_over(records, sheet):
    (found,) = records(sheet("D60:,63.5\n", "Sieve,% passing\nNo. 4,100\nNo. 40,85\nNo. 200,71\n"))
    assert found["facts"]["fines"] == 71 and "d60" not in found["inputs"]


def test_a_soils_name_beside_its_label_heads_no_column(records, write):
    text = (
        ",,Zustandsgrenzen\n\nMaterial:,A\nMaterialtyp:,Sand\nWassergehalt:,39,%\n\n\nFließgrenze\n\n"
        "Anzahl der Schläge,,15,25,35\nFeuchtmasse mit Behälter,,25.2,25,24.87\nTrockenmasse mit Behälter,,20,20,20\n"
        "Behälter,,10,10,10\n"
    )
    (found,) = records(write("a.csv", text))
    assert found["facts"]["ll"] == pytest.approx(50, abs=0.1) and "sand" not in found["facts"]


def weighed(masses, empty, top=500):
    """Less their sieves, 0, 120, 300, 150 and 10 g: 10 / 580 is fines. As they stand, 310 / 2610."""
    return f"sieve,{masses},{empty}\n4.75,{top},500\n2,600,480\n0.425,700,400\n0.075,500,350\npan,310,300\n"


@pytest.mark.parametrize("masses", ["retained_mass", "mass", "Mass retained (g)"])
def test_with_sieve_mass_the_masses_include_the_sieve(records, write, masses):
    (found,) = records(write("a.csv", weighed(masses, "sieve_mass")))
    assert (found["facts"]["gravel"], found["facts"]["fines"]) == (0, pytest.approx(1000 / 580))


@pytest.mark.parametrize(("answer", "fines"), [("sieve_mass", 1000 / 580), ("ignore", 31000 / 2610)])
def test_masses_that_may_include_their_sieves_are_asked_about(run, records, write, answer, fines):
    path = write("a.csv", weighed("Mass retained (g)", "Sieve mass (g)"))
    assert f"--map '{answer}=Sieve mass (g)'" in run("classify", path, status=2).stderr
    assert records(path, "--map", f"{answer}=Sieve mass (g)")[0]["facts"]["fines"] == pytest.approx(fines)


def test_masses_that_are_lighter_than_their_sieves_are_the_soils(records, write):
    text = "sieve,Mass retained (g),sieve_mass\n4.75,0,500\n2,120,480\n0.425,300,400\n0.075,150,350\npan,10,300\n"
    assert records(write("a.csv", text))[0]["facts"]["fines"] == pytest.approx(1000 / 580)


@pytest.mark.parametrize(
    "text",
    [
        "sample,sieve,passing\nA,4.75,100\nA,0.425,70\nA,0.075,<5\n",
        "Sieve (mm),% passing\n4.75,0\n2,10\n0.425,30\n0.075,55\npan,5\n",
    ],
)
def test_a_fault_in_percent_passing_does_not_make_that_header_a_sample(records, write, text):
    (found,) = records(write("a.csv", text), "--ll", "40", "--pi", "20", status=1)
    assert (found["status"], "passing" in found["sample"]) == ("invalid", False)


def test_a_forms_labels_are_not_said_to_be_passed_over(run, write):
    blocks = (f"Sample: {name}\nLL: 60\nPL: 20\nSieve,Passing\nNo. 4,100\nNo. 200,80\n" for name in ("B1", "B2"))
    done = run("classify", write("a.csv", "\n".join(blocks)))
    assert (done.stdout.count("Fat clay"), "passed over" in done.stderr) == (2, False)


def test_python_warns_of_rows_that_are_left(write):
    path = write("a.csv", "sample,fines,ll,pi\nA,90,40,20\nB,90,41,20\n\nsample,RC,CBR,OMC\nX,95,42,18\n")
    with pytest.warns(UserWarning, match=r"1 row with numbers.*line 6"):
        assert list(soilwhy.read(path)["sample"]) == ["A", "B"]


def test_soil_retained_may_outweigh_its_sieves(records, write):
    (found,) = records(write("a.csv", weighed("Soil retained (g)", "Sieve mass (g)")))
    assert found["facts"]["fines"] == pytest.approx(31000 / 2610)
