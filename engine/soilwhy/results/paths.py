"""Names the run of rules and assumptions that led to an answer."""

import hashlib
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from soilwhy.inference.outcome import Outcome


class RulePath(NamedTuple):
    name: str | None
    rules: tuple[str, ...]


def assumption_id(code: str) -> str:
    return f"assumption.{code}"


@lru_cache(maxsize=20_000)
def path_of(outcome: Outcome, *assumptions: str) -> RulePath:
    rules = (*map(assumption_id, assumptions), *(rule.id for rule in outcome.fired))
    return RulePath(None if outcome.status == "invalid" else path_name(rules), rules)


def path_name(rules: Sequence[str]) -> str:
    """Starts with a letter, so that no spreadsheet takes it for a number."""
    return "p" + hashlib.sha256(" ".join(rules).encode()).hexdigest()[:7]
