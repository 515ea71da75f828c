"""A file's first cells, with what the plan makes of each column."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypedDict

from soilwhy.errors import ReadError
from soilwhy.reading import telling
from soilwhy.reading.containers.columns import taken, texts
from soilwhy.reading.containers.sheet import Sheet, letters
from soilwhy.reading.file_limits import MAX_IN_MEMORY, check_size
from soilwhy.reading.files import located
from soilwhy.reading.finding.page import Page
from soilwhy.reading.layouts.base import Found
from soilwhy.reading.opening import open_file
from soilwhy.reading.options import IGNORE, Reading
from soilwhy.reading.plan import LAYOUTS, Column, Table
from soilwhy.reading.survey import survey
from soilwhy.reading.view import Field

MOST_SHEETS, FIRST_ROWS, MOST_ROWS, MOST_COLUMNS, MOST_HEADERS = 12, 16, 130, 150, 400


class Headed(TypedDict):
    """A column of a table. `row` and `column` are of the cell that heads it, if that is shown."""

    header: str
    input: str  # or 'ignore'
    unit: str
    why: str
    row: int | None
    column: int | None
    runs: str  # from that cell: 'down', 'across', or nowhere, as a form's value does


class Shown(TypedDict):
    """One sheet."""

    name: str
    letters: list[str]
    rows: list[tuple[int, list[str]]]  # each with its number
    tables: list[str]  # how each is laid out
    headers: list[Headed]
    notes: list[str]


class Preview(NamedTuple):
    kind: str
    sheets: list[Shown]
    questions: list[str]
    needs_plan: bool


def preview(path: Path, reading: Reading, name: str, focus: tuple[str, int] | None = None) -> Preview:
    """It shows the cells even where nothing is found. `focus` is a sheet and a row that must be among them."""
    reading = replace(reading, tell=lambda _: None)
    with located(name):
        opened = open_file(path, reading, name)
    if opened.read:
        return Preview(opened.kind, [], [], False)
    try:
        result = survey(opened.sheets, reading, lambda: check_size(path, MAX_IN_MEMORY, "a file of several tables"))
    except ReadError:  # reading its samples says why
        result = survey(opened.sheets, Reading(reading.vocabulary), lambda: None)
    pages = sorted(result.pages, key=lambda page: (not focus or page.sheet.name != focus[0], not result.on(page)))
    row = focus[1] if focus else None
    sheets = [_shown(page, result.on(page), None if at else row) for at, page in enumerate(pages[:MOST_SHEETS])]
    questions = dict.fromkeys(each.table.question for each in result.all() if each.table.question)
    return Preview(opened.kind, sheets, list(questions), True)


def _shown(page: Page, found: list[Found], focus: int | None) -> Shown:
    sheet = page.sheet
    headers = list({each["header"]: each for each in [h for one in found for h in _planned(one)][::-1]}.values())[::-1]
    headers = (headers or ([] if telling.lacks_headers(sheet) else _first_line(sheet)))[:MOST_HEADERS]
    tops = [row for each in headers if (row := each["row"]) is not None]
    wanted = {line + more for line in tops for more in range(6)} | set(sheet.lines[:FIRST_ROWS])
    rows = [(line, cells) for line, cells in zip(sheet.lines, sheet.rows, strict=False) if line in wanted][:MOST_ROWS]
    rows = sorted(dict([*rows, *_around(sheet, focus)]).items())
    lines, width = {line for line, _ in rows}, min(sheet.width, MOST_COLUMNS)
    for each in (each for each in headers if each["row"] not in lines or not 0 <= (each["column"] or 0) < width):
        each["row"] = each["column"] = None
    notes = [text for each in found for text in (*each.table.why, *each.table.remarks, *each.table.warnings.values())]
    return {
        "name": sheet.name,
        "letters": list(map(letters, range(width))),
        "rows": [(line, [cell[:60] for cell in cells[:width]]) for line, cells in rows],
        "tables": list(dict.fromkeys(LAYOUTS[each.table.layout] for each in found)),
        "headers": headers,
        "notes": list(dict.fromkeys([*notes, *(telling.of_page(page, found) if found else ())])),
    }


def _around(sheet: Sheet, focus: int | None) -> list[tuple[int, list[str]]]:
    if focus is None:
        return []
    found = [(line, cells) for line, cells in zip(sheet.lines, sheet.rows, strict=False) if abs(line - focus) < 3]
    for block in sheet.rest(sheet.width) if sheet.rest and focus > sheet.lines[-1] else ():
        if block.lines[-1] >= focus:
            at = [position for position, line in enumerate(block.lines) if abs(line - focus) < 3]
            cells = zip(*(texts(taken(column, at)) for column in block.columns), strict=True)
            return [(int(block.lines[position]), list(row)) for position, row in zip(at, cells, strict=True)]
    return found


def _planned(found: Found) -> list[Headed]:
    own = {column.header: column for column in found.table.columns}
    fields = [each for each in found.view.fields if each.header in own or each.lines or not each.is_blank]
    return [
        {
            "header": field.header,
            "input": own[field.header].input if field.header in own else IGNORE,
            "unit": _unit(own[field.header], found.table) if field.header in own else "",
            "why": own[field.header].why if field.header in own else "",
            "row": place[0],
            "column": place[1],
            "runs": "" if _is_alone(found) else "across" if isinstance(field.rows, int) else "down",
        }
        for field in fields
        for place in [_head(field, found) if found.view.size else (None, None)]
    ]


def _unit(column: Column, table: Table) -> str:
    """Under a size, no unit would be shown as percent."""
    return column.unit or "g" * ("mass" in table.grading and telling.is_size(column.input))


def _is_alone(found: Found) -> bool:
    return found.table.layout == "form"


def _head(field: Field, found: Found) -> tuple[int | None, int | None]:
    """The cell just before its first; or in a form, its own."""
    lines = found.view.sheet.lines
    if _is_alone(found):
        return field.row_of(0), field.column_of(0)
    if isinstance(field.rows, int):
        return field.rows, field.column_of(0) - 1
    if not isinstance(field.columns, int) or found.table.layout == "results":
        return None, None
    return max((line for line in lines[:2000] if line < field.row_of(0)), default=None), field.columns


def _first_line(sheet: Sheet) -> list[Headed]:
    """Where nothing is known, the fullest of the first rows is taken for the headers."""
    line, cells = max(
        zip(sheet.lines[:10], sheet.rows, strict=False), key=lambda row: sum(map(bool, row[1])), default=(0, [])
    )
    return [
        Headed(header=cell, input=IGNORE, unit="", why="", row=line, column=at, runs="down")
        for at, cell in enumerate(cells)
        if cell
    ]
