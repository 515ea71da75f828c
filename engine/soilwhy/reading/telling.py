"""What a user is told of a reading, and of a refusal."""

from collections.abc import Iterator, Sequence

from soilwhy.reading.containers.sheet import UNCALCULATED, Sheet, Span, letters
from soilwhy.reading.finding.anchors import NUMBER, TEXT, VALUES, kind_of
from soilwhy.reading.finding.page import Page
from soilwhy.reading.layouts.base import Found
from soilwhy.reading.plan import FORMS, Table
from soilwhy.reading.survey import Survey
from soilwhy.reading.view import View
from soilwhy.text import counted, quoted

MOST_NAMED = 20

STRAY = "with numbers, in no table that is known"


def place_of(view: View) -> str:
    return f"sheet {quoted(view.sheet.name)}: " if view.sheet.name else ""


def some(items: Sequence[str], most: int = MOST_NAMED) -> str:
    """The first of a list, and how many more there are."""
    return ", ".join(items[:most]) + (f" and {len(items) - most:,} more" if len(items) > most else "")


def is_size(word: str) -> bool:
    return word[0] in "0123456789<>#" or word == "pan" or word.lower().startswith(("no", "p")) and word[-1].isdigit()


def _took(table: Table) -> str:
    sizes = [column for column in table.columns if is_size(column.input) or column.size_in]
    many = len(sizes) > 8 or table.grading not in ("", "passing")
    parts = [
        (
            column.input
            if column.header == column.input
            else f"{quoted(column.header)} as {FORMS.get(column.input, column.input)}"
        )
        + (f" ({'a part, ' * column.part}{column.unit})".replace(", )", ")") if column.unit or column.part else "")
        for column in table.columns
        if not (many and column in sizes)
    ]
    if many and sizes:
        parts.append(f"{quoted(sizes[0].header)} to {quoted(sizes[-1].header)} as {FORMS[table.grading or 'passing']}")
    return f"took {', '.join(parts)}."


def of_table(found: Found) -> Iterator[str]:
    table = found.table
    yield _took(table)
    yield from (f"{why}." for why in table.why)
    if table.passed_over:
        yield f"passed over {some([quoted(header) for header in table.passed_over])}."
    yield from table.remarks
    yield from table.warnings.values()
    yield from of_cells(found)


def skipped(view: View) -> str:
    """The message about totals and remarks that were passed over."""
    kind, place, name = ("column", "column", letters) if view.turned else ("row", "line", str)
    where = [name(at) for at, _ in view.skipped]
    return f"passed over {counted(len(where), kind)} of remarks or totals ({place} {some(where, 10)})."


def _hidden(kind: str, places: list[str]) -> str:
    verb = "is" if len(places) == 1 else "are"
    return f"{counted(len(places), f'hidden {kind}')} ({some(places, 10)}) {verb} read too."


def of_cells(found: Found) -> Iterator[str]:
    """Totals, and hidden and merged cells."""
    view, sheet = found.view, found.view.sheet
    if view.skipped:
        yield skipped(view)
    if not (sheet.merges or sheet.hidden_rows or sheet.hidden_columns):
        return
    fields = [view.named(column.header)[0] for column in found.table.columns]
    cells = {(f.row_of(record), f.column_of(record)) for f in fields for record, text in enumerate(f.texts) if text}
    if rows := sorted({row for row, _ in cells} & sheet.hidden_rows):
        yield _hidden("row", list(map(str, rows)))
    if hidden := sorted({column for _, column in cells} & sheet.hidden_columns):
        yield _hidden("column", list(map(letters, hidden)))
    if merged := [span for span in sheet.merges if _spans_records(span, cells, view.turned)]:
        first = min(merged)
        span = f"{letters(first.left)}{first.top + 1}:{letters(first.right)}{first.bottom + 1}"
        yield f"a merged cell, such as {span}, counts for each of its {'columns' if view.turned else 'rows'}."


def _spans_records(span: Span, cells: set[tuple[int, int]], turned: bool) -> bool:
    top, left, bottom, right = span
    second, is_long = ((top + 1, left + 1), right > left) if turned else ((top + 2, left), bottom > top)
    return is_long and {(top + 1, left), second} <= cells


def of_page(page: Page, found: Sequence[Found]) -> Iterator[str]:
    """Numbers that lie in no table must not be lost in silence."""
    yield from page.sheet.remarks
    if any(each.view.turned or each.table.layout in ("form", "results") for each in found):
        return
    known = {
        line
        for each in found
        for line in (*each.view.lines(each.view.fields[:1]), *(at for at, _ in each.view.skipped))
    }
    start = min(each.view.top[0] for each in found)
    tops = [each.view.top[0] for each in found]
    left = [
        str(line)
        for line, kinds in zip(page.sheet.lines, page.anchors.kinds, strict=True)
        if line not in known
        and sum(map(kinds.count, VALUES)) > 1
        and line > start
        and not any(0 <= line - top < 4 for top in tops)
    ]
    if left:
        yield f"passed over {counted(len(left), 'row')} {STRAY} (line {some(left, 5)})."


def of_file(result: Survey) -> Iterator[str]:
    """How its tables belong together."""
    if result.workings:
        told = "tables that name no sample are passed over as workings. To read them, give --sheet."
        yield _on_sheets(result.workings, told)
    if result.one_sample:
        yield "the sheets are named for tests, so they are taken as tests of one sample unless they disagree."
    if result.merge_copies:
        yield "a table with no name that repeats another's curve is taken as the same sample."


def of_idle_sheets(result: Survey, hidden: list[str]) -> Iterator[str]:
    idle = [page.sheet.name for page in result.pages if not result.on(page)]
    for kind, names in (("sheet", idle), ("hidden sheet", hidden)):
        if names:
            yield f"passed over the {kind}{'s' * (len(names) > 1)} {some(list(map(quoted, names)))}."


def _on_sheets(sheets: list[str], text: str) -> str:
    return f"sheet{'s' * (len(sheets) > 1)} {some(list(map(quoted, sheets)), 3)}: {text}" if sheets[0] else text


def messages(result: Survey) -> Iterator[str]:
    """What is said of several sheets alike is said once."""
    told: dict[str, list[str]] = {}
    for page in result.pages:
        own = result.on(page)
        texts = [text for each in own if not each.table.question for text in of_table(each)]
        for text in dict.fromkeys([*texts, *(of_page(page, own) if own else ())]):
            told.setdefault(text, []).append(page.sheet.name)
    yield from (_on_sheets(sheets, text) for text, sheets in told.items())
    yield from of_file(result)


def headers_seen(pages: Sequence[Page]) -> list[str]:
    """The likeliest row of headers: the one with the most words, among the first."""
    rows = [
        [text for text, kind in zip(cells, kinds, strict=False) if kind == TEXT]
        for page in pages
        for cells, kinds in zip(page.sheet.rows[:30], page.anchors.kinds, strict=False)
    ]
    return max(rows, key=len, default=[])


def lacks_headers(sheet: Sheet) -> bool:
    first = [cell for cell in next(filter(any, sheet.rows), ()) if cell]
    return 2 * sum(kind_of(cell) == NUMBER for cell in first) > len(first)


def nothing_known(pages: Sequence[Page]) -> str:
    seen = headers_seen(pages)
    remarks = [UNCALCULATED] * any(page.sheet.uncalculated for page in pages)
    if pages and all(lacks_headers(page.sheet) for page in pages):
        remarks.append("the first row holds numbers. Put a row of headers above it, such as sample, fines, LL and PL.")
    if any(page.sheet.rest for page in pages):
        remarks.append("only the top of a long file is judged.")
    return "\n".join(
        [
            "no column is known as a grading or a limit." + f" It has {some(list(map(quoted, seen)), 8)}." * bool(seen),
            *(f"  Also, {remark}" for remark in remarks),
            "  Say what a column holds with --map 'll=ITS HEADER', and likewise for pl, pi, gravel, sand,",
            "  fines or a sieve such as '0.075 mm'. To teach soilwhy the words for good, give --words.",
        ]
    )
