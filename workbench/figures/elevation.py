"""The line from the side, in pixels with y downward from its axis. Lengths are to scale."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from shaftwise.engine import MissingInput, Project
from shaftwise.engine.model.layout import Stretch, layout, stretch_at
from shaftwise.engine.presentation import Column
from shaftwise.reports.typeface import centred_within, lanes
from shaftwise.workbench.document.keys import Steps
from shaftwise.workbench.figures.parts import Part
from shaftwise.workbench.figures.scales import Scale, fitted, in_shown_units, width_of

_LEFT, _RIGHT = 64, 40
_LEAST_RADIUS, _MOST_RADIUS, _REACH = 13.0, 22.0, 38
_LANE, _MOST_LANES, _MARK = 17, 3, 18


class Label(NamedTuple):
    """The verdict's mark stands at `left`, and the text after it."""

    text: str
    left: float
    y: float

    @property
    def width(self) -> float:
        return width_of(self.text) + _MARK


class Shape(NamedTuple):
    """`paths` hold SVG path data by what they show. `x` is where the part is on the line."""

    part: Part
    kind: str
    x: float
    paths: dict[str, str]
    label: Label | None = None
    size: str = ""


def _polygon(*points: tuple[float, float]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + "Z"


def _box(left: float, right: float, top: float, bottom: float) -> str:
    return _polygon((left, top), (right, top), (right, bottom), (left, bottom))


class Elevation:
    """Raises `MissingInput` without the segments' lengths and diameters."""

    def __init__(self, project: Project, parts: Mapping[Steps, Part], width: int) -> None:
        self.project, self.parts, self.width = project, parts, width
        self.stretches = layout(project)
        if missing := [key for stretch in self.stretches for key in stretch.segment.diameter_keys_missing]:
            raise MissingInput(*missing)
        self.x = Scale(0.0, self.stretches[-1].end, _LEFT, width - _RIGHT)
        self.sizes = in_shown_units(Column("Size", "mm"))
        largest = max(max(stretch.segment.outer_diameters or ()) for stretch in self.stretches) / 2
        self.radial = min(max(self.x.per_unit, _LEAST_RADIUS / largest), _MOST_RADIUS / largest)
        fittings, above = self.labelled(list(self.fittings()), -1)
        bearings, below = self.labelled(list(self.bearings()), 1)
        self.top, self.bottom = -above - 24, below
        self.shapes = [
            *self.shafts(self.top + 12),
            *self.segments([each.x for each in fittings]),
            *fittings,
            *bearings,
        ]

    @property
    def exaggeration(self) -> float:
        return self.radial / self.x.per_unit

    def radius(self, at: float) -> float:
        sides = stretch_at(self.stretches, at, "aft"), stretch_at(self.stretches, at, "forward")
        return max(side.diameter_at(at) for side in sides) / 2 * self.radial

    def stretches_by_shaft(self) -> Iterator[tuple[int, list[Stretch]]]:
        for index, shaft in enumerate(self.project.shafts):
            yield index, [stretch for stretch in self.stretches if stretch.shaft is shaft]

    def shafts(self, y: float) -> Iterator[Shape]:
        """Each as a dimension line, with its name in a gap."""
        for index, own in self.stretches_by_shaft():
            part, left, right = (
                self.parts["shafts", index],
                self.x.pixel(own[0].start),
                self.x.pixel(own[-1].end),
            )
            whole = f"{part.name} · {self.sizes.text(own[-1].end - own[0].start)}"
            room = right - left - _MARK - 14
            text = whole if width_of(whole) < room else fitted(part.name, room) if room > 24 else ""
            middle, half = (left + right) / 2, (width_of(text) + _MARK) / 2
            ends = f"M{left} {y - 5}v10M{right} {y - 5}v10"
            gap = f"H{max(middle - half - 4, left)}M{min(middle + half + 4, right)} {y}"
            line = f"{ends}M{left} {y}{gap}H{right}"
            yield Shape(part, "shaft", middle, {"dimension": line}, Label(text, middle - half, y))

    def segments(self, taken: list[float]) -> Iterator[Shape]:
        for index, own in self.stretches_by_shaft():
            for number, stretch in enumerate(own):
                left, right, segment = self.x.pixel(stretch.start), self.x.pixel(stretch.end), stretch.segment
                diameters = stretch.diameter_at(stretch.start), stretch.diameter_at(stretch.end)
                aft, forward = (diameter / 2 * self.radial for diameter in diameters)
                paths = {}
                if segment.liner:
                    start, end = map(self.x.pixel, stretch.span_of(segment.liner))
                    paths["liner"] = _box(start, end, -max(aft, forward) - 2, max(aft, forward) + 2)
                paths["body"] = _polygon((left, -aft), (right, -forward), (right, forward), (left, aft))
                if bore := segment.bore / 2 * self.radial:
                    paths["bore"] = _box(left, right, -bore, bore)
                part = self.parts["shafts", index, "segments", number]
                yield self.sized(Shape(part, "segment", 0, paths), stretch, taken)

    def sized(self, shape: Shape, stretch: Stretch, taken: list[float]) -> Shape:
        """With its mark and diameters, if there is room, in its longest part that no fitting covers."""
        left, right, bore = self.x.pixel(stretch.start), self.x.pixel(stretch.end), stretch.segment.bore
        stops = sorted([left, right, *(x for x in taken if left < x < right)])
        start, end = max(pairwise(stops), key=lambda gap: gap[1] - gap[0])
        size = "Ø" + "–".join(dict.fromkeys(map(self.sizes.text, stretch.segment.outer_diameters or ())))
        size += f"/{self.sizes.text(bore)}" if bore else ""
        size = size if width_of(size) + _MARK + 12 < end - start else ""
        mark = Label("", (start + end - _MARK - width_of(size)) / 2 + 2, 0)
        return shape._replace(x=mark.left + _MARK, label=mark if end - start > 26 else None, size=size)

    def fittings(self) -> Iterator[Shape]:
        for steps, part in self.parts.items():
            record = self.project.get(str(steps[0]))
            for step in steps[1:]:
                record = record[step] if isinstance(step, int) else record.get(step)
            at = record.get("from") if record.get("at") is None else record.get("at")
            if at is None or steps[0] == "bearings":
                continue
            x, skin = self.x.pixel(at), self.radius(at)
            if steps[0] == "propeller":
                blade = ((-4, skin), (-9, 29), (-5, 36), (3, 36), (7, 30), (4, skin))
                body = "".join(_polygon(*((x + dx, side * y) for dx, y in blade)) for side in (-1, 1))
                body += _box(x - 8, x + 8, -skin - 3, skin + 3)
            elif steps[0] == "couplings":
                gap = 1.5 * record.is_hinge
                body = "".join(
                    _box(x + side * gap, x + side * (gap + 4), -skin - 9, skin + 9) for side in (-1, 1)
                )
            elif steps[0] == "masses":
                body = _box(x - 3, x + 3, -skin - 13, skin + 13)
            elif steps[0] == "loads":
                is_down = (record.force or record.distributed or 0) < 0
                tip, base = (-skin - 1, -skin - 10) if is_down else (-skin - 14, -skin - 5)
                body = _polygon((x, tip), (x - 4, base), (x + 4, base))
                body += _box(x, self.x.pixel(record.to), base - 1, base) if record.to is not None else ""
            else:
                body = _box(x - 5, x + 5, -skin - 1, -0.55 * skin)
            yield Shape(part, "fitting", x, {"leader": f"M{x} {-skin}", "body": body})

    def bearings(self) -> Iterator[Shape]:
        for index, bearing in enumerate(self.project.bearings):
            if bearing.at is None:
                continue
            x, skin, body = self.x.pixel(bearing.at), self.radius(bearing.at) + 2, ""
            if bearing.length:
                aft, forward = map(self.x.pixel, bearing.extent())
                body = "".join(_box(aft, forward, side * skin, side * (skin + 4)) for side in (-1, 1))
                skin += 4
            body += _polygon((x, skin), (x - 8, skin + 13), (x + 8, skin + 13))
            paths = {
                "leader": f"M{x} {skin}",
                "body": body,
                "grip": _box(x - 11, x + 11, skin - 4, skin + 18),
            }
            yield Shape(self.parts["bearings", index], "bearing", x, paths)

    def labelled(self, shapes: list[Shape], side: int) -> tuple[list[Shape], float]:
        """With each name above or below its place, and how far from the axis the names reach."""
        names = [fitted(shape.part.name.rpartition("/")[2], 120) for shape in shapes]
        spans = [
            centred_within(shape.x, width_of(name) + _MARK, 2, self.width - 2)
            for shape, name in zip(shapes, names, strict=True)
        ]
        placed, reach = [], float(_REACH)
        for shape, name, span, lane in zip(shapes, names, spans, lanes(spans, 6), strict=True):
            y = _REACH + 11 + min(lane, _MOST_LANES) * _LANE
            label = Label(name, span[0], side * y) if lane < _MOST_LANES else Label("", shape.x - 7, side * y)
            paths = shape.paths | {"leader": f"{shape.paths['leader']}V{side * (y - 8)}"}
            placed.append(shape._replace(paths=paths, label=label))
            reach = max(reach, y + 10)
        return placed, reach
