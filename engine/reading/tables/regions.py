"""A rectangle of a sheet, seen as rows of items, and the addresses that its cells have on the sheet."""

import re
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place, quoted
from shaftwise.engine.reading.tables.grids import Grid, Row, column_letters, column_number

_RANGE = re.compile(r"([A-Z]{1,3})?(\d{1,7})?:([A-Z]{1,3})?(\d{1,7})?")


class Area(NamedTuple):
    """Lines count from 1 and columns from 0. Both ends are inside."""

    top: int = 1
    left: int = 0
    bottom: int = limits.TABLE_ROWS
    right: int = limits.TABLE_COLUMNS - 1

    def __str__(self) -> str:
        return f"{column_letters(self.left)}{self.top}:{column_letters(self.right)}{self.bottom}"


def parse_range(text: str) -> Area:
    """`B4:F20`, or with open ends `B4:F`, `B:F` and `4:20`."""
    found, whole = _RANGE.fullmatch(re.sub(r"[$\s]", "", text).upper()), Area()
    if found and (found[1] or found[2]) and (found[3] or found[4]):
        left, right = column_number(found[1] or "A"), column_number(found[3]) if found[3] else whole.right
        area = Area(int(found[2] or 1), left, int(found[4] or whole.bottom), right)
        if 0 < area.top <= area.bottom and area.left <= area.right:
            return area
    raise InputError(f"{quoted(text)} is not a range; write its first and last cell, such as B4:F20")


@dataclass(frozen=True)
class Region:
    """`first` is the sheet's column of column 0.

    In a `turned` one, each row is a column of the sheet, counted from 1, and `first` is a line.
    """

    file: str
    grid: Grid
    rows: list[Row]
    first: int = 0
    hidden_columns: frozenset[int] = frozenset()
    turned: bool = False

    def label(self, column: int) -> str:
        """`column C`, or `row 4` where the table is turned."""
        return (
            f"row {self.first + column}" if self.turned else f"column {column_letters(self.first + column)}"
        )

    def address(self, row: Row, column: int) -> str:
        if self.turned:
            return f"{column_letters(row.line - 1)}{self.first + column}"
        return f"{column_letters(self.first + column)}{row.line}"

    def line(self, row: Row, column: int = 0) -> int:
        return self.first + column if self.turned else row.line

    def about_row(self, fault: Fault) -> Fault:
        """A fault that speaks of "this row", as the user sees the sheet."""
        if not self.turned or not fault.place.line:
            return fault
        message = fault.message.replace("this row", f"column {column_letters(fault.place.line - 1)}")
        return type(fault)(
            message.replace("rows above", "columns before"), fault.place._replace(line=self.first)
        )

    @cached_property
    def filled_columns(self) -> list[int]:
        return sorted({column for row in self.rows for column, cell in enumerate(row.cells) if cell})

    @cached_property
    def area(self) -> Area:
        columns = [self.first + column for column in self.filled_columns or [0]]
        lines = [row.line for row in self.rows if any(row.cells)] or [1]
        if self.turned:
            return Area(columns[0], lines[0] - 1, columns[-1], lines[-1] - 1)
        return Area(lines[0], columns[0], lines[-1], columns[-1])

    def columns(self, left: int, right: int) -> "Region":
        """Only these of its columns."""
        inside = range(left, right + 1)
        rows = [
            row._replace(
                cells=row.cells[left : right + 1],
                merged=frozenset(column - left for column in row.merged if column in inside),
                spans={column - left: last - left for column, last in row.spans.items() if column in inside},
                marks={column - left: mark for column, mark in row.marks.items() if column in inside},
            )
            for row in self.rows
        ]
        hidden = frozenset(column - left for column in self.hidden_columns if column in inside)
        kept = [row for row in rows if any(row.cells) or row.marks]
        return replace(self, rows=kept, first=self.first + left, hidden_columns=hidden)

    def within(self, area: Area) -> "Region":
        rows = [row for row in self.rows if area.top <= row.line <= area.bottom]
        return replace(self, rows=rows).columns(area.left, area.right)

    def turn(self) -> "Region | None":
        """With its columns as rows; None if it has too many rows for that."""
        if not self.rows or self.rows[-1].line - self.rows[0].line >= limits.TABLE_COLUMNS:
            return None
        top, height = self.rows[0].line, self.rows[-1].line - self.rows[0].line + 1
        cells: dict[int, list[str]] = defaultdict(lambda: [""] * height)
        merged: dict[int, set[int]] = defaultdict(set)
        spans: dict[int, dict[int, int]] = defaultdict(dict)
        marks: dict[int, dict[int, str]] = defaultdict(dict)
        heads: dict[int, int] = {}
        for row in self.rows:
            place = row.line - top
            for column, cell in enumerate(row.cells):
                if column in row.merged:
                    spans[column][heads.get(column, place)] = place
                    continue
                heads[column] = place
                for covered in range(column, row.spans.get(column, column) + 1):
                    if place not in merged[covered]:
                        cells[covered][place] = cell
                    merged[covered].update([place] * (covered > column))
            for column, mark in row.marks.items():
                marks[column][place] = mark
        rows = [
            Row(
                self.first + at + 1,
                held,
                frozenset(merged[at]),
                at in self.hidden_columns,
                spans[at],
                marks[at],
            )
            for at, held in sorted(cells.items())
            if any(held)
        ]
        hidden = frozenset(row.line - top for row in self.rows if row.hidden)
        return Region(self.file, self.grid, rows, top, hidden, True)

    def place(self, row: Row, column: int = 0, key: str = "") -> Place:
        return Place(self.file, self.line(row, column), key)


def whole_sheet(file: str, grid: Grid) -> Region:
    return Region(file, grid, grid.rows, 0, grid.hidden_columns)
