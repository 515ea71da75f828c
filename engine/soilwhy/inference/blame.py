"""A pack is proved only within its constraints, so a sample outside them on which it fails is told so."""

from dataclasses import replace
from functools import partial

import numpy as np

from soilwhy.inference.outcome import Outcome
from soilwhy.inference.sorting import Sorted, sorted_rows
from soilwhy.inference.table import RowSet, Table, gathered
from soilwhy.inference.values import Columns
from soilwhy.inference.verdicts import OUTSIDE, Fault
from soilwhy.packs.domain import Domain
from soilwhy.packs.wording import in_words, opened


def blamed(domain: Domain, fault: Fault, table: Table) -> dict[Fault, RowSet]:
    """For each row, the fault with the first constraint that the row breaks, if any."""
    from soilwhy.inference.conditions import Conditions
    from soilwhy.inference.footing import Footing
    from soilwhy.inference.inequalities import Solver

    found, left = [], table.every
    with np.errstate(all="ignore"):
        broken = list(Footing(Conditions(domain, table), Solver(table.size)).broken())
    for law, rows in broken:
        if rows := rows & left:
            told = in_words(domain.pack, opened(domain.pack, law.test))
            which = f"its constraint '{law.name}' ({told})" if law.name else f"what it takes for granted ({told})"
            message = f"{fault.message}, because the sample does not meet {which}"
            found.append((Fault(OUTSIDE, message, fault.decision), rows))
            left ^= rows
    return gathered([*found, (fault, left)])


def with_blame(domain: Domain, columns: Columns, found: Sorted[Outcome]) -> Sorted[Outcome]:
    def told(outcome: Outcome, fault: Fault, table: Table) -> dict[Outcome, RowSet]:
        return {replace(outcome, fault=each): rows for each, rows in blamed(domain, fault, table).items()}

    for outcome in found.results:
        if outcome.status == "invalid" and outcome.fault:
            found = found.refined(outcome, partial(sorted_rows, partial(told, outcome, outcome.fault), columns))
    return found
