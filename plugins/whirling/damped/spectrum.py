"""Damped whirl frequencies and critical speeds, in rad/s, from the eigenvalues λ = −ζ·|λ| ± iω.

A mode with ζ above 1/√2 has no resonance peak, and is left out. So is a film's own motion at about half the
shaft's speed, which no order excites. Both count for stability.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.vibration.resonance import Order
from shaftwise.plugins.whirling.damped.model import Damped
from shaftwise.plugins.whirling.spectrum import BEYOND, Critical, Whirl

Complex = NDArray[np.complex128]

_MOST_DAMPING = math.sqrt(0.5)
#: A film's own motion is slower than this share of the shaft's speed, and its inertia less than this share of
#: its damping.
_FILMS_OWN, _LITTLE_INERTIA = 0.6, 0.3
#: Beyond this many times the least, an eigenvalue is that of a freedom without mass.
_RANGE = 1e7
_CREEP = 1e-4  # rad/s; at rest, it gives each mode a direction
_STEPS, _STRIDE, _STRIDES = 26, 1.5, 14
_SETTLED = 1e-7


class Mode(NamedTuple):
    whirl: Whirl
    shape: Complex


def _state_matrix(model: Damped, speed: float) -> tuple[Array, Array]:
    """Its eigenvalues are 1/λ, so that a freedom without mass does no harm. The damping comes with it."""
    stiffness, damping = model.at(max(speed, _CREEP))
    size = len(stiffness)
    state = np.eye(2 * size, k=-size)
    state[:size] = -np.linalg.solve(stiffness, np.hstack([damping, model.mass]))
    return state, damping


def _inverted(found: ArrayLike) -> Complex:
    values = np.asarray(found, np.complex128)
    least = abs(values).max() / _RANGE
    return np.asarray(1 / np.where(abs(values) > least, values, -least), np.complex128)


def _resonates(value: complex) -> bool:
    return value.imag > _MOST_DAMPING * abs(value)


def modes(model: Damped, speed: float) -> list[Mode]:
    """Ascending. `branch` is the rank at this speed."""
    state, damping = _state_matrix(model, speed)
    values, vectors = np.linalg.eig(state)
    found: list[Mode] = []
    for value, shape in sorted(
        zip(_inverted(values).tolist(), vectors[: len(damping)].T, strict=True), key=lambda pair: pair[0].imag
    ):
        if not _resonates(value):
            continue
        inertia, resistance = ((shape.conj() @ matrix @ shape).real for matrix in (model.mass, damping))
        if value.imag < _FILMS_OWN * speed and abs(value) * inertia < _LITTLE_INERTIA * resistance:
            continue
        up, across = (shape[own] for own in model.in_plane)
        direction = "forward" if (up.conj() @ model.coupling @ across).imag <= 0 else "backward"
        ratio = round(-value.real / abs(value), 6) + 0.0
        found.append(Mode(Whirl(value.imag, direction, str(len(found) + 1), ratio), shape))
    return found


def whirls(model: Damped, speed: float, count: int) -> list[Whirl]:
    return [mode.whirl for mode in modes(model, speed)[:count]]


def shapes(model: Damped, speed: float, count: int) -> list[tuple[Array, Array]]:
    """In each plane, at the instant at which its largest deflection is greatest."""

    def drawn(amplitudes: Complex) -> Array:
        return np.asarray((amplitudes * np.exp(-1j * np.angle(amplitudes[abs(amplitudes).argmax()]))).real)

    (up, across), (vertical, horizontal) = model.in_plane, (plane[:, 0] for plane in model.planes)
    return [
        (drawn(vertical @ shape[up]), drawn(horizontal @ shape[across]))
        for _, shape in modes(model, speed)[:count]
    ]


class Scan:
    """Follows every eigenvalue by its rank in max(|ω|, |λ|/√2).

    That is ω for a mode that resonates, and is continuous in the speed for all, so no mode need be tracked.
    """

    def __init__(self, model: Damped, top: float) -> None:
        self.model, self.top = model, top
        self.speeds: list[float] = np.linspace(0, top, _STEPS + 1).tolist() if top else []
        self._ranked: dict[float, tuple[Array, Complex]] = {}

    def ranked(self, speed: float) -> tuple[Array, Complex]:
        if speed not in self._ranked:
            values = _inverted(np.linalg.eigvals(_state_matrix(self.model, speed)[0]))
            sizes = np.maximum(abs(values.imag), _MOST_DAMPING * abs(values))
            order = np.lexsort((values.imag, sizes))
            self._ranked[speed] = sizes[order], values[order]
        return self._ranked[speed]

    def unstable_from(self, reach: float) -> float | None:
        """The lowest speed at which a mode below `reach` grows by itself."""
        for speed in self.speeds[1:]:
            sizes, values = self.ranked(speed)
            if (values.real > 1e-4 * abs(values))[sizes < reach].any():
                return speed
        return None

    def criticals(self, orders: Sequence[Order]) -> list[Critical]:
        """All up to the speed `top`, and the next ones of each order."""
        found = []
        first = max(_STRIDE * self.top, float(self.ranked(self.top)[0][0]) / (2 * orders[-1].number))
        further = [self.top, *(first * _STRIDE**step for step in range(_STRIDES))]
        for order in orders:
            found += [each for pair in pairwise(self.speeds) for each in self._crossings(order, *pair)]
            beyond: list[Critical] = []
            for pair in pairwise(further):
                if len(beyond) < BEYOND:
                    beyond += sorted(self._crossings(order, *pair))
            found += beyond[:BEYOND]
        return sorted(found)

    def _crossings(self, order: Order, slow: float, fast: float) -> Iterator[Critical]:
        from scipy.optimize import brentq

        def above(speed: float, rank: int) -> float:
            return float(self.ranked(speed)[0][rank] - order.number * speed)

        before, after = (self.ranked(speed)[0] > order.number * speed for speed in (slow, fast))
        for rank in np.flatnonzero(before != after).tolist():
            speed = brentq(above, slow, fast, args=(rank,), rtol=_SETTLED)
            if _resonates(value := complex(self.ranked(speed)[1][rank])):
                found = (mode.whirl for mode in modes(self.model, speed))
                yield Critical(speed, order, min(found, key=lambda whirl: abs(whirl.frequency - value.imag)))
