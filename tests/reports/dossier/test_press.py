"""A dossier that is set in two halves reads as one, whichever process sets them."""

import re
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from xml.etree.ElementTree import tostring

import pytest

from shaftwise.engine import assess, load_project
from shaftwise.engine.hosting.progress import progress_shown_by
from shaftwise.reports import write_dossier
from shaftwise.reports.dossier import dossier_html
from shaftwise.reports.pdf import print_pdf
from shaftwise.reports.press import halves, helper
from shaftwise.reports.press.lifting import _instructions
from shaftwise.reports.record import gather
from tests.reports.dossier.pages import output_of, small_line, write_project

ENTRY = '<tr class="entry"><td>Entry {0}</td><td class="n"><a class="page" href="#chapter-{0}"></a></td></tr>'
CHAPTER = '<section class="chapter"><h1 id="chapter-{0}" data-short="Head {0}">Chapter {0}</h1>{1}</section>'
ROOT = "<msqrt><mn>17</mn></msqrt>"
PAGES = {1: 2, 2: 3, 3: 4}


@pytest.fixture(scope="module")
def dossier(tmp_path_factory):
    """Our own styles, around three short chapters. The second is the inner half."""
    contents = gather(assess(load_project(write_project(tmp_path_factory.mktemp("press"), small_line()))))
    opening, closing = re.split("<main>.*</main>", dossier_html(contents, "print"), flags=re.DOTALL)
    cover = f"{opening.partition(halves._COVER)[0]}{halves._COVER}Cover</header>"
    entries = "".join(map(ENTRY.format, PAGES))
    texts = {
        1: "<p>One</p>" * 4,
        2: "<p>Two</p>" * 12 + '<a href="#chapter-1">\u0378</a>',
        3: "<p>Three</p>" * 4,
    }
    chapters = "".join(CHAPTER.format(*chapter) for chapter in texts.items())
    listing = f'<section class="chapter contents own-page"><table>{entries}</table></section>'
    with pytest.MonkeyPatch.context() as patch:
        for name in ("_LEAST_WORK", "_HEAD_START", "_NEW_PAGE"):
            patch.setattr(halves, name, 0)
        yield f"{cover}<main>{listing}{chapters}</main>{closing}", contents


@pytest.fixture(scope="module")
def with_one_core(dossier):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(helper, "_cores", lambda: 1)
        return print_pdf(*dossier)


def test_pages_and_contents_are_numbered_through_both_halves(dossier, with_one_core, tmp_path):
    assert halves.halves(dossier[0]).resumes == "chapter-3"
    (tmp_path / "a.pdf").write_bytes(with_one_core[0])
    pages = [
        " ".join(page.split())
        for page in output_of("pdftotext", "-layout", tmp_path / "a.pdf", "-").split("\f")
    ]
    for chapter, number in PAGES.items():
        assert f"Entry {chapter} {number} " in pages[1]
        assert f"Chapter {chapter}" in pages[number - 1]
        assert re.findall(r"Page \d+ of \d+", pages[number - 1]) == [f"Page {number} of 4"]
    assert "Head 2" in pages[2]
    assert re.search(r'3 \[.*"chapter-2"', output_of("pdfinfo", "-dests", tmp_path / "a.pdf"))
    fonts = re.findall(r"[A-Z]{6}\+\S+", output_of("pdffonts", tmp_path / "a.pdf"))
    assert len(fonts) == len(set(fonts))


def test_what_the_inner_half_lacks_is_a_warning(with_one_core):
    (warning,) = with_one_core[1]
    assert "no installed font has \u0378" in warning


def test_a_second_process_gives_the_same_bytes_from_any_thread(dossier, with_one_core, monkeypatch, tmp_path):
    (tmp_path / "pickle.py").write_text("raise SystemExit")  # a project's folder is never imported from
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(helper, "_cores", lambda: 2)
    monkeypatch.setattr(helper, "inner_half", None)
    formula = tostring(helper.formula_picture(ROOT))
    monkeypatch.setattr(helper, "formula_picture", None)

    def printed():
        with helper.helper_at_hand(is_early=True) as second:
            return tostring(second.formula(ROOT)), print_pdf(*dossier)

    with ThreadPoolExecutor(1) as thread:
        assert thread.submit(printed).result() == (formula, with_one_core)


def test_the_work_of_a_process_that_dies_is_done_here(dossier, with_one_core, monkeypatch):
    monkeypatch.setattr(helper, "_cores", lambda: 2)
    with helper.helper_at_hand() as second:
        second.process.kill()
        assert tostring(second.formula(ROOT)) == tostring(helper.formula_picture(ROOT))
        assert print_pdf(*dossier) == with_one_core


def test_a_program_that_embeds_python_is_not_started_again(monkeypatch):
    monkeypatch.setattr(sys, "executable", "cad.exe")
    assert helper.Helper().process is None


def test_pages_by_other_templates_stay_whole(dossier, tmp_path):
    assert halves.halves(dossier_html(dossier[1], "print", templates=tmp_path)) is None


def test_a_quadratic_curve_becomes_the_cubic_of_the_same_shape():
    assert _instructions("M 0 0 Q 3 6 9 0 L 1 1 Z ") == "0 0 m 2.00 4.00 5.00 4.00 9 0 c 1 1 l h"


def test_each_stage_is_shown_in_its_turn_and_only_on_a_terminal(dossier, tmp_path, shaftwise):
    shown = []

    @contextmanager
    def display(name):
        yield lambda done, total: shown.append((name, done / total))

    with progress_shown_by(display):
        write_dossier(dossier[1].assessment, tmp_path / "a.html")
    assert shown == [("Gathering the results", 0.3), ("Drawing the tables and figures", 0.35)]
    ran = shaftwise("report", dossier[1].assessment.project.source.path, "-o", tmp_path / "b.html")
    assert (ran.code, "Gathering" in ran.out + ran.err) == (0, False)
