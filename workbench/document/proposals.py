"""A design aid's new file, as the least edits of the present one."""

from collections.abc import Sequence
from typing import NamedTuple

from shaftwise.engine.errors import Fault
from shaftwise.engine.schema import Schema
from shaftwise.workbench.document.edits import edited
from shaftwise.workbench.document.entering import in_unit_of, table_holding, table_name
from shaftwise.workbench.document.keys import Data, differences, label_of, parsed, schema_at, value_at
from shaftwise.workbench.document.notation import inline
from shaftwise.workbench.document.tables import with_table_copied


class Adopted(NamedTuple):
    """`changes` holds key, old value and new value. The rows of `tables` had to be copied into the text."""

    text: str
    changes: list[tuple[str, str, str]]
    tables: list[str]


def adopted(
    text: str, schema: Schema, present: Data, proposed: Data, doubts: Sequence[Fault] = ()
) -> Adopted:
    """`present` is the text's data with its tables written out, as they are in `proposed`."""
    changes, tables = [], []
    for steps, old, new in differences(present, proposed):
        if table := table_holding(parsed(text), schema, steps):
            tables.append(table_name(value_at(parsed(text), table)))
            text = with_table_copied(text, present, table, doubts)
        new = in_unit_of(old, new, schema_at(schema, steps))
        if new != old:
            before = parsed(text)
            text, followers = edited(text, steps, new)
            for alias in followers:  # the aid gave each its own value
                text = edited(text, alias, value_at(before, alias)).text
            changes.append(
                (label_of(present if new is None else proposed, schema, steps), _shown(old), _shown(new))
            )
    return Adopted(text, changes, tables)


def _shown(value: Data) -> str:
    return "" if value is None else value if isinstance(value, str) else inline(value, False)
