"""A sample that is known only by its answers, so that work on it serves every row that answers alike."""

from typing import NoReturn

from soilwhy.arrays import UNKNOWN, Values
from soilwhy.inference.questions import Inquire
from soilwhy.inference.table import RowSet, Table
from soilwhy.inference.unknowns import is_known
from soilwhy.packs.expr import Expr


class ValueWantedError(Exception):
    """The work would differ from row to row."""


def _refuse(_: object) -> NoReturn:
    raise ValueWantedError


class Answered(Table):
    def __init__(self, ask: Inquire) -> None:
        super().__init__(_refuse)
        self._ask = ask

    def sides(self, test: Expr) -> tuple[RowSet, RowSet]:
        answer = self._ask(test)
        return int(answer is True), int(answer is False)

    def values(self, formula: Expr) -> Values:
        return _refuse(formula) if self._ask(is_known(formula)) else UNKNOWN
