"""Finds the answered rows of a checklist, however they have been sorted, deleted or added to."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.decoding import read_bytes
from shaftwise.engine.reading.tables.grids import STRUCK, UNCALCULATED, Grid, Row
from shaftwise.engine.reading.tables.workbooks import is_workbook, workbook_grids
from shaftwise.engine.rules.confirming.questions import ANSWERED, ASKED, KEPT

_HEADINGS = (*ASKED, *ANSWERED, *KEPT)
_ERRORS = ("#REF!", "#N/A", "#NAME?", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#ERROR!")


class FilledRow(NamedTuple):
    """`cells` are by heading. `doubts` say, by heading, why a cell may not mean what it holds."""

    place: Place
    cells: Mapping[str, str]
    doubts: Mapping[str, str]

    def fault(self, heading: str, message: str) -> Fault:
        return Fault(message, self.place._replace(key=f"{self.cells['Rule']}, {heading}".lstrip(", ")))


def filled_rows(path: Path) -> list[FilledRow]:
    content, place = read_bytes(path), Place(str(path))
    if not is_workbook(content):
        raise InputError(Fault("this is no workbook; save the checklist as .xlsx", place))
    grids = workbook_grids(content, str(path))
    if faults := [grid.fault for grid in grids if grid.fault]:
        raise InputError(faults)
    headed = [(grid, row) for grid in grids if not grid.hidden and (row := _heading_row(grid))]
    if not headed:
        raise InputError(Fault("no sheet has the headings that `shaftwise rules checklist` writes", place))
    return [row for grid, headings in headed for row in _rows(grid, headings, f"{path} [{grid.sheet}]")]


def _spelt(cell: str) -> str:
    return " ".join(cell.split()).capitalize()


def _heading_row(grid: Grid) -> Row | None:
    return next((row for row in grid.rows if len({*map(_spelt, row.cells)} & {*_HEADINGS}) > 3), None)


def _rows(grid: Grid, headings: Row, file: str) -> Iterator[FilledRow]:
    spelt = [_spelt(cell) for cell in headings.cells]
    if wrong := [heading for heading in _HEADINGS if spelt.count(heading) != 1]:
        message = f"a checklist has exactly one column headed {' and one '.join(wrong)}; restore the headings"
        raise InputError(Fault(message, Place(file, headings.line)))
    columns = {heading: spelt.index(heading) for heading in _HEADINGS}
    for row in grid.rows:
        cells = {heading: row.cell(column) for heading, column in columns.items()}
        # A sort may take the headings along, so the rows above them count too.
        if row is not headings and (row.line > headings.line or cells["Fingerprint"]):
            doubts = {name: doubt for name, column in columns.items() if (doubt := _doubt(row, column))}
            if row.hidden or columns["Answer"] in grid.hidden_columns:
                doubts["Answer"] = "this is hidden or filtered out; show all rows and columns, and save again"
            yield FilledRow(Place(file, row.line), cells, doubts)


def _doubt(row: Row, column: int) -> str:
    if row.cell(column) == UNCALCULATED:
        return "this formula has no stored result; type the value, or save the file in a spreadsheet program"
    if row.cell(column) in _ERRORS:
        return f"this formula gives {row.cell(column)}; type the value"
    mark = row.marks.get(column, "")
    return "this is struck out; correct it or clear it" if mark == STRUCK else mark and f"this cell {mark}"
