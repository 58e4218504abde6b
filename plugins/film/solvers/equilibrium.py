"""Newton's method on all the films of a line at once, in both planes.

A journal is known by its place in the bore at a few points, between which it is a polynomial. At those points
the films must give the forces that the shaft needs to be held there. A flexible seat moves its whole bore by
the bearing's load. The planes are those of `reynolds`.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shaftwise.engine.errors import CalculationError
from shaftwise.plugins.film.solvers.reynolds import Bore, Film, least_gap
from shaftwise.plugins.mechanics.internal_forces import Array

#: From the heights of the journals' points, by plane and point: the forces that hold the shaft there, and
#: each plane's stiffness among the points.
Shaft = Callable[[Array], tuple[Array, Array]]

#: In metres. No machined surface is so smooth, so a thinner film is contact.
TOUCHING = 1e-7
_START = np.array([[-0.6], [-0.3]])  # of the clearance
_GAP_KEPT = 0.3
_SETTLED = 1e-5  # of the least gap
_MOST_STEPS = 80
_PLAIN_STEPS = 25
_DESCENT = (64, 16, 4, 2, 1)


@dataclass(frozen=True)
class Journal:
    """`centre` is the height of the bore's centre at the `points`, were it straight, and `kink` what a second
    slope adds at the grid's nodes. `flexibility` is the seat's in each plane.
    """

    bore: Bore
    points: Array
    centre: Array
    kink: Array
    flexibility: tuple[float, float] = (0.0, 0.0)

    @cached_property
    def shapes(self) -> Array:
        return shapes_through(self.points, self.bore.grid.x)

    def placed(self, places: Array) -> Array:
        """The journal's centre from the bore's, at the grid's nodes."""
        journal = places @ self.shapes
        journal[0] -= self.kink
        return journal


def shapes_through(points: Array, x: Array) -> Array:
    """By point and x, the polynomial that is one at that point and zero at the others."""
    nodes, wanted = ((values - points.mean()) / (np.ptp(points) or 1.0) for values in (points, x))
    return np.linalg.solve(np.vander(nodes).T, np.vander(wanted, len(points)).T).astype(float)


class Equilibrium(NamedTuple):
    """`places` are in the bores and `heights` on the line, by plane and point. `seats` are by bore."""

    films: list[Film]
    places: Array
    seats: Array
    heights: Array


class Contact(Exception):
    """No film keeps the journal of this number off its bore."""

    def __init__(self, journal: int) -> None:
        super().__init__(journal)
        self.journal = journal


def equilibrium(
    journals: Sequence[Journal], shaft: Shaft, speed: float, start: Equilibrium | None = None
) -> Equilibrium:
    """Raises `Contact`. A `start` may be from another speed or grid."""
    newton = _Newton(journals, shaft)
    try:
        return newton.solve(speed, start)
    except (Contact, _Unsettled):
        pass
    # From a distant start the steps can jam against a bore. Slowing down from a thick film tells that apart.
    found = None
    try:
        for factor in _DESCENT:
            found = newton.solve(speed * factor, found)
    except _Unsettled:
        raise CalculationError("the oil films found no equilibrium with the shaft") from None
    assert found is not None
    return found


def nearby(journals: Sequence[Journal], shaft: Shaft, speed: float, start: Equilibrium) -> Equilibrium | None:
    """At a speed close to that of `start`; None if a journal touches there."""
    try:
        return _Newton(journals, shaft).solve(speed, start)
    except (Contact, _Unsettled):
        return None


class _Unsettled(Exception):
    pass


class _Newton:
    def __init__(self, journals: Sequence[Journal], shaft: Shaft) -> None:
        self.journals, self.shaft = journals, shaft
        counts = [len(journal.points) for journal in journals]
        ends = np.cumsum([0, *counts]).tolist()
        self.points = [slice(*ends[number : number + 2]) for number in range(len(journals))]
        self.owner = np.eye(len(journals)).repeat(counts, axis=0)
        self.centres = np.zeros((2, ends[-1]))
        self.centres[0] = np.concatenate([journal.centre for journal in journals])
        self.flexibility = np.array([journal.flexibility for journal in journals]).T

    def solve(self, speed: float, start: Equilibrium | None) -> Equilibrium:
        places, seats = (start.places, start.seats) if start else (self.first_places(), 0 * self.flexibility)
        films = start.films if start else []
        gaps = self.gaps(places)
        for number in range(_MOST_STEPS):
            least = [gap.min() for gap in gaps]
            if min(least) < TOUCHING:
                raise Contact(int(np.argmin(least)))
            films = self.films(speed, places, films)
            heights = self.centres + places + seats @ self.owner.T
            step, seat_step = self.step(films, heights, seats)
            if (abs(step) <= _SETTLED * (self.owner @ least)).all() and abs(seat_step).max() <= 1e-9:
                return Equilibrium(films, places, seats, heights)
            # Full steps can go to and fro across a corner, as where a bearing lifts off.
            share = 1.0 if number < _PLAIN_STEPS else 0.6
            while True:
                tried = self.gaps(places + share * step)
                if all((new >= _GAP_KEPT * old).all() for new, old in zip(tried, gaps, strict=True)):
                    break
                share *= 0.7
            places, seats, gaps = places + share * step, seats + share * seat_step, tried
        if min(least) < 10 * TOUCHING:
            raise Contact(int(np.argmin(least)))
        raise _Unsettled

    def first_places(self) -> Array:
        """Each journal as nearly parallel to its bore as it can be. The line at rest would cut the bore."""
        places = np.zeros_like(self.centres)
        for journal, own in zip(self.journals, self.points, strict=True):
            room = journal.bore.clearance
            if journal.kink.any():
                places[0, own] = np.linalg.lstsq(journal.shapes.T, journal.kink)[0]
                room = least_gap(journal.bore, journal.placed(places[:, own])).min()
            places[:, own] += _START * max(room, 0.0)
        return places

    def gaps(self, places: Array) -> list[Array]:
        pairs = zip(self.journals, self.points, strict=True)
        return [least_gap(journal.bore, journal.placed(places[:, own])) for journal, own in pairs]

    def films(self, speed: float, places: Array, earlier: list[Film]) -> list[Film]:
        films = []
        for number, (journal, own) in enumerate(zip(self.journals, self.points, strict=True)):
            is_alike = earlier and earlier[number].bore.grid is journal.bore.grid
            free = earlier[number].free if is_alike else None
            films.append(Film(journal.bore, speed, journal.placed(places[:, own]), free))
        return films

    def step(self, films: list[Film], heights: Array, seats: Array) -> tuple[Array, Array]:
        """Each plane's unknowns are its places and then its seats."""
        points, bores = self.owner.shape
        needed, stiffness = self.shaft(heights)
        matrix, left = np.zeros((2, points + bores, 2, points + bores)), np.empty((2, points + bores))
        for plane in range(2):
            by_unknown = np.hstack([stiffness[plane], stiffness[plane] @ self.owner])
            yielding = self.flexibility[plane, :, None] * self.owner.T
            matrix[plane, :, plane] = np.vstack([by_unknown, yielding @ by_unknown])
            matrix[plane, points:, plane, points:] += np.eye(bores)
            left[plane] = np.concatenate([-needed[plane], -seats[plane] - yielding @ needed[plane]])
        for journal, own, film in zip(self.journals, self.points, films, strict=True):
            count = len(journal.points)
            matrix[:, own, :, own] += film.coefficients(journal.shapes)[0].reshape(2, count, 2, count)
            left[:, own] += film.forces @ journal.shapes.T
        matrix = matrix.reshape(left.size, left.size)
        scale = abs(matrix).max(axis=1)
        step = np.linalg.solve(matrix / scale[:, None], left.ravel() / scale).reshape(2, -1)
        if not np.isfinite(step).all():
            raise _Unsettled
        return step[:, :points], step[:, points:]
