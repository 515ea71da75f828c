"""A batch with its cells read, its raw readings reduced and each value checked on its own."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from soilwhy.arrays import TOLERANCE, UNKNOWN, Values, first_known, known, spread, take
from soilwhy.facts import cells, checks, sections
from soilwhy.facts.notes import ASSUMPTION, DOUBT, ERROR, METHOD, ONE_FIGURE, WARNING, Note, Notes
from soilwhy.facts.raw_batch import FRACTIONS, LABELS, READER_NOTES, READINGS, RawBatch
from soilwhy.facts.raw_readings import BadReading, Reduced, plain
from soilwhy.facts.sedimentation import reduce_hydrometer
from soilwhy.facts.sieve_analysis import reduce_sieve
from soilwhy.facts.trials import REDUCERS
from soilwhy.lab import openings
from soilwhy.packs.model import Input, d_percent
from soilwhy.text import listing, number, quoted, tidy

JUST_INSIDE = 1e-6
NOISE = 0.005
LIMITS = ("ll", "pl", "pi")
_CODED = (*LIMITS, "ll_oven", "w", "gs", "cu", "cc")
_LEAST_CODE = 99
_TIDIED = cells.Remembered(tidy)
_SHARE = Input("", unit="%", low=0, high=100)


class CheckedBatch:
    def __init__(self, batch: RawBatch, inputs: Mapping[str, Input], tolerances: checks.Tolerances) -> None:
        self.batch, self.size, self.entries, self.tolerances = batch, batch.size, inputs, tolerances
        self.notes = Notes(batch.size)
        self.values: dict[str, Values] = {}  # also word.low and word.high, where a cell is a bound
        self.nonplastic: dict[str, Values] = {}
        self.zero: dict[str, Values] = {}
        self.reduced: dict[int, Reduced] = {}
        self._columns: dict[str, cells.Parsed] = {}
        self._trials = sections.trials_in(batch)
        self._note_reader()
        for word, column in batch.cells.items():
            if word not in (*LABELS, *READINGS, READER_NOTES):
                self._read(word, column)
        self.sieves: dict[float, str] = {}
        for word in self._columns:
            if word not in inputs and (size := openings.opening(word)):
                if (other := self.sieves.setdefault(openings.nominal(size), word)) == word:
                    continue
                clash = abs(self.values[other] - self.values[word]) > TOLERANCE
                self.notes.add(ERROR, "repeated-input", clash, word, f"{other} and {word} are one sieve, but differ.")
                self.values[other] = first_known(self.values[other], self.values[word])
        self.stated, readings = sections.sorted_out(batch, self._trials, bool(self.sieves))
        for row in sorted(readings):
            self._reduce(row, readings[row])
        for word in [word for word in self.values if not word.endswith((".low", ".high"))]:
            self._check_range(word)
        self.rounded = self._rounded()
        self._doubt_oven_test()
        self._apply_defaults()

    def get(self, word: str) -> Values:
        return self.values.get(word, UNKNOWN)

    def entry(self, word: str) -> Input:
        if word in self.entries and word not in FRACTIONS:
            return self.entries[word]
        return _SHARE._replace(label=word if word in FRACTIONS else f"percent passing {word}")

    def inputs_of(self, row: int) -> dict[str, Any]:
        """A sample's inputs, such that giving them again gives the same result."""
        found: dict[str, Any] = {}
        for word, column in self.batch.cells.items():
            is_raw = row in self._trials.get(word, ())
            is_raw |= word in READINGS and sections.has_readings(self.batch, word, row)
            if is_raw or (word == READER_NOTES and isinstance(column[row], list)):
                found[word] = column[row] if word == READER_NOTES else plain(column[row])
            elif word in self._columns:
                found[word] = self._as_given(word, row)
            elif word in LABELS[1:]:
                found[word] = self.batch.depth(row) if word == "depth" else self.batch.label(word, row)
        return {word: value for word, value in found.items() if value is not None}

    def _as_given(self, word: str, row: int) -> Any:
        values, kind = self._columns[word]
        value, entry = values.item(row), self.entries.get(word, _SHARE)
        if (kind := kind.item(row) if kind.ndim else int(kind)) == cells.NONPLASTIC:
            return "NP"
        if kind >= cells.UNREADABLE or math.isinf(value) or (entry.type == "choice" and value == value):
            return str(self.batch.cells[word][row])
        if value != value:
            return None
        if kind == cells.NUMBER:
            return bool(value) if entry.type == "flag" else _TIDIED[value]
        return f"{cells.WRITTEN_SIGNS[kind]}{tidy(value)}"

    def _note_reader(self) -> None:
        rows: dict[tuple[str, str, str, str, int | None], list[int]] = {}
        for row, notes in enumerate(self.batch.cells.get(READER_NOTES, ())):
            for note in notes if isinstance(notes, list) else ():
                if isinstance(note, dict):
                    severity, line = note.get("severity"), note.get("row")
                    severity = severity if severity in (ERROR, DOUBT, ASSUMPTION) else WARNING
                    told = severity, str(note.get("code")), str(note.get("message")), str(note.get("column", ""))
                    rows.setdefault((*told, line if isinstance(line, int) else None), []).append(row)
        for (severity, code, message, column, line), among in rows.items():
            self.notes.append(Note(severity, code, np.array(among), message, column, line))
        for row in range(self.size if "limits_from" in self.batch.cells else 0):
            if donor := self.batch.label("limits_from", row):
                self._note(
                    row,
                    ASSUMPTION,
                    "limits-borrowed",
                    "",
                    f"The limits are borrowed from the neighbouring sample {donor}.",
                )

    def _note(self, row: int, severity: str, code: str, column: str, message: str, line: int | None = None) -> None:
        self.notes.append(Note(severity, code, np.array([row]), message, column, line))

    def _read(self, word: str, given: Any) -> None:
        entry = self.entry(word)
        if nested := self._trials.get(word):
            given = [None if row in nested else cell for row, cell in enumerate(given)]
        values, kind = cells.read_column(given, entry, self.batch.decimal_comma)
        if word in self.batch.factors:
            values = np.round(values * self.batch.factors[word], 12)
        self._columns[word] = cells.Parsed(values, kind)
        self.values[word] = values
        if not kind.ndim:
            return
        self.values[word] = np.where(kind == cells.NUMBER, values, np.nan)
        inside = np.clip(abs(values) / 1000, 2 * TOLERANCE, JUST_INSIDE)  # a small value has a narrow range
        low = np.where(kind == cells.ABOVE, values + inside, np.where(kind == cells.AT_LEAST, values, np.nan))
        high = np.where(kind == cells.BELOW, values - inside, np.where(kind == cells.AT_MOST, values, np.nan))
        self.values.update(
            {f"{word}.{end}": bound for end, bound in (("low", low), ("high", high)) if known(bound).any()}
        )
        if word in LIMITS:
            self.nonplastic[word] = kind == cells.NONPLASTIC
        wanted = {"number": "a number", "flag": "yes or no", "choice": listing(entry.choices, "or")}[entry.type]
        unreadable = (kind == cells.UNREADABLE) | ((kind == cells.NONPLASTIC) & (word not in (*LIMITS, "ll_oven")))
        self._refuse(
            word,
            "unreadable-value",
            unreadable,
            lambda row: f"{entry.label} must be {wanted}, not {quoted(given[row])}.",
        )
        self._refuse(
            word,
            "ambiguous-number",
            kind == cells.AMBIGUOUS,
            lambda row: f"{quoted(given[row])} is ambiguous: its separator may mark decimals or thousands.",
        )
        beyond = (low > entry.high) | (high < entry.low) | np.isinf(low) | np.isinf(high)
        self._refuse(word, "impossible-value", beyond, lambda row: f"{entry.label} cannot be {quoted(given[row])}.")

    def _refuse(self, word: str, code: str, where: Values, message: Any) -> None:
        if self.entry(word).descriptive:
            self.notes.add(WARNING, code, where, word, lambda row: f"{message(row)} It is not used.")
        else:  # any part of a grading bears on the rest
            self.notes.add(ERROR if self._is_share(word) else DOUBT, code, where, word, message)

    def _is_share(self, word: str) -> bool:
        return word in FRACTIONS or word not in self.entries

    def _reduce(self, row: int, given: dict[str, Any]) -> None:
        into = self.reduced[row] = Reduced(self.tolerances)
        try:
            if "sieve" in given:
                reduce_sieve(given["sieve"], into)
            for size, word in self.sieves.items():
                passing = float(self.values[word][row])
                if 0 <= passing <= 100:
                    if abs(into.sieve.setdefault(size, passing) - passing) > 1:
                        raise BadReading(
                            word,
                            f"{word} passes {passing:g} %, but the sieve readings give {number(into.sieve[size])} %.",
                        )
                    self._set(word, row, math.nan)
            if "hydrometer" in given:
                gs, fines = (float(take(self.get(word), row)) for word in ("gs", "fines"))
                reduce_hydrometer(given["hydrometer"], gs, fines, into)
            for word, section in given.items():
                for fact, value in REDUCERS[word](section, word, into).items() if word in REDUCERS else ():
                    self._set(fact, row, value)
        except BadReading as bad:
            self._note(row, ERROR, "bad-reading", bad.column, bad.message, bad.line)
        choices = list(self.entry("ll_method").choices) if into.ll_method else []
        if into.ll_method in choices and not known(take(self.get("ll_method"), row)):
            self._set("ll_method", row, choices.index(into.ll_method))
        if into.rounded:
            told = f"ASTM D4318 reports whole numbers, and takes PI from those: {', '.join(into.rounded)}"
            self._note(row, METHOD, "rounding", "", told)
        for note in dict.fromkeys(into.notes) if into.notes else ():
            self._note(row, *note)

    def _set(self, word: str, row: int, value: float) -> None:
        if word not in self.values or (word in self._columns and self.values[word] is self._columns[word].number):
            self.values[word] = spread(self.get(word), self.size).copy()
        self.values[word][row] = value

    def _check_range(self, word: str) -> None:
        entry, values = self.entry(word), self.values[word]
        least, most = np.fmin.reduce(values, initial=np.inf), np.fmax.reduce(values, initial=-np.inf)
        if (least < 0 or most >= _LEAST_CODE) and entry.type == "number":
            values = self._without_codes(word, [code for code in checks.listed("codes") if least <= code <= most])
        if (least > entry.low if entry.above else least >= max(entry.low, -1e15)) and most <= min(entry.high, 1e15):
            return
        if self._is_share(word):  # what a spreadsheet's arithmetic leaves over
            values = np.where(abs(values - 50) < 50 + NOISE, np.clip(values, 0, 100), values)
        unusable = np.False_
        if word in ("ll", "pl", "ll_oven", "gs", "cu", "cc") or d_percent(word):  # exports write 0 for "no result"
            unusable = self.zero[word] = values == 0
            if word not in LIMITS:
                self.notes.add(
                    WARNING,
                    "zero-as-untested",
                    unusable,
                    word,
                    f"{entry.label} is given as 0, which is taken as not measured.",
                )
        low = values <= entry.low if entry.above else values < entry.low
        wrong = (low | (values > entry.high) | (abs(values) > 1e15)) & ~unusable

        def cause(row: int) -> str:
            value = values[row]
            if abs(value) > 1e15:
                return f"{entry.label} is infinite or too large."
            bound = (
                f"at most {entry.high:g}" if not low[row] else f"{'above' if entry.above else 'at least'} {entry.low:g}"
            )
            hint = " Give it in percent, not as a share of 1." if entry.unit == "%" and low[row] and value > 0 else ""
            return f"{entry.label} is {number(value, 6)}, but it must be {bound}.{hint}"

        self._refuse(word, "impossible-value", wrong, cause)
        self.values[word] = np.where(wrong | unusable, np.nan, values)

    def _without_codes(self, word: str, codes: list[float]) -> Values:
        """Only where 999 is no usual value: it may well be a density, or an input of a user's own."""
        given = self.values[word]
        if not (codes and (word in _CODED or d_percent(word) or self._is_share(word))):
            return given
        coded, label = np.isin(given, codes), self.entry(word).label
        self.notes.add(
            WARNING,
            "code-as-untested",
            coded,
            word,
            lambda row: f"{label} is given as {given[row]:g}, a usual code for no result. It is taken as untested.",
        )
        self.values[word] = np.where(coded, np.nan, given)
        return self.values[word]

    def _rounded(self) -> dict[str, Values]:
        """By input, the rows that give it to one figure. These get the bounds that round to it."""
        found: dict[str, Values] = {}
        for note in (note for note in self.notes if note.code == ONE_FIGURE and note.column in self.values):
            found.setdefault(note.column, np.zeros(self.size, bool))[note.rows] = True
        for word, rows in found.items():
            value = self.values[word]
            half = 10.0 ** np.floor(np.log10(value) + TOLERANCE) / 2
            ends = {"low": value - np.where(value < 3 * half, half / 10, half), "high": value + half - JUST_INSIDE}
            self.values |= {f"{word}.{end}": np.where(rows, at, self.get(f"{word}.{end}")) for end, at in ends.items()}
        return found

    def _doubt_oven_test(self) -> None:
        """A plastic soil that oven-drying makes non-plastic has no ratio, but must not pass as inorganic."""
        if "ll_oven" in self._columns:
            lost = (self._columns["ll_oven"].kind == cells.NONPLASTIC) & known(self.get("ll"))
            told = (
                "The soil is non-plastic once oven-dried, so it is likely organic. The rules need a number to say so."
            )
            self.notes.add(WARNING, "oven-nonplastic", lost, "ll_oven", told)
            self.values["organic"] = np.where(lost, 1.0, self.get("organic"))

    def _apply_defaults(self) -> None:
        for word, entry in self.entries.items():
            if entry.default is not None:
                gaps = ~known(self.get(word)) & ~known(self.get(f"{word}.low")) & ~known(self.get(f"{word}.high"))
                value = cells.read_column([entry.default], entry).number[0]
                self.values[word] = np.where(gaps, value, self.get(word))[()]
                self.notes.add(
                    ASSUMPTION,
                    f"{word}-assumed",
                    gaps,
                    word,
                    f"{entry.label} is not given, so it is taken as {entry.default}.",
                )
