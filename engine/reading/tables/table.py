"""One table while it is being read, with the account of how it was understood."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple, NoReturn

from shaftwise.engine.errors import Fault, InputError, Place, quoted
from shaftwise.engine.model.project import ColumnReading, TableReading
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import split_number
from shaftwise.engine.reading.quantities import parse_quantity
from shaftwise.engine.reading.tables.grids import Row, column_letters
from shaftwise.engine.reading.tables.naming.headings import Heading, Known
from shaftwise.engine.reading.tables.options import Options
from shaftwise.engine.reading.tables.regions import Region
from shaftwise.engine.units import find_unit, from_si

_MOST_DOUBTS, _ROWS_SCANNED = 200, 500


class Item(NamedTuple):
    """A row's values, by key: `length`, `liner.thickness`."""

    row: Row
    values: dict[str, Node]


class Caption(NamedTuple):
    """A title or remark, which may say how the numbers are meant."""

    text: str
    row: Row
    column: int


@dataclass
class Table:
    """`key` is the project key that it stands for.

    `set_aside` holds the columns that are not read, each as it would have been understood, with the reason.
    `doubts`, which all the tables of a project share, are for the user to settle; `notes` only inform.
    """

    key: str
    options: Options
    region: Region
    known: Known
    headings: list[Heading]
    header_rows: list[Row]
    doubts: list[Fault]
    rows: list[Row] = field(default_factory=list)
    captions: list[Caption] = field(default_factory=list)
    set_aside: dict[int, tuple[Heading, str]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    @property
    def header_row(self) -> Row:
        return (self.header_rows[-1:] or self.region.rows[:1] or [Row(1, [])])[0]

    def statements(self) -> Iterator[tuple[str, str]]:
        """Its titles, remarks and labels, and the lone words on the rest of its sheet, with their cells."""
        for caption in self.captions:
            yield caption.text, self.region.address(caption.row, caption.column)
        for row in self.rows[:_ROWS_SCANNED]:
            labels = ((c, cell) for c, cell in enumerate(row.cells[: len(self.headings)]) if " " in cell)
            yield from (
                (cell[:200], self.region.address(row, c)) for c, cell in labels if not self.headings[c].steps
            )
        area = self.region.area
        for row in self.region.grid.rows[:_ROWS_SCANNED]:
            cells = row.own_cells()
            if len(cells) == 1 and not area.top <= row.line <= area.bottom:
                yield from ((cell[:200], f"{column_letters(at)}{row.line}") for at, cell in cells.items())

    def doubt(self, fault: Fault) -> None:
        if fault not in self.doubts and len(self.doubts) < _MOST_DOUBTS:
            self.doubts.append(fault)

    def column(self, key: str) -> int | None:
        return next((column for column, heading in enumerate(self.headings) if heading.key == key), None)

    def has(self, *keys: str) -> bool:
        return any(heading.key in keys for heading in self.headings)

    def cells(self, column: int) -> list[str]:
        return [cell for row in self.rows if (cell := row.cell(column))]

    def put_aside(self, column: int, reason: str) -> None:
        self.set_aside[column] = self.headings[column], reason
        self.headings[column] = Heading("#")

    def titled(self, column: int) -> str:
        """`'Length [mm]' (column B)`."""
        heading = self.set_aside[column][0] if column in self.set_aside else self.headings[column]
        return f"{quoted(heading.text)} ({self.region.label(column)})"

    def about_column(self, column: int, message: str, row: Row | None = None) -> Fault:
        key = f"{self.key} {self.region.label(column)}".strip()
        return Fault(message, self.region.place(row or self.header_row, column, key))

    def about_cell(self, row: Row, column: int, message: str) -> Fault:
        key = f"{self.key} cell {self.region.address(row, column)}".strip()
        return Fault(message, self.region.place(row, column, key))

    def about_node(self, node: Node, message: str) -> Fault:
        return Fault(message, Place(node.file, node.line, f"{self.key} cell {node.cell}".strip()))

    def about_option(self, option: str, message: str) -> Fault:
        return Fault(message, self.region.place(self.header_row, 0, f"{self.key} {option}".strip()))

    def refuse(self, item: Item, key: str, message: str) -> NoReturn:
        raise InputError(self.about_cell(item.row, self.column(key) or 0, message))

    def amount(self, node: Node, dimension: str = "length") -> float:
        """A cell's value in SI."""
        try:
            return parse_quantity(str(node.value), dimension, node.decimal_mark)
        except InputError as error:
            raise InputError(self.about_node(node, str(error))) from None

    def reading(self) -> TableReading:
        columns = []
        for column, heading in enumerate(self.headings):
            label = self.region.label(column).partition(" ")[2]
            if column in self.set_aside:
                meant, reason = self.set_aside[column]
                columns.append(ColumnReading(label, meant.text, "", "", reason))
            elif heading.steps:
                worked = heading.schema.get("description", "") if "x-worked" in heading.schema else ""
                unit = heading.unit if heading.is_numeric else ""
                columns.append(
                    ColumnReading(label, heading.text, heading.name, unit, worked.replace("`", ""))
                )
            elif heading.text or self.cells(column):
                reason = "A label." if heading.is_label else "Not known." if self.cells(column) else "Empty."
                columns.append(ColumnReading(label, heading.text, "", "", reason))
        region = self.region
        return TableReading(
            self.key,
            self.options.file,
            region.grid.sheet,
            str(region.area),
            region.turned,
            tuple(columns),
            tuple(self.notes),
        )


def millimetres(length: float) -> str:
    return f"{round(length * 1000, 9):z.12g} mm"


def with_value(node: Node, text: str) -> Node:
    """A value that was worked out from a cell, and keeps its place."""
    return node._replace(value=text, decimal_mark=".")


def with_length(node: Node, length: float) -> Node:
    """A length that was worked out from a cell, in that cell's unit if it has one."""
    unit = None
    with suppress(InputError):
        unit = find_unit(split_number(str(node.value), node.decimal_mark)[1], "length")
    if not unit or unit == "mm":
        return with_value(node, millimetres(length))
    return with_value(node, f"{from_si(round(length, 12), unit):z.14g} {unit}")


def listed(table: Table, items: list[Item]) -> Node:
    nodes = [_nested(table, item) for item in items]
    return Node(nodes, table.region.file, table.region.line(table.header_row))


def _nested(table: Table, item: Item) -> Node:
    """A row as the mapping that could have been typed in its place."""
    file, line = table.region.file, table.region.line(item.row)
    entries: dict[str, Node] = {}
    for key, node in item.values.items():
        *groups, name = key.split(".")
        holder = entries
        for step in groups:
            inner = holder.setdefault(step, Node({}, file, line)).value
            holder = inner if isinstance(inner, dict) else holder
        holder[name] = node
    return Node(entries, file, line)
