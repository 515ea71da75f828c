"""Which of a sample's tests are of the same soil: by their specimens' depths, and then by their references."""

from dataclasses import replace
from operator import itemgetter

from soilwhy.facts import checks
from soilwhy.reading.exchange.tests import FINEST_SIEVE, Sample, Test


def sets_of(sample: Sample) -> list[list[Test]]:
    """Each has a grading, limits or both, in that order."""
    if not sample.is_paired:
        return _matched(sample)
    parts: dict[str, Sample] = {}
    for kind in ("gradings", "limits"):
        for test in getattr(sample, kind):
            getattr(parts.setdefault(test.specimen, replace(sample, gradings=[], limits=[])), kind).append(test)
    return [tests for specimen in sorted(parts, key=lambda ref: ref.zfill(9)) for tests in _matched(parts[specimen])]


def _matched(sample: Sample) -> list[list[Test]]:
    gradings, limits = _rejoined(sample.gradings), _completed(_without_dried(sample))
    if len(gradings) == len(limits) == 1 and gradings[0].depth == limits[0].depth:
        return [gradings + limits]
    found, used = list[list[Test]](), set[Test]()
    for depth in dict.fromkeys(test.depth for test in gradings):
        here = [test for test in gradings if test.depth == depth]
        found += _pairs(here, near := _nearest_group(limits, here[0], gradings))
        used.update(near)
    for test in (test for test in limits if test not in used):
        near = [replace(each, depth=test.depth or each.depth) for each in _nearest_group(gradings, test, limits)]
        found += [[grading, test] for grading in near] or [[test]]
    return sorted(found, key=lambda tests: depth_of(tests) or 0)


def depth_of(tests: list[Test]) -> float | None:
    for test in tests:
        if test.depth is not None:
            return test.depth
    return None


def _distance(a: Test, b: Test) -> float:
    """A specimen with no depth is near to all, but not so near as one at the same depth."""
    if a.depth == b.depth:
        return 0
    return 0.005 if a.depth is None or b.depth is None else round(abs(a.depth - b.depth), 6)


def _is_near(a: Test, b: Test) -> bool:
    return _distance(a, b) <= checks.limit("specimens", "apart")


def _nearest_group(among: list[Test], test: Test, rivals: list[Test]) -> list[Test]:
    """Where depths cannot tell which of several specimens a test goes with, only its reference can."""
    near = [other for other in among if _is_near(test, other)]
    least = min((_distance(test, other) for other in near), default=0)
    found = [other for other in near if _distance(test, other) == least]
    is_blind = any((other.depth is None) != (test.depth is None) for other in found)
    if is_blind and any(not _is_near(a, b) for side in (found, rivals) for a in side for b in side):
        refs = {other.specimen for other in rivals if other.depth == test.depth}
        return [other for other in found if other.specimen and other.specimen in refs]
    return found


def _pairs(gradings: list[Test], limits: list[Test]) -> list[list[Test]]:
    """A single test goes with each repeat of the other. Among repeats of both, only a shared specimen pairs them."""
    if len(gradings) <= 1 or len(limits) <= 1:
        return [[grading, *each] for grading in gradings for each in [[test] for test in limits] or [[]]]
    pairs, left = [], list(limits)
    for grading in gradings:
        match = [test for test in left if test.specimen and test.specimen == grading.specimen][:1]
        left = [test for test in left if test not in match]
        pairs.append([grading, *match])
    return pairs + [[test] for test in left]


def extras_for(extras: list[Test], tests: list[Test]) -> list[Test]:
    """Those from near enough, the best last."""
    if not extras or (len(extras) == 1 and tests and extras[0].depth == tests[0].depth):
        return extras

    def remoteness(extra: Test) -> tuple[float, bool]:
        return min([(_distance(extra, test), extra.specimen != test.specimen) for test in tests] or [(0, True)])

    ranked = sorted(((remoteness(extra), extra) for extra in reversed(extras)), key=itemgetter(0), reverse=True)
    return [extra for (distance, _), extra in ranked if distance <= checks.limit("specimens", "apart")]


def _joined(main: Test, other: Test, values: dict[str, object]) -> Test:
    both = {part: [*getattr(main, part), *getattr(other, part)] for part in ("texts", "notes", "rows")}
    merged = {part: getattr(other, part) | getattr(main, part) for part in ("headings", "fields", "sieved")}
    return replace(main, values=main.values | values, **both, **merged)  # type: ignore[arg-type]


def _rejoined(gradings: list[Test]) -> list[Test]:
    """A sieving and a sedimentation, filed as two specimens, are one grading."""
    found = list(gradings)
    for fine in gradings if gradings[1:] else ():
        if not (points := fine.points()) or min(points) >= FINEST_SIEVE or fine not in found:
            continue
        coarse = [
            test
            for test in found
            if test is not fine
            and _is_near(test, fine)
            and "hydrometer" not in test.values
            and max(points) <= min(test.points(), default=0.075) * 1.25
        ]
        if len(coarse) == 1:
            passing = fine.curve("sieve") | fine.curve("hydrometer")
            found[found.index(coarse[0])] = _joined(coarse[0], fine, {"hydrometer": {"passing": passing}})
            found.remove(fine)
    return found


def _completed(limits: list[Test]) -> list[Test]:
    """A liquid and a plastic limit, filed as two tests, are one."""
    if len(limits) == 2 and _is_near(*limits) and {*(tuple(test.values) for test in limits)} == {("ll",), ("pl",)}:
        return [_joined(limits[0], limits[1], limits[1].values)]
    return limits


def _without_dried(sample: Sample) -> list[Test]:
    """A test on oven-dried soil is no repeat: beside one on natural soil it gives the oven-dried LL."""
    if not [test for test in sample.limits if test.is_dried]:
        return sample.limits
    natural, kept = [test for test in sample.limits if not test.is_dried], []
    for test in sample.limits:
        word = "ll_oven" if "ll_oven" in test.values else "ll"
        if test.is_dried and word in test.values and any(_is_near(test, other) for other in natural):
            heading = {"ll_oven": test.headings.get(word, "")}
            sample.extras.append(replace(test, values={"ll_oven": test.values[word]}, headings=heading))
            continue
        if test.is_dried and word == "ll":
            told = "The limits were run on oven-dried soil, which may lower them. They are used."
            test.warn("limits-oven-dried", told, test.line)
        kept.append(test)
    return kept
