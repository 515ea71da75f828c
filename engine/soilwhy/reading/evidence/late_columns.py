"""A column that is empty at the top of a long table has no numbers to be judged by, so its first are fetched."""

from dataclasses import replace

import numpy as np

from soilwhy.arrays import Mask
from soilwhy.facts.cells import is_blank
from soilwhy.facts.raw_batch import LABELS
from soilwhy.reading.containers import columns
from soilwhy.reading.containers.sheet import SURVEYED
from soilwhy.reading.evidence.candidates import candidates_of
from soilwhy.reading.options import Reading
from soilwhy.reading.view import Field, View

FETCHED = 100
"""Rows, for each such column."""


def _is_tested(field: Field) -> Mask:
    codes, texts = columns.encoded(field.cells)
    found: Mask = ~np.array(list(map(is_blank, texts)), bool)[codes]
    return found


def with_late_values(view: View, reading: Reading) -> View:
    """The rows to weigh, of a view whose records are samples. They serve as evidence only."""
    if view.size <= SURVEYED and not view.more:
        return view
    known = {
        each.field for each in candidates_of(view, reading) if each.input not in ("", *LABELS) or each.header.short
    }
    empty, late = [at for at, field in enumerate(view.fields) if field in known and field.is_blank], list[View]()
    for chunk in view.chunks() if empty else ():
        firsts = {at: np.flatnonzero(_is_tested(chunk.fields[at]))[:FETCHED].tolist() for at in empty}
        late.append(chunk.of(sorted(set().union(*firsts.values()))))
        if not (empty := [at for at in empty if not firsts[at]]):
            break
    if not any(part.size for part in late):
        return view
    parts = zip(*(part.fields for part in (*late, view)), strict=True)
    fields = [replace(own[-1], cells=[text for field in own for text in field.texts][:SURVEYED]) for own in parts]
    return replace(view, fields=fields, size=len(fields[0].cells), more=None)
