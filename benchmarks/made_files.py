"""The made-up samples as the files that laboratories hold."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TextIO

import pandas as pd
import samples

_OF_A_SAMPLE = {"LOCA_ID": "", "SAMP_TOP": "m", "SAMP_REF": "", "SAMP_TYPE": "", "SAMP_ID": ""}
_OF_A_SPECIMEN = _OF_A_SAMPLE | {"SPEC_REF": "", "SPEC_DPTH": "m"}
_POINT, _LIMITS = {"GRAT_SIZE": "mm", "GRAT_PERP": "%"}, {"LLPL_LL": "%", "LLPL_PL": "%", "LLPL_PI": ""}
_CODES = "https://diggsml.org/def/codes/DIGGS/0.1/properties.xml#"


def wide(frame: pd.DataFrame, path: Path) -> Path:
    frame.rename(index="S{}".format).to_csv(path, index_label="sample")
    return path


def long(count: int, path: Path) -> Path:
    """One row a sieve, with the limits on each."""
    with path.open("w") as stream:
        stream.write("sample,size (mm),percent passing,ll,pi\n")
        for at, (*passing, ll, pi) in enumerate(samples.curves(count).to_numpy().tolist()):
            points = zip(samples.SIEVES.values(), passing, strict=True)
            stream.writelines(f"S{at},{size},{share},{ll},{pi}\n" for size, share in points)
    return path


def _group(stream: TextIO, name: str, units: dict[str, str], rows: Iterable[Iterable[object]]) -> None:
    lines = [("GROUP", name), ("HEADING", *units), ("UNIT", *units.values()), ("TYPE", *"X" * len(units))]
    for part in (lines, (("DATA", *row) for row in rows)):
        stream.writelines('"' + '","'.join(map(str, line)) + '"\r\n' for line in part)
    stream.write("\r\n")


def _specimens(count: int, has_depths: bool) -> list[tuple[tuple[object, ...], list[float]]]:
    """Twenty to a hole, each with its keys and its results."""
    tops = (f"{at % 20 + 0.5:.2f}" for at in range(count))
    keys = [(f"BH{at // 20}", top, at % 20, "B", "", 1, top * has_depths) for at, top in enumerate(tops)]
    return list(zip(keys, samples.curves(count).to_numpy().tolist(), strict=True))


def _limits(row: list[float]) -> tuple[int, int, int]:
    ll, pi = map(round, row[-2:])
    return ll, ll - pi, pi


def ags(count: int, path: Path) -> Path:
    """Nine sieves and the limits."""
    tests = _specimens(count, False)
    points = ((*key, *point) for key, row in tests for point in zip(samples.SIEVES.values(), row, strict=False))
    with path.open("w", newline="") as stream:
        _group(stream, "PROJ", {"PROJ_ID": ""}, [["Made up"]])
        _group(stream, "SAMP", _OF_A_SAMPLE, (key[:5] for key, _ in tests))
        _group(stream, "GRAT", _OF_A_SPECIMEN | _POINT, points)
        _group(stream, "LLPL", _OF_A_SPECIMEN | _LIMITS, ((*key, *_limits(row)) for key, row in tests))
    return path


def full_ags(count: int, path: Path) -> Path:
    """Also descriptions, methods, water contents, what passed the limit test's sieve, and half with a sedimentation."""

    def points(row: list[float]) -> Iterator[tuple[float, int, str]]:
        yield from ((size, round(share), "WS") for size, share in zip(samples.SIEVES.values(), row, strict=False))
        for size, part in ((0.02, 0.7), (0.006, 0.45), (0.002, 0.3)) if row[8] > 15 else ():
            yield size, round(row[8] * part), "PP"

    tests, own, method = _specimens(count, True), _OF_A_SPECIMEN, "BS 1377"
    described = ((*key[:5], "Brown sandy CLAY" if row[8] > 35 else "Grey silty SAND") for key, row in tests)
    curves = ((*key, *point) for key, row in tests for point in points(row))
    limits = ((*key, *_limits(row), round(row[5]), method) for key, row in tests)
    with path.open("w", newline="") as stream:
        _group(stream, "PROJ", {"PROJ_ID": ""}, [["Made up"]])
        _group(stream, "SAMP", _OF_A_SAMPLE | {"SAMP_DESC": ""}, described)
        _group(stream, "GRAG", own | {"GRAG_METH": ""}, ((*key, method) for key, _ in tests))
        _group(stream, "GRAT", own | _POINT | {"GRAT_TYPE": ""}, curves)
        _group(stream, "LLPL", own | _LIMITS | {"LLPL_425": "%", "LLPL_METH": ""}, limits)
        _group(stream, "LNMC", own | {"LNMC_MC": "%"}, ((*key, round(row[-2] / 2)) for key, row in tests))
    return path


def _test(name: str, at: int, results: dict[str, float], procedure: str) -> str:
    properties = "".join(
        f'<Property index="{index}"><typeData>double</typeData>'
        f'<propertyClass codeSpace="{_CODES}{word}">{word}</propertyClass></Property>'
        for index, word in enumerate(results, 1)
    )
    return (
        f'<measurement><Test gml:id="{name}{at}"><samplingFeatureRef xlink:href="#h{at // 5}"/><outcome><TestResult>'
        f"<location><PointLocation><gml:pos>{at % 5 + 0.5}</gml:pos></PointLocation></location><results><ResultSet>"
        f"<parameters><PropertyParameters><properties>{properties}</properties></PropertyParameters></parameters>"
        f"<dataValues>{','.join(map(str, results.values()))}</dataValues></ResultSet></results></TestResult></outcome>"
        f"<procedure>{procedure}</procedure></Test></measurement>\n"
    )


def diggs(count: int, path: Path) -> Path:
    """Five samples to a hole, and no unit for depths."""
    with path.open("w") as stream:
        stream.write('<Diggs xmlns="http://diggsml.org/schemas/2.6" xmlns:gml="http://www.opengis.net/gml/3.2"')
        stream.write(' xmlns:xlink="http://www.w3.org/1999/xlink">\n')
        for hole in range(-(-count // 5)):
            stream.write(f'<samplingFeature><Borehole gml:id="h{hole}"><gml:name>B-{hole}</gml:name>')
            stream.write("</Borehole></samplingFeature>\n")
        for at, (*passing, ll, pi) in enumerate(samples.curves(count).to_numpy().tolist()):
            points = "".join(
                f'<gradingData><Grading><particleSize uom="mm">{size}</particleSize>'
                f'<percentPassing uom="%">{share}</percentPassing></Grading></gradingData>'
                for size, share in zip(samples.SIEVES.values(), passing, strict=True)
            )
            sieving = f"<sieveAnalysis><SieveAnalysis>{points}</SieveAnalysis></sieveAnalysis>"
            stream.write(
                _test("g", at, {"percent_fines": passing[-1]}, f"<ParticleSizeTest>{sieving}</ParticleSizeTest>")
            )
            stream.write(_test("a", at, {"liquid_limit": ll, "plasticity_index": pi}, "<AtterbergLimitsTest/>"))
        stream.write("</Diggs>\n")
    return path
