"""Close calls, and each decision's margin, in measured terms."""

import math
from functools import lru_cache, partial
from typing import Literal, NamedTuple

import numpy as np

from soilwhy.arrays import Floats, Mask, Rows, spread
from soilwhy.inference.margins import Crossings, crossings
from soilwhy.inference.outcome import Outcome
from soilwhy.packs.expr import name
from soilwhy.packs.model import Pack, d_percent, passing_name, passing_size
from soilwhy.packs.phrases import say
from soilwhy.packs.wording import word as word_of
from soilwhy.results.classifier import Classified
from soilwhy.results.record import CloseCall, Distance, Margin
from soilwhy.text import listing, number, tidy


class CloseCalls(NamedTuple):
    """One entry of each array for each row and other symbol; by row, and then nearest first."""

    row: Rows
    symbol: Rows  # index into `symbols`
    input: Rows  # index into `inputs`
    shift: Floats  # infinite where the input was not measured
    outcome: Rows  # index into `outcomes`: what the sample would then be
    symbols: list[str]
    inputs: list[str]
    outcomes: list[Outcome]


@lru_cache(maxsize=1024)
def measured_as(pack: Pack, word: str) -> tuple[str, int]:
    """The name by which a person knows an input, and whether that rises (1) or falls (-1) with it."""
    if size := passing_size(word):
        basis = passing_name(pack.sizes.basis)
        for quantity, entry in pack.quantities.items():
            if entry.unit == "%" and set(pack.variables(name(quantity))) == {word, basis}:
                return quantity, -1 if size == pack.sizes.gravel or quantity == "sand" else 1
    return word, 1


def distance(pack: Pack, word: str, shift: float, target: str) -> Distance:
    """'1 point of LL from CH'."""
    return _distance(pack, word, shift, target).copy()


@lru_cache(maxsize=20_000)
def _distance(pack: Pack, word: str, shift: float, target: str) -> Distance:
    quantity, sign = measured_as(pack, word)
    if math.isinf(shift):
        return {"quantity": quantity, "margin": 0, "direction": "either", "text": _told(pack, quantity, target, "", "")}
    margin = round(abs(shift), 5)
    way: Literal["higher", "lower"] = "higher" if shift * sign > 0 else "lower"
    text = _told(pack, quantity, target, number(margin, 2), way)
    return {"quantity": quantity, "margin": tidy(margin), "direction": way, "text": text}


@lru_cache(maxsize=20_000)
def _told(pack: Pack, quantity: str, target: str, amount: str, way: str) -> str:
    told, unit = partial(say, pack.phrases, input=pack.label(quantity), symbol=target), pack.unit(quantity)
    if amount in ("", "0"):
        return told(f"any_{way}" if amount else "unmeasured")
    if unit == "%":
        return told("one_point_from" if amount == "1" else "points_from", amount=amount)
    return told("amount_from", amount=f"{amount} {unit}".strip())


def _classified_rows(done: Classified) -> Rows:
    return np.flatnonzero(np.array([outcome.status == "classified" for outcome in done.outcomes])[done.index])


def _symbols(outcome: Outcome) -> tuple[str, ...]:
    return outcome.candidates if outcome.group is None else (outcome.group,)


def _with_unmeasured(done: Classified, among: Rows | None, found: Crossings) -> Crossings:
    """Adds a crossing for each row whose symbol may rest on a part of its curve that was not measured."""
    if not done.guesses:
        return found
    words, inputs, outcomes = list(done.guesses), [*found.inputs, *done.guesses], list(found.outcomes)
    guessed = np.array([spread(rows, done.size) for rows in done.guesses.values()])
    wanted = np.array([bool(_symbols(each)) for each in done.outcomes])[done.index]
    if among is not None:
        wanted &= np.isin(np.arange(done.size), among)
    parts = [found[:5]]
    for firm, all_rows in done.as_measured:
        rows, parting = all_rows[wanted[all_rows]], firm.prospects.first if firm.prospects else ()
        order = np.argsort([_blame(word, parting) for word in words], kind="stable")
        far, which = np.full(len(rows), np.inf), len(found.inputs) + order[guessed[order][:, rows].argmax(axis=0)]
        parts.append((rows, which, far, far, np.full(len(rows), len(outcomes))))
        outcomes.append(firm)
    row, word, shift, precisions, outcome = map(np.concatenate, zip(*parts, strict=True))
    return Crossings(row, word, shift, precisions, outcome, inputs, outcomes)


def _blame(word: str, parting: tuple[str, ...]) -> int:
    """A size at which the symbols part is named first, then a D value, and last what follows from those."""
    return 0 if passing_size(word) and word in parting else 1 if d_percent(word) else 2


def _members(outcomes: list[Outcome], symbols: list[str]) -> Mask:
    table = [[symbol in own for symbol in symbols] for own in map(_symbols, outcomes)]
    return np.array(table, bool).reshape(len(outcomes), len(symbols))


def close_calls(done: Classified, among: Rows | None = None) -> CloseCalls:
    """The other symbols within a test's precision or an unmeasured part of the curve; by default for all rows."""
    rows = _classified_rows(done) if among is None else np.intersect1d(_classified_rows(done), among)
    with np.errstate(all="ignore"):
        found = _with_unmeasured(done, among, crossings(done.domain, done.facts.columns, rows))
    symbols = sorted({symbol for outcome in found.outcomes for symbol in _symbols(outcome)})
    own = _members(done.outcomes, symbols)[done.index[found.row]]
    point, symbol = np.nonzero(_members(found.outcomes, symbols)[found.outcome] & ~own)
    order = np.lexsort((symbol, found.input[point], found.precisions[point].round(4), found.row[point]))
    point, symbol = point[order], symbol[order]
    first = np.sort(np.unique(found.row[point] * len(symbols) + symbol, return_index=True)[1])
    at = point[first]
    return CloseCalls(
        found.row[at],
        symbol[first],
        found.input[at],
        found.shift[at],
        found.outcome[at],
        symbols,
        found.inputs,
        found.outcomes,
    )


def borderline(outcome: Outcome, other: str) -> str:
    """'CL/CH'; the other symbol alone where the sample has none yet."""
    joint = " or " if "/" in f"{outcome.group}{other}" else "/"
    return f"{outcome.group}{joint}{other}" if outcome.group else other


def close_calls_by_row(done: Classified) -> dict[int, list[CloseCall]]:
    calls = close_calls(done)
    found: dict[int, list[CloseCall]] = {}
    for row, symbol, word, shift in zip(*(part.tolist() for part in calls[:4]), strict=True):
        other = calls.symbols[symbol]
        away = distance(done.pack, calls.inputs[word], shift, other)
        found.setdefault(row, []).append({"symbol": other, **away, "borderline": borderline(done.outcome(row), other)})
    return found


def margins_by_row(done: Classified) -> dict[int, dict[str, Margin]]:
    """For each classified row and each decision on its path, the nearest point at which that turns."""
    with np.errstate(all="ignore"):
        found: Crossings = crossings(done.domain, done.facts.columns, _classified_rows(done), far=True)
    count, joiner, numbers = len(found.outcomes), word_of(done.pack, "or"), dict[str | None, int]()
    pairs, pair_of = np.unique(done.index[found.row] * count + found.outcome, return_inverse=True)
    turns = [_turn(done.outcomes[pair // count], found.outcomes[pair % count], joiner) for pair in pairs.tolist()]
    decision = np.array([numbers.setdefault(turned, len(numbers)) for turned, _ in turns], np.intp)[pair_of]
    order = np.lexsort((found.input, found.precisions.round(4)))
    nearest = order[np.unique((found.row * len(numbers) + decision)[order], return_index=True)[1]]
    result: dict[int, dict[str, Margin]] = {}
    parts = (part[nearest].tolist() for part in (found.row, found.input, found.shift, found.outcome, pair_of))
    for row, word, shift, outcome, pair in zip(*parts, strict=True):
        turned, target = turns[pair]
        if turned:
            away = distance(done.pack, found.inputs[word], shift, target)
            result.setdefault(row, {})[turned] = {"symbol": found.outcomes[outcome].group, **away}
    return result


@lru_cache(maxsize=20_000)
def _turn(before: Outcome, after: Outcome, joiner: str) -> tuple[str | None, str]:
    """The first decision that comes out otherwise, and what the answer becomes."""
    if _symbols(before) != _symbols(after):
        target = listing(_symbols(after), joiner)
    else:
        target = f"'{after.name}'" if after.name and after.name != before.name else ""
    turned = (
        word
        for word, verdict in before.state.items()
        if verdict.rule and after.state.get(word, verdict).rule is not verdict.rule
    )
    return (next(turned, None) if target else None), target
