"""One sample's results while they are being gathered, in soilwhy's names and units."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from soilwhy.errors import ReadError
from soilwhy.facts import cells
from soilwhy.facts.notes import ERROR
from soilwhy.facts.raw_batch import LABELS, READER_NOTES, Origin, RawBatch, columns_of, reader_note, scaled_range
from soilwhy.reading.file_limits import MAX_JOINED
from soilwhy.reading.language.names import Vocabulary
from soilwhy.text import quoted, tidy
from soilwhy.yamltext import Text, on_line


@dataclass(eq=False, slots=True)
class Entry:
    line: int
    data: dict[str, Any] = field(default_factory=dict)  # as in a lab sheet
    origins: dict[str, Origin] = field(default_factory=dict)
    others: dict[str, Any] = field(default_factory=dict)

    def note(self, severity: str, code: str, message: str, line: int | None = None) -> None:
        self.data[READER_NOTES] = [*self.data.get(READER_NOTES, ()), reader_note(severity, code, message, line)]

    def once(self, section: dict[str, Any], word: str, value: Text) -> None:
        """A value that may be repeated on each of a sample's rows, but must not change."""
        first = section.setdefault(word, value)
        if first != value and word not in LABELS:
            was = "raw readings" if isinstance(first, dict | list) else quoted(first)
            self.note(
                ERROR,
                "repeated-input",
                f"{word} is given as both {was} and {quoted(value)} for one sample.",
                value.line,
            )

    def stands(self, word: str, origin: Origin, is_raw: bool = False) -> None:
        """Raw readings stand in a range of cells, which each further origin extends."""
        if (first := self.origins.setdefault(word, origin)) is origin or first.cell in ("", origin.cell):
            return
        if origin.cell and (is_raw or isinstance(self.data.get(word), dict | list)):
            self.origins[word] = first._replace(cell=f"{first.cell.partition(':')[0]}:{origin.cell.rpartition(':')[2]}")


def converted(cell: Any, word: str, unit: str, factor: float, decimal_comma: bool, line: int) -> Any:
    """A cell in soilwhy's unit and with a decimal point, or None if it is empty. What is no number stays as it is."""
    if isinstance(cell, dict | list):
        return cell
    if word in ("sample", "hole", "limits_from"):
        return on_line(" ".join(str(cell).split()), line) if cell is not None and str(cell).strip() else None
    value, kind = cells.read_cell(cell, unit, decimal_comma)
    if kind == cells.UNTESTED:
        return None
    if (kind == cells.NUMBER or kind in cells.WRITTEN_SIGNS) and abs(value) < 1e15:
        return on_line(f"{cells.WRITTEN_SIGNS.get(kind, '')}{tidy(value * factor)}", line)
    return on_line(scaled_range(str(cell), factor) if word == "depth" else cell, line)


def entries_of(batch: RawBatch, vocabulary: Vocabulary) -> Iterator[Entry]:
    for row in range(batch.size):
        entry = Entry(int(batch.rows[row]) if batch.rows is not None and len(batch.rows) else 0)
        for word, column in batch.cells.items():
            origin = batch.origin(word, row)
            line = (origin and origin.row) or entry.line
            cell = batch.label(word, row) if word in LABELS else column[row]
            value = converted(cell, word, vocabulary.unit(word), batch.factors.get(word, 1), batch.decimal_comma, line)
            if value is not None:
                entry.data[word] = value
                entry.origins |= {word: origin} if origin else {}
        entry.others = {header: column[row] for header, column in batch.others.items()}
        yield entry


def held(sources: Iterable[Iterable[RawBatch]]) -> list[list[RawBatch]]:
    """All the batches of each source, unless there are too many values to hold as entries."""
    found, values = list[list[RawBatch]](), 0
    for batches in sources:
        found.append([])
        for batch in batches:
            found[-1].append(batch)
            values += batch.size * (1 + len(batch.others) // 4) + sum(map(_count, batch.cells.values()))
            if values > MAX_JOINED:
                raise ReadError(f"at most {MAX_JOINED:,} values can be joined or paired. Split the data.")
    return found


def _count(values: Any) -> int:
    parts = values.values() if isinstance(values, dict) else values if isinstance(values, list) else ()
    return len(values) + sum(_count(part) for part in parts if isinstance(part, (dict, list)))


def batch_of(entries: Sequence[Entry]) -> RawBatch:
    batch = RawBatch(
        len(entries), columns_of([entry.data for entry in entries]), rows=[entry.line for entry in entries]
    )
    batch.is_sparse = True
    batch.origins = columns_of([entry.origins for entry in entries])
    batch.others = columns_of([entry.others for entry in entries])
    for word, origins in batch.origins.items():
        if not any(issubclass(kind, dict | list) for kind in set(map(type, batch.cells.get(word, ())))):
            batch.headers[word] = next(filter(None, origins)).column or word
    return batch
