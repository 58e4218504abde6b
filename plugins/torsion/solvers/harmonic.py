"""The steady response to harmonic torques, at many frequencies at once.

Amplitudes are complex, for e^(iωt), and referred. A link's torque is all that it carries, damping included.
"""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.plugins.torsion.model.network import Complexes, Link, Network, Reals
from shaftwise.plugins.torsion.solvers.coupled import coordinates_under
from shaftwise.plugins.torsion.solvers.matrices import LEAST_LOSS_FACTOR, Matrices, applied

_MOST_COUPLED_NODES = 250


class Response(NamedTuple):
    """`angles[node, case, frequency]` and `torques[link, case, frequency]`."""

    angles: Complexes
    torques: Complexes


def respond(
    matrices: Matrices, frequencies: Reals, speeds: Reals, loads: Mapping[int, Complexes]
) -> Response:
    """`speeds` holds the shaft speed of each frequency, both in rad/s; `loads[node][case, frequency]`."""
    network = matrices.network
    cases = max(len(load) for load in loads.values())
    at_nodes = np.zeros((len(network.nodes), cases, len(frequencies)), dtype=np.complex128)
    for node, load in loads.items():
        at_nodes[node] = load
    if network.modal_damping_ratio or len(network.tree) < len(network.links):
        return _by_matrices(matrices, frequencies, speeds, at_nodes)
    return _by_elimination(network, frequencies, speeds, at_nodes)


def _node_stiffness(network: Network, frequencies: Reals, speeds: Reals) -> Complexes:
    """−ω²J + iωc, as [node, frequency]."""
    stiffness = np.empty((len(network.nodes), len(frequencies)), dtype=np.complex128)
    stiffness.real = np.outer(-network.inertias, frequencies**2)
    stiffness.imag = np.outer([node.damping for node in network.nodes], frequencies)
    stiffness.imag[network.propeller or 0] += network.propeller_damping * speeds * frequencies
    return stiffness


def _link_stiffness(link: Link, frequencies: Reals) -> Complexes:
    stiffness = np.empty(len(frequencies), dtype=np.complex128)
    stiffness.real = link.stiffness + link.shared_inertia * frequencies**2
    stiffness.imag = link.stiffness * (link.loss_factor + LEAST_LOSS_FACTOR) + link.damping * frequencies
    return stiffness


def _by_elimination(network: Network, frequencies: Reals, speeds: Reals, loads: Complexes) -> Response:
    """Folds each branch into its parent, from the tips to node 0, and unfolds them again."""
    stiffness = _node_stiffness(network, frequencies, speeds)
    folded: list[tuple[Complexes | float, Complexes | float]] = []
    for index, parent, child, _ in reversed(network.tree):
        if network.links[index].is_rigid:
            folded.append((1.0, 0.0))
        else:
            own = _link_stiffness(network.links[index], frequencies)
            compliance = 1 / (own + stiffness[child])
            folded.append((own * compliance, compliance))
        stiffness[parent] += folded[-1][0] * stiffness[child]
        loads[parent] += folded[-1][0] * loads[child]
    angles = np.empty_like(loads)
    torques = np.empty((len(network.links), *loads.shape[1:]), dtype=np.complex128)
    angles[0] = loads[0] / stiffness[0]
    for (index, parent, child, sign), (share, yielding) in zip(network.tree, reversed(folded), strict=True):
        angles[child] = share * angles[parent] + yielding * loads[child]
        torques[index] = sign * (stiffness[child] * angles[child] - loads[child])
    return Response(angles, torques)


def _by_matrices(matrices: Matrices, frequencies: Reals, speeds: Reals, loads: Complexes) -> Response:
    """For modal damping and closed rings, which join more than neighbours."""
    network = matrices.network
    if len(network.nodes) > _MOST_COUPLED_NODES:
        limit = f"modal damping and closed rings are limited to {_MOST_COUPLED_NODES} nodes"
        raise InputError(Fault(f"{limit}; give the damping as a loss_factor", Place(key="torsion")))
    coordinates = coordinates_under(matrices, frequencies, speeds, applied(matrices.angles.T, loads))
    angles, torques = applied(matrices.angles, coordinates), applied(matrices.twists, coordinates)
    for index, link in enumerate(network.links):
        if not link.is_rigid:
            torques[index] *= _link_stiffness(link, frequencies)
    if rigid := [index for index, link in enumerate(network.links) if link.is_rigid]:
        unbalanced = loads - _node_stiffness(network, frequencies, speeds)[:, None] * angles
        unbalanced -= 1j * frequencies * applied(matrices.modal_damping, angles)
        for link, torque in zip(network.links, torques, strict=True):
            if not link.is_rigid:
                unbalanced[link.first] -= torque
                unbalanced[link.second] += torque
        torques[rigid] = applied(matrices.paths[:, rigid].T, unbalanced)
    return Response(angles, torques)
