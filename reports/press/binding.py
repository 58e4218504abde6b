"""Binds the two halves of a dossier and their page numbers into one PDF."""

from collections.abc import Callable, Sequence
from types import SimpleNamespace
from typing import Any

from shaftwise.reports.press.halves import halves, page_numbers
from shaftwise.reports.press.helper import helper_at_hand
from shaftwise.reports.press.rendering import VARIANT, Complaints, at_work, forbid_smoothing, rendered
from shaftwise.reports.press.sheets import Sheet, put_on_last_pages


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
        back = helper.back_half(parts.back)

        def add_back_half(pdf: Any) -> None:
            drawing = next(back)
            put_on_last_pages(drawing, pdf)
            complaints.missing.extend(drawing.complaints.missing)
            complaints.others.extend(drawing.complaints.others)

        document = rendered(parts.front)
        document.pages = _numbered(html, document, next(back))
        return written(document, add_back_half), complaints


def _numbered(html: str, front: Any, back: list[Sheet]) -> list[_Page]:
    pages = [_Page(page, page, page.links, [page]) for page in front.pages]
    for sheet in back:
        links = [(*link, SimpleNamespace(element_tag="a")) for link in sheet.links]
        pages.append(_Page(front.pages[-1], sheet, links, []))
    numbers, places = page_numbers(html, pages)
    for place, layer in zip(places, rendered(numbers, front.font_config).pages, strict=True):
        pages[place].layers.append(layer)
    return pages
