"""What a layup must meet: the tubes that share it, and the rulebook's limits, as margins (1 is the limit)."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from shaftwise.engine import limits
from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import InputError, MissingInput, quoted, suggestion
from shaftwise.engine.model import Project
from shaftwise.engine.model.derived.speeds import rated_speed_of
from shaftwise.plugins.composite import service
from shaftwise.plugins.composite.buckling import column_usage
from shaftwise.plugins.composite.failure import strengths_of
from shaftwise.plugins.composite.layups.bounds import Walls
from shaftwise.plugins.composite.layups.stackings import Counts
from shaftwise.plugins.composite.tube import Loads, Tube, laminated_stretches, tube_of
from shaftwise.plugins.mechanics.laminate import Matrix
from shaftwise.plugins.mechanics.service_loads import PRACTICE, design_torque

STRENGTH, BUCKLING = "laminate-strength", "laminate-buckling"
SPAN_SPEED, LINE_SPEED = "laminate-critical-speed", "laminate-line-critical-speed"


@dataclass(frozen=True)
class Problem:
    """`least_loads` are each tube's without bending, which depends on the layup."""

    context: Context
    tubes: Sequence[Tube]
    spans: Sequence[float]
    least_loads: Sequence[Loads]
    strength_factor: float
    buckling_factor: float
    frequency: float
    most_plies: int

    def laid(self, angles: tuple[float, ...]) -> list[Tube]:
        return [replace(tube, angles=angles) for tube in self.tubes]

    @property
    def mass_before(self) -> float | None:
        """None if the project gives no angles to start from."""
        own = {stretch.id: stretch for stretch in laminated_stretches(self.context.project)}
        try:
            return sum(tube_of(self.context.project, own[tube.stretch.id]).mass for tube in self.tubes)
        except MissingInput:
            return None

    def changes(self, angles: object) -> dict[str, object]:
        """The keys that a new layup sets, and the outside diameters that it makes void."""
        segments = [tube.stretch.segment for tube in self.tubes]
        void = {segment.path_to("diameter"): None for segment in segments if segment.diameter}
        return {segment.path_to("layup.angles"): angles for segment in segments} | void

    def project_with(self, angles: tuple[float, ...]) -> Project:
        return self.context.project.vary(self.changes(angles))

    def bound(self, limit: str, walls: Sequence[Walls], loads: Sequence[Loads]) -> Matrix:
        """The margin that no order of each mix can better."""
        margins = []
        for wall, load, span in zip(walls, loads, self.spans, strict=True):
            stiffness = wall.axial_modulus * wall.tube.second_moment
            if limit == STRENGTH:
                margins.append(wall.strength_factors(load) / self.strength_factor)
            elif limit == BUCKLING:
                column = 1 / column_usage(stiffness, span, load.torque, load.thrust)
                margins.append(np.minimum(wall.buckling_factors(load), column) / self.buckling_factor)
            else:
                margins.append(
                    service.pinned_frequency(stiffness, wall.tube.area, wall.tube.material, span)
                    / self.frequency
                )
        return np.asarray(np.min(margins, axis=0))

    def order_bounds(
        self, walls: Sequence[Walls], orders: Counts, loads: Sequence[Loads]
    ) -> Mapping[str, Matrix]:
        pairs = list(zip(walls, loads, strict=True))
        strength = np.min([wall.strength_factors_of(orders, load) for wall, load in pairs], axis=0)
        buckling = np.min([wall.buckling_factors_of(orders, load) for wall, load in pairs], axis=0)
        return {STRENGTH: strength / self.strength_factor, BUCKLING: buckling / self.buckling_factor}

    def margins(self, angles: tuple[float, ...], loads: Sequence[Loads]) -> dict[str, float]:
        """Of one laminate, by the very figures that the rules read."""
        pairs = list(zip(self.laid(angles), loads, self.spans, strict=True))
        shell = min(tube.shell_buckling_factor(load) for tube, load, _ in pairs)
        column = min(tube.column_buckling_factor(load, span) for tube, load, span in pairs)
        span_frequency = min(service.span_frequency(self.context.project, tube) for tube, _, _ in pairs)
        return {
            STRENGTH: min(tube.strength_factor(load) for tube, load, _ in pairs) / self.strength_factor,
            BUCKLING: min(shell, column) / self.buckling_factor,
            SPAN_SPEED: span_frequency / self.frequency,
        }


def layup_problem(context: Context, shaft: str | None) -> Problem:
    """For the laminated segments of one shaft or, without a name, for all of them."""
    project = context.project
    stretches = laminated_stretches(project)
    shafts = dict.fromkeys(stretch.shaft.id for stretch in stretches)
    if not stretches:
        raise InputError("the project has no laminated segment; give one a `bore` and a `layup`")
    if shaft is not None and shaft not in shafts:
        raise InputError(f"there is no laminated shaft {quoted(shaft)}; {suggestion(shaft, shafts)}")
    tubes = []
    for stretch in (stretch for stretch in stretches if shaft in (None, stretch.shaft.id)):
        segment = stretch.segment
        layup = replace(segment.layup, angles=(0.0,)) if segment.layup else None
        tubes.append(tube_of(project, stretch._replace(segment=replace(segment, layup=layup))))
        strengths_of(tubes[-1].material)
    torque, ratio = design_torque(context), context.parameter("laminate_wall_ratio", PRACTICE)
    thickest = min(tube.bore * ratio / max(2 - ratio, 1) / tube.ply_thickness for tube in tubes)
    return Problem(
        context=context,
        tubes=tubes,
        spans=[service.span_of(project, tube.stretch) for tube in tubes],
        least_loads=[Loads(torque, 0.0, service.thrust_in(context, tube.stretch)) for tube in tubes],
        strength_factor=context.parameter("laminate_strength_factor", PRACTICE),
        buckling_factor=context.parameter("laminate_buckling_factor", PRACTICE),
        frequency=context.parameter("laminate_speed_factor", PRACTICE)
        * max(rated_speed_of(project, tube.stretch.shaft) for tube in tubes)
        / math.tau,
        most_plies=min(math.floor(thickest + 1e-9), limits.PLIES),
    )
