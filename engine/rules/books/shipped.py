"""Reads the rulebook files that ship with Shaftwise in one pass, and each content only once.

The strict reader builds a tree of nodes, guards it against excess and words every fault. This one takes only
what is plainly in order, and leaves any other file to the strict reader. A test holds the two equal.
Worked examples are a third of the files and no assessment needs them, so they are read when first asked for.
"""

import hashlib
import re
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import yaml
from yaml import (
    AliasEvent,
    MappingEndEvent,
    MappingStartEvent,
    ScalarEvent,
    SequenceEndEvent,
    SequenceStartEvent,
)

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.frozen import Deferred
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.reader import Mapped, read_scalar
from shaftwise.engine.reading.validation import plain_test
from shaftwise.engine.reading.yaml_nodes import NULLS, Loader, with_plain_spaces
from shaftwise.engine.rules.books.format import RULE
from shaftwise.engine.rules.books.keeping import kept
from shaftwise.engine.schema import Schema

_ANYTHING: Schema = {}
_EXAMPLES = re.compile(r"\n( +)examples:((?:\n\1 .*)+)")
_ALIAS = re.compile(r"[-:,\[] *\*")
_FORMS: dict[int, "_Form"] = {}  # each keeps its schema alive, so that no other can take that identity
_place: Callable[[tuple[str, int | None, str]], Place] = partial(tuple.__new__, Place)  # thrice as quick


class _NotPlain(Exception):
    pass


_NOT_PLAIN = (_NotPlain, InputError, UnicodeError, yaml.YAMLError)


def read_shipped(content: bytes, file: str, schema: Schema) -> Mapped | None:
    """The caller's own copy of the document; None if it needs the strict reader."""
    form = _form(schema)

    def read() -> Any:
        return _Pass(with_plain_spaces(content.decode()), file).document(form)

    try:
        document: Mapped = kept(file, form.digest + content, read, (Mapped, Place, _Examples))
    except _NOT_PLAIN:
        return None
    return document


def _events(loader: Any) -> list[Any]:
    """The parser's events, with those of its anchor in place of each alias."""
    events: list[Any] = []
    anchored: dict[str, list[Any]] = {}
    starts: list[int] = []
    for event in iter(loader.get_event, None):
        found = type(event)
        if found is AliasEvent:
            if event.anchor not in anchored or len(events) > limits.YAML_VALUES:
                raise _NotPlain
            events += anchored[event.anchor]
            continue
        events.append(event)
        if found is ScalarEvent:
            if event.anchor:
                anchored[event.anchor] = [event]
        elif found is MappingStartEvent or found is SequenceStartEvent:
            starts.append(len(events) - 1)
        elif found is MappingEndEvent or found is SequenceEndEvent:
            start = starts.pop()
            if events[start].anchor:
                anchored[events[start].anchor] = events[start:]
    return events


def _line(event: Any) -> int:
    line: int = event.start_mark.line
    return line + 1


class _Form:
    """A schema, with what need be worked out of it only once."""

    def __init__(self, schema: Schema) -> None:
        self.schema, self.kind, self.is_valid = schema, schema.get("type"), plain_test(schema)
        self.is_group = "properties" in schema
        self.parts: dict[str, _Form] = {}
        self.scalars: tuple[dict[str, Any], dict[str, Any]] = {}, {}  # by their text: plain, and quoted

    @cached_property
    def digest(self) -> bytes:
        return hashlib.sha256(repr(self.schema).encode()).digest()

    def part(self, name: str) -> "_Form":
        if name not in self.parts:
            others = self.schema.get("additionalProperties", True)
            inner = self.schema.get("properties", {}).get(name, others)
            if inner is False or name == "<<":
                raise _NotPlain
            self.parts[name] = _form(_ANYTHING if inner is True else inner)
        return self.parts[name]

    def item(self) -> "_Form":
        return _form(self.schema.get("items", _ANYTHING))

    def scalar(self, event: Any) -> Any:
        text, quoted = event.value, bool(event.style)
        value = self.scalars[quoted].get(text)
        if value is None:
            if not quoted and text in NULLS:
                raise _NotPlain
            value = read_scalar(Node(text, "", 0, quoted), self.schema)
            if not self.is_valid(value):
                raise _NotPlain
            self.scalars[quoted][text] = value
        return value


def _form(schema: Schema) -> _Form:
    return _FORMS.get(id(schema)) or _FORMS.setdefault(id(schema), _Form(schema))


class _Pass:
    def __init__(self, text: str, file: str) -> None:
        self.examples: dict[int | None, str] = {}  # by the line of their key
        loader: Any = Loader(self.without_examples(text))
        self.next = iter(_events(loader)).__next__ if "&" in text else loader.get_event
        self.file = file

    def without_examples(self, text: str) -> str:
        """Every other line keeps its number."""

        def set_aside(found: re.Match[str]) -> str:
            if "&" in found[2] or ("*" in found[2] and _ALIAS.search(found[2])):
                return found[0]
            self.examples[text.count("\n", 0, found.start()) + 2] = found[2][1:]
            return f"\n{found[1]}examples: later" + "\n" * found[2].count("\n")

        return _EXAMPLES.sub(set_aside, text)

    def document(self, form: _Form, place: Place | None = None) -> Any:
        *_, root = self.next(), self.next(), self.next()
        if type(root) is not (SequenceStartEvent if place else MappingStartEvent):
            raise _NotPlain
        document = self.value(root, form, place or Place(self.file, _line(root)))
        *_, last = self.next(), self.next()
        if type(last) is not yaml.StreamEndEvent:
            raise _NotPlain
        return document

    def value(self, event: Any, form: _Form, place: Place) -> Any:
        found, kind = type(event), form.kind
        value: Any
        if found is AliasEvent or event.tag:
            raise _NotPlain
        if found is ScalarEvent and kind != "array" and kind != "object":
            return form.scalar(event)
        if found is MappingStartEvent and (kind == "object" or kind is None):
            value = self.mapping(form, place)
        elif found is SequenceStartEvent and (kind == "array" or kind is None):
            value = self.items(form.item(), place.key)
        elif kind == "array" and (form.item().kind != "object" or "x-shorthand" in form.item().schema):
            value = [self.value(event, form.item(), _place((self.file, place.line, f"{place.key}[1]")))]
        elif kind == "object" and "x-shorthand" in form.schema:
            name, value = form.schema["x-shorthand"], Mapped(place)
            inner = value.places[name] = _place((self.file, place.line, f"{place.key}.{name}"))
            value[name] = self.value(event, form.part(name), inner)
        else:
            raise _NotPlain
        if not form.is_valid(value):
            raise _NotPlain
        return value

    def mapping(self, form: _Form, place: Place) -> Mapped:
        result, label, next_event = Mapped(place), place.key, self.next
        before, after = (f"{label}." if label else "", "") if form.is_group else (f"{label}[", "]")
        while type(key := next_event()) is ScalarEvent:
            name = key.value.strip()
            if name in result or key.tag:
                raise _NotPlain
            at = result.places[name] = _place((self.file, _line(key), f"{before}{name}{after}"))
            event, inner = next_event(), form.parts.get(name) or form.part(name)
            if name == "examples" and at.line in self.examples:
                result[name] = _Examples(self.examples[at.line], at)
            else:
                result[name] = self.value(event, inner, at)
        if type(key) is not MappingEndEvent:
            raise _NotPlain
        return result

    def items(self, form: _Form, label: str) -> list[Any]:
        items: list[Any] = []
        while type(event := self.next()) is not SequenceEndEvent:
            place = _place((self.file, _line(event), f"{label}[{len(items) + 1}]"))
            items.append(self.value(event, form, place))
        return items


class _Examples(Deferred[Mapped]):
    def __init__(self, text: str, place: Place) -> None:
        super().__init__(self.read)
        self.text, self.place = text, place

    def __reduce__(self) -> tuple[Any, ...]:
        return _Examples, (self.text, self.place)

    def read(self) -> Any:
        lines = "\n" * (self.place.line or 0) + self.text
        try:
            return _Pass(lines, self.place.file).document(_form(RULE["properties"]["examples"]), self.place)
        except _NOT_PLAIN:
            message = "these examples are not plainly in order; test a copy of the rulebook to see each fault"
            raise InputError(Fault(message, self.place)) from None
