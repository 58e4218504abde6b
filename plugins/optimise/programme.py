"""The linear programme over the offsets, solved by HiGHS. Its variables count shim steps."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, OptimizeResult, linprog, milp

from shaftwise.engine import CalculationError, InputError, Project
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.optimise.freedoms import Freedom
from shaftwise.plugins.optimise.inputs import OffsetBounds, Settings
from shaftwise.plugins.optimise.limits import Limit

# Of two equally good designs, take the one that moves less: a millimetre costs a millionth of the objective.
_TIE_BREAKING_PRICE = 1e-3
# A bearing may lie this much farther from the straight line than it did, in m; beyond, moving it is dearer.
_NEAR, _DEARER = 1e-3, 10.0
_INFEASIBLE = 2
# A bound on the work that, unlike one on the time, gives the same design on every machine.
_MOST_NODES = 2000


class Cut(NamedTuple):
    """A limit, seen from the project's own offsets: its margin is at most `constant + gradient @ rises`."""

    limit: Limit
    constant: float

    def at(self, rises: Array) -> float:
        return self.constant + float(self.limit.gradient @ rises)


class Pressures(NamedTuple):
    """In Pa, at the project's own offsets, with gradients by row. Their spread is measured by `usual`."""

    values: Array
    gradients: Array
    usual: float

    def spread(self, rises: Array) -> float:
        return float(np.ptp(self.values + self.gradients @ rises))


@dataclass
class Programme:
    project: Project
    freedoms: list[Freedom]
    settings: Settings
    cuts: list[Cut] = field(default_factory=list)
    pressures: Pressures | None = None

    @property
    def evens_pressures(self) -> bool:
        return self.settings.objective == "pressure"

    @property
    def price(self) -> float:
        """What a metre of movement must gain."""
        return max(self.settings.least_gain / 1e-3, _TIE_BREAKING_PRICE)

    def cost(self, rises: Array) -> float:
        """What these moves must gain together."""
        start = self._lead_offsets()
        beyond = np.maximum(abs(start + rises) - abs(start) - _NEAR, 0.0)
        return self.price * float((abs(rises) + (_DEARER - 1) * beyond).sum())

    def solve(self) -> Array:
        """The best rises on the shim grid. Where `least_margin` cannot be kept, only the margin counts."""
        pressures = self.pressures if self.evens_pressures else None
        found = self._optimum(self.settings.least_margin, self.price, pressures)
        if found.x is None:
            found = self._optimum(-math.inf, _TIE_BREAKING_PRICE, None)
        if found.status == _INFEASIBLE:
            raise InputError(
                "no multiple of `optimise.shim_step` lies within `optimise.bounds`, taking the bearings of a"
                " rigid group together; widen them"
            )
        if found.x is None:
            raise CalculationError(f"the optimiser failed: {found.message}")
        rises: Array = (
            np.round(found.x[: len(self.freedoms)]) * self.settings.shim_step - self._lead_offsets()
        )
        return rises

    def _optimum(self, least_margin: float, price: float, pressures: Pressures | None) -> OptimizeResult:
        """The variables are: each lead bearing's offset in steps, the priced size of each move, the smallest
        margin, and the lowest and highest pressure.
        """
        count, step = len(self.freedoms), self.settings.shim_step
        start, unit = self._lead_offsets(), np.eye(count)
        rows, upper = [], []

        def at_most(per_rise: Array, moves: Array | float, others: list[float], bound: float) -> None:
            rows.append(np.concatenate([per_rise * step, np.broadcast_to(moves, count), others]))
            upper.append(bound + per_rise @ start)

        for cut in self.cuts:
            at_most(-cut.limit.gradient, 0.0, [1, 0, 0], cut.constant)
        for _, shares, bound in self._bounds():
            at_most(shares / step, 0.0, [0, 0, 0], bound / step + 1e-6)
        for index in range(count):
            for sign in (1, -1):
                at_most(sign * unit[index] / step, -unit[index], [0, 0, 0], 0.0)
                reach = abs(start[index]) + _NEAR - sign * start[index]
                at_most(
                    sign * _DEARER * unit[index] / step, -unit[index], [0, 0, 0], (_DEARER - 1) * reach / step
                )
        if pressures:
            for value, gradient in zip(pressures.values, pressures.gradients, strict=True):
                at_most(gradient / pressures.usual, 0.0, [0, 0, -1], -value / pressures.usual)
                at_most(-gradient / pressures.usual, 0.0, [0, 1, 0], value / pressures.usual)
        aim = [0, -1, 1] if pressures else [-1, 0, 0]
        return milp(
            1e3 * np.concatenate([np.zeros(count), np.full(count, price * step), aim]),
            constraints=LinearConstraint(np.array(rows), ub=np.array(upper)),
            integrality=[1] * count + [0] * (count + 3),
            bounds=Bounds(
                [-math.inf] * 2 * count + [least_margin, -math.inf, -math.inf],
                [math.inf] * 2 * count + [1, math.inf, math.inf],
            ),
            options={"mip_rel_gap": 1e-7, "node_limit": _MOST_NODES},
        )

    def conflict(self) -> list[str]:
        """What holds the smallest margin down, were there no shims: the constraints that have a price."""
        count, bounds, step = len(self.freedoms), self._bounds(), self.settings.shim_step
        rows = [[*(-cut.limit.gradient * step), 1.0] for cut in self.cuts]
        rows += [[*shares, 0.0] for _, shares, _ in bounds]
        upper = [cut.constant for cut in self.cuts] + [bound / step for _, _, bound in bounds]
        found = linprog([0.0] * count + [-1.0], rows, upper, bounds=[(None, None)] * count + [(None, 1)])
        if found.status != 0:
            raise CalculationError(f"the optimiser failed: {found.message}")
        names = [cut.limit.name for cut in self.cuts] + [name for name, _, _ in bounds]
        priced = [
            name for name, price in zip(names, found.ineqlin.marginals, strict=True) if abs(price) > 1e-10
        ]
        shims = [f"the shim step of {step * 1e3:g} mm"] if found.x[-1] > 0 else []
        return list(dict.fromkeys(priced)) + shims

    def _lead_offsets(self) -> Array:
        offsets = {bearing.id: bearing.offset for bearing in self.project.bearings}
        return np.array([offsets[freedom.lead] for freedom in self.freedoms])

    def _bounds(self) -> list[tuple[str, Array, float]]:
        """Each as its name, and `shares @ rises <= bound`."""
        found = []
        for bearing in self.project.bearings:
            shares = np.array([freedom.shares.get(bearing.id, 0.0) for freedom in self.freedoms])
            given = self.settings.bounds.get(bearing.id, OffsetBounds())
            ends = [bearing.offset, *(end for end in (given.min, given.max) if end is not None)]
            low = min(ends) - self.settings.travel if given.min is None else given.min
            high = max(ends) + self.settings.travel if given.max is None else given.max
            if shares.any():
                found.append(
                    (f"the highest offset of {bearing.id}, {high * 1e3:g} mm", shares, high - bearing.offset)
                )
                found.append(
                    (f"the lowest offset of {bearing.id}, {low * 1e3:g} mm", -shares, bearing.offset - low)
                )
        return found
