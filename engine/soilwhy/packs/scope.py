"""The names of a pack that is being built: what each means, and whether its uses make sense."""

import itertools
import keyword
import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache, cached_property
from typing import Any, TypeVar

from soilwhy.lab.openings import nominal
from soilwhy.packs.expr import LOGIC, OR_BOUND, Expr, name, node, num, walk
from soilwhy.packs.model import HOLE, Input, d_percent, fill, holes, passing_name, passing_size
from soilwhy.packs.parse import Mistake, parse, parse_condition
from soilwhy.packs.shape import fail
from soilwhy.packs.source import Layer
from soilwhy.text import quoted, suggest
from soilwhy.yamltext import where

MAX_CHAIN = 25
MAX_EXPANDED = 2000
MAX_TEXTS = 2000
_SECTIONS = {"parameters": "parameter", "inputs": "input", "quantities": "quantity", "decisions": "decision"}
T = TypeVar("T")


class Names:
    def __init__(self, data: dict[str, Any], layers: list[Layer], inputs: dict[str, Input]) -> None:
        self.data, self.layers, self.inputs = data, layers, inputs
        self.formulas: dict[str, Expr] = {}
        self._texts: dict[str, list[str]] = {}
        self._weight: dict[str, tuple[int, int]] = {}
        self._open: list[str] = []
        self.section: dict[str, str] = {}
        self.normal = cache(self._normal)  # many rules share parts
        for section, noun in _SECTIONS.items():
            for word in data.get(section, {}):
                if not word.isidentifier() or keyword.iskeyword(word) or word.startswith("_"):
                    raise fail(word, f"{quoted(word)} cannot be a name. Use letters, digits and underscores.")
                if word in self.section:
                    raise fail(word, f"'{word}' is already the name of a {self.section[word]}. Choose another.")
                self.section[word] = noun

    # What the parser asks.

    def kind(self, word: str) -> str:
        if d_percent(word) and word not in self.section:
            self.curve_value("d", float(word[1:]))
        elif word not in self.section:
            hint = " Write nonplastic." if word.upper() == "NP" else suggest(word, self.section)
            raise Mistake(f"unknown name '{word}'.{hint or ' To add a test of your own, declare it under inputs.'}")
        if word in self.inputs:
            return self.inputs[word].type.replace("choice", "text")
        if self.section[word] == "quantity":
            return "flag" if self.formula(word).is_condition else "number"
        return "text" if self.section[word] == "decision" else "number"

    def texts(self, word: str) -> list[str]:
        if word in self.inputs:
            return list(self.inputs[word].choices)
        if word not in self._texts:
            self._texts[word] = self._guarded(word, lambda: self._conclusions(word))
        return self._texts[word]

    def constant(self, word: str) -> float | None:
        entry = self.data["parameters"].get(word)
        return float(entry["value"]) if entry else None

    def curve_value(self, function: str, argument: float) -> str:
        if function != "d":
            if not 1e-6 <= argument <= 5000:
                raise Mistake("passing() takes a size in mm, above 0.")
            argument = nominal(argument)
            word, label = passing_name(argument), f"{self.inputs['passing'].label} {argument:g} mm"
            if function == "sieved" and argument >= self._size("smallest_cobble"):
                word = word.replace("passing", "sieved")
            model = self.inputs["passing"]._replace(label=label)
            if argument >= self._size("basis_size"):
                model = model._replace(precision="")  # what is set aside makes no close call
        else:
            if not (0 < argument < 100 and argument.is_integer()):
                raise Mistake("d() takes a whole percentage from 1 to 99.")
            word = f"d{argument:g}"
            model = self.inputs["d50"]._replace(label=word.upper(), aliases=())
        self.inputs.setdefault(word, model)
        return word

    def _size(self, parameter: str) -> float:
        return nominal(self.constant(parameter) or 0)

    # What the builder asks.

    def number(self, text: str) -> Expr:
        return self._parsed(text, parse)

    def formula(self, word: str) -> Expr:
        if word not in self.formulas:
            text = self.data["quantities"][word]["formula"]
            is_common = word in self.layers[0].data["quantities"]  # a fraction keeps to the assumption
            self.formulas[word] = self._guarded(word, lambda: self._parsed(text, parse, assumes=is_common))
            self._weight[word] = self._weigh(self.formulas[word], text)
        return self.formulas[word]

    def condition(self, text: str, about_data: bool = False) -> Expr:
        expr = self._parsed(text, parse_condition, about_data)
        self._weigh(expr, text)
        return expr

    def template(self, text: str) -> str:
        if re.search("[{}]", HOLE.sub("", text)):
            raise fail(text, "braces may hold only a plain name, such as {fines}.")
        for hole in holes(text):
            try:
                self.kind(hole)
            except Mistake as mistake:
                raise fail(text, str(mistake)) from None
        return str(text)

    def _normal(self, expr: Expr) -> Expr:
        """A condition in terms of >=, >, known and conclusions alone."""
        op, args = expr.op, expr.args
        if op in LOGIC:
            return node(op, *map(self.normal, args))
        if op == "flag":
            word = expr.value
            return self.normal(self.formulas[word]) if word in self.formulas else node(">=", name(word), num(1))
        if op == "is" and expr.value[0] in self.inputs:
            word, choices = expr.value[0], list(self.inputs[expr.value[0]].choices)
            codes = [num(choices.index(text)) for text in expr.value[1] if text in choices]
            return self.normal(node("or", *(node("==", name(word), code) for code in codes)))
        if op in ("<", "<="):
            return node("not", node(">=" if op == "<" else ">", *args))
        if op in ("==", "!="):
            equal = node("and", node(">=", *args), node("not", node(">", *args)))
            return equal if op == "==" else node("not", equal)
        return expr

    def decisions_among(self, words: Iterable[str]) -> list[str]:
        return [word for word in dict.fromkeys(words) if self.section.get(word) == "decision"]

    def _parsed(self, text: str, how: Callable[..., Expr], about_data: bool = True, assumes: bool = False) -> Expr:
        try:
            expr = how(text, self)
        except Mistake as mistake:
            raise fail(text, str(mistake)) from None
        for part in walk(expr):
            if part.op == "known" and self.decisions_among([part.args[0].value]):
                raise fail(text, f'known() is for data. Write {part.args[0].value} != "" instead.')
            if about_data and part.op == "is" and self.decisions_among([part.value[0]]):
                raise fail(text, f"only a decision or a rule can test the conclusion '{part.value[0]}'.")
        return self._with_bounds(expr if assumes or where(text)[0] in self._standards else self._as_sieved(expr))

    @cached_property
    def _standards(self) -> set[str]:
        """The files of shipped ones."""
        return {layer.file for layer in self.layers if layer.is_shipped and "specification" not in layer.data}

    def _with_bounds(self, expr: Expr) -> Expr:
        """The curve bounds nearly all of its own values, so a bound on one of those does not make it given."""
        if not expr.args:
            return expr
        word = expr.args[0].value if expr.op in ("known", "either") and expr.args[0].op == "name" else ""
        is_input = (
            word in self.inputs and self.inputs[word].type == "number" and not (passing_size(word) or d_percent(word))
        )
        return node(expr.op, *map(self._with_bounds, expr.args), value=OR_BOUND if is_input else expr.value)

    def _as_sieved(self, expr: Expr) -> Expr:
        """The assumption of no cobbles serves for shares of what is classified, but decides no test of the top size."""
        if expr.op == "name" and (size := passing_size(expr.value)):
            return name(self.curve_value("sieved", size)) if expr.value == passing_name(size) else expr
        if expr.op == "/" and expr.args[1].value == passing_name(self._size("basis_size")):
            return expr
        return node(expr.op, *map(self._as_sieved, expr.args), value=expr.value)

    def _weigh(self, expr: Expr, text: str) -> tuple[int, int]:
        """The size and depth of an expression once its quantities are written out."""
        if expr.op in ("name", "flag"):
            return self._weight.get(expr.value, (1, 1))
        parts = [self._weigh(arg, text) for arg in expr.args]
        size, depth = 1 + sum(part[0] for part in parts), 1 + max((part[1] for part in parts), default=0)
        if size > MAX_EXPANDED or depth > 100:
            raise fail(text, "with its quantities written out, this expression is too large.")
        return size, depth

    def _guarded(self, word: str, work: Callable[[], T]) -> T:
        if word in self._open:
            circle = " -> ".join([*self._open[self._open.index(word) :], word])
            raise Mistake(f"these are circular: {circle}. One of them must not use the next.")
        if len(self._open) > MAX_CHAIN:
            raise Mistake(f"more than {MAX_CHAIN} definitions rest on each other.")
        self._open.append(word)
        try:
            return work()
        finally:
            self._open.pop()

    def _conclusions(self, word: str) -> list[str]:
        """What a decision concludes here or in a pack beneath, so that a patch may remove a rule."""
        found: dict[str, None] = {}
        for data in (*(layer.data for layer in self.layers), self.data):
            rules = ((data.get("decisions") or {}).get(word) or {}).get("rules") or {}
            for key, rule in rules.items():
                then = (rule or {}).get("then", key) or ""
                parts = self.decisions_among(holes(then))
                for texts in itertools.islice(itertools.product(*map(self.texts, parts)), MAX_TEXTS):
                    chosen = defaultdict(lambda: "?", zip(parts, texts, strict=True))
                    found[fill(then, chosen.__getitem__)[:200]] = None
        return list(found)[:MAX_TEXTS]
