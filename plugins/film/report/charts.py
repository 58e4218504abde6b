"""The oil film's figures. Each names the temperature of the oil, on which the film depends most."""

import math
from collections.abc import Iterator

import numpy as np

from shaftwise.engine.presentation import Chart, Column, Field, Mark, Series
from shaftwise.engine.units import from_si
from shaftwise.plugins.film.bores import FilmBearing
from shaftwise.plugins.film.provider import stated_film
from shaftwise.plugins.film.report.tables import SPEED
from shaftwise.plugins.film.running import RunningLine

_POSITION = Column("Position", "mm")
_FILM = Column("Least film", "um")
_POINTS_DRAWN = 120


def films(line: RunningLine) -> Iterator[Chart]:
    """The stern bearings are drawn, and whichever has the thinnest film of the line."""
    solved = [
        (float(film.thickness.min()), bearing, name)
        for name in line.conditions
        for bearing, film in line.running(name).films.items()
    ]
    for each in line.bearings:
        own = [entry for entry in solved if entry[1] == each.bearing.id]
        if own and (each.bearing.role == "stern" or min(solved) in own):
            yield _pressure_map(line, each, min(own)[2])
            yield _film_along(line, each)
    if chart := line.bearings and _film_by_speed(line):
        yield chart


def _oil(line: RunningLine, condition: str, bearing: str | None = None) -> str:
    oils = [oil for name, oil in line.oils[condition].items() if bearing in (name, None)]
    stated = sorted({round(from_si(oil.temperature, "degC")) for oil in oils if oil.temperature})
    return f"oil at {' and '.join(map(str, stated))} °C" if stated else "oil temperature not stated"


def _label(line: RunningLine, condition: str, bearing: str) -> str:
    speed = from_si(line.running(condition).speed, "rpm")
    return f"{condition}: {speed:.4g} rpm, {_oil(line, condition, bearing)}"


def _pressure_map(line: RunningLine, each: FilmBearing, condition: str) -> Chart:
    name = each.bearing.id
    film = line.running(condition).films[name]
    grid = film.bore.grid
    # The ring is laid out three times over, so that the picture is whole from the top to the top.
    angles = np.concatenate([grid.angle + turn for turn in (-math.tau, 0.0, math.tau)])
    shown = np.union1d(grid.angle % math.tau, [0.0, math.tau])
    pressure = [np.interp(shown, angles, np.tile(ring, 3)).tolist() for ring in film.pressure.T]
    sides = ("starboard", "port") if line.is_clockwise else ("port", "starboard")
    marks = [Mark("Bottom", math.pi)]
    for side, middle in zip(sides, (math.pi / 2, 3 * math.pi / 2), strict=True):
        groove = Mark(f"Groove, {side}", middle - each.grooves / 2, middle + each.grooves / 2)
        marks.append(groove if each.grooves else Mark(side.capitalize(), middle))
    at, margin = int(film.thickness.argmin()), np.ptp(grid.x) / 25
    angle = math.atan2(film.journal[1, at], film.journal[0, at]) % math.tau
    return Chart(
        f"Oil pressure over the unrolled bearing {name} ({_label(line, condition, name)})",
        Column("Angle from the top, in the direction of rotation", "deg"),
        _POSITION,
        [Series("Least film", [angle], [float(grid.x[at])], "points")],
        marks,
        y_range=(float(grid.x[0] - margin), float(grid.x[-1] + margin)),
        field=Field(Column("Pressure", "MPa"), shown.tolist(), grid.x.tolist(), pressure),
        note="In the condition with this bearing's thinnest film. The aft end is at the foot of the figure.",
    )


def _film_along(line: RunningLine, each: FilmBearing) -> Chart:
    name, second = each.bearing.id, each.bearing.get("double_slope")
    series = [
        Series(_label(line, condition, name), film.bore.grid.x.tolist(), film.thickness.tolist())
        for condition in line.conditions
        if (film := line.running(condition).films.get(name))
    ]
    highest = max(max(curve.y) for curve in series)
    marks = [Mark("Knee", second.need("knee"))] if second else []
    return Chart(
        f"Film along the bearing {name}", _POSITION, _FILM, series, marks, y_range=(0, 1.07 * highest)
    )


def _film_by_speed(line: RunningLine) -> Chart | None:
    series, rated = [], line.project.drive.speed
    for name in line.conditions:
        if solved := line.sweep(name).up_to(max(line.running(name).speed, rated or 0.0)):
            least = [min(float(film.thickness.min()) for film in state.films) for state in solved.values()]
            series.append(Series(f"{name}: {_oil(line, name)}", list(solved), least, "line_and_points"))
    if not series:
        return None
    stated, top = stated_film(line.context), max(curve.x[-1] for curve in series)
    series.append(Series(f"{from_si(stated, 'um'):g} µm", [0.0, top], [stated, stated], "guide"))
    marks = [Mark("Rated", rated)] if rated else []
    note = "The thinnest film of all bearings, with each condition's loads held."
    return Chart("Least film against speed", SPEED, _FILM, series, marks, note=note)


def shaft_curves(line: RunningLine) -> list[Chart]:
    stations = line.alignment.detail.stations()
    x = np.union1d(stations, np.linspace(0, stations[-1], _POINTS_DRAWN))
    series = []
    for name in line.conditions:
        running = line.running(name)
        if running.solved:
            state = line.held(running.carried).state(name, running.solved.heights * line.senses, x)
            series.append(Series(f"{name}: {_oil(line, name)}", x.tolist(), state.deflection.tolist()))
    title, height = "The shaft's centre line on its oil films", Column("Height", "mm")
    return [Chart(title, Column("Position", "m"), height, series, along_line=True)] if series else []
