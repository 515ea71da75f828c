"""Where a command's results and messages go."""

import gc
import sys
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, ExitStack
from functools import cache, wraps
from pathlib import Path
from typing import Any, BinaryIO

import click

from soilwhy.api.runs import Classified, Run
from soilwhy.api.samples import Listener
from soilwhy.disk import output
from soilwhy.errors import ReadError, SoilwhyError
from soilwhy.text import listing, printable
from soilwhy.views import terminal
from soilwhy.writing import writers

Decorator = Callable[[Any], Any]
TABLES = ("csv", "xlsx", "parquet")
MOST_ERRORS = 20
_OUTPUT = click.option(
    "-o",
    "--output",
    "target",
    type=click.Path(path_type=Path, dir_okay=False, allow_dash=True),
    metavar="PATH",
    help="Write here.",
)
_SUFFIXES = {"txt": "text", "yml": "yaml", "mmd": "mermaid", "gv": "dot", "ndjson": "jsonl", "diggs": "xml"}
_FILE_KINDS = {"ags", "csv", "docx", "html", "json", "ods", "parquet", "pdf", "png", "svg", "tsv", "xls", "xlsx", "xml"}


def say(message: str) -> None:
    click.echo(printable(message), err=True)


def _bar(label: str, stack: ExitStack) -> Callable[[float], None]:
    """It appears on first use, below the messages about the file's columns."""
    bar = cache(lambda: stack.enter_context(click.progressbar(length=1000, label=label, file=sys.stderr)))
    return lambda share: bar().update(int(1000 * share) - bar().pos)


def formats(*kinds: str) -> Decorator:
    """--format and -o. The command gets `out`."""

    def decorate(command: Any) -> Any:
        @wraps(command)
        def run(kind: str | None, target: Path | None, **options: Any) -> Any:
            suffix = target.suffix[1:].lower() if target else ""
            named = _SUFFIXES.get(suffix, suffix)
            if not kind and named in _FILE_KINDS and named not in kinds:
                raise SoilwhyError(f"{target}: this command writes {listing(kinds, 'or')}, not {suffix}.")
            return command(out=Out(kind or (named if named in kinds else kinds[0]), target), **options)

        choice = click.option(
            "--format",
            "kind",
            type=click.Choice(kinds),
            help=f"[default: by the ending of -o, or {kinds[0]}]",
            hidden=len(kinds) == 1,
        )
        return choice(_OUTPUT(run))

    return decorate


class Out(Listener):
    """The output of one command, which also passes on what is heard of its files and samples."""

    def __init__(self, kind: str, target: Path | None) -> None:
        self.kind, self.target = kind, target
        self.unreadable, self._invalid, self._pointer = 0, list[str](), ""

    def open(self) -> AbstractContextManager[BinaryIO]:
        if self.kind in ("xlsx", "parquet", "png", "pdf") and self.target is None and sys.stdout.isatty():
            raise SoilwhyError(f"{self.kind} is not text. Name a file with -o.")
        return output(self.target)

    def lines(self, texts: Iterable[str]) -> None:
        encoding = "utf-8" if self.target else sys.stdout.encoding or "utf-8"
        with self.open() as stream:
            for text in texts:
                stream.write((printable(text) + "\n").encode(encoding, "backslashreplace"))

    def items(self, items: Iterable[Any], text: Callable[[Any], str]) -> None:
        """A list in JSON, a line each in JSON Lines, or each as text."""
        if self.kind == "text":
            self.lines(("\n" if position else "") + text(item) for position, item in enumerate(items))
        else:
            with self.open() as stream:
                writers.write_json(items, stream, self.kind == "jsonl")

    def item(self, item: Any, text: Callable[[Any], str]) -> None:
        if self.kind == "text":
            self.lines([text(item)])
        else:
            with self.open() as stream:
                stream.write((writers.dumps(item, None if self.kind == "jsonl" else 2) + "\n").encode())

    def table(self, chunks: Iterable[writers.Columns]) -> None:
        gc.set_threshold(2_000_000)  # a chunk of raw readings is up to a million objects, and frees itself
        with self.open() as stream:
            writers.write_table(chunks, stream, self.kind)

    def tell(self, message: str) -> None:
        say(message)

    def lose(self, problem: ReadError) -> None:
        self.unreadable += 1
        say(f"Error: {problem}")

    def warn(self, message: str) -> None:
        say(f"Warning: {message}")

    def progress(self, path: Path, stack: ExitStack) -> Callable[[float], None]:
        is_long = sys.stderr.isatty() and path.is_file() and path.stat().st_size > 3_000_000
        return _bar(printable(path.name), stack) if is_long else super().progress(path, stack)

    def working(self, task: str, samples: int, stack: ExitStack) -> Callable[[float], None]:
        """A log gets a line for each quarter."""
        if samples < 20 or (samples < 100 and not sys.stderr.isatty()):
            return super().working(task, samples, stack)
        quarter = cache(lambda count: say(f"{task}: {25 * count} % done"))
        return _bar(task, stack) if sys.stderr.isatty() else lambda share: quarter(int(4 * share))

    def watch(self, done: Classified) -> None:
        """Tells of the first invalid samples, unless they are on the screen anyway."""
        self._pointer = self._pointer or terminal.first_pointer(done)
        if len(self._invalid) < MOST_ERRORS and not (
            self.kind == "text" and self.target is None and sys.stdout.isatty()
        ):
            fresh = [message for message in terminal.first_errors(done) if message not in self._invalid]
            for message in fresh[: MOST_ERRORS - len(self._invalid)]:
                self._invalid.append(message)
                say(f"Invalid: {message}")

    def sum_up(self, run: Run) -> None:
        """Counts the results, if there is not just one sample, and exits."""
        if run.statuses.total() != len(run.samples.classifier.standards):
            say("\n".join(filter(None, (terminal.tally(run.statuses), self._pointer))))
        self.finish(run.statuses["invalid"] > 0)

    def finish(self, found_something: bool) -> None:
        """Exits with the status that `soilwhy --help` describes."""
        click.get_current_context().exit(2 if self.unreadable else int(found_something))
