"""Puts questions to all the rows of a table at once.

A set of rows is an int with a bit for each, so a step down a tree of questions costs a few ands.
"""

import math
from collections.abc import Callable, Iterable
from functools import cache, partial, reduce
from operator import or_
from typing import Any, TypeAlias

import numpy as np

from soilwhy.arrays import Mask, Rows, Values, spread, take
from soilwhy.inference.questions import Inquire, T, Tree
from soilwhy.inference.values import Get, evaluate, span_of, truth, truth_between
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import TRUE, Expr

RowSet: TypeAlias = int
_UNGROWN: tuple[None, Any] = None, None


def any_of(sets: Iterable[RowSet]) -> RowSet:
    return reduce(or_, sets, 0)


def several(sets: Iterable[RowSet]) -> RowSet:
    """The rows that are in two or more of the sets."""
    once = twice = 0
    for rows in sets:
        once, twice = once | rows, twice | (once & rows)
    return twice


def gathered(pairs: Iterable[tuple[T, RowSet]]) -> dict[T, RowSet]:
    """Each key that has rows, with all of them."""
    found: dict[T, RowSet] = {}
    for key, rows in pairs:
        if rows:
            found[key] = found[key] | rows if key in found else rows
    return found


class Table:
    """Questions that are `withheld` get no answer, whatever the facts say."""

    def __init__(self, get: Get, size: int = 1, withheld: Callable[[Expr], bool] = lambda _: False) -> None:
        self.get, self.size, self.every, self._withheld = get, size, (1 << size) - 1, withheld
        self._sides: dict[Expr, tuple[RowSet, RowSet]] = {}
        self._values: dict[Expr, Values] = {}
        self._parts: dict[Expr | Tree[Any], dict[Any, RowSet]] = {}
        self._unsorted: dict[Expr, RowSet] = {}  # by formula, the rows that are not yet in its parts

    @staticmethod
    def of(get: Get, rows: Rows) -> "Table":
        is_a_run = len(rows) > 0 and rows[-1] - rows[0] == len(rows) - 1 and bool((np.diff(rows) == 1).all())
        among = slice(rows[0], rows[-1] + 1) if is_a_run else rows
        return Table(cache(lambda word: take(get(word), among)), len(rows))

    def rows(self, mask: Values) -> RowSet:
        if not mask.ndim:
            return self.every if mask else 0
        return int.from_bytes(np.packbits(mask, bitorder="little").tobytes(), "little")

    def mask(self, rows: RowSet) -> Mask:
        packed = np.frombuffer(rows.to_bytes(self.size // 8 + 1, "little"), np.uint8)
        return np.unpackbits(packed, count=self.size, bitorder="little").view(bool)

    def sides(self, test: Expr) -> tuple[RowSet, RowSet]:
        """Where it is surely true, and where surely false."""
        if test not in self._sides:
            yes, no = (0, 0) if self._withheld(test) else map(self.rows, truth(test, self.get))
            self._sides[test] = yes, no
        return self._sides[test]

    def values(self, formula: Expr) -> Values:
        if formula not in self._values:
            self._values[formula] = np.float64("nan") if self._withheld(formula) else evaluate(formula, self.get)
        return self._values[formula]

    def parts(self, question: Expr | Tree[Any], wanted: RowSet) -> dict[Any, RowSet]:
        """The rows by their answers. They hold those that are `wanted`, and perhaps more."""
        if question not in self._parts:
            if isinstance(question, Tree):
                self._parts[question] = self.split(question, self.every)
            elif question.is_condition:
                yes, no = self.sides(question)
                self._parts[question] = gathered([(True, yes), (False, no), (None, self.every ^ yes ^ no)])
            else:
                self._parts[question], self._unsorted[question] = {}, self.every
        while question in self._unsorted and (left := self._unsorted[question] & wanted):
            values = spread(self.values(question), self.size)
            value = float(values[left.bit_length() - 1])
            rows = self.rows(values == value if value == value else values != values)
            self._parts[question][value if value == value else None] = rows
            self._unsorted[question] ^= rows
        return self._parts[question]

    def split(self, tree: Tree[T], rows: RowSet, most: float = math.inf) -> dict[T, RowSet]:
        """Some rows by the tree's results. It grows a branch where none has gone that way before.

        Past the `most` new branches such rows come under None, which must then be one of the tree's results.
        """
        found, pending = dict[T, RowSet](), [(tree.top, None, rows)] if rows else []
        while pending:
            branches, given, rows = pending.pop()
            if given not in branches and (most := most - 1) >= 0:
                tree.one(self._answerer(rows.bit_length() - 1))
            question, after = branches.get(given, _UNGROWN)
            if question is None:
                found[after] = found[after] | rows if after in found else rows
                continue
            parts = self.parts(question, rows)
            for count, (each, among) in enumerate(parts.items(), 1):
                if part := rows if count == len(parts) else rows & among:
                    pending.append((after, each, part))
                    if part == rows:
                        break
                    rows ^= part
        return found

    def _answerer(self, row: int) -> Inquire:
        bit = 1 << row
        return lambda question: next(each for each, rows in self.parts(question, bit).items() if rows >> row & 1)


def as_judged(domain: Domain, table: Table) -> Table:
    """A clause's verdict does not say how it was reached, so bounds may settle its tests before any search."""
    return _Bounded(domain, table) if domain.pack.specification else table


class _Bounded(Table):
    """A test on unknown values has an answer too, where their bounds leave it only one."""

    def __init__(self, domain: Domain, table: Table) -> None:
        super().__init__(table.get, table.size)
        self._domain, self._span = domain, cache(partial(span_of, domain.pack, get=table.get))

    def sides(self, test: Expr) -> tuple[RowSet, RowSet]:
        (yes, no), domain = super().sides(test), self._domain
        is_open = yes | no != self.every and test.op in (">", ">=")
        if not is_open or domain.defined.of(domain.linear.inlined(test)) is not TRUE:
            return yes, no
        always, never = map(self.rows, truth_between(test.op, *map(self._span, test.args)))
        return yes | always & ~no, no | never & ~yes
