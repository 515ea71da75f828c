"""One row a sample."""

import itertools
import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from soilwhy.reading.evidence.candidates import by_header
from soilwhy.reading.evidence.forms import form_of
from soilwhy.reading.evidence.late_columns import with_late_values
from soilwhy.reading.evidence.numbers import stacks_of
from soilwhy.reading.evidence.samples import finished, has_results, lists_sizes, propose_samples
from soilwhy.reading.evidence.scales import size_unit
from soilwhy.reading.finding.page import Page
from soilwhy.reading.language import series
from soilwhy.reading.language.headers import Header
from soilwhy.reading.language.meanings import FORM_WORDS, Meaning, hints_of
from soilwhy.reading.language.sizes import AT, Size
from soilwhy.reading.layouts.base import Layout
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import TITLE, Column, Table
from soilwhy.reading.view import Field, View

_TITLED = re.compile(r"[ :]+(\S*\d\S*)")


def propose(view: View, reading: Reading) -> Table | None:
    table, view = Table("wide"), with_late_values(view, reading)
    if not _read_pairs(view, table, reading) and not reading.layout and lists_sizes(view, reading):
        return None
    candidates = propose_samples(view, table, reading)
    return finished(view, table, candidates, reading) if has_results(table) else None


def _read_pairs(view: View, table: Table, reading: Reading) -> bool:
    """Each row may state its own sizes: a column of one size, then what passes it, and so on at a regular step."""
    fields = view.fields
    headers = [by_header(field, reading.vocabulary)[0] for field in fields]

    if len(starts := _own_sizes(fields, headers)) < 3:
        return False
    step = min(max(starts[1] - starts[0], 2), 3)
    offset = next(
        (at for at in range(1, step) if "passing" in headers[starts[0] + at].words and starts[-1] + at < len(fields)), 1
    )
    sizes, values = (np.array([fields[at + more].numbers for at in starts]).T for more in (0, offset))
    unit = size_unit([Size(AT, float(fields[at].known[0])) for at in starts], hints_of(headers[starts[0]]), 0, reading)
    stacks, first = stacks_of(sizes, values), starts[0] + offset
    guess = form_of(stacks, hints_of(headers[first]), frozenset(), "", fields[first].header, reading)
    if unit.rival or not guess.borne_out:
        return False
    table.grading, table.size_unit, table.borne_out = guess.form, unit.name, True
    table.columns += [
        Column(fields[at + offset].header, guess.form, guess.unit, size_in=fields[at].header) for at in starts
    ]
    table.why.append("each row states its own sizes, beside their values")
    return True


def _own_sizes(fields: list[Field], headers: list[Header]) -> list[int]:
    """The positions of the columns that each hold one size, with its values after it."""

    def is_steady(at: int) -> bool:
        known = fields[at].known
        return len(known) > 0 and known[0] > 0 and 2 * len(set(known.tolist())) <= len(known) + 1

    sized = [
        at for at, each in enumerate(headers[:-1]) if each.words & {"size", "sieve"} and not each.words & FORM_WORDS
    ]
    starts = named = [at for at in sized if headers[at + 1].words & FORM_WORDS and is_steady(at)]
    for step in (2, 3) if len(named) == 1 else ():  # instruments name only the first
        own = list(itertools.takewhile(is_steady, range(named[0], len(fields) - step + 1, step)))
        starts = own if len(own) > len(starts) and series.in_order([fields[at].known[0] for at in own]) else starts
    return starts


def views(page: Page) -> Iterator[View]:
    """A title such as 'Boring B-1' gives the hole of the samples below it."""
    for view in page.upright:
        title, meaning = " ".join(view.titles[:1]), page.reading.vocabulary.meaning
        named = (_TITLED.fullmatch(title[at:]) for at in range(len(title[:30])) if _is_hole(meaning(title[:at])))
        found = next(filter(None, named), None)
        is_list = view.size > 1 or any(other.size > 1 for other in page.upright)
        if found and is_list and not view.more and not any(_is_hole(meaning(f.header)) for f in view.fields):
            view = replace(
                view, fields=[*view.fields, Field(TITLE, ("hole",), [found[1]] * view.size, [0] * view.size, 0)]
            )
        yield view


def _is_hole(meaning: Meaning | None) -> bool:
    return bool(meaning and meaning.sure and meaning.input == "hole")


LAYOUT = Layout("wide", views, propose)
