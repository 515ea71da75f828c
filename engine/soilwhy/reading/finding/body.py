"""Tells a table's records from its totals, remarks and broken rows. Few rows are looked at one by one."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Literal, NamedTuple

import numpy as np

from soilwhy.arrays import Floats, Rows
from soilwhy.facts import cells
from soilwhy.facts.notes import ERROR, WARNING
from soilwhy.facts.raw_batch import reader_note
from soilwhy.reading.containers import columns
from soilwhy.reading.containers.delimited import SPACES
from soilwhy.reading.containers.sheet import Block, Broken, Sheet
from soilwhy.reading.finding.anchors import NONPLASTIC, NUMBER, TEXT, kind_of
from soilwhy.reading.language.words import Lexicon

_FOOTNOTE = re.compile(r"\s*(```|[*†#]+ ?[A-Za-z ]|\(\w\)|(notes?|source|remarks?|key|legend)\b)", re.IGNORECASE)
_ASIDE = re.compile(r"\(.*?\)|\bn ?= ?\d+|^[-+±]\d|\d+(?:%|th)")
Follows = Literal["header", "record", "total"]
"""What stands just above some rows."""


class Shape(NamedTuple):
    """Of a table, by position among its own columns."""

    results: list[int]
    names: list[int]
    measures: list[int]  # sizes and depths, among which a word stands out


def records_of(
    body: Sequence[columns.Column], shape: Shape, lexicon: Lexicon, decimal_comma: bool, follows: Follows
) -> tuple[Rows, list[tuple[int, str]]]:
    """The rows that are records; and those that are totals or remarks, each with its first words."""
    filled = np.array([columns.filled(column) for column in body])
    odd = (filled.sum(axis=0) <= 1) | ~filled[shape.results].any(axis=0)
    pattern = "|".join([":$", *map(_escaped, sorted(lexicon.statistics))])
    for at, column in enumerate(body):
        if at not in shape.results or at < 2 or at in shape.measures:
            odd |= columns.matching(column, pattern, in_numbers=False)
    keep = np.asarray(filled.any(axis=0))
    doubtful = np.flatnonzero(odd & keep).tolist()
    rows = zip(*(columns.texts(columns.taken(column, doubtful)) for column in body), strict=True)
    totals, remarks = [], []
    for at, row in zip(doubtful, rows, strict=True):
        if word := _statistic(row, shape, lexicon) or _averages(body, at, row, shape, lexicon, decimal_comma):
            totals.append((at, word))
        elif sum(kind_of(row[c]) == NUMBER for c in shape.results) < 2 and _is_remark(row, at > 0 and not keep[at - 1]):
            remarks.append((at, next(filter(None, row))))
    if follows == "header" and len(totals) + len(remarks) == keep.sum() and len(totals) > 1:
        totals = []  # a table of means has them for its samples
    totals = _without_names(totals, follows == "total", partial(_recent, body, shape, decimal_comma))
    keep[[at for at, _ in totals + remarks]] = False
    return np.flatnonzero(keep), sorted(totals + remarks)


def _without_names(
    totals: list[tuple[int, str]], follows_total: bool, recent: Callable[[int], Floats]
) -> list[tuple[int, str]]:
    """Two letters, such as SE, are a statistic only below another, or with numbers as small as the scatter above."""
    found, last = [], -1 if follows_total else -3
    for at, word in totals:
        if not re.fullmatch("[A-Za-z]{2}", word) or at - last <= 2 or _is_scatter(recent(at)):
            found.append((at, word))
            last = at
    return found


def _is_scatter(table: Floats) -> bool:
    pairs = [(own, above[above == above]) for own, above in zip(table[:, 0], table[:, 1:], strict=True)]
    fits = [own <= 1.5 * above.std() for own, above in pairs if own == own and len(above) > 1]
    return bool(fits) and all(fits)


def _escaped(word: str) -> str:
    return (
        "[ ._-]*".join(re.findall(r"\w+", word))
        if len(word) > 2 or not word.isascii()
        else rf"\b{word[0]}\.?{word[1]}\b"
    )


def _statistic(row: Sequence[str], shape: Shape, lexicon: Lexicon) -> str:
    """The word must stand in place of a name, so that a sample remarked 'average' is still a sample."""
    words = [at for at, text in enumerate(row) if kind_of(text) == TEXT]
    for at in words:
        named = (
            any(row[other] for other in shape.names if other != at)
            if shape.names
            else at != words[0] or at > shape.results[0] and any(row[: shape.results[0]])
        )
        if (at in (*shape.names[:1], *shape.measures) or not named or not any(row[:at])) and lexicon.is_a(
            "statistic", _ASIDE.sub("", row[at])
        ):
            return row[at]
    return ""


def _averages(
    body: Sequence[columns.Column], at: int, row: Sequence[str], shape: Shape, lexicon: Lexicon, decimal_comma: bool
) -> str:
    """A name such as 'Average of BH1' marks a statistic if the numbers are the mean of the rows above."""
    names = [row[column] for column in shape.names] or [text for text in row if kind_of(text) == TEXT][:1]
    word = next((name for name in names if any(map(lexicon.is_mean, lexicon.tokens(name)))), "")
    if not word or at < 2:
        return ""
    table = _recent(body, shape, decimal_comma, at)
    own, above = table[:, :1], table[:, 1:]
    means = np.nancumsum(above, axis=1) / np.maximum(np.cumsum(above == above, axis=1), 1)
    fits = ~(abs(means - own) > np.minimum(0.55, 0.05 * abs(own)))
    return word if (own > 0).any() and fits.all(axis=0)[1:].any() else ""


def _recent(body: Sequence[columns.Column], shape: Shape, decimal_comma: bool, at: int) -> Floats:
    """For each of the first results, its number in a row and those in the rows above, the nearest first."""
    rows = range(at, max(at - 200, -1), -1)
    texts = (columns.texts(columns.taken(body[c], rows)) for c in shape.results[:12])
    table = np.array([[cells.read_cell(text, "%", decimal_comma)[0] for text in own] for own in texts])
    return np.where(abs(table) > 1e12, np.nan, table).reshape(-1, len(rows))


def _is_remark(row: Sequence[str], after_gap: bool) -> bool:
    filled = list(filter(None, row))
    kinds, first = "".join(map(kind_of, filled)), filled[0]
    if first[-1] == ":" and kinds[0] == TEXT:  # a label, with its value
        return kinds.count(NUMBER) <= sum(text[-1] == ":" for text in filled)
    if len(row) == 1 or NUMBER in kinds or len(filled) > 4 or (NONPLASTIC in kinds and not _FOOTNOTE.match(first)):
        return False
    return bool(_FOOTNOTE.match(first)) or ": " in first or len(first.split()) >= (2 if after_gap else 4)


def faults_of(block: Block, sheet: Sheet, width: int, last: int) -> dict[int, dict[str, Any]]:
    """What is wrong with rows of a text file. `last` is the position of the last result."""
    found = {}
    for at, row in block.odd.items():
        line, spaced = block.lines[at], sheet.delimiter == SPACES
        if isinstance(row, Broken):
            found[at] = reader_note(ERROR, "broken-row", "a quotation mark is never closed.", line)
        elif any(row[width : width + 2]) or (spaced and len(row) != width):
            cause = (
                "Is there a space in a name, or an empty cell?"
                if spaced
                else "Is there a decimal comma, or a comma in a name, without quotes?"
            )
            told = f"the row has {len(row)} cells, but the header has {width}. {cause}"
            found[at] = reader_note(ERROR, "broken-row", told, line)
        elif len(row) <= last:
            told = f"The row has only {len(row)} of {width} cells. The last are taken as empty."
            found[at] = reader_note(WARNING, "short-row", told, line)
    return found
