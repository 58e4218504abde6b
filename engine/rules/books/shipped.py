"""Reads the rulebook files that ship with Shaftwise in one pass, and each content once in a process.

The strict reader builds a tree of nodes, guards it against excess and words every fault. This one takes only
what is plainly in order, and leaves any other file to the strict reader. A test holds the two equal.
"""

from typing import Any

import yaml

from shaftwise.engine import limits
from shaftwise.engine.errors import InputError, Place
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.reader import Mapped, read_scalar
from shaftwise.engine.reading.validation import is_plainly_valid
from shaftwise.engine.reading.yaml_nodes import NULLS, Loader, with_plain_spaces
from shaftwise.engine.schema import Schema

_ANYTHING: Schema = {}
# Each keeps its schema alive, so that no other schema can take that identity.
_DOCUMENTS: dict[tuple[bytes, str, int], tuple[Schema, Mapped]] = {}


class _NotPlain(Exception):
    pass


def read_shipped(content: bytes, file: str, schema: Schema) -> Mapped | None:
    """The caller's own copy of the document; None if it needs the strict reader."""
    key = (content, file, id(schema))
    if key not in _DOCUMENTS:
        try:
            _DOCUMENTS[key] = schema, _Pass(with_plain_spaces(content.decode()), file).document(schema)
        except (_NotPlain, InputError, UnicodeError, yaml.YAMLError):
            return None
    document: Mapped = _copied(_DOCUMENTS[key][1])
    return document


def _copied(value: Any) -> Any:
    if type(value) is list:
        return [item if type(item) is str else _copied(item) for item in value]
    if type(value) is not Mapped:
        return value
    copy = Mapped(value.place)
    copy.places = value.places.copy()
    for name, item in value.items():
        copy[name] = item if type(item) is str else _copied(item)
    return copy


def _events(text: str) -> list[Any]:
    """The parser's events, with those of its anchor in place of each alias."""
    loader: Any = Loader(text)
    events: list[Any] = []
    anchored: dict[str, list[Any]] = {}
    starts: list[int] = []
    for event in iter(loader.get_event, None):
        found = type(event)
        if found is yaml.AliasEvent:
            if event.anchor not in anchored or len(events) > limits.YAML_VALUES:
                raise _NotPlain
            events += anchored[event.anchor]
            continue
        events.append(event)
        if found is yaml.ScalarEvent:
            if event.anchor:
                anchored[event.anchor] = [event]
        elif found is yaml.MappingStartEvent or found is yaml.SequenceStartEvent:
            starts.append(len(events) - 1)
        elif found is yaml.MappingEndEvent or found is yaml.SequenceEndEvent:
            start = starts.pop()
            if events[start].anchor:
                anchored[events[start].anchor] = events[start:]
    return events


def _line(event: Any) -> int:
    line: int = event.start_mark.line
    return line + 1


class _Pass:
    def __init__(self, text: str, file: str) -> None:
        self.next, self.file = iter(_events(text)).__next__, file
        self.scalars: dict[tuple[int, str, bool], Any] = {}

    def document(self, schema: Schema) -> Mapped:
        *_, root = self.next(), self.next(), self.next()
        if type(root) is not yaml.MappingStartEvent:
            raise _NotPlain
        document: Mapped = self.value(root, schema, Place(self.file, _line(root)))
        *_, last = self.next(), self.next()
        if type(last) is not yaml.StreamEndEvent:
            raise _NotPlain
        return document

    def value(self, event: Any, schema: Schema, place: Place) -> Any:
        found, kind = type(event), schema.get("type")
        value: Any
        if event.tag:
            raise _NotPlain
        if kind == "array" and found is not yaml.SequenceStartEvent:
            items = schema.get("items", _ANYTHING)
            if items.get("type") == "object" and "x-shorthand" not in items:
                raise _NotPlain
            value = [self.value(event, items, Place(self.file, place.line, f"{place.key}[1]"))]
        elif kind == "object" and found is not yaml.MappingStartEvent:
            if "x-shorthand" not in schema:
                raise _NotPlain
            name, value = schema["x-shorthand"], Mapped(place)
            inner = value.places[name] = Place(self.file, place.line, f"{place.key}.{name}")
            value[name] = self.value(event, schema["properties"][name], inner)
        elif found is yaml.ScalarEvent:
            return self.scalar(event, schema)
        elif found is yaml.MappingStartEvent and kind in ("object", None):
            value = self.mapping(schema, place)
        elif found is yaml.SequenceStartEvent and kind in ("array", None):
            value = self.items(schema.get("items", _ANYTHING), place.key)
        else:
            raise _NotPlain
        if not is_plainly_valid(value, schema):
            raise _NotPlain
        return value

    def scalar(self, event: Any, schema: Schema) -> Any:
        key = (id(schema), event.value, bool(event.style))
        value = self.scalars.get(key)
        if value is None:
            if not event.style and event.value in NULLS:
                raise _NotPlain
            value = self.scalars[key] = read_scalar(Node(event.value, self.file, 0, key[2]), schema)
            if not is_plainly_valid(value, schema):
                raise _NotPlain
        return value

    def mapping(self, schema: Schema, place: Place) -> Mapped:
        properties, others = schema.get("properties"), schema.get("additionalProperties", _ANYTHING)
        result, label = Mapped(place), place.key
        prefix = f"{label}." if label else ""
        while type(key := self.next()) is yaml.ScalarEvent:
            name = key.value.strip()
            inner = properties.get(name, others) if properties else others
            if inner is False or name in result or name == "<<" or key.tag:
                raise _NotPlain
            path = f"{label}[{name}]" if properties is None else prefix + name
            at = result.places[name] = Place(self.file, _line(key), path)
            result[name] = self.value(self.next(), _ANYTHING if inner is True else inner, at)
        if type(key) is not yaml.MappingEndEvent:
            raise _NotPlain
        return result

    def items(self, schema: Schema, label: str) -> list[Any]:
        items: list[Any] = []
        while type(event := self.next()) is not yaml.SequenceEndEvent:
            place = Place(self.file, _line(event), f"{label}[{len(items) + 1}]")
            items.append(self.value(event, schema, place))
        return items
