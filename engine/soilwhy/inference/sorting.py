"""Sorts the rows of a long table by what some work makes of them, a slice at a time."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Generic, NamedTuple

import numpy as np

from soilwhy.arrays import Rows, Values, known
from soilwhy.inference.questions import T
from soilwhy.inference.table import RowSet, Table, any_of, gathered
from soilwhy.inference.values import Columns

SLICE, PATCHY_SLICE, SMALL_SLICE = 125_000, 20_000, 1000
"""So many rows are sorted together, at most."""
FEW_GAPS = 3
"""Rows are patchy if they differ in more inputs than this, as to whether they have them."""


class Sorted(NamedTuple, Generic[T]):
    results: list[T]
    numbers: Values  # for each of the rows, its index into the results
    rows: Rows

    def groups(self) -> Iterable[tuple[T, Rows]]:
        """Each result, with the rows that have it."""
        order = self.rows[np.argsort(self.numbers.astype(np.min_scalar_type(len(self.results))), kind="stable")]
        return zip(self.results, np.split(order, np.cumsum(np.bincount(self.numbers))), strict=False)

    def refined(self, result: T, work: Callable[[Rows], "Sorted[T]"]) -> "Sorted[T]":
        """With the rows of one result sorted further."""
        if result not in self.results:
            return self
        number = self.results.index(result)
        finer = work(self.rows[among := np.flatnonzero(self.numbers == number)])
        numbers = self.numbers - (self.numbers > number)
        numbers[among] = finer.numbers + (len(self.results) - 1)
        return Sorted([*self.results[:number], *self.results[number + 1 :], *finer.results], numbers, self.rows)


def sorted_rows(
    work: Callable[[Table], Mapping[T, RowSet]],
    columns: Columns,
    rows: Rows,
    inputs: Sequence[str] = (),
    apart: bool = False,
) -> Sorted[T]:
    """`inputs` are those whose gaps send rows different ways. With `apart`, no two patterns of gaps are together."""
    results, numbers = dict[T, int](), np.empty(len(rows), np.int32)
    for among in _slices(columns, rows, inputs if apart or len(rows) > PATCHY_SLICE else (), apart):
        parts = work(table := Table.of(columns.get, rows[among])).items()
        numbers[among] = _numbered({results.setdefault(each, len(results)): part for each, part in parts}, table)
    return Sorted(list(results), numbers, rows)


def _slices(columns: Columns, rows: Rows, inputs: Sequence[str], apart: bool) -> Sequence[slice | Rows]:
    """Patchy rows go many ways, each with few of them. So those with the same gaps are sorted a few at a time."""
    gaps = [~known(values) for values in map(columns.get, inputs) if values.ndim]
    gaps = [own for own in (gap[rows] for gap in gaps if gap.any()) if own.any() and not own.all()]
    if apart or len(gaps) > FEW_GAPS:
        order, most = np.lexsort([np.arange(len(rows)), *gaps]), SMALL_SLICE if apart else PATCHY_SLICE
        edges: Values = np.flatnonzero(np.diff(np.array(gaps)[:, order]).any(axis=0)) + 1 if apart and gaps else []
        return [each for run in np.split(order, edges) for each in np.array_split(run, -(-len(run) // most))]
    count = -(-len(rows) // SLICE)
    return [slice(at * len(rows) // count, (at + 1) * len(rows) // count) for at in range(count)]


def _numbered(sets: dict[int, RowSet], table: Table) -> Values:
    """Each row's number, from sets of rows with theirs; a binary digit at a time."""
    found = np.zeros(table.size, np.min_scalar_type(highest := max(sets)))
    for digit in range(highest.bit_length()):
        odd = table.mask(any_of(rows for code, rows in sets.items() if code & 1))
        found += odd.view(np.uint8) * found.dtype.type(1 << digit)
        sets = gathered((code >> 1, rows) for code, rows in sets.items())
    return found
