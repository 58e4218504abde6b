"""Accounts for every byte of an update that no person signed: validation data, or a document timestamp."""

import re
from collections.abc import Iterator
from io import BytesIO
from typing import Any

from pyhanko.pdf_utils.generic import ArrayObject, DictionaryObject, IndirectObject, Reference, read_object
from pyhanko.pdf_utils.reader import PdfFileReader

_END = re.compile(rb"startxref\s{1,2}\d+\s{1,2}%%EOF(?:\r\n|\n|\r)?")
_OBJECT = re.compile(rb"\s{0,2}(\d+) (\d+) obj\s{0,2}")
_OBJECT_END = re.compile(rb"\s{0,2}endobj")
_TABLE = re.compile(rb"\s{0,2}xref[\s\dfn]+trailer\s{0,2}")
_LAST = re.compile(rb"\s{0,2}" + _END.pattern)
_TRAILER_KEYS = {"/Size", "/Root", "/Info", "/ID", "/Prev"}
_TABLE_KEYS = {"/Type", "/W", "/Index", "/Length", "/Filter", "/DecodeParms"}
_UPWARD = ("/P", "/Parent")


def update_ends(pdf: bytes, start: int, end: int) -> list[int]:
    return [match.end() for match in _END.finditer(pdf, start, end)]


def surplus(
    later: bytes, start: int, after: PdfFileReader, first_new: int, wanted: list[Any]
) -> Iterator[str]:
    """What the update from `start` holds besides its table, changed objects, and what `wanted` leads to."""
    stream, position, seen = BytesIO(later), start, set()
    needed = _reached(wanted, first_new)
    trailer: Any = None
    while trailer is None and (head := _OBJECT.match(later, position)):
        number = int(head[1])
        stream.seek(head.end())
        found = read_object(stream, Reference(number, int(head[2]), after))
        if not (tail := _OBJECT_END.match(later, stream.tell())):
            break
        if isinstance(found, DictionaryObject) and found.get("/Type") == "/XRef":
            trailer = found.keys() - _TABLE_KEYS
        elif number in seen or (number >= first_new and number not in needed):
            yield f"an object was added that has no use (object {number})"
        elif after.xrefs[Reference(number, int(head[2]), after)] != head.start(1):
            yield f"an object was added that the table does not list (object {number})"
        seen.add(number)
        position = tail.end()
    if trailer is None and (table := _TABLE.match(later, position)):
        stream.seek(table.end())
        trailer = read_object(stream, Reference(0, 0, after)).keys()  # type: ignore[attr-defined]
        position = stream.tell()
    listed = {each.idnum for each in after.xrefs.explicit_refs_in_revision(after.xrefs.total_revisions - 1)}
    if trailer is None or trailer - _TRAILER_KEYS or listed - seen or not _LAST.fullmatch(later, position):
        yield "bytes were added that belong to no object"


def _reached(wanted: list[Any], first_new: int) -> set[int]:
    numbers: set[int] = set()
    waiting = list(wanted)
    for value in waiting:
        if isinstance(value, IndirectObject):
            if value.idnum >= first_new and value.idnum not in numbers:
                numbers.add(value.idnum)
                waiting.append(value.get_object())
        elif isinstance(value, DictionaryObject):
            waiting += [inner for key, inner in dict.items(value) if key not in _UPWARD]
        elif isinstance(value, ArrayObject):
            waiting += list.__iter__(value)
    return numbers
