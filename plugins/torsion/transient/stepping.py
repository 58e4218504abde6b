"""One time step of all runs, as one product of matrices.

The modes are integrated exactly under loads that follow a cubic through the last four steps. The newest load
is found from the motion that the three before it predict, so loads are worked out once in a step.
"""

import math

import numpy as np

from shaftwise.plugins.torsion.model.network import Complexes, Reals
from shaftwise.plugins.torsion.transient.loads import PROPELLER, PROPELLER_SPEED, Loads
from shaftwise.plugins.torsion.transient.poles import Outputs, Poles

#: The steps, counted from the present one, through which the cubic goes.
_NODES = (1.0, 0.0, -1.0, -2.0)
_EXTRAPOLATION = (3.0, -3.0, 1.0)
_SERIES_TERMS = 20


class Stepper:
    """A state's rows are the modes without their share of the newest loads, the two loads before those,
    the `motions` and the newest loads, which are its `inputs`. `advance` · state is the next, up to those.
    """

    def __init__(self, poles: Poles, step: float) -> None:
        self.poles, self.step = poles, step
        modes, count = 2 * len(poles.roots), poles.forcing.shape[1]
        first_motion = modes + 2 * count
        self.motions = slice(first_motion, first_motion + len(poles.motions.of_modes))
        self.inputs = slice(self.motions.stop, self.motions.stop + count)
        rows = np.eye(self.inputs.stop)
        history = [rows[self.inputs], rows[modes : modes + count], rows[modes + count : first_motion]]
        self.newest, *earlier = (weights[:, None] * poles.forcing for weights in _weights(poles.roots, step))
        present = rows[: modes // 2] + 1j * rows[modes // 2 : modes] + self.newest @ history[0]
        partial = np.exp(poles.roots * step)[:, None] * present
        partial += sum(weights @ loads for weights, loads in zip(earlier, history, strict=True))
        guess = np.tensordot(_EXTRAPOLATION, history, 1)
        predicted = _read(poles.motions, partial + self.newest @ guess, guess)
        self.advance = np.vstack([partial.real, partial.imag, *history[:2], predicted])
        self.torques = _read(poles.torques, present, history[0])

    def start(self, loads: Loads) -> tuple[Reals, Reals]:
        """The state of steady vibration, so that no lead-in is needed, and the angles without vibration."""
        roots, forcing = self.poles.roots[:, None], self.poles.forcing
        means = loads.means()
        modes = -np.divide(1, roots, out=np.zeros_like(roots), where=roots.real * roots.real > 0) * (
            forcing @ means
        )
        origins = _read(self.poles.motions, modes, means)[:PROPELLER_SPEED]
        history = np.array([means] * 3)
        for frequencies, amplitudes in loads.harmonics():
            amplitudes[PROPELLER] += self._fed_back(loads, frequencies, amplitudes)
            ahead, back = self._responses(frequencies, amplitudes)
            modes += (ahead - back) / 2j
            for steps, inputs in enumerate(history):
                inputs += (amplitudes * np.exp(-1j * frequencies * steps * self.step)).imag
        partial = modes - self.newest @ history[0]
        motions = _read(self.poles.motions, modes, history[0])
        return np.vstack([partial.real, partial.imag, *history[1:], motions, history[0]]), origins

    def _responses(self, frequencies: Reals, amplitudes: Complexes) -> tuple[Complexes, Complexes]:
        """Of the modes, to these amplitudes at +ω and to their conjugates at −ω."""
        roots, forcing = self.poles.roots[:, None], self.poles.forcing
        return (
            forcing @ amplitudes / (1j * frequencies - roots),
            forcing @ amplitudes.conj() / (-1j * frequencies - roots),
        )

    def _fed_back(self, loads: Loads, frequencies: Reals, amplitudes: Complexes) -> Complexes:
        """The torque of the propeller's added damping."""
        of_modes, of_inputs = (part[PROPELLER_SPEED] for part in self.poles.motions)

        def speed(under: Complexes) -> Complexes:
            ahead, back = self._responses(frequencies, under)
            return np.asarray((of_modes @ ahead + (of_modes @ back).conj()) / 2 + of_inputs @ under)

        unit, damping = np.zeros_like(amplitudes), loads.added_damping()
        unit[PROPELLER] = 1.0
        return np.asarray(-damping * speed(amplitudes) / (1 + damping * speed(unit)), dtype=np.complex128)


def _read(outputs: Outputs, modes: Complexes, inputs: Reals) -> Reals:
    return np.asarray((outputs.of_modes @ modes).real + outputs.of_inputs @ inputs)


def _weights(roots: Complexes, step: float) -> Complexes:
    """[node, mode]: ∫ e^(root·(step − t)) · L(t) dt over the step, for the Lagrange cubic L of each node."""
    scaled = roots * step
    is_small = np.abs(scaled) < 1
    divisor, near_zero = np.where(is_small, 1.0, scaled), np.where(is_small, scaled, 0.0)
    moments, moment = [], np.exp(scaled)
    for power in range(len(_NODES)):
        moment = (max(power, 1) * moment - 1) / divisor
        series = sum(near_zero**term / math.factorial(term + power + 1) for term in range(_SERIES_TERMS))
        moments.append(np.where(is_small, math.factorial(power) * series, moment))
    return np.asarray(step * np.linalg.solve(np.vander(_NODES, increasing=True).T, moments), np.complex128)
