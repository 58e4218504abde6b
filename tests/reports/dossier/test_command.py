import builtins
import json
import os
import shutil

import openpyxl
import pytest

from tests.reports.dossier.pages import HOSTILE, hostile_line, output_of, parsed, write_project

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
PROBE = """<script>
const shown = () => [...document.querySelectorAll("tr[data-verdict]")]
  .filter(row => row.checkVisibility()).map(row => row.dataset.verdict);
addEventListener("load", () => {
  const seen = {fetched: performance.getEntriesByType("resource").length,
                overflows: document.documentElement.scrollWidth > innerWidth};
  for (const name of ["fail", "pass", "all"]) {
    document.getElementById("show-" + name).click();
    seen[name] = shown();
  }
  document.body.dataset.seen = JSON.stringify(seen);
});
</script>"""


@pytest.mark.skipif(BROWSER is None, reason="needs Chromium")
def test_the_page_filters_by_verdict_in_a_browser(shaftwise, ship, tmp_path):
    page = tmp_path / "a.html"
    assert shaftwise("report", ship(), "-o", page).code == 0
    page.write_text(page.read_text(encoding="utf-8") + PROBE, encoding="utf-8")
    options = "headless disable-gpu disable-quic no-first-run disable-background-networking"
    options += " disable-component-update disable-sync dump-dom"
    options += " no-sandbox" if hasattr(os, "geteuid") and os.geteuid() == 0 else ""
    flags = [f"--{option}" for option in options.split()]
    dumped = output_of(BROWSER, *flags, f"--user-data-dir={tmp_path / 'profile'}", page.as_uri())
    seen = json.loads(parsed(dumped).find("body").get("data-seen"))
    everything = seen.pop("all")
    assert seen == {"fetched": 0, "overflows": False, "fail": ["fail"], "pass": ["pass"]}
    assert everything[:4] == ["pass", "fail", "no", "yes"]
    assert set(everything[4:]) == {"incomplete", "review"}  # screening misses a coupling, and doubts "slim"


def test_the_workbook_holds_numbers_and_no_formula(shaftwise, tmp_path):
    ran = shaftwise("report", write_project(tmp_path, hostile_line()), "-o", tmp_path / "a.xlsx")
    assert (ran.code, ran.out) == (0, "")
    assert "Verdict: FAIL" in ran.err
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert set(HOSTILE) <= {cell.value for cell in cells}
    headings, _, second, *_ = book["Checks"].iter_rows(values_only=True)
    check = dict(zip(headings, second, strict=True))
    assert [check[name] for name in ("Clause", "Verdict", "Unit")] == ["YS 6.10", "fail", "mm"]
    assert [check[name] for name in ("Actual", "Limit", "Utilisation")] == pytest.approx([200, 250, 1.25])
    assert {"Input", "Alignment", "Rule tables"} <= set(book.sheetnames)


@pytest.mark.parametrize(
    ("output", "options", "message"),
    [
        ("a.docx", [], ".pdf, .html or .xlsx"),
        ("a.html", ["--self-sign"], "only a PDF can be signed"),
        ("nowhere/a.pdf", [], "folder does not exist"),
        ("a.pdf", ["--sign", "absent.p12"], "absent.p12"),
        ("a.pdf", ["--templates", "absent"], "not a folder"),
        ("a.xlsx", ["--templates", "yard"], "not a workbook"),
        ("a.pdf", ["--paper", "a3"], "a3"),
        ("a.pdf", ["--rules", "absent/1"], "absent/1"),
    ],
)
def test_bad_usage_leaves_the_old_file(shaftwise, ship, tmp_path, monkeypatch, output, options, message):
    monkeypatch.chdir(tmp_path)
    old = tmp_path / output.rpartition("/")[2]
    old.write_text("old")
    ran = shaftwise("report", ship(), "-o", output, *options)
    assert (ran.code, old.read_text()) == (2, "old")
    assert message in ran.err


def test_an_input_is_never_overwritten(shaftwise, ship, tmp_path):
    project = ship().rename(tmp_path / "ship.html")
    before = project.read_bytes()
    assert shaftwise("report", project, "-o", project).code == 2
    assert project.read_bytes() == before


def test_a_bad_source_date_is_named(shaftwise, ship, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "yesterday")
    ran = shaftwise("report", ship(), "-o", tmp_path / "a.html")
    assert ran.code == 2
    assert "SOURCE_DATE_EPOCH" in ran.err


def test_without_pango_all_but_pdf_works(shaftwise, ship, tmp_path, monkeypatch):
    real_import = builtins.__import__

    def without_pango(name, *arguments, **keywords):
        if name.startswith("weasyprint"):
            print("WeasyPrint could not import some external libraries.")
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real_import(name, *arguments, **keywords)

    monkeypatch.setattr(builtins, "__import__", without_pango)
    ran = shaftwise("report", ship(), "-o", tmp_path / "a.pdf")
    assert (ran.code, ran.out) == (2, "")
    assert all(advice in ran.err for advice in ("apt install libpango", "brew install pango", "MSYS2"))
    assert not (tmp_path / "a.pdf").exists()
    assert [shaftwise("report", ship(), "-o", tmp_path / name).code for name in ("a.html", "a.xlsx")] == [
        0,
        0,
    ]
