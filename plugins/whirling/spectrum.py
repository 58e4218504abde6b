"""Whirl frequencies and critical speeds of the reduced rotor, in rad/s.

With the vertical motion a·cos ωt and the horizontal b·sin ωt, taken so that a = b whirls with the spin Ω:

    (K_v − ω²M)·a + ωΩ·G·b = 0          (K_h − ω²M)·b + ωΩ·G·a = 0

With K = I and M = D², the values 1/ω are the singular values of [[−ΩG, D_v], [D_h, 0]]. If the planes are
alike that matrix is symmetric, and the sign of an eigenvalue tells the direction of whirl.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.vibration.modes import FREQUENCY_RANGE
from shaftwise.plugins.mechanics.vibration.resonance import Order
from shaftwise.plugins.whirling.reduction import Reduced

Flags = NDArray[np.bool_]

#: Rest is taken as a spin of this share of the lowest frequency, which gives each mode a direction.
_CREEP = 1e-10
#: So many criticals of each order are given beyond the range, so that the nearest is always among them.
BEYOND = 2


class Whirl(NamedTuple):
    """`branch` names the curve of the Campbell diagram, and is the same at every speed."""

    frequency: float
    direction: str
    branch: str
    damping_ratio: float = 0.0


class Critical(NamedTuple):
    speed: float
    order: Order
    whirl: Whirl


def whirls(rotor: Reduced, speed: float, count: int) -> list[Whirl]:
    """The lowest `count` at a shaft speed, or all that exist, ascending."""
    if rotor.is_isotropic:
        signed = np.linalg.eigvalsh(_state_matrix(rotor, speed))
        return _named(rotor, np.abs(signed), signed > 0, count)
    periods, vertical, horizontal = _orbits(rotor, speed)
    return _named(rotor, periods, _are_forward(rotor, vertical, horizontal), count)


def shapes(rotor: Reduced, speed: float, count: int) -> list[tuple[Array, Array]]:
    """The vertical and horizontal deflection amplitudes at the nodes, for each of `whirls`."""
    _, vertical, horizontal = _orbits(rotor, speed)
    up = rotor.planes[0][:, 0] @ vertical[:, :count]
    across = rotor.planes[-1][:, 0] @ horizontal[:, :count]
    return list(zip(up.T, across.T, strict=True))


def criticals(rotor: Reduced, order: Order, top: float) -> list[Critical]:
    """Where ω = order·Ω, an eigenproblem of its own: all up to the speed `top`, and the next ones."""
    coupling = -rotor.gyroscopic / order.number
    vertical, horizontal = np.diag(rotor.periods[0] ** 2), np.diag(rotor.periods[-1] ** 2)
    if rotor.is_isotropic:
        squares = np.linalg.eigvalsh([vertical + coupling, vertical - coupling]).ravel()
        forward = np.arange(len(squares)) < len(vertical)
    else:
        squares, vectors = np.linalg.eigh(np.block([[vertical, coupling], [coupling.T, horizontal]]))
        forward = _are_forward(rotor, vectors[: len(vertical)], vectors[len(vertical) :])
    found = [
        Critical(whirl.frequency / order.number, order, whirl)
        for whirl in _named(rotor, np.sqrt(np.maximum(squares, 0.0)), forward)
    ]
    return found[: sum(critical.speed <= top for critical in found) + BEYOND]


def _state_matrix(rotor: Reduced, speed: float) -> Array:
    vertical, horizontal = rotor.periods[0], rotor.periods[-1]
    rows, columns = rotor.gyroscopic.shape
    matrix = np.zeros((rows + columns, rows + columns))
    matrix[:rows, :columns] = -max(speed, _CREEP / vertical[-1]) * rotor.gyroscopic
    np.fill_diagonal(matrix[:rows, columns:], vertical)
    np.fill_diagonal(matrix[rows:, :columns], horizontal)
    return matrix


def _orbits(rotor: Reduced, speed: float) -> tuple[Array, Array, Array]:
    """1/ω, descending, with a and b as columns."""
    left, periods, right = np.linalg.svd(_state_matrix(rotor, speed))
    rows, columns = rotor.gyroscopic.shape
    return periods, left[:rows], right.T[:columns]


def _are_forward(rotor: Reduced, vertical: Array, horizontal: Array) -> Flags:
    """By the sign of the orbits' angular momentum. An orbit that is a straight line counts as forward."""
    return np.asarray(np.sum(vertical * (rotor.mass @ horizontal), axis=0) >= 0)


def _named(rotor: Reduced, periods: Array, forward: Flags, count: int | None = None) -> list[Whirl]:
    """Curves of one direction veer apart and do not cross, so a rank identifies a branch on any speed grid.

    Unlike planes couple the two directions as well: then the rank is among all, and the direction may change
    along a branch.
    """
    least = rotor.periods[0][-1] / FREQUENCY_RANGE
    ranks: Counter[str] = Counter()
    found = []
    for period, is_forward in sorted(zip(periods.tolist(), forward.tolist(), strict=True), reverse=True)[
        :count
    ]:
        if period > least:
            direction = "forward" if is_forward else "backward"
            family = direction[0].upper() if rotor.is_isotropic else ""
            ranks[family] += 1
            found.append(Whirl(1 / period, direction, f"{ranks[family]}{family}"))
    return found
