"""The dossier's tables as a workbook. Numbers are numbers, unrounded; text is never a formula."""

import math
import re
from collections.abc import Iterable, Sequence
from io import BytesIO

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from shaftwise.engine import Check
from shaftwise.engine.display import converted
from shaftwise.engine.presentation import Amount, Block, Cell, Column, Instructions, Paragraph, Table
from shaftwise.engine.units import pretty_unit
from shaftwise.reports.chapters.inputs import input_tables
from shaftwise.reports.chapters.rulebooks import tabulation
from shaftwise.reports.chapters.screening import screening_blocks
from shaftwise.reports.chapters.table_readings import reading_tables
from shaftwise.reports.chapters.verdicts import check_row
from shaftwise.reports.record import Contents, assumptions_table, program, versions_table
from shaftwise.reports.typeface import printable

_CHECK_COLUMNS = (
    "Rulebook", "Rule", "Title", "Clause", "Subject", "Condition", "Location", "Verdict", "Actual",
    "Relation", "Limit", "Unit", "Margin", "Utilisation", "Evidence", "Cause", "Deviation",
)  # fmt: skip
_LONGEST_SHEET_NAME = 31
_BOLD, _TITLE = Font(bold=True), Font(bold=True, size=12, color="14395B")
_RULED, _WRAPPED = Border(bottom=Side(style="thin")), Alignment(wrap_text=True, vertical="bottom")


def workbook_file(contents: Contents) -> bytes:
    assessment = contents.assessment
    tabulated = [table for check in assessment.governing() if isinstance(table := tabulation(check), Table)]
    sheets: list[tuple[str, Sequence[Block]]] = [
        ("Summary", _summary(contents)),
        ("Checks", [_checks_table(assessment.checks)]),
        ("Findings", [_checks_table(assessment.findings)] if assessment.findings else []),
        ("Rule tables", tabulated),
        (
            "Input",
            [*input_tables(assessment), *reading_tables(assessment.project), assumptions_table(assessment)],
        ),
        *((section.title, section.blocks) for section in contents.sections),
    ]
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.title, book.properties.creator = printable(contents.title)[:250], program()
    book.properties.created = contents.issued.replace(tzinfo=None)
    for title, blocks in sheets:
        if any(isinstance(block, Table | Paragraph | Instructions) for block in blocks):
            _Writer(book.create_sheet(_sheet_name(title, book.sheetnames))).write(
                list(map(converted, blocks))
            )
    file = BytesIO()
    book.save(file)
    return file.getvalue()


def _summary(contents: Contents) -> list[Block]:
    assessment = contents.assessment
    project, books = assessment.project, assessment.rulebooks
    facts: list[list[Cell]] = [
        ["Vessel", project.vessel.name],
        ["Document number", project.document.number],
        ["Revision", project.document.revision],
        ["Date", contents.issued.date().isoformat()],
        ["Verdict", assessment.verdict.value],
    ]
    verdicts = [[book.id, book.title, assessment.verdict_of(book.id).value, book.notice] for book in books]
    uncovered = [[book.id, topic] for book in books for topic in book.not_covered]
    return [
        Table("Propulsion shafting calculation", _columns("Item", "Value"), facts),
        Paragraph("Not signed. This is a calculation for submission, not a society’s approval."),
        *(Paragraph(f"Warning: {warning}") for warning in contents.warnings),
        *(Paragraph(f"Note: {note}") for note in project.notes),
        Table("Rulebooks", _columns("Rulebook", "Title", "Verdict", "Notice"), verdicts),
        Table("Not covered", _columns("Rulebook", "Topic"), uncovered),
        *screening_blocks(assessment),
        versions_table(assessment),
        Table("Files", _columns("File", "SHA-256"), [[f.name, f.sha256] for f in contents.attachments]),
    ]


def _columns(*titles: str) -> list[Column]:
    return [Column(title) for title in titles]


def _checks_table(checks: Iterable[Check]) -> Table:
    rows: list[list[Cell]] = []
    for check in checks:
        row, actual, limit = check_row(check), check.actual, check.limit
        relation = (
            f"size {check.relation}" if check.comparison and check.comparison.both_ways else check.relation
        )
        names = [row.rulebook, row.rule, row.title, row.clause, row.subject, row.condition, row.location]
        compared = (
            [actual.value, relation, limit.value, pretty_unit(limit.unit)] if actual and limit else [None] * 4
        )
        ratios = [check.margin, check.utilisation]
        rows.append([*names, row.verdict, *compared, *ratios, check.evidence.level, row.cause, row.deviation])
    return Table("", _columns(*_CHECK_COLUMNS), rows)


def _literal(text: str) -> str:
    """Excel reads `_x0041_` as the letter A, unless its underscore is escaped in the same way."""
    return re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", printable(text))


def _sheet_name(title: str, taken: Sequence[str]) -> str:
    plain = " ".join(re.sub(r"[\[\]:*?/\\']", " ", printable(title)).split()) or "Results"
    name, number = plain[:_LONGEST_SHEET_NAME], 1
    while name.casefold() in {other.casefold() for other in (*taken, "History")}:
        number += 1
        name = f"{plain[: _LONGEST_SHEET_NAME - 5]} {number}"
    return name


class _Writer:
    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.row = sheet, 1
        self.widths: dict[int, int] = {}

    def write(self, blocks: Sequence[Block]) -> None:
        for block in blocks:
            if isinstance(block, Table):
                self.table(block)
            elif isinstance(block, Instructions):
                self.line(block.title, _TITLE)
                for number, step in enumerate(block.steps, 1):
                    self.line(f"{number}. {step}")
            elif isinstance(block, Paragraph):
                self.line(block.text)
            else:
                continue
            self.row += 1
        for column, width in self.widths.items():
            self.sheet.column_dimensions[get_column_letter(column)].width = min(max(width + 2, 12), 48)

    def table(self, table: Table) -> None:
        if table.title:
            self.line(table.title, _TITLE)
        else:
            self.sheet.freeze_panes = "A2"
            self.sheet.auto_filter.ref = f"A1:{get_column_letter(len(table.columns))}{len(table.rows) + 1}"
        for index, column in enumerate(table.columns, 1):
            self.put(index, column.heading)
            cell = self.sheet.cell(self.row, index)
            cell.font, cell.border, cell.alignment = _BOLD, _RULED, _WRAPPED
        self.row += 1
        for row in table.rows:
            for index, (column, value) in enumerate(zip(table.columns, row, strict=True), 1):
                self.widths[index] = max(self.widths.get(index, 0), len(column.text(value)))
                self.value(index, column, value)
            self.row += 1
        if table.note:
            self.line(table.note)

    def value(self, index: int, column: Column, value: Cell | Amount) -> None:
        unit = ""
        if isinstance(value, Amount):
            column, unit, value = Column("", value.unit, value.decimals), pretty_unit(value.unit), value.value
        if value is None or isinstance(value, str | bool) or not math.isfinite(value):
            self.put(index, "" if value is None else column.text(value))
            return
        cell = self.sheet.cell(self.row, index, float(column.convert(value)))
        digits = "General" if column.decimals is None else f"{0:.{column.decimals}f}"
        cell.number_format = f'{digits}" {unit}"' if unit else digits

    def line(self, text: str, font: Font | None = None) -> None:
        self.put(1, text)
        if font:
            self.sheet.cell(self.row, 1).font = font
        self.row += 1

    def put(self, index: int, text: str) -> None:
        if text:
            cell = self.sheet.cell(self.row, index, _literal(text))
            # openpyxl takes a leading = for a formula, and so would Excel on an edit, but for the prefix.
            cell.data_type = "s"
            if text[0] in "=+-@":
                cell.quotePrefix = True
