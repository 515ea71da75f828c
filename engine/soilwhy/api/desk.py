"""Files that lie open before a user, each read as that user has chosen. None has a path."""

import hashlib
import io
import itertools
import threading
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypedDict

from soilwhy.api.runs import Run
from soilwhy.api.samples import Listener, Samples, Upload
from soilwhy.errors import ReadError, SoilwhyError
from soilwhy.facts.raw_batch import FRACTIONS, LABELS, RawBatch
from soilwhy.lab.openings import NUMBERED, metric_name
from soilwhy.packs.model import Pack
from soilwhy.reading.language.meanings import READING_UNITS, RESULT_WORDS
from soilwhy.reading.language.units import other_units
from soilwhy.reading.options import IGNORE
from soilwhy.reading.plan import FORMS, Column, Plan
from soilwhy.reading.planfile import plan_from_text
from soilwhy.reading.preview import Preview
from soilwhy.text import listing, quoted

MOST_SAMPLES, MOST_KEPT = 100_000, 200_000
OPTIONS = ("layout", "grading", "shares", "size_unit", "encoding", "sheet")
_COARSE = (125, 100, 75, 63, 50, 37.5, 25, 20, 19, 14, 12.5, 10, 9.5, 6.3, 5)
_FINE = (0.5, 0.08, 0.05, 0.02, 0.006, 0.005, 0.002)


class Choices(TypedDict, total=False):
    """How one file is read. Beside these it may hold the OPTIONS, as text."""

    columns: dict[str, str]  # by header: an input, or 'ignore'
    units: dict[str, str]  # by header
    washed: bool
    plan: str  # YAML, which the columns and units then correct


class File(NamedTuple):
    name: str
    data: bytes
    choices: Choices


@dataclass
class Read(Listener):
    """One file's samples, and what was said of them."""

    batches: list[RawBatch] = field(default_factory=list)
    messages: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)

    def tell(self, message: str) -> None:
        self.messages.append(message)

    def lose(self, problem: ReadError) -> None:
        self.problems.append(str(problem))

    @property
    def size(self) -> int:
        return sum(batch.size for batch in self.batches)


_KEPT: dict[str, Read] = {}
"""The last files read, by their bytes and choices: a click on one of 10,000 samples must not read them again."""
_LOCK = threading.Lock()


class Desk:
    """`scales` are the packs that a plan may name for its sizes."""

    def __init__(
        self,
        files: Sequence[File],
        packs: Sequence[Pack],
        scales: Collection[str],
        listener: Listener,
        **options: Any,
    ) -> None:
        self.files, self._packs, self._scales = files, packs, scales
        self._listener, self._options = listener, options

    def _samples(self, files: Sequence[File], listener: Listener, **own: Any) -> Samples:
        uploads = [Upload(file.name, io.BytesIO(file.data)) for file in files]
        standards, specs = (
            [pack for pack in self._packs if bool(pack.specification) == kind] for kind in (False, True)
        )
        return Samples(uploads, standards, specs=specs, listener=listener, **self._options | own)

    def samples_of(self, file: File, listener: Listener | None = None) -> Samples:
        choices: dict[str, Any] = dict(file.choices)
        own: dict[str, Any] = {key: choices[key] for key in (*OPTIONS, "washed") if choices.get(key)} | {"join": False}
        own |= {"pair_within": None} if self._options.get("join") else {}
        columns, units = choices.get("columns", {}), choices.get("units", {})
        if choices.get("plan"):
            plan = plan_from_text(choices["plan"], "the plan")
            if plan.fractions and plan.fractions not in self._scales:
                raise SoilwhyError(
                    f"the plan's fractions must be {listing(self._scales, 'or')}, not {quoted(plan.fractions)}."
                )
            _take_columns(plan, columns)
        else:
            own["columns"] = {
                f"{word} {at}" if word == IGNORE else word: header for at, (header, word) in enumerate(columns.items())
            }
            if not units:
                return self._samples([file], listener or Read(), **own)
            plan = self._samples([file], Read(), **own).inspect().plan
        for column in (column for table in plan.tables for column in table.columns if column.header in units):
            column.unit = units[column.header]
        kept = {key: own[key] for key in own.keys() & {"encoding", "sheet", "washed", "join", "pair_within"}}
        return self._samples([file], listener or Read(), plan=plan, **kept)

    def plan_of(self, file: File) -> Plan:
        found = self.samples_of(file).inspect().plan
        found.join = bool(self._options.get("join"))
        return found

    def preview(self, file: File, focus: tuple[str, int] | None = None) -> Preview:
        try:
            return self.samples_of(file).preview(focus)
        except ReadError:  # with no table there are no units to set
            return self.samples_of(file._replace(choices=file.choices | {"units": {}})).preview(focus)

    def read(self, file: File) -> Read:
        options = {key: each.digest if isinstance(each, Pack) else each for key, each in self._options.items()}
        about = file.name, file.choices, [pack.digest for pack in self._packs], options
        key = hashlib.sha256(repr(about).encode(errors="replace") + file.data).hexdigest()
        if (found := _KEPT.get(key)) is None:
            found = Read()
            try:
                for batch in self.samples_of(file, found).batches(keep=True, chunk=20_000):
                    found.batches.append(batch)
                    if found.size > MOST_SAMPLES:
                        raise SoilwhyError(
                            f"the page takes {MOST_SAMPLES:,} samples at most. Split the file.", file.name
                        )
            except SoilwhyError as problem:
                found.batches, found.problems = [], [*found.problems, str(problem)]
            with _LOCK:
                while _KEPT and (len(_KEPT) > 20 or sum(each.size for each in _KEPT.values()) + found.size > MOST_KEPT):
                    del _KEPT[next(iter(_KEPT))]
                _KEPT[key] = found
        return found

    def run(self) -> Run:
        """All the files' samples, read ahead. A file that cannot be read costs only its own."""
        reads = list(map(self.read, self.files))
        for message in (message for each in reads for message in each.messages):
            self._listener.tell(message)
        for problem in (problem for each in reads for problem in each.problems):
            self._listener.lose(ReadError(problem))
        samples = self._samples(self.files, self._listener)
        if len(self.files) == 1 and reads[0].size and self.files[0].choices.get("plan"):  # it may name the fractions
            samples.classifier = self.samples_of(self.files[0]).classifier
        samples.checksums = {file.name: hashlib.sha256(file.data).hexdigest() for file in self.files}
        parts = [each.batches for each in reads]
        is_joined = self._options.get("join") and sum(map(bool, parts)) > 1
        run = Run(samples, samples.joined(parts) if is_joined else itertools.chain(*parts))
        if run.look_ahead(MOST_SAMPLES) > MOST_SAMPLES:
            raise SoilwhyError(f"the page takes {MOST_SAMPLES:,} samples at most. Open fewer files.")
        return run

    def inputs(self) -> dict[str, list[tuple[str, str, list[str]]]]:
        """What a column may hold, in groups: each name with its label and its other units."""
        vocabulary = self._samples((), Read()).classifier.vocabulary
        sizes = sorted({*_COARSE, *_FINE, *NUMBERED.values()}, reverse=True)
        numbered = {size: f", No. {name}" for name, size in NUMBERED.items()}
        groups = {
            "Identity": dict.fromkeys(LABELS[:3], ""),
            "Fractions": dict.fromkeys(FRACTIONS, ""),
            "Results": {word: entry.label for word, entry in vocabulary.inputs.items()},
            "Sieves": {metric_name(size): metric_name(size) + numbered.get(size, "") for size in sizes} | {"pan": ""},
            "Readings": {"size": "", **FORMS, **dict.fromkeys((*READING_UNITS, *RESULT_WORDS), "")},
        }
        return {
            title: [
                (
                    word,
                    label or word.replace("_", " "),
                    other_units(vocabulary.unit(word)) if word not in ("size", "pan") else [],
                )
                for word, label in words.items()
            ]
            for title, words in groups.items()
        }


def _take_columns(plan: Plan, columns: dict[str, str]) -> None:
    """A header that the plan does not know goes to its first table."""
    for header, word in columns.items():
        tables = [table for table in plan.tables if header in (*table.headers, *table.passed_over)] or plan.tables[:1]
        for table in tables:
            gone = [each.header for each in table.columns if each.header == header or each.input == word]
            table.passed_over = [each for each in (*table.passed_over, *gone) if each != header]
            table.columns = [each for each in table.columns if each.header not in gone]
            if word == IGNORE:
                table.passed_over.append(header)
            else:
                table.columns.append(Column(header, word))
