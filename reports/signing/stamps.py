"""The visible stamp of a signature, and its place on the cover."""

import html
import logging
from collections.abc import Callable, Sequence
from datetime import datetime

from shaftwise.engine import ShaftwiseError
from shaftwise.reports import typeface
from shaftwise.reports.pdf import load_weasyprint
from shaftwise.reports.signing.certificates import moment_text, short_name
from shaftwise.reports.signing.keys import Signer

_WIDTH, _HEIGHT, _BOTTOM, _LEFTS = 55.0, 22.0, 20.0, (20.0, 77.5, 135.0)  # mm
_LINE = _WIDTH - 4.5  # mm
_NAME_LINES = ((10.0, 1), (8.5, 2), (6.0, 3))  # the size in points, and how many lines fit at it
_SLACK = 0.1  # points
_SMALL = 7.0  # points
_STYLE = f"""
@page {{ size: {_WIDTH}mm {_HEIGHT}mm; margin: 0 }}
body {{ margin: 0; font-size: {_SMALL}pt; line-height: 1.2 }}
div {{ position: fixed; box-sizing: border-box; width: {_WIDTH}mm; height: {_HEIGHT}mm; padding: 1.4mm 1.8mm;
       border: 0.8pt solid black; background: white; overflow-wrap: anywhere }}
p {{ margin: 0 }}
"""

Box = tuple[float, float, float, float]


def stamp_box(index: int) -> Box | None:
    """Left, bottom, right and top in points, for a signature counted from 0. Only three have a stamp."""
    if index >= len(_LEFTS):
        return None
    corners = (_LEFTS[index], _BOTTOM, _LEFTS[index] + _WIDTH, _BOTTOM + _HEIGHT)
    left, bottom, right, top = (round(corner / typeface.MM_PER_POINT, 2) for corner in corners)
    return left, bottom, right, top


def fills_box(corners: Sequence[float], index: int) -> bool:
    box = stamp_box(index) or ()
    return len(corners) == len(box) == 4 and all(
        abs(a - b) < _SLACK for a, b in zip(corners, box, strict=True)
    )


def is_in_a_stamp_box(corners: Sequence[float]) -> bool:
    return any(fills_box(corners, index) for index in range(len(_LEFTS)))


def stamp_pdf(signer: Signer, moment: datetime, index: int, warn: Callable[[str], object]) -> bytes | None:
    """A page of the stamp's size, its font embedded as PDF/A demands. None if there can be no stamp."""
    if stamp_box(index) is None:
        warn(f"the cover has room for {len(_LEFTS)} stamps, so this signature has none; it is valid without")
        return None
    try:
        weasyprint = load_weasyprint()
    except ShaftwiseError:
        warn("Pango is not installed, so this signature has no stamp; it is valid without")
        return None
    page = weasyprint.HTML(string=_markup(signer, moment, index))
    missing = _MissingCharacters()
    weasyprint.LOGGER.addHandler(missing)
    try:
        fonts = weasyprint.text.fonts.FontConfiguration()
        content: bytes = page.write_pdf(font_config=fonts, pdf_variant="pdf/a-3b")
    finally:
        weasyprint.LOGGER.removeHandler(missing)
    for warning in typeface.missing_font_warning(missing.characters, in_dossier=True):
        warn(f"in the signature's stamp, {warning}")
    return content


class _MissingCharacters(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.characters: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        if ".notdef" in str(record.msg) and isinstance(record.args, tuple):
            self.characters.append(str(record.args[0]))


def _markup(signer: Signer, moment: datetime, index: int) -> str:
    for size, lines in _NAME_LINES:
        room = _LINE * (1 + 0.7 * (lines - 1))  # wrapping leaves lines part empty
        if typeface.text_width(signer.name, size) <= room:
            break
    name = typeface.shortened(signer.name, size, room)
    basis = (
        "Self-signed: proves integrity, not identity"
        if signer.is_self_signed
        else typeface.shortened(f"Issuer: {short_name(signer.certificate.issuer)}", _SMALL, _LINE)
    )
    # Readers confuse two subsets of a font that go by one name, so each stamp names its own.
    font = (
        f'@font-face {{ font-family: Stamp{index}; src: url("{typeface.REGULAR_FONT.as_uri()}") }}'
        f"body {{ font-family: Stamp{index}, sans-serif }}"
    )
    return (
        f"<style>{font}{_STYLE}</style><div><p>Digitally {'countersigned' if index else 'signed'} by</p>"
        f'<p style="font-size: {size}pt; margin: 0.6mm 0">{html.escape(name)}</p>'
        f"<p>{moment_text(moment)}</p><p>{html.escape(basis)}</p></div>"
    )
