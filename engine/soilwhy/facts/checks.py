"""What is expected of laboratory numbers, from knowledge/checks.yaml and from the pack in use."""

from functools import cache
from typing import Any, NamedTuple, Self

from soilwhy.packs.model import Pack
from soilwhy.packs.source import knowledge


class Tolerances(NamedTuple):
    """The parameters by which raw readings are checked. rules/common.yaml gives their units."""

    allowed_sieving_loss: float
    greatest_sieving_loss: float
    greatest_sieving_gain: float
    allowed_split_oversize: float
    allowed_trial_scatter: float
    allowed_one_point_difference: float
    allowed_join_misfit: float
    allowed_join_slope: float

    @classmethod
    def of(cls, pack: Pack) -> Self:
        return cls(*(pack.parameters[name].value for name in cls._fields))


@cache
def _checks() -> dict[str, Any]:
    def numbers(value: Any) -> Any:
        if isinstance(value, dict):
            return {str(name): numbers(item) for name, item in value.items()}
        return [numbers(item) for item in value] if isinstance(value, list) else float(value)

    found: dict[str, Any] = numbers(knowledge("checks.yaml"))
    return found


def listed(name: str) -> list[float]:
    """A list of numbers from knowledge/checks.yaml."""
    found: list[float] = _checks()[name]
    return found


@cache
def limit(section: str, name: str) -> float:
    """A tolerance from knowledge/checks.yaml."""
    return float(_checks()[section][name])


def usual(word: str) -> tuple[float, float] | None:
    """The range in which most values of an input lie, where one is stated."""
    found = _checks()["usual"].get(word)
    return (found[0], found[1]) if found else None
