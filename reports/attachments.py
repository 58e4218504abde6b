"""What a dossier carries inside it so that it can be recomputed: inputs, rulebooks and results.

`manifest.json` says which attachment is what. Later releases must read every `FORMAT` that was ever written.
"""

import hashlib
import json
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import reduce
from importlib.metadata import version
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from shaftwise.engine import Assessment, InputError, MissingInput, Rulebook, ShaftwiseError
from shaftwise.engine.hosting.input_checks import with_plain_choices
from shaftwise.engine.reading.projects import ProjectFile
from shaftwise.engine.rules.books.inputs import with_inputs
from shaftwise.engine.writing.json_values import json_value

FORMAT = 1
MANIFEST = "manifest.json"
RESULTS = "results.json"
RESERVED_NAME = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *(\.|$)")  # devices, on Windows
_YAML, _JSON = "application/yaml", "application/json"
_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".tsv": "text/tab-separated-values",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
}


class Attachment(NamedTuple):
    """`relationship` is PDF/A-3's AFRelationship: `Source`, `Data` or `Supplement`."""

    name: str
    content: bytes
    mime: str
    description: str
    relationship: str

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def attachments(assessment: Assessment) -> list[Attachment]:
    """The project file first. Call it once the dossier's sections are built, so that all they ran is in it.

    Raises `InputError` if the project is not what its files say, for the dossier could not be recomputed.
    """
    replaced = _replaced_books(assessment)
    _refuse_varied(assessment, replaced)
    source = assessment.project.source
    results = _results(_json(results_data(assessment)))
    taken = {MANIFEST, RESULTS}
    inputs = {
        path: _input(path, content, path == source.path.name, taken) for path, content in source.files.items()
    }
    lenders = sorted(assessment.results.supporting.values(), key=lambda book: book.id)
    books = {book: _book(book, taken) for book in (*assessment.rulebooks, *lenders, *replaced)}
    manifest = {
        "format": FORMAT,
        "program": {"name": "shaftwise", "version": version("shaftwise")},
        "plugins": [
            {"name": plugin.name, "package": plugin.package, "version": plugin.version}
            for plugin in assessment.results.registry.plugins.values()
        ],
        "method": assessment.results.method,
        "project": source.path.name,
        "files": [{"path": path, **_entry(attached)} for path, attached in inputs.items()],
        "rulebooks": [
            {"id": book.id, "judges": book in assessment.rulebooks, "path": _folder_named(assessment, book)}
            | _entry(attached)
            for book, attached in books.items()
        ],
        "results": _entry(results),
    }
    return [*inputs.values(), *books.values(), results, _manifest(_json(manifest))]


def listed_attachments(
    project: str,
    files: Mapping[str, bytes],
    books: Iterable[tuple[Rulebook, bytes]],
    results: bytes,
    manifest: bytes,
) -> list[Attachment]:
    """What `attachments` gave, from what a dossier's manifest lists. No file is read."""
    taken = {MANIFEST, RESULTS}
    inputs = [_input(path, content, path == project, taken) for path, content in files.items()]
    texts = [_book(book, taken)._replace(content=text) for book, text in books]
    return [*inputs, *texts, _results(results), _manifest(manifest)]


def results_data(assessment: Assessment, also: Iterable[str] = ()) -> dict[str, Any]:
    """`check --json`, with `calc --json` of each calculation that ran, is included, or is named in `also`."""
    names = {*assessment.results.ran(), *assessment.project.analysis.include, *also}
    calculations: dict[str, Any] = {}
    while waiting := sorted({*names, *assessment.results.ran()} - calculations.keys()):
        calculations[waiting[0]] = _calculation(assessment, waiting[0])
    text = _json(assessment.to_json() | {"calculations": dict(sorted(calculations.items()))}).decode()
    source = assessment.project.source
    paths = [source.path.parent / name.replace("\\", "/") for name in source.files] + assessment.input_files()
    # Messages name files by where they lie on this machine, which is nobody else's concern.
    for path in sorted(paths, key=lambda path: -len(str(path))):
        text = text.replace(json.dumps(str(path))[1:-1], json.dumps(path.name)[1:-1])
    data: dict[str, Any] = json.loads(text)
    return data


def safe_name(path: str, taken: set[str]) -> str:
    """A file name that is harmless on any system and, in any case of letters, new to `taken`."""
    last = PurePosixPath(re.sub(r"[^A-Za-z0-9._-]", "_", path.replace("\\", "/").rpartition("/")[2]))
    stem, suffix = last.stem.strip(".-")[:60] or "file", last.suffix[:10].rstrip(".")
    if RESERVED_NAME.match(stem):
        stem = f"_{stem}"
    name, number = stem + suffix, 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem}-{number}{suffix}"
    taken.add(name.casefold())
    return name


def _replaced_books(assessment: Assessment) -> list[Rulebook]:
    """The project's own books that do not judge here. It cannot be read without the keys that they add."""
    project, known = assessment.project, {book.id for book in assessment.rulebooks}
    books = []
    for name in set(project.rules) - known:
        with suppress(InputError):  # the name of an installed book, whose keys are always known
            books.append(assessment.results.load_book(str(project.source.path.parent.resolve() / name)))
    adding = {book.id: book for book in books if book.id not in known and book.resolved.get("inputs")}
    return [adding[name] for name in sorted(adding)]


def _refuse_varied(assessment: Assessment, replaced: list[Rulebook]) -> None:
    source = assessment.project.source
    schema = reduce(with_inputs, (book.resolved for book in replaced), assessment.schema)
    if source.path.name in source.files:
        file = ProjectFile(source.path, source.files)
        if with_plain_choices(file.project(schema, lambda _: (), True)) == assessment.project:
            return
    raise InputError(
        "this project was built or varied in Python, so no file holds its inputs and its dossier could not "
        "be recomputed; write it to a project file and load that"
    )


def _calculation(assessment: Assessment, name: str) -> dict[str, Any]:
    try:
        provider = assessment.results.provider(name)
        return {"method": provider.method, "version": provider.version, "data": assessment.data(name)}
    except ShaftwiseError as error:
        return {"outcome": "incomplete" if isinstance(error, MissingInput) else "error", "reason": str(error)}


def _input(path: str, content: bytes, is_project: bool, taken: set[str]) -> Attachment:
    name = safe_name(path, taken)
    if is_project:
        return Attachment(name, content, _YAML, "The project file", "Source")
    mime = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
    return Attachment(name, content, mime, "A file that the project names", "Source")


def _book(book: Rulebook, taken: set[str]) -> Attachment:
    name = safe_name(f"rulebook-{book.id.replace('/', '-')}.yaml", taken)
    description = f"The rulebook {book.id}, revision {book.revision}, resolved"
    return Attachment(name, book.text.encode(), _YAML, description, "Source")


def _results(content: bytes) -> Attachment:
    return Attachment(RESULTS, content, _JSON, "The results", "Data")


def _manifest(content: bytes) -> Attachment:
    return Attachment(MANIFEST, content, _JSON, "What each attachment is", "Supplement")


def _folder_named(assessment: Assessment, book: Rulebook) -> str | None:
    """The entry of the project's `rules` that names this book by its folder, if one does."""
    editions = [file for file in book.files if file.name == "edition.yaml"]
    for name in assessment.project.rules if editions else ():
        path = (assessment.project.source.path.parent / name.replace("\\", "/")).resolve()
        if path in (editions[-1], editions[-1].parent):
            return name
    return None


def _entry(attached: Attachment) -> dict[str, str]:
    return {"attachment": attached.name, "sha256": attached.sha256}


def _json(data: Mapping[str, Any]) -> bytes:
    return json.dumps(data, separators=(",", ":"), default=json_value).encode() + b"\n"
