"""The forced response over the speed range, on a grid that is refined until it holds every peak."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shaftwise.engine.errors import CalculationError, Fault, InputError, Place
from shaftwise.plugins.mechanics.internal_forces import Indices
from shaftwise.plugins.torsion.model.excitation import Excitation
from shaftwise.plugins.torsion.model.network import Complexes, Link, Reals
from shaftwise.plugins.torsion.solvers.harmonic import respond
from shaftwise.plugins.torsion.solvers.matrices import Matrices
from shaftwise.plugins.torsion.solvers.synthesis import synthesis

#: A peak is refined until a parabola promises less than this gain and its neighbours are this near.
_PEAK_GAIN, _PEAK_DROP = 2e-4, 0.05
#: A single order is refined where it reaches this share of the greatest synthesis.
_NOTABLE_ORDER = 0.05
#: A peak is refined from this share of its curve's greatest: where a rule may judge it, and elsewhere.
_JUDGED_PEAK, _OTHER_PEAK = 1e-3, 0.5
_ROUNDS = 16
_AMPLITUDES_AT_ONCE = 500_000
#: Nodes × orders × speeds × misfiring cylinders; about half a minute's work.
_MOST_AMPLITUDES = 150_000_000
#: Beyond so many cycles in a period, the synthesis makes each amplitude dearer.
_USUAL_CYCLES = 24
#: Refinement is expected to multiply the speeds by this at most.
_GROWTH = 2


class Probe(NamedTuple):
    """Where a torque is read: in a link at its first (0) or second (1) end."""

    link: int
    end: int = 0


class Curves(NamedTuple):
    """Torques as built: `total[station, speed]` is the synthesis and `orders[station, order, speed]` each
    amplitude at the detailed stations, in the worst of the cases, which is `case[station, speed]`.

    All are the greatest among the states of pitch. `by_state[station, state, speed]` is the synthesis in
    each, and `heat[station, speed]` the power that a link's damping takes, in watts.
    """

    speeds: Reals
    total: Reals
    orders: Reals
    case: Indices
    by_state: Reals = np.empty(0)
    heat: Reals = np.empty(0)


@dataclass(frozen=True)
class Sweep:
    """A station's torque is the greatest of its probes'. The first `detailed` ones keep each order's.

    `zero_pitch` is a second state of the same network.
    """

    matrices: Matrices
    excitation: Excitation
    stations: Sequence[Sequence[Probe]]
    detailed: int
    misfiring: bool
    zero_pitch: "Sweep | None" = None

    def over(self, speeds: Reals, are_judged: Sequence[bool]) -> Curves:
        """At these ascending speeds, at each resonance among them, and at the stations' peaks."""
        # The undamped modes tell the size long before the roots of a large system are found.
        self._refuse_too_many(_GROWTH * len(self._meetings(self.matrices.modes.frequencies, speeds)))
        speeds = np.union1d(speeds, self._resonances(speeds))
        if self.zero_pitch:
            speeds = np.union1d(speeds, self.zero_pitch._resonances(speeds))
        self._refuse_too_many(_GROWTH * len(speeds))
        curves, least = self.at(speeds), np.where(are_judged, _JUDGED_PEAK, _OTHER_PEAK)[:, None]
        for _ in range(_ROUNDS):
            greatest = curves.total[: self.detailed].max(axis=1, keepdims=True)
            notable = curves.orders[curves.orders.max(axis=2) > _NOTABLE_ORDER * greatest]
            further = np.union1d(
                _towards_peaks(curves.speeds, curves.total, least),
                _towards_peaks(curves.speeds, notable, _JUDGED_PEAK),
            )
            if not len(further):
                break
            self._refuse_too_many((len(curves.speeds) + len(further)) // _GROWTH)
            curves = _joined([curves, self.at(further)])
        return curves

    def surveyed(self, speeds: Reals) -> Curves:
        """At these ascending speeds, and where an order meets an undamped mode among them."""
        states = [self, self.zero_pitch] if self.zero_pitch else [self]
        frequencies = np.concatenate([state.matrices.modes.frequencies for state in states])
        speeds = np.union1d(speeds, self._meetings(frequencies, speeds))
        self._refuse_too_many(len(speeds))
        return self.at(speeds)

    def at(self, speeds: Reals) -> Curves:
        step = max(1, _AMPLITUDES_AT_ONCE // self._amplitudes_per_speed)
        curves = _joined(
            [self._solved(speeds[start : start + step]) for start in range(0, len(speeds), step)]
        )
        if not np.isfinite(curves.total).all():
            raise CalculationError("its forced response is not finite; check the sizes of the inputs")
        return _envelope(curves, self.zero_pitch.at(speeds)) if self.zero_pitch else curves

    @property
    def _amplitudes_per_speed(self) -> int:
        cases = len(self.excitation.cylinders) if self.misfiring else 1
        return cases * len(self.excitation.orders) * len(self.matrices.network.nodes)

    def _refuse_too_many(self, speeds: int) -> None:
        cycles = max(_USUAL_CYCLES, *(count for group in self.excitation.groups for count in group.values()))
        if speeds * self._amplitudes_per_speed * cycles / _USUAL_CYCLES > _MOST_AMPLITUDES:
            misfiring = ", or the rows of load 0, which ask for misfiring" if self.misfiring else ""
            message = (
                f"the forced response of {len(self.matrices.network.nodes)} nodes to "
                f"{len(self.excitation.orders)} orders is too large; "
                f"join masses, or leave out the highest orders{misfiring}"
            )
            raise InputError(Fault(message, Place(key="torsion")))

    def _resonances(self, speeds: Reals) -> Reals:
        """Where each order meets a root of the damped system; for a sharp one, also its half-power points."""
        poles = self.matrices.poles((speeds[0] + speeds[-1]) / 2)
        sharp = poles[np.abs(poles.real) < 0.01 * poles.imag]
        frequencies = np.concatenate([poles.imag, sharp.imag + sharp.real, sharp.imag - sharp.real])
        return self._meetings(frequencies, speeds)

    def _meetings(self, frequencies: Reals, speeds: Reals) -> Reals:
        """Where the orders have these frequencies, within the range of `speeds`."""
        found = np.outer(frequencies, [1 / order.per_revolution for order in self.excitation.orders]).ravel()
        return _distinct(found[(speeds[0] < found) & (found < speeds[-1])], 1e-9)

    def _solved(self, speeds: Reals) -> Curves:
        network, excitation = self.matrices.network, self.excitation
        frequencies = np.outer([order.per_revolution for order in excitation.orders], speeds)
        loads = excitation.loads(speeds, network.propeller, self.misfiring)
        flat = frequencies.ravel()
        angles, torques = respond(
            self.matrices,
            flat,
            np.tile(speeds, len(frequencies)),
            {node: load.reshape(len(load), -1) for node, load in loads.items()},
        )
        total, case, heat = [], [], []
        orders = np.empty((self.detailed, *frequencies.shape))
        every_speed = np.arange(len(speeds))
        for station, probes in enumerate(self.stations):
            read = []
            for index, end in probes:
                link = network.links[index]
                inertial = (2 * end - 1) * link.end_inertias[end] * flat**2
                read.append((torques[index] + inertial * angles[link[:2][end]]) / link.speed_ratio)
            amplitudes = np.reshape(read, (-1, *frequencies.shape)).transpose(0, 2, 1)
            summed = synthesis(amplitudes, excitation.groups)
            worst = summed.argmax(axis=0)
            total.append(summed[worst, every_speed])
            case.append(worst % torques.shape[1])
            heat.append(_heat(network.links[probes[0].link], frequencies, amplitudes))
            if station < self.detailed:
                orders[station] = np.abs(amplitudes).max(axis=0).T
        totals = np.array(total).reshape(-1, len(speeds))
        return Curves(speeds, totals, orders, np.array(case), totals[:, None], np.array(heat))


def _heat(link: Link, frequencies: Reals, amplitudes: Complexes) -> Reals:
    """Each order loses ½·ω·k″·|T|²/|k|², with k the complex stiffness as built. The worst case counts."""
    if link.is_rigid or not (link.loss_factor or link.damping) or link.origin is None:
        return np.zeros(frequencies.shape[1])
    losing = link.stiffness * link.loss_factor + link.damping * frequencies
    per_square = link.speed_ratio**2 * frequencies * losing / (2 * (link.stiffness**2 + losing**2))
    return np.asarray((np.abs(amplitudes) ** 2 * per_square.T).sum(axis=2).max(axis=0))


def _envelope(full: Curves, flat: Curves) -> Curves:
    return Curves(
        full.speeds,
        np.maximum(full.total, flat.total),
        np.maximum(full.orders, flat.orders),
        np.where(flat.total > full.total, flat.case, full.case),
        np.concatenate([full.by_state, flat.by_state], axis=1),
        np.maximum(full.heat, flat.heat),
    )


def _joined(pieces: Sequence[Curves]) -> Curves:
    joined = [np.concatenate(arrays, axis=-1) for arrays in zip(*pieces, strict=True)]
    _, ascending = np.unique(joined[0], return_index=True)
    return Curves(*(array[..., ascending] for array in joined))


def _distinct(speeds: Reals, tolerance: float) -> Reals:
    return speeds[np.unique(np.rint(np.log(speeds) / tolerance), return_index=True)[1]]


def _are_peaks(values: Reals) -> NDArray[np.bool_]:
    """Along the last axis, without its two ends."""
    return (values[..., 1:-1] > values[..., :-2]) & (values[..., 1:-1] >= values[..., 2:])


def peaks(values: Reals) -> Indices:
    """The local maxima of one curve, its ends aside."""
    return np.flatnonzero(_are_peaks(values)) + 1


def _towards_peaks(speeds: Reals, curves: Reals, least: Reals | float) -> Reals:
    """Halves the steps beside each peak that may hide a higher value, from `least` × its curve's top."""
    is_visible = curves[:, 1:-1] > least * curves.max(axis=1, keepdims=True)
    curve, below = np.nonzero(_are_peaks(curves) & is_visible)
    at, steps = below + 1, np.diff(speeds)
    top = curves[curve, at]
    rise, fall = top - curves[curve, below], top - curves[curve, at + 1]
    before, after = steps[below], steps[at]
    bend = (rise / before + fall / after) / (before + after)
    slope = rise / before - bend * before
    promising = slope**2 / (4 * bend) > _PEAK_GAIN * top
    to_halve = np.zeros(len(steps), dtype=bool)
    to_halve[below[(promising & (slope < 0)) | (rise > _PEAK_DROP * top)]] = True
    to_halve[at[(promising & (slope > 0)) | (fall > _PEAK_DROP * top)]] = True
    return np.asarray((speeds[:-1] + steps / 2)[to_halve & (steps > 1e-9 * speeds[1:])])
