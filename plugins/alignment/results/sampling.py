"""The line's curves at chosen positions: for figures, for the peak stress, and where the project asks."""

from typing import NamedTuple

import numpy as np

from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.mechanics.internal_forces import Array

_EVEN_POINTS = 241


class Sample(NamedTuple):
    at: Array
    deflection: Array
    slope: Array
    moment: Array
    shear: Array
    stress: Array


class Position(NamedTuple):
    """`stress` is from both planes; the values without a prefix are vertical."""

    at: float
    deflection: float
    slope: float
    moment: float
    shear: float
    stress: float
    horizontal_deflection: float
    horizontal_moment: float


class Peak(NamedTuple):
    at: float
    stress: float


def sampled(line: Line, condition: str, plane: str = "vertical") -> Sample:
    """Both sides of every station, every point of zero shear, and even steps between them."""
    stations = line.stations()
    entering = line.state(condition, stations[:-1], plane).shear
    leaving = line.state(condition, stations[1:], plane, "aft").shear
    turns = entering * leaving < 0
    level = stations[:-1][turns] + line.beam.lengths[turns] * entering[turns] / (entering - leaving)[turns]
    between = np.concatenate([level, np.linspace(0.0, stations[-1], _EVEN_POINTS)])
    pieces, into = line.beam.locate(between, "forward")
    between = between[np.minimum(into, line.beam.lengths[pieces] - into) > SAME_POSITION]
    sides = {"aft": stations[1:], "forward": np.concatenate([stations[:-1], between])}
    table = np.hstack(
        [
            [x, *line.state(condition, x, plane, side), line.stress(condition, x, side)]
            for side, x in sides.items()
        ]
    )
    return Sample(*table[:, table[0].argsort(kind="stable")])


def peak_stress(line: Line, condition: str) -> Peak:
    sample = sampled(line, condition)
    return Peak(float(sample.at[sample.stress.argmax()]), float(sample.stress.max()))


def asked_positions(line: Line, condition: str) -> list[Position]:
    """At `analysis.positions`: just forward of anything that acts there, with the greater side's stress."""
    x = np.array(line.project.analysis.get("positions") or (), float)
    across = line.state(condition, x, "horizontal")
    stress = np.maximum(line.stress(condition, x, "aft"), line.stress(condition, x))
    table = np.array([x, *line.state(condition, x), stress, across.deflection, across.moment])
    return [Position(*row) for row in table.T.tolist()]
