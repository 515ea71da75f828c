"""One column a sample, with sizes or names down the side."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

import numpy as np

from soilwhy.facts import cells
from soilwhy.reading.evidence.candidates import by_header
from soilwhy.reading.evidence.samples import bears_on_class, finished, propose_samples
from soilwhy.reading.language.meanings import FORM_WORDS, hints_of
from soilwhy.reading.layouts.base import Layout
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import Table
from soilwhy.reading.view import Field, View

_FORMS = ("passing", "cumulative", "retained", "%", "mass")


def propose(view: View, reading: Reading) -> Table | None:
    table = Table("transposed", only=_form_to_read(view, reading))
    if any(field.lines and field.lines[-1] in field.texts for field in _heads(view, reading)):
        return None  # the sizes come again, so not every column is a sample
    view = trim(view, table, reading)
    candidates = propose_samples(view, table, reading)
    sizes = len(table.columns) > 3 and bool(table.grading)
    named = (column := table.column("sample")) and not any(column.header.endswith(mark) for mark in ":=")
    if column and not reading.layout and any(_are_limits(field, reading) for field in view.named(column.header)):
        return None
    labels = any(each.field.header[-1:] in (":", "=") for each in candidates)
    # Labels with one value each are a form's, and so are several values that no names tell apart.
    if (
        not view.size
        or not bears_on_class(table)
        or not (reading.layout or sizes or (named and view.size > 1 and not labels))
    ):
        return None
    return finished(view, table, candidates, reading)


def _are_limits(names: Field, reading: Reading) -> bool:
    """LL and PL head the columns of an upright table, and are no samples."""
    meanings = map(reading.vocabulary.meaning, names.texts[:20])
    return len({each.input for each in meanings if each and each.sure} & {"ll", "pl", "pi"}) > 1


def _heads(view: View, reading: Reading) -> list[Field]:
    """The rows of words above the results."""
    found = []
    for field in view.fields:
        if field.values > field.words and by_header(field, reading.vocabulary)[1].size:
            break
        found += [field] * bool(field.words)
    return found


def _words(view: View, reading: Reading) -> list[frozenset[str]]:
    """Of each record: the words above it that say a grading's form."""
    heads, header = _heads(view, reading), reading.vocabulary.header
    return [
        frozenset().union(*(hints_of(header(field.texts[record])) for field in heads))
        & {*FORM_WORDS, "%", "size", "sieve"}
        for record in range(min(view.size, 5000))
    ]


def _form_to_read(view: View, reading: Reading) -> str:
    """Each sample may have several columns, such as its masses and its percent passing. One kind is enough."""
    kinds = Counter(_words(view, reading))
    if (
        len(kinds) < 2
        or not any(kind & set(_FORMS) for kind in kinds)
        or (len(kinds) == 2 and frozenset() in kinds and kinds[frozenset()] > view.size / 2)
    ):
        return ""
    best = min((kind for kind in kinds if kind & set(_FORMS)), key=lambda kind: [word not in kind for word in _FORMS])
    return " ".join(sorted(best))


def _without_statistics(view: View, reading: Reading) -> View:
    """'Required' may stand beside 'Obtained', and the one name above both over either."""
    heads, lexicon = _heads(view, reading), reading.vocabulary.lexicon
    labels = [field for field in heads if sum(map(bool, field.texts)) == 1 and field.header[-1:] == ":"]
    odd = {at: text for field in heads for at, text in enumerate(field.texts) if lexicon.is_a("statistic", text)}
    if not labels or not odd or len(odd) != view.size - 1:
        return view
    found = view.of([record for record in range(view.size) if record not in odd])
    for field in labels:
        found.named(field.header)[0].cells = list(filter(None, field.texts))
    return replace(found, skipped=[*view.skipped, *((heads[0].column_of(at), text) for at, text in odd.items())])


def _without_remarks(view: View) -> View:
    """A column of words alone, such as the test methods, is no sample."""
    kinds = np.array([field.kinds for field in view.fields if field.values])
    if not len(kinds):
        return view
    odd = ((kinds == cells.UNREADABLE).sum(axis=0) > 2) & np.isin(kinds, (cells.UNREADABLE, cells.UNTESTED)).all(axis=0)
    if not odd.any():
        return view
    first = view.fields[0]
    skipped = [(first.column_of(at), first.texts[at]) for at in np.flatnonzero(odd).tolist()]
    return replace(view.of(np.flatnonzero(~odd).tolist()), skipped=[*view.skipped, *skipped])


def trim(view: View, table: Table, reading: Reading) -> View:
    view = _without_remarks(_without_statistics(view, reading))
    if not table.only:
        return view
    kept = [record for record, words in enumerate(_words(view, reading)) if words == set(table.only.split())]
    found, heads = view.of(kept), _heads(view, reading)
    for field, own in zip(view.fields, found.fields, strict=True):
        if field in heads or not by_header(field, reading.vocabulary)[1].size:
            # A name or a limit may stand once, in the first of a sample's columns.
            spans = (range(record, before, -1) for before, record in pairwise([-1, *kept]))
            filled = field.of([next((at for at in span if field.texts[at]), span[0]) for span in spans])
            own.cells, own.columns = filled.cells, filled.columns
    return found


LAYOUT = Layout("transposed", lambda page: page.turned, propose, trim=trim)
