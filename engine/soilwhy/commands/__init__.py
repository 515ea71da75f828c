"""The command line. A command's module is imported only when it is run."""

import atexit
import gc
import importlib
import io
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import click

from soilwhy import disk
from soilwhy.errors import SoilwhyError
from soilwhy.text import printable
from soilwhy.version import __version__

INTERRUPTED, BROKEN_PIPE = 130, 141  # as a shell reports SIGINT and SIGPIPE
_MODULES = {
    "classify": "classify",
    "explain": "classify",
    "check": "check",
    "inspect": "inspect",
    "why-not": "audit",
    "audit": "audit",
    "replay": "audit",
    "rules": "rules",
    "describe": "reference",
    "phase": "reference",
    "template": "reference",
    "plot": "present",
    "report": "present",
    "serve": "present",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> Any:
        if cmd_name in _MODULES:
            return getattr(importlib.import_module(f"{__name__}.{_MODULES[cmd_name]}"), cmd_name.replace("-", "_"))
        return None

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _exit_status(ctx):  # --help writes from here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _exit_status(ctx), disk.one_run():
            return super().invoke(ctx)


@contextmanager
def _exit_status(ctx: click.Context) -> Iterator[None]:
    """Turns what stops a command into a message and a status, which is never 0."""
    try:
        yield
    except SoilwhyError as problem:
        _stop(ctx, 2, f"Error: {problem}")
    except OSError as problem:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains as it exits
        if isinstance(problem, BrokenPipeError):
            ctx.exit(BROKEN_PIPE)
        _stop(ctx, 2, f"Error: {problem if problem.filename else f'the output is cut short ({problem.strerror}).'}")
    except MemoryError:
        _stop(ctx, 2, "Error: there is not enough memory. Split the input, or close other programs.")
    except KeyboardInterrupt:
        _stop(ctx, INTERRUPTED, "Stopped.")


def _stop(ctx: click.Context, status: int, message: str) -> None:
    with suppress(OSError):
        click.echo(printable(message), err=True)
    ctx.exit(status)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="soilwhy")
def cli() -> None:
    """Classifies soils from laboratory data, and says why.

    \b
    Examples:
      soilwhy classify --gravel 30 --sand 40 --fines 30 --ll 33 --pi 21
      soilwhy classify examples/samples.csv

    Exit status: 0 done; 1 a sample was invalid, or a check or audit found something; 2 a wrong call or
    an unreadable file; 130 interrupted; 141 the reader of the output went away.
    """


def _mend_streams() -> None:
    """A closed output becomes one that fails when used. An unbuffered one gets a buffer, or a short write is lost."""
    if sys.stdin is None:
        sys.stdin = open(os.devnull)  # noqa: SIM115
    if sys.stdout is None:
        sys.stdout = open(os.open(os.devnull, os.O_RDONLY), "w")  # noqa: SIM115
    elif isinstance(getattr(sys.stdout, "buffer", None), io.FileIO):
        sys.stdout = open(sys.stdout.fileno(), "w", encoding=sys.stdout.encoding, closefd=False)  # noqa: SIM115
    if sys.stderr is None:
        sys.stderr = open(os.devnull, "w")  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


class _NoPandas:
    """No command needs pandas, but pyarrow loads it if it can, which takes longer than most files do."""

    def find_spec(self, name: str, *_: Any) -> None:
        if name == "pandas":
            raise ModuleNotFoundError(name=name)


def _leave(statuses: list[int]) -> None:
    """Ends the process without taking its objects apart, which is a tenth of a short run."""
    with suppress(OSError, ValueError):
        sys.stdout.flush()
        sys.stderr.flush()
        for status in statuses:
            os._exit(status)


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # nothing here gains from them, and they slow the start
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")  # its own reserves a gigabyte of addresses
    bytes(30 << 20)  # once so large a block is freed, glibc keeps smaller ones for reuse, as each chunk wants
    sys.meta_path.insert(0, _NoPandas())
    gc.set_threshold(500_000)  # imports and tables make many small objects, and few cycles
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that a half-written file is removed
    _mend_streams()
    statuses: list[int] = []
    atexit.register(_leave, statuses)  # the first to be registered is the last to run
    try:
        cli(prog_name="soilwhy")
    except SystemExit as stop:
        statuses += [stop.code] if isinstance(stop.code, int) else []
        raise
