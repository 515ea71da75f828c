"""AGS4 and AGS3: gradings, limits, water contents and particle densities, with what qualifies them."""

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache
from operator import itemgetter
from pathlib import Path
from typing import Any

from soilwhy.facts import checks
from soilwhy.facts.raw_batch import FRACTIONS, RawBatch
from soilwhy.packs.source import knowledge
from soilwhy.reading.exchange import ags_gradings, remarks
from soilwhy.reading.exchange.ags_lines import Head, Kept, Line, lines
from soilwhy.reading.exchange.ags_points import Point
from soilwhy.reading.exchange.ags_text import FROM_FRACTIONS, INPUTS, PRODUCER, unescaped
from soilwhy.reading.exchange.measures import amount, measure
from soilwhy.reading.exchange.specimens import Seen, batch_of
from soilwhy.reading.exchange.tests import Remark, Sample, Test
from soilwhy.reading.file_limits import open_text
from soilwhy.reading.options import Reading
from soilwhy.text import quoted
from soilwhy.yamltext import on_line

SAMPLE_KEYS = ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID")
_CURVES = ("GRAT", "GRAD")
_LIMITS = {group: {word: f"{group}_{word.upper()}" for word in ("ll", "pl", "pi")} for group in ("LLPL", "CLSS")}
_LOST = {"GRAG": "sieve", "LNMC": "w", "LPDN": "gs"} | dict.fromkeys(_CURVES, "sieve") | dict.fromkeys(_LIMITS, "ll")
_EXTRAS = {"LNMC_MC": "w", "CLSS_NMC": "w", "LPDN_PDEN": "gs", "CLSS_PD": "gs"}
_FALLBACKS = {"LLPL_WC": "w", "GRAG_PDEN": "gs"}
_CALLED = {"w": "water content", "gs": "particle density"}
Specimen = tuple[str, float | None]
_Key = tuple[str, float | str | None, str, str, str]
"""A sample's keys, with its depth in m."""


def read_ags(path: Path, encoding: str, reading: Reading) -> Iterator[RawBatch]:
    """The lines are first sorted by sample, since a sample's tests may stand anywhere. Then come a few at a time."""
    reader, by_sample = _Reader(reading), dict[_Key, list[Kept]]()
    with open_text(path, encoding) as stream:
        for line in lines(stream, {"TRAN", "SAMP", INPUTS, *_LOST}):
            if line.head.group == "TRAN":
                reader.is_own = Line(line).fields.get("TRAN_PROD", "").startswith(PRODUCER)
            else:
                by_sample.setdefault(_key(line, reader.is_own), []).append(line)
    keys, seen = sorted(by_sample, key=lambda key: (key[0], amount(key[1]) or 0)), Seen()
    for chunk in _chunks(keys, reading):
        yield batch_of((reader.sample(key, by_sample.pop(key)) for key in chunk), seen, reading.keep)


def _chunks(keys: list[_Key], reading: Reading) -> Iterator[list[_Key]]:
    """Limits are borrowed within a hole, which must then stay together."""
    chunk, most = list[_Key](), reading.readings_chunk
    for key in keys:
        if len(chunk) >= most and (reading.pair_within is None or key[0] != chunk[-1][0]):
            yield chunk
            chunk = []
        chunk.append(key)
    yield chunk


def _key(line: Kept, is_own: bool) -> _Key:
    pick, blanks, unit = _key_cells(line.head)
    old_hole, hole, top, reference, kind, name = pick(line.cells + blanks)
    depth, hole = measure(top, unit, "m"), hole or old_hole
    if is_own:
        hole, reference = unescaped(hole), unescaped(reference)
    return hole, depth, reference, kind, name


@lru_cache(maxsize=256)
def _key_cells(head: Head) -> tuple[Callable[[tuple[str, ...]], tuple[str, ...]], tuple[str, ...], str]:
    """What picks them from a line, the blanks that pad it for missing headings, and the depth's unit."""
    places = {heading: at for at, heading in enumerate(head.headings)}
    pick = itemgetter(*(places.get(heading, -1) for heading in ("HOLE_ID", *SAMPLE_KEYS)))
    return pick, ("",) * (len(head.headings) + 1), head.units.get("SAMP_TOP", "")


def scale_text(reading_sizes: tuple[float, ...]) -> str:
    """The sizes that fractions are at, as SWIN_SIZE holds them."""
    return " ".join(f"{size:g}" for size in reading_sizes)


@lru_cache(maxsize=256)
def _text_headings(head: Head) -> dict[str, str]:
    """Those that hold free text, each with its kind."""
    kinds = reversed(knowledge("exchange", "ags.yaml")["texts"].items())
    found = {name: kind for kind, own in kinds for name in head.headings if name in own or name[4:] in own}
    return {heading: found[heading] for heading in head.headings if heading in found}


@lru_cache(maxsize=256)
def _extras_under(head: Head) -> list[tuple[str, str]]:
    return [(heading, word) for heading, word in (_EXTRAS | _FALLBACKS).items() if heading in head.headings]


def _texts(line: Line) -> list[Remark]:
    if not (kinds := _text_headings(line.head)):
        return []
    return [Remark(kind, name, text, line.number) for name, kind in kinds.items() if (text := line.fields.get(name))]


class _Gathered:
    """A sample whose gradings are still in pieces."""

    def __init__(self, sample: Sample) -> None:
        self.sample = sample
        self.gradings: dict[Specimen, Test] = {}
        self.points: dict[Specimen, dict[int, Point]] = {}
        self.summaries: dict[Specimen, Line] = {}
        self.fallbacks: list[Test] = []
        self.inputs: list[Test] = []
        self.curve_group = "GRAT"


class _Reader:
    def __init__(self, reading: Reading) -> None:
        self.reading, self.is_own = reading, False

    def sample(self, key: _Key, own: list[Kept]) -> Sample:
        hole, depth, reference, kind, code = key
        top = depth if depth is None or isinstance(depth, str) else f"{depth:.2f}"
        name = reference if self.is_own and not kind else " ".join(filter(None, (hole, top, kind + reference)))
        keys = {"LOCA_ID": hole, "SAMP_TOP": str(depth), "SAMP_REF": reference, "SAMP_TYPE": kind, "SAMP_ID": code}
        into = _Gathered(Sample(name or f"line {own[0].number}", hole or None, depth, keys, is_paired=self.is_own))
        for line in own:
            if line.head.group == "SAMP" and not line.problem:
                self._add_own(line, into.sample)
            else:
                self._add(Line(line), into)
        return self._finished(into)

    def _add_own(self, line: Kept, sample: Sample) -> None:
        sample.rows.append(line.number)
        sample.is_tested |= self.is_own
        if self.reading.keep or _text_headings(line.head):
            sample.texts += _texts(read := Line(line))
            sample.fields |= read.fields

    def _add(self, line: Line, into: _Gathered) -> None:
        sample = into.sample
        if line.problem:
            self._broken(line, sample)
        elif line.group in _CURVES or line.group == "GRAG":
            self._add_grading(line, into)
        elif line.group == INPUTS:
            into.inputs.append(self._input(line, sample))
        else:
            self._add_limits(line, sample)
            self._add_extras(line, into)

    def _broken(self, line: Line, sample: Sample) -> None:
        told = f"this {line.group} line is broken: {line.problem}."
        if line.group in ("LNMC", "LPDN", "SAMP", INPUTS):
            sample.warn("broken-line", told, line.number)
            self.reading.tell(f"line {line.number}: {told}")
        else:
            sample.doubt("broken-line", _LOST[line.group], told, line.number)

    def _test(self, line: Line, sample: Sample) -> Test:
        return Test(line.number, {}, {}, *self._specimen(line, sample), texts=_texts(line))

    def _specimen(self, line: Line, sample: Sample) -> Specimen:
        """A specimen cannot lie above its sample, as where a laboratory writes 0 for none, nor far below it."""
        given, top = line.value("SPEC_DPTH", "m"), amount(sample.depth)
        if isinstance(given, str) and line.group not in _CURVES:
            sample.warn(
                "unreadable-value", f"SPEC_DPTH {quoted(given)} on line {line.number} is no depth.", line.number
            )
        depth = amount(given)
        if depth is not None and top is not None and not -0.011 < depth - top <= checks.limit("specimens", "longest"):
            depth = None
        return line.fields.get("SPEC_REF", ""), depth

    def _add_grading(self, line: Line, into: _Gathered) -> None:
        if not (test := into.gradings.get(specimen := self._specimen(line, into.sample))):
            test = into.gradings[specimen] = Test(line.number, {}, {}, *specimen)
        test.texts += _texts(line)
        if line.group == "GRAG":
            into.summaries[specimen], test.fields = line, line.fields
            test.rows.append(line.number)
            ags_gradings.add_qualifiers(test, line)
            self._add_extras(line, into)
        elif points := ags_gradings.points_in(line):
            into.points.setdefault(specimen, {}).update(points)
            into.curve_group = line.group

    def _add_limits(self, line: Line, sample: Sample) -> None:
        if line.group not in _LIMITS:
            return
        test, headings = self._test(line, sample), dict(_LIMITS[line.group])
        for word, heading in headings.items():
            if (value := line.value(heading, "%")) is not None:
                test.values[word] = on_line(value, line.number)
        if not (test.values or remarks.says_nonplastic(test.texts)):
            sample.texts += [each for each in test.texts if each.kind != "status"] * (line.group == "LLPL")
            return
        test.headings, test.fields, test.rows, sample.is_tested = headings, line.fields, [line.number], True
        if "ll_method" in self.reading.vocabulary.inputs and "ll" in test.values:
            test.method = remarks.ll_method(line.fields.get("LLPL_TYPE", ""), line.fields.get("LLPL_METH", ""))
        _add_sieved(test, line)
        if _is_untreated(line, sample, "limit test") and remarks.admit(test, sample, "limit test"):
            sample.limits.append(test)

    def _add_extras(self, line: Line, into: _Gathered) -> None:
        """A particle density marked # was assumed, not measured."""
        for heading, word in _extras_under(line.head):
            if not (text := line.fields.get(heading)) or text.startswith("#"):
                continue
            value, sample = line.value(heading, "%" if word == "w" else "Gs"), into.sample
            test = self._test(line, sample)
            test.values, test.headings = {word: on_line(value, line.number)}, {word: heading}
            if value is None or (word == "gs" and value == 0):
                continue
            if line.group not in ("LNMC", "LPDN"):  # the line's own test has told all this
                is_sound = _is_untreated(line, spare := Sample("", None, None), "") and remarks.admit(test, spare, "")
                test.notes, test.texts = [], []
                (into.fallbacks if heading in _FALLBACKS else sample.extras).extend([test] * is_sound)
            elif _is_natural(line, sample) and _is_untreated(line, sample, _CALLED[word]):
                test.fields = line.fields
                sample.extras += [test] * remarks.admit(test, sample, _CALLED[word])

    def _input(self, line: Line, sample: Sample) -> Test:
        """Fractions are of use only at the sizes that they are being read at. GRAT has them as points."""
        word, text, test = (
            unescaped(line.fields.get("SWIN_NAME", "")),
            line.fields.get("SWIN_VAL", ""),
            self._test(line, sample),
        )
        value: Any = unescaped(text)
        with suppress(ValueError, RecursionError):
            value = json.loads(value) if value.startswith(("{", "[{")) else value
        vocabulary = self.reading.vocabulary
        if vocabulary.recognise(word) and (
            word not in FRACTIONS or line.fields.get("SWIN_SIZE") == scale_text(vocabulary.sizes)
        ):
            test.values, test.headings = {word: value}, {word: "SWIN_VAL"}
        return test

    def _finished(self, gathered: _Gathered) -> Sample:
        sample, summaries = gathered.sample, gathered.summaries
        # GRAG and GRAT do not always agree on the specimen's key. With one of each there is no doubt.
        if len(summaries) == len(gathered.points) == 1 and summaries.keys() != gathered.points.keys():
            (own,), (other,) = summaries, gathered.points
            gathered.points = {own: gathered.points[other]}
            gathered.gradings[own].texts += gathered.gradings.pop(other).texts
        for specimen, test in gathered.gradings.items():
            summary, points = summaries.get(specimen), gathered.points.get(specimen, {})
            if (
                gathered.inputs
                and any(remark.text == FROM_FRACTIONS for remark in test.texts)
                and any(
                    given.specimen == test.specimen and given.values.keys() & {*FRACTIONS} for given in gathered.inputs
                )
            ):
                continue
            if points:
                test.line = next(iter(points))
                ags_gradings.add_curve(test, points, gathered.curve_group)
            elif summary and gathered.points.keys() <= summaries.keys():
                ags_gradings.add_fractions(test, summary)
            if summary and not self.is_own:
                ags_gradings.add_coefficients(test, summary, bool(points))
            if test.values or any(note["severity"] != "warning" for note in test.notes):
                sample.is_tested = True
                sample.gradings += [test] * remarks.admit(test, sample, "grading")
            elif summary:
                sample.extras.append(test)
        for given in gathered.inputs:
            same = (test for test in (*sample.gradings, *sample.limits) if test.specimen == given.specimen)
            if (test := next(same, given)) is given:
                sample.gradings.append(given)
            test.values, test.headings = test.values | given.values, test.headings | given.headings
        if gathered.fallbacks:
            taken = {word for test in sample.extras for word in test.values}
            sample.extras += [test for test in gathered.fallbacks if taken.isdisjoint(test.values)]
        return sample


def _add_sieved(test: Test, line: Line) -> None:
    """What passed the sieve that a limit test was prepared on."""
    sieve = amount(line.value("LLPL_SIZE", "mm"))
    for heading, size in (("LLPL_PASS", sieve), (f"{line.group}_425", 0.425)):
        if not (passing := line.value(heading, "%")):  # 0 stands for none: the test had soil to run on
            continue
        if isinstance(passing, str) or not 0 <= passing <= 100:
            told = f"{heading} {quoted(passing)} on line {line.number} is no percentage, and is not used."
            test.warn("impossible-value", told, line.number)
        elif size and size > 1e-3:
            test.sieved, test.headings["sieved"] = {size: passing}, heading
    if sieve and not 0.4 <= sieve <= 0.5:
        told = f"LLPL_SIZE says that the limits are of the soil below {sieve:g} mm, not 0.425 mm. They are used."
        test.warn("test-deviates", told, line.number)


@lru_cache(maxsize=256)
def _treatments(head: Head) -> list[str]:
    return [heading for heading in (f"{head.group}_STAB", f"{head.group}_STYP") if heading in head.headings]


def _is_untreated(line: Line, sample: Sample, what: str) -> bool:
    if not (headings := _treatments(line.head)):
        return True
    given = {heading: text for heading in headings if (text := line.fields.get(heading))}
    if all(map(remarks.is_nothing, given.values())) or line.value(f"{line.group}_STAB", "%") == 0:
        return True
    said = " and ".join(f"{heading} {quoted(text)}" for heading, text in given.items())
    sample.warn("treated-specimen", f"A {what} on a stabilised specimen ({said}) is left out.", line.number)
    return False


def _is_natural(line: Line, sample: Sample) -> bool:
    flag, reason = line.fields.get("LNMC_ISNT", "").upper(), line.fields.get("LNMC_COMM", "")
    if flag in ("Y", "YES") or (flag not in ("N", "NO") and remarks.is_nothing(reason)):
        return True
    why = f"LNMC_COMM says {quoted(reason)}" if reason else "LNMC_ISNT says so"
    told = f"A water content of {line.fields.get('LNMC_MC')} is not the natural one ({why}), and is left out."
    sample.warn("not-natural", told, line.number)
    return False
