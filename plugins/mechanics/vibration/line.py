"""The shaft line cut into elements for vibration, with a node at every step, bearing, mass and hinge."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from shaftwise.engine.model import Coupling, Needs, Project, Record
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, thinner_stretch_at
from shaftwise.plugins.mechanics.internal_forces import Array, Indices
from shaftwise.plugins.mechanics.sections import Bar, bars, material_of

_TAPER_PER_ELEMENT = 0.02


@dataclass(frozen=True)
class Span:
    """The shaft between two stations. A `hinge` is a span without length."""

    bar: Bar
    aft_diameter: float
    forward_diameter: float
    liner_thickness: float = 0.0
    liner_density: float = 0.0
    hinge: Coupling | None = None


@dataclass(frozen=True)
class Line:
    """Span i runs from station i to station i + 1."""

    stations: list[float]
    spans: list[Span]

    def stations_at(self, x: float) -> range:
        """The station at a position, or the two of a hinge."""
        nearest = self.stations[max(bisect_right(self.stations, x + 1e-12) - 1, 0)]
        return range(bisect_left(self.stations, nearest), bisect_right(self.stations, nearest))

    def divisions(self, elements: int, *, follow_cones: bool) -> Indices:
        """For each span, how many elements keep each within 1/`elements` of the line."""
        shares = np.diff(self.stations) / self.stations[-1] * elements
        if follow_cones:
            tapers = np.array([abs(math.log(s.forward_diameter / s.aft_diameter)) for s in self.spans])
            shares = np.maximum(shares, tapers / _TAPER_PER_ELEMENT)
        return np.maximum(np.ceil(shares - 1e-9), 1).astype(np.intp)


@dataclass(frozen=True)
class Mesh:
    """`x` is per node and `node` per station; the other arrays are per element, taken at its middle."""

    x: Array
    node: Indices
    span: Indices
    length: Array
    area: Array
    second_moment: Array
    diameter: Array
    mass_per_length: Array
    inertia_per_length: Array  # about a diameter

    def per_element(self, by_span: Iterable[float]) -> Array:
        return np.fromiter(by_span, np.float64)[self.span]


def carried(project: Project) -> list[Record]:
    """Everything with a `mass` that the shaft carries at a point."""
    return [*([project.propeller] if project.propeller else []), *project.couplings, *project.masses]


def polar_inertia_of(coupling: Coupling, stretches: Sequence[Stretch]) -> float | None:
    """Its own, or else that of its mass as an even ring from the thinner shaft to the flange's rim."""
    if coupling.polar_inertia is not None or coupling.mass == 0:
        return coupling.polar_inertia or 0.0
    halves = [coupling.flange.half(side) for side in ("aft", "forward")] if coupling.flange else []
    rim, at = max((half.diameter or 0.0 for half in halves), default=0.0), coupling.need("at")
    if not rim or coupling.mass is None:
        return None
    return coupling.mass * (rim**2 + thinner_stretch_at(stretches, at).diameter_at(at) ** 2) / 8


def vibrating_line(project: Project, further_stations: Iterable[float] = ()) -> Line:
    """Raises `MissingInput` unless the shafts, and each position and mass on them, are fully described."""
    with Needs() as needs:
        for record in carried(project):
            needs.number(record, "mass")
        positions = [needs.number(record, "at") for record in (*carried(project), *project.bearings)]
        segments = bars(project)
        liners = [_liner(project, bar, needs) for bar in segments]
    ends = [bar.end for bar in segments]
    cuts = [0.0]
    for x in sorted([*ends, *positions, *further_stations, *(x for liner in liners for x in liner[:2])]):
        if x - cuts[-1] > SAME_POSITION:
            cuts.append(x)
    hinges = {bisect_right(cuts, c.need("at")) - 1: c for c in project.couplings if c.is_hinge}
    stations, spans = [0.0], []
    for number, (start, end) in enumerate(pairwise(cuts)):
        middle = (start + end) / 2
        index = min(bisect_left(ends, middle), len(ends) - 1)
        bar, (lined_from, lined_to, *liner) = segments[index], liners[index]
        aft, forward = bar.diameter_at(start), bar.diameter_at(end)
        if number and number in hinges:
            stations.append(start)
            spans.append(Span(bar, aft, aft, hinge=hinges[number]))
        thickness, density = liner if lined_from < middle < lined_to else (0.0, 0.0)
        stations.append(end)
        spans.append(Span(bar, aft, forward, thickness, density))
    return Line(stations, spans)


def _liner(project: Project, bar: Bar, needs: Needs) -> tuple[float, float, float, float]:
    """Its ends, thickness and density."""
    liner = bar.stretch.segment.liner
    if liner is None:
        return bar.start, bar.start, 0.0, 0.0
    start, end = bar.stretch.span_of(liner)
    return start, end, needs.number(liner, "thickness"), needs.number(material_of(project, liner), "density")


def meshed(line: Line, divisions: Indices) -> Mesh:
    """Each span in equal elements. A hinge stays one element."""
    lengths = np.diff(line.stations)
    counts = np.where(lengths > 0, divisions, 1)
    node = np.concatenate([[0], np.cumsum(counts)])
    span = np.repeat(np.arange(len(counts)), counts)
    step = np.arange(len(span)) - node[span]
    length = (lengths / counts)[span]
    aft, forward, bore, density, thickness, liner_density, contents = np.array(
        [
            (
                s.aft_diameter,
                s.forward_diameter,
                s.bar.bore,
                s.bar.density,
                s.liner_thickness,
                s.liner_density,
                s.bar.stretch.segment.bore_contents,
            )
            for s in line.spans
        ]
    )[span].T
    diameter = aft + (forward - aft) * (step + 0.5) / counts[span]
    area, second_moment = _ring(diameter, bore)
    liner_area, liner_moment = _ring(diameter + 2 * thickness, diameter)
    return Mesh(
        np.append(np.array(line.stations)[span] + step * length, line.stations[-1]),
        node,
        span,
        length,
        area,
        second_moment,
        diameter,
        density * area + liner_density * liner_area + contents,
        density * second_moment + liner_density * liner_moment,
    )


def _ring(outer: Array, inner: Array) -> tuple[Array, Array]:
    area = np.pi / 4 * (outer**2 - inner**2)
    return area, area * (outer**2 + inner**2) / 16
