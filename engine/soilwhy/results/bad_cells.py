"""A bad cell that the class does not need costs a warning, not the sample."""

from functools import lru_cache

from soilwhy.facts.checked_batch import LIMITS
from soilwhy.facts.curve_join import FINEST_SIEVE
from soilwhy.facts.raw_batch import READINGS
from soilwhy.inference.outcome import Outcome
from soilwhy.packs.expr import name
from soilwhy.packs.model import Pack, d_percent, holes, passing_size


def _family(word: str) -> str:
    """Inputs that are worked out from each other stand or fall together."""
    if word in (*LIMITS, "has_ll"):
        return "limits"
    return "curve" if word in ("cu", "cc") or d_percent(word) else word


@lru_cache(maxsize=4096)
def _used(pack: Pack, outcome: Outcome) -> frozenset[str]:
    """What the answer rests on or waits for. An open one may yet rest on anything that the pack tests."""
    naming, decisions = pack.naming, pack.answering
    rules = [rule for decision in decisions for rule in decision.rules]
    if outcome.status == "classified" and not outcome.wanted and not pack.specification:
        decisions = [d for d in decisions if d.name in outcome.state and outcome.state[d.name].rule]
        rules = [rule for rule in rules if rule in outcome.fired]
    templates = [naming.symbol, naming.name, naming.full_symbol, naming.full_name, *naming.additions]
    quoted = holes(*templates, *(text for rule in rules for text in (rule.then, rule.name)))
    tests = [*(each.test for each in decisions), *(rule.test for rule in rules), *map(name, quoted)]
    return frozenset(map(_family, (*pack.variables(*tests), *outcome.wanted)))


def is_needed(pack: Pack, outcome: Outcome, word: str) -> bool:
    """`word` is empty for sieves that contradict each other, which only a certain symbol can do without."""
    if not word:
        return outcome.status != "classified" or bool(pack.specification)
    if word in READINGS:  # a point that was left out
        sizes = [size for each in outcome.wanted if (size := passing_size(each))]
        is_wanted = any(word == "sieve" or size < FINEST_SIEVE for size in sizes)
        return is_wanted or outcome.status == "invalid" or "curve" in map(_family, outcome.wanted)
    return outcome.status == "invalid" or _family(word) in _used(pack, outcome)
