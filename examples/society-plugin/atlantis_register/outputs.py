"""What rules can read of the calculation."""

from shaftwise.engine.schema import quantity, rows

OUTPUTS = {
    "torque": quantity("moment", "Rated torque and the rope's together."),
    "shafts": rows(
        ["shaft"],
        {"stress": quantity("stress", "The greatest shear stress.")},
        "Shear stress as the rope parts.",
    ),
}
