"""Free text as evidence: what a description, a remark or a status says of a soil or of a test."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import Any

from soilwhy.facts import cells
from soilwhy.facts.notes import ASSUMPTION
from soilwhy.facts.raw_batch import reader_note
from soilwhy.packs.source import knowledge
from soilwhy.reading.exchange.tests import Noted, Remark, Sample, Test

ELSEWHERE = "elsewhere"
"""The kind of a text on another specimen nearby, which can raise a doubt but settles nothing."""
_WARNINGS = {
    "rejected": ("test-doubted", "The result is used; check that it stands."),
    "treated": ("treated-specimen", "The result is used, but that of a treated specimen is not the soil's."),
    "unrepresentative": ("not-representative", "The class is that of what was tested."),
}
_OF_GRADINGS = {
    "small": ("small-specimen", "A specimen below the least mass may misstate the coarse part."),
    "excluded": ("material-excluded", "The percentages may not be of the whole sample."),
}


@cache
def _pattern(kind: str) -> re.Pattern[str]:
    options = "|".join(f"(?:{each})" for each in knowledge("exchange", "remarks.yaml")[kind])
    return re.compile(rf"\b(?:{options})\b" if kind == "soils" else options, re.IGNORECASE)


@lru_cache(maxsize=20_000)
def _says(kind: str, text: str) -> bool:
    return bool(_pattern(kind).search(text[:2000]))


@lru_cache(maxsize=5000)
def _main(text: str) -> str:
    return _pattern("minor").sub(" ", text[:2000])


@lru_cache(maxsize=5000)
def is_nothing(text: str) -> bool:
    return bool(_pattern("nothing").fullmatch(text.strip()))


def admit(test: Test, sample: Sample, what: str) -> bool:
    """Whether a test may be used. `what` it is: the grading, the limit test, and so on."""
    if not test.texts:
        return True
    for remark in test.texts:
        is_rejected = _says("rejected", remark.text) or _says("failed", remark.text)
        if remark.kind == "status" and is_rejected and not _says("yet_stands", remark.text):
            sample.warn("test-rejected", f"{remark}, so that {what} is left out.", remark.line)
            return False
    for remark in dict.fromkeys(test.texts):
        if remark.kind == "status" and _says("provisional", remark.text):
            test.warn("test-provisional", f"Of the {what}, {remark}. The result is used.", remark.line)
        elif remark.kind == "deviation" and not is_nothing(remark.text):
            test.warn("test-deviates", f"The {what} departs from its method: {remark}.", remark.line)
        if what == "limit test" and remark.kind in ("preparation", "remark") and _says("dried", remark.text):
            test.is_dried = True
    _qualify(test, test.texts, _WARNINGS | (_OF_GRADINGS if what == "grading" else {}))
    return True


def _qualify(noted: Noted, texts: Iterable[Remark], warnings: dict[str, tuple[str, str]]) -> None:
    for remark in texts:
        for kind, (code, advice) in warnings.items():
            if _says(kind, remark.text) and all(note["code"] != code for note in noted.notes):
                noted.warn(code, f"{remark}. {advice}", remark.line)


def says_nonplastic(texts: Iterable[Remark]) -> list[Remark]:
    return [each for each in texts if each.kind != "status" and _says("nonplastic", _main(each.text))]


def weigh(
    sample: list[Remark], own: list[Remark], values: dict[str, Any], into: Noted
) -> dict[str, tuple[Any, Remark]]:
    """The inputs that the texts of a sample and of its `own` specimens add to its `values`."""
    if not (sample or own):
        return {}
    _qualify(into, sample, _WARNINGS)
    texts = [*own, *sample]
    found = dict(_peat(sample, own, into)) if "peat" not in values else {}
    organic = next((each for each in texts if each.kind == "description" and _says("organic", _main(each.text))), None)
    if organic and not found and "ll_oven" not in values:
        told = f"{organic}. No oven-dried liquid limit shows whether the soil is organic, so it is taken as inorganic."
        into.warn("described-as-organic", told, organic.line)
    return found | dict(_nonplastic(said, values, into)) if (said := says_nonplastic(texts)) else found


@lru_cache(maxsize=5000)
def _soils(text: str, is_description: bool) -> frozenset[str]:
    """What a text says that the soil is. A remark must say it in capitals."""
    main = _main(text)
    capitals = [soil for soil in _pattern("soils").findall(main) if soil.isupper() and not text.isupper()]
    first = _head(main) if is_description else ""
    return frozenset(map(str.lower, capitals or _pattern("soils").findall(first)))


def _head(text: str) -> str:
    return re.split(r"(?i)\bwith\b|[.;]\s", text)[0]


def _peat(sample: list[Remark], own: list[Remark], into: Noted) -> Iterator[tuple[str, tuple[Any, Remark]]]:
    """A specimen's own description prevails over its sample's."""
    mentions = [each for each in (*own, *sample) if _says("peat", _main(each.text))]
    if not mentions:
        return
    soils = {each: _soils(each.text, each.kind == "description") for each in (*own, *sample)}
    nearest = [each for each in own if soils[each] and each.kind != ELSEWHERE] or [
        each for each in sample if soils[each]
    ]
    if nearest and all(soils[each] == {"peat"} and not _says("doubtful", _head(each.text)) for each in nearest):
        told = f"{nearest[0]}, so the sample is taken as peat."
        into.notes.append(reader_note(ASSUMPTION, "described-as-peat", told, nearest[0].line))
        yield "peat", (True, nearest[0])
    else:
        told = f"{mentions[0]}. It is not clear that the soil tested is peat, so it is classed as mineral. Inspect it."
        into.warn("peat-unclear", told, mentions[0].line)


def _is_plain(remark: Remark) -> bool:
    is_stated = remark.kind == "description" or (remark.kind != ELSEWHERE and _says("plainly", remark.text))
    return is_stated and not _says("doubtful", remark.text) and not _says("small", remark.text)


def _nonplastic(said: list[Remark], values: dict[str, Any], into: Noted) -> Iterator[tuple[str, tuple[Any, Remark]]]:
    given = {word: cells.read_cell(values[word]) for word in ("ll", "pl", "pi") if word in values}
    if any(kind == cells.NONPLASTIC for _, kind in given.values()):
        return
    remark, (ll, pl, pi) = (
        next(filter(_is_plain, said), said[0]),
        (given.get(word, (0, 0))[0] for word in ("ll", "pl", "pi")),
    )
    if pi > 0 or (pl > 0 and not 0 < ll <= pl) or isinstance(values.get("pl"), dict):
        into.warn(
            "nonplastic-unclear", f"{remark}, but the limits are those of a plastic soil. They are used.", remark.line
        )
    elif not _is_plain(remark):
        into.warn("nonplastic-unclear", f"{remark}. That is not clear enough to stand for a limit test.", remark.line)
    else:
        told = f"{remark}, so the soil is taken as non-plastic."
        into.notes.append(reader_note(ASSUMPTION, "described-as-nonplastic", told, remark.line))
        yield "pi", ("NP", remark)


@lru_cache(maxsize=256)
def ll_method(*texts: str) -> dict[str, str]:
    found = (method for text in texts for method in ("cone76", "cup", "cone80") if _says(method, text))
    return {"ll_method": method} if (method := next(found, None)) else {}
