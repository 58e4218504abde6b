"""Rows that come from a spreadsheet: pasted with their headers, or copied from a table's file."""

import re
from collections.abc import Sequence

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import parse_number, split_number
from shaftwise.engine.reading.tables import Tables
from shaftwise.engine.schema import Schema
from shaftwise.engine.writing.editing import doubt_entries
from shaftwise.workbench.document.edits import rewritten
from shaftwise.workbench.document.keys import Data, Steps, listed, parsed, schema_at, value_at

_PASTED = "pasted.tsv"
_TABLE_OPTION = re.compile("`(file|columns|ignore)")
_NUMBER = re.compile(r"\s*[Øø⌀+−-]?[.,]?\d")


def is_headed(rows: list[list[str]], schema: Schema) -> bool:
    """Whether words stand above the first numbers, in a list whose rows have keys."""
    has_numbers = [any(map(_NUMBER.match, row)) for row in rows if any(map(str.strip, row))]
    return "properties" in schema["items"] and any(has_numbers) and not has_numbers[0]


def rows_under_header(block: str, schema: Schema) -> tuple[list[Data], list[Fault]]:
    """The rows, read as a table's file would be, and what the reader doubts."""
    doubts: list[Fault] = []
    try:
        table = Tables(lambda name: (name, block.encode()), doubts).read(Node(_PASTED, "", 1), schema)
    except InputError as error:
        raise InputError(map(_without_options, error.faults)) from None
    return _typed(table, schema), doubts


def _without_options(fault: Fault) -> Fault:
    """A table's options are no remedy for a pasted block, which has none."""
    problem, _, remedy = fault.message.partition("; ")
    if _TABLE_OPTION.search(remedy):
        remedy = "head it as in the grid, leave it out, or use “Read from a workbook”"
    row = f"pasted row {fault.place.line}" if fault.place.line else ""
    return Fault("; ".join(filter(None, (problem, remedy))), Place(row, None, fault.place.key))


def about_grid(doubts: Sequence[Fault], label: str) -> list[Fault]:
    """Each names its grid, or confirming a doubt on one block's column C would lift that on any other's."""
    return [
        doubt._replace(place=doubt.place._replace(key=f"{label}, pasted {doubt.place.key or 'rows'}"))
        for doubt in doubts
    ]


def with_other_keys(new: list[Data], old: list[Data]) -> tuple[list[Data], list[str], list[str]]:
    """A row keeps, from the old row of its id, the keys for which the block has no column.

    Gives the rows, the keys that were kept, and those that went with a row which has no namesake.
    """
    pasted = {key for row in new for key in row}
    names = {row["id"] for row in new if "id" in row}
    others: dict[str, Data] = {}
    gone: list[str] = []
    for row in (row for row in old if isinstance(row, dict)):
        own = {key: value for key, value in row.items() if key not in pasted}
        if isinstance(row.get("id"), str) and row["id"] in names:
            others[row["id"]] = own
        else:
            gone += own
    rows = [row | others.get(row.get("id"), {}) for row in new]
    return rows, sorted({key for own in others.values() for key in own}), sorted(set(gone))


def _typed(node: Node, schema: Schema) -> Data:
    """With a decimal point, as only the table knew its decimal mark."""
    if isinstance(node.value, dict):
        return {name: _typed(child, schema_at(schema, (name,))) for name, child in node.value.items()}
    if isinstance(node.value, list):
        return [_typed(child, schema.get("items", {})) for child in node.value]
    if node.value is None or schema.get("type") not in ("number", "integer"):
        return node.value
    if "x-dimension" not in schema:
        return f"{parse_number(node.value, node.decimal_mark):.15g}"
    number, unit = split_number(node.value, node.decimal_mark)
    return f"{number:.15g} {unit}".strip()


def with_table_copied(text: str, written_out: Data, table: Steps, doubts: Sequence[Fault]) -> str:
    """All the tables under the same top-level key go together, since shafts may share one."""
    own = [doubt for doubt in doubts if str(table[0]).startswith(re.split(r"\W", doubt.place.key)[0])]
    return with_doubts(rewritten(text, table[:1], value_at(written_out, table[:1])), own)


def with_doubts(text: str, doubts: Sequence[Fault]) -> str:
    """What the reader doubted in a table stays with its rows."""
    kept = listed(value_at(parsed(text), ("doubts",)))
    new: list[Data] = [dict(entry) for entry in doubt_entries(doubts) if entry not in kept]
    return rewritten(text, ("doubts",), kept + new) if new else text
