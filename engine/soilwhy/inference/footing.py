"""What a domain's constraints allow a table's unknowns to be, before any rule tests them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache, reduce
from operator import and_
from typing import NamedTuple

from soilwhy.inference.conditions import Conditions
from soilwhy.inference.elimination import Terms
from soilwhy.inference.inequalities import Solver, System
from soilwhy.inference.regions import Part
from soilwhy.inference.table import RowSet, any_of, several
from soilwhy.packs.domain import Constraint, Domain
from soilwhy.packs.expr import Expr, name, names
from soilwhy.packs.linear import terms


class _Law(NamedTuple):
    constraint: Constraint
    free: RowSet  # the rows for which it does not count


@dataclass(frozen=True, eq=False)
class Group:
    """Unknowns that constraints bind to each other."""

    unknown: Terms
    laws: list[_Law]


class Footing:
    def __init__(self, conditions: Conditions, solver: Solver) -> None:
        self.conditions, self.solver, self.table = conditions, solver, conditions.table
        self._groups: dict[Expr, Group] = {}
        self._systems: dict[Group, System] = {}

    def group(self, start: Expr) -> Group:
        """That of one unknown."""
        if start not in self._groups:
            known, every = self.conditions.known, self.table.every
            unknown, laws, index = [start], dict[int, _Law](), _by_term(self.conditions.domain)
            for term in unknown:
                for position, law, own in index.get(term, ()):
                    if position not in laws and known(term) | (free := self._unguarded(law)) != every:
                        laws[position] = _Law(law, free := free | reduce(and_, map(known, own)))
                        unknown += [each for each in own if known(each) | free != every and each not in unknown]
            self._groups |= dict.fromkeys(unknown, Group(frozenset(unknown), [laws[at] for at in sorted(laws)]))
        return self._groups[start]

    def system(self, group: Group) -> System:
        """A constraint that a row's own values already break is left out for it: data may fit badly."""
        if group not in self._systems:
            system = self._under(group.laws)
            if lost := self.table.rows(~self.solver.rows(system)):
                unmet = zip(group.laws, self._unmet(group.laws, lost), strict=True)
                system = self._under([_Law(law, free | rows) for (law, free), rows in unmet])
            self._systems[group] = system
        return self._systems[group]

    def broken(self) -> Iterator[tuple[Constraint, RowSet]]:
        """The constraints that rows' own values break. Between values that no rule tests it does not matter."""
        domain, laws = self.conditions.domain, []
        for law in domain.constraints:
            words = domain.inputs.keys() & domain.pack.reach(names(law.test))
            given = {word: self.conditions.known(name(word)) for word in words}
            untested = any_of(map(given.__getitem__, words.difference(domain.used)))
            laws.append(_Law(law, self._unguarded(law) | (untested & several(given.values()))))
        return zip(domain.constraints, self._unmet(laws, self.table.every), strict=True)

    def _under(self, laws: list[_Law]) -> System:
        return self.solver.narrowed(self.solver.free, self._part(*laws))

    def _unmet(self, laws: list[_Law], rows: RowSet) -> Iterator[RowSet]:
        """For each constraint in turn, the rows that cannot meet it beside the earlier ones that they do meet."""
        solver = self.solver
        system = System(solver.free.region.only(self.table.mask(rows)))
        for law, free in laws:
            after = solver.narrowed(system, self._part(_Law(law, free)))
            yield (lost := rows & ~self.table.rows(solver.rows(after)))
            system = solver.narrowed(system, self._part(_Law(law, free | lost))) if lost else after

    def _part(self, *laws: _Law) -> Part:
        conditions, formula = self.conditions, self.conditions.domain.linear.formula
        return conditions.together(conditions.lines(formula(law.test), free) for law, free in laws)

    def _unguarded(self, law: Constraint) -> RowSet:
        return self.table.every ^ self.conditions.sides(law.guard)[0]


@lru_cache(maxsize=64)
def _by_term(domain: Domain) -> dict[Expr, list[tuple[int, Constraint, list[Expr]]]]:
    """The constraints on each term, with their positions and all their terms."""
    index: dict[Expr, list[tuple[int, Constraint, list[Expr]]]] = {}
    for position, law in enumerate(domain.constraints):
        for term in (own := terms(domain.linear.formula(law.test))):
            index.setdefault(term, []).append((position, law, own))
    return index
