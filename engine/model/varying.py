"""Copies of a frozen project with one value changed, addressed as messages name it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import Field, replace
from numbers import Real
from typing import Any, TypeVar

from shaftwise.engine.errors import InputError, quoted, suggestion
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model.record import Record
from shaftwise.engine.schema import keyed_fields

Whole = TypeVar("Whole", bound=Record)
_STEP = re.compile(r"\[(.*?)\](?=\.\w|\[|$)|\.?([^.\[]+)", re.DOTALL)


def first_step(path: str, names: Iterable[str]) -> tuple[str, str]:
    """`[aft].at` as `aft` and `.at`. The `names` at hand settle where one that holds brackets ends."""
    fitting = [name for name in names if path.startswith((f"[{name}].", f"[{name}][")) or path == f"[{name}]"]
    if fitting:
        name = max(fitting, key=len)
        return name, path[len(name) + 2 :]
    step = _STEP.match(path)
    return (step[1] or step[2] or "", path[step.end() :]) if step else (path, "")


def item_names(items: Sequence[Any]) -> list[str]:
    """What each list item is called in a path: its id, or its number from 1."""
    return [str((hasattr(item, "get") and item.get("id")) or number) for number, item in enumerate(items, 1)]


def varied(whole: Whole, path: str, value: Any) -> Whole:
    result: Whole = _with(whole.unwatched(), path, tuple(value) if isinstance(value, list) else value, path)
    return result


def _with(holder: Any, rest: str, value: Any, path: str) -> Any:
    """`holder` with `value` at `rest`, which is what is left of `path`."""
    names = _names(holder, path)
    step, rest = first_step(rest, names)
    if step not in names and (rest or not isinstance(holder, FrozenMap)):
        raise InputError(f"cannot vary {path}: there is no {quoted(step)}; {suggestion(step, names)}")
    old = holder[names.index(step)] if isinstance(holder, tuple) else holder.get(step)
    new = _with(old, rest, value, path) if rest else value
    if isinstance(holder, tuple):
        index = names.index(step)
        return (*holder[:index], new, *holder[index + 1 :])
    if isinstance(holder, FrozenMap):
        return FrozenMap({**holder, step: new})
    if field := keyed_fields(type(holder)).get(step):
        return replace(holder, **{field.name: _fitting(new, field, path)})
    return replace(holder, extras=FrozenMap({**holder.extras, step: new}))


def _names(holder: Any, path: str) -> list[str]:
    if isinstance(holder, Record):
        return [*keyed_fields(type(holder)), *holder.extras]
    if isinstance(holder, tuple):
        return item_names(holder)
    if isinstance(holder, FrozenMap):
        return list(holder)
    raise InputError(f"cannot vary {path}: the project does not give what would hold it")


def _fitting(value: Any, field: "Field[Any]", path: str) -> Any:
    """None stands for a key that is left out, and NumPy's numbers become Python's."""
    if value is None:
        return field.default
    if field.metadata["schema"].get("type") != "number":
        return value
    if not isinstance(value, Real):
        raise InputError(f"cannot vary {path}: {quoted(value)} is not a number; give one, in SI")
    return float(value)
