"""One row a result: sample, parameter, value and unit."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, groupby

from soilwhy.errors import ReadError
from soilwhy.facts.checked_batch import LIMITS
from soilwhy.facts.notes import WARNING
from soilwhy.facts.raw_batch import FRACTIONS, LABELS, reader_note
from soilwhy.reading.containers import columns
from soilwhy.reading.evidence.candidates import by_header
from soilwhy.reading.evidence.groups import telling_apart
from soilwhy.reading.evidence.samples import bears_on_class, finished, propose_samples
from soilwhy.reading.file_limits import MAX_COLUMNS, MAX_JOINED
from soilwhy.reading.finding.page import Page
from soilwhy.reading.language.meanings import FORM_WORDS, GRADING
from soilwhy.reading.language.sizes import AT
from soilwhy.reading.layouts.base import Layout
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import Table
from soilwhy.reading.view import Field, View
from soilwhy.text import alike


def views(page: Page) -> Iterator[View]:
    for view in page.upright:
        roles = _roles(view, page)
        if roles.keys() >= {"parameter", "value"}:
            yield _pivoted(view, roles, _labels(view, roles, page.reading))


def _roles(view: View, page: Page) -> dict[str, Field]:
    """The parameter's column is told by its cells, which are the headers of other layouts."""
    reading, roles = page.reading, dict[str, Field]()
    for field in view.fields:
        header, meaning = by_header(field, reading.vocabulary)
        word = reading.named.get(alike(field.header)) or (meaning.input if meaning.sure else "")
        word = (
            "value"
            if "value" in header.words and not header.words & {*FORM_WORDS, "size", "unit"} and not word
            else word
        )
        if word in (*LABELS[:3], "unit") or (word == "value" and field.values):
            roles.setdefault(word, field)
    own = [by_header(field, reading.vocabulary)[1].input for field in view.fields if field.values]
    if "value" not in roles or len({*own} & {*FRACTIONS, *LIMITS}) > 1:  # Clay may be a class in a wide table
        return roles

    def is_test(text: str) -> bool:
        meaning = reading.vocabulary.meaning(text)
        if not meaning or meaning.input != GRADING:
            return bool(meaning) or alike(text) in reading.named
        is_class = meaning.size and meaning.size.unit and meaning.size.kind != AT and "share" in meaning.hints
        return bool(is_class or meaning.hints & {"passing", "retained"}) or alike(text) in reading.named

    def named(field: Field) -> int:
        return sum(is_test(t) for t in list(dict.fromkeys(field.texts))[:300] if t and page.anchors.is_result(t))

    counts = {
        field: named(field) for field in view.fields if field.words > field.values and field not in roles.values()
    }
    if counts and max(counts.values()):
        roles["parameter"] = max(counts, key=counts.__getitem__)
    return roles


def _labels(view: View, roles: dict[str, Field], reading: Reading) -> list[Field]:
    """With any further column that it takes to tell the samples apart, such as a year."""
    labels = [(word, roles[word]) for word in LABELS[:3] if word in roles]
    others = [field for field in view.fields if field not in roles.values()]
    return [field for _, field in labels] + telling_apart(labels, others, roles["parameter"].texts)


class _Pivot:
    """One record a sample. A parameter that comes again for a sample begins a repeat of it."""

    def __init__(self, view: View, roles: dict[str, Field], labels: list[Field]) -> None:
        self.view, self.roles, self.labels = view, roles, labels
        self.records: dict[tuple[object, ...], int] = {}
        self.names: list[tuple[tuple[str, ...], int]] = []  # of each record, with its first line
        self.cells: dict[tuple[str, str], dict[int, tuple[str, int]]] = {}  # by parameter and unit, then by record
        self.notes: dict[int, list[dict[str, object]]] = {}
        self.name = ("",) * len(labels)

    def take(self, chunk: View) -> None:
        def column(field: Field) -> list[str]:
            return columns.texts(chunk.fields[self.view.fields.index(field)].cells)

        texts, parts = {word: column(field) for word, field in self.roles.items()}, list(map(column, self.labels))
        for row, line in enumerate(chunk.lines(chunk.fields[:1])):
            own = tuple(" ".join(part[row].split()) for part in parts)
            self.name = own if any(own) else self.name
            key = (texts["parameter"][row], texts["unit"][row] if "unit" in texts else "")
            if key[0] and (key in self.cells or len(self.cells) < MAX_COLUMNS):
                record = self._put(self.cells.setdefault(key, {}), texts["value"][row], line)
                if row in chunk.notes:
                    self.notes.setdefault(record, []).extend(chunk.notes[row])

    def _put(self, cells: dict[int, tuple[str, int]], value: str, line: int) -> int:
        repeat = 0
        while (record := self.records.setdefault((self.name, repeat), len(self.records))) in cells:
            repeat += 1
        if record == len(self.names):
            self.names.append((self.name, line))
            self._warn_of_repeat(repeat, line)
        cells[record] = value, line
        return record

    def _warn_of_repeat(self, repeat: int, line: int) -> None:
        """On the new record, and on the first that has its name."""
        told = "A result is given again for this sample. The repeats are kept apart, each as a record of its own."
        for own in (0, repeat)[repeat > 1 :] if repeat and any(self.name) else ():
            note = reader_note(WARNING, "repeated-test", told, line)
            self.notes.setdefault(self.records[self.name, own], []).append(note)

    def fields(self, parameter: str) -> Iterator[Field]:
        """One for each unit. A result with none, such as NP, goes with the first."""
        units = [unit for own, unit in self.cells if own == parameter]
        stated = [unit for unit in units if unit.strip("-")] or [""]
        for unit in stated:
            merged = [own for own in units if own == unit or (unit == stated[0] and own not in stated)]
            cells = {record: cell for own in merged for record, cell in self.cells[parameter, own].items()}
            texts, rows = zip(*(cells.get(record, ("", 0)) for record in range(len(self.names))), strict=True)
            header = f"{parameter} ({unit})" if len(stated) > 1 else parameter
            lines = (parameter, f"({unit})") if unit else (parameter,)
            yield replace(self.roles["value"], header=header, lines=lines, cells=list(texts), rows=rows, group="")


def _pivoted(view: View, roles: dict[str, Field], labels: list[Field]) -> View:
    blocks = view.sheet.rest(view.sheet.width) if view.more and view.sheet.rest else ()
    if any(count > MAX_JOINED for count in accumulate((len(block.lines) for block in blocks), initial=view.size)):
        raise ReadError(f"a table of results may hold {MAX_JOINED:,} at most. Split the file.")
    pivot = _Pivot(view, roles, labels)
    for chunk in view.chunks():
        pivot.take(chunk)
    lines = [line for _, line in pivot.names]
    fields = [replace(each, cells=[name[at] for name, _ in pivot.names], rows=lines) for at, each in enumerate(labels)]
    fields += [field for parameter in dict.fromkeys(key[0] for key in pivot.cells) for field in pivot.fields(parameter)]
    covers = _around(view, roles["value"])
    return replace(view, fields=fields, size=len(lines), notes=pivot.notes, more=None, covers=covers)


def _around(view: View, own: Field) -> list[Field]:
    """The fields that no empty column parts from one of them. Those beyond may be another table's."""
    runs = (list(run) for _, run in groupby(view.fields, lambda field: bool(field.lines) or any(field.texts)))
    return next(run for run in runs if own in run)


def propose(view: View, reading: Reading) -> Table | None:
    table = Table("results")
    candidates = propose_samples(view, table, reading)
    return finished(view, table, candidates, reading) if bears_on_class(table) else None


LAYOUT = Layout("results", views, propose)
