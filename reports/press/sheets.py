"""The inner half of a dossier as plain data, which one process makes and another binds into its PDF."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from shaftwise.reports.press.rendering import VARIANT, Complaints, at_work, forbid_smoothing, rendered

_REFERENCE = re.compile(rb"\b(\d+) 0 R\b")
_SUBSET_TAG = re.compile(rb"(?<=/)[A-Z]{6}(?=\+)")
_NEXT_LETTER = bytes.maketrans(b"ABCDEFGHIJKLMNOPQRSTUVWXYZ", b"BCDEFGHIJKLMNOPQRSTUVWXYZA")
_STREAM = b"\nstream\n"


class Sheet(NamedTuple):
    """Where a page's anchors, links and bookmarks are, as WeasyPrint's `Page` has them."""

    anchors: dict[str, Any]
    links: list[Any]
    bookmarks: list[Any]


class Drawing(NamedTuple):
    """`forms` numbers the one of each page among the PDF `objects`, which hold all that they refer to."""

    forms: list[int]
    objects: dict[int, bytes]
    complaints: Complaints


def inner_half(html: str) -> Iterator[Any]:
    """First the list of its sheets, which the outer half waits for, and then their `Drawing`."""
    drawing = Drawing([], {}, Complaints([], []))
    with at_work(drawing.complaints):
        document = rendered(html)
    del document.pages[0]
    yield [Sheet(page.anchors, [link[:3] for link in page.links], page.bookmarks) for page in document.pages]
    for page in document.pages:
        page.anchors, page.links, page.bookmarks = {}, [], []
    with at_work(drawing.complaints):
        document.write_pdf(pdf_variant=VARIANT, finisher=lambda _, pdf: _take_pages(pdf, drawing))
    yield drawing


def _pages(pdf: Any) -> list[Any]:
    return [pdf.objects[number] for number in pdf.pages["Kids"][::3]]


def _referred(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _take_pages(pdf: Any, drawing: Drawing) -> None:
    forbid_smoothing(pdf)
    for page in _pages(pdf):
        form = _referred(pdf, page["Contents"])
        form.extra = {
            "Type": "/XObject",
            "Subtype": "/Form",
            "BBox": page["MediaBox"],
            "Resources": page["Resources"],
        }
        drawing.forms.append(form.number)
    wanted = list(drawing.forms)
    while wanted:
        if (number := wanted.pop()) not in drawing.objects:
            data = drawing.objects[number] = pdf.objects[number].data
            wanted += map(int, _REFERENCE.findall(data.partition(_STREAM)[0]))
    for number in drawing.forms:
        pdf.objects[number].stream = []  # or WeasyPrint would write them once more, for nobody


def put_on_pages(drawing: Drawing, first: int, pdf: Any) -> None:
    """Beneath what the pages from the index `first` have.

    The fonts get tags of their own, since they are other subsets.
    """
    import pydyf

    class Taken(pydyf.Object):  # type: ignore[misc]
        data, compressible = b"", False

    taken = {number: Taken() for number in sorted(drawing.objects)}
    for each in taken.values():
        pdf.add_object(each)
    for number, each in taken.items():
        head, mark, stream = drawing.objects[number].partition(_STREAM)
        head = _REFERENCE.sub(lambda found: taken[int(found[1])].reference, head)
        each.data = _SUBSET_TAG.sub(lambda tag: tag[0].translate(_NEXT_LETTER), head) + mark + stream
    for page, form in zip(_pages(pdf)[first:], drawing.forms, strict=False):
        forms = pydyf.Dictionary({"Sheet": taken[form].reference})
        page["Resources"] = pydyf.Dictionary({**_referred(pdf, page["Resources"]), "XObject": forms})
        _referred(pdf, page["Contents"]).stream.insert(0, b"/Sheet Do")
