"""Each engine's sizes and firing beside the rating and each other."""

import math
from collections import Counter
from itertools import pairwise

from shaftwise.engine.errors import MissingInput
from shaftwise.plugins.mechanics.partial import Row, attempt, derived
from shaftwise.plugins.mechanics.service_loads import rated_torque
from shaftwise.plugins.torsion.engine_inputs import Engine
from shaftwise.plugins.torsion.model.cylinder import cylinder_of
from shaftwise.plugins.torsion.model.excitation import engine_speed_ratio
from shaftwise.plugins.torsion.model.system import System
from shaftwise.plugins.torsion.proportions.gas import gas_row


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
        gas = {} if isinstance(cylinder, MissingInput) else gas_row(engine, cylinder)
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
