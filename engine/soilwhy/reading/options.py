"""What the user has said about how a file is to be read."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from soilwhy.errors import ReadError, SoilwhyError
from soilwhy.reading.language.names import Vocabulary
from soilwhy.reading.plan import FORMS, LAYOUTS, Plan
from soilwhy.text import alike, listing

IGNORE = "ignore"
SHARES = {"percent": "%", "fraction": "fraction", "permille": "g/kg"}
SIZE_UNITS = {"mm": "mm", "um": "µm", "mesh": "mesh", "in": "in", "phi": "phi"}
GRADINGS = {form.replace("_", "-"): form for form in FORMS}


def _ignore(_: object) -> None:
    return None


def _raise(problem: ReadError) -> None:
    raise problem


@dataclass(frozen=True)
class Reading:
    vocabulary: Vocabulary
    mapping: dict[str, str] = field(default_factory=dict)  # from soilwhy's name, or 'ignore ...', to a header
    sheets: tuple[str, ...] = ()
    encoding: str | None = None
    shares: str | None = None
    pair_within: float | None = None
    layout: str | None = None
    grading: str | None = None
    size_unit: str | None = None
    plan: Plan | None = None
    join: bool = False
    washed: bool = False  # what a sieving lacks of its dry mass passed the finest sieve
    fractions_stated: bool = False  # the user has said whose sizes the fractions are at
    keep: bool = False  # hand over the columns that are passed over, too
    chunk: int = 100_000
    tell: Callable[[str], None] = _ignore
    lose: Callable[[ReadError], None] = _raise  # a table that cannot be read, among others that can
    progress: Callable[[float], None] = _ignore

    def __post_init__(self) -> None:
        for name, choices in (
            ("shares", SHARES),
            ("size_unit", SIZE_UNITS),
            ("grading", GRADINGS),
            ("layout", LAYOUTS),
        ):
            if (value := getattr(self, name)) is None:
                continue
            if value not in choices:
                raise SoilwhyError(f"{name} must be {listing(choices, 'or')}, not {value!r}.")
        if self.plan and (self.mapping or self.shares or self.size_unit or self.grading or self.layout):
            raise SoilwhyError(
                "a plan says how the columns are read, so --map, --shares, --size-unit, --grading and --layout do not "
                "go with it. Give them to soilwhy inspect, which saves them in the plan, or edit the plan."
            )

    @property
    def readings_chunk(self) -> int:
        """Samples with raw readings take a hundred times the memory of a row of results."""
        return min(self.chunk, 10_000)

    @cached_property
    def named(self) -> dict[str, str]:
        """The headers that the user or the plan has named, as they are compared, each with its input."""
        planned = (column for table in self.plan.tables for column in table.columns) if self.plan else ()
        pairs = [(c.header, c.input) for c in planned] + [(header, name) for name, header in self.mapping.items()]
        return {alike(header): name for header, name in pairs if not name.startswith(IGNORE)}


def reading_of(
    vocabulary: Vocabulary,
    columns: Mapping[str, str] | None = None,
    sheet: str | Sequence[str] | None = None,
    plan: Plan | None = None,
    *,
    encoding: str | None = None,
    pair_within: float | None = None,
    join: bool = False,
    **options: Any,
) -> Reading:
    """An option overrules what the plan has saved."""
    saved, sheets = plan or Plan(), (sheet,) if isinstance(sheet, str) else tuple(sheet or ())
    return Reading(
        vocabulary,
        {str(name): str(header) for name, header in (columns or {}).items()},
        sheets or tuple(saved.sheets),
        encoding or saved.encoding or None,
        pair_within=saved.pair_within if pair_within is None else pair_within,
        join=join or saved.join,
        plan=plan,
        **options,
    )
