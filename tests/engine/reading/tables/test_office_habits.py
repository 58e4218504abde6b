"""What offices and makers say in names and remarks, and how they count, order and measure."""

import pytest

from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from shaftwise.engine.writing.editing import edited_text
from tests.engine.tables import doubted, outline, workbook

SHAFT = [{"id": "a", "segments": [{"length": "5 m", "diameter": "200 mm"}]}]
BEARINGS = "Bearing,x [m],Offset [mm] / a,0.5,0 / b,4.5,1"
CHAIN = "Name,J [kgm2],k [MNm/rad]"


@pytest.fixture
def read(tmp_path, project_from):
    def load(kind, text, **options):
        (tmp_path / "t.csv").write_text(text.replace(" / ", "\n"), "utf-8")
        table = {"file": "t.csv", **options}
        return project_from(
            {
                "segments": {"shafts": [{"id": "a", "segments": table}]},
                "bearings": {"shafts": SHAFT, "bearings": table},
                "chain": {"torsion": {"table": table}},
            }[kind]
        )

    return load


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        ("segments", "Part,L [m],OD [mm] / M/E flange,1,300 / Prop. shaft,4,200", "lying aft of"),
        ("segments", "L [m],OD [mm] / 1,180 / 4,200 / , / Note: section 1 is at the gearbox", "despite"),
        ("segments", "No.,L [m],OD [mm] / 2,2,180 / 1,4,200", "counts down"),
        ("segments", "Distance from coupling [m],OD [mm] / 0, / 1,180 / 5,200", "growing forward"),
        ("segments", "Distance to the end of each step / Length [m],OD [mm] / 1,180 / 5,200", "not applied"),
        ("segments", "L [m],OD [mm],Remarks / 4,200,hollow", "read as solid"),
        ("bearings", "Bearing,x [m] / Gearbox,0.5 / Stern tube,4.5", "lying aft of"),
        ("bearings", f"x = 0 at AP / , / {BEARINGS}", "add `datum`"),
        ("bearings", f"Reference: aft perpendicular / , / {BEARINGS}", "add `datum`"),
        ("bearings", f"{BEARINGS} / , / Offsets in 1/100 mm", "not applied"),
        ("bearings", BEARINGS.replace("Offset", "Offset (down +)"), "positive upward"),
        ("chain", f"{CHAIN} / Cylinders 1-6,10,30 / Flywheel,100,", "counted once"),
        ("chain", f"{CHAIN} / 6 x Cylinder,10,30 / Flywheel,100,", "counted once"),
        ("chain", f"{CHAIN} / a,10,30 / b,100, / Inertias are given as GD2", "not applied"),
        ("chain", f"{CHAIN},Ratio / Engine,10,rigid,1 / Propeller,100,,4", "count from the engine"),
        ("chain", "Name,Inertia (wet) [kgm2],k [MNm/rad] / a,10,30 / b,100,", "'(wet)'"),
    ],
)
def test_words_that_the_numbers_do_not_bear_out_are_a_doubt(read, kind, text, words):
    assert words in doubted(read(kind, text))


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("segments", "Benennung,From node,To node,L [m],OD [mm] / Flange 8 x M24,1,2,1,Ø200 h7"),
        ("bearings", "Bearing,Location,x [m] / a,stern tube,0.5 / b,engine room,4.5"),
        ("bearings", f"{BEARINGS} / Offsets are positive up and negative down"),
        ("chain", f"{CHAIN},Gear ratio / Engine,10,rigid,4 / Propeller,100,,1"),
        ("chain", "Mass no.,1,2,3 / Inertia [kgm2],10,20,30 / Stiffness [MNm/rad],2,3,"),
        ("chain", "No,Name,J [kgm2],,From,To,k [MNm/rad] / 1,a,10,,1,2,20 / 2,b,30,,,,"),
    ],
)
def test_usual_habits_raise_no_doubt(read, kind, text):
    assert not doubted(read(kind, text))


@pytest.mark.parametrize(("header", "is_doubted"), [("x [m]", True), ("From engine [m]", False)])
def test_ignored_positions_alone_do_not_turn_a_table_of_format_1(read, header, is_doubted):
    project = read("segments", f"{header},L [m],OD [mm] / 5,1,220 / 4,4,180", ignore=[header])
    assert outline(project) == [(1, 0.22, 0.22), (4, 0.18, 0.18)]
    assert bool(doubted(project)) == is_doubted


def test_an_ignored_count_is_a_doubt(read):
    assert "counted once" in doubted(read("segments", "Qty,L [m],OD [mm] / 2,1,220", ignore=["Qty"]))


def test_spans_are_never_taken_for_positions(read):
    with pytest.raises(InputError, match="between neighbours"):
        read("bearings", "Bearing,Span [m] / a,0.5 / b,4", columns={"at": "Span"})


def test_a_table_in_another_language_is_offered_its_mapping(read):
    with pytest.raises(InputError, match=r'KEY1: "Länge \[mm\]", KEY2: "Außen \[mm\]"'):
        read("segments", "Pos.;Länge [mm];Außen [mm] / 1;1000;220 / 2;4000;200")


def test_values_that_are_worked_out_keep_the_unit_of_their_cells(tmp_path, read):
    def written_out(project):
        return edited_text(project, default_engine().project_schema(), {}, tmp_path / "copy.yaml")

    segments = written_out(read("segments", "From [ft],To [ft],OD [in],Wall [in] / 0,3,8,2 / 3,10,8,2"))
    assert "{length: 7 ft, diameter: 8 in, bore: 4 in}" in segments
    assert "at: 0.8 m" in written_out(read("bearings", BEARINGS, datum="300 mm"))
    assert "250 lb" in written_out(read("chain", "Name,GD² [lb·in²],k [MNm/rad] / a,1000,2 / b,40,"))


def test_a_number_format_whose_unit_depends_on_the_value_is_a_doubt(with_table):
    book = workbook(Shaft=[["L [mm]", "OD [mm]"], [1000, 8]])
    book["Shaft"]["B2"].number_format = '[>100]0" mm";0" in"'
    assert "depends on the value" in doubted(with_table(book))
