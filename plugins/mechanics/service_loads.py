"""The torque and thrust for which the line is designed, in SI."""

import math

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Coupling, Needs, Project, Record
from shaftwise.engine.model.derived.speeds import turning_ratio
from shaftwise.engine.model.layout import layout

PRACTICE = "practice/1"


def factor(context: Context, name: str) -> float:
    """A design factor: the project's own under `strength`, or else the rulebook parameter of that name."""
    own = context.project.extra("strength", Record)
    given = own.get(name) if own else None
    return context.parameter(name, PRACTICE) if given is None else float(given)


def rated_torque(project: Project) -> float:
    drive = project.drive
    if drive.rated_torque is None:
        raise MissingInput(*(drive.path_to(name) for name in ("power", "speed") if drive.get(name) is None))
    return drive.rated_torque


def design_torque(context: Context) -> float:
    """Rated torque × `overload_factor`."""
    return rated_torque(context.project) * factor(context, "overload_factor")


def speed_ratio(project: Project, coupling: Coupling) -> float:
    """A coupling's own speed ÷ the propeller's.

    `at_engine_speed` or its torsional spring says so. Else it turns with an engine ahead of the gear.
    """
    if (marked := turning_ratio(project, coupling)) != 1:
        return marked
    torsion = project.extra("torsion", Record)
    for spring in torsion.get("springs") if torsion else ():
        if spring.id == coupling.id:
            return float(spring.speed_ratio)
    gear, engine = (
        [bearing.at for bearing in project.bearings if bearing.role == role and bearing.at is not None]
        for role in ("gear", "engine")
    )
    if gear and engine and coupling.at is not None and max(gear) < coupling.at < min(engine):
        return project.drive.gear_ratio or 1.0
    return 1.0


def has_propeller(project: Project) -> bool:
    """A propeller shaft implies one, so that leaving out `propeller` does not drop the thrust."""
    return (
        project.propeller is not None
        or project.arrangement.propulsor in ("propeller", "surface_propeller")
        or any(shaft.role in ("propeller", "stern_tube", "water_jet") for shaft in project.shafts)
    )


def is_drive_shaft(project: Project) -> bool:
    """Whether the line is known to end short of any propeller or impeller, as that to a water jet does."""
    if has_propeller(project) or any(bearing.role == "stern" for bearing in project.bearings):
        return False
    return project.arrangement.propulsor is not None or all(shaft.role for shaft in project.shafts)


def rated_thrust(context: Context) -> float:
    """`propeller.thrust`, or else P·η/(V·(1 − t)) after Boddapati et al. Zero without a propeller."""
    project = context.project
    if project.propeller is not None and project.propeller.thrust is not None:
        return project.propeller.thrust
    if not has_propeller(project):
        return 0.0
    with Needs() as needs:
        ship_speed = needs.number(project.vessel, "speed")
        power = project.drive.rated_power or rated_torque(project) * needs.number(project.drive, "speed")
    efficiency, deduction = factor(context, "propulsive_efficiency"), factor(context, "thrust_deduction")
    return power * efficiency / (ship_speed * (1 - deduction))


def design_thrust(context: Context) -> float:
    """Rated thrust × `overload_factor`; it compresses the shaft."""
    return rated_thrust(context) * factor(context, "overload_factor")


def thrust_ends_at(project: Project) -> float:
    """The foremost thrust bearing or collar; infinity if the line shows none forward of the propeller."""
    places = [bearing.at for bearing in project.bearings if bearing.is_thrust_block]
    places += [item.at for shaft in project.shafts for item in shaft.features if item.kind == "thrust_collar"]
    foremost = max((math.inf if at is None else at for at in places), default=math.inf)
    return foremost if foremost >= _propeller_at(project) else math.inf


def torque_starts_at(project: Project) -> float:
    """The centre of a propeller that overhangs the aft end. Wherever else it sits, no part is let off."""
    places = [bearing.at for bearing in project.bearings if bearing.at is not None]
    at = _propeller_at(project)
    return at if at <= min(places, default=layout(project)[-1].end / 2) else 0.0


def _propeller_at(project: Project) -> float:
    return (project.propeller.at if project.propeller else None) or 0.0
