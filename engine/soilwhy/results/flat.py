"""Results as columns, for data frames, CSV, workbooks and Parquet. No row is looked at on its own."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, TypeAlias

import numpy as np

from soilwhy.arrays import Floats, Rows, objects, spread
from soilwhy.facts.notes import ASSUMPTION, ERROR, WARNING
from soilwhy.facts.raw_batch import FRACTIONS
from soilwhy.inference.outcome import Outcome
from soilwhy.results.classifier import Classified, Grouping
from soilwhy.results.close_calls import close_calls, distance
from soilwhy.results.findings import Advisor, findings_of
from soilwhy.results.needs import needs, next_tests
from soilwhy.results.notices import notice_of, text_of
from soilwhy.results.record import Notice
from soilwhy.results.trace import tracer_of

FACTS = (*FRACTIONS[2:], "ll", "pl", "pi", "d10", "d30", "d60", "cu", "cc", "w")
SEPARATOR = "; "
Columns: TypeAlias = dict[str, Grouping | Floats]


def of_outcomes(done: Classified, value: Callable[[Outcome], Any]) -> Grouping:
    return Grouping(done.index, [value(outcome) for outcome in done.outcomes])


def constant(done: Classified, value: Any) -> Grouping:
    return Grouping(np.zeros(done.size, np.intp), [value])


def of_rows(done: Classified, by_row: dict[int, Any], otherwise: Any) -> Grouping:
    """A column in which the rows not named share the value `otherwise`."""
    index = np.zeros(done.size, np.intp)
    index[list(by_row)] = np.arange(1, len(by_row) + 1)
    return Grouping(index, [otherwise, *by_row.values()])


def of_records(rows: Sequence[Mapping[str, Any]], keys: Sequence[str]) -> Columns:
    return {key: Grouping(np.arange(len(rows)), [row[key] for row in rows]) for key in keys}


def length(column: Grouping | Floats) -> int:
    return len(column.index if isinstance(column, Grouping) else column)


def expanded(column: Grouping | Floats) -> Any:
    """A column with a value for every row."""
    return objects(column.values)[column.index] if isinstance(column, Grouping) else column


def answers(done: Classified) -> dict[str, Grouping]:
    return {
        "status": of_outcomes(done, lambda outcome: outcome.status),
        "symbol": of_outcomes(done, lambda outcome: outcome.symbol),
        "name": of_outcomes(done, lambda outcome: outcome.name),
        "candidates": of_outcomes(done, lambda outcome: list(outcome.candidates)),
        "needs": of_outcomes(done, lambda outcome: list(needs(done.domain, outcome.wanted))),
    }


def paths(done: Classified) -> Grouping:
    return Grouping(done.paths.index, [path.name for path in done.paths.values])


def warning_codes(done: Classified) -> Grouping:
    index, values = done.codes(constant(done, ()), WARNING, ASSUMPTION)
    return Grouping(index, list(map(list, values)))


def located(note: Notice) -> str:
    """'file, row 3, column LL: message'."""
    place = [note.get("file"), *(f"{key} {note.get(key)}" for key in ("sheet", "row", "column") if key in note)]
    return f"{where}: {note['message']}" if (where := ", ".join(filter(None, place))) else note["message"]


def errors(done: Classified) -> Grouping:
    found = {
        row: [located(notice_of(done.facts, note, row)) for note in notes]
        for row, notes in done.notes_by_row(ERROR).items()
    }
    return of_rows(done, found, [])


def close_call_texts(done: Classified) -> Grouping:
    """Rows with the same close calls share a list, and each distinct call is worded once."""
    calls = close_calls(done)
    shift = np.copysign(np.maximum(np.round(abs(calls.shift), 5), 1e-9), calls.shift)
    scale = 10.0 ** (1 - np.floor(np.log10(np.clip(abs(shift), 1e-9, 1e15))))
    shifts, kind = np.unique(np.round(shift * scale) / scale, return_inverse=True)
    sizes = len(shifts), len(calls.inputs), len(calls.symbols)
    kinds, kind = np.unique((kind * sizes[1] + calls.input) * sizes[2] + calls.symbol, return_inverse=True)
    texts = [
        distance(done.pack, calls.inputs[word], float(shifts[at]), calls.symbols[symbol])["text"]
        for at, word, symbol in (zip(*np.unravel_index(kinds, sizes), strict=True) if len(kinds) else ())
    ]
    return listed(done, calls.row, kind, texts)


def listed(done: Classified, rows: Rows, kinds: Rows, texts: list[str]) -> Grouping:
    """A list for each row, from pairs of a row and a text's index that are in order of rows."""
    index, lists = np.zeros(done.size, np.intp), [list[str]()]
    place = np.arange(len(rows)) - np.searchsorted(rows, rows)
    for nth in range(place.max(initial=-1) + 1):
        among = rows[place == nth]
        pairs, pair = np.unique(index[among] * len(texts) + kinds[place == nth], return_inverse=True)
        index[among] = len(lists) + pair
        lists += [[*lists[each // len(texts)], texts[each % len(texts)]] for each in pairs.tolist()]
    return Grouping(index, lists)


def findings(done: Classified) -> Grouping:
    knowledge, found = done.classifier.knowledge, {}
    with np.errstate(all="ignore"):
        advisor, tracer = Advisor(done, knowledge) if knowledge else None, tracer_of(done)
        for row in np.flatnonzero(done.valid).tolist():
            own = findings_of(tracer, done.outcome(row).state, row)
            found[row] = [f"{f['topic']}: {f['text']}" for f in (*own, *(advisor.findings(row) if advisor else ()))]
    return of_rows(done, found, [])


def facts(done: Classified) -> dict[str, Floats]:
    """The main facts, which are unknown for an invalid sample. A non-plastic one has no PI."""
    with np.errstate(all="ignore"):
        get = done.facts.columns.get
        found = {word: np.where(done.valid, get(word), np.nan) for word in FACTS}
        found["pi"][spread(get("nonplastic") == 1, done.size)] = np.nan
    return found


def names(done: Classified) -> list[str]:
    cells = done.checked.batch.cells.get("sample", ())
    is_text = isinstance(cells, list) and all(issubclass(kind, str) for kind in set(map(type, cells)))
    if is_text and all(stripped := list(map(str.strip, cells))):
        return stripped
    return [done.sample(row) for row in range(done.size)]


def export(done: Classified, keep: bool = False) -> Columns:
    """The record's keys without the trace, as text and numbers."""
    with np.errstate(all="ignore"):
        plastic = np.where(done.valid, np.nan_to_num(done.facts.columns.get("nonplastic"), nan=2), 2).astype(np.intp)
    middle: Columns = {
        "standard": constant(done, done.pack.id),
        **answers(done),
        "next_tests": of_outcomes(done, lambda outcome: next_tests(done.domain, outcome)),
        "close_calls": close_call_texts(done),
        **facts(done),
        "nonplastic": Grouping(plastic, ["no", "yes", None]),
        "path": paths(done),
        **({"findings": findings(done)} if done.classifier.knowledge else {}),
    }
    return framed(done, middle, keep)


def framed(done: Classified, middle: Columns, keep: bool) -> Columns:
    """The sample's names go in front. Behind go its notes, the pack's stamp and, with `keep`, the file's columns."""
    checked, pack, every = done.checked, done.pack, np.arange(done.size)
    columns: Columns = {"sample": Grouping(every, names(done))}
    for word, read in (("hole", partial(checked.batch.label, "hole")), ("depth", checked.batch.depth)):
        cells = checked.batch.cells.get(word)
        columns[word] = constant(done, None) if cells is None else _by_cell(cells, read)
    warned = {
        row: [f"{note.code}: {text_of(done.facts, note, row)}" for note in notes]
        for row, notes in done.notes_by_row(WARNING, ASSUMPTION).items()
    }
    columns |= middle | {
        "warnings": of_rows(done, warned, []),
        "errors": errors(done),
        "pack_version": constant(done, pack.version),
        "provenance": constant(done, pack.provenance),
        "digest": constant(done, pack.digest),
    }
    if keep:
        own = {
            checked.batch.headers.get(word, word): cells
            for word, cells in checked.batch.cells.items()
            if word not in columns and word in checked.values
        }
        for header, cells in (own | checked.batch.others).items():
            columns[f"{header} (input)" if header in columns else header] = Grouping(every, list(cells))
    return {key: _joined(column) for key, column in columns.items()}


def _by_cell(cells: Any, read: Callable[[int], Any]) -> Grouping:
    """What `read` gives for each row. It is asked once for each distinct cell."""
    written = list(map(repr, cells.tolist() if isinstance(cells, np.ndarray) else cells))
    rows = dict(zip(written, range(len(written)), strict=True))
    numbers = dict(zip(rows, range(len(rows)), strict=True))
    return Grouping(np.fromiter(map(numbers.__getitem__, written), np.intp), list(map(read, rows.values())))


def _joined(column: Grouping | Floats) -> Grouping | Floats:
    if isinstance(column, Grouping) and column.values and isinstance(column.values[0], list):
        return Grouping(
            column.index,
            [SEPARATOR.join(map(str, value)) if isinstance(value, list) else value for value in column.values],
        )
    return column


def interleaved(parts: Sequence[Columns]) -> Columns:
    """Several packs' columns as one table: each sample's rows together."""
    if len(parts) == 1:
        return parts[0]
    found: Columns = {}
    for key in parts[0]:
        groups = [column for part in parts if isinstance(column := part[key], Grouping)]
        if groups:
            starts = np.cumsum([0, *(len(group.values) for group in groups)])
            index = np.column_stack([group.index + start for group, start in zip(groups, starts, strict=False)])
            found[key] = Grouping(index.ravel(), [value for group in groups for value in group.values])
        else:
            found[key] = np.column_stack([expanded(part[key]) for part in parts]).ravel()
    return found
