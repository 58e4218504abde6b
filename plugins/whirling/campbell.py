"""The whirling of a project: frequencies over its speeds, and its critical speeds, on a converged mesh."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shaftwise.engine.errors import Fault, InputError, MissingInput, Place
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Project
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.vibration.bands import Range
from shaftwise.plugins.mechanics.vibration.keys import MOST_LISTED
from shaftwise.plugins.mechanics.vibration.line import Mesh, meshed
from shaftwise.plugins.mechanics.vibration.modes import Refined, refined
from shaftwise.plugins.mechanics.vibration.resonance import OVERSPEED, Order, orders
from shaftwise.plugins.whirling.inputs import settings_of
from shaftwise.plugins.whirling.reduction import Reduced, reduced
from shaftwise.plugins.whirling.rotor import Rotor, rotor_of
from shaftwise.plugins.whirling.spectrum import Critical, Whirl, criticals, whirls

_DEFAULT_STEPS = 13
#: The basis reaches this far past the highest exciting frequency, as modes near its edge are the least exact.
_REACH = 1.5
_SPARE_MODES = 2
_BASIS_LEVEL_ON_A_FIXED_MESH = 3
#: Speeds × the cube of the shapes in both planes; about a minute's work.
_MOST_WORK = 1e11


class Band(NamedTuple):
    """Speeds in rad/s. If it `is_open`, its upper end is known only to lie at `highest` or beyond."""

    critical: Critical
    lowest: float
    highest: float
    is_open: bool


@dataclass(frozen=True)
class Campbell:
    """`whirls[i]` are the modes at `speeds[i]`. `criticals` ascend and are complete up to the speed `top`.

    Speeds and frequencies are in rad/s. `bands` span the `ranges` of the propeller's keys that are left out.
    """

    rotor: Rotor
    model: Refined[Reduced]
    speeds: list[float]
    whirls: list[list[Whirl]]
    orders: list[Order]
    criticals: list[Critical]
    top: float
    bands: Sequence[Band] = ()
    ranges: Mapping[str, Range] = FrozenMap()


def campbell(project: Project) -> Campbell:
    """Builds the model and solves it, as `analysis.whirling` asks. Nothing is kept between calls."""
    settings, rated = settings_of(project), project.drive.speed or 0.0
    rotor = rotor_of(project)
    if not settings.speeds and not rated:
        raise MissingInput("drive.speed")
    speeds = sorted(settings.speeds) or np.linspace(0, OVERSPEED * rated, _DEFAULT_STEPS + 1).tolist()
    top = max(speeds[-1], OVERSPEED * rated)
    exciting = orders(project, settings.orders, shaft_rate=True)
    count = min(settings.modes, MOST_LISTED)
    reach = _REACH * exciting[-1].number * top

    def all_criticals(model: Reduced) -> list[Critical]:
        return [critical for order in exciting for critical in criticals(model, order, top)]

    def solve(mesh: Mesh, level: int) -> tuple[Reduced, Array]:
        # The basis grows with the mesh, so the comparison of two levels tests both.
        model = reduced(rotor, mesh, count, reach, _SPARE_MODES * (1 + level))
        shapes = sum(model.gyroscopic.shape)
        if len(speeds) * shapes**3 > _MOST_WORK:
            message = f"{len(speeds)} speeds are too many for {shapes} shapes; list fewer speeds or orders"
            raise InputError(Fault(message, Place(key="analysis.whirling")))
        figures = [whirl.frequency for speed in (0.0, top) for whirl in whirls(model, speed, count)]
        return model, np.array(figures + [critical.speed for critical in all_criticals(model)])

    if settings.elements:
        mesh = meshed(rotor.line, rotor.line.divisions(settings.elements, follow_cones=False))
        found = Refined(solve(mesh, _BASIS_LEVEL_ON_A_FIXED_MESH)[0], mesh, None)
    else:
        found = refined(rotor.line, 40 + 10 * count, solve, count)
    listed = [whirls(found.solution, speed, count) for speed in speeds]
    return Campbell(rotor, found, speeds, listed, exciting, sorted(all_criticals(found.solution)), top)
