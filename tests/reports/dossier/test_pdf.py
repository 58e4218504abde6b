import json
import os
import re
import subprocess
import sys

import pytest

from shaftwise.cli.main import run
from shaftwise.engine import InputError, assess, load_project
from shaftwise.reports.pdf import print_pdf
from shaftwise.reports.record import gather
from tests.data import published_project
from tests.reports.dossier.pages import HOSTILE, hostile_line, output_of, picture, write_project

POINTS_PER_MM = 72 / 25.4


@pytest.fixture(scope="module")
def bulk_carrier(tmp_path_factory):
    folder = tmp_path_factory.mktemp("signed")
    with pytest.MonkeyPatch.context() as patch:
        for variable in ("HOME", "APPDATA", "XDG_CONFIG_HOME"):
            patch.setenv(variable, str(folder))
        assert (
            run(
                ["report", str(published_project("bulk-carrier")), "-o", str(folder / "a.pdf"), "--self-sign"]
            )
            == 0
        )
    return folder / "a.pdf"


@pytest.fixture(scope="module")
def twins(tmp_path_factory):
    """One draft, made by two processes with other folders, time zones and hash seeds."""
    project = hostile_line() | {"declared_weight": "1 kg"}
    project["bearings"][0]["stiffness"] = "1 N/m"  # a warning, which names the file
    project["document"] |= {"logo": "logo.png", "paper": "letter"}
    folders, processes = [tmp_path_factory.mktemp(name) for name in ("one", "another")], []
    for seed, (folder, zone) in enumerate(zip(folders, ("UTC", "Asia/Seoul"), strict=True)):
        (folder / "logo.png").write_bytes(picture())
        path = write_project(folder, project)
        command = [
            sys.executable,
            "-m",
            "shaftwise.cli",
            "report",
            path if seed else path.name,
            "-o",
            "a.pdf",
        ]
        variables = os.environ | {"SOURCE_DATE_EPOCH": "1700000000", "PYTHONHASHSEED": str(seed), "TZ": zone}
        processes.append(
            subprocess.Popen(command, cwd=folder, env=variables, stderr=subprocess.PIPE, text=True)
        )
    messages = [process.communicate()[1] for process in processes]
    assert [process.returncode for process in processes] == [0, 0], messages
    return [folder / "a.pdf" for folder in folders], messages


def pages_of(pdf):
    return output_of("pdftotext", "-layout", pdf, "-").split("\f")[:-1]


def words_of(pdf, *options):
    found = re.findall(
        r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>',
        output_of("pdftotext", "-bbox", *options, pdf, "-"),
    )
    return [(*(float(edge) / POINTS_PER_MM for edge in word[:4]), word[4]) for word in found]


def test_the_signed_dossier_verifies(bulk_carrier, shaftwise):
    """The page on confirming, which test_docs.py runs, recomputes a whole dossier."""
    assert shaftwise("verify", bulk_carrier).code == 0
    assert "integrity, not identity" in pages_of(bulk_carrier)[0]


def test_its_numbers_are_text_on_numbered_pages(bulk_carrier):
    pages = pages_of(bulk_carrier)
    assert len(pages) <= 30
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages[1:], 2))
    assert all(figure in pages[1] for figure in ("PASS", "467.68", "383.34", "Principal particulars"))
    assert "DRAFT" not in "".join(pages)


def test_contents_and_bookmarks_lead_to_the_right_pages(bulk_carrier):
    pages = pages_of(bulk_carrier)
    contents = next(page for page in pages if re.search(r"^\s*Contents$", page, re.MULTILINE))
    entries = re.findall(r"^\s*(\d+\.\d+) +(\w+ \w+).* (\d+)$", contents, re.MULTILINE)
    assert len(entries) > 10
    outline = json.loads(output_of("qpdf", "--json", "--json-key=outlines", bulk_carrier))["outlines"]
    marks = {
        mark["title"].split()[0]: mark["destpageposfrom1"] for chapter in outline for mark in chapter["kids"]
    }
    for number, title, page in entries:
        assert re.search(rf"^\s*{re.escape(number)} +{title}", pages[int(page) - 1], re.MULTILINE)
        assert marks[number] == int(page)


def test_no_word_leaves_the_margins(bulk_carrier):
    assert [word for word in words_of(bulk_carrier) if word[0] < 19.5 or word[2] > 190.5] == []


def test_it_has_the_structure_of_pdf_a_3(bulk_carrier):
    output_of("qpdf", "--check", bulk_carrier)
    assert re.search(r'pdfaid:part(="|>)3', output_of("pdfinfo", "-meta", bulk_carrier))
    fonts = output_of("pdffonts", bulk_carrier).splitlines()[2:]
    assert fonts
    assert all(font.split()[-5] == "yes" for font in fonts)
    objects = json.loads(output_of("qpdf", "--json", "--json-key=qpdf", bulk_carrier))["qpdf"][1]
    catalog = objects[f"obj:{objects['trailer']['value']['/Root']}"]["value"]
    files = [objects[f"obj:{reference}"]["value"] for reference in catalog["/AF"]]
    assert catalog["/OutputIntents"]
    assert [(file["/UF"], file["/AFRelationship"]) for file in files[:3]] == [
        ("u:bulk-carrier.yaml", "/Source"),
        ("u:manifest.json", "/Supplement"),
        ("u:results.json", "/Data"),
    ]
    assert len(files) == 6  # and two pinned rulebooks, and screening
    attached = output_of("qpdf", "--show-attachment=bulk-carrier.yaml", bulk_carrier)
    assert attached.encode() == published_project("bulk-carrier").read_bytes()


def test_a_draft_has_the_same_bytes_wherever_it_is_made(twins):
    (one, another), messages = twins
    assert one.read_bytes() == another.read_bytes()
    assert "ship.yaml:" in "".join(pages_of(one))
    assert "2023-11-14" in pages_of(one)[0]
    assert not any(word in messages[0] for word in ("page layout", "no installed font", "WARNING"))


def test_names_print_literally_on_every_draft_page_of_letter(twins):
    pdf = twins[0][0]
    pages = pages_of(pdf)
    assert "(letter)" in output_of("pdfinfo", pdf)
    assert all("DRAFT" in page for page in pages)
    assert all(name in pages[0] for name in (*HOSTILE, "Ωμέγα Ждановский"))
    assert all(" ".join(HOSTILE) in " ".join(page.split()) for page in pages[1:])


def test_the_cover_leaves_the_stamps_their_boxes(twins):
    words = words_of(twins[0][0], "-l", "1")
    lowest = max(word[3] for word in words)
    assert 279.4 - 47 < lowest < 279.4 - 42
    lefts = [word[0] for word in words if word[4] in ("Prepared", "Checked", "Approved")]
    assert sorted(lefts) == pytest.approx([20, 77.5, 135], abs=0.1)


def test_a_letter_without_a_font_gives_a_warning(ship):
    _, warnings = print_pdf("<p>\u0378</p>", gather(assess(load_project(ship()))))
    assert len(warnings) == 1
    assert "no installed font has \u0378" in warnings[0]


@pytest.mark.parametrize(
    "markup", ['<img src="{}">', '<link rel="attachment" href="{}">', '<style>@import "{}";</style>']
)
@pytest.mark.parametrize("is_relative", [True, False])
def test_no_file_is_read(ship, tmp_path, monkeypatch, markup, is_relative):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "other.png").write_bytes(picture())
    address = "other.png" if is_relative else (tmp_path / "other.png").as_uri()
    with pytest.raises(InputError, match="refers to something outside the dossier"):
        print_pdf(markup.format(address), gather(assess(load_project(ship()))))
