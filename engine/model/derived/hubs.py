"""Shaft ends inside the hubs of couplings. The hub takes over the torque, so its face counts."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shaftwise.engine.model.couplings import Coupling
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, joint_near, stretch_at
from shaftwise.engine.model.project import Project


class Hub(NamedTuple):
    """`key` is the coupling's key that gives the `face`. `diameter` is the seat's, just inside the face."""

    coupling: Coupling
    key: str
    face: float
    joint: float
    diameter: float

    def covers(self, x: float) -> bool:
        return min(self.face, self.joint) - SAME_POSITION <= x <= max(self.face, self.joint) + SAME_POSITION


def has_hubs(project: Project) -> bool:
    return any(c.hub_face is not None or c.forward_hub_face is not None for c in project.couplings)


def hubs(project: Project, stretches: Sequence[Stretch]) -> Iterator[Hub]:
    for coupling in project.couplings:
        for key in ("hub_face", "forward_hub_face"):
            if (face := coupling.get(key)) is not None:
                seat = stretch_at(stretches, face, "forward" if key == "hub_face" else "aft")
                joint = joint_near(stretches, coupling.need("at"))
                yield Hub(coupling, key, face, joint, seat.diameter_at(face))


def judged_diameters(project: Project, stretches: Sequence[Stretch], stretch: Stretch) -> tuple[float, float]:
    """At the aft and forward ends. One that reaches into a hub is a cylinder of its least outside the hub."""
    ends = [stretch.diameter_at(stretch.start), stretch.diameter_at(stretch.end)]
    inside = (stretch.start + 2 * SAME_POSITION, stretch.end - 2 * SAME_POSITION)
    at_faces = {
        end: hub.diameter for hub in hubs(project, stretches) for end in (0, 1) if hub.covers(inside[end])
    }
    if not at_faces:
        return ends[0], ends[1]
    least = min(at_faces.get(end, ends[end]) for end in (0, 1))
    return least, least
