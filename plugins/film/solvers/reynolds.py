"""The Reynolds equation with Swift-Stieber cavitation, by finite volumes, in a rigid bore.

The two planes are up, and a quarter turn on in the direction of rotation; so nothing here depends on which
way the shaft turns. With the journal's centre at e(x) from the bore's, and θ from the top:

    h = c − e₁·cos θ − e₂·sin θ
    (1/R²)·∂θ(h³·∂θ p) + ∂x(h³·∂x p) = 6μω·∂θ h + 12μ·∂t h

A cell's net outflow is r = A·p + r₀. Cavitation is p ≥ 0, r ≥ 0 and p·r = 0. A is an M-matrix, so freeing the
cells with r < 0 and dropping those with p ≤ 0 ends after a few solutions.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg.lapack import dpbtrf, dpbtrs

from shaftwise.engine.errors import CalculationError
from shaftwise.plugins.film.solvers.grid import Grid, Mask
from shaftwise.plugins.mechanics.internal_forces import Array, Indices

_MOST_SOLUTIONS = 200
_ROUND_OFF = 1e-12
_PAST_THE_WEDGE = 14  # a share of the cells round the bore, as its inverse


@dataclass(frozen=True)
class Bore:
    """`clearance` is radial."""

    radius: float
    clearance: float
    viscosity: float
    grid: Grid


class Film:
    """The film at a `speed` in rad/s, with the `journal` at e by plane and x. It must be clear of the bore.

    `free` marks the cells between the ends that carry pressure; those of a like film make a good start.
    """

    def __init__(self, bore: Bore, speed: float, journal: Array, free: Mask | None = None) -> None:
        self.bore, self.speed, self.journal = bore, speed, journal
        grid, radius = bore.grid, bore.radius
        self._round_gap = bore.clearance - grid.link_directions @ journal[:, 1:-1]
        self._along_gap = bore.clearance - grid.directions @ _between(journal)
        widths = grid.cell_length[1:-1]
        self._round = _cube(self._round_gap) * widths / (radius * grid.link_angle[:, None])
        self._along = _cube(self._along_gap) * (radius * grid.cell_angle[:, None]) / grid.link_length
        self._diagonal = self._round + self._round[grid.preceding] + self._along[:, 1:] + self._along[:, :-1]
        self._drag = 6 * bore.viscosity * speed * radius * widths
        dragged = self._drag * self._round_gap
        self.pressure = np.zeros((len(grid.angle), len(grid.x)))
        self._cavitate(dragged[grid.preceding] - dragged, free)

    def _cavitate(self, inflow: Array, free: Mask | None) -> None:
        grid = self.bore.grid
        unfed, small = ~grid.fed[:, None], _ROUND_OFF * abs(inflow).max()
        if free is None:
            # The pressure reaches past the wedge that makes it, and each solution moves its edge one cell on.
            free = (inflow > small) | np.roll(inflow > small, len(inflow) // _PAST_THE_WEDGE, axis=0)
        self.free: Mask = free & unfed
        for _ in range(_MOST_SOLUTIONS):
            self._factorise()
            self.pressure[:, 1:-1] = self._solve(inflow[None])[0]
            outflow = self._outflow(self._round * self._round_drop, self._along * self._along_drop) - inflow
            wanted = np.where(self.free, self.pressure[:, 1:-1] > 0, outflow < -small) & unfed
            if np.array_equal(wanted, self.free):
                return
            self.free = wanted
        raise CalculationError("the edge of the cavitated zone did not settle")

    @property
    def _round_drop(self) -> Array:
        return self.pressure[:, 1:-1] - self.pressure[self.bore.grid.following, 1:-1]

    @property
    def _along_drop(self) -> Array:
        return self.pressure[:, :-1] - self.pressure[:, 1:]

    def _outflow(self, round_flow: Array, along_flow: Array) -> Array:
        entering = round_flow[..., self.bore.grid.preceding, :]
        return round_flow - entering + along_flow[..., 1:] - along_flow[..., :-1]

    def _factorise(self) -> None:
        """Banded Cholesky, with x running fastest. A cell that is not free keeps only its diagonal."""
        free = self.free
        self._angles, apart, first = _ordered(np.asarray(free.any(axis=1)))
        angles, own = self._angles, free[self._angles]
        inner = own.shape[1]
        band = np.zeros((*own.shape, int(apart.max()) * inner + 1))
        band[:, :, 0] = self._diagonal[angles]
        band[first, :, apart * inner] = -self._round[angles] * (own & free[self.bore.grid.following[angles]])
        band[:, :-1, 1] -= self._along[angles, 1:-1] * (own[:, 1:] & own[:, :-1])
        self._factor, failed = dpbtrf(band.reshape(-1, band.shape[2]).T, lower=1, overwrite_ab=1)
        if failed:
            raise CalculationError("a journal has left its bore")

    def _solve(self, inflows: Array) -> Array:
        """The pressure in the free cells for each of several inflows."""
        angles = self._angles
        known = (inflows[:, angles] * self.free[angles]).reshape(len(inflows), -1)
        solved = dpbtrs(self._factor, known.T, lower=1, overwrite_b=1)[0]
        pressures = np.zeros_like(inflows)
        pressures[:, angles] = solved.T.reshape(len(inflows), len(angles), -1)
        return pressures

    @cached_property
    def forces(self) -> Array:
        """On the journal, by plane and x: what each node's share of the length carries."""
        grid = self.bore.grid
        return -self.bore.radius * (grid.directions.T * grid.cell_angle) @ self.pressure * grid.cell_length

    @cached_property
    def thickness(self) -> Array:
        """By x, the least gap round the journal."""
        return least_gap(self.bore, self.journal)

    def coefficients(self, shapes: Array) -> tuple[Array, Array]:
        """Stiffness and damping, by plane and then by shape, for e = q·shapes: force = −K·q − C·dq/dt."""
        grid = self.bore.grid
        round_change = _gap_change(grid.link_directions, shapes[:, 1:-1])
        along_change = _gap_change(grid.directions, _between(shapes))
        outflows = self._outflow(
            (3 * self._round / self._round_gap * self._round_drop + self._drag) * round_change,
            3 * self._along / self._along_gap * self._along_drop * along_change,
        )
        # The volume that a cell gains by a shape is also the force that its pressure puts on that shape.
        volumes = _gap_change(
            grid.directions * (self.bore.radius * grid.cell_angle[:, None]),
            (shapes * grid.cell_length)[:, 1:-1],
        )
        count = len(volumes)
        weights = self._solve(volumes).reshape(count, -1)
        damping = 12 * self.bore.viscosity * weights @ volumes.reshape(count, -1).T
        return weights @ outflows.reshape(count, -1).T, damping

    @cached_property
    def peak_pressure(self) -> float:
        """Raised to the top of a parabola in node number; one in metres would overshoot on a graded grid."""
        row, column = np.unravel_index(self.pressure.argmax(), self.pressure.shape)
        top = peak = float(self.pressure[row, column])
        if not top:
            return 0.0
        grid = self.bore.grid
        round_it = self.pressure[[grid.preceding[row], grid.following[row]], column]
        for before, after in (round_it, self.pressure[row, [column - 1, column + 1]]):
            if (curvature := 2 * top - before - after) > 0:
                peak += float((after - before) ** 2 / (8 * curvature))
        return peak

    @cached_property
    def friction_loss(self) -> float:
        """In watts. The lands are taken as full of oil where they cavitate too; a groove has no drag."""
        bore, grid = self.bore, self.bore.grid
        gap = bore.clearance - grid.link_directions @ self.journal
        rise = self.pressure[grid.following] - self.pressure
        shear = bore.viscosity * self.speed * bore.radius / gap * grid.link_angle[:, None]
        shear += gap * rise / (2 * bore.radius)
        on_a_land = ~(grid.fed & grid.fed[grid.following])
        return float(self.speed * bore.radius**2 * (shear[on_a_land] @ grid.cell_length).sum())


def _ordered(is_loaded: Mask) -> tuple[Indices, Indices, Indices]:
    """The angles as the equations take them and, for each one's link, how far it reaches and from which.

    The ring is opened at an angle without pressure, and such angles are left out. If there is none, it is
    folded flat, which keeps the band narrow.
    """
    count = len(is_loaded)
    if is_loaded.all():
        angles = np.stack([np.arange(count), np.arange(count)[::-1]], axis=1).ravel()[:count]
        ends = np.arange(count), angles.argsort()[(angles + 1) % count]
        return angles, abs(ends[0] - ends[1]), np.minimum(*ends)
    angles = np.flatnonzero(is_loaded) if is_loaded.any() else np.zeros(1, np.intp)
    start = angles.searchsorted(is_loaded.argmin())
    return np.concatenate([angles[start:], angles[:start]]), np.ones_like(angles), np.arange(len(angles))


def least_gap(bore: Bore, journal: Array) -> Array:
    return np.asarray(bore.clearance - np.hypot(*journal))


def _cube(values: Array) -> Array:
    return values * values * values


def _between(values: Array) -> Array:
    return (values[:, 1:] + values[:, :-1]) / 2


def _gap_change(directions: Array, shapes: Array) -> Array:
    """By plane and shape together, then by angle and x."""
    change = -directions.T[:, None, :, None] * shapes[None, :, None, :]
    return change.reshape(-1, *change.shape[2:])
