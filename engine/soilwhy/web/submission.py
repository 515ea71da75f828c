"""What a request from the page asks for. Nothing in it is ever taken as a path."""

import json
from collections.abc import Callable, Mapping
from contextlib import ExitStack
from typing import Any, cast

from flask import current_app, request
from werkzeug.utils import cached_property  # that of Python 3.11 has one lock, so requests would wait on each other

from soilwhy.api import Pack, ReadError, SoilwhyError
from soilwhy.api.desk import OPTIONS, Choices, Desk, File
from soilwhy.api.options import number_of, pairs, typed_inputs
from soilwhy.api.rules import shipped_specifications, uploaded_pack
from soilwhy.api.runs import Run, run_of
from soilwhy.api.samples import Listener, Samples
from soilwhy.text import listing, one_line, quoted

FIELDS = ("gravel", "sand", "fines", "silt", "clay", "ll", "pl", "pi", "ll_oven", "d10", "d30", "d60", "cu", "cc", "w")
PASTED = "pasted text"
MOST_FILES, MOST_JSON = 50, 600_000
PROGRESS: dict[str, float] = {}
"""By the name that a request gave its long work, the share that is done."""


class FieldError(SoilwhyError):
    def __init__(self, field: str, cause: str, file: str = "", line: int | None = None) -> None:
        super().__init__(cause, file, line)
        self.field = field


def chosen(names: Any, offered: Mapping[str, Pack], kind: str = "standard") -> list[Pack]:
    """The offered packs that a request names. Any other name is refused."""
    names = names if isinstance(names, list) else [names]
    for name in names:
        if not isinstance(name, str) or name not in offered:
            raise SoilwhyError(f"the {kind} must be {listing(offered, 'or')}, not {quoted(name)}.")
    return [offered[name] for name in dict.fromkeys(names)]


def offered_specs() -> dict[str, Pack]:
    return {pack.id: pack for pack in shipped_specifications()}


def json_field(name: str, default: Any) -> Any:
    """It must be of the default's type."""
    text = request.form.get(name)
    try:
        found = json.loads(text) if text and len(text) < MOST_JSON and sum(map(text.count, "[{")) < 2000 else None
    except (ValueError, RecursionError):
        found = None
    if text and not isinstance(found, type(default)):
        raise SoilwhyError(f"'{name}' must be a short JSON {'list' if default == [] else 'object'}.")
    return found if text else default


def count_field(name: str) -> int:
    text = request.form.get(name, "")[:9]
    return int(text) if text.isdecimal() else 0


class Submission(Listener):
    """The page's form. `packs` replaces those that it names."""

    def __init__(self, packs: list[Pack] | None = None) -> None:
        self.offered, self._findings = current_app.config["OFFERED"], current_app.config["KNOWLEDGE"] or True
        self.packs = sorted(packs or self._packs(), key=lambda pack: bool(pack.specification))
        self.messages, self.problems, self.warnings = list[str](), list[str](), list[str]()
        self.is_typed = request.form.get("mode", "file" if "file" in request.files else "typed") == "typed"

    def _packs(self) -> list[Pack]:
        packs = chosen(request.form.getlist("standard"), self.offered)
        for upload in filter(None, request.files.getlist("pack")[:10]):
            try:
                packs.insert(0, uploaded_pack(one_line(upload.filename), upload.stream))
            except SoilwhyError as problem:
                raise FieldError("pack", problem.cause, problem.file, problem.line) from None
        if all(pack.specification for pack in packs):
            raise FieldError("pack", "Tick a standard, or load a pack.")
        specs = request.form.getlist("spec")
        return packs + (chosen(specs, offered_specs(), "specification") if specs else [])

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """Of a sample that is typed."""
        form = request.form
        fields = {word: form[word] for word in FIELDS if form.get(word, "").strip()}
        return typed_inputs(fields, _lines(form.get("more", "")), "the box of other inputs") | json_field("inputs", {})  # type: ignore[no-any-return]

    @cached_property
    def desk(self) -> Desk:
        form = request.form
        if form.get("mode") == "paste":
            pasted = form.get("paste", "").strip("\r\n").encode(errors="replace")
            given = [(PASTED, pasted)] if pasted else []
        else:
            given = [(one_line(file.filename), file.read()) for file in request.files.getlist("file") if file]
        if len(given) > MOST_FILES:
            raise SoilwhyError(f"the page takes {MOST_FILES} files at once.")
        each: list[Any] = [*json_field("choices", []), *[{}] * len(given)]
        files = [File(name, data, _choices(own)) for (name, data), own in zip(given, each, strict=False)]
        within = number_of(text, "m") if (text := form.get("pair_within", "").strip()) else None
        if text and (within is None or not 0 <= within <= 1000):
            raise FieldError("pair_within", "Give a distance in metres.")
        fractions = chosen(form["fractions"], self.offered)[0] if form.get("fractions") else None
        options = {
            "pair_within": within,
            "join": bool(form.get("join")),
            "fractions": fractions,
            "findings": self._findings,
        }
        return Desk(files, self.packs, self.offered, self, **options)

    @cached_property
    def run(self) -> Run | None:
        """It has read all its samples, and is None while there is nothing to read."""
        if not self.is_typed:
            run = self.desk.run() if self.desk.files else None
            if run and not run.size and self.problems:
                raise SoilwhyError(self.problems[0])
            return run
        standards, specs = ([pack for pack in self.packs if bool(pack.specification) == kind] for kind in (False, True))
        run = run_of(Samples((), standards, self.inputs, specs=specs, findings=self._findings)) if self.inputs else None
        return run if run and run.look_ahead(1) else None

    @property
    def row(self) -> int:
        return min(count_field("row"), max(self.run.size - 1, 0)) if self.run else 0

    def data(self) -> Run:
        """For a request that makes no sense without samples."""
        if self.run is None or not self.run.size:
            raise SoilwhyError("there are no data yet.")
        return self.run

    def tell(self, message: str) -> None:
        self.messages.append(message)

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def lose(self, problem: ReadError) -> None:
        self.problems.append(str(problem))

    def working(self, task: str, samples: int, stack: ExitStack) -> Callable[[float], None]:
        job = request.form.get("job", "")[:40]
        stack.callback(PROGRESS.pop, job, None)
        return lambda share: PROGRESS.update({job: share})


def _lines(text: str) -> list[str]:
    return list(filter(str.strip, text.splitlines()))


def _choices(own: Any) -> Choices:
    """A file's own, over those that the form gives for all."""
    form = request.form
    columns = {
        header: word.partition(" ")[0] if word.startswith("ignore ") else word
        for word, header in pairs(_lines(form.get("map", "")), "the box of columns").items()
    }
    found: dict[str, Any] = {key: form[key] for key in OPTIONS if form.get(key)} | {
        "washed": bool(form.get("washed")),
        "columns": columns,
    }
    kinds = dict.fromkeys((*OPTIONS, "plan"), str) | {"washed": bool, "columns": dict, "units": dict}
    for key, value in own.items() if isinstance(own, dict) else [("", None)]:
        texts = value.values() if isinstance(value, dict) else ()
        if key not in kinds or not isinstance(value, kinds[key]) or not all(isinstance(each, str) for each in texts):
            raise SoilwhyError(f"a file's choices may hold {listing(kinds)}; docs/routes.md says how.")
        found[key] = value
    return cast(Choices, found)
