"""Binds the two halves of a dossier and their page numbers into one PDF."""

from collections.abc import Callable, Sequence
from types import SimpleNamespace
from typing import Any

from shaftwise.reports.press.halves import halves, page_numbers
from shaftwise.reports.press.helper import helper_at_hand
from shaftwise.reports.press.rendering import VARIANT, Complaints, at_work, forbid_smoothing, rendered
from shaftwise.reports.press.sheets import Sheet, put_on_pages


class _Page:
    """Stands for WeasyPrint's `Page`, and paints several of them one over another."""

    def __init__(self, size: Any, sheet: Any, links: list[Any], layers: list[Any]) -> None:
        self.width, self.height, self.bleed = size.width, size.height, size.bleed
        self.anchors, self.bookmarks, self.links = sheet.anchors, sheet.bookmarks, links
        self.forms: dict[None, list[Any]] = {None: []}
        self.layers = layers

    def paint(self, stream: Any, scale: float = 1) -> None:
        for layer in self.layers:
            layer.paint(stream, scale)


def bound(html: str, attachments: Sequence[Any], finish: Callable[[Any], None]) -> tuple[bytes, Complaints]:
    """`finish` may change the PDF's objects before they are written."""
    complaints = Complaints([], [])

    def written(document: Any, *more: Callable[[Any], None]) -> bytes:
        def finisher(_: Any, pdf: Any) -> None:
            for step in (forbid_smoothing, finish, *more):
                step(pdf)

        content: bytes = document.write_pdf(pdf_variant=VARIANT, attachments=attachments, finisher=finisher)
        return content

    if (parts := halves(html)) is None:
        with at_work(complaints):
            return written(rendered(html)), complaints
    with helper_at_hand() as helper, at_work(complaints):
        helper.begin(html)
        document, inner = rendered(parts.outer), helper.inner_half(parts.inner)
        outer = document.pages
        first = next((index for index, page in enumerate(outer) if parts.resumes in page.anchors), len(outer))

        def add_inner_half(pdf: Any) -> None:
            drawing = next(inner)
            put_on_pages(drawing, first, pdf)
            complaints.missing.extend(drawing.complaints.missing)
            complaints.others.extend(drawing.complaints.others)

        document.pages = pages = [_Page(page, page, page.links, [page]) for page in outer]
        pages[first:first] = [_blank(outer[-1], sheet) for sheet in next(inner)]
        numbers, places = page_numbers(html, pages)
        for place, layer in zip(places, rendered(numbers, document.font_config).pages, strict=True):
            pages[place].layers.append(layer)
        return written(document, add_inner_half), complaints


def _blank(size: Any, sheet: Sheet) -> _Page:
    return _Page(size, sheet, [(*link, SimpleNamespace(element_tag="a")) for link in sheet.links], [])
