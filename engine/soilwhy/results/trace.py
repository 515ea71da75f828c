"""The steps of a record's trace: each rule that fired, with the values that it compared."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Literal

import numpy as np

from soilwhy.arrays import Values, known, spread
from soilwhy.inference.interpreter import holds
from soilwhy.inference.listed import Listed, Quiet, by_value
from soilwhy.inference.questions import Made, Tree, tree_of
from soilwhy.inference.values import Columns, evaluate, truth
from soilwhy.inference.verdicts import State, written
from soilwhy.packs.expr import COMPARISONS, TRUE, Expr, atoms, names, show
from soilwhy.packs.model import HOLE, Decision, Pack, Rule, holes
from soilwhy.packs.phrases import say
from soilwhy.packs.wording import in_words, of_data, opened
from soilwhy.packs.wording import word as word_of
from soilwhy.results.classifier import Classified
from soilwhy.results.printing import FIGURES, Printer, bearing
from soilwhy.results.reasons import Holds, deciding, ruled_out
from soilwhy.results.record import Condition, Margin, Step, Threshold
from soilwhy.text import listing, lowered, number, tidy

METHODS = "soilwhy methods"


@lru_cache(maxsize=8192)
def single_tests(pack: Pack, condition: Expr) -> list[Expr]:
    """A condition's single tests, with named conditions opened up."""
    found: list[Expr] = []
    for atom in atoms(condition):
        if atom.op == "flag" and atom.value in pack.quantities and atom.value not in ("nonplastic", "no_ll"):
            found += single_tests(pack, pack.quantities[atom.value].formula)
        else:
            found.append(atom)
    return list(dict.fromkeys(found))


class Tracer:
    """Words the rules of a table's rows. `taken` is as for a `Printer`."""

    def __init__(self, columns: Columns, taken: Mapping[Decision, Values]) -> None:
        self.pack, self.columns, self.listed = columns.pack, columns, Listed(columns)
        self._texts = Quiet(partial(_printed, Printer(self.pack, taken, columns.get), columns.size))
        self._conditions = Quiet(partial(_condition, self.listed))
        self._unsettled = Quiet(partial(_unsettled, self.listed))

    def condition(self, atom: Expr, state: State, row: int) -> Condition:
        return self._conditions[atom](state, row)

    def holds(self, state: State, row: int) -> Holds:
        """The truth of single tests as the pack writes them."""
        truths = self.listed.truths
        return lambda atom: self.condition(atom, state, row)["holds"] if atom.op == "is" else truths[atom][row]

    def worded(self, template: str, state: State, row: int) -> str:
        """A rule's template with the sample's values."""
        if "{" not in template:
            return template
        parts = _parts(template).copy()
        for at in range(1, len(parts), 2):
            if (hole := parts[at]) not in self.pack.decisions:
                parts[at] = self._texts[hole][row]
            else:
                parts[at] = (state[hole].value if hole in state else None) or say(self.pack.phrases, "unknown")
        return "".join(parts)

    def because(self, rule: Rule, state: State, row: int, searched: bool = True) -> str:
        """A rule's reason, and what ruled out the rules before it; or, if `searched`, that it holds in any case."""
        pack, truths = self.pack, self.listed.truths
        if searched and holds(rule.test, state, lambda question: truths[question][row]) is not True:
            return _whatever(pack, in_words(pack, of_data(pack, opened(pack, rule.when))))
        others = []
        for test, rules in self._ruled_out(rule, state, row).items() if rule.yields_to else ():
            others.append(f"{word_of(pack, 'not')} {_named(pack, rules)}: {self._told(test, row)}")
        if rule.because:
            own = self._unsettled[rule].get(row) or self.worded(rule.because, state, row)
        elif rule.own_test is TRUE and others:
            own = others.pop(0)
        else:
            test = opened(pack, rule.when)
            own = self._told(of_data(pack, deciding(test, self.holds(state, row)) or test), row)
        return "; ".join([own, *others]) if others else own

    def conditions(self, rule: Rule, state: State, row: int) -> list[Condition]:
        tests = _own_tests(self.pack, rule)
        if rule.yields_to and rule.own_test is not TRUE and (ruled := self._ruled_out(rule, state, row)):
            tests = [*tests, *(atom for test in ruled for atom in single_tests(self.pack, test))]
        return [self._conditions[atom](state, row) for atom in tests]

    def step(self, rule: Rule, state: State, row: int, searched: bool, margins: Mapping[str, Margin]) -> Step:
        name, kind, thresholds = _about(self.pack, rule)
        return {
            "rule": rule.id,
            "label": self.worded(rule.label, state, row),
            "because": self.because(rule, state, row, searched),
            "source": rule.source,
            "pack": rule.pack,
            "kind": kind,
            "conditions": self.conditions(rule, state, row),
            "thresholds": [entry.copy() for entry in thresholds],
            "concludes": {name: state[name].value},
            "margin": margins.get(name),
        }

    def _told(self, test: Expr, row: int) -> str:
        return in_words(self.pack, test, lambda expr: float(evaluate(expr, self.columns.row(row))))

    def _ruled_out(self, rule: Rule, state: State, row: int) -> dict[Expr, list[Rule]]:
        """A finding's reason is all its text, so it gets none of this."""
        if not rule.yields_to or self.pack.decisions[_about(self.pack, rule)[0]].topic:
            return {}
        tree: Tree[dict[Expr, list[Rule]]] = tree_of(ruled_out, self.pack, rule)
        return tree.one(self.holds(state, row))  # type: ignore[arg-type]


def tracer_of(done: Classified) -> Tracer:
    taken = defaultdict[Decision, Values](lambda: np.zeros(len(done.outcomes), bool))
    for at, outcome in enumerate(done.outcomes):
        for decision in bearing(done.pack, {word: each.value for word, each in outcome.state.items() if each.rule}):
            taken[decision][at] = True
    return Tracer(done.facts.columns, {decision: own[done.index] for decision, own in taken.items()})


@lru_cache(maxsize=8192)
def _parts(template: str) -> list[str]:
    """A template's text and its holes, in turn."""
    return HOLE.split(" ".join(template.split()))


def _printed(printer: Printer, size: int, word: str) -> list[str]:
    pack = printer.pack

    def text(value: float) -> str:
        return written(pack, word, value, partial(number, digits=FIGURES)) if value == value else unknown

    unknown = say(pack.phrases, "unknown")
    texts = by_value(printer.values(word), size, text)
    for row in np.flatnonzero(spread(printer.get("nonplastic") == 1, size)).tolist() if word == "pi" else ():
        texts[row] = "NP"
    return texts


def _condition(listed: Listed, atom: Expr) -> Callable[[State, int], Condition]:
    """What makes a single test's entry for a row."""
    pack, text, words = listed.columns.pack, show(atom), names(atom)
    choices = Made[float, str](lambda given: written(pack, words[0], given))

    def of_choice(state: State, row: int) -> Condition:
        if (word := words[0]) in pack.decisions:
            value = state[word].value if word in state else None
        else:
            value = None if (given := listed.values[word][row]) is None else choices[given]
        return {"test": text, "values": {word: value}, "holds": None if value is None else value in atom.value[1]}

    if atom.op == "is":
        return of_choice
    values, truths = [(word, listed.values[word]) for word in words], listed.truths[atom]
    if (op := atom.op) not in COMPARISONS:
        return lambda _, row: {"test": text, "values": {word: own[row] for word, own in values}, "holds": truths[row]}
    left, right = (listed.results[side] for side in atom.args)
    return lambda _, row: {
        "test": text,
        "values": {word: own[row] for word, own in values},
        "holds": truths[row],
        "left": left[row],
        "op": op,
        "right": right[row],
    }


def _unsettled(listed: Listed, rule: Rule) -> dict[int, str]:
    """The reason of the rows in which the bounds alone settle a value that the rule concludes."""
    pack, get, found = listed.columns.pack, listed.columns.get, dict[int, str]()
    for hole in (hole for hole in holes(rule.then) if hole in pack.quantities):
        formula, value = pack.quantities[hole].formula, spread(get(hole), listed.columns.size)
        is_open = ~np.logical_or(*truth(formula, get)) if formula.is_condition else ~known(evaluate(formula, get))
        for row in np.flatnonzero(known(value) & is_open).tolist():
            found.setdefault(row, _whatever(pack, f"{pack.label(hole)} {word_of(pack, 'is')} {number(value[row])}"))
    return found


def _named(pack: Pack, rules: list[Rule]) -> str:
    either = word_of(pack, "or")
    return listing({part: None for each in rules for part in called(pack, each).split(f" {either} ")}, either)


def _whatever(pack: Pack, text: str) -> str:
    return f"{word_of(pack, 'whatever_the_missing_values_are')}, {text}"


def called(pack: Pack, rule: Rule) -> str:
    """A rule's conclusion, or else its own name. In a translation those are still English, so its label serves."""
    if pack.language != "en" and "{" not in rule.label:
        return lowered(rule.label)
    return (rule.then if rule.then and "{" not in rule.then else rule.id.partition(".")[2]).replace("_", " ")


@lru_cache(maxsize=8192)
def _own_tests(pack: Pack, rule: Rule) -> list[Expr]:
    return single_tests(pack, rule.when) or single_tests(pack, pack.decisions[rule.id.partition(".")[0]].when)


@lru_cache(maxsize=8192)
def _about(pack: Pack, rule: Rule) -> tuple[str, Literal["assumption", "test", "composition"], list[Threshold]]:
    """Its decision, its kind and its thresholds. A test is of data, and a composition of other conclusions."""
    decision = pack.decisions[rule.id.partition(".")[0]]
    used = [(w, pack.parameters[w]) for w in pack.reach(names(rule.when, decision.when)) if w in pack.parameters]
    return (
        decision.name,
        "assumption" if rule.assumed else "test" if pack.tests([decision]) else "composition",
        [{"name": word, "value": tidy(p.value), "source": p.source, "pack": p.pack} for word, p in used],
    )


def preprocessor_step(pack: Pack, rule: str, because: str, is_rounding: bool) -> Step:
    """Something that the preprocessor took for granted, or rounded as a test method orders."""
    return {
        "rule": rule,
        "label": say(pack.phrases, "rounded" if is_rounding else "assumed"),
        "because": because,
        "source": "ASTM D4318" if is_rounding else pack.sources.get(METHODS, METHODS),
        "pack": "",
        "kind": "test" if is_rounding else "assumption",
        "conditions": [],
        "thresholds": [],
        "concludes": {},
        "margin": None,
    }
