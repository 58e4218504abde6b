"""The line as an oil film sees it: held at several points along each journal, and as it is elsewhere."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from shaftwise.engine.model import Project
from shaftwise.plugins.alignment.model import build_model
from shaftwise.plugins.alignment.solvers.contact import settle, solve_with_contact, support_influence
from shaftwise.plugins.alignment.solvers.curves import curves_of
from shaftwise.plugins.alignment.solvers.problem import Problem, Solver
from shaftwise.plugins.mechanics.internal_forces import Array, LineState


class HeldLine:
    """A `mechanics.journals.HeldShaft`. The other bearings lift off as they do at rest."""

    def __init__(self, project: Project, solver: Solver, journals: Mapping[int, Sequence[float]]) -> None:
        model = build_model(project, journals)
        assert model.horizontal is not None
        self.cases = {condition.id: case for case, condition in enumerate(project.conditions)}
        self.planes = [
            _Plane(solver, problem, list(journals)) for problem in (model.vertical, model.horizontal)
        ]

    def forces(self, condition: str, heights: Array) -> tuple[Array, Array]:
        found = [plane.forces(self.cases[condition], own) for plane, own in self._each(heights)]
        return np.array([forces for forces, _ in found]), np.array([stiffness for _, stiffness in found])

    def reactions(self, condition: str, heights: Array) -> Array:
        case = self.cases[condition]
        return np.array(
            [plane.settled(case, own)[0] @ plane.problem.membership for plane, own in self._each(heights)]
        )

    def state(self, condition: str, heights: Array, x: Array, side: str = "forward") -> LineState:
        plane = self.planes[0]
        problem = plane.problem.case(self.cases[condition])
        feet = problem.heights.copy()
        feet[0, plane.held] += heights[0]
        problem = replace(problem, heights=feet)
        return curves_of(problem, solve_with_contact(plane.solver, problem).solution).at(0, x, side)

    def _each(self, heights: Array) -> "zip[tuple[_Plane, Array]]":
        return zip(self.planes, heights, strict=True)


class _Plane:
    def __init__(self, solver: Solver, problem: Problem, owners: list[int]) -> None:
        self.held = np.concatenate([np.flatnonzero(problem.owner == owner) for owner in owners])
        play = problem.play.copy()
        play[:, self.held] = 0.0
        self.solver, self.problem = solver, replace(problem, play=play)
        self.level = solver(self.problem).reaction
        self.influence = support_influence(solver, self.problem)

    def settled(self, case: int, heights: Array) -> tuple[Array, Array]:
        """The reaction of every support, and its change with the heights."""
        change, problem = self.influence[:, self.held], self.problem
        reaction = self.level[case] + change @ heights
        if not ((reaction < 0) & (problem.play[case] > 0)).any():
            return reaction, change
        lift, clear = settle(problem.beam, problem.stations, self.influence, reaction, problem.play[case])
        lifting = np.linalg.solve(self.influence[clear][:, clear], change[clear])
        reaction = np.where(clear, 0.0, reaction + self.influence @ lift)
        return reaction, change - self.influence[:, clear] @ lifting

    def forces(self, case: int, heights: Array) -> tuple[Array, Array]:
        reaction, change = self.settled(case, heights)
        return reaction[self.held], change[self.held]
