"""A column is a list of text, or in a long file a pyarrow array. These functions take either."""

import re
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from soilwhy.arrays import Mask, Rows

Column: TypeAlias = Any
IN_NUMBERS = ",-./0123456789"
"""These follow each other in ASCII."""
_SEARCHED = 200  # characters at a cell's end; a longer one is a remark, and Python's search is slow
_ONE_DIGIT = str.maketrans("123456789", "0" * 9)


def is_arrow(column: Column) -> bool:
    return not isinstance(column, list | np.ndarray)


def text_of(cell: object) -> str:
    if isinstance(cell, str):
        return cell.strip()
    if isinstance(cell, float):
        return "" if cell != cell else f"{cell:.15g}"
    return "" if cell is None else str(cell)


def _is_text(column: Column) -> bool:
    return str(column.type) in ("string", "large_string")


def texts(column: Column) -> list[str]:
    if isinstance(column, list):
        return column
    if is_arrow(column) and _is_text(column):
        found: list[str] = column.fill_null("").to_numpy(zero_copy_only=False).tolist()
        return found
    cells = values(column)
    return list(map(text_of, cells if isinstance(cells, list) else cells.tolist()))


def encoded(column: Column) -> tuple[Rows, list[str]]:
    """Each cell's index into the distinct texts, and those."""
    if is_arrow(column) and _is_text(column):
        found = column.dictionary_encode(null_encoding="encode")
        return found.indices.to_numpy(), texts(found.dictionary)
    distinct: dict[str, int] = {}
    index = [distinct.setdefault(text, len(distinct)) for text in texts(column)]
    return np.array(index, np.intp), list(distinct)


def values(column: Column, decimal_comma: bool = False) -> Any:
    """The cells as a batch holds them: an array of numbers where all are plain, and otherwise a list."""
    if not is_arrow(column):
        return column
    import pyarrow as pa
    import pyarrow.compute as pc

    if column.type == pa.float32():  # 25.4 is held as 25.399999, which would fall off the A-line
        column, decimal_comma = column.cast(pa.string()), False
    if not _is_text(column):
        if pa.types.is_temporal(column.type):  # Python's own times have no nanoseconds
            return _without_nanoseconds(column).to_pylist()
        plain = pa.types.is_floating(column.type) or pa.types.is_integer(column.type)
        return column.to_numpy(zero_copy_only=False) if plain else column.to_pylist()
    if decimal_comma and pc.any(pc.match_substring(column, ".")).as_py():
        return texts(column)
    try:
        pointed = pc.replace_substring(column, ",", ".") if decimal_comma else column
        return pointed.cast(pa.float64()).to_numpy(zero_copy_only=False)
    except pa.ArrowInvalid:
        return texts(column)


def _without_nanoseconds(column: Column) -> Column:
    import pyarrow as pa

    if getattr(kind := column.type, "unit", "") != "ns":
        return column
    if pa.types.is_timestamp(kind):
        return column.cast(pa.timestamp("us", kind.tz), safe=False)
    return column.cast((pa.duration if pa.types.is_duration(kind) else pa.time64)("us"), safe=False)


def matching(column: Column, pattern: str, in_numbers: bool = True) -> Mask:
    """Where a cell holds a pattern for both Python and RE2, in any case; without `in_numbers`, in words only."""
    if isinstance(column, list):
        search = re.compile(pattern, re.IGNORECASE).search
        if not (in_numbers or re.search(r"\d", pattern)):  # numbered names are then searched as one
            column = [text.translate(_ONE_DIGIT) for text in column]
        hits = {text for text in set(column) if (in_numbers or text.strip(IN_NUMBERS)) and search(text[-_SEARCHED:])}
        return np.fromiter(map(hits.__contains__, column), bool, len(column))
    import pyarrow.compute as pc

    if not _is_text(column) or not (in_numbers or _has_words(column)):
        return np.zeros(len(column), bool)
    found: Mask = np.asarray(pc.match_substring_regex(column, pattern, ignore_case=True).fill_null(False))
    return found


def equal(column: Column, text: str) -> Mask:
    if isinstance(column, list):
        return np.fromiter(map(text.__eq__, column), bool, len(column))
    import pyarrow.compute as pc

    found: Mask = (
        np.asarray(pc.equal(column, text).fill_null(False)) if _is_text(column) else np.zeros(len(column), bool)
    )
    return found


def _has_words(column: Column) -> bool:
    data = np.frombuffer(column.buffers()[2] or b"", np.uint8)
    return bool(len(data)) and not ord(IN_NUMBERS[0]) <= data.min() <= data.max() <= ord(IN_NUMBERS[-1])


def filled(column: Column) -> Mask:
    """Where a cell is not empty."""
    if isinstance(column, list):
        return np.fromiter(map(bool, column), bool, len(column))
    return np.asarray(column.is_valid())


def joined(first: Column, second: Column) -> "Column | None":
    """The top of a long file and its next block, if that is text too."""
    if isinstance(second, list):
        return first + second if isinstance(first, list) else None
    if not (isinstance(first, list) and is_arrow(second) and _is_text(second)):
        return None
    import pyarrow as pa

    return pa.concat_arrays([pa.array([text.encode(errors="replace") or None for text in first], second.type), second])


def taken(column: Column, rows: Sequence[int]) -> Column:
    if isinstance(rows, range) and rows.step == 1:
        return column[rows.start : rows.stop]
    if isinstance(column, list):
        return [column[row] for row in rows]
    return column.take(np.asarray(rows, np.intp))
