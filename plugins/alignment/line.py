"""A solved shaft line: the Python entry to alignment, and the `detail` of its result.

    line = solve(load_project("ship.yaml"))
    line.reactions, line.state("hot", [2.5, 7.0]).moment, line.influence

Everything is SI. Up, rising forward, sagging and starboard are positive. Bearings are in the file's order.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from shaftwise.engine.errors import Fault, InputError, Place, quoted, suggestion
from shaftwise.engine.model import Project
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.alignment.inputs import is_long
from shaftwise.plugins.alignment.journals import HeldLine
from shaftwise.plugins.alignment.model import Model, build_model, unloaded_problem
from shaftwise.plugins.alignment.solvers.beam import Beam
from shaftwise.plugins.alignment.solvers.contact import Settled, TipsOver, solve_with_contact
from shaftwise.plugins.alignment.solvers.curves import Curves, curves_of
from shaftwise.plugins.alignment.solvers.fem import solve_fem
from shaftwise.plugins.alignment.solvers.mounts import minding_mounts
from shaftwise.plugins.alignment.solvers.problem import Problem, Solution, Solver
from shaftwise.plugins.alignment.solvers.tmem import solve_tmem
from shaftwise.plugins.mechanics.internal_forces import Array, LineState

SOLVERS: dict[str, Solver] = {"fem": minding_mounts(solve_fem), "tmem": minding_mounts(solve_tmem)}


@dataclass(frozen=True)
class Line:
    method: str
    model: Model
    vertical: Settled
    horizontal: Solution | None

    @property
    def project(self) -> Project:
        return self.model.project

    @property
    def beam(self) -> Beam:
        return self.model.vertical.beam

    @property
    def solver(self) -> Solver:
        return SOLVERS[self.method]

    @cached_property
    def reactions(self) -> Array:
        """Vertical, by condition and bearing."""
        return self.vertical.solution.reaction @ self.model.vertical.membership

    @cached_property
    def horizontal_reactions(self) -> Array:
        if self.model.horizontal is None or self.horizontal is None:
            return np.zeros_like(self.reactions)
        return self.horizontal.reaction @ self.model.horizontal.membership

    @cached_property
    def influence(self) -> Array:
        """[i, j]: the change of reaction i per metre that bearing j is raised.

        Point bearings all hold. A long bearing touches where it does in the first condition.
        """
        problem, clear = self.model.vertical, self.vertical.clear[0]
        long = np.array([is_long(bearing) for bearing in self.project.bearings])
        touched = ~clear @ problem.membership > 0
        return _influence(self.solver, problem.on(~(clear & (long & touched)[problem.owner])))

    @cached_property
    def _curves(self) -> dict[str, Curves | None]:
        across = self.model.horizontal
        return {
            "vertical": curves_of(self.model.vertical, self.vertical.solution),
            "horizontal": curves_of(across, self.horizontal) if across and self.horizontal else None,
        }

    @cached_property
    def cases(self) -> dict[str, int]:
        return {condition.id: index for index, condition in enumerate(self.project.conditions)}

    @cached_property
    def bearings(self) -> dict[str, int]:
        return {bearing.id: index for index, bearing in enumerate(self.project.bearings)}

    def state(
        self, condition: str, x: ArrayLike, plane: str = "vertical", side: str = "forward"
    ) -> LineState:
        """At any positions. Where a value jumps, `side` (aft or forward) picks one."""
        positions = np.atleast_1d(np.asarray(x, float))
        for name, known in ((condition, self.cases), (plane, self._curves), (side, ("aft", "forward"))):
            if name not in known:
                raise InputError(f"{quoted(name)} is not known here; {suggestion(name, known)}")
        if not (abs(positions - self.beam.x[-1] / 2) <= self.beam.x[-1] / 2 + 2 * SAME_POSITION).all():
            raise InputError(f"a position is off the shaft line, which runs from 0 to {self.beam.x[-1]:g} m")
        curves = self._curves[plane]
        if curves is None:
            return LineState(*np.zeros((4, len(positions))))
        return curves.at(self.cases[condition], positions, side)

    def stress(self, condition: str, x: ArrayLike, side: str = "forward") -> Array:
        """Nominal bending stress, from the resultant moment of both planes."""
        upright, across = (self.state(condition, x, plane, side).moment for plane in self._curves)
        return np.hypot(upright, across) / self.beam.section_modulus(
            np.atleast_1d(np.asarray(x, float)), side
        )

    def stations(self) -> Array:
        """Every position, ascending, at which a section, load or support starts, ends or acts."""
        return self.beam.x.copy()

    def held_at(self, journals: Mapping[int, Sequence[float]]) -> HeldLine:
        """For the oil film: with these bearings taken away, and the shaft held at these positions instead."""
        return HeldLine(self.project, self.solver, journals)


def solve(project: Project, method: str | None = None) -> Line:
    """Solves every condition by `fem` or `tmem`; without a `method`, by the project's own.

    Raises `MissingInput`, `InputError` for a line that is not held, or `CalculationError`.
    """
    method = _chosen(project, method)
    model = build_model(project)
    try:
        vertical = solve_with_contact(SOLVERS[method], model.vertical)
    except TipsOver as tipping:
        condition, shafts = project.conditions[tipping.case].id, " and ".join(tipping.shafts)
        message = (
            f"in the condition {condition}, the shaft {shafts}"
            " tips off its bearings; move a bearing, or give each a `clearance` so that its top shell holds"
        )
        raise InputError(Fault(message, Place(key="bearings"))) from None
    return Line(method, model, vertical, SOLVERS[method](model.horizontal) if model.horizontal else None)


def influence_matrix(project: Project, method: str | None = None) -> Array:
    """`Line.influence` of a project, in N/m."""
    if any(map(is_long, project.bearings)):
        return solve(project, method).influence
    return _influence(SOLVERS[_chosen(project, method)], unloaded_problem(project))


def _influence(solver: Solver, problem: Problem) -> Array:
    return (solver(problem.raised_in_turn()).reaction @ problem.membership).T


def _chosen(project: Project, method: str | None) -> str:
    method = method or project.analysis.method or "fem"
    if method not in SOLVERS:
        raise InputError(f"unknown method {quoted(method)}; {suggestion(method, SOLVERS)}")
    return method
