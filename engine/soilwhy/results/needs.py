"""What an open sample needs, in the names that a user gives and in a technician's words."""

from functools import lru_cache, partial

from soilwhy.facts.curve_join import FINEST_SIEVE
from soilwhy.facts.raw_batch import FRACTIONS, RawBatch
from soilwhy.inference.outcome import Outcome
from soilwhy.lab.openings import opening, usual_name
from soilwhy.packs.domain import Domain
from soilwhy.packs.model import passing_size
from soilwhy.packs.phrases import say
from soilwhy.text import listing

_ORDER = ("gravel", "sand", "fines", "silt", "clay", "ll", "pl", "pi")


@lru_cache(maxsize=4096)
def needs(domain: Domain, wanted: tuple[str, ...]) -> tuple[str, ...]:
    """The inputs to ask for, as a user gives them, for the variables that are wanted."""
    scale = domain.scale
    fractions = {
        scale.gravel: "gravel",
        scale.sand: "sand" if scale.basis == scale.gravel else "fines",
        scale.silt: "clay",
    }
    fractions = {} if domain.pack.specification else fractions
    ordered = sorted(wanted, key=lambda word: -(passing_size(word) or 0)) if domain.pack.specification else wanted
    found = [fractions.get(size, usual_name(size)) if (size := passing_size(word)) else word for word in ordered]
    return tuple(sorted(dict.fromkeys(found), key=lambda word: _ORDER.index(word) if word in _ORDER else len(_ORDER)))


def next_tests(domain: Domain, outcome: Outcome) -> list[str]:
    """The laboratory tests that give what is wanted. The first decides where the ways first part."""
    return list(_in_order(domain, outcome.wanted, outcome.prospects.first if outcome.prospects else ()))


@lru_cache(maxsize=4096)
def _in_order(domain: Domain, wanted: tuple[str, ...], first: tuple[str, ...]) -> list[str]:
    tests = _tests(domain, wanted)
    if [passing_size(word) for word in first] == [domain.pack.sizes.sand] and domain.pack.sizes.sand >= FINEST_SIEVE:
        tests = _tests(domain, tuple(word for word in wanted if word not in first))
        return [say(domain.pack.phrases, "wash", sieve=usual_name(domain.pack.sizes.sand)), *tests]
    kinds = {test.partition(" (")[0] for test in _tests(domain, first)}
    return sorted(tests, key=lambda test: test.partition(" (")[0] not in kinds)


def _tests(domain: Domain, wanted: tuple[str, ...]) -> list[str]:
    sizes = sorted({size for word in wanted if (size := passing_size(word))}, reverse=True)
    entries = [domain.inputs[word] for word in wanted if not passing_size(word)]
    told = partial(say, domain.pack.phrases)
    tests = list(dict.fromkeys(entry.test or told("give", input=entry.label) for entry in entries))
    if sieved := [usual_name(size) for size in sizes if size >= FINEST_SIEVE]:
        full, sieves = domain.inputs["cu"].test, listing(sieved, domain.pack.naming.words["and"])
        tests = list(dict.fromkeys([full if full in tests else told("sieve", sieves=sieves), *tests]))
    if settled := [usual_name(size) for size in sizes if size < FINEST_SIEVE]:
        tests.append(told("hydrometer", size=settled[-1]))
    return tests


def passed_over(batch: RawBatch, wanted: tuple[str, ...]) -> list[str]:
    """The headers of columns that were not read, and might hold what is needed and has no column of its own."""
    if not batch.unread or not wanted:
        return []
    has_grading = any(word in (*FRACTIONS, "sieve") or opening(word) for word in batch.cells)
    lacking = {word for word in wanted if word in ("ll", "pl", "pi", "cu") and word not in batch.cells}
    lacking -= {"pi"} if "pl" in batch.cells else set()
    lacking |= (
        {"fines"}
        if not has_grading or ("fines" in wanted and "sieve" not in batch.cells) and "fines" not in batch.cells
        else set()
    )
    return [header for header, words in batch.unread.items() if lacking.intersection(words)]
