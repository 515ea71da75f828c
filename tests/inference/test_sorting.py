"""Trees of questions, and the rows that are sorted down them."""

import random

import numpy as np
import pytest

import soilwhy
from soilwhy.inference import questions, sorting
from soilwhy.inference.questions import Tree
from soilwhy.inference.values import Columns
from soilwhy.packs.expr import name, node, num
from support import classify, frame, samples

HIGH, PLASTIC = node(">=", name("ll"), num(50)), node(">", name("pi"), num(7))
LL = np.array([60, 30, np.nan, 70, 30, 50, np.nan])
PI = np.array([30, 5, 5, np.nan, 20, 2, 9])


def sorted_by(tree):
    columns = Columns(soilwhy.load_pack("uscs"), len(LL), {"ll": LL, "pi": PI}.get)
    found = sorting.sorted_rows(lambda table: table.split(tree, table.every), columns, np.arange(len(LL)))
    return {result: rows.tolist() for result, rows in found.groups()}


def test_work_is_done_once_for_rows_that_answer_alike():
    done = []

    def work(ask):
        done.append(found := "high" if ask(HIGH) else f"plastic {ask(PLASTIC)}")
        return found

    tree = Tree(work)
    for _ in range(2):
        assert sorted_by(tree) == {"high": [0, 3, 5], "plastic False": [1, 2], "plastic True": [4, 6]}
    assert len(done) == 5  # a low LL and an unknown one are different answers


def test_a_tree_that_is_asked_counts_by_its_result_alone():
    inner, done = Tree(lambda ask: bool(ask(HIGH) or ask(PLASTIC))), []
    assert sorted_by(Tree(lambda ask: done.append(1) or ask(inner))) == {True: [0, 3, 4, 5, 6], False: [1, 2]}
    assert len(done) == 2


def test_a_value_is_a_question_too():
    assert sorted_by(Tree(lambda ask: ask(name("ll")))) == {60: [0], 30: [1, 4], None: [2, 6], 70: [3], 50: [5]}


@pytest.mark.parametrize(("patchy_slice", "nodes"), [(7, 10**6), (8000, 500)])
def test_slices_and_fresh_starts_change_no_answer(monkeypatch, patchy_slice, nodes):
    rng = random.Random(3)
    rows = [{word: value for word, value in row.items() if rng.random() > 0.25} for row in samples(40, seed=9)]
    alone = [classify(engine="columns", **row) for row in rows]
    monkeypatch.setattr(sorting, "PATCHY_SLICE", patchy_slice)
    monkeypatch.setattr(questions, "MAX_NODES", nodes)
    questions.tree_of.cache_clear()
    found = frame(rows)
    for key in ("status", "candidates", "needs"):
        assert found[key].tolist() == [getattr(each, key) for each in alone]
