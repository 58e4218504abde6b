"""The line in its running conditions: the `detail` of the film's result. Everything is SI."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shaftwise.engine.calculation import Context
from shaftwise.engine.model import Condition
from shaftwise.plugins.film.bores import FilmBearing, film_bearings, film_oil
from shaftwise.plugins.film.solvers.equilibrium import (
    Contact,
    Equilibrium,
    Journal,
    Shaft,
    equilibrium,
    shapes_through,
)
from shaftwise.plugins.film.solvers.grid import FINE, WORKING, Cells
from shaftwise.plugins.film.solvers.reynolds import Film
from shaftwise.plugins.film.solvers.speeds import Sweep
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.journals import FilmCoefficients, FilmsBySpeed, HeldShaft, HoldableLine
from shaftwise.plugins.mechanics.oil import Oil

#: The eccentricities up to which the working grid is accurate, on the lower land and elsewhere.
_WORKING_BELOW, _WORKING_ABOVE = 0.96, 0.6
#: How far below the level a journal must lie, as a share of its eccentricity, to be on the lower land.
_LOW = 0.3


@dataclass(frozen=True)
class Running:
    """One condition. The bearings that are `touching` stand as they do at rest, and the others are `carried`
    by the films of `solved`. `reactions` are by plane (up, starboard) and bearing.
    """

    condition: Condition
    oils: dict[str, Oil]
    carried: list[FilmBearing]
    touching: list[str]
    solved: Equilibrium | None
    reactions: Array

    @property
    def speed(self) -> float:
        return self.condition.need("speed")

    @cached_property
    def films(self) -> dict[str, Film]:
        films = self.solved.films if self.solved else []
        return {each.bearing.id: film for each, film in zip(self.carried, films, strict=True)}


class RunningLine:
    """`senses` turn the solver's two planes into up and starboard, and back."""

    def __init__(self, context: Context) -> None:
        self.context, self.project = context, context.project
        propeller = self.project.propeller
        self.is_clockwise = not (propeller and propeller.get("rotation") == "anticlockwise")
        self.senses = np.array([[1.0], [1.0 if self.is_clockwise else -1.0]])
        self.alignment = context.result("alignment")
        self.bearings = film_bearings(self.project)
        self._held: dict[tuple[FilmBearing, ...], HeldShaft] = {}
        self._sweeps: dict[str, Sweep] = {}
        self._solved: dict[str, Running] = {}
        self.conditions = {each.id: each for each in self.project.conditions if each.get("speed")}
        self.oils = {
            name: {each.bearing.id: film_oil(context, each.bearing, condition) for each in self.bearings}
            for name, condition in self.conditions.items()
        }

    def running(self, condition: str) -> Running:
        if condition not in self._solved:
            self._solved[condition] = self._solve(self.conditions[condition])
        return self._solved[condition]

    def held(self, bearings: list[FilmBearing]) -> HeldShaft:
        if tuple(bearings) not in self._held:
            line: HoldableLine = self.alignment.detail
            self._held[tuple(bearings)] = line.held_at(
                {each.index: each.points.tolist() for each in bearings}
            )
        return self._held[tuple(bearings)]

    def sweep(self, condition: str) -> Sweep:
        """All the films over speed, with the loads of this condition."""
        if condition not in self._sweeps:
            own = self.conditions[condition]
            journals = self._journals(own, self.bearings, [WORKING] * len(self.bearings))
            self._sweeps[condition] = Sweep(journals, self._shaft(own, self.bearings), own.need("speed"))
        return self._sweeps[condition]

    def coefficients(self, condition: str, top: float) -> FilmsBySpeed:
        """At each journal's ends and middle, so that it can bend in its bore."""
        solved = self.sweep(condition).up_to(top) if self.bearings else {}
        found = {}
        for number, each in enumerate(self.bearings):
            points, films = each.points[::2], [state.films[number] for state in solved.values()]
            found[each.bearing.id] = [
                FilmCoefficients(points, *film.coefficients(shapes_through(points, film.bore.grid.x)))
                for film in films
            ]
        return FilmsBySpeed(list(solved), found)

    def rigid_coefficients(self, film: Film) -> tuple[Array, Array]:
        """For a straight journal, about mid-length: by rise and its slope, then the same to starboard."""
        x, signs = film.bore.grid.x, self.senses[:, 0].repeat(2)
        stiffness, damping = film.coefficients(np.array([np.ones_like(x), x - (x[0] + x[-1]) / 2]))
        return stiffness * np.outer(signs, signs), damping * np.outer(signs, signs)

    def _journals(
        self, condition: Condition, bearings: list[FilmBearing], cells: list[Cells]
    ) -> list[Journal]:
        oils = self.oils[condition.id]
        return [
            each.journal(condition, oils[each.bearing.id].viscosity, own)
            for each, own in zip(bearings, cells, strict=True)
        ]

    def _shaft(self, condition: Condition, bearings: list[FilmBearing]) -> Shaft:
        held = self.held(bearings)

        def shaft(heights: Array) -> tuple[Array, Array]:
            forces, stiffness = held.forces(condition.id, heights * self.senses)
            return forces * self.senses, stiffness

        return shaft

    def _solve(self, condition: Condition) -> Running:
        carried, touching, oils = list(self.bearings), [], self.oils[condition.id]
        while carried:
            try:
                solved = self._equilibrium(condition, carried)
            except Contact as contact:
                touching.append(carried.pop(contact.journal).bearing.id)
            else:
                reactions = self.held(carried).reactions(condition.id, solved.heights * self.senses)
                return Running(condition, oils, carried, touching, solved, reactions)
        rows = [row for row in self.alignment.outputs["bearings"] if row["condition"] == condition.id]
        at_rest = np.array([[row[name] for row in rows] for name in ("reaction", "horizontal_reaction")])
        return Running(condition, oils, [], touching, None, at_rest)

    def _equilibrium(self, condition: Condition, bearings: list[FilmBearing]) -> Equilibrium:
        shaft, speed = self._shaft(condition, bearings), condition.need("speed")
        solved = equilibrium(self._journals(condition, bearings, [WORKING] * len(bearings)), shaft, speed)
        cells = [_cells_for(film) for film in solved.films]
        if FINE not in cells:
            return solved
        return equilibrium(self._journals(condition, bearings, cells), shaft, speed, solved)


def _cells_for(film: Film) -> Cells:
    eccentricity = np.hypot(*film.journal)
    most = np.where(film.journal[0] < -_LOW * eccentricity, _WORKING_BELOW, _WORKING_ABOVE)
    return FINE if (eccentricity > most * film.bore.clearance).any() else WORKING
