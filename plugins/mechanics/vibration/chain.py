"""Matrices of a chain of elements, each from one node to the next. Their cost is linear in its length.

A set of vectors has the shape (nodes, freedoms of a node, vectors).

The stiffness matrix is never formed: a very short element would swamp its neighbours in it. The element
forces s stay unknowns beside the displacements u, so such an element is merely a small flexibility f:

    B·u − f·s = 0          Bᵀ·s + S·u = loads

B gives the elements' deformations, and S holds springs to the ground and the effect of an axial force.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dgbtrf, dgbtrs

from shaftwise.engine.errors import CalculationError
from shaftwise.plugins.mechanics.internal_forces import Array


@dataclass(frozen=True)
class ChainMatrix:
    """A symmetric matrix: a block over both nodes of each element, and a diagonal (nodes, freedoms)."""

    elements: Array
    nodes: Array

    def __add__(self, other: "ChainMatrix") -> "ChainMatrix":
        return ChainMatrix(self.elements + other.elements, self.nodes + other.nodes)

    def diagonal(self) -> Array:
        aft, forward = np.split(self.elements.diagonal(axis1=1, axis2=2), 2, axis=1)
        diagonal = self.nodes.copy()
        diagonal[:-1] += aft
        diagonal[1:] += forward
        return diagonal

    def __matmul__(self, vectors: Array) -> Array:
        freedoms = vectors.shape[1]
        at_ends = self.elements @ np.concatenate([vectors[:-1], vectors[1:]], axis=1)
        product = self.nodes[:, :, None] * vectors
        product[:-1] += at_ends[:, :freedoms]
        product[1:] += at_ends[:, freedoms:]
        return product


def inner(left: Array, right: Array) -> Array:
    """The dot product of each vector of one set with each of another."""
    size = left.shape[0] * left.shape[1]
    return left.reshape(size, -1).T @ right.reshape(size, -1)


def combined(vectors: Array, weights: Array) -> Array:
    """One linear combination of the vectors for each column of `weights`."""
    nodes, freedoms, count = vectors.shape
    return (vectors.reshape(nodes * freedoms, count) @ weights).reshape(nodes, freedoms, -1)


class Flexibility:
    """Gives the displacements under loads.

    `deformation` is B by element. An infinite entry in `flexibility` (elements, freedoms) releases that
    force, and one on the diagonal of `supports` holds that freedom rigidly.
    """

    def __init__(self, deformation: Array, flexibility: Array, supports: ChainMatrix) -> None:
        count, freedoms = flexibility.shape
        joined = np.isfinite(flexibility)
        # Pivoting needs entries near 1 or below. So flexibilities are in units of `scale`, and a freedom is
        # weighted by how free it is: from 1 without a spring to 0 on a rigid support.
        self.scale = float(flexibility[joined].sum())
        self.free = (1 + self.scale * supports.nodes) ** -0.5
        free_ends = np.concatenate([self.free[:-1], self.free[1:]], axis=1)
        coupling = deformation * joined[:, :, None] * free_ends[:, None, :]

        # Unknowns run: a node's displacements, the next element's forces, the next node's displacements.
        ends = np.r_[:freedoms, 2 * freedoms : 3 * freedoms]
        forces = np.arange(freedoms, 2 * freedoms)
        blocks = np.zeros((count, 3 * freedoms, 3 * freedoms))
        blocks[:, ends[:, None], ends] = (
            self.scale * supports.elements * free_ends[:, :, None] * free_ends[:, None, :]
        )
        blocks[:, forces[:, None], ends] = coupling
        blocks[:, ends[:, None], forces] = coupling.transpose(0, 2, 1)
        blocks[:, forces, forces] = np.where(joined, -flexibility / self.scale, 1.0)

        self.width, stride = 3 * freedoms - 1, 2 * freedoms
        band = np.zeros((count + 1, stride, 3 * self.width + 1))
        for column in range(3 * freedoms):
            rows = slice(2 * self.width - column, 2 * self.width - column + 3 * freedoms)
            band[column // stride :][:count, column % stride, rows] += blocks[:, :, column]
        springs = self.scale * np.where(self.free, supports.nodes, 0.0) * self.free**2
        band[:, :freedoms, 2 * self.width] += np.where(self.free, springs, 1.0)
        band[-1, freedoms:, 2 * self.width] = 1.0  # no element follows the last node
        self.factors, self.pivots, singular = dgbtrf(
            band.reshape(-1, band.shape[2]).T, self.width, self.width, overwrite_ab=True
        )
        if singular:
            raise CalculationError("its stiffness matrix is singular")

    def __call__(self, loads: Array) -> Array:
        nodes, freedoms, count = loads.shape
        known = np.zeros((count, nodes, 2 * freedoms))
        known[:, :, :freedoms] = (loads * self.free[:, :, None]).transpose(2, 0, 1)
        solved, _ = dgbtrs(
            self.factors, self.width, self.width, known.reshape(count, -1).T, self.pivots, overwrite_b=True
        )
        displacements = solved.T.reshape(count, nodes, -1)[:, :, :freedoms].transpose(1, 2, 0)
        return np.ascontiguousarray(displacements * (self.scale * self.free[:, :, None]))
