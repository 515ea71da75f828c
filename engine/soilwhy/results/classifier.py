"""Classifies a batch of samples under one or more packs."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial, reduce
from os import PathLike
from typing import Any, NamedTuple

import numpy as np

from soilwhy.arrays import TOLERANCE, Rows, Values, spread, take
from soilwhy.errors import SoilwhyError
from soilwhy.facts.checked_batch import CheckedBatch
from soilwhy.facts.checks import Tolerances
from soilwhy.facts.notes import ASSUMPTION, DOUBT, ERROR, WARNING, Note
from soilwhy.facts.pack_facts import PackFacts
from soilwhy.facts.raw_batch import RawBatch
from soilwhy.facts.unmeasured import unmeasured, without
from soilwhy.inference.blame import with_blame
from soilwhy.inference.clauses import together
from soilwhy.inference.outcome import Outcome
from soilwhy.inference.small_limits import TOO_SMALL, at_risk
from soilwhy.inference.sorting import Sorted
from soilwhy.inference.tree import outcomes, prospects_of, sorted_outcomes
from soilwhy.inference.values import Columns, truth
from soilwhy.inference.verdicts import OUTSIDE, Fault
from soilwhy.packs.build import load_pack
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import Expr
from soilwhy.packs.model import Input, Pack, Sizes, holes
from soilwhy.packs.source import common_layer
from soilwhy.packs.specification import alone
from soilwhy.packs.wording import in_words, opened
from soilwhy.reading.language.names import Vocabulary
from soilwhy.reading.language.words import own_files
from soilwhy.results.bad_cells import is_needed
from soilwhy.results.notices import filled, unused
from soilwhy.results.paths import path_of
from soilwhy.text import listing

ENGINES = ("auto", "rete", "columns")
INTERPOLATIONS = ("linear", "pchip")
_INVALID = Outcome("invalid")
_DOMAINS: dict[tuple[str, Sizes], Domain] = {}


def domain_for(pack: Pack, scale: Sizes) -> Domain:
    """One domain for all copies of a pack, so that what has been compiled for it is used again."""
    key = pack.digest, scale
    domain = _DOMAINS.get(key)
    if domain is None:
        if len(_DOMAINS) >= 256:
            _DOMAINS.clear()
        domain = _DOMAINS.setdefault(key, Domain(pack, scale))
    return domain


@dataclass(frozen=True)
class Classifier:
    packs: tuple[Pack, ...]
    fractions: Pack | None = None  # whose sizes the fraction columns are read at; by default the first pack's
    interpolation: str = "linear"
    engine: str = "auto"
    knowledge: Pack | None = None  # the pack that gives findings, if they are wanted
    words: tuple[PathLike[str] | str, ...] = ()  # the user's own files of words

    def __post_init__(self) -> None:
        for name, value, options in (
            ("engine", self.engine, ENGINES),
            ("interpolation", self.interpolation, INTERPOLATIONS),
        ):
            if value not in options:
                raise SoilwhyError(f"{name} must be {listing(options, 'or')}, not {value!r}.")

    @property
    def scale(self) -> Pack:
        first = self.packs[0]
        if not self.fractions and first.specification and first.sizes[:-1] == load_pack("uscs").sizes[:-1]:
            return load_pack("uscs")
        return self.fractions or first

    @property
    def standards(self) -> list[Pack]:
        return [pack for pack in self.packs if not pack.specification]

    @property
    def specifications(self) -> list[Pack]:
        """They follow the standards among `packs`."""
        return [pack for pack in self.packs if pack.specification]

    @cached_property
    def inputs(self) -> dict[str, Input]:
        packs = [*self.packs, *([self.knowledge] if self.knowledge else [])]
        return {word: entry for pack in reversed(packs) for word, entry in pack.inputs.items()}

    @cached_property
    def vocabulary(self) -> Vocabulary:
        aliases: dict[str, tuple[str, ...]] = {}
        for word, quantity in (item for pack in (*self.packs, self.scale) for item in pack.quantities.items()):
            aliases |= {word: (*aliases.get(word, ()), *quantity.aliases)} if quantity.aliases else {}
        return Vocabulary(self.inputs, self.scale.sizes, own_files(self.words), aliases)

    def run(self, batch: RawBatch) -> list["Classified"]:
        with np.errstate(all="ignore"):
            tolerances = list(map(Tolerances.of, self.packs))
            checked = {each: CheckedBatch(batch, self.inputs, each) for each in dict.fromkeys(tolerances)}
            return [Classified(checked[own], pack, self) for own, pack in zip(tolerances, self.packs, strict=True)]

    def one(self, inputs: dict[str, Any]) -> "Classified":
        """One sample under the first pack."""
        return self.run(self.vocabulary.typed(inputs))[0]


class Grouping(NamedTuple):
    """Rows in groups that share a value."""

    index: Rows  # type: ignore[assignment]
    values: list[Any]


class Classified:
    """A batch under one pack: each row's outcome, with the facts and notes behind it."""

    def __init__(self, checked: CheckedBatch, pack: Pack, classifier: Classifier) -> None:
        self.checked, self.size, self.classifier, self.reference = checked, checked.size, classifier, pack.reference
        self.domain = domain_for(pack, classifier.scale.sizes)
        self.pack = self.domain.pack
        self.facts = PackFacts(checked, self.pack, self.domain.scale, classifier.interpolation)
        self.notes = self.facts.notes
        self._refuse_misjudged()
        self.valid = ~self.notes.invalid()
        self.uses_rete = classifier.engine == "rete" or (classifier.engine == "auto" and checked.size == 1)
        self._warn()
        found, numbers, rows = self._infer(np.flatnonzero(self.valid))
        self.outcomes, self.index = [_INVALID, *found], np.zeros(checked.size, np.intp)
        self.index[rows] = numbers + 1
        for number, outcome in enumerate(found):
            if outcome.fault:
                self._note_fault(outcome.fault, rows[numbers == number], outcome.status == "invalid")
        self._warn_of_constraints()
        self._settle_doubts()
        self._warn_of_guesses()
        self._warn_of_no_ll()

    def _refuse_misjudged(self) -> None:
        pack, refused = self.pack, np.False_
        for limit in at_risk(pack):
            if (rows := limit.misjudged(pack, self.facts.columns.get) & ~refused).any():
                self.notes.add(ERROR, TOO_SMALL, rows, "", f"In the pack {pack.id}, {limit.told(pack)}")
                refused = refused | rows

    def _warn_of_no_ll(self) -> None:
        if (wants := np.array(["ll" in outcome.wanted for outcome in self.outcomes])).any():
            told = f"The rules of {self.pack.id} want a liquid limit, which a non-plastic soil may not have."
            self.notes.add(WARNING, "no-liquid-limit", wants[self.index] & (self.facts.limits["has_ll"] == 0), "", told)

    def _note_fault(self, fault: Fault, rows: Rows, stopped: bool) -> None:
        is_sure = stopped or self.pack.specification
        told = f"In the pack {self.pack.id}, {fault.message}{'' if is_sure else ' for some of the missing values'}."
        severity, off = (
            ERROR if stopped else WARNING,
            spread(abs(self.facts.grading.shares.miss) > TOLERANCE, self.size)[rows],
        )
        if fault.code == OUTSIDE:
            self.notes.append(Note(severity, OUTSIDE, rows, told))
            return
        for code, among, advice in (
            (fault.code, rows[~off], "Run: soilwhy rules check"),
            (OUTSIDE, rows[off], "The rules take the fractions to total 100, and these do not. Mend their rounding."),
        ):
            self.notes += [Note(severity, code, among, f"{told} {advice}")] * bool(len(among))

    def _settle_doubts(self) -> None:
        """The samples have been classified without their bad cells, which shows whether those are needed."""
        spoilt = np.zeros(self.size, bool)
        for position, note in enumerate(self.notes[:]):
            if note.severity == DOUBT and len(note.rows):
                paths, which = np.unique(self.index[note.rows], return_inverse=True)
                needed = np.array([is_needed(self.pack, self.outcomes[path], note.column) for path in paths])[which]
                spoilt[note.rows[needed]] = True
                self.notes[position] = note._replace(severity=ERROR, rows=note.rows[needed])
                rows, batch = note.rows[~needed], self.checked.batch
                lines = {row: note.line or batch.place_of(note.column, row).row for row in rows if batch.filed}
                self.notes.append(note._replace(severity=WARNING, rows=rows, message=partial(unused, note, lines)))
        self.valid, self.index[spoilt] = self.valid & ~spoilt, 0

    def _infer(self, rows: Rows) -> Sorted[Outcome]:
        if not self.pack.specification:
            return self._run(self.domain, self.facts.columns, rows)
        columns = without(self.facts, self.guesses)
        return together(self.pack, [self._run(each, columns, rows) for each in self.clause_domains])

    @property
    def clause_domains(self) -> list[Domain]:
        clauses = self.pack.specification.clauses if self.pack.specification else ()
        return [domain_for(alone(self.pack, clause), self.domain.scale) for clause in clauses]

    def _run(self, domain: Domain, columns: Columns, rows: Rows) -> Sorted[Outcome]:
        if not self.uses_rete:
            return with_blame(domain, columns, sorted_outcomes(domain, columns, rows))
        from soilwhy.inference.rete import network_for

        network, search = network_for(domain.pack), partial(prospects_of, domain)
        found = [network.run(domain, columns.row(row), search) for row in rows]
        return with_blame(domain, columns, Sorted(found, np.arange(len(rows)), rows))

    def _warn(self) -> None:
        pack, get = self.pack, self.facts.columns.get
        for code, caution in self.pack.warnings.items():
            if np.any(holds := truth(caution.when, get)[0]):
                columns = {hole: get(hole) for hole in holes(caution.message)}
                self.notes.add(WARNING, code, holds, "", partial(filled, pack, caution.message, columns))

    def _warn_of_constraints(self) -> None:
        """Where the rules gave an answer all the same."""
        pack, is_answered = self.pack, np.array([not outcome.fault for outcome in self.outcomes])
        for word, law in _own_constraints(pack).items():
            told = (
                f"The sample does not meet the constraint '{word}' ({in_words(pack, opened(pack, law))}) of {pack.id}."
            )
            self.notes.add(WARNING, OUTSIDE, truth(law, self.facts.columns.get)[1] & is_answered[self.index], "", told)

    @cached_property
    def guesses(self) -> dict[str, Values]:
        """By input, the rows whose value is read where the curve was not measured."""
        return unmeasured(self.facts, self.domain.variables)

    @cached_property
    def as_measured(self) -> list[tuple[Outcome, Rows]]:
        """The outcomes of the rows that have guesses, with only bounds in the place of those."""
        if self.pack.specification or not self.guesses:  # a specification is never given any
            return []
        rows = np.flatnonzero(spread(reduce(np.logical_or, self.guesses.values()), self.size) & (self.index > 0))
        with np.errstate(all="ignore"):
            return list(outcomes(self.domain, without(self.facts, self.guesses), rows))

    @cached_property
    def measured(self) -> Grouping:
        """Each row's outcome without its guesses."""
        index = self.index.copy()
        for position, (_, rows) in enumerate(self.as_measured, len(self.outcomes)):
            index[rows] = position
        return Grouping(index, [*self.outcomes, *(outcome for outcome, _ in self.as_measured)])

    def _warn_of_guesses(self) -> None:
        """Where they settle the name or a refinement. Another symbol would be a close call."""
        alone, too = np.zeros((2, self.size), bool)
        for firm, rows in self.as_measured:
            for position in np.unique(self.index[rows]).tolist():
                own = self.outcomes[position]
                if firm.group and own.group == firm.group and (own.symbol, own.name) != (firm.symbol, firm.name):
                    alone[rows[self.index[rows] == position]] = True
                for word in _behind_name(self.pack, own, firm) & self.guesses.keys() if not firm.group else ():
                    too[rows] |= (self.index[rows] == position) & take(self.guesses[word], rows)
        told = "The group is certain, but the rest of the answer rests on a value that was not measured closely."
        self.notes.add(WARNING, "curve-interpolated", alone, "", told)
        told = "The name, like the group, rests on a value that was not measured closely."
        self.notes.add(WARNING, "curve-interpolated", too, "", told)

    def outcome(self, row: int) -> Outcome:
        return self.outcomes[int(self.index[row])]

    def statuses(self) -> Counter[str]:
        found = Counter[str]()
        for outcome, count in zip(
            self.outcomes, np.bincount(self.index, minlength=len(self.outcomes)).tolist(), strict=True
        ):
            found[outcome.status] += count
        return found

    def sample(self, row: int) -> str:
        return self.checked.batch.name(row)

    def shown(self, *severities: str) -> Iterable[tuple[Note, Rows]]:
        """Notes with their rows. An invalid sample shows only its errors."""
        for note in self.notes:
            if note.severity in severities:
                yield note, note.rows if note.severity == ERROR else note.rows[self.valid[note.rows]]

    def notes_by_row(self, *severities: str) -> dict[int, list[Note]]:
        found: dict[int, list[Note]] = {}
        for note, rows in self.shown(*severities):
            for row in rows.tolist():
                found.setdefault(row, []).append(note)
        return found

    def codes(self, start: Grouping, *severities: str) -> Grouping:
        """Splits groups of rows by the codes of their notes, which are added to each group's tuple."""
        by_code: dict[str, list[Rows]] = {}
        for note, rows in self.shown(*severities):
            by_code.setdefault(note.code, []).append(rows)
        index, values = start.index.copy() if by_code else start.index, list(start.values)
        for code in sorted(by_code):
            rows = np.concatenate(by_code[code])
            old, new = index[rows], np.zeros(len(values), np.intp)
            for group in np.flatnonzero(np.bincount(old)).tolist():
                new[group] = len(values)
                values.append((*values[group], code))
            index[rows] = new[old]
        return Grouping(index, values)

    @cached_property
    def paths(self) -> Grouping:
        index, values = self.codes(Grouping(self.index, [(outcome,) for outcome in self.outcomes]), ASSUMPTION)
        return Grouping(index, [path_of(outcome, *codes) for outcome, *codes in values])


@lru_cache(maxsize=64)
def _behind_name(pack: Pack, own: Outcome, firm: Outcome) -> set[str]:
    """The inputs of the decisions that serve only the name, and that one outcome has taken and the other not."""
    of_symbol = pack.behind(pack.naming.symbol)
    taken = (each for each in pack.answering if own.name and each.name in own.state and each not in of_symbol)
    return set(
        pack.variables(*pack.tests(each for each in taken if own.state[each.name].rule and each.name not in firm.state))
    )


def _own_constraints(pack: Pack) -> dict[str, Expr]:
    """The preprocessor holds a sample to the common ones, and allows for rounding."""
    common = common_layer().data["constraints"]
    return {word: law for word, law in pack.named_constraints.items() if word not in common}
