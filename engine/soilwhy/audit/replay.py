"""Classifies saved records again from their own inputs, and says what differs."""

import itertools
import json
import math
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, cast

from soilwhy.audit.records import Change, Difference, Reason, ReplayRecord
from soilwhy.errors import PackError
from soilwhy.facts.notes import METHOD
from soilwhy.facts.raw_batch import RawBatch
from soilwhy.packs import source
from soilwhy.packs.build import load_pack
from soilwhy.packs.model import Pack
from soilwhy.results.classifier import Classifier
from soilwhy.results.conformance import conformances
from soilwhy.results.paths import path_name
from soilwhy.results.record import Record, Step
from soilwhy.results.recorder import records
from soilwhy.results.saved import as_result

ANSWER = ("status", "symbol", "name", "candidates", "path", "verdict")
CHUNK = 2000


class Replay:
    """`standard` replaces every record's own pack. `folder` is where the saved file lies."""

    def __init__(self, standard: Pack | None, folder: Path) -> None:
        self.standard, self.folder = standard, folder
        self._packs: dict[str, Pack] = {}

    def run(self, saved: Iterable[tuple[str, Record]]) -> Iterator[ReplayRecord]:
        """`saved` pairs each record with where it stands."""
        stream = iter(saved)
        while chunk := list(itertools.islice(stream, CHUNK)):
            groups: dict[str, list[int]] = {}
            for position, (_, record) in enumerate(chunk):
                groups.setdefault(
                    json.dumps([record["standard"], record.get("options"), record["pack"].get("digest")]), []
                ).append(position)
            found: dict[int, ReplayRecord] = {}
            for positions in groups.values():
                found.update(zip(positions, self._group([chunk[position] for position in positions]), strict=True))
            yield from (found[position] for position in range(len(chunk)))

    def _group(self, saved: list[tuple[str, Record]]) -> list[ReplayRecord]:
        place, first = saved[0]
        options: Mapping[str, object] = first.get("options") or {}
        own = str(options.get("standard", first["standard"]))
        pack = self.standard or self._pack(own, place)
        fractions = str(options.get("fractions", own))
        try:
            scale = self._pack(fractions, place)
        except PackError:
            if fractions != own or pack.id != first["standard"]:
                raise
            scale = pack  # the same pack, moved
        classifier = Classifier((pack,), scale, str(options.get("interpolation", "linear")), "columns")
        samples = []
        for _, record in saved:
            named = ((classifier.vocabulary.recognise(word), value) for word, value in record["inputs"].items())
            samples.append({meaning[0]: value for meaning, value in named if meaning})
        results = classifier.run(RawBatch.of(samples))
        checks = (cast(Record, as_result(check)) for check in conformances(results[0]))
        today = checks if pack.specification else records(results, margins=False)
        return [_compare(old, new) for (_, old), new in zip(saved, today, strict=True)]

    def _pack(self, reference: str, place: str) -> Pack:
        if reference not in self._packs:
            try:
                path = source.locate(reference)
            except PackError:
                try:
                    path = source.locate(reference, self.folder)
                except PackError:
                    raise PackError(
                        f"{place}: its pack '{reference}' is not here. Give it with --standard PATH."
                    ) from None
            self._packs[reference] = load_pack(reference if reference.lower() in source.shipped() else path)
        return self._packs[reference]


def _differ(saved: Any, now: Any) -> bool:
    numbers = isinstance(saved, float) and isinstance(now, float)
    return not math.isclose(saved, now, rel_tol=1e-6, abs_tol=1e-6) if numbers else bool(saved != now)


def _changes(old: Record, new: Record, with_facts: bool) -> dict[str, Change]:
    changes = {key: Change(saved=old.get(key), now=new.get(key)) for key in ANSWER if old.get(key) != new.get(key)}
    if with_facts and isinstance(facts := old.get("facts"), dict):
        moved = [word for word, value in new["facts"].items() if word in facts and _differ(facts[word], value)]
        changes |= {word: Change(saved=facts[word], now=new["facts"][word]) for word in moved[:3]}
    return changes


def _path(record: Record) -> list[Step]:
    return [step for step in record["trace"] if not str(step.get("rule")).startswith(f"{METHOD}.")]


def _first_difference(old: list[Step], new: list[Step]) -> Difference | None:
    def reason(step: Step | None) -> Reason | None:
        return Reason(rule=step.get("rule"), because=step.get("because")) if step else None

    for a, b in itertools.zip_longest(old, new):
        if a is None or b is None or any(a.get(key) != b.get(key) for key in ("rule", "concludes")):
            return Difference(saved=reason(a), now=reason(b))
    return None


def _compare(old: Record, new: Record) -> ReplayRecord:
    """The saved record may have been edited, so its keys are not relied on."""
    digest_changed = old["pack"].get("digest") != new["pack"]["digest"]
    changes, turned = _changes(old, new, not digest_changed), _first_difference(_path(old), _path(new))
    own_path = old["path"] in (None, path_name([str(step.get("rule")) for step in _path(old)]))
    # With the same rules and inputs there is only one answer; and a path is named for its own trace.
    edited = not own_path or (not digest_changed and bool(changes or turned))
    return {
        "sample": old.get("sample"),
        "standard": new["standard"],
        "same": not (changes or turned or edited),
        "changes": changes,
        "first_difference": turned,
        "digest_changed": digest_changed,
        "edited": edited,
    }
