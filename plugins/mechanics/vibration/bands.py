"""The range that a propeller's inertias, entrained water and thrust may have where the project omits them.

No formula for them is sourced, so none is assumed. The ranges are parameters of the practice book.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Project
from shaftwise.engine.presentation import Amount, Column, Table
from shaftwise.plugins.mechanics.service_loads import PRACTICE

_SEA_WATER = 1025.0  # kg/m³
#: By key: the parameter that bounds it, as a share of ρ·D to this power.
_WATER = {
    "entrained_mass": ("most_entrained_mass", 3),
    "entrained_axial_mass": ("most_entrained_axial_mass", 3),
    "entrained_polar_inertia": ("most_entrained_polar_inertia", 5),
    "entrained_diametral_inertia": ("most_entrained_diametral_inertia", 5),
}
_UNITS = {"mass": "kg", "inertia": "kg*m2", "thrust": "kN"}


class Range(NamedTuple):
    least: float
    most: float


def open_ranges(context: Context, names: Iterable[str]) -> dict[str, Range]:
    """For those of these keys that the propeller leaves out. Empty unless all of them can be bounded."""
    propeller = context.project.propeller
    try:
        return {name: _range(context, name) for name in names if propeller and propeller.get(name) is None}
    except (MissingInput, KeyError):  # the book that a format-1 dossier carries has no such parameters
        return {}


def _range(context: Context, name: str) -> Range:
    propeller = context.project.propeller
    assert propeller is not None

    def figure(parameter: str) -> float:
        return context.parameter(parameter, PRACTICE)

    if name in _WATER:
        parameter, power = _WATER[name]
        return Range(0.0, figure(parameter) * _SEA_WATER * propeller.need("diameter") ** power)
    if name == "thrust":
        kilowatts = (context.project.drive.rated_power or context.project.drive.need("power")) / 1e3
        return Range(
            0.0, 1e3 * figure("most_thrust_factor") * (kilowatts * propeller.need("diameter")) ** (2 / 3)
        )
    if name == "diametral_inertia":
        given = propeller.polar_inertia
        polar = _range(context, "polar_inertia") if given is None else Range(given, given)
        return Range(polar.least / 2, polar.most * figure("most_diametral_share"))
    scale = propeller.need("mass") * propeller.need("diameter") ** 2
    return Range(*(scale * figure(f"{end}_gyration_ratio") ** 2 for end in ("least", "most")))


def at_corner(project: Project, ranges: Mapping[str, Range], greatest: Iterable[str]) -> Project:
    """With the `greatest` keys at the top of their ranges, and the others at the bottom."""
    assert project.propeller is not None
    values = {name: ends[name in greatest] for name, ends in ranges.items()}
    own = {name: value for name, value in values.items() if name not in _WATER}
    water = {name: value for name, value in values.items() if name in _WATER}
    extras = FrozenMap({**project.propeller.extras, **water})
    return replace(project, propeller=replace(project.propeller, extras=extras, **own))  # type: ignore[arg-type]


def range_table(ranges: Mapping[str, Range]) -> Table:
    rows: list[list[str | Amount]] = [
        [f"propeller.{name}", *(Amount(end, _UNITS[name.rpartition("_")[2]]) for end in ends)]
        for name, ends in ranges.items()
    ]
    note = "The ranges are wide, and no estimate. Each key that is given narrows the bands."
    return Table(
        "Inputs that are left out, and the ranges taken", [*map(Column, ("Key", "From", "To"))], rows, note
    )
