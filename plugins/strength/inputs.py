"""The project keys that the strength calculation adds."""

from shaftwise.engine.schema import Schema, group, limit, number, quantity

_BOOK = {"x-assumed": "the parameter of this name in practice/1"}

FACTORS = {
    "overload_factor": number(
        "Design torque and thrust ÷ their rated values.", plausible=(1, 5), minimum=1, maximum=20
    ),
    "bending_shock_factor": number(
        "Km of the combined-load method.", plausible=(1, 4), minimum=1, maximum=10
    ),
    "torsion_shock_factor": number(
        "Kt of the combined-load method.", plausible=(1, 4), minimum=1, maximum=10
    ),
    "propulsive_efficiency": number(
        "η in the thrust estimate.", "positive", plausible=(0.25, 0.9), maximum=1
    ),
    "thrust_deduction": number(
        "t in the thrust estimate.", "non_negative", plausible=(0.005, 0.45), exclusiveMaximum=1
    ),
}


def _notch(holder: str, place: str) -> dict[str, Schema]:
    bending = f"Fatigue notch factor {place}. Left out, that of practice/1 for its kind serves."
    torsion = "The same in torsion, if it differs from `notch_factor`."
    return {
        f"{holder}.notch_factor": number(bending, plausible=(1, 8), minimum=1, maximum=20),
        f"{holder}.torsion_notch_factor": number(torsion, plausible=(1, 8), minimum=1, maximum=20),
    }


INPUTS = {
    "strength": group(
        {name: schema | _BOOK for name, schema in FACTORS.items()}
        | {
            "torque_variation": number(
                "Alternating ÷ mean torque, for fatigue.", "non_negative", plausible=(0.005, 5), maximum=10
            )
            | {"x-assumed": "a steady torque"},
            "max_twist": limit(
                quantity(
                    "angle_per_length",
                    "The designer's limit, under the design torque.",
                    plausible=(1e-4, 0.2),
                )
            )
            | {"x-assumed": "twist is not judged"},
        },
        "Design factors for strength, fittings and sizing.",
    ),
    "materials.fatigue_strength": quantity(
        "stress",
        "Of the finished, unnotched shaft in rotating bending, in its surroundings. Left out, it is estimated"
        " for carbon and alloy steel that sea water cannot reach.",
        plausible=(5e6, 1e9),
    ),
    "shafts.column_length": quantity(
        "length", "Unsupported length under thrust, in place of the span between its bearings."
    ),
    **_notch("shafts.features", "of this feature"),
    **_notch("shafts.segments", "of the shoulder at this segment's aft end"),
    **_notch("couplings", "of the shafts at this coupling"),
    **_notch("propeller", "of the shaft at the propeller's seat"),
}
