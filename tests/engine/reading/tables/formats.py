"""Writes one sheet as .xlsx, .xls or .ods, with openpyxl, xlwt and odfpy."""

import datetime
import io
from typing import NamedTuple

import xlwt
from odf import opendocument, style, table, text
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from tests.engine.tables import workbook


class Run(NamedTuple):
    """A cell that is a list of these has several fonts."""

    text: str
    struck: bool = False
    raised: bool = False


class Dressed(NamedTuple):
    """A number with a format `code`, under which it is `shown`."""

    value: float
    code: str = "General"
    shown: str = ""
    struck: bool = False


class Sheet(NamedTuple):
    """Rows and columns count from 0. Each of `merged` is top, left, bottom and right."""

    rows: list
    merged: tuple = ()
    hidden_rows: tuple = ()
    hidden_columns: tuple = ()

    def cells(self):
        for row, values in enumerate(self.rows):
            yield from ((row, column, value) for column, value in enumerate(values) if value is not None)


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def xlsx(sheet):
    book = workbook(Shaft=[])
    page = book["Shaft"]
    for row, column, value in sheet.cells():
        cell = page.cell(row + 1, column + 1)
        if isinstance(value, Dressed):
            cell.value, cell.number_format, cell.font = value.value, value.code, Font(strike=value.struck)
        elif isinstance(value, list):
            fonts = [
                InlineFont(strike=r.struck, vertAlign="superscript" if r.raised else None) for r in value
            ]
            cell.value = CellRichText(*(TextBlock(f, run.text) for f, run in zip(fonts, value, strict=True)))
        else:
            cell.value = value
    for top, left, bottom, right in sheet.merged:  # `merge_cells` would clear the covered cells
        page.merged_cells.add(
            f"{get_column_letter(left + 1)}{top + 1}:{get_column_letter(right + 1)}{bottom + 1}"
        )
    for row in sheet.hidden_rows:
        page.row_dimensions[row + 1].hidden = True
    for column in sheet.hidden_columns:
        page.column_dimensions[get_column_letter(column + 1)].hidden = True
    return saved(book)


def xls(sheet):
    book = xlwt.Workbook(encoding="utf-8")
    page = book.add_sheet("Shaft")
    for row, column, value in sheet.cells():
        if isinstance(value, Dressed):
            page.write(
                row, column, value.value, xlwt.easyxf(f"font: struck_out {value.struck:d}", value.code)
            )
        elif isinstance(value, list):
            fonts = [
                xlwt.easyfont(
                    f"struck_out {run.struck:d}, escapement {'superscript' if run.raised else 'none'}"
                )
                for run in value
            ]
            page.write_rich_text(row, column, [(run.text, f) for f, run in zip(fonts, value, strict=True)])
        elif isinstance(value, datetime.date):
            page.write(row, column, value, xlwt.easyxf("", "D-MMM"))
        elif value == "#REF!":
            page.row(row).set_cell_error(column, value)
        else:
            page.write(row, column, xlwt.Formula(value[1:]) if str(value).startswith("=") else value)
    page.merged_ranges.extend((top, bottom, left, right) for top, left, bottom, right in sheet.merged)
    for row in sheet.hidden_rows:
        page.row(row).hidden = True
    for column in sheet.hidden_columns:
        page.col(column).hidden = True
    return saved(book)


def ods(sheet):
    book, page = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Shaft")
    for name, family, font in (
        ("cell", "table-cell", {"textlinethroughstyle": "solid"}),
        ("struck", "text", {"textlinethroughstyle": "solid"}),
        ("raised", "text", {"textposition": "super 58%"}),
    ):
        book.automaticstyles.addElement(own := style.Style(name=name, family=family))
        own.addElement(style.TextProperties(**font))
    width = max(map(len, sheet.rows))
    for column in range(width):
        page.addElement(
            table.TableColumn(visibility="collapse" if column in sheet.hidden_columns else "visible")
        )
    for row, values in enumerate(sheet.rows):
        page.addElement(
            line := table.TableRow(visibility="collapse" if row in sheet.hidden_rows else "visible")
        )
        for column, value in enumerate([*values, *[None] * (width - len(values))]):
            line.addElement(_ods_cell(sheet, row, column, value))
        line.addElement(table.TableCell(numbercolumnsrepeated=16_000))
    page.addElement(rest := table.TableRow(numberrowsrepeated=1_000_000))
    rest.addElement(table.TableCell(numbercolumnsrepeated=16_000))
    book.spreadsheet.addElement(page)
    return saved(book)


def _ods_cell(sheet, row, column, value):
    area = next((a for a in sheet.merged if a[0] <= row <= a[2] and a[1] <= column <= a[3]), None)
    cell = table.CoveredTableCell() if area and area[:2] != (row, column) else table.TableCell()
    settings, runs = {}, []
    if area and area[:2] == (row, column):
        settings = {"numberrowsspanned": area[2] - row + 1, "numbercolumnsspanned": area[3] - column + 1}
    if isinstance(value, int | float):
        value = Dressed(value)
    if isinstance(value, Dressed):
        settings |= {"valuetype": "float", "value": value.value} | (
            {"stylename": "cell"} if value.struck else {}
        )
        runs = [Run(value.shown or str(value.value))]
    elif isinstance(value, datetime.date):
        settings |= {"valuetype": "date", "datevalue": value.isoformat()}
    elif value == "#REF!":
        settings, runs = {"formula": "of:=#REF!", "valuetype": "float", "value": 0}, [Run(value)]
    elif str(value).startswith("="):
        settings |= {"formula": f"of:{value}"}
    elif value is not None:
        settings, runs = (
            settings | {"valuetype": "string"},
            value if isinstance(value, list) else [Run(value)],
        )
    for name, setting in settings.items():
        cell.setAttribute(name, setting)
    if runs:
        cell.addElement(paragraph := text.P())
        for run in runs:
            font = {"stylename": "struck" if run.struck else "raised"} if run.struck or run.raised else {}
            paragraph.addElement(text.Span(text=run.text, **font))
    return cell


WRITERS = (xlsx, xls, ods)
