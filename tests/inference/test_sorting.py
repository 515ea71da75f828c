"""Trees of questions, and the rows that are sorted down them."""

import random

import numpy as np
import pytest

import soilwhy
from soilwhy.inference import inequalities, questions, search, sorting, tree
from soilwhy.inference.questions import Tree
from soilwhy.inference.values import Columns
from soilwhy.packs.expr import name, node, num
from support import classify, frame, samples

HIGH, PLASTIC = node(">=", name("ll"), num(50)), node(">", name("pi"), num(7))
LL = np.array([60, 30, np.nan, 70, 30, 50, np.nan])
PI = np.array([30, 5, 5, np.nan, 20, 2, 9])


def sorted_by(grown):
    columns = Columns(soilwhy.load_pack("uscs"), len(LL), {"ll": LL, "pi": PI}.get)
    found = sorting.sorted_rows(lambda table: table.split(grown, table.every), columns, np.arange(len(LL)))
    return {result: rows.tolist() for result, rows in found.groups()}


def test_work_is_done_once_for_rows_that_answer_alike():
    done = []

    def work(ask):
        done.append(found := "high" if ask(HIGH) else f"plastic {ask(PLASTIC)}")
        return found

    grown = Tree(work)
    for _ in range(2):
        assert sorted_by(grown) == {"high": [0, 3, 5], "plastic False": [1, 2], "plastic True": [4, 6]}
    assert len(done) == 5  # a low LL and an unknown one are different answers


def test_a_tree_that_is_asked_counts_by_its_result_alone():
    inner, done = Tree(lambda ask: bool(ask(HIGH) or ask(PLASTIC))), []
    assert sorted_by(Tree(lambda ask: done.append(1) or ask(inner))) == {True: [0, 3, 4, 5, 6], False: [1, 2]}
    assert len(done) == 2


@pytest.mark.parametrize("count", [1, 2, 255, 256, 257, 700])
def test_each_row_keeps_its_result_among_many(count, monkeypatch):
    monkeypatch.setattr(sorting, "SLICE", 500)
    ll = np.random.default_rng(count).permutation(np.arange(1500.0) % count)
    columns, grown = Columns(soilwhy.load_pack("uscs"), len(ll), {"ll": ll}.get), Tree(lambda ask: ask(name("ll")))
    found = sorting.sorted_rows(lambda table: table.split(grown, table.every), columns, np.arange(len(ll)))
    assert [found.results[number] for number in found.numbers] == ll.tolist()


def test_a_value_is_a_question_too():
    assert sorted_by(Tree(lambda ask: ask(name("ll")))) == {60: [0], 30: [1, 4], None: [2, 6], 70: [3], 50: [5]}


@pytest.mark.parametrize(
    ("module", "limit", "value"),
    [
        (sorting, "PATCHY_SLICE", 7),
        (questions, "MAX_NODES", 500),
        (inequalities, "FEW_AT_FIRST", 0),  # no choice becomes pieces
        (inequalities, "MAX_PIECES", 50),  # too few for the table, and enough for each pattern of gaps
    ],
)
def test_no_answer_depends_on_the_other_rows_or_on_how_the_work_is_cut(monkeypatch, module, limit, value):
    rng = random.Random(3)
    rows = [{word: value for word, value in row.items() if rng.random() > 0.3} for row in samples(30, seed=9)]
    rows += [{"sand": sand, "d30": 0.2, "ll": 30} for sand in (20, 60)] + [{"gravel": g, "d10": 0.1} for g in (5, 45)]
    alone = [classify(engine="columns", **row) for row in rows]
    monkeypatch.setattr(module, limit, value)
    questions.tree_of.cache_clear()
    found = frame(rows * 3)
    for key in ("status", "candidates", "needs"):
        assert found[key].tolist() == [getattr(each, key) for each in alone] * 3


@pytest.mark.parametrize("standard", ["uscs", "aashto", "is1498"])
@pytest.mark.parametrize("lacking", [("ll", "pi"), ("pi",), ("cu", "cc"), ("gravel", "sand", "fines")])
@pytest.mark.parametrize("rows_a_search", [1, 20])
def test_a_search_by_answers_finds_what_a_search_by_values_does(monkeypatch, standard, lacking, rows_a_search):
    rows = [{word: value for word, value in row.items() if word not in lacking} for row in samples(80, seed=4)]
    expected = frame(rows, standard)
    monkeypatch.setattr(tree, "PATCHY_SLICE", 0)
    monkeypatch.setattr(tree, "ROWS_A_SEARCH", rows_a_search)
    questions.tree_of.cache_clear()
    assert frame(rows, standard).to_dict("list") == expected.to_dict("list")


def test_rows_that_answer_alike_are_searched_once_but_not_if_their_values_count(monkeypatch):
    """Without limits, any silt or clay is possible. At an LL of 45 the A-line is above the CL-ML band."""
    sizes, searched = [], search.search
    monkeypatch.setattr(search, "search", lambda domain, table, *_: sizes.append(table.size) or searched(domain, table))
    monkeypatch.setattr(tree, "PATCHY_SLICE", 0)
    monkeypatch.setattr(tree, "ROWS_A_SEARCH", 1)
    questions.tree_of.cache_clear()
    found = frame([{"gravel": 0, "fines": fines} for fines in (90, 95, 99)])
    assert sizes == [1] and found.candidates.tolist() == [["CH", "CL", "CL-ML", "MH", "ML"]] * 3
    found = frame([{"gravel": 0, "fines": 90, "ll": ll} for ll in (20, 45)])
    assert sizes[-1] == 2 and found.candidates.tolist() == [["CL", "CL-ML", "ML"], ["CL", "ML"]]


def test_only_a_row_with_too_many_ways_has_its_name_left_open(monkeypatch):
    """A clay with no gravel and 80 % fines has one name for each of its symbols; a blank sample has over a hundred."""
    monkeypatch.setattr(search, "MAX_NAMES", 20)
    found = frame([{"gravel": 0, "fines": 80, "ll": 60, "pi": ">40"}, {"ll": 60}])
    assert (found.name[0], found.needs[0]) == ("Fat clay with sand", [])
    assert {"CH", "MH", "GW", "SP-SC"} < set(found.candidates[1])
    assert {"gravel", "fines", "pi"} < set(found.needs[1])


def test_each_row_is_told_the_constraint_that_it_breaks(write):
    rules = "decisions: {symbol: {rules: {low: {when: w < 50 and ll < 80}}}}"
    pack = write("a.yaml", f"id: a\nconstraints: {{dry: w < 50, lean: ll < 80}}\n{rules}")
    found = frame([{"w": 60, "ll": 30}, {"w": 20, "ll": 30}, {"w": 20, "ll": 90}, {"w": 60, "ll": 90}], pack)
    named = [[word for word in ("dry", "lean") if f"constraint '{word}'" in str(errors)] for errors in found.errors]
    assert named == [["dry"], [], ["lean"], ["dry"]]
