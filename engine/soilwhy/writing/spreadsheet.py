"""Writing xlsx workbooks, formatted for reading."""

import re
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from functools import cache
from inspect import unwrap
from itertools import chain
from pathlib import Path
from shutil import copyfileobj
from types import MethodType
from typing import Any, BinaryIO

import numpy as np
from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.worksheet import Worksheet

from soilwhy.arrays import Floats, objects
from soilwhy.errors import SoilwhyError
from soilwhy.reading.file_limits import MAX_CELL, MAX_ROWS
from soilwhy.results.classifier import Grouping
from soilwhy.results.flat import length
from soilwhy.text import printable
from soilwhy.writing.writers import Columns, cell_text

IN_MEMORY = 50_000
"""Rows."""
_AMBER, _RED = "#FFF3CD", "#F8D7DA"
_SHADES = {"incomplete": _AMBER, "undecided": _AMBER, "borderline": _AMBER, "invalid": _RED, "disagrees": _RED}
_NO_CHARACTER = re.compile("[\ufffe\uffff]")
_Cell = tuple[Callable[..., object], str | float, Any] | None  # what writes it, its value and its format
_WRITERS = Worksheet.write_number, Worksheet.write_string


class _Worksheet(Worksheet):  # type: ignore[misc]
    def _calculate_spans(self) -> None:
        """A row's span is optional, and finding them takes another pass over every cell."""


class Sheet:
    """Written from the top down, a row at a time, below a header that stays in view."""

    def __init__(self, book: Any, title: str, headers: list[str], widths: list[int], names_as_text: bool) -> None:
        self._sheet, self._headers, self.rows = book.add_worksheet(title, _Worksheet), headers, 0
        # Without the wrappers that let a cell be named as A1.
        self._number, self._string = (MethodType(unwrap(each), self._sheet) for each in _WRITERS)
        self._format = cache(lambda **style: book.add_format(style) if style else None)
        self._sheet.freeze_panes(1, 1)
        for at, (header, width) in enumerate(zip(headers, widths, strict=True)):
            own = self._format(num_format="@") if names_as_text and not at else None
            self._sheet.set_column(at, at, min(max(width, len(header) + 2, 6) + 2, 60), own)
        heading = {"bold": True, "bg_color": "#DDE3E8", "valign": "vcenter"}
        self._write([[self._text(header or "-", **heading) for header in headers]])

    def add(self, columns: Iterable[Grouping | Floats]) -> None:
        """Each distinct value is formatted once."""
        cells = []
        for key, column in zip(self._headers, columns, strict=True):
            index, values = column if isinstance(column, Grouping) else _grouped(column)
            cells.append(objects([self._cell(value, key) for value in values])[index].tolist())
        if self.rows + len(cells[0]) > MAX_ROWS:
            raise SoilwhyError(f"a workbook holds {MAX_ROWS:,} rows at most. Write CSV or Parquet.")
        self._write(zip(*cells, strict=True))

    def filter(self) -> None:
        self._sheet.autofilter(0, 0, self.rows - 1, len(self._headers) - 1)

    def _write(self, rows: Iterable[Iterable[_Cell]]) -> None:
        for row, cells in enumerate(rows, self.rows):
            for at, cell in enumerate(cells):
                if cell:
                    cell[0](row, at, cell[1], cell[2])
            self.rows += 1

    def _cell(self, value: Any, key: str) -> _Cell:
        if isinstance(value, int | float) and not isinstance(value, bool):
            if value != value or abs(value) == float("inf"):
                return None
            if round(value, 2) == (value := round(value, 10)):
                return self._number, value, None
            places = "0.0" if abs(value) >= 10 else "0.00" if abs(value) >= 1 else "0.0000"
            return self._number, value, self._format(num_format=places)
        text = cell_text(value)
        if key in ("status", "verdict") and text in _SHADES:
            return self._text(text, bg_color=_SHADES[text])
        return self._text(text, bold=True) if key == "symbol" else self._text(text)

    def _text(self, text: str, **style: object) -> _Cell:
        if not (text := _NO_CHARACTER.sub("", printable(text))[:MAX_CELL]):
            return None
        if text[0] in "=+-@":  # never a formula, even after editing
            style["quote_prefix"] = True
        return self._string, text, self._format(**style)


def _grouped(column: Floats) -> Grouping:
    values, index = np.unique(column, return_inverse=True)
    return Grouping(index, values.tolist())


@contextmanager
def workbook(stream: BinaryIO, is_long: bool = False) -> Iterator[Any]:
    """A long one waits on disk, which is slower. The date is fixed, so the same results give the same bytes."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "book.xlsx")
        book = Workbook(path, {"constant_memory": is_long, "tmpdir": folder, "use_zip64": True})
        book.set_properties({"author": "soilwhy", "created": datetime(2000, 1, 1)})
        yield book
        try:
            book.close()
        except FileCreateError as problem:
            raise problem.args[0] from None
        with path.open("rb") as made:
            copyfileobj(made, stream)


def write_results(chunks: Iterable[Columns], stream: BinaryIO) -> None:
    ahead, rest, rows = [], iter(chunks), 0
    while rows <= IN_MEMORY and (chunk := next(rest, None)):
        ahead.append(chunk)
        rows += length(next(iter(chunk.values())))
    with workbook(stream, is_long=rows > IN_MEMORY) as book:
        sheet = None
        for chunk in chain(ahead, rest):
            sheet = sheet or Sheet(book, "Results", list(chunk), list(map(_width, chunk.values())), False)
            sheet.add(chunk.values())
            sheet.filter()


def _width(column: Grouping | Floats) -> int:
    """Of the longest text near the top."""
    texts = (cell_text(column.values[at]) for at in set(column.index[:500])) if isinstance(column, Grouping) else ()
    return max((len(text) for text in texts if not re.fullmatch(r"[-\d.]+", text)), default=0)
