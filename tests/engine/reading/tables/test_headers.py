"""Each cell of a header is understood, or quoted."""

import pytest

from shaftwise.engine import InputError
from shaftwise.engine.reading.quantities import parse_quantity
from tests.engine.tables import EXPECTED, doubted, sizes


@pytest.mark.parametrize(
    "content",
    [
        "L [mm],D [mm],d [mm]\n1300,600,115\n1700,360.5,0\n",
        "L,d,D\nmm,mm,mm\n1300,115,600\n1700,-,360.5\n",
        "Length [mm],Diameter [mm],\n,D,d\n1300,600,115\n1700,360.5,solid\n",
        "Segment length (mm),Outer diameter D (mm),Inner diameter d (mm)\n1300,600,115\n1700,360.5,0\n",
        "Length of section [mm],Shaft OD [mm],Shaft ID [mm]\n1300,600,115\n1700,360.5,0\n",
        "Length [mm],Radius [mm],\n,Outer,Inner\n1300,300,57.5\n1700,180.25,0\n",
        "Length [mm],OD [mm],Wall thickness [mm]\n1300,600,242.5\n1700,360.5,-\n",
        "All dimensions in mm\nLength,OD,ID\n1300,600,115\n1700,360.5,0\n",
        "Dimensions [mm],,\nLength,OD,ID\n1300,600,115\n1700,360.5,0\n",
        "Propeller shaft\nLength [mm],OD [mm],ID [mm]\n1300,600,115\n1700,360.5,0\nTotal,,\n",
        "Shaft:,Propeller,Material:,C45\nLength [mm],OD [mm],ID [mm]\n1300,600,115\n1700,360.5,0\n",
        "Length (L),Diameter (D),Bore\nmm,mm,mm\n1300,600,115\n1700,360.5,0\n",
        "Length,OD,ID\nmm,mm,mm\nL,D,Di\n1300,600,115\n1700,360.5,0\n",
        "Length [mm],,OD [mm],ID [mm]\n1300,,600,115\n\n1700,,360.5,0\n\nChecked against the drawing\n",
        "No,Length [mm],OD [mm],ID [mm]\n1,1300,600,115\n2,1700,360.5,0\nTotal,3000,,\n",
        "Segment ID,Length [mm],OD [mm],ID [mm]\n7,1300,600,115\n9,1700,360.5,0\n",
        "L (m),Dia (m),Inner dia. (m)\n1.3,0.6,0.115\n1.7,0.3605,0\n",
        "From,To,Length [mm],OD [mm],ID [mm]\n1,2,1300,600,115\n2,3,1700,360.5,0\n",
    ],
)
def test_a_header_that_is_understood_raises_no_doubt(with_table, content):
    project = with_table(content)
    assert (sizes(project), doubted(project)) == (EXPECTED, "")


@pytest.mark.parametrize(
    ("header", "quoted"),
    [
        ("Kumuliert,\nLength [mm],OD [mm]", "'Kumuliert'"),
        (",Half\nLength [mm],OD [mm]", "'Half'"),
        (",Radius\nLength [mm],OD [mm]", "'Radius'"),
        (",Flange\nLength [mm],OD [mm]", "'Flange'"),
        (",1000\nLength [mm],OD [mm]", "'1000'"),
        ("Length,Diameter [mm]\n[mm],worn", "'worn'"),
        ("Length [mm],OD [mm]\nmm,halved", "'halved'"),
        ("Length [mm],OD [mm]\nup to this very step,", "this row was left out"),
        ("Table of cumulative lengths\n\nLength [mm],OD [mm]", "cumulative lengths'"),
        ("Dimensions in inches\n\nLength [mm],OD [mm]", "'Dimensions in inches'"),
        ("Listed from the engine to the propeller\n\nLength [mm],OD [mm]", "add `direction`"),
        ("Lengths are measured from the aft end\n\nLength [mm],OD [mm]", "was not applied"),
        ("Diameters in inches\n\nLength [mm],OD [mm]", "'Diameters in inches'"),
        ("Values in thousands\n\nLength [mm],OD [mm]", "'Values in thousands'"),
        ("Length [mm],OD [mm],Remarks\n500,200,superseded", "says 'superseded'"),
        ("Length ×10³ [mm],OD [mm]", "'Length ×10³ [mm]'"),
        ("Length [mm],OD [mm],Finish", None),
    ],
)
def test_words_that_may_change_a_column_are_quoted(with_table, header, quoted):
    doubts = doubted(with_table(f"{header}\n1000,220\n3000,200\n"))
    assert quoted in doubts if quoted else not doubts


def test_cumulative_above_length(with_table):
    project = with_table("Cumulative,\nLength [mm],OD [mm]\n1000,220\n3000,200\n5000,180\n")
    assert (sizes(project), doubted(project)) == ([(1, 0.22, 0), (2, 0.2, 0), (2, 0.18, 0)], "")


@pytest.mark.parametrize(
    ("rows", "key", "words"),
    [
        (
            "L [mm],OD [mm],ID [mm]\n1000,200,100\n2000,200,\n2000,200,",
            "segments",
            "C3, C4 were read as solid",
        ),
        ("Name,x [m],Offset [mm]\na,1,0.2\nb,2,", "bearings", "C3 was read as no offset"),
        ("Name,x [m],Stiffness [MN/m]\na,1,900\nb,2,", "bearings", "C3 was read as rigid"),
        ("Name,x [m],Stiffness [MN/m],Offset [mm]\na,1,900,0\nb,2,rigid,\nc,3,-,", "bearings", None),
    ],
)
def test_a_partly_filled_column_is_pointed_out(with_table, rows, key, words):
    doubts = doubted(with_table(rows, key))
    assert words in doubts if words else not doubts


FOREIGN = "Nr;Länge [mm];Außen [mm];Bohrung [mm];Masse [kg]\n1;1300;600;115;2779\n2;1700;360,5;0;1362\n"


@pytest.mark.parametrize(
    ("content", "options"),
    [
        (FOREIGN, {"columns": {"length": "B", "diameter": "C", "bore": "D"}, "ignore": ["Masse"]}),
        (
            FOREIGN,
            {"columns": {"length": "Länge", "diameter": "außen [mm]", "bore": "column D"}, "ignore": "E"},
        ),
        (FOREIGN, {"columns": {"length": "B", "diameter": "C", "bore": "D"}, "range": "B1:D3"}),
        (
            "Länge;Außen;Innen\nm;mm;mm\n1,3;600;115\n1,7;360,5;0",
            {"columns": {"length": "A", "diameter": "B", "bore": "C"}},
        ),
        (
            "1300,600,115\n1700,360.5,0\n",
            {"columns": {"length": "A [mm]", "diameter": "B [mm]", "bore": "C [mm]"}},
        ),
        ("L [mm],OD [mm],ID [mm],Mass [kg]\n1300,600,115,9\n1700,360.5,0,9", {"ignore": ["Mass"]}),
        (
            "L [mm],OD [mm],OD new [mm],ID [mm]\n1300,1,600,115\n1700,1,360.5,0",
            {"columns": {"diameter": "OD new"}},
        ),
    ],
)
def test_columns_and_ignore(with_table, content, options):
    project = with_table(content, entry={"file": "table.csv", **options})
    assert (sizes(project), doubted(project)) == (EXPECTED, "")


@pytest.mark.parametrize(
    ("content", "keys"),
    [
        ("Length [mm],D [mm],Bohrung [mm]\n1300,600,115\n1700,360.5,0\n", ["bore"]),
        ("Länge [mm],Außen [mm],Innen [mm]\n1300,600,115\n1700,360.5,0\n", ["length", "diameter", "bore"]),
    ],
)
def test_the_mapping_that_an_error_prints_can_be_pasted(with_table, project_from, content, keys):
    with pytest.raises(InputError) as refusal:
        with_table(content)
    mapping = str(refusal.value).split("`")[1]
    for number, key in enumerate(keys, 1):
        mapping = mapping.replace(f"KEY{number}", key)
    assert (
        sizes(project_from(f"format: 1\nshafts: [{{id: a, segments: {{file: table.csv, {mapping}}}}}]"))
        == EXPECTED
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"columns": {"length": "D"}}, "may mean column B, which has that header, or column D"),
        ({"columns": {"lenght": "A"}}, "did you mean length"),
        ({"columns": {"bore": "Bohrung"}}, "no column 'Bohrung'"),
        ({"columns": {"bore": "L [mm]", "length": "column A"}}, "given to two keys"),
        ({"range": "C9:A1"}, "is not a range"),
        ({"direction": "backwards"}, "use aft_to_forward or forward_to_aft"),
        ({"datum": "AP"}, "give its distance"),
        ({"colums": {}}, "did you mean columns"),
        ({"referred_to": "engine", "ignore": ["a", "b"]}, "only for a chain"),
    ],
)
def test_an_option_that_cannot_be_followed_is_refused(with_table, options, words):
    with pytest.raises(InputError, match=words):
        with_table("L [mm],D [mm],a,b\n1300,600,1,2\n", entry={"file": "table.csv", **options})


def test_a_pasted_mapping_settles_no_doubt_and_drops_no_factor(with_table):
    with pytest.raises(InputError, match=r'columns: {diameter: "OD \[mm\]", KEY1'):
        with_table("Gesamt,,\nLength [mm],OD [mm],Bohrung [mm]\n1000,200,0\n")
    entry = {"file": "table.csv", "columns": {"length": "Length [mm]", "diameter": "B [mm]"}}
    assert sizes(with_table("Length [mm],OD\n×10^3,×10^2\n1,2\n", entry=entry)) == [(1, 0.2, 0)]


def test_an_unknown_column_beside_a_mapping_is_a_doubt(with_table):
    entry = {"file": "table.csv", "columns": {"length": "B", "diameter": "C"}}
    assert "'Bohrung [mm]' (column D) is not known" in doubted(with_table(FOREIGN, entry=entry))


def test_a_bare_number_is_offered_no_unit(with_table):
    with pytest.raises(InputError, match=r"give it in the column's header \(cell A2\)"):
        with_table("Length,OD [mm]\n51,600\n")


POUND_INCH = 0.45359237 * 9.80665 * 0.0254


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("1 lb-in-sec²", "inertia", POUND_INCH),
        ("1 in-lb-sec^2", "inertia", POUND_INCH),
        ("1 kg·cm·s²", "inertia", 0.0980665),
        ("1 kp cm sec2", "inertia", 0.0980665),
        ("1 kg·cm²", "inertia", 1e-4),
        ("1 kg·cm/rad", "torsional_stiffness", 0.0980665),
        ("1 rad/kgcm", "torsional_flexibility", 1 / 0.0980665),
    ],
)
def test_the_units_of_older_makers(text, dimension, value):
    assert parse_quantity(text, dimension) == pytest.approx(value)
