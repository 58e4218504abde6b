"""Keeps what was read of each shipped rulebook file beside Python's own bytecode, so that `check` is quick.

A kept file holds a digest of the YAML, of its schema, of the readers' code and of itself. So it cannot be
stale or damaged unnoticed; if it is, or if the folder cannot be written, the YAML is read.
"""

import hashlib
import io
import os
import pickle
from collections.abc import Callable, Collection
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).with_name("__pycache__")
_READERS = (
    "rules/books/shipped.py",
    "reading/reader.py",
    "reading/yaml_nodes.py",
    "reading/numbers.py",
    "reading/dates.py",
    "errors.py",
)
_DIGEST_BYTES = 32
_KNOWN: dict[bytes, bytes] = {}


class _Unpickler(pickle.Unpickler):
    """Builds only the classes that it is given, so a kept file can run nothing."""

    classes: dict[tuple[str, str], type]

    def find_class(self, module: str, name: str) -> type:
        if (module, name) not in self.classes:
            raise pickle.UnpicklingError(name)
        return self.classes[module, name]


def kept(file: str, basis: bytes, read: Callable[[], Any], classes: Collection[type]) -> Any:
    """The caller's own copy of what `read` gives, which must depend on `file` and `basis` alone."""
    key = hashlib.sha256(_readers() + os.fsencode(file) + b"\0" + basis).digest()
    path = FOLDER / f"{hashlib.sha256(os.fsencode(file)).hexdigest()[:16]}.rules"
    if data := _KNOWN.get(key) or _stored(path, key):
        unpickler = _Unpickler(io.BytesIO(data))
        unpickler.classes = {(each.__module__, each.__name__): each for each in classes}
        with suppress(pickle.UnpicklingError):
            document, _KNOWN[key] = unpickler.load(), data
            return document
    document = read()
    _KNOWN[key] = data = pickle.dumps(document, protocol=5)
    _store(path, hashlib.sha256(key + data).digest() + data)
    return document


@cache
def _readers() -> bytes:
    engine = Path(__file__).parents[2]
    return hashlib.sha256(b"".join((engine / name).read_bytes() for name in _READERS)).digest()


def _stored(path: Path, key: bytes) -> bytes | None:
    try:
        content = path.read_bytes()
    except OSError:
        return None
    digest, data = content[:_DIGEST_BYTES], content[_DIGEST_BYTES:]
    return data if hashlib.sha256(key + data).digest() == digest else None


def _store(path: Path, content: bytes) -> None:
    """Two processes may write at once; a mixture of both fails its digest, and is written again."""
    with suppress(OSError):
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)
