"""Each torsional critical speed as a band, where the propeller's inertia or its water is left out."""

from collections.abc import Mapping
from typing import NamedTuple

from shaftwise.engine.calculation import Context
from shaftwise.plugins.mechanics.vibration.bands import Range, at_corner, open_ranges
from shaftwise.plugins.torsion.model.excitation import Order
from shaftwise.plugins.torsion.model.system import system_of
from shaftwise.plugins.torsion.solvers.free_vibration import free_vibration
from shaftwise.plugins.torsion.study import Study


class Band(NamedTuple):
    """Speeds in rad/s. `highest` is None where it lies beyond the modes that are found."""

    mode: int
    order: Order
    lowest: float
    highest: float | None


def critical_bands(context: Context, study: Study) -> tuple[Mapping[str, Range], list[Band]]:
    """The ranges, and the bands that reach into the speed range. More inertia lowers every frequency."""
    names = ["polar_inertia"] if study.system.line else []
    ranges = open_ranges(context, [*names, "entrained_polar_inertia"])
    if not ranges or "torsion.propeller.at" in study.inertia_gaps:
        return {}, []
    heavy, light = (
        free_vibration(system_of(at_corner(context.project, ranges, greatest)), study.top_speed).criticals
        for greatest in (ranges, ())
    )
    tops = {(mode, order.source, order.order): speed for mode, order, speed in light}
    return ranges, [
        Band(mode, order, speed, tops.get((mode, order.source, order.order)))
        for mode, order, speed in heavy
        if speed <= study.top_speed
    ]
