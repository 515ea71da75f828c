"""Work that learns of a sample only by asking questions, and so is done once for all samples that answer alike.

A tree holds the questions that one piece of work has asked, and its result for each run of answers. A tree may
itself be put as a question. Its result then counts, and not the way to it, which keeps the asker's tree small.
"""

from collections.abc import Callable, Hashable
from functools import lru_cache, partial
from typing import Any, Generic, TypeAlias, TypeVar

from soilwhy.packs.expr import Expr

MAX_NODES = 1_200_000
"""When so many have been grown, all trees start afresh, so that memory stays flat."""
K = TypeVar("K")
T = TypeVar("T")
Inquire: TypeAlias = Callable[["Expr | Tree[Any]"], Any]
"""Gives, for one sample, a condition's truth, a formula's value or a tree's result. None is unknown."""
Branches: TypeAlias = dict[Any, tuple["Expr | Tree[Any] | None", Any]]
"""By answer: the next question with its branches, or None with the result."""


class Made(dict[K, T]):
    """Makes each value when it is first looked up."""

    def __init__(self, make: Callable[[K], T]) -> None:
        self.make = make

    def __missing__(self, key: K) -> T:
        found = self[key] = self.make(key)
        return found


class Tree(Generic[T]):
    grown = 0

    def __init__(self, work: Callable[[Inquire], T]) -> None:
        self.work = work
        self.top: Branches = {}  # its one answer is None

    def one(self, ask: Inquire) -> T:
        """The result for one sample. The work is done only if no earlier sample has answered alike."""
        branches, given, path = self.top, None, []
        while (found := branches.get(given)) is not None:
            question, branches = found
            if question is None:
                return branches  # type: ignore[no-any-return]
            given = ask(question)
            path.append(question)
        answers = Made(ask)
        result = self.work(answers.__getitem__)
        for question in path:
            answers.pop(question, None)
        found = None, result
        for question, answer in reversed(answers.items()):
            found = question, {answer: found}
        self._count(len(answers))
        return result if branches.setdefault(given, found) is found else self.one(ask)  # another thread was first

    @staticmethod
    def _count(nodes: int) -> None:
        Tree.grown += nodes + 1
        if Tree.grown > MAX_NODES:
            Tree.grown = 0
            tree_of.cache_clear()


@lru_cache(maxsize=MAX_NODES)
def tree_of(work: Callable[..., T], *given: Hashable) -> Tree[T]:
    """The one tree of `work(*given, ask)`."""
    return Tree(partial(work, *given))
