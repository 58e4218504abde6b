"""The line cut into pieces, in each of which the stresses vary smoothly."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model.derived.hubs import hubs
from shaftwise.engine.model.derived.speeds import turning_ratio
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.mechanics.partial import attempt, derived, lacking
from shaftwise.plugins.mechanics.sections import Bar
from shaftwise.plugins.mechanics.service_loads import (
    design_thrust,
    design_torque,
    thrust_ends_at,
    torque_starts_at,
)
from shaftwise.plugins.strength.formulas import SLENDER, slenderness
from shaftwise.plugins.strength.notches import Notch

Number = float | MissingInput


@dataclass(frozen=True)
class Piece:
    """`yield_strain` is zero where the column factor does not need it.

    `seat_diameter` is that at the face of the coupling's hub in which the piece lies, or zero.
    """

    bar: Bar
    start: float
    end: float
    torque: float
    thrust: Number
    column_length: float
    yield_strain: Number
    notch: str
    bending_notch: Number
    torsion_notch: Number
    seat_diameter: float = 0.0

    def diameter_at(self, x: float) -> float:
        return self.seat_diameter or self.bar.diameter_at(x)


def pieces(
    context: Context, bars: Sequence[Bar], notches: Sequence[Notch], stations: Iterable[float]
) -> list[Piece]:
    project = context.project
    torque, thrust = design_torque(context), attempt(design_thrust, context)
    loaded_from, thrust_to = torque_starts_at(project), thrust_ends_at(project)
    supports = sorted(bearing.at for bearing in project.bearings if bearing.at is not None)
    edges = [edge for notch in notches for edge in (notch.start, notch.end)]
    seats = list(hubs(project, [bar.stretch for bar in bars]))
    cuts = sorted({*stations, *edges, *(hub.face for hub in seats), *supports, loaded_from, thrust_to})
    found = []
    for bar in bars:
        own = [notch for notch in notches if notch.start < bar.end and notch.end > bar.start]
        for start, end in _cut(bar, cuts):
            middle = (start + end) / 2
            pushed = thrust if loaded_from < middle < thrust_to else 0.0
            length = bar.stretch.shaft.extra("column_length", float) or _span(supports, middle, bars[-1].end)
            seat = next((hub.diameter for hub in seats if hub.covers(middle)), 0.0)
            thinnest = seat or min(bar.diameter_at(start), bar.diameter_at(end))
            strain: Number = 0.0
            if pushed and slenderness(length, thinnest, bar.bore) >= SLENDER:
                strength = attempt(bar.material.need, "yield_strength")
                strain = derived(float.__truediv__, strength, bar.youngs_modulus)
            notched = _worst([notch for notch in own if notch.start < middle < notch.end])
            twisted = torque / turning_ratio(project, bar.stretch.shaft) if middle > loaded_from else 0.0
            found.append(Piece(bar, start, end, twisted, pushed, length, strain, *notched, seat))
    return found


def _cut(bar: Bar, cuts: Sequence[float]) -> Iterable[tuple[float, float]]:
    kept = [bar.start]
    for x in cuts[bisect_right(cuts, bar.start) : bisect_right(cuts, bar.end - 2 * SAME_POSITION)]:
        if x - kept[-1] > 2 * SAME_POSITION:
            kept.append(x)
    return pairwise([*kept, bar.end])


def _span(supports: Sequence[float], x: float, line_length: float) -> float:
    """The distance between the bearings on either side; an overhang counts twice, as its end is free."""
    if not supports:
        return line_length
    index = bisect_right(supports, x)
    if index == 0:
        return 2 * supports[0]
    return (
        2 * (line_length - supports[-1]) if index == len(supports) else supports[index] - supports[index - 1]
    )


def _worst(notches: Sequence[Notch]) -> tuple[str, Number, Number]:
    if gap := lacking(*(notch.factors for notch in notches)):
        return "", gap, gap
    known = [(*notch.factors, notch.label) for notch in notches if isinstance(notch.factors, tuple)]
    bending, _, label = max(known, default=(1.0, 1.0, "none"))
    return label, bending, max((torsion for _, torsion, _ in known), default=1.0)
