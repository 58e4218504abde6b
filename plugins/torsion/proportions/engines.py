"""Each engine's sizes, firing and gas torques beside the rating and each other."""

import math
from collections import Counter
from itertools import pairwise

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.plugins.mechanics.partial import Row, attempt, derived
from shaftwise.plugins.mechanics.service_loads import rated_torque
from shaftwise.plugins.torsion.engine_inputs import Engine
from shaftwise.plugins.torsion.model.cylinder import Cylinder, cylinder_of, indicated_pressures
from shaftwise.plugins.torsion.model.excitation import engine_speed_ratio
from shaftwise.plugins.torsion.model.system import System

#: Below this share of the strongest, a harmonic is mostly rounding.
_FAINT = 0.002
#: A table that holds the inertia torque may cancel the gas torque up to this order.
_HIGHEST_INERTIA_ORDER = 4
_NEAR_THE_PEAK = math.radians(45)


def engine_rows(system: System) -> list[Row]:
    engines = [engine for engine in system.torsion.engines if engine.cylinders]
    if not engines:
        return []
    pressure, speed = attempt(_mean_pressure, system), attempt(system.project.drive.need, "speed")
    rows = []
    for engine in engines:
        row = {
            "id": engine.id,
            "is_four_stroke": engine.cycle and engine.cycle == "four_stroke",
            "bore": engine.bore,
            "stroke": engine.stroke,
            "reciprocating_mass": engine.reciprocating_mass,
            "has_pressure_curve": bool(engine.pressure_curve),
            "speed": derived(float.__mul__, speed, engine_speed_ratio(system, engine)),
            "mean_pressure": pressure,
        }
        cylinder = attempt(cylinder_of, engine)
        gas = {} if isinstance(cylinder, MissingInput) else _gas(engine, cylinder)
        rows.append(row | _throws(system, engine) | _firing(engine) | gas)
    return rows


def _mean_pressure(system: System) -> float:
    """The work of one turn of the propeller ÷ the volume that fires in it."""
    swept = 0.0
    for engine in system.torsion.engines:
        if not (engine.cycle and engine.cylinders):
            raise MissingInput(engine.path_to("cycle"), engine.path_to("cylinders"))
        volume = math.pi / 4 * engine.need("bore") ** 2 * engine.need("stroke") * engine.cylinder_count
        swept += volume * engine_speed_ratio(system, engine) / engine.revolutions
    return math.tau * rated_torque(system.project) / swept


def _throws(system: System, engine: Engine) -> Row:
    counts = Counter(engine.cylinders)
    masses = [mass for mass in system.torsion.masses if mass.id in counts]
    banks = engine.cylinder_count / len(engine.cylinders)
    dampings = [mass.damping / counts[mass.id] / banks for mass in masses if mass.damping]
    return {
        "throw_inertia": min(mass.need("inertia") / counts[mass.id] for mass in masses),
        "throw_masses": len(masses),
        "most_damping": max(dampings, default=None),
        "least_damping": min(dampings, default=None),
    }


def _firing(engine: Engine) -> Row:
    order = list(engine.firing_order)
    row: Row = {"fires_in_sequence": bool(order) and order in (sorted(order), sorted(order, reverse=True))}
    if engine.firing_angles and engine.cycle:
        cycle = math.tau * engine.revolutions
        angles = sorted(angle % cycle for angle in engine.firing_angles)
        steps = [after - before for before, after in pairwise([*angles, angles[0] + cycle])]
        even = cycle / len(angles)
        row |= {"least_interval": min(steps) / even, "most_interval": max(steps) / even}
    return row


def _gas(engine: Engine, cylinder: Cylinder) -> Row:
    amplitudes = np.abs(cylinder.gas)
    strongest = amplitudes.max(axis=0)
    if not strongest[-1]:
        return {}
    shares = strongest / strongest[-1]
    row: Row = {"least_load_share": float(shares.min()), "most_load_share": float(shares.max())}
    if engine.harmonics:
        return row | _roughness(engine, cylinder)
    means = indicated_pressures(engine)
    loads = sorted(means)
    is_scaled = loads[-1] != 1 and len(loads) > 1
    row["indicated_pressure"] = (
        float(np.polyval(np.polyfit(loads, [means[load] for load in loads], 1), 1.0))
        if is_scaled
        else means[loads[-1]]
    )
    cycle, peak = math.tau * engine.revolutions, max(engine.pressure_curve, key=lambda point: point.pressure)
    row["compression_pressure"] = min(
        point.pressure
        for point in engine.pressure_curve
        if abs(math.remainder(point.angle - peak.angle, cycle)) <= _NEAR_THE_PEAK
    )
    return row


def _roughness(engine: Engine, cylinder: Cylinder) -> Row:
    """The last order may fall off as it likes."""
    listed = np.isin(cylinder.orders, [row.order for row in engine.harmonics])
    orders, amplitudes = cylinder.orders[listed], np.abs(cylinder.gas[listed])
    amplitudes = amplitudes[:, amplitudes.any(axis=0)]
    if len(orders) < 3:
        return {}
    sizes = np.maximum(amplitudes, _FAINT * amplitudes.max(axis=0))
    beside = np.pad(sizes, ((1, 1), (0, 0)), mode="reflect")
    dips = np.minimum(beside[:-2], beside[2:]) / sizes
    spikes = sizes / np.maximum(beside[:-2], beside[2:])
    dips[-1] = 1.0
    factors = np.maximum(dips, spikes).max(axis=1)
    if not engine.reciprocating_mass:
        low = orders <= _HIGHEST_INERTIA_ORDER
        factors[low] = np.sqrt(factors[low])
    return {"roughness": float(factors.max()), "rough_order": float(orders[factors.argmax()])}
