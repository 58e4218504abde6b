"""Follows a page's drawing instructions (ISO 32000-1, 8 and 9), and notes each mark that they make."""

import math
import re
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any

from shaftwise.reports.signing.pdf_objects import UnreadableContents, listed
from shaftwise.reports.verifying.pages.fonts import Font
from shaftwise.reports.verifying.pages.marks import Box, Colour, Mark, Run, Shape, bounds, overlap

if TYPE_CHECKING:
    from shaftwise.reports.verifying.pages.document import Document

Matrix = tuple[float, ...]

_IDENTITY = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
_DEEPEST = 20
_SAME_POINT = 0.001
_STRING = rb"<[0-9a-fA-F\s]*>|\((?:\\.|[^\\()])*\)"
_TOKEN = re.compile(rb"\[[^\[\]]*\]|%s|/?[^\s/\[\]<>()]+|\S" % _STRING, re.DOTALL)
_SHOWN = re.compile(rb"%s|[-+.\d]+" % _STRING, re.DOTALL)
_PATH = {"m", "l", "c", "v", "y", "h", "re"}
_FILLS = {"f", "F", "f*", "B", "B*", "b", "b*"}
_COLOURS = {"g", "rg", "k", "sc", "scn"}
_SETTINGS = {"w", "J", "j", "M", "d", "cs", "CS", "G", "RG", "K", "SC", "SCN", "Tc", "Tw", "Tz", "Ts", "Tr"}
_RESOURCES = {
    "cs": "/ColorSpace",
    "CS": "/ColorSpace",
    "scn": "/Pattern",
    "SCN": "/Pattern",
    "sh": "/Shading",
}


@dataclass
class _State:
    matrix: Matrix
    clip: Box
    colour: Colour = (0.0, 0.0, 0.0)
    opacity: float = 1.0
    group_opacity: float = 1.0
    font: Font | None = None
    size: float = 0.0
    settings: dict[str, str] = field(default_factory=dict)

    @property
    def style(self) -> str:
        return repr(sorted(self.settings.items()))


class Painter:
    def __init__(self, document: "Document", paper: Box) -> None:
        self.document = document
        self.marks: list[Mark] = []
        self.state = _State(_IDENTITY, paper)
        self.saved: list[_State] = []
        self.path: list[str] = []
        self.points: list[float] = []
        self.line: Matrix = _IDENTITY
        self.advance = 0.0

    def paint(self, content: bytes, resources: Any, depth: int = 0) -> None:
        operands: list[bytes] = []
        for token in _TOKEN.findall(content):
            if token[:1].isalpha() or token in (b"'", b'"'):
                self._obey(token.decode("latin-1"), operands, resources, depth)
                operands = []
            else:
                operands.append(token)

    def paint_form(self, form: Any, depth: int = 0, at: Matrix = _IDENTITY) -> None:
        if depth > _DEEPEST:
            raise UnreadableContents("its drawings hold each other")
        outer, saved = self.state, self.saved
        matrix = _product(tuple(map(float, listed(form, "/Matrix"))) or _IDENTITY, _product(at, outer.matrix))
        self.state = replace(
            outer, matrix=matrix, opacity=1.0, group_opacity=outer.group_opacity * outer.opacity
        )
        self.saved = []
        left, bottom, right, top = map(float, listed(form, "/BBox"))
        frame = self._placed([left, bottom, right, bottom, right, top, left, top])
        self.state.clip = overlap(outer.clip, bounds(frame))
        self.marks.append(Shape("W", repr(sorted(form.keys() - {"/Length", "/Filter"})), tuple(frame)))
        self.paint(self.document.data(form), form["/Resources"] if "/Resources" in form else {}, depth + 1)  # noqa: SIM401 (`get` follows no reference)
        self.state, self.saved = outer, saved

    def _obey(self, operator: str, operands: list[bytes], resources: Any, depth: int) -> None:
        state = self.state
        if operator in _PATH:
            self._extend_path(operator, list(map(float, operands)))
        elif operator in _FILLS or operator in ("S", "s", "n", "W", "W*"):
            self._use_path(operator)
        elif operator == "q":
            self.saved.append(replace(state))
        elif operator == "Q":
            self.state = self.saved.pop()
        elif operator == "cm":
            state.matrix = _product(tuple(map(float, operands)), state.matrix)
        elif operator in _COLOURS or operator in _SETTINGS:
            name = "fill" if operator in _COLOURS else operator
            state.settings = state.settings | {name: self._described(operator, operands, resources)}
            state.colour = _rgb(operands) if operator in _COLOURS else state.colour
        elif operator == "gs":
            entry = resources["/ExtGState"][operands[0].decode()]
            state.opacity = float(entry["/ca"]) if "/ca" in entry else state.opacity
            state.settings = state.settings | {key: self.document.digest(entry[key]) for key in entry}
        elif operator in ("BT", "Tm", "Td", "TD"):
            numbers = tuple(map(float, operands))
            self.line = (
                _product((1, 0, 0, 1, *numbers), self.line) if len(numbers) == 2 else numbers or _IDENTITY
            )
            self.advance = 0.0
        elif operator == "Tf":
            state.font = self.document.font(resources["/Font"][operands[0].decode()])
            state.size = float(operands[1])
        elif operator in ("TJ", "Tj", "'", '"'):
            self._show(operands[-1], operator)
        elif operator == "Do":
            self._place(resources["/XObject"][operands[0].decode()], depth)
        elif operator != "ET":
            shaded = state.clip if operator == "sh" else None
            self.marks.append(Shape(operator, self._described(operator, operands, resources), cover=shaded))

    def _described(self, operator: str, operands: list[bytes], resources: Any) -> str:
        """With the digest of a resource in place of its name."""
        kind = _RESOURCES.get(operator, "")
        known = resources[kind] if kind in resources else {}  # noqa: SIM401 (`get` follows no reference)
        names = [operand.decode("latin-1") for operand in operands]
        return " ".join(self.document.digest(known[name]) if name in known else name for name in names)

    def _placed(self, numbers: list[float]) -> list[float]:
        a, b, c, d, e, f = self.state.matrix
        pairs = zip(numbers[::2], numbers[1::2], strict=True)
        return [value for x, y in pairs for value in (a * x + c * y + e, b * x + d * y + f)]

    def _extend_path(self, operator: str, numbers: list[float]) -> None:
        if operator == "re":
            x, y, width, height = numbers
            numbers = [x, y, x + width, y, x + width, y + height, x, y + height]
        points = self._placed(numbers)
        # Rounding decides whether a curve has a point twice.
        if operator != "l" or not self.points or math.dist(points, self.points[-2:]) > _SAME_POINT:
            self.path.append(operator)
            self.points += points

    def _use_path(self, operator: str) -> None:
        state = self.state
        if self.points and operator != "n":
            box = overlap(bounds(self.points), state.clip)
            is_one = sum(step in ("m", "re") for step in self.path) == 1
            is_plain = self.path == ["re"] and state.opacity * state.group_opacity > 0.9
            kind = operator.rstrip("*") if operator[0] == "W" else operator
            style = "".join(self.path) + (operator if kind == "W" else state.style)
            # Under any other fill than a plain rectangle, the colour of the ground is not known.
            cover = box if operator in _FILLS and is_one else None
            self.marks.append(Shape(kind, style, tuple(self.points), state.colour if is_plain else (), cover))
            state.clip = box if kind == "W" else state.clip
        if operator[0] != "W":
            self.path, self.points = [], []

    def _place(self, item: Any, depth: int) -> None:
        if item["/Subtype"] == "/Form":
            self.paint_form(item, depth)
        else:
            corners = self._placed([0, 0, 1, 0, 1, 1, 0, 1])
            style = self.document.digest(item) + self.state.style
            self.marks.append(
                Shape("Do", style, tuple(corners), cover=overlap(bounds(corners), self.state.clip))
            )

    def _show(self, operand: bytes, operator: str) -> None:
        state, font = self.state, self.state.font
        if font is None:
            raise UnreadableContents("it shows text without a font")
        glyphs: list[tuple[int, float]] = []
        for part in _SHOWN.findall(operand):
            if part[:1] in b"<(":
                glyphs += [(glyph, font.width(glyph)) for glyph in font.glyphs(_string(part))]
            elif glyphs:
                glyphs[-1] = (glyphs[-1][0], glyphs[-1][1] - float(part))
            else:
                self.advance -= float(part) * state.size / 1000
        a, b, c, d, x, y = _product(_product((1, 0, 0, 1, self.advance, 0), self.line), state.matrix)
        length = sum(advance for _, advance in glyphs) * state.size / 1000
        self.advance += length
        slant = [round(each * state.size, 1) + 0.0 for each in (a, b, c, d)]
        is_painted = state.settings.get("Tr") not in ("3", "7")
        self.marks.append(
            Run(
                text="".join(font.text(glyph) for glyph, _ in glyphs),
                x=x,
                y=y,
                width=length * a,
                size=abs(state.size) * min(math.hypot(a, b), math.hypot(c, d)),
                colour=state.colour,
                opacity=state.opacity * state.group_opacity * is_painted,
                clip=state.clip,
                style=f"{operator} {slant} {state.style}",
                font=font,
                glyphs=tuple(glyphs),
            )
        )


def _product(first: Matrix, then: Matrix) -> Matrix:
    a, b, c, d, e, f = first
    p, q, r, s, t, u = then
    return a * p + b * r, a * q + b * s, c * p + d * r, c * q + d * s, e * p + f * r + t, e * q + f * s + u


def _rgb(operands: list[bytes]) -> Colour:
    if any(operand[:1] == b"/" for operand in operands):
        return ()
    values = tuple(map(float, operands))
    if len(values) == 4:
        return tuple((1 - ink) * (1 - values[3]) for ink in values[:3])
    return values * 3 if len(values) == 1 else values


def _string(token: bytes) -> bytes:
    if token[:1] == b"<":
        digits = "".join(token[1:-1].decode().split())
        return bytes.fromhex(digits + "0" * (len(digits) % 2))
    return re.sub(
        rb"\\([0-7]{1,3})|\\(.)", lambda m: m[2] or bytes([int(m[1], 8) % 256]), token[1:-1], flags=re.DOTALL
    )
