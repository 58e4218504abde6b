import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shaftwise.engine import InputError, load_project
from shaftwise.engine.engine import default_engine
from shaftwise.engine.writing.editing import edited_text
from tests.engine.tables import EXPECTED, said, sizes


@pytest.mark.parametrize(
    "content",
    [
        "Length [mm],OD [mm],ID [mm]\n1300,600,115\n1700,360.5,\n",
        "length,diameter,bore\nmm,mm,mm\n1300,600,115\n1700,360.5,0\n",
        "length,diameter,bore\n[m],[mm],[mm]\n1.3,600,115\n1.7,360.5,-\n",
        "LENGTH,Dia,Bore\n1300 mm,600mm,115 mm\n1.7 m,360.5 mm,0\n",
        "length_mm,od_mm,id_mm\n1300,600,115\n1700,360.5\n",
        "Length (mm)\tOD (mm)\tID (mm)\r\n1300\t600\t115\r\n1700\t360.5\t\r\n",
        "Length [m];OD [mm];ID [mm]\n1,300;600;115\n1,700;360,5;0\n",
        "Length [mm];OD [mm];ID [mm]\n1.300;600;115\n1.700;360,5;0\n",
        'Length [mm],OD [mm],ID [mm]\n"1,300",600,115\n"1,700",360.5,0\n',
        "sep=;\nLength, mm;OD, mm;ID, mm\n1\u00a0300;600;115\n1 700;360,5;0\n",
        "Shaft table, rev. B\n\nNo.,Length [mm],OD [mm],ID [mm],Remarks\n1,1300,600,115,total flange\n,,,,\n"
        "2,1700,360.5,0,\nTotal,3000,,,\n",
        "Length [mm],OD [mm],ID [mm]\n1300,600,115\n1700,360.5,0\n3000,,\n",
        "Length [mm],OD [mm],ID [mm]\n1300,600,115\n1700,360.5,0\n3000,960.5,115\n",
        "Length [mm],OD [mm],ID [mm],\n1300,600,115,\n1700,360.5,0,\n3000,,,Sum:\nChecked on Monday,,,\n",
        ",Length [mm],OD [mm],ID [mm],#Mass [kg]\n0,1300,600,115,2779\n1,1700,360.5,0,1362\n",
        "Length [mm],OD [mm],ID [mm]\n1300,600,115\n1700,360.5,0\n".encode("utf-16"),
        "Länge ± 1\nLength [mm],Ø [mm],ID [mm]\n1300,600,115\n1700,360.5,0\n".encode("cp1252"),
        "ID,Length [mm],OD [mm],Bore [mm]\n1,1300,600,115\n2,1700,360.5,0\n",
        "ID,Length [mm],OD [mm],ID [mm]\nS1,1300,600,115\nS2,1700,360.5,0\n",
        "Pos.;L [mm];∅ [mm];Diameter (inner) [mm]\n1;1300;Ø600;Ø 115\n2;1700;⌀360,5;\n",
        "Length [mm],Diameter (outer),Diameter (inner)\n1300,600 mm,115 mm\n1700,360.5 mm,0\n",
        "No,Length,Diameter [mm],\n,[mm],Outer,Inner\n1,1300,600,115\n2,1700,360.5,0\n",
        "Length [mm],Diameter [mm],\n,OD,ID\n1300,600,115\n1700,360.5,0\n",
        "Length,Outer diameter,Inner diameter\nL,D,Di\nmm,mm,mm\n1300,600,115\n1700,360.5,0\n",
        "Length [10^3 mm],OD [1/10 mm],ID [0.01 mm]\n1.3,6000,11500\n1.7,3605,0\n",
        "No,Length [mm],OD [mm],ID [mm]\n1,1300,600,115\n2,1700,360.5,0\nYhteensä,3000,600,\n",
        "Name,Length [mm],OD [mm],ID [mm]\naft,1300,600,115\nfwd,1700,360.5,0\nShaft total,3000,600,\n",
        'Length [mm],OD [mm],ID [mm],Remarks\n1300,600,115,"forged,\nthen bored"\n1700,360.5,0,\n',
    ],
)
def test_text_tables_as_people_save_them(with_table, content):
    assert sizes(with_table(content)) == EXPECTED


def test_a_table_in_inches(with_table):
    assert sizes(with_table("Length (ft),OD (in)\n10,8 1/2\n")) == [(3.048, 0.2159, 0)]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Length,OD\n1300,600\n", "table.csv:2: shafts[a].segments[1].length: '1300' has no unit"),
        ('Length [mm],OD [mm]\n"1,305",600\n', "1305 mm or 1.305 mm"),
        ("Length [mm];OD [mm]\n1.305;600\n", "1305 mm or 1.3050 mm"),
        ("Length [mm],OD [mm]\n1300,5,600\n", "more cells than the header"),
        ("Length [mm],OD [mm],Bohrung [mm]\n1300,600,115\n", "unknown column"),
        ("Length [mm],OD [mm],Dia [mm]\n1300,600,600\n", "second column"),
        ("Length [mm],OD [mm]\nin,mm\n1300,600\n", "keep one"),
        ("Length [mm],OD [mm]\n1300,#REF!\n", "finite number"),
        ("Length [mm],OD [mm]\n0,600\n", "more than zero"),
        ("Length [kg],OD [mm]\n1300,600\n", "unit of mass"),
        ("Length [mm],OD [mm]\n", "no rows"),
        ("Length (cumulative),OD [mm]\n1300 mm,600\n", "not a known unit"),
        ("Length [mm],OD [mm],Liner\n,,ID [mm]\n1000,400,300\n", "unknown column"),
        ("Length [250 mm],OD [mm]\n3,600\n", "not a known unit"),
        ("Length [mm],OD [mm],ID\n1300,600,115\n1700,600,0\n", "has no unit"),
        ("Length [mm],OD [mm]\n1300,600\n\nLength [mm],OD [mm],ID [mm]\n1700,360,80\n", "another table"),
        ("1300,600\nLength [mm],OD [mm]\n1700,360\n", "above the header"),
        ('Length [mm],OD [mm],Note\n1300,600,"forged\n1700,360,\n', "quotation mark"),
        ('Length [mm],OD [mm],Note\n1300,600,"\n1700,360,"\n900,360,\n', "quotation mark"),
        ("1300,600\n", "no header row"),
        ("", "no header row"),
        (b"PK\x03\x04 broken", "not a readable .xlsx"),
        (b"\xd0\xcf\x11\xe0", "old or encrypted"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cause(with_table, content, words):
    with pytest.raises(InputError) as refusal:
        with_table(content)
    assert words in str(refusal.value)


def test_a_segment_as_long_as_all_before_it_is_no_total(with_table):
    project = with_table("Length [mm],OD [mm]\n1000,400\n2000,400\n3000,400\n")
    assert len(project.shafts[0].segments) == 3


def test_a_row_that_is_left_out_is_said(with_table):
    project = with_table("Length [mm],OD [mm]\n1000,400\n2000,400\n3000,\n")
    assert "table.csv:4: this row was left out" in str(project.source.warnings[0])


@pytest.mark.parametrize(
    ("rows", "count", "words"),
    [
        ("1,1000,400\nflange,,\n3,500,400", 2, "table.csv:3: this row was left out"),
        ("1,1000,400\n2;700;400\n3,500,400", 2, "table.csv:3: this row was left out"),
        ("1,1000,400\n# 2,700,400\n3,500,400", 2, "table.csv:3: this row was left out"),
        ("a,1000,400\nb,700,400\nc,500,400\nall,2200,400", 4, "table.csv:5: this row was read as data"),
        ("1,1000,400\n2,2000,400\nflange,3000,400\n4,500,400", 4, "table.csv:4: this row was read as data"),
        ("a,1000,400\nb,2000,400\nYhteensä,3000,400", 3, "table.csv:4: this row was read as data"),
        ("1,500,200\n2,500,200\n3,1000,400\nTotal,2000,", 3, "table.csv:5: this row was left out"),
        ("1,500,200\n2,500,200\n3,1000,400\nTotal,2500,", 3, "its 2500 is not the 2000 of the rows above"),
    ],
)
def test_no_row_is_dropped_or_taken_twice_in_silence(with_table, rows, count, words):
    project = with_table(f"No,Length [mm],OD [mm]\n{rows}\n")
    assert (len(sizes(project)), len(project.source.warnings)) == (count, 1)
    assert words in said(project)


def test_a_total_of_masses_at_their_centre_of_gravity_is_no_mass(with_table):
    project = with_table("Name,x [m],Mass [kg]\nwheel,1,300\ndisc,3,100\nMass in total,1.5,400\n", "masses")
    assert [mass.id for mass in project.masses] == ["wheel", "disc"]


def test_a_mass_whose_name_starts_like_a_total_is_kept(with_table):
    table = "Name,x [m],Mass [kg]\nwheel,1,300\nOverall cover,2,50\ndisc,3,100\nTotal,,450\n"
    assert [mass.mass for mass in with_table(table, "masses").masses] == [300, 50, 100]


def test_a_last_bearing_without_its_data_is_no_remark(with_table):
    project = with_table(
        "Name,x [m]\nAft bush,1\nMain engine aft bearing,\nNote: from the drawing,\n", "bearings"
    )
    assert [bearing.at for bearing in project.bearings] == [1, None]


def test_offsets_in_hundredths_beside_a_number_and_a_name(with_table):
    table = "No.,Name,x [m],Offset [1/100 mm],Stiffness [×10⁹ N/m]\n1,aft,1,-45,3\n"
    (bearing,) = with_table(table, "bearings").bearings
    assert (bearing.id, bearing.offset, bearing.stiffness) == ("aft", pytest.approx(-0.00045), 3e9)


def test_an_inertia_called_id_is_no_name(with_table):
    (mass,) = with_table("x [m],m [kg],Ip [kgm²],Id [kgm²]\n1,300,40,20\n", "masses").masses
    assert (mass.id, mass.polar_inertia, mass.diametral_inertia) == (None, 40, 20)
    (mass,) = with_table("Name,x,m,Id\n,m,kg,kgm²\nwheel,1,300,20\n", "masses").masses
    assert (mass.id, mass.diametral_inertia) == ("wheel", 20)
    with pytest.raises(InputError, match="unknown column"):
        with_table("x [m],ID [mm]\n1,500\n", "bearings")


def test_tabs_do_not_settle_a_point_before_three_digits(with_table):
    assert "read as 1.305, not 1305" in said(with_table("x [m]\tMass [kg]\n2\t1.305\n", "masses"))
    assert not said(with_table("x [m]\tMass [kg]\n2.5\t1.305\n", "masses"))


def test_masses_take_weights_and_a_new_file_needs_no_table(with_table, tmp_path):
    project = with_table("Name;x [m];Weight [kgf]\nflywheel;0,5;1.305\n", "masses")
    assert project.masses[0].mass == pytest.approx(1305)
    (tmp_path / "elsewhere").mkdir()
    copy = tmp_path / "elsewhere" / "copy.yaml"
    copy.write_text(edited_text(project, default_engine().project_schema(), {}, copy))
    assert load_project(copy) == project


CELLS = st.sampled_from(
    ["Length [mm]", "OD", "id", "mm", "Total", "1,305", "1.5", "12", "", '"', "# x", "1/0", "\n"]
)
TABLES = st.lists(st.lists(CELLS | st.text(max_size=5), max_size=4).map(";".join), max_size=6).map("\n".join)


@settings(max_examples=100)
@given(
    st.binary(max_size=60)
    | TABLES.map(str.encode)
    | TABLES.map(lambda t: f"Length [mm];OD [in]\n{t}".encode())
)
def test_any_table_gives_positive_sizes_or_our_error(content):
    stored = {"p.yaml": b"{format: 1, shafts: [{id: a, segments: t.csv}]}", "t.csv": content}
    with contextlib.suppress(InputError):
        segments = default_engine().load_project("p.yaml", stored=stored).shafts[0].segments
        assert segments
        assert all(size is None or size > 0 for s in segments for size in (s.length, s.diameter))
