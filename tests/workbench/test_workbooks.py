import pytest

from shaftwise.engine import load_project
from shaftwise.workbench.document.keys import parsed
from shaftwise.workbench.folder import Upload

OWN_WORDS = b"Stueck,Mass X,Mass Y,Preis\n1,1500,120,70\n2,2500,100,90\n"
WHOLE_LINE = (
    b"Shaft,Length [mm],Diameter [mm],Material\ntail,1000,120,c45\ntail,500,110,c45\nline,3000,100,c45\n"
)


def begin(desk, content, **choices):
    desk.do("bring_workbook", workbook=[Upload("C:\\office\\line.csv", content)])
    html = desk.show("workbook", file="line.csv", **choices)
    desk.do("use_workbook", file="line.csv", name="ship")
    desk.name = "ship.yaml"
    return html


def test_columns_that_nobody_knows_are_matched_by_hand(desk):
    begin(desk, OWN_WORDS)
    assert not (desk.folder / "ship.yaml").exists()
    desk.name = ""
    choices = {
        "key-A": "-",
        "key-B": "length",
        "unit-B": "mm",
        "key-C": "diameter",
        "unit-C": "mm",
        "key-D": "-",
    }
    assert ">2500</td>" in begin(desk, OWN_WORDS, **choices).partition('id="as-read"')[2]
    segments = load_project(desk.folder / "ship.yaml").shafts[0].segments
    assert [size for each in segments for size in (each.length, each.diameter)] == pytest.approx(
        [1.5, 0.12, 2.5, 0.1]
    )
    assert {path.name for path in desk.folder.iterdir()} == {"line.csv", "ship.yaml"}


def test_a_table_of_the_whole_line_gives_shafts_that_can_be_completed_and_are_copied_in_together(desk):
    begin(desk, WHOLE_LINE)
    desk.show("inputs", ["shafts", 0])
    assert desk.do("enter", steps=("shafts", 0, "role"), value="propeller") == ""
    desk.show("inputs", ["shafts", 0])
    assert "comes from a table" in desk.do("enter", steps=("shafts", 0, "material"), value="other")
    desk.do("copy_table", steps=("shafts", 0, "segments"))
    assert [
        (shaft["id"], shaft["material"], len(shaft["segments"])) for shaft in parsed(desk.text)["shafts"]
    ] == [
        ("tail", "c45", 2),
        ("line", "c45", 1),
    ]


def test_a_table_goes_into_the_open_project_as_an_edit(desk):
    desk.open("format: 1\nmasses: []  # from the weight list\n")
    (desk.folder / "masses.csv").write_text("id,at [m],mass [kg]\nwheel,1,200\n")
    desk.show("workbook", file="masses.csv", into='["masses"]')
    desk.do("use_workbook", file="masses.csv")
    assert desk.text == "format: 1\nmasses: masses.csv  # from the weight list\n"


def test_the_lists_of_a_mass_elastic_table_are_locked(desk):
    (desk.folder / "engine.csv").write_text(
        "Mass,Inertia [kg*m2],Stiffness [MN*m/rad]\nfront,10,2\nwheel,30,\n"
    )
    desk.open("format: 1\ntorsion: {table: engine.csv}\n")
    assert 'value="wheel"' in desk.show("inputs", ["torsion"])
    assert "engine.csv" in desk.do("enter", steps=("torsion", "masses", 0, "inertia"), value="11")
    desk.do("copy_table", steps=("torsion", "table"))
    assert parsed(desk.text)["torsion"].keys() == {"masses", "springs"}


def test_an_upload_replaces_no_file_and_must_be_a_table(desk):
    (desk.folder / "line.csv").write_bytes(OWN_WORDS)
    assert "line-2.csv" in desk.do("bring_workbook", workbook=[Upload("../line.csv", WHOLE_LINE)])
    assert "is no table" in desk.do("bring_workbook", workbook=[Upload("numpy.py", b"print(1)")])
    assert desk.do("bring_workbook", workbook=[Upload("broken.xlsx", b"PK\x03\x04")])
    assert {path.name: path.read_bytes() for path in desk.folder.iterdir()} == {
        "line.csv": OWN_WORDS,
        "line-2.csv": WHOLE_LINE,
    }
