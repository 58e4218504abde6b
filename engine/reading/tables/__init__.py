"""A CSV, TSV or XLSX table, as the list of mappings that could have been typed in its place."""

import re
from collections.abc import Callable, Iterator

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place, quoted, suggestion
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import decimal_mark_shown
from shaftwise.engine.reading.tables.columns import (
    column_faults,
    repeats_header,
    unit_after_number,
    with_units,
    without_numbering,
)
from shaftwise.engine.reading.tables.grids import (
    Grid,
    Row,
    Stored,
    checked_rows,
    is_bare_number,
    number_in,
    refuse_past,
    text_grids,
)
from shaftwise.engine.reading.tables.headers import (
    Header,
    Heading,
    Known,
    find_header,
    known_columns,
    spelling,
)
from shaftwise.engine.reading.tables.rows import data_rows
from shaftwise.engine.reading.tables.workbooks import UNCALCULATED, is_workbook, workbook_grids
from shaftwise.engine.schema import Schema

_SHEETS_SEARCHED = 20
_SPARE_ROWS = 100  # for totals and remarks, before these are told from the data
_POINT_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}\.\d{3}(?![\d.,])")


class Tables:
    """The tables of one project. `open_file` gives a path's shown name and its bytes."""

    def __init__(self, open_file: Callable[[str], tuple[str, bytes]], notes: list[Fault]) -> None:
        self.open_file, self.notes = open_file, notes
        self.workbooks: dict[bytes, list[Grid]] = {}
        self.count = self.size = 0

    def read(self, node: Node, schema: Schema) -> Node:
        """`node` is a path, or `{file, sheet, ignore}`; `schema` is that of the list."""
        item = schema["items"]
        path, sheet, ignored = _request(node)
        known = known_columns(item)
        file, grid = self.grid(path, sheet, known)
        header = find_header(grid.rows, known)
        if not header.headings:
            names = ", ".join(item.get("properties", ()))
            raise InputError(
                Fault(f"no header row was found; name the columns from: {names}", Place(file, 1))
            )
        at = Place(file, grid.rows[header.start].line)
        headings = [Heading("#") if spelling(h.text) in ignored else h for h in header.headings]
        headings, below = _rest_of_header(headings, grid.rows[header.end :], known, file)
        filled = sum(any(h.steps and cell for h, cell in zip(headings, r.cells, strict=False)) for r in below)
        refuse_past(schema["maxItems"], filled - _SPARE_ROWS, "rows of data", file)
        headings = without_numbering(headings, below)
        rows = data_rows(below, headings, file, self.notes)
        if not rows:
            raise InputError(Fault("there are no rows under the header; add them", at))
        faults = _faults_above(grid.rows, header, file) + column_faults(headings, rows, known, at, self.notes)
        if faults := faults + [fault for row in rows for fault in _row_faults(row, headings, file)]:
            raise InputError(faults)
        mark = _decimal_mark(rows, headings, grid.delimiter, file, self.notes)
        units = [unit_after_number(heading) if heading.is_numeric else "" for heading in headings]
        return Node([_node(row, headings, units, mark, file) for row in rows], file, at.line or 1)

    def grid(self, path: str, sheet: str | None, known: Known) -> tuple[str, Grid]:
        self.count += 1
        if self.count > limits.TABLES or self.size > limits.TABLES_BYTES:
            most = f"{limits.TABLES} tables or {limits.TABLES_BYTES:,} bytes in all"
            raise InputError(f"the project's tables are past the limit of {most}; use fewer or smaller ones")
        file, content = self.open_file(path)
        self.size += 0 if content in self.workbooks else len(content)
        if not is_workbook(content):
            cuts = text_grids(content, file, self.notes)
            grid = max(cuts, key=lambda cut: find_header(cut.rows, known).keys_named)
            return file, grid._replace(rows=checked_rows(grid, file))
        if content not in self.workbooks:
            self.workbooks[content] = workbook_grids(content, file)
        grid = _chosen_sheet(self.workbooks[content], sheet, known)
        return f"{file} [{grid.sheet}]", grid


def _request(node: Node) -> tuple[str, str | None, set[str]]:
    given = node.value if isinstance(node.value, dict) else {"file": node}
    values = {name: value.value for name, value in given.items()}
    path, sheet, ignore = (
        values.pop("file", None),
        values.pop("sheet", None),
        values.pop("ignore", None) or [],
    )
    if values or not isinstance(path, str) or isinstance(sheet, list | dict) or not isinstance(ignore, list):
        raise InputError("this must be a list, a table's path, or {file: …, sheet: …, ignore: […]}")
    if with_sheet := re.fullmatch(r"(.*\.xls[xm])[#!](.+)", path, re.IGNORECASE):
        path, sheet = with_sheet[1], with_sheet[2]
    return path.strip(), sheet, {spelling(str(column.value)) for column in ignore}


def _chosen_sheet(sheets: list[Grid], name: str | None, known: Known) -> Grid:
    if name is not None:
        by_name = {str(number): grid for number, grid in enumerate(sheets, 1)}
        by_name |= {grid.sheet.strip().casefold(): grid for grid in sheets}
        if name.strip().casefold() not in by_name:
            remedy = suggestion(name, [grid.sheet for grid in sheets])
            raise InputError(f"there is no sheet {quoted(name)}; {remedy}")
        return by_name[name.strip().casefold()]
    shown = [grid for grid in sheets if grid.rows and not grid.hidden] or sheets
    searched = shown if 1 < len(shown) <= _SHEETS_SEARCHED else []
    fitting = [grid for grid in searched if find_header(grid.rows, known).keys_named >= 2] or shown
    if len(fitting) != 1 or fitting[0].hidden:
        names = ", ".join(grid.sheet for grid in fitting[:40])
        raise InputError(f"the workbook has the sheets {names}; choose one with {{file: …, sheet: …}}")
    return fitting[0]


def _rest_of_header(
    headings: list[Heading], rows: list[Row], known: Known, file: str
) -> tuple[list[Heading], list[Row]]:
    """Takes in a row of symbols and a row of units, and gives the rows under them."""
    rows = [row for row in rows if any(row.cells)]
    if rows and repeats_header(rows[0], headings, known):
        rows = rows[1:]
    united = with_units(headings, rows[0], known, file) if rows else None
    return (united, rows[1:]) if united else (headings, rows)


def _faults_above(rows: list[Row], header: Header, file: str) -> list[Fault]:
    """A title block may hold a number, but not one over each of the first two numeric columns."""
    columns = [column for column, heading in enumerate(header.headings) if heading.is_numeric][:2]
    message = "values above the header; move them under it or, if they are another table, to another file"
    return [
        Fault(message, Place(file, row.line))
        for row in rows[: header.start]
        if len(columns) == 2 and all(number_in(row.cell(column)) is not None for column in columns)
    ][:1]


def _row_faults(row: Row, headings: list[Heading], file: str) -> Iterator[Fault]:
    if any(row.cells[len(headings) :]):
        yield Fault("this row has more cells than the header; check the separators", Place(file, row.line))
    for column, (heading, cell) in enumerate(zip(headings, row.cells, strict=False)):
        if heading.steps and cell == UNCALCULATED:
            message = "this formula has no stored result; open and save the workbook"
        elif column in row.merged and heading.is_amount:
            message = "a merged cell may hold the amount of each row or of all; give each row its own"
        else:
            continue
        yield Fault(message, Place(file, row.line, heading.text))


def _decimal_mark(
    rows: list[Row], headings: list[Heading], delimiter: str, file: str, notes: list[Fault]
) -> str | None:
    """The mark that the cells prove, "?" if it is in doubt, or None where a point is the rule."""
    typed = [
        (row.line, cell)
        for row in rows
        for heading, cell in zip(headings, row.cells, strict=False)
        if cell and heading.is_numeric and not isinstance(cell, Stored)
    ]
    shown = {mark for _, cell in typed if (mark := decimal_mark_shown(cell))}
    if len(shown) == 1:
        return shown.pop()
    if shown or delimiter == ";":
        return "?"
    for line, cell in typed if delimiter != "," else ():
        if doubtful := _POINT_OR_THOUSANDS.match(cell):
            message = (
                f"read as {doubtful[0]}, not {doubtful[0].replace('.', '')}; add a 0 to it if that is right"
            )
            notes.append(Fault(message, Place(file, line)))
            break
    return None


def _node(row: Row, headings: list[Heading], units: list[str], mark: str | None, file: str) -> Node:
    entries: dict[str, Node] = {}
    for heading, unit, cell in zip(headings, units, row.cells, strict=False):
        if not cell or not heading.steps:
            continue
        holder = entries
        for step in heading.steps[:-1]:
            inner = holder.setdefault(step, Node({}, file, row.line)).value
            holder = inner if isinstance(inner, dict) else holder
        text = f"{cell} {unit}" if unit and is_bare_number(cell) else str(cell)
        holder[heading.steps[-1]] = Node(
            text, file, row.line, True, "." if isinstance(cell, Stored) else mark
        )
    return Node(entries, file, row.line)
