"""Reads YAML with every scalar kept as text that remembers its file and line.

YAML's own typing turns `no` into false, `007` into 7 and `1e3` into text. Here the reader of
each field decides its type, so those traps do not exist. Nothing is ever constructed from a tag.
"""

import bisect
import re
from typing import Any

import yaml

from soilwhy.errors import SoilwhyError

MAX_DEPTH = 20
MAX_ALIASED = 50_000
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PASTED = re.compile(r"(^ *(- *)?|^[ \w-]+:)\xa0", re.MULTILINE)  # no-break spaces as layout, from a word processor
_SIEVE_AS_COMMENT = re.compile(r"^[ \t]*(?P<key>#\d+)[ \t]*:|\S[ \t]+(?P<value>#\d+)", re.MULTILINE)


class Text(str):
    """A scalar and where it was written."""

    __slots__ = ("column", "file", "line")
    file: str
    line: int
    column: str  # its header, in a table

    def __getattr__(self, name: str) -> Any:
        if name not in Text.__slots__:
            raise AttributeError(name)
        return 0 if name == "line" else ""


def on_line(value: object, line: int, column: str = "") -> Text:
    """A value as text that knows its line."""
    text = Text(value)
    text.line, text.column = line, column
    return text


def like(old: object, text: str) -> Text:
    """The text, at the file and line of the old one."""
    found = Text(text)
    found.file, found.line = (old.file, old.line) if isinstance(old, Text) else ("", 0)
    return found


def where(value: object) -> tuple[str, int | None]:
    """The file and line of a value that was read from YAML."""
    return (value.file, value.line) if isinstance(value, Text) else ("", None)


def place(value: object) -> str:
    """'file, line 3' for a value that was read from YAML, and nothing for any other."""
    return f"{value.file}, line {value.line}" if isinstance(value, Text) else ""


def load(source: str, file: str, error: type[SoilwhyError]) -> list[Any]:
    """The documents in `source`, as dicts, lists, Text and None."""
    source = source.replace("\N{NO-BREAK SPACE}", " ") if _PASTED.search(source) else source
    reader = _Reader(source, file, error)
    try:
        documents = [
            reader.node(next(reader.events), 0) for event in reader.events if isinstance(event, yaml.DocumentStartEvent)
        ]
    except yaml.MarkedYAMLError as problem:
        reader.refuse_lost_sieves(problem.problem_mark.index if problem.problem_mark else 0)
        raise reader.fail(
            problem.problem_mark.line + 1 if problem.problem_mark else 1,
            f"this is not valid YAML ({problem.problem}). Indent with spaces, and put quotes "
            "around text that starts with '{' or holds ': '.",
        ) from None
    except (yaml.YAMLError, UnicodeError):
        raise error("this is not YAML text: it holds control characters.", file) from None
    reader.refuse_lost_sieves(len(source))
    return documents


class _Reader:
    def __init__(self, source: str, file: str, error: type[SoilwhyError]) -> None:
        self.source, self.file, self.error = source, file, error
        self.events = self._parse()
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = self.aliased = 0
        self.spans: list[tuple[int, int]] = []

    def _parse(self) -> Any:
        yield from yaml.parse(self.source, Loader=_LOADER)

    def fail(self, line: int, message: str) -> SoilwhyError:
        return self.error(message, self.file, line)

    def node(self, event: Any, depth: int) -> Any:
        line, before = event.start_mark.line + 1, self.count
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), line, depth)
        if depth > MAX_DEPTH:
            raise self.fail(line, f"entries are nested more than {MAX_DEPTH} deep.")
        if event.tag:
            raise self.fail(line, "YAML tags (!...) are not allowed. Put the text in quotes.")
        self.count += 1
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, line)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.node(item, depth + 1))
        else:
            value = self.mapping(depth)
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def alias(self, name: str, line: int, depth: int) -> Any:
        if name not in self.anchors:
            raise self.fail(line, f"the alias *{name} refers to nothing above it.")
        value, size = self.anchors[name]
        self.count += size
        self.aliased += size
        if self.aliased > MAX_ALIASED or depth + _depth(value) > MAX_DEPTH:
            raise self.fail(line, f"aliases expand past {MAX_ALIASED:,} entries or {MAX_DEPTH} levels.")
        return value

    def scalar(self, event: Any, line: int) -> Text | None:
        self.spans.append((event.start_mark.index, event.end_mark.index))
        if not event.style and event.value in ("", "~", "null", "Null", "NULL"):
            return None
        text = Text(event.value)
        text.file, text.line = self.file, line
        return text

    def mapping(self, depth: int) -> dict[Text, Any]:
        entries: dict[Text, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key, line = self.node(event, depth + 1), event.start_mark.line + 1
            if not isinstance(key, Text):
                raise self.fail(line, "a key must be plain text. Put quotes around text that holds '{'.")
            if key in entries:
                first = next(earlier.line for earlier in entries if earlier == key)
                raise self.fail(line, f"the key '{key}' is repeated (first on line {first}). Keep one.")
            entries[key] = self.node(next(self.events), depth + 1)
        return entries

    def refuse_lost_sieves(self, until: int) -> None:
        """An unquoted #200 starts a comment, and would vanish without a word."""
        for found in _SIEVE_AS_COMMENT.finditer(self.source, 0, until) if re.search(r"#\d", self.source) else ():
            group = "key" if found["key"] else "value"
            at = found.start(group)
            line_start = self.source.rfind("\n", 0, at) + 1
            before = bisect.bisect_right(self.spans, (at, len(self.source)))
            end = self.spans[before - 1][1] if before else 0
            in_comment = "#" in self.source[max(end, line_start) : at]
            if end <= at and not in_comment:
                raise self.fail(
                    self.source.count("\n", 0, at) + 1,
                    f"YAML reads {found[group]} as the start of a comment. "
                    f"Put the text in quotes, or write No. {found[group][1:]}.",
                )


def _depth(value: Any) -> int:
    if isinstance(value, dict):
        value = list(value.values())
    return 1 + max(map(_depth, value), default=0) if isinstance(value, list) else 0
