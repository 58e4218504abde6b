"""Keys that a file may leave out because they follow from others. A key that is given always stands."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from shaftwise.engine.model.bearings import Bearing
from shaftwise.engine.model.derived.catalogues import Entry, alloy_entry, bolt_entries
from shaftwise.engine.model.propulsion import Drive
from shaftwise.engine.model.record import Record

if TYPE_CHECKING:
    from shaftwise.engine.model.project import Project


class Filled(NamedTuple):
    """`basis` are the keys that the value follows from, and `origin` says how, for the dossier."""

    value: float | str
    basis: tuple[str, ...]
    origin: str


Fillings = Iterator[tuple[str, Filled]]


def fillings(project: "Project") -> Fillings:
    """Each key that can be filled in, by its path."""
    yield from _speeds(project.drive)
    for name, material in project.materials.items():
        if material.alloy:
            yield from _looked_up(material, f"materials[{name}]", alloy_entry(material.alloy))
    for coupling in project.couplings:
        if bolts := coupling.bolts:
            for entry in bolt_entries(bolts.size, bolts.class_, bolts.diameter):
                yield from _looked_up(bolts, f"couplings[{coupling.id}].bolts", entry)


def as_stern_bush(bearing: Bearing) -> Bearing:
    """Rules, a user's own among them, know a strut's bush by the role `stern`."""
    if bearing.role != "strut":
        return bearing
    return replace(bearing, role="stern", housing=bearing.housing or "strut")


def _speeds(drive: Drive) -> Fillings:
    if not drive.engine_speed:
        return
    if drive.speed is None and drive.gear_ratio:
        basis = ("drive.engine_speed", "drive.gear_ratio")
        yield "drive.speed", Filled(drive.engine_speed / drive.gear_ratio, basis, "Engine speed ÷ gear ratio")
    elif drive.speed is None and drive.kind == "diesel_direct":
        yield "drive.speed", Filled(drive.engine_speed, ("drive.engine_speed",), "A direct drive")
    elif drive.speed and drive.gear_ratio is None:
        ratio, basis = drive.engine_speed / drive.speed, ("drive.engine_speed", "drive.speed")
        yield "drive.gear_ratio", Filled(ratio, basis, "Engine speed ÷ shaft speed")


def _looked_up(holder: Record, path: str, entry: Entry) -> Fillings:
    basis = tuple(f"{path}.{name}" for name in entry.keys)
    for name, (value, source) in entry.values.items():
        if holder.get(name) is None:
            yield f"{path}.{name}", Filled(value, basis, source)
