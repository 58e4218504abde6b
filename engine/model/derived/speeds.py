"""How fast a part turns, as a multiple of the propeller's speed. Its torque is that much less."""

from shaftwise.engine.model.couplings import Coupling
from shaftwise.engine.model.layout import joint_near, layout, stretch_at
from shaftwise.engine.model.project import Project
from shaftwise.engine.model.shafts import Shaft


def turning_ratio(project: Project, part: Shaft | Coupling) -> float:
    """The gear ratio for a part `at_engine_speed`, and for a coupling between two shafts that are."""
    is_fast = part.at_engine_speed
    if isinstance(part, Coupling) and not is_fast and any(shaft.at_engine_speed for shaft in project.shafts):
        stretches = layout(project)
        is_fast = stretch_at(stretches, joint_near(stretches, part.need("at")), "aft").shaft.at_engine_speed
    return project.drive.need("gear_ratio") if is_fast else 1.0


def rated_speed_of(project: Project, part: Shaft | Coupling) -> float:
    return project.drive.need("speed") * turning_ratio(project, part)
