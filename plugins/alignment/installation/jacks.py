"""Weighing a bearing with a jack beside it.

The correction factor is bearing load ÷ jack load at the moment when the jack has just taken the whole load.
That is the load that a unit force at the jack takes off the bearing, so the jack needs no node of its own.
Jacks that lift together share that force equally, and the factor refers to the sum of their loads.
"""

from dataclasses import replace
from itertools import cycle
from typing import NamedTuple

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.plugins.alignment.inputs import (
    Jack,
    JackReading,
    installation_of,
    lifting_with,
    measurements_of,
)
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.solvers.contact import settle, support_influence
from shaftwise.plugins.alignment.solvers.curves import curves_of
from shaftwise.plugins.alignment.solvers.problem import Loads, Problem
from shaftwise.plugins.alignment.supports import play_of
from shaftwise.plugins.mechanics.internal_forces import Array

_LEAST_FACTOR = 1e-6
_NO_LOAD = 1e-9  # of the jack's
_SHOWN_LIFT = 3e-4  # m; a curve goes at least this far
_CURVE_POINTS = 31


class JackUp(NamedTuple):
    """`jack_load` and `lift` (at the jack) are those at which the shaft leaves the bearing.

    Both are None if the jack cannot free it: the bearing pulls, or the jack does not unload it.
    `jack_load` is that of each of the `jacks` that lift together.
    """

    bearing: str
    at: float
    correction_factor: float
    bearing_load: float
    jack_load: float | None
    lift: float | None
    jacks: int = 1


class Weighed(NamedTuple):
    bearing: str
    condition: str
    jack_load: float
    correction_factor: float
    measured: float
    calculated: float


def jack_up(line: Line, jack: Jack, case: int = 0) -> JackUp:
    index = line.bearings[jack.bearing]
    count = len(together := lifting_with(line.project, jack))
    change, flexibility = _on_bearings(line, together, case)
    factor, load = -float(change[index]), float(line.reactions[case, index])
    if factor < _LEAST_FACTOR or load < 0:
        return JackUp(jack.bearing, jack.at, factor, load, None, None, count)
    return JackUp(
        jack.bearing, jack.at, factor, load, load / factor / count, flexibility * load / factor, count
    )


def freed_first(line: Line, jack: Jack) -> list[str]:
    """The other bearings that the shaft leaves before the jack's own; the factor presumes that they hold."""
    together = lifting_with(line.project, jack)
    before, jack_load = line.reactions[0], (jack_up(line, jack).jack_load or 0.0) * len(together)
    freed = (before > 0) & (before + _on_bearings(line, together, 0)[0] * jack_load < -_NO_LOAD * jack_load)
    return [name for name, index in line.bearings.items() if freed[index]]


def jack_ups(line: Line) -> list[JackUp]:
    return [jack_up(line, jack) for jack in installation_of(line.project).jacks]


def jack_curve(line: Line, jack: Jack) -> tuple[Array, Array]:
    """Lift at the jack, and jack load. Every bearing that does not pull lets go, up to its clearance.

    It is empty for a jack at the very place of a rigid bearing.
    """
    problem, at_rest = line.model.vertical.case(0), line.vertical.solution.reaction[0]
    station = line.beam.station([jack.at])
    if (problem.flexibility[problem.stations == station] == 0).any():
        return np.empty(0), np.empty(0)
    together = lifting_with(line.project, jack)
    change, flexibility = _unit_force(line, problem, together)
    physical = np.array([play_of(bearing, True) for bearing in line.project.bearings])[problem.owner]
    play = np.append(np.where((problem.play[0] > 0) | (at_rest < 0), problem.play[0], physical), 0.0)

    # The jack joins the supports as a last, rigid one.
    change, resting_lift = np.append(change, 1.0), np.append(line.vertical.lift[0], 0.0)
    influence = (
        np.pad(support_influence(line.solver, problem), (0, 1)) + np.outer(change, change) / flexibility
    )
    resting = np.append(at_rest, 0.0) - influence @ resting_lift
    knee = jack_up(line, jack).lift or 0.0
    lifts = np.union1d(np.linspace(0.0, max(_SHOWN_LIFT, 2 * knee), _CURVE_POINTS), [knee])
    loads = []
    for lift in lifts:
        held = resting + influence[:, -1] * lift
        released, _ = settle(line.beam, np.append(problem.stations, station), influence, held, play)
        loads.append(held[-1] + influence[-1] @ released)
    return lifts, np.array(loads) / len(together)


def _on_bearings(line: Line, jacks: list[Jack], case: int) -> tuple[Array, float]:
    """`_unit_force` by bearing, on the jack's own and on those that the shaft touches."""
    problem = line.model.vertical.case(case)
    problem = problem.on(~line.vertical.clear[case] | (problem.owner == line.bearings[jacks[0].bearing]))
    change, flexibility = _unit_force(line, problem, jacks)
    return change @ problem.membership, flexibility


def _unit_force(line: Line, problem: Problem, jacks: list[Jack]) -> tuple[Array, float]:
    """The change of each reaction, and the mean rise at the jacks, per newton of their whole load."""
    loads = Loads.none(line.beam)
    at = np.array([jack.at for jack in jacks])
    np.add.at(loads.force[0], line.beam.station(at), 1 / len(jacks))
    pushed = replace(problem, loads=loads, heights=np.zeros_like(problem.heights))
    solution = line.solver(pushed)
    rise = curves_of(pushed, solution).at(0, at).deflection
    return solution.reaction[0], float(rise.mean())


def weighed_bearings(line: Line) -> list[Weighed]:
    """The jack readings as bearing loads. Raises `MissingInput` if a reading's jack is not described."""
    measurements = measurements_of(line.project)
    jacks = {jack.bearing: jack for jack in installation_of(line.project).jacks}
    if absent := [reading.bearing for reading in measurements.jacks if reading.bearing not in jacks]:
        raise MissingInput(*(f"installation.jacks[{name}]" for name in absent))
    condition = measurements.condition or line.project.conditions[0].id
    found, done = [], set()
    for reading in measurements.jacks:
        together = lifting_with(line.project, jacks[reading.bearing])
        if len(together) == 1:
            found.append(_weighed(line, condition, [(together[0], reading)]))
        elif reading.bearing not in done:
            own = [each for each in measurements.jacks if each.bearing == reading.bearing]
            found.append(_weighed(line, condition, list(zip(together, cycle(own)))))
        done.add(reading.bearing)
    return found


def _weighed(line: Line, condition: str, lifting: list[tuple[Jack, JackReading]]) -> Weighed:
    """Each jack's load counts with its own factor, so a pair need not read alike."""
    name, case = lifting[0][0].bearing, line.cases[condition]
    index = line.bearings[name]
    factors = np.array([-_on_bearings(line, [jack], case)[0][index] for jack, _ in lifting])
    loads = np.array([_load(jack, reading) for jack, reading in lifting])
    measured, total = float(factors @ loads), float(loads.sum())
    factor = measured / total if total else float(factors.mean())
    return Weighed(name, condition, total, factor, measured, float(line.reactions[case, index]))


def _load(jack: Jack, reading: JackReading) -> float:
    return reading.need("load") if reading.pressure is None else reading.pressure * jack.need("piston_area")
