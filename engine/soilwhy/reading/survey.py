"""Finds the tables of a file's sheets: by proposing a plan for them, or by the plan that is given."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from soilwhy.facts.checked_batch import LIMITS
from soilwhy.facts.raw_batch import LABELS
from soilwhy.reading.containers.sheet import Sheet
from soilwhy.reading.evidence.samples import bears_on_class
from soilwhy.reading.extraction.join import copies_among
from soilwhy.reading.finding.page import Page
from soilwhy.reading.language.meanings import GRADING
from soilwhy.reading.layouts import FORM, TABLES
from soilwhy.reading.layouts.base import Found, Layout
from soilwhy.reading.options import Reading
from soilwhy.reading.plan import SAID, SHEET, TITLE, Plan, Table
from soilwhy.reading.plan_fit import fitted
from soilwhy.reading.view import View

SMALL = 40
"""Up to so many rows, a table may be part of a form, with other things beside and below it."""


@dataclass
class Survey:
    pages: list[Page]
    found: list[Found] = field(default_factory=list)  # a form stands for its small tables
    workings: list[str] = field(default_factory=list)  # the sheets on which unnamed tables are passed over
    one_sample: bool = False
    merge_copies: bool = False

    def all(self) -> list[Found]:
        """With the small tables of forms."""
        return [own for each in self.found for own in each.with_members()]

    def on(self, page: Page) -> list[Found]:
        return [own for each in self.found if each.view.sheet is page.sheet for own in each.with_members()]

    def plan(self, reading: Reading) -> Plan:
        """Tables that are read alike stand once."""
        tables: list[Table] = []
        for page in self.pages:
            found, name = self.on(page), page.sheet.name
            for each in found:
                has_twin = any(o.table.headers == each.table.headers and o.table != each.table for o in found)
                under = each.view.titles[0] if each.view.titles and has_twin else ""
                same = next((table for table in tables if table == each.table and table.under == under), None)
                if same is None:
                    tables.append(same := replace(each.table, sheets=[], under=under, passed_over=[]))
                same.sheets += [name] * (name not in ("", *same.sheets))
                same.passed_over += [header for header in each.table.passed_over if header not in same.passed_over]
        idle = [page.sheet.name for page in self.pages if not self.on(page)]
        sheets, encoding = list(reading.sheets), reading.encoding or ""
        joining = reading.pair_within, reading.join, self.one_sample, self.merge_copies
        return Plan(tables, sheets, idle, encoding, "", *joining)


def survey(sheets: Sequence[Sheet], reading: Reading, can_load: Callable[[], None]) -> Survey:
    """`can_load` refuses a file that is too long to hold in memory."""
    # A header with no numbers below it counts only where there is no other.
    result = _of_sheets(sheets, reading, can_load, lenient=False)
    result = result if result.found else _of_sheets(sheets, reading, can_load, lenient=True)
    if reading.plan:
        return replace(result, one_sample=reading.plan.one_sample, merge_copies=reading.plan.merge_copies)
    _drop_scraps(result, reading)
    if len(result.found) > 1:
        single = [each.source([each.only_entry]) for each in result.found if each.only_entry]
        result.one_sample = len(single) == len(result.found) and _are_tests({each.place for each in single}, reading)
        result.merge_copies = bool(copies_among(single))
    return result


def _of_sheets(sheets: Sequence[Sheet], reading: Reading, can_load: Callable[[], None], lenient: bool) -> Survey:
    result, skipped = Survey([]), reading.plan.skip_sheets if reading.plan else ()
    for sheet in sheets:
        page = Page(sheet, reading, len(sheets) > 1, lenient)
        found = [] if sheet.name in skipped else _on_sheet(page)
        if sheet.rest and found and (len(found) > 1 or not (found[0].view.more or found[0].view.covers)):
            can_load()
            found = _on_sheet(page := Page(sheet.whole(), reading, len(sheets) > 1, lenient))
        result.pages.append(page)
        result.found += found
    return result


def _drop_scraps(result: Survey, reading: Reading) -> None:
    """Once some table gives a class, those that add nothing to it go."""
    if any(each.table.borne_out or bears_on_class(each.table) for each in result.all()):
        solid = any(each.table.borne_out for each in result.found)
        result.found = [each for each in result.found if _is_of_use(each) and not (solid and _is_scrap(each))]
        result.found = result.found if reading.sheets else _without_workings(result)


def _are_tests(sheets: set[str], reading: Reading) -> bool:
    """Sheets called 'Sieve' and 'Limits', with one result each, are the tests of one sample."""
    lexicon = reading.vocabulary.lexicon
    return len(sheets) > 1 and all(any(lexicon.is_a("test_name", w) for w in lexicon.tokens(name)) for name in sheets)


def _without_workings(result: Survey) -> list[Found]:
    """A workbook of one named sample's sieving has its charts and calculations on further sheets, with no name."""
    forms = [each for each in result.found if each.table.layout == "form" and _is_named(each.table)]
    tables = [
        own.table for each in forms for own in each.with_members() if own.only_entry and "sieve" in own.only_entry.data
    ]
    if not tables or not any(table.borne_out for table in tables):
        return result.found

    def is_working(found: Found) -> bool:
        own = [each.table for each in found.with_members()]
        has_limits = any(table.has(*LIMITS, "blows", "penetration") for table in own)
        is_alike = any(table.headers == other.headers for table in own for other in tables)
        return not (
            any(map(_is_named, own)) or is_alike or (has_limits and (found.only_entry or found.table.borne_out))
        )

    workings = [each for each in result.found if is_working(each)]
    result.workings = list(dict.fromkeys(each.view.sheet.name for each in workings))
    return [each for each in result.found if each not in workings]


def _is_named(table: Table) -> bool:
    """By a header or a label that says so."""
    return any(c.input in LABELS and c.why in ("", SAID) and c.header not in (TITLE, SHEET) for c in table.columns)


def _is_of_use(found: Found) -> bool:
    """A table with no grading and no limits only adds to samples that it can name."""
    table = found.table
    named = table.has("sample") or (table.has("hole") and table.has("depth"))
    return bears_on_class(table) or table.layout in ("readings", "form") or named


def _is_scrap(found: Found) -> bool:
    """Beside tables that their numbers bear out, an odd one with no names is a part of some calculation."""
    table = found.table
    if table.borne_out or found.reading.plan or _is_named(table) or any(c.why == SAID for c in table.columns):
        return False
    if table.layout == "form":
        return not any(found.view.members) and (len(table.passed_over) > len(table.columns) or bool(table.question))
    return bool(table.question) or table.layout == "transposed"


def _on_sheet(page: Page) -> list[Found]:
    """Proposals compete for the cells. Those that the numbers bear out go first, and then those that do not ask."""
    wanted = page.reading.layout
    layouts = [each for each in TABLES if wanted in (None, each.name) or (wanted, each.name) == ("form", "readings")]
    found: list[Found] = []
    with np.errstate(all="ignore"):
        proposals = [
            each for layout in layouts for view in layout.views(page) if (each := _decided(page, layout, view))
        ]
        for each in sorted(proposals, key=_rank):
            if not _is_clutter(each, found):
                _take(page, each, found)
        found.sort(key=lambda each: each.view.top)
        return _with_form(page, found) if wanted in (None, "form", "readings") and not page.lenient else found


def _rank(each: Found) -> tuple[bool, ...]:
    return _is_misnamed(each), not each.table.borne_out, bool(each.table.question)


def _is_misnamed(each: Found) -> bool:
    """'% passing' heads a column of readings, and is a sample's name only if nothing else can be made of it."""
    if each.table.layout != "transposed" or each.view.size != 1 or not (column := each.table.column("sample")):
        return False
    meaning = each.reading.vocabulary.meaning(each.view.named(column.header)[0].texts[0])
    return bool(meaning and meaning.input == GRADING and meaning.sure and not meaning.size)


def _with_form(page: Page, found: list[Found]) -> list[Found]:
    """The labels that are left, with the small tables among them, may be a form."""
    pieces = _pieces(found)
    for view in FORM.views(page, pieces):
        if (pieces or not any(map(_is_of_use, found))) and (form := _decided(page, FORM, view)):
            page.take([view.named(column.header)[0] for column in form.table.columns])
            lines = {field.row_of(record) for _, field in form.fields() for record in range(view.size)}
            for own, table in ((piece.view, piece.table) for piece in pieces):
                table.passed_over = [each for each in table.passed_over if each.rstrip(":= ") not in form.table.headers]
                own.skipped = [each for each in own.skipped if own.turned or each[0] not in lines]
            found = [form, *(each for each in found if each not in pieces and _is_of_use(each))]
    return found


def _pieces(found: list[Found]) -> list[Found]:
    """The tables that hold one sample's tests, and do not name it in their own rows."""
    single = [each for each in found if each.only_entry]
    unnamed = [each for each in single if not each.table.has("sample") or each.view.turned]
    return unnamed if len(found) > 1 else single


def _is_clutter(each: Found, found: list[Found]) -> bool:
    """Around one sample's sieving, unnamed rows that nothing bears out are workings, and not more samples."""
    has_sieving = any(
        other.table.borne_out and other.only_entry and "sieve" in other.only_entry.data for other in found
    )
    is_sample_list = each.table.layout != "readings" and each.view.size > 1 and not _is_named(each.table)
    return has_sieving and not each.reading.plan and not each.table.borne_out and (is_sample_list or _is_scrap(each))


def _decided(page: Page, layout: Layout, view: View) -> Found | None:
    reading = page.reading
    table = fitted(layout.name, view, reading) if reading.plan else layout.propose(view, reading)
    if not table:
        return None
    found = Found(layout, layout.trim(view, table, reading), table, reading)
    if reading.plan or layout is FORM:
        return found
    results = [field for column, field in found.fields() if column.input not in (*LABELS, "size", "sieve", "test")]
    numeric = [field for field in results if field.values or field.words]
    words, values = (sum(getattr(field, count) for field in numeric) for count in ("words", "values"))
    is_first = not view.turned and view.top[0] <= 1 and view.top == page.upright[0].top
    return found if is_first or table.borne_out or words <= values else None


def _take(page: Page, each: Found, found: list[Found]) -> None:
    if page.is_free([field for column, field in each.fields() if column.input not in LABELS]):
        page.take([*(field for _, field in each.fields()), *each.view.covers])
        page.taken[each.view.repeats] = True
        if not each.view.turned and (each.view.size > SMALL or each.table.has("sample")):  # nothing stands within it
            page.take([field for field in each.view.fields if field.lines])
        found.append(each)
