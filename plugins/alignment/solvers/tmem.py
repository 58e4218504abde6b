"""The three-moment equation (Clapeyron), with span flexibility integrals.

Signs are those of `problem`. Each span is simply supported, and the moments over the supports make the slopes
of neighbouring spans equal. A spring's foot and its give move the support. A hinge adds an unknown kink, and
the equation that its moment is zero. The overhangs fix the first and the last moment.
"""

from typing import NamedTuple

import numpy as np

from shaftwise.plugins.alignment.solvers.problem import Problem, Solution, check_equilibrium
from shaftwise.plugins.alignment.solvers.statics import Diagram, inside_pieces, running_forces
from shaftwise.plugins.mechanics.internal_forces import Array


class _Spans(NamedTuple):
    """The simply supported spans. End slopes are measured from the chord, positive as sagging turns them."""

    aft_per_aft: Array  # slope at the aft end per unit moment there
    across: Array  # slope at one end per unit moment at the other
    forward_per_forward: Array
    aft_slope: Array  # under the span's own loads
    forward_slope: Array
    reaction: Array  # by support, with the overhangs' loads
    end_moments: Array  # over the first and the last support
    hinge_span: Array  # by hinge and span: 1 where it lies
    hinge_share: Array  # of the span's length, from its aft end
    hinge_moment: Array  # under the span's own loads


def solve_tmem(problem: Problem) -> Solution:
    positions = problem.positions
    lengths = positions[1:] - positions[:-1]
    spans = _spans(problem, lengths)
    on_aft = spans.hinge_span * (1 - spans.hinge_share[:, None])
    on_forward = spans.hinge_span * spans.hinge_share[:, None]
    moment, reaction, kinks = _support_moments(problem, spans, lengths, on_aft, on_forward)
    check_equilibrium(problem, reaction)

    deflection = problem.heights - reaction * problem.flexibility
    chord = (deflection[:, 1:] - deflection[:, :-1]) / lengths
    aft, forward = moment[:, :-1], moment[:, 1:]
    leaving = chord - spans.aft_slope - spans.aft_per_aft * aft - spans.across * forward - kinks @ on_aft
    arriving = chord + spans.forward_slope + spans.across * aft + spans.forward_per_forward * forward
    slope = np.concatenate([leaving[:, :1], arriving + kinks @ on_forward], axis=1)
    return Solution(reaction, deflection, slope, moment, kinks)


def _spans(problem: Problem, lengths: Array) -> _Spans:
    beam, supports, loads = problem.beam, problem.stations, problem.loads
    free = running_forces(beam, loads)
    before = free.moment + loads.couple
    over_supports = before[:, supports]
    chord_shear = (over_supports[:, 1:] - over_supports[:, :-1]) / lengths

    pieces = np.arange(supports[0], supports[-1])
    span = supports.searchsorted(pieces, "right") - 1
    from_support = beam.x[pieces] - beam.x[supports[span]]
    chord = over_supports[:, span] + chord_shear[:, span] * from_support
    start = Diagram(free.shear[:, pieces] - chord_shear[:, span], free.moment[:, pieces] - chord)
    distance, bending = beam.quadrature.distance[pieces], beam.quadrature.bending[pieces]
    simple = inside_pieces(start, loads.spread[:, pieces], distance)

    share = (from_support[:, None] + distance) / lengths[span, None]
    shearing = beam.quadrature.shear[pieces] / lengths[span, None]
    racking, sliding = shearing / lengths[span, None], simple.shear * shearing
    integrands = (
        bending * (1 - share) ** 2 + racking,
        bending * share * (1 - share) - racking,
        bending * share**2 + racking,
        simple.moment * (bending * (1 - share)) - sliding,
        simple.moment * (bending * share) + sliding,
    )
    firsts = (supports[:-1] - supports[0]) * distance.shape[1]
    integrals = [np.add.reduceat(f.reshape(*f.shape[:-2], -1), firsts, axis=-1) for f in integrands]

    total = free.shear[:, -1:]
    shears = np.concatenate([np.zeros_like(total), chord_shear, total], axis=1)
    overhang = beam.x[-1] - beam.x[supports[-1]]
    last_moment = over_supports[:, -1:] + total * overhang - free.moment[:, -1:]
    hinged = beam.hinges - supports[0]
    return _Spans._make(
        [
            *integrals,
            shears[:, :-1] - shears[:, 1:],
            np.concatenate([over_supports[:, :1], last_moment], axis=1),
            (span[hinged, None] == np.arange(len(lengths))).astype(float),
            from_support[hinged] / lengths[span[hinged]],
            before[:, beam.hinges] - chord[:, hinged],
        ]
    )


def _support_moments(
    problem: Problem, spans: _Spans, lengths: Array, on_aft: Array, on_forward: Array
) -> tuple[Array, Array, Array]:
    """Moments, reactions and kinks. Reactions stay unknowns: to eliminate them would square the spacing."""
    count, hinges = len(lengths) + 1, len(on_aft)
    aft = np.arange(count - 1)
    chord = np.zeros((count - 1, count))
    chord[aft, aft], chord[aft, aft + 1] = -1 / lengths, 1 / lengths
    bend = np.zeros((count, count))
    bend[:-1] = chord
    bend[1:] -= chord

    size = 2 * count + hinges
    matrix, known = np.zeros((size, size)), np.zeros((len(problem.heights), size))
    moments, reactions, kinks = slice(count), slice(count, 2 * count), slice(2 * count, size)
    matrix[aft, aft] = spans.aft_per_aft
    matrix[aft + 1, aft + 1] += spans.forward_per_forward
    matrix[aft, aft + 1] = matrix[aft + 1, aft] = spans.across
    matrix[moments, reactions] = bend * problem.flexibility
    matrix[kinks, : count - 1] = on_aft
    matrix[kinks, 1:count] += on_forward
    matrix[moments, kinks] = matrix[kinks, moments].T
    known[:, moments] = problem.heights @ bend
    known[:, : count - 1] -= spans.aft_slope
    known[:, 1:count] -= spans.forward_slope
    known[:, kinks] = -spans.hinge_moment

    # Slopes are turned into moments, so that pivoting compares like with like.
    typical = spans.aft_per_aft.mean()
    matrix[moments, : 2 * count] /= typical
    known[:, moments] /= typical
    ends = [0, count - 1]
    matrix[ends] = 0.0
    matrix[ends, ends], known[:, ends] = 1.0, spans.end_moments
    matrix[reactions, moments], matrix[reactions, reactions] = -bend, np.eye(count)
    known[:, reactions] = spans.reaction
    found = np.linalg.solve(matrix, known.T).T.astype(float)
    return found[:, moments], found[:, reactions], found[:, kinks] * typical
