"""Where one sample's list of readings begins and ends. A plan counts no rows, so this is found in each file."""

from dataclasses import replace

import numpy as np

from soilwhy.arrays import Floats, Mask, Rows, first_known, known
from soilwhy.facts import cells
from soilwhy.facts.raw_batch import LABELS
from soilwhy.reading.containers.sheet import SURVEYED
from soilwhy.reading.extraction.extract import size_of
from soilwhy.reading.extraction.join import FINEST_SIEVE
from soilwhy.reading.language.sizes import BELOW, PAN
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import FORMS, Table
from soilwhy.reading.view import Field, View


def trim(view: View, table: Table, reading: Reading) -> View:
    """From its first reading to its last. What stands around that may be anything."""
    if table.has(*LABELS[:3]) or view.more or not view.size:
        return view
    fields = {column.input: view.named(column.header)[0] for column in table.columns}
    sizes, is_pan = _sizes(view, fields, table, reading)
    places = np.flatnonzero(known(sizes) | _are_trials(view, fields, table))
    if len(places) and places[0] and _is_misspelt(fields, places[0] - 1, reading):
        places = np.insert(places, 0, places[0] - 1)
    lines = np.asarray(next(iter(fields.values())).columns if view.turned else view.lines(list(fields.values())))
    places = _to_pan(places, sizes, is_pan)
    places = places if "test" in fields else _to_gap(places, sizes, lines)
    return _between(view, places[0], places[-1], lines) if len(places) else view


def _between(view: View, first: int, last: int, lines: Rows) -> View:
    if (first, last) == (0, view.size - 1):
        return view
    skipped = [each for each in view.skipped if lines[first] < each[0] <= lines[last] + 1]
    return replace(view.of(range(first, last + 1)), skipped=skipped)


def _sizes(view: View, fields: dict[str, Field], table: Table, reading: Reading) -> tuple[Floats, Mask]:
    """Each record's size, and whether that is the pan."""
    sizes, is_pan = np.full(view.size, np.nan), np.zeros(view.size, bool)
    for field in (fields[word] for word in ("size", "sieve") if word in fields):
        found = [size_of(text, table.size_unit, reading.vocabulary, view.sheet.decimal_comma) for text in field.cells]
        sizes = first_known(sizes, np.array([size.value if size else np.nan for size in found]))
        is_pan |= [bool(size and size.kind in (PAN, BELOW)) for size in found]
    return sizes, is_pan


def _are_trials(view: View, fields: dict[str, Field], table: Table) -> Mask:
    """Which records are trials, or readings of a hydrometer."""
    found, words = np.zeros(view.size, bool), {"minutes", "blows", "penetration", "wet"}
    for word in fields.keys() & (words | {"w"} if table.test or "test" in fields else words):
        kinds = [cells.read_cell(text, "%", view.sheet.decimal_comma)[1] for text in fields[word].cells]
        found |= np.isin(kinds, (cells.NUMBER, cells.NONPLASTIC))
    return found


def _to_pan(places: Rows, sizes: Floats, is_pan: Mask) -> Rows:
    """A pan ends the list, unless a sedimentation follows."""
    pans = np.flatnonzero(is_pan[places[2:]])
    ends = len(pans) == 1 and not (sizes[places[pans[0] + 3 :]] < FINEST_SIEVE).any()
    return places[: pans[0] + 3] if ends else places


def _to_gap(places: Rows, sizes: Floats, lines: Rows) -> Rows:
    """After a gap, the list must plainly go on."""
    steps = np.diff(lines[places])
    for at in np.flatnonzero(steps > steps.min(initial=1)).tolist():
        before, after = sizes[places[at]], sizes[places[at + 1]]
        goes_on = after < 1.4 * before if sizes[places[0]] >= before else after > before
        if not (goes_on and before > 0 and steps[at] < 8):
            return places[: at + 1]
    return places


def _is_misspelt(fields: dict[str, Field], record: int, reading: Reading) -> bool:
    """Soil retained beside an unknown word, just above the first sieve. To leave it out would change every share."""
    names = [fields[word].texts[record] for word in ("size", "sieve") if word in fields and record < SURVEYED]
    headers = [reading.vocabulary.header(name) for name in names if name and name[-1] != ":"]
    is_unknown = bool(headers) and not any(header.words or header.units for header in headers)
    amounts = [field.numbers[record] for word, field in fields.items() if word in FORMS and is_unknown]
    return is_unknown and not fields.keys() & {"passing"} and any(amount > 0 for amount in amounts)
