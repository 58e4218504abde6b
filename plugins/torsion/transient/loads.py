"""The torques on many runs at once, as functions of their motion. Each column of an array is one run.

The mean angle and speed are weighted by inertia, and an engine's angle is the mean of its throws'. The
running speed is the mean speed without the ripple that harmonics and damping give it. The drive goes by that
speed, and absolute damping acts against it, as it does in the steady response.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from shaftwise.engine.model import Drive
from shaftwise.plugins.mechanics.vibration.transients import Disturbance, Run
from shaftwise.plugins.torsion.model.excitation import Excitation, PlacedEngine
from shaftwise.plugins.torsion.model.network import Complexes, Reals
from shaftwise.plugins.torsion.transient.drive import drive_law

#: The inputs, before one for each crank throw. `GROUND` gives back what absolute damping takes from the mean
#: speed, since that damping acts on vibration alone.
PROPELLER, GROUND, DRIVE, FIRST_THROW = range(4)
#: The motions, with the angle of each engine before the two speeds. `PROPELLER_TWIST` is from the mean angle,
#: and `DAMPED_TWIST` is the sum of all nodes' such twists, each times its absolute damping.
PROPELLER_ANGLE, PROPELLER_TWIST, DAMPED_TWIST, FIRST_ENGINE = range(4)
PROPELLER_SPEED, MEAN_SPEED = -2, -1
#: Below this share of a run's starting speed, the ripple is found as at that speed, so it stays bounded.
_SLOWEST = 0.5
_CALM = Disturbance(np.array([0.0, 1.0]), np.zeros(2), 1.0)


class Damping(NamedTuple):
    """The project gives the propeller `constant` + `per_speed` × the speed. The linear system has the
    absolute damping `built_in` at the propeller, and `in_all` at all nodes together."""

    constant: float
    per_speed: float
    built_in: float
    in_all: float

    @property
    def is_given(self) -> bool:
        return bool(self.constant or self.per_speed)


class Pulses:
    """One engine's torque on each of its throws. Its harmonics count the cycles in one working cycle."""

    def __init__(self, placed: PlacedEngine, first_input: int) -> None:
        engine, self.ratio, cylinder, firings, _ = placed
        self.nodes = list(dict.fromkeys(firing.node for firing in firings))
        self.inputs = slice(first_input, first_input + len(self.nodes))
        self.cycles_per_angle = self.ratio / engine.revolutions
        rows = np.rint(cylinder.orders * engine.revolutions).astype(int) - 1
        self.delays = np.zeros((len(self.nodes), rows.max() + 1), dtype=np.complex128)
        for firing in firings:
            self.delays[self.nodes.index(firing.node), rows] += np.exp(-1j * cylinder.orders * firing.angle)
        self.delays *= self.ratio
        # The last row integrates the whole engine's torque over the propeller's angle.
        orders = self.cycles_per_angle * np.arange(1, rows.max() + 2)
        self.delays = np.vstack([self.delays, self.delays.sum(axis=0) / (1j * orders)])
        # The gas torque is a broken line in the load: a constant, and a change of slope at each knot.
        slopes = np.diff(cylinder.gas) / np.diff(cylinder.loads)
        self.knots = cylinder.loads[:-1, None]
        self.terms = np.zeros((rows.max() + 1, len(self.knots) + 2), dtype=np.complex128)
        self.terms[rows, 0], self.terms[rows, 1] = cylinder.gas[:, 0], cylinder.inertia * self.ratio**2
        self.terms[rows, 2:] = np.diff(slopes, prepend=0.0) if slopes.size else slopes

    def phasors(self, angles: Reals, speeds: Reals, loads: Reals) -> Complexes:
        """[harmonic, run]: a cylinder's torque is the sum of their imaginary parts."""
        weights = np.ones((len(self.knots) + 2, len(angles)))
        weights[1] = speeds * speeds
        np.maximum(loads - self.knots, 0.0, out=weights[2:])
        waves = np.empty((len(self.terms), len(angles)), dtype=np.complex128)
        waves[0] = np.exp(angles * (1j * self.cycles_per_angle))
        done = 1
        while done < len(waves):
            count = min(done, len(waves) - done)
            np.multiply(waves[:count], waves[done - 1], out=waves[done : done + count])
            done += count
        waves *= self.terms @ weights
        return waves


def pulses_of(excitation: Excitation) -> list[Pulses]:
    found: list[Pulses] = []
    for placed in excitation.drives:
        found.append(Pulses(placed, found[-1].inputs.stop if found else FIRST_THROW))
    return found


class Loads:
    """`inertia` is the whole system's. `origins[angle, run]` are the motions' angles in steady running."""

    def __init__(
        self,
        drive: Drive,
        excitation: Excitation,
        damping: Damping,
        inertia: float,
        runs: Sequence[Run],
        origins: Reals | None = None,
    ) -> None:
        self.rated_torque, self.inertia = drive.rated_torque or math.nan, inertia
        self.engines = pulses_of(excitation)
        self.speeds, self.torques, phases = np.array([(run.speed, run.torque, run.phase) for run in runs]).T
        self.law = drive_law(drive, runs[0].accelerates, self.speeds, self.torques)
        self.water = self.torques / self.speeds**2
        self.slowest = _SLOWEST * self.speeds
        self.origins = np.zeros((FIRST_ENGINE + len(self.engines), len(runs))) if origins is None else origins
        self.turned = [math.tau * phases / engine.cycles_per_angle for engine in self.engines]
        # The water's curve damps by its slope, so only what the project's damping differs by is added.
        self.constant_damping, self.in_all = damping.constant - damping.built_in, damping.in_all
        self.damping_per_speed = np.full(len(runs), damping.per_speed) if damping.is_given else 2 * self.water
        self.added_per_speed = self.damping_per_speed - 2 * self.water
        self.blades = list(_blade_harmonics(excitation, runs, self.turned[0] if self.turned else 0 * phases))
        tables = [run.disturbance for run in runs]
        self.disturbances = _Disturbances(tables) if any(tables) else None

    def apply(self, time: float, motions: Reals, inputs: Reals, running: Reals, ripple: Reals) -> None:
        """Fills in the inputs, from estimates of the running speed and of the mean angle's ripple."""
        angles, own = motions[:PROPELLER_SPEED] - self.origins, motions[PROPELLER_SPEED]
        # The ripple is found from the mean speed: from its own estimate, it would feed back near a stall.
        pace = np.maximum(motions[MEAN_SPEED], self.slowest)
        damping = self.constant_damping + self.damping_per_speed * pace
        impulse = angles[DAMPED_TWIST] + damping * (angles[PROPELLER_TWIST] + ripple) + self.in_all * ripple
        against = self.water * own * np.abs(own)
        if self.disturbances:
            against += self.disturbances.at(angles[PROPELLER_ANGLE])
        for order, shares, phases in self.blades:
            turned, per_speed = order * angles[PROPELLER_ANGLE] + phases, shares * running
            against -= per_speed * running * np.sin(turned)
            impulse += per_speed * np.cos(turned) / order
        inputs[DRIVE] = self.law(time, running)
        for engine, own_angles, turned in zip(self.engines, angles[FIRST_ENGINE:], self.turned, strict=True):
            phasors = engine.phasors(own_angles + turned, running, inputs[DRIVE] / self.rated_torque)
            torques = (engine.delays @ phasors).imag
            inputs[engine.inputs] = torques[:-1]
            impulse -= torques[-1] / pace
        running = np.maximum(motions[MEAN_SPEED] + impulse / self.inertia, 0.0)
        against += (self.constant_damping + self.added_per_speed * running) * (own - running)
        np.negative(against, out=inputs[PROPELLER])
        inputs[GROUND] = running

    def means(self) -> Reals:
        """[input, run]: the steady part of the inputs before the start."""
        inputs = np.zeros((self.engines[-1].inputs.stop if self.engines else FIRST_THROW, len(self.speeds)))
        inputs[:FIRST_THROW] = -self.torques, self.speeds, self.torques
        return inputs

    def harmonics(self) -> Iterator[tuple[Reals, Complexes]]:
        """Their other parts, each Im(amplitudes[input, run] · e^(i·frequencies[run]·t))."""
        shape = self.means().shape
        for engine, turned in zip(self.engines, self.turned, strict=True):
            phasors = engine.phasors(turned, self.speeds, self.torques / self.rated_torque)
            for row in np.flatnonzero(np.abs(phasors).max(axis=1)):
                amplitudes = np.zeros(shape, dtype=np.complex128)
                amplitudes[engine.inputs] = np.outer(engine.delays[:-1, row], phasors[row])
                yield (row + 1) * engine.cycles_per_angle * self.speeds, amplitudes
        for order, shares, phases in self.blades:
            amplitudes = np.zeros(shape, dtype=np.complex128)
            amplitudes[PROPELLER] = shares * self.speeds**2 * np.exp(1j * phases)
            yield order * self.speeds, amplitudes

    def added_damping(self) -> Reals:
        """That of the propeller before the start, beyond what the linear system has."""
        return np.asarray(self.constant_damping + self.damping_per_speed * self.speeds)


def _blade_harmonics(
    excitation: Excitation, runs: Sequence[Run], turned: Reals
) -> Iterator[tuple[float, Reals, Reals]]:
    """Order, amplitude ÷ speed² and phase. It is in step with a disturbance, which is the worst."""
    orders = excitation.orders[len(excitation.orders) - len(excitation.blade_harmonics) :]
    for harmonic, (order, *_) in zip(excitation.blade_harmonics, orders, strict=True):
        in_step = {
            disturbance: float(np.angle(-1j * disturbance.torques @ np.exp(-1j * order * disturbance.angles)))
            for disturbance in {run.disturbance for run in runs}
            if disturbance
        }
        phases = [
            in_step[run.disturbance] if run.disturbance else (harmonic.phase or 0.0) + order * angle
            for run, angle in zip(runs, turned, strict=True)
        ]
        water = np.array([run.torque / run.speed**2 for run in runs])
        yield order, harmonic.need("amplitude") * water, np.array(phases)


class _Disturbances:
    """The runs' tables end to end, each read by its even steps of angle."""

    def __init__(self, of_runs: list[Disturbance | None]) -> None:
        tables = [table or _CALM for table in of_runs]
        distinct = list(dict.fromkeys(tables))
        self.torques = np.concatenate([table.torques for table in distinct])
        self.slopes = np.diff(self.torques, append=0.0)
        firsts = np.cumsum([0, *(len(table.torques) for table in distinct)])
        self.firsts = firsts[[distinct.index(table) for table in tables]]
        self.lasts = np.array([len(table.torques) - 1.0 for table in tables])
        self.per_angle = self.lasts / [table.angles[-1] for table in tables]

    def at(self, angles: Reals) -> Reals:
        places = np.fmin(np.fmax(angles * self.per_angle, 0.0), self.lasts)
        whole = places.astype(np.intp)
        rows = whole + self.firsts
        return np.asarray(self.torques[rows] + self.slopes[rows] * (places - whole))
