"""What each field may hold, by its header or by the user's word."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from soilwhy.arrays import Mask
from soilwhy.errors import ReadError, SoilwhyError
from soilwhy.facts import checks
from soilwhy.facts.raw_batch import LABELS
from soilwhy.reading.language.headers import Header
from soilwhy.reading.language.meanings import GRADING, Meaning, hints_of
from soilwhy.reading.language.names import NESTED, Vocabulary
from soilwhy.reading.language.units import MASSES, SHARES, SIZES, unit_factor
from soilwhy.reading.options import IGNORE, Reading
from soilwhy.reading.plan import FORMS, SAID, Column, Table
from soilwhy.reading.view import Field, View
from soilwhy.text import listing, quoted, suggest

_FORM_HINTS = {
    "passing": {"passing", "%"},
    "retained_percent": {"retained", "share", "%"},
    "cumulative_percent": {"cumulative", "retained", "%"},
    "retained_mass": {"retained", "share", "mass"},
    "cumulative_mass": {"cumulative", "retained", "mass"},
    "class_percent": {"share", "upper", "%"},
}
assert _FORM_HINTS.keys() == FORMS.keys()


@dataclass(eq=False)
class Candidate:
    field: Field
    header: Header
    meaning: Meaning
    chosen: bool = False  # by the user

    @property
    def input(self) -> str:
        return self.meaning.input

    @property
    def sure(self) -> bool:
        return self.meaning.sure

    def column(self, why: str = "", word: str = "", unit: str | None = None, part: bool = False) -> Column:
        unit = self.meaning.unit if unit is None else unit
        return Column(self.field.header, word or self.input, unit, part, why=SAID if self.chosen else why)


def candidates_of(view: View, reading: Reading) -> list[Candidate]:
    """One for each field that the user has not said to ignore. Its input is empty if its header is unknown."""
    said: dict[Field, str] = {}
    for name, text in reading.mapping.items():
        fields = view.named(text)
        if len(fields) > 1 and not name.startswith(IGNORE):
            raise ReadError(
                f"{listing(quoted(each.header) for each in fields)} are all headed {quoted(text)}. Name one."
            )
        said |= dict.fromkeys(fields, name)
    found = []
    for field in view.fields:
        header, meaning = by_header(field, reading.vocabulary)
        if field not in said:
            found.append(Candidate(field, header, meaning))
        elif not said[field].startswith(IGNORE):
            found.append(Candidate(field, header, _as_said(said[field], field, reading.vocabulary), True))
    chosen = {each.input for each in found if each.chosen} - {GRADING}
    for each in found:
        if each.input in chosen and not each.chosen:
            each.meaning = Meaning("")
    return found


def by_header(field: Field, vocabulary: Vocabulary) -> tuple[Header, Meaning]:
    """The fullest text that makes sense: with the group's title, without it, and then without the upper lines."""
    lines = field.lines
    texts = [" ".join(lines[start:]) for start in range(len(lines))] or [""]
    if texts[0] in NESTED and any(text[:1] in ("{", "[") for text in field.texts):
        return Header(), Meaning(texts[0])
    header, own = vocabulary.header(texts[0]), vocabulary.meaning(texts[0])
    if field.group and (grouped := _with_group(field.group, texts[0], vocabulary)):
        return grouped
    if (own and own.sure) or "other" in header.words:
        return header, own or Meaning("")
    if (part := _telling_part(lines, vocabulary)) and (meaning := vocabulary.meaning(part)):
        return vocabulary.header(part), meaning
    return header, own or Meaning("", False, hints=hints_of(header))


def _with_group(group: str, text: str, vocabulary: Vocabulary) -> tuple[Header, Meaning] | None:
    """A header with the title that it shares, unless that takes away its sense or its size."""
    own, both = vocabulary.meaning(text) or Meaning("", False), vocabulary.meaning(f"{group} {text}")
    if own.input == "w" and "other" in vocabulary.header(group).words:
        return vocabulary.header(text), Meaning("")
    if not both or not (both.sure or both.input == own.input == GRADING):
        return None
    if (
        own.input == GRADING
        and own.size
        and not (both.input == GRADING and both.size and both.size.value == own.size.value)
    ):
        return None
    return vocabulary.header(f"{group} {text}"), both._replace(sure=both.sure or own.sure, extra=own.extra)


def _telling_part(lines: tuple[str, ...], vocabulary: Vocabulary) -> str:
    """The lower lines of a header that make sense alone; or one that names a label, as each row may in its own way."""
    for text in (" ".join(lines[start:]) for start in range(1, len(lines))):
        lower = vocabulary.meaning(text)
        if lower and lower.sure and lower.input not in ("size", "unit") and (lower.input != GRADING or lower.size):
            return text
    alone = ((text, vocabulary.meaning(text)) for text in lines if len(lines) > 1)
    return next((text for text, meaning in alone if meaning and meaning.sure and meaning.input in LABELS), "")


def _as_said(name: str, field: Field, vocabulary: Vocabulary) -> Meaning:
    """The input is the user's, and the unit the header's."""
    meaning = Meaning(GRADING, hints=frozenset(_FORM_HINTS[name])) if name in FORMS else vocabulary.meaning(name)
    if name in ("sieve_no", "hydrometer", "particle_size"):
        meaning = Meaning(name) if name == "hydrometer" else Meaning("size", unit="mesh" if name == "sieve_no" else "")
    if name == "sieve_mass":  # as a header, it may as well mean the sieve with its soil
        meaning = Meaning(name)
    if not meaning or (meaning.extra or (meaning.size and not meaning.size.unit)):
        hint = suggest(name, vocabulary.units) or " Name a sieve as 'No. 4' or '4 mm'; docs/inputs.md lists the rest."
        raise SoilwhyError(f"there is no input {quoted(name)}.{hint}")
    header = vocabulary.header(" ".join(field.lines))
    if meaning.input == GRADING:
        kinds = hints_of(header) & {"%", "mass"} if not meaning.hints & {"%", "mass"} else frozenset()
        passes = {"passing"} if meaning.size and not meaning.hints & {"retained", "cumulative"} else set()
        hints = meaning.hints | kinds | passes if meaning.size is None or meaning.size.kind == "at" else meaning.hints
        return meaning._replace(sure=True, unit=meaning.unit or header.unit((*SHARES, *MASSES)), hints=hints)
    own = vocabulary.unit(meaning.input)
    fitting = [unit for unit in header.units if (unit in SIZES if meaning.input == "size" else unit_factor(unit, own))]
    return meaning._replace(sure=True, unit=meaning.unit or header.unit(tuple(fitting)))


def most(fits: Mask, among: Mask) -> bool:
    """Whether most of the rows that can be judged fit."""
    return bool(among.any() and (fits & among).sum() >= checks.limit("evidence", "most") * among.sum())


def on_rows(fits: Mask, among: Mask) -> str:
    """' on 9 of 12 rows', to end a reason."""
    count, total = int((fits & among).sum()), int(among.sum())
    return "" if total == 1 else f" on all {total:,} rows" if count == total else f" on {count:,} of {total:,} rows"


def holds_numbers(each: Candidate) -> bool:
    """A known header above words alone is something else, unless the words are too few to tell."""
    field = each.field
    return (
        each.chosen
        or field.values > 0
        or (each.sure and field.words <= 1 and len(field.texts) < 3)
        or (each.sure and not field.words)
        or (each.sure and any(text.startswith(("{", "[")) for text in field.texts))  # trials, in a frame
    )


def is_usual(each: Candidate, word: str = "", scale: float = 1) -> bool:
    """Whether half the column's values lie where those of that input usually do."""
    low, high = checks.usual(word or each.input) or (-np.inf, np.inf)
    values = each.field.known[~np.isin(each.field.known, [0, *checks.listed("codes")])] * scale
    return not len(values) or 2 * int(((values >= low) & (values <= high)).sum()) >= len(values)


def one_of(rivals: Iterable[Candidate], word: str, table: Table, needed: bool) -> Candidate | None:
    """Several headers may name one input. That is a question only if their values differ and the class needs them."""
    rivals = list(rivals)
    filled = [each for each in rivals if not each.field.is_blank] or rivals[:1]
    filled.sort(key=lambda each: -each.field.values)
    if not filled or word in LABELS or all(_agree(filled[0].field, each.field) for each in filled[1:]):
        return filled[0] if filled else None
    headers = [quoted(each.field.header) for each in rivals if each in filled]
    option = listing((f"--map {quoted(f'{word}={each.field.header}')}" for each in filled[:4]), "or")
    if needed:
        table.ask(f"the columns {listing(headers)} could each be {word}. Rename one, or choose with {option}.")
    else:
        table.remarks.append(f"{listing(headers)} could each be {word}, so none is used. Choose with {option}.")
    return filled[0] if needed else None


def _agree(first: Field, second: Field) -> bool:
    """To within rounding."""
    a, b = first.numbers, second.numbers
    both = ~np.isnan(a + b)
    return (
        bool(both.any() and (abs(a - b)[both] <= np.minimum(0.5, 0.1 * abs(a[both]))).all())
        or first.texts == second.texts
    )


def shares_question(headers: list[str]) -> str:
    return (
        f"the values of {listing(map(quoted, headers[:6]))} are ambiguous: all lie from 0 to 1, so they may be shares "
        "of 1 or percentages. Say which with --shares fraction or --shares percent."
    )
