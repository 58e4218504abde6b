"""Gives a material, or any group that the user names, another name wherever the project uses it."""

from collections.abc import Iterator

from shaftwise.engine.errors import InputError, quoted
from shaftwise.engine.schema import Schema
from shaftwise.workbench.document.edits import edited
from shaftwise.workbench.document.keys import Data, Steps, label_of, listed, parsed, schema_at, value_at
from shaftwise.workbench.document.notation import scalar
from shaftwise.workbench.document.spans import spans


def is_named_freely(schema: Schema, steps: Steps) -> bool:
    return len(steps) == 2 and isinstance(steps[1], str) and "properties" not in schema_at(schema, steps[:1])


def renamed(text: str, schema: Schema, steps: Steps, name: str) -> str:
    """A table that names it is not written to, and the fault then shows at its cell."""
    before, (group, old) = parsed(text), steps
    if not name or name in (value_at(before, (group,)) or ()):
        raise InputError(f"the name {quoted(name)} is empty or taken; choose another")
    holder = spans(text).entry(group)
    if holder is None or (entry := holder.value.entry(old)) is None:
        raise InputError("this part of the file is written in a way that a form cannot change; edit the YAML")
    text = f"{text[: entry.start]}{scalar(name, holder.value.is_flow)}:{text[entry.key_end :]}"
    old_label, new_label = (label_of(before, schema, (group, each)) for each in (old, name))
    for where, value, own in _texts(before, schema, ()):
        if own.get("x-refers-to") == group and value.strip() == old:
            text = edited(text, where, name).text
        elif where[-1] == "subject" and value.startswith(old_label):
            text = edited(text, where, new_label + value.removeprefix(old_label)).text
    return text


def _texts(data: Data, schema: Schema, steps: Steps) -> Iterator[tuple[Steps, str, Schema]]:
    if schema.get("type") == "array":
        for index, item in enumerate(listed(data)):
            yield from _texts(item, schema_at(schema, (index,)), (*steps, index))
    elif isinstance(data, dict):
        for name, held in data.items():
            yield from _texts(held, schema_at(schema, (name,)), (*steps, name))
    elif isinstance(data, str):
        yield steps, data, schema
