"""The expression tree of the rule language.

Nodes are interned: equal trees are the same object, so they hash and compare at no cost.

    num, name                       leaves; `value` is the number or the name
    + - * / ** neg, and FUNCTIONS   arithmetic
    < <= > >= == !=                 comparisons of numbers
    and or not                      logic; `and` of nothing is true, `or` of nothing false
    flag                            a yes/no input or quantity, by name
    is                              `value` is (name, texts): a conclusion or choice is one of the texts
    known                           whether the argument has a value
    known, either                   with `value` OR_BOUND, an input that is only bounded, as by <5, counts as given
"""

import threading
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import chain
from typing import Any
from weakref import WeakValueDictionary

from soilwhy.text import listing, number

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
LOGIC = ("and", "or", "not")
OR_BOUND = "or bound"
FUNCTIONS = ("min", "max", "abs", "sqrt", "log10", "round", "either")


class Expr:
    __slots__ = ("__weakref__", "args", "op", "value")
    op: str
    args: tuple["Expr", ...]
    value: Any

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (self.op, self.args, self.value)

    def __repr__(self) -> str:
        return f"<{show(self)}>"

    @property
    def is_condition(self) -> bool:
        return self.op in _CONDITIONS


_CONDITIONS = frozenset((*COMPARISONS, *LOGIC, "flag", "is", "known"))
_INTERNED: WeakValueDictionary[tuple[Any, ...], Expr] = WeakValueDictionary()
_LOCK = threading.Lock()


def node(op: str, *args: Expr, value: Any = None) -> Expr:
    """The one object that stands for this expression."""
    if (found := _INTERNED.get((op, args, value))) is not None:
        return found
    found = Expr()
    found.op, found.args, found.value = op, args, value
    with _LOCK:
        return _INTERNED.setdefault((op, args, value), found)


def _rebuild(op: str, args: tuple[Expr, ...], value: Any) -> Expr:
    return node(op, *args, value=value)


def num(value: float) -> Expr:
    return node("num", value=float(value))


def name(text: str) -> Expr:
    return node("name", value=str(text))


TRUE, FALSE = node("and"), node("or")


def _joined(op: str, parts: tuple[Expr, ...]) -> Expr:
    flat = dict.fromkeys(inner for part in parts for inner in (part.args if part.op == op else [part]))
    settles = FALSE if op == "and" else TRUE
    return settles if settles in flat else next(iter(flat)) if len(flat) == 1 else node(op, *flat)


def every(*parts: Expr) -> Expr:
    """'and', without the parts that say nothing."""
    return _joined("and", parts)


def some(*parts: Expr) -> Expr:
    """'or', likewise."""
    return _joined("or", parts)


def walk(expr: Expr) -> Iterator[Expr]:
    """The expression and all its parts, outermost first."""
    yield expr
    for arg in expr.args:
        yield from walk(arg)


def names(*exprs: Expr) -> list[str]:
    """The names that the expressions mention, in order of first use."""
    return list(dict.fromkeys(chain.from_iterable(map(_names_in, exprs))))


@lru_cache(maxsize=20_000)
def _names_in(expr: Expr) -> list[str]:
    own = [expr.value[0]] if expr.op == "is" else [expr.value] if expr.op in ("name", "flag") else []
    return own + names(*expr.args) if expr.args else own


def facts_of(*exprs: Expr) -> list[str]:
    """All that it takes to work them out: their names, and any bounds that count."""
    bounded = [part.args[0].value for expr in exprs for part in walk(expr) if part.value == OR_BOUND]
    return list(dict.fromkeys([*names(*exprs), *(f"{word}.{end}" for word in bounded for end in ("low", "high"))]))


def atoms(*conditions: Expr) -> list[Expr]:
    """The single tests that the conditions join with and, or and not."""
    return list(dict.fromkeys(chain.from_iterable(map(_atoms_in, conditions))))


@lru_cache(maxsize=20_000)
def _atoms_in(condition: Expr) -> list[Expr]:
    return atoms(*condition.args) if condition.op in LOGIC else [condition]


def replace(expr: Expr, old: Expr, new: Expr) -> Expr:
    if expr is old:
        return new
    return node(expr.op, *(replace(arg, old, new) for arg in expr.args), value=expr.value)


_BINDING = {"or": 1, "and": 2, "not": 3, **dict.fromkeys(COMPARISONS, 4), "is": 4}
_BINDING |= {"+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "**": 8}


def show(expr: Expr, word: Callable[[str], str] = str, within: int = 0) -> str:
    """The expression as text. `word` chooses how each name is written."""
    op, binding = expr.op, _BINDING.get(expr.op, 9)
    if op == "num":
        return number(expr.value, 10)
    if op in ("name", "flag"):
        return word(expr.value)
    if op in ("and", "or") and not expr.args:
        return "always" if op == "and" else "never"
    if op == "is":
        text = f"{word(expr.value[0])} is {listing((t or 'none' for t in expr.value[1]), 'or')}"
    elif op == "not" and expr.args[0].op == "is":
        text = show(expr.args[0], word).replace(" is ", " is not ", 1)
    elif op in ("not", "neg"):
        text = ("not " if op == "not" else "-") + show(expr.args[0], word, 5 if op == "not" else binding)
    elif op in _BINDING:
        first, *rest = expr.args
        parts = [show(first, word, binding + (op == "**")), *(show(arg, word, binding + 1) for arg in rest)]
        text = f" {op} ".join(parts)
    else:
        return f"{op}({', '.join(show(arg, word) for arg in expr.args)})"
    return f"({text})" if binding < within else text
