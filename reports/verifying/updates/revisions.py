"""Whether an update to a signed PDF adds one signature or timestamp, or validation data, and nothing else.

pyHanko's own analysis suits forms: it lets an update change the title, and lets a new signature's widget lie
anywhere. A dossier allows far less, so what may change is listed here and all else is refused.
"""

from collections.abc import Iterator
from io import BytesIO
from itertools import chain
from typing import Any

from pyhanko.pdf_utils.generic import ArrayObject, DictionaryObject, IndirectObject, StreamObject
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from shaftwise.reports.signing.pdf_objects import cover_page
from shaftwise.reports.signing.stamps import fills_box
from shaftwise.reports.verifying.integrity import CHAIN_KEY
from shaftwise.reports.verifying.trust import is_document_timestamp
from shaftwise.reports.verifying.updates.metadata import UPDATED_INFORMATION, lasting_properties
from shaftwise.reports.verifying.updates.unsigned import surplus
from shaftwise.reports.verifying.validation_data import STORE, read_validation_data

_WIDGET_KEYS = {"/FT", "/T", "/TU", "/Type", "/Subtype", "/F", "/Rect", "/P", "/V", "/AP", CHAIN_KEY}
_PRINTED_AND_LOCKED = 132  # other flags could let a stamp grow beyond its box as the page is zoomed
#: For some keys and formats, signing programs declare a later version of PDF, or an extension.
_MAY_CHANGE = {
    "catalogue": ("/AcroForm", "/Version", "/Extensions", STORE),
    "form": ("/Fields",),
    "cover": ("/Annots",),
}


def added_fault(
    earlier: bytes, later: bytes, signature: EmbeddedPdfSignature | None, index: int
) -> str | None:
    """What `later` does to `earlier` beyond adding validation data and this signature, if there is one.

    `index` counts the signatures of persons before it.
    """
    before, after = PdfFileReader(BytesIO(earlier)), PdfFileReader(BytesIO(later))
    field: Any = signature.sig_field.container_ref if signature else None
    is_personal = signature is not None and not is_document_timestamp(signature)
    faults = [_faults(before, after, field), _store_faults(before, after, is_needed=field is None)]
    wanted = [after.root.raw_get(STORE), after.root[STORE]] if STORE in after.root else []
    if field is not None:
        widget = IndirectObject(field.idnum, field.generation, after)
        faults.append(_widget_faults(widget.get_object(), _holders(after), index if is_personal else None))
        wanted.append(widget)
    if not is_personal:
        faults.append(surplus(later, len(earlier), after, before.trailer["/Size"], wanted))
    return next(chain(*faults), None)


def _faults(before: PdfFileReader, after: PdfFileReader, field: Any) -> Iterator[str]:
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
    widgets = [("reference", field.idnum, field.generation)] if field else []
    old, new = _holders(before), _holders(after)
    for name, key in (("form", "/Fields"), ("cover", "/Annots")):
        if _items(new[name], key) != [*_items(old[name], key), *widgets]:
            yield "form fields or annotations were added, removed or replaced"
    for name, keys in _MAY_CHANGE.items():
        if _plain(old[name], without=keys) != _plain(new[name], without=keys):
            yield f"the document's {name} was changed"
    allowed = (_changeable(old) & _changeable(new)) | set(_only_redated(before, after))
    for written in sorted(after.xrefs.explicit_refs_in_revision(revision), key=lambda ref: ref.idnum):
        if written.idnum < before.trailer["/Size"] and written.idnum not in allowed:
            yield f"a page, the title, an attachment or another part was changed (object {written.idnum})"
    if field and field.idnum < before.trailer["/Size"]:
        yield "an earlier object was made into a signature"


def _changeable(holders: dict[str, Any]) -> set[int]:
    inner = (("form", "/Fields"), ("cover", "/Annots"), ("catalogue", STORE))
    found = [*holders.values(), *(holders[name][key] for name, key in inner if key in holders[name])]
    return {each.container_ref.idnum for each in found}


def _store_faults(before: PdfFileReader, after: PdfFileReader, is_needed: bool) -> Iterator[str]:
    old, new = (
        {each.dump() for kind in read_validation_data(reader) for each in kind} for reader in (before, after)
    )
    if old - new:
        yield "validation data was removed"
    stores = [_plain(reader.root[STORE]) if STORE in reader.root else None for reader in (before, after)]
    if is_needed and (not new or stores[0] == stores[1]):
        yield "it adds no validation data"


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


def _widget_faults(widget: Any, holders: dict[str, Any], index: int | None) -> Iterator[str]:
    """Without an `index` it has no box, and must be invisible."""
    if (
        not widget.keys() <= _WIDGET_KEYS
        or (widget["/Subtype"], widget["/F"]) != ("/Widget", _PRINTED_AND_LOCKED)
        or widget["/P"].container_ref.idnum != holders["cover"].container_ref.idnum
    ):
        yield "the signature's field does more than show a stamp"
    corners = [float(corner) for corner in widget["/Rect"]]
    is_invisible = corners == [0, 0, 0, 0] and "/AP" not in widget
    if not is_invisible and (index is None or not fills_box(corners, index)):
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
