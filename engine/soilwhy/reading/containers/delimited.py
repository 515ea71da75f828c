"""CSV and other delimited text. The top of a long file is held in memory, and the rest streams through pyarrow."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import TextIO

from soilwhy.errors import ReadError
from soilwhy.reading.containers.sheet import Block, Broken, Sheet
from soilwhy.reading.file_limits import MAX_CELL, MAX_COLUMNS, MAX_IN_MEMORY, MAX_LINE, MB, open_text
from soilwhy.threads import overlapped

HEAD_LINES, FEW_LINES = 5000, 500
BLOCK = 4 * MB
MAX_CELL_LINES = 30
SPACES = " "
_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)? ?%?").fullmatch
_OPEN_CELL = re.compile(r'(?:^|[,;\t| ])"(?:[^"]++|"")*+\Z', re.MULTILINE).search
_BOM = "\ufeff"  # files that were put end to end each bring their own


def open_delimited(path: Path, encoding: str, progress: Callable[[float], None]) -> Sheet:
    with open_text(path, encoding) as stream:
        head = _with_quotes_closed(list(_head(stream)), stream)
        goes_on = bool(stream.read(1))
    delimiter = _delimiter(head[:200])
    numbered = list(_rows(head, delimiter, 0))
    rows = [row for _, row in numbered]
    if _lacks_first_header(rows, delimiter):
        rows[0].insert(0, "")
    rest = partial(_blocks, path, encoding, delimiter, len(head), progress) if goes_on else None
    return Sheet(
        "", rows, [line for line, _ in numbered], delimiter, rest=rest, is_vast=path.stat().st_size > MAX_IN_MEMORY
    )


def _head(stream: TextIO) -> Iterator[str]:
    size = 0
    for number in range(1, HEAD_LINES + 1):
        if size > MAX_IN_MEMORY or not (line := stream.readline(MAX_LINE)):
            return
        _check_length(line, number)
        size += len(line)
        yield line


def _check_length(line: str, number: int) -> None:
    if len(line) > MAX_CELL and (len(line) >= MAX_LINE or max(map(len, re.split("[,;\t|]", line))) > MAX_CELL):
        raise ReadError(f"a cell is longer than {MAX_CELL:,} characters, or the line than {MAX_LINE:,}.", line=number)


def _with_quotes_closed(texts: list[str], stream: TextIO) -> list[str]:
    """With the further lines of a cell that the last one leaves open. Counting quotes would trip on a 3" tube."""
    end = "\n".join("".join(texts[-MAX_CELL_LINES:]).rsplit("\n", MAX_CELL_LINES + 1)[-MAX_CELL_LINES - 1 :])
    for _ in range(2 * MAX_CELL_LINES):
        if '"' not in end or not _OPEN_CELL(end) or not (line := stream.readline(MAX_LINE)):
            break
        texts.append(line)
        end += line
    return [text.replace(_BOM, "") for text in texts]


def _delimiter(head: list[str]) -> str:
    """The one that frees the most numbers. Commas and spaces also occur within cells, so they lose a tie."""
    if declared := re.match(r'"?sep=([,;\t|])', head[0] if head else ""):
        return declared[1]

    split = {delimiter: [cells for _, cells in _rows(head, delimiter, 0, MAX_LINE)] for delimiter in "\t;|, "}

    def score(delimiter: str) -> tuple[float, int]:
        rows = split[delimiter]
        numbers = sum(bool(_NUMBER(cell)) for row in rows if len(row) > 1 for cell in row)
        if delimiter != SPACES:
            return numbers, 0 if numbers else sum(map(len, rows))
        if any(_is_even(split[other]) for other in "\t;|,"):
            return -1, 0
        return numbers + 0.5 if _is_even(rows) else numbers / 2.2 - 0.1, 0

    return max(split, key=score)


def _is_even(rows: list[list[str]]) -> bool:
    lengths = {len(row) for row in rows if any(row)}
    return len(lengths) == 1 and lengths != {1}


def _lacks_first_header(rows: list[list[str]], delimiter: str) -> bool:
    """R writes no header above its row names. A decimal comma looks the same, unless the names count the rows."""
    body = [row for row in rows[1:] if any(row)]
    counts = len(body) > 4 and all(row[0] == str(number) for number, row in enumerate(body, 1))
    return (
        len(body) > 1
        and (delimiter != "," or counts)
        and len(rows[0]) > 1
        and all(len(row) == len(rows[0]) + 1 and row[-1] for row in body)
        and len({row[0] for row in body}) == len(body)
    )


def _rows(
    lines: Iterable[str], delimiter: str, number: int, most: int = MAX_COLUMNS
) -> Iterator[tuple[int, list[str]]]:
    """Each row with its first line's number. A quote that never closes spoils only its own line."""
    source, back = iter(lines), list[str]()
    while line := back.pop() if back else next(source, ""):
        number += 1
        taken, line = [line], line.rstrip("\n\0\x1a")
        if '"' not in line:
            cells: list[str] | None = line.split(None if delimiter == SPACES else delimiter)
        else:
            while (cells := _parsed(taken, delimiter)) is None and len(taken) < MAX_CELL_LINES:
                if not (more := back.pop() if back else next(source, "")):
                    break
                taken.append(more)
            cells = None if cells and _are_ditto_marks(taken, len(cells), delimiter) else cells
        if cells is not None:
            row = list(map(str.strip, cells))
        elif line.count('"') % 2:
            row = Broken(map(str.strip, line.replace('"', "").split(delimiter)))
        else:
            row = [cell.strip().strip('"') for cell in _parsed([line], delimiter, strict=False) or ()]
        if any(row[most:]):
            raise ReadError(f"there are more than {most:,} columns.", line=number)
        del row[most:]
        yield number, row
        if cells is None:
            back.extend(reversed(taken[1:]))
        else:
            number += len(taken) - 1


def _are_ditto_marks(lines: list[str], width: int, delimiter: str) -> bool:
    """Two of them, one below the other, look like the quotes of one cell that holds the rows between."""
    ends = (list(map(str.strip, line.split(delimiter))) for line in (lines[0], lines[-1]))
    return len(lines) > 1 and all(len(row) == width and '"' in row for row in ends)


def _parsed(lines: list[str], delimiter: str, strict: bool = True) -> list[str] | None:
    try:
        reader = csv.reader(lines, delimiter=delimiter, strict=strict, skipinitialspace=True)
        cells = next(reader)
    except (csv.Error, StopIteration):
        return None
    return cells if reader.line_num == len(lines) else None


def _blocks(
    path: Path, encoding: str, delimiter: str, done: int, progress: Callable[[float], None], width: int
) -> Iterator[Block]:
    def texts(stream: TextIO, done: int) -> Iterator[tuple[str, range]]:
        for _ in range(done):
            stream.readline()
        while text := stream.read(BLOCK):
            text = "".join(_with_quotes_closed([text + stream.readline(MAX_LINE)], stream))
            text += "" if text.endswith("\n") else "\n"
            progress(stream.buffer.tell() / path.stat().st_size)
            yield text, range(done + 1, (done := done + text.count("\n")) + 1)

    def block(part: tuple[str, range]) -> Block:
        text, lines = part
        return _regular(text, delimiter, width, lines) or _irregular(text, delimiter, width, lines.start - 1)

    with open_text(path, encoding) as stream:
        yield from overlapped(block, texts(stream, done))


def _regular(text: str, delimiter: str, width: int, lines: range) -> Block | None:
    """The block, if each of its lines is one row of the header's width. A few lines are not worth loading pyarrow."""
    if len(lines) < FEW_LINES or delimiter == SPACES or "\0" in text or "\x1a" in text:
        return None
    if '"' in text and (f'{delimiter} "' in text or text.count('"') % 2):
        return None
    import pyarrow as pa
    import pyarrow.compute as pc
    from pyarrow import csv as arrow_csv

    names = list(map(str, range(width)))
    try:
        table = arrow_csv.read_csv(
            pa.py_buffer(text.encode(errors="replace")),
            arrow_csv.ReadOptions(column_names=names, block_size=8 * BLOCK, use_threads=False),
            arrow_csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False, newlines_in_values=True),
            arrow_csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.string()), null_values=[""], strings_can_be_null=True
            ),
        )
    except pa.ArrowInvalid:
        return None
    columns = [column.combine_chunks() for column in table.columns]
    if table.num_rows != len(lines) or any((pc.max(pc.binary_length(c)).as_py() or 0) > MAX_CELL for c in columns):
        return None
    if " " in text or "\xa0" in text or (delimiter != "\t" and "\t" in text):
        columns = [pc.if_else(pc.equal(cut := pc.utf8_trim_whitespace(c), ""), None, cut) for c in columns]
    return Block(lines, columns, {})


def _irregular(text: str, delimiter: str, width: int, done: int) -> Block:
    lines = [line + "\n" for line in text.split("\n")[:-1]]
    for number, line in enumerate(lines, done + 1):
        _check_length(line, number)
    numbers, rows = zip(*_rows(lines, delimiter, done), strict=True)
    return Sheet("", list(rows), numbers, delimiter).block(0, len(rows), width)
