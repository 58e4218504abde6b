from html import unescape

import pytest

from shaftwise.workbench.document.keys import parsed

LINE = """\
format: 1
rules: [practice/1]
materials:
  steel: {kind: carbon_steel, youngs_modulus: 207 GPa, poisson_ratio: 0.3, density: 7850 kg/m3}
shafts:
  - id: shaft  # the only one
    material: steel
    segments:
      - {length: 10 ft, diameter: 4 in}
bearings:
  - {id: aft, at: 12 in, aft_edge: 0.2 m, length: 200 mm}
  - {id: forward, at: 108 in, offset: 2 thou}
"""
FROM_A_TABLE = LINE[: LINE.index("bearings:")] + "bearings: bearings.csv  # from the yard\n"
TABLE = "id;at [m]\naft;0,3\nforward;2,7\n"
SEGMENTS = ("shafts", 0, "segments")


@pytest.mark.parametrize(
    ("steps", "typed", "old", "new"),
    [
        ((*SEGMENTS, 0, "diameter"), "4 1/2", "4 in", "4 1/2 in"),
        ((*SEGMENTS, 0, "diameter"), " 110  mm", "4 in", "110 mm"),
        ((*SEGMENTS, 0, "bore"), "20", "4 in", "4 in, bore: 20 mm"),
        (("bearings", 0, "offset"), "-3", "200 mm", "200 mm, offset: -3 thou"),
        (("bearings", 1, "offset"), "", ", offset: 2 thou", ""),
        (("materials", "steel", "poisson_ratio"), "0.29", "0.3,", "0.29,"),
    ],
)
def test_a_bare_number_takes_the_unit_of_its_value_or_its_column(desk, steps, typed, old, new):
    desk.open(LINE)
    desk.do("enter", steps=steps, value=typed)
    assert desk.text == LINE.replace(old, new)


def test_a_group_comes_with_its_first_value_and_goes_with_its_last(desk):
    desk.open(LINE)
    desk.do("enter", steps=("propeller", "taper", "length"), value="90")
    assert parsed(desk.text)["propeller"] == {"taper": {"length": "90 mm"}}
    desk.do("enter", steps=("propeller", "taper", "length"), value="")
    assert desk.text == LINE


def test_a_moved_bearing_takes_its_edge_along_and_keeps_its_units(desk):
    desk.open(LINE)
    desk.do("move", bearing=0, key="at", distance=0.0254)
    desk.do("move", bearing=1, key="offset", distance=-0.000127)
    assert desk.text == LINE.replace("12 in, aft_edge: 0.2 m", "13 in, aft_edge: 0.2254 m").replace(
        "2 thou", "-3 thou"
    )


def test_a_block_is_pasted_by_position_or_by_its_headers(desk):
    desk.open(LINE)
    desk.do("paste", steps=SEGMENTS, row=0, columns=["length", "diameter"], block="6\t4\n4\t95 mm\n")
    rows = "{length: 6 ft, diameter: 4 in}\n      - {length: 4 ft, diameter: 95 mm}"
    assert desk.text == LINE.replace("{length: 10 ft, diameter: 4 in}", rows)
    assert "wider" in desk.do("paste", steps=SEGMENTS, row=0, columns=["length"], block="1\t2\n")
    desk.do("paste", steps=SEGMENTS, row=1, columns=["length"], block="OD [mm]\tL [m]\n90,5\t1,25\n80\t0,5\n")
    assert parsed(desk.text)["shafts"][0]["segments"][1:] == [
        {"length": "1.25 m", "diameter": "90.5 mm"},
        {"length": "0.5 m", "diameter": "80 mm"},
    ]


def test_a_doubt_on_pasted_rows_stays_in_the_project(desk):
    desk.open(LINE)
    block = "L [m]\tOD [mm]\tID [mm]\n1\t100\t40\n2.1\t100\t\n"
    desk.do("paste", steps=SEGMENTS, row=0, columns=["length"], block=block)
    assert "C3 was read as solid" in parsed(desk.text)["doubts"][0]["message"]
    assert parsed(desk.text)["doubts"][0]["subject"] == "shafts[shaft].segments, pasted column C"
    assert "pasted column C" in desk.show("checks")


def test_an_empty_pasted_cell_keeps_its_place(desk):
    desk.open(LINE)
    desk.do("paste", steps=("bearings",), row=0, columns=["offset"], block="\r\n5\r\n")
    assert desk.text == LINE.replace("2 thou", "5 thou")


def test_a_row_or_column_is_pasted_down_a_form(desk):
    desk.open(LINE + "conditions: [{id: hot}]\n")
    fields = [[f'["conditions",0,"offsets","{name}"]'] for name in ("aft", "forward")]
    assert "more cells" in desk.do("fill", fields=fields, block="1\n2\n3")
    desk.do("fill", fields=fields, block="0.1\t0.2\n")
    assert desk.text.endswith("[{id: hot, offsets: {aft: 0.1 mm, forward: 0.2 mm}}]\n")


def test_a_table_s_value_is_changed_only_once_the_user_has_copied_the_table_in(desk):
    (desk.folder / "bearings.csv").write_text(TABLE)
    desk.open(FROM_A_TABLE)
    assert 'value="2.7 m" autocomplete="off" spellcheck="false" placeholder="" readonly' in desk.show(
        "line", ("bearings", 1)
    )
    for command, message in {
        "enter": {"steps": ("bearings", 1, "at"), "value": "2.8"},
        "move": {"bearing": 1, "key": "offset", "distance": 1e-4},
        "remove": {"steps": ("bearings", 1)},
        "add": {"steps": ("bearings", 1)},
        "paste": {"steps": ("bearings",), "row": 0, "columns": ["id", "at"], "block": "a\t1"},
    }.items():
        assert "comes from the table 'bearings.csv'" in desk.do(command, **message)
    assert desk.text == FROM_A_TABLE
    desk.do("copy_table", steps=("bearings",))
    desk.do("enter", steps=("bearings", 1, "at"), value="2.8")
    desk.do("save")
    assert desk.text.endswith(
        "bearings:  # from the yard\n  - {id: aft, at: 0.3 m}\n  - {id: forward, at: 2.8 m}\n"
    )
    assert (desk.folder / "bearings.csv").read_text() == TABLE


def test_a_table_that_appears_or_changes_on_disk_is_read_again(desk):
    assert "cannot be read" in desk.open(FROM_A_TABLE)
    for name in ("forward", "renamed-bearing"):
        (desk.folder / "bearings.csv").write_text(TABLE.replace("forward", name))
        assert f"{name}: " in desk.show("line")


def test_yaml_typed_on_an_old_text_is_merged_or_refused(desk):
    desk.open(LINE)
    desk.do("enter", steps=(*SEGMENTS, 0, "diameter"), value="5")
    assert "changed elsewhere" in desk.do("retype", before=LINE, text=LINE.replace("10 ft", "11 ft"))
    desk.do("retype", before=LINE, text=LINE.replace("207", "206"))
    assert desk.text == LINE.replace("207", "206").replace("4 in", "5 in")


def test_broken_yaml_locks_the_forms_and_marks_the_old_results_stale(desk):
    desk.open(LINE)
    desk.do("retype", before=LINE, text=LINE.replace("2 thou}", "2 thou"))
    assert "correct it, or undo" in desk.do("enter", steps=("vessel", "name"), value="Ada")
    for view in ("line", "inputs", "checks", "results", "rulebooks", "design", "dossier"):
        assert "so the results shown are stale" in desk.show(view)
    assert "faults" in desk.do("design", aid="size", title="Sizes")


def test_a_rulebook_is_added_or_switched_and_the_difference_is_shown(desk):
    desk.open("fleet-support")
    desk.do("choose_rulebook", rulebook="practice/1", how="add")
    assert "rules: [lr-ships/2022, practice/1]\n" in desk.text
    desk.do("choose_rulebook", rulebook="kr/2025", how="only")
    assert "rules: [kr/2025]\n" in desk.text
    assert "Taper of the propeller cone" in unescape(desk.show("rulebooks"))


def test_rows_pasted_by_their_headers_keep_what_the_block_does_not_give(desk):
    desk.open(LINE)
    told = desk.do("paste", steps=("bearings",), row=0, columns=["id"], block="id\tat [m]\nforward\t2.5\n")
    assert parsed(desk.text)["bearings"] == [{"id": "forward", "at": "2.5 m", "offset": "2 thou"}]
    assert "kept their offset" in told
    assert "aft_edge, length went" in told


def test_a_pasted_block_is_refused_with_a_remedy_that_needs_no_file(desk):
    desk.open(LINE)
    block = "L [m]\tOD [mm]\tWidth\n3\t100\t4\n"
    told = desk.do("paste", steps=SEGMENTS, row=0, columns=["length"], block=block)
    assert "'Width'" in told
    assert told.endswith("“Read from a workbook”")
    assert desk.text == LINE


def test_a_material_is_renamed_wherever_it_is_named(desk):
    text = LINE + 'confirmed: [{rule: doubtful-input, subject: "materials[steel].density", reason: steel}]\n'
    desk.open(text.replace("materials:\n", "materials:\n  bronze: {}\n"))
    before = desk.text
    assert "taken" in desk.do("rename", steps=("materials", "steel"), name="bronze")
    desk.do("rename", steps=("materials", "steel"), name="C45")
    assert desk.text == (
        before.replace("  steel:", "  C45:").replace("l: steel", "l: C45").replace("[steel]", "[C45]")
    )
