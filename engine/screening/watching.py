"""A copy of a project that remembers which of its keys were read.

Each field of the copy is fetched from the original when it is first asked for, and then stays in the copy's
`__dict__`. So the copy is its own record of what was read, and a second reading costs nothing.
"""

from collections.abc import ItemsView
from typing import Any, TypeVar

from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Record
from shaftwise.engine.schema import keyed_fields

Whole = TypeVar("Whole", bound=Record)
_TYPES: dict[type[Record], type[Any]] = {}
_NO_KEYS = ("source", "made_from")
_PLAIN = frozenset({float, str, bool, int, type(None)})


def watched(record: Whole) -> Whole:
    model = type(record)
    copy: Whole = object.__new__(_TYPES.get(model) or _TYPES.setdefault(model, _watching_type(model)))
    extras = _WatchedExtras(record.extras) if record.extras else record.extras
    copy.__dict__.update(path=record.path, extras=extras, _original=record)
    copy.__dict__.update({name: record.__dict__[name] for name in _NO_KEYS if name in record.__dict__})
    return copy


def keys_read(copy: Record) -> dict[str, Any]:
    """What was read of a watched record, by the name of each field or added key."""
    extras = copy.extras
    return copy.__dict__ | extras.read if isinstance(extras, _WatchedExtras) else copy.__dict__


def credit_own_conditions(copy: Record) -> None:
    """What was read of a condition that a rulebook made was read of the one that it is made from."""
    conditions = {condition.id: condition for condition in keys_read(copy).get("conditions", ())}
    for condition in conditions.values():
        for name in getattr(condition.extras, "read", ()) if condition.made_from else ():
            conditions[condition.made_from].extras.get(name)


def _watched_value(value: Any) -> Any:
    if type(value) in _PLAIN:
        return value
    if isinstance(value, Record):
        return watched(value)
    if type(value) is tuple and value and isinstance(value[0], Record):
        return tuple(map(watched, value))
    if type(value) is FrozenMap and any(isinstance(item, Record) for item in value.values()):
        return FrozenMap({name: _watched_value(item) for name, item in value.items()})
    return value


class _WatchedField:
    def __init__(self, name: str, default: Any) -> None:
        self.name, self.default = name, default

    def __get__(self, copy: Record | None, owner: type) -> Any:
        own = {} if copy is None else copy.__dict__
        if "_original" not in own:
            return self.default
        value = own[self.name] = _watched_value(getattr(own["_original"], self.name))
        return value


def _watching_type(model: type[Record]) -> type[Any]:
    fields = {field.name: _WatchedField(field.name, field.default) for field in keyed_fields(model).values()}
    return type(model.__name__, (model,), {**fields, "_model": model, "__module__": model.__module__})


class _WatchedExtras(FrozenMap[Any]):
    __slots__ = ("read",)

    def __init__(self, extras: FrozenMap[Any]) -> None:
        self._items = extras._items
        self.read: dict[str, Any] = {}

    def __getitem__(self, name: str) -> Any:
        if name not in self.read:
            self.read[name] = _watched_value(self._items[name])
        return self.read[name]

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if name in self._items else default

    def items(self) -> ItemsView[str, Any]:
        """Going through all keys, as to copy them, uses none of them."""
        return self._items.items()
