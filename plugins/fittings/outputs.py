"""What rules can read of the fittings calculation."""

from shaftwise.engine.schema import Schema, choice, flag, number, quantity, rows


def _size(dimension: str, description: str) -> Schema:
    return quantity(dimension, description, "non_negative")


OUTPUTS = {
    "design_torque": _size("moment", "With overload."),
    "keys": rows(
        (),
        {
            "kind": choice(("key", "spline"), "Which it is."),
            "is_laminated": flag("It sits in a laminated shaft."),
            "fits": flag("A key is no larger than its keyway or cone, as far as their sizes are given."),
            "diameter": _size("length", "At which the force acts."),
            "shear_stress": _size("stress", "Across the key, or at the roots of the teeth."),
            "crushing_stress": _size("stress", "On the flanks."),
            "shear_yield_strength": _size("stress", "The tensile yield strength of the part in shear."),
            "flank_yield_strength": _size("stress", "The least of key, shaft, and boss or muff."),
            "yield_torque": _size("moment", "At which the key or the teeth yield."),
            "shaft_yield_torque": _size("moment", "At which the plain shaft yields there."),
        },
        "Keys and splines, by `id`.",
    ),
    "cardans": rows(
        (),
        {"speed_variation": quantity("ratio", "Either way from the mean, twice a turn.", "non_negative")},
        "Each cardan shaft, and each universal joint without a mate, by `id`.",
    ),
    "flanges": rows(
        ("flange",),
        {
            "mass": _size("mass", "Beyond the shaft inside it."),
            "diameter_ratio": number("Outside diameter ÷ shaft diameter."),
            "pitch_circle_ratio": number("Pitch circle ÷ shaft diameter."),
            "usual_thickness": _size("length", "By the proportions of practice/1."),
            "shear_stress": _size("stress", "Where it meets the shaft."),
            "crushing_stress": _size("stress", "Under fitted bolts."),
        },
        "Each half of each flange coupling.",
    ),
    "couplings": rows(
        ("coupling",),
        {
            "bolt_shear_stress": _size("stress", "In fitted bolts."),
            "bolt_tension": _size("stress", "From the preload, on the bolt's diameter."),
            "contact_pressure": _size("stress", "Of a shrink fit; the lesser of both shafts."),
            "sleeve_stress": _size("stress", "Von Mises, the greatest."),
            "friction_coefficient": number("As used."),
            "slip_torque": _size("moment", "Without thrust."),
            "slip_safety": number("Grip ÷ what design torque and thrust together ask of it."),
            "offset": _size("length", "Between the sides of a flexible coupling, in the worst condition."),
            "speed": _size("rotational_speed", "A flexible coupling's own, at the rated speed."),
            "torque": _size("moment", "The design torque, at a flexible coupling's own speed."),
            "angle": _size("angle", "Across a flexible coupling, in the worst condition."),
        },
        "Couplings; each has the cells of its kind.",
    ),
}
