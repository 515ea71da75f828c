"""Builds a Pack from its merged files."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any, cast

from soilwhy.errors import PackError
from soilwhy.packs import source
from soilwhy.packs.blame import blamed, edits_of
from soilwhy.packs.expr import TRUE, Expr, names, node
from soilwhy.packs.model import (
    FRACTIONS,
    Caution,
    Decision,
    Input,
    Naming,
    Pack,
    Parameter,
    Provenance,
    Quantity,
    Rule,
    Sizes,
    holes,
)
from soilwhy.packs.patch_mistakes import refuse_mistakes
from soilwhy.packs.phrases import english
from soilwhy.packs.scope import MAX_CHAIN, Names
from soilwhy.packs.shape import fail, is_number, truth
from soilwhy.packs.source import Layer
from soilwhy.packs.specification import Draft
from soilwhy.packs.translation import left_out, own_files
from soilwhy.text import sentence, suggest
from soilwhy.yamltext import place

MAX_DECISIONS = 200
MAX_RULES = 100
MAX_QUOTED = 2000


def load_pack(name_or_path: str | PathLike[str] | Pack) -> Pack:
    """A shipped pack by name, or a pack from its file or folder."""
    if isinstance(name_or_path, Pack):
        return name_or_path
    reference = str(name_or_path)
    if reference.lower() in source.shipped():
        return _shipped(reference.lower())
    return _built(source.lineage(source.read_layer(source.locate(reference))), reference)


def pack_from_text(text: str, file: str) -> Pack:
    """A pack that was not read from a file, and so may extend only the shipped ones."""
    top = source.layer(source.decode(text.encode(errors="replace"), file), Path("-"), file)
    return _built(source.lineage(top, shipped_only=True), file)


@cache
def _shipped(name: str) -> Pack:
    return _built(source.lineage(source.read_layer(source.locate(name))), name)


def _built(layers: list[Layer], reference: str) -> Pack:
    try:
        return _Builder(layers).pack(reference)
    except PackError as problem:
        raise blamed(problem, layers, lambda some: _Builder(some).pack(reference)) from None


def _required(entry: dict[str, Any], key: str, owner: str, siblings: Iterable[str] = ()) -> Any:
    if key not in entry:
        hint = suggest(owner, set(siblings) - {owner})
        raise fail(owner, f"'{owner}' needs a '{key}'.{hint}")
    return entry[key]


def _input(word: str, entry: dict[str, Any]) -> Input:
    choices = {str(c): list(map(str, entry.get("synonyms", {}).get(c, []))) for c in entry.get("choices", [])}
    kind = str(entry.get("type", "choice" if choices else "number"))
    log = entry.get("scale") == "log"
    low, high = float(entry.get("above", entry.get("min", 0 if log else "-inf"))), float(entry.get("max", "inf"))
    if kind != "number":
        low, high = 0, 1 if kind == "flag" else len(_required(entry, "choices", word)) - 1
    if low > high or (log and low < 0):
        raise fail(word, f"no value of '{word}' is possible. Mend its min and max, or its choices.")
    if kind == "number" and is_number(default := entry.get("default", "")) and not low <= float(default) <= high:
        raise fail(entry["default"], f"the default of '{word}' lies outside its min and max.")
    return Input(
        label=str(entry.get("label", word.replace("_", " "))),
        type=kind,
        unit=str(entry.get("unit", "")),
        low=low,
        high=high,
        above=kind == "number" and ("above" in entry or (log and low == 0)),
        log=log,
        choices=choices,
        aliases=tuple(map(str, entry.get("aliases", ()))),
        test=str(entry.get("test", "")),
        ask_as=str(entry.get("ask_as", "")),
        default=str(entry["default"]) if "default" in entry else None,
        internal=truth(entry.get("internal")),
        descriptive=truth(entry.get("descriptive")),
        precision=str(entry.get("precision", "")),
        moves={str(other): float(amount) for other, amount in entry.get("moves", {}).items()},
    )


class _Builder:
    def __init__(self, layers: list[Layer]) -> None:
        data = source.merged(layers)
        self.draft = Draft(data, source.has_standard(layers)) if "specification" in data else None
        self.layers, self.data = layers, (data := self.draft.data if self.draft else data)
        for section, key in (("parameters", "value"), ("quantities", "formula")):
            for word, entry in data[section].items():
                _required(entry, key, word)
        for section in ("parameters", "inputs"):
            for word in layers[0].data[section]:
                if word not in data[section]:
                    key = [key for layer in layers for key in layer.data.get(section) or () if key == word][-1]
                    raise fail(key, f"'{word}' is part of every pack and cannot be removed.")
        if not data.get("decisions"):
            raise fail(data["id"], "the pack has no decisions. Add some, or add 'extends: uscs'.")
        if len(data["decisions"]) > MAX_DECISIONS:
            raise fail(data["id"], f"a pack may have {MAX_DECISIONS} decisions at most.")
        refuse_mistakes(layers, data)
        self.inputs = {str(word): _input(word, entry) for word, entry in data["inputs"].items()}
        self.names = Names(data, layers, self.inputs)

    def pack(self, reference: str) -> Pack:
        data, scope = self.data, self.names
        self.check_inputs()
        quantities = {str(word): self.quantity(word, entry) for word, entry in data["quantities"].items()}
        decisions = self.ordered({str(word): self.decision(word, entry) for word, entry in data["decisions"].items()})
        warnings = {
            str(code): Caution(
                scope.normal(scope.condition(_required(entry, "when", code), about_data=True)),
                scope.template(_required(entry, "message", code)),
            )
            for code, entry in data.get("warnings", {}).items()
        }
        constraints = [scope.condition(text, about_data=True) for text in data.get("constraints", {}).values()]
        naming, phrases, plain = self.naming(decisions), self.phrases(), json.dumps(data)
        specification = self.draft.built(scope) if self.draft else None
        del self.inputs["passing"]  # only the model for each passing(size)
        pack = Pack(
            id=str(data["id"]),
            title=str(data.get("title", data["id"])),
            version=str(data.get("version", "1")),
            provenance=cast(Provenance, str(data.get("provenance", "local"))),
            notes=str(data.get("notes", "")).strip(),
            lineage=tuple(str(layer.data["id"]) for layer in self.layers[1:] if not layer.is_common),
            reference=reference,
            digest=hashlib.sha256(plain.encode()).hexdigest()[:16],
            parameters={str(word): self.parameter(entry) for word, entry in data["parameters"].items()},
            inputs=self.inputs,
            quantities=quantities,
            constraints=tuple(map(scope.normal, constraints)),
            warnings=warnings,
            decisions=decisions,
            naming=naming,
            source=json.loads(plain),
            edits=edits_of(self.layers),
            used_in=str(data.get("used_in", "")),
            language=str(data.get("language", "en")),
            findings=self.findings(),
            phrases=phrases,
            specification=specification,
            sources={str(old): str(new) for old, new in data.get("sources", {}).items()},
        )
        if files := own_files(self.layers):
            pack = replace(pack, untranslated=tuple(left_out(pack, data, files)))
        sizes = pack.sizes
        if list(sizes[:-1]) != sorted(set(sizes[:-1]), reverse=True) or sizes.silt <= 0 or sizes.basis < sizes.gravel:
            order = ", ".join(f"smallest_{part}" for part in Sizes._fields[:-1])
            values = [data["parameters"][word]["value"] for word in (*order.split(", "), "basis_size")]
            own = next((value for layer in self.layers[::-1] for value in values if value.file == layer.file), None)
            raise fail(own, f"the sizes must fall in the order {order}, with basis_size a gravel size or more.")
        return pack

    def findings(self) -> str:
        """A pack that was not read from a file may name only a shipped one."""
        if not (name := self.data.get("findings")) or name.lower() in source.shipped():
            return str(name or "")
        layer = next(each for each in reversed(self.layers) if each.data.get("findings"))
        if layer.path == Path("-"):
            raise fail(name, "a pack loaded here may name only shipped findings.")
        return str(source.locate(name, layer.path.resolve().parent))

    def phrases(self) -> dict[str, str]:
        own, usual = self.data.get("phrases", {}), english("frame", "parts") if "phrases" in self.data else {}
        for key, text in own.items():
            if key in usual and (odd := set(holes(text)) - set(holes(usual[key]))):
                raise fail(text, f"'{key}' cannot quote {{{min(odd)}}}. In English it is: {usual[key]}")
            if key not in usual and not (key in english("notes") or key.endswith("-assumed")):
                raise fail(key, f"there is no phrase '{key}'.{suggest(key, [*usual, *english('notes')])}")
            if key not in usual:
                self.names.template(text.replace("{quote}", "") if "{quote}" in text else text)
        return {str(key): str(text) for key, text in own.items()}

    def origin(self, entry: dict[str, Any]) -> Layer:
        """The last pack that touched an entry."""
        files = {getattr(value, "file", "") for value in entry.values()}
        return next((layer for layer in reversed(self.layers) if layer.file in files), self.layers[-1])

    def cited(self, entry: dict[str, Any]) -> tuple[str, str]:
        """An entry's source and the pack that it comes from."""
        layer = self.origin(entry)
        pack, cited = str(layer.data["id"]), entry.get("source")
        if cited is None:
            return str(layer.data.get("title") or pack), pack
        if cited in self.data.get("sources", ()):
            return str(self.data["sources"][cited]), pack
        changed = any(getattr(entry.get(key), "file", None) == layer.file for key in ("when", "then", "formula"))
        return (f"{cited}, as changed by {pack}" if changed and cited.file != layer.file else str(cited)), pack

    def parameter(self, entry: dict[str, Any]) -> Parameter:
        return Parameter(float(entry["value"]), str(entry.get("unit", "")), *self.cited(entry))

    def quantity(self, word: str, entry: dict[str, Any]) -> Quantity:
        label = str(entry.get("label", word.replace("_", " ")))
        aliases = tuple(map(str, entry.get("aliases", ())))
        if aliases and word not in FRACTIONS:
            raise fail(
                entry["aliases"][0],
                f"'{word}' is worked out, so no column can hold it. Aliases are for inputs and fractions.",
            )
        return Quantity(self.names.formula(word), label, str(entry.get("unit", "")), *self.cited(entry), aliases)

    def check_inputs(self) -> None:
        for word, entry in self.data["inputs"].items():
            for key, among in (("precision", self.data["parameters"]), ("ask_as", self.inputs)):
                if key in entry and entry[key] not in among:
                    raise fail(entry[key], f"unknown name '{entry[key]}'.{suggest(entry[key], among)}")
            for other in entry.get("moves", {}):
                if other not in self.inputs:
                    raise fail(other, f"unknown input '{other}'.{suggest(other, self.inputs)}")
            for key in entry.keys() & {"exact_when", "none_when"}:
                test: Any = self.names.normal(self.names.condition(entry[key], about_data=True))
                if key == "none_when" and any(
                    "none_when" in self.data["inputs"].get(w, ()) for w in self.rests_on(test)
                ):
                    raise fail(entry[key], "none_when may test only inputs that have no none_when of their own.")
                self.inputs[word] = self.inputs[word]._replace(**{str(key): test})

    def rests_on(self, expr: Expr) -> list[str]:
        """The names of an expression, and of the formulas behind them."""
        formulas = self.names.formulas
        return [
            *names(expr),
            *(more for word in names(expr) if word in formulas for more in self.rests_on(formulas[word])),
        ]

    def decision(self, word: str, entry: dict[str, Any]) -> Decision:
        scope, first_match = self.names, truth(entry.get("first_match"))
        entries = _required(entry, "rules", word, self.data["decisions"])
        if not 0 < len(entries) <= MAX_RULES:
            raise fail(word, f"'{word}' must have from 1 to {MAX_RULES} rules.")
        written = {
            key: scope.condition(text)
            for key in self.rule_order(entries)
            if (text := _required(entries[key], "when", key, entries)) != "otherwise"
        }
        normal = {key: scope.normal(condition) for key, condition in written.items()}
        rules, otherwise = list[Rule](), node("not", node("or", *written.values()))
        for key, own in normal.items():
            earlier = [node("not", rule.own_test) for rule in rules if first_match]
            test = node("and", *earlier, own) if earlier else own
            rules.append(self.rule(word, key, entries[key], (written[key], own, len(earlier), test)))
        for key in (key for key in entries if key not in written):
            rules.append(self.rule(word, key, entries[key], (otherwise, TRUE, len(written), scope.normal(otherwise))))
        applies = scope.condition(entry["when"]) if "when" in entry else TRUE
        mentioned = [*names(applies, *written.values()), *(hole for r in rules for hole in holes(r.then, r.name))]
        return Decision(
            name=str(word),
            question=str(entry.get("question", "")),
            when=applies,
            test=scope.normal(applies),
            first_match=first_match,
            topic=str(entry.get("topic", "")),
            rules=tuple(rules),
            reads=tuple(scope.decisions_among(mentioned)),
            place=place(word),
        )

    def rule_order(self, entries: dict[str, Any]) -> list[str]:
        order = list(entries)
        for key, entry in entries.items():
            if "before" in entry:
                order.remove(key)
                if entry["before"] not in order:
                    raise fail(
                        entry["before"], f"there is no rule '{entry['before']}'.{suggest(entry['before'], order)}"
                    )
                order.insert(order.index(entry["before"]), key)
        return order

    def rule(self, decision: str, key: str, entry: dict[str, Any], condition: tuple[Expr, Expr, int, Expr]) -> Rule:
        template = self.names.template
        then = template(entry.get("then", key))
        label = template(entry["label"]) if "label" in entry else sentence(key.replace("_", " "))
        cited, pack = self.cited(entry)
        forms = {str(gender): template(text) for gender, text in entry.get("forms", {}).items()}
        quoted_names = {tuple(holes(text)) for text in (*forms.values(), str(entry.get("name", "")))}
        if forms and len(quoted_names - ({()} if "name" not in entry else set())) > 1:
            raise fail(key, f"the forms of '{key}' stand for its name, so each must quote what its name quotes.")
        return Rule(
            f"{decision}.{key}",
            *condition,
            then=then,
            name=next(iter(forms.values()), None) or (template(entry["name"]) if "name" in entry else then),
            label=label,
            because=template(entry.get("because", "")),
            settled=template(entry["settled"]) if "settled" in entry else label,
            source=cited,
            assumed=truth(entry.get("assumed")),
            pack=pack,
            place=place(entry["when"]),
            gender=str(entry.get("gender", "")),
            forms=forms,
        )

    def ordered(self, decisions: dict[str, Decision]) -> dict[str, Decision]:
        """The decisions as written, except that each follows those that it reads."""
        done: dict[str, Decision] = {}
        length: dict[str, int] = {}
        written = {word: word for word in self.data["decisions"]}  # a key knows its line

        def visit(word: str, trail: tuple[str, ...]) -> None:
            decision = decisions[word]
            if word in trail or len(trail) > MAX_CHAIN:
                circle = " -> ".join([*trail[trail.index(word) if word in trail else 0 :], word])
                raise fail(
                    written[trail[-1]],
                    f"these decisions are circular, or too long a chain: {circle}. One of them must not test the next.",
                )
            if word not in done:
                for other in decision.reads:
                    visit(other, (*trail, word))
                done[word] = decision
                length[word] = max(
                    len(text) + sum(length.get(other, 0) * text.count(f"{{{other}}}") for other in holes(text))
                    for rule in decision.rules
                    for text in (rule.then, rule.name)
                )
                if length[word] > MAX_QUOTED:
                    raise fail(written[word], f"a conclusion of '{word}' grows past {MAX_QUOTED} characters.")

        for word in decisions:
            visit(word, ())
        return done

    def naming(self, decisions: dict[str, Decision]) -> Naming:
        entry, template = self.data.get("result", {}), self.names.template
        last = "symbol" if "symbol" in decisions else list(decisions)[-1]
        symbol = template(entry.get("symbol", f"{{{last}}}"))
        return Naming(
            symbol=symbol,
            name=template(entry.get("name", "{name}" if "name" in decisions else symbol)),
            full_symbol=template(entry.get("full_symbol", "")),
            full_name=template(entry.get("full_name", "")),
            additions=tuple(template(text) for key in ("additions", "remarks") for text in entry.get(key, {}).values()),
            remarks=len(entry.get("remarks", {})),
            words={"with": "with", "and": "and", "comma": ","}
            | {str(key): str(word) for key, word in entry.get("words", {}).items()},
            capitalise=truth(entry.get("capitalise")),
        )
