"""Gives nodes their meaning from a schema: SI values, each with its place, and all faults at once."""

import math
import re
from collections import Counter
from collections.abc import Callable
from itertools import islice
from typing import Any, NoReturn

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place, in_file_order, near_names, quoted, suggestion
from shaftwise.engine.reading.dates import parse_date
from shaftwise.engine.reading.layups import parse_layup
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import parse_number, plain_text
from shaftwise.engine.reading.quantities import parse_quantity
from shaftwise.engine.reading.validation import is_plainly_valid, schema_faults
from shaftwise.engine.schema import Schema

_FLAGS = {"true": True, "yes": True, "y": True, "on": True, "1": True}
_FLAGS |= {"false": False, "no": False, "n": False, "off": False, "0": False}
_PLAIN_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)


class Mapped(dict[str, Any]):
    """A mapping that knows where it and each of its keys are written."""

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}

    def at(self, name: str) -> Place:
        return self.places.get(name, self.place)

    def merged(self, other: "Mapped") -> "Mapped":
        result = Mapped(other.place)
        result.update(self | other)
        result.places = self.places | other.places
        return result


def section(holder: Mapped, name: str) -> Mapped:
    """A mapping inside another; empty if it is left out."""
    found: Mapped = holder.get(name) or Mapped(holder.at(name))
    return found


def choice_spelling(text: str) -> str:
    return re.sub(r"[\s_-]+", "_", plain_text(text).casefold())


class _Enough(Exception):
    """Reading on would only take time."""


class Reader:
    """Reads one document. An unreadable value becomes None, and reading goes on while the faults are few."""

    def __init__(self, load_table: Callable[[Node, Schema], Node] | None = None) -> None:
        self.load_table = load_table
        self.faults: list[Fault] = []
        self.unknown_keys: list[Fault] = []
        self.places: dict[str, Place] = {}
        self.numbers: dict[str, tuple[str, str | None]] = {}  # as written, with a table's decimal mark
        self.values = 0
        self.table_key = ""  # the key whose table is being loaded
        self.whole_schema: Schema = {}
        self.items_in_all: Counter[int] = Counter()  # by the identity of the list's schema

    def read(self, node: Node, schema: Schema) -> Any:
        self.whole_schema = schema
        try:
            return self.value(node, schema, "")
        except _Enough:
            raise InputError(sorted(self.faults + self.unknown_keys, key=in_file_order)) from None

    def stop(self, node: Node, label: str, message: str) -> NoReturn:
        self.faults.append(Fault(message, Place(node.file, node.line, label)))
        raise _Enough

    def count(self, node: Node, label: str, values: int) -> None:
        self.values += values
        if self.values > limits.YAML_VALUES:
            most = f"more than the limit of {limits.YAML_VALUES:,} values, with table cells and plies"
            self.stop(node, label, f"{most}; give fewer")
        if len(self.faults) + len(self.unknown_keys) > limits.FAULTS_SHOWN:
            raise _Enough

    def value(self, node: Node, schema: Schema, label: str) -> Any:
        self.count(node, label, 1)
        place = self.places[label] = Place(node.file, node.line, label)
        try:
            value = self.typed(node, schema, label)
        except InputError as error:
            self.faults += [
                Fault(_in_cell(f.message, node), f.place if f.place.file else place) for f in error.faults
            ]
            return None
        if not is_plainly_valid(value, schema):
            for missing, message in schema_faults(value, schema):
                self.faults.append(
                    Fault(
                        _in_cell(message, node),
                        place._replace(key=f"{label}.{missing}".strip(".")) if missing else place,
                    )
                )
        return value

    def typed(self, node: Node, schema: Schema, label: str) -> Any:
        kind = schema.get("type")
        if kind == "object" or (kind is None and isinstance(node.value, dict)):
            return self.mapping(node, schema, label)
        if kind == "array" or (kind is None and isinstance(node.value, list)):
            return self.items(node, schema, label)
        value = read_scalar(node, schema)
        if kind == "number":
            self.numbers[label] = (_text(node), node.decimal_mark)
        return value

    def mapping(self, node: Node, schema: Schema, label: str) -> Mapped:
        entries = {} if node.value is None else node.value
        if not isinstance(entries, dict):
            if "x-shorthand" not in schema:
                example = next(iter(schema.get("properties", ())), "name")
                raise InputError(f"this must hold keys with values; write it like {{{example}: …}}")
            entries = {schema["x-shorthand"]: node}
        if any(
            isinstance(entries[name].value, str | dict)
            for name in schema.get("x-tables", ())
            if name in entries
        ):
            entries = self.with_tables(node._replace(value=entries), entries, schema, label)
        properties, others = schema.get("properties", {}), schema.get("additionalProperties", {})
        result = Mapped(self.places[label])
        read_as = schema.get("x-read-as", ())
        for name, child in entries.items():
            if name in read_as and read_as[name] not in entries:
                name = read_as[name]
            if isinstance(child.value, list) and properties.get(name, {}).get("type") == "number":
                lists = (key for key, inner in properties.items() if inner.get("x-list-under") == name)
                name = next((key for key in lists if key not in entries), name)
            inner = properties.get(name, others)
            key = f"{label}.{name}".lstrip(".") if "properties" in schema else f"{label}[{name}]"
            result.places[name] = Place(child.file, child.line, key)
            if inner is False:
                fault = Fault(f"unknown key; {self.remedy(name, properties)}", result.places[name])
                self.unknown_keys.append(fault)
                self.count(child, key, 1)
            else:
                result[name] = self.value(child, {} if inner is True else inner, key)
        return result

    def remedy(self, name: str, beside: Schema) -> str:
        """For an unknown key: one that is spelt alike or, failing that, the one group that has it."""
        groups = self.whole_schema.get("properties", {})
        homes = [group for group, inner in groups.items() if name in inner.get("properties", ())]
        if len(homes) == 1 and not near_names(name, list(beside)):
            return f"it belongs under `{homes[0]}`"
        return suggestion(name, beside)

    def with_tables(
        self, node: Node, entries: dict[str, Node], schema: Schema, label: str
    ) -> dict[str, Node]:
        """The keys of a group whose tables may give several of them. A table at fault is left out."""
        names = [name for name in schema["x-tables"] if name in entries]
        try:
            self.table_key = label
            loaded = self.load_table(node, schema).value if self.load_table else None
            return loaded if isinstance(loaded, dict) else entries
        except InputError as error:
            place = Place(entries[names[0]].file, entries[names[0]].line, f"{label}.{names[0]}")
            self.faults += [Fault(f.message, f.place if f.place.file else place) for f in error.faults]
            return {name: child for name, child in entries.items() if name not in names}

    def items(self, node: Node, schema: Schema, label: str) -> list[Any]:
        item_schema = schema.get("items", {})
        if schema.get("x-table") and self.load_table and isinstance(node.value, str | dict):
            self.table_key = label
            node = self.load_table(node, schema)
        items = [] if node.value is None else node.value
        if not isinstance(items, list):
            if item_schema.get("type") == "object" and "x-shorthand" not in item_schema:
                raise InputError("this must be a list; start each item with a dash, or put them in [ ]")
            items = [node]
        if schema.get("x-layup"):
            every_ply = (angle for item in items for angle in parse_layup(_text(item)))
            angles = list(islice(every_ply, limits.PLIES + 1))
            self.count(node, label, max(len(angles) - len(items), 0))
            return angles
        if len(items) > schema.get("maxItems", math.inf):
            raise InputError(
                f"{len(items):,} items are more than the limit of {schema['maxItems']:,}; give fewer"
            )
        self.items_in_all[id(schema)] += len(items)
        if self.items_in_all[id(schema)] > schema.get("x-most-in-all", math.inf):
            self.stop(
                node, label, f"more of these than the limit of {schema['x-most-in-all']:,} in all; join some"
            )
        return [
            self.value(item, item_schema, f"{label}[{_item_name(item, index)}]")
            for index, item in enumerate(items)
        ]


def _in_cell(message: str, node: Node) -> str:
    """In a table, a bare number wants the column's unit, which is not to be guessed."""
    if not node.cell:
        return message
    return (
        re.sub("(?<=has no unit; )write it as.*", "give it in the column's header", message)
        + f" (cell {node.cell})"
    )


def _item_name(item: Node, index: int) -> str:
    name = item.value.get("id") if isinstance(item.value, dict) else None
    return name.value.strip()[:200] if name and isinstance(name.value, str) else str(index + 1)


def _text(node: Node) -> str:
    if node.value is None:
        raise InputError("this has no value; give one, or remove the key")
    if not isinstance(node.value, str):
        raise InputError("this must be a single value; put text that holds : [ ] { } in quotes")
    return node.value.strip()


def read_scalar(node: Node, schema: Schema) -> Any:
    text, kind = _text(node), schema.get("type")
    if "x-dimension" in schema:
        return parse_quantity(text, schema["x-dimension"], node.decimal_mark)
    if kind in ("number", "integer"):
        number = parse_number(text, node.decimal_mark)
        if kind == "integer" and not number.is_integer():
            raise InputError(f"{quoted(text)} is not a whole number; write one")
        return int(number) if kind == "integer" else number
    if kind == "boolean":
        if text.casefold() not in _FLAGS:
            raise InputError(f"{quoted(text)} is neither true nor false; write one of the two")
        return _FLAGS[text.casefold()]
    if schema.get("format") == "date":
        return parse_date(text).isoformat()
    if kind == "string":
        if text in schema.get("enum", (text,)):
            return text
        spelt = choice_spelling(text)
        return next((option for option in schema["enum"] if choice_spelling(option) == spelt), text)
    if not node.quoted and _PLAIN_NUMBER.fullmatch(text) and math.isfinite(number := float(text)):
        return number
    return text if node.quoted else {"true": True, "false": False}.get(text.casefold(), text)
