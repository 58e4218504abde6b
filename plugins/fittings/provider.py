"""Runs the fittings calculation. A missing key leaves a gap only in the cells that need it."""

import math
from functools import partial

import numpy as np

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Coupling
from shaftwise.engine.model.derived.speeds import turning_ratio
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.fittings import grips
from shaftwise.plugins.fittings.cardans import cardan_rows
from shaftwise.plugins.fittings.flanges import fitted_bolt_stress, flange_row, has_fitted_bolts
from shaftwise.plugins.fittings.keys import key_rows
from shaftwise.plugins.mechanics.internal_forces import AlignedLine
from shaftwise.plugins.mechanics.partial import Row, attempt, derived, json_data
from shaftwise.plugins.mechanics.seats import SIDES, part
from shaftwise.plugins.mechanics.service_loads import design_torque, speed_ratio


def run(context: Context) -> Result:
    couplings, torque = context.project.couplings, design_torque(context)
    flanged = [coupling for coupling in couplings if coupling.kind == "flange"]
    outputs: Row = {
        "design_torque": torque,
        "keys": list(key_rows(context, torque)),
        "flanges": [
            flange_row(context, coupling, side, torque / turning_ratio(context.project, coupling))
            for coupling in flanged
            for side in SIDES
        ],
        "couplings": [
            {"coupling": coupling.id, "kind": coupling.kind or MissingInput(coupling.path_to("kind"))}
            | _coupling_cells(context, coupling, torque)
            for coupling in couplings
        ],
    }
    angles = {row["coupling"]: row.get("angle") for row in outputs["couplings"]}
    outputs["cardans"] = cardan_rows(context.project, angles)
    return Result(outputs, partial(json_data, outputs))


def _coupling_cells(context: Context, coupling: Coupling, torque: float) -> Row:
    if coupling.is_hinge:
        installed = attempt(coupling.need, "installed_angle")
        if coupling.kind != "universal" and isinstance(installed, MissingInput):
            installed = 0.0
        ratio, speed = speed_ratio(context.project, coupling), attempt(context.project.drive.need, "speed")
        return {
            "angle": derived(float.__add__, installed, attempt(_bend, context, coupling)),
            "offset": attempt(_offset, context, coupling) if _is_offset_wanted(coupling) else None,
            "speed": derived(float.__mul__, speed, ratio),
            "torque": torque / ratio,
        }
    torque /= turning_ratio(context.project, coupling)
    if has_fitted_bolts(coupling):
        return {"bolt_shear_stress": attempt(fitted_bolt_stress, coupling, torque)}
    if coupling.kind == "muff":
        return grips.muff(context.project, coupling, torque)
    gripping = {"flange": grips.friction_flange, "clamp": grips.clamp, "shrink_fit": grips.shrink_fit}
    return gripping[coupling.kind](context, coupling, torque) if coupling.kind else {}


def _is_offset_wanted(coupling: Coupling) -> bool:
    return bool(coupling.radial_stiffness or part(coupling, "rating").get("offset"))


def _offset(context: Context, coupling: Coupling) -> float:
    """The greatest step between the two sides of a coupling, which only `radial_stiffness` allows."""
    coupling.need("radial_stiffness")
    at, line = np.array([coupling.need("at")]), context.result("alignment").detail

    def step(condition: str, plane: str) -> float:
        aft, forward = (line.state(condition, at, plane, side).deflection[0] for side in SIDES)
        return float(forward - aft)

    conditions = context.project.conditions
    return max(math.hypot(step(item.id, "vertical"), step(item.id, "horizontal")) for item in conditions)


def _bend(context: Context, coupling: Coupling) -> float:
    """The greatest kink across a hinge. Beyond an end of the line, the other shaft is taken to be level."""
    at, alignment = coupling.need("at"), context.result("alignment")
    if alignment.lacking:
        raise MissingInput(*alignment.lacking)
    line: AlignedLine = alignment.detail
    has_shaft = {"aft": at > SAME_POSITION, "forward": at < line.stations()[-1] - SAME_POSITION}

    def kink(condition: str, plane: str) -> float:
        aft, forward = (
            line.state(condition, np.array([at]), plane, side).slope[0] * has_shaft[side] for side in SIDES
        )
        return float(forward - aft)

    conditions = context.project.conditions
    return max(math.hypot(kink(item.id, "vertical"), kink(item.id, "horizontal")) for item in conditions)
