"""The marks of an xlsx or xlsm workbook, which the reader of its values does not give."""

import posixpath
import re
import zipfile

from soilwhy.errors import ReadError
from soilwhy.reading.containers.formulas import moved, position_of
from soilwhy.reading.containers.looks import BUILT_IN, changes_meaning
from soilwhy.reading.containers.marks import Marks, Position, walk
from soilwhy.reading.containers.sheet import Span
from soilwhy.reading.file_limits import MAX_CELLS, MAX_COLUMNS, MB

_FILLED = re.compile(rb'<c r="([A-Z]{1,3}\d{1,7})"[^<>]*><(?:v|is)>')


def marks_of(archive: zipfile.ZipFile) -> dict[str, Marks]:
    parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}

    def elements(part: str) -> list[tuple[str, dict[str, str]]]:
        found: list[tuple[str, dict[str, str]]] = []
        if part in parts:
            walk(archive.open(parts[part]), lambda tag, given: found.append((tag, given)) if given else None)
        return found

    if "xl/sharedstrings.xml" in parts:  # its stated count is reserved in memory
        walk(archive.open(parts["xl/sharedstrings.xml"]), _check_count)
    formats, found = _formats(elements("xl/styles.xml")), {}
    targets = {given.get("Id"): given.get("Target", "") for _, given in elements("xl/_rels/workbook.xml.rels")}
    for tag, given in elements("xl/workbook.xml"):
        if tag == "sheet":
            target = targets[next(value for name, value in given.items() if name.endswith(":id"))]
            part = posixpath.normpath(target.lstrip("/") if target.startswith(("/", "xl/")) else f"xl/{target}")
            if "worksheets/" in part:
                cells = _Cells(formats, given.get("state", "visible") == "visible")
                _check_extent(archive, parts[part.lower()])
                walk(archive.open(parts[part.lower()]), cells.start, cells.end, cells.text)
                found[given["name"]] = cells.marks
    return found


def _check_extent(archive: zipfile.ZipFile, part: str) -> None:
    """The top and the bottom of a large sheet mostly show its extent, long before a walk through it would."""
    if (size := archive.getinfo(part).file_size) > 20 * MB:
        with archive.open(part) as stream:
            top = stream.read(MB)
            stream.seek(size - MB)
            extent = Marks()
            for cell in _FILLED.findall(top + stream.read()):
                extent.reach(*position_of(cell.decode()))


def _check_count(tag: str, given: dict[str, str]) -> None:
    if tag == "sst" and int(given.get("uniqueCount", 0)) > MAX_CELLS:
        raise ReadError(f"a workbook may have {MAX_CELLS:,} cells at most.")


def _formats(styles: list[tuple[str, dict[str, str]]]) -> dict[str, str]:
    """By a cell's style, where the format matters. Only cells' own styles name the style that they are based on."""
    patterns = BUILT_IN | {int(given["numFmtId"]): given["formatCode"] for tag, given in styles if tag == "numFmt"}
    tags = [tag for tag, _ in styles]
    own = [given for tag, given in styles[tags.index("cellXfs") if "cellXfs" in tags else 0 :] if tag == "xf"]
    found = {str(at): patterns.get(int(given.get("numFmtId", 0)), "") for at, given in enumerate(own)}
    return {style: pattern for style, pattern in found.items() if changes_meaning(pattern)}


class _Cells:
    def __init__(self, formats: dict[str, str], visible: bool) -> None:
        self.formats, self.marks = formats, Marks(visible)
        self.row = self.column = -1
        self.cell: dict[str, str] = {}
        self.formula: dict[str, str] | None = None
        self.written: list[str] = []
        self.within, self.has_value = "", False
        self.shared: dict[str, tuple[Position, str]] = {}

    def start(self, tag: str, given: dict[str, str]) -> None:
        self.within = tag
        if tag == "c":
            self.row, self.column = position_of(given["r"]) if "r" in given else (self.row, self.column + 1)
            self.cell, self.formula, self.has_value = given, None, False
        elif tag in ("v", "is"):
            self.marks.reach(self.row, self.column)
            if pattern := self.formats.get(self.cell.get("s", "0")):
                self.marks.formats[self.row, self.column] = pattern
        elif tag == "f":
            self.formula, self.written = given, []
        elif tag == "row":
            self.row, self.column = int(given["r"]) - 1 if "r" in given else self.row + 1, -1
            if given.get("hidden") in ("1", "true"):
                self.marks.hidden_rows.add(self.row + 1)
        elif tag == "col" and given.get("hidden") in ("1", "true"):
            self.marks.hidden_columns.update(range(max(int(given["min"]) - 1, 0), min(int(given["max"]), MAX_COLUMNS)))
        elif tag == "mergeCell":
            first, _, last = given["ref"].partition(":")
            self.marks.merges.append(Span(*position_of(first), *position_of(last or first)))

    def text(self, text: str) -> None:
        if self.within == "f":
            self.written.append(text)
        elif self.within == "v":
            self.has_value = True

    def end(self, tag: str) -> None:
        self.within = ""
        if tag != "c" or self.formula is None:
            return
        here, written = (self.row, self.column), "".join(self.written)
        if "si" in self.formula:
            first, model = self.shared.setdefault(self.formula["si"], (here, written))
            written = written or moved(model, here[0] - first[0], here[1] - first[1])
        self.marks.formulas[here] = written
        self.marks.uncalculated |= not self.has_value and self.cell.get("t") != "str"
