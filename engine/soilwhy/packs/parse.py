"""Turns the text of a formula or condition into a typed expression tree.

Python's parser only splits the text. Every construct outside the small grammar below is refused,
and nothing is ever evaluated by Python.
"""

import ast
import math
import warnings
from typing import Protocol

from soilwhy.packs.expr import FALSE, FUNCTIONS, TRUE, Expr, name, node, num
from soilwhy.text import listing, quoted, suggest

MAX_LENGTH = 1000
MAX_DEPTH = 40
MAX_POWER = 10
CURVE_FUNCTIONS = ("passing", "sieved", "d")

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_SPELLINGS = {"^": "**", "≥": ">=", "≤": "<=", "≠": "!=", "×": "*", "−": "-"}


class Mistake(Exception):
    """What is wrong with an expression; the caller adds where it stands."""


class Scope(Protocol):
    def kind(self, word: str) -> str:
        """'number', 'flag' or 'text'. Raises Mistake for an unknown name."""

    def texts(self, word: str) -> list[str]:
        """The values that a name of kind 'text' can take."""

    def constant(self, word: str) -> float | None:
        """A parameter's value."""

    def curve_value(self, function: str, argument: float) -> str:
        """The name of the variable behind passing(size) or d(percent)."""


def parse(text: str, scope: Scope) -> Expr:
    return _Parser(scope).read(syntax(text)[1], 0)


def syntax(text: str) -> tuple[str, ast.expr]:
    """The text in Python's spelling, and its parts."""
    if len(text) > MAX_LENGTH:
        raise Mistake(f"the expression is longer than {MAX_LENGTH} characters. Split it into quantities.")
    source = " ".join(text.split())
    for written, meant in _SPELLINGS.items():
        source = source.replace(written, meant)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Mistake(
            f"cannot read {quoted(text)}. Compare with ==, <, <=, > or >=, join with 'and', 'or' "
            "and 'not', write numbers without units, and close every bracket."
        ) from None
    return source, tree.body


def parse_condition(text: str, scope: Scope) -> Expr:
    return _condition(parse(text, scope), text)


def _condition(expr: Expr, written: str | ast.expr) -> Expr:
    if not expr.is_condition:
        text = written if isinstance(written, str) else ast.unparse(written)
        raise Mistake(f"{quoted(text)} is a number, not a condition. Compare it with something.")
    return expr


class _Parser:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope

    def read(self, tree: ast.expr, depth: int) -> Expr:
        if depth > MAX_DEPTH:
            raise Mistake(f"the expression is nested more than {MAX_DEPTH} deep.")
        depth += 1
        match tree:
            case ast.Constant(value=bool(truth)):
                return TRUE if truth else FALSE
            case ast.Constant(value=int(value) | float(value)):
                if abs(value) > 1e15:
                    raise Mistake("a number is too large.")
                return num(value)
            case ast.Constant(value=str(text)):
                raise Mistake(f"the text {quoted(text)} cannot be compared with a number or used as one.")
            case ast.Name(id=word):
                return self.word(word)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                inner = self.number(operand, depth)
                return num(-inner.value) if inner.op == "num" else node("neg", inner)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return node("not", self.condition(operand, depth))
            case ast.BoolOp(op=op, values=values):
                parts = (self.condition(value, depth) for value in values)
                return node("and" if isinstance(op, ast.And) else "or", *parts)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                first, second = self.number(left, depth), self.number(right, depth)
                if isinstance(op, ast.Pow):
                    second = num(self.fixed(second, "a power"))
                    if abs(second.value) > MAX_POWER:
                        raise Mistake(f"a power may be {MAX_POWER} at most.")
                return node(_ARITHMETIC[type(op)], first, second)
            case ast.Compare(left=left, ops=ops, comparators=others):
                pairs = zip([left, *others], ops, others, strict=False)
                tests = [self.compare(a, op, b, depth) for a, op, b in pairs]
                return tests[0] if len(tests) == 1 else node("and", *tests)
            case ast.Call(func=ast.Name(id=function), args=args, keywords=[]):
                return self.call(function, args, depth)
        raise Mistake("the rule language has only names, numbers, arithmetic, comparisons and logic.")

    def word(self, word: str) -> Expr:
        if word in ("true", "always", "false"):
            return FALSE if word == "false" else TRUE
        kind = self.scope.kind(word)
        if kind == "text":
            example = next(iter(self.scope.texts(word)), "...")
            raise Mistake(f"'{word}' is text, not a number. Test it as {word} == \"{example}\".")
        return node("flag", value=word) if kind == "flag" else name(word)

    def number(self, tree: ast.expr, depth: int) -> Expr:
        expr = self.read(tree, depth)
        if expr.is_condition:
            raise Mistake(f"{quoted(ast.unparse(tree))} is yes or no, not a number.")
        return expr

    def condition(self, tree: ast.expr, depth: int) -> Expr:
        return _condition(self.read(tree, depth), tree)

    def fixed(self, expr: Expr, role: str) -> float:
        value = expr.value if expr.op == "num" else None
        if expr.op == "name":
            value = self.scope.constant(expr.value)
        if value is None or not math.isfinite(value):
            raise Mistake(f"{role} must be a plain number or a parameter.")
        return float(value)

    def compare(self, left: ast.expr, op: ast.cmpop, right: ast.expr, depth: int) -> Expr:
        if isinstance(left, ast.Constant) and isinstance(left.value, str) and isinstance(op, ast.Eq | ast.NotEq):
            left, right = right, left
        kind = self.scope.kind(left.id) if isinstance(left, ast.Name) else "number"
        negated = isinstance(op, ast.NotEq | ast.NotIn | ast.IsNot)
        if isinstance(left, ast.Name) and kind != "number":
            if isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE):
                what = "text" if kind == "text" else "yes or no"
                raise Mistake(f"'{left.id}' is {what} and cannot be compared with a number. Use == or !=.")
            if kind == "text":
                items = right.elts if isinstance(right, ast.Tuple | ast.List) else [right]
                test = node("is", value=(left.id, tuple(self.text(left.id, item) for item in items)))
            else:
                test, answer = self.word(left.id), ast.unparse(right).strip("'").lower()
                if answer not in ("true", "yes", "false", "no"):
                    raise Mistake(f"'{left.id}' is yes or no. Write '{left.id}' or 'not {left.id}'.")
                negated ^= answer in ("false", "no")
            return node("not", test) if negated else test
        if type(op) not in _COMPARISONS:
            raise Mistake("'in' and 'is' are for text. Compare numbers with ==, <, <=, > or >=.")
        return node(_COMPARISONS[type(op)], self.number(left, depth), self.number(right, depth))

    def text(self, word: str, tree: ast.expr) -> str:
        possible = self.scope.texts(word)
        written = str(tree.value) if isinstance(tree, ast.Constant) else getattr(tree, "id", None)
        if written in possible or written == "":
            return str(written)
        if written is None or (isinstance(tree, ast.Constant) and not isinstance(tree.value, str)):
            raise Mistake(f"'{word}' is text and cannot be compared with a number. Put its value in quotes.")
        hint = suggest(written, possible) or f" It can be {listing(map(quoted, possible[:12]), 'or')}."
        raise Mistake(f"'{word}' is never {quoted(written)}.{hint}")

    def call(self, function: str, args: list[ast.expr], depth: int) -> Expr:
        offered = (*FUNCTIONS, *CURVE_FUNCTIONS, "known")
        if function not in offered:
            raise Mistake(f"there is no function '{function}'. There are {listing(offered)}.")
        several = function in ("min", "max", "either")
        if not (2 <= len(args) <= 6 if several else len(args) == 1):
            wanted = "two to six values" if several else "one value"
            raise Mistake(f"{function}() takes {wanted}.")
        if function == "known":
            if isinstance(args[0], ast.Name):
                self.scope.kind(args[0].id)
                return node("known", name(args[0].id))
            return node("known", self.number(args[0], depth))
        values = [self.number(arg, depth) for arg in args]
        if function in CURVE_FUNCTIONS:
            return name(self.scope.curve_value(function, self.fixed(values[0], f"the value in {function}()")))
        return node(function, *values)
