"""Builds the mass-elastic system of a project."""

import math
from dataclasses import dataclass, replace

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Needs, Project
from shaftwise.engine.units import to_si
from shaftwise.plugins.torsion.inputs import (
    MOST_ELEMENTS,
    Spring,
    Torsion,
    entrained_inertia,
    torsion_of,
    zero_pitch_of,
)
from shaftwise.plugins.torsion.model.network import Link, Network, Node
from shaftwise.plugins.torsion.model.shaft_line import ShaftLine, shaft_line
from shaftwise.plugins.torsion.solvers.matrices import Matrices

#: The phase of a wave across one element, in rad. It raises a frequency by at most its square ÷ 24.
MODE_PHASE = 0.07
RESPONSE_PHASE = 0.15


@dataclass(frozen=True)
class System:
    """`lumped` holds the masses and springs as typed, in the file's order."""

    project: Project
    torsion: Torsion
    lumped: Network
    line: ShaftLine | None
    pitch_load: float = 1.0  # the propeller's torque, and so its damping, ÷ that at full pitch

    def meshed(self, frequency: float, phase: float) -> Matrices:
        """The whole system, on a mesh that is fine enough up to this frequency, in rad/s."""
        network = self.lumped
        if self.line:
            longest = max(phase / frequency, self._transit_time / MOST_ELEMENTS) or math.inf
            at = self.node_of(self.torsion.shaft_line_at or "")
            network = self.line.appended(network, at, longest, self.torsion.elements_per_shaft)
        if not network.inertias.any():
            raise InputError(Fault("no mass has any inertia; give them theirs", Place(key="torsion.masses")))
        return Matrices(self._with_propeller_damping(network))

    def converged(self, frequency: float) -> tuple[Matrices, int]:
        """A mesh, and how many of its modes hold: those asked for, and all up to this frequency."""
        if not self.line or self.torsion.elements_per_shaft:
            matrices = self.meshed(1.0, MODE_PHASE)
            return matrices, len(matrices.modes.frequencies)
        # A coarse mesh overrates each frequency, so the mesh that is sized on it is fine enough.
        coarse = self.meshed(1.0, self._transit_time / (4 * self.torsion.modes)).modes.frequencies
        matrices = self.meshed(max([frequency, 1e-9, *coarse[: self.torsion.modes]]), MODE_PHASE)
        found = matrices.modes.frequencies
        return matrices, min(len(found), max(self.torsion.modes, int((found <= frequency).sum())))

    def resolves(self, frequency: float) -> bool:
        """Whether a fixed mesh, or else the largest one, is fine enough at this frequency."""
        spans = self.line.spans.values() if self.line else ()
        if self.line and self.torsion.elements_per_shaft:
            longest = max(self.line.profile.transit_time(*span) for span in spans)
            return longest * frequency <= RESPONSE_PHASE * self.torsion.elements_per_shaft
        return self._transit_time * frequency <= RESPONSE_PHASE * MOST_ELEMENTS

    def node_of(self, mass: str) -> int:
        return [node.name for node in self.lumped.nodes].index(mass)

    @property
    def _transit_time(self) -> float:
        line = self.line
        return sum(line.profile.transit_time(*span) for span in line.spans.values()) if line else 0.0

    def _with_propeller_damping(self, network: Network) -> Network:
        propeller, drive = self.torsion.propeller, self.project.drive
        if network.propeller is None:
            return network
        nodes = list(network.nodes)
        node = nodes[network.propeller]
        nodes[network.propeller] = node._replace(
            damping=node.damping + self.pitch_load * (propeller.damping or 0.0)
        )
        per_speed = 0.0
        if propeller.archer_factor and drive.rated_torque and drive.speed:
            per_speed = propeller.archer_factor * to_si(1.0, "rpm") * drive.rated_torque / drive.speed**2
        return replace(network, nodes=tuple(nodes), propeller_damping=self.pitch_load * per_speed)


def system_of(project: Project) -> System:
    torsion = torsion_of(project)
    with Needs() as needs:
        lumped = lumped_network(torsion, entrained_inertia(project) or 0.0, needs)
        line = shaft_line(project) if torsion.shaft_line_at else None
    return System(project, torsion, lumped, line)


def at_zero_pitch(project: Project) -> System | None:
    """The same nodes and links, with the propeller's water and damping of that state."""
    state = zero_pitch_of(project)
    if state is None:
        return None
    if propeller := project.propeller:
        extras = FrozenMap({**propeller.extras, "entrained_polar_inertia": state.entrained_polar_inertia})
        project = replace(project, propeller=replace(propeller, extras=extras))
    return replace(system_of(project), pitch_load=state.load)


def lumped_network(torsion: Torsion, entrained: float, needs: Needs) -> Network:
    if not torsion.masses:
        needs.lacks(torsion.path_to("masses"))
    if not torsion.springs and (len(torsion.masses) > 1 or not torsion.shaft_line_at):
        needs.lacks(torsion.path_to("springs"))
    numbers = {mass.id: number for number, mass in enumerate(torsion.masses)}
    nodes = []
    for mass in torsion.masses:
        water = entrained if mass.id == torsion.propeller.at else 0.0
        inertia, squared = needs.number(mass, "inertia") + water, mass.speed_ratio**2
        nodes.append(Node(mass.id, inertia * squared, mass.damping * squared, mass.speed_ratio))
    links = tuple(_link(spring, numbers, needs) for spring in torsion.springs if numbers)
    return Network(tuple(nodes), links, torsion.modal_damping_ratio, numbers.get(torsion.propeller.at or ""))


def _link(spring: Spring, numbers: dict[str, int], needs: Needs) -> Link:
    if spring.flexibility is None:
        stiffness = needs.number(spring, "stiffness")
    else:
        stiffness = 1 / spring.flexibility if spring.flexibility else math.inf
    squared = spring.speed_ratio**2
    return Link(
        numbers[spring.from_],
        numbers[spring.to],
        stiffness * squared,
        spring.damping * squared,
        spring.loss_factor,
        spring.speed_ratio,
        name=spring.id or f"{spring.from_} – {spring.to}",
        origin=spring,
    )
