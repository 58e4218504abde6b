"""The line as a rod on its thrust bearings: (K − ω²M)·u = 0, with u positive forward."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.model import Needs, Project
from shaftwise.plugins.mechanics.vibration.chain import ChainMatrix, Flexibility
from shaftwise.plugins.mechanics.vibration.keys import NO_THRUST_BEARING, thrust_bearings
from shaftwise.plugins.mechanics.vibration.line import Line, Mesh, carried, vibrating_line
from shaftwise.plugins.mechanics.vibration.modes import Basis, lowest_modes

# The mean of the consistent and the lumped mass matrix, whose leading errors cancel.
_ELEMENT_MASS = np.array([[5.0, 1.0], [1.0, 5.0]]) / 12


class Attachment(NamedTuple):
    """A mass on the line and, for a thrust bearing, its spring to the hull."""

    name: str
    at: float
    mass: float
    stiffness: float | None = None


@dataclass(frozen=True)
class Rod:
    """`joints` is each span's own flexibility: a hinge's, else zero. `held` says which stations vibrate.

    The others lie beyond a sliding coupling, with no thrust bearing of their own.
    """

    line: Line
    attachments: list[Attachment]
    joints: list[float]
    held: list[bool]


def rod_of(project: Project) -> Rod:
    with Needs() as needs:
        bearings = thrust_bearings(project)
        if not bearings:
            needs.lacks(NO_THRUST_BEARING)
        for holder in (*bearings, *(coupling for coupling in project.couplings if coupling.is_hinge)):
            needs.number(holder, "axial_stiffness")
        line = vibrating_line(project)
    attachments = [
        Attachment(
            "propeller, with water" if item is project.propeller else item.get("id") or item.path,
            item.need("at"),
            item.need("mass") + (item.get("entrained_axial_mass") or 0.0),
        )
        for item in carried(project)
    ]
    attachments += [
        Attachment(b.id, b.need("at"), b.get("axial_mass") or 0.0, b.need("axial_stiffness"))
        for b in bearings
    ]
    springs = [span.hinge.need("axial_stiffness") if span.hinge else math.inf for span in line.spans]
    part = np.cumsum([0, *(spring == 0 for spring in springs)])
    held = np.isin(part, [part[line.stations_at(bearing.need("at"))[0]] for bearing in bearings]).tolist()
    if project.propeller and not held[line.stations_at(project.propeller.need("at"))[0]]:
        message = (
            "a sliding coupling parts the propeller from the thrust bearing; correct its axial_stiffness"
        )
        raise InputError(Fault(message, Place(key="couplings")))
    joints = [1 / spring if spring else math.inf for spring in springs]
    return Rod(line, sorted(attachments, key=lambda item: item.at), joints, held)


def modes(rod: Rod, mesh: Mesh, count: int, reach: float) -> Basis:
    """The lowest `count` or, if that is more, all up to `reach` (rad/s) and the next one."""
    line, elements = rod.line, len(mesh.length)
    masses, springs = np.zeros((2, elements + 1, 1))
    for item in rod.attachments:
        nodes = mesh.node[line.stations_at(item.at)]
        masses[nodes] += item.mass / len(nodes)
        springs[nodes[0]] += item.stiffness or 0.0
    springs[~np.array(rod.held)[np.append(mesh.span, -1)]] = np.inf
    stiffness = mesh.area * mesh.per_element(span.bar.youngs_modulus for span in line.spans)
    flexibility = Flexibility(
        np.tile([-1.0, 1.0], (elements, 1, 1)),
        (mesh.length / stiffness + mesh.per_element(rod.joints))[:, None],
        ChainMatrix(np.zeros((elements, 2, 2)), springs),
    )
    mass = ChainMatrix((mesh.mass_per_length * mesh.length)[:, None, None] * _ELEMENT_MASS, masses)
    found = lowest_modes(flexibility, mass, count, reach, 1)
    if not len(found.eigenvalues):
        raise InputError(Fault("nothing has mass; give the shafts a density", Place(key="shafts")))
    return found
