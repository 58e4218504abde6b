"""What each bearing carries, and how the shaft lies in it."""

import math
from dataclasses import dataclass

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Bearing
from shaftwise.engine.model.layout import Stretch, journal_diameter
from shaftwise.plugins.alignment.inputs import is_long
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.loading import by_piece
from shaftwise.plugins.alignment.supports import bore_slope

_NO_LOAD = 1e-12


@dataclass(frozen=True, slots=True)
class BearingResult:
    """One bearing in one condition. `pressure` is negative if the shaft pulls or is in the top shell.

    Slopes, moment and deflection are at `support_point`. `lift` is the gap under the shaft.
    """

    id: str
    offset: float
    reaction: float
    horizontal_reaction: float
    load: float
    pressure: float | None
    support_point: float
    deflection: float
    slope: float
    relative_slope: float
    moment: float
    lift: float
    resultant_slope: float = 0.0


def bearing_results(line: Line) -> list[list[BearingResult]]:
    """By condition and bearing."""
    problem, solution, bearings = line.model.vertical, line.vertical.solution, line.project.bearings
    stretches = [bar.stretch for bar in line.beam.bars]
    areas = [_projected_area(bearing, stretches) for bearing in bearings]
    first = problem.membership.argmax(axis=0)
    # A couple on a support makes the moment jump there; the larger side counts.
    forward = solution.moment - problem.loads.couple[:, problem.stations]
    moment = np.where(abs(forward) > abs(solution.moment), forward, solution.moment)
    unloaded = abs(line.reactions) <= _NO_LOAD * line.model.total_load[:, None]
    table = np.array(
        [
            line.model.offsets,
            np.where(unloaded, 0.0, line.reactions),
            line.horizontal_reactions,
            *(
                values[:, first]
                for values in (solution.deflection, solution.slope, moment, line.vertical.lift)
            ),
        ]
    )
    return [
        [_result(line, case, index, areas[index], values) for index, values in enumerate(rows)]
        for case, rows in enumerate(table.transpose(1, 2, 0).tolist())
    ]


def span_weights(line: Line) -> list[float]:
    """By bearing, the mean weight of the shaft alone in the one or two spans beside it."""
    running = np.append(0.0, abs(by_piece(line.beam, line.model.weight)).cumsum())
    at = np.array([bearing.need("at") for bearing in line.project.bearings])
    spans = np.diff(np.interp(np.sort(at), line.beam.x, running))
    beside = (np.append(spans[0], spans) + np.append(spans, spans[-1])) / 2
    return [float(weight) for weight in beside[at.argsort().argsort()]]


def _projected_area(bearing: Bearing, stretches: list[Stretch]) -> float | None:
    try:
        return bearing.need("length") * journal_diameter(stretches, bearing.need("at"))
    except MissingInput:
        return None


def _result(line: Line, case: int, index: int, area: float | None, values: list[float]) -> BearingResult:
    bearing = line.project.bearings[index]
    offset, reaction, across, deflection, slope, moment, lift = values
    at = bearing.need("at")
    if is_long(bearing):
        own = line.model.vertical.owner == index
        # The sizes, so that a shaft which touches both shells still has its point inside the bearing.
        forces = abs(line.vertical.solution.reaction[case, own])
        if forces.any():
            at = float(forces @ line.model.vertical.positions[own] / forces.sum())
        state = line.state(line.project.conditions[case].id, at)
        deflection, slope, moment = (float(value[0]) for value in state[:3])
        lift = float(line.vertical.lift[case, own].min())
    load, relative, sideways = math.hypot(reaction, across), slope - bore_slope(bearing, at), 0.0
    if line.horizontal is not None:
        sideways = float(line.state(line.project.conditions[case].id, at, "horizontal").slope[0])
    return BearingResult(
        id=bearing.id,
        offset=offset,
        reaction=reaction,
        horizontal_reaction=across,
        load=load,
        pressure=None if area is None else math.copysign(load, reaction) / area,
        support_point=at,
        deflection=deflection,
        slope=slope,
        relative_slope=relative,
        moment=moment,
        lift=lift,
        resultant_slope=math.hypot(relative, sideways),
    )
