"""The whirling of a project: frequencies over its speeds, and its critical speeds, on a converged mesh."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

import numpy as np

from shaftwise.engine.errors import Fault, InputError, MissingInput, Place
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Project
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.journals import FilmsBySpeed
from shaftwise.plugins.mechanics.vibration.bands import Range
from shaftwise.plugins.mechanics.vibration.keys import MOST_LISTED
from shaftwise.plugins.mechanics.vibration.line import Mesh, meshed
from shaftwise.plugins.mechanics.vibration.modes import Refined, refined
from shaftwise.plugins.mechanics.vibration.resonance import OVERSPEED, Order, orders
from shaftwise.plugins.whirling.damped import spectrum as damped
from shaftwise.plugins.whirling.damped.model import Damped
from shaftwise.plugins.whirling.inputs import settings_of
from shaftwise.plugins.whirling.reduction import Reduced, reduced
from shaftwise.plugins.whirling.rotor import Rotor, rotor_of
from shaftwise.plugins.whirling.spectrum import Critical, Whirl, criticals, shapes, whirls

Model = TypeVar("Model")

_DEFAULT_STEPS = 13
#: The basis reaches this far past the highest exciting frequency, as modes near its edge are the least exact.
_REACH = 1.5
_SPARE_MODES = 2
_BASIS_LEVEL_ON_A_FIXED_MESH = 3
#: Speeds × the cube of the shapes in both planes; about a minute's work.
_MOST_WORK = 1e11
_MOST_DAMPED_WORK = 1e9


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
    model: Refined[Reduced] | Refined[Damped]
    speeds: list[float]
    whirls: list[list[Whirl]]
    orders: list[Order]
    criticals: list[Critical]
    top: float
    bands: Sequence[Band] = ()
    ranges: Mapping[str, Range] = FrozenMap()
    unstable_from: float | None = None

    def whirls_at(self, speed: float, count: int) -> list[Whirl]:
        model = self.model.solution
        return (
            damped.whirls(model, speed, count) if isinstance(model, Damped) else whirls(model, speed, count)
        )

    def shapes_at(self, speed: float, count: int) -> list[tuple[Array, Array]]:
        model = self.model.solution
        return (
            damped.shapes(model, speed, count) if isinstance(model, Damped) else shapes(model, speed, count)
        )


def campbell(project: Project, films: FilmsBySpeed | None = None) -> Campbell:
    """Builds the model and solves it, as `analysis.whirling` asks. Nothing is kept between calls."""
    settings, rated = settings_of(project), project.drive.speed or 0.0
    rotor = rotor_of(project, films)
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
        _refuse_too_many(len(speeds), sum(model.gyroscopic.shape), _MOST_WORK)
        figures = [whirl.frequency for speed in (0.0, top) for whirl in whirls(model, speed, count)]
        return model, np.array(figures + [critical.speed for critical in all_criticals(model)])

    def solve_damped(mesh: Mesh, level: int) -> tuple[Damped, Array]:
        model = Damped(rotor, mesh, count, reach, _SPARE_MODES * (1 + level))
        _refuse_too_many(len(speeds), len(model.mass), _MOST_DAMPED_WORK)
        found = [mode.whirl.frequency for mode in damped.modes(model, rated or top)]
        return model, np.array(found[: max(count, sum(frequency < reach for frequency in found))])

    def on_its_mesh(solve: Callable[[Mesh, int], tuple[Model, Array]]) -> Refined[Model]:
        if not settings.elements:
            return refined(rotor.line, 40 + 10 * count, solve, count)
        mesh = meshed(rotor.line, rotor.line.divisions(settings.elements, follow_cones=False))
        return Refined(solve(mesh, _BASIS_LEVEL_ON_A_FIXED_MESH)[0], mesh, None)

    if rotor.real_supports:
        real = on_its_mesh(solve_damped)
        scan, listed = (
            damped.Scan(real.solution, top),
            [damped.whirls(real.solution, s, count) for s in speeds],
        )
        return Campbell(
            rotor,
            real,
            speeds,
            listed,
            exciting,
            scan.criticals(exciting),
            top,
            unstable_from=scan.unstable_from(reach),
        )
    found = on_its_mesh(solve)
    listed = [whirls(found.solution, speed, count) for speed in speeds]
    return Campbell(rotor, found, speeds, listed, exciting, sorted(all_criticals(found.solution)), top)


def _refuse_too_many(speeds: int, shapes: int, most_work: float) -> None:
    if speeds * shapes**3 > most_work:
        message = f"{speeds} speeds are too many for {shapes} shapes; list fewer speeds or orders"
        raise InputError(Fault(message, Place(key="analysis.whirling")))
