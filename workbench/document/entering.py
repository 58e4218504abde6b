"""What a form does to the text: a typed value, a pasted block, a moved bearing, a proposal."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress

from shaftwise.engine import InputError
from shaftwise.engine.display import shown_in, shown_unit
from shaftwise.engine.errors import quoted
from shaftwise.engine.reading.numbers import plain_text, split_number
from shaftwise.engine.reading.quantities import parse_quantity
from shaftwise.engine.schema import Schema
from shaftwise.engine.units import find_unit, from_si, usual_unit
from shaftwise.workbench.document.edits import Edited, edited, rewritten
from shaftwise.workbench.document.keys import Data, Steps, listed, parsed, schema_at, value_at

_BARE_NUMBER = re.compile(r"[+-]?[\d.,' ]*\d[.,]?([eE][+-]?\d+)?|[+-]?(\d+[ -])?\d+/\d+")
_MOST_PASTED_CELLS = 20_000


def table_holding(data: Data, schema: Schema, steps: Steps) -> Steps | None:
    """The steps to the table's path, if the value at `steps` is read from a table."""
    for depth, step in enumerate(steps):
        group, own = schema_at(schema, steps[:depth]), steps[: depth + 1]
        if schema_at(group, (step,)).get("x-table") and isinstance(value_at(data, own), str | dict):
            return own
        # One table may give several lists of a group, as `torsion.table` does.
        for name in group.get("x-tables", ()):
            is_table = "x-table-file" in group["properties"][name] and value_at(data, (*steps[:depth], name))
            if is_table and step != name and step in group["x-tables"]:
                return (*steps[:depth], name)
    return None


def table_name(reference: Data) -> str:
    return str(reference.get("file") if isinstance(reference, dict) else reference)


def refuse_table(data: Data, schema: Schema, steps: Steps) -> None:
    if table := table_holding(data, schema, steps):
        name = quoted(table_name(value_at(data, table)))
        raise InputError(
            f"this comes from the table {name}; change it there, or copy the table into the project"
        )


def written_unit(value: Data, dimension: str) -> str:
    """The unit as the author spelt it, if the value has a fitting one."""
    with suppress(InputError):
        unit = split_number(value)[1] if isinstance(value, str) else ""
        if unit and any(
            find_unit(unit, d) for d in (("force", "mass") if dimension == "weight" else (dimension,))
        ):
            return unit
    return ""


def unit_at(data: Data, schema: Schema, steps: Steps) -> str:
    """What a bare number means here: the unit of the old value, or of its column, or the usual one."""
    dimension = schema_at(schema, steps).get("x-dimension", "ratio")
    if dimension == "ratio":
        return ""
    units = (written_unit(value, dimension) for value in _alike(data, steps))
    with shown_in("imperial" if value_at(data, ("document", "units")) == "imperial" else "metric"):
        return next(filter(None, units), shown_unit(usual_unit(dimension)))


def _alike(data: Data, steps: Steps) -> Iterator[Data]:
    yield value_at(data, steps)
    for depth in reversed(range(len(steps))):
        if isinstance(steps[depth], int):
            yield from (value_at(row, steps[depth + 1 :]) for row in listed(value_at(data, steps[:depth])))


def with_unit(typed: str, unit: str) -> str | None:
    """None for an empty field."""
    text = " ".join(typed.split())
    return (f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(plain_text(text)) else text) or None


def entered(text: str, schema: Schema, steps: Steps, typed: str) -> Edited:
    """An empty field removes its key, and any group that is empty without it."""
    data = parsed(text)
    refuse_table(data, schema, steps)
    value = with_unit(typed, unit_at(data, schema, steps))
    while value is None and len(steps) > 1 and "properties" in schema_at(schema, steps[:-2]):
        holder = value_at(data, steps[:-1])
        if len(listed(holder) if isinstance(steps[-1], int) else holder or ()) != 1 or not value_at(
            data, steps
        ):
            break
        steps = steps[:-1]
    return edited(text, steps, value)


def cell_steps(row: Steps, column: str) -> Steps:
    """A list of single values has one column, without a name."""
    return (*row, column) if column else row


def pasted_rows(block: str, takes_a_list: bool) -> list[list[str]]:
    """An empty row keeps its place. Where one list of values is wanted, a row serves as well as a column."""
    try:
        rows = [row or [""] for row in csv.reader(io.StringIO(block.rstrip("\r\n")), delimiter="\t")]
    except csv.Error:
        raise InputError("what was pasted is no block of cells; copy it again") from None
    if sum(map(len, rows)) > _MOST_PASTED_CELLS:
        raise InputError("this is too much to paste; read the workbook as a table")
    return [[cell] for cell in rows[0]] if takes_a_list and len(rows) == 1 else rows


def pasted(
    text: str, schema: Schema, grid: Steps, first: int, columns: list[str], rows: list[list[str]]
) -> str:
    """Fills `columns` from the row `first` on."""
    data = parsed(text)
    refuse_table(data, schema, grid)
    if columns == [""]:  # an empty value would remove its item, and shift the rest
        rows = [row for row in rows if row[0].strip()]
    if any(cell.strip() for row in rows for cell in row[len(columns) :]):
        raise InputError("the pasted block is wider than the columns from here on; show more columns first")
    items = list(listed(value_at(data, grid)))
    units = {name: unit_at(data, schema, cell_steps((*grid, len(items)), name)) for name in columns}
    for index, row in enumerate(rows, min(first, len(items))):
        cells = {name: with_unit(cell, units[name]) for name, cell in zip(columns, row, strict=False)}
        old = items[index] if index < len(items) and isinstance(items[index], dict) else {}
        item = {name: value for name, value in (old | cells).items() if value is not None}
        items[index : index + 1] = [item.get("", item)]
    return rewritten(text, grid, items)


def moved(text: str, schema: Schema, bearing: int, key: str, distance: float) -> str:
    """Raises a bearing's `offset`, or moves it forward by `at` with all its own positions. In metres."""
    data, steps = parsed(text), ("bearings", bearing)
    refuse_table(data, schema, steps)
    if value_at(data, steps) is None or not distance:
        return text
    along = _positions(value_at(data, steps), schema_at(schema, steps), steps)
    for own in [(*steps, "offset")] if key == "offset" else along:
        unit = unit_at(data, schema, own)
        length = parse_quantity(value_at(data, own) or "0", "length") + distance
        text = edited(text, own, f"{round(from_si(length, unit, 'length'), 9):z.9g} {unit}").text
    return text


def _positions(value: Data, schema: Schema, steps: Steps) -> Iterator[Steps]:
    if schema.get("x-on-line") and value is not None:
        yield steps
    for name, held in value.items() if isinstance(value, dict) else ():
        yield from _positions(held, schema_at(schema, (name,)), (*steps, name))


def in_unit_of(old: Data, new: Data, schema: Schema) -> Data:
    """A proposed quantity in the unit that the file has there."""
    dimension = schema.get("x-dimension", "ratio")
    if not isinstance(new, str) or not (unit := written_unit(old, dimension)):
        return new
    value = parse_quantity(new, dimension) / parse_quantity(f"1 {unit}", dimension)
    return new if dimension == "temperature" else f"{value:z.12g} {unit}"
