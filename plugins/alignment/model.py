"""Turns a project into the problems that the solvers take."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from shaftwise.engine.errors import Fault, InputError, MissingInput, Place
from shaftwise.engine.model import Needs, Project
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.alignment.inputs import installation_of
from shaftwise.plugins.alignment.loading import (
    Action,
    Loading,
    by_piece,
    load_actions,
    placed,
    read_loading,
    shaft_weight,
)
from shaftwise.plugins.alignment.solvers.beam import Beam, cut_beam
from shaftwise.plugins.alignment.solvers.problem import Loads, Problem
from shaftwise.plugins.alignment.supports import (
    Movements,
    Point,
    bore_drops,
    horizontal_points,
    mount_shapes,
    play_of,
    read_movements,
    vertical_points,
    with_journals,
)
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.sections import Bar, bars


@dataclass(frozen=True)
class Model:
    """The load cases are the conditions. `horizontal` is None if nothing acts in that plane.

    `buoyancy` is by condition, and `weight` is the shafts' spread load, less their own buoyancy. `offsets`
    are by condition and bearing, with the `movements` in them.
    `while_open` acts only while couplings are open. `net_weight` is by condition: all weights less all
    buoyancy, before the rake divides them into parts across and along the shaft.
    """

    project: Project
    vertical: Problem
    horizontal: Problem | None
    movements: Movements
    offsets: Array
    buoyancy: Array
    weight: Array
    actions: Sequence[Action]
    while_open: Sequence[Action]
    net_weight: Array = field(default_factory=lambda: np.zeros(1))

    @cached_property
    def total_load(self) -> Array:
        """By condition, the sum of the sizes of the weights and forces."""
        total = np.full(len(self.buoyancy), abs(by_piece(self.vertical.beam, self.weight)).sum())
        for action in self.actions:
            total[action.cases] += abs(action.force) * (
                1.0 if action.end is None else action.end - action.start
            )
        return total

    @property
    def axial_weight(self) -> Array:
        """By condition, the part of the net weight that pulls aft along a raked shaft."""
        return self.net_weight * math.sin(self.project.arrangement.rake)

    @property
    def rake_relief(self) -> Array:
        """By condition, by how much the rake lessens the sum of the reactions."""
        return self.net_weight * (1 - math.cos(self.project.arrangement.rake))


def build_model(project: Project, journals: Mapping[int, Sequence[float]] | None = None) -> Model:
    """Raises `MissingInput` with every key that is lacking, or `InputError` if the line is not held.

    The bearings among `journals`, by their places in the file, give way to rigid points at these positions.
    """
    installation = installation_of(project)
    line: list[Bar] = []
    with Needs() as needs:
        try:
            line = bars(project)
        except MissingInput as missing:
            needs.lacks(*missing.keys)
        if not project.bearings:
            needs.lacks("bearings")
        loading = read_loading(project, line, needs)
        while_open = load_actions(installation.loads, needs)
        points, movements = vertical_points(project, needs), read_movements(project, needs)
    points = with_journals(points, journals or {})
    cuts = [
        *loading._replace(actions=loading.actions + while_open).cuts(),
        *(point.x for point in points),
        *(holder.need("at") for holder in (*project.bearings, *installation.temporary_supports)),
        *(jack.at for jack in installation.jacks),
    ]
    beam = _beam(project, line, cuts)
    _check_held(project, beam, points)

    cases = len(project.conditions)
    loads = placed(beam, loading.actions, cases, "vertical")
    weight, buoyancy = shaft_weight(beam, loading)
    net_weight = loading.carried_weight - by_piece(beam, weight).sum() - np.array(loading.propeller_buoyancy)
    weight *= loading.across
    loads.spread[:] += weight
    heights = (
        np.array([bearing.offset for bearing in project.bearings]) + sum(movements) - bore_drops(project)
    )
    play = np.array([play_of(bearing, project.analysis.lift_off) for bearing in project.bearings])
    # Wear lowers the bottom shell alone, so it adds to the clearance.
    vertical = _problem(beam, loads, points, heights, np.where(play > 0, play - movements.wear, 0.0))
    return Model(
        project,
        replace(vertical, mounts=mount_shapes(project, "vertical")),
        _horizontal(project, beam, loading, journals or {}),
        movements,
        heights,
        buoyancy + np.array(loading.propeller_buoyancy),
        weight,
        loading.actions,
        while_open,
        net_weight,
    )


def unloaded_problem(project: Project) -> Problem:
    """The vertical plane with nothing on it, which is all that an influence matrix needs."""
    with Needs() as needs:
        if not project.bearings:
            needs.lacks("bearings")
        points, line = vertical_points(project, needs), bars(project)
    beam = _beam(project, line, [point.x for point in points])
    _check_held(project, beam, points)
    level = np.zeros((1, len(project.bearings)))
    problem = _problem(beam, Loads.none(beam), points, level, level)
    return replace(problem, mounts=mount_shapes(project, "vertical"))


def _beam(project: Project, line: list[Bar], cuts: list[float]) -> Beam:
    flexible = [coupling for coupling in project.couplings if coupling.is_hinge]
    hinges = [coupling.need("at") for coupling in flexible if coupling.bends_freely]
    cuts = cuts + [coupling.need("at") for coupling in flexible]
    return cut_beam(line, cuts, hinges, project.analysis).with_couplings(flexible)


def _problem(beam: Beam, loads: Loads, points: list[Point], heights: Array, play: Array) -> Problem:
    x, owners, flexibility, rise = np.array(points).T
    owner = owners.astype(np.intp)
    feet, count = heights[:, owner] + rise, heights.shape[1]
    return Problem(beam, loads, beam.station(x), flexibility, owner, feet, play[:, owner], count)


def _horizontal(
    project: Project, beam: Beam, loading: Loading, journals: Mapping[int, Sequence[float]]
) -> Problem | None:
    offsets = [bearing.extras.get("horizontal_offset") or 0.0 for bearing in project.bearings]
    if not journals and not any(offsets) and all(action.plane == "vertical" for action in loading.actions):
        return None
    heights = np.tile(offsets, (len(project.conditions), 1))
    loads = placed(beam, loading.actions, len(heights), "horizontal")
    points = with_journals(horizontal_points(project), journals)
    problem = _problem(beam, loads, points, heights, np.zeros_like(heights))
    return replace(problem, mounts=mount_shapes(project, "horizontal"))


def _check_held(project: Project, beam: Beam, points: list[Point]) -> None:
    """A long bearing counts once: its edges are no way to carry a line."""
    if len(project.bearings) == 1:
        only = project.bearings[0]
        message = f"{only.id} is the only bearing, and one bearing cannot hold a shaft line; add another"
        raise InputError(Fault(message, Place(key=only.path)))
    for point in (points[0], points[-1]):
        if not -2 * SAME_POSITION <= point.x <= beam.x[-1] + 2 * SAME_POSITION:
            bearing = project.bearings[point.owner]
            message = f"the bearing {bearing.id} reaches past the end of the line; correct its `aft_edge`"
            raise InputError(Fault(message, Place(key=bearing.path_to("length"))))
    if not beam.hinges.size and points[-1].x - points[0].x > SAME_POSITION:
        return
    if loose := beam.loose_shafts(beam.station([bearing.need("at") for bearing in project.bearings])):
        hinges = ", ".join(coupling.id for coupling in project.couplings if coupling.bends_freely)
        message = (
            f"the shaft {' and '.join(loose)} is loose, because a flexible coupling ({hinges}) carries no"
            " bending; add a bearing to it, or give the coupling's `angular_stiffness`"
        )
        raise InputError(Fault(message, Place(key=f"shafts[{loose[0]}]")))
