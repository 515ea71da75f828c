"""Which inputs one sample lacks, and which of them follow from others."""

from collections.abc import Iterable
from functools import lru_cache

from soilwhy.inference.values import Ask
from soilwhy.packs.domain import Domain
from soilwhy.packs.expr import FALSE, Expr, name, node


@lru_cache(maxsize=20_000)
def is_known(term: Expr | str) -> Expr:
    """The question whether an input, or a term of an inequality, has a value."""
    term = name(term) if isinstance(term, str) else term
    return node("known", term.args[0] if term.op == "log" else term)


@lru_cache(maxsize=20_000)
def inputs_behind(domain: Domain, exprs: tuple[Expr, ...]) -> list[tuple[Expr, str]]:
    """Each with the name by which it is asked for."""
    return [(name(word), domain.inputs[word].ask_as or word) for word in domain.pack.variables(*exprs)]


def unknown_inputs(domain: Domain, exprs: Iterable[Expr], ask: Ask) -> tuple[str, ...]:
    behind = (item for expr in exprs for item in inputs_behind(domain, (expr,)))
    return tuple({word: None for term, word in behind if not ask(is_known(term))})


def following(domain: Domain, told: Iterable[str], ask: Ask) -> set[str]:
    """These inputs, and those that the pack's equations would then give."""
    found = set(told)
    for _ in domain.equations:
        before = len(found)
        for words in (words for words in domain.equations if not words.isdisjoint(found)):
            if len(left := [word for word in sorted(words - found) if not ask(is_known(word))]) == 1:
                found.update(left)
        if len(found) == before:
            break
    return found


def without_derived(domain: Domain, words: Iterable[str], ask: Ask) -> tuple[str, ...]:
    """Leaves out those that follow from the rest. Where there is a choice, one that is always a measurement stays."""
    inputs, kept = domain.inputs, list(words)
    for word in sorted(
        kept, key=lambda word: inputs[word].exact_when is not FALSE or inputs[word].none_when is not FALSE
    )[::-1]:
        if word in following(domain, set(kept) - {word}, ask):
            kept.remove(word)
    return tuple(kept)
