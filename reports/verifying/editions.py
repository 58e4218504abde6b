"""Whether an attached rulebook is genuine: the installed edition, or a revision that was once released."""

import json
import unicodedata
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any, NamedTuple

from shaftwise.engine import Engine, InputError, Rulebook
from shaftwise.engine.errors import quoted
from shaftwise.engine.rules.books.rulebook import plain_data

#: For each release, `{id: {revision, sha256}}`. `scripts/record_revisions.py` adds to it.
RELEASED = Path(__file__).with_name("released.json")
_SHOWN = 5
_ALIKE = 0.85
_UNCHECKED = "so nothing shows that the attached copy is genuine"


class Edition(NamedTuple):
    """`status` is `same`, `released`, `doctored`, `other_revision` or `not_installed`."""

    id: str
    revision: int
    status: str
    message: str

    @property
    def is_confirmed(self) -> bool:
        return self.status in ("same", "released")


@cache
def releases() -> Mapping[str, Mapping[str, Mapping[str, Any]]]:
    return dict(json.loads(RELEASED.read_text("utf-8")))


def released_digests(name: str, revision: int) -> dict[str, str]:
    """The SHA-256 of that revision's `Rulebook.text`, with the first release that had it."""
    return {
        books[name]["sha256"]: release
        for release, books in reversed(list(releases().items()))
        if name in books and books[name]["revision"] == revision
    }


def compare_edition(attached: Rulebook, engine: Engine, text: bytes = b"") -> Edition:
    """`text` is the attachment itself, whose digest holds however a later release would write the book."""

    def found(status: str, message: str) -> Edition:
        return Edition(attached.id, attached.revision, status, message)

    known = released_digests(attached.id, attached.revision)
    release = known and (known.get(sha256(text).hexdigest()) or known.get(attached.sha256))
    confirmed = f"confirmed as a released revision, that of Shaftwise {release}"
    if attached.id not in engine.rulebook_ids():
        if release:
            return found("released", confirmed)
        return found("not_installed", f"not installed, {_UNCHECKED}{_resemblance(attached, engine)}")
    try:
        installed = engine.rulebook(attached.id)
    except InputError as error:
        return found("not_installed", f"the installed edition cannot be read ({error}), {_UNCHECKED}")
    changes = _listed_changes(attached, installed)
    if attached.revision == installed.revision and not changes:
        return found("same", "the same as the installed edition" + f", and {confirmed}" * bool(release))
    if release:
        return found("released", f"{confirmed}; revision {installed.revision} is installed")
    if attached.revision == installed.revision:
        return found("doctored", f"it differs from the installed edition of the same revision. {changes}")
    if known:
        return found(
            "doctored", f"it differs from the revision that was released. Today's differs in: {changes}"
        )
    return found(
        "other_revision",
        f"no release that is known here had this revision, and revision {installed.revision} is installed, "
        f"{_UNCHECKED}. {changes or 'No rule differs'}",
    )


def _resemblance(attached: Rulebook, engine: Engine) -> str:
    def likeness(name: str) -> float:
        pairs = ((attached.id, name), (attached.title, engine.library.editions[name].get("title", "")))
        ratios = [SequenceMatcher(None, _folded(ours), _folded(theirs)).ratio() for ours, theirs in pairs]
        return sum(ratios) if max(ratios) >= _ALIKE else 0.0

    nearest = max(engine.rulebook_ids(), key=likeness, default=None)
    return (
        f". It looks like the installed {nearest}, and is not that" if nearest and likeness(nearest) else ""
    )


def _folded(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text[:300]).casefold()))


def _listed_changes(attached: Rulebook, installed: Rulebook) -> str:
    theirs, ours = (plain_data(book.resolved) | {"revision": 0} for book in (attached, installed))
    changes = list(_changes(theirs, ours, ""))
    return "; ".join(changes[:_SHOWN]) + f"; and {len(changes) - _SHOWN} more" * (len(changes) > _SHOWN)


def _changes(attached: Any, installed: Any, path: str) -> Iterator[str]:
    if isinstance(attached, dict) and isinstance(installed, dict):
        for key in {**installed, **attached}:
            inner = f"{path}.{key}" if path else key
            if key in attached and key in installed:
                yield from _changes(attached[key], installed[key], inner)
            else:
                yield f"{inner} is only in the {'attached' if key in attached else 'installed'} rulebook"
    elif isinstance(attached, list) and isinstance(installed, list) and len(attached) == len(installed):
        for number, pair in enumerate(zip(attached, installed, strict=True), 1):
            yield from _changes(*pair, f"{path}[{number}]")
    elif attached != installed:
        yield f"{path} is {quoted(attached)} attached, {quoted(installed)} installed"
