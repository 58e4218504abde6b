"""Each critical speed as a band, where the propeller's inertias, water or thrust are left out.

A critical falls as mass, diametral inertia and thrust grow; polar inertia raises a forward one and lowers a
backward one. So its ends lie at corners of the ranges. The propeller's own two inertias grow together.
"""

from dataclasses import replace

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import InputError
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Project
from shaftwise.plugins.mechanics.journals import FilmsBySpeed
from shaftwise.plugins.mechanics.service_loads import thrust_ends_at
from shaftwise.plugins.mechanics.vibration.bands import at_corner, open_ranges
from shaftwise.plugins.mechanics.vibration.keys import thrust_bearings
from shaftwise.plugins.whirling.campbell import Band, Campbell, campbell
from shaftwise.plugins.whirling.inputs import settings_of
from shaftwise.plugins.whirling.spectrum import Critical

_OWN = ("polar_inertia", "diametral_inertia")
_SLOWING = ("entrained_mass", "entrained_diametral_inertia", "thrust")
_TURNING = ("entrained_polar_inertia",)
_CORNERS = ((), _OWN + _SLOWING + _TURNING, _SLOWING, _OWN + _TURNING, _OWN + _SLOWING, _TURNING)


def with_bands(context: Context, diagram: Campbell, films: FilmsBySpeed | None = None) -> Campbell:
    """The diagram as it is, unless bands can stand in for all that it lacks."""
    project, lacking = context.project, diagram.rotor.lacking
    # On oil films modes come and go with their damping, so a branch is not the same at every corner.
    if not lacking or not project.propeller or not project.propeller.blades or films:
        return diagram
    ranges = open_ranges(context, _CORNERS[1])
    if len(ranges) < len(lacking):
        return diagram
    corners = dict.fromkeys(frozenset(corner).intersection(ranges) for corner in _CORNERS)
    try:
        diagrams = [campbell(at_corner(_brief(project), ranges, corner), films) for corner in corners]
    except InputError:  # the greatest thrust would buckle the line, so the real one is needed
        return diagram
    if diagram.model.converged and not all(each.model.converged for each in diagrams):
        return diagram
    found: dict[tuple[float, str], list[Critical]] = {}
    for critical in (critical for each in diagrams for critical in each.criticals):
        found.setdefault((critical.order.number, critical.whirl.branch), []).append(critical)
    bands = [_band(own, len(own) < len(diagrams), diagram.top) for own in found.values()]
    return replace(diagram, bands=sorted(bands), ranges=ranges)


def _band(found: list[Critical], is_open: bool, top: float) -> Band:
    """A corner lists every critical up to `top`, so one that it omits lies beyond that."""
    return Band(min(found), min(found).speed, max(max(found).speed, top * is_open), is_open)


def _brief(project: Project) -> Project:
    """With few frequencies to list. A thrust that no bearing is said to take acts as far as the foremost."""
    settings = settings_of(project)
    brief = replace(settings, speeds=(max(settings.speeds, default=0.0),), modes=2)
    analysis = replace(project.analysis, extras=FrozenMap({**project.analysis.extras, "whirling": brief}))
    bearings = project.bearings
    if not thrust_bearings(project) and thrust_ends_at(project) == float("inf"):
        foremost = max(bearings, key=lambda bearing: bearing.need("at"))
        bearings = tuple(replace(b, role="thrust") if b is foremost else b for b in bearings)
    return replace(project, analysis=analysis, bearings=bearings)
