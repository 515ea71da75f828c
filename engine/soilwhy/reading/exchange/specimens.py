"""Makes a batch of the samples of an AGS, DIGGS or BRO file: a row for each set of tests on one soil."""

import math
from bisect import bisect
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple

from soilwhy.facts import checks
from soilwhy.facts.notes import WARNING
from soilwhy.facts.raw_batch import FRACTIONS, READER_NOTES, Filed, Origin, RawBatch, columns_of
from soilwhy.lab.openings import metric_name
from soilwhy.reading.exchange import remarks
from soilwhy.reading.exchange.matching import depth_of, extras_for, sets_of
from soilwhy.reading.exchange.tests import Noted, Sample, Test
from soilwhy.text import number

Seen = dict[tuple[str | None, str], int]
"""How often each hole has had each name."""
_Places = dict[str, tuple[int, str]]
"""By input, its line and its heading."""


class _Origins:
    """Each is made when it is asked for, which a table of results never does."""

    def __init__(self, word: str, places: list[_Places]) -> None:
        self.word, self.places = word, places

    def __getitem__(self, row: int) -> Origin | None:
        place = self.places[row].get(self.word)
        return place and Origin("", "", place[0] or None, place[1])


class _Row(NamedTuple):
    cells: dict[str, Any]
    fields: dict[str, str]
    origins: _Places
    filed: Filed
    line: int


def batch_of(samples: Iterable[Sample], seen: Seen | None = None, keep: bool = True) -> RawBatch:
    """One row for each sample with a grading or limits, and one more for each further specimen or repeat."""
    seen = Seen() if seen is None else seen
    rows = [row for sample in samples for row in _rows(sample, seen, keep)]
    places = [row.origins for row in rows]
    return RawBatch(
        len(rows),
        columns_of([row.cells for row in rows]),
        rows=[row.line for row in rows] if any(row.line for row in rows) else None,
        others=columns_of([row.fields for row in rows]),
        origins={word: _Origins(word, places) for word in dict.fromkeys(chain.from_iterable(places))},
        filed=[row.filed for row in rows],
        is_sparse=True,
    )


def _rows(sample: Sample, seen: Seen, keep: bool) -> Iterator[_Row]:
    sets = sets_of(sample)
    if not sets and (sample.is_tested or any(note["severity"] != WARNING for note in sample.notes)):
        sets = [[]]
    for position, tests in enumerate(sets, 1):
        name, noted = sample.name, Noted(notes=list(sample.notes))
        if len(sets) > 1:
            name += f" (test {position})"
            depths = sorted({depth for each in sets if (depth := depth_of(each)) is not None})
            where = f", from specimens at {number(depths[0])} to {number(depths[-1])} m" if depths[1:] else ""
            told = f"The sample has {len(sets)} sets of results{where}. They are kept apart; this is number {position}."
            noted.warn("repeated-test", told)
        count = seen[sample.hole, name] = seen.get((sample.hole, name), 0) + 1
        if count > 1:
            told = "Another sample has this name but another identifier in the file. Their tests are kept apart."
            noted.warn("repeated-test", told)
        yield _row(sample, name if count == 1 else f"{name} ({count})", tests, noted, keep)


def _row(sample: Sample, name: str, tests: list[Test], noted: Noted, keep: bool) -> _Row:
    extras = sample.extras
    if sample.is_paired and tests:
        extras = [each for each in extras if each.specimen == tests[0].specimen]
    depth, used = depth_of(tests), [*extras_for(extras, tests), *_with_sieved(tests, noted)]
    cells: dict[str, Any] = {"sample": name, "hole": sample.hole, "depth": sample.depth if depth is None else depth}
    origins: _Places = {}
    fields = dict(sample.fields) if keep else {}
    for test in used:
        for word, value in test.values.items():
            origins[word] = getattr(value, "line", 0) or test.line, test.headings.get(word, "")
        cells |= test.method | test.values
        if keep:
            fields |= {key: value for key, value in test.fields.items() if value or key not in fields}
        noted.notes += test.notes
    texts = [
        remark if test.depth in (None, *(each.depth for each in tests)) else remark._replace(kind=remarks.ELSEWHERE)
        for test in reversed(used)
        for remark in test.texts
    ]
    for word, (value, remark) in remarks.weigh(sample.texts, texts, cells, noted).items():
        cells[word], origins[word] = value, (remark.line, remark.heading)
    if READER_NOTES in cells:
        noted.notes += [note for note in cells.pop(READER_NOTES) if isinstance(note, dict)]
    if noted.notes:
        cells[READER_NOTES] = [note for at, note in enumerate(noted.notes) if note not in noted.notes[:at]]
    line = tests[0].line if tests else noted.notes[0].get("row", 0) if noted.notes else 0
    filed = Filed(sample.keys, tuple(sample.rows), tuple([row for test in tests for row in test.rows]))
    return _Row(cells, fields, origins, filed, line)


def _with_sieved(tests: list[Test], noted: Noted) -> list[Test]:
    """What passed the limit test's sieve is a point of the grading, where no sieving gives that size."""
    if not tests or not tests[-1].sieved:
        return tests
    ((size, passing),), first, heading = tests[-1].sieved.items(), tests[0], tests[-1].headings.get("sieved", "")
    if (read := _read_off(first, size)) is not None:
        is_off = abs(read - passing) > checks.limit("specimens", "passing_425")
    elif first.values.keys() & {*FRACTIONS} or ("sieve" in first.values and not first.points()):
        return tests
    else:
        first = replace(first, values=dict(first.values))
        first.add_points({size: passing}, heading)
        is_off = size not in first.points()
    if is_off:
        told = f"{heading} has {number(passing)} % passing {size:g} mm, which does not fit the grading."
        noted.warn("tests-differ", f"{told} The grading is used. Are the two tests of one soil?", tests[-1].line)
    return [first, *tests[1:]]


def _read_off(test: Test, size: float) -> float | None:
    """What passes a size, if there are points near enough on both sides."""
    if (own := test.curve("sieve").get(metric_name(size))) is not None:
        return float(own)
    if size in (points := test.points()):
        return points[size]
    sizes = sorted(points)
    if not 0 < (at := bisect(sizes, size)) < len(sizes) or sizes[at] >= 4 * sizes[at - 1]:
        return None
    finer, coarser = sizes[at - 1 : at + 1]
    return points[finer] + (points[coarser] - points[finer]) * math.log(size / finer) / math.log(coarser / finer)
