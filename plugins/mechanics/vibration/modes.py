"""The lowest modes of a chain by subspace iteration, and the refinement of its mesh until they converge."""

from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from shaftwise.engine.errors import CalculationError
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.vibration.chain import ChainMatrix, Flexibility, combined, inner
from shaftwise.plugins.mechanics.vibration.line import Line, Mesh, meshed

Solution = TypeVar("Solution")

#: A mesh has converged when halving its elements changes no result by more than this share.
TOLERANCE = 3e-4
#: A frequency above the lowest by more than this factor cannot be told from a freedom without mass.
FREQUENCY_RANGE = 1e6
_MOST_MODES = 300
_MOST_ELEMENTS = 40_000
_MOST_ENTRIES = 1_000_000  # elements × modes
_SETTLED = 1e-6
_ITERATIONS = 60
_ITERATIONS_BEFORE_WIDENING = 10


class Basis(NamedTuple):
    """Shapes with φᵀKφ = I, and the loads K·φ that hold them. The `eigenvalues` are 1/ω², descending."""

    shapes: Array
    loads: Array
    eigenvalues: Array


def orthonormaliser(shapes: Array, loads: Array, resolution: float) -> Array:
    """Weights that make shapes orthonormal in K, without those that the others give within `resolution`."""
    energy = inner(shapes, loads)
    own = energy.diagonal()
    scale = np.where(own > 0, own, np.inf) ** -0.5
    values, vectors = np.linalg.eigh((energy + energy.T) / 2 * scale * scale[:, None])
    kept = values > resolution * values[-1]
    return np.asarray(scale[:, None] * vectors[:, kept] / np.sqrt(values[kept]))


def lowest_modes(
    flexibility: Flexibility,
    mass: ChainMatrix,
    count: int,
    reach: float = 0.0,
    beyond: int = 0,
    *,
    negligible: float = 0.0,
) -> Basis:
    """The lowest `count` modes and, if that is more, all up to `reach` (rad/s) and `beyond` further ones.

    Fewer come back if fewer exist: `mass` may be singular. Iterating on a block of vectors finds repeated
    frequencies as surely as single ones. A change of an eigenvalue below `negligible` counts as none.
    """
    random = np.random.default_rng(0)
    shapes = loads = np.zeros((*mass.nodes.shape, 0))
    weights, held_by = np.zeros((0, 0)), loads
    previous = np.zeros(0)
    wanted, width = count, 0
    existing = int(np.count_nonzero(mass.diagonal() * flexibility.free))
    if not existing:
        return Basis(shapes, loads, previous)
    for iteration in range(1, _ITERATIONS):
        slow = iteration % _ITERATIONS_BEFORE_WIDENING == 0
        width = max(min(width + width // 2, 2 * _MOST_MODES) if slow else width, 2 * wanted + 4)
        if (lacking := min(width, existing) - loads.shape[2]) > 0:
            fresh = mass @ random.standard_normal((*mass.nodes.shape, lacking))
            # Left in, the modes already found would drown the higher ones that these loads are to bring.
            fresh -= combined(held_by, weights @ (weights.T @ inner(shapes, fresh)))
            loads = np.concatenate([loads, fresh], axis=2)
        shapes = flexibility(loads)
        inertia = mass @ shapes
        weights = orthonormaliser(shapes, loads, 1e-12)
        values, vectors = np.linalg.eigh(weights.T @ inner(shapes, inertia) @ weights)
        kept = np.flatnonzero(values > values[-1] / FREQUENCY_RANGE**2)[::-1]
        values, weights = values[kept], weights @ vectors[:, kept]
        wanted = max(count, int(np.sum(values * reach**2 >= 1)) + beyond)
        if wanted > _MOST_MODES:
            raise CalculationError(
                f"it would need more than {_MOST_MODES} modes; check the speeds and orders"
            )
        found = values[:wanted]
        if found.shape == previous.shape and np.all(
            np.abs(found - previous) <= _SETTLED * found + 1e-14 * found[0] + negligible
        ):
            if found[0] * reach**2 > (FREQUENCY_RANGE / 10) ** 2:
                raise CalculationError("its lowest frequency is almost zero; check the bearings' stiffness")
            return Basis(combined(shapes, weights[:, :wanted]), combined(loads, weights[:, :wanted]), found)
        previous, held_by, loads = found, loads, combined(inertia, weights)
    raise CalculationError("its modes did not settle; check the masses and the bearings' stiffness")


class Refined(NamedTuple, Generic[Solution]):
    """`change` is the largest relative change at the last halving, if the two meshes could be compared."""

    solution: Solution
    mesh: Mesh
    change: float | None

    @property
    def converged(self) -> bool:
        return self.change is not None and self.change <= TOLERANCE


def refined(
    line: Line, elements: int, solve: Callable[[Mesh, int], tuple[Solution, Array]], modes: int
) -> Refined[Solution]:
    """Halves every element until the results converge, or the mesh would grow too large.

    `solve` gets the mesh and the number of halvings so far. It returns a solution and figures to watch.
    """
    divisions = line.divisions(elements, follow_cones=True)
    previous, level = np.zeros(0), 0
    while True:
        mesh = meshed(line, divisions * 2**level)
        solution, figures = solve(mesh, level)
        change = float(np.abs(previous / figures - 1).max()) if figures.shape == previous.shape else None
        result = Refined(solution, mesh, change)
        if result.converged or (level and 2 * len(mesh.length) > min(_MOST_ELEMENTS, _MOST_ENTRIES // modes)):
            return result
        previous, level = figures, level + 1
