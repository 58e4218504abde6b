"""Timoshenko beam elements with the shape functions of the exact static solution.

A node has a deflection w and a section rotation θ, positive rising forward. An element of length L deforms by

    w₂ − w₁ − L·(θ₁ + θ₂)/2   with flexibility L³/12EI + L/κGA, under its shear force
    θ₂ − θ₁                   with flexibility L/EI, under the moment at its middle
"""

from dataclasses import dataclass

import numpy as np

from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.vibration.chain import ChainMatrix, Flexibility
from shaftwise.plugins.mechanics.vibration.line import Mesh, Span
from shaftwise.plugins.whirling.rotor import Rotor

# Four Gauss points integrate the products of cubic shape functions exactly.
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_XI = (_POINTS[:, None] + 1) / 2


@dataclass(frozen=True)
class Matrices:
    """Those of one plane. `geometric` is the stiffness that the thrust takes away."""

    deformation: Array
    flexibility: Array
    mass: ChainMatrix
    gyroscopic: ChainMatrix
    geometric: ChainMatrix

    def supported(self, springs: Array, *, thrust: bool) -> Flexibility:
        softening = self.geometric.elements
        return Flexibility(self.deformation, self.flexibility, ChainMatrix(-softening * thrust, springs))


def matrices(rotor: Rotor, mesh: Mesh) -> Matrices:
    spans, length = rotor.line.spans, mesh.length
    bending = length / (mesh.per_element(span.bar.youngs_modulus for span in spans) * mesh.second_moment)
    shear_stiffness = mesh.area * mesh.per_element(
        span.bar.shear_modulus
        * (rotor.shear_factor or span.bar.shear_factor((span.aft_diameter + span.forward_diameter) / 2))
        for span in spans
    )
    sway = bending * length**2 / 12 + length / shear_stiffness
    is_hinge = length == 0
    deformation = np.zeros((len(length), 2, 4))
    deformation[:] = [[-1, 0, 1, 0], [0, -1, 0, 1]]
    deformation[:, 0, 1::2] = -length[:, None] / 2

    bending_share = bending * length**2 / 12 / np.where(is_hinge, 1.0, sway)
    deflection, rotation, slope = _shape_functions(
        np.where(is_hinge, 1.0, length), bending_share, deformation[:, :1]
    )
    water = mesh.per_element(span.bar.stretch.segment.get("entrained_water") or 0.0 for span in spans)
    translation = _integral(deflection, (mesh.mass_per_length + water) * length)
    rotary = _integral(rotation, mesh.inertia_per_length * length)
    middle, thrust = mesh.x[:-1] + length / 2, rotor.thrust
    compression = thrust.force * ((thrust.start < middle) & (middle < thrust.end))

    inertia, polar = np.zeros((2, len(mesh.x), 2))
    for disc in rotor.discs:
        # Each side of a flexible coupling has half of it.
        sides = mesh.node[rotor.line.stations_at(disc.at)]
        inertia[sides, 0] += disc.mass / len(sides)
        inertia[sides, 1] += disc.diametral_inertia / len(sides)
        polar[sides, 1] += disc.polar_inertia / len(sides)
    spinning = rotary
    if rotor.spins:
        spins = mesh.per_element(rotor.spins)
        spinning, polar = rotary * spins[:, None, None], polar * np.append(spins, spins[-1])[:, None]
    return Matrices(
        deformation,
        np.stack([sway, bending], axis=1) + np.array([_give(span) for span in spans])[mesh.span],
        ChainMatrix(translation + rotary, inertia),
        ChainMatrix(2 * spinning, polar),
        ChainMatrix(_integral(slope, compression * length), np.zeros_like(polar)),
    )


def _give(span: Span) -> tuple[float, float]:
    """The radial and the angular flexibility of a flexible coupling."""
    if span.hinge is None:
        return 0.0, 0.0
    radial, angular = span.hinge.radial_stiffness, span.hinge.angular_stiffness
    return 1 / radial if radial else 0.0, 1 / angular if angular else np.inf


def bearing_springs(rotor: Rotor, mesh: Mesh, plane: str) -> Array:
    springs = np.zeros((len(mesh.x), 2))
    for support in rotor.supports:
        springs[mesh.node[rotor.line.stations_at(support.at)[0]], 0] += getattr(support, plane)
    return springs


def _shape_functions(lengths: Array, bending_share: Array, sway: Array) -> tuple[Array, Array, Array]:
    """w, θ and dw/dx from w₁, θ₁, w₂ and θ₂, as (elements, Gauss points, 4)."""
    length, share = lengths[:, None, None], bending_share[:, None, None]
    aft_deflection, aft_rotation, _, forward_rotation = np.eye(4)
    deflection = (
        aft_deflection
        + length * (aft_rotation * (_XI - _XI**2 / 2) + forward_rotation * _XI**2 / 2)
        + sway * (share * (3 * _XI**2 - 2 * _XI**3) + (1 - share) * _XI)
    )
    rotation = aft_rotation * (1 - _XI) + forward_rotation * _XI + sway / length * share * 6 * _XI * (1 - _XI)
    return deflection, rotation, rotation + sway / length * (1 - share)


def _integral(shape: Array, amount: Array) -> Array:
    """∫ NᵀN over each element, of something that sums to `amount` in it."""
    return np.asarray(amount[:, None, None] * (shape.transpose(0, 2, 1) * _WEIGHTS / 2) @ shape)
