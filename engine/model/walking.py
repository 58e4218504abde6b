"""Visits every value of a project beside its schema."""

from collections.abc import Iterator
from typing import Any

from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model.record import Record
from shaftwise.engine.model.varying import item_names
from shaftwise.engine.schema import Schema, keyed_fields

Visit = tuple[str, Any, Schema]  # path, value and its schema
_PLAIN = frozenset({float, str, bool, int})


def walk(whole: Record, schema: Schema) -> list[Visit]:
    """Every value that is not None, groups and lists included, parents first."""
    visits: list[Visit] = [("", whole, schema)]
    for path, value, inner in visits:
        if type(value) in _PLAIN:
            continue
        if isinstance(value, Record):
            prefix, properties = f"{path}." if path else "", inner.get("properties", {})
            keys = [(name, getattr(value, field.name)) for name, field in keyed_fields(type(value)).items()]
            keys += value.extras.items() if value.extras else ()
            visits += [
                (prefix + name, held, properties.get(name, {})) for name, held in keys if held is not None
            ]
        elif isinstance(value, tuple) and value and not inner.get("x-layup"):
            item = inner.get("items", {})
            visits += [
                (f"{path}[{name}]", held, item) for name, held in zip(item_names(value), value, strict=True)
            ]
        elif isinstance(value, FrozenMap) and isinstance(item := inner.get("additionalProperties"), dict):
            visits += [(f"{path}[{name}]", held, item) for name, held in value.items()]
    return visits


def texts_in(value: object) -> Iterator[str]:
    """Every name, note and choice in a part of a project."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, Record):
        for held in (*map(value.get, keyed_fields(type(value))), *value.extras.values()):
            yield from texts_in(held)
    elif isinstance(value, tuple | FrozenMap):
        for held in value if isinstance(value, tuple) else value.items():
            yield from texts_in(held)
