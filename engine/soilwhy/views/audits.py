"""why-not, audits and replays as text."""

from collections import Counter
from typing import TYPE_CHECKING, Any, get_args

from soilwhy.audit.records import CensusRecord, LabelRecord, LabelVerdict, NoteCount, ReplayRecord, WhyNotRecord
from soilwhy.inference.outcome import Summary
from soilwhy.packs.model import Pack
from soilwhy.text import counted, one_line, sentence
from soilwhy.views.explain import shown
from soilwhy.views.plain_text import paragraph, section, table
from soilwhy.views.terminal import verdict

if TYPE_CHECKING:
    from soilwhy.audit.verdicts import Tally

MOST = 6


def answer(summary: Summary) -> str:
    if summary["symbol"] and summary["symbol"] == summary["name"]:
        return summary["symbol"]
    return verdict(summary["status"], summary["symbol"], summary["name"], summary["candidates"])


def why_not(found: WhyNotRecord) -> str:
    symbol, name = found["symbol"], "The sample" if found["sample"] == "sample" else found["sample"]
    lines = [one_line(f"{name} is {answer(found['actual'])}")]
    if found["change"] == {}:
        return "\n".join([*lines, f"It is {symbol} already."])
    if found["change"] is None:
        cause = (
            "Mend its data first."
            if found["actual"]["status"] == "invalid"
            else f"No change was found that gives {symbol}."
        )
        return "\n".join([*lines, *paragraph(cause, 0), *table([error] for error in found["errors"])])
    parting, gives = found["parts_at"], found["gives"]
    assert parting and gives
    asked = parting["question"] or f"{parting['decision']}:"
    where = f"{asked} {sentence(parting['because'] or 'the data leave this open')}."
    changes = table([word, _changed(found["was"][word], value)] for word, value in found["change"].items())
    again = f"Classified again, that gives {verdict('classified', gives['symbol'], gives['name'], [])}"
    return "\n".join(
        [
            *lines,
            *section(f"Its path parts from {symbol} at '{parting['decision']}'", paragraph(where)),
            *section("What fails", table([failed["message"]] for failed in found["failed"])),
            *section(f"The smallest change that gives {symbol}", [*changes, *paragraph(again)]),
        ]
    )


def _changed(was: Any, value: Any) -> str:
    if was is None:
        return f"{shown(value, 7)} (not given)"
    if value is None:
        return "leave out"
    return shown(value, 7) if isinstance(was, dict) else f"{shown(was, 7)} -> {shown(value, 7)}"


def label_audit(pack: Pack, tally: "Tally", details: list[LabelRecord] | None) -> str:
    counts = tally.counts
    lines = [f"{counted(counts.total(), 'sample')} against {one_line(pack.title)}"]
    lines += table([f"{counts[word]:>7,}", word] for word in get_args(LabelVerdict) if counts[word])
    for word, title in (
        (("disagrees", "Disagreements"), ("borderline", "Borderline"), ("invalid", "Invalid")) if details else ()
    ):
        own = [detail for detail in details or () if detail["verdict"] == word]
        rows = [[d["sample"], d["row"] and f"row {d['row']}", _told(d)] for d in own]
        rest = counts[word] - len(own)
        lines += section(
            title, table(rows) + (paragraph(f"... and {rest:,} more; --format csv lists them all.") if rest else [])
        )
    swaps = [
        [f"{count:>7,}", f"labelled {label}, the rules give {ours} ({kind})"]
        for (kind, label, ours), count in tally.confusions.most_common(MOST)
    ]
    lines += section("Labels taken for others", table(swaps))
    wrong = [
        [f"{count:>7,}", f"{word}: {pack.decisions[word].question}"]
        for word, count in tally.decisions.most_common(MOST)
    ]
    lines += section("Decisions most often got wrong", table(wrong))
    return "\n".join(
        lines
        + section("Unreadable labels", table([f"{n:>7,}", label] for label, n in tally.unreadable.most_common(MOST)))
    )


def _told(detail: LabelRecord) -> str:
    label, ours = detail["label"] or "", detail["symbol"] or " or ".join(detail["candidates"])
    ours += f" ({detail['name']})" if not label.isupper() and detail["name"] else ""
    because = f" [{detail['decision']}]: {detail['because']}" if detail["because"] else ""
    return str(detail["because"]) if detail["verdict"] == "invalid" else f"labelled {label}, is {ours}{because}"


def census(found: CensusRecord) -> str:
    def counts(entries: list[NoteCount]) -> list[str]:
        return table(
            [f"{e['count']:>7,}", e["code"], (f"such as {e['example']}: " if "example" in e else "") + e["message"]]
            for e in entries
        )

    statuses = ", ".join(f"{count:,} {status}" for status, count in found["statuses"].items())
    paths = [[f"{path['count']:>7,}", path["path"], path["example"], answer(path)] for path in found["paths"]]
    return "\n".join(
        [
            f"{counted(found['samples'], 'sample')} under {found['standard']}: {statuses}",
            *section("Paths, each with an example (--path NAME lists its samples)", table(paths)),
            *section(
                "Rules that fired (--rule ID lists their samples)",
                table([f"{n:>7,}", rule] for rule, n in found["rules"].items()),
            ),
            *section(
                "Rules that never fired", paragraph(", ".join(found["never_fired"])) if found["never_fired"] else []
            ),
            *section("Close calls", table([f"{count:>7,}", pair] for pair, count in found["close_calls"].items())),
            *section("Assumptions", counts(found["assumptions"])),
            *section("Warnings", counts(found["warnings"])),
            *section("Errors", counts(found["errors"])),
        ]
    )


def replayed(found: ReplayRecord) -> str:
    rows = [
        [key, f"was {shown(change['saved'] or 'none')}, is now {shown(change['now'] or 'none')}"]
        for key, change in found["changes"].items()
    ]
    turned = found["first_difference"]
    if turned and turned["saved"] and turned["saved"] == turned["now"]:
        rows.append(["first difference", f"{turned['saved']['rule']} has another conclusion now"])
        turned = None
    for side, step in (("saved", turned["saved"]), ("now", turned["now"])) if turned else ():
        rows.append([f"first difference, {side}", f"{step['rule']}: {step['because']}" if step else "no further step"])
    rows.append(["pack", "its digest has changed" if found["digest_changed"] else "its digest is the same"])
    if found["edited"]:
        rows.append(
            [
                "edited",
                "the saved answer does not follow from the saved inputs and trace: "
                "the record was edited, or a later soilwhy corrects it",
            ]
        )
    return "\n".join([one_line(f"{found['sample']} ({found['standard']}) differs"), *table(rows)])


def replay_summary(counts: Counter[str]) -> str:
    """`counts` holds 'all', 'same' and 'digest_changed'."""
    total, same, changed = counts["all"], counts["same"], counts["digest_changed"]
    digest = f"The pack's digest has changed for {changed:,}." if changed else "No pack's digest has changed."
    return f"{counted(total, 'record')} replayed: {same:,} the same, {total - same:,} different. {digest}"
