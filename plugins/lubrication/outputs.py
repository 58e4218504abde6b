"""What rules can read of the lubrication calculation."""

from shaftwise.engine.schema import Schema, number, quantity, rows


def _size(dimension: str, description: str) -> Schema:
    return quantity(dimension, description, "non_negative")


OUTPUTS = {
    "bearings": rows(
        ("bearing", "condition"),
        {
            "load": _size("force", "The resultant of both planes."),
            "pressure": _size("stress", "Load ÷ (length × journal diameter)."),
            "critical_pressure": _size("stress", "At which the film breaks down, at rated speed."),
            "least_speed": _size("rotational_speed", "Below which the film breaks down."),
            "sommerfeld_number": number("Of a loaded bearing."),
            "friction_coefficient": number("Of a loaded bearing."),
            "heat_made": _size("power", "By friction."),
            "heat_shed": _size("power", "By the housing."),
            "heat_carried": _size("power", "By the cooling flow that the project gives."),
            "flow_needed": _size("mass_flow", "To carry away what the housing does not shed."),
        },
        "Plain, oil-lubricated line and stern bearings.",
    )
}
