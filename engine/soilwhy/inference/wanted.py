"""The unknown inputs that settle each row's answer, with none to spare.

An input is spare if no two samples that agree on all the others, and differ in it, get different answers.
"""

import itertools
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from soilwhy.inference.elimination import Terms
from soilwhy.inference.feasible import Feasible
from soilwhy.inference.questions import Inquire, tree_of
from soilwhy.inference.table import RowSet, any_of, gathered
from soilwhy.inference.unknowns import following, inputs_behind, unknown_inputs, without_derived
from soilwhy.inference.ways import Way
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import Expr
from soilwhy.packs.linear import terms

Words: TypeAlias = tuple[str, ...]


def listed(groups: dict[Words, RowSet], words: Iterable[tuple[str, RowSet]]) -> dict[Words, RowSet]:
    """Adds each word to the lists of its rows, where it is not yet."""
    have: dict[str, RowSet] = {}
    for word, rows in words:
        if fresh := rows & ~have.get(word, 0):
            have[word] = have.get(word, 0) | fresh
            for own, among in [item for item in groups.items() if item[1] & fresh and word not in item[0]]:
                groups[(*own, word)] = groups.get((*own, word), 0) | (among & fresh)
                groups[own] = among & ~fresh
    return gathered(groups.items())


def wanted_inputs(root: Way, feasible: Feasible) -> dict[Words, RowSet]:
    domain, split = feasible.domain, feasible.table.split
    forks = [way for way in root.walk() if way.forking and way.forking & way.unsure]
    turning = ((word, rows & way.unsure) for way in forks for word, rows in way.turns_on)
    every = listed({(): root.rows}, turning).items()
    apart = gathered(item for own, rows in every for item in split(tree_of(without_derived, domain, own), rows).items())
    blind = _Blind(feasible, forks)
    return gathered(item for own, rows in apart.items() for item in blind.without_spare(own, rows).items())


class _Seen(NamedTuple):
    inputs: frozenset[str]  # those that were told, and those that follow
    terms: Terms  # that the ones told give a value


class _Blind:
    """One who is told only some of the unknowns."""

    def __init__(self, feasible: Feasible, forks: list[Way]) -> None:
        self.feasible, self.forks = feasible, sorted(forks, key=_seems_idle)
        self._pairs: dict[tuple[Way, Way], tuple[RowSet, RowSet]] = {}

    def without_spare(self, wanted: Words, rows: RowSet) -> dict[Words, RowSet]:
        groups = {wanted: rows}
        for word in wanted[::-1] if len(wanted) > 1 else ():
            for own, among in list(groups.items()):
                rest = tuple(each for each in own if each != word)
                parts = self.feasible.table.split(tree_of(_seen, self.feasible.domain, frozenset(rest)), among)
                groups[own] = any_of(itertools.starmap(self._unsure, parts.items()))
                groups[rest] = among ^ groups[own]
        return groups

    def _unsure(self, seen: _Seen, rows: RowSet) -> RowSet:
        left = rows
        for way in self.forks:
            if left & way.forking:
                hidden = any_of(among for word, among in way.turns_on if word not in seen.inputs)
                for a, b in itertools.combinations(way.branches, 2) if hidden & left else ():
                    left ^= self._confused(a, b, seen.terms, hidden & left)
                if not left:
                    break
        return rows ^ left

    def _confused(self, a: Way, b: Way, seen: Terms, rows: RowSet) -> RowSet:
        """Those for which samples that look alike take the two ways, and end with different answers."""
        if not (rows := rows & a.rows & b.rows):
            return 0
        if (a, b) not in self._pairs:
            shared = any_of(among & b.answers.get(each, 0) for each, among in a.answers.items())
            self._pairs[a, b] = shared, a.unsure | b.unsure | (a.rows & ~shared)
        shared, may_differ = self._pairs[a, b]
        rows = self.feasible.alike(a.given, b.given, seen, rows & may_differ)
        if left := rows & shared:
            left &= ~self.feasible.table.rows(self.feasible.solver.spent)
        for wider, other, among in ((a, b, a.unsure), (b, a, ~a.unsure)) if left else ():
            for branch in wider.branches:
                left ^= self._confused(branch, other, seen, left & among)
        return rows ^ left


def _seems_idle(way: Way) -> bool:
    """Whether all its branches have the same answers. It takes long to tell if such a fork matters, so it goes last."""
    return all(branch.answers.keys() == way.answers.keys() for branch in way.branches)


def _seen(domain: Domain, told: frozenset[str], ask: Inquire) -> _Seen:
    inputs, own = frozenset(following(domain, told, ask)), _terms_by_input(domain)
    near = dict.fromkeys(term for word in sorted(told) for term in own.get(word, ()))
    mixed = [term for term in near if len(inputs_behind(domain, (term,))) > 1]
    hidden = [term for term in mixed if not inputs.issuperset(unknown_inputs(domain, [term], ask))]
    return _Seen(inputs, frozenset(near).difference(hidden))


@lru_cache(maxsize=64)
def _terms_by_input(domain: Domain) -> dict[str, list[Expr]]:
    tests = [*domain.pack.tests(domain.pack.decisions.values()), *(law.test for law in domain.constraints)]
    found: dict[str, list[Expr]] = {}
    for term in dict.fromkeys(term for test in tests for term in terms(domain.linear.formula(test))):
        for _, word in inputs_behind(domain, (term,)):
            found.setdefault(word, []).append(term)
    return found
