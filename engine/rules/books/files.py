"""Reads the YAML files of a rulebook."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.decoding import decode, read_bytes
from shaftwise.engine.reading.reader import Mapped, Reader
from shaftwise.engine.reading.yaml_nodes import parse_yaml
from shaftwise.engine.rules.books.shipped import read_shipped
from shaftwise.engine.schema import Schema

EDITION = "edition.yaml"
_PROSE_AND_BACKUPS = (".md", ".rst", ".py", ".bak", ".orig", "~")
_LIKE_A_TOPIC = rb"(?m)^(?:parameters|terms|formulas):|^[ \t]+(?:require|review|use|replaces):"
_SAMPLE_BYTES = 20_000
_SHIPPED = f"{Path(__file__).parents[3] / 'rulebook'}{os.sep}"


def read_document(content: bytes, file: str, schema: Schema) -> Mapped:
    faults: list[Fault] = []
    root = parse_yaml(decode(content, file, []), file, faults)
    reader = Reader()
    data: Mapped = reader.read(root, schema)
    if faults := faults + reader.faults + reader.unknown_keys:
        raise InputError(sorted(faults, key=lambda fault: fault.place.line or 0))
    return data


def read_file(path: Path, schema: Schema) -> Mapped:
    content, file = read_bytes(path), str(path)
    shipped = read_shipped(content, file, schema) if is_shipped(path) else None
    return shipped or read_document(content, file, schema)


def is_shipped(path: Path) -> bool:
    return str(path).startswith(_SHIPPED)


def topic_files(folder: Path) -> list[Path]:
    return sorted(
        path
        for path in folder.iterdir()
        if path.suffix.lower() in (".yaml", ".yml") and path.name != EDITION and not path.name.startswith(".")
    )


def stray_topics(folder: Path, read: list[Path]) -> Iterator[Fault]:
    """Files that hold rules but are not `read`: misnamed, or in a subfolder that is no book of its own."""
    for path in sorted((*folder.glob("*"), *folder.glob("*/*"))):
        parts = path.relative_to(folder).parts
        hidden = any(part.startswith(".") for part in parts) or path.name.endswith(_PROSE_AND_BACKUPS)
        elsewhere = len(parts) > 1 and (parts[0] == "common" or (path.parent / EDITION).exists())
        if hidden or elsewhere or not path.is_file() or path.resolve() in read:
            continue
        with path.open("rb") as file:
            if re.search(_LIKE_A_TOPIC, file.read(_SAMPLE_BYTES)):
                remedy = f"make it a .yaml file beside {EDITION}, or move it out of the rulebook"
                yield Fault(f"these rules would not be read; {remedy}", Place(str(path), 1))
