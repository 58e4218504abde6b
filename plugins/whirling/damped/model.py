"""The rotor on its real supports, reduced to a few shapes that serve every speed Ω.

    M·ẍ + (Ω·G + C(Ω))·ẋ + K(Ω)·x = 0

x holds the shapes of the vertical plane, those of the plane a quarter turn on in the direction of rotation,
and the movements of shells and seats. The shapes are the modes of the shaft on stiff stand-in springs, and
its deflections under a force at each of them; the springs are then taken out again.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import count as counter

import numpy as np
from scipy.linalg import block_diag

from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.vibration.chain import combined, inner
from shaftwise.plugins.mechanics.vibration.line import Mesh
from shaftwise.plugins.mechanics.vibration.modes import lowest_modes, orthonormaliser
from shaftwise.plugins.whirling.damped.supports import PLANES, RealSupport
from shaftwise.plugins.whirling.elements import Matrices, bearing_springs, matrices
from shaftwise.plugins.whirling.reduction import reduced
from shaftwise.plugins.whirling.rotor import Rotor, Support

#: A stand-in spring is this share of the shaft's E·d: stiff beside the shaft, yet safe to subtract.
_STAND_IN = 0.01
#: No spring is taken as stiffer than this many stand-ins.
_RIGID = 1e5
_DISCS_WITH_SHAPES = 2


class Damped:
    """`planes` holds the shapes of each plane, as (nodes, freedoms, shapes)."""

    is_isotropic = False

    def __init__(self, rotor: Rotor, mesh: Mesh, modes: int, reach: float, spare: int) -> None:
        self.rotor, self.mesh, system = rotor, mesh, matrices(rotor, mesh)
        # It raises if the line buckles, which the stand-in springs might hide.
        self.buckling_thrust = (
            reduced(rotor, mesh, 1, 0.0, 0).buckling_thrust if rotor.thrust.force > 0 else None
        )
        bar = max((span.bar for span in rotor.line.spans), key=lambda bar: bar.aft_diameter)
        self._stand_in = _STAND_IN * bar.youngs_modulus * bar.aft_diameter
        self._points = [x for support in rotor.real_supports for x in support.points]
        standing = self._on_stand_ins()
        vertical = self._shapes(system, bearing_springs(standing, mesh, "vertical"), modes, reach, spare)
        self.planes = [vertical, vertical]
        if not standing.is_isotropic:
            springs = bearing_springs(standing, mesh, "horizontal")
            self.planes[1] = self._shapes(system, springs, modes, reach, spare)
        self._assemble(system)

    def _node(self, x: float) -> int:
        return int(self.mesh.node[self.rotor.line.stations_at(x)[0]])

    def _on_stand_ins(self) -> Rotor:
        real = {support.bearing.id for support in self.rotor.real_supports}
        supports = [support for support in self.rotor.supports if support.name not in real]
        supports += [Support("", x, self._stand_in, self._stand_in) for x in self._points]
        return replace(self.rotor, supports=supports)

    def _shapes(self, system: Matrices, springs: Array, modes: int, reach: float, spare: int) -> Array:
        """Orthonormal in the stiffness. The deflections under the largest discs' moments are among them."""
        flexibility = system.supported(springs, thrust=True)
        basis = lowest_modes(flexibility, system.mass + system.gyroscopic, modes + spare, reach, spare)
        discs = sorted(self.rotor.discs, key=lambda disc: -disc.polar_inertia)[:_DISCS_WITH_SHAPES]
        loaded = [(self._node(x), 0) for x in self._points] + [(self._node(disc.at), 1) for disc in discs]
        loads = np.zeros((len(self.mesh.x), 2, len(loaded)))
        for number, (node, freedom) in enumerate(loaded):
            loads[node, freedom, number] = 1.0
        shapes = np.concatenate([basis.shapes, flexibility(loads)], axis=2)
        return combined(shapes, orthonormaliser(shapes, np.concatenate([basis.loads, loads], axis=2), 1e-9))

    def _assemble(self, system: Matrices) -> None:
        up, across = (shapes.shape[2] for shapes in self.planes)
        self.in_plane = [slice(0, up), slice(up, up + across)]
        most = up + across + 4 * len(self.rotor.real_supports)
        unit, fresh = np.eye(most), counter(up + across)
        self._levels = [
            [self._levels_of(support, plane, unit, fresh) for plane in range(2)]
            for support in self.rotor.real_supports
        ]
        size = next(fresh)
        self._levels = [[levels[:, :size] for levels in pair] for pair in self._levels]
        beneath = np.zeros((size - up - across,) * 2)
        self.mass = block_diag(*(inner(shapes, system.mass @ shapes) for shapes in self.planes), beneath)
        self._stiffness = block_diag(np.eye(up + across), beneath)
        for support, pair in zip(self.rotor.real_supports, self._levels, strict=True):
            for levels in pair:
                self.mass += support.mass * np.outer(levels[-1], levels[-1])
                self._stiffness -= self._stand_in * levels[:-2].T @ levels[:-2]
        self.coupling = inner(self.planes[0], system.mass @ self.planes[1])
        self._gyroscopic = np.zeros((size, size))
        self._gyroscopic[*self.in_plane] = inner(self.planes[0], system.gyroscopic @ self.planes[1])
        self._gyroscopic -= self._gyroscopic.T.copy()

    def _levels_of(self, support: RealSupport, plane: int, unit: Array, fresh: Iterator[int]) -> Array:
        """How the shaft at each of its points, its shell and its mass move with x."""
        shaft = self.planes[plane][[self._node(x) for x in support.points], 0] @ unit[self.in_plane[plane]]
        upper, lower = support.springs(PLANES[plane], 0.0)
        shell = shaft[0]
        if support.films:
            shell = 0 * unit[0] if math.isinf(lower) else unit[next(fresh)]
        return np.vstack([shaft, shell, shell if math.isinf(upper) else unit[next(fresh)]])

    def at(self, speed: float) -> tuple[Array, Array]:
        """K, and Ω·G + C."""
        stiffness, damping = self._stiffness.copy(), speed * self._gyroscopic
        for support, pair in zip(self.rotor.real_supports, self._levels, strict=True):
            for plane, (*_, shell, mass) in zip(PLANES, pair, strict=True):
                for spring, stretch in zip(support.springs(plane, speed), (shell - mass, mass), strict=True):
                    stiffness += min(spring, _RIGID * self._stand_in) * np.outer(stretch, stretch)
            if support.films:
                in_bore = np.vstack([levels[:-2] - levels[-2] for levels in pair])
                film_stiffness, film_damping = support.film(speed)
                stiffness += in_bore.T @ film_stiffness @ in_bore
                damping += in_bore.T @ film_damping @ in_bore
        return stiffness, damping
