"""A column with no numbers at the top of a long table cannot be judged by them, so its first are fetched."""

from dataclasses import replace

import numpy as np

from soilwhy.facts import cells
from soilwhy.facts.raw_batch import FRACTIONS
from soilwhy.reading.containers import columns
from soilwhy.reading.containers.sheet import SURVEYED
from soilwhy.reading.evidence.candidates import candidates_of
from soilwhy.reading.language.meanings import GRADING
from soilwhy.reading.options import Reading
from soilwhy.reading.view import View

FETCHED = 100
"""Rows, for each such column."""
_NO_VALUE = (cells.UNTESTED, cells.UNREADABLE)


def unproven(view: View, reading: Reading) -> list[int]:
    """The positions of the fields that may hold results, and show no number. Remarks need a plain header above."""
    numbers = {
        GRADING,
        *FRACTIONS,
        *(word for word, each in reading.vocabulary.inputs.items() if each.type == "number"),
    }
    known = {
        each.field
        for each in candidates_of(view, reading)
        if (each.input in numbers or each.header.short) and (each.sure or each.field.is_blank)
    }
    return [at for at, field in enumerate(view.fields) if field in known and not field.values]


def first_values(column: columns.Column) -> list[int]:
    codes, texts = columns.encoded(column)
    is_value = np.array([cells.read_cell(text, "%")[1] not in _NO_VALUE for text in texts], bool)
    found: list[int] = np.flatnonzero(is_value[codes])[:FETCHED].tolist()
    return found


def with_late_values(view: View, reading: Reading) -> View:
    """The rows to weigh, of a view whose records are samples. They serve as evidence only."""
    if view.size <= SURVEYED and not view.more:
        return view
    empty, late = unproven(view, reading), list[View]()
    for chunk in view.chunks() if empty else ():
        firsts = {at: first_values(chunk.fields[at].cells) for at in empty}
        late.append(chunk.of(sorted(set().union(*firsts.values()))))
        if not (empty := [at for at in empty if not firsts[at]]):
            break
    if not any(part.size for part in late):
        return view
    parts = zip(*(part.fields for part in (*late, view)), strict=True)
    fields = [replace(own[-1], cells=[text for field in own for text in field.texts][:SURVEYED]) for own in parts]
    return replace(view, fields=fields, size=len(fields[0].cells), more=None)
