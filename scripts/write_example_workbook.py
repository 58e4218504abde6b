"""Writes the workbook of the `spreadsheet` example. Every figure in it is assumed."""

from pathlib import Path

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.worksheet.worksheet import Worksheet

PATH = Path(__file__).parent.parent / "examples" / "spreadsheet.xlsx"
Rows = list[list[str | float | None]]

LINE: Rows = [
    ["Shafting table, an illustration with assumed figures"],
    [],
    ["Shaft", "Description", "Distance from AP [mm]", None, "Diameter [mm]", None, "Material"],
    [None, None, "From", "To", "Left", "Right"],
    ["Intermediate shaft", "Motor journal", 11900, 11500, 220, 220, "forged-steel"],
    [None, "Transition", 11500, 11300, 220, 200],
    [None, "Body", 11300, 6400, 200, 200],
    ["Propeller shaft", "Body", 6400, 1400, 250, 250, "forged-steel"],
    [None, "In the boss", 1400, 900, 250, 250],
    [],
    ["Bearing", "Role", "Frame", "Length", "Lining", "Lubricant", "Max load"],
    [None, None, None, "mm", None, None, "kN"],
    ["aft-stern", "stern", "2 + 500", 520, "white metal", "oil"],
    ["fwd-stern", "stern", "9 + 200", 250, "white metal", "oil"],
    ["plummer", "intermediate", "15 - 100", 200, "white metal", "oil", 30],
    ["motor", "engine", "20 - 100", None, None, None, 20],
]
MOTOR: Rows = [
    ["Mass-elastic data of the motor, an illustration with assumed figures"],
    [],
    ["No.", "Description", "GD²", "Stiffness"],
    [None, None, "kgf·m²", "×10⁶ Nm/rad"],
    [1, "Fan", 48],
    [None, None, None, 9.5],
    [2, "Rotor", 3400],
    [None, None, None, 21],
    [3, "Output flange", 26],
]


def fill(sheet: Worksheet, rows: Rows, header_lines: tuple[int, ...]) -> None:
    for row in rows:
        sheet.append(row)
    for line in header_lines:
        for cell in sheet[line]:
            cell.font, cell.alignment = Font(bold=True), Alignment(horizontal="center")
    for letter in "ABCDEFG":
        sheet.column_dimensions[letter].width = 18


def example_workbook() -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "Shaftwise"
    line = book.create_sheet("Line")
    fill(line, LINE, (3, 4, 11, 12))
    for cells in ("A3:A4", "B3:B4", "C3:D3", "E3:F3", "G3:G4", "A5:A7", "A8:A9"):
        line.merge_cells(cells)
    fill(book.create_sheet("Motor"), MOTOR, (3, 4))
    return book


if __name__ == "__main__":
    example_workbook().save(PATH)
