"""What a pack makes of one sample."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, TypeAlias, TypedDict

from soilwhy.inference.prospects import Prospects
from soilwhy.inference.unknowns import unknown_inputs, without_derived
from soilwhy.inference.values import Ask
from soilwhy.inference.verdicts import Fault, State, Verdict, full_name, render, undefined
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import name
from soilwhy.packs.model import Rule, holes

Status: TypeAlias = Literal["classified", "incomplete", "invalid"]


class Summary(TypedDict):
    """An answer, under the record's keys."""

    status: Status
    symbol: str | None
    name: str | None
    candidates: list[str]


@dataclass(eq=False)
class Outcome:
    status: Status
    state: dict[str, Verdict] = field(default_factory=dict)
    group: str | None = None  # the symbol without its refinements
    symbol: str | None = None
    name: str | None = None
    candidates: tuple[str, ...] = ()
    wanted: tuple[str, ...] = ()
    fault: Fault | None = None
    prospects: Prospects | None = None
    plain_name: str | None = None  # the name without its refinements
    parts: tuple["Outcome", ...] = ()  # of a specification, one for each clause

    @cached_property
    def fired(self) -> list[Rule]:
        return [verdict.rule for verdict in self.state.values() if verdict.rule]

    def summary(self) -> Summary:
        return {"status": self.status, "symbol": self.symbol, "name": self.name, "candidates": list(self.candidates)}


def outcome_of(
    domain: Domain, state: dict[str, Verdict], ask: Ask, prospects: Prospects | None, fault: Fault | None
) -> Outcome:
    """Puts a runner's verdicts together as symbol and name. `prospects` are there if a decision waited."""
    ends = prospects and prospects.ends
    if fault := fault or (ends.fault if ends and not (ends.symbols or ends.is_open) else None):
        return Outcome("invalid", state, fault=fault, prospects=prospects)
    pack, naming, wanted = domain.pack, domain.pack.naming, _wanted(domain, state, ask, prospects)
    if ends:
        if not ends.certain:
            candidates = () if ends.is_open else tuple(ends.symbols)  # a part of them would mislead
            return Outcome("incomplete", state, None, None, None, candidates, wanted, ends.fault, prospects)
        group, plain = ends.symbols[0], ends.name
    elif (rendered := render(pack, naming.symbol, state, ask)) is not None:
        group, plain = rendered, full_name(pack, naming.name, state, ask)
    elif wanted or any(decision.name not in state for decision in pack.answering):
        return Outcome("incomplete", state, wanted=wanted)
    else:
        return Outcome("invalid", state, fault=undefined([*pack.decisions.values(), *pack.answering][-1]))
    symbol = (naming.full_symbol and render(pack, naming.full_symbol, state, ask)) or group
    title = (naming.full_name and full_name(pack, naming.full_name, state, ask)) or plain
    candidates = (group,) if wanted else ()
    return Outcome("classified", state, group, symbol, title, candidates, wanted, None, prospects, plain)


def _wanted(domain: Domain, state: State, ask: Ask, prospects: Prospects | None) -> tuple[str, ...]:
    """The inputs that the search wants, and those behind unknown values that the answer quotes."""
    pack, naming, searched = domain.pack, domain.pack.naming, prospects.wanted if prospects else ()
    templates = [naming.symbol, naming.name, naming.full_symbol, naming.full_name, *naming.additions]
    ends = prospects.ends.ends if prospects and prospects.ends.is_open else ()
    for verdict in [*state.values(), *(verdict for end in ends for verdict in end.state.values())]:
        if verdict.rule and None in verdict[:2]:
            templates += [verdict.rule.then, verdict.rule.name]
    quoted = [name(hole) for hole in holes(*templates) if hole not in pack.decisions and ask(name(hole)) is None]
    quoted = [value for value in quoted if ask(domain.defined.of(domain.linear.inlined(value))) is not False]
    if not quoted:
        return searched
    return without_derived(domain, dict.fromkeys([*searched, *unknown_inputs(domain, quoted, ask)]), ask)
