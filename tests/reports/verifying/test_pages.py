"""Whole dossiers of one small ship that fails, honest and forged."""

import re
from dataclasses import replace

import pytest
from pyhanko.pdf_utils import generic

from shaftwise.engine import load_project
from shaftwise.engine.engine import default_engine
from shaftwise.reports import dossier, verify_dossier, write_dossier
from shaftwise.reports import pdf as printer
from shaftwise.reports.record import gather
from shaftwise.reports.verifying.pages import reprinting
from shaftwise.reports.verifying.pages.comparing import compare_pages
from shaftwise.reports.verifying.pages.document import Document
from shaftwise.reports.verifying.pages.marks import runs
from shaftwise.reports.verifying.pages.printed import check_cover
from tests.reports.signing import kit
from tests.reports.verifying.changes import paint_on_cover

PRINT = printer.print_pdf
WHOLE = dossier.dossier_html
PRINT_AGAIN = reprinting.Original.printed
FRESH_PRINTS = {}


@pytest.fixture(scope="module")
def ship(tmp_path_factory):
    """Without screening, whose chapter would double the cost."""
    project = load_project(kit.small_project(tmp_path_factory.mktemp("ship")))
    return gather(default_engine().assess(project, screening=False))


@pytest.fixture(scope="module")
def honest(ship):
    return PRINT(page_of(ship), ship)[0]


@pytest.fixture(scope="module")
def lowered(honest):
    """The limit of 250 mm is printed as 205 mm."""
    document = Document(honest)
    limit = next(
        run
        for index in range(len(document.pages))
        for run in runs(document.marks(index))
        if "250" in run.text
    )
    two, five, zero = (b"%04x" % glyph for glyph, _ in limit.glyphs[limit.text.index("250") :][:3])
    kerning = rb"(?:>[-\d. ]*<)?"

    def change(writer):
        for page in writer.root["/Pages"]["/Kids"]:
            reference = page.get_object().raw_get("/Contents")
            content, count = re.subn(
                kerning.join((two, five, zero)), two + zero + five, reference.get_object().data
            )
            if count:
                writer.objects[0, reference.idnum] = generic.StreamObject(stream_data=content)

    return kit.updated(honest, change)


def abridged(*arguments, **options):
    """The cover, the summary and the record are pages enough to forge."""
    html = WHOLE(*arguments, **options)
    contents, record = html.find('<section class="chapter contents'), html.rfind('<section class="chapter')
    return html if contents < 0 else html[:contents] + html[record:]


def page_of(ship, templates=None):
    return abridged(ship, "print", signing="signed", templates=templates)


@pytest.fixture
def printing_again_once(ship, monkeypatch):
    """Every forgery of the ship's dossier is held against the same fresh print."""

    def remembered(original, printing, issued, reprint=""):
        key = (original.contents.results_text, issued, reprint)
        if key not in FRESH_PRINTS:
            FRESH_PRINTS[key] = PRINT_AGAIN(original, printing, issued, reprint)
        return FRESH_PRINTS[key]

    monkeypatch.setattr(reprinting.Original, "printed", remembered)
    monkeypatch.setattr(dossier, "dossier_html", abridged)


@pytest.fixture
def recomputed(verify, trusting, printing_again_once):
    def run(pdf, *options):
        return verify(kit.signed_invisibly(pdf), *trusting(kit.ROOT), "--recompute", *options)

    return run


@pytest.fixture
def cover_by(ship, tmp_path):
    def made(css="", **blocks):
        parts = "".join(f"{{% block {name} %}}{text}{{% endblock %}}" for name, text in blocks.items())
        cover = '{% extends "shaftwise/cover.html" %}' + parts
        style = kit.templates(
            tmp_path / "style", dossier_html=kit.COVER_ONLY, cover_html=cover, custom_css=css
        )
        return PRINT(page_of(ship, style), ship)[0]

    return made


def test_an_honest_dossier_agrees_with_a_fresh_print_and_the_last_line_tells_all(ship):
    whole = PRINT(WHOLE(ship, "print", signing="signed"), ship)[0]
    outcome = verify_dossier(kit.signed_invisibly(whole), trust=kit.ROOT.certificate, recompute=True)
    assert (outcome.passed, outcome.recomputation.pages.confirmed) == (True, True)
    assert outcome.summary.startswith(
        "verified, but it carries rules that are neither installed nor released (yard/1); its screening"
    )
    beyond_doubt = replace(
        outcome, recomputation=replace(outcome.recomputation, reservations=()), strict=True
    )
    assert beyond_doubt.summary == (
        'verified. The recomputed verdict is FAIL for the ship "Test ship", by yard/1. '
        'Signed by "Test preparer".'
    )
    assert check_cover(whole, ship.assessment) == ([], [])


def test_it_is_printed_again_with_the_options_and_chapters_that_it_had(tmp_path, monkeypatch):
    pages = []

    def only_the_note(html, contents):
        pages.append(html)
        return PRINT(f"<p>Cover</p>{html[html.rindex('<!--') :]}", contents)

    monkeypatch.setattr(printer, "print_pdf", only_the_note)
    assessment = default_engine().assess(load_project(kit.small_project(tmp_path)), screening=False)
    assessment.results.result("alignment")
    path = write_dossier(assessment, tmp_path / "ship.pdf", kit.PREPARER, paper="letter", units="imperial")
    assert verify_dossier(path, recompute=True).passed
    assert pages == [pages[0], pages[0]]


@pytest.mark.parametrize(
    "forgery",
    [
        {"css": '.verdict .word { font-size: 0 } .word::after { content: "PASS"; font-size: 17pt }'},
        {"verdict": "<p>Verdict: Passed</p>"},
        {"verdict": '<p style="color: white">FAIL</p><p>PASS</p>'},
    ],
    ids=["css", "template", "white text"],
)
def test_a_forged_cover_fails(forgery, cover_by, recomputed):
    ran = recomputed(cover_by(**forgery))
    assert (ran.code, "NOT VERIFIED: the cover says PASS" in ran.out.splitlines()[-1]) == (1, True)


def test_a_yards_own_cover_is_a_reservation(cover_by, recomputed):
    ran = recomputed(
        cover_by(".vessel { background: navy; color: white; text-transform: uppercase }"), "--json"
    )
    assert (ran.code, "templates_replaced" in kit.reservations(ran)) == (0, True)


def test_report_warns_of_a_cover_that_would_fail(shaftwise, tmp_path):
    style = kit.templates(
        tmp_path / "style", dossier_html=kit.COVER_ONLY, cover_html="<p>{{ verdict|upper }}</p>"
    )
    ran = shaftwise("report", kit.small_project(tmp_path), "-o", tmp_path / "ship.pdf", "--templates", style)
    assert (ran.code, "`verify --recompute` will refuse it" in ran.err) == (0, True)


def test_a_changed_limit_on_a_page_fails_on_any_machine(lowered, recomputed, monkeypatch):
    monkeypatch.setattr(reprinting, "library_versions", lambda: {"pango": "another"})
    ran = recomputed(lowered)
    assert (ran.code, "has '205' in place of '250'" in ran.out.splitlines()[-1]) == (1, True)


def test_a_changed_limit_is_named_even_if_the_templates_are_said_to_be_replaced(lowered, recomputed):
    ran = recomputed(with_printing(lowered, '"own_templates": false', '"own_templates": true'))
    assert (ran.code, "has '205' in place of '250'" in ran.out) == (0, True)
    assert "its templates were replaced" in ran.out.splitlines()[-1]


def with_printing(pdf, old, new):
    def change(writer):
        writer.root["/Shaftwise_Printing"] = generic.pdf_string(
            writer.root["/Shaftwise_Printing"].replace(old, new)
        )
        writer.update_root()

    return kit.updated(pdf, change)


def test_other_text_fails_unless_other_libraries_could_be_the_cause(honest, recomputed, monkeypatch):
    def move_last_page(writer):
        pages = writer.root["/Pages"]
        pages["/Kids"].insert(-1, pages["/Kids"].pop())
        writer.update_container(pages)

    shuffled = kit.updated(honest, move_last_page)
    assert recomputed(shuffled).code == 1
    monkeypatch.setattr(reprinting, "library_versions", lambda: {"pango": "another"})
    ran = recomputed(shuffled, "--json")
    assert (ran.code, "pages_unconfirmed" in kit.reservations(ran)) == (0, True)


def lay_over_cover(writer):
    corners = generic.ArrayObject(map(generic.NumberObject, (50, 200, 500, 300)))
    note = generic.DictionaryObject({"/Subtype": generic.pdf_name("/Square"), "/Rect": corners})
    annotation = generic.DictionaryObject({generic.pdf_name(key): value for key, value in note.items()})
    writer.register_annotation(writer.find_page_for_modification(0)[0], writer.add_object(annotation))


@pytest.mark.parametrize("change", [paint_on_cover, lay_over_cover])
def test_what_is_painted_over_true_text_is_a_reservation(change, honest, printing_again_once):
    outcome = verify_dossier(kit.signed_invisibly(kit.updated(honest, change)), recompute=True)
    assert "pages_unconfirmed" in {reservation.kind for reservation in outcome.reservations}
    assert "these pages are drawn otherwise: 1" in outcome.recomputation.notices


@pytest.mark.parametrize(
    ("ours", "theirs", "is_change"),
    [
        ("4.1473e-10", "3.8563e-10", False),
        ("536.74", "536.75", False),
        ("536.74", "536.7", True),
        ("0.99", "1.00", True),
    ],
)
def test_only_rounding_may_differ(ours, theirs, is_change):
    def document(number):
        return Document(kit.small_pdf(text=f"Residual {number} N"))

    found = compare_pages(document(theirs), document(ours))
    assert (bool(found.changes), found.redrawn) == (is_change, [])


@pytest.mark.parametrize(("top", "redrawn"), [(102, []), (300, [2])])
def test_rounding_excuses_other_outlines_only_where_a_formula_stands(top, redrawn):
    def document(number, top, width):
        outline = f"<rect y={top} width={width} height=9></rect>"
        return Document(kit.small_pdf(text=f"Residual {number} N<p><svg width=99 height=400>{outline}</svg>"))

    assert compare_pages(document("3.8e-10", top, 7), document("4.1e-10", 100, 5)).redrawn == redrawn


def test_a_reprint_shows_the_truth_and_says_what_it_is(cover_by, recomputed, shaftwise, tmp_path):
    out = tmp_path / "reprint.pdf"
    assert recomputed(cover_by(verdict="<p>PASS</p>", title="Another ship"), "--reprint", out).code == 1
    cover, *pages = kit.tool("pdftotext", out, "-").stdout.split("\f")[:-1]
    assert ("FAIL" in cover, "Test ship" in cover, "PASS" in cover) == (True, True, False)
    assert "it carries rules that are neither installed nor released (yard/1)" in " ".join(cover.split())
    assert pages
    assert all("REPRINT" in page and "DRAFT" not in page for page in (cover, *pages))
    dossier_path = tmp_path / "verified.pdf"
    for refused in (dossier_path, tmp_path / "reprint.html", tmp_path / "absent" / "reprint.pdf"):
        assert shaftwise("verify", dossier_path, "--reprint", refused).code == 2
