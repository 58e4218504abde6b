"""A PDF that may be hostile, read for what its pages show. All the work on it is bounded."""

import json
from functools import cached_property
from hashlib import sha256
from io import BytesIO
from typing import Any

from pyhanko.pdf_utils.generic import ArrayObject, DictionaryObject, StreamObject
from pyhanko.pdf_utils.reader import PdfFileReader

from shaftwise.reports.printing import PRINTING_KEY
from shaftwise.reports.signing.pdf_objects import UnreadableContents, inflated, listed
from shaftwise.reports.signing.stamps import is_in_a_stamp_box
from shaftwise.reports.verifying.pages.fonts import Font
from shaftwise.reports.verifying.pages.marks import Mark, Shape, bounds
from shaftwise.reports.verifying.pages.painting import Painter
from shaftwise.reports.verifying.updates.metadata import lasting_properties

_MOST_PAGES = 5_000
_ALL_BYTES = 200_000_000
_LEAST_CHARGE = 1_000
_UPWARD = {"/Parent", "/P", "/Length"}
_SET_BY_SIGNING = {"/AcroForm", "/DSS", "/Extensions", "/Version", "/Perms"}


class Document:
    def __init__(self, pdf: bytes) -> None:
        self.reader = PdfFileReader(BytesIO(pdf))
        self.pages = listed(self.reader.root, "/Pages", "/Kids")
        if not 0 < len(self.pages) <= _MOST_PAGES or any("/Kids" in page for page in self.pages):
            raise UnreadableContents("its pages are not as a dossier has them")
        self._room = _ALL_BYTES
        self._fonts: dict[int, Font] = {}
        self._digests: dict[int, tuple[Any, str]] = {}
        self._marks: dict[int, list[Mark]] = {}

    @cached_property
    def printing(self) -> dict[str, Any] | None:
        """See `reports.printing`."""
        key = f"/{PRINTING_KEY}"
        return dict(json.loads(str(self.reader.root[key]))) if key in self.reader.root else None

    @property
    def frame(self) -> object:
        """What a reader is shown or does beside the pages: the title, scripts, layers and the like."""
        root, trailer = self.reader.root, self.reader.trailer_view
        return (
            sorted(root.keys() - _SET_BY_SIGNING),
            sorted(root["/Pages"]),
            sorted(root["/Names"]) if "/Names" in root else [],
            "/AcroForm" in root and "/XFA" in root["/AcroForm"],
            str(trailer["/Info"].get("/Title")) if "/Info" in trailer else None,
            "/Metadata" in root and lasting_properties(root["/Metadata"]),
        )

    @property
    def sheets(self) -> list[Any]:
        """The pages of the inner half, if it was set in two: see `reports.press`."""
        forms = [page["/Resources"]["/XObject"] for page in self.pages if "/XObject" in page["/Resources"]]
        return [each["/Sheet"] for each in forms if "/Sheet" in each]

    @property
    def font_names(self) -> set[str]:
        """Less the tag of the subset. Each page has all the fonts of its half."""
        listings = [holder["/Resources"]["/Font"] for holder in (self.pages[0], *self.sheets[:1])]
        return {str(fonts[name]["/BaseFont"]).rpartition("+")[2] for fonts in listings for name in fonts}

    def fingerprint(self, index: int) -> str:
        """Equal for pages that are drawn by the very same instructions, fonts and images."""
        page = self.pages[index]
        parts = [(key, self.digest(page[key])) for key in sorted(page.keys() - _UPWARD - {"/Annots"})]
        return repr((parts, [self.digest(each) for each in self.overlays(index)]))

    def overlays(self, index: int) -> list[Any]:
        """The annotations that show, other than a signature's stamp in its own box."""
        return [each for each in listed(self.pages[index], "/Annots") if _shows(each, is_cover=index == 0)]

    def marks(self, index: int) -> list[Mark]:
        if index not in self._marks:
            page = self.pages[index]
            paper = [float(each) for each in listed(page, "/CropBox" if "/CropBox" in page else "/MediaBox")]
            painter = Painter(self, bounds(paper))
            painter.marks.append(Shape("page", repr(sorted(page.keys() - {"/Annots"})), tuple(paper)))
            contents = page["/Contents"]
            streams = listed(page, "/Contents") if isinstance(contents, ArrayObject) else [contents]
            painter.paint(b"\n".join(map(self.data, streams)), page["/Resources"])
            self._marks[index] = painter.marks
            for overlay in self.overlays(index):
                corners = tuple(float(each) for each in listed(overlay, "/Rect"))
                painter = Painter(self, bounds(paper))
                if "/AP" in overlay and isinstance(form := overlay["/AP"]["/N"], StreamObject):
                    painter.paint_form(form, at=(1, 0, 0, 1, *bounds(corners)[:2]))
                self._marks[index] += [
                    Shape("annotation", str(overlay.get("/Subtype")), corners),
                    *painter.marks,
                ]
        return self._marks[index]

    def data(self, stream: Any) -> bytes:
        content = inflated(stream, max(self._room, 0))
        self._room -= max(len(content), _LEAST_CHARGE)
        return content

    def font(self, entry: Any) -> Font:
        return self._fonts.setdefault(id(entry), Font(entry))

    def digest(self, value: Any) -> str:
        """Of an object with all that it refers to, wherever in the file that lies."""
        if not isinstance(value, DictionaryObject | ArrayObject):
            return repr(value)
        if id(value) not in self._digests:
            self._digests[id(value)] = (value, "itself")  # also keeps its id from being used again
            if isinstance(value, ArrayObject):
                parts = [self.digest(item.get_object()) for item in value]
            else:
                parts = [f"{key} {self.digest(value[key])}" for key in sorted(value.keys() - _UPWARD)]
            data = value.encoded_data if isinstance(value, StreamObject) else b""
            self._digests[id(value)] = (value, sha256(repr(parts).encode() + data).hexdigest())
        return self._digests[id(value)][1]


def _shows(annotation: Any, is_cover: bool) -> bool:
    corners = [float(corner) for corner in listed(annotation, "/Rect")]
    if annotation.get("/Subtype") == "/Link":
        has_border = [float(each) for each in listed(annotation, "/Border")[2:3]] not in ([], [0.0])
        return "/AP" in annotation or has_border or ("/BS" in annotation and annotation["/BS"].get("/W") != 0)
    return any(corners) and not (
        is_cover and annotation.get("/Subtype") == "/Widget" and is_in_a_stamp_box(corners)
    )
