"""What a sample with unknown values could be."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from soilwhy.inference.verdicts import Fault, State, Verdict
from soilwhy.packs.model import Pack, Rule


@dataclass(eq=False, slots=True)
class End:
    """Of a way: in a symbol and a name, or in a fault. Every table that comes this way has the same one."""

    state: State
    symbol: str | None = None
    name: str | None = None
    fault: Fault | None = None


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
        self.is_open = any(end.symbol is None and not end.fault for end in ends)  # a symbol quotes an unknown value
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
    wanted: tuple[str, ...]  # the inputs that tell the ways apart, none of them spare
    first: tuple[str, ...]  # those of them on which the first parting turns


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
    verdicts = map(_shared, zip(*(end.state.values() for end in ends), strict=False))
    return {word: verdict for word, verdict in zip(ends[0].state if ends else (), verdicts, strict=False) if verdict}


def _shared(verdicts: tuple[Verdict, ...]) -> Verdict | None:
    """What all the verdicts have in common, if they agree in value."""
    value, words, rule = first = verdicts[0]
    if verdicts.count(first) == len(verdicts):
        return first
    if any(verdict.value != value for verdict in verdicts):
        return None
    return Verdict(
        value,
        words if all(verdict.words == words for verdict in verdicts) else None,
        rule if all(verdict.rule is rule for verdict in verdicts) else None,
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
