"""The text of an AGS file: its records, their fields, and characters that it cannot hold."""

import csv
import re
from collections.abc import Iterable, Iterator
from typing import TextIO

from soilwhy.errors import ReadError
from soilwhy.facts.cells import Remembered
from soilwhy.reading.file_limits import MAX_LINE

PRODUCER = "soilwhy"
"""Starts TRAN_PROD in a file that soilwhy made."""
INPUTS = "SWIN"
"""soilwhy's own group, for the inputs that AGS has no heading for."""
FROM_FRACTIONS = f"From the fractions in {INPUTS}"
"""The GRAT_REM of a point that was not sieved."""
BETWEEN = '","'
_STARTS = re.compile(r'\s*"(GROUP|HEADING|UNIT|TYPE|DATA)"\s*,').match
_STARTS_IN_AGS3 = re.compile(r'\s*"[^",\r\n]').match
_stripped = Remembered(str.strip).__getitem__  # equal fields then share one text, which saves most of their memory
_ESCAPED = re.compile(r"(?:\\u[0-9a-f]{4})+")
# A bar, and a quote before a comma, trip the usual checker.
_UNFIT = re.compile(r'[^ -~]|\\(?=u[0-9a-f]{4})|\||"(?=,)|,$')


def records(stream: TextIO) -> Iterator[tuple[int, str]]:
    """Each with the number of its first line. One goes on over line breaks while a field's quotes are open."""
    held, first, is_old = "", 0, False
    for number, text in enumerate(stream, 1):
        if len(text) >= MAX_LINE:
            raise ReadError(f"the line is longer than {MAX_LINE:,} characters.", line=number)
        if held and ((_STARTS_IN_AGS3 if is_old else _STARTS)(text) or len(held) >= MAX_LINE):
            yield first, held
            held = ""
        if held:
            held += text
            if text.count('"') % 2:
                yield first, held
                held = ""
            continue
        if "*" in text and text.startswith('"**'):
            is_old = True
        if text.count('"') % 2:
            held, first = text, number
        else:
            yield number, text
    if held:
        yield first, held


def trimmed(record: str) -> str:
    return record.strip().lstrip("\ufeff").removeprefix("ï»¿").rstrip("\x1a")


def group_of(text: str) -> str | None:
    """The group that a trimmed record starts, if it does."""
    if not text.lstrip('"').startswith(("**", 'GROUP"', "GROUP,")):
        return None
    return text.replace('"', "").removeprefix("GROUP").strip("*?, ")


def fields(text: str) -> tuple[list[str], str]:
    """A trimmed record's fields, and what is wrong with its quotes."""
    found = text[1:-1].split(BETWEEN)
    if text[:1] == '"' == text[-1] and text.count('"') == 2 * len(found):  # as nearly all lines are
        return list(map(_stripped, found)), ""
    try:
        found, problem = next(csv.reader([text], strict=True, skipinitialspace=True)), ""
    except csv.Error:
        found = [field.strip('"') for field in text.split(BETWEEN)]
        problem = "" if text.endswith('"') else "its quotation marks do not close"
    return list(map(_stripped, found)), problem


def escaped(text: str) -> str:
    r"""AGS4 is ASCII on single lines. Anything else is written as in JSON: \u00e9."""
    return _UNFIT.sub(
        lambda found: re.sub("(....)", r"\\u\1", found[0].encode("utf-16-be", "surrogatepass").hex()), text
    )


def unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda found: bytes.fromhex(found[0].replace("\\u", "")).decode("utf-16-be", "replace"), text)


def joined(texts: Iterable[str]) -> str:
    return ",".join('"' + text.replace('"', '""') + '"' for text in texts)
