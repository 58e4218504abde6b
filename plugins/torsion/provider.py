"""Runs the torsional calculation for the engine, and gives its JSON."""

import math
from functools import partial
from typing import Any

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.units import from_si
from shaftwise.plugins.mechanics.service_loads import PRACTICE
from shaftwise.plugins.torsion import drive_train, rule_rows
from shaftwise.plugins.torsion.bands import critical_bands
from shaftwise.plugins.torsion.doubts import keyed_doubts, remarks
from shaftwise.plugins.torsion.model.system import system_of
from shaftwise.plugins.torsion.proportions import engines, masses, springs
from shaftwise.plugins.torsion.proportions.criticals import main_critical_rows
from shaftwise.plugins.torsion.solvers.forced_vibration import Curve, ForcedVibration
from shaftwise.plugins.torsion.study import Study


def run(context: Context) -> Result:
    system, rated_speed = system_of(context.project), context.project.drive.speed

    def speed_at(parameter: str) -> float:
        return rated_speed * context.parameter(parameter, PRACTICE) if rated_speed else 0.0

    study = Study(system, speed_at("torsion_speed_range"))
    outputs = {
        "parts": partial(rule_rows.part_rows, study),
        "stresses": partial(rule_rows.stress_rows, study),
        "misfiring_stresses": partial(rule_rows.stress_rows, study, misfiring=True),
        "peaks": partial(rule_rows.peak_rows, study),
        "engine_criticals": partial(rule_rows.engine_critical_rows, study),
        "couplings": lambda: rule_rows.coupling_rows(study, speed_at("coupling_speed_range")),
        "gear_meshes": lambda: drive_train.mesh_rows(study, speed_at("coupling_speed_range")),
        "heat": lambda: drive_train.heat_rows(study, speed_at("coupling_speed_range")),
        "misfiring_heat": lambda: drive_train.heat_rows(study, speed_at("coupling_speed_range"), True),
        "surveyed_misfiring": partial(rule_rows.surveyed_rows, study),
        "misfiring_couplings": lambda: rule_rows.coupling_rows(study, speed_at("coupling_speed_range"), True),
        "has_excitation": partial(rule_rows.has_excitation, system.torsion),
        "is_excited": partial(rule_rows.is_excited, study),
        "has_compression": lambda: not study.misfiring_gaps,
        "mass_proportions": partial(masses.mass_rows, system),
        "spring_proportions": partial(springs.spring_rows, study),
        "engine_proportions": partial(engines.engine_rows, system),
        "shaft_springs": partial(springs.shaft_rows, system),
        "shaft_order": partial(springs.shaft_order_rows, study),
        "crankshafts": partial(springs.crankshaft_rows, study),
        "take_offs": partial(springs.take_off_rows, study),
        "main_criticals": partial(main_critical_rows, study),
        "mode_damping": partial(masses.mode_rows, study),
        "line_end": partial(masses.line_end, system),
        "untyped_inertia": partial(masses.untyped_inertia, system),
        "has_barred_range": bool(system.torsion.barred_ranges),
    }
    doubts = list(keyed_doubts(study))
    warnings = [*(message for _, message in doubts), *remarks(study)]
    return Result(
        outputs, lambda: _data(study) | _other_states(context, study), study, warnings, doubts=doubts
    )


def _data(study: Study) -> dict[str, Any]:
    free = study.free
    named = {number: node for number, node in enumerate(free.network.nodes) if node.name}
    ratios = [node.speed_ratio for node in named.values()]
    modes = [
        {
            "frequency": frequency / math.tau,
            "shape": (shape * ratios).tolist(),
            "referred_shape": shape.tolist(),
        }
        for frequency, shape in zip(free.frequencies.tolist(), free.shapes[list(named)].T, strict=True)
    ]
    criticals = [
        {"mode": mode, "source": order.source, "order": order.order, "rpm": from_si(speed, "rpm")}
        for mode, order, speed in study.criticals
    ]
    # The larger comes first, so that a refusal of its size is not kept waiting.
    misfiring, firing = study.if_given(misfiring=True), study.if_given()
    return {
        "modes": modes,
        "masses": [node.name for node in named.values()],
        "criticals": criticals,
        "response": firing and _response(firing, misfiring=False),
        "misfiring": misfiring and _response(misfiring, misfiring=True),
        "missing": study.missing,
    }


def _other_states(context: Context, study: Study) -> dict[str, Any]:
    flat = study.zero_pitch
    return {
        "zero_pitch": flat and {"frequencies": (flat.frequencies / math.tau).tolist()},
        "bands": [
            {"mode": mode, "source": order.source, "order": order.order, "lowest_rpm": from_si(lowest, "rpm")}
            | {"highest_rpm": highest and from_si(highest, "rpm")}
            for mode, order, lowest, highest in critical_bands(context, study)[1]
        ],
    }


def _response(forced: ForcedVibration, misfiring: bool) -> dict[str, Any]:
    speeds = [from_si(speed, "rpm") for speed in forced.speeds.tolist()]

    def torques(curve: Curve) -> dict[str, Any]:
        top = int(curve.total.argmax())
        peak: dict[str, Any] = {"rpm": speeds[top], "torque": float(curve.total[top])}
        if misfiring:
            peak["cylinder"] = forced.excitation.cylinders[curve.cases[top]]
        return {"peak": peak, "torque": curve.total.tolist()}

    def by_order(curve: Curve) -> dict[str, Any]:
        return {} if misfiring else {"order_torques": curve.orders.tolist()}

    return {
        "rpm": speeds,
        "orders": [{"source": order.source, "order": order.order} for order in forced.excitation.orders],
        "shafts": [
            {"shaft": part.shaft, "segment": part.segment, "from": part.start, "to": part.end}
            | {"stress": (curve.total / part.modulus).tolist()}
            | torques(curve)
            | by_order(curve)
            for part, curve in forced.parts
        ],
        "springs": [
            {"id": curve.name, "power_loss": curve.heat.tolist()} | torques(curve)
            for _, curve in forced.springs
        ],
    }
