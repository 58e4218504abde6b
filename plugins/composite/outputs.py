"""What rules can read of the composite calculation."""

from shaftwise.engine.schema import flag, number, quantity, rows

OUTPUTS = {
    "segments": rows(
        ("segment",),
        {
            "axial_modulus": quantity("stress", "Of the wall, along the shaft."),
            "hoop_modulus": quantity("stress", "Of the wall, around the shaft."),
            "shear_modulus": quantity("stress", "Of the wall, in its plane."),
            "wall_ratio": number("Wall thickness ÷ mean radius."),
            "failure_torque": quantity("moment", "At first-ply failure, in the weaker direction."),
            "buckling_torque": quantity("moment", "Of the wall, in the weaker direction."),
            "span_frequency": quantity("frequency", "First bending, as a simply supported span."),
        },
        "Laminated segments.",
    ),
    "service": rows(
        ("segment",),
        {
            "torque": quantity("moment", "The design torque."),
            "moment": quantity("moment", "The greatest bending moment of any condition.", "non_negative"),
            "thrust": quantity("force", "The design thrust.", "non_negative"),
            "strength_factor": number("The factor on those loads at which the first ply fails."),
            "shell_buckling_factor": number("The factor on those loads at which the wall buckles."),
            "column_buckling_factor": number("The factor on torque and thrust at which the span buckles."),
        },
        "Laminated segments under the design loads.",
    ),
    "on_bearings": flag("The project gives bearings."),
    "line_frequency": quantity("frequency", "First bending frequency of the whole line, at standstill."),
}
