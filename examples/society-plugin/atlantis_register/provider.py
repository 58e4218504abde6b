"""The shear stress in each shaft at the moment when a rope in the propeller parts. All is SI."""

import math

from shaftwise.engine import MissingInput
from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.model import Segment


def run(context: Context) -> Result:
    project = context.project
    rope, rated_torque = project.get("fouling_rope"), project.drive.rated_torque
    if rated_torque is None:
        raise MissingInput("drive.power", "drive.speed")
    torque = rated_torque + rope.need("breaking_load") * rope.need("radius")
    shafts = [
        {"shaft": shaft.id, "stress": max(shear_stress(torque, segment) for segment in shaft.segments)}
        for shaft in project.shafts
        if shaft.segments
    ]
    return Result(outputs={"torque": torque, "shafts": shafts})


def shear_stress(torque: float, segment: Segment) -> float:
    if segment.outer_diameters is None:
        raise MissingInput(*segment.diameter_keys_missing)
    diameter = min(segment.outer_diameters)
    return 16 * torque * diameter / (math.pi * (diameter**4 - segment.bore**4))
