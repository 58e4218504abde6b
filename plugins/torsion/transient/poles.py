"""The damped system as a sum of first-order modes, which can be integrated exactly.

Modes far above the excitation follow it statically. So do nodes without inertia and rigid links, whose roots
are infinite; none of them limits the time step.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shaftwise.plugins.torsion.model.network import Complexes, Reals
from shaftwise.plugins.torsion.solvers.matrices import Matrices
from shaftwise.plugins.torsion.solvers.sweep import Probe

#: A root below this share of the shift is a free rotation.
_FREE = 1e-7


class Outputs(NamedTuple):
    """Outputs are Re(`of_modes` · z) + `of_inputs` · u."""

    of_modes: Complexes
    of_inputs: Reals


class Poles(NamedTuple):
    """dz/dt = `roots` · z + `forcing` · u, with one root of each conjugate pair."""

    roots: Complexes
    forcing: Complexes
    motions: Outputs
    torques: Outputs


@dataclass(frozen=True)
class ViscousSystem:
    """The system with each loss factor as the viscous damping that gives every mode the same loss.

    `added_damping` acts at the propeller; it parts the double root of the free rotation.
    """

    matrices: Matrices
    added_damping: float

    @cached_property
    def grounding(self) -> Reals:
        """The absolute damping of each node."""
        network = self.matrices.network
        grounding = np.array([node.damping for node in network.nodes])
        grounding[network.propeller or 0] += self.added_damping
        return grounding

    @cached_property
    def _losses(self) -> Reals:
        matrices = self.matrices
        frequencies, vectors = matrices.modes
        losses = [
            0.0 if link.is_rigid else link.stiffness * link.loss_factor for link in matrices.network.links
        ]
        twists = matrices.twists @ (vectors / np.sqrt(frequencies)) @ (vectors.T @ matrices.inertia)
        return np.asarray((twists.T * losses) @ twists)

    @cached_property
    def damping(self) -> Reals:
        at_propeller = self.matrices.at_propeller
        return (
            self.matrices.damping + self._losses + self.added_damping * np.outer(at_propeller, at_propeller)
        )

    def receptance(self, root: float) -> Reals:
        matrices = self.matrices
        return np.asarray(
            np.linalg.inv(matrices.stiffness + root * self.damping + root**2 * matrices.inertia)
        )

    def yielding(self, forces: Complexes) -> Complexes:
        """The coordinates under generalised forces that are in balance."""
        is_elastic = np.diag(self.matrices.stiffness) > 0
        coordinates = np.zeros_like(forces)
        stiffness = self.matrices.stiffness[np.ix_(is_elastic, is_elastic)]
        coordinates[is_elastic] = np.linalg.solve(stiffness, forces[is_elastic])
        return coordinates

    def probed(
        self, probes: Sequence[Probe], roots: Complexes, coordinates: Complexes, loads: Reals | float
    ) -> Complexes:
        """[probe, column]: torques as built, for motions e^(root·t) under `loads[node, column]`."""
        matrices, network = self.matrices, self.matrices.network
        angles, twists = matrices.angles @ coordinates, matrices.twists @ coordinates
        strains = twists + matrices.twists @ self.yielding(self._losses @ coordinates * roots)
        unbalanced = loads - (network.inertias[:, None] * roots + self.grounding[:, None]) * roots * angles
        unbalanced -= roots * (matrices.modal_damping @ angles)
        torques = np.zeros_like(twists)
        for index, link in enumerate(network.links):
            if not link.is_rigid:
                viscous = (link.damping - link.shared_inertia * roots) * roots * twists[index]
                torques[index] = link.stiffness * strains[index] + viscous
                unbalanced[link.first] -= torques[index]
                unbalanced[link.second] += torques[index]
        rigid = [index for index, link in enumerate(network.links) if link.is_rigid]
        torques[rigid] = matrices.paths[:, rigid].T @ unbalanced
        return at_probes(matrices, probes, torques, roots**2 * angles)


def at_probes(
    matrices: Matrices, probes: Sequence[Probe], torques: Complexes, accelerations: Complexes
) -> Complexes:
    """As built. The torque at an element's end differs from the link's by that end's share of inertia."""
    found = np.empty((len(probes), torques.shape[1]), dtype=np.complex128)
    for row, (index, end) in enumerate(probes):
        link = matrices.network.links[index]
        inertial = link.end_inertias[end] * accelerations[link.second if end else link.first]
        found[row] = (torques[index] + (-inertial if end else inertial)) / link.speed_ratio
    return found


def poles_of(
    system: ViscousSystem,
    loads: Reals,
    angles: Reals,
    speeds: Reals,
    probes: Sequence[Probe],
    band: tuple[float, float],
) -> Poles:
    """The inputs are the columns of `loads[node, input]`. The motions are sums of the nodes' angles with
    the weights `angles[row, node]`, and then of their speeds with the weights `speeds[row, node]`.

    `band` holds a frequency below the excitation's, and the one above which modes are static, in rad/s.
    """
    matrices, (shift, cutoff) = system.matrices, band
    receptance = system.receptance(shift)
    roots, shapes = _roots(system, receptance, shift, cutoff)
    # The system is symmetric, so each shape is its own left vector; `norms` is diagonal but for equal roots.
    norms = shapes.T @ system.damping @ shapes + np.add.outer(roots, roots) * (
        shapes.T @ matrices.inertia @ shapes
    )
    forces = matrices.angles.T @ loads
    forcing = np.asarray(np.linalg.solve(norms, shapes.T @ forces), dtype=np.complex128)
    is_kept = roots.imag >= 0
    roots, forcing = roots[is_kept], forcing[is_kept]
    shapes = shapes[:, is_kept] * np.where(roots.imag > 0, 2.0, 1.0)

    def motions(at: Complexes, coordinates: Complexes) -> Complexes:
        nodal = matrices.angles @ coordinates
        return np.vstack([angles @ nodal, speeds @ nodal * at])

    def outputs(of_modes: Complexes, at_shift: Complexes) -> Outputs:
        return Outputs(of_modes, (at_shift - of_modes / (shift - roots) @ forcing).real)

    exact, at_shift = (receptance @ forces).astype(np.complex128), np.full(loads.shape[1], shift + 0j)
    return Poles(
        roots,
        forcing,
        outputs(motions(roots, shapes), motions(at_shift, exact)),
        outputs(system.probed(probes, roots, shapes, 0.0), system.probed(probes, at_shift, exact, loads)),
    )


def _roots(
    system: ViscousSystem, receptance: Reals, shift: float, cutoff: float
) -> tuple[Complexes, Complexes]:
    """Inverted about a real shift, since the inertia matrix may be singular."""
    inertia = system.matrices.inertia
    upper = -receptance @ np.hstack([system.damping + 2 * shift * inertia, shift * inertia])
    state = np.vstack([upper, np.eye(*upper.shape) / shift])
    inverses, vectors = (np.asarray(part, dtype=np.complex128) for part in np.linalg.eig(state))
    is_slow = np.abs(inverses) * cutoff > 1
    roots = shift + 1 / inverses[is_slow]
    roots.real[np.abs(roots) < _FREE * shift] = 0.0
    return roots, vectors[: len(receptance), is_slow]
