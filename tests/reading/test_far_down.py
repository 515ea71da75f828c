"""What stands far down a table is read as it would be near the top, or else the reading stops and says so."""

import pytest

from soilwhy.reading.containers import delimited

HEAD = "sample,fines,ll,pi,remarks\n"
# The top of these files ends on line 20.
ABOVE = pytest.mark.parametrize("above", [5, 16, 17, 18, 19, 20, 21, 60])


@pytest.fixture(autouse=True, params=[0, 500], ids=["arrow", "plain"])
def in_small_blocks(monkeypatch, request):
    monkeypatch.setattr(delimited, "HEAD_LINES", 20)
    monkeypatch.setattr(delimited, "FEW_LINES", request.param)
    monkeypatch.setattr(delimited, "BLOCK", 300)


def clays(count, first=0):
    """LL 40 to 46 with PI 25 is CL."""
    return "".join(f"S{at},90,{40 + at % 7},25,\n" for at in range(first, first + count))


def answers(records):
    return [(record["sample"], record["symbol"]) for record in records]


def lean(count):
    return [(f"S{at}", "CL") for at in range(count)]


@ABOVE
@pytest.mark.parametrize("header", [HEAD, '"sample","fines","ll","pi","remarks"\n'])
def test_files_put_end_to_end_each_bring_a_byte_order_mark(records, write, above, header):
    text = f"\ufeff{header}{clays(above)}\ufeff{header}{clays(4, above)}"
    assert answers(records(write("a.csv", text))) == lean(above + 4)


@pytest.mark.parametrize("inch", [3, 25])
def test_an_inch_mark_does_not_break_quoted_lines_below_it(records, write, inch):
    remarks = ['3" tube' if at == inch else '"soft,\ngrey ""blue""\nclay"' for at in range(90)]
    text = HEAD + "".join(f"S{at},90,40,25,{remark}\n" for at, remark in enumerate(remarks))
    assert answers(records(write("a.csv", text))) == lean(90)


@ABOVE
def test_ditto_marks_swallow_no_sample(records, write, above):
    found = records(write("a.csv", f'{HEAD}{clays(above)}B,90,46,20,"\nC,90,65,40,"\nD,90,65,40,\n'), status=1)
    assert answers(found)[above:] == [("B", None), ("C", None), ("D", "CH")]
    assert [note["row"] for each in found for note in each["errors"]] == [above + 2, above + 3]


@ABOVE
def test_nonplastic_in_another_language(records, write, above):
    assert records(write("a.csv", f"{HEAD}{clays(above)}X,90,non plastique,non plastique,\n"))[-1]["symbol"] == "ML"
