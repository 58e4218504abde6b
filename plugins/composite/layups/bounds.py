"""What no stacking order of a mix can better, for many mixes at once. The search prunes by these.

The terms are those of `stackings`. Membrane stiffness depends on the mix alone. A family is least stressed
when it lies next to the middle of the wall. Any trial mode gives a buckling load that is too high (Rayleigh's
principle), and that load is highest when the plies that resist the mode best lie outermost.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shaftwise.plugins.composite.buckling import thickness_factor, wave_kinematics
from shaftwise.plugins.composite.failure import reversing_usage, strengths_of
from shaftwise.plugins.composite.layups.stackings import Counts, ply_angles
from shaftwise.plugins.composite.tube import Loads, Tube
from shaftwise.plugins.mechanics.laminate import Matrix, rotated_stiffnesses, strain_rotations

_TRIAL_WAVES = np.geomspace(0.6, 1.7, 13)  # × the long tube's own wave number


class _TrialModes(NamedTuple):
    """Two-lobed waves, by mix and wave number."""

    fixed: Matrix  # the strain energy that no order changes
    bending: Matrix  # that of each angle, per unit ∫z² dz
    torque_work: Matrix
    compression_work: Matrix


@dataclass(frozen=True, eq=False)
class Walls:
    """The `mixes` as walls of `tube`, which gives the material, the sizes and the number of plies."""

    tube: Tube
    families: Sequence[float]
    mixes: Counts

    def only(self, chosen: Counts) -> "Walls":
        return Walls(self.tube, self.families, self.mixes[chosen])

    @cached_property
    def by_angle(self) -> Matrix:
        return rotated_stiffnesses(self.tube.ply_stiffness, ply_angles(self.families))

    @cached_property
    def by_family(self) -> Matrix:
        return np.asarray(self.by_angle.reshape(2, -1, 3, 3).mean(axis=0))

    @cached_property
    def stiffness(self) -> Matrix:
        """A ÷ h."""
        return np.tensordot(self.mixes / len(self.tube.angles), self.by_family, 1)

    @cached_property
    def axial_modulus(self) -> Matrix:
        return self.stiffness[:, 0, 0] - self.stiffness[:, 0, 1] ** 2 / self.stiffness[:, 1, 1]

    @cached_property
    def response(self) -> Matrix:
        """As `Tube.response`, for each mix and family. A balanced wall does not couple stretch and shear."""
        strains = np.zeros((len(self.mixes), 1, 3, 2))
        strains[:, 0, 0, 0] = 1 / self.axial_modulus
        strains[:, 0, 1, 0] = -self.stiffness[:, 0, 1] / self.stiffness[:, 1, 1] / self.axial_modulus
        strains[:, 0, 2, 1] = 1 / self.stiffness[:, 2, 2]
        return self.tube.ply_stiffness @ strain_rotations(self.families) @ strains

    def strength_factors(self, loads: Loads) -> Matrix:
        above_middle = self.mixes // 2 + len(self.tube.angles) % 2 / 2
        return self._strength_factors(loads, self.tube.radius + above_middle * self.tube.ply_thickness)

    def strength_factors_of(self, orders: Counts, loads: Loads) -> Matrix:
        """Exact, for each order of the one mix that this holds."""
        count = len(self.families)
        absent = (orders % count)[..., None] != np.arange(count)
        depth = np.cumprod(absent, axis=1).sum(axis=1) * self.tube.ply_thickness
        return self._strength_factors(loads, self.tube.diameter / 2 - depth)

    def _strength_factors(self, loads: Loads, radii: Matrix) -> Matrix:
        axial, shear = loads.nominal_stresses(self.tube.diameter, self.tube.bore, radii)
        usage = reversing_usage(self.response, axial, shear, strengths_of(self.tube.material))
        return np.asarray(1 / (usage * (self.mixes > 0)).max(axis=-1))

    def buckling_factors(self, loads: Loads) -> Matrix:
        """Bounds the mean of a wave and its mirror image, in which +θ and −θ count alike."""
        fixed, bending, _, _ = self._trial_modes
        bending = bending.reshape(*fixed.shape, 2, -1).mean(axis=-2)
        ranks = np.argsort(-bending, axis=-1)
        laid = np.take_along_axis(self.mixes[:, None] // 2, ranks, axis=-1).cumsum(axis=-1)
        weights = np.diff(self._inertia(laid), axis=-1, prepend=0)
        halves = (np.take_along_axis(bending, ranks, axis=-1) * weights).sum(axis=-1)
        return self._buckling_factors(loads, fixed + halves)

    def buckling_factors_of(self, orders: Counts, loads: Loads) -> Matrix:
        """A bound for each order of the one mix that this holds."""
        fixed, bending = self._trial_modes.fixed[0], self._trial_modes.bending[0]
        depths = np.diff(self._inertia(np.arange(orders.shape[1] + 1)))
        weights = depths @ (orders[..., None] == np.arange(bending.shape[1]))
        mirrored = np.roll(bending, len(self.families), axis=1)  # the mirror image swaps +θ and −θ
        return self._buckling_factors(loads, fixed + np.minimum(weights @ bending.T, weights @ mirrored.T))

    def _buckling_factors(self, loads: Loads, energy: Matrix) -> Matrix:
        modes = self._trial_modes
        twisted = loads.torque * (modes.torque_work / energy).max(axis=-1)
        pushed = loads.compression(self.tube.radius) * (modes.compression_work / energy).max(axis=-1)
        return np.asarray(thickness_factor(self.tube.wall_ratio) / (twisted + pushed))

    def _inertia(self, plies: Counts) -> Matrix:
        """∫z² dz over this many plies at each face."""
        half = self.tube.thickness / 2
        return np.asarray(2 / 3 * (half**3 - (half - plies * self.tube.ply_thickness) ** 3))

    @cached_property
    def _trial_modes(self) -> _TrialModes:
        radius, thickness, wall = self.tube.radius, self.tube.thickness, self.stiffness[:, None]
        own_wave = (4 * self.stiffness[:, 1, 1] / self.axial_modulus * self.tube.wall_ratio**2) ** 0.25
        strains, rotations = wave_kinematics(own_wave[:, None] * _TRIAL_WAVES, np.array(2.0), radius)
        stretch, bend = strains[..., :3, :], strains[..., 3:, :]
        membrane = stretch.swapaxes(-1, -2) @ wall @ stretch * thickness
        smeared = membrane + bend.swapaxes(-1, -2) @ wall @ bend * thickness**3 / 12
        mode = np.linalg.solve(smeared, rotations[..., 0, :, None])
        turned, curvature = (rotations @ mode)[..., 0], (bend @ mode)[..., 0]
        bending = np.einsum("cwi,aij,cwj->cwa", curvature, self.by_angle, curvature, optimize=True)
        middle = (bending[..., : len(self.families)] * (self.mixes[:, None] % 2)).sum(axis=-1)
        fixed = (mode.swapaxes(-1, -2) @ membrane @ mode)[
            ..., 0, 0
        ] + middle * self.tube.ply_thickness**3 / 12
        torque_work = abs(turned[..., 0] * turned[..., 1]) / (math.pi * radius**2)
        return _TrialModes(fixed, bending, torque_work, turned[..., 0] ** 2 + turned[..., 2] ** 2)
