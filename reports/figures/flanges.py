"""Open couplings seen from the side. Gap and sag are drawn far too large, so that their sense is plain."""

import math

from shaftwise.engine.presentation import Amount, Column, OpenFlange, OpenFlanges
from shaftwise.reports.chapters.tables import PAGE_WIDTH
from shaftwise.reports.figures.canvas import POINTS, Canvas, Point, Text
from shaftwise.reports.typeface import printable, shortened

_ABREAST, _HEIGHT = 2, 47.0
_WIDTH = PAGE_WIDTH / _ABREAST
_RIM, _THICKNESS, _RADIUS, _STUB = 10.0, 2.4, 4.0, 24.0
_HALF_APART, _HALF_SAG, _HALF_ANGLE = 2.8, 1.7, 0.13
_LINE = 3.3


def flanges_svg(block: OpenFlanges) -> str:
    canvas = Canvas(0.0, math.ceil(len(block.flanges) / _ABREAST) * _HEIGHT)
    for index, flange in enumerate(block.flanges):
        row, column = divmod(index, _ABREAST)
        _draw(canvas, flange, block.length, ((column + 0.5) * _WIDTH, row * _HEIGHT + 21.5))
    return canvas.svg(printable(block.title))


def _draw(canvas: Canvas, flange: OpenFlange, length: Column, centre: Point) -> None:
    x, y = centre
    gap, sag = (_sense(value, length) for value in (flange.gap, flange.sag))
    aft, forward = (_half(canvas, centre, side, gap, sag) for side in (-1, 1))
    wider = 1 if gap < 0 else -1  # on the page, so the top is negative
    if gap:
        _dimension_gap(canvas, aft[wider], forward[wider], y + wider * (_RIM + _HALF_SAG + 2.4))
    if sag:
        _dimension_sag(canvas, aft[-wider], forward[-wider], -wider)
    gap_text = f"Gap {_size(flange.gap, length)}: " + _GAPS[gap]
    sag_text = f"Sag {_size(flange.sag, length)}: " + _SAGS[sag]
    canvas.texts += [
        Text(shortened(flange.name, POINTS, _WIDTH - 6), x, y - 18.3, "title"),
        Text("aft", x - _STUB - 7.5, y + 0.8, "position"),
        Text("forward", x + _STUB + 9.5, y + 0.8, "position"),
        Text("The gap is not known" if flange.gap is None else gap_text, x, y + 19.2),
        Text(sag_text, x, y + 19.2 + _LINE),
    ]


_GAPS = {1: "wider at the top", -1: "wider at the bottom", 0: "the faces are parallel"}
_SAGS = {1: "the aft flange is higher", -1: "the forward flange is higher", 0: "the flanges are level"}


def _sense(value: float | None, length: Column) -> int:
    """Its sign as printed: what rounds to nothing is drawn as nothing."""
    shown = float(length.text(value or 0.0))
    return (shown > 0) - (shown < 0)


def _size(value: float | None, length: Column) -> str:
    return length.text(Amount(abs(value or 0.0), length.unit, length.decimals))


def _half(canvas: Canvas, centre: Point, side: int, gap: int, sag: int) -> dict[int, Point]:
    """The aft (-1) or forward (1) flange on its shaft. Returns the top (-1) and bottom (1) of its face."""
    x, y = centre[0] + side * _HALF_APART, centre[1] + side * sag * _HALF_SAG
    cosine, sine = math.cos(_HALF_ANGLE * gap), math.sin(_HALF_ANGLE * gap)

    def point(back: float, down: float) -> Point:
        """`back` from the face along the shaft, and `down` from its axis."""
        return x + side * (back * cosine - down * sine), y + back * sine + down * cosine

    for kind, start, end, radius in (("shaft", _THICKNESS, _STUB, _RADIUS), ("fitting", 0, _THICKNESS, _RIM)):
        corners = (start, -radius), (end, -radius), (end, radius), (start, radius)
        canvas.line(kind, *(point(*corner) for corner in corners), closed=True)
    canvas.line("axis", point(-1.2, 0), point(_STUB + 2, 0))
    return {down: point(0, down * _RIM) for down in (-1, 1)}


def _dimension_gap(canvas: Canvas, aft: Point, forward: Point, level: float) -> None:
    for x, y in (aft, forward):
        canvas.line("dimension", (x, y), (x, level + math.copysign(0.8, level - y)))
    canvas.line("dimension", (aft[0], level), (forward[0], level))
    _arrowhead(canvas, (aft[0], level), (1, 0))
    _arrowhead(canvas, (forward[0], level), (-1, 0))
    canvas.texts.append(Text("wider here", forward[0] + 7.0, level + 0.8))


def _dimension_sag(canvas: Canvas, aft: Point, forward: Point, outward: int) -> None:
    """Between the rims, beside the flange whose rim stands back."""
    side = -1 if (aft[1] - forward[1]) * outward < 0 else 1
    x = (aft[0] + forward[0]) / 2 + side * 9.0
    upper, lower = sorted((aft[1], forward[1]))
    for rim in (aft, forward):
        canvas.line("dimension", rim, (x + side * 0.8, rim[1]))
    canvas.line("dimension", (x, upper), (x, lower))
    _arrowhead(canvas, (x, upper), (0, 1))
    _arrowhead(canvas, (x, lower), (0, -1))
    canvas.texts.append(Text("sag", x + side * 3.6, (upper + lower) / 2 + 0.7))


def _arrowhead(canvas: Canvas, tip: Point, back: Point) -> None:
    x, y = tip[0] + 1.2 * back[0], tip[1] + 1.2 * back[1]
    across = 0.3 * back[1], 0.3 * back[0]
    canvas.line("load", tip, (x - across[0], y - across[1]), (x + across[0], y + across[1]), closed=True)
