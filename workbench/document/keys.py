"""The file as plain data, and the two ways to name a value in it.

Steps, such as `("bearings", 0, "at")`, stay valid while an id is retyped. A label, such as
`bearings[aft].at`, is how the engine names the same value in faults and missing inputs.
"""

import json
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any

from shaftwise.engine.errors import Fault, InputError
from shaftwise.engine.model.varying import first_step
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.yaml_nodes import parse_yaml
from shaftwise.engine.schema import Schema

Steps = tuple[str | int, ...]
Data = Any  # text, None, or a list or dict of the same


def plain(node: Node) -> Data:
    if isinstance(node.value, dict):
        return {name: plain(child) for name, child in node.value.items()}
    return [plain(child) for child in node.value] if isinstance(node.value, list) else node.value


@lru_cache(maxsize=8)
def parsed(text: str, file: str = "") -> dict[str, Data]:
    """Raises `InputError` unless the text is one mapping with no repeated key. Do not change the result."""
    faults: list[Fault] = []
    data = plain(parse_yaml(text, file, faults))
    if faults or not isinstance(data, dict):
        raise InputError(faults or "this is not a project file, which starts with `format: 1`")
    return data


def listed(value: Data) -> list[Data]:
    """A list of one may be written as its item."""
    return value if isinstance(value, list) else [] if value is None else [value]


def value_at(data: Data, steps: Steps) -> Data:
    for step in steps:
        if isinstance(step, int):
            data = listed(data)[step] if step < len(listed(data)) else None
        else:
            data = data.get(step) if isinstance(data, dict) else None
    return data


def schema_at(schema: Schema, steps: Steps) -> Schema:
    """Empty for a key that the schema does not know."""
    for step in steps:
        if isinstance(step, int):
            inner = schema.get("items")
        else:
            inner = schema.get("properties", {}).get(step, schema.get("additionalProperties"))
        schema = inner if isinstance(inner, dict) else {}
    return schema


def item_name(item: Data, index: int) -> str:
    name = item.get("id") if isinstance(item, dict) else None
    return name.strip()[:200] if isinstance(name, str) else str(index + 1)


def label_of(data: Data, schema: Schema, steps: Steps) -> str:
    label = ""
    for step in steps:
        data = value_at(data, (step,))
        if isinstance(step, int):
            label += f"[{item_name(data, step)}]"
        else:
            is_named_freely = isinstance(schema.get("additionalProperties"), dict)
            label += f"[{step}]" if is_named_freely and "properties" not in schema else f".{step}"
        schema = schema_at(schema, (step,))
    return label.lstrip(".")


def steps_of(data: Data, schema: Schema, label: str) -> Steps:
    """The steps to a label's value, whether it is given or not, as far as the label can be followed."""
    steps: list[str | int] = []
    while label:
        step: str | int
        if schema.get("type") == "array":
            names = [item_name(item, index) for index, item in enumerate(listed(data))]
            name, label = first_step(label, names)
            if name not in names:
                break
            step = names.index(name)
        else:
            given = data if isinstance(data, dict) else {}
            step, label = first_step(label, given)
            if step not in given and not schema_at(schema, (step,)):
                break
        steps.append(step)
        data, schema = value_at(data, (step,)), schema_at(schema, (step,))
    return tuple(steps)


def differences(old: Data, new: Data, steps: Steps = ()) -> Iterator[tuple[Steps, Data, Data]]:
    """Steps, old value and new value, in an order in which they can be applied. None is no value."""
    if isinstance(old, dict) and isinstance(new, dict):
        for name in {**old, **new}:
            yield from differences(old.get(name), new.get(name), (*steps, name))
    elif isinstance(old, list) and isinstance(new, list):
        for index in (*range(len(new)), *reversed(range(len(new), len(old)))):
            yield from differences(value_at(old, (index,)), value_at(new, (index,)), (*steps, index))
    elif old != new:
        yield steps, old, new


def steps_json(steps: Steps) -> str:
    return json.dumps(steps, ensure_ascii=False, separators=(",", ":"))


def steps_from_json(text: str) -> Steps:
    """No steps for a text that holds none, such as a mistyped address."""
    with suppress(ValueError, TypeError):
        steps = tuple(json.loads(text))
        if all(isinstance(step, str) or (type(step) is int and step >= 0) for step in steps):
            return steps
    return ()
