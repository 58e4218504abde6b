"""Steps all runs together until each has ended, and keeps their extremes."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shaftwise.engine.errors import CalculationError
from shaftwise.engine.hosting.progress import Advance
from shaftwise.plugins.mechanics.vibration.transients import Run
from shaftwise.plugins.torsion.model.network import Reals
from shaftwise.plugins.torsion.transient.loads import (
    GROUND,
    MEAN_SPEED,
    PROPELLER_ANGLE,
    PROPELLER_SPEED,
    PROPELLER_TWIST,
    Loads,
)
from shaftwise.plugins.torsion.transient.stepping import Stepper

_STEPS_AT_ONCE = 32
#: The runs that have ended are dropped once they are this share of those being stepped.
_DROPPED_AT = 0.2
_PROGRESS_UNITS = 1000
_MOST_STEPS = 200_000


class Extremes(NamedTuple):
    """`greatest[probe, run]` and `least` are torques. Each of the `records` is [step, quantity]: the mean
    speed, the propeller's speed and the recorded torques."""

    greatest: Reals
    least: Reals
    least_speeds: Reals
    stalled: NDArray[np.bool_]
    records: list[Reals]


@np.errstate(over="ignore", invalid="ignore")  # a run that grows without bound is refused by name
def march(
    stepper: Stepper,
    runs: Sequence[Run],
    loads_of: Callable[[Sequence[Run], Reals | None], Loads],
    stall_speed: float,
    recorded: Sequence[int],
    advance: Advance,
) -> Extremes:
    """`recorded` are the probes whose torques are kept at every step."""
    state, origins = stepper.start(loads_of(runs, None))
    moved = state[stepper.motions][:PROPELLER_SPEED] - origins
    ripple = moved[PROPELLER_ANGLE] - moved[PROPELLER_TWIST]
    watch = _Watch(runs, origins[PROPELLER_ANGLE], stepper.torques @ state, stall_speed, recorded)
    live, states, done = np.arange(len(runs)), _buffer(np.array([state, state])), 0
    while len(live):
        loads = loads_of([runs[index] for index in live.tolist()], origins[:, live])
        while watch.is_running[live].mean() > 1 - _DROPPED_AT:
            if done > _MOST_STEPS:
                raise CalculationError(f"a run is not over after {_MOST_STEPS:,} steps; check the inertias")
            _fill(stepper, loads, states, ripple, done)
            times = (done + np.arange(-1.0, _STEPS_AT_ONCE + 1)) * stepper.step
            reached = watch.take(live, times, states[:, stepper.motions], stepper.torques @ states)
            advance(int(_PROGRESS_UNITS * reached), _PROGRESS_UNITS)
            states[:2], done = states[-2:], done + _STEPS_AT_ONCE
        kept = watch.is_running[live]
        live, ripple, states = live[kept], ripple[kept], _buffer(states[:2, :, kept])
    return watch.found._replace(records=[np.vstack(own) for own in watch.pieces if own])


class _Watch:
    """Takes in the steps as they come, and sees which runs have ended."""

    def __init__(
        self, runs: Sequence[Run], angles: Reals, torques: Reals, stall_speed: float, recorded: Sequence[int]
    ) -> None:
        self.stall_speed, self.recorded = stall_speed, recorded
        speeds, *ends = np.array([(run.speed, run.end_angle, run.end_speed, run.longest) for run in runs]).T
        self.bounds = np.array([angles, speeds, *ends])
        self.found = Extremes(torques, torques.copy(), speeds.copy(), np.zeros(len(runs), bool), [])
        self.is_running = np.ones(len(runs), bool)
        self.pieces: list[list[Reals]] = [[] for _ in runs]

    def take(self, live: NDArray[np.intp], times: Reals, motions: Reals, torques: Reals) -> float:
        """The columns are the runs `live`. Returns the share of its way that the slowest has done."""
        found, is_running = self.found, self.is_running[live]
        if not np.isfinite(torques[-1][:, is_running]).all():
            raise CalculationError("the motion in time grows without bound; check inertias and damping")
        angle, speed, end_angle, end_speed, longest = self.bounds[:, live]
        mean, own = motions[:, MEAN_SPEED], motions[:, PROPELLER_SPEED].copy()
        shares = np.maximum(
            (motions[:, PROPELLER_ANGLE] - angle) / end_angle, (mean - speed) / (end_speed - speed)
        )
        stalls = np.maximum(times[:, None] / longest, 2 - mean / self.stall_speed)
        counts = _cut(np.maximum(shares, stalls), torques, own) * is_running
        _extend(found, live, torques, counts)
        for column in np.flatnonzero(is_running) if self.recorded else ():
            piece = np.column_stack([mean[:, column], own[:, column], torques[:, self.recorded, column]])
            self.pieces[live[column]].append(piece[2 if times[0] > 0 else 1 : counts[column] + 1])
        active, last = live[is_running], (np.minimum(counts, len(times) - 1), np.arange(len(live)))
        found.least_speeds[active] = np.minimum(found.least_speeds[live], own.min(axis=0))[is_running]
        found.stalled[active] = ((stalls[last] >= 1) & (shares[last] < 1))[is_running]
        self.is_running[live] = counts == len(times)
        return float(np.maximum(shares[-1], times[-1] / longest)[self.is_running[live]].min(initial=1.0))


def _buffer(first_two: Reals) -> Reals:
    """[step, row, run]. Two steps are carried over, so that every sample has both its neighbours once."""
    states = np.empty((_STEPS_AT_ONCE + 2, *first_two.shape[1:]))
    states[:2] = first_two
    return states


def _fill(stepper: Stepper, loads: Loads, states: Reals, ripple: Reals, done: int) -> None:
    """`ripple` is the mean angle less the integral of the running speed, and is carried on in place."""
    motions, inputs = states[:, stepper.motions], states[:, stepper.inputs]
    running, mean = inputs[:, GROUND], motions[:, MEAN_SPEED]
    for now in range(1, _STEPS_AT_ONCE + 1):
        np.matmul(stepper.advance, states[now], out=states[now + 1, : stepper.inputs.start])
        estimate = 2 * running[now] - running[now - 1]
        ripple += (mean[now] - running[now] + mean[now + 1] - estimate) * (stepper.step / 2)
        loads.apply((done + now) * stepper.step, motions[now + 1], inputs[now + 1], estimate, ripple)


def _cut(ending: Reals, torques: Reals, speeds: Reals) -> NDArray[np.intp]:
    """The count of samples before each run's end, where `ending` reaches 1. The rest take the end's value."""
    is_over = ending >= 1
    counts = np.where(is_over.any(axis=0), is_over.argmax(axis=0), len(ending))
    for run in np.flatnonzero((counts > 0) & (counts < len(ending))):
        first = counts[run]
        share = (1 - ending[first - 1, run]) / (ending[first, run] - ending[first - 1, run])
        for samples in (torques[..., run], speeds[:, run]):
            samples[first:] = samples[first - 1] + share * (samples[first] - samples[first - 1])
    return np.asarray(counts, dtype=np.intp)


def _extend(found: Extremes, live: NDArray[np.intp], torques: Reals, counts: NDArray[np.intp]) -> None:
    """Takes in the last sample, and the vertex of a parabola at each turning point short of a run's end."""
    rises = torques[1:] > torques[:-1]
    size, flat = torques[0].size, torques.reshape(-1)
    turns = np.flatnonzero(rises[1:] != rises[:-1])
    before, here, after = flat[turns], flat[turns + size], flat[turns + 2 * size]
    steps, places = np.divmod(turns, size)
    is_inside = steps + 2 < counts[places % len(live)]
    vertices = here + is_inside * (after - before) ** 2 / (8 * ((here - before) + (here - after)))
    for extremes, pick in ((found.greatest, np.maximum), (found.least, np.minimum)):
        own = torques[-1].copy()
        pick.at(own.reshape(-1), places, vertices)
        extremes[:, live] = np.where(counts > 0, pick(extremes[:, live], own), extremes[:, live])
