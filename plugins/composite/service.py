"""What the line does to one of its segments: span, loads, deflection and frequency, in SI.

A bare shaft that is given without bearings is taken as simply supported at its ends.
"""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.errors import CalculationError, MissingInput
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Material, Needs, Project
from shaftwise.engine.model.derived.speeds import turning_ratio
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, layout
from shaftwise.engine.units import GRAVITY
from shaftwise.plugins.composite.tube import Loads, Tube
from shaftwise.plugins.mechanics.internal_forces import AlignedLine
from shaftwise.plugins.mechanics.laminate import Matrix
from shaftwise.plugins.mechanics.service_loads import (
    design_thrust,
    design_torque,
    has_propeller,
    thrust_ends_at,
)

_SAMPLES = 101
_PLANES = ("vertical", "horizontal")


def is_bare_shaft(project: Project) -> bool:
    """One shaft that carries only itself, so that its ends may stand for the bearings that are left out."""
    carried = project.masses or project.loads or any(condition.loads for condition in project.conditions)
    joints = any(coupling.mass for coupling in project.couplings)
    return len(project.shafts) == 1 and not (project.bearings or carried or joints or has_propeller(project))


def span_of(project: Project, stretch: Stretch) -> float:
    """The longest span in which the segment lies. An overhang counts twice."""
    end = layout(project)[-1].end
    if is_bare_shaft(project):
        return end
    with Needs() as needs:
        supports = sorted(needs.number(bearing, "at") for bearing in project.bearings)
        if not supports:
            needs.lacks("bearings")
    mirrored = [-supports[0], *supports, 2 * end - supports[-1]]
    near = min(SAME_POSITION, (stretch.end - stretch.start) / 4)
    return max(
        forward - aft
        for aft, forward in pairwise(mirrored)
        if aft < stretch.end - near and forward > stretch.start + near
    )


def pinned_frequency(
    bending_stiffness: Matrix | float, section: float, material: Material, span: float
) -> Matrix:
    """Of a uniform Euler-Bernoulli beam of this `section` area on two simple supports, in Hz."""
    if not material.density:
        raise MissingInput(material.path_to("density"))
    return np.asarray(math.pi / (2 * span**2) * np.sqrt(bending_stiffness / (material.density * section)))


def span_frequency(project: Project, tube: Tube) -> float:
    stiffness = tube.moduli.axial * tube.second_moment
    return float(pinned_frequency(stiffness, tube.area, tube.material, span_of(project, tube.stretch)))


def line_frequency(context: Context) -> float:
    """The lowest bending frequency of the whole line at standstill, in Hz, from the whirling calculation."""
    project = context.project
    if not project.bearings:
        raise MissingInput("bearings")
    # The default speeds start at standstill, which the project's own need not.
    others = FrozenMap({name: value for name, value in project.analysis.extras.items() if name != "whirling"})
    line = context.varied(replace(project, analysis=replace(project.analysis, extras=others)))
    data = _complete(line, "whirling").data
    if data is None:
        raise CalculationError("the whirling calculation lists no frequencies")
    return float(data()["speeds"][0]["modes"][0]["frequency"])


def greatest(context: Context, stretch: Stretch, quantity: str) -> float:
    """The greatest resultant `moment` or `deflection` in a segment, of any condition of the alignment."""
    line: AlignedLine = _complete(context, "alignment").detail
    stations = line.stations()
    inside = stations[(stations > stretch.start) & (stations < stretch.end)]
    x = np.union1d(np.linspace(stretch.start, stretch.end, _SAMPLES), inside)
    sizes = [
        np.hypot(*(getattr(line.state(condition.id, at, plane, side), quantity) for plane in _PLANES)).max()
        for condition in context.project.conditions
        for side, at in (("forward", x[:-1]), ("aft", x[1:]))
    ]
    return float(max(sizes))


def thrust_in(context: Context, stretch: Stretch) -> float:
    return design_thrust(context) if stretch.start < thrust_ends_at(context.project) else 0.0


def design_loads(context: Context, stretch: Stretch, mass_per_length: float) -> Loads:
    torque = design_torque(context) / turning_ratio(context.project, stretch.shaft)
    thrust = thrust_in(context, stretch)
    if context.project.bearings:
        return Loads(torque, greatest(context, stretch, "moment"), thrust)
    return Loads(torque, mass_per_length * GRAVITY * span_of(context.project, stretch) ** 2 / 8, thrust)


def _complete(context: Context, name: str) -> Result:
    result = context.result(name)
    if result.lacking:
        raise MissingInput(*result.lacking)
    return result
