"""CSV, TSV, workbooks, Parquet and lab sheets, as people save them."""

import csv
import io
import json
import zipfile

import openpyxl
import pandas as pd
import pytest
from pytest import approx

import soilwhy
from soilwhy import load_pack
from soilwhy.reading.files import read_file
from soilwhy.reading.language.names import Vocabulary
from soilwhy.reading.options import Reading
from support import EXAMPLES, codes

CLEAN = (EXAMPLES / "samples.csv").read_text().partition("\n")[2]
HEADER, BODY = CLEAN.split("\n", 1)
SYMBOLS = ["SC", "CL", "CL-ML", "MH", "SP", "GW", "SC", None]
SPELLED = "Sample ID,Borehole,Depth (m),Gravel (%),SAND %,% passing #200,Liquid Limit (%),Ip,D10 (mm),D30 mm,d60,Class"


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def typed_cells(text):
    return [
        [float(cell) if cell[:1].isdigit() else cell or None for cell in row] for row in csv.reader(text.splitlines())
    ]


WAYS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": CLEAN.encode("utf-16-le"),
    "code page": f"Résultats d'essais\n{CLEAN}".encode("cp1252"),
    "Windows lines": CLEAN.replace("\n", "\r\n"),
    "old Mac lines": CLEAN.replace("\n", "\r"),
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "declared separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "all quoted": "\n".join(",".join(f'"{cell}"' for cell in line.split(",")) for line in CLEAN.splitlines()),
    "spaces": CLEAN.replace(",", " , "),
    "title, units, gaps and notes": f"Site A,,\n\n{HEADER}\n,,m,%,%,%,%,%,mm,mm,mm,\n\n{BODY},,,\n\n"
    "Note: NP, non-plastic\n* by others\n",
    "dashes for units, and a total": f"{HEADER}\n,,-,-,-,-,-,-,-,-,-,\n{BODY}Total,,27,105,353,342,206,,,,,\n",
    "usual spellings": f"{SPELLED}\n{BODY}",
    "dashes": CLEAN.replace(",,", ",–,").replace(",,", ",n/a,").replace("NP", "non-plastic"),
    "percent signs": CLEAN.replace(",30,33,", ",30%,33 %,"),
    "workbook": saved(workbook(Notes=[["Read me"]], Data=[["Site A"], [], *typed_cells(CLEAN)])),
}


@pytest.mark.parametrize("way", WAYS)
def test_everyday_ways_of_saving_give_the_clean_result(records, write, way):
    found, clean = records(write("saved", WAYS[way])), records(write("clean.csv", CLEAN))
    assert [record["symbol"] for record in found] == SYMBOLS
    for key in ("sample", "depth", "curve", "trace"):
        assert [record[key] for record in found] == [record[key] for record in clean]


def test_a_lab_sheet_pasted_with_no_break_spaces(records, write):
    (record,) = records(write("a.yaml", "fines:\xa080\nll:\xa040\npi:\xa020\n"))
    assert record["symbol"] == "CL"


def test_it_says_which_columns_were_taken(run, write):
    told = run("classify", write("a.csv", f"{SPELLED}\n{BODY}")).stderr
    assert "'Liquid Limit (%)' as ll" in told
    assert "passed over 'Class'" in told


def test_units_in_headers_are_honoured(records, write):
    (record,) = records(write("a.csv", "depth (ft),75 µm,D10 (µm),Sand (g),cu (kPa)\n10,3,150,412,80"))
    assert record["inputs"] == {"depth": 3.048, "75 µm": 3, "d10": 0.15}


def test_it_asks_rather_than_guesses(run, records, write):
    bare = write("a.csv", "4,200,ll,pi\n100,60,40,20")
    assert records(bare)[0]["curve"] == [[4.75, 100], [0.075, 60]]  # as mm, more would pass the finer sieve
    assert "--size-unit mesh" in run("classify", write("g.csv", "200,ll,pi\n60,40,20"), status=2).stderr
    assert records(bare, "--map", "No. 4=4", "--map", "No. 200=200")[0]["symbol"] == "CL"
    assert records(write("b.csv", "id,20,2,0.063\na,100,60,40"))[0]["curve"] == [[20, 100], [2, 60], [0.063, 40]]
    shares = write("c.csv", "gravel,fines,ll,pi\n0.3,0.3,33,21")
    assert "--shares" in run("classify", shares, status=2).stderr
    assert records(shares, "--shares", "fraction")[0]["symbol"] == "SC"
    index = write("d.csv", "fines,ll,Cc\n90,40,0.3")
    assert "compression index" in run("classify", index).stderr
    assert "cc" not in records(index)[0]["inputs"]
    assert "could each be ll" in run("classify", write("e.csv", "LL,wL\n40,41"), status=2).stderr
    assert "decimals or thousands" in run("classify", write("f.csv", 'fines,cu\n3,"1,234"'), status=1).stderr


def test_a_bad_row_costs_only_itself(records, write):
    text = 'sample,fines,LL,pi\n007,90,40,20\n1-2,90,forty,20\nb,90,40,5,20\n"c,90,40,20\n007,90,60,40\nnone,,,'
    found = records(path := write("a.csv", text), status=1)
    assert [(r["sample"], r["symbol"]) for r in found] == [
        ("007", "CL"),
        ("1-2", None),
        ("b", None),
        ("c", None),
        ("007", "CH"),
        ("none", None),
    ]
    assert found[1]["errors"][0] == {
        "code": "unreadable-value",
        "message": "LL must be a number, not 'forty'.",
        "file": str(path),
        "row": 3,
        "column": "LL",
    }
    assert [codes(record["errors"]) for record in found[2:4]] == [{"broken-row"}] * 2


def test_an_unreadable_file_costs_only_its_own_samples(records, write, tmp_path):
    assert len(records(tmp_path / "missing.csv", write("a.csv", CLEAN), status=2)) == 8


def test_workbook_cells_are_read_as_they_look(records, run, write):
    book = workbook(A=[["sample", "fines", "ll", "pi"], [7, 0.9, 40, 20]], B=[["fines"], [3]])
    book["A"]["A2"].number_format, book["A"]["B2"].number_format = "000", "0%"
    path = write("a.xlsx", saved(book))
    assert [record["facts"]["fines"] for record in records(path)] == [90, 3]
    assert [(r["sample"], r["facts"]["fines"]) for r in records(path, "--sheet", "A")] == [("007", 90)]


def test_long_tables(records, write):
    text = "Sample;Size (mm);% passing\nA;4,75;100\n;0,075;60\nB;4,75;50\nB;0,075;x"
    first, second = records(write("a.csv", text), status=1)
    assert first["curve"] == [[4.75, 100], [0.075, 60]]
    assert second["errors"][0]["row"] == 5
    text = (
        "mix,test_type,blow_count,tin_w_wet_sample,tin_w_OD_sample,tin_tare\n1,LL,25,24,20,10\n1,LL,,,,\n1,PL,,22,20,10"
    )
    (record,) = records(write("b.csv", text))
    assert (record["sample"], record["facts"]["ll"], record["facts"]["pl"]) == ("1", approx(40), approx(20))


@pytest.mark.parametrize(("kind", "symbols"), [("csv", ["SC"]), ("yaml", ["CL"]), ("xlsx", ["SC", "CL"])])
def test_templates_read_back(run, records, tmp_path, kind, symbols):
    run("template", "-o", blank := tmp_path / f"blank.{kind}")
    assert {record["status"] for record in records(blank)} <= {"incomplete"}
    run("template", "-o", blank, status=2)
    run("template", "--example", "-o", filled := tmp_path / f"filled.{kind}")
    found = records(filled)
    assert [(record["symbol"], record["warnings"]) for record in found] == [(symbol, []) for symbol in symbols]


def test_lab_sheets(records, run, write):
    text = "- sample: 007\n  fines: 90\n  ll: 4e1\n  pi: 20\n  peat: no\n  ll_ovn: 20\n"
    text += "- sample: no\n  sieve:\n    retained:\n      No. 4: -3\n"
    first, second = records(write("a.yaml", text), status=1)
    assert (first["sample"], first["symbol"], codes(first["warnings"])) == ("007", "CL", {"unknown-key"})
    assert (second["sample"], second["errors"][0]["row"], second["errors"][0]["column"]) == (
        "no",
        10,
        "sieve.retained.No. 4",
    )
    assert (
        records(write("b.json", json.dumps({"sample": "🪨", "#200": 90, "ll": 40, "pi": 20}, indent="\t")))[0]["symbol"]
        == "CL"
    )
    lost = "sieve:\n  passing:\n    No. 4: 90\n    #200: 40\n"
    assert (
        "line 4: YAML reads #200 as the start of a comment" in run("classify", write("c.yaml", lost), status=2).stderr
    )


def test_standard_input(run):
    assert run("classify", "-", input="fines,ll,pi\n100,60,40").stdout.startswith("CH", len("Sample row 2\n"))


def test_parquet_both_ways(run, tmp_path):
    pd.read_csv(io.StringIO(CLEAN)).to_parquet(tmp_path / "in.parquet")
    run("classify", tmp_path / "in.parquet", "-o", tmp_path / "out.parquet")
    assert pd.read_parquet(tmp_path / "out.parquet").symbol.fillna("").tolist() == [symbol or "" for symbol in SYMBOLS]


@pytest.mark.parametrize("content", [WAYS["decimal commas"], (EXAMPLES / "lab-sheet.yaml").read_text()])
def test_read_feeds_classify_frame(records, write, content):
    path = write("data", content)
    found = soilwhy.classify_frame(soilwhy.read(path))
    assert list(found.path) == [record["path"] for record in records(path)]


def zip_bomb():
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", b" " * 30_000_000)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", lambda: b"", "empty"),
        ("a.csv", lambda: "x,y\n1,2", "no column is known"),
        ("a.csv", lambda: "sample,fines\n" + "x" * 40_000 + ",3", "line 2: a cell is longer"),
        ("a.csv", lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a text file"),
        ("a.xls", lambda: b"\xd0\xcf\x11\xe0" + bytes(100), "Save it as .xlsx"),
        ("a.xlsx", zip_bomb, "unpacks to"),
        ("a.json", lambda: "[" * 100_000, "nest"),
    ],
)
def test_refusals_name_the_file_and_the_cause(run, write, name, content, cause):
    told = run("classify", write(name, content()), status=2).stderr
    assert name in told
    assert cause in told


def test_a_long_list_of_readings_is_handed_on_before_its_end_and_keeps_late_rows(write):
    rows = [f"S{n},{size},{passing}" for n in range(4100) for size, passing in ((4.75, 100), (0.075, n % 90))]
    path = write("a.csv", "\n".join(["Sample,Size (mm),% passing", *rows, "S4000,2,95"]))
    vocabulary = Vocabulary(load_pack("uscs").inputs, load_pack("uscs").sizes)
    batches = list(read_file(path, Reading(vocabulary, chunk=2000)))
    assert [batch.size for batch in batches] == [2000, 2000, 100]
    assert [name for batch in batches for name in batch.cells["sample"]] == [f"S{n}" for n in range(4100)]
    assert sorted(map(float, batches[2].cells["sieve"][0]["passing"].values())) == [40, 95, 100]


def test_a_name_that_is_a_word_for_sample_starts_no_table(records, write):
    text = "sand,fines,ll,pi,cu,cc,sample\n20,80,,,,,A\n,35.5,32,8.76,3.1,0.6,Sample\n10,90,40,20,5,1,B\n"
    assert [each["sample"] for each in records(write("a.csv", text))] == ["A", "Sample", "B"]


@pytest.mark.parametrize(
    ("text", "row", "column"),
    [
        ("sample,Sieve (mm),Mass retained (g)\nA,4.75,10\nA,2,abc\nA,0.075,30\nA,pan,3\n", 3, "Mass retained (g)"),
        ("sample,Sieve (mm),Mass retained (g)\nA,4.75,10\nA,2,4\nA,abc,5\nA,0.075,30\nA,pan,3\n", 4, "Sieve (mm)"),
        (
            "sample,4.75 mm retained (g),2 mm retained (g),0.075 mm retained (g),pan\nA,10,-5,30,3\n",
            2,
            "2 mm retained (g)",
        ),
        ("sample,blows,Water content (%)\nA,15,40\nA,22,38\nA,30,-36\n", 4, "Water content (%)"),
        (
            "Sample,Blows,Tare (g),Wet (g),Dry (g)\nA,15,10,30,24\nA,25,10,30,34\nA,35,10,30,25\n",
            3,
            "Dry (g)",
        ),
    ],
)
def test_a_bad_reading_names_the_files_own_header(records, write, text, row, column):
    (note,) = records(write("a.csv", text), status=1)[0]["errors"]
    assert (note["row"], note["column"]) == (row, column)
    assert "sieve.retained" not in note["message"]


def test_a_markdown_fence_is_no_sample(records, write):
    text = "```\nsample,size (mm),percent passing\nA,4.75,100\nA,0.425,50\nA,0.075,3\n```\n"
    assert [record["sample"] for record in records(write("a.csv", text))] == ["A"]


def test_a_packs_own_input_keeps_its_unit_whatever_its_name(records, write):
    pack = "id: p\nextends: uscs\ninputs: {biomass: {unit: '%'}}\nwarnings: {roots: {when: biomass > 5, message: R.}}"
    path = write("a.csv", "sample,fines,ll,pi,biomass (g/kg)\nA,90,40,25,20\n")
    assert records(path, "--standard", write("p.yaml", pack))[0]["inputs"]["biomass"] == 2
