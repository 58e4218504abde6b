"""Lift-off and top-shell contact, on top of either solver.

To let the shaft rise off a support by g is the same as to raise that support until it carries nothing. With
the influence matrix K, the lifts minimise ½gᵀKg + R₀ᵀg for 0 ≤ g ≤ play. That problem is convex, and the
active-set method here lowers the energy with every support that it releases, so no state comes twice.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from shaftwise.engine.errors import CalculationError
from shaftwise.plugins.alignment.solvers.beam import Beam, Mask
from shaftwise.plugins.alignment.solvers.problem import (
    EQUILIBRIUM_TOLERANCE,
    Loads,
    Problem,
    Solution,
    Solver,
    check_equilibrium,
    force_scale,
)
from shaftwise.plugins.mechanics.internal_forces import Array, Indices

_NO_FORCE = 1e-11
_NO_MOVEMENT = 1e-7
_RELEASES_PER_SUPPORT = 50


class TipsOver(Exception):
    """In this load case nothing stops these shafts from turning off their supports."""

    def __init__(self, shafts: list[str], case: int = 0) -> None:
        super().__init__(shafts, case)
        self.shafts, self.case = shafts, case


class Settled(NamedTuple):
    """By case and support: how far the shaft has risen off it, and whether it touches neither shell."""

    solution: Solution
    lift: Array
    clear: Mask


def support_influence(solver: Solver, problem: Problem) -> Array:
    """[i, j]: the change of reaction i per metre that support j is raised, with all holding both ways."""
    unloaded = replace(problem, loads=Loads.none(problem.beam), heights=np.eye(len(problem.stations)))
    return solver(unloaded).reaction.T


def solve_with_contact(solver: Solver, problem: Problem) -> Settled:
    solution = solver(problem)
    lift, clear = np.zeros_like(solution.reaction), np.zeros(solution.reaction.shape, bool)
    pulled = np.flatnonzero(((solution.reaction < 0) & (problem.play > 0)).any(axis=1))
    if not pulled.size:
        return Settled(solution, lift, clear)
    influence = support_influence(solver, problem)
    for case in pulled:
        try:
            lift[case], clear[case] = settle(
                problem.beam, problem.stations, influence, solution.reaction[case], problem.play[case]
            )
        except TipsOver as tipping:
            raise TipsOver(tipping.shafts, int(case)) from None
    problem = replace(problem, heights=problem.heights + lift)
    solution = solver(problem)
    wrong_way = np.where(lift > 0, solution.reaction > 0, solution.reaction < 0) & (problem.play > 0)
    reaction = np.where(clear | wrong_way, 0.0, solution.reaction)
    dropped = abs(reaction - solution.reaction).max(axis=1)
    if (dropped > EQUILIBRIUM_TOLERANCE * force_scale(problem, reaction)).any():
        raise CalculationError("its search for the bearings in contact ended on a bearing that pulls")
    check_equilibrium(problem, reaction)
    return Settled(solution._replace(reaction=reaction), lift, clear)


def settle(beam: Beam, stations: Indices, influence: Array, held: Array, play: Array) -> tuple[Array, Mask]:
    """Each support's lift and whether it is clear, from the reactions `held` with no lift at all."""
    lift, clear = np.zeros(len(held)), np.zeros(len(held), bool)
    for _ in range(_RELEASES_PER_SUPPORT * len(held)):
        reaction = held + influence @ lift
        pull = np.where(clear | (play == 0), 0.0, np.where(lift > 0, reaction, -reaction))
        worst = int(pull.argmax())
        if pull[worst] <= _NO_FORCE * abs(held).sum():
            return lift, clear
        sense = -1.0 if lift[worst] > 0 else 1.0
        while not clear[worst]:
            motion = _motion(influence, clear, worst) * sense
            loose = beam.loose_shafts(stations[~clear & (np.arange(len(held)) != worst)])
            unloading = -(held[worst] + influence[worst] @ lift)
            to_unload = np.inf if loose else unloading / (influence[worst] @ motion)
            moving = abs(motion) > (_NO_MOVEMENT * abs(motion).max() if loose else 0.0)
            room = np.full(len(held), np.inf)
            room[moving] = (np.where(motion > 0, play, 0.0) - lift)[moving] / motion[moving]
            stop = int(room.argmin())
            if np.isinf(min(to_unload, room[stop])):
                raise TipsOver(loose)
            lift = np.clip(lift + min(to_unload, room[stop]) * motion, 0.0, play)
            if to_unload <= room[stop]:
                clear[worst] = True
                break
            lift[stop], clear[stop] = play[stop] if motion[stop] > 0 else 0.0, False
            if stop == worst:
                break
    raise CalculationError("its search for the bearings in contact did not end")


def _motion(influence: Array, clear: Mask, raised: int) -> Array:
    """How the lifts change when one grows by a metre and the clear supports stay unloaded."""
    motion = np.zeros(len(clear))
    motion[clear] = -np.linalg.solve(influence[clear][:, clear], influence[clear, raised])
    motion[raised] = 1.0
    return motion
