"""Writes records as JSON, and tables in any format, chunk by chunk."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any, BinaryIO

import orjson

from soilwhy.arrays import Floats
from soilwhy.errors import SoilwhyError
from soilwhy.results.classifier import Grouping
from soilwhy.results.flat import SEPARATOR
from soilwhy.results.flat import Columns as Columns
from soilwhy.text import printable

_UNSAFE_IN_JSON = re.compile("[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_OPTIONS = orjson.OPT_PASSTHROUGH_DATETIME | orjson.OPT_PASSTHROUGH_DATACLASS
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]").match
_NEGATIVE = re.compile(r"-\d*\.?\d*").fullmatch


def dumps(value: Any, indent: int | None = None) -> str:
    """JSON in which no character can steer a terminal."""
    return _encoded(value, bool(indent)).decode()


def _encoded(value: Any, indented: bool) -> bytes:
    try:
        data = orjson.dumps(value, _plain, _OPTIONS | orjson.OPT_INDENT_2 * indented)
    except orjson.JSONEncodeError:  # half of a surrogate pair, a key that is no plain text, or a huge number
        text = json.dumps(value, ensure_ascii=False, indent=2 if indented else None, default=str)
    else:
        if data.isascii() and b"\x7f" not in data:
            return data
        text = data.decode()
    return _UNSAFE_IN_JSON.sub(lambda found: f"\\u{ord(found[0]):04x}", text).encode()


def _plain(value: object) -> object:
    return float(value) if isinstance(value, float) else list(value) if isinstance(value, tuple) else str(value)


def write_json(items: Iterable[Any], stream: BinaryIO, lines: bool) -> None:
    opening = b"[\n"
    for item in items:
        stream.writelines((_encoded(item, False), b"\n") if lines else (opening, _encoded(item, True)))
        opening = b",\n"
    if not lines:
        stream.write(b"[]\n" if opening == b"[\n" else b"\n]\n")


def cell_text(value: Any) -> str:
    if isinstance(value, list):
        return SEPARATOR.join(map(str, value))
    return "" if value is None or value != value else str(value)


def defused(text: str) -> str:
    """Text that no spreadsheet takes for a formula, and no terminal for a command."""
    return printable(f"'{text}" if _FORMULA(text) and not _NEGATIVE(text) else text)


def aligned(chunks: Iterable[Columns]) -> Iterator[Columns]:
    """Every chunk with the columns of the first, in the same order."""
    keys: list[str] = []
    for chunk in chunks:
        keys = keys or list(chunk)
        if chunk.keys() != set(keys):
            raise SoilwhyError("--keep-columns needs files with the same columns. Classify them one at a time.")
        yield {key: chunk[key] for key in keys}


def write_parquet(chunks: Iterable[Columns], stream: BinaryIO) -> None:
    import pyarrow as pa
    import pyarrow.parquet as pq

    def array(column: Grouping | Floats) -> Any:
        if not isinstance(column, Grouping):
            return pa.array(column.round(12), from_pandas=True)
        texts = [None if value is None else cell_text(value).encode(errors="replace") for value in column.values]
        return pa.array(texts, pa.string()).take(column.index)

    writer = None
    try:
        for chunk in aligned(chunks):
            table = pa.table({key: array(column) for key, column in chunk.items()})
            writer = writer or pq.ParquetWriter(stream, table.schema)
            writer.write_table(table)
    finally:
        if writer:
            writer.close()


def write_table(chunks: Iterable[Columns], stream: BinaryIO, kind: str) -> None:
    if kind == "xlsx":
        from soilwhy.writing.spreadsheet import write_results

        write_results(aligned(chunks), stream)
    elif kind == "csv":
        from soilwhy.writing.delimited import write_csv

        write_csv(aligned(chunks), stream)
    else:
        write_parquet(chunks, stream)
