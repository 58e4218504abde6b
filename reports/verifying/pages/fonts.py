"""What the glyphs of a PDF's font say, and how they look."""

import re
from functools import cached_property
from hashlib import sha256
from io import BytesIO
from typing import Any

from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

from shaftwise.reports.signing.pdf_objects import inflated, listed

_CHARACTER_MAP_BYTES = 2_000_000
_FONT_BYTES = 50_000_000
_USUAL_WIDTH = 500.0


class Font:
    """As WeasyPrint embeds one: two bytes to a glyph, with a map to Unicode. Any other is read as Latin-1."""

    def __init__(self, entry: Any) -> None:
        self.entry = entry
        self.inner: Any = next(iter(listed(entry, "/DescendantFonts")), None)
        self._outlines: dict[int, str] = {}

    def glyphs(self, string: bytes) -> list[int]:
        if self.inner is None:
            return list(string)
        return [int.from_bytes(string[start : start + 2]) for start in range(0, len(string), 2)]

    def text(self, glyph: int) -> str:
        return self._characters.get(glyph, chr(glyph) if self.inner is None else "")

    def width(self, glyph: int) -> float:
        """In thousandths of the font's size."""
        return self._widths.get(glyph, _USUAL_WIDTH)

    def outline(self, glyph: int) -> str:
        """A digest of the glyph's shape, which does not depend on the library that cut the font down."""
        if glyph not in self._outlines:
            try:
                shapes, pen = self._shapes, DecomposingRecordingPen(self._shapes)
                shapes[self._file.getGlyphName(glyph)].draw(pen)
                shape = repr((self.entry["/Encoding"], self.inner.get("/CIDToGIDMap"), pen.value))
            except Exception:  # a glyph that the font lacks, or a font of another kind
                shape = ""
            self._outlines[glyph] = sha256(shape.encode()).hexdigest()
        return self._outlines[glyph]

    @cached_property
    def _file(self) -> Any:
        descriptor = self.inner["/FontDescriptor"]
        stream = descriptor["/FontFile2" if "/FontFile2" in descriptor else "/FontFile3"]
        return TTFont(BytesIO(inflated(stream, _FONT_BYTES)), lazy=True)

    @cached_property
    def _shapes(self) -> Any:
        return self._file.getGlyphSet()

    @cached_property
    def _characters(self) -> dict[int, str]:
        if "/ToUnicode" not in self.entry:
            return {}
        table = inflated(self.entry["/ToUnicode"], _CHARACTER_MAP_BYTES).partition(b"endcodespacerange")[2]
        pairs = re.findall(rb"<([0-9a-fA-F]{2,4})> ?<((?:[0-9a-fA-F]{4})*)>", table)
        return {
            int(glyph, 16): bytes.fromhex(code.decode()).decode("utf-16-be", "replace")
            for glyph, code in pairs
        }

    @cached_property
    def _widths(self) -> dict[int, float]:
        items = listed(self.inner, "/W") if self.inner is not None else []
        return {
            int(first) + step: float(width)
            for first, widths in zip(items[::2], items[1::2], strict=False)
            if isinstance(widths, list)
            for step, width in enumerate(widths)
        }
