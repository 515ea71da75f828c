"""A classification as text: with its reasons, or as one line among many."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Any

from soilwhy.facts.notes import ASSUMPTION, WARNING
from soilwhy.packs.phrases import frame_of, say
from soilwhy.results import flat
from soilwhy.results.classifier import Classified
from soilwhy.results.close_calls import close_calls
from soilwhy.results.needs import needs, passed_over
from soilwhy.results.prospects import settling
from soilwhy.results.record import Conformance, Record
from soilwhy.text import counted, listing, lowered, one_line, quoted, sentence
from soilwhy.views.plain_text import length, padded, paragraph, section, table

BRIEF_FINDINGS = 5
LISTED = 6


def said(record: Record, key: str, **values: object) -> str:
    """A phrase of the frame, in the words of the record's pack."""
    return say(record.get("phrases", {}), key, **values)


def verdict(
    status: str,
    symbol: str | None,
    name: str | None,
    candidates: Sequence[str],
    settled: Sequence[str] = (),
    phrases: Mapping[str, str] | None = None,
) -> str:
    """Where the candidates are many, the last thing that is `settled` says more than their list."""
    told = partial(say, phrases or {})
    if status == "classified":
        return f"{symbol}  {name or told('name_open')}"
    if status == "invalid" or not candidates:
        return told(status)
    if len(candidates) > LISTED and settled:
        return f"{told(status)}: {lowered(settled[-1])}; {told('possible', count=len(candidates))}"
    few = listing(candidates, told("or"))
    return f"{told(status)}: {few if len(candidates) <= 12 else told('possible', count=len(candidates))}"


def headline(record: Record) -> str:
    answer = record["status"], record["symbol"], record["name"], record["candidates"], record["settled"]
    return one_line(verdict(*answer, record.get("phrases")))


def standard_line(record: Record) -> str:
    provenance = record["pack"]["provenance"]
    caveat = "" if provenance == "confirmed" else f" [{said(record, provenance.replace('-', '_'))}]"
    return one_line(record["pack"]["title"] + caveat)


def sample_line(record: Record | Conformance, phrases: Mapping[str, str] | None = None) -> list[str]:
    """None for a typed sample that has no name."""
    depth = record["depth"]
    place = [record["hole"], None if depth is None else f"{depth}{'' if isinstance(depth, str) else ' m'}"]
    where = ", ".join(filter(None, place))
    name = one_line(say(phrases or {}, "sample", name=record["sample"]) + (where and f" ({where})"))
    return [name] * (record["sample"] != "sample" or bool(where))


def heading(record: Record) -> list[str]:
    return [*sample_line(record, record.get("phrases")), headline(record), standard_line(record)]


def assumed(record: Record) -> str:
    """The pack's own assumptions. Those of the preprocessor are warnings."""
    own = (lowered(step["label"]) for step in record["trace"] if step["kind"] == "assumption" and step["pack"])
    return listing(own, said(record, "and"))


def pointer(headers: Sequence[str], wanted: Sequence[str]) -> str:
    """The hint that columns which were passed over may hold what is wanted."""
    word = next((word for word in ("fines", "ll", "pi", "cu") if word in wanted), wanted[0])
    named = listing([*map(quoted, headers[:6]), *([f"{len(headers) - 6} more"] if len(headers) > 6 else [])])
    example = "ITS HEADER" if headers[1:] else headers[0]  # it will be pasted, so it must not pick one at random
    return (
        f"The file may hold what is needed: {named} {'was' if len(headers) == 1 else 'were'} passed over. "
        f"If so, name the column, as in --map {quoted(f'{word}={example}')}."
    )


def first_pointer(done: Classified) -> str:
    """To the columns that were passed over, and may hold what some sample needs."""
    batch = done.checked.batch
    in_order = dict.fromkeys(done.index.tolist() if batch.unread else ())
    for wanted in (needs(done.domain, done.outcomes[at].wanted) for at in in_order):
        if headers := passed_over(batch, wanted):
            return pointer(headers, wanted)
    return ""


def first_errors(done: Classified) -> list[str]:
    """One for each invalid sample."""
    return [messages[0] for messages in flat.errors(done).values[1:]]


def outlook(record: Record) -> list[str]:
    """What is certain, the ways that it can go, and the next test."""
    told = partial(said, record)
    lines = section(told("settled"), paragraph(". ".join(record["settled"]) + ".") if record["settled"] else [])
    rows = [[listing(way["symbols"], told("or")), way["when"]] for way in record["ways"]]
    if any(way["symbols"][1:] for way in record["ways"]):
        rows = [[sentence(when), symbols] for symbols, when in rows]
    lines += section(told("ways"), table(rows, widest=44))
    if record["needs"]:
        first, *rest = record["next_tests"]
        later = [[f"{told('then')}: {listing(rest, told('and'))}"]] if rest else []
        goal, inputs = told("to_complete" if record["symbol"] else "next_test"), ", ".join(record["needs"])
        lines += section(goal, table([[sentence(first)], *later, [f"{told('to_give')}: {inputs}"]]))
        lines += paragraph(pointer(record["passed_over"], record["needs"])) if record.get("passed_over") else []
    return lines


def afterword(record: Record) -> list[str]:
    """What is near, and what is wrong."""
    calls = table([call["borderline"], call["text"]] for call in record["close_calls"])
    lines = section(said(record, "close_calls"), calls)
    lines += section(said(record, "warnings"), table([warning["message"]] for warning in record["warnings"]))
    return lines + section(said(record, "errors"), table([flat.located(error)] for error in record["errors"]))


def reasons(record: Record) -> str:
    steps, told = [step for step in record["trace"] if step["kind"] == "test"], partial(said, record)
    is_open = record["status"] == "incomplete"
    lines = heading(record) + outlook(record) * is_open
    if steps:
        lines += [
            "",
            *[told("reasons")] * is_open,
            *table([number, step["label"], step["because"]] for number, step in enumerate(steps, 1)),
        ]
        sources = dict.fromkeys(each["source"] for step in steps for each in (step, *step["thresholds"]))
        rows = [[f"{told('assumed')}:", assumed(record)]] if assumed(record) else []
        lines += ["", *table([*rows, [f"{told('sources')}:", "; ".join(sources)]])]
    lines += outlook(record) * (not is_open) + afterword(record)
    shown, rest = record["findings"][:BRIEF_FINDINGS], record["findings"][BRIEF_FINDINGS:]
    more = [[told("more", topics=", ".join(dict.fromkeys(finding["topic"] for finding in rest)))]] if rest else []
    return "\n".join(lines + section(told("findings"), table([*([finding["text"]] for finding in shown), *more])))


class Listing:
    """One line a sample and pack. The columns are as wide as the first chunk needs."""

    def __init__(self) -> None:
        self.name_width = 0

    def lines(self, results: Sequence[Classified]) -> Iterator[str]:
        names = list(map(one_line, flat.names(results[0])))
        self.name_width = self.name_width or min(max(map(length, names), default=0), 30)
        standard = max(len(done.pack.id) for done in results)
        parts = [answers(done) for done in results]
        for row, name in enumerate(names):
            for done, texts in zip(results, parts, strict=True):
                which = f"{done.pack.id:{standard}}  " if len(results) > 1 else ""
                yield f"{padded(name, self.name_width)}  {which}{texts[row]}"


def answers(done: Classified) -> list[str]:
    """A line for each row: its answer, close calls, warnings and first error."""
    phrases = frame_of(done.pack)

    def text(outcome: Any, firm: Any) -> str:
        wanted = needs(done.domain, outcome.wanted)
        settled = [rule.settled for rule in settling(done.pack, outcome, firm) if "{" not in rule.settled]
        symbol = outcome.symbol and f"{outcome.symbol:6}"
        found = verdict(outcome.status, symbol, outcome.name, outcome.candidates, settled, phrases)
        return one_line(found + (f"; {say(phrases, 'needs')} {', '.join(wanted)}" if wanted else ""))

    line, firm = cache(text), done.measured
    found = [
        line(done.outcomes[a], firm.values[b]) for a, b in zip(done.index.tolist(), firm.index.tolist(), strict=True)
    ]
    calls, near = close_calls(done), dict[int, list[str]]()
    for row, symbol in zip(calls.row.tolist(), calls.symbol.tolist(), strict=True):
        near.setdefault(row, []).append(calls.symbols[symbol])
    for row, symbols in near.items():
        found[row] += one_line(f"  [{say(phrases, 'close_to')} {', '.join(symbols)}]")
    for row, notes in done.notes_by_row(WARNING, ASSUMPTION).items():
        found[row] += one_line(f"  [{say(phrases, 'warning')}: {', '.join({note.code: None for note in notes})}]")
    errors = flat.errors(done)
    for row in errors.index.nonzero()[0].tolist():
        found[row] += one_line(f": {errors.values[errors.index[row]][0]}")
    if done.classifier.knowledge:
        found = [
            one_line("  ".join([line, *texts]))
            for line, texts in zip(found, flat.expanded(flat.findings(done)), strict=True)
        ]
    return found


def tally(counts: Counter[str]) -> str:
    parts = [f"{counts[status]:,} {status}" for status in ("classified", "incomplete", "invalid") if counts[status]]
    return f"{counted(counts.total(), 'result')}: {', '.join(parts)}." if parts else "No samples were found."
