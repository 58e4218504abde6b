"""From the cells of a table that has been found to its rows of values."""

import re

from shaftwise.engine.errors import Fault, InputError, Place, quoted
from shaftwise.engine.reading.numbers import plain_text
from shaftwise.engine.reading.tables.finding import Found
from shaftwise.engine.reading.tables.grids import Row, number_in, refuse_past
from shaftwise.engine.reading.tables.naming.captions import (
    doubt_unread_words,
    take_stated_unit,
)
from shaftwise.engine.reading.tables.naming.columns import (
    borne_out,
    column_fault,
    is_unknown,
    may_be_needed,
    repeats_header,
    with_small_d_as_bore,
    with_units,
    without_numbering,
)
from shaftwise.engine.reading.tables.naming.headers import is_value
from shaftwise.engine.reading.tables.naming.headings import Heading, Known, by_name
from shaftwise.engine.reading.tables.naming.labels import doubt_row_labels
from shaftwise.engine.reading.tables.naming.matching import apply_options, header_by_shape, mapping_to_paste
from shaftwise.engine.reading.tables.options import Options
from shaftwise.engine.reading.tables.rows import data_rows, is_struck_out
from shaftwise.engine.reading.tables.table import Caption, Item, Table
from shaftwise.engine.reading.tables.values import cell_faults, doubt_blanks, doubt_what_is_unseen, items_of

_SPARE_ROWS = 100  # for totals and remarks, before these are told from the data
_SHAFT_SIZES = re.compile(r"\b(dia|diam|diameter|bore|od|id|length)\b|ø", re.IGNORECASE)
_MOST_CAPTIONS, _MOST_QUOTED = 200, 8


def new_table(
    key: str, options: Options, found: Found, known: Known, doubts: list[Fault]
) -> tuple[Table, list[Row], list[Row]]:
    """The table with its header as it was found, and the rows above the header's end and under it."""
    region, header = found.region, found.header
    if header.weight[0] < min(len(options.columns), 2) or not header.headings:
        header = header_by_shape(region, known)
    filled = region.filled_columns
    width = filled[-1] + 1 if filled and (not region.grid.delimiter or not header.headings) else 0
    headings = [*header.headings, *[Heading("")] * (width - len(header.headings))]
    own_rows = region.rows[header.start : header.end]
    table = Table(key, options, region, known, with_small_d_as_bore(headings, known), own_rows, doubts)
    _add_captions(table, region.rows[: header.start], "title")
    for other in found.others:
        table.notes.append(f"{other.area} is another table.")
    for other in found.unsure:
        message = (
            f"{other.area} was left out as another table; say which cells to read with `range: {region.area}`"
        )
        table.doubt(Fault(message, Place(region.file, other.area.top, f"{key} range".strip())))
    return (
        table,
        region.rows[: header.end],
        [row for row in region.rows[header.end :] if any(row.cells) or row.marks],
    )


def understand(table: Table, above: list[Row], below: list[Row], most: int, in_chain: bool) -> list[Item]:
    """Settles the columns and the rows. Raises `InputError` with every fault of the table's shape."""
    region = table.region
    table.rows = below
    apply_options(table)
    if not any(heading.steps for heading in table.headings):
        raise InputError(Fault(_no_header(table), Place(region.file, 1)))
    below = _after_unit_rows(table, below)
    filled = sum(
        any(h.steps and cell for h, cell in zip(table.headings, r.cells, strict=False)) for r in below
    )
    refuse_past(most, filled - _SPARE_ROWS, "rows of data", region.file)
    for column, heading in enumerate(without_numbering(table.headings, below)):
        if heading is not table.headings[column]:
            table.put_aside(column, "It only counts or names the rows.")
    table.headings = borne_out(table.headings, below, bool(table.options.frame_spacing))
    live = _choose_rows(table, below)
    if not table.rows and below and sum(heading.is_numeric for heading in table.headings) < 2:
        table.rows = below
        raise InputError(Fault(_no_header(table), region.place(table.header_row)))
    if not table.rows:
        raise InputError(
            Fault("there are no rows under the header; add them", region.place(table.header_row))
        )
    take_stated_unit(table)
    if faults := [
        *_faults_above(table, above),
        *_column_faults(table, in_chain),
        *cell_faults(table, in_chain),
    ]:
        raise InputError(faults)
    doubt_unread_words(table)
    doubt_row_labels(table)
    doubt_what_is_unseen(table, [*table.header_rows, *live])
    doubt_blanks(table, in_chain)
    return items_of(table)


def _keys(table: Table) -> str:
    return ", ".join(sorted(by_name(table.known), key=lambda name: "." in name)[:40])


def _no_header(table: Table) -> str:
    unread = [column for column, heading in enumerate(table.headings) if heading.text != "#"]
    filled = [column for column in unread if any(map(is_value, table.cells(column)))]
    paste = (
        f", or add `{mapping_to_paste(table, filled[:12])}` with a key in place of each KEY" if filled else ""
    )
    return f"no header row was found; name the columns by their keys{paste}. The keys are {_keys(table)}"


def _add_captions(table: Table, rows: list[Row], kind: str) -> None:
    for row in rows[:_MOST_CAPTIONS]:
        cells = {column: plain_text(cell[:200]) for column, cell in row.own_cells().items()}
        table.captions += [Caption(text, row, column) for column, text in cells.items() if not is_value(text)]
        if cells and len(table.notes) < _MOST_QUOTED:
            address = table.region.address(row, min(cells))
            table.notes.append(f"{quoted(' '.join(cells.values()))} ({address}) is a {kind}.")
    del table.captions[_MOST_CAPTIONS:]


def _after_unit_rows(table: Table, rows: list[Row]) -> list[Row]:
    """Takes in the rows of units, powers of ten and symbols, and gives those under them."""
    for _ in range(3):
        if not rows:
            break
        below = rows[1] if len(rows) > 1 else None
        if not repeats_header(rows[0], table.headings, table.known):
            try:
                united = with_units(table.headings, rows[0], table.known, table.region.file, below)
            except InputError as error:
                raise InputError(map(table.region.about_row, error.faults)) from None
            if not united:
                break
            table.headings = united
        table.header_rows.append(rows[0])
        rows = rows[1:]
    return rows


def _choose_rows(table: Table, rows: list[Row]) -> list[Row]:
    """Sets the rows of data, and gives all that are not struck out."""
    region, live, passed = table.region, [], list[Row]()
    doubts = []
    for row in rows:
        if is_struck_out(row, table.headings):
            message = "this row is struck out, and was left out; delete it, or clear the line if it counts"
            doubts.append(Fault(message, Place(region.file, row.line)))
        else:
            live.append(row)
    table.rows = data_rows(live, table.headings, region.file, doubts, passed)
    for doubt in doubts:
        table.doubt(region.about_row(doubt))
    _add_captions(table, [row for row in passed if not row.merged], "remark or total")
    for column, heading in enumerate(table.headings):
        if heading.text not in ("", "#") and not heading.steps and not table.cells(column):
            table.captions.append(Caption(heading.text, table.header_row, column))
    return live


def _faults_above(table: Table, rows: list[Row]) -> list[Fault]:
    """A title block may hold a number, but not one over each of the first two numeric columns."""
    columns = [column for column, heading in enumerate(table.headings) if heading.is_numeric][:2]
    message = "values above the header; move them under it or, if they are another table, give a `range`"
    return [
        table.about_cell(row, columns[0], message)
        for row in rows
        if len(columns) == 2 and all(is_value(row.cell(column)) for column in columns)
    ][:1]


def _column_faults(table: Table, in_chain: bool) -> list[Fault]:
    faults, needed = [], []
    for column, heading in enumerate(table.headings):
        if message := column_fault(table.headings, column):
            faults.append(table.about_column(column, f"{quoted(heading.text)}: {message}"))
        elif in_chain and not heading.steps and _SHAFT_SIZES.search(heading.text):
            table.put_aside(column, "Not needed: stresses are those of the shaft that a spring names.")
        elif is_unknown(heading, column, table.rows):
            if may_be_needed(heading, column, table.rows, table.known) and not table.options.columns:
                needed.append(column)
            else:
                message = f"{table.titled(column)} is not known, and was left out; list it under `ignore`"
                table.doubt(table.about_column(column, f"{message}, or name its key in `columns`"))
        elif not heading.text and not heading.steps and not _only_counts(table.cells(column)):
            message = f"{table.region.label(column)} has numbers but no header, and was left out; head it"
            table.doubt(table.about_column(column, message))
    if needed:
        message = (
            f"unknown column{'s' * (len(needed) > 1)} {', '.join(map(table.titled, needed[:12]))}; add "
            f"`{mapping_to_paste(table, needed[:12])}` beside `file`, with a key in place of each KEY. The "
            f"keys are {_keys(table)}. A column that says nothing of sizes, places, order, speeds or units "
            "goes under `ignore`"
        )
        faults.append(table.about_column(needed[0], message))
    return faults


def _only_counts(cells: list[str]) -> bool:
    numbers = [number for cell in cells if (number := number_in(cell)) is not None]
    return all(abs(number) <= len(cells) + 100 and number.is_integer() for number in numbers)
