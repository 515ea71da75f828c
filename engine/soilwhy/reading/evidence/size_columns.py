"""In a table of readings, which fields hold the sizes."""

from soilwhy.facts import cells
from soilwhy.reading.evidence.candidates import Candidate
from soilwhy.reading.language import series
from soilwhy.reading.language.meanings import GRADING, Meaning
from soilwhy.reading.language.sizes import AT, PAN, Size
from soilwhy.reading.options import Reading
from soilwhy.reading.view import Field, View

_FIRST = 100
"""A column has a size among so many of its distinct cells, or none."""


def written_sizes(field: Field, reading: Reading) -> dict[str, Size]:
    """The field's distinct cells that are sizes, in the units in which they are written."""
    found: dict[str, Size] = {}
    for at, text in enumerate(filter(None, list(dict.fromkeys(field.texts))[:1000])):
        if at == _FIRST and not found:
            break
        value, kind = cells.read_cell(text, "", field.decimal_comma)
        if kind == cells.NUMBER and abs(value) < 1e9:
            found[text] = Size(AT, value)
        elif kind != cells.UNTESTED and (header := reading.vocabulary.header(text)).size and not header.unknown:
            found[text] = header.size
    return found


def size_columns(view: View, candidates: list[Candidate], reading: Reading) -> list[Candidate]:
    """The best first. A stated opening is better than a sieve's name, and that than a bare number."""
    worded = any(each.input == GRADING and each.sure and not each.meaning.size for each in candidates)
    ranks, is_timed = {}, any(each.input == "minutes" for each in candidates)
    for each in candidates[:60]:
        if each.input == "reading" and worded and not is_timed and not each.chosen:  # as gINT heads its sizes
            each.meaning = Meaning("")
        if each.input == "size" or (each.input in ("", "sample") and (worded or each.field.words)):
            sizes, unit = list(written_sizes(each.field, reading).values()), each.meaning.unit
            if each.chosen and each.input == "size" or _holds_sizes(each, sizes, view):
                by_header = (
                    not each.chosen,
                    each.input != "size",
                    "upper" in each.meaning.hints,
                    unit not in ("mm", "µm"),
                )
                ranks[each] = (*by_header, not any(size.unit for size in sizes), unit == "phi", -len(sizes))
    return sorted(ranks, key=ranks.__getitem__)


def _holds_sizes(each: Candidate, sizes: list[Size], view: View) -> bool:
    if each.input != "size" and len(sizes) < 2:
        return False
    filled = sum(not cells.is_blank(text) for text in set(each.field.texts))
    stated = sum(bool(size.unit) or size.kind == PAN for size in sizes)
    values = [size.value for size in sizes if size.kind != PAN]
    if each.input != "size":
        return stated >= max(filled / 2, 2) or (not each.input and len(sizes) > 3 and series.is_series(values, False))
    counts_rows = len(values) > 4 and values == list(range(1, len(values) + 1))
    is_other = not each.meaning.hints & {"size", "sieve"} and not series.nearly_in_order(values)  # φ may be an angle
    varies = len(sizes) > 1 or view.size < 3 or stated > 0 or bool(view.more)  # a long file may be sorted by sieve
    return 2 * len(sizes) >= filled and varies and not counts_rows and not is_other


def sieve_names(sizes: list[Candidate], free: list[Candidate], reading: Reading) -> Candidate | None:
    """A second field of sizes, or one that says 'Pan' where the first has no size."""
    blank = [row for row, text in enumerate(sizes[0].field.texts[:200]) if cells.is_blank(text)]
    for each in (*sizes[1:], *(each for each in free if each not in sizes)):
        named = (reading.vocabulary.header(each.field.texts[row]).size for row in blank)
        if each.field.words and (each in sizes or any(size and size.kind == PAN for size in named)):
            return each
    return None
