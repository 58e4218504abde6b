"""The criticals of the blade rate and of each engine's firing rate, and what damps them."""

import numpy as np

from shaftwise.engine.units import from_si
from shaftwise.plugins.mechanics.partial import Row
from shaftwise.plugins.torsion.proportions.masses import mode_rows
from shaftwise.plugins.torsion.study import Study


def main_critical_rows(study: Study) -> list[Row]:
    free, project = study.free, study.system.project
    network, propeller = free.network, free.network.propeller
    if propeller is None or not study.criticals:
        return []
    steel = {row["id"]: row["ratio"] for row in mode_rows(study)}
    blades, rated = project.propeller and project.propeller.blades, project.drive.need("speed")
    constant, rows = network.nodes[propeller].damping, []
    for mode, order, speed in study.criticals:
        engine = order.engine
        if order.order != (len(engine.cylinders) / engine.revolutions if engine else blades):
            continue
        energies = network.inertias * np.square(free.shapes[:, mode - 1])
        row = {
            "id": f"{order.source}, mode {mode}, order {order.order:g}",
            "speed": speed,
            "is_blade_rate": engine is None,
            "propeller_share": float(energies[propeller] / energies.sum()),
            "steel_damping": steel[f"mode {mode}"],
            "is_propeller_damped": bool(constant or network.propeller_damping),
        }
        if torque := project.drive.rated_torque:
            row["archer_factor"] = constant * from_si(speed, "rpm") / (torque * (speed / rated) ** 2)
        rows.append(row)
    return rows
