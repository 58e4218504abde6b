"""A table's cells as values with their units, and what is wrong or doubtful in them."""

import math
import re
from collections.abc import Iterator

from shaftwise.engine.errors import Fault, InputError, quoted
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import decimal_mark_shown, split_number
from shaftwise.engine.reading.tables.grids import UNCALCULATED, Dash, Row, Stored, is_bare_number, number_in
from shaftwise.engine.reading.tables.naming.columns import unit_after_number
from shaftwise.engine.reading.tables.naming.header_units import FRAME, inertia_of_weight_unit, scaled_unit
from shaftwise.engine.reading.tables.naming.headings import Heading
from shaftwise.engine.reading.tables.table import Item, Table, with_value
from shaftwise.engine.units import find_unit, to_si

_POINT_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}\.\d{3}(?![\d.,])")
#: The columns in which a forgotten cell would pass for a value, and what a blank then stands for.
_BLANKS = {
    "bore": "solid",
    "wall": "solid",
    "offset": "no offset",
    "horizontal_offset": "no offset",
    "stiffness": "rigid",
    "speed_ratio": "a ratio of 1",
}
RIGID = re.compile(r"rigid|∞|inf(inite|inity|\.)?", re.IGNORECASE)
#: A drawing's `Ø200 h7` is a diameter of 200.
_ISO_FIT = re.compile(r"(\D?\d[\d.,]*) ?(?:js|[fghjkmnprs])(?:[5-9]|1[0-3])", re.IGNORECASE)
_FITTED = ("diameter", "end_diameter", "aft_diameter", "forward_diameter", "bore", "end_bore")
_MOST_NAMED = 5


def cell_faults(table: Table, in_chain: bool) -> Iterator[Fault]:
    """In a chain, masses and springs are often merged over two rows each, to stand between one another."""
    for row in table.rows:
        beyond = [column for column in row.own_cells() if column >= len(table.headings)]
        if beyond:
            message = "this row has more cells than the header; check the separators, or head the column"
            yield table.about_cell(row, beyond[0], message)
        for column, (heading, cell) in enumerate(zip(table.headings, row.cells, strict=False)):
            if heading.steps and cell == UNCALCULATED:
                yield table.about_cell(
                    row, column, "this formula has no stored result; open and save the workbook"
                )
            elif column in row.merged and heading.is_amount and not in_chain:
                message = "a merged cell may hold the amount of each row or of all; give each row its own"
                yield table.about_cell(row, column, message)


def doubt_what_is_unseen(table: Table, rows: list[Row]) -> None:
    """`rows` are those of the header, and all under it that are not struck out."""
    for column, heading in enumerate(table.headings):
        if not heading.steps:
            continue
        if column in table.region.hidden_columns and table.cells(column):
            message = f"{table.titled(column)} is hidden, and was read all the same; show it, or `ignore` it"
            table.doubt(table.about_column(column, message))
        marked = [row for row in rows if column in row.marks]
        for row in marked[:_MOST_NAMED]:
            more = f" ({len(marked)} cells of this column are in doubt)" * (len(marked) > _MOST_NAMED)
            table.doubt(table.about_cell(row, column, f"this cell {row.marks[column]}{more}"))


def doubt_blanks(table: Table, in_chain: bool) -> None:
    for column, heading in enumerate(table.headings):
        has_default = "x-assumed" in heading.schema or "x-worked" in heading.schema
        if heading.key not in _BLANKS or not has_default or in_chain:
            continue
        sized = [
            row for row in table.rows if not table.has("diameter") or row.cell(table.column("diameter") or 0)
        ]
        blank = [row for row in sized if not row.cell(column) and not isinstance(row.cell(column), Dash)]
        usual = 1 if heading.key == "speed_ratio" else 0
        if blank and any(number_in(cell) not in (None, usual) for cell in table.cells(column)):
            cells = ", ".join(table.region.address(row, column) for row in blank[:_MOST_NAMED])
            message = (
                f"{table.titled(column)} is only partly filled, and "
                f"{cells}{', …' * (len(blank) > _MOST_NAMED)} "
                f"{'were' if blank[1:] else 'was'} read as {_BLANKS[heading.key]}; fill in the value, or a "
                "dash for none"
            )
            table.doubt(table.about_column(column, message, blank[0]))


def items_of(table: Table) -> list[Item]:
    mark = _decimal_mark(table)
    items = [Item(row, {}) for row in table.rows]
    for column, heading in enumerate(table.headings):
        unit = unit_after_number(heading) if heading.is_numeric and heading.unit != FRAME else ""
        if heading.is_numeric:
            _doubt_number_formats(table, column)
        for row, values in items if heading.steps else ():
            if (cell := row.cell(column)) and not _says_none(cell, heading):
                text = _with_unit(table, row, column, unit) if heading.is_numeric else str(cell)
                own_mark = "." if isinstance(cell, Stored) else mark
                line, address = table.region.line(row, column), table.region.address(row, column)
                node = Node(text, table.region.file, line, True, own_mark, address)
                values[heading.key] = (
                    _converted(table, node, heading) if "x-gives" in heading.schema else node
                )
    return items


def _says_none(cell: str, heading: Heading) -> bool:
    if heading.key in ("bore", "end_bore", "wall"):
        return cell.casefold() == "solid"
    return heading.key == "stiffness" and "x-assumed" in heading.schema and bool(RIGID.fullmatch(cell))


def _format_unit(cell: str, heading: Heading) -> str:
    """The unit that a cell's number format shows, if that is one."""
    words = cell.beside if isinstance(cell, Stored) else ""
    if not (scaled := scaled_unit(words)) or scaled.unit == FRAME:
        return ""
    dimension, own = heading.schema.get("x-dimension", "ratio"), scaled_unit(heading.unit)
    dimensions = ("force", "mass") if dimension == "weight" else (dimension,)
    unit = scaled.unit or (own.unit if own else "")
    fits = any(find_unit(unit, each) is not None for each in dimensions) or inertia_of_weight_unit(unit)
    return (f"×10^{scaled.exponent} {unit}" if scaled.factor else unit) if fits else ""


def _with_unit(table: Table, row: Row, column: int, unit: str) -> str:
    cell, heading = row.cell(column), table.headings[column]
    if heading.key in _FITTED and (fitted := _ISO_FIT.fullmatch(cell)):
        cell = fitted[1]
    if not is_bare_number(cell):
        return str(cell)
    unit = _format_unit(cell, heading) or unit
    return f"{cell} {unit}" if unit else str(cell)


def _doubt_number_formats(table: Table, column: int) -> None:
    heading, seen = table.headings[column], set()
    for row in table.rows:
        cell = row.cell(column)
        if not isinstance(cell, Stored) or not cell.beside or cell.beside in seen:
            continue
        seen.add(cell.beside)
        shown, own = _format_unit(cell, heading), unit_after_number(heading)
        dimension = heading.schema.get("x-dimension", "ratio").replace("weight", "force")
        if (
            shown
            and own
            and shown != own
            and (find_unit(shown, dimension) or shown) != find_unit(own, dimension)
        ):
            message = (
                f"this cell shows {cell} {cell.beside} under {quoted(heading.text)}, and was read as shown"
            )
        elif not shown and not (heading.is_position and re.match(r"(?i)fr|#", cell.beside)):
            message = f"this cell shows {quoted(cell.beside)} beside its number, which was not understood"
        else:
            continue
        if len(seen) <= _MOST_NAMED:
            table.doubt(table.about_cell(row, column, f"{message}; correct its number format"))


def _converted(table: Table, node: Node, heading: Heading) -> Node:
    """A radius as a diameter, and GD² or WR² as an inertia."""
    try:
        number, unit = split_number(str(node.value), node.decimal_mark)
    except InputError as error:
        raise InputError(table.about_node(node, str(error))) from None
    number *= heading.schema["x-gives"][1]
    if heading.schema["x-dimension"] != "inertia" or not unit:
        return with_value(node, f"{number:.15g} {unit}".strip())
    if (size := inertia_of_weight_unit(unit)) is None:
        raise InputError(
            table.about_node(node, f"{quoted(unit)} is no weight times an area; use kgf*m2 or lb*in2")
        )
    if (own := find_unit(unit, "inertia")) and math.isclose(to_si(1, own, "inertia"), size):
        return with_value(node, f"{number:.15g} {unit}")
    return with_value(node, f"{number * size:.15g} kg*m2")


def _decimal_mark(table: Table) -> str | None:
    """The mark that the cells prove, "?" if it is in doubt, or None where a point is the rule."""
    delimiter = table.region.grid.delimiter
    typed = [
        (row, column, cell)
        for row in table.rows
        for column, (heading, cell) in enumerate(zip(table.headings, row.cells, strict=False))
        if cell and heading.is_numeric and not isinstance(cell, Stored)
    ]
    shown = {mark for *_, cell in typed if (mark := decimal_mark_shown(cell))}
    if len(shown) == 1:
        return shown.pop()
    if shown or delimiter == ";":
        return "?"
    for row, column, cell in typed if delimiter != "," else ():
        if doubtful := _POINT_OR_THOUSANDS.match(cell):
            message = (
                f"read as {doubtful[0]}, not {doubtful[0].replace('.', '')}; add a 0 to it if that is right"
            )
            table.doubt(table.about_cell(row, column, message))
            break
    return None
