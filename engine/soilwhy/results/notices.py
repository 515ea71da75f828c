"""Words the notes on a sample: its warnings, assumptions and errors."""

import re
from typing import Any

import numpy as np

from soilwhy.arrays import take
from soilwhy.facts.checked_batch import LIMITS
from soilwhy.facts.notes import ERROR, Note
from soilwhy.facts.pack_facts import PackFacts
from soilwhy.inference.verdicts import written
from soilwhy.packs.model import Pack, fill
from soilwhy.packs.precision import printed
from soilwhy.results.record import Notice
from soilwhy.text import sentence


def text_of(facts: PackFacts, note: Note, row: int) -> str:
    """In the pack's own words, if it has some. An error is about the file, and keeps its particulars."""
    text, template = note.text(row), facts.pack.phrases.get(note.code)
    if template is None or note.severity == ERROR:
        return text
    cited, get = re.search(r'(".*")|: ([^:a-z]*)$', text), facts.columns.row(row)
    quote = f"({(cited[1] or cited[2]).rstrip('.')})" if cited else f"({note.column})" if note.column else ""
    with np.errstate(all="ignore"):
        return fill(template, lambda word: quote if word == "quote" else _quoted(facts.pack, word, float(get(word))))


def notice_of(facts: PackFacts, note: Note, row: int) -> Notice:
    """A note as a record holds it."""
    text = text_of(facts, note, row)
    found = Notice(code=note.code, message=text if note.severity == ERROR else sentence(text))
    if note.code in facts.pack.phrases and note.severity != ERROR:
        found["original"] = sentence(note.text(row))
    file, sheet, line, column, _ = facts.checked.batch.place_of(note.column, row)
    if file:
        found["file"] = file
    if sheet:
        found["sheet"] = sheet
    if line := note.line or line:
        found["row"] = int(line)
    if column:
        found["column"] = column
    return found


def unused(note: Note, lines: dict[int, int | None], row: int) -> str:
    """In an exchange file a sample has no one line, so the message gives the value's."""
    if line := lines.get(row):
        return f"line {line}: {unused(note, {}, row)}"
    if not note.column:
        return f"{note.text(row)} That sieve and all coarser ones are not used, and the symbol does not need them."
    return f"{note.text(row)} It is not used, and the class does not need it."


def filled(pack: Pack, template: str, columns: dict[str, Any], row: int) -> str:
    """Holds columns only. A message that held its batch would keep every chunk of a long file in memory."""
    return fill(template, lambda word: _quoted(pack, word, float(take(columns[word], row))))


def _quoted(pack: Pack, word: str, value: float) -> str:
    """Limits show as they were given, to a tenth."""
    return written(pack, word, value, lambda _: printed(pack, word, value, extra=word in LIMITS))
