"""CSV. Arrow's kernels word the numbers and join the cells, while the next chunk is classified."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from soilwhy.arrays import Floats
from soilwhy.results.classifier import Grouping
from soilwhy.results.flat import length
from soilwhy.threads import overlapped
from soilwhy.writing.writers import Columns, cell_text, defused

FIGURES = 10
_TEXT = pa.large_string()
_PLAIN = r"^(?:[!#-*./0-9:<>?A-~][ !#-+\--:<-~]*)?$"
"""Most text, which needs neither quotes nor defusing."""


def write_csv(chunks: Iterable[Columns], stream: BinaryIO) -> None:
    def with_header() -> Iterator[list[Grouping | Floats]]:
        for position, chunk in enumerate(chunks):
            if position == 0:
                yield [Grouping(np.zeros(1, np.intp), [key]) for key in chunk]
            yield list(chunk.values())

    for text in overlapped(_lines, with_header()):
        stream.write(text)


def _lines(columns: list[Grouping | Floats]) -> Any:
    size = length(columns[0])
    parts: list[tuple[Any, Any]] = []  # texts; and each row's index into them, unless there is one for each or for all
    for position, column in enumerate(columns if size else ()):
        index = column.index if isinstance(column, Grouping) else None
        texts = _texts(column.values) if isinstance(column, Grouping) else _numbers(column)
        texts = _joined([texts, pa.array(["\n"], _TEXT)], "") if position == len(columns) - 1 else texts
        last, its_index = parts[-1] if parts else ((), None)
        is_few = its_index is not None and len(last) < size
        if parts and (is_few and index is its_index or len(texts) == 1 and (is_few or len(last) == 1)):
            parts[-1] = _joined([last, texts]), its_index  # once for each group of rows, and not for each row
        else:
            parts.append((texts, index))
    if not parts:
        return b""
    rows = _joined([texts if index is None else texts.take(index) for texts, index in parts])
    _, offsets, data = rows.buffers()
    return data[: np.frombuffer(offsets, np.int64)[len(rows)]]


def _joined(columns: list[Any], separator: str = ",") -> Any:
    size = max(map(len, columns))
    whole = [column[0] if len(column) < size else column for column in columns]
    return pc.binary_join_element_wise(*whole, pa.scalar(separator, _TEXT), null_handling="replace")


def _texts(values: list[Any]) -> Any:
    try:
        texts = pa.array(values, _TEXT).fill_null("") if set(map(type, values)) <= {str, type(None)} else None
    except UnicodeError:  # half of a surrogate pair
        texts = None
    if texts is None:
        texts = pa.array([cell_text(value).encode(errors="backslashreplace") for value in values], _TEXT)
    odd = pc.invert(pc.match_substring_regex(texts, _PLAIN))
    return pc.replace_with_mask(texts, odd, pa.array(map(cache(_quoted), texts.filter(odd).to_pylist()), _TEXT))


def _quoted(text: str) -> str:
    text = defused(text)
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in '",\n\t;') else text


def _numbers(column: Floats) -> Any:
    """As `%.10g` has them. A column with no number is one text for all rows."""
    if np.isnan(column).all():
        return pa.array([""], _TEXT)
    encoded = pa.array(column.round(12) + 0.0, from_pandas=True).dictionary_encode()
    distinct = encoded.dictionary.to_numpy()
    with np.errstate(all="ignore"):
        size = np.where(distinct == 0, 1, abs(distinct))
        scale = 10.0 ** (FIGURES - 1 - np.floor(np.log10(size)))
        figures = np.round(distinct * scale)
        odd = ~((size >= 1e-4) & (size < 1e9) & (abs(distinct * scale - figures) < 0.4999))  # exponents, and ties
        texts = pa.array(figures / scale).cast(_TEXT)
    slow = pa.array([f"{value:.{FIGURES}g}" for value in distinct[odd].tolist()], _TEXT)
    return pc.replace_with_mask(texts, odd, slow).take(encoded.indices)
