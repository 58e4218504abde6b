"""The cells of an Excel 97–2003 workbook, read by xlrd with their fonts and number formats."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import pairwise
from typing import Any

import olefile
import xlrd

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.tables.workbooks.number_formats import BUILT_IN_FORMATS, seen_number
from shaftwise.engine.reading.tables.workbooks.sheets import Cells, Run, Seen, Sheet, Work, seen_text

_SUPERSCRIPT = 1
_EMPTY_RESULT = "holds a formula whose result is empty; open and save the workbook, or type the value"


@contextmanager
def _refusing_damage(file: str) -> Iterator[None]:
    try:
        yield
    except Exception:  # xlrd meets a damaged file with assertions and errors of any kind
        message = "not a readable .xls workbook: it is damaged, too old or encrypted; save it as plain .xlsx"
        raise InputError(Fault(message, Place(file))) from None


def xls_sheets(content: bytes, file: str) -> list[Sheet]:
    with _refusing_damage(file):
        book = xlrd.open_workbook(
            file_contents=_workbook_stream(content),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
        # The public `Sheet.visibility` would load every sheet.
        listed = list(zip(book.sheet_names(), book._sheet_visibility, strict=False))
    work = Work(file)
    return [
        Sheet(name, bool(hidden), work, partial(_fill, book, number))
        for number, (name, hidden) in enumerate(listed)
    ]


def _workbook_stream(content: bytes) -> bytes:
    """xlrd would take it out itself, but it follows a damaged file's chain of sectors round for ever."""
    with olefile.OleFileIO(io.BytesIO(content)) as container:
        name = "Workbook" if container.exists("Workbook") else "Book"
        if container.get_size(name) > len(content):
            raise ValueError("the stream is longer than its file")
        return bytes(container.openstream(name).read())


def _fill(book: Any, number: int, cells: Cells) -> None:
    cells.work.add()
    with _refusing_damage(cells.work.file):
        sheet = book.sheet_by_index(number)
        book.unload_sheet(number)
    cells.work.add(sheet.nrows + sum(map(sheet.row_len, range(sheet.nrows))) // 20)
    cells.hidden_lines.update(row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden)
    cells.hidden_columns.update(
        c for c, about in sheet.colinfo_map.items() if about.hidden or not about.width
    )
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                cells.put(row + 1, column, _seen(book, sheet, row, column))
    for top, below, left, beyond in sheet.merged_cells:
        cells.merge(top + 1, left, below, beyond - 1)


def _seen(book: Any, sheet: Any, row: int, column: int) -> Seen:
    kind, value = sheet.cell_type(row, column), sheet.cell_value(row, column)
    style = book.xf_list[sheet.cell_xf_index(row, column)]
    struck = bool(book.font_list[style.font_index].struck_out)
    if kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        own = book.format_map.get(style.format_key)
        return seen_number(
            value,
            (own and own.format_str) or BUILT_IN_FORMATS.get(style.format_key, ""),
            struck,
            book.datemode == 1,
        )
    if kind == xlrd.XL_CELL_ERROR:
        return Seen(xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_BOOLEAN:
        return Seen(str(bool(value)))
    if not value:
        return Seen("", _EMPTY_RESULT)
    changes = sheet.rich_text_runlist_map.get((row, column), [])[:100]
    runs = [Run(value[: changes[0][0] if changes else limits.TEXT_LENGTH + 1], struck)]
    for (start, number), (end, _) in pairwise([*changes, (len(value), 0)]):
        font = book.font_list[number]
        runs.append(Run(value[start:end], bool(font.struck_out), font.escapement == _SUPERSCRIPT))
    return seen_text(runs)
