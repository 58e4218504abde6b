"""Rows that come from a spreadsheet: pasted with their headers, or copied from a table's file."""

import re
from collections.abc import Sequence

from shaftwise.engine.errors import Fault
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import parse_number, split_number
from shaftwise.engine.reading.tables import Tables
from shaftwise.engine.schema import Schema
from shaftwise.engine.writing.editing import doubt_entries
from shaftwise.workbench.document.edits import rewritten
from shaftwise.workbench.document.keys import Data, Steps, listed, parsed, schema_at, value_at

_PASTED = "pasted.tsv"
_NUMBER = re.compile(r"\s*[Øø⌀+−-]?[.,]?\d")


def is_headed(rows: list[list[str]], schema: Schema) -> bool:
    """Whether words stand above the first numbers, in a list whose rows have keys."""
    has_numbers = [any(map(_NUMBER.match, row)) for row in rows if any(map(str.strip, row))]
    return "properties" in schema["items"] and any(has_numbers) and not has_numbers[0]


def rows_under_header(block: str, schema: Schema) -> tuple[list[Data], list[Fault]]:
    """The rows, read as a table's file would be, and what the reader doubts."""
    doubts: list[Fault] = []
    table = Tables(lambda name: (name, block.encode()), doubts).read(Node(_PASTED, "", 1), schema)
    return _typed(table, schema), doubts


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
