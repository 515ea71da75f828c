"""The ways in which unknown values could take a table's rows through a pack's decisions, as one tree.

A way forks at a decision, once for each rule that could fire. Forking at each single test would multiply the
ways by all those in which a long condition can fail.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple, TypeAlias

from soilwhy.inference.feasible import Feasible, Given
from soilwhy.inference.options import Options, options_of, rests_on
from soilwhy.inference.prospects import End
from soilwhy.inference.questions import Inquire, tree_of
from soilwhy.inference.table import RowSet, any_of, gathered, several
from soilwhy.inference.verdicts import Fault, Verdict, full_name, render, undefined
from soilwhy.packs.expr import TRUE, Expr
from soilwhy.packs.model import Decision, Pack

Answer: TypeAlias = tuple[str | None, str | None]
"""A symbol and a name."""


@dataclass(eq=False, slots=True)
class Way:
    """It either has branches, or an end."""

    rows: RowSet  # that can come this way
    given: Given  # what their unknowns must meet for that
    branches: Sequence["Way"] = ()
    end: End | None = None
    forking: RowSet = 0  # the rows that can take two branches or more
    turns_on: Sequence[tuple[str, RowSet]] = ()  # unknown inputs, each with some of those rows
    answers: dict[Answer, RowSet] = field(default_factory=dict)  # in which it can end
    unsure: RowSet = 0  # the rows that have more than one of those

    def walk(self) -> list["Way"]:
        found, pending = [], [self]
        while pending:
            found.append(way := pending.pop())
            pending += way.branches[::-1]
        return found


class _Option(NamedTuple):
    condition: Expr
    found: Verdict | Fault
    sure: RowSet  # the rows whose known values take it
    waiting: RowSet  # those whose unknowns might


class _Crossroads:
    """A decision, after the verdicts on which it rests, as a table's rows find it."""

    def __init__(self, feasible: Feasible, options: Options) -> None:
        self.feasible, self.options, table = feasible, options, feasible.table
        taken = table.split(tree_of(options.taken), table.every)
        self.waiting, self.exits = taken.pop(None, 0), list[_Option]()
        for rule, condition in options.conditions.items() if self.waiting else ():
            yes, no = feasible.sides(condition)
            for found, rows in table.split(tree_of(options.verdict, rule), table.every ^ no).items():
                self.exits.append(_Option(condition, found, sure := taken.get(found, 0) & yes, self.waiting & rows))
                taken[found] = taken.get(found, 0) ^ sure
        self.exits += [_Option(TRUE, found, rows, 0) for found, rows in taken.items() if found and rows]
        self.only = self.exits[0].found if len(self.exits) == 1 and not self.waiting else None  # for every row

    def ways(self, way: Way) -> list[tuple[Way, Verdict | Fault]]:
        """Those that go on from one way. It notes on what they turn."""
        if self.only:
            return [(way, self.only)]
        found = list(self._taken(way, self.exits))
        if waiting := way.rows & self.waiting:
            lost = waiting & ~any_of(each.rows for each, _ in found)
            if stuck := waiting if self.options.can_stick else lost:
                found += self._taken(way, [_Option(*each, 0, stuck) for each in self.options.stuck()])
                lost &= ~any_of(each.rows for each, _ in found)
                found += self._taken(way, [_Option(TRUE, undefined(self.options.decision), lost, 0)])
            way.forking = several(each.rows for each, _ in found)
        if way.forking:
            opened = ((each.rows & way.forking, self.feasible.turns_on(option.condition)) for each, option in found)
            way.turns_on = [(word, own) for rows, words in opened for word, among in words if (own := rows & among)]
        return [(each, option.found) for each, option in found]

    def _taken(self, way: Way, options: list[_Option]) -> Iterator[tuple[Way, _Option]]:
        for option in options:
            sure, asking = option.sure and way.rows & option.sure, option.waiting and way.rows & option.waiting
            if sure or asking:
                given, possible = self.feasible.added(way.given, option.condition, asking)
                if sure or possible:
                    yield Way(sure | possible, given), option


class _Head(NamedTuple):
    """How far a way has come."""

    way: Way
    verdicts: tuple[Verdict, ...] = ()
    fault: Fault | None = None


def ways_through(feasible: Feasible, decisions: Sequence[Decision], rows: RowSet, most: int) -> Way:
    """Its rows are those that have no more than `most` ways."""
    domain, table, words = feasible.domain, feasible.table, tuple(decision.name for decision in decisions)
    heads = [_Head(root := Way(rows, frozenset()))]
    for decision in decisions:
        heads = list(_past(feasible, decision, list(map(words.index, rests_on(domain, decision))), heads))
        if len(heads) > most:
            crowded = table.rows(sum(table.mask(head.way.rows) for head in heads) > most)
            for way in root.walk():
                way.rows &= ~crowded
            heads = [head for head in heads if head.way.rows]
    for way, verdicts, fault in heads:
        ends = table.split(tree_of(_end, domain.pack, words, verdicts, fault), way.rows)
        if len(ends) == 1:
            (way.end,) = ends
        else:  # the answer quotes a value
            way.branches = [Way(among, way.given, end=end) for end, among in ends.items()]
    for way in reversed(root.walk()):
        own = [((way.end.symbol, way.end.name), way.rows)] if way.end else []
        way.answers = gathered(own or (item for branch in way.branches for item in branch.answers.items()))
        way.unsure = several(way.answers.values())
    return root


def _past(feasible: Feasible, decision: Decision, places: list[int], heads: list[_Head]) -> Iterator[_Head]:
    """Takes ways through one more decision. `places` are those of the verdicts on which it rests."""
    crossroads = cache(lambda reads: _Crossroads(feasible, options_of(feasible.domain, decision, reads)))
    for way, verdicts, fault in heads:
        onward = [(way, fault)] if fault else crossroads(tuple(map(verdicts.__getitem__, places))).ways(way)
        if len(onward) == 1:
            way.given, onward = onward[0][0].given, [(way, onward[0][1])]
        else:
            way.branches = [branch for branch, _ in onward]
        for branch, found in onward:
            yield _Head(branch, verdicts, found) if isinstance(found, Fault) else _Head(branch, (*verdicts, found))


def _end(pack: Pack, words: tuple[str, ...], verdicts: tuple[Verdict, ...], fault: Fault | None, ask: Inquire) -> End:
    state, naming = dict(zip(words, verdicts, strict=False)), pack.naming
    if fault:
        return End(state, fault=fault)
    return End(state, render(pack, naming.symbol, state, ask), full_name(pack, naming.name, state, ask))
