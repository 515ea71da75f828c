"""Mistakes in a patch that would otherwise load, and quietly change nothing or the wrong thing."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

from soilwhy.packs.model import holes
from soilwhy.packs.shape import fail
from soilwhy.packs.source import Layer

_FORMULAS = ("when", "formula", "exact_when", "none_when", "precision", "constraints")


def _texts(data: dict[str, Any], formulas: bool = False) -> Iterator[tuple[str, bool]]:
    """Each text of a pack, and whether it is a formula."""
    for key, value in data.items():
        if isinstance(value, dict):
            yield from _texts(value, key == "constraints")
        elif isinstance(value, str):
            yield value, formulas or key in _FORMULAS


def refuse_mistakes(layers: list[Layer], data: dict[str, Any]) -> None:
    """`data` is the layers merged."""
    if all(layer.is_shipped for layer in layers):
        return
    texts = list(_texts(data))
    used = {word for text, formula in texts for word in (re.findall(r"\w+", text) if formula else holes(text))}
    _refuse_sizes(layers[0], data, [text for text, formula in texts if formula])
    defined = {word for section in ("parameters", "quantities", "inputs", "decisions") for word in data[section]}
    for section in ("parameters", "quantities", "decisions"):
        inherited = set(layers[0].data.get(section, ()))
        for layer in layers[1:]:
            own = layer.data.get(section) or {}
            idle = (
                data[section].keys() - used - inherited if layer.data.get("extends") and section != "decisions" else ()
            )
            _refuse_names(own, used - defined, set(idle), inherited - set(own))
            inherited |= set(own)


def _refuse_sizes(common: Layer, data: dict[str, Any], formulas: list[str]) -> None:
    for text in (text for text in formulas if re.search(r"passing\( *200 *\)", text)):
        raise fail(text, "sizes are in mm, so No. 200 is passing(0.075). For 200 mm, write passing(200.0).")
    for word, entry in data["parameters"].items():
        if word in common.data["parameters"] and word.startswith("smallest_") and entry.get("unit", "mm") != "mm":
            raise fail(entry["unit"], f"give '{word}' in mm.")


def _refuse_names(own: dict[str, Any], dangling: set[str], idle: set[str], others: set[str]) -> None:
    """An entry that removes what is still used, or that nothing uses and is spelt nearly as an inherited one."""
    for word, entry in own.items():
        if entry is None and word in dangling:
            raise fail(word, f"'{word}' is empty, which removes it, but the pack still uses it.")
        if word in idle and (near := get_close_matches(word[:80], others, 1, 0.8)):
            raise fail(word, f"nothing uses '{word}', so it changes nothing. Did you mean '{near[0]}'?")
