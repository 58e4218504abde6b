"""One plane of the line, as given to a solver, and what the solver gives back.

Signs: x runs forward; forces, deflections and reactions are positive up; slopes rise forward; a couple is
positive when it lifts the forward side; sagging moment is positive; shear is the sum of the forces aft of the
section. The first axis of every array of loads and results is the load case.

At one station the order from aft is: support, hinge, point loads.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from shaftwise.engine.errors import CalculationError
from shaftwise.plugins.alignment.solvers.beam import Beam, Mask
from shaftwise.plugins.mechanics.internal_forces import Array, Indices

EQUILIBRIUM_TOLERANCE = 1e-8


class Loads(NamedTuple):
    """`force` and `couple` are by station. `spread` has, by piece, q₀, q₁, q₂ of q₀ + q₁s + q₂s²."""

    force: Array
    couple: Array
    spread: Array

    @staticmethod
    def none(beam: Beam, cases: int = 1) -> "Loads":
        stations = (cases, len(beam.x))
        return Loads(np.zeros(stations), np.zeros(stations), np.zeros((cases, len(beam.bar), 3)))

    def case(self, index: int) -> "Loads":
        return Loads(*(values[index : index + 1] for values in self))


def spread_effect(spread: Array, distance: Array) -> tuple[Array, Array]:
    """The shear and moment that a piece's own load makes at distances (by piece and point) into it."""
    constant, linear, square = spread[..., 0, None], spread[..., 1, None], spread[..., 2, None]
    if not np.count_nonzero(spread[..., 1:]):  # no cones
        shear = distance * constant
        return shear, shear * (distance / 2)
    shear = distance * (constant + distance * (linear / 2 + distance * (square / 3)))
    return shear, distance**2 * (constant / 2 + distance * (linear / 6 + distance * (square / 12)))


@dataclass(frozen=True)
class Problem:
    """The supports are in order from aft: `stations`, `flexibility` (0: rigid) and `owner` (the index
    of a bearing, of which there are `owners`).

    By case and support, `heights` are those of the springs' feet, and `play` is how far the shaft can rise
    off a support before it meets the top shell: 0 if it is held both ways, infinite if there is no shell.

    `mounts` is S, by owner, for bearings that stand on one sprung body: reactions R lower their feet by SSᵀR.
    """

    beam: Beam
    loads: Loads
    stations: Indices
    flexibility: Array
    owner: Indices
    heights: Array
    play: Array
    owners: int
    mounts: Array | None = None

    @property
    def positions(self) -> Array:
        return self.beam.x[self.stations]

    @property
    def membership(self) -> Array:
        """[support, owner]: 1 where the support point belongs to the bearing."""
        return np.eye(self.owners)[self.owner]

    def raised_in_turn(self) -> "Problem":
        """The unloaded line, with one case for each bearing raised by a metre."""
        return replace(self, loads=Loads.none(self.beam), heights=self.membership.T)

    def case(self, index: int) -> "Problem":
        rows = slice(index, index + 1)
        return replace(self, loads=self.loads.case(index), heights=self.heights[rows], play=self.play[rows])

    def on(self, supports: Mask | Indices) -> "Problem":
        """The same with only these supports."""
        kept = {
            name: getattr(self, name)[..., supports]
            for name in ("stations", "flexibility", "owner", "heights", "play")
        }
        return replace(self, **kept)


class Solution(NamedTuple):
    """By support, with `slope` and `moment` on its aft side; `kinks` are the jumps of slope at the hinges."""

    reaction: Array
    deflection: Array
    slope: Array
    moment: Array
    kinks: Array


#: Solves a problem with every support holding both ways. One load case may serve many cases of heights.
Solver = Callable[[Problem], Solution]


def resultants(beam: Beam, loads: Loads) -> tuple[Array, Array]:
    """Force, and its couple about x = 0, of what acts at each station and on the piece forward of it."""
    shear, moment = spread_effect(loads.spread, beam.lengths[:, None])
    force, couple = loads.force.copy(), loads.couple + loads.force * beam.x
    force[:, :-1] += shear[..., 0]
    couple[:, :-1] += shear[..., 0] * beam.x[1:] - moment[..., 0]
    return force, couple


def force_scale(problem: Problem, reaction: Array) -> Array:
    """By case, the size of force against which a remainder counts as round-off."""
    beam = problem.beam
    length = beam.x[-1] - beam.x[0]
    bending = abs(problem.heights).max(axis=1) / (beam.quadrature.bending.sum() * length**2)
    applied = abs(problem.loads.force).sum(axis=1) + abs(problem.loads.couple).sum(axis=1) / length
    scale: Array = abs(reaction).sum(axis=1) + applied + bending
    return scale + abs(problem.loads.spread[..., 0]) @ beam.lengths


def check_equilibrium(problem: Problem, reaction: Array) -> None:
    """Raises unless forces and moments balance, on the whole line and aft of each hinge."""
    beam, positions = problem.beam, problem.positions
    force, couple = resultants(beam, problem.loads)
    length = beam.x[-1]
    left = [
        force.sum(axis=1) + reaction.sum(axis=1),
        (couple.sum(axis=1) + reaction @ positions) / length,
    ]
    for hinge in beam.hinges:
        x = beam.x[hinge]
        applied = (force[:, :hinge] * x - couple[:, :hinge]).sum(axis=1)
        left.append((applied + reaction @ np.maximum(x - positions, 0.0)) / length)
    if not (abs(np.array(left)) <= EQUILIBRIUM_TOLERANCE * force_scale(problem, reaction)).all():
        raise CalculationError(
            "its reactions do not balance the loads; are two supports almost at one place?"
        )
