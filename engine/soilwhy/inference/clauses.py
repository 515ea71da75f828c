"""Puts the outcomes of a specification's clauses together."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from soilwhy.inference.interpreter import decide
from soilwhy.inference.outcome import Outcome
from soilwhy.inference.sorting import Sorted
from soilwhy.inference.verdicts import UNDEFINED, Verdict
from soilwhy.packs.model import Pack
from soilwhy.packs.specification import CONFORMANCE, FAILS, MEETS


@lru_cache(maxsize=50_000)
def summed_up(pack: Pack, parts: tuple[Outcome, ...]) -> Outcome:
    """`parts` holds an outcome for each clause. One that fails settles it, and nothing more is wanted.

    A clause whose value cannot be worked out is undecided.
    """
    fault = next((part.fault for part in parts if part.fault), None)
    if faulty := next((p for p in parts if p.status == "invalid" and p.fault and p.fault.code != UNDEFINED), None):
        return faulty
    state = {word: verdict for part in parts for word, verdict in part.state.items()}
    for word in (word for word in pack.decisions if word.startswith(CONFORMANCE)):
        if isinstance(found := decide(pack, pack.decisions[word], state, lambda _: None), Verdict):
            state[word] = found
    if verdict := state[CONFORMANCE].value if CONFORMANCE in state else None:
        return Outcome("classified", state, verdict, verdict, verdict, fault=fault, plain_name=verdict, parts=parts)
    wanted = tuple(dict.fromkeys(word for part in parts for word in part.wanted))
    return Outcome("incomplete", state, candidates=(FAILS, MEETS), wanted=wanted, fault=fault, parts=parts)


def together(pack: Pack, runs: Sequence[Sorted[Outcome]]) -> Sorted[Outcome]:
    """`runs` holds each clause's outcomes, for the same rows. Gives the specification's."""
    numbers, groups = np.zeros(len(runs[0].rows), np.intp), list[tuple[Outcome, ...]]([()])
    for outcomes, own, _ in runs:
        pairs = numbers * len(outcomes) + own
        is_used = np.bincount(pairs) > 0
        numbers = (np.cumsum(is_used) - 1)[pairs]
        used = (divmod(pair, len(outcomes)) for pair in np.flatnonzero(is_used).tolist())
        groups = [(*groups[group], outcomes[outcome]) for group, outcome in used]
    return Sorted([summed_up(pack, parts) for parts in groups], numbers, runs[0].rows)
