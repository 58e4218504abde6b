"""The calculation `film`: its outputs for the rules, and its JSON."""

import math
from functools import partial
from typing import Any

from shaftwise.engine.calculation import Context, Result, for_review
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Bearing, Record
from shaftwise.engine.units import from_si
from shaftwise.engine.unknown import Unknown
from shaftwise.plugins.film.bores import without_film
from shaftwise.plugins.film.running import Running, RunningLine
from shaftwise.plugins.film.solvers.reynolds import Film
from shaftwise.plugins.mechanics.partial import Row
from shaftwise.plugins.mechanics.service_loads import PRACTICE

_OF_A_FILM = (
    "contact", "least_film", "least_film_at", "peak_pressure", "support_point", "friction_loss", "viscosity",
)  # fmt: skip
_MODEL: dict[str, Any] = {"is_three_dimensional": False}
_TOUCHES = for_review("the journal touches the bore")
_A_COUPLE = for_review("the film carries a couple more than a load, so it has no support point")
_NO_SPEED = for_review("no speed gives the stated film")


def run(context: Context) -> Result:
    if not any(condition.get("speed") for condition in context.project.conditions):
        return Result(_MODEL | {"bearings": [], "lowest_speeds": []}, lambda: {"conditions": []})
    line = RunningLine(context)
    outputs = _MODEL | {
        "bearings": lambda: [row for name in line.conditions for row in bearing_rows(line, name)],
        "lowest_speeds": lambda: [lowest_speed(line, name) for name in line.conditions],
    }
    return Result(outputs, partial(_data, line), line, lacking=line.alignment.lacking)


def known(cell: Any) -> Any:
    """None in place of a gap."""
    return None if isinstance(cell, Unknown | MissingInput) else cell


def bearing_rows(line: RunningLine, condition: str) -> list[Row]:
    running = line.running(condition)
    return [
        {
            "bearing": bearing.id,
            "condition": condition,
            "reaction": up,
            "horizontal_reaction": across,
            "load": math.hypot(up, across),
            "has_film": bearing.id in running.oils,
            "viscosity_ratio": running.oils[bearing.id].to_grade if bearing.id in running.oils else None,
            **_film_cells(line, running, bearing),
        }
        for bearing, (up, across) in zip(line.project.bearings, running.reactions.T.tolist(), strict=True)
    ]


def _film_cells(line: RunningLine, running: Running, bearing: Bearing) -> Row:
    if bearing.id not in running.oils:
        return dict.fromkeys(_OF_A_FILM, without_film(line.project, bearing))
    viscosity = running.oils[bearing.id].viscosity
    if bearing.id in running.touching:
        return dict.fromkeys(_OF_A_FILM, _TOUCHES) | {
            "contact": True,
            "least_film": 0.0,
            "viscosity": viscosity,
        }
    film = running.films[bearing.id]
    return {
        "contact": False,
        "least_film": float(film.thickness.min()),
        "least_film_at": float(film.bore.grid.x[film.thickness.argmin()]),
        "peak_pressure": film.peak_pressure,
        "support_point": _support_point(film),
        "friction_loss": film.friction_loss,
        "viscosity": viscosity,
    }


def _support_point(film: Film) -> float | Unknown:
    x, forces = film.bore.grid.x, film.forces[0]
    at = float(forces @ x / forces.sum()) if forces.sum() else math.inf
    return at if x[0] <= at <= x[-1] else _A_COUPLE


def stated_film(context: Context) -> float:
    settings = context.project.analysis.extra("film", Record)
    given = settings.get("speed_for") if settings else None
    return float(given or context.parameter("least_stern_film", PRACTICE))


def lowest_speed(line: RunningLine, condition: str) -> Row:
    film = stated_film(line.context)
    found = line.sweep(condition).lowest_speed(film) if line.bearings else None
    row = {"condition": condition, "film": film}
    if found is None:
        return row | {"speed": _NO_SPEED, "bearing": None}
    return row | {"speed": found[0], "bearing": line.bearings[found[1]].bearing.id}


def _data(line: RunningLine) -> Row:
    """Speeds are in rad/s, with `rpm` beside each."""
    conditions = []
    for name in line.conditions:
        running, lowest = line.running(name), lowest_speed(line, name)
        speed = known(lowest["speed"])
        conditions.append(
            {
                "id": name,
                "speed": running.speed,
                "rpm": round(from_si(running.speed, "rpm"), 9),
                "bearings": [_bearing_data(line, running, row) for row in bearing_rows(line, name)],
                "lowest_speed": {
                    "film": lowest["film"],
                    "speed": speed,
                    "rpm": speed and from_si(speed, "rpm"),
                    "bearing": lowest["bearing"],
                },
            }
        )
    return {"conditions": conditions}


def _bearing_data(line: RunningLine, running: Running, row: Row) -> Row:
    name = row["bearing"]
    data = {"id": name} | {key: known(row[key]) for key in ("reaction", "horizontal_reaction", *_OF_A_FILM)}
    data["oil_temperature"] = running.oils[name].temperature if name in running.oils else None
    if name not in running.films:
        return data | dict.fromkeys(("journal_ends", "stiffness", "damping"))
    film = running.films[name]
    stiffness, damping = line.rigid_coefficients(film)
    ends = (film.journal * line.senses)[:, [0, -1]].T
    return data | {
        "journal_ends": ends.tolist(),
        "stiffness": stiffness.tolist(),
        "damping": damping.tolist(),
    }
