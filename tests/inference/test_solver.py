"""The solver of inequalities, against a linear program for each row and each way of taking the choices."""

import itertools
import random

import numpy as np
import pytest
from scipy.optimize import linprog

from soilwhy.inference import inequalities
from soilwhy.inference.elimination import direction_of
from soilwhy.inference.inequalities import Solver
from soilwhy.inference.regions import Bound, Joint, allowed, joint
from soilwhy.packs.expr import name

TERMS, ROWS = [name(word) for word in "xyz"], 6


def line(rng):
    """Weights, a constant for each row, and whether it is strict. Small whole numbers make many lines touch."""
    weights = [rng.choice([-2, -1, -1, 0, 0, 0, 1, 1, 2]) for _ in TERMS]
    return weights, [rng.choice([-3, -2, -1, -1, 0, 0, 1, 2, np.inf]) for _ in range(ROWS)], rng.random() < 0.5


def problem(rng, choices=2):
    """All of some choices, each of which is one of some lists of lines."""
    sure = [[line(rng) for _ in range(3)]]
    return [sure, *([[line(rng) for _ in range(rng.choice([1, 2]))] for _ in range(2)] for _ in range(choices))]


def part_of(choices):
    def bound(weights, constants, strict):
        direction, scale = direction_of(dict(zip(TERMS, weights, strict=True)))
        return Bound(direction, allowed(np.array(constants) / scale, strict))

    return joint(True, [joint(False, [joint(True, [bound(*each) for each in own]) for own in c]) for c in choices])


def has_solution(lines, row):
    """The strict lines must be met with some room, which the program makes as large as it can."""
    kept = [(weights, constants[row], strict) for weights, constants, strict in lines if constants[row] < np.inf]
    if not kept:
        return True
    left, count = [[-w for w in weights] + [strict] for weights, _, strict in kept], len(kept[0][0])
    found = linprog([0] * count + [-1], left, [c for _, c, _ in kept], bounds=[(None, None)] * count + [(0, 1)])
    return found.status == 0 and found.x[-1] > 1e-6


def expected(choices):
    ways = [list(itertools.chain(*taken)) for taken in itertools.product(*choices)]
    return [any(has_solution(lines, row) for lines in ways) for row in range(ROWS)]


@pytest.fixture(params=["as pieces", "one at a time"])
def solver(request, monkeypatch):
    monkeypatch.setattr(inequalities, "FEW_A_ROW", 64 if request.param == "as pieces" else 0)
    with np.errstate(invalid="ignore"):
        yield Solver(ROWS)


def test_rows_with_a_solution(solver):
    rng, seen = random.Random(1), []
    for _ in range(25):
        choices = problem(rng)
        seen += (found := solver.rows(solver.narrowed(solver.free, part_of(choices))).tolist())
        assert found == expected(choices), choices
    assert 0.1 < np.mean(seen) < 0.9
    assert not solver.gave_up.any()


def test_two_samples_that_share_some_unknowns(solver):
    """The second has a z of its own, which is a fourth unknown to the program."""

    def widened(choices, order):
        return [[[([[*w, 0][at] for at in order], c, s) for w, c, s in own] for own in each] for each in choices]

    rng, shared, seen = random.Random(2), frozenset(TERMS[:2]), []
    for _ in range(20):
        first, second = problem(rng, 1), problem(rng, 1)
        a, b = (solver.narrowed(solver.free, part_of(each)) for each in (first, second))
        seen += (found := solver.rows(solver.joined(a, b.twin(shared), shared)).tolist())
        assert found == expected(widened(first, (0, 1, 2, 3)) + widened(second, (0, 1, 3, 2)))
    assert 0.1 < np.mean(seen) < 0.9


@pytest.mark.parametrize("limit", ["MAX_STEPS", "MAX_SUMS"])
def test_past_a_limit_a_row_counts_as_possible_and_is_marked(monkeypatch, limit):
    monkeypatch.setattr(inequalities, limit, 0)
    monkeypatch.setattr(inequalities, "FEW_A_ROW", 0)
    rng = random.Random(3)
    for _ in range(10):
        solver, choices = Solver(ROWS), problem(rng)
        with np.errstate(invalid="ignore"):
            found = solver.rows(solver.narrowed(solver.free, part_of(choices)))
        truth = np.array(expected(choices))
        assert (found >= truth).all()
        assert (found == truth)[~solver.gave_up].all()


def test_a_choice_of_nothing_has_no_solution(solver):
    assert not solver.rows(solver.narrowed(solver.free, Joint(False, ()))).any()
