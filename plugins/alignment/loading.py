"""The project's weights, buoyancy and loads, placed on the beam."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from shaftwise.engine.model import Load, Needs, Project, Record
from shaftwise.engine.units import GRAVITY
from shaftwise.plugins.alignment.inputs import FluidDensities
from shaftwise.plugins.alignment.solvers.beam import Beam
from shaftwise.plugins.alignment.solvers.problem import Loads, spread_effect
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.sections import Bar, material_of

_EVERY_CASE = slice(None)


class Action(NamedTuple):
    """A point load at `start` or, with an `end`, a uniform `force` per metre, in some of the load cases."""

    start: float
    end: float | None
    force: float
    couple: float = 0.0
    cases: slice = _EVERY_CASE
    plane: str = "vertical"


class Layer(NamedTuple):
    """A liner with its thickness and density, or a fluid (thickness 0) with its density."""

    start: float
    end: float
    thickness: float
    density: float


class Loading(NamedTuple):
    """`propeller_buoyancy` is by condition, and is among the actions too.

    Of a weight or a buoyancy, the share `across` acts square to the shaft: the cosine of the rake.
    """

    actions: list[Action]
    liners: list[Layer]
    fluids: list[Layer]
    propeller_buoyancy: list[float]
    across: float = 1.0
    carried_weight: float = 0.0  # of the propeller, the couplings and the masses

    def cuts(self) -> list[float]:
        items: list[Action | Layer] = [*self.actions, *self.liners, *self.fluids]
        return [x for item in items for x in (item.start, item.end) if x is not None]


def read_loading(project: Project, bars: Sequence[Bar], needs: Needs) -> Loading:
    densities = project.analysis.extra("fluid_densities", FluidDensities) or FluidDensities()
    bodies: list[Record] = [*filter(None, [project.propeller]), *project.couplings, *project.masses]
    across = math.cos(project.arrangement.rake)
    weights = [(needs.number(body, "at"), GRAVITY * needs.number(body, "mass")) for body in bodies]
    actions = [Action(at, None, -across * weight) for at, weight in weights]
    actions += load_actions(project.loads, needs)
    buoyancy = []
    for index, condition in enumerate(project.conditions):
        case, share = slice(index, index + 1), condition.propeller_immersion
        actions += load_actions(condition.loads, needs, case)
        buoyancy.append(share * _propeller_buoyancy(project, densities.sea_water, needs) if share else 0.0)
        if share and project.propeller:
            at = needs.number(project.propeller, "at")
            actions.append(Action(at, None, across * buoyancy[-1], cases=case))
    liners, fluids = [], []
    for bar in bars:
        segment = bar.stretch.segment
        if liner := segment.liner:
            density = _density(project, liner, needs)
            liners.append(Layer(*bar.stretch.span_of(liner), needs.number(liner, "thickness"), density))
        if segment.immersed_in not in (None, "air"):
            extent = bar.stretch.part(segment.immersed_from, segment.immersed_to)
            fluids.append(Layer(*extent, 0.0, densities.need(str(segment.immersed_in))))
        elif segment.immersed_in is None and (segment.immersed_from, segment.immersed_to) != (None, None):
            needs.lacks(segment.path_to("immersed_in"))
    return Loading(actions, liners, fluids, buoyancy, across, sum(weight for _, weight in weights))


def load_actions(loads: Iterable[Load], needs: Needs, cases: slice = _EVERY_CASE) -> list[Action]:
    actions = []
    for load in loads:
        if (load.from_, load.to, load.distributed) != (None, None, None):
            start, end, force = (needs.number(load, name) for name in ("from", "to", "distributed"))
            actions.append(Action(start, end, force, 0.0, cases, load.plane))
            continue
        if load.force is None and load.moment is None:
            needs.lacks(load.path_to("force"))
        at = needs.number(load, "at")
        actions.append(Action(at, None, load.force or 0.0, load.moment or 0.0, cases, load.plane))
    return actions


def _density(project: Project, holder: Record, needs: Needs) -> float:
    if holder.get("material") is None:
        return needs.number(holder, "material")
    return needs.number(material_of(project, holder), "density")


def _propeller_buoyancy(project: Project, water: float, needs: Needs) -> float:
    """When fully immersed."""
    propeller = project.propeller
    if propeller is None:
        return needs.number(project, "propeller")
    if propeller.get("buoyancy") is not None:
        return propeller.need("buoyancy")
    return GRAVITY * needs.number(propeller, "mass") * water / _density(project, propeller, needs)


def placed(beam: Beam, actions: Sequence[Action], cases: int, plane: str) -> Loads:
    loads = Loads.none(beam, cases)
    starts = beam.station([action.start for action in actions]).tolist() if actions else []
    for action, start in zip(actions, starts, strict=True):
        if action.plane != plane:
            continue
        if action.end is None:
            loads.force[action.cases, start] += action.force
            loads.couple[action.cases, start] += action.couple
        else:
            loads.spread[action.cases, start : int(beam.station(action.end)), 0] += action.force
    return loads


def shaft_weight(beam: Beam, loading: Loading) -> tuple[Array, float]:
    """The spread load of the shaft, its liners and contents less their buoyancy, and that buoyancy in all.

    Both are vertical, whatever the rake. A bore is taken as sealed, so the whole outside displaces the fluid.
    """
    density = np.array([bar.density for bar in beam.bars])[beam.bar]
    outside = _disc(beam.diameter, beam.taper)
    mass = density[:, None] * outside
    mass[:, 0] -= density * math.pi / 4 * beam.bore**2
    mass[:, 0] += np.array([bar.stretch.segment.bore_contents for bar in beam.bars])[beam.bar]
    for liner in loading.liners:
        rows = slice(*beam.station([liner.start, liner.end]))
        lined = _disc(beam.diameter[rows] + 2 * liner.thickness, beam.taper[rows])
        mass[rows] += liner.density * (lined - outside[rows])
        outside[rows] = lined
    if not loading.fluids:
        return -GRAVITY * mass, 0.0
    displaced = np.zeros_like(mass)
    for fluid in loading.fluids:
        rows = slice(*beam.station([fluid.start, fluid.end]))
        displaced[rows] = fluid.density * outside[rows]
    return GRAVITY * (displaced - mass), GRAVITY * float(by_piece(beam, displaced).sum())


def by_piece(beam: Beam, spread: Array) -> Array:
    """The whole of a spread load on each piece."""
    return spread_effect(spread, beam.lengths[:, None])[0][:, 0]


def _disc(diameter: Array, taper: Array) -> Array:
    """The coefficients of the area of a full circle along each piece."""
    return math.pi / 4 * np.array([diameter**2, 2 * diameter * taper, taper**2]).T
