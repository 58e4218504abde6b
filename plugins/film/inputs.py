"""The project keys of the running condition. Those of the oil are the lubrication plugin's."""

import math

from shaftwise.engine.schema import choice, group, quantity

USUAL_GROOVES = math.radians(20)

INPUTS = {
    "conditions.speed": quantity(
        "rotational_speed",
        "Of the propeller shaft. It makes this a running condition.",
        plausible=(0.1, 1100.0),
    ),
    "conditions.oil_temperature": quantity(
        "temperature",
        "In every film of this running condition; it needs a `grade`.",
        plausible=(263.0, 373.0),
    ),
    "bearings.grooves": quantity(
        "angle",
        "The width of each of the two side grooves; 0 for none.",
        "non_negative",
        plausible=(0.03, 1.6),
    )
    | {"maximum": math.radians(150), "x-assumed": "where a film is solved, two side grooves of 20°"},
    "propeller.rotation": choice(("clockwise", "anticlockwise"), "Running ahead, seen from astern.")
    | {"x-assumed": "where a film is solved, clockwise"},
    "analysis.film": group(
        {
            "speed_for": quantity(
                "length",
                "The film whose lowest speed is given; it is no limit. Left out, that of practice/1 serves.",
                plausible=(1e-6, 5e-4),
            )
        },
        "The oil film in running conditions.",
    ),
}
