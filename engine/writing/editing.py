"""A project file's text with some values changed, keeping the author's comments and order."""

import io
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.error import YAMLError

from shaftwise.engine.errors import Fault, InputError, Notice
from shaftwise.engine.model import Project, Source
from shaftwise.engine.model.varying import first_step, item_names
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import parse_number, split_number
from shaftwise.engine.reading.projects import ProjectFile
from shaftwise.engine.reading.yaml_nodes import with_plain_spaces
from shaftwise.engine.schema import Schema
from shaftwise.engine.units import from_si
from shaftwise.engine.writing.files import relative_path


def written(value: float, unit: str) -> str:
    """An SI value as a project file takes it: `written(0.205, "mm")` is `205 mm`."""
    return f"{from_si(value, unit):z.12g} {unit}"


def edited_text(project: Project, schema: Schema, changes: Mapping[str, Any], destination: Path) -> str:
    """The text for a new project file at `destination`.

    `changes` maps paths, as `Project.vary` takes them, to values as they are typed (texts, lists, dicts), or
    to None to remove a key. Tables are written out in the text, and other paths are made to work from there.
    """
    source = project.source
    if source.path.name not in source.files:
        raise InputError("this project was not read from a file, so there is no text to change")
    original = ProjectFile(source.path, source.files)
    original.schema = schema
    rewriter = _Rewriter(original, destination)
    document = rewriter.rewritten(_commented(original.text), original.root, schema, "")
    for path, value in changes.items():
        _assign(document, path, value)
    if doubts := doubt_entries(table_doubts(source)):
        document["doubts"] = [*(document.get("doubts") or ()), *doubts]
    yaml, stream = YAML(), io.StringIO()
    yaml.width = 4096
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.dump(document, stream)
    return stream.getvalue()


def table_doubts(source: Source) -> list[Fault]:
    return [each for each in source.warnings if each.place.file != str(source.path)]


def doubt_entries(doubts: Iterable[Fault]) -> list[dict[str, str]]:
    """For the key `doubts`. Rows that are copied out of a table would otherwise pass unquestioned."""
    return [
        {"subject": doubt.subject, "message": _printable(f"in {doubt.place.file_name}, {doubt.message}")}
        for doubt in doubts
        if not isinstance(doubt, Notice)
    ]


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))


def _commented(text: str) -> Any:
    """ruamel's tree, or None for the rare text that only our reader takes, whose comments are then lost."""
    yaml = YAML()
    yaml.preserve_quotes = True
    yaml.allow_duplicate_keys = True  # as it sees them in `{a: 0,2 mm, b: 0,2 mm}`
    try:
        with warnings.catch_warnings(action="ignore"):
            return next(yaml.load_all(with_plain_spaces(text)))
    except (YAMLError, ValueError):
        return None


class _Rewriter:
    """Walks ruamel's tree, which has the comments, beside our own nodes, which have the meaning."""

    def __init__(self, original: ProjectFile, destination: Path) -> None:
        self.original, self.destination = original, destination

    def rewritten(self, held: Any, node: Node, schema: Schema, name: str) -> Any:
        """`held` is ruamel's reading of `node`. Where it is None or is not to be kept, a new one is made."""
        if schema.get("x-table") and isinstance(node.value, str | dict):
            held, node = None, self.original.tables.read(node, schema)
        elif "x-tables" in schema and isinstance(node.value, dict):
            held, node = self.with_tables(held, node, schema)
        if isinstance(node.value, dict):
            return self.mapping(held, node.value, schema)
        if isinstance(node.value, list):
            items = held if isinstance(held, list) and _stands_alone(held) else [None] * len(node.value)
            item_schema = {} if schema.get("x-layup") else schema.get("items", {})
            for index, child in enumerate(node.value):
                items[index] = self.rewritten(items[index], child, item_schema, name)
            return items
        if node.value and (schema.get("x-file") or name == "rules"):
            target = self.original.path.parent / node.value.replace("\\", "/")
            if target.exists() and not Path(node.value).is_absolute():
                return relative_path(target, self.destination.parent)
        return _scalar(held, node, schema, name)

    def with_tables(self, held: Any, node: Node, schema: Schema) -> tuple[Any, Node]:
        """A group with the keys that its tables give. Its other keys keep their comments."""
        loaded = self.original.tables.read(node, schema)
        if isinstance(node.value, dict) and isinstance(loaded.value, dict) and isinstance(held, CommentedMap):
            new = [key for key, child in loaded.value.items() if child is not node.value.get(key)]
            if new and not _stands_alone(held):
                return None, loaded
            for key in node.value.keys() - loaded.value.keys():
                held.pop(key, None)
            held.update(dict.fromkeys(new))
            if new:
                held.fa.set_block_style()
        return held, loaded

    def mapping(self, held: Any, entries: dict[str, Node], schema: Schema) -> Any:
        keys = {str(key).strip(): key for key in held} if isinstance(held, dict) else {}
        if not keys or keys.keys() != entries.keys() or not _stands_alone(held):
            held, keys = CommentedMap.fromkeys(entries), {key: key for key in entries}
            if not any(isinstance(child.value, list) for child in entries.values()):
                held.fa.set_flow_style()
        for key, child in entries.items():
            held[keys[key]] = self.rewritten(held[keys[key]], child, _inner(schema, key), key)
        return held


def _stands_alone(held: Any) -> bool:
    """Whether a change to it changes nothing else."""
    return not held.anchor.value and not getattr(held, "merge", None)


def _inner(schema: Schema, key: str) -> Schema:
    inner = schema.get("properties", {}).get(key, schema.get("additionalProperties"))
    return inner if isinstance(inner, dict) else {}


def _scalar(held: Any, node: Node, schema: Schema, name: str) -> Any:
    """A name stays the text that it was, and a new number needs no table to be understood."""
    if not isinstance(node.value, str):
        return None
    if name == "id" and held != node.value.strip():
        return node.value.strip()
    if held is not None:
        return node.value if schema.get("type") == "string" and str(held) != node.value else held
    if schema.get("type") not in ("number", "integer"):
        return node.value
    if "x-dimension" in schema:
        number, unit = split_number(node.value, node.decimal_mark)
        return f"{number:.15g} {unit}".strip()
    number = parse_number(node.value, node.decimal_mark)
    return int(number) if schema["type"] == "integer" else number


def _assign(holder: Any, path: str, value: Any) -> None:
    keys: dict[str, Any]
    if isinstance(holder, list):
        keys = {name: index for index, name in enumerate(item_names(holder))}
    else:
        keys = {str(key).strip(): key for key in holder}
    step, rest = first_step(path, keys)
    key = keys.get(step, step)
    if rest:
        if not isinstance(holder, list) and holder.get(key) is None:
            holder[key] = {}
        _assign(holder[key], rest, value)
    elif value is not None:
        holder[key] = value
    elif step in keys:
        del holder[key]
