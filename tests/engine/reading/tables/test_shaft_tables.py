"""One line, kept in many ways: a cone of 1 m from Ø180 to Ø200, then 2 m of Ø200 and 2 m of Ø160."""

import pytest

from shaftwise.engine import InputError
from tests.engine.tables import doubted, outline, workbook

LINE = [(1, 0.18, 0.2), (2, 0.2, 0.2), (2, 0.16, 0.16)]
STEPS = [(1, 0.18, 0.18), (2, 0.2, 0.2), (2, 0.16, 0.16)]
ENGINE_FIRST = {"direction": "forward_to_aft"}


def table(text):
    return text.replace(" / ", "\n")


@pytest.fixture
def read(with_table):
    return lambda text, key="segments", **options: with_table(
        table(text), key, {"file": "table.csv", **options}
    )


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("From [m],To [m],D1 [mm],D2 [mm] / 0,1,180,200 / 1,3,200,200 / 3,5,160,160", {}, LINE),
        ("Position [m],,Diameter [mm], / From,To,Left,Right / 0,1,180,200 / 1,3,200, / 3,5,160,", {}, LINE),
        ("Start [m],End [m],Start OD [mm],End OD [mm] / 5,3,160,160 / 3,1,200,200 / 1,0,200,180", {}, LINE),
        ("x1 [m],x2 [m],Dia aft [mm],Dia fwd [mm] / 3,5,160,160 / 0,1,180,200 / 1,3,200,200", {}, LINE),
        ("From [m],To [m],D1 [mm],D2 [mm] / 0,2,160,160 / 2,4,200,200 / 4,5,200,180", ENGINE_FIRST, LINE),
        ("L [m],OD left [mm],OD right [mm] / 2,160,160 / 2,200,200 / 1,200,180", ENGINE_FIRST, LINE),
        ("L [m],Aft OD [mm],Forward OD [mm] / 2,160,160 / 2,200,200 / 1,180,200", ENGINE_FIRST, LINE),
        ("x [m],OD [mm] / 0,180 / 1,200 / 3,200 / 3,160 / 5,160", {}, LINE),
        ("x [m],OD [mm] / 5,160 / 3,160 / 3,200 / 1,200 / 0,180", {}, LINE),
        ("Station [m],OD [mm] / 0,180 / 1,200 / 3,160 / 5,", {}, STEPS),
        ("Station [m],OD [mm] / 0, / 1,180 / 3,200 / 5,160", {}, STEPS),
        ("x [m],OD [mm] / 0,180 / 1,200 / 3,160 / 5,160", {"columns": {"from": "x"}}, STEPS),
        ("To [m],OD [mm] / 1,180 / 3,200 / 5,160", {}, STEPS),
        ("Cumulative length [m],OD [mm] / 5,160 / 3,200 / 1,180", {}, STEPS),
        ("Length (cumulative),OD / m,mm / 1,180 / 3,200 / 5,160", {}, STEPS),
        ("Length from AP [m],OD [mm] / 0.7,180 / 2.7,200 / 4.7,160", {"datum": "300 mm"}, STEPS),
        ("L [m],Cum. length [m],OD [mm] / 1,1,180 / 2,3,200 / 2,5,160 / Total,,", {}, STEPS),
        ("x [m],L [m],OD [mm] / 3,2,160 / 1,2,200 / 0,1,180", {}, STEPS),
        ("From frame,To frame,OD [mm] / 0,2,180 / 2,6,200 / 6,10,160", {"frame_spacing": "0.5 m"}, STEPS),
        ("Segment,1,2,3 / Length [m],1,2,2 / OD [mm],180,200,160", {}, STEPS),
        ("Shaft table,,,, / Length,m,1,2,2 / Diameter,mm,180,200,160", {}, STEPS),
    ],
)
def test_a_line_as_it_is_kept(read, text, options, expected):
    project = read(text, **options)
    assert (outline(project), doubted(project)) == (expected, "")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("From [m],To [m],OD [mm] / 0,1,180 / 1.2,3,200", "cell A3: there is a gap of 200 mm"),
        ("From [m],To [m],OD [mm] / 0,1,180 / 0.5,3,200", "cell A3: there is an overlap of 500 mm"),
        ("From [m],To [m],L [m],OD [mm] / 0,1,1,180 / 1,3,3,200", "cell C3: its positions are 2000 mm apart"),
        ("From [m],To [m],OD [mm] / 0,1,180 / 1,,200", "cell B3: this position is missing"),
        ("L [m],x [m],OD [mm] / 1,1,180 / 2,3,200 / 2,6,160", "cell B4: this position does not follow"),
        ("Cumulative [m],OD [mm] / 1,180 / 3,200 / 2,160 / 5,160", "cell A4: this position turns back"),
        ("x [m],OD [mm] / 0,180 / 1,200 / 3,160 / 5,160", "does not tell where each diameter holds"),
        ("L [m],D1 [mm],D2 [mm],d1 [mm],d2 [mm] / 1,180,200,50,60", "cell E2: a tapered bore"),
        ("From frame,To frame,OD [mm] / 0,2,180", "add `frame_spacing`"),
    ],
)
def test_positions_that_do_not_make_a_line_are_refused(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "Name,L [m],OD [mm] / Intermediate shaft,3,180 / Propeller shaft,2,260",
            "`direction: forward_to_aft`",
        ),
        ("Distance from engine [m],,OD [mm] / From,To, / 0,3,180 / 3,5,260", "with `direction`"),
        ("From [m],To [m],OD [mm] / -0.3,1,180 / 1,3,200", "add `datum: 300 mm`"),
        ("x [m],OD [mm] / 1,180 / 3,200", "read as the forward end of each segment"),
        ("L [m],D1 [mm],D2 [mm] / 1,200,80 / 2,180,80", "{bore: column C}"),
        ("Shaft,L [m],OD [mm] / aft,1,200 / fore,2,180", "several shafts"),
        ("Material,L [m],OD [mm] / steel,1,200 / bronze,2,180", "a shaft has one material"),
    ],
)
def test_a_line_that_has_another_reading_is_a_doubt(read, text, words):
    assert words in doubted(read(text))


@pytest.mark.parametrize(
    ("names", "diameters"),
    [
        (("Intermediate shaft", "Propeller shaft"), [0.26, 0.18]),
        (("Tail shaft", "Thrust shaft"), [0.18, 0.26]),
    ],
)
def test_ignoring_the_positions_does_not_turn_the_line(read, names, diameters):
    text = (
        f"Description,From [mm],To [mm],Length [mm],OD [mm] / {names[0]},5000,2000,3000,180 / "
        f"{names[1]},2000,0,2000,260"
    )
    assert [
        diameter for _, diameter, _ in map(tuple, sizes_of(read(text, ignore=["From [mm]", "To [mm]"])))
    ] == diameters


def sizes_of(project):
    return [(segment.length, segment.diameter, segment.bore) for segment in project.shafts[0].segments]


SHAFT = [{"id": "a", "segments": [{"length": "5 m", "diameter": "200 mm"}]}]


@pytest.fixture
def bearings(tmp_path, project_from):
    def load(text, **options):
        (tmp_path / "b.csv").write_text(table(text), "utf-8")
        return project_from({"shafts": SHAFT, "bearings": {"file": "b.csv", **options}})

    return load


@pytest.mark.parametrize(
    ("text", "options"),
    [
        (",Distance from AP / Bearing,x [mm] / a,200 / b,4700", {"datum": "300 mm"}),
        ("Bearing,Distance from aft end [mm] / a,500 / b,5000", {}),
        ("Bearing,From flywheel [m] / a,5.5 / b,1", {"datum": "6 m", **ENGINE_FIRST}),
        ("Bearing,x [m] / b,0 / a,4.5", ENGINE_FIRST),
        ("Bearing,Frame / a,1 / b,8.5", {"datum": "-100 mm", "frame_spacing": "600 mm"}),
        ("Bearing,Position / a,Fr. 1 - 100 / b,#8+0.2 m", {"datum": 0, "frame_spacing": "600 mm"}),
        (
            "Bearing,Frame no.,From frame [mm] / a,-1,100 / b,6,100",
            {"datum": "1 m", "frame_spacing": {0: "600 mm", 3: "700 mm"}},
        ),
        ("Bearing,a,b / Position [m],0.5,5", {}),
    ],
)
def test_bearings_from_a_datum(bearings, text, options):
    project = bearings(text, **options)
    assert {bearing.id: bearing.at for bearing in project.bearings} == pytest.approx({"a": 0.5, "b": 5})
    assert not doubted(project)


def test_a_datum_that_is_named_must_be_placed(bearings):
    assert "Distance from AP" in doubted(bearings(",Distance from AP / Bearing,x [mm] / a,200 / b,4700"))
    assert "from frame 4" in doubted(
        bearings("Bearing,x [mm] / a,200 / b,4700 / Note: measured from frame 4,")
    )
    assert "no usual frame spacing" in doubted(
        bearings("Name,Frame / a,1 / b,8", datum=0, frame_spacing="0.6 mm")
    )
    with pytest.raises(InputError, match="add `datum`"):
        bearings("Bearing,Frame / a,1 / b,8", frame_spacing="600 mm")


def test_a_datum_for_one_table_is_asked_of_the_other(tmp_path, project_from):
    (tmp_path / "t.csv").write_text(
        table("From [m],To [m],OD [mm] / -0.3,4.7,200 /  / Name,x [m] / a,0.2 / b,4.7")
    )
    shafts = [{"id": "s", "segments": {"file": "t.csv", "datum": "300 mm"}}]
    assert "another zero" in doubted(project_from({"shafts": shafts, "bearings": "t.csv"}))
    shafts[0]["segments"]["datum"] = "-300 mm"
    assert "its zero lies at 300 mm" in doubted(project_from({"shafts": shafts}))


WHOLE = (
    "Shaft,Material,From [m],To [m],OD [mm] / Intermediate,steel,5,3,160 / Propeller shaft,bronze,3,1,200 "
    "/ ,,1,0,180"
)
MATERIALS = {"steel": {}, "bronze": {}}


@pytest.mark.parametrize(
    ("text", "shafts", "names"),
    [
        (WHOLE, "t.csv", ["Propeller shaft", "Intermediate"]),
        (WHOLE, [{"id": name, "segments": "t.csv"} for name in ("propeller", "intermediate-shaft")], None),
        (
            WHOLE,
            [{"id": n[0], "segments": {"file": "t.csv", "shaft": n}} for n in ("Propeller", "Intermediate")],
            None,
        ),
        ("L [m],OD [mm],Material / 1,180,bronze / 2,200, / 2,160,steel", "t.csv", ["shaft-1", "shaft-2"]),
    ],
)
def test_one_table_holds_the_whole_line(tmp_path, project_from, text, shafts, names):
    (tmp_path / "t.csv").write_text(table(text))
    project = project_from({"materials": MATERIALS, "shafts": shafts})
    assert (outline(project), doubted(project)) == (STEPS, "")
    assert [(shaft.material, len(shaft.segments)) for shaft in project.shafts] == [
        ("bronze", 2),
        ("steel", 1),
    ]
    assert [shaft.id for shaft in project.shafts] == (names or [shaft["id"] for shaft in shafts])


def test_shafts_that_share_a_table_must_take_all_of_it_in_its_order(tmp_path, project_from):
    (tmp_path / "t.csv").write_text(table(WHOLE))
    alone = [{"id": "a", "material": "steel", "segments": {"file": "t.csv", "shaft": "Propeller"}}]
    doubts = doubted(project_from({"materials": MATERIALS, "shafts": alone}))
    assert "no shaft takes the rows of 'Intermediate'" in doubts
    assert "'bronze' was not read, as the shaft's material is 'steel'" in doubts
    swapped = [{"id": name, "segments": "t.csv"} for name in ("intermediate", "propeller")]
    assert "order" in doubted(project_from({"materials": MATERIALS, "shafts": swapped}))


SEGMENTS = [["Length [m]", "OD [mm]"], [1, 180], [2, 200], [2, 160]]
BEARINGS = [["Bearing", "x [m]", "Length [mm]"], ["a", 0.5, 300], ["b", 5, 200]]
MASSES = [["Name", "x [m]", "Mass [kg]"], ["wheel", 2, 50]]


def turned(rows):
    return [list(column) for column in zip(*rows, strict=True)]


@pytest.mark.parametrize(
    "sheets",
    [
        {"All": [["Segments"], *SEGMENTS, [], ["Bearings"], *BEARINGS, [], *MASSES]},
        {"All": [*BEARINGS, *SEGMENTS, *MASSES]},
        {"All": [*([*a, None, *b] for a, b in zip(SEGMENTS, [*BEARINGS, []], strict=True)), [], *MASSES]},
        {"All": [*MASSES, [], *turned(SEGMENTS), [], *BEARINGS]},
        {"One": MASSES, "Two": turned(BEARINGS), "Three": SEGMENTS},
    ],
    ids=["stacked", "no blank rows", "side by side", "one turned", "sheets"],
)
def test_each_key_finds_its_table(tmp_path, project_from, sheets):
    workbook(**sheets).save(tmp_path / "t.xlsx")
    project = project_from(
        {"shafts": [{"id": "s", "segments": "t.xlsx"}], "bearings": "t.xlsx", "masses": "t.xlsx"}
    )
    assert (outline(project), doubted(project)) == (STEPS, "")
    assert [(each.id, each.at) for each in (*project.bearings, *project.masses)] == [
        ("a", 0.5),
        ("b", 5),
        ("wheel", 2),
    ]


def test_of_two_fitting_tables_one_must_be_chosen(with_table):
    book = workbook(All=[["Length [m]", "OD [m]"], [9, 1], [], *SEGMENTS])
    with pytest.raises(InputError, match="`range: A1:B2` or `range: A4:B7`"):
        with_table(book)
    assert outline(with_table(book, entry={"file": "table.xlsx", "range": "A4:B7"})) == STEPS


def test_rows_under_an_unknown_header_are_not_dropped_in_silence(read):
    assert "A4:B5 was left out" in doubted(read("L [m],OD [mm] / 1,180 /  / Länge [m],Außen [mm] / 2,200"))


def test_a_cell_of_a_turned_table_is_named_as_the_sheet_has_it(read):
    with pytest.raises(InputError, match=r"table.csv:2: .*cell C2"):
        read("Length [m],1,2 / OD [mm],180,thick")
