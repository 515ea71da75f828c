"""Follows a table's plan through a view whose records are samples. It works on whole columns, and guesses nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from soilwhy.facts import cells, checks
from soilwhy.facts.checked_batch import LIMITS
from soilwhy.facts.notes import WARNING
from soilwhy.facts.raw_batch import FRACTIONS, LABELS, READER_NOTES, Origin, RawBatch, reader_note
from soilwhy.lab.openings import opening
from soilwhy.packs.model import Input
from soilwhy.reading.containers import columns
from soilwhy.reading.containers.sheet import Sheet, letters
from soilwhy.reading.evidence.candidates import by_header
from soilwhy.reading.extraction.entries import batch_of, converted, entries_of
from soilwhy.reading.extraction.stacks import Points, Sieve, add_grading, finish
from soilwhy.reading.language.meanings import GRADING, NONPLASTIC, READING_UNITS
from soilwhy.reading.language.names import NESTED, Vocabulary
from soilwhy.reading.language.sizes import AT, Size
from soilwhy.reading.language.units import unit_factor
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import FORMS, Column, Table
from soilwhy.reading.settings import wrong
from soilwhy.reading.view import Field, View
from soilwhy.text import quoted, suggest


class Bound(NamedTuple):
    """A column of the plan, with its field."""

    column: Column
    field: Field
    word: str
    factor: float
    size: Size | None = None


class _Origins:
    """Each is made when it is asked for."""

    def __init__(self, field: Field, sheet: Sheet, header: str) -> None:
        self.field, self.sheet = replace(field, header=header), sheet

    def __getitem__(self, record: int) -> Origin:
        return self.field.origin(self.sheet, record)

    def __iter__(self) -> Iterator[Origin]:
        return iter(self.field.origins(self.sheet, np.arange(len(self.field.cells))))


def bind(view: View, table: Table, vocabulary: Vocabulary) -> list[Bound]:
    """The plan's columns with their fields, sizes and unit factors. A wrong one is an error at its line."""
    found = []
    for column in table.columns:
        word, size = column.input, None
        if word not in (*vocabulary.units, *READING_UNITS, *FORMS, "size", NONPLASTIC):
            meaning = vocabulary.meaning(word)
            size = (
                meaning.size.in_mm("")
                if meaning
                and meaning.input == GRADING
                and meaning.size
                and (meaning.size.unit or not meaning.size.value)
                else None
            )
            if size is None:
                hint = suggest(word, vocabulary.units) or " Write a sieve as 'No. 4' or '4 mm'."
                raise wrong(word, f"there is no input {quoted(word)} in the standards in use.{hint}")
        own = "g" if (size or column.size_in) and "mass" in table.grading else vocabulary.unit(word)
        if (factor := unit_factor(column.unit, own)) is None:
            raise wrong(column.unit, f"{quoted(column.unit)} cannot be turned into {own or 'a plain number'}.")
        found.append(Bound(column, view.named(column.header)[0], str(word), factor, size))
    return found


def size_of(text: str, unit: str, vocabulary: Vocabulary, decimal_comma: bool) -> Size | None:
    """A size that stands in a cell, in mm."""
    value, kind = cells.read_cell(text, "", decimal_comma)
    if kind == cells.NUMBER:
        return Size(AT, value).in_mm(unit or "mm") if abs(value) < 1e9 else None
    header = vocabulary.header(text)
    size = header.size if len(header.unknown) < 2 or (header.size and header.size.unit) else None
    return size and size.in_mm(header.unit(("mm", "µm", "in")) or unit or "mm")


def samples(view: View, table: Table, reading: Reading) -> Iterator[RawBatch]:
    unread = unread_in(view, table, reading.vocabulary)
    chunk = reading.readings_chunk if _stacked(bind(view, table, reading.vocabulary), table) else reading.chunk
    for whole in view.chunks():
        for start in range(0, whole.size, chunk):
            part = whole if whole.size <= chunk else whole.of(range(start, min(start + chunk, whole.size)))
            batch = one_batch(part, table, reading)
            batch.unread = unread
            yield batch


def _stacked(bound: list[Bound], table: Table) -> list[Bound]:
    """The columns that make up a sieving, which is kept whole for the trace. Percent passing a sieve is an input."""
    is_passing = table.grading in ("", "passing")
    return [b for b in bound if b.column.size_in or (b.size and not (is_passing and opening(b.word)))]


def one_batch(view: View, table: Table, reading: Reading) -> RawBatch:
    bound, comma = bind(view, table, reading.vocabulary), view.sheet.decimal_comma
    stacked = _stacked(bound, table)
    batch = RawBatch(view.size, {}, rows=view.lines([each.field for each in bound]), decimal_comma=comma)
    for word in dict.fromkeys(each.word for each in bound if each not in stacked):
        _add_input(batch, [each for each in bound if each.word == word], view, table, reading)
    if NONPLASTIC in batch.cells:
        _mark_nonplastic(batch)
    if view.turned and "sample" not in batch.cells:
        batch.cells["sample"] = [f"column {letters(int(place))}" for place in np.asarray(bound[0].field.columns)]
    if reading.keep:
        batch.others = _others(view, [each.field for each in bound if each not in stacked])
    if view.notes:
        batch.cells[READER_NOTES] = list(map(view.notes.get, range(view.size)))
    if stacked:
        batch = _with_stacks(batch, view, table, stacked, reading.vocabulary)
    add_warnings(batch, table)
    return batch


def _add_input(batch: RawBatch, own: list[Bound], view: View, table: Table, reading: Reading) -> None:
    """From its column, or from its several."""
    first, word = own[0], own[0].word
    if len(own) > 1 and not all(each.column.part for each in own) and table.layout != "form":
        raise wrong(own[1].column.input, f"{word} is given to two columns. Keep one, or mark both with part: true.")
    batch.headers[word] = " + ".join(each.field.header for each in own)
    batch.origins[word] = _Origins(first.field, view.sheet, batch.headers[word])
    batch.cells[word] = _cells(first, reading) if len(own) == 1 else _joined(own, reading)
    batch.factors |= {word: first.factor} if first.factor != 1 and len(own) == 1 else {}


def _others(view: View, used: list[Field]) -> dict[str, Any]:
    fields = [field for field in view.fields if field.lines and field not in used]
    return {field.header: _kept(field, view.sheet.numeric) for field in fields}


def _kept(field: Field, numeric: set[int] | None) -> Any:
    if isinstance(field.cells, np.ndarray):
        return field.cells.tolist()
    texts = columns.texts(field.cells)
    if numeric is None:
        return texts
    is_number = isinstance(field.columns, int) and field.columns in numeric
    return [
        (int if text.lstrip("-").isdigit() else float)(text) if is_number and text else text or None for text in texts
    ]


def _cells(each: Bound, reading: Reading) -> Any:
    column, vocabulary = each.field.cells, reading.vocabulary
    if each.word in NESTED or not isinstance(column, list):
        as_text = each.word in LABELS or (reading.keep and each.word not in NESTED)
        column = (
            columns.texts(column)
            if columns.is_arrow(column) and as_text
            else columns.values(column, each.field.decimal_comma)
        )
    if each.word in (*LIMITS, "ll_oven") and isinstance(column, list):
        texts = {cell for cell in column if isinstance(cell, str)}
        foreign = {text for text in texts if text[:1].isalpha() and vocabulary.lexicon.is_a("nonplastic", text)}
        return ["NP" if isinstance(cell, str) and cell in foreign else cell for cell in column] if foreign else column
    return column


def _mark_nonplastic(batch: RawBatch) -> None:
    """A column of yes and no becomes NP, for whichever limit has no value."""
    marked = cells.read_column(batch.cells.pop(NONPLASTIC), Input("", "flag")).number == 1
    word = "pl" if "pl" in batch.cells else "pi"
    given = batch.cells.get(word, [None] * batch.size)
    batch.cells[word] = [
        "NP" if yes and cells.is_blank(cell) else cell for yes, cell in zip(marked, given, strict=True)
    ]
    for part in (batch.headers, batch.origins):
        part.setdefault(word, part.pop(NONPLASTIC))


def _joined(parts: Sequence[Bound], reading: Reading) -> list[Any]:
    """A name's parts in a row, or a fraction's added up. If one of those is missing, so is the fraction."""
    rows = zip(*(columns.texts(each.field.cells) for each in parts), strict=True)
    if parts[0].word in LABELS:
        return [" ".join(filter(None, row)) for row in rows]
    return [(_added if parts[0].column.part else _whichever)(parts, row) for row in rows]


def _added(parts: Sequence[Bound], row: Sequence[str]) -> float | str:
    read = [cells.read_cell(text, "%", parts[0].field.decimal_comma) for text in row]
    if bad := next((text for text, (_, kind) in zip(row, read, strict=True) if kind > cells.UNTESTED), None):
        return f"{bad} (a part)"
    return sum(value * each.factor for (value, _), each in zip(read, parts, strict=True))


def _whichever(labels: Sequence[Bound], row: Sequence[str]) -> Any:
    """A form may have several labels for one input, of which each sample fills in one."""
    each, text = next(((each, text) for each, text in zip(labels, row, strict=True) if text), (labels[0], ""))
    return converted(text, each.word, "", each.factor, each.field.decimal_comma, 0)


def _with_stacks(batch: RawBatch, view: View, table: Table, stacked: list[Bound], vocabulary: Vocabulary) -> RawBatch:
    entries, comma = list(entries_of(batch, vocabulary)), view.sheet.decimal_comma
    points, headers = [Points([], [], []) for _ in entries], []
    for name in dict.fromkeys(each.column.size_in or each.word for each in stacked):
        own = [each for each in stacked if (each.column.size_in or each.word) == name]
        first = own[0]
        headers.append(" + ".join(each.field.header for each in own))
        texts, factor = (
            (columns.texts(first.field.cells), first.factor)
            if len(own) == 1
            else (_joined(own, Reading(vocabulary)), 1)
        )
        names = columns.texts(view.named(name)[0].cells) if first.column.size_in else [name] * view.size
        sieves = {
            each: Sieve(first.size or size_of(each, table.size_unit, vocabulary, comma), each) for each in {*names}
        }
        values = {text: converted(text, "", "%", factor, comma and len(own) == 1, 0) for text in {*texts}} | {"": ""}
        for record, (stack, text, written) in enumerate(zip(points, texts, names, strict=True)):
            stack.sieves.append(sieves[written])
            stack.values.append(values[text] and str(values[text]))
            stack.lines.append(first.field.row_of(record))
    for record, entry in enumerate(entries):
        add_grading(entry, table.grading or "passing", points[record], headers)
        for each in (stacked[0], stacked[-1]) if "sieve" in entry.data else ():
            entry.stands("sieve", each.field.origin(view.sheet, record))
    return batch_of(entries if table.layout == "form" else [finish(entry, table.washed) for entry in entries])


def add_warnings(batch: RawBatch, table: Table) -> None:
    """The plan's own, for each sample that has the input."""
    for word, text in table.warnings.items():
        given = [word] if word in batch.cells else ["sieve"] * ("sieve" in batch.cells)
        note = [
            reader_note(
                WARNING,
                f"check-{'grading' if word == 'sieve' else 'fractions' if word in FRACTIONS else word}",
                str(text),
            )
        ]
        for name in given:
            earlier = batch.cells.get(READER_NOTES, [None] * batch.size)
            has = [bool(cell) and cell == cell and cell != "NP" or cell == 0 for cell in batch.cells[name]]
            batch.cells[READER_NOTES] = [
                (old + note if old else note) if own else old for old, own in zip(earlier, has, strict=True)
            ]


def unread_in(view: View, table: Table, vocabulary: Vocabulary) -> dict[str, list[str]]:
    """For each field that is passed over and whose header is not understood, the inputs that its numbers could be."""
    taken = set(table.headers)
    found: dict[str, list[str]] = {}
    for field in view.fields:
        if field.header in taken or not field.lines or len(field.known) <= field.words:
            continue
        header, meaning = by_header(field, vocabulary)
        known = field.known
        counts = len(known) > 2 and ((np.diff(known) == 1).all() or set(known.tolist()) <= {0, 1})
        if (
            counts
            or "other" in header.words
            or set(header.units) - {"%", "mm", "µm"}
            or (meaning.sure and meaning.input not in (*FRACTIONS, GRADING, "cu", "cc", ""))
        ):
            continue
        usual = {word: own for word in ("fines", *LIMITS, "cu") if (own := checks.usual(word))}
        words = [word for word, (low, high) in usual.items() if low <= np.median(known) <= high and known.max() >= 3]
        found |= {field.header: words} if words else {}
    return found
