"""Finds pack files and merges each patch onto the pack that it extends."""

import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from soilwhy import disk, yamltext
from soilwhy.errors import PackError
from soilwhy.packs import envelope
from soilwhy.packs.later_names import out_of_the_way
from soilwhy.packs.model import FRACTIONS
from soilwhy.packs.shape import FORMAT, PACK, checked, fail
from soilwhy.text import listing, quoted, suggest

MAX_BYTES = 500_000
MAX_LINEAGE = 20
PACK_ID = re.compile(r"\w[\w.-]{0,59}")
FINDINGS = "findings"
_NOT_INHERITED = ("format", "id", "extends", "title", "version", "provenance", "notes", "used_in", "added")


class Layer(NamedTuple):
    path: Path
    file: str  # as messages name it
    data: dict[str, Any]

    @property
    def is_shipped(self) -> bool:
        return self.path in _shipped_paths() or self.is_common

    @property
    def is_common(self) -> bool:
        return self.path in (common_layer().path, _whole_sample().path)


@cache
def shipped_folder(name: str) -> Path:
    """rules/ or knowledge/: inside the installed package, or at the top of a checkout."""
    package = Path(__file__).parent.parent
    return package / name if (package / name).is_dir() else package.parent.parent / name


def knowledge(*parts: str) -> Any:
    """A YAML file of knowledge/."""
    path = shipped_folder("knowledge").joinpath(*parts)
    return yamltext.load(read_text(path), str(path), PackError)[0]


@cache
def shipped() -> dict[str, Path]:
    """Where each shipped pack lies, by its name; the knowledge base included."""
    standards = {path.parent.name: path for path in sorted(shipped_folder("rules").glob("*/pack.yaml"))}
    standards |= specifications()
    return standards | {path.parent.name: path for path in sorted(shipped_folder("knowledge").glob("*/pack.yaml"))}


@cache
def _shipped_paths() -> frozenset[Path]:
    return frozenset(shipped().values())


@cache
def specifications() -> dict[str, Path]:
    files = sorted(shipped_folder("rules").glob("specifications/*.yaml"))
    return {path.stem: path for path in files if not path.stem.endswith(".cases")}


def standards() -> list[str]:
    return [name for name in shipped() if not name.startswith(FINDINGS) and name not in specifications()]


def locate(reference: str, beside: Path | None = None) -> Path:
    """The file of a shipped pack, or of a path to a pack or its folder."""
    if reference.lower() in shipped():
        return shipped()[reference.lower()]
    try:
        for folder in [beside, beside.parent] if beside else [Path()]:
            for path in (folder / reference, folder / reference / "pack.yaml", folder / f"{reference}.yaml"):
                if path.is_file():
                    return path
    except (OSError, ValueError):
        pass
    hint = (
        suggest(reference, [*standards(), *specifications()])
        or f" Give {listing(standards(), 'or')}, or the path of a pack."
    )
    raise fail(reference, f"there is no standard or pack file {quoted(reference)}.{hint}")


def exists(reference: str) -> bool:
    try:
        return bool(locate(reference))
    except PackError:
        return False


def read_text(path: Path) -> str:
    disk.reads(path)
    try:
        with path.open("rb") as stream:
            return decode(stream.read(MAX_BYTES + 1), str(path))
    except OSError as problem:
        raise PackError(f"cannot be read ({problem.strerror}).", path) from None


def decode(data: bytes, file: str) -> str:
    if len(data) > MAX_BYTES:
        raise PackError(f"a pack may be {MAX_BYTES // 1000} kB at most.", file)
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeError:
        raise PackError("this is not UTF-8 text. Save it as UTF-8.", file) from None


def layer(text: str, path: Path, file: str) -> Layer:
    """One file of a pack, with its shape checked."""
    documents = yamltext.load(text, file, PackError)
    if len(documents) != 1 or not isinstance(documents[0], dict):
        raise PackError("a pack is one set of 'key: value' lines, starting with its id.", file, 1)
    version = documents[0].get("format") or str(FORMAT)
    if version != str(FORMAT):
        raise PackError(f"pack format {quoted(version)} is unknown here. Upgrade soilwhy, which reads {FORMAT}.", file)
    data = checked(documents[0], PACK, "the pack")
    if not PACK_ID.fullmatch(data.get("id") or ""):
        raise PackError("give the pack an 'id' of letters, digits and hyphens.", file, 1)
    return Layer(path, file, _fractions_as_quantities(data))


def _fractions_as_quantities(data: dict[str, Any]) -> dict[str, Any]:
    """A sample gives its fractions, so a writer may well list their aliases among the inputs."""
    inputs, quantities = data.get("inputs") or {}, data.get("quantities") or {}
    moved = {w: e for w, e in inputs.items() if w in FRACTIONS and e and e.keys() <= {"aliases", "label", "unit"}}
    if not moved:
        return data
    merged = quantities | {word: (quantities.get(word) or {}) | entry for word, entry in moved.items()}
    return data | {"inputs": {word: entry for word, entry in inputs.items() if word not in moved}, "quantities": merged}


@cache
def _shipped_layer(path: Path) -> Layer:
    return layer(read_text(path), path, str(path))


@cache
def common_layer() -> Layer:
    """What every pack starts from."""
    return _shipped_layer(shipped_folder("rules") / "common.yaml")


def _whole_sample() -> Layer:
    """What a specification starts from, if it extends no standard."""
    return _shipped_layer(shipped_folder("rules") / "whole-sample.yaml")


def read_layer(path: Path) -> Layer:
    return _shipped_layer(path) if path in shipped().values() else layer(read_text(path), path, str(path))


def lineage(top: Layer, shipped_only: bool = False) -> list[Layer]:
    """The layers of a pack, from the common base up to `top`."""
    layers = [top]
    while base := layers[-1].data.get("extends"):
        if shipped_only and base.lower() not in shipped():
            raise fail(base, f"a pack loaded here may extend only {listing(standards(), 'or')}.")
        path = locate(base, layers[-1].path.resolve().parent)
        if any(path.resolve() == seen.path.resolve() for seen in layers):
            circle = " -> ".join([*(seen.data["id"] for seen in layers), base])
            raise fail(base, f"'extends' is circular: {circle}. One of them must extend something else.")
        if len(layers) >= MAX_LINEAGE:
            raise fail(base, f"more than {MAX_LINEAGE} packs extend each other.")
        layers.append(read_layer(path))
    return [common_layer(), *([] if has_standard(layers[::-1]) else [_whole_sample()]), *reversed(layers)]


def has_standard(layers: list[Layer]) -> bool:
    """False for a specification with no decisions beneath it."""
    first = next((each.data for each in layers if each.data.keys() & {"specification", "decisions"}), {})
    return "specification" not in first


def merged(layers: list[Layer]) -> dict[str, Any]:
    data: dict[str, Any] = {}
    later = {str(word) for each in layers if each.is_shipped for word in each.data.get("added") or ()}
    for each in layers:
        data = data if each.is_shipped else out_of_the_way(data, each.data, later)
        data = _patched({key: data[key] for key in data if key not in _NOT_INHERITED}, each.data, ())
    return data


def _patched(base: dict[str, Any], patch: dict[str, Any], trail: tuple[str, ...]) -> dict[str, Any]:
    result = dict(base)
    if trail[:1] == ("parameters",) and len(trail) == 2 and "value" in patch:
        result.pop("source", None)  # the old source does not vouch for the new value
    changed = {key for key in patch if patch[key] != base.get(key)} if trail[2:3] == ("rules",) and trail[3:] else set()
    if "when" in changed:
        result.pop("because", None)  # nor does the old reason hold for the new test
    if changed & {"then", "name", "label"}:
        result.pop("settled", None)
    if "name" in changed:
        result.pop("forms", None)
    if "then" in changed and (old := base.get("then")) and "{" not in old:
        for key in [key for key in ("label", "because") if re.search(rf"\b{re.escape(old)}\b", result.get(key, ""))]:
            del result[key]  # it names the old conclusion
    for key, value in patch.items():
        if (*trail, key) == ("specification", "envelope") and value:
            result[key] = envelope.merged(base.get(key) or {}, value)
        elif isinstance(value, dict):
            result[key] = _patched(base.get(key) or {}, value, (*trail, key))
        elif value is not None:
            result[key] = value
        elif trail and trail[-1] in ("rules", "decisions", "parameters", "quantities", "clauses") and key not in base:
            raise fail(key, f"'{key}' is empty, and there is no such entry to remove.{suggest(key, base)}")
        elif trail:
            result.pop(key, None)
    return result
