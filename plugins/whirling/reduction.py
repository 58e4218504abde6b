"""Reduces the rotor to a few shapes in each plane, which then serve every speed.

The shapes are the lowest modes of K against M + G, and the deflections under their gyroscopic moments. As
M ∓ G/r never exceeds M + G for an order r ≥ 1, no critical can lie lower than its like among those modes:
taking all of them up to a frequency takes in every critical up to it.
"""

from dataclasses import dataclass

import numpy as np

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.vibration.chain import Flexibility, combined, inner
from shaftwise.plugins.mechanics.vibration.line import Mesh
from shaftwise.plugins.mechanics.vibration.modes import Basis, lowest_modes, orthonormaliser
from shaftwise.plugins.whirling.elements import Matrices, bearing_springs, matrices
from shaftwise.plugins.whirling.rotor import Rotor

_REMOTE = 0.01


@dataclass(frozen=True)
class Reduced:
    """In the shapes of each plane K is the identity, and M is the square of the diagonal `periods` (1/ω).

    `planes` holds the vertical shapes and, unless they are the same, the horizontal ones. `gyroscopic` and
    `mass` are G and M between vertical (rows) and horizontal shapes.
    """

    planes: list[Array]
    periods: list[Array]
    gyroscopic: Array
    mass: Array
    buckling_thrust: float | None

    @property
    def is_isotropic(self) -> bool:
        return len(self.planes) == 1


def reduced(rotor: Rotor, mesh: Mesh, count: int, reach: float, spare: int) -> Reduced:
    """With `spare` modes beyond both the lowest `count` and all those up to `reach` (rad/s)."""
    system = matrices(rotor, mesh)
    names = ["vertical"] if rotor.is_isotropic else ["vertical", "horizontal"]
    springs = [bearing_springs(rotor, mesh, name) for name in names]
    buckling = _buckling_thrust(rotor, system, springs) if rotor.thrust.force > 0 else None
    flexibilities = [system.supported(plane, thrust=True) for plane in springs]
    inertia = system.mass + system.gyroscopic
    modes = [lowest_modes(flexibility, inertia, count + spare, reach, spare) for flexibility in flexibilities]
    moments = np.concatenate([system.gyroscopic @ basis.shapes for basis in modes], axis=2)
    planes, periods = [], []
    for flexibility, basis in zip(flexibilities, modes, strict=True):
        shapes, at_rest = _enriched(system, flexibility, basis, moments)
        planes.append(shapes)
        periods.append(at_rest)
    return Reduced(
        planes,
        periods,
        inner(planes[0], system.gyroscopic @ planes[-1]),
        inner(planes[0], system.mass @ planes[-1]),
        buckling,
    )


def _enriched(
    system: Matrices, flexibility: Flexibility, modes: Basis, moments: Array
) -> tuple[Array, Array]:
    """The modes at rest, and their 1/ω, within the span of `modes` and the deflections under `moments`."""
    if not np.any(system.mass @ modes.shapes):
        message = (
            "nothing that has mass can move; give the shafts a density, or a mass off the rigid bearings"
        )
        raise InputError(Fault(message, Place(key="shafts")))
    shapes = np.concatenate([modes.shapes, flexibility(moments)], axis=2)
    weights = orthonormaliser(shapes, np.concatenate([modes.loads, moments], axis=2), 1e-9)
    values, vectors = np.linalg.eigh(weights.T @ inner(shapes, system.mass @ shapes) @ weights)
    return combined(shapes, weights @ vectors), np.sqrt(np.maximum(values, 0.0))


def _buckling_thrust(rotor: Rotor, system: Matrices, springs: list[Array]) -> float | None:
    """The least thrust that buckles the line, unless that is remote. The project's own must be below it."""
    # Buckling loads crowd toward κGA in a stubby shaft, so a remote one settles slowly and is not waited for.
    modes = [
        lowest_modes(system.supported(plane, thrust=False), system.geometric, 1, negligible=1e-6)
        for plane in springs
    ]
    share = max(float(basis.eigenvalues.max(initial=0.0)) for basis in modes)
    force = rotor.thrust.force
    if share >= 1:
        message = (
            f"the line buckles at a thrust of {force / share / 1e3:.5g} kN, below this {force / 1e3:.5g} kN; "
            "correct the thrust, or shorten the spans"
        )
        raise InputError(Fault(message, Place(key="propeller.thrust")))
    return force / share if share > _REMOTE else None
