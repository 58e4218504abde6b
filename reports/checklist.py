"""A rulebook's checklist as a workbook, for a holder of the issuer's text to fill in."""

import math
from collections.abc import Sequence
from io import BytesIO

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from shaftwise.engine import Rulebook
from shaftwise.engine.rules.books.confirmations import WITH_CONFIRMATIONS
from shaftwise.engine.rules.confirming.answers import AGREES, DIFFERS, SCOPE_DIFFERS
from shaftwise.engine.rules.confirming.questions import (
    ANSWERED,
    ASKED,
    KEPT,
    questions,
    seal,
    shared_definitions,
)
from shaftwise.reports.typeface import printable

_WIDTHS = (20, 66, 66, 48, 62, 42, 16, 24, 24, 16, 12, 28, 14, 14)
_LINE, _TALLEST = 12.5, 409  # points; a spreadsheet allows no taller row
_HEADING, _BODY = Font(bold=True, color="FFFFFF", size=10), Font(size=9)
_DARK, _TO_FILL = PatternFill("solid", fgColor="14395B"), PatternFill("solid", fgColor="FFF8DC")
_WRAPPED, _RULED = (
    Alignment(wrap_text=True, vertical="top"),
    Border(bottom=Side(style="thin", color="999999")),
)
_STEPS = {
    "Read": "Compare each row of the sheet Checklist with the issuer's text: the requirement, its conditions "
    "and its factors. The sheet Definitions gives what rules share; it is part of each that names it.",
    "Clause": "The clause in which you read it. The dossier cites this one.",
    f"Answer: {AGREES}": "The text says the same.",
    "Answer: a figure": "Only factors differ. Write each as name = figure, with a semicolon between two. "
    "A figure without a unit is in the factor's own. It holds in every rule that uses the factor.",
    f"Answer: {DIFFERS}": "The formula, a condition, or a number that is not among the factors differs. The "
    "rule then gives review. Say how under Remark, and answer likewise for rules on the same formula.",
    f"Answer: {SCOPE_DIFFERS}": "The text applies where our rule does not. It gives review in every project.",
    "No answer": "The rule stays as it is, unconfirmed. You may sort the rows, or delete some.",
    "Name, Date": "Who read the clause, and when.",
    "Edition read": "Change it if you read another edition than this one.",
    "Afterwards": "Leave the white cells as they are. Save, and run: shaftwise rules confirm FILE -o FOLDER",
}


def checklist_file(book: Rulebook, named: str) -> bytes:
    """`named` is the id, or the folder from the workbook's own, by which the rulebook is found again."""
    workbook = Workbook()
    sheet = workbook.worksheets[0]
    sheet.title = "Checklist"
    rows, edition = [], book.title.removesuffix(WITH_CONFIRMATIONS)
    for question in questions(book):
        cells = [_printable(cell) for cell in question.cells]
        rows.append([*cells, "", "", "", "", "", edition, named, f"{question.fingerprint}-{seal(cells)}"])
    headings = (*ASKED, *ANSWERED, *KEPT)
    _fill(sheet, headings, rows, _WIDTHS)
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
    for heading in ANSWERED:
        for line in range(2, len(rows) + 2):
            cell = sheet.cell(line, headings.index(heading) + 1)
            # As text, a clause such as 3.10 keeps its zero, and 1/15 does not become a date.
            cell.fill, cell.number_format = _TO_FILL, "yyyy-mm-dd" if heading == "Date" else "@"
    offered = DataValidation(
        type="list", formula1=f'"{AGREES},{DIFFERS},{SCOPE_DIFFERS}"', showErrorMessage=False
    )
    letter = get_column_letter(headings.index("Answer") + 1)
    offered.add(f"{letter}2:{letter}{len(rows) + 1}")
    sheet.add_data_validation(offered)
    for title, own, lines, widths in (
        ("How to fill it in", (book.id, book.title), list(_STEPS.items()), (24, 110)),
        ("Definitions", ("Name", "Meaning", "Definition"), shared_definitions(book), (28, 48, 120)),
    ):
        _fill(workbook.create_sheet(title), own, lines, widths)
        workbook[title].protection.sheet = True  # nothing that is typed there is read
    file = BytesIO()
    workbook.save(file)
    return file.getvalue()


def _printable(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))


def _fill(
    sheet: Worksheet, headings: Sequence[str], rows: Sequence[Sequence[str]], widths: Sequence[int]
) -> None:
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    for line, row in enumerate([headings, *rows], 1):
        for column, text in enumerate(row, 1):
            cell = sheet.cell(line, column, _printable(text) or None)
            cell.font, cell.alignment, cell.border = _BODY, _WRAPPED, _RULED
            if text:
                cell.data_type = "s"  # openpyxl takes a leading = for a formula
                cell.quotePrefix = text[0] in "=+-@"
            if line == 1:
                cell.font, cell.fill = _HEADING, _DARK
        tallest = max(_lines(text, width) for text, width in zip(row, widths, strict=True))
        sheet.row_dimensions[line].height = min(_LINE * tallest + 4, _TALLEST)


def _lines(text: str, width: int) -> int:
    return sum(math.ceil(len(line) / (1.15 * width)) or 1 for line in text.split("\n"))
