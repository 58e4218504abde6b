"""The oil films that whirling stands on, and what casts doubt on its supports."""

from collections.abc import Iterator

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Project
from shaftwise.engine.units import from_si
from shaftwise.plugins.mechanics.bearing_supports import has_film, stiffness_rows
from shaftwise.plugins.mechanics.journals import FilmsBySpeed, RunningFilms
from shaftwise.plugins.mechanics.vibration.resonance import OVERSPEED
from shaftwise.plugins.whirling.damped.supports import PLANES
from shaftwise.plugins.whirling.inputs import settings_of

_ROUNDING = 1e-6
_WIDEST_SPREAD = 100


def film_condition(project: Project) -> str | None:
    """The running condition whose loads and oil the films have, if there are any."""
    if not any(map(has_film, project.bearings)):
        return None
    running = (condition.id for condition in project.conditions if condition.get("speed"))
    return settings_of(project).condition or next(running, None)


def running_films(context: Context) -> FilmsBySpeed | None:
    if (condition := film_condition(context.project)) is None:
        return None
    result = context.result("film")
    if result.lacking:
        raise MissingInput(*result.lacking)
    films: RunningFilms = result.detail
    top = max([*settings_of(context.project).speeds, OVERSPEED * (context.project.drive.speed or 0.0)])
    return films.coefficients(condition, top)


def support_doubts(
    project: Project, films: FilmsBySpeed | None, unstable_from: float | None
) -> Iterator[str]:
    if unstable_from:
        yield f"the oil films make the shaft unstable from about {from_si(unstable_from, 'rpm'):.0f} rpm"
    if not (rated := project.drive.speed):
        return
    if films and films.bearings and min(films.speeds, default=2 * rated) > rated * (1 + _ROUNDING):
        yield "a journal touches its bore at the rated speed, so whirling has no oil film to stand on"
    for bearing in project.bearings:
        speeds = [speed for speed, _ in stiffness_rows(bearing, "vertical")]
        values = [value for plane in PLANES for _, value in stiffness_rows(bearing, plane)]
        if values and max(values) > _WIDEST_SPREAD * min(values):
            yield f"the stiffnesses of {bearing.id} are too far apart for one bearing; check their units"
        if speeds and not speeds[0] * (1 - _ROUNDING) <= rated <= speeds[-1] * (1 + _ROUNDING):
            given = " to ".join(f"{from_si(speed, 'rpm'):.5g}" for speed in (speeds[0], speeds[-1]))
            yield f"the stiffness of {bearing.id} is given from {given} rpm, which leaves out the rated speed"
