"""Sums up what each sample with unknown values could be."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from operator import or_
from typing import NamedTuple

from soilwhy.inference.feasible import Feasible
from soilwhy.inference.table import RowSet, Table, gathered
from soilwhy.inference.unknowns import inputs_behind
from soilwhy.inference.verdicts import Fault, Verdict
from soilwhy.inference.wanted import Words, listed, wanted_inputs
from soilwhy.inference.ways import End, Way, ways_through
from soilwhy.packs.domain import Domain
from soilwhy.packs.model import Decision, Pack, Rule

MAX_NAMES, MAX_SYMBOLS = 3000, 20_000
"""Past so many ways the name is left open, and then the symbols too."""


class Branch(NamedTuple):
    """Rules of one decision that lead to the same symbols. There is no rule where the decision does not apply."""

    rules: list[Rule]
    symbols: list[str]


class Ends:
    """What all the ways of a sample have in common, and where they part. There is one for each set of ways."""

    def __init__(self, pack: Pack, ends: tuple[End, ...]) -> None:
        self.pack, self.ends, self.symbols = pack, ends, _symbols(ends)
        self.names = frozenset([end.name for end in ends] or [None])
        self.name = next(iter(self.names)) if len(self.names) == 1 else None
        self.certain = len(self.symbols) == 1 and all(end.symbol is not None for end in ends)
        self.fault: Fault | None = next((end.fault for end in ends if end.fault), None)  # met on some way
        self.agreed = _agreed(ends)

    @cached_property
    def parting(self) -> list[Branch]:
        """Where the symbols first part."""
        return _parting(self.ends, [decision.name for decision in self.pack.answering])

    @cached_property
    def takes(self) -> dict[str, list[list[Rule]]]:
        """For each symbol, a rule from each of some lists."""
        return _requirements(self.pack, self.ends, self.symbols)


@dataclass(frozen=True, eq=False)
class Prospects:
    ends: Ends
    wanted: Words  # the inputs that tell the ways apart, none of them spare
    first: Words  # those of them on which the first parting turns


_the_ends, _the_prospects = lru_cache(maxsize=20_000)(Ends), lru_cache(maxsize=50_000)(Prospects)


def search(domain: Domain, table: Table, is_last: bool = True) -> dict[Prospects, RowSet]:
    """Unless it `is_last`, it leaves out the rows on which the solver gave up: among fewer rows it may not."""
    pack, feasible, left = domain.pack, Feasible(domain, table), table.every
    found: list[tuple[Prospects, RowSet]] = []
    for decisions, most in ((pack.answering, MAX_NAMES), (pack.behind(pack.naming.symbol), MAX_SYMBOLS), ([], 1)):
        if left:
            root = ways_through(feasible, decisions, left, most)
            found += _prospects(root, feasible, [each for each in pack.answering if each not in decisions])
            left ^= root.rows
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
    every, *each = (gathered((s, rows) for (s, _), rows in own.answers.items() if s) for own in (way, *way.branches))
    lacks = (
        b.rows & rows & ~own.get(s, 0) for b, own in zip(way.branches, each, strict=True) for s, rows in every.items()
    )
    return reduce(or_, lacks, 0)


def _symbols(ends: Sequence[End]) -> list[str]:
    return sorted({end.symbol for end in ends if end.symbol is not None})


def _parting(ends: Sequence[End], decisions: list[str]) -> list[Branch]:
    if len(_symbols(ends)) < 2:
        return []
    forks: dict[Verdict | None, list[End]] = {}
    for end in ends:
        forks.setdefault(end.state.get(decisions[0]), []).append(end)
    found: dict[tuple[str, ...], list[Rule]] = {}
    for verdict, own in forks.items():
        found.setdefault(tuple(_symbols(own)), []).extend([verdict.rule] if verdict and verdict.rule else [])
    if len(found) == 1:
        return next(filter(None, (_parting(own, decisions[1:]) for own in forks.values())), [])
    return [Branch(rules, list(symbols)) for symbols, rules in found.items() if symbols]


def _agreed(ends: Sequence[End]) -> dict[str, Verdict]:
    """The conclusions that every way shares. A way that ends in a fault has none from there on."""
    verdicts = map(_shared, map(set, zip(*(end.state.values() for end in ends), strict=False)))
    return {word: verdict for word, verdict in zip(ends[0].state if ends else (), verdicts, strict=False) if verdict}


def _shared(verdicts: set[Verdict]) -> Verdict | None:
    """What all the verdicts have in common, if they agree in value."""
    if len(verdicts) == 1:
        return verdicts.pop()
    some = list(verdicts)
    if len({verdict.value for verdict in some}) > 1:
        return None
    value, words, rule = some[0]
    return Verdict(
        value,
        words if all(verdict.words == words for verdict in some) else None,
        rule if all(verdict.rule is rule for verdict in some) else None,
    )


def _requirements(pack: Pack, ends: Sequence[End], symbols: list[str]) -> dict[str, list[list[Rule]]]:
    """By symbol: for each decision that tests data and is narrower for that symbol, the rules that lead to it."""
    found: dict[str, list[list[Rule]]] = {symbol: [] for symbol in symbols}
    for decision in (each for each in pack.behind(pack.naming.symbol) if pack.tests([each])):
        rules: dict[str | None, set[Rule | None]] = {}
        for end in (end for end in ends if decision.name in end.state):
            rules.setdefault(end.symbol, set()).add(end.state[decision.name].rule)
        anywhere = set[Rule | None]().union(*rules.values()) - {None}
        for symbol, steps in found.items():
            if None not in (here := rules.get(symbol, set())) and here < anywhere:
                steps.append([rule for rule in decision.rules if rule in here])
    return found
