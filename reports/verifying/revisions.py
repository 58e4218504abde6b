"""Whether an update to a signed PDF adds one signature, with its stamp in its own box, and nothing else.

pyHanko's own analysis suits forms: it lets an update change the title, and lets a new signature's widget lie
anywhere. A dossier allows far less, so what may change is listed here and all else is refused.
"""

from collections.abc import Iterator
from io import BytesIO
from typing import Any

from pyhanko.pdf_utils.generic import ArrayObject, DictionaryObject, IndirectObject, Reference, StreamObject
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from shaftwise.reports.signing.pdf_objects import cover_page
from shaftwise.reports.signing.stamps import stamp_box
from shaftwise.reports.verifying.integrity import CHAIN_KEY
from shaftwise.reports.verifying.metadata import UPDATED_INFORMATION, lasting_properties

_WIDGET_KEYS = {"/FT", "/T", "/Type", "/Subtype", "/F", "/Rect", "/P", "/V", "/AP", CHAIN_KEY}
_PRINTED_AND_LOCKED = 132  # other flags could let a stamp grow beyond its box as the page is zoomed
_SLACK = 0.1  # points
#: For some keys and formats, signing programs declare a later version of PDF, or an extension.
_MAY_CHANGE = {
    "catalogue": ("/AcroForm", "/Version", "/Extensions"),
    "form": ("/Fields",),
    "cover": ("/Annots",),
}


def added_fault(earlier: bytes, later: bytes, signature: EmbeddedPdfSignature, index: int) -> str | None:
    """What `later` does to `earlier` beyond adding this signature, which is counted from 0."""
    before, after = PdfFileReader(BytesIO(earlier)), PdfFileReader(BytesIO(later))
    return next(_faults(before, after, signature.sig_field.container_ref, index), None)


def _faults(before: PdfFileReader, after: PdfFileReader, field: Any, index: int) -> Iterator[str]:
    revision = before.xrefs.total_revisions
    if after.xrefs.total_revisions != revision + 1:
        yield "the document was changed between the signatures"
    if after.xrefs.get_startxref_for_revision(revision - 1) != before.last_startxref:
        yield "the table of the document's objects was replaced"
    if after.xrefs.hybrid_xrefs_present or after.xrefs.get_xref_data(revision).freed:
        yield "objects were removed or hidden"
    for key in ("/Root", "/Info", "/Encrypt"):
        if _plain(before.trailer_view.get(key)) != _plain(after.trailer_view.get(key)):
            yield "the document's catalogue or information was replaced"
    widget = ("reference", field.idnum, field.generation)
    old, new = _holders(before), _holders(after)
    for name, key in (("form", "/Fields"), ("cover", "/Annots")):
        if _items(new[name], key) != [*_items(old[name], key), widget]:
            yield "form fields or annotations were added, removed or replaced"
    for name, keys in _MAY_CHANGE.items():
        if _plain(old[name], without=keys) != _plain(new[name], without=keys):
            yield f"the document's {name} was changed"
    compared = [old["catalogue"], old["form"], old["cover"], old["form"]["/Fields"]]
    compared += [old["cover"]["/Annots"]] if "/Annots" in old["cover"] else []
    kept = [new["catalogue"], new["form"], new["cover"], new["form"]["/Fields"], new["cover"]["/Annots"]]
    allowed = {a.container_ref.idnum for a in compared} & {b.container_ref.idnum for b in kept}
    allowed |= set(_only_redated(before, after))
    for written in sorted(after.xrefs.explicit_refs_in_revision(revision), key=lambda ref: ref.idnum):
        if written.idnum < before.trailer["/Size"] and written.idnum not in allowed:
            yield f"a page, the title, an attachment or another part was changed (object {written.idnum})"
    if field.idnum < before.trailer["/Size"]:
        yield "an earlier object was made into a signature"
    yield from _widget_faults(after.get_object(Reference(field.idnum, field.generation, after)), new, index)


def _only_redated(before: PdfFileReader, after: PdfFileReader) -> Iterator[int]:
    """The objects of metadata in which no more differs than the date of change and the producer."""
    if "/Info" in before.trailer_view:
        old, new = (reader.trailer_view["/Info"] for reader in (before, after))
        if _plain(old, without=UPDATED_INFORMATION) == _plain(new, without=UPDATED_INFORMATION):
            yield old.container_ref.idnum
    if "/Metadata" in before.root:
        old, new = (reader.root["/Metadata"] for reader in (before, after))
        if _plain(old) == _plain(new) or lasting_properties(old) == lasting_properties(new):
            yield old.container_ref.idnum


def _holders(reader: PdfFileReader) -> dict[str, Any]:
    """The objects that must change to take in a signature."""
    return {"catalogue": reader.root, "form": reader.root["/AcroForm"], "cover": cover_page(reader)}


def _widget_faults(widget: Any, holders: dict[str, Any], index: int) -> Iterator[str]:
    if (
        not widget.keys() <= _WIDGET_KEYS
        or (widget["/Subtype"], widget["/F"]) != ("/Widget", _PRINTED_AND_LOCKED)
        or widget["/P"].container_ref.idnum != holders["cover"].container_ref.idnum
    ):
        yield "the signature's field does more than show a stamp"
    corners, box = [float(corner) for corner in widget["/Rect"]], stamp_box(index)
    is_invisible = corners == [0, 0, 0, 0] and "/AP" not in widget
    if not is_invisible and not (
        box and len(corners) == 4 and all(abs(a - b) < _SLACK for a, b in zip(corners, box, strict=True))
    ):
        yield "the signature's stamp lies outside its own box on the cover"


def _items(holder: DictionaryObject, key: str) -> list[Any]:
    return list(_plain(holder[key])) if key in holder else []


def _plain(value: Any, without: tuple[str, ...] = ()) -> Any:
    """Comparable between two readers: references are named, not followed."""
    if isinstance(value, IndirectObject):
        return ("reference", value.idnum, value.generation)
    if isinstance(value, StreamObject):
        return ("stream", value.encoded_data)
    if isinstance(value, DictionaryObject):
        return {key: _plain(inner) for key, inner in dict.items(value) if key not in without}
    if isinstance(value, ArrayObject):
        return [_plain(inner) for inner in list.__iter__(value)]
    return (type(value).__name__, value)
