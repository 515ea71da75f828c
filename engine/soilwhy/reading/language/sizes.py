"""Grain sizes as people write them: sieves, bounds and ranges, in mm, µm, mesh, inches or phi."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from soilwhy.lab.openings import INCHES, NUMBERED, metric_name

AT, BELOW, ABOVE, BETWEEN, PAN = "at", "below", "above", "between", "pan"


class Size(NamedTuple):
    kind: str
    value: float = 0
    other: float = 0  # the second end of a range, which in mm is the larger
    unit: str = ""  # empty where none is written
    named: bool = False  # by a sieve's number or in inches
    doubtful: bool = False  # it counts only among other sizes: F200, or a date that was typed as 3/8

    @property
    def ends(self) -> tuple[float, ...]:
        return (self.value, self.other) if self.kind == BETWEEN else (self.value,)

    def in_mm(self, unit: str) -> "Size | None":
        """`unit` serves if none is written."""
        unit = self.unit or unit
        if self.kind == PAN or (self.kind == AT and self.value == 0 and unit != "phi"):
            return Size(PAN, unit="mm")
        ends = [_in_mm(end, unit) for end in self.ends]
        known = sorted(end for end in ends if end is not None)
        if len(known) < len(ends) or not 1e-6 <= known[-1] <= 5000:
            return None
        if self.kind == BETWEEN and known[0] > 0:
            return Size(BETWEEN, known[0], known[1], "mm")
        turned = {BELOW: ABOVE, ABOVE: BELOW} if unit == "phi" else {}
        return Size(BELOW if self.kind == BETWEEN else turned.get(self.kind, self.kind), known[-1], 0, "mm", self.named)

    def __str__(self) -> str:
        """Of a size in mm: as a plan writes it."""
        name = metric_name(self.value)
        if self.kind == BETWEEN:
            return f"{name[:-3]}-{metric_name(self.other)}"
        return {PAN: "pan", BELOW: f"<{name}", ABOVE: f">{name}"}.get(self.kind, name)


def _in_mm(value: float, unit: str) -> float | None:
    if unit == "phi":
        return float(f"{2**-value:.4g}") if abs(value) < 20 else None
    if unit == "mesh":  # an American stack has inches above No. 4
        return NUMBERED[int(value)] if value in NUMBERED else INCHES.get(value)
    if unit == "in":
        return INCHES.get(value, round(value * 25.4, 4))
    return round(value * {"µm": 1e-3, "cm": 10}.get(unit, 1), 9) if value >= 0 else None


_N = r"(?:\d+(?:\.\d+)?(?:e-\d+)?|\.\d+)"
_UNIT = r"(mm|мм|毫米|[uμ]m|мкм|μ|microns?|micromet(?:re|er)s?|phi|φ|mesh)(?![a-zа-я])"
_INCH = r"""(?:in\.?|inch(?:es)?|pulg\.?|pol\.?|"+|''|”|″|′′|´´|“)(?![a-z])"""
_START = r"(?<![\d.])"
_PATTERNS = {  # slow to compile, and a typed sample needs none
    "numbered": r"(?:(?<![a-z])(?:p ?|sieve)?(?:no|n ?°|n ?o|nr|nro|num|number|n)\.?|#|№) ?(\d{1,3})(?![\d.])",
    "lettered": r"(?<![\w.])([pf]|pp|-|minus) ?(4|8|10|16|20|30|40|50|60|80|100|140|200|230|270)(?![\d.]|-\d)",
    "inches": rf"{_START}(?:(?:(\d)[ -])?(\d{{1,2}}) ?/ ?(2|4|8|16)(?![\d/])(?:[ -]?{_INCH})?|({_N})[ -]?{_INCH})",
    "range": (
        rf"{_START}((?<!\w)-)?({_N}) ?(?:{_UNIT})? ?(?:-|~|to|a|bis|tot| |<|< ?[dx] ?<=?) ?"
        rf"((?<!\d)-)?({_N}) ?(?:{_UNIT})?"
    ),
    "single": rf"([<>])?=? ?((?<![\w.])-)?{_START}({_N}) ?\(?(?:{_UNIT})?",
}
_SIGNED = re.compile(r"^(?:([^\d<>+-]*[a-z%] )(?=-\d|- \d+ ?(?:\(|$)|\+)|(?=\+))([-+]) ?(?=[\d#n])")
_UNITS = {"m": "mm", "м": "mm", "毫": "mm", "p": "phi", "φ": "phi"}
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug")
_DATE = re.compile(r"\d{4}-(\d\d)-(\d\d)|(\d\d?)[/.](\d\d?)[/.]\d{4}|(\d\d?)-([a-z]{3})|([a-z]{3})-(\d\d?)")


def _unit(written: str | None) -> str:
    if not written or written == "mesh":
        return written or ""
    return "µm" if written.startswith(("micro", "мк", "u", "μ")) else _UNITS[written[0]]


def plainly(text: str) -> str:
    """In lower case, with one kind of dash and of decimal mark."""
    text = unicodedata.normalize("NFKC", re.sub("(?<=[0-9])(?=[¼½¾⅜⅝])", " ", text)).lower()
    text = text.translate({0x2044: "/", 0x2212: "-", 0x2013: "-", 0x2014: "-", 0x2264: "<", 0x2265: ">", 0x3C6: "φ"})
    text = re.sub(r"(range *)\((\d[\d.]*), ?(\d[\d.]*)\)", r"\1 \2-\3 ", text)
    if len(re.findall(r"\d+", text)) > 2:  # 0_5-1 and 1_0_5, in which _ is a decimal mark
        text = (
            re.sub(r"(?<=\d)_(?=\d)", ".", text)
            if re.search(r"\d-\d", text)
            else re.sub(r"(?<![\d.])0_(?=\d)", "0.", text)
        )
    text = re.sub(r"(?<![\d.,])0[_p](?=\d\d)|(?<![\d.,])0p(?=\d)", "0.", re.sub(r"(?<=\d),(?=\d)", ".", text))
    return " ".join(re.sub(r"(?<![a-z])x\.?(?=\d)", "", text.replace("_", " ")).split())


def _from_date(text: str) -> Size | None:
    """A spreadsheet turns 3/8 into the eighth of March or the third of August."""
    if not (found := _DATE.fullmatch(text)):
        return None
    parts = [
        _MONTHS.index(p) + 1 if p in _MONTHS else int(p) if p.isdigit() else 0 for p in filter(None, found.groups())
    ]
    low, high = sorted(parts)
    inches = low / high if low % 2 and high in (2, 4, 8, 16) else 0
    return Size(AT, INCHES[inches], 0, "mm", True, True) if inches < 1 and inches in INCHES else None


@lru_cache(maxsize=20_000)
def find_size(text: str) -> tuple[Size | None, str]:
    """The size in a text made plain, and the text without it. A sieve's stated opening overrules its name."""
    if (size := _from_date(text)) or _DATE.fullmatch(text):
        return size, "" if size else text
    if (signed := _SIGNED.search(text)) and not re.search("phi|φ|pass|ret|-200$", text):  # 'mesh -10' and '+4'
        text = f"{signed[1] or ''}{'<' if signed[2] == '-' else '>'}{text[signed.end() :]}"
    found, text = _sizes_in(text)
    if len(found) == 2 and (one := _as_one(*found)):
        return one, text
    stated = next((size for size in reversed(found) if size.unit and not size.named), found[0] if found else None)
    return stated, text + " ?" * (len(found) > 1)


def _sizes_in(text: str) -> tuple[list[Size], str]:
    found: list[Size] = []
    for kind, pattern in _PATTERNS.items():
        for hit in list(re.finditer(pattern, text))[:2]:
            has_unit = re.match(rf" ?{_UNIT}", text[hit.end() :])
            if not (kind == "lettered" and has_unit) and (size := _size(kind, hit)):
                sign = re.search("([<>])=? ?$", text[: hit.start()])
                found.append(size._replace(kind=BELOW if sign[1] == "<" else ABOVE) if sign and size.named else size)
                text = f"{text[: hit.start()]}{' ' * len(hit[0])}{text[hit.end() :]}"
    return found, text


def _as_one(first: Size, second: Size) -> Size | None:
    """Two sieves are a range, and a sieve with its own opening is that sieve."""
    if all(size.named and size.kind == AT for size in (first, second)):
        return Size(BETWEEN, min(first.value, second.value), max(first.value, second.value), "mm")
    if not first.named or second.kind == BETWEEN or first.doubtful:
        return None
    stated = second.in_mm("mm" if second.value < 200 else "µm")
    return first if stated and abs(stated.value / first.value - 1) < 0.08 else None


def _size(kind: str, hit: re.Match[str]) -> Size | None:
    if kind in ("numbered", "lettered"):
        opening = NUMBERED.get(int(hit.groups()[-1]))
        doubtful = bool(re.match(r"[fn] ?\d", hit[0]))  # N60 is a blow count
        return Size(AT, opening, 0, "mm", True, doubtful) if opening else None
    if kind == "inches":
        if not hit[4] and int(hit[2]) >= int(hit[3]):
            return None
        inches = float(hit[4]) if hit[4] else int(hit[1] or 0) + int(hit[2]) / int(hit[3])
        return Size(AT, INCHES.get(inches, round(inches * 25.4, 2)), 0, "mm", True) if 0.01 < inches < 200 else None
    if kind == "single":
        value = -float(hit[3]) if hit[2] else float(hit[3])
        return Size({"<": BELOW, ">": ABOVE}.get(hit[1], AT), value, 0, _unit(hit[4]))
    first, second = (float(f"{hit[at] or ''}{hit[at + 1]}") for at in (1, 4))
    own, unit = _unit(hit[3]), _unit(hit[6] or hit[3])
    if own and own != unit:  # 63 µm to 2 mm
        first, second, unit = _in_mm(first, own) or 0, _in_mm(second, unit) or 0, "mm"
    return Size(BETWEEN, first, second, unit) if first != second else None
