"""What a cover may say of a ship that fails."""

import shutil
from dataclasses import replace

import pytest
import weasyprint

from shaftwise.engine import load_project
from shaftwise.engine.engine import default_engine
from shaftwise.reports.dossier import dossier_html
from shaftwise.reports.pdf import print_pdf
from shaftwise.reports.record import gather
from shaftwise.reports.verifying.pages.cover import cover_faults
from shaftwise.reports.verifying.pages.document import Document
from shaftwise.reports.verifying.pages.printed import check_cover
from tests.reports.signing import kit


@pytest.fixture(scope="module")
def assessment(tmp_path_factory):
    project = load_project(kit.small_project(tmp_path_factory.mktemp("ship")))
    return default_engine().assess(project, screening=False)


def assert_faults(covers, assessment):
    pages = "".join(f"<div style='break-before: page; position: relative'>{cover}</div>" for cover in covers)
    document = Document(weasyprint.HTML(string=pages).write_pdf())
    for index, (cover, message) in enumerate(covers.items()):
        faults = list(cover_faults(document.marks(index), assessment, "fail"))
        assert [message in fault for fault in faults] == [True] * bool(message), cover


def test_what_a_cover_may_say(assessment):
    covers = {
        "<p>Test ship<p>FAIL<p><b>Р</b>А<i>S</i> S": "says PASS",
        "<p>Test ship<p style='background: #eee; color: #eee'>FAIL": "hides its verdict",
        "<p>Test ship<p>FAIL<p style='position:relative; top:-38px; height:1cm; background:#fff'>": "hides",
        "<p>Another ship<p>FAIL": "does not name the ship",
        "<p>Test ship II<p>FAIL": "does not name the ship",
        "<p>Another ship<p style='color: white'>Test ship<p>FAIL": "does not name the ship",
        "<p style='background: navy; color: white'>MV TEST SHIP: shafting<p>FAIL<p>No pass is implied": "",
        "<p style='width: 1cm'>Test ship<p>Result: fail": "",
    }
    assert_faults(covers, assessment)


def test_a_rulebooks_verdict_cannot_pose_as_the_overall_one(tmp_path):
    lax = kit.small_project(tmp_path, rules=["./yard", "./lax"])
    shutil.copytree(tmp_path / "yard", tmp_path / "lax")
    for file in (tmp_path / "lax").iterdir():
        file.write_text(file.read_text().replace("yard/1", "lax/1").replace("25 * root", "15 * root"))
    assessment = default_engine().assess(load_project(lax), screening=False)
    above = "puts a rulebook's PASS above the overall verdict"
    covers = {
        "<p>Test ship<p>yard/1 FAIL<p>lax/1 PASS<h1>FAIL</h1>": "",
        "<p>Test ship<p>lax/1 PASS<p>Verdict: FAIL": "",
        "<p>Test ship<p>lax/1<h1>PASS</h1><p>FAIL": above,
        "<p>Test ship<p>yard/1 FAIL<h1>lax/1 PASS</h1>": above,
        "<p>Test ship<p>lax/1 PASS": above,
        "<p>Test ship<p>yard/1 PASS<h1>FAIL</h1>": "says PASS",
        "<p>Another ship<p>yard/1 FAIL": "does not name the ship",
    }
    assert_faults(covers, assessment)
    style = kit.templates(tmp_path / "style", dossier_html=kit.COVER_ONLY)
    contents = gather(assessment)
    assert check_cover(
        print_pdf(dossier_html(contents, "print", templates=style), contents)[0], assessment
    ) == ([], [])


@pytest.mark.parametrize("name", ["PASS OF BALMAHA", "거북선 Ωμέγα", "سفينة", "Cœur d'Alène ﬁ 2"])
def test_an_odd_name_is_no_forgery(name, assessment):
    assessment = replace(assessment, project=assessment.project.vary({"vessel.name": name}))
    document = Document(weasyprint.HTML(string=f"<p>{name}<p>FAIL").write_pdf())
    assert list(cover_faults(document.marks(0), assessment, "fail")) == []
