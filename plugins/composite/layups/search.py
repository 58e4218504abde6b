"""The lightest balanced, symmetric laminate that meets every limit.

The bore and the ply are fixed, so the lightest has the fewest plies. Each ply count is tried in turn. Bounds
rule out most mixes whatever their order; the others are put on the real line, the most promising first.
Whatever is skipped without proof is recorded, so that the result can say how far it is proven.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.plugins.composite import service
from shaftwise.plugins.composite.layups.bounds import Walls
from shaftwise.plugins.composite.layups.problem import BUCKLING, LINE_SPEED, SPAN_SPEED, STRENGTH, Problem
from shaftwise.plugins.composite.layups.stackings import mixes, orders, whole_wall
from shaftwise.plugins.composite.tube import Loads, Tube

# How many mixes go on the line, and how many laminates are judged in full, before only the best few are.
MIX_EFFORT, ORDER_EFFORT, BEST_FEW = 100, 500, 2
_WHIRLING_EFFORT = 4
_CHEAPEST_FIRST = (SPAN_SPEED, STRENGTH, BUCKLING)


@dataclass(frozen=True)
class Outcome:
    """No laminate with fewer than `proven_plies` meets the limits.

    Without `angles`, `conflict` names the limits that the thickest wall cannot meet, alone or together.
    `unchecked` names the inputs without which the whole line's critical speed could not be a limit.
    """

    angles: tuple[float, ...] | None
    margins: dict[str, float]
    proven_plies: int
    conflict: tuple[str, ...]
    unchecked: tuple[str, ...]


@dataclass
class _Search:
    problem: Problem
    families: Sequence[float]
    likely_loads: Sequence[Loads]
    speed_per_root_modulus: float = np.inf
    next_worth_trying: float = 0
    mix_effort: int = 0
    order_effort: int = 0
    first_skipped: int | None = None
    unchecked: tuple[str, ...] = ()
    failed: set[str] = field(default_factory=set)
    margins: dict[str, float] = field(default_factory=dict)

    def walls(self, plies: int) -> list[Walls]:
        every = mixes(plies, self.families)
        return [Walls(tube, self.families, every) for tube in self.problem.laid((0.0,) * plies)]

    def laminate_among(self, walls: list[Walls]) -> tuple[float, ...] | None:
        problem, self.failed = self.problem, set()
        promise = np.full(len(walls[0].mixes), np.inf)
        for limit in _CHEAPEST_FIRST:
            margin = problem.bound(limit, walls, problem.least_loads)
            kept = np.flatnonzero(margin >= 1)
            if len(kept) < len(margin):
                self.failed.add(limit)
            if not len(kept):
                return None
            walls, promise = [wall.only(kept) for wall in walls], np.minimum(promise, margin)[kept]
        self.failed = set()  # these limits can be met together, so what follows is to blame
        for tried in range(len(promise)):
            if self.mix_effort >= MIX_EFFORT and tried >= BEST_FEW:
                self.skip(walls[0])
                break
            # The moment and the line's frequency change little from the last mix that was on the line.
            speed = self.speed_per_root_modulus * np.sqrt(walls[0].axial_modulus)
            loaded = [problem.bound(limit, walls, self.likely_loads) for limit in (STRENGTH, BUCKLING)]
            best = np.min([promise, speed, *loaded], axis=0).argmax()
            promise[best] = -np.inf
            if angles := self.laminate_of([wall.only(np.array([best])) for wall in walls]):
                return angles
        return None

    def laminate_of(self, walls: list[Walls]) -> tuple[float, ...] | None:
        """An order of one mix that meets the limits on the real line, which feels only the mix."""
        problem, mix = self.problem, walls[0].mixes[0].tolist()
        self.mix_effort += 1
        candidates, complete = orders(mix, self.families)
        spread = whole_wall(candidates[0].tolist(), mix, self.families)
        line = problem.context.varied(problem.project_with(spread))
        tubes = problem.laid(spread)
        self.likely_loads = [service.design_loads(line, tube.stretch, tube.mass_per_length) for tube in tubes]
        best = {limit: float(problem.bound(limit, walls, self.likely_loads)[0]) for limit in _CHEAPEST_FIRST}
        if not self.meets(best):
            return None
        bounds = problem.order_bounds(walls, candidates, self.likely_loads)
        self.failed |= {limit for limit, margin in bounds.items() if margin.min() < 1}
        bound = np.array(list(bounds.values()), np.float64).min(axis=0)
        # The evenly spread order is the best to make, so it is taken whenever it serves.
        ranked = [0, *(1 + np.argsort(-bound[1:], kind="stable"))]
        for tried, index in enumerate(index for index in ranked if bound[index] >= 1):
            if tried >= BEST_FEW and self.order_effort >= ORDER_EFFORT:
                complete = False
                break
            self.order_effort += 1
            angles = whole_wall(candidates[index].tolist(), mix, self.families)
            if self.meets(margins := problem.margins(angles, self.likely_loads)):
                return angles if self.meets(margins | self.line_speed(line, tubes[0])) else None
        if not complete:
            self.skip(walls[0])
        return None

    def line_speed(self, line: Context, tube: Tube) -> dict[str, float]:
        if self.unchecked or not line.project.bearings:
            return {}
        try:
            margin = service.line_frequency(line) / self.problem.frequency
        except MissingInput as missing:
            self.unchecked = missing.keys
            return {}
        self.mix_effort += _WHIRLING_EFFORT
        self.speed_per_root_modulus = margin / tube.moduli.axial**0.5
        # A frequency grows more slowly than the wall, so one that is far too low is not asked for again soon.
        self.next_worth_trying = len(tube.angles) / margin
        return {LINE_SPEED: margin}

    def meets(self, margins: dict[str, float]) -> bool:
        self.margins = margins
        failed = {limit for limit, margin in margins.items() if not margin >= 1}
        self.failed |= failed
        return not failed

    def skip(self, walls: Walls) -> None:
        self.first_skipped = self.first_skipped or len(walls.tube.angles)

    def conflict(self, walls: list[Walls]) -> tuple[str, ...]:
        bounds = {
            limit: self.problem.bound(limit, walls, self.problem.least_loads) for limit in _CHEAPEST_FIRST
        }
        return tuple(limit for limit, margin in bounds.items() if margin.max() < 1) or tuple(
            sorted(self.failed)
        )


def lightest_layup(
    problem: Problem,
    families: Sequence[float],
    advance: Callable[[int, int], None] = lambda done, total: None,
) -> Outcome:
    """`families` are 0, π/2 and the θ of each pair ±θ. `advance` hears of each ply count."""
    search, thickest = _Search(problem, families, problem.least_loads), None
    for plies in range(1, problem.most_plies + 1):
        advance(plies, problem.most_plies)
        if search.first_skipped and plies < min(search.next_worth_trying, problem.most_plies - 3):
            continue
        walls = search.walls(plies)
        if not len(walls[0].mixes):
            continue
        thickest = walls
        if angles := search.laminate_among(walls):
            return Outcome(angles, search.margins, search.first_skipped or plies, (), search.unchecked)
    conflict = search.conflict(thickest) if thickest else ("laminate_wall_ratio",)
    return Outcome(None, {}, search.first_skipped or problem.most_plies + 1, conflict, search.unchecked)
