"""A table before it is part of a project: which sheets and cells a file has, and what its columns become.

sheets = sheets_of(content, "line.xlsx")
match = match_columns(content, "line.xlsx", schema, "shafts.segments", {"sheet": sheets[0].name})
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from shaftwise.engine.errors import Fault, InputError, quoted
from shaftwise.engine.model.project import TableReading
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.reader import Reader
from shaftwise.engine.reading.tables import Tables
from shaftwise.engine.reading.tables.grids import Grid, checked_rows, text_grids
from shaftwise.engine.reading.tables.naming.headings import by_name
from shaftwise.engine.reading.tables.workbooks import is_workbook, workbook_grids
from shaftwise.engine.schema import Schema, keys_within


class SheetCells(NamedTuple):
    """`cells[0][0]` is A1, and all rows are equally long. A text file is one sheet, without a name.

    With a `fault`, the sheet is past a limit, and only its first cells are given.
    """

    name: str
    hidden: bool
    cells: list[list[str]]
    fault: Fault | None = None


class ColumnMatch(NamedTuple):
    """`reading` is None if no table was found, and `values` (in SI) if there are `faults`.

    `keys` are those that `columns` may name, each with its meaning.
    """

    reading: TableReading | None
    keys: dict[str, str]
    values: Any
    faults: tuple[Fault, ...]
    doubts: tuple[Fault, ...]


def sheets_of(content: bytes, name: str, most_rows: int = 200) -> list[SheetCells]:
    """Raises `InputError` if the file is no table."""
    if is_workbook(content):
        grids = workbook_grids(content, name)
    else:
        cut = max(text_grids(content, name, []), key=lambda cut: sum(len(row.cells) > 1 for row in cut.rows))
        grids = [cut._replace(rows=checked_rows(cut, name))]
    return [SheetCells(grid.sheet, grid.hidden, _cells(grid, most_rows), grid.fault) for grid in grids]


def _cells(grid: Grid, most_rows: int) -> list[list[str]]:
    rows = {row.line: row for row in grid.rows if row.line <= most_rows}
    cells = [[""] * max(len(row.cells) for row in rows.values()) for _ in range(max(rows, default=0))]
    for line, row in rows.items():
        for column, cell in row.own_cells().items():
            cells[line - 1][column] = f"{cell} {getattr(cell, 'beside', '')}".strip()
    return cells


def table_keys(schema: Schema, path: str = "") -> list[str]:
    """The keys of a project's schema that take a table: `shafts`, `shafts.segments`, `torsion.table`, …"""
    keys = []
    for name, inner in keys_within(schema).items():
        keys += [path + name] * bool(inner.get("x-table") or inner.get("x-table-file"))
        keys += table_keys(inner, f"{path}{name}.")
    return keys


def table_schema(schema: Schema, key: str) -> Schema:
    """The schema of what the table of this key stands for: a list, or the group that has a chain."""
    for step in key.split("."):
        inner = keys_within(schema)[step]
        schema = schema if "x-table-file" in inner else inner
    return schema


def match_columns(
    content: bytes, name: str, schema: Schema, key: str, options: Mapping[str, Any] | None = None
) -> ColumnMatch:
    """Reads a file as the table for `key`, one of the `table_keys` of the project's `schema`.

    `options` are as they are typed beside `file`. What is wrong with the table is given back, not raised.
    """
    if key not in table_keys(schema):
        raise InputError(f"{quoted(key)} takes no table; use one of {', '.join(table_keys(schema))}")
    doubts: list[Fault] = []
    tables = Tables(lambda _: (name, content), doubts, schema=schema)
    own, node = table_schema(schema, key), _node({**(options or {}), "file": name}, name)
    if "x-chain" in own:
        node = node._replace(value={"table": node})
    reader = Reader(lambda table, its_schema: tables.read(table, its_schema, key.removesuffix(".table")))
    try:
        values, faults = reader.read(node, own), reader.faults + reader.unknown_keys
    except InputError as error:
        values, faults = None, list(error.faults)
    meanings = by_name(tables.sources.kind(own).known)
    return ColumnMatch(
        tables.tables[0].reading() if tables.tables else None,
        {name: meaning.schema.get("description", "") for name, meaning in meanings.items()},
        None if faults else values,
        tuple(faults),
        tuple(doubts),
    )


def _node(value: Any, file: str) -> Node:
    if isinstance(value, Mapping):
        return Node({str(name): _node(inner, file) for name, inner in value.items()}, file, 0)
    if isinstance(value, list | tuple):
        return Node([_node(inner, file) for inner in value], file, 0)
    return Node(None if value is None else str(value), file, 0, True)
