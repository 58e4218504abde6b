"""What rules can read of the strength calculation."""

from shaftwise.engine.schema import Schema, number, quantity, rows, text


def _size(dimension: str, description: str) -> Schema:
    return quantity(dimension, description, "non_negative")


OUTPUTS = {
    "rated_torque": _size("moment", "Power ÷ speed."),
    "design_torque": _size("moment", "With overload."),
    "rated_thrust": _size("force", "Given or estimated; zero without a propeller."),
    "design_thrust": _size("force", "With overload."),
    "total_twist": _size("angle", "Of the whole line, under the design torque."),
    "segments": rows(
        ("segment",),
        {
            "mass": _size("mass", "Without liner and flanges."),
            "torque": _size("moment", "The design torque, or zero aft of the propeller."),
            "torsional_stress": _size("stress", "Nominal, the greatest."),
            "twist": _size("angle", "From end to end."),
            "twist_rate": _size("angle_per_length", "The greatest."),
            "buckling_torque": _size("moment", "Of a metal tube."),
        },
        "What no condition changes.",
    ),
    "stresses": rows(
        ("segment", "condition"),
        {
            "position": _size("length", "Where the combined shear stress is greatest."),
            "diameter": _size("length", "There."),
            "moment": _size("moment", "There; the resultant of both planes."),
            "thrust": _size("force", "There."),
            "slenderness": number("L/k there."),
            "column_factor": number("α there."),
            "combined_shear": _size("stress", "By the combined-load method."),
            "combined_bending": _size("stress", "By the combined-load method."),
            "bending_stress": _size("stress", "Nominal."),
            "axial_stress": _size("stress", "Nominal, in compression."),
            "von_mises": _size("stress", "Of the nominal stresses."),
            "max_shear": _size("stress", "Of the nominal stresses."),
            "safety_factor": number("Yield strength ÷ von Mises stress."),
            "fatigue_safety_factor": number("By Goodman's line."),
            "fatigue_position": _size("length", "Where that factor is least."),
            "notch": text("What notches the shaft there."),
            "notch_factor": number("There, in bending."),
            "fatigue_strength": _size("stress", "There, before the notch factor."),
            "alternating_stress": _size("stress", "There; von Mises, with the notch factors."),
            "mean_stress": _size("stress", "There; von Mises, with the notch factors."),
        },
        "Each stress at its own worst position in the segment.",
    ),
}
