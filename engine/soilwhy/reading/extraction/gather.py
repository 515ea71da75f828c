"""Follows the plan of a table of readings, and gathers each sample's rows into a lab sheet."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial
from itertools import compress, takewhile
from typing import NamedTuple

import numpy as np

from soilwhy.arrays import Mask, Rows, as_array
from soilwhy.errors import ReadError
from soilwhy.facts import cells
from soilwhy.facts.raw_batch import LABELS, READER_NOTES, RawBatch
from soilwhy.facts.raw_readings import TINS
from soilwhy.reading.extraction.bench_rows import Row, Sample, add_reading, add_trial
from soilwhy.reading.extraction.entries import Entry, batch_of, converted
from soilwhy.reading.extraction.extract import Bound, add_warnings, bind, size_of, unread_in
from soilwhy.reading.extraction.runs import Coded, Name, changes, parts, runs, spans
from soilwhy.reading.extraction.stacks import Points, Sieve, add_grading, finish
from soilwhy.reading.file_limits import MAX_APART, MAX_GATHERED
from soilwhy.reading.language.meanings import READING_UNITS
from soilwhy.reading.language.names import Vocabulary
from soilwhy.reading.language.sizes import PAN
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import FORMS, Table
from soilwhy.reading.view import Field, View
from soilwhy.text import quoted, tidy
from soilwhy.yamltext import on_line

_OF_POINTS = {*FORMS, "size", "sieve", "sieve_mass"}
_OF_TRIALS = {"reading", "test", "blows", "penetration", "w", *TINS}
_OF_READINGS = {*READING_UNITS, "temperature"}


def samples(view: View, table: Table, reading: Reading) -> Iterator[RawBatch]:
    """A sample is handed on once its last row is read. Its rows may stand anywhere, so the names are read first."""
    gathering, unread = _Gathering(table, reading, view.sheet.decimal_comma), unread_in(view, table, reading.vocabulary)
    extents = _extents(view, table)
    done, ready = 0, list[Entry]()
    for part in parts(view):
        gathering.take(part)
        done += part.size
        ready += gathering.finished(extents, done)
        while len(ready) >= reading.readings_chunk:
            yield _batch(ready[: reading.readings_chunk], table, unread)
            del ready[: reading.readings_chunk]
    if ready:
        yield _batch(ready, table, unread)


def _batch(entries: list[Entry], table: Table, unread: dict[str, list[str]]) -> RawBatch:
    batch = replace(batch_of(entries), unread=unread)
    add_warnings(batch, table)
    return batch


def _extents(view: View, table: Table) -> dict[Name, range]:
    """For each name, the rows from its first to its last."""
    words = [column for column in table.columns if column.input in LABELS[:3]]
    above, found, done = [""] * len(words), dict[Name, range](), 0
    for part in parts(view):
        starts, names = runs([(column.input, part.named(column.header)[0]) for column in words], part.size, above)
        edges = (done + np.append(starts, part.size)).tolist()
        for name, start, stop in zip(names, edges, edges[1:], strict=False):
            rows = found[name] = range(found[name].start if name in found else start, stop)
            if len(rows) > MAX_APART:
                raise ReadError(f"the rows of {quoted(' '.join(name))} lie over {MAX_APART:,} apart. Sort by sample.")
        if len(found) > MAX_GATHERED:
            raise ReadError(f"a table of readings may hold {MAX_GATHERED:,} samples at most. Split the file.")
        done += part.size
    return found


class _Part(NamedTuple):
    """Some thousand rows of the table."""

    view: View
    fields: dict[str, Field]
    given: dict[str, Coded]  # in soilwhy's units, and without the labels
    lines: Rows
    starts: Rows  # of the runs
    owners: list[Sample]  # likewise

    def owners_of(self, rows: Rows) -> list[Sample]:
        return list(map(self.owners.__getitem__, (np.searchsorted(self.starts, rows, "right") - 1).tolist()))


class _Gathering:
    """Sieves are gathered a run at a time, results a column at a time, and other readings a row at a time."""

    def __init__(self, table: Table, reading: Reading, decimal_comma: bool) -> None:
        self.table, self.reading, self.vocabulary, self.comma = table, reading, reading.vocabulary, decimal_comma
        self.samples: dict[Name, Sample] = {}
        self.above = [""] * sum(column.input in LABELS[:3] for column in table.columns)
        self.has_trials = bool(table.test) or table.has("blows", "penetration", "test")
        header = next((column.header for column in table.columns if column.input in ("size", "sieve")), "")
        sieve = partial(_sieve, table.size_unit, header, self.vocabulary, decimal_comma)
        self.sieve = lru_cache(cells.REMEMBERED)(sieve)
        self.value = lru_cache(cells.REMEMBERED)(partial(_value, self.vocabulary, decimal_comma))

    def take(self, view: View) -> None:
        bound = bind(view, self.table, self.vocabulary)
        labels, fields = [each for each in bound if each.word in LABELS[:3]], {each.word: each.field for each in bound}
        starts, names = runs([(each.word, each.field) for each in labels], view.size, self.above)
        lines = as_array(view.lines([each.field for each in bound]))
        given = {
            each.word: Coded.of(each.field).mapped(partial(self.value, each.word, each.factor))
            for each in bound
            if each not in labels
        }
        owners = self._owners(names, labels, view, starts, lines[starts].tolist())
        part = _Part(view, fields, given, lines, starts, owners)
        rest, sieving = [word for word in given if word not in _OF_POINTS], self._add_points(part)
        by_row = _OF_READINGS | ({"ll", "pl", "ll_oven", "w"} if self.has_trials else set())
        self._add_rows(part, {word: given[word] for word in rest if word in by_row}, *sieving)
        for word in (word for word in rest if word not in by_row):
            _add_results(part, word)

    def _owners(
        self, names: list[Name], labels: list[Bound], view: View, starts: Rows, lines: list[int]
    ) -> list[Sample]:
        """Each run's sample, which is new unless an earlier run has the name."""
        fresh, test = [], self.table.test or "ll"
        for run, name in enumerate(names):
            if name not in self.samples:
                self.samples[name] = Sample(lines[run], {}, {}, {}, test, {})
                fresh.append(run)
        owners = list(map(self.samples.__getitem__, names))
        for at, each in enumerate(labels):
            for run, origin in zip(fresh, each.field.origins(view.sheet, starts[fresh]), strict=True):
                sample, word, text = owners[run], each.word, names[run][at]
                text = f"{sample.data[word]} {text}".strip() if word in sample.data else text
                value = converted(text, word, "m", each.factor, self.comma, lines[run]) if word == "depth" else text
                if value:
                    sample.data[word] = value
                    sample.origins.setdefault(word, origin)
        return owners

    def _add_points(self, part: _Part) -> tuple[Mask, Mask]:
        """Gives the rows that belong to a sieving, and those that name a sieve."""
        view, given = part.view, part.given
        nowhere, names = np.zeros(view.size, bool), [word for word in ("size", "sieve") if word in given]
        if not names:
            return nowhere, nowhere
        first, last = given[names[0]], given[names[-1]]
        sieves = first.paired(last, self.sieve) if names[1:] else first.mapped(self.sieve)
        is_sieve, is_named = ~given["reading"].given if "reading" in given else ~nowhere, first.given | last.given
        for form in filter(given.__contains__, FORMS):
            column, source = given[form], part.fields[form]
            if form == "retained_mass" and "sieve_mass" in given:
                column = column.paired(given["sieve_mass"], _less)
            rows = np.flatnonzero(is_sieve & (is_named | column.given))
            stack, values, lines = sieves.at(rows), column.at(rows), part.lines[rows].tolist()
            for run, start, stop in zip(*(each.tolist() for each in spans(rows, part.starts)), strict=True):
                points = Points(stack[start:stop], values[start:stop], lines[start:stop])
                if (earlier := part.owners[run].points.setdefault(form, points)) is not points:
                    earlier.extend(points)
            own, starts, stops = spans(rows := np.flatnonzero(is_sieve & column.given), part.starts)
            origins = source.origins(view.sheet, rows[starts], rows[stops - 1])
            for run, origin in zip(own.tolist(), origins, strict=True):
                part.owners[run].stands(form, origin, True)
        return is_sieve, is_named

    def _add_rows(self, part: _Part, rest: dict[str, Coded], is_sieve: Mask, is_named: Mask) -> None:
        """Only rows that say something new are looked at."""
        view = part.view
        kept = [each for each in view.fields if self.reading.keep and each.lines and each not in part.fields.values()]
        others = {each.header: Coded.of(each) for each in kept}
        if not (rest or others or view.notes):
            return
        is_new = changes([is_sieve, is_named, *(each.codes for each in (*rest.values(), *others.values()))], view.size)
        is_new[part.starts] = is_new[list(view.notes)] = True
        for word in rest.keys() & (_OF_TRIALS if self.has_trials else {"reading"}):
            is_new |= rest[word].given
        records, has_readings = np.flatnonzero(is_new), "reading" in rest
        origins = {word: part.fields[word].origins(view.sheet, records) for word in rest}
        fields = {word: part.fields[word] for word in rest}
        own = [(word, rest[word].at(records), each.rows_of(records), each.header) for word, each in fields.items()]
        texts = {header: column.at(records) for header, column in others.items()}
        weighs, settles = is_sieve & (is_named | (not has_readings)), ~(is_sieve & is_named) & has_readings
        rows = (each.tolist() for each in (records, part.lines[records], weighs[records], settles[records]))
        owners = part.owners_of(records)
        for at, (sample, record, line, is_weighed, is_settled) in enumerate(zip(owners, *rows, strict=True)):
            row = {word: on_line(values[at], places[at], header) for word, values, places, header in own if values[at]}
            if record in view.notes:
                sample.data[READER_NOTES] = [*sample.data.get(READER_NOTES, ()), *view.notes[record]]
            for word in ("dry_mass", "washed") if is_weighed else ():
                if word in row:
                    sample.once(sample.data.setdefault("sieve", {}), word, row.pop(word))
            for word, source in self._add(sample, row, line, is_settled).items():
                sample.stands(word, origins[source][at])
            for header, column in texts.items():
                sample.others[header] = sample.others.get(header) or column[at]

    def _add(self, sample: Sample, row: Row, line: int, is_hydrometer: bool) -> dict[str, str]:
        """Gives the inputs that the row adds to, each with the column that gave it."""
        touched = add_reading(sample, row, line) if is_hydrometer else {}
        if self.has_trials:
            touched |= add_trial(sample, row, line, self.table, self.vocabulary)
        for word, value in row.items():
            if word not in _OF_READINGS:
                sample.once(sample.data, word, value)
                if word not in sample.origins:
                    touched[word] = word
        return touched

    def finished(self, extents: dict[Name, range], done: int) -> list[Entry]:
        """The samples whose rows have all been read, in their order."""
        names = list(takewhile(lambda name: extents[name].stop <= done, self.samples))
        found = [_with_grading(self.samples.pop(name)) for name in names]
        return [finish(each, self.table.washed) for each in found] if self.table.has("sample") else found


def _add_results(part: _Part, word: str) -> None:
    """A column whose value, such as an LL, stands on one or all of a sample's rows."""
    column, is_new = part.given[word], changes([part.given[word].codes], part.view.size)
    is_new[part.starts] = True
    rows = np.flatnonzero(is_new & column.given)
    origins = part.fields[word].origins(part.view.sheet, rows)
    for sample, value, origin in zip(part.owners_of(rows), column.at(rows), origins, strict=True):
        if word in sample.data:
            sample.once(sample.data, word, on_line(value, origin.row or 0))
        else:
            sample.data[word], sample.origins[word] = value, origin


def _sieve(unit: str, header: str, vocabulary: Vocabulary, decimal_comma: bool, *names: str | None) -> Sieve:
    """Of a size and a sieve's name, the one that says pan, or else the first that is a size."""
    found = [Sieve(size_of(name, unit, vocabulary, decimal_comma), name, header) for name in names if name]
    return min(found, key=lambda each: (not each.size or each.size.kind != PAN, not each.size), default=Sieve(None, ""))


def _value(vocabulary: Vocabulary, decimal_comma: bool, word: str, factor: float, text: str) -> str | None:
    """A cell in soilwhy's unit. An empty one stays "", and any other that holds nothing is None."""
    if not text or (word in ("ll", "pl", "pi", "w") and vocabulary.lexicon.is_a("nonplastic", text)):
        return text and "NP"
    if word in ("size", "sieve", "test", "type", "split_on"):
        return None if cells.is_blank(text) else text
    value = converted(text, word, vocabulary.unit(word), factor, decimal_comma, 0)
    return value and str(value)


def _with_grading(sample: Sample) -> Entry:
    used = _fullest(sample.points) if len(sample.points) > 1 else None
    for form, points in sample.points.items():
        origin = sample.origins.pop(form, None)
        if used in (None, form):
            add_grading(sample, form, points, [origin.column if origin else ""] * len(points.values))
            if origin:
                sample.origins["sieve"] = origin
    sample.points.clear()
    return sample


def _fullest(forms: dict[str, Points]) -> str:
    """Of a sieving's several forms, and among equals the first."""
    counts = {form: _count(forms[form]) for form in FORMS if form in forms}
    best = max(counts, key=lambda form: counts[form] - 2.5 * (form != "passing"))
    return best if counts[best] else max(counts, key=counts.__getitem__)


def _count(points: Points) -> int:
    filled = compress(points.sieves, points.values)
    return sum(not (sieve.size and sieve.size.kind == PAN) for sieve in filled)


def _less(full: str | None, empty: str | None) -> str | None:
    """If either is no number, the difference says so, and is a bad cell."""
    (mass, kind), (own, other) = cells.read_cell(full), cells.read_cell(empty)
    is_known = kind == other == cells.NUMBER and abs(mass) + abs(own) < 1e15
    return full and (str(tidy(mass - own)) if is_known else f"{full} less {empty or 'an empty cell'}")
