import datetime

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from shaftwise.engine import InputError
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import parse_number
from shaftwise.engine.reading.projects import ProjectFile
from shaftwise.engine.schema import list_of, record
from shaftwise.plugins.torsion.engine_inputs import GasHarmonic
from tests.engine.tables import EXPECTED, rewritten, said, sizes, workbook

ROWS = [
    ["Shafting"],
    [],
    ["No", "Length [mm]", "OD [mm]", "ID [mm]"],
    [1.0, 1300, 600, 115],
    [2, 1700, "360,5"],
]


def test_a_workbook_with_title_and_totals(with_table):
    assert (
        sizes(with_table(workbook(Notes=[["Read me"]], Shaft=[*ROWS, ["Total", "=SUM(B4:B5)"]]))) == EXPECTED
    )


def test_of_two_fitting_sheets_one_must_be_chosen(with_table):
    book = workbook(Old=[["Length [m]", "OD [m]"], [1, 1]], New=ROWS)
    with pytest.raises(InputError, match="Old, New"):
        with_table(book)
    assert sizes(with_table(book, entry={"file": "table.xlsx", "sheet": "new"})) == EXPECTED
    with pytest.raises(InputError, match="did you mean New"):
        with_table(book, entry={"file": "table.xlsx", "sheet": "Newe"})


def test_a_merged_cell_counts_for_all_its_rows(with_table):
    book = workbook(Shaft=ROWS)
    book["Shaft"].merge_cells("D4:D5")
    assert [segment.bore for segment in with_table(book).shafts[0].segments] == [0.115, 0.115]


@pytest.mark.parametrize(
    ("cell", "words"), [("=50*2", "no stored result"), (datetime.date(2026, 1, 2), "date")]
)
def test_a_cell_without_a_number_is_not_read_as_blank(with_table, cell, words):
    with pytest.raises(InputError, match=words):
        with_table(workbook(Shaft=[*ROWS, [3, 100, 300, cell]]))


def test_an_id_stored_as_a_float_is_the_whole_number(with_table):
    rows = [["ID", "Position [mm]", "Lining", "Max load [tf]"], [3.0, 1236, "White metal", 2]]
    bearing = with_table(workbook(Bearings=rows), "bearings").bearings[0]
    assert (bearing.id, bearing.at, bearing.lining, bearing.max_load) == ("3", 1.236, "white_metal", 19613.3)


def test_a_merged_cell_counts_also_where_numbers_are_stored_as_text(with_table):
    book = workbook(Shaft=[ROWS[2], ["1", "1300", "600", "115"], ["2", "1700", "360.5"]])
    book["Shaft"].merge_cells("D2:D3")
    assert [segment.bore for segment in with_table(book).shafts[0].segments] == [0.115, 0.115]


def test_a_segment_drawn_over_two_rows_is_one_segment(with_table):
    book = workbook(Shaft=[ROWS[2], ROWS[3], [], ROWS[4]])
    for column in "ABCD":
        book["Shaft"].merge_cells(f"{column}2:{column}3")
    assert sizes(with_table(book)) == EXPECTED


def test_a_merged_length_may_be_of_each_row_or_of_both(with_table):
    book = workbook(Shaft=ROWS)
    book["Shaft"].merge_cells("B4:B5")
    with pytest.raises(InputError, match="merged"):
        with_table(book)


def test_a_header_merged_over_two_rows(with_table):
    book = workbook(Shaft=[["No", "Length [mm]", "Diameter [mm]"], [None, None, "Outer", "Inner"], *ROWS[3:]])
    for cells in ("A1:A2", "B1:B2", "C1:D1"):
        book["Shaft"].merge_cells(cells)
    assert sizes(with_table(book)) == EXPECTED


def test_a_hidden_sheet_is_read_only_by_name(with_table):
    book = workbook(Welle=[["Länge", "Außen"], [1, 1]], Old=ROWS)
    book["Old"].sheet_state = "hidden"
    with pytest.raises(InputError, match="no header row"):
        with_table(book)
    assert sizes(with_table(book, entry="table.xlsx#Old")) == EXPECTED


def test_a_hidden_row_is_read_and_said(with_table):
    book = workbook(Shaft=ROWS)
    book["Shaft"].row_dimensions[5].hidden = True
    project = with_table(book)
    assert (sizes(project), "[Shaft]:5: this row is hidden" in said(project)) == (EXPECTED, True)


def test_a_cell_shown_as_a_percentage_keeps_its_meaning(tmp_path, project_file):
    book = workbook(Gas=[["Order", "Load [%]", "Pressure [bar]"], [1, 0.5, 2], [2, 50, 2]])
    book["Gas"]["B2"].number_format = "0%"
    book.save(tmp_path / "table.xlsx")
    stored = ProjectFile(project_file({}))
    rows = stored.tables.read(Node("table.xlsx", "", 1), list_of(record(GasHarmonic))).value
    assert [parse_number(row.value["load"].value) for row in rows] == [0.5, 0.5]


def test_a_formula_counts_by_its_result_unless_that_is_a_placeholder(with_table):
    book = workbook(Shaft=[ROWS[2], [1, 1300, 600, "=100+15"], ROWS[4]])
    assert sizes(with_table(rewritten(book, {"</f><v></v>": "</f><v>115</v>"}))) == EXPECTED
    with pytest.raises(InputError, match="no stored result"):
        with_table(rewritten(book, {"</f><v></v>": "</f><v>0</v>"}))


def test_cells_without_addresses_and_text_in_several_fonts(with_table):
    book = workbook(Shaft=ROWS)
    book["Shaft"]["C3"] = CellRichText(TextBlock(InlineFont(b=True), "OD"), " [mm]")
    changes = {f' r="{name}"': "" for name in ("5", "A5", "B5", "C5")}
    assert sizes(with_table(rewritten(book, changes))) == EXPECTED
