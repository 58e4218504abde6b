"""Solves the full matrices at many frequencies, for modal damping and closed rings.

The damped system is decomposed once, and the part of the propeller's damping that changes with speed is a
correction of rank one. Roots that coincide spoil a decomposition, so each solution is put back into its
equations, and solved directly if they do not balance.
"""

import numpy as np

from shaftwise.plugins.torsion.model.network import Complexes, Reals
from shaftwise.plugins.torsion.solvers.matrices import Matrices, applied

#: The torque that a solution may leave unbalanced, as a share of the greatest applied one.
_IMBALANCE = 1e-9
#: Few enough to stay in the processor's cache.
_FORCES_AT_ONCE = 8_000


def coordinates_under(matrices: Matrices, frequencies: Reals, speeds: Reals, forces: Complexes) -> Complexes:
    """`forces` and the result are [coordinate, case, frequency]."""
    rates = np.asarray(1j * frequencies, dtype=np.complex128)
    propeller = np.asarray(rates * matrices.network.propeller_damping * speeds, dtype=np.complex128)
    found = np.empty_like(forces)
    step = max(16, _FORCES_AT_ONCE // forces[..., 0].size)
    for start in range(0, len(rates), step):
        at = slice(start, start + step)
        found[..., at] = _checked(matrices, rates[at], propeller[at], forces[..., at])
    return found


def _checked(matrices: Matrices, rates: Complexes, propeller: Complexes, forces: Complexes) -> Complexes:
    """`rates` are iω, and `propeller` is iω × the propeller's damping that goes with speed."""
    at_propeller = matrices.at_propeller
    found = _by_decomposition(matrices, rates, propeller, forces)
    imbalance = applied(matrices.inertia, found)
    imbalance *= rates
    imbalance += applied(matrices.damping, found)
    imbalance *= rates
    imbalance += applied(matrices.complex_stiffness, found)
    if propeller.any():
        imbalance += np.multiply.outer(at_propeller, propeller * applied(at_propeller, found))
    imbalance -= forces
    is_balanced = (np.abs(imbalance).max(axis=0) <= _IMBALANCE * np.abs(forces).max(axis=0)).all(axis=0)
    if len(again := np.flatnonzero(~is_balanced)):
        found[..., again] = _directly(matrices, rates[again], propeller[again], forces[..., again])
    return found


def _by_decomposition(
    matrices: Matrices, rates: Complexes, propeller: Complexes, forces: Complexes
) -> Complexes:
    shift, added_damping, inverses, shapes, shares = matrices.decomposition
    gains = np.reciprocal(1 - np.outer(inverses, rates - shift))
    excited = applied(shares, forces)
    excited *= gains[:, None]
    if (excess := propeller - rates * added_damping).any():
        reading, loading = matrices.at_propeller @ shapes, shares @ matrices.at_propeller
        reaction = excess * applied(reading, excited) / (1 + excess * ((reading * loading) @ gains))
        excited -= (gains * loading[:, None])[:, None] * reaction
    return applied(shapes, excited)


def _directly(matrices: Matrices, rates: Complexes, propeller: Complexes, forces: Complexes) -> Complexes:
    on_propeller = np.outer(matrices.at_propeller, matrices.at_propeller)
    terms = np.array([matrices.complex_stiffness, matrices.damping, matrices.inertia, on_propeller])
    dynamic_stiffness = np.tensordot(np.array([rates**0, rates, rates**2, propeller]).T, terms, 1)
    solved = np.linalg.solve(dynamic_stiffness, forces.transpose(2, 0, 1))
    return np.asarray(solved.transpose(1, 2, 0), dtype=np.complex128)
