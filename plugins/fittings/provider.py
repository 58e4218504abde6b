"""Runs the fittings calculation. A missing key leaves a gap only in the cells that need it."""

import math
from functools import partial

import numpy as np

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Coupling
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.fittings import grips
from shaftwise.plugins.fittings.flanges import fitted_bolt_stress, flange_row, has_fitted_bolts
from shaftwise.plugins.fittings.keys import key_rows
from shaftwise.plugins.mechanics.internal_forces import AlignedLine
from shaftwise.plugins.mechanics.partial import Row, attempt, derived, json_data
from shaftwise.plugins.mechanics.seats import SIDES
from shaftwise.plugins.mechanics.service_loads import design_torque, speed_ratio


def run(context: Context) -> Result:
    couplings, torque = context.project.couplings, design_torque(context)
    flanged = [coupling for coupling in couplings if coupling.kind == "flange"]
    outputs = {
        "design_torque": torque,
        "keys": list(key_rows(context, torque)),
        "flanges": [flange_row(context, coupling, side, torque) for coupling in flanged for side in SIDES],
        "couplings": [
            {"coupling": coupling.id, "kind": coupling.kind or MissingInput(coupling.path_to("kind"))}
            | _coupling_cells(context, coupling, torque)
            for coupling in couplings
        ],
    }
    return Result(outputs, partial(json_data, outputs))


def _coupling_cells(context: Context, coupling: Coupling, torque: float) -> Row:
    if coupling.is_hinge:
        installed = attempt(coupling.need, "installed_angle")
        if coupling.kind != "universal" and isinstance(installed, MissingInput):
            installed = 0.0
        ratio, speed = speed_ratio(context.project, coupling), attempt(context.project.drive.need, "speed")
        return {
            "angle": derived(float.__add__, installed, attempt(_bend, context, coupling)),
            "speed": derived(float.__mul__, speed, ratio),
            "torque": torque / ratio,
        }
    if has_fitted_bolts(coupling):
        return {"bolt_shear_stress": attempt(fitted_bolt_stress, coupling, torque)}
    if coupling.kind == "muff":
        return grips.muff(context.project, coupling, torque)
    gripping = {"flange": grips.friction_flange, "clamp": grips.clamp, "shrink_fit": grips.shrink_fit}
    return gripping[coupling.kind](context, coupling, torque) if coupling.kind else {}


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
