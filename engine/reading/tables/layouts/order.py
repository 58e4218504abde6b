"""What a table's names, remarks and unread columns say of which end of the line comes first."""

import math
import re
from contextlib import suppress
from itertools import pairwise

from shaftwise.engine.errors import InputError, quoted
from shaftwise.engine.reading.tables.grids import number_in
from shaftwise.engine.reading.tables.layouts import positions
from shaftwise.engine.reading.tables.layouts.stations import POSITION_COLUMNS
from shaftwise.engine.reading.tables.options import AFT_FIRST, ENGINE_FIRST
from shaftwise.engine.reading.tables.table import Item, Table

#: Words for the parts of a line, from aft to forward.
_PARTS = (
    r"propell|\bprop\b|\btail|\bstern|\bs/t\b|\bstrut|\b[ap]-bracket|steven|schroef|h[eé]lice|elica",
    r"interm[eé]|\binter(m|\.)|\bi/m\b|line ?shaft|zwischenw|tussenas|mell[oa][mn]a",
    r"engine|\bm/e\b|flywheel|crank|gear|\bg/b\b|mot(or|eur)|thrust|getriebe|schwungrad|r[eé]duct(eur|or)",
)
_DRIVE = r"(the )?(main )?(engine(?! maker)|m/e\b|flywheel|gear|motor|(fwd|fore|forward) end)"
_ENGINE_FIRST = re.compile(
    rf"\b(from {_DRIVE}|engine( end| side)? (first|at|to)\b|(forward|fwd|fore|bow) to (aft|stern)\b|"
    rf"(first|start\w*|begin\w*|(no\.?|section|segment|element|node|row) ?1)( \w+){{0,2}} "
    rf"(at|=|with) {_DRIVE}|"
    r"(positive|numbered|increas\w+)( to| towards?)?( the)? (aft|astern|stern|propeller))",
    re.IGNORECASE,
)
_REMEDY = f"say which way the rows run with `direction: {ENGINE_FIRST}` or `{AFT_FIRST}`"


def runs_aft(table: Table, items: list[Item]) -> bool:
    """For a table of lengths. Ignored positions turn it only where its names or their header agree."""
    if table.options.direction:
        return bool(table.options.direction == ENGINE_FIRST)
    by_names = order_by_names(table, items)
    for column, heading in enumerate(table.headings) if by_names <= 0 and len(items) > 1 else ():
        meant = table.set_aside[column][0] if column in table.set_aside else heading
        places = [place for item in items if (place := number_in(item.row.cell(column))) is not None]
        steps = [before - after for before, after in pairwise(places)]
        if heading.steps or len(places) < len(items) or min(steps) * max(steps) <= 0:
            continue
        is_position = meant.name in POSITION_COLUMNS or _follows_lengths(table, items, steps)
        is_falling, is_from_forward = steps[0] > 0, positions.is_from_forward(meant.text)
        if is_position and is_falling != is_from_forward:
            if by_names < 0:
                return True
            problem = "speaks against it"
        elif not is_position and is_falling and heading.is_label and set(steps) == {1} and not by_names:
            problem = "counts down"
        else:
            continue
        message = f"the first row was read as the aftmost, although {table.titled(column)} {problem}"
        table.doubt(table.about_option("direction", f"{message}; {_REMEDY}"))
    return False


def _follows_lengths(table: Table, items: list[Item], steps: list[float]) -> bool:
    """Whether a column changes by the segments' lengths, so that it holds positions whatever its header."""
    lengths = [number_in(item.row.cell(table.column("length") or 0)) or 0.0 for item in items]
    return any(
        all(
            math.isclose(abs(step), length * scale, rel_tol=1e-3)
            for step, length in zip(steps, own, strict=False)
        )
        for own in (lengths, lengths[1:])
        for scale in (1, 1e3, 1e-3)
    )


def _named_parts(table: Table, items: list[Item]) -> list[tuple[int, Item, int]]:
    """For each cell that names one part of the line: its place in `_PARTS`, the row and the column."""
    worded = [column for column, heading in enumerate(table.headings) if not heading.is_numeric]
    named = []
    for item in items:
        for column in worded:
            text = item.row.cell(column)[:200].casefold().replace("_", " ")
            ranks = [rank for rank, words in enumerate(_PARTS) if text and re.search(words, text)]
            if len(ranks) == 1:
                named.append((ranks[0], item, column))
                break
    return named


def order_by_names(table: Table, items: list[Item]) -> int:
    """Positive if the names run from aft to forward, and negative for the other way."""
    named = _named_parts(table, items)
    return named[-1][0] - named[0][0] if named else 0


def doubt_captions(table: Table) -> None:
    """For a table whose first row was read as the aftmost, for want of a `direction`."""
    for caption in table.captions:
        if _ENGINE_FIRST.search(caption.text):
            message = (
                f"the first row was read as the aftmost, despite {quoted(caption.text)}; add `direction`"
            )
            table.doubt(table.about_cell(caption.row, caption.column, message))


def doubt_names(table: Table, items: list[Item], remedy: str = _REMEDY) -> None:
    """`items` run from aft to forward."""
    if order_by_names(table, items) < 0:
        (_, first, column), *_, (_, last, other) = _named_parts(table, items)
        message = f"{quoted(first.row.cell(column))} was read as lying aft of {quoted(last.row.cell(other))}"
        table.doubt(table.about_cell(first.row, column, f"{message}; {remedy}"))


def doubt_mirrored(table: Table, items: list[Item]) -> None:
    """For things on the line, once they are placed. A thrust bearing may lie aft of an intermediate one."""
    if table.options.direction == AFT_FIRST:
        return
    with suppress(InputError):  # the reader names a bad cell later, with all the others
        placed = [item for item in items if "at" in item.values]
        placed.sort(key=lambda item: table.amount(item.values["at"]))
        if (named := _named_parts(table, placed)) and named[-1][0] == 0:
            remedy = (
                f"add `direction: {ENGINE_FIRST}` if the positions count from the engine, and else "
                f"`{AFT_FIRST}`"
            )
            doubt_names(table, placed, remedy)
