"""The harmonics of one cylinder's torque, as built, in N·m.

A complex amplitude A stands for |A|·sin(order·θ + arg A), with the crank angle θ from the firing top dead
centre. A positive torque drives the crank ahead.
"""

import math
from typing import NamedTuple

import numpy as np

from shaftwise.engine.model import Needs
from shaftwise.plugins.torsion.engine_inputs import Engine
from shaftwise.plugins.torsion.model.network import Complexes, Reals

#: Orders are taken up to this one where no table lists them, by revolutions to a cycle.
_USUAL_HIGHEST_ORDER = {1: 16, 2: 12}
_INERTIA_ORDERS = (1.0, 2.0, 3.0, 4.0)
_SAMPLES_PER_REVOLUTION = 3600


class Cylinder(NamedTuple):
    """`gas[order, load]` is for the ascending `loads`; `inertia[order]` is for a crank speed of 1 rad/s."""

    orders: Reals
    loads: Reals
    gas: Complexes
    inertia: Complexes

    @property
    def compression(self) -> Complexes | None:
        """The gas torque without firing, if it is given."""
        return self.gas[:, 0] if self.loads[0] == 0 else None

    def gas_at(self, loads: Reals) -> Complexes:
        """[order, load]: linear between the given loads and on above them, and held below them."""
        if (self.loads > 0).sum() == 1 and self.compression is None:
            return np.repeat(self.gas, len(loads), axis=1)
        upper = np.clip(np.searchsorted(self.loads, loads), 1, len(self.loads) - 1)
        share = np.maximum((loads - self.loads[upper - 1]) / np.diff(self.loads)[upper - 1], 0.0)
        return np.asarray(self.gas[:, upper - 1] * (1 - share) + self.gas[:, upper] * share)


def usual_orders(engine: Engine) -> list[float]:
    highest = max(_USUAL_HIGHEST_ORDER[engine.revolutions], len(engine.cylinders))
    return [number / engine.revolutions for number in range(1, highest * engine.revolutions + 1)]


def excited_orders(engine: Engine) -> list[float]:
    if not engine.harmonics:
        return usual_orders(engine)
    return sorted(
        {*(row.order for row in engine.harmonics), *(_INERTIA_ORDERS if engine.reciprocating_mass else ())}
    )


def cylinder_of(engine: Engine) -> Cylinder:
    orders = np.array(excited_orders(engine))
    with Needs() as needs:
        if engine.cycle is None:
            needs.lacks(engine.path_to("cycle"))
        mass = needs.number(engine, "reciprocating_mass")
        inertia = np.zeros(len(orders), dtype=np.complex128)
        if mass > 0:
            angles, rate, acceleration = _piston_motion(engine, needs)
            inertia = _harmonics(-mass * rate * acceleration, engine, orders)
        gas: dict[float, Complexes] = {}
        if engine.harmonics:
            gas = _from_table(engine, list(orders), needs)
        elif engine.pressure_curve:
            angles, rate, _ = _piston_motion(engine, needs)
            for load, pressure in _pressures(engine, angles).items():
                gas[load] = _harmonics(pressure * _piston_area(engine, needs) * rate, engine, orders)
        else:
            needs.lacks(engine.path_to("harmonics"))
    loads = sorted(gas)
    return Cylinder(orders, np.array(loads), np.array([gas[load] for load in loads]).T, inertia)


def indicated_pressures(engine: Engine) -> dict[float, float]:
    """By load, the work of a cycle of the pressure curve ÷ the swept volume."""
    with Needs() as needs:
        angles, rate, _ = _piston_motion(engine, needs)
    scale = math.tau * engine.revolutions / engine.need("stroke")
    return {load: float((curve * rate).mean() * scale) for load, curve in _pressures(engine, angles).items()}


def _piston_area(engine: Engine, needs: Needs) -> float:
    return math.pi / 4 * needs.number(engine, "bore") ** 2


def _piston_motion(engine: Engine, needs: Needs) -> tuple[Reals, Reals, Reals]:
    """Crank angles over a cycle, and the first two derivatives of the piston's travel by them."""
    radius = needs.number(engine, "stroke") / 2
    ratio = radius / needs.number(engine, "connecting_rod")
    count = _SAMPLES_PER_REVOLUTION * engine.revolutions
    angles: Reals = np.linspace(0.0, math.tau * engine.revolutions, count, endpoint=False)
    sine, cosine = np.sin(angles), np.cos(angles)
    root = np.sqrt(1 - (ratio * sine) ** 2)
    acceleration = cosine + ratio * (cosine**2 - sine**2 + ratio**2 * sine**4) / root**3
    return angles, radius * sine * (1 + ratio * cosine / root), radius * acceleration


def _harmonics(torque: Reals, engine: Engine, orders: Reals) -> Complexes:
    numbers = np.rint(orders * engine.revolutions).astype(int)
    return np.asarray(2j * np.fft.rfft(torque)[numbers] / len(torque), dtype=np.complex128)


def _pressures(engine: Engine, angles: Reals) -> dict[float, Reals]:
    curves: dict[float, list[tuple[float, float]]] = {}
    for point in engine.pressure_curve:
        curves.setdefault(1.0 if point.load is None else point.load, []).append((point.angle, point.pressure))
    cycle = math.tau * engine.revolutions
    return {
        load: np.interp(angles, [at for at, _ in points], [value for _, value in points], period=cycle)
        for load, points in curves.items()
    }


def _from_table(engine: Engine, orders: list[float], needs: Needs) -> dict[float, Complexes]:
    gas: dict[float, Complexes] = {}
    for row in engine.harmonics:
        torque = row.torque
        if torque is None:
            lever = needs.number(engine, "stroke") / 2
            torque = needs.number(row, "pressure") * _piston_area(engine, needs) * lever
        phase = needs.number(row, "phase")
        column = gas.setdefault(1.0 if row.load is None else row.load, np.zeros(len(orders), np.complex128))
        column[orders.index(row.order)] = torque * complex(math.cos(phase), math.sin(phase))
    return gas
