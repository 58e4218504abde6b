"""What rules can read of the screening figures."""

from shaftwise.engine.schema import Schema, flag, integer, number, quantity, rows, text


def _size(dimension: str, description: str) -> Schema:
    return quantity(dimension, description, "non_negative")


OUTPUTS = {
    "length": _size("length", "Of the whole line."),
    "first_critical": _size(
        "rotational_speed", "The lowest bending frequency at standstill, with all masses as points."
    ),
    "peak_torque": _size("moment", "The most that the drive gives, by `peak_torque` or its limit curve."),
    "stresses": rows(
        ("shaft",),
        {
            "bending": _size("stress", "Nominal, the greatest of any condition."),
            "bending_at": _size("length", "Where that is."),
            "von_mises": _size("stress", "Of rated torque, thrust and bending, on the core of any spline."),
            "von_mises_at": _size("length", "Where that is."),
            "shear": _size("stress", "The greatest of the rated torque alone."),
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
    "seats": rows(
        (),
        {
            "name": text("What sits there."),
            "is_propeller": flag("It is the propeller's seat."),
            "taper": number("Of a conical segment there; negative if it widens towards the shaft's end."),
            "large_end": _size("length", "Of that segment, within the hub."),
            "wall": _size("length", "Of the shaft, at the middle of the seat."),
            "keyway_depth": _size("length", "Half the key's height."),
        },
        "The shaft within the propeller's boss, and within each hub of a coupling.",
    ),
    "journals": rows(
        ("bearing",),
        {"variation": number("The greatest diameter within the bearing ÷ the least, less one.")},
        "The shaft within each bearing.",
    ),
    "alloys": rows(
        ("material",),
        {
            "kind": text("That of the named alloy."),
            "strength_ratio": number("The greatest of the given strengths ÷ those of the named alloy."),
        },
        "Each material that names an `alloy`.",
    ),
    "estimated": rows(
        ("bearing", "condition"),
        {
            "reaction": quantity("force", "Vertical, positive upward on the shaft.", "any"),
            "keys": text("The keys that were taken at usual values."),
        },
        "The bearings of a line that lacks masses or material data, with usual ones in their place.",
    ),
    "toleranced": rows(
        ("bearing", "condition"),
        {
            "least": quantity("force", "The least reaction.", "any"),
            "greatest": quantity("force", "The greatest reaction.", "any"),
        },
        "The bearings within the `tolerances` on the offsets.",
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
