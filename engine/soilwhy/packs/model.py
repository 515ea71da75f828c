"""A loaded pack: plain data that pickles."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any, Literal, NamedTuple, TypeAlias

from soilwhy.lab.openings import nominal
from soilwhy.packs.expr import FALSE, Expr, atoms, names

Provenance: TypeAlias = Literal["confirmed", "second-hand", "local"]
FRACTIONS = ("boulders", "cobbles", "gravel", "sand", "fines", "silt", "clay")
"""The quantities that a sample may give in place of a curve."""
HOLE = re.compile(r"\{(\w+)\}")


@lru_cache(maxsize=4096)
def holes(*templates: str) -> tuple[str, ...]:
    """The names in braces that the templates quote."""
    return tuple(dict.fromkeys(hole for template in templates for hole in HOLE.findall(template)))


def fill(template: str, word: Callable[[str], str]) -> str:
    """A template with each {name} replaced, and its spaces tidied."""
    return " ".join(HOLE.sub(lambda found: word(found[1]), template).split())


def passing_name(size: float) -> str:
    return f"passing({size:.9g})"


@lru_cache(maxsize=4096)
def passing_size(variable: str) -> float | None:
    """The size of a variable such as passing(0.075) or sieved(75); None for any other."""
    is_size = variable.startswith(("passing(", "sieved(")) and variable.endswith(")")
    return float(variable[variable.index("(") + 1 : -1]) if is_size else None


def is_sieved(variable: str) -> bool:
    """sieved(75) is passing(75) without the assumption that there are no cobbles."""
    return variable.startswith("sieved(")


@lru_cache(maxsize=4096)
def d_percent(variable: str) -> float | None:
    """60 for d60; None for any other variable."""
    return float(variable[1:]) if re.fullmatch(r"d\d\d?", variable) else None


class Parameter(NamedTuple):
    value: float
    unit: str
    source: str
    pack: str


class Input(NamedTuple):
    """A value that comes from outside the rules. Flags and choices are held as whole numbers."""

    label: str
    type: str = "number"
    unit: str = ""
    low: float = float("-inf")
    high: float = float("inf")
    above: bool = False  # `low` itself is impossible
    log: bool = False
    choices: dict[str, list[str]] = {}
    aliases: tuple[str, ...] = ()
    test: str = ""
    ask_as: str = ""
    default: str | None = None
    internal: bool = False
    descriptive: bool = False
    precision: str = ""
    moves: dict[str, float] = {}
    exact_when: Expr = FALSE
    none_when: Expr = FALSE  # where no test could give it a value


class Quantity(NamedTuple):
    formula: Expr
    label: str
    unit: str
    source: str
    pack: str
    aliases: tuple[str, ...] = ()  # of a fraction


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    when: Expr  # as written
    own_test: Expr  # in normal form; always true for 'otherwise'
    yields_to: int  # how many of the decision's first rules must fail before it may fire
    test: Expr  # both together, as one condition
    then: str
    name: str
    label: str
    because: str
    settled: str  # what is certain once it has fired
    source: str
    assumed: bool
    pack: str
    place: str
    gender: str = ""
    forms: dict[str, str] = field(default_factory=dict)  # of its name, by gender


@dataclass(frozen=True, eq=False)
class Decision:
    name: str
    question: str
    when: Expr
    test: Expr
    first_match: bool
    topic: str
    rules: tuple[Rule, ...]
    reads: tuple[str, ...]  # the decisions that it tests or quotes
    place: str


class Edit(NamedTuple):
    layer: int  # of the pack among those extended
    place: str


class Caution(NamedTuple):
    when: Expr
    message: str


class Naming(NamedTuple):
    """How conclusions make up the answer."""

    symbol: str
    name: str
    full_symbol: str
    full_name: str
    additions: tuple[str, ...]  # and, last, the remarks
    words: dict[str, str]
    capitalise: bool
    remarks: int = 0


class Sizes(NamedTuple):
    """The smallest grain of each fraction, and the largest grain that is classified, in mm."""

    boulder: float
    cobble: float
    gravel: float
    sand: float
    silt: float
    basis: float


class Limit(NamedTuple):
    """One end of what a clause allows."""

    value: Expr
    text: str  # as written, if it is a fixed number
    is_strict: bool
    places: int | None  # to which a value is rounded for it


class Clause(NamedTuple):
    """It has a `value` and limits if its condition compares one thing."""

    name: str
    decision: str
    label: str
    when: str
    source: str
    sieve: float | None = None  # in mm, for a band of the envelope
    value: Expr | None = None
    low: Limit | None = None
    high: Limit | None = None


class Specification(NamedTuple):
    clauses: tuple[Clause, ...]
    is_rounded: bool
    not_checked: tuple[str, ...]
    has_standard: bool  # it extends one, and may test its conclusions


@dataclass(frozen=True, eq=False, repr=False)
class Pack:
    id: str
    title: str
    version: str
    provenance: Provenance
    notes: str
    lineage: tuple[str, ...]
    reference: str  # the name or path that loads it
    digest: str
    parameters: dict[str, Parameter]
    inputs: dict[str, Input]
    quantities: dict[str, Quantity]
    constraints: tuple[Expr, ...]
    warnings: dict[str, Caution]
    decisions: dict[str, Decision]  # each after those that it reads
    naming: Naming
    source: dict[str, Any] = field(repr=False)
    edits: dict[str, Edit] = field(default_factory=dict, repr=False)
    used_in: str = ""
    language: str = "en"
    findings: str = ""  # the reference of its own knowledge base
    phrases: dict[str, str] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)
    untranslated: tuple[str, ...] = ()
    specification: Specification | None = None

    def __repr__(self) -> str:
        return f"<Pack {self.id} {self.version}>"

    @cached_property
    def sizes(self) -> Sizes:
        words = (*(f"smallest_{part}" for part in Sizes._fields[:-1]), "basis_size")
        return Sizes._make(nominal(self.parameters[word].value) for word in words)

    @cached_property
    def sieved_sizes(self) -> list[float]:
        """The top sizes that its rules test."""
        return [passing_size(word) or 0 for word in self.inputs if is_sieved(word)]

    @cached_property
    def has_genders(self) -> bool:
        return any(rule.forms for rule in self.rules.values())

    @cached_property
    def named_constraints(self) -> dict[str, Expr]:
        return dict(zip(self.source.get("constraints", ()), self.constraints, strict=True))

    @cached_property
    def rules(self) -> dict[str, Rule]:
        return {rule.id: rule for decision in self.decisions.values() for rule in decision.rules}

    def behind(self, *templates: str) -> list[Decision]:
        """The decisions on which the templates rest, in order."""
        needed = set(holes(*templates))
        for decision in reversed(self.decisions.values()):
            if decision.name in needed:
                needed.update(decision.reads)
        return [decision for decision in self.decisions.values() if decision.name in needed]

    @cached_property
    def answering(self) -> list[Decision]:
        """The decisions behind the symbol and the name."""
        return self.behind(self.naming.symbol, self.naming.name, *self.naming.additions)

    @cached_property
    def quoted(self) -> frozenset[str]:
        """The names that the conclusions and the answer quote."""
        naming, rules = self.naming, self.rules.values()
        own = (text for rule in rules for text in (rule.then, rule.name))
        return frozenset(holes(*own, *naming[:4], *naming.additions))

    def tests(self, decisions: Iterable[Decision]) -> list[Expr]:
        """The decisions' single tests of data."""
        found = atoms(*(test for d in decisions for test in (d.test, *(rule.test for rule in d.rules))))
        return [atom for atom in found if atom.op != "is"]

    def reach(self, words: Iterable[str]) -> list[str]:
        """The names, and every name that their formulas rest on."""
        found = list(dict.fromkeys(words))
        for word in found:
            if word in self.quantities:
                found.extend([more for more in names(self.quantities[word].formula) if more not in found])
        return found

    def variables(self, *exprs: Expr) -> list[str]:
        """The inputs that the expressions rest on."""
        return [word for word in self.reach(names(*exprs)) if word in self.inputs]

    def label(self, word: str) -> str:
        entry = self.quantities.get(word) or self.inputs.get(word)
        return entry.label if entry else word.replace("_", " ")

    def unit(self, word: str) -> str:
        entry = self.quantities.get(word) or self.inputs.get(word) or self.parameters.get(word)
        return entry.unit if entry else ""
