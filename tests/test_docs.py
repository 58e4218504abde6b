"""The manual is true: its commands and code run, its links work, its generated pages are current."""

import re
import shlex

import pytest
import typer

from scripts.generate_docs import pages
from shaftwise.cli.app import application
from shaftwise.engine import limits
from shaftwise.examples import example_projects
from tests.data import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r'^```(console|python|\w+ title="[^"]+")\n(.*?)^```', re.MULTILINE | re.DOTALL)


def text_of(page):
    return page.read_text("utf-8")


@pytest.mark.parametrize(
    "page", [page for page in PAGES if BLOCK.search(text_of(page))], ids=lambda page: page.name
)
def test_the_commands_and_code_of_a_page_run(page, shaftwise, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    names = {"__name__": "docs"}
    for kind, body in BLOCK.findall(text_of(page)):
        if kind == "python":
            exec(body, names)
        elif kind == "console":
            for command, shown in re.findall(r"^\$ shaftwise (.*)\n((?:(?!\$ ).*\n)*)", body, re.MULTILINE):
                ran = shaftwise(*shlex.split(command, comments=True))
                assert ran.code == int(command.partition("# exit ")[2][:1] or 0), (command, ran.err)
                printed = " ".join((ran.err + ran.out).split())
                for line in (line for line in shown.splitlines() if line.strip(" ─…")):
                    assert " ".join(line.split()) in printed
        else:
            path = tmp_path / kind.split('"')[1]
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(body, "utf-8")


def test_links_lead_somewhere_and_the_readme_lists_every_page():
    links = {page: re.findall(r"\]\((?!http)([^)#]+)", text_of(page)) for page in PAGES}
    assert [
        (page.name, link) for page in PAGES for link in links[page] if not (page.parent / link).exists()
    ] == []
    assert {f"docs/{page.name}" for page in PAGES[1:]} <= set(links[PAGES[0]])


def test_links_to_a_heading_find_it():
    def anchors(page):
        headings = re.findall(r"^#+ (.*)", text_of(page), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    links = [
        (page.parent / target if target else page, anchor)
        for page in [*PAGES, ROOT / "CHANGELOG.md"]
        for target, anchor in re.findall(r"\]\((?!http)([^)#]*)#([^)]+)\)", text_of(page))
    ]
    assert len(links) > 20
    assert [(page.name, anchor) for page, anchor in links if anchor not in anchors(page)] == []


def test_the_tests_and_scripts_that_a_page_names_exist():
    named = {path for page in PAGES for path in re.findall(r"\b(?:tests|scripts)/[\w/.-]*\w", text_of(page))}
    assert named
    assert [path for path in named if not (ROOT / path).exists()] == []


def test_the_architecture_page_names_every_package():
    page = text_of(ROOT / "docs" / "architecture.md")
    packages = [
        path.parent
        for pattern in ("engine/*/**", "reports/*/**", "workbench/*", "cli/*", "plugins/*")
        for path in ROOT.glob(f"{pattern}/__init__.py")
    ]
    assert len(packages) > 30
    assert [each for each in packages if not re.search(rf"[`/]{each.name}/?`", page)] == []


def test_generated_pages_are_current():
    stale = [page.name for page, text in pages().items() if text_of(page) != text]
    assert stale == [], "run python scripts/generate_docs.py"


def test_every_command_and_option_is_in_the_reference():
    def leaves(group, prefix):
        for name, command in group.commands.items():
            yield from (
                leaves(command, f"{prefix}{name} ")
                if hasattr(command, "commands")
                else [(prefix + name, command)]
            )

    reference = text_of(ROOT / "docs" / "commands.md")
    for name, command in leaves(typer.main.get_command(application()), ""):
        assert f"`{name}" in reference
        for option in (each for each in command.params if each.opts[0].startswith("-")):
            assert any(spelling in reference for spelling in option.opts), (name, option.opts)


def test_the_stated_limits_are_the_real_ones():
    page = text_of(ROOT / "docs" / "project-file.md")
    stated = {name: value for value, name in re.findall(r"\| ([\d,]+) \| `([A-Z_]+)` \|", page)}
    assert stated == {name: f"{value:,}" for name, value in vars(limits).items() if name.isupper()}


@pytest.mark.parametrize("name", example_projects())
def test_each_example_has_the_verdict_that_the_reference_gives_it(shaftwise, name):
    (stated,) = re.findall(
        rf"^\| `{name}`.* \| (\w+) \|$", text_of(ROOT / "docs" / "commands.md"), re.MULTILINE
    )
    assert shaftwise("check", example_projects()[name], "--json").json["verdict"] == stated
