"""For which rows some values of the unknowns would make a set of tests come out a given way.

Tests that share no unknown are solved apart. So one solution serves every way on which those tests lie.
"""

from collections.abc import Collection
from dataclasses import dataclass
from functools import reduce
from typing import TypeAlias

from soilwhy.inference.conditions import Conditions
from soilwhy.inference.elimination import Terms, linked
from soilwhy.inference.footing import Footing
from soilwhy.inference.inequalities import Solver, System
from soilwhy.inference.regions import Part, terms_of
from soilwhy.inference.table import RowSet, Table, any_of
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import Expr

FEW_ASKING = 4
"""Once more rows have asked whether two cases are alike, it is worked out for all that lack the same terms."""


@dataclass(eq=False)
class _Case:
    """Some tests, and all the unknowns that bear on them. It is solved when a row first needs it."""

    unknown: Terms
    tests: frozenset[Expr]
    before: list["_Case"]  # those that hold the tests but for the `fresh` ones
    fresh: list[Expr]
    system: System | None = None
    rows: RowSet | None = None


Given: TypeAlias = frozenset[_Case]
"""What the unknowns must meet, as cases that share none."""


class Feasible(Conditions):
    def __init__(self, domain: Domain, table: Table) -> None:
        super().__init__(domain, table)
        self.solver = Solver(table.size)
        self.footing = Footing(Conditions(domain, table), self.solver)
        self._parts: dict[Expr, tuple[Part, Terms]] = {}
        self._cases: dict[frozenset[Expr], _Case] = {}
        self._added: dict[tuple[Given, Expr], tuple[Given, list[_Case]]] = {}
        self._apart: dict[tuple[Given, Given], list[tuple[Given, Given, Terms]]] = {}
        self._alike: dict[tuple[Given, Given, Terms], tuple[RowSet, RowSet]] = {}

    def added(self, given: Given, condition: Expr, asking: RowSet) -> tuple[Given, RowSet]:
        """With a condition more, and those of the rows `asking` for which that is possible too."""
        if not self.open(condition):
            return given, asking and asking & self.sides(condition)[0]
        if (given, condition) not in self._added:
            self._added[given, condition] = self._with(given, condition)
        (given, changed), asking = self._added[given, condition], asking ^ (asking & self.sides(condition)[1])
        for case in changed:
            if asking and case.rows is None:
                case.rows = self._rows(self._system(case))
            asking &= case.rows or 0
        return given, asking

    def alike(self, first: Given, second: Given, shared: Terms, rows: RowSet) -> RowSet:
        """Those for which two samples, one meeting each, can agree in the terms that are `shared`."""
        if (first, second) not in self._apart:
            groups = linked(first ^ second, lambda case: case.unknown)
            sides = [(first.intersection(cases), second.intersection(cases), unknown) for unknown, cases in groups]
            self._apart[first, second] = [each for each in sides if all(each)]
        for a, b, unknown in self._apart[first, second]:
            if rows and (own := shared & unknown):
                tried, found = self._alike.get((a, b, own), (0, 0))
                if more := rows & ~tried:
                    if (rows | tried).bit_count() > FEW_ASKING:
                        more |= self.every & ~(tried | any_of(map(self.known, own)))
                    one, other = self._joined(a, unknown), self._joined(b, unknown).twin(own)
                    found |= self._rows(self.solver.joined(one, other, own, self.table.mask(more)))
                    self._alike[a, b, own] = tried | more, found
                rows &= found
        return rows

    def _with(self, given: Given, condition: Expr) -> tuple[Given, list[_Case]]:
        """Also the cases that are new."""
        tests = [test for test in (condition.args if condition.op == "and" else [condition]) if self.open(test)]
        items: list[_Case | Expr] = [*given, *(test for test in tests if not any(test in case.tests for case in given))]
        changed = []
        for unknown, members in linked(items, self._unknown):
            if fresh := [each for each in members if isinstance(each, Expr)]:
                before = [each for each in members if isinstance(each, _Case)]
                key = frozenset(fresh).union(*(case.tests for case in before))
                changed.append(self._cases.setdefault(key, _Case(unknown, key, before, fresh)))
                given = given.difference(before)
        return given.union(changed), changed

    def _unknown(self, item: _Case | Expr) -> Terms:
        """Of a test, also those that constraints bind to its own."""
        if isinstance(item, _Case):
            return item.unknown
        if item not in self._parts:
            groups = map(self.footing.group, terms_of(part := self.part(item)))
            self._parts[item] = part, frozenset().union(*(group.unknown for group in groups))
        return self._parts[item][1]

    def _system(self, case: _Case) -> System:
        if case.system is None:
            part = self.together(self._parts[test][0] for test in case.fresh)
            case.system = self.solver.narrowed(self._joined(case.before, case.unknown), part)
        return case.system

    def _joined(self, cases: Collection[_Case], unknown: Terms) -> System:
        """The cases, and the constraints on the other unknowns."""
        groups = set(map(self.footing.group, unknown.difference(*(case.unknown for case in cases))))
        systems = [*map(self._system, cases), *map(self.footing.system, groups)]
        return reduce(self.solver.joined, systems) if systems else self.solver.free

    def _rows(self, system: System) -> RowSet:
        return self.table.rows(self.solver.rows(system))
