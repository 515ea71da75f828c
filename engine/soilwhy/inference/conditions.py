"""A pack's conditions as a table's rows leave them: settled for some, and inequalities in the unknowns for the rest."""

from collections.abc import Iterable
from functools import reduce
from operator import and_

import numpy as np

from soilwhy.arrays import Values
from soilwhy.inference.elimination import NOWHERE, direction_of
from soilwhy.inference.regions import ALWAYS, Bound, Part, allowed, joint, terms_of
from soilwhy.inference.table import RowSet, Table, any_of, gathered
from soilwhy.inference.unknowns import inputs_behind, is_known
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import Expr
from soilwhy.packs.linear import Formula, Line

ANSWERED, LACKING = "answered", "lacking"
"""Two conditions on a test, which every row settles: that its truth is known, and that an input of it is not."""


class Conditions:
    def __init__(self, domain: Domain, table: Table) -> None:
        self.domain, self.table, self.every = domain, table, table.every
        self._sides: dict[Expr, tuple[RowSet, RowSet]] = {}
        self._open: dict[Expr, RowSet] = {}
        self._turns_on: dict[Expr, list[tuple[str, RowSet]]] = {}
        self._partly: set[Expr] = set()  # the unknowns that some rows have, in a line that applies to those rows
        self._bounds: dict[Expr, list[Bound]] = {}

    def known(self, term: Expr) -> RowSet:
        return self.table.sides(is_known(term))[0]

    def sides(self, condition: Expr) -> tuple[RowSet, RowSet]:
        """Where it is surely true, and where surely false."""
        if (found := self._sides.get(condition)) is None:
            found = self._sides[condition] = self._work_out(condition)
        return found

    def open(self, condition: Expr) -> RowSet:
        if (found := self._open.get(condition)) is None:
            yes, no = self.sides(condition)
            found = self._open[condition] = self.every ^ yes ^ no
        return found

    def turns_on(self, condition: Expr) -> list[tuple[str, RowSet]]:
        """Its inputs, each with the rows that lack it in a part of the condition that is still open."""
        if condition not in self._turns_on:
            found = gathered(self._open_inputs(condition, self.every))
            words = dict.fromkeys(word for _, word in inputs_behind(self.domain, (condition,))) if found else ()
            self._turns_on[condition] = [(word, found[word]) for word in words if word in found]
        return self._turns_on[condition]

    def _open_inputs(self, condition: Expr, rows: RowSet) -> list[tuple[str, RowSet]]:
        if not (rows := rows & self.open(condition)):
            return []
        if condition.op in ("and", "or"):
            return [item for part in condition.args for item in self._open_inputs(part, rows)]
        return [(word, among & rows) for word, among in self._lacking(condition)]

    def part(self, condition: Expr, met: RowSet = 0) -> Part:
        """What it asks of the unknowns, in the rows that have not `met` it. Known truths stand as they are."""
        yes, no = self.sides(condition)
        if (met := met | yes) | no == self.every or condition.op not in ("and", "or"):
            return self.lines(self._formula(condition, met | no), met, no & ~met)
        parts = [part for part in condition.args if self.sides(part)[1] | met != self.every]
        return joint(condition.op == "and", [self.part(part, met) for part in parts])

    def lines(self, formula: Formula | None, met: RowSet, failed: RowSet = 0) -> Part:
        """A term is an unknown only if a row that the formula applies to lacks it."""
        if formula is None or met | failed == self.every:
            return (
                Bound(NOWHERE, self._set(np.float64(0), met=self.every ^ failed, failed=failed)) if failed else ALWAYS
            )
        if not isinstance(formula, Line):
            return joint(formula.every, [self.lines(part, met, failed) for part in formula.parts or [None]])
        weights = {term: weight for term, weight in formula.terms if self.known(term) | met | failed != self.every}
        self._partly.update(term for term in weights if self.known(term) & ~(met | failed))
        direction, scale = direction_of(weights)
        constant = np.float64(formula.constant / scale)
        for term, weight in formula.terms:
            constant = constant if term in weights else constant + weight / scale * self.table.values(term)
        return Bound(direction, self._set(allowed(constant, formula.strict), met, failed))

    def together(self, parts: Iterable[Part]) -> Part:
        """All of them, with each unknown held to its value in the rows that have one, if any of those need that."""
        whole = joint(True, parts)
        return joint(True, [*(bound for term in terms_of(whole) & self._partly for bound in self._fixed(term)), whole])

    def _fixed(self, term: Expr) -> list[Bound]:
        if term not in self._bounds:
            unknown, value = self.every ^ self.known(term), self.table.values(term)
            sides = ((direction_of({term: sign})[0], allowed(-sign * value, False)) for sign in (1, -1))
            self._bounds[term] = [Bound(direction, self._set(own, unknown, 0)) for direction, own in sides]
        return self._bounds[term]

    def _set(self, constant: Values, met: RowSet, failed: RowSet) -> Values:
        for rows, value in ((met, np.inf), (failed, -np.inf)):
            constant = np.where(self.table.mask(rows), value, constant) if rows else constant
        return constant

    def _formula(self, test: Expr, settled: RowSet) -> Formula | None:
        return None if settled == self.every else self.domain.linear.formula(test)

    def _lacking(self, test: Expr) -> list[tuple[str, RowSet]]:
        return [(word, self.every ^ self.known(term)) for term, word in inputs_behind(self.domain, (test,))]

    def _work_out(self, condition: Expr) -> tuple[RowSet, RowSet]:
        op, args = condition.op, condition.args
        if op in ("and", "or"):
            sides = [self.sides(part)[:: 1 if op == "and" else -1] for part in args]
            in_all, in_any = reduce(and_, (a for a, _ in sides), self.every), any_of(b for _, b in sides)
            return (in_all, in_any) if op == "and" else (in_any, in_all)
        if op == "not":
            return self.sides(args[0])[::-1]
        if op == ANSWERED:
            return self.every ^ self.open(args[0]), self.open(args[0])
        if op == LACKING:
            return (rows := any_of(rows for _, rows in self._lacking(args[0]))), self.every ^ rows
        return self.table.sides(condition)
