"""The column runner: a pack compiled to a tree of questions, each of which is put to whole columns.

A branch is compiled when the first row reaches it, and serves every later table.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import cast

from soilwhy.arrays import Rows
from soilwhy.inference.answered import Answered, ValueWantedError
from soilwhy.inference.interpreter import decide
from soilwhy.inference.outcome import Outcome, outcome_of
from soilwhy.inference.prospects import Prospects
from soilwhy.inference.questions import Inquire, tree_of
from soilwhy.inference.sorting import FEW_GAPS, PATCHY_SLICE, Sorted, sorted_rows
from soilwhy.inference.table import RowSet, Table, any_of, as_judged, gathered
from soilwhy.inference.unknowns import is_known
from soilwhy.inference.values import Columns, Get
from soilwhy.inference.verdicts import Fault, Verdict
from soilwhy.packs.domain import Domain
from soilwhy.packs.model import Pack

ROWS_A_SEARCH = 2000
"""So many waiting rows pay for one search by answers."""


@dataclass(eq=False)
class _Taken:
    state: dict[str, Verdict]
    fault: Fault | None = None


def _in_order(pack: Pack, agreed: tuple[tuple[str, Verdict], ...] | None, ask: Inquire) -> _Taken | None:
    """A decision that waits on unknowns stands if all the ways of the search have `agreed`. None if it is wanted."""
    state, shared = dict[str, Verdict](), dict(agreed or ())
    for decision in pack.decisions.values():
        found = shared.get(decision.name) or decide(pack, decision, state, ask)
        if isinstance(found, Fault):
            return _Taken(state, found)
        if isinstance(found, Verdict):
            state[decision.name] = found
        elif agreed is None and decision in pack.answering:
            return None
    return _Taken(state)


def _outcome(domain: Domain, taken: _Taken | None, prospects: Prospects | None, ask: Inquire) -> Outcome | None:
    return outcome_of(domain, taken.state, ask, prospects, taken.fault) if taken else None


def _unsearched(domain: Domain, ask: Inquire) -> Outcome | None:
    return _outcome(domain, _in_order(domain.pack, None, ask), None, ask)


def _at_once(domain: Domain, table: Table) -> dict[Outcome | None, RowSet]:
    """Where very many rows wait on the same few inputs, one search serves all those that answer alike."""
    found = as_judged(domain, table).split(tree_of(_unsearched, domain), table.every)
    waiting = found.get(None, 0)
    if waiting.bit_count() <= PATCHY_SLICE or domain.pack.specification:
        return found
    if sum(table.sides(is_known(word))[0] & waiting not in (0, waiting) for word in domain.used) <= FEW_GAPS:
        found |= table.split(tree_of(_by_answers, domain), found.pop(None), waiting.bit_count() // ROWS_A_SEARCH)
    return found


def _by_answers(domain: Domain, ask: Inquire) -> Outcome | None:
    """None if the search needs one of the sample's values."""
    try:
        return next(iter(_searched(domain, False, Answered(ask))))
    except ValueWantedError:
        return None


def _searched(domain: Domain, is_last: bool, table: Table) -> dict[Outcome | None, RowSet]:
    from soilwhy.inference.search import search  # a complete sample does without

    found = [(tuple(each.ends.agreed.items()), each, rows) for each, rows in search(domain, table, is_last).items()]
    alike = gathered((agreed, rows) for agreed, _, rows in found)
    states = {agreed: table.split(tree_of(_in_order, domain.pack, agreed), rows) for agreed, rows in alike.items()}
    done = gathered(
        item
        for agreed, prospects, rows in found
        for taken, among in states[agreed].items()
        for item in table.split(tree_of(_outcome, domain, taken, prospects), rows & among).items()
    )
    return done | gathered([(None, table.every ^ any_of(alike.values()))])


def sorted_outcomes(domain: Domain, columns: Columns, rows: Rows) -> Sorted[Outcome]:
    """Rows whose known values take them all the way are done first, and the rest are searched together.

    Any for which that was too much are searched again, in small tables that each have one pattern of gaps.
    """
    found = sorted_rows(partial(_at_once, domain), columns, rows)
    for apart in (False, True):
        work, inputs = partial(_searched, domain, apart), domain.variables if apart else domain.used
        found = found.refined(None, partial(sorted_rows, work, columns, inputs=inputs, apart=apart))
    return cast("Sorted[Outcome]", found)


def outcomes(domain: Domain, columns: Columns, rows: Rows) -> Iterable[tuple[Outcome, Rows]]:
    """Each outcome, with the rows that have it."""
    return sorted_outcomes(domain, columns, rows).groups()


class _Asked(Mapping[str, Verdict]):
    """A state whose verdicts are asked for, each as a tree of its own."""

    def __init__(self, pack: Pack, ask: Inquire) -> None:
        self.pack, self.ask = pack, ask

    def __getitem__(self, word: str) -> Verdict:
        if isinstance(found := self.ask(tree_of(_taken, self.pack, word)), Verdict):
            return found
        raise KeyError(word)

    def __iter__(self) -> Iterator[str]:
        return filter(self.__contains__, self.pack.decisions)

    def __len__(self) -> int:
        return sum(1 for _ in self)


def _taken(pack: Pack, word: str, ask: Inquire) -> Verdict | Fault | None:
    found = decide(pack, pack.decisions[word], _Asked(pack, ask), ask)
    return found if isinstance(found, Verdict | Fault) else None


def each_decision(pack: Pack, columns: Columns, rows: Rows) -> Iterator[tuple[str, Verdict | Fault, Rows]]:
    """With no search, in order. For a pack whose decisions are mostly apart, so that few rows share all of them."""
    table = Table.of(columns.get, rows)
    for word in pack.decisions:
        parts = table.parts(tree_of(_taken, pack, word), table.every)
        yield from ((word, found, rows[table.mask(among)]) for found, among in parts.items() if found)


def prospects_of(domain: Domain, get: Get) -> Prospects:
    """The search alone, for the Rete runner."""
    from soilwhy.inference.search import search

    return next(iter(search(domain, Table(get))))
