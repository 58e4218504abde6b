"""Strict YAML: scalars stay text until a schema reads them; tags and repeated keys are refused."""

import re
from typing import Any, NoReturn

import yaml

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place, quoted
from shaftwise.engine.reading.nodes import Node

Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_LONGEST_SCALAR = 5 * limits.TEXT_LENGTH  # a layup may be longer than a text
_CHARACTERS_A_VALUE = 100  # a long text counts as several values, or aliases could multiply it
_LONGEST_NUMBER = 40
_FIXED_SPACES = re.compile("[\u00a0\u202f\u2007\u2028\u2029\x85]")


def with_plain_spaces(text: str) -> str:
    return _FIXED_SPACES.sub(" ", text)


def parse_yaml(text: str, file: str, faults: list[Fault]) -> Node:
    """The file's one document. Repeated keys go to `faults`; what stops the reading is raised."""
    text = with_plain_spaces(text)
    try:
        return _Composer(text, file, faults).document()
    except yaml.MarkedYAMLError as error:
        raise InputError([*faults, _syntax_fault(error, text, file)]) from None
    except (yaml.YAMLError, UnicodeError) as error:
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", text)
        place = Place(file, text.count("\n", 0, control.start()) + 1 if control else None)
        reason = getattr(error, "reason", "unreadable character")
        raise InputError(Fault(f"not valid YAML ({reason}); remove that character", place)) from None


def _syntax_fault(error: yaml.MarkedYAMLError, text: str, file: str) -> Fault:
    lines = text.split("\n")
    index = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    remedy = "check the indentation and brackets, and put text that holds : # [ ] { } or , in quotes"
    if "nesting" in str(error.problem):
        remedy = f"keep within the limit of {limits.YAML_DEPTH} levels"
    elif "\t" in lines[index]:
        remedy = "indent with spaces, not tabs"
    elif re.search(r"\]_?\d*[sS\d]", lines[index]):
        remedy = 'put layup notation in quotes, as in "[±45/0/90]2s"'
    began = error.context_mark.line if error.context_mark else index
    context = f" in what starts on line {began + 1}" if began != index else ""
    return Fault(f"not valid YAML: {error.problem}{context}; {remedy}", Place(file, index + 1))


class _Composer:
    def __init__(self, text: str, file: str, faults: list[Fault]) -> None:
        self.loader: Any = Loader(text)
        self.file = file
        self.faults = faults
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.values = 0
        self.aliases = 0
        self.deepest = 0

    def document(self) -> Node:
        self.loader.get_event()
        if isinstance(self.loader.get_event(), yaml.StreamEndEvent):
            return Node(None, self.file, 1)
        root = self.node(self.loader.get_event(), depth=0)
        self.loader.get_event()
        while not isinstance(following := self.loader.get_event(), yaml.StreamEndEvent):
            if self.node(self.loader.get_event(), depth=0).value is not None:
                self.refuse(following, "a second YAML document starts here; keep one document in a file")
            self.loader.get_event()
        return root

    def refuse(self, event: Any, message: str) -> NoReturn:
        raise InputError([*self.faults, Fault(message, Place(self.file, event.start_mark.line + 1))])

    def count(self, event: Any, values: int, depth: int) -> None:
        self.values += values
        self.deepest = max(self.deepest, depth)
        if self.values > limits.YAML_VALUES:
            self.refuse(event, f"more than the limit of {limits.YAML_VALUES:,} values, aliases expanded")
        if depth > limits.YAML_DEPTH:
            self.refuse(event, f"nested deeper than the limit of {limits.YAML_DEPTH} levels")

    def count_text(self, event: Any) -> None:
        if len(event.value) >= _CHARACTERS_A_VALUE:
            if len(event.value) > _LONGEST_SCALAR:
                self.refuse(
                    event, f"this text is longer than the limit of {limits.TEXT_LENGTH:,}; shorten it"
                )
            self.count(event, len(event.value) // _CHARACTERS_A_VALUE, 0)

    def node(self, event: Any, depth: int) -> Node:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag:
            self.refuse(event, f"YAML tags such as {quoted(event.tag)} are not allowed; write plain data")
        values_before, deepest_before, self.deepest = self.values, self.deepest, 0
        self.count(event, 1, depth)
        line = event.start_mark.line + 1
        if isinstance(event, yaml.ScalarEvent):
            self.count_text(event)
            is_null = not event.style and event.value in NULLS
            node = Node(None if is_null else event.value, self.file, line, bool(event.style))
        elif isinstance(event, yaml.SequenceStartEvent):
            items = []
            while not isinstance(item := self.loader.get_event(), yaml.SequenceEndEvent):
                items.append(self.node(item, depth + 1))
            node = Node(items, self.file, line)
        else:
            node = Node(self.mapping(depth), self.file, line)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.values - values_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def alias(self, event: Any, depth: int) -> Node:
        self.aliases += 1
        if self.aliases > limits.YAML_ALIASES:
            self.refuse(event, f"more than the limit of {limits.YAML_ALIASES:,} YAML aliases")
        if event.anchor not in self.anchors:
            self.refuse(event, f"the alias {quoted(event.anchor)} has no finished anchor before it; add one")
        node, values, height = self.anchors[event.anchor]
        self.count(event, values, depth + height)
        return node

    def mapping(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        previous: tuple[str, int] | None = None
        while not isinstance(key := self.loader.get_event(), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent) or key.tag:
                self.refuse(key, "a key must be plain text; put text that holds { } or [ ] in quotes")
            marked: Any = key
            self.count_text(key)
            event = self.loader.get_event()
            node = self.node(event, depth + 1)
            if node.line != marked.start_mark.line + 1:
                node = node._replace(line=marked.start_mark.line + 1)
            name = key.value.strip()
            if (
                previous
                and previous[1] + 1 == marked.start_mark.index
                and name[:1].isdigit()
                and not node.value
            ):
                # Inside { }, YAML cuts `1,305 kg` at its comma. Rejoin it, so that it is judged as a number.
                cut = entries[previous[0]]
                entries[previous[0]] = cut._replace(value=f"{cut.value},{name}")
                is_short = len(str(cut.value)) < _LONGEST_NUMBER
                previous = (previous[0], marked.end_mark.index) if is_short else None
                continue
            if name == "<<" and not key.style:
                merged = self.merged(key, node) | merged
            elif name in entries:
                message = f"this key is already given on line {entries[name].line}; remove one of the two"
                self.faults.append(Fault(message, Place(self.file, node.line, name)))
                if len(self.faults) > limits.FAULTS_SHOWN:
                    raise InputError(self.faults)
            else:
                entries[name] = node
            ends_in_digit = isinstance(node.value, str) and not node.quoted and node.value[-1].isdigit()
            previous = (name, event.end_mark.index) if ends_in_digit and name in entries else None
        return merged | entries

    def merged(self, key: Any, node: Node) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        for part in node.value if isinstance(node.value, list) else [node]:
            if not isinstance(part.value, dict):
                self.refuse(key, "<< merges mappings only; give it an alias of a mapping")
            entries = part.value | entries
        return entries
