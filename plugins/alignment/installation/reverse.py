"""The offsets as built, from jack loads and strain-gauge moments, by least squares.

No load tells where the line lies as a whole, so the `datum` bearings keep their design offsets. An offset is
given only if every best fit agrees on it. Where contact changes, the fit is repeated from its own result.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from shaftwise.engine.model import Project
from shaftwise.plugins.alignment.inputs import measurements_of
from shaftwise.plugins.alignment.installation.jacks import weighed_bearings
from shaftwise.plugins.alignment.line import Line, solve
from shaftwise.plugins.alignment.solvers.curves import curves_of
from shaftwise.plugins.alignment.solvers.problem import Problem
from shaftwise.plugins.mechanics.internal_forces import Array

_MOST_FITS = 30
_SETTLED = 1e-10  # m
_NO_EFFECT = 1e-9  # of the stiffest response
_NOT_FREE = 1e-6
_NO_STIFFNESS = 1e-6  # N/m


class AsBuilt(NamedTuple):
    """`offset` is what the bearing's own `offset` key would be; None if the readings cannot determine it.

    `sensitivity` is its standard error, in metres, per newton of standard error in each reading.
    """

    bearing: str
    design_offset: float
    offset: float | None
    sensitivity: float | None
    reaction: float | None
    is_datum: bool


class GaugeFit(NamedTuple):
    at: float
    measured: float
    calculated: float
    fitted: float


class Fit(NamedTuple):
    """`misfit` is the root mean square of what remains, in N; a moment counts ÷ the mean span."""

    condition: str
    bearings: list[AsBuilt]
    gauges: list[GaugeFit]
    misfit: float
    spare_readings: int
    settled: bool


def fit_offsets(design: Line) -> Fit | None:
    """None without readings. Raises `MissingInput` as `weighed_bearings` does."""
    measurements = measurements_of(design.project)
    if not (measurements.jacks or measurements.gauges):
        return None
    project = _as_measured(design)
    freedoms, offsets = _freedoms(project), np.array([bearing.offset for bearing in project.bearings])
    least_stiffness = 1 / (design.beam.quadrature.bending.sum() * _mean_span(design) ** 2)
    for _ in range(_MOST_FITS):
        moved = project.with_offsets(dict(zip(design.bearings, offsets.tolist(), strict=True)))
        line = solve(moved, design.method)
        left, gradient, influence = _linearised(line)
        inverse, unseen = _least_squares(gradient @ freedoms, least_stiffness)
        step = freedoms @ inverse @ left
        if settled := bool(abs(step).max() < _SETTLED):
            break
        offsets += step
    loose, reactions = freedoms @ unseen, line.reactions[0]
    known = settled & (np.linalg.norm(loose, axis=1) < _NOT_FREE)
    load_known = np.linalg.norm(influence @ loose, axis=1) <= _NOT_FREE * least_stiffness
    load_known &= settled & (known | (reactions != 0))
    sensitivity = np.linalg.norm(freedoms @ inverse, axis=1)
    found = [
        AsBuilt(
            bearing.id,
            bearing.offset,
            float(offsets[index]) if known[index] else None,
            float(sensitivity[index]) if known[index] else None,
            float(reactions[index]) if load_known[index] else None,
            not freedoms[index].any(),
        )
        for index, bearing in enumerate(project.bearings)
    ]
    name = project.conditions[0].id
    gauges = [
        GaugeFit(g.at, g.moment, *(float(each.state(name, g.at).moment[0]) for each in (design, line)))
        for g in measurements.gauges
    ]
    spare = len(left) - len(_idle(design.project)) - len(freedoms.T) + len(unseen.T)
    return Fit(name, found, gauges, float(np.sqrt(np.mean(left**2))), max(spare, 0), settled)


def _idle(project: Project) -> list[str]:
    """The bearings whose jacks all read nothing."""
    readings = measurements_of(project).jacks
    loaded = {reading.bearing for reading in readings if not reading.reads_nothing}
    return list(dict.fromkeys(reading.bearing for reading in readings if reading.bearing not in loaded))


def _as_measured(design: Line) -> Project:
    """In the condition of the readings. A bearing that reads nothing may be any way below the shaft."""
    measurements, problem = measurements_of(design.project), design.model.vertical
    condition = design.project.conditions[design.cases.get(measurements.condition or "", 0)]
    idle = _idle(design.project)
    others = ~np.isin(problem.owner, [design.bearings[name] for name in idle])
    if design.beam.loose_shafts(problem.stations[others]):
        idle = []
    project = replace(design.project, conditions=(condition,))
    return project.vary({f"bearings[{name}].stiffness": _NO_STIFFNESS for name in idle})


def _freedoms(project: Project) -> Array:
    """[bearing, freedom]: how each unknown moves the bearings."""
    measurements = measurements_of(project)
    names = np.array([bearing.id for bearing in project.bearings])
    x = np.array([bearing.need("at") for bearing in project.bearings])
    datum = np.isin(names, measurements.datum or names[x.argsort()[:2]])
    single, columns = ~datum, []
    for group in measurements.rigid_groups:
        members = np.isin(names, group) & ~datum
        if members.sum() > 1:
            columns += [members * 1.0, members * (x - x[members].mean()) / np.ptp(x[members])]
            single &= ~members
    return np.array([*columns, *np.eye(len(x))[single]]).reshape(-1, len(x)).T


def _mean_span(line: Line) -> float:
    return float(np.ptp(line.model.vertical.positions)) / (len(line.bearings) - 1)


def _linearised(line: Line) -> tuple[Array, Array, Array]:
    """Measured less calculated, its change per metre of each offset, and the same of the reactions."""
    weighed, gauges = weighed_bearings(line), measurements_of(line.project).gauges
    problem = _carrying(line, [line.bearings[each.bearing] for each in weighed])
    at, span = np.array([gauge.at for gauge in gauges]), _mean_span(line)

    def readings(cases: Problem) -> tuple[Array, Array]:
        solution = line.solver(cases)
        reactions, curves = solution.reaction @ cases.membership, curves_of(cases, solution)
        moments = np.array([curves.at(case, at).moment for case in range(len(reactions))])
        jacked = reactions[:, [line.bearings[each.bearing] for each in weighed]]
        return np.hstack([jacked, moments / span]), reactions

    measured = np.array([*(each.measured for each in weighed), *(gauge.moment / span for gauge in gauges)])
    gradient, influence = readings(problem.raised_in_turn())
    return measured - readings(problem)[0][0], gradient.T, influence.T


def _carrying(line: Line, loaded: list[int]) -> Problem:
    """The line on the supports that it touches, and on those that a jack found `loaded`."""
    problem = line.model.vertical
    seated = np.isin(problem.owner, loaded)
    heights = problem.heights + np.where(seated, 0.0, line.vertical.lift)
    return replace(problem, heights=heights).on(seated | ~line.vertical.clear[0])


def _least_squares(matrix: Array, least_stiffness: float) -> tuple[Array, Array]:
    """The pseudo-inverse, and by column the combinations of unknowns that no reading sees."""
    left, sizes, right = np.linalg.svd(matrix)
    rank = int((sizes > _NO_EFFECT * sizes.max(initial=least_stiffness)).sum())
    return right[:rank].T / sizes[:rank] @ left[:, :rank].T, right[rank:].T
