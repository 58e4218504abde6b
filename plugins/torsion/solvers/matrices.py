"""The system's matrices and modes, in the coordinates of its spanning tree.

The coordinates are the angle of node 0 and the twist of each flexible branch. So a rigid link needs no
penalty, a node needs no inertia, and a very stiff link beside a soft one costs no digits.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shaftwise.plugins.torsion.model.network import Complexes, Network, Reals

#: 1/ω² below this share of the first mode's is the rounding left by nodes without inertia.
_NO_MODE = 1e-14
#: Keeps the response finite in a mode that no damper reaches; far too small to change any other.
LEAST_LOSS_FACTOR = 1e-10


class Modes(NamedTuple):
    """Undamped, ascending, in rad/s. `vectors[coordinate, mode]` have unit modal inertia."""

    frequencies: Reals
    vectors: Reals


class Decomposition(NamedTuple):
    """With `added_damping` at the propeller, the receptance at s = iω is

    shapes · diag(1 / (1 − (s − shift)·inverses)) · shares.
    """

    shift: float
    added_damping: float
    inverses: Complexes
    shapes: Complexes
    shares: Complexes


def applied(matrix: Reals | Complexes, vectors: Complexes) -> Complexes:
    """The product along the first axis of `vectors`. A real matrix stays real, which halves the work."""
    flat = np.ascontiguousarray(vectors).reshape(len(vectors), -1)
    product = matrix @ flat.view(matrix.dtype)
    return product.view(np.complex128).reshape(*matrix.shape[:-1], *vectors.shape[1:])


@dataclass(frozen=True)
class Matrices:
    network: Network

    @cached_property
    def paths(self) -> Reals:
        """[node, link]: the node's angle per unit twist (first less second) of each link of the tree."""
        paths = np.zeros((len(self.network.nodes), len(self.network.links)))
        for link, parent, child, sign in self.network.tree:
            paths[child] = paths[parent]
            paths[child, link] = -sign
        return paths

    @cached_property
    def flexible(self) -> list[int]:
        """The links whose twists are the coordinates after the first."""
        return [branch.link for branch in self.network.tree if not self.network.links[branch.link].is_rigid]

    @cached_property
    def angles(self) -> Reals:
        """[node, coordinate]."""
        return np.hstack([np.ones((len(self.paths), 1)), self.paths[:, self.flexible]])

    @cached_property
    def twists(self) -> Reals:
        """[link, coordinate]."""
        links = self.network.links
        return self.angles[[link.first for link in links]] - self.angles[[link.second for link in links]]

    def _of_links(self, values: list[float]) -> Reals:
        return (self.twists.T * np.nan_to_num(values, nan=0.0, posinf=0.0)) @ self.twists

    @cached_property
    def stiffness(self) -> Reals:
        return self._of_links([link.stiffness for link in self.network.links])

    @cached_property
    def complex_stiffness(self) -> Complexes:
        links = self.network.links
        losses = self._of_links([link.stiffness * (link.loss_factor + LEAST_LOSS_FACTOR) for link in links])
        return np.asarray(self.stiffness + 1j * losses, dtype=np.complex128)

    @cached_property
    def nodal_inertia(self) -> Reals:
        """[node, node]."""
        inertia = np.diag(self.network.inertias)
        for link in self.network.links:
            if link.shared_inertia:
                inertia[np.ix_(link[:2], link[:2])] += link.shared_inertia * np.array([[-1, 1], [1, -1]])
        return inertia

    @cached_property
    def inertia(self) -> Reals:
        return self.angles.T @ self.nodal_inertia @ self.angles

    @cached_property
    def modal_damping(self) -> Reals:
        """[node, node]: M Φ diag(2ζω) Φᵀ M."""
        if not self.network.modal_damping_ratio:
            return np.zeros_like(self.nodal_inertia)
        momenta = self.nodal_inertia @ self.angles @ self.modes.vectors
        return (momenta * (2 * self.network.modal_damping_ratio * self.modes.frequencies)) @ momenta.T

    @cached_property
    def damping(self) -> Reals:
        """All that is viscous and the same at every speed."""
        nodal = np.diag([node.damping for node in self.network.nodes]) + self.modal_damping
        relative = self._of_links([link.damping for link in self.network.links])
        return np.asarray(self.angles.T @ nodal @ self.angles + relative)

    @property
    def at_propeller(self) -> Reals:
        """The propeller's angle, or without one that of node 0, per unit of each coordinate."""
        return np.asarray(self.angles[self.network.propeller or 0])

    @cached_property
    def modes(self) -> Modes:
        """Solved for 1/ω², with the free rotations taken out, so that the lowest modes are the most exact."""
        is_elastic = np.diag(self.stiffness) > 0
        if not is_elastic.any():
            return Modes(np.zeros(0), np.zeros((len(is_elastic), 0)))
        identity = np.eye(len(is_elastic))
        free, elastic = identity[:, ~is_elastic], identity[:, is_elastic]
        momenta = free.T @ self.inertia
        balanced = elastic - free @ np.linalg.pinv(momenta @ free) @ momenta @ elastic
        basis = balanced @ np.linalg.inv(np.linalg.cholesky(elastic.T @ self.stiffness @ elastic)).T
        shapes = self.angles @ basis
        values, vectors = np.linalg.eigh(shapes.T @ self.nodal_inertia @ shapes)
        unbalanced = self.network.inertias.sum() / np.diag(self.stiffness)[is_elastic].min()
        kept = np.flatnonzero(values > max(_NO_MODE * values[-1], _NO_MODE**2 * unbalanced))[::-1]
        frequencies = values[kept] ** -0.5
        return Modes(frequencies, basis @ vectors[:, kept] * frequencies)

    def poles(self, speed: float) -> Complexes:
        """The damped system's roots −σ + iω with ω > 0, with the propeller's damping at this shaft speed."""
        state, _ = self._inverted(speed, speed * self.network.propeller_damping)
        inverses = np.linalg.eigvals(state)
        poles = speed + 1 / inverses[np.abs(inverses) * speed > 1e-7]
        return np.asarray(poles[poles.imag > 0], dtype=np.complex128)

    @cached_property
    def decomposition(self) -> Decomposition:
        shift = float(self.modes.frequencies[0]) if len(self.modes.frequencies) else 1.0
        # Any damping to the ground parts the double root of the free rotation.
        is_grounded = any(node.damping for node in self.network.nodes)
        added_damping = 0.0 if is_grounded else 0.1 * shift * float(self.network.inertias.sum())
        state, receptance = self._inverted(shift, added_damping)
        inverses, vectors = (np.asarray(part, dtype=np.complex128) for part in np.linalg.eig(state))
        shares = np.linalg.pinv(vectors)[:, : len(receptance)] @ receptance
        return Decomposition(shift, added_damping, inverses, vectors[: len(receptance)], shares)

    def _inverted(self, shift: float, at_propeller: float) -> tuple[Complexes, Complexes]:
        """With this further damping: a matrix whose eigenvalues are 1/(root − shift), and the receptance at
        the shift. The system is inverted about a real shift since its inertia matrix may be singular."""
        damping = self.damping + at_propeller * np.outer(self.at_propeller, self.at_propeller)
        receptance = np.linalg.inv(self.complex_stiffness + shift * damping + shift**2 * self.inertia)
        upper = -receptance @ np.hstack([damping + 2 * shift * self.inertia, shift * self.inertia])
        state = np.vstack([upper, np.eye(*upper.shape) / shift])
        return state, np.asarray(receptance, dtype=np.complex128)
