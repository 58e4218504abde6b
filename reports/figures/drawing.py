"""The dimensioned elevation of the line, in millimetres on the page with y downward.

Lengths are to scale within each strip. Diameters have a scale of their own, so that steps can be seen.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from shaftwise.engine import MissingInput, Project
from shaftwise.engine.display import shown_unit
from shaftwise.engine.model import Propeller
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, layout, stretch_at
from shaftwise.engine.units import from_si
from shaftwise.reports.chapters.tables import PAGE_WIDTH
from shaftwise.reports.figures.canvas import POINTS, Canvas, Text
from shaftwise.reports.typeface import centred_within, lanes, shortened, spread, text_width

_LEFT, _RIGHT = 6.0, PAGE_WIDTH - 6.0
_LARGEST_RADIUS, _REACH = 4.0, 13.0
# From root to root: millimetres forward of the propeller's centre, and the share of the blade's height.
_BLADE = (
    (-1.6, 0), (-2.9, 0.3), (-3.6, 0.6), (-3.5, 0.82), (-2.7, 0.96), (-1.6, 1),
    (-0.2, 0.93), (1.1, 0.74), (1.9, 0.47), (2.0, 0.22), (1.6, 0),
)  # fmt: skip
_LINE = 2.9
_LONGEST_NAME = 38.0
_MOST_LANES = 6
_SEGMENTS_A_STRIP, _BEARINGS_A_STRIP = 22, 9


@dataclass
class Strip(Canvas):
    """One stretch of the line, about the axis y = 0 and between its `ends` on the page."""

    stretches: Sequence[Stretch]
    radial_scale: float
    paths: dict[str, list[str]] = field(default_factory=dict)
    texts: list[Text] = field(default_factory=list)
    top: float = -_REACH
    bottom: float = _REACH
    ends: tuple[float, float] = (_LEFT, _RIGHT)

    def x(self, position: float) -> float:
        start, end = self.stretches[0].start, self.stretches[-1].end
        left, right = self.ends
        return left + min(max((position - start) / (end - start), 0.0), 1.0) * (right - left)

    def radius(self, position: float) -> float:
        sides = (stretch_at(self.stretches, position, "aft"), stretch_at(self.stretches, position, "forward"))
        return max(side.diameter_at(position) for side in sides) / 2 * self.radial_scale


class Callout(NamedTuple):
    """A name whose leader starts `reach` from the axis."""

    name: str
    at: float
    reach: float


def line_drawing(project: Project) -> list[Strip]:
    """Raises `MissingInput` without the segments' lengths and diameters."""
    stretches = layout(project)
    if missing := [key for stretch in stretches for key in stretch.segment.diameter_keys_missing]:
        raise MissingInput(*missing)
    count = math.ceil(max(len(stretches) / _SEGMENTS_A_STRIP, len(project.bearings) / _BEARINGS_A_STRIP))
    size, scale = math.ceil(len(stretches) / count), radial_scale(stretches)
    strips = [Strip(stretches[first : first + size], scale) for first in range(0, len(stretches), size)]
    for strip in strips:
        start = -math.inf if strip is strips[0] else strip.stretches[0].start + SAME_POSITION
        end = math.inf if strip is strips[-1] else strip.stretches[-1].end + SAME_POSITION
        draw_shafts(strip)
        strip.top -= _call_out(strip, list(draw_fittings(strip, project, start, end)), upward=True)
        strip.bottom += _call_out(strip, list(draw_bearings(strip, project, start, end)), upward=False)
        _dimension(strip)
    return strips


def radial_scale(stretches: Sequence[Stretch]) -> float:
    largest = max(stretch.diameter_at(x) for stretch in stretches for x in (stretch.start, stretch.end))
    return 2 * _LARGEST_RADIUS / largest


def _length_text(length: float) -> str:
    unit = shown_unit("mm")
    return f"{from_si(length, unit):z.{2 if unit == 'mm' else 3}f}".rstrip("0").rstrip(".")


def draw_shafts(strip: Strip) -> None:
    scale = strip.radial_scale / 2
    for stretch in strip.stretches:
        left, right, segment = strip.x(stretch.start), strip.x(stretch.end), stretch.segment
        aft, forward = (stretch.diameter_at(x) * scale for x in (stretch.start, stretch.end))
        if liner := segment.liner:
            ends = stretch.span_of(liner)
            over = max(aft, forward) + 0.6
            strip.box("liner", max(strip.x(ends[0]), left), min(strip.x(ends[1]), right), -over, over)
        corners = (left, -aft), (right, -forward), (right, forward), (left, aft)
        strip.line("machinery" if stretch.shaft.role == "machinery" else "shaft", *corners, closed=True)
        if segment.bore:
            strip.box("bore", left, right, -segment.bore * scale, segment.bore * scale)
    strip.line("axis", (strip.ends[0] - 4, 0), (min(strip.ends[1] + 4, PAGE_WIDTH), 0))


def _draw_propeller(strip: Strip, propeller: Propeller, at: float) -> None:
    """The boss is in section and to length where its forward face is known. The blades are a symbol."""
    x, face = strip.x(at), propeller.hub_face
    ends = None
    if face is not None and face > at:
        ends = (face - ((propeller.taper and propeller.taper.length) or 2 * (face - at)), face)
    boss = max(map(strip.radius, ends or (at,))) + 1.5
    for side in (-1, 1):
        blade = ((x + dx, side * (boss + share * (_REACH - 0.4 - boss))) for dx, share in _BLADE)
        strip.line("fitting", *blade, closed=True)
        if ends and ends[0] >= -SAME_POSITION:
            seat = [(strip.x(end), side * strip.radius(end)) for end in ends]
            strip.line("fitting", *seat, (seat[1][0], side * boss), (seat[0][0], side * boss), closed=True)
    if not ends or ends[0] < -SAME_POSITION:
        strip.box("fitting", x - 2.6, max(x + 2.6, strip.x(face or at)), -boss, boss)


def draw_fittings(strip: Strip, project: Project, start: float, end: float) -> Iterator[Callout]:
    """What the line carries between `start` and `end`."""
    if project.propeller and (at := project.propeller.at) is not None and start <= at < end:
        _draw_propeller(strip, project.propeller, at)
        yield Callout("propeller", at, _REACH - 0.4)
    for coupling in project.couplings:
        if (at := coupling.at) is not None and start <= at < end:
            x, rim, gap = strip.x(at), strip.radius(at) + 2.6, 0.4 * coupling.is_hinge
            for side in (-1, 1):
                strip.box("fitting", x + side * gap, x + side * (gap + 1.0), -rim, rim)
            yield Callout(coupling.id, at, rim)
    for mass in project.masses:
        if (at := mass.at) is not None and start <= at < end:
            is_nut = bool(project.propeller and at < (project.propeller.at or 0.0))
            rim = strip.radius(at) + (1.2 if is_nut else 4.0)
            strip.box("mass", strip.x(at) - 0.6, strip.x(at) + 0.6, -rim, rim)
            yield Callout(mass.id or "mass", at, rim)
    for load in project.loads:
        if (at := load.from_ if load.at is None else load.at) is not None and start <= at < end:
            x, skin = strip.x(at), -strip.radius(at) - 0.3
            if load.plane == "vertical" and (size := load.force or load.distributed):
                tip, base = (skin, skin - 2.2) if size < 0 else (skin - 4.5, skin - 2.3)
                strip.line("load", (x, skin), (x, skin - 4.5))
                strip.line("load", (x, tip), (x - 0.6, base), (x + 0.6, base), closed=True)
            if load.to is not None:
                strip.line("load", (x, skin - 4.5), (strip.x(load.to), skin - 4.5))
            yield Callout(load.id or "load", at, -skin)
    for feature in (feature for shaft in project.shafts for feature in shaft.features):
        if (at := feature.at) is not None and start <= at < end:
            skin = strip.radius(at)
            strip.box("mass", strip.x(at) - 1.0, strip.x(at) + 1.0, -skin, -0.7 * skin)
            yield Callout(feature.id or (feature.kind or "feature").replace("_", " "), at, skin)


def draw_bearings(strip: Strip, project: Project, start: float, end: float) -> Iterator[Callout]:
    for bearing in project.bearings:
        if (at := bearing.at) is not None and start <= at < end:
            x, skin = strip.x(at), strip.radius(at) + 0.7
            if bearing.length:
                aft, forward = map(strip.x, bearing.extent())
                for side in (-1, 1):
                    strip.box("bearing", aft, forward, side * (skin - 0.3), side * (skin + 0.6))
                skin += 0.6
            strip.line("bearing", (x, skin), (x - 1.4, skin + 2.4), (x + 1.4, skin + 2.4), closed=True)
            yield Callout(bearing.id, at, skin + 2.4)


def _call_out(strip: Strip, callouts: list[Callout], upward: bool) -> float:
    """Writes each name over its position, in as many rows as they need. Returns the room taken."""
    labels = [(shortened(item.name, POINTS, _LONGEST_NAME), _length_text(item.at)) for item in callouts]
    spans = [
        centred_within(
            strip.x(item.at), max(text_width(line, POINTS) for line in label), 0.3, PAGE_WIDTH - 0.3
        )
        for item, label in zip(callouts, labels, strict=True)
    ]
    pitch, side, room = 2 * _LINE + 1.2, -1 if upward else 1, 0.0
    for item, (name, position), span, lane in zip(callouts, labels, spans, lanes(spans, 1.5), strict=True):
        if lane < _MOST_LANES:
            near = _REACH + 0.8 + lane * pitch
            strip.line("leader", (strip.x(item.at), side * item.reach), (strip.x(item.at), side * near))
            first = -near - _LINE - 0.8 if upward else near + _LINE - 0.5
            middle = sum(span) / 2
            strip.texts += [Text(name, middle, first), Text(position, middle, first + _LINE, "position")]
            room = max(room, (lane + 1) * pitch + 0.5)
    return room


def _dimension(strip: Strip) -> None:
    """A chain for the segments and one for the shafts."""
    _chain(
        strip, [(_section_label(stretch), stretch.start, stretch.end) for stretch in strip.stretches], " × "
    )
    shafts = []
    for _, own in groupby(strip.stretches, key=lambda stretch: stretch.shaft.id):
        parts = list(own)
        shaft, start, end = parts[0].shaft, parts[0].start, parts[-1].end
        name = shaft.id if len(parts) == len(shaft.segments) else f"part of {shaft.id}"
        shafts.append((shortened(name, POINTS, max(strip.x(end) - strip.x(start) - 2, 22)), start, end))
    _chain(strip, shafts, ", ")
    for position in (strip.stretches[0].start, *(stretch.end for stretch in strip.stretches)):
        strip.line("extension", (strip.x(position), strip.radius(position)), (strip.x(position), _REACH))


def _section_label(stretch: Stretch) -> str:
    ends = dict.fromkeys(_length_text(stretch.diameter_at(x)) for x in (stretch.start, stretch.end))
    bore = f"/{_length_text(stretch.segment.bore)}" if stretch.segment.bore else ""
    return f"Ø{'–'.join(ends)}{bore}"


def _chain(strip: Strip, links: list[tuple[str, float, float]], joint: str) -> None:
    """Each link has its label above and its length below. Where they do not fit, both hang under it."""
    y = strip.bottom + 4.5
    strip.line("dimension", (_LEFT, y), (_RIGHT, y))
    hanging: list[Text] = []
    for label, start, end in links:
        left, right, length = strip.x(start), strip.x(end), _length_text(end - start)
        middle = (left + right) / 2
        texts = [Text(label, middle, y - 1.0), Text(length, middle, y + 2.6, "position")]
        if max(text.width for text in texts) + 1.2 < right - left:
            strip.texts += texts
        else:
            hanging.append(Text(label + joint + length, middle, y))
    for x in (_LEFT, *(strip.x(end) for _, _, end in links)):
        strip.line("dimension", (x, y - 2.4), (x, y + 1.0))
        strip.line("tick", (x - 0.6, y + 0.6), (x + 0.6, y - 0.6))
    for text, x in zip(hanging, spread([t.x for t in hanging], _LINE + 0.2, 2, PAGE_WIDTH - 2), strict=True):
        strip.line("leader", (text.x, y), (text.x, y + 3.2), (x, y + 4.8), (x, y + 5.3))
        strip.texts.append(Text(text.text, x, y + 5.8, upright=True))
    strip.bottom = y + max((text.width + 6.3 for text in hanging), default=3.4)
