"""Adds a row of a hydrometer test, or a trial of a limit test, to its sample. Each gives the inputs that it adds to."""

from dataclasses import dataclass, field

from soilwhy.facts import cells
from soilwhy.facts.notes import ERROR, WARNING
from soilwhy.facts.raw_readings import TINS
from soilwhy.reading.extraction.entries import Entry
from soilwhy.reading.extraction.stacks import HYDROMETER_CONSTANTS, Points
from soilwhy.reading.language.names import Vocabulary
from soilwhy.reading.plan import Table
from soilwhy.text import quoted
from soilwhy.yamltext import Text, on_line

HYDROMETER_READING = ("minutes", "reading", "temperature", "blank", "composite_correction")
Row = dict[str, Text]


@dataclass(eq=False, slots=True)
class Sample(Entry):
    test: str = ""  # a trial that names none continues the test above
    points: dict[str, Points] = field(default_factory=dict)


def test_of(text: str, vocabulary: Vocabulary) -> str:
    """'ll', 'pl', 'll_oven' or 'w', if a cell names that test."""
    named = next((word for word in ("ll", "pl") if vocabulary.lexicon.is_a(f"{word}_test", text)), "")
    meaning = None if named else vocabulary.meaning(text)
    return named or (meaning.input if meaning and meaning.input in ("ll", "pl", "ll_oven", "w") else "")


def add_reading(sample: Sample, row: Row, line: int) -> dict[str, str]:
    for word in (word for word in (*HYDROMETER_CONSTANTS, "dry_mass") if word in row and "penetration" not in row):
        sample.once(sample.data.setdefault("hydrometer", {}), word, row.pop(word))
    if "reading" not in row:
        return {}
    reading = {on_line(word, line): row.pop(word) for word in HYDROMETER_READING if word in row}
    sample.data.setdefault("hydrometer", {}).setdefault("readings", []).append(reading)
    return {"hydrometer": "reading"}


def add_trial(sample: Sample, row: Row, line: int, table: Table, vocabulary: Vocabulary) -> dict[str, str]:
    trial = {on_line(word, line): row.pop(word) for word in ("blows", "penetration", "w", *TINS) if word in row}
    counted = bool(trial.keys() & {"blows", "penetration"})
    named = row.pop("test", None)
    test = test_of(named, vocabulary) if named else "ll" if counted and sample.test != "ll_oven" else sample.test
    sample.test = test or sample.test
    if not test:
        sample.note(ERROR, "bad-reading", f"the test {quoted(named)} is not LL, PL, ll_oven or w.", line)
    elif any(cells.read_cell(cell)[1] == cells.NONPLASTIC for cell in trial.values()):
        sample.once(sample.data, test, on_line("NP", line))
    elif not trial.keys() & {"w", "wet", "dry"}:
        if trial.keys() - {"tare"}:
            sample.note(WARNING, "blank-trial", "A trial has no water content, and is not used.", line)
    elif test == "ll" and not counted and not table.has("test"):
        sample.note(WARNING, "blank-trial", "A trial has no blows and names no test, so it is not used.", line)
    else:
        return _keep_trial(sample, test, trial, row)
    return {}


def _keep_trial(sample: Sample, test: str, trial: Row | dict[Text, Text], row: Row) -> dict[str, str]:
    """Unless the limit is given as NP."""
    if isinstance(section := sample.data.setdefault(test, [] if test == "w" else {}), str):
        return {}
    method = "cone" if "penetration" in trial else "threads" if test == "pl" else "cup"
    (section if test == "w" else section.setdefault(method, [])).append(trial)
    if method == "cone" and "type" in row:
        sample.once(section, "type", row.pop("type"))
    return {test: "w" if "w" in trial else "wet" if "wet" in trial else "dry"}
