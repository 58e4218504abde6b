"""A gearbox or engine on resilient mounts, on top of either solver. Its bearings sink and tilt together."""

from dataclasses import replace

import numpy as np

from shaftwise.plugins.alignment.solvers.problem import Loads, Problem, Solution, Solver


def minding_mounts(solve: Solver) -> Solver:
    def solver(problem: Problem) -> Solution:
        held = solve(problem)
        if problem.mounts is None:
            return held
        shapes = problem.mounts[problem.owner]
        resisting = solve(replace(problem, loads=Loads.none(problem.beam), heights=shapes.T)).reaction
        sinking = np.linalg.solve(np.eye(2) + resisting @ shapes, (held.reaction @ shapes).T)
        return solve(replace(problem, heights=problem.heights - (shapes @ sinking).T))

    return solver
