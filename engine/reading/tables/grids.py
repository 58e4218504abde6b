"""The cells of a table before any meaning is given to them, and how a CSV or TSV file is cut into them."""

import csv
import io
import re
from collections.abc import Mapping
from typing import NamedTuple

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.decoding import decode
from shaftwise.engine.reading.numbers import decimal_mark_shown, plain_text, split_number

_DELIMITERS = ",;\t|"
_MOST_DELIMITERS = 10 * limits.TABLE_CELLS  # blank cells too
_DASHES = ("-", "--", "---", "—")
_NUMBER_START = re.compile(r"[Øø⌀∅Φφ]? ?[-+−–]? ?[.,]?[\d¼-¾⅐-⅞]")
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table)\b", re.IGNORECASE)

UNCALCULATED = "=?"
STRUCK = "is struck out, and was read all the same; correct it or clear it"


class Stored(str):
    """A cell that a workbook holds as a number, so that its point is surely a decimal point."""

    beside = ""  # what its number format writes beside it, such as a unit


class Dash(str):
    """An empty text for a cell that says "none", where a blank one may have been forgotten."""


class Row(NamedTuple):
    """`merged` are the columns whose cell belongs to a row further up.

    `spans` gives the last column of each cell that is merged across, and `marks` what is doubtful in a cell.
    """

    line: int
    cells: list[str]
    merged: frozenset[int] = frozenset()
    hidden: bool = False
    spans: Mapping[int, int] = {}
    marks: Mapping[int, str] = {}

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def own_cells(self) -> dict[int, str]:
        return {column: cell for column, cell in enumerate(self.cells) if cell and column not in self.merged}

    def follows(self, above: "Row") -> bool:
        """Whether no blank row parts the two. In a text file, a row may take several lines."""
        return self.line - above.line in (1, 1 + sum(cell.count("\n") for cell in self.cells))


class Grid(NamedTuple):
    """One way to see a file: a sheet of a workbook, or a text cut at one delimiter.

    With a `fault`, the sheet is past a limit and `rows` are only its first.
    """

    rows: list[Row]
    sheet: str = ""
    delimiter: str = ""
    hidden: bool = False
    hidden_columns: frozenset[int] = frozenset()
    fault: Fault | None = None


def column_letters(column: int) -> str:
    """Column 0 is `A`."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def cleaned(cell: str) -> str:
    """A cell's text, which is empty if it holds only spaces or a dash."""
    if len(cell) >= 10:
        return cell.strip()
    plain = plain_text(cell)
    return Dash() if plain in _DASHES else plain and cell.strip()


def number_in(cell: str) -> float | None:
    """The number that a cell starts with, for comparing it with its neighbours."""
    try:
        return split_number(cell, decimal_mark_shown(cell) or ".")[0] if cell else None
    except InputError:
        return None


def starts_with_number(cell: str) -> bool:
    """A quicker and rougher test than `number_in`."""
    return bool(_NUMBER_START.match(cell))


def is_bare_number(cell: str) -> bool:
    try:
        return not split_number(cell, ".")[1]
    except InputError:
        return False


def refuse_past(limit: int, count: int, what: str, file: str) -> None:
    if count > limit:
        raise InputError(Fault(f"more {what} than the limit of {limit:,}; save the table alone", Place(file)))


def text_grids(content: bytes, file: str, notes: list[Fault]) -> list[Grid]:
    """The text as each usual delimiter would cut it; the header decides between them."""
    text = decode(content, file, notes).rstrip(f"{_DELIMITERS}\n ")
    if _MARKUP.match(text):
        raise InputError(Fault("this is a web page or XML; open it and save it as .xlsx or CSV", Place(file)))
    refuse_past(limits.TABLE_ROWS, text.count("\n") + 1, "rows", file)
    declared = re.match(r'"?sep=([^"\n])"?\n', text, re.IGNORECASE)
    delimiters = declared[1] if declared else [mark for mark in _DELIMITERS if mark in text] or ","
    refuse_past(_MOST_DELIMITERS, sum(map(text.count, delimiters)), "separators", file)
    return [Grid(_cut(text, delimiter, file), delimiter=delimiter) for delimiter in delimiters]


def _cut(text: str, delimiter: str, file: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    try:
        return [Row(reader.line_num, cells) for cells in reader if any(cells)]
    except csv.Error as error:
        message = f"not a readable table ({error}); check its quotation marks, or save it again"
        raise InputError(Fault(message, Place(file, reader.line_num))) from None


def checked_rows(grid: Grid, file: str) -> list[Row]:
    """The rows of the text grid that was chosen, within the limits and with their cells cleaned."""
    filled = sum(len(row.cells) - row.cells.count("") for row in grid.rows)
    refuse_past(limits.TABLE_CELLS, filled, "cells", file)
    for row in grid.rows:
        if any(row.cells[limits.TABLE_COLUMNS :]):
            refuse_past(limits.TABLE_COLUMNS, len(row.cells), "columns", file)
        for cell in filter(None, row.cells):
            refuse_past(limits.TEXT_LENGTH, len(cell), "characters in a cell", file)
            if _holds_a_row(cell, grid.delimiter):
                message = "a quotation mark opens a cell that takes in the rows below; close or remove it"
                raise InputError(Fault(message, Place(file, row.line - cell.count("\n"))))
    return [
        Row(row.line, [cell and cleaned(cell) for cell in row.cells[: limits.TABLE_COLUMNS]])
        for row in grid.rows
    ]


def _holds_a_row(cell: str, delimiter: str) -> bool:
    """Whether a later line of a cell has a delimiter before a number, as a row has."""
    later_lines = cell.partition("\n")[2]
    return bool(later_lines and re.search(rf"{re.escape(delimiter)} ?[-+−]?\d", later_lines))
