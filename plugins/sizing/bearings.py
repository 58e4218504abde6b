"""The lengths of the plain line and stern bearings."""

from collections.abc import Iterator
from functools import partial

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Bearing, Project
from shaftwise.engine.model.layout import SAME_POSITION, journal_diameter, layout
from shaftwise.plugins.mechanics.bearing_loads import bearing_loads
from shaftwise.plugins.mechanics.clearances import gap_at
from shaftwise.plugins.mechanics.partial import attempt
from shaftwise.plugins.sizing.dimension import Dimension, Estimate, figure
from shaftwise.plugins.sizing.standard_sizes import LENGTHS


def bearing_dimensions(project: Project) -> Iterator[Dimension]:
    for bearing in project.bearings:
        if (
            bearing.role in ("stern", "intermediate")
            and bearing.lining != "rolling"
            and bearing.at is not None
        ):
            keys, subjects = {bearing.path_to("length"): 0.0}, frozenset({("bearing", bearing.id)})
            floor = 0.0 if bearing.aft_edge is None else bearing.at - bearing.aft_edge
            estimate = partial(_length, bearing, bearing.at)
            yield Dimension(
                *(bearing.id, "bearing length", bearing.length, LENGTHS, keys, subjects, estimate, floor),
                room=partial(_room, bearing, bearing.at),
                following=partial(_aft_edge, bearing, bearing.at),
            )


def _room(bearing: Bearing, at: float, trial: Project) -> Estimate:
    gap = gap_at(trial, at)
    if bearing.aft_edge is not None:
        return gap.end - bearing.aft_edge, gap.forward
    return gap.end - gap.start, f"the gap between {gap.aft} and {gap.forward}"


def _aft_edge(bearing: Bearing, at: float, trial: Project) -> dict[str, float]:
    """A new length that would run into a neighbour if it were centred on `at` is moved clear of it."""
    length = next(item for item in trial.bearings if item.id == bearing.id).need("length")
    gap, centred = gap_at(trial, at), at - length / 2
    edge = min(max(centred, gap.start), gap.end - length)
    is_free = bearing.aft_edge is None and length != bearing.length and edge > gap.start - SAME_POSITION
    is_moved = is_free and abs(edge - centred) > SAME_POSITION
    return {bearing.path_to("aft_edge"): round(edge, 9)} if is_moved else {}


def _length(bearing: Bearing, at: float, trial: Project, context: Context) -> Estimate:
    diameter = journal_diameter(layout(trial), at)
    aftmost = bearing.role == "stern" and all(other.at is None or other.at >= at for other in trial.bearings)
    ratio = figure(context, "usual_aft_bearing_length" if aftmost else "usual_bearing_length")
    loads = attempt(bearing_loads, context)
    if isinstance(loads, MissingInput):
        return ratio * diameter, f"{ratio:g} × journal; its load is not known"
    pressure = bearing.max_pressure or figure(context, "usual_bearing_pressure")
    load = max(loads[bearing.id, condition.id] for condition in trial.conditions)
    by_pressure = load / (pressure * diameter), f"pressure of {pressure / 1e6:.3g} MPa"
    return max((ratio * diameter, f"{ratio:g} × journal"), by_pressure)
