"""The samples that a user gives, in files or typed, with the standards and specifications for them."""

import hashlib
import io
import itertools
import shutil
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, suppress
from dataclasses import replace
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, NamedTuple, Unpack

from soilwhy import disk
from soilwhy.api.options import File, FileOptions, Standard, check_options, listed, require
from soilwhy.errors import PackError, ReadError, SoilwhyError
from soilwhy.facts.raw_batch import RawBatch
from soilwhy.packs import source
from soilwhy.packs.build import load_pack
from soilwhy.packs.model import Pack
from soilwhy.reading.options import Reading, reading_of
from soilwhy.reading.plan import Plan
from soilwhy.results.classifier import Classifier
from soilwhy.text import quoted, suggest

if TYPE_CHECKING:
    from soilwhy.reading.inspection import Inspection
    from soilwhy.reading.preview import Preview


class Upload(NamedTuple):
    """A file that has no path. Its name is only for messages, and is never opened."""

    name: str
    stream: IO[bytes]


class Source(NamedTuple):
    """An AGS or DIGGS file, whole."""

    kind: str
    encoding: str
    data: bytes


def _is_of_stray_rows(message: str) -> bool:
    from soilwhy.reading.telling import STRAY

    return STRAY in message


class Listener:
    """Hears how a reading goes. This one, for Python, warns only of rows that are left, and lets no loss pass."""

    def tell(self, message: str) -> None:
        """How a file was taken."""
        if _is_of_stray_rows(message):
            warnings.warn(message, stacklevel=1)

    def lose(self, problem: ReadError) -> None:
        """A file or a table cannot be read, among others that can."""
        raise problem

    def progress(self, path: Path, stack: ExitStack) -> Callable[[float], None]:
        """What to call with the share of the file that has been read. `stack` closes with the file."""
        return lambda share: None

    def working(self, task: str, samples: int, stack: ExitStack) -> Callable[[float], None]:
        """Likewise for long work on so many samples."""
        return lambda share: None

    def warn(self, message: str) -> None:
        """Something will be amiss in the output."""
        warnings.warn(message, stacklevel=2)


def specification(name_or_path: Standard) -> Pack:
    if not isinstance(name_or_path, Pack) and not source.exists(str(name_or_path)):
        hint = suggest(str(name_or_path), source.specifications()) or " soilwhy rules list shows the shipped ones."
        raise PackError(f"there is no specification or file {quoted(name_or_path)}.{hint}")
    if not (pack := load_pack(name_or_path)).specification:
        raise SoilwhyError(f"{pack.reference} is no specification. To start one: soilwhy rules new ID --specification")
    return pack


class Samples:
    """With no files, `typed` is the one sample. With files, it completes the one that they hold.

    `findings` asks for them at once, and may name their pack. `knowledge` names the pack for `add_findings`.
    """

    def __init__(
        self,
        files: Sequence[File | Upload] = (),
        standards: Sequence[Standard] = ("uscs",),
        typed: Mapping[str, Any] | None = None,
        *,
        interpolation: str = "linear",
        engine: str = "auto",
        findings: bool | Standard = False,
        knowledge: Standard | None = None,
        listener: Listener | None = None,
        specs: Sequence[Standard] = (),
        **options: Unpack[FileOptions],
    ) -> None:
        check_options(options)
        require("standard", *standards)
        require("path", *(file for file in files if not isinstance(file, Upload)))
        require("spec", *specs)
        if not standards and not specs:
            raise SoilwhyError("name at least one standard or specification.")
        self.files = [file if isinstance(file, Upload) else Path(file) for file in files]
        for file in self.files:  # so that an output onto one of them is refused before any work is done
            disk.reads(file if isinstance(file, Path) else file.stream)
        self.typed, self.listener = dict(typed or {}), listener or Listener()
        self.checksums: dict[str, str] | None = None  # set it to a dict, and each file that is read adds its SHA-256
        self.has_stray_rows = False  # of numbers, which may be samples that were not read
        self.wanted: list[str] = list(map(str, listed(options.pop("sample", None))))
        given, words = options.pop("plan", None), tuple(map(Path, listed(options.pop("words", None))))
        self._plan = None if given is None else _plan(given)
        fractions = options.pop("fractions", None) or (self._plan and self._plan.fractions)
        packs, scale = tuple(map(load_pack, dict.fromkeys(standards))), load_pack(fractions) if fractions else None
        packs += tuple(map(specification, dict.fromkeys(specs)))
        for pack in (pack for pack in packs[: len(set(standards))] if pack.specification):
            raise SoilwhyError(
                f"{pack.id} is a specification, not a standard. Use: soilwhy check --spec {pack.reference}"
            )
        advice = load_pack(source.FINDINGS if findings is True else findings) if findings else None
        self.classifier = Classifier(packs, scale, interpolation, engine, advice, words)
        self._options: dict[str, Any] = dict(options)
        self.knowledge = load_pack(knowledge) if knowledge else None

    def add_findings(self) -> None:
        """For a front that first looks at how many samples there are."""
        pack = self.knowledge or load_pack(source.FINDINGS)
        if not any(decision.topic for decision in pack.decisions.values()):
            raise SoilwhyError(f"{pack.reference} gives no findings. Start it with 'extends: findings'.")
        self.classifier = replace(self.classifier, knowledge=pack)

    def inspect(self) -> "Inspection":
        """What is found in the first file."""
        from soilwhy.reading.inspection import inspect_file

        fractions = self.classifier.fractions
        with ExitStack() as stack:
            path, name = _seekable(self.files[0], stack)
            return inspect_file(path, self._reading(), name, fractions.reference if fractions else "")

    def preview(self, focus: tuple[str, int] | None = None) -> "Preview":
        """The first file's cells, with what is made of them."""
        from soilwhy.reading.preview import preview

        with ExitStack() as stack:
            path, name = _seekable(self.files[0], stack)
            return preview(path, self._reading(), name, focus)

    def joined(self, files: Iterable[Iterable[RawBatch]]) -> Iterator[RawBatch]:
        """The samples of files that have each been read in their own way, and hold different tests of them."""
        from soilwhy.reading.files import join_files

        return join_files(files, self._reading(keep=True))

    def source(self) -> Source | None:
        """The only file, if classes can be added to a copy of it. It must be asked for before the samples are read."""
        from soilwhy.reading.files import located
        from soilwhy.reading.opening import open_file

        if len(self.files) != 1:
            return None
        with ExitStack() as stack:
            path, name = _seekable(self.files[0], stack)
            with located(name):
                opened = open_file(path, replace(self._reading(), tell=Listener().tell), name)
                data = path.read_bytes() if opened.encoding or path is not self.files[0] else b""
        if path is not self.files[0]:  # a stream cannot be read twice
            self.files = [Upload(name, io.BytesIO(data))]
        return Source(opened.kind, opened.encoding, data) if opened.encoding else None

    def batches(self, keep: bool = False, chunk: int = 100_000) -> Iterator[RawBatch]:
        """With `keep`, they hold the columns that are passed over too."""
        vocabulary = self.classifier.vocabulary
        if not self.files:
            yield vocabulary.typed({"sample": self.wanted[0], **self.typed} if self.wanted else self.typed)
            return
        from soilwhy.reading.files import completed, join_files

        reading = self._reading(keep=keep, chunk=chunk)
        if reading.join and len(self.files) > 1:
            found = join_files(self._each_file(replace(reading, pair_within=None)), reading)
        else:
            found = itertools.chain.from_iterable(self._each_file(reading))
        found = _named(found, self.wanted) if self.wanted else (batch for batch in found if batch.size)
        yield from [completed(found, vocabulary.typed(self.typed))] if self.typed else found

    def _reading(self, **more: Any) -> Reading:
        classifier, listener = self.classifier, self.listener
        more |= {"fractions_stated": bool(classifier.fractions), "tell": self._tell, "lose": listener.lose}
        return reading_of(classifier.vocabulary, plan=self._plan, **(self._options | more))

    def _tell(self, message: str) -> None:
        self.has_stray_rows |= _is_of_stray_rows(message)
        self.listener.tell(message)

    def _note_checksum(self, path: Path, name: str) -> None:
        if self.checksums is not None:
            with suppress(OSError), path.open("rb") as stream:  # the reader says what is wrong
                short = Path(name).name
                self.checksums[name if short in self.checksums else short] = hashlib.file_digest(
                    stream, "sha256"
                ).hexdigest()

    def _each_file(self, reading: Reading) -> Iterator[Iterator[RawBatch]]:
        """One unreadable file among several costs only its own samples."""
        from soilwhy.reading.files import read_file

        failed = []

        def batches(file: Path | Upload) -> Iterator[RawBatch]:
            try:
                with ExitStack() as stack:
                    path, name = _seekable(file, stack)
                    self._note_checksum(path, name)
                    yield from read_file(path, replace(reading, progress=self.listener.progress(path, stack)), name)
            except ReadError as problem:
                failed.append(file)
                if len(failed) == len(self.files):
                    raise
                self.listener.lose(problem)

        return map(batches, self.files)


def _named(batches: Iterable[RawBatch], wanted: list[str]) -> Iterator[RawBatch]:
    found, seen = set[str](), list[str]()
    for batch in batches:
        names = [batch.name(row) for row in range(batch.size)]
        seen += names[: 5000 - len(seen)]
        if rows := [row for row, name in enumerate(names) if name in wanted]:
            found.update(names[row] for row in rows)
            yield batch.select(rows)
    for name in (name for name in wanted if name not in found):
        hint = suggest(name, seen) or " soilwhy classify FILE lists them."
        raise SoilwhyError(f"there is no sample {quoted(name)}.{hint}")


def _seekable(file: Path | Upload, stack: ExitStack) -> tuple[Path, str]:
    """A path and a name. Readers look at a file twice, so a pipe or an upload is first copied."""
    if isinstance(file, Path) and not file.is_fifo():
        return file, str(file)
    import tempfile

    name, stream = file if isinstance(file, Upload) else (str(file), stack.enter_context(file.open("rb")))
    copy = Path(stack.enter_context(tempfile.TemporaryDirectory()), "input")
    with copy.open("wb") as target:
        shutil.copyfileobj(stream, target)
    return copy, name


def _plan(given: Plan | File) -> Plan:
    from soilwhy.reading.planfile import load_plan

    return load_plan(given)
