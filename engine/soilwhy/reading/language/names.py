"""The names that a sample's inputs may go by, given the packs in use."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from soilwhy.errors import SoilwhyError
from soilwhy.facts.raw_batch import FRACTIONS, LABELS, READER_NOTES, READINGS, RawBatch, columns_of
from soilwhy.lab import openings
from soilwhy.packs.model import Input, Sizes
from soilwhy.reading.language import words
from soilwhy.reading.language.headers import Header, parse
from soilwhy.reading.language.meanings import GRADING, READING_UNITS, Meaning, meaning_of
from soilwhy.reading.language.sizes import AT, BELOW
from soilwhy.reading.language.units import MASSES, unit_factor
from soilwhy.text import key, listing, quoted, suggest

NESTED = (*READINGS, READER_NOTES)
NOT_USED = " (not used)"
"""Ends the header of a column that `read` passed over, which then means nothing."""
_OTHER_UNITS = READING_UNITS | {"retained_mass": "g", "cumulative_mass": "g"}


class Vocabulary:
    def __init__(
        self,
        inputs: Mapping[str, Input],
        sizes: Sizes,
        own_words: tuple[Path, ...] = (),
        aliases: Mapping[str, tuple[str, ...]] | None = None,
    ) -> None:
        self._aliases = dict(aliases or {})  # of the fractions
        self.sizes, self.own_words = sizes, own_words  # fractions are read at these sizes
        self.inputs = {word: entry for word, entry in inputs.items() if not entry.internal}
        self.units = {word: entry.unit for word, entry in self.inputs.items()}
        self.units |= dict.fromkeys(FRACTIONS, "%") | dict.fromkeys((*LABELS, *NESTED), "") | {"depth": "m"}
        self._headers: dict[str, Header] = {}

    @cached_property
    def lexicon(self) -> words.Lexicon:
        aliases = {word: entry.aliases for word, entry in self.inputs.items() if word != "particle_size"}
        return words.lexicon(aliases | self._aliases | {"limits_from": ()}, self.own_words)

    def unit(self, word: str) -> str:
        return self.units.get(word, _OTHER_UNITS.get(word, "%"))

    def header(self, text: str) -> Header:
        if text not in self._headers:
            exact = text in self.units and text not in NESTED and text != "particle_size"
            meant = "" if text.endswith(NOT_USED) else text
            self._headers[text] = Header(frozenset([text])) if exact else parse(meant, self.lexicon)
        return self._headers[text]

    def meaning(self, text: str) -> Meaning | None:
        if text in self.units and text not in NESTED and text != "particle_size":
            return Meaning(text, hints=frozenset([text]))
        return meaning_of(self.header(text), self.units)

    def is_unit(self, text: str) -> bool:
        header = self.header(text)
        return (
            text.strip("()[]") in ("g", "m")
            or bool(header.units)
            and not (header.words or header.size or header.unknown)
        )

    def recognise(self, name: str) -> tuple[str, float] | None:
        """soilwhy's name for a name that stands alone, and the factor that brings its values to soilwhy's unit."""
        if name in self.units or openings.opening(name):
            return name.strip(), 1
        if spelt := next((word for word in (*NESTED, "particle_size") if key(word) == key(name)), None):
            return (spelt, 1) if spelt in self.units else None
        found = self.meaning(name)
        if not found or not found.sure or found.part:
            return None
        factor = unit_factor(found.unit, self.unit(found.input)) or 1
        if found.input != GRADING:
            return (found.input, factor) if found.input in self.units else None
        size = found.size and found.size.unit and found.size.in_mm("")
        passes = not found.hints & {"retained", "share"} and found.unit not in MASSES
        return (openings.metric_name(size.value), factor) if size and passes and size.kind in (AT, BELOW) else None

    def require(self, name: str) -> str:
        """soilwhy's name for a name that a user has typed."""
        found = self.recognise(name)
        if found is None or found[1] != 1:
            hint = suggest(name, self.units) or " Name a sieve as 'No. 4' or '4 mm'; docs/inputs.md lists the rest."
            raise SoilwhyError(f"there is no input {quoted(name)}.{hint}")
        return found[0]

    def typed(self, *samples: Mapping[str, Any]) -> RawBatch:
        """Samples given by name, in Python or on the command line. An unknown name is a wrong call."""
        renamed: list[dict[str, Any]] = []
        for sample in samples:
            for name in (name for name, value in sample.items() if getattr(value, "ndim", 0)):
                raise SoilwhyError(f"{name} must be one value. For a table of samples, use classify_frame.")
            renamed.append({self.require(str(name)): value for name, value in sample.items()})
            if len(renamed[-1]) < len(sample):
                words = [self.require(str(name)) for name in sample]
                twice = [str(name) for name, word in zip(sample, words, strict=True) if words.count(word) > 1]
                raise SoilwhyError(f"an input is given twice, as {listing(twice)}.")
        return RawBatch(len(samples), columns_of(renamed))


def identity(word: str) -> str | float:
    """The same for two names of one sieve."""
    size = openings.opening(word)
    return openings.nominal(size) if size else word
