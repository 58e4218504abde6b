"""Changes names wherever a rule, term or formula reads them. What it is given is left as it is."""

import re
from collections.abc import Callable, Container
from typing import Any, Literal

from shaftwise.engine.errors import InputError, Place
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.language.expression import parsed

#: A bare name is a symbol or parameter as a `value`, a symbol or collection as a `loop`, and else a `key`.
Role = Literal["value", "loop", "key", "example"]
Rename = Callable[[str, Role, Place], str]

_DEFINITION = {
    "from": "key",
    "over": "loop",
    **dict.fromkeys(("formula", "lookup", "where", "of", "otherwise", "outer"), "value"),
    "table": {"*": "value"},
    "cases": {"if": "value", "then": "value", "review": "sentence"},
}
#: Where the names stand in an entry. `*` is any key, and a list has the shape of its items.
_SHAPE = _DEFINITION | {
    "given": {"*": _DEFINITION},
    "let": {"*": _DEFINITION},
    **dict.fromkeys(("for_each", "worst_of"), "loop"),
    **dict.fromkeys(("applies_if", "require", "confirmable_if"), "value"),
    "valid_if": {"that": "value"},
    "provisos": {"that": "value"},
    "discretion": {"if": "value"},
    **dict.fromkeys(("says", "wording", "lacks"), "sentence"),
    "tabulate": {"over": "loop", "columns": "value"},
    "adds_condition": {"set": {"*": "value"}, "loads": dict.fromkeys(("at", "force", "moment"), "value")},
    "examples": dict.fromkeys(("given", "expect"), "example"),
}


def with_names_changed(entry: Mapped, rename: Rename) -> Mapped:
    changed: Mapped = _changed(entry, _SHAPE, entry.place, rename)
    return changed


def names_read(entry: Mapped) -> set[str]:
    """Those that may stand for its symbols or for parameters. Its examples do not count."""
    found = set()

    def note(name: str, role: Role, place: Place) -> str:
        if role in ("value", "loop"):
            found.add(name)
        return name

    with_names_changed(entry, note)
    return found


def symbols_of(entry: Mapped) -> Mapped:
    return section(entry, "given").merged(section(entry, "let"))


def copied(holder: Mapped) -> Mapped:
    return Mapped(holder.place).merged(holder)


def with_keys_changed(holder: Mapped, rename: Callable[[str], str]) -> Mapped:
    changed = Mapped(holder.place)
    for name, value in holder.items():
        new = rename(name)
        changed[new], changed.places[new] = value, holder.at(name)
    return changed


def free_name(prefix: str, name: str, taken: Container[str]) -> str:
    name = prefix + name
    return free_name(prefix, name, taken) if name in taken else name


def _changed(value: Any, shape: Any, place: Place, rename: Rename) -> Any:
    if isinstance(value, str):
        if shape == "sentence":
            return re.sub(r"(?<=\{)[^{}]+(?=\})", lambda part: _text(part[0], "value", place, rename), value)
        return _text(value, shape, place, rename)
    if not isinstance(value, Mapped):
        return [_changed(item, shape, place, rename) for item in value]
    if shape == "example":
        return with_keys_changed(value, lambda name: rename(name, "example", place))
    changed = copied(value)
    for key, held in value.items():
        if inner := shape.get(key, shape.get("*")):
            changed[key] = _changed(held, inner, value.at(key), rename)
    return changed


def _text(text: str, role: Role, place: Place, rename: Rename) -> str:
    if role != "value":
        return rename(text, role, place)
    try:
        expression = parsed(text)
    except InputError:  # compiling reports it, with its line
        return text
    changes = {name: new for name in expression.names if (new := rename(name, role, place)) != name}
    return expression.substituted(changes) if changes else text
