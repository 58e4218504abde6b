"""Sets a table for the page: its texts, and column widths from the text itself.

Fixed widths let WeasyPrint skip measuring. A table too wide for the page is cut into several.
"""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from shaftwise.engine.presentation import Amount, Table
from shaftwise.engine.units import pretty_unit
from shaftwise.reports.typeface import printable, text_width

PAGE_WIDTH = 170.0
_POINTS = 8.3  # a little above the style sheet's 8 pt, to allow for the heavier headings
_PADDING, _GUTTER = 3.2, 2.5  # the gutter parts text from the numbers to its left
_LONGEST_WORD, _LONGEST_VALUE, _LONGEST_LINE = 34.0, 34.0, 120.0
_FOLDED_ROWS = range(8, 57)
_MOST_SLACK = 14.0
_ROWS_KEPT_WHOLE = 14


class GridColumn(NamedTuple):
    """`style` is a class of the style sheet. `share` is of the page's width, in per cent."""

    title: str
    unit: str
    style: str
    share: float


class Grid(NamedTuple):
    columns: list[GridColumn]
    rows: list[Sequence[str]]
    is_kept_whole: bool


class _Measured(NamedTuple):
    """`least` and `natural` are the widths, in millimetres, with the text wrapped and on one line."""

    title: str
    unit: str
    is_numeric: bool
    cells: list[str]
    least: float
    natural: float


def grids(table: Table) -> list[Grid]:
    """One grid or, if the columns do not fit, several that each repeat those that name the row.

    A column without any value is left out.
    """
    columns = [_measured(table, index) for index in _filled(table)]
    for index, (left, column) in enumerate(pairwise(columns), 1):
        if left.is_numeric and not column.is_numeric:
            columns[index] = column._replace(least=column.least + _GUTTER, natural=column.natural + _GUTTER)
    is_prose = any(column.natural >= _LONGEST_LINE for column in columns)
    if len(table.rows) in _FOLDED_ROWS and not is_prose:
        # In a list of items and values, a long value wraps, so that the list can still be folded.
        narrow = columns if len(columns) != 2 else [columns[0], _at_most(columns[1], _LONGEST_VALUE)]
        if 2 * sum(column.natural for column in narrow) + 6 < PAGE_WIDTH * (1.1 if len(columns) == 2 else 1):
            # Cut by the page, its halves would be read in the wrong order.
            return [_grid(_folded(narrow))._replace(is_kept_whole=True)]
    if sum(column.least for column in columns) <= PAGE_WIDTH:
        return [_grid(columns)]
    naming = 2 if not columns[1].is_numeric and len(set(columns[0].cells)) < len(table.rows) else 1
    names, others = columns[:naming], columns[naming:]
    room = PAGE_WIDTH - sum(column.least for column in names)
    even = sum(column.least for column in others) / len(_parts(others, room, room))
    return [_grid(names + part) for part in _parts(others, room, even)]


def _filled(table: Table) -> list[int]:
    every = range(len(table.columns))
    return [i for i in every if i == 0 or not table.rows or any(row[i] is not None for row in table.rows)]


def _parts(columns: list[_Measured], room: float, enough: float) -> list[list[_Measured]]:
    parts: list[list[_Measured]] = []
    used = math.inf
    for column in columns:
        if used >= enough or used + column.least > room:
            parts.append([])
            used = 0.0
        parts[-1].append(column)
        used += column.least
    return parts


def _measured(table: Table, index: int) -> _Measured:
    column, values = table.columns[index], [row[index] for row in table.rows]
    texts, given = sum(isinstance(v, str | bool) for v in values), sum(v is not None for v in values)
    is_numeric = index > 0 and (2 * texts < given or not given or any(isinstance(v, Amount) for v in values))
    cells = [printable(column.text(value)) for value in values]
    unit = pretty_unit(column.unit)
    lines = [text_width(cell, _POINTS) for cell in set(cells)]
    words = {word for text in (column.title, unit, *cells) for word in re.split(r"\s", text)}
    words |= {cell for cell, value in zip(cells, values, strict=True) if not isinstance(value, str)}
    unbroken = [text_width(word, _POINTS) for word in words]
    least = max(min(max(unbroken), _LONGEST_WORD), min(max(lines, default=0) / 3, _LONGEST_WORD))
    heading = min(text_width(column.title, _POINTS), _LONGEST_WORD)
    natural = max(least, heading, min(max(lines, default=0), _LONGEST_LINE))
    return _Measured(column.title, unit, is_numeric, cells, least + _PADDING, natural + _PADDING)


def _at_most(column: _Measured, width: float) -> _Measured:
    return column._replace(natural=max(min(column.natural, width), column.least))


def _folded(columns: list[_Measured]) -> list[_Measured]:
    """A narrow table as two halves side by side."""
    half = math.ceil(len(columns[0].cells) / 2)
    left = [column._replace(cells=column.cells[:half]) for column in columns]
    right = [column._replace(cells=[*column.cells[half:], ""][:half]) for column in columns]
    return [*left, _gap(half), *right]


def _gap(rows: int) -> _Measured:
    return _Measured("", "", False, [""] * rows, 6.0, 6.0)


def _grid(columns: list[_Measured]) -> Grid:
    # Short columns get one line first; the longest share what is left, and wrap.
    widths = [column.least for column in columns]
    wishes = sorted(range(len(columns)), key=lambda index: columns[index].natural - columns[index].least)
    for served, index in enumerate(wishes):
        share = max(PAGE_WIDTH - sum(widths), 0) / (len(columns) - served)
        widths[index] = min(widths[index] + share, columns[index].natural)
    slack = max(PAGE_WIDTH - sum(widths), 0) / len(widths)
    if slack > _MOST_SLACK + 2 and all(column.title for column in columns):
        # Few columns stay close enough to be read across; an empty one fills the page.
        columns = [*columns, _gap(len(columns[0].cells))]
        widths = [*(width + _MOST_SLACK for width in widths), (slack - _MOST_SLACK) * len(widths)]
    elif slack:
        widths = [width + slack for width in widths]
    total = sum(widths)
    styles = ["n" if column.is_numeric else "" for column in columns]
    styles[1:] = [style or ("after-number" if left else "") for left, style in pairwise(styles)]
    return Grid(
        [
            GridColumn(column.title, column.unit, style, round(100 * width / total, 2))
            for column, style, width in zip(columns, styles, widths, strict=True)
        ],
        list(zip(*(column.cells for column in columns), strict=True)),
        len(columns[0].cells) <= _ROWS_KEPT_WHOLE,
    )
