"""The calculation `axial`: natural frequencies, and the speeds at which the blade rate meets them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Project
from shaftwise.engine.units import from_si
from shaftwise.plugins.axial.inputs import settings_of
from shaftwise.plugins.axial.rod import Rod, modes, rod_of
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.service_loads import has_propeller, is_drive_shaft
from shaftwise.plugins.mechanics.vibration.bands import Range, at_corner, open_ranges
from shaftwise.plugins.mechanics.vibration.keys import MOST_LISTED
from shaftwise.plugins.mechanics.vibration.line import Mesh
from shaftwise.plugins.mechanics.vibration.modes import Basis, Refined, refined
from shaftwise.plugins.mechanics.vibration.resonance import OVERSPEED, Order, mesh_warnings, orders


class Critical(NamedTuple):
    """The shaft `speed` (rad/s) at which an order meets the `frequency` (Hz) of a mode, counted from 1."""

    speed: float
    order: Order
    mode: int
    frequency: float


@dataclass(frozen=True)
class Vibration:
    """`frequencies` are in Hz. They and the criticals ascend.

    Where the entrained water is left out, each critical is the top of a band, and `lowest` has their feet.
    """

    rod: Rod
    model: Refined[Basis]
    frequencies: list[float]
    orders: list[Order]
    criticals: list[Critical]
    ranges: Mapping[str, Range] = FrozenMap()
    lowest: Sequence[float] = ()


def _vibration(project: Project, least_count: int = 0) -> Vibration:
    settings, rod = settings_of(project), rod_of(project)
    exciting = orders(project, settings.orders, shaft_rate=False)
    reach = OVERSPEED * (project.drive.speed or 0.0) * max((order.number for order in exciting), default=0)
    count = max(min(settings.modes, MOST_LISTED), least_count)

    def solve(mesh: Mesh, _: int) -> tuple[Basis, Array]:
        found = modes(rod, mesh, count, reach)
        return found, found.eigenvalues**-0.5 / math.tau

    model = refined(rod.line, 40 + 10 * count, solve, count)
    frequencies = (model.solution.eigenvalues**-0.5 / math.tau).tolist()
    criticals = sorted(
        Critical(math.tau * frequency / order.number, order, mode, frequency)
        for order in exciting
        for mode, frequency in enumerate(frequencies, 1)
    )
    return Vibration(rod, model, frequencies, exciting, criticals)


def _with_bands(context: Context, dry: Vibration) -> Vibration:
    ranges = open_ranges(context, ["entrained_axial_mass"])
    if not ranges:
        return dry
    wet = _vibration(at_corner(context.project, ranges, ranges), len(dry.frequencies))
    lowest = [math.tau * wet.frequencies[each.mode - 1] / each.order.number for each in dry.criticals]
    return replace(dry, ranges=ranges, lowest=lowest)


def run(context: Context) -> Result:
    project = context.project
    vibration = _with_bands(context, _vibration(project))
    model, frequencies, criticals = vibration.model, vibration.frequencies, vibration.criticals
    rows = [{"speed": critical.speed, **_described(critical)} for critical in criticals]
    lacking = ["propeller"] if has_propeller(project) else []
    if propeller := project.propeller:
        lacking = [
            propeller.path_to(key) for key in ("blades", "entrained_axial_mass") if propeller.get(key) is None
        ]
    outputs = {
        "modes": [{"frequency": frequency} for frequency in frequencies],
        "criticals": rows if propeller or is_drive_shaft(project) else MissingInput("propeller"),
        "converged": model.converged,
    }
    warnings = mesh_warnings("axial vibration", model, settings_of(project).modes, len(frequencies))
    return Result(outputs, partial(_data, vibration), vibration, warnings, lacking)


def _described(critical: Critical) -> dict[str, Any]:
    _, order, mode, frequency = critical
    return {"order": order.number, "excitation": order.source, "mode": mode, "frequency": frequency}


def _data(vibration: Vibration) -> dict[str, Any]:
    bands = [
        {"lowest_rpm": from_si(lowest, "rpm"), "highest_rpm": from_si(c.speed, "rpm")}
        | {"order": c.order.number, "mode": c.mode}
        for c, lowest in zip(vibration.criticals, vibration.lowest, strict=False)
    ]
    return {
        "modes": [{"frequency": frequency} for frequency in vibration.frequencies],
        "criticals": [{"rpm": from_si(c.speed, "rpm"), **_described(c)} for c in vibration.criticals],
    } | ({"bands": bands} if bands else {})
