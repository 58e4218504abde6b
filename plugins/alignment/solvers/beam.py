"""The beam as both solvers see it: pieces between stations, each with one section law and no point load."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from operator import attrgetter

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shaftwise.engine.model import Analysis, Coupling
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.mechanics.internal_forces import Array, Indices
from shaftwise.plugins.mechanics.mechanisms import loose_parts
from shaftwise.plugins.mechanics.sections import Bar

Mask = NDArray[np.bool_]

# Gauss-Legendre points and weights on [-1, 1]. Two points are exact for a cylinder.
_CYLINDER_RULE = np.array([[-1, 1], [3**0.5, 3**0.5]]) / 3**0.5
_INNER, _OUTER = (math.sqrt(5 + sign * 2 * math.sqrt(10 / 7)) / 3 for sign in (-1, 1))
_NEAR, _FAR = ((322 + sign * 13 * math.sqrt(70)) / 900 for sign in (1, -1))
_CONE_RULE = np.array([[-_OUTER, -_INNER, 0, _INNER, _OUTER], [_FAR, _NEAR, 128 / 225, _NEAR, _FAR]])
# A cone is cut until its wall changes by no more than this in one piece; five points are then good to 1e-9.
_WALL_RATIO = 1.25
_SIZES = attrgetter(
    "stretch.start", "stretch.end", "aft_diameter", "forward_diameter", "bore", "youngs_modulus"
)


@dataclass(frozen=True)
class Quadrature:
    """By piece and point: the distance from the piece's aft end, and the weight ÷ EI and ÷ κGA."""

    distance: Array
    bending: Array
    shear: Array

    def with_spring(self, distance: Array, give: Array) -> "Quadrature":
        """A spring is one more point, whose weights are its angular and its radial flexibility."""
        added = ((self.distance, distance), (self.bending, give[:, 0]), (self.shear, give[:, 1]))
        return Quadrature(*map(np.column_stack, added))


@dataclass(frozen=True)
class Beam:
    """`x` holds the stations and `hinges` indexes them. The other arrays are by piece.

    `diameter` is at a piece's aft end and `taper` is its change per metre. `shear_rigidity` is κG, infinite
    without shear deformation. `give` is by piece and end (aft, forward): half of the angular and the radial
    flexibility of a coupling there. Its mass then hangs between the halves, as if each side had half of it.
    """

    x: Array
    hinges: Indices
    bars: Sequence[Bar]
    bar: Indices
    diameter: Array
    taper: Array
    bore: Array
    youngs_modulus: Array
    shear_rigidity: Array
    cowper_varies: Sequence[int]
    give: Array | None = None

    @cached_property
    def lengths(self) -> Array:
        return self.x[1:] - self.x[:-1]

    @cached_property
    def quadrature(self) -> Quadrature:
        whole = self.quadrature_over(np.arange(len(self.bar)), self.lengths)
        return whole if self.give is None else whole.with_spring(self.lengths, self.give[:, 1])

    def quadrature_over(self, pieces: Indices, reach: Array) -> Quadrature:
        """For integrals from the aft end of each of `pieces` over the length `reach`."""
        points, weights = _CONE_RULE if self.taper.any() else _CYLINDER_RULE
        half = reach[:, None] / 2
        distance = half * (1 + points)
        diameter = self.diameter[pieces, None] + self.taper[pieces, None] * distance
        outer, inner = diameter**2, self.bore[pieces, None] ** 2
        rigidity = self.shear_rigidity[pieces, None].repeat(len(points), axis=1)
        for index in self.cowper_varies:
            bar, rows = self.bars[index], self.bar[pieces] == index
            rigidity[rows] = bar.shear_modulus * np.vectorize(bar.shear_factor, "d")(diameter[rows])
        per_area = half * weights / (math.pi / 4 * (outer - inner))
        bending = 16 * per_area / (self.youngs_modulus[pieces, None] * (outer + inner))
        found = Quadrature(distance, bending, per_area / rigidity)
        return found if self.give is None else found.with_spring(np.zeros(len(pieces)), self.give[pieces, 0])

    def station(self, x: ArrayLike) -> Indices:
        """The index of each position, which must be among those that the beam was cut at."""
        return np.maximum(self.x.searchsorted(np.asarray(x, float), "right") - 1, 0)

    def locate(self, x: Array, side: str) -> tuple[Indices, Array]:
        """The piece on the `aft` or `forward` side of any positions, and how far into it they lie."""
        nudge = SAME_POSITION if side == "forward" else -SAME_POSITION
        pieces = np.clip(self.x.searchsorted(x + nudge) - 1, 0, len(self.bar) - 1)
        return pieces, np.clip(x - self.x[pieces], 0.0, self.lengths[pieces])

    def section_modulus(self, x: Array, side: str) -> Array:
        pieces, distance = self.locate(x, side)
        diameter = self.diameter[pieces] + self.taper[pieces] * distance
        return math.pi / 32 * (diameter**4 - self.bore[pieces] ** 4) / diameter

    def loose_shafts(self, supports: Indices) -> list[str]:
        """The ids of the shafts that can move without bending, on supports at these stations."""
        ends = [self.x[0], *self.x[self.hinges].tolist(), self.x[-1]]
        names = (
            bar.stretch.shaft.id
            for start, end in loose_parts(ends, sorted(self.x[supports].tolist()))
            for bar in self.bars
            if bar.end > start + SAME_POSITION and bar.start < end - SAME_POSITION
        )
        return list(dict.fromkeys(names))

    def part(self, first: int, last: int) -> "Beam":
        """The beam between two stations, on its own."""
        names = ("bar", "diameter", "taper", "bore", "youngs_modulus", "shear_rigidity")
        hinges = self.hinges[(self.hinges > first) & (self.hinges < last)] - first
        pieces = {name: getattr(self, name)[first:last] for name in names}
        give = None if self.give is None else self.give[first:last].copy()
        if give is not None:
            give[0, 0] = give[-1, 1] = 0.0
        return replace(self, x=self.x[first : last + 1], hinges=hinges, give=give, **pieces)

    def with_couplings(self, couplings: Iterable[Coupling]) -> "Beam":
        """With the give of those that have a stiffness. One at either end joins nothing."""
        give = np.zeros((len(self.bar), 2, 2))
        for coupling in couplings:
            stiffness = [coupling.angular_stiffness or math.inf, coupling.radial_stiffness or math.inf]
            if min(stiffness) < math.inf and 0 < (at := self.station(coupling.need("at"))) < len(self.bar):
                give[[at, at - 1], [0, 1]] += 0.5 / np.array(stiffness)
        return replace(self, give=give) if give.any() else self


def cut_beam(bars: Sequence[Bar], cuts: Iterable[float], hinges: Sequence[float], analysis: Analysis) -> Beam:
    """The line with a station at every step, cut and hinge. A hinge at either end joins nothing."""
    start, end, aft, forward, bore, youngs_modulus = np.array(list(zip(*map(_SIZES, bars), strict=True)))
    length = float(end[-1])
    cones = np.flatnonzero(aft != forward).tolist()
    inside = {*cuts, *hinges, *(x for index in cones for x in _cone_cuts(bars[index]))}
    points = np.sort(np.concatenate([start, end[-1:], [min(max(at, 0.0), length) for at in inside]]))
    x = points[np.concatenate([[True], points[1:] - points[:-1] > SAME_POSITION])]
    bar = end.searchsorted((x[1:] + x[:-1]) / 2)
    taper = ((forward - aft) / (end - start))[bar]
    rigidity, cowper_varies = np.full(len(bars), np.inf), []
    if analysis.shear_deformation:
        factor = analysis.shear_factor
        rigidity = np.array([b.shear_modulus * (factor or b.shear_factor(b.aft_diameter)) for b in bars])
        cowper_varies = [index for index in cones if bars[index].bore and factor is None]
    hinged = {int(x.searchsorted(at, "right")) - 1 for at in hinges} - {-1, 0, len(x) - 1}
    return Beam(
        x=x,
        hinges=np.array(sorted(hinged), np.intp),
        bars=bars,
        bar=bar,
        diameter=aft[bar] + taper * (x[:-1] - start[bar]),
        taper=taper,
        bore=bore[bar],
        youngs_modulus=youngs_modulus[bar],
        shear_rigidity=rigidity[bar],
        cowper_varies=cowper_varies,
    )


def _cone_cuts(bar: Bar) -> list[float]:
    ratio = (bar.forward_diameter - bar.bore) / (bar.aft_diameter - bar.bore)
    count = math.ceil(abs(math.log(ratio, _WALL_RATIO)))
    shares = [(ratio ** (step / count) - 1) / (ratio - 1) for step in range(1, count)]
    return [bar.start + share * (bar.end - bar.start) for share in shares]
