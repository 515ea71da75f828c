"""Finds the cells of a batch that hold raw readings: the sections of a lab sheet."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from soilwhy.arrays import Floats
from soilwhy.facts.cells import is_blank
from soilwhy.facts.raw_batch import RawBatch
from soilwhy.facts.stated_curves import stated_points
from soilwhy.facts.trials import REDUCERS

Sections: TypeAlias = dict[str, dict[int, Any]]
"""By input and row."""


def _objects(batch: RawBatch, word: str) -> Sequence[Any]:
    column: Any = batch.cells.get(word, ())
    is_plain = isinstance(column, np.ndarray) and column.dtype != object
    return () if is_plain else column


def trials_in(batch: RawBatch) -> Sections:
    """Those that stand in the place of a number."""
    return {
        word: {row: cell for row, cell in enumerate(_objects(batch, word)) if isinstance(cell, dict | list)}
        for word in REDUCERS
        if {dict, list} & set(map(type, _objects(batch, word)))
    }


def has_readings(batch: RawBatch, word: str, row: int) -> bool:
    """Of a sieving or a hydrometer test."""
    return len(column := _objects(batch, word)) > row and not is_blank(column[row])


def sorted_out(batch: RawBatch, trials: Sections, has_sieve_columns: bool) -> tuple[Floats, dict[int, dict[str, Any]]]:
    """The points of the curves that are simply stated; and by row, the sections that are to be reduced."""
    settled = {row: cell for row, cell in enumerate(_objects(batch, "hydrometer")) if not is_blank(cell)}
    sieved = dict(enumerate(_objects(batch, "sieve")))
    stated = stated_points(() if has_sieve_columns else sieved.items(), settled)
    for row in set(stated[0].astype(np.intp).tolist()):
        del sieved[row]
        settled.pop(row, None)
    found: dict[int, dict[str, Any]] = {}
    for word, own in ({"sieve": sieved, "hydrometer": settled} | trials).items():
        for row in (row for row, cell in own.items() if not is_blank(cell)):
            found.setdefault(row, {})[word] = own[row]
    return stated, found
