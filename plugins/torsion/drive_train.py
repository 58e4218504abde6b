"""Rows on the drive train: whether the torque in a gear mesh reverses, and the heat in a coupling."""

from typing import Any

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Record
from shaftwise.plugins.mechanics.service_loads import rated_torque
from shaftwise.plugins.torsion.inputs import Spring, Torsion, zero_pitch_of
from shaftwise.plugins.torsion.model.network import Reals
from shaftwise.plugins.torsion.solvers.forced_vibration import ForcedVibration
from shaftwise.plugins.torsion.study import Study

Row = dict[str, Any]


def _response(study: Study, misfiring: bool = False) -> ForcedVibration:
    if study.missing:
        raise MissingInput(*study.missing)
    return study.misfiring if misfiring else study.firing


def _held(torsion: Torsion, speeds: Reals, top_speed: float) -> Any:
    return np.array([n <= top_speed * (1 + 1e-9) and not torsion.is_passed_through(n) for n in speeds])


def mesh_rows(study: Study, top_speed: float) -> list[Row]:
    """At the held speed and pitch where the vibratory torque most exceeds the mean, or comes nearest."""
    project, torsion = study.system.project, study.system.torsion
    shares = {id(s): _driven_share(torsion, s) for s in torsion.springs if s.kind == "gear_mesh"}
    if not any(shares.values()):
        return []
    forced, flat, rows = _response(study), zero_pitch_of(project), []
    held = _held(torsion, forced.speeds, top_speed)
    loads = np.outer(
        [1.0, flat.load] if flat else [1.0], (forced.speeds / forced.excitation.rated_speed) ** 2
    )
    for origin, curve in forced.springs:
        if share := shares.get(id(origin)):
            mean = share * rated_torque(project) * loads / origin.need("speed_ratio")
            excess = np.where(held, curve.by_state - mean, -np.inf)
            state, index = np.unravel_index(excess.argmax(), excess.shape)
            rows.append(
                {
                    "id": curve.name,
                    "speed": float(forced.speeds[index]),
                    "vibratory_torque": float(curve.by_state[state, index]),
                    "mean_torque": float(mean[state, index]),
                    "is_at_zero_pitch": bool(state),
                    "reverses_up_to": float(forced.speeds.max(where=(excess > 0).any(axis=0), initial=0.0)),
                }
            )
    return rows


def _driven_share(torsion: Torsion, mesh: Spring) -> float:
    """Of the propeller's torque, by the cylinders behind the mesh. Zero for a take-off or a closed ring."""
    driven = {torsion.propeller.at or torsion.shaft_line_at}
    others = [{spring.from_, spring.to} for spring in torsion.springs if spring is not mesh]
    while joined := [ends for ends in others if len(ends & driven) == 1]:
        driven = driven.union(*joined)
    if {mesh.from_, mesh.to} <= driven:
        return 0.0
    throws = [
        (mass, engine.cylinder_count / len(engine.cylinders))
        for engine in torsion.engines
        for mass in engine.cylinders
    ]
    if not throws:
        return 1.0 if sum(spring.kind == "gear_mesh" for spring in torsion.springs) == 1 else 0.0
    return sum(count for mass, count in throws if mass not in driven) / sum(count for _, count in throws)


def heat_rows(study: Study, top_speed: float, misfiring: bool = False) -> list[Row]:
    """For each coupling or spring with a `max_power_loss`, at the held speed where it is warmest."""
    project, torsion = study.system.project, study.system.torsion
    limited: list[Record] = [p for p in (*project.couplings, *torsion.springs) if p.get("max_power_loss")]
    if not limited:
        return []
    forced = _response(study, misfiring)
    held, rows = _held(torsion, forced.speeds, top_speed), []
    for part in limited:
        name = part.get("id")
        found = [(origin, c) for origin, c in forced.springs if origin is part or c.name == name]
        row: Row = {"id": found[0][1].name if found else name, "max_power_loss": part.get("max_power_loss")}
        if found and found[0][1].heat.any():
            heat = np.where(held, found[0][1].heat, 0.0)
            rows.append(row | {"power_loss": float(heat.max()), "speed": float(forced.speeds[heat.argmax()])})
        else:
            gap = MissingInput(found[0][0].path_to("loss_factor") if found else f"torsion.springs[{name}]")
            rows.append(row | {"power_loss": gap, "speed": gap})
    return rows
