"""Runs the manual. In a console block, '...' stands for any output, and '# exits 1' gives the status."""

import re
import shlex
import shutil
from pathlib import Path

import click
import pytest

from soilwhy.commands import cli
from support import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*) ?(.*?)\n(.*?)^```", re.MULTILINE | re.DOTALL)


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_pages(run, page):
    text, names = page.read_text(encoding="utf-8"), {}
    assert text.startswith("# ")
    for link, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
        assert (linked := page.parent / link if link else page).exists(), link
        assert not anchor or anchor in anchors(linked), f"{link}#{anchor}"
    for language, options, body in BLOCK.findall(text):
        target = dict(option.split("=", 1) for option in shlex.split(options))
        if "file" in target:
            Path(target["file"]).write_text(body)
        elif "edit" in target:
            path = Path(target["edit"])
            path.write_text(path.read_text().replace(target["replace"], body.strip()))
        elif language == "python":
            exec(body, names)
        for command, expected in (
            re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", body, re.MULTILINE) if language == "console" else ()
        ):
            output = run(*shlex.split(command, comments=True)[1:], status=int("# exits 1" in command)).stdout
            assert re.fullmatch(
                ".*".join(map(re.escape, re.split(r"\.\.\.\n?", expected.rstrip()))), output.rstrip(), re.DOTALL
            ), output


def commands(group, trail=()):
    yield trail, group
    for name in group.list_commands(None) if isinstance(group, click.Group) else ():
        yield from commands(group.get_command(None, name), (*trail, name))


@pytest.mark.parametrize("trail", [trail for trail, _ in commands(cli)], ids=" ".join)
def test_every_help_has_an_example_that_works(run, trail):
    examples = re.findall(r"^ +soilwhy (.*)$", run(*trail, "--help").stdout, re.MULTILINE)
    assert examples
    for example in examples:
        if not example.startswith("serve"):  # the browser tests run it
            run(*shlex.split(example, comments=True), status=int(example.endswith("# exits 1")))
