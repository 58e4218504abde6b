"""The bearings as support points, and their heights in each condition."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from shaftwise.engine.model import Bearing, Condition, Needs, Project
from shaftwise.plugins.alignment.inputs import (
    DoubleSlope,
    HullDeflection,
    Seating,
    is_long,
    is_on_mounts,
    mounts_of,
)
from shaftwise.plugins.mechanics.bearing_supports import support_flexibility
from shaftwise.plugins.mechanics.internal_forces import Array

_STRIPS = 40
#: The share of a long bearing's length that each of its points stands for: Simpson's rule, edges included.
CONTACT_SHARES = np.array([1, *[4, 2] * (_STRIPS // 2 - 1), 4, 1]) / (3 * _STRIPS)


class Point(NamedTuple):
    """`rise` is the height of the bore here above its height at the bearing's `at`."""

    x: float
    owner: int
    flexibility: float
    rise: float = 0.0


class Movements(NamedTuple):
    """By condition and bearing, what is added to its offset. Wear is negative."""

    given: Array
    thermal: Array
    hull: Array
    wear: Array


def vertical_points(project: Project, needs: Needs) -> list[Point]:
    points = []
    for owner, bearing in enumerate(project.bearings):
        at = needs.number(bearing, "at")
        if not is_long(bearing):
            points.append(Point(at, owner, support_flexibility(bearing, "vertical")))
            continue
        length, whole = needs.number(bearing, "length"), support_flexibility(bearing, "vertical")
        if not whole:
            needs.lacks(bearing.path_to("stiffness"))
        edge = at if bearing.at is None else bearing.extent()[0]  # `needs` reports a missing `at`
        x = edge + np.linspace(0.0, length, len(CONTACT_SHARES))
        rise = bearing.slope * (x - at)
        if second := bearing.extra("double_slope", DoubleSlope):
            knee, extra = needs.number(second, "knee"), needs.number(second, "aft_slope") - bearing.slope
            rise += extra * (np.minimum(x, knee) - min(at, knee))
        flexibility = whole / CONTACT_SHARES
        points += map(Point, x.tolist(), [owner] * len(x), flexibility.tolist(), rise.tolist())
    return sorted(points)


def horizontal_points(project: Project) -> list[Point]:
    return sorted(
        Point(bearing.need("at"), owner, support_flexibility(bearing, "horizontal"))
        for owner, bearing in enumerate(project.bearings)
    )


def with_journals(points: list[Point], journals: Mapping[int, Sequence[float]]) -> list[Point]:
    held = [Point(x, owner, 0.0) for owner, places in journals.items() for x in places]
    return sorted([*held, *(point for point in points if point.owner not in journals)]) if held else points


def bore_slope(bearing: Bearing, x: float) -> float:
    second = bearing.extra("double_slope", DoubleSlope)
    return second.need("aft_slope") if second and x < second.need("knee") else bearing.slope


def bore_drops(project: Project) -> Array:
    """By bearing, how far the centre of a shaft that lies in it is below what its offset refers to."""
    on_bores = project.analysis.get("offsets_at") == "bore"
    return np.array([(bearing.clearance or 0.0) / 2 if on_bores else 0.0 for bearing in project.bearings])


def mount_shapes(project: Project, plane: str) -> Array | None:
    """`Problem.mounts`: the bounce and the pitch of a rigid body about the elastic centre of its mounts."""
    mounts = mounts_of(project)
    if not mounts:
        return None
    at = np.array([mount.at for mount in mounts])
    sideways = plane == "horizontal"
    stiffness = np.array([m.count * ((sideways and m.horizontal_stiffness) or m.stiffness) for m in mounts])
    centre = stiffness @ at / stiffness.sum()
    bounce, pitch = stiffness.sum() ** -0.5, (stiffness @ (at - centre) ** 2) ** -0.5
    return np.array(
        [[bounce, pitch * (b.need("at") - centre)] if is_on_mounts(b) else [0, 0] for b in project.bearings]
    )


def play_of(bearing: Bearing, lift_off: bool) -> float:
    if not (lift_off or is_long(bearing)):
        return 0.0
    return math.inf if bearing.clearance is None else bearing.clearance


def read_movements(project: Project, needs: Needs) -> Movements:
    index = {bearing.id: number for number, bearing in enumerate(project.bearings)}
    movements = Movements(*np.zeros((4, len(project.conditions), len(index))))
    for case, condition in enumerate(project.conditions):
        for name, offset in condition.offsets.items():
            movements.given[case, index[name]] = offset
        for name, rise in _by_bearing(condition, "temperature_rise").items():
            growth = _growth_per_kelvin(project, project.bearings[index[name]], needs)
            movements.thermal[case, index[name]] = growth * rise
        for name, wear in _by_bearing(condition, "wear").items():
            movements.wear[case, index[name]] = -wear
        if (draught := condition.get("draught")) is not None:
            movements.hull[case] = _hull_deflection(project, draught, needs)
    return movements


def _by_bearing(condition: Condition, name: str) -> Mapping[str, float]:
    values: Mapping[str, float] = condition.extras.get(name) or {}
    return values


def _growth_per_kelvin(project: Project, bearing: Bearing, needs: Needs) -> float:
    seating = bearing.extra("seating", Seating)
    if seating is None:
        return needs.number(bearing, "seating")
    height = needs.number(seating, "height")
    if seating.material is None:
        return needs.number(seating, "material")
    return height * needs.number(project.materials[seating.material], "thermal_expansion")


def _hull_deflection(project: Project, draught: float, needs: Needs) -> list[float]:
    states: list[HullDeflection] = sorted(project.get("hull_deflections") or (), key=lambda s: s.draught)
    if not states:
        return [needs.number(project, "hull_deflections")] * len(project.bearings)
    draughts, deflections = [state.draught for state in states], []
    for bearing in project.bearings:
        needs.lacks(*(s.path_to(f"offsets[{bearing.id}]") for s in states if bearing.id not in s.offsets))
        known = [state.offsets.get(bearing.id, math.nan) for state in states]
        deflections.append(float(np.interp(draught, draughts, known)))
    return deflections
