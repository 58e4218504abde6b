"""Reads what a dossier carries. Its names are only ever keys of a mapping, and its sizes are bounded."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from io import BytesIO
from typing import Any, NamedTuple

from pyhanko.pdf_utils.reader import PdfFileReader

from shaftwise.engine import limits
from shaftwise.engine.errors import quoted
from shaftwise.reports.attachments import FORMAT, MANIFEST
from shaftwise.reports.signing.pdf_objects import UnreadableContents, error_text, inflated, listed

_ALL_BYTES = 100_000_000
_RESULTS_BYTES = 50_000_000
_MOST_ATTACHMENTS = 1_000


class AttachedBook(NamedTuple):
    """`judges` is false if it only lent parameters. `path` is its folder as the project names it."""

    id: str
    judges: bool
    path: str | None
    text: bytes


@dataclass(frozen=True, kw_only=True)
class Contents:
    """`files` are the project file and what it names, as in `Source.files`; `plugins` maps to versions."""

    version: str
    plugins: Mapping[str, str]
    method: str | None
    project: str
    files: Mapping[str, bytes]
    books: tuple[AttachedBook, ...]
    results: Mapping[str, Any]
    attachments: Mapping[str, bytes]
    results_text: bytes = b""


def read_contents(pdf: bytes) -> Contents:
    try:
        return _contents(_attachments(PdfFileReader(BytesIO(pdf))))
    except UnreadableContents:
        raise
    except Exception as error:  # the PDF parser's, or a manifest of another shape
        raise UnreadableContents(f"its attachments are damaged ({error_text(error)})") from None


def _attachments(reader: PdfFileReader) -> dict[str, bytes]:
    found: dict[str, bytes] = {}
    room = _ALL_BYTES
    for specification in _specifications(reader.root):
        name = str(specification["/UF" if "/UF" in specification else "/F"])
        streams = [stream.get_object() for stream in specification["/EF"].values()]
        # A reader must not be shown another file than the one that is recomputed.
        if name in found or any(stream is not streams[0] for stream in streams):
            raise UnreadableContents(f"it has two attachments named {quoted(name)}")
        if len(found) == _MOST_ATTACHMENTS:
            raise UnreadableContents(f"it has more attachments than the limit of {_MOST_ATTACHMENTS:,}")
        found[name] = inflated(streams[0], min(room, _RESULTS_BYTES))
        room -= len(found[name])
    return found


def _specifications(catalogue: Any) -> Iterator[Any]:
    has_any = "/Names" in catalogue and "/EmbeddedFiles" in catalogue["/Names"]
    nodes = [catalogue["/Names"]["/EmbeddedFiles"]] if has_any else []
    for node in nodes:
        if len(nodes) > _MOST_ATTACHMENTS:
            raise UnreadableContents("its list of attachments has no end")
        nodes += listed(node, "/Kids")
        yield from listed(node, "/Names")[1::2]


def _contents(attachments: Mapping[str, bytes]) -> Contents:
    if MANIFEST not in attachments:
        raise UnreadableContents(f"it has no attachment {MANIFEST}, so it is not a Shaftwise dossier")
    manifest = json.loads(attachments[MANIFEST])
    if manifest["format"] != FORMAT:
        raise UnreadableContents(
            f"its attachments have the format {quoted(manifest['format'])}, which needs a later Shaftwise"
        )

    def content(entry: Mapping[str, str], most: int = limits.FILE_BYTES) -> bytes:
        name = entry["attachment"]
        if name not in attachments:
            raise UnreadableContents(f"the attachment {quoted(name)} is missing")
        if hashlib.sha256(attachments[name]).hexdigest() != entry["sha256"]:
            raise UnreadableContents(f"the attachment {quoted(name)} is not the one that {MANIFEST} lists")
        if len(attachments[name]) > most:
            raise UnreadableContents(f"the attachment {quoted(name)} is over the limit of {most:,} bytes")
        return attachments[name]

    if len(manifest["files"]) > _MOST_ATTACHMENTS or len(manifest["rulebooks"]) > 2 * limits.RULEBOOKS:
        raise UnreadableContents(f"{MANIFEST} lists more files than a dossier can have")
    files = {str(entry["path"]): content(entry) for entry in manifest["files"]}
    project = str(manifest["project"])
    if project not in files or "/" in project or sum(map(len, files.values())) > _ALL_BYTES:
        raise UnreadableContents(f"{MANIFEST} does not list a project file and its tables")
    results = content(manifest["results"], _RESULTS_BYTES)
    return Contents(
        version=str(manifest["program"]["version"]),
        plugins={str(plugin["name"]): str(plugin["version"]) for plugin in manifest["plugins"]},
        method=_text_or_none(manifest["method"]),
        project=project,
        files=files,
        books=tuple(
            AttachedBook(
                str(entry["id"]), bool(entry["judges"]), _text_or_none(entry["path"]), content(entry)
            )
            for entry in manifest["rulebooks"]
        ),
        results=dict(json.loads(results)),
        results_text=results,
        attachments=attachments,
    )


def _text_or_none(value: object) -> str | None:
    return None if value is None else str(value)
