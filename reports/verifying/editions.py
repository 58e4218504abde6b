"""Compares an attached rulebook with the installed edition of the same id, so that a doctored one is seen."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from shaftwise.engine import Engine, InputError, Rulebook
from shaftwise.engine.errors import quoted
from shaftwise.engine.rules.books.rulebook import plain_data

_SHOWN = 5


class Edition(NamedTuple):
    """`status` is `same`, `doctored`, `other_revision` or `not_installed`."""

    id: str
    revision: int
    status: str
    message: str


def compare_edition(attached: Rulebook, engine: Engine) -> Edition:
    def found(status: str, message: str) -> Edition:
        return Edition(attached.id, attached.revision, status, message)

    unchecked = "so nothing shows that the attached copy is genuine"
    if attached.id not in engine.rulebook_ids():
        return found("not_installed", f"not installed, {unchecked}")
    try:
        installed = engine.rulebook(attached.id)
    except InputError as error:
        return found("not_installed", f"the installed edition cannot be read ({error}), {unchecked}")
    ours, theirs = (plain_data(book.resolved) | {"revision": 0} for book in (installed, attached))
    changes = list(_changes(theirs, ours, ""))
    listed = "; ".join(changes[:_SHOWN]) + (f"; and {len(changes) - _SHOWN} more" * (len(changes) > _SHOWN))
    if attached.revision != installed.revision:
        return found(
            "other_revision",
            f"revision {installed.revision} is installed, {unchecked}. {listed or 'No rule differs'}",
        )
    if changes:
        return found("doctored", f"it differs from the installed edition of the same revision. {listed}")
    return found("same", "the same as the installed edition")


def _changes(attached: Any, installed: Any, path: str) -> Iterator[str]:
    if isinstance(attached, dict) and isinstance(installed, dict):
        for key in {**installed, **attached}:
            inner = f"{path}.{key}" if path else key
            if key in attached and key in installed:
                yield from _changes(attached[key], installed[key], inner)
            else:
                yield f"{inner} is only in the {'attached' if key in attached else 'installed'} book"
    elif isinstance(attached, list) and isinstance(installed, list) and len(attached) == len(installed):
        for number, pair in enumerate(zip(attached, installed, strict=True), 1):
            yield from _changes(*pair, f"{path}[{number}]")
    elif attached != installed:
        yield f"{path} is {quoted(attached)} attached, {quoted(installed)} installed"
