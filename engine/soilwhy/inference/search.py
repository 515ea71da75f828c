"""Finds the prospects of all the rows of a table."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from soilwhy.inference.feasible import Feasible
from soilwhy.inference.prospects import End, Ends, Prospects
from soilwhy.inference.table import RowSet, Table, any_of, as_judged, gathered
from soilwhy.inference.unknowns import inputs_behind
from soilwhy.inference.wanted import listed, wanted_inputs
from soilwhy.inference.ways import Way, ways_through
from soilwhy.packs.domain import Domain
from soilwhy.packs.model import Decision

MAX_NAMES, MAX_SYMBOLS = 3000, 20_000
"""Past so many ways the name is left open, and then the symbols too."""
_the_ends, _the_prospects = lru_cache(maxsize=20_000)(Ends), lru_cache(maxsize=50_000)(Prospects)


def search(domain: Domain, table: Table, is_last: bool = True) -> dict[Prospects, RowSet]:
    """Unless it `is_last`, it leaves out the rows on which the solver gave up: among fewer rows it may not."""
    pack, feasible, left = domain.pack, Feasible(domain, as_judged(domain, table)), table.every
    found: list[tuple[Prospects, RowSet]] = []
    for decisions, most in ((pack.answering, MAX_NAMES), (pack.behind(pack.naming.symbol), MAX_SYMBOLS), ([], 1)):
        with np.errstate(all="ignore"):
            root = ways_through(feasible, decisions, left, most)
            found += _prospects(root, feasible, [each for each in pack.answering if each not in decisions])
        if not (left := left ^ root.rows):
            break
    done = table.every if is_last else table.rows(~feasible.solver.gave_up)
    return gathered(found if done == table.every else [(each, rows & done) for each, rows in found])


def _prospects(root: Way, feasible: Feasible, left_out: list[Decision]) -> Iterator[tuple[Prospects, RowSet]]:
    domain, ways = feasible.domain, root.walk()
    behind = (each for test in domain.pack.tests(left_out) for each in inputs_behind(domain, (test,)))
    unsearched = [(word, root.rows & ~feasible.known(term)) for term, word in behind]
    parting, shapes = _first_parting(ways), _Shapes(ways)
    for searched, some in wanted_inputs(root, feasible).items():
        for first, more in listed({(): some}, ((word, parting.get(word, 0)) for word in searched)).items():
            for wanted, among in listed({searched: more}, unsearched).items():
                for ends, rows in shapes.of(among):
                    yield _the_prospects(_the_ends(domain.pack, ends), wanted, first), rows


class _Shapes:
    """Sorts rows by the ends that they can come to."""

    def __init__(self, ways: list[Way]) -> None:
        past: dict[Way, int] = {}
        for at, way in reversed(list(enumerate(ways, 1))):
            past[way] = past[way.branches[-1]] if way.branches else at
        self.ways = [(way.rows, way.end, past[way]) for way in ways]

    def of(self, rows: RowSet) -> Iterator[tuple[tuple[End, ...], RowSet]]:
        ways, pending = self.ways, [(0, rows, tuple[End, ...]())]
        while pending:
            at, rows, ends = pending.pop()
            while at < len(ways):
                among, end, past = ways[at]
                if not (inside := rows & among):
                    at = past
                    continue
                if inside != rows:
                    pending.append((past, rows ^ inside, ends))
                at, rows, ends = at + 1, inside, (*ends, end) if end else ends
            yield ends, rows


def _first_parting(ways: list[Way]) -> dict[str, RowSet]:
    """On what the first fork turns whose branches differ in their symbols; failing that, the first of all."""
    forks, left, found = [way for way in ways if way.forking], ways[0].rows, []
    for way, rows in [*((way, _differing(way)) for way in forks), *((way, way.forking) for way in forks)]:
        if rows := rows & left:
            found += [(word, among & rows) for word, among in way.turns_on]
            left ^= rows
    return gathered(found)


def _differing(way: Way) -> RowSet:
    """The rows for which a branch lacks one of the fork's symbols."""
    every, found = _symbols(way).items(), 0
    for branch in way.branches:
        own = _symbols(branch)
        found |= branch.rows & any_of(rows & ~own.get(symbol, 0) for symbol, rows in every)
    return found


def _symbols(way: Way) -> dict[str, RowSet]:
    return gathered((symbol, rows) for (symbol, _), rows in way.answers.items() if symbol is not None)
