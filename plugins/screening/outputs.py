"""What rules can read of the screening figures."""

from shaftwise.engine.schema import Schema, integer, number, quantity, rows, text


def _size(dimension: str, description: str) -> Schema:
    return quantity(dimension, description, "non_negative")


OUTPUTS = {
    "length": _size("length", "Of the whole line."),
    "first_critical": _size(
        "rotational_speed", "The lowest bending frequency at standstill, with all masses as points."
    ),
    "stresses": rows(
        ("shaft",),
        {
            "bending": _size("stress", "Nominal, the greatest of any condition."),
            "bending_at": _size("length", "Where that is."),
            "von_mises": _size("stress", "Of rated torque, thrust and bending, on the core of any spline."),
            "von_mises_at": _size("length", "Where that is."),
        },
        "Plain stresses.",
    ),
    "joints": rows(
        (),
        {
            "name": text("The two shafts."),
            "at": _size("length", "Where they meet."),
            "couplings": integer("How many are given there.", minimum=0),
        },
        "Each place where two shafts meet.",
    ),
    "couplings": rows(
        ("coupling",),
        {
            "shaft_diameter": _size("length", "Of the thicker metal line shaft, just behind the joint."),
            "least_diameter": _size("length", "Of the thinner shaft there."),
            "envelope_moment": _size("moment", "The greatest moment of its envelope."),
            "envelope_shear": _size("force", "The greatest shear force of its envelope."),
        },
        "Couplings.",
    ),
    "neighbours": rows(
        (),
        {
            "aft": text("The part that starts further aft."),
            "forward": text("The next part that may not share its place."),
            "gap": quantity("length", "Between them; negative where they overlap.", "any"),
        },
        "Parts that stand on the line beside each other.",
    ),
    "loads": rows(
        (),
        {
            "key": text("Its path."),
            "share": number("Its force, or its moment ÷ the line's length, ÷ the weight of the shafts."),
        },
        "Each load that the project gives.",
    ),
}
