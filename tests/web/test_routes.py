"""The page's routes, with no browser."""

import io
import json
import sys
import threading

import pytest
from werkzeug.serving import make_server

import soilwhy
from soilwhy.api import drafting
from soilwhy.commands import app
from soilwhy.packs import source
from soilwhy.packs.build import pack_from_text
from soilwhy.web.app import create_app
from support import EXAMPLES


@pytest.fixture
def client():
    packs = {name: soilwhy.load_pack(name) for name in ("uscs", "aashto")}
    return create_app(packs, soilwhy.load_pack("findings")).test_client()


def test_the_json_route_gives_the_command_lines_record(client, run):
    expected = run("classify", "--fines", 90, "--ll", 49, "--pi", 30, "--format", "jsonl").stdout_bytes
    assert client.post("/api/classify", json={"fines": 90, "ll": 49, "pi": 30}).data == expected.strip()
    assert client.post("/api/classify", json={"fnes": 1}).status_code == 400
    assert client.post("/api/classify", data="[").status_code == 400


def test_the_page_refuses_other_hosts_sites_and_large_uploads(client):
    assert client.get("/", headers={"Host": "localhost:8750"}).status_code == 200
    assert client.get("/", headers={"Host": "localhost.example.org"}).status_code == 400
    assert client.post("/view", headers={"Origin": "http://example.org"}).status_code == 403
    assert client.post("/view", data={"file": (io.BytesIO(bytes(26_000_000)), "a.csv")}).status_code == 413


def test_the_page_takes_names_and_values_as_the_command_line_does(client):
    pasted = {"standard": "uscs", "mode": "paste", "paste": "fines,ll,pl,w\n90,40,20,30"}
    assert "incomplete" in client.post("/view", data=pasted | {"map": "ignore = ll\nignore = pl"}).json["status"]
    for twice in ({"more": "peat = yes\npeat = no"}, {"ll": "40", "more": "ll = 50"}):
        assert client.post("/view", data={"standard": "uscs"} | twice).status_code == 400


def test_the_page_reads_no_path_that_a_request_names(client):
    county = str(EXAMPLES / "county")
    assert client.post("/api/classify", json={"fines": 40, "standard": county}).status_code == 400
    assert client.post("/view", data={"fines": "40", "standard": county}).status_code == 400
    reply = client.post("/view", data={"pack": (io.BytesIO(f"id: a\nextends: {county}".encode()), "a.yaml")})
    assert "may extend only" in reply.json["error"]
    reply = client.post(
        "/view",
        data={"standard": "uscs", "mode": "file", "file": (io.BytesIO(b"fines\n3"), str(EXAMPLES / "samples.csv"))},
    )
    assert "BH1-1" not in reply.json["html"]


@pytest.mark.parametrize(
    ("text", "answer", "shown"),
    [
        ("Sample,4.75 mm,2 mm,0.425 mm,0.15 mm,0.075 mm\nA,10,30,5,25,10", {"grading": "retained-percent"}, "20 %"),
        ("Sample,Passing 2,Passing 20,Passing 50\nA,20,60,90", {"size_unit": "um"}, "0.002 mm"),
        ("Dry mass (g):,500\n\nSieve,Retained (g)\nNo. 4,20\nNo. 200,255\nPan,5", {"washed": "yes"}, "45 %"),
    ],
)
def test_the_page_can_answer_the_readers_questions(client, text, answer, shown):
    form = {"standard": "uscs", "mode": "paste", "paste": text}
    assert all(f'name="{name}"' in client.get("/").text for name in answer)
    assert shown not in client.post("/view", data=form).json.get("html", "")
    assert shown in client.post("/view", data=form | answer).json["html"]


def upload(table, **more):
    return {"standard": "uscs", "file": (io.BytesIO(table.encode()), "a.csv"), **more}


def test_no_plan_logo_or_draft_names_a_path(client):
    county, table = str(EXAMPLES / "county"), "fines,ll,pi\n90,40,20"
    plan = client.post("/download/plan", data=upload(table)).text + f"fractions: {county}\n"
    reply = client.post("/api/samples", data=upload(table, choices=json.dumps([{"plan": plan}])))
    assert "fractions must be uscs or aashto" in reply.json["error"]
    logo = json.dumps({"logo": str(EXAMPLES.parent / "docs/page.png")})
    assert b"data:image" not in client.post("/download/html", data=upload(table, project=logo)).data
    for route in ("/rules/load", "/rules/effect", "/api/rules/check"):
        assert "may extend only" in client.post(route, data={"text": f"id: a\nextends: {county}"}).json["error"]
    assert "no shipped pack" in client.post("/rules/start", data={"id": "a", "base": county}).json["error"]


def test_the_documented_routes(client):
    table, choices = "sample,fines,Zq,pi,Theirs\nA,90,40,22,CH\nB,90,60,40,CH", '[{"columns": {"Zq": "ll"}}]'
    found = client.post("/api/inspect", data=upload(table, choices=choices)).json
    assert (found["file"], found["samples"], found["questions"]) == ("a.csv", 2, [])
    assert [each["input"] for each in found["sheets"][0]["headers"]] == ["sample", "fines", "ll", "pi", "ignore"]
    found = client.post("/api/samples", data=upload(table, choices=choices, spec="fhwa-mse")).json
    assert (found["sample"], found["ll"], found["w"], found["problems"]) == (["A", "B"], [40, 60], [None, None], [])
    assert [(each["id"], each["symbol"]) for each in found["answers"]] == [
        ("uscs", ["CL", "CH"]),
        ("fhwa-mse", ["fails", "fails"]),
    ]
    found = client.post("/api/audit", data=upload(table, choices=choices, against="Theirs")).json
    assert found["counts"] == {"disagrees": 1, "agrees": 1}
    assert [(each["sample"], each["position"]) for each in found["records"]] == [("A", 0), ("B", 1)]
    assert client.post("/api/rules/check", data={"text": "id: a\nextends: uscs"}).json == {"sound": True, "flaws": []}


def test_a_proof_that_runs_too_long_says_nothing(client, monkeypatch):
    monkeypatch.setattr("soilwhy.api.drafting.PROOF_SECONDS", 0.001)
    assert client.post("/api/rules/check", data={"text": "id: a\nextends: uscs"}).json["sound"] is None


def test_one_bad_file_costs_only_its_own_samples(client):
    files = [(io.BytesIO(b"\x00\x01\x02"), "a.csv"), (io.BytesIO(b"fines,ll,pi\n90,40,20"), "b.csv")]
    found = client.post("/api/samples", data={"standard": "uscs", "file": files}).json
    assert found["answers"][0]["symbol"] == ["CL"]
    assert [text.startswith("a.csv") and "--" not in text for text in found["problems"]] == [True]


@pytest.mark.parametrize("field", ["choices", "inputs", "project", "row", "at", "paper", "bands", "thresholds", "text"])
@pytest.mark.parametrize("value", ["[", "[1]", '[["a", "b", "c"]]', '{"a": {"b": []}}', '[{"units": {"ll": "x"}}]'])
def test_a_wrong_field_is_no_fault_of_the_server(client, field, value):
    for route in ("/api/inspect", "/api/samples", "/download/plan", "/download/sheet", "/rules/edit"):
        assert client.post(route, data=upload("ll,pi\n40,20", **{field: value})).status_code in (200, 400), route


@pytest.mark.parametrize("name", [*source.specifications()])
def test_a_specifications_table_rewrites_to_the_same_clauses(name):
    text = drafting.started("ours", name, False)
    form = drafting.form_of(pack_from_text(text, "a"))
    again = drafting.form_of(pack_from_text(drafting.with_table(text, form["bands"], form["clauses"]), "a"))
    assert (again["bands"], again["clauses"]) == (form["bands"], form["clauses"])


def test_a_threshold_keeps_the_comments_around_it():
    text = "id: a\nextends: uscs\nparameters:\n    # ours\n    dual_to:\n        value: 15\n\n# the end\n"
    changed = drafting.with_threshold(text, "dual_to", "14,5", 'Manual "7": 1')
    assert "# ours" in changed and changed.endswith("\n\n# the end\n")
    parameter = pack_from_text(changed, "a").parameters["dual_to"]
    assert (parameter.value, parameter.source) == (14.5, 'Manual "7": 1')


def test_the_launcher_serves_once_and_then_only_opens_the_page(client, monkeypatch):
    opened, started = [], []
    server = make_server("127.0.0.1", 0, client.application)
    (thread := threading.Thread(target=server.serve_forever, daemon=True)).start()
    monkeypatch.setattr(app, "PORT", server.port)
    monkeypatch.setattr(app.webbrowser, "open", opened.append)
    monkeypatch.setattr(app, "run_command", lambda: started.append(sys.argv[1:]))
    monkeypatch.setattr(sys, "argv", ["soilwhy-app"])
    app.main()
    server.shutdown()
    thread.join()
    app.main()
    assert opened == [f"http://127.0.0.1:{server.port}/"]
    assert started == [["serve", "--open", "--port", str(server.port)]]


@pytest.mark.parametrize(
    ("table", "text", "labels"),
    [
        ("A,0,20,80,45,20\nB,5,65,30,30,15", "Put a row of headers above it, such as sample, fines, LL and PL.", []),
        ("Fines,LL,LL,PL\n90,40,55,20", "could each be ll.", ["Take 'LL' as ll", "Take 'LL (2)' as ll"]),
        (
            "Sieve,Retained (g),Sieve mass (g)\n4.75,500,500\n0.425,700,400\n0.075,500,350\npan,310,300",
            "may include the empty sieves.",
            ["Take 'Sieve mass (g)' as sieve mass", "Pass over 'Sieve mass (g)'"],
        ),
    ],
)
def test_a_question_has_all_its_answers_and_no_option(client, table, text, labels):
    (asked,) = client.post("/api/inspect", data=upload(table)).json["questions"]
    assert asked["text"].endswith(text)
    assert [choice["label"] for choice in asked["choices"]] == labels


def test_masses_are_shown_in_grams(client):
    table = "Sample,No. 4 retained (g),No. 200 retained (g),Pan (g)\nA,120,340,55"
    found = client.post("/api/inspect", data=upload(table)).json
    assert [each["unit"] for each in found["sheets"][0]["headers"]] == ["", "g", "g", "g"]
    offered = {word: units for word, _, units in found["inputs"]["Readings"]}
    assert (offered["retained_mass"], offered["retained_percent"][0]) == (["g", "kg"], "%")


def test_the_page_can_say_which_column_holds_the_empty_sieves(client):
    table = "Sieve,Retained (g),Sieve mass (g)\n4.75,500,500\n0.425,700,400\n0.075,500,350\npan,350,300"
    choices = json.dumps([{"columns": {"Sieve mass (g)": "sieve_mass"}}])
    assert client.post("/api/samples", data=upload(table, choices=choices)).json["fines"] == [10]  # 50 g of 500
