"""What whirling on real supports adds to the report."""

import math

import numpy as np

from shaftwise.engine.presentation import Cell, Column, Series, Table
from shaftwise.engine.units import from_si
from shaftwise.plugins.mechanics.bearing_supports import seat_stiffness
from shaftwise.plugins.whirling.campbell import Campbell

METHOD = (
    "With an oil film, a bearing's mass or a stiffness by speed, M·ẍ + (Ω·G + C)·ẋ + K·x = 0 is solved at "
    "each speed. A film acts at the ends and the middle of its journal, with its stiffness, cross-coupling "
    "and damping, in series with the bearing's own stiffness. A critical speed is where a damped frequency "
    "meets an order. Modes with a damping ratio above 0.71 have no resonance, and are left out. Above the "
    "range of the diagram, the films are taken as they are at its top."
)
_DRAWN_SPEEDS = 27


def supports(diagram: Campbell, speed: float, condition: str | None) -> Table:
    rows: list[list[Cell]] = []
    for support in diagram.rotor.real_supports:
        bearing = support.bearing
        seat, varies = seat_stiffness(bearing, "vertical"), bool(bearing.get("stiffness_by_speed"))
        springs = (support.own_stiffness("vertical", speed), seat)
        shown: list[Cell] = [spring if math.isfinite(spring) else None for spring in springs]
        rows.append([bearing.id, bool(support.films), varies, *shown, support.mass])
    columns = [Column("Bearing"), Column("Oil film"), Column("By speed"), Column("Stiffness", "MN/m")]
    columns += [Column("Seat", "MN/m"), Column("Mass", "kg")]
    note = f"Vertical, at {from_si(speed, 'rpm'):.5g} rpm. A dash is rigid."
    if any(support.films for support in diagram.rotor.real_supports):
        note += f" The films carry the loads of the condition {condition}, with its oil."
    return Table("Bearings that are more than a spring", columns, rows, note)


def frequencies(diagram: Campbell) -> list[Series]:
    """As points, since a mode can leave the diagram as its damping grows."""
    count = max(len(listed) for listed in diagram.whirls)
    found = [
        (speed, whirl)
        for speed in np.linspace(0, diagram.top, _DRAWN_SPEEDS).tolist()
        for whirl in diagram.whirls_at(speed, count)
    ]
    return [
        Series(f"{direction.capitalize()} whirl", [x for x, _ in own], [y for _, y in own], "points")
        for direction in ("forward", "backward")
        if (own := [(s, whirl.frequency / math.tau) for s, whirl in found if whirl.direction == direction])
    ]
