"""`show`, and what becomes of a workbook in the other commands."""

import math

import pytest

from shaftwise.engine import load_project
from shaftwise.engine.engine import default_engine
from shaftwise.engine.reading.tables.preview import match_columns, sheets_of
from shaftwise.engine.writing.editing import edited_text
from shaftwise.examples import FOLDER
from tests.engine.tables import said


@pytest.fixture
def ship(shaftwise, tmp_path):
    assert shaftwise("new", tmp_path / "my ship.yaml", "--from", "spreadsheet").code == 0
    return tmp_path / "my ship.yaml"


def test_the_example_is_shown_with_its_lengths_masses_and_columns(shaftwise, ship, tmp_path):
    data = shaftwise("show", ship, "--json", "--plot", tmp_path / "line.svg").json
    cone = 0.2 * (0.2**2 + 0.2 * 0.22 + 0.22**2) / 3
    steel = 7850 * math.pi / 4 * (5.5 * 0.25**2 + 4.9 * 0.2**2 + cone + 0.4 * 0.22**2)
    assert (data["length"], data["mass"], data["doubts"]) == (
        pytest.approx(11),
        pytest.approx(steel + 1950),
        [],
    )
    assert [bearing["at"] for bearing in data["bearings"]] == pytest.approx([0.8, 4.7, 8, 11])
    assert [mass["inertia"] for mass in data["torsional_masses"]] == pytest.approx([12, 850, 6.5])
    assert "plummer" in (tmp_path / "line.svg").read_text("utf-8")
    assert "C GD² gd2 kgf·m²" in " ".join(shaftwise("show", ship).out.split())


def test_a_line_that_is_not_whole_is_shown_as_far_as_it_goes(shaftwise, project_file):
    ran = shaftwise("show", project_file({"shafts": [{"id": "a", "segments": [{"length": "2 m"}]}]}))
    assert (ran.code, "missing shafts[a].segments[1].diameter" in ran.out) == (0, True)


def test_new_replaces_no_workbook(shaftwise, tmp_path):
    (tmp_path / "a.xlsx").write_text("mine")
    assert shaftwise("new", tmp_path / "a.yaml", "--from", "spreadsheet").code == 2
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a.xlsx", "mine")]


def test_the_dossier_carries_the_mapping(shaftwise, ship, tmp_path):
    shaftwise("report", ship, "-o", tmp_path / "dossier.html")
    page = (tmp_path / "dossier.html").read_text("utf-8")
    assert page.count("How my_ship.xlsx, sheet ") == 3
    assert "Distance from AP [mm] From" in page


def test_stored_files_and_a_written_out_copy_give_the_same_project(ship, tmp_path):
    engine, project = default_engine(), load_project(ship)
    copy = tmp_path / "copy.yaml"
    copy.write_text(
        edited_text(project, engine.project_schema(), {"bearings[motor].offset": "1 mm"}, copy), "utf-8"
    )
    (tmp_path / "my_ship.xlsx").unlink()
    assert load_project(copy) == project.with_offsets({"motor": 0.001})
    assert engine.load_project(ship, stored=project.source.files) == project


def test_a_doubt_outlives_its_table_until_it_is_confirmed_or_deleted(project_from, tmp_path):
    def written_out(project):
        return edited_text(project, default_engine().project_schema(), {}, tmp_path / "copy.yaml")

    def verdicts(text):
        checks = default_engine().assess(project_from(text), only=lambda r: r.id == "doubtful-input").checks
        return {check.subject: check.verdict.value for check in checks}

    (tmp_path / "s.csv").write_text("L [m],OD [mm],ID [mm]\n1,200,100\n2,200,\n")
    text = written_out(project_from({"shafts": "s.csv"}))
    assert "in s.csv, 'ID [mm]' (column C) is only partly filled" in said(project_from(text))
    assert verdicts(text) == {"shafts column C": "review"}
    assert written_out(project_from(text)).count("subject:") == 1
    confirmed = "confirmed: [{rule: doubtful-input, subject: shafts column C, reason: It is solid.}]\n"
    assert verdicts(text + confirmed) == {"shafts column C": "pass"}
    assert not said(project_from(text.partition("doubts:")[0]))


def test_a_workbook_is_previewed_without_a_project():
    content, schema = (FOLDER / "spreadsheet.xlsx").read_bytes(), default_engine().project_schema()
    line, motor = sheets_of(content, "a.xlsx")
    assert (line.name, motor.cells[2][2], line.cells[4][2]) == ("Line", "GD²", "11900")
    unplaced = match_columns(content, "a.xlsx", schema, "bearings")
    assert (unplaced.values, unplaced.reading.columns[2][:4]) == (None, ("C", "Frame", "at", "frame"))
    assert "frame_spacing" in unplaced.faults[0].message
    chain = match_columns(content, "a.xlsx", schema, "torsion.table", {"sheet": "Motor"})
    assert [spring["stiffness"] for spring in chain.values["springs"]] == pytest.approx([9.5e6, 21e6])
