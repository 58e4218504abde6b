"""Deflection, slope, moment and shear at any position, integrated from a solver's values at the supports."""

from dataclasses import dataclass

import numpy as np

from shaftwise.plugins.alignment.solvers.beam import Beam, Quadrature
from shaftwise.plugins.alignment.solvers.problem import Problem, Solution
from shaftwise.plugins.alignment.solvers.statics import Diagram, inside_pieces, running_forces
from shaftwise.plugins.mechanics.internal_forces import Array, LineState


@dataclass(frozen=True)
class Curves:
    """`start` is by case and piece, at the piece's aft end."""

    beam: Beam
    spread: Array
    start: LineState

    def at(self, case: int, x: Array, side: str = "forward") -> LineState:
        pieces, reach = self.beam.locate(x, side)
        deflection, slope, moment, shear = (values[case, pieces] for values in self.start)
        start, spread = Diagram(shear, moment), self.spread[case, pieces]
        turn, rise = _bending(start, spread, self.beam.quadrature_over(pieces, reach), reach)
        here = inside_pieces(start, spread, reach[:, None])
        return LineState(deflection + slope * reach + rise, slope + turn, here.moment[:, 0], here.shear[:, 0])


def curves_of(problem: Problem, solution: Solution) -> Curves:
    beam, supports, loads = problem.beam, problem.stations, problem.loads
    force = np.broadcast_to(loads.force, (len(solution.reaction), len(beam.x))).copy()
    force[:, supports] += solution.reaction
    loads = loads._replace(
        force=force,
        couple=np.broadcast_to(loads.couple, force.shape),
        spread=np.broadcast_to(loads.spread, (len(force), len(beam.bar), 3)),
    )
    start = Diagram(*(values[:, :-1] for values in running_forces(beam, loads)))
    turn, rise = _bending(start, loads.spread, beam.quadrature, beam.lengths)

    kinks = np.zeros_like(force)
    kinks[:, beam.hinges] = solution.kinks
    slope, deflection = kinks.copy(), np.zeros_like(force)
    slope[:, 1:] += turn
    slope = slope.cumsum(axis=1)
    deflection[:, 1:] = (rise + slope[:, :-1] * beam.lengths).cumsum(axis=1)

    # Each span starts afresh from its support, so that round-off does not grow along the line.
    anchor = np.maximum(supports.searchsorted(np.arange(len(beam.x)), "right") - 1, 0)
    tilt = (solution.slope - (slope - kinks)[:, supports])[:, anchor]
    shift = (solution.deflection - deflection[:, supports])[:, anchor]
    deflection += shift + tilt * (beam.x - problem.positions[anchor])
    state = LineState(deflection[:, :-1], (slope + tilt)[:, :-1], start.moment, start.shear)
    return Curves(beam, loads.spread, state)


def _bending(start: Diagram, spread: Array, quadrature: Quadrature, reach: Array) -> tuple[Array, Array]:
    """The change of slope over `reach`, and the rise above the tangent at the start."""
    inside = inside_pieces(start, spread, quadrature.distance)
    curvature = inside.moment * quadrature.bending
    rise = curvature * (reach[:, None] - quadrature.distance) - inside.shear * quadrature.shear
    return curvature.sum(axis=-1), rise.sum(axis=-1)
