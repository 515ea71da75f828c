"""Which rows of a table have a solution to inequalities that are joined by and and or.

An `or` cuts a region into more pieces, while those are few. Past that it waits as a choice, whose lines are tried one
side at a time, and a row is done at its first solution.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from soilwhy.arrays import Mask
from soilwhy.inference.elimination import Terms, solvable
from soilwhy.inference.regions import ALWAYS, Bound, Joint, Part, Region, joint, terms_of, twin, union

MAX_STEPS = 5000
"""After so many lines have been tried for a row, whatever is left counts as possible."""
MAX_SUMS, MAX_PIECES = 3000, 1_000_000
"""An elimination that adds more pairs of lines is given up, and so is a region of more pieces."""
FEW_SUMS, FEW_A_ROW, FEW_AT_FIRST, FEW_IN_ALL = 200, 64, 60_000, 400_000
"""An `or` is cut into pieces only within these. They change the time, and no answer."""


class System(NamedTuple):
    region: Region  # none of its pieces is empty
    choices: Part = ALWAYS  # that a solution must meet too

    def twin(self, shared: Terms) -> "System":
        return System(self.region.twin(shared), twin(self.choices, shared))


class _TooManyError(Exception):
    pass


class Solver:
    def __init__(self, size: int) -> None:
        self.size, self.free = size, System(Region(np.arange(size), {}, is_whole=True))
        self.steps = np.zeros(size, np.int32)
        self.gave_up = np.zeros(size, bool)  # the rows that were taken to have a solution, unproved

    @property
    def spent(self) -> Mask:
        """The rows for which whatever is left counts as possible."""
        return self.steps > MAX_STEPS

    def narrowed(self, system: System, part: Part) -> System:
        (region, choices), left = self._bounded(system.region, part), [system.choices]
        for choice in choices:
            try:
                region = _inside(region, choice)
            except _TooManyError:
                left.append(choice)
        return System(region, joint(True, left))

    def joined(self, first: System, second: System, shared: Terms = frozenset(), among: Mask | None = None) -> System:
        """Both at once, perhaps for some rows only. `shared` are the unknowns that they have in common."""
        among = np.ones(self.size, bool) if among is None else among
        if (region := first.region.met_with(second.region, among, MAX_PIECES)) is None:
            self.gave_up |= among
            return first
        return System(self._solved(region, shared), joint(True, [first.choices, second.choices]))

    def rows(self, system: System) -> Mask:
        """Those that have a solution."""
        found, pending = np.zeros(self.size, bool), [system]
        while pending:
            region, part = pending.pop()
            if isinstance(part, Bound) or part != ALWAYS:
                region, choices = self._bounded(region.only(~region.at(found)), part)
                may, must, part = region.glance(joint(True, choices))
                self.steps[region.places] += 1
                spent = region.rows[region.at(self.steps) > MAX_STEPS]
                self.gave_up[spent] = found[spent] = True
                if len((left := region.only(may & ~must)).rows):
                    pending += [System(left, each) for each in _tries(part)]
                region = region.only(must)
            found[region.places] = True
        return found

    def _bounded(self, region: Region, part: Part) -> tuple[Region, list[Joint]]:
        """By the lines that must all hold, with the choices that remain."""
        parts = part.parts if isinstance(part, Joint) and part.every else [part]
        bounds = [each for each in parts if isinstance(each, Bound)]
        region = self._solved(region.within(bounds), terms_of(*bounds))
        return region, [each for each in parts if isinstance(each, Joint)]

    def _solved(self, region: Region, changed: Terms) -> Region:
        if not changed or not len(region.rows):
            return region
        if (mask := solvable(region.lines, changed, MAX_SUMS)) is None:
            self.gave_up[region.rows] = True
            return region
        return region.only(mask)


def _tries(part: Part) -> Iterable[Part]:
    """The part with either side of one line: the first of its narrowest choice. What to try first comes last."""
    line = part
    while isinstance(line, Joint):
        line = min(line.parts, key=lambda each: len(each.parts) if isinstance(each, Joint) else 0)
    is_sure = line is part or (isinstance(part, Joint) and part.every and any(each is line for each in part.parts))
    return [part] if is_sure else [joint(True, [side, part]) for side in (line.opposite, line)]


def _inside(region: Region, choice: Joint) -> Region:
    if len(region.rows) > FEW_AT_FIRST:
        raise _TooManyError
    found = union(_divided(region, choice, min(FEW_IN_ALL, 4 * FEW_A_ROW * len(region.rows)))[0])
    if (mask := solvable(found.lines, terms_of(choice), FEW_SUMS)) is None:
        raise _TooManyError
    if np.bincount((found := found.only(mask)).rows).max(initial=0) > FEW_A_ROW:
        raise _TooManyError
    return found


def _divided(region: Region, part: Part, most: int) -> tuple[list[Region], list[Region]]:
    """The pieces, cut into those that meet a part and those that do not. Some of them may be empty."""
    if len(region.rows) > most:
        raise _TooManyError
    if isinstance(part, Bound):
        return [region.within([part])], [region.within([part.opposite])]
    may, must, part = region.glance(part)
    sides, region = ([region.only(must)], [region.only(~may)]), region.only(may & ~must)
    every, parts = (part.every, part.parts) if isinstance(part, Joint) else (True, (part,))
    for each in parts if len(region.rows) else ():
        own = _divided(region, each, most)
        sides[every].extend(own[every])
        region = union(own[not every])
    sides[not every].append(region)
    return sides
