"""The names that each built-in rulebook, shared file, formula and rule had when it was first released.

An author must know those, so a clash with one is a fault. Any other name may be younger than their rulebook.
"""

import json
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from shaftwise.engine.reading.reader import Mapped
from shaftwise.engine.rules.books.files import read_file
from shaftwise.engine.rules.books.format import TOPIC_FILE

RECORD = Path(__file__).with_name("first-names.json")
_RETIRED = Path(__file__).with_name("retired.yaml")
_BUILT_IN = (Path(__file__).parents[4] / "rulebook").resolve()


@cache
def _record() -> dict[str, Any]:
    record: dict[str, Any] = json.loads(RECORD.read_text("utf-8"))
    return record


@cache
def is_built_in(file: str) -> bool:
    return Path(file).resolve().is_relative_to(_BUILT_IN)


def was_in(holders: Iterable[str], kind: str, name: str) -> bool:
    """`holders` are ids of rulebooks and names of shared files."""
    return any(name in _record()["names"].get(holder, {}).get(kind, "").split() for holder in holders)


def is_later_in(holder: str, kind: str, name: str) -> bool:
    """Whether a released rulebook of ours began without this name."""
    return holder in _record()["names"] and not was_in([holder], kind, name)


def was_taken(kind: str, name: str) -> bool:
    """Whether format 1 had one of these `ids` or `keys`."""
    return name in _record()[kind].split()


def first_symbols(base: str) -> list[str] | None:
    """What a formula or rule defined or read by a bare name. None if it has not been released."""
    found: str | None = _record()["symbols"].get(base)
    return None if found is None else found.split()


def first_formulas(base: str) -> list[str]:
    """Those that a formula or rule was built on."""
    found: str = _record()["formulas"].get(base, "")
    return found.split()


def retired_symbols(base: str) -> Mapped | None:
    """The `given` and `let` that a formula or rule has dropped."""
    found: Mapped | None = _retired().get(base.rpartition(" ")[2])
    return found


@cache
def _retired() -> Mapped:
    return read_file(_RETIRED, TOPIC_FILE)
