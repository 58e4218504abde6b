"""The shafts' diameters and liners."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

from shaftwise.engine.calculation import Context
from shaftwise.engine.model import Material, Project, Shaft
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, layout, stretch_at
from shaftwise.plugins.mechanics.machine_design import torsion_diameter
from shaftwise.plugins.mechanics.sections import material_of
from shaftwise.plugins.mechanics.service_loads import design_torque, torque_starts_at
from shaftwise.plugins.sizing.dimension import Dimension, Estimate, figure, strength
from shaftwise.plugins.sizing.standard_sizes import DIAMETERS, THICKNESSES

_LEAST_WALL = 1e-3


def is_sized(project: Project, shaft: Shaft) -> bool:
    """A laminate is not, nor a machine's own shaft unless the line has no other."""
    only_machinery = all(other.role == "machinery" for other in project.shafts)
    laminated = any(segment.layup for segment in shaft.segments)
    return not laminated and (shaft.role != "machinery" or only_machinery)


def first_diameter(context: Context, material: Material, role: str | None, bore: float = 0.0) -> Estimate:
    shear, remark = strength(context, material, "shear")
    allowable = shear / figure(context, "ultimate_safety_factor")
    diameter = torsion_diameter(design_torque(context), allowable, bore)
    basis = f"torsion at {allowable / 1e6:.4g} MPa"
    if role not in ("propeller", "stern_tube"):
        return diameter, basis + remark
    allowance = figure(context, "propeller_shaft_allowance")
    return allowance * diameter, f"{allowance:g} × {basis}{remark}"


def shaft_dimensions(project: Project) -> Iterator[Dimension]:
    stretches = layout(project)
    for shaft in project.shafts:
        own = [stretch for stretch in stretches if stretch.shaft is shaft]
        if not is_sized(project, shaft):
            continue
        runs = _flush_runs(own)
        for run in runs:
            if run[-1].end > torque_starts_at(project) or run[0].segment.diameter is None:
                last = f"–{own.index(run[-1]) + 1}" if len(run) > 1 else ""
                yield _diameter(project, shaft.id if len(runs) == 1 else run[0].id + last, run)
        for stretch in own:
            if liner := stretch.segment.liner:
                keys, subjects = {liner.path_to("thickness"): 0.0}, frozenset({("segment", stretch.id)})
                yield Dimension(stretch.id, "liner thickness", liner.thickness, THICKNESSES, keys, subjects)


def _flush_runs(stretches: Sequence[Stretch]) -> list[list[Stretch]]:
    """Segments that meet without a step grow and shrink together, so that cones keep their taper."""
    runs: list[list[Stretch]] = []
    for stretch in stretches:
        before = runs[-1][-1].segment.outer_diameters if runs else None
        here = stretch.segment.diameter
        if before and here and abs(before[1] - here) <= SAME_POSITION:
            runs[-1].append(stretch)
        else:
            runs.append([stretch])
    return runs


def _diameter(project: Project, part: str, run: Sequence[Stretch]) -> Dimension:
    """The size is that of the run's longest segment, at its thicker end."""
    ends = max(run, key=lambda stretch: stretch.end - stretch.start).segment.outer_diameters
    given = max(ends) if ends else None
    keys: dict[str, float] = {}
    floor = 0.0
    for stretch in run:
        segment = stretch.segment
        for name in ("diameter", "end_diameter") if segment.end_diameter else ("diameter",):
            added = keys[segment.path_to(name)] = segment.get(name) - given if given else 0.0
            floor = max(floor, segment.bore + 2 * _LEAST_WALL - added)
    for spline in run[0].shaft.features:
        if spline.kind == "spline" and given and run[0].start <= (spline.at or 0.0) <= run[-1].end:
            teeth = (spline.count or 0) * (spline.width or 0.0) / math.pi
            floor = max(floor, max(teeth, run[0].segment.bore) + 2 * (spline.depth or 0.0) + 2 * _LEAST_WALL)
    propeller = project.propeller
    if propeller and propeller.taper and run[0].start <= (propeller.at or 0.0) < run[-1].end:
        large_end = propeller.taper.large_end_diameter
        keys[propeller.taper.path_to("large_end_diameter")] = (
            large_end - given if large_end and given else 0.0
        )
        if given and (boss := propeller.get("boss_diameter")):
            keys[propeller.path_to("boss_diameter")] = boss - given
    subjects = frozenset(("segment", stretch.id) for stretch in run)
    estimate, fit = partial(_estimate, run, given), partial(_fit, run, given)
    return Dimension(part, "diameter", given, DIAMETERS, keys, subjects, estimate, floor, fit)


def _fit(run: Sequence[Stretch], given: float | None, trial: Project, context: Context) -> float:
    """It holds its holes and keyways and, just forward of a cone of another run, that cone's large end."""
    start, end = run[0].start, run[-1].end
    least = [(start, 0.0)]
    for feature in next(shaft for shaft in trial.shafts if shaft.id == run[0].shaft.id).features:
        if feature.kind not in ("spline", "thrust_collar") and feature.at and start <= feature.at <= end:
            depth = feature.depth or (feature.key.height or 0.0 if feature.key else 0.0) / 2
            walled = stretch_at(run, feature.at, "aft").segment.bore + 2 * (depth + _LEAST_WALL)
            least.append((feature.at, max(2 * (feature.diameter or feature.width or 0.0), walled)))
    propeller = trial.propeller
    aft_bearing = min((bearing.at for bearing in trial.bearings if bearing.at is not None), default=0.0)
    if propeller and propeller.taper and (propeller.at or 0.0) < start <= aft_bearing:
        least.append((start, propeller.taper.need("large_end_diameter")))
    return max(
        diameter + (given - stretch_at(run, x, "aft").diameter_at(x) if given else 0.0)
        for x, diameter in least
    )


def _estimate(run: Sequence[Stretch], given: float | None, trial: Project, context: Context) -> Estimate:
    """Inside the propeller's boss a cone may run below the size, since the boss takes the torque over."""
    shaft, estimates = run[0].shaft, []
    loaded_from = max(torque_starts_at(trial), (trial.propeller and trial.propeller.hub_face) or 0.0)
    for stretch in [item for item in run if item.end > loaded_from] or run[-1:]:
        size, basis = first_diameter(context, material_of(trial, shaft), shaft.role, stretch.segment.bore)
        if given:
            size += given - min(stretch.diameter_at(loaded_from), stretch.diameter_at(stretch.end))
        estimates.append((size, basis))
    return max(estimates)
