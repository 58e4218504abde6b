"""What a person sees in a sheet is what is read, in each format."""

import datetime
import io
import zipfile

import pytest

from shaftwise.engine import InputError, limits
from tests.engine.reading.tables.formats import WRITERS, Dressed, Run, Sheet, ods, xls, xlsx
from tests.engine.tables import EXPECTED, doubted, rewritten, sizes, workbook

HEADER, FIRST = ["Length [mm]", "OD [mm]", "ID [mm]"], [1300, 600, 115]
ROWS = [HEADER, FIRST, [1700, 360.5, 0]]
each_format = pytest.mark.parametrize("write", WRITERS)


def with_bore(cell, **more):
    return Sheet([HEADER, [1300, 600, cell], ROWS[2]], **more)


@each_format
@pytest.mark.parametrize(
    "sheet",
    [
        Sheet([["Shaft table"], [], *ROWS, ["Checked against the drawing"]]),
        Sheet(
            [["Length [mm]", "Diameter [mm]"], [None, "Outer", "Inner"], *ROWS[1:]],
            ((0, 0, 1, 0), (0, 1, 0, 2)),
        ),
        Sheet(
            [
                [[Run("Length [10"), Run("3", raised=True), Run(" mm]")], *HEADER[1:]],
                [1.3, 600, 115],
                [1.7, 360.5, "-"],
            ]
        ),
        Sheet(
            [
                ["Length", *HEADER[1:]],
                *([Dressed(x / 1000, '0.0" m"', f"{x / 1000} m"), *rest] for x, *rest in ROWS[1:]),
            ]
        ),
        with_bore(Dressed(115, '"Ø"0" mm"', "Ø115 mm")),
        Sheet([[name, *values] for name, *values in zip(*ROWS, strict=True)]),
    ],
    ids=["titles", "merged header", "superscript", "unit in the format", "the same unit", "turned"],
)
def test_a_plain_sheet(with_table, write, sheet):
    project = with_table(write(sheet))
    assert (sizes(project), doubted(project)) == (EXPECTED, "")


@each_format
@pytest.mark.parametrize(
    ("sheet", "bore", "words"),
    [
        (
            with_bore(Dressed(3.15, '0.00" in"', "3.15 in")),
            0.08001,
            "cell C2: this cell shows 3.15 in under 'ID [mm]'",
        ),
        (with_bore(Dressed(115, '0" max"', "115 max")), 0.115, "cell C2: this cell shows 'max'"),
        (with_bore(Dressed(115, ";;;", " ")), 0.115, "cell C2: this cell holds 115"),
        (with_bore(Dressed(115, struck=True)), 0.115, "cell C2: this cell is struck out"),
        (with_bore([Run("80", struck=True), Run(" 115")]), 0.115, "cell C2: this cell was read without '80'"),
        (with_bore(115, merged=((1, 1, 1, 2),)), 0, "cell C2: this cell holds '115' under a merged cell"),
        (with_bore(115, hidden_columns=(2,)), 0.115, "'ID [mm]' (column C) is hidden"),
        (with_bore(115, hidden_rows=(1,)), 0.115, ":2: this row is hidden"),
        (Sheet([*ROWS[:2], [Dressed(9, struck=True)] * 3, ROWS[2]]), 0.115, ":3: this row is struck out"),
    ],
    ids=lambda value: value[-20:] if isinstance(value, str) else "",
)
def test_what_is_not_as_it_seems_is_a_doubt(with_table, write, sheet, bore, words):
    project = with_table(write(sheet))
    assert sizes(project) == [(1.3, 0.6, bore), EXPECTED[1]]
    assert words in doubted(project)


@each_format
@pytest.mark.parametrize("cell", [datetime.date(2026, 1, 2), "#REF!", "=100+15"])
def test_a_cell_without_a_number_is_never_a_solid_shaft(with_table, write, cell):
    if write is xls and cell == "=100+15":  # there it cannot be told from a formula that gives ""
        assert "cell C2: this cell holds a formula" in doubted(with_table(write(with_bore(cell))))
        return
    with pytest.raises(InputError, match="cell C2"):
        with_table(write(with_bore(cell)))


@pytest.mark.parametrize("write", [xlsx, xls])
def test_a_number_that_is_shown_in_millions(with_table, write):
    sheet = Sheet([["Name", "x [m]", "Stiffness"], ["a", 1, Dressed(2e9, '0.0,," MN/m"')]])
    assert with_table(write(sheet), "bearings").bearings[0].stiffness == pytest.approx(2e9)


@pytest.mark.parametrize("number", [27, 31, 36, 50, 58])
def test_the_date_formats_of_east_asia(with_table, number):
    book = workbook(Shaft=ROWS)
    book["Shaft"]["A3"].number_format = "mm-dd-yy"
    with pytest.raises(InputError, match=r"a date or time.*cell A3"):
        with_table(rewritten(book, {'numFmtId="14"': f'numFmtId="{number}"'}))


def test_a_text_formula_without_a_result(with_table):
    book = workbook(Shaft=[*ROWS[:2], [1700, 360.5, "=C2"]])
    with pytest.raises(InputError, match="cell C3: this formula has no stored result"):
        with_table(rewritten(book, {'<c r="C3">': '<c r="C3" t="str">', "</f><v></v>": "</f>"}))


def repacked(content, rename=str, change=lambda xml: xml):
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(result, "w") as new:
        for name in old.namelist():
            new.writestr(rename(name), change(old.read(name).decode()))
    return result.getvalue()


@pytest.mark.parametrize(
    "rename", [lambda name: name.replace("/", "\\"), lambda name: name.replace("sheet1", "Sheet1")]
)
def test_parts_as_other_programs_name_them(with_table, rename):
    assert sizes(with_table(repacked(xlsx(Sheet(ROWS)), rename))) == EXPECTED


@pytest.mark.parametrize("entry", ["table.xlsx", "table.xlsx#Shaft"])
def test_another_sheet_may_be_long(with_table, entry):
    book = workbook(Log=[["Trial"]], Shaft=ROWS)
    book["Log"].cell(limits.TABLE_ROWS + 1, 1, "x")
    project = with_table(book, entry=entry)
    assert (sizes(project), doubted(project)) == (EXPECTED, "")


@pytest.mark.parametrize(
    ("before", "after", "words"),
    [
        (
            "<table:table-row ",
            '<table:table-row table:number-rows-repeated="999999999" ',
            "rows than the limit",
        ),
        (
            "<table:table-cell ",
            '<table:table-cell table:number-columns-repeated="999999999" ',
            "columns than the limit",
        ),
        (
            "<table:table-cell ",
            '<table:table-cell table:number-rows-spanned="999999999" ',
            "rows than the limit",
        ),
        (
            "<office:document-content",
            '<!DOCTYPE a [<!ENTITY b "c">]><office:document-content',
            "not a readable",
        ),
    ],
    ids=["rows", "columns", "merged", "entities"],
)
def test_a_small_ods_cannot_make_much_work(with_table, before, after, words):
    with pytest.raises(InputError, match=words):
        with_table(repacked(ods(Sheet(ROWS)), change=lambda xml: xml.replace(before, after, 1)))


def endless_xls():
    """A compound file ([MS-CFB] 2.2) whose first sector is said to follow itself."""
    content = bytearray(xls(Sheet([*ROWS, *[[f"remark {number}"] for number in range(60)]])))
    table = 512 * (1 + int.from_bytes(content[76:80], "little"))
    content[table : table + 4] = bytes(4)
    return bytes(content)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (lambda: xls(Sheet([*ROWS, *[[]] * limits.TABLE_ROWS, FIRST])), "rows than the limit"),
        (lambda: xls(Sheet([[*HEADER, *[None] * limits.TABLE_COLUMNS, 1]])), "columns than the limit"),
        (endless_xls, "not a readable .xls"),
        (lambda: xls(Sheet(ROWS))[:900], "not a readable .xls"),
        (
            lambda: repacked(xlsx(Sheet(ROWS)), lambda name: name.replace("book.xml", "book.bin")),
            "save it as .xlsx",
        ),
        (lambda: b"<html><table><tr><td>Length [mm]", "a web page or XML"),
    ],
    ids=["rows", "columns", "endless", "cut short", "xlsb", "html"],
)
def test_a_file_that_cannot_be_read_says_why(with_table, content, words):
    with pytest.raises(InputError, match=words):
        with_table(content())
