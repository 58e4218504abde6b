"""Recovers a dossier's inputs into a folder. It writes nothing outside that, and replaces nothing."""

import os
import re
import sys
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from shaftwise.engine import InputError
from shaftwise.engine.errors import Fault, Place, quoted
from shaftwise.engine.rules.books.files import EDITION, read_document
from shaftwise.engine.rules.books.format import EDITION_FILE, RESOLVED_FILE, RULE
from shaftwise.engine.rules.books.rulebook import plain_data, yaml_text
from shaftwise.reports.attachments import RESERVED_NAME, safe_name
from shaftwise.reports.signing.pdf_objects import UnreadableContents
from shaftwise.reports.verifying.contents import AttachedBook, Contents

_DEEPEST = 12
_UNSAFE = re.compile(r'^[.~-]|[. ]$|[<>:"|?*\x00-\x1f\x7f-\x9f\ud800-\udfff]')
_ATTACHMENTS, _ELSEWHERE = "attachments", "elsewhere"

Parts = tuple[str, ...]


class Extraction(NamedTuple):
    """`arguments` are those with which `shaftwise check` repeats the dossier's assessment."""

    files: tuple[Path, ...]
    arguments: tuple[str, ...]
    notices: tuple[str, ...]


def extract(contents: Contents, folder: Path, installed: Collection[str]) -> Extraction:
    """Each input goes where the project file looks for it, and every attachment to `attachments/` too."""
    own_books = [book for book in contents.books if book.path or (book.judges and book.id not in installed)]
    written = [*contents.files, *(book.path for book in own_books if book.path)]
    layout = _Layout(max(_split(name)[0] for name in written))
    taken: set[str] = set()
    for name, content in contents.attachments.items():
        layout.files[_ATTACHMENTS, safe_name(name, taken)] = content
    project = layout.free(contents.project) or (*layout.home, "project.yaml")
    text = layout.files[project] = contents.files[contents.project]
    for name, content in contents.files.items():
        if name != contents.project:
            layout.files[layout.place(name, content=content)] = content
    folders = {}
    for book in own_books:
        parts = folders[book.id] = layout.place(book.path or f"rulebooks/{book.id}", is_book=True)
        layout.files |= {(*parts, name): content for name, content in _book_files(book).items()}
    notices = [
        f"{quoted(name)} cannot be put where it is named, so it is in {to}" for name, to in layout.moved
    ]
    for name, to in layout.moved:
        whole_value = rb"(?<=[\s\"'\[,])%s(?=[\s\"'\]},]|$)" % re.escape(name.encode(errors="replace"))
        text = re.sub(whole_value, to.encode(), text) if name else text
    if text != layout.files[project]:
        layout.files[project] = text
        notices.append(f"the project file was changed to match; the original is in {_ATTACHMENTS}")
    arguments = [str(folder.joinpath(*project))]
    for book in contents.books:
        if book.judges:
            arguments += [
                "--rules",
                str(folder.joinpath(*folders[book.id])) if book.id in folders else book.id,
            ]
    arguments += ["--method", contents.method] if contents.method else []
    return Extraction(_write(layout.files, folder), tuple(arguments), tuple(notices))


class _Layout:
    """The project lies `depth` folders down, so that what it names by `../` is still inside."""

    def __init__(self, depth: int) -> None:
        self.home: Parts = ("project",) * depth
        self.files: dict[Parts, bytes] = {}
        self.moved: list[tuple[str, str]] = []
        self.names_elsewhere: set[str] = set()

    def free(self, name: str, content: bytes | None = None) -> Parts | None:
        """Where the project looks for `name`, if that is safe and nothing else is there on any system."""
        up, steps = _split(name)
        parts = (*self.home[: len(self.home) - up], *steps)
        if not steps or (content is not None and self.files.get(parts) == content):
            return parts if steps else None
        wanted = _folded(parts)
        for other in (*self.files, (_ATTACHMENTS,), (*self.home, _ELSEWHERE)):
            if wanted[: len(other)] == _folded(other)[: len(wanted)]:
                return None
        return parts

    def place(self, name: str, *, content: bytes | None = None, is_book: bool = False) -> Parts:
        if parts := self.free(name.removesuffix(EDITION) if is_book else name, content):
            return parts
        other = safe_name(name.rstrip("/\\"), self.names_elsewhere)
        self.moved.append((name, f"{_ELSEWHERE}/{other}"))
        return (*self.home, _ELSEWHERE, other)


def _split(name: str) -> tuple[int, Parts]:
    """How many folders a relative path climbs, and its steps from there. No steps, if it is not harmless."""
    path = name.replace("\\", "/")
    steps = [step for step in path.split("/") if step not in ("", ".")]
    up = next((count for count, step in enumerate(steps) if step != ".."), len(steps))
    harmless = not any(
        _UNSAFE.search(step) or RESERVED_NAME.match(step) or len(step.encode()) > 200 for step in steps[up:]
    )
    return (up, tuple(steps[up:])) if harmless and path[:1] != "/" and len(steps) <= _DEEPEST else (0, ())


def _folded(parts: Parts) -> Parts:
    return tuple(part.casefold() for part in parts)


def _book_files(book: AttachedBook) -> dict[str, bytes]:
    """A resolved book as a folder that needs no parent and no import."""
    try:
        edition = plain_data(read_document(book.text, f"the attached {book.id}", RESOLVED_FILE))
    except InputError as error:
        raise UnreadableContents(str(error.faults[0])) from None
    topic = {key: edition.pop(key) for key in ("parameters", "terms") if key in edition}
    for name, rule in edition.pop("rules", {}).items():
        topic[name] = _as_written(rule, RULE)
    for confirmation in edition.get("confirmations", {}).values():
        confirmation.pop("origin", None)
    edition = {key: value for key, value in edition.items() if key not in ("extends", "removes", "imports")}
    return {
        EDITION: yaml_text(_as_written(edition, EDITION_FILE)).encode(),
        "rules.yaml": yaml_text(topic).encode(),
    }


def _as_written(entry: Mapping[str, Any], schema: Mapping[str, Any]) -> dict[str, Any]:
    """Without what resolving adds, such as a rule's origin, which a rulebook's own files may not state."""
    return {key: value for key, value in entry.items() if key in schema["properties"]}


def _write(files: dict[Parts, bytes], folder: Path) -> tuple[Path, ...]:
    """Every folder on the way is new, so none can be a link that leads outside."""
    for path in (folder.joinpath(*parts) for parts in files):
        try:
            os.fsencode(path)
        except UnicodeError:
            message = f"this system's encoding, {sys.getfilesystemencoding()}, cannot name this file"
            raise InputError(
                Fault(f"{message}; set PYTHONUTF8=1 and run this again", Place(str(path)))
            ) from None
    for name in dict.fromkeys(parts[0] for parts in files):
        if os.path.lexists(folder / name):
            raise InputError(Fault("this exists already; extract to a new folder", Place(str(folder / name))))
    folder.mkdir(parents=True, exist_ok=True)
    for inner in sorted({parts[:length] for parts in files for length in range(1, len(parts))}):
        folder.joinpath(*inner).mkdir(exist_ok=True)  # two may differ by case alone
    for parts, content in files.items():
        with folder.joinpath(*parts).open("xb") as file:
            file.write(content)
    return tuple(folder.joinpath(*parts) for parts in files)
