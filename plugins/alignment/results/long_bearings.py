"""A bearing as a long, elastic, one-sided contact: its pressure along the length, and the slope to bore."""

from typing import NamedTuple

import numpy as np

from shaftwise.engine.model.layout import journal_diameter
from shaftwise.plugins.alignment.inputs import is_long
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.solvers.contact import settle, support_influence
from shaftwise.plugins.alignment.supports import CONTACT_SHARES
from shaftwise.plugins.mechanics.internal_forces import Array

_MOST_STEPS = 200
_SETTLED_SLOPE = 1e-10


class Contact(NamedTuple):
    """`pressure` at each `x` is the load per length ÷ the journal's diameter; negative in the top shell.

    `slope_to_bore` is the single slope that would centre the load; None if the bearing then has none.
    """

    bearing: str
    condition: str
    x: Array
    pressure: Array
    peak_pressure: float
    contact_length: float
    slope_to_bore: float | None


def contacts(line: Line) -> list[Contact]:
    problem, found = line.model.vertical, []
    long = [(index, bearing) for index, bearing in enumerate(line.project.bearings) if is_long(bearing)]
    influence = support_influence(line.solver, problem) if long else np.empty(0)
    for index, bearing in long:
        own, lengths = problem.owner == index, CONTACT_SHARES * bearing.need("length")
        diameter = journal_diameter([bar.stretch for bar in line.beam.bars], bearing.need("at"))
        for condition, case in line.cases.items():
            pressure = line.vertical.solution.reaction[case, own] / (lengths * diameter)
            peak, touching = float(abs(pressure).max()), float(lengths[pressure != 0].sum())
            slope = _centring_slope(line, influence, index, case)
            found.append(
                Contact(bearing.id, condition, problem.positions[own], pressure, peak, touching, slope)
            )
    return found


def _centring_slope(line: Line, influence: Array, index: int, case: int) -> float | None:
    """Tilts a straight bore about `at` until its load has no moment about its middle.

    Each step assumes full contact, the stiffest state, and so never overshoots.
    """
    problem, bearing = line.model.vertical.case(case), line.project.bearings[index]
    own = problem.owner == index
    arm = np.where(own, problem.positions - problem.positions[own].mean(), 0.0)
    tilting = influence @ np.where(own, problem.positions - bearing.need("at"), 0.0)
    levelling = np.where(own, line.model.offsets[case, index] - problem.heights[0], 0.0)
    level = line.solver(problem).reaction[0] + influence @ levelling
    slope = float(-(arm @ level) / (arm @ tilting))
    for _ in range(_MOST_STEPS):
        held = level + slope * tilting
        lift, clear = settle(line.beam, problem.stations, influence, held, problem.play[0])
        step = float(-(arm @ (held + influence @ lift)) / (arm @ tilting))
        slope += step
        if abs(step) < _SETTLED_SLOPE:
            return None if clear[own].all() else slope
    return None
