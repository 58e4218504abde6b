"""Natural frequencies, mode shapes and critical speeds of the undamped system."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shaftwise.plugins.torsion.model.cylinder import excited_orders
from shaftwise.plugins.torsion.model.excitation import Order, engine_speed_ratio
from shaftwise.plugins.torsion.model.network import Network, Reals
from shaftwise.plugins.torsion.model.system import System


class Critical(NamedTuple):
    """`mode` counts from 1; `speed` is the propeller's, in rad/s."""

    mode: int
    order: Order
    speed: float


@dataclass(frozen=True)
class FreeVibration:
    """`frequencies` are in rad/s. `shapes[node, mode]` are referred angles, the largest of each being +1."""

    network: Network
    frequencies: Reals
    shapes: Reals
    orders: list[Order]

    @property
    def criticals(self) -> list[Critical]:
        """Of every mode and order, ascending."""
        found = [
            Critical(mode, order, float(frequency / order.per_revolution))
            for mode, frequency in enumerate(self.frequencies, 1)
            for order in self.orders
        ]
        return sorted(found, key=lambda critical: critical.speed)

    def most_strained(self, mode: int) -> str:
        """The spring or shaft that holds the most strain energy in a mode, counted from 0."""
        energies: dict[str, float] = {}
        for link in self.network.links:
            twist = self.shapes[link.first, mode] - self.shapes[link.second, mode]
            energy = 0.0 if link.is_rigid else link.stiffness * twist**2
            energies[link.name] = energies.get(link.name, 0.0) + energy
        return max(energies, key=energies.__getitem__)


def free_vibration(system: System, top_speed: float) -> FreeVibration:
    orders = _orders(system)
    matrices, count = system.converged(top_speed * max((order.per_revolution for order in orders), default=0))
    frequencies, vectors = matrices.modes
    shapes = matrices.angles @ vectors[:, :count]
    shapes /= shapes[np.abs(shapes).argmax(axis=0), np.arange(count)]
    return FreeVibration(matrices.network, frequencies[:count], shapes, orders)


def _orders(system: System) -> list[Order]:
    """Those that excite the system, as far as the project tells them; their sizes are not needed."""
    orders = []
    for engine in system.torsion.engines:
        if engine.cycle and engine.cylinders:
            majors = {len(engine.cylinders) / engine.revolutions, float(len(engine.cylinders))}
            ratio = engine_speed_ratio(system, engine)
            orders += [Order(order, ratio, engine) for order in sorted({*excited_orders(engine), *majors})]
    if blades := system.project.propeller and system.project.propeller.blades:
        multiples = sorted(harmonic.multiple for harmonic in system.torsion.propeller.excitation) or [1, 2]
        orders += [Order(multiple * blades) for multiple in multiples]
    return orders
