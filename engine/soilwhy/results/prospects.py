"""An incomplete sample in words: what is certain already, and the ways that it can go."""

from functools import cache

from soilwhy.inference.outcome import Outcome
from soilwhy.inference.prospects import Prospects
from soilwhy.packs.expr import TRUE, Expr, names
from soilwhy.packs.model import Pack, Rule
from soilwhy.packs.wording import in_words, of_data, opened, word
from soilwhy.results.reasons import Holds, either_of, excludes, still_open
from soilwhy.results.record import Prospect
from soilwhy.results.trace import Tracer, called
from soilwhy.text import listing, lowered, sentence

FEW = 4
"""Up to so many candidates are each a way of their own."""


def settling(pack: Pack, outcome: Outcome, firm: Outcome) -> list[Rule]:
    """For each step towards the symbol that the data have decided, a rule that words it. `firm` rests on no guess."""
    found = []
    for decision in pack.behind(pack.naming.symbol) if outcome.status == "incomplete" else ():
        verdict, sure = outcome.state.get(decision.name), firm.state.get(decision.name)
        if verdict and sure and verdict.value and verdict.value == sure.value and pack.tests([decision]):
            rules = [verdict.rule] if verdict.rule else [rule for rule in decision.rules if rule.then == verdict.value]
            if len({rule.settled for rule in rules}) == 1 and rules[0].settled and not rules[0].assumed:
                found.append(rules[0])
    return list({rule.settled.strip('"').casefold(): rule for rule in found}.values())


def settled(tracer: Tracer, outcome: Outcome, firm: Outcome, row: int) -> list[str]:
    return [sentence(tracer.worded(rule.settled, outcome.state, row)) for rule in settling(tracer.pack, outcome, firm)]


def would_take(pack: Pack, outcome: Outcome, holds: Holds) -> dict[str, str]:
    """For each candidate, what the missing tests would have to show."""
    if outcome.status != "incomplete" or not (outcome.prospects and outcome.candidates):
        return {}
    teller = _Teller(pack, outcome, holds, outcome.prospects)
    return {
        symbol: "; ".join(filter(None, map(teller.any_of, map(tuple, steps))))
        for symbol, steps in outcome.prospects.ends.takes.items()
    }


def ways(pack: Pack, outcome: Outcome, holds: Holds, each: dict[str, str]) -> list[Prospect]:
    """Each of a few candidates, from `would_take`; or, where they are many, the branches at which they first part."""
    if len(each) <= FEW or not outcome.prospects or not outcome.prospects.ends.parting:
        last = word(pack, "otherwise")
        return [Prospect(symbols=[symbol], when=each[symbol]) for symbol in sorted(each, key=lambda s: each[s] == last)]
    teller = _Teller(pack, outcome, holds, outcome.prospects)
    branches = sorted(outcome.prospects.ends.parting, key=lambda branch: (not branch.rules, len(branch.symbols)))
    return [
        Prospect(symbols=list(symbols), when=teller.any_of(tuple(rules)) if rules else word(pack, "otherwise"))
        for rules, symbols in branches
    ]


class _Teller:
    def __init__(self, pack: Pack, outcome: Outcome, holds: Holds, prospects: Prospects) -> None:
        self.pack, self.holds = pack, holds
        self.symbols = {symbol.casefold() for symbol in outcome.candidates}
        self.possible = {rule for steps in prospects.ends.takes.values() for rules in steps for rule in rules}
        self.any_of = cache(self._any_of)

    def _any_of(self, rules: tuple[Rule, ...]) -> str:
        """The rules' labels, and what it would take for one of them to hold."""
        pack = self.pack
        if all(rule.yields_to and rule.own_test is TRUE for rule in rules):
            return word(pack, "otherwise")
        labels = [called(pack, rule) if "{" in rule.label else lowered(rule.label) for rule in rules]
        labels = [label for label in dict.fromkeys(labels) if label.casefold() not in self.symbols]
        test = either_of(pack, [of_data(pack, self._open(rule)) for rule in rules])
        texts = [listing(labels, word(pack, "or"), word(pack, "comma")), "" if test is TRUE else in_words(pack, test)]
        return ", ".join(filter(None, (": ".join(filter(None, texts)), self._unless(rules, test))))

    def _open(self, rule: Rule) -> Expr:
        return still_open(opened(self.pack, rule.when), self.holds)

    def _unless(self, rules: tuple[Rule, ...], own: Expr) -> str:
        """The earlier rules that might take the sample first."""
        pack = self.pack
        earlier = pack.decisions[rules[0].id.partition(".")[0]].rules[: rules[0].yields_to] if rules else ()
        tests = {rule: self._open(rule) for rule in earlier if rule in self.possible}
        rivals = [
            called(pack, rule)
            for rule, test in tests.items()
            if pack.decisions.keys().isdisjoint(names(test)) and not excludes(pack, own, test)
        ]
        return f"{word(pack, 'unless')} {listing(dict.fromkeys(rivals), word(pack, 'or'))}" if rivals else ""
