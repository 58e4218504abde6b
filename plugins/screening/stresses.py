"""Nominal stresses in each shaft under the rated torque, the given thrust and the alignment's moments."""

import math
from collections.abc import Sequence

import numpy as np

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Project
from shaftwise.engine.model.derived.hubs import hubs
from shaftwise.engine.model.derived.speeds import turning_ratio
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, layout
from shaftwise.engine.units import GRAVITY
from shaftwise.plugins.mechanics.internal_forces import AlignedLine, Array, Indices
from shaftwise.plugins.mechanics.partial import Row, attempt
from shaftwise.plugins.mechanics.service_loads import thrust_ends_at, torque_starts_at

_SHARES = np.linspace(0.0, 1.0, 5)
_LEAST_WET_WEIGHT = 0.85  # of a metal propeller's weight in air
_THINNEST_WALL = 1e-3  # of the diameter; a spline cut deeper than the wall is left this much


def stress_rows(context: Context) -> list[Row]:
    """A load that the project does not give is left out, so each stress is the least that it can be."""
    project, stretches = context.project, layout(context.project)
    alignment = attempt(context.result, "alignment")
    line: AlignedLine | None = None if isinstance(alignment, MissingInput) else alignment.detail
    ends = np.array([0.0, *(stretch.end for stretch in stretches)])
    x = _positions(project, ends if line is None else line.stations())
    index = np.minimum(ends.searchsorted(x, "right") - 1, len(stretches) - 1)
    outside, bore = _sections(stretches, index, x)
    for hub in hubs(project, stretches):  # it takes over the loads from its face on
        inside = (x - hub.face) * (x - hub.joint) <= 0
        outside[inside] = np.maximum(outside[inside], hub.diameter)
    moment = np.zeros_like(x) if line else _overhang_moment(project, x)
    for condition in project.own_conditions if line else ():
        assert line
        upright, across = (line.state(condition.id, x, plane).moment for plane in ("vertical", "horizontal"))
        moment = np.maximum(moment, np.hypot(upright, across))
    bending = moment / _section_modulus(outside, bore)
    core = np.maximum(outside - 2 * _spline_depth(project, x), bore + _THINNEST_WALL * outside)
    driven = (x >= torque_starts_at(project)) & (x <= _driven_at(project, stretches))
    thrust = (project.propeller and project.propeller.thrust) or 0.0
    axial = driven * (x <= thrust_ends_at(project)) * thrust / (math.pi / 4 * (core**2 - bore**2))
    modulus = _section_modulus(core, bore)
    ratios = np.array([turning_ratio(project, stretch.shaft) for stretch in stretches])[index]
    shear = driven * (project.drive.rated_torque or 0.0) / ratios / (2 * modulus)
    von_mises = np.hypot(moment / modulus + axial, math.sqrt(3) * shear)
    rows, first = [], 0
    for shaft in project.shafts:
        last = first + len(shaft.segments)
        own, first = slice(*index.searchsorted([first, last])), last
        row: Row = {"shaft": shaft.id}
        for name, stress in (("bending", bending[own]), ("von_mises", von_mises[own])):
            if len(stress):
                row |= {name: float(stress.max()), f"{name}_at": round(float(x[own][stress.argmax()]), 4)}
        rows.append(row | {"shear": float(shear[own].max(initial=0.0))})
    return rows


def _positions(project: Project, stations: Array) -> Array:
    """Just inside both ends of each piece, even steps between, and at each feature and bearing."""
    inset = np.minimum(2 * SAME_POSITION, np.diff(stations) / 2)
    start, end = stations[:-1] + inset, stations[1:] - inset
    features = [item.at for shaft in project.shafts for item in shaft.features if item.at is not None]
    bearings = [bearing.at for bearing in project.bearings if bearing.at is not None]
    x = np.append(start[:, None] + (end - start)[:, None] * _SHARES, features + bearings)
    return np.sort(x.clip(0.0, stations[-1]))


def _overhang_moment(project: Project, x: Array) -> Array:
    """Where the line cannot be solved, statics gives the propeller's moment as far as the aft bearing."""
    propeller, supports = project.propeller, [bearing.at for bearing in project.bearings]
    if not propeller or propeller.at is None or not supports or None in supports:
        return np.zeros_like(x)
    aft = min(at for at in supports if at is not None)
    arm = np.where(x <= aft, np.maximum(x - propeller.at, 0.0), 0.0)
    return _LEAST_WET_WEIGHT * GRAVITY * (propeller.mass or 0.0) * arm


def _sections(stretches: Sequence[Stretch], index: Indices, x: Array) -> tuple[Array, Array]:
    sizes = [
        (s.start, s.end, s.diameter_at(s.start), s.diameter_at(s.end), s.segment.bore) for s in stretches
    ]
    start, end, aft, forward, bore = np.array(sizes)[index].T
    return aft + (forward - aft) * (x - start) / (end - start), bore


def _section_modulus(outside: Array, bore: Array) -> Array:
    return math.pi * (outside**4 - bore**4) / (32 * outside)


def _spline_depth(project: Project, x: Array) -> Array:
    depth = np.zeros_like(x)
    for spline in (item for shaft in project.shafts for item in shaft.features if item.kind == "spline"):
        if spline.at is not None and spline.depth:
            depth[abs(x - spline.at) <= (spline.length or 0.0) / 2 + SAME_POSITION] = spline.depth
    return depth


def _driven_at(project: Project, stretches: Sequence[Stretch]) -> float:
    """Within a machine, the whole torque is sure to reach no further than its first bearing."""
    shafting = max((each.end for each in stretches if each.shaft.role != "machinery"), default=0.0)
    own = [b.at for b in project.bearings if b.role in ("gear", "engine") and b.at and b.at >= shafting]
    return min(own, default=math.inf)
