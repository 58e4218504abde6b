"""Typesets MathML as SVG outlines with ziamath, for WeasyPrint has no MathML of its own."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from typing import Any
from xml.etree import ElementTree

from markupsafe import Markup

from shaftwise.reports.typeface import MM_PER_POINT

_POINTS = 10.5
_WIDEST = 150 / MM_PER_POINT
_SMALLEST_SCALE = 0.75
_MOST_EFFORT = 1500


def formula_picture(mathml: str) -> ElementTree.Element:
    with _root_logger_untouched():
        picture: ElementTree.Element = _typesetter()(_parsed(mathml), size=_POINTS, margin=0.6).svgxml()
    return picture


_picture_maker: ContextVar[Callable[[str], ElementTree.Element]] = ContextVar(
    "picture_maker", default=formula_picture
)


@contextmanager
def typeset_by(maker: Callable[[str], ElementTree.Element]) -> Iterator[None]:
    """Has this stand in for `formula_picture`."""
    token = _picture_maker.set(maker)
    try:
        yield
    finally:
        _picture_maker.reset(token)


@lru_cache(maxsize=1024)
def typeset(mathml: Markup, description: str) -> Markup | None:
    """An `<svg>` that stands on the baseline; None if it is too large or has letters that the font lacks."""
    if _effort(_parsed(mathml)) > _MOST_EFFORT or any(ord(c) >= 0x400 and c.isalpha() for c in mathml):
        return None
    picture = _picture_maker.get()(str(mathml))
    _, top, width, height = map(float, picture.attrib["viewBox"].split())
    scale = min(_WIDEST / width, 1.0)
    if scale < _SMALLEST_SCALE:
        return None
    outlines = "".join(ElementTree.tostring(part, encoding="unicode") for part in picture)
    frame = Markup(
        '<svg class="math" role="img" aria-label="{}" viewBox="{}" '
        'style="width:{:.2f}pt;height:{:.2f}pt;vertical-align:{:.2f}pt">{}</svg>'
    )
    sizes = (scale * size for size in (width, height, -(top + height)))
    return frame.format(description, picture.attrib["viewBox"], *sizes, Markup(outlines))


def _parsed(mathml: str) -> ElementTree.Element:
    return ElementTree.fromstring(f'<math display="block">{mathml}</math>')


@cache
def _typesetter() -> Any:
    from ziamath.config import config
    from ziamath.zmath import Math, loadedfonts

    # SVG 2 output would give each glyph an id, and ids must not repeat within one page.
    config.svg2, config.precision = False, 2
    font: Any = loadedfonts["default"]
    font.advance = cache(font.advance)  # it searches the kerning tables anew for each pair of digits
    return Math


def _effort(element: ElementTree.Element) -> int:
    """How many nodes ziamath will lay out: it does so twice for whatever stands in a row."""
    return 1 + (2 if element.tag in ("math", "mrow") else 1) * sum(map(_effort, element))


@contextmanager
def _root_logger_untouched() -> Iterator[None]:
    """ziafont logs to the root logger, which would give itself a handler and print every library's log."""
    handler = logging.NullHandler()
    logging.root.addHandler(handler)
    try:
        yield
    finally:
        logging.root.removeHandler(handler)
