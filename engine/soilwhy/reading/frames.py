"""A pandas frame as a view of one row a sample, and a file's samples as a frame."""

import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from soilwhy.errors import ReadError
from soilwhy.facts import cells
from soilwhy.facts.raw_batch import LABELS, RawBatch, position_of
from soilwhy.facts.raw_readings import plain
from soilwhy.reading.containers.columns import text_of
from soilwhy.reading.containers.sheet import Sheet
from soilwhy.reading.evidence.late_columns import FETCHED, first_values, unproven
from soilwhy.reading.evidence.samples import finished, has_results, propose_samples
from soilwhy.reading.extraction import extract
from soilwhy.reading.language.names import NESTED, NOT_USED, Vocabulary
from soilwhy.reading.options import IGNORE, Reading
from soilwhy.reading.plan import Table
from soilwhy.reading.view import Field, View, told_apart
from soilwhy.text import listing, quoted, tidy

SURVEYED_ROWS = 500


def _cells(series: Any) -> Any:
    if series.dtype.kind in "fiu":
        values = series.to_numpy() if isinstance(series.dtype, np.dtype) else series.to_numpy(float, na_value=np.nan)
        # 25.4 held as float32 is 25.399999, which would fall off the A-line.
        is_short = str(series.dtype).lower() in ("float32", "float[pyarrow]")
        return values.astype(np.float32).astype(str).astype(float) if is_short else values
    is_plain = isinstance(series.dtype, np.dtype) and series.dtype.kind != "O"
    return series.to_numpy() if is_plain else series.to_numpy(object, na_value=None)


def _view(frame: pd.DataFrame, start: int, wanted: Iterable[str] | None = None) -> View:
    rows, headers = range(start + 1, start + len(frame) + 1), [str(header).strip() for header in frame.columns]
    fields = told_apart([Field(header, (header,), [], rows, at) for at, header in enumerate(headers)])
    for at, field in enumerate(fields):
        field.cells = _cells(frame.iloc[:, at]) if wanted is None or field.header in wanted else []
    return View(Sheet("", [], [0]), fields, len(frame))


def _surveyed(frame: pd.DataFrame, reading: Reading) -> View:
    """Its top, and the first numbers of the columns that have none there."""
    top, late = _view(frame.iloc[:SURVEYED_ROWS], 0), set[int]()
    for at in unproven(top, reading) if len(frame) > SURVEYED_ROWS else ():
        given = np.flatnonzero((column := frame.iloc[:, at]).notna())
        given = given[:FETCHED] if column.dtype.kind in "fiu" else given
        late.update(given[first_values(list(map(text_of, column.iloc[given].tolist())))].tolist())
    return _view(frame.iloc[[*sorted(late), *range(SURVEYED_ROWS)]], 0) if late else top


def _proposed(frame: pd.DataFrame, reading: Reading) -> tuple[View, Table]:
    """A frame with raw readings is one that `read` made, so its other headers are not guessed at."""
    view, table = _surveyed(frame, reading), Table("wide")
    if any(field.header in NESTED for field in view.fields):
        meanings = {field.header: reading.vocabulary.meaning(field.header) for field in view.fields}
        guesses = [header for header, found in meanings.items() if found and not found.sure and header not in NESTED]
        reading = replace(reading, mapping={f"{IGNORE} {header}": header for header in guesses} | reading.mapping)
    with np.errstate(all="ignore"):
        return view, finished(view, table, propose_samples(view, table, reading), reading)


def batches_of(
    frame: pd.DataFrame, vocabulary: Vocabulary, mapping: Mapping[str, str], names: bool, size: int
) -> Iterator[RawBatch]:
    """Every row is a sample, and shares are in percent. Names can be slow to fetch, so `names` asks for them."""
    reading = Reading(vocabulary, {name: str(header) for name, header in mapping.items()}, shares="percent")
    for header in reading.mapping.values():
        position_of(header, [str(own) for own in frame.columns])
    view, table = _proposed(frame, reading)
    if len(frame.columns) and not has_results(table):
        seen = listing(quoted(field.header) for field in view.fields[:8])
        raise ReadError(f"no column is known as a grading or a limit. There are {seen}.")
    if table.question:
        raise ReadError(f"{table.question} In Python, name the columns with columns=.")
    for remark in table.remarks:
        warnings.warn(remark.replace("--map", "a mapping in columns=, as in"), stacklevel=5)
    table.columns = [column for column in table.columns if names or column.input not in LABELS[:3]]
    wanted = set(table.headers)

    def batch(start: int) -> RawBatch:
        part = frame.iloc[start : start + size]
        if not wanted:
            return RawBatch(len(part), {}, rows=range(start + 1, start + len(part) + 1))
        return extract.one_batch(_view(part, start, wanted), table, reading)

    return map(batch, range(0, max(len(frame), 1), size))


def frame_of(batches: Iterable[RawBatch], vocabulary: Vocabulary) -> pd.DataFrame:
    """A file's samples under soilwhy's names and in its units. Other columns keep their own headers."""
    frames, others = [], set[str]()
    for batch in batches:
        columns = {word: _column(batch, word, vocabulary) for word in ("sample", *batch.cells)}
        for header, column in batch.others.items():
            name = header + NOT_USED if header in columns or _would_be_read(header, vocabulary) else header
            others.add(name)
            columns[name] = [cell if cell is None else str(cell) for cell in column]
        frames.append(pd.DataFrame({key: pd.Series(column) for key, column in columns.items()}))
    frame = pd.concat(frames, ignore_index=True) if frames else pd.DataFrame()
    taken = _proposed(frame, Reading(vocabulary, shares="percent"))[1].columns if others else []
    guessed = others.intersection(column.header for column in taken if column.input not in LABELS)
    return frame.rename(columns={header: header + NOT_USED for header in guessed})


def _column(batch: RawBatch, word: str, vocabulary: Vocabulary) -> list[Any]:
    if word in LABELS:
        read = batch.name if word == "sample" else batch.depth if word == "depth" else partial(batch.label, word)
        return [read(row) for row in range(batch.size)]
    unit, factor = vocabulary.unit(word), batch.factors.get(word, 1)
    return [_value(cell, unit, factor, batch.decimal_comma) for cell in batch.cells[word]]


def _would_be_read(header: str, vocabulary: Vocabulary) -> bool:
    """A column that was passed over must not be taken up when the frame is classified."""
    meaning = vocabulary.meaning(header)
    return (
        bool(meaning and meaning.input not in LABELS and (meaning.sure or meaning.size))
        or header.replace(".", "").isdigit()
    )


def _value(cell: Any, unit: str, factor: float, decimal_comma: bool) -> Any:
    if isinstance(cell, dict | list):
        return plain(cell)
    value, kind = cells.read_cell(cell, unit, decimal_comma)
    if kind in (cells.NUMBER, cells.UNTESTED):
        return round(value * factor, 12)
    sign = cells.WRITTEN_SIGNS.get(kind)
    return f"{sign}{tidy(value * factor)}" if sign else "NP" if kind == cells.NONPLASTIC else str(cell)
