"""The torques that engines and propeller apply over the speed range. The mean torque goes with speed²."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shaftwise.engine.model import Needs, Propeller
from shaftwise.plugins.torsion.engine_inputs import BladeHarmonic, Engine
from shaftwise.plugins.torsion.inputs import same_ratio
from shaftwise.plugins.torsion.model.cylinder import Cylinder, cylinder_of
from shaftwise.plugins.torsion.model.network import Complexes, Reals
from shaftwise.plugins.torsion.model.system import System


class Order(NamedTuple):
    """`order` counts per revolution of its source, which is the propeller if there is no `engine`."""

    order: float
    speed_ratio: float = 1.0
    engine: Engine | None = None

    @property
    def per_revolution(self) -> float:
        """Of the propeller."""
        return self.order * self.speed_ratio

    @property
    def source(self) -> str:
        return self.engine.id if self.engine else "propeller"


class Firing(NamedTuple):
    name: str
    node: int
    angle: float


class PlacedEngine(NamedTuple):
    """An engine in its place. `rows` are its orders among those of the whole excitation."""

    engine: Engine
    speed_ratio: float
    cylinder: Cylinder
    firings: list[Firing]
    rows: slice


@dataclass(frozen=True)
class Excitation:
    """`blade_torques` are the amplitudes at rated speed, of the last orders.

    `pitch_load` is the mean torque ÷ that at full pitch.
    """

    rated_speed: float
    orders: list[Order]
    drives: list[PlacedEngine]
    blade_harmonics: tuple[BladeHarmonic, ...]
    blade_torques: Complexes
    pitch_load: float = 1.0

    @cached_property
    def groups(self) -> list[dict[int, int]]:
        """Orders whose phases are tied, each with its number of cycles in the period that they share."""
        groups = [
            {row: round(order * engine.revolutions) for row, order in enumerate(cylinder.orders, rows.start)}
            for engine, _, cylinder, _, rows in self.drives
        ]
        is_direct = len(self.drives) == 1 and same_ratio(self.drives[0].speed_ratio, 1.0)
        tied = groups[0] if is_direct else {}
        first = len(self.orders) - len(self.blade_harmonics)
        for row, harmonic in enumerate(self.blade_harmonics, first):
            if harmonic.phase is None:
                groups.append({row: 1})
            else:
                revolutions = self.drives[0].engine.revolutions if is_direct else 1
                tied[row] = round(self.orders[row].order * revolutions)
        return groups if is_direct or not tied else [*groups, tied]

    @property
    def cylinders(self) -> list[str]:
        """The cases of `loads` when misfiring."""
        return [firing.name for drive in self.drives for firing in drive.firings]

    def loads(self, speeds: Reals, propeller: int | None, misfiring: bool) -> dict[int, Complexes]:
        """Referred torques by node, as [case, order, speed]. Each cylinder misfires in one case.

        Where its compression is not given, it then loses its whole gas torque.
        """
        shape = (len(self.cylinders) if misfiring else 1, len(self.orders), len(speeds))
        loaded = {firing.node for drive in self.drives for firing in drive.firings} | {propeller or 0}
        loads = {node: np.zeros(shape, dtype=np.complex128) for node in loaded}
        load = self.pitch_load * (speeds / self.rated_speed) ** 2
        case = 0
        for _, ratio, cylinder, firings, rows in self.drives:
            gas, inertia = cylinder.gas_at(load), np.outer(cylinder.inertia, (ratio * speeds) ** 2)
            for firing in firings:
                delay = ratio * np.exp(-1j * cylinder.orders * firing.angle)[:, None]
                loads[firing.node][:, rows] += delay * (gas + inertia)
                if misfiring:
                    left = 0.0 if cylinder.compression is None else cylinder.compression[:, None]
                    loads[firing.node][case, rows] += delay * (left - gas)
                case += 1
        if self.blade_harmonics:
            loads[propeller or 0][:, -len(self.blade_harmonics) :] += np.outer(self.blade_torques, load)
        return loads


def engine_speed_ratio(system: System, engine: Engine) -> float:
    return system.lumped.nodes[system.node_of(engine.cylinders[0])].speed_ratio


def excitation_of(system: System, needs: Needs) -> Excitation:
    project, torsion = system.project, system.torsion
    rated_speed = needs.number(project.drive, "speed")
    orders: list[Order] = []
    drives = []
    for engine in torsion.engines:
        firings = _firings(system, engine, needs)
        cylinder = cylinder_of(engine)
        if firings:
            ratio, rows = (
                engine_speed_ratio(system, engine),
                slice(len(orders), len(orders) + len(cylinder.orders)),
            )
            drives.append(PlacedEngine(engine, ratio, cylinder, firings, rows))
            orders += [Order(float(order), ratio, engine) for order in cylinder.orders]
    harmonics = tuple(row for row in torsion.propeller.excitation if needs.number(row, "amplitude") > 0)
    torques = []
    for harmonic in harmonics:
        blades = needs.number(project.propeller or Propeller(path="propeller"), "blades")
        orders.append(Order(harmonic.multiple * blades))
        mean_torque = project.drive.rated_torque or needs.number(project.drive, "power")
        torques.append(harmonic.need("amplitude") * mean_torque * np.exp(1j * (harmonic.phase or 0.0)))
    return Excitation(rated_speed, orders, drives, harmonics, np.array(torques, dtype=np.complex128))


def _firings(system: System, engine: Engine, needs: Needs) -> list[Firing]:
    """Angles are those by which each cylinder fires after that of throw 1."""
    throws = len(engine.cylinders)
    if not throws or not (engine.firing_order or engine.firing_angles):
        needs.lacks(engine.path_to("firing_order" if throws else "cylinders"))
        return []
    interval = math.tau * engine.revolutions / throws
    angles = engine.firing_angles or [engine.firing_order.index(n + 1) * interval for n in range(throws)]
    banks = {"": 0.0} if engine.vee_angle is None else {"A": 0.0, "B": engine.vee_angle}
    prefix = f"{engine.id} " if len(system.torsion.engines) > 1 else ""
    return [
        Firing(f"{prefix}{bank}{number}", system.node_of(mass), angle - angles[0] + delay)
        for bank, delay in banks.items()
        for number, (mass, angle) in enumerate(zip(engine.cylinders, angles, strict=True), 1)
    ]
