"""What rules can read of the whirling calculation."""

from shaftwise.engine.schema import choice, flag, integer, quantity, rows, text

OUTPUTS = {
    "criticals": rows(
        (),
        {
            "speed": quantity("rotational_speed", "Of the shaft."),
            "frequency": quantity("frequency", "Of the whirl."),
            "order": integer("Excitations per revolution."),
            "excitation": choice(("shaft", "blade", "other"), "What has that order."),
            "whirl": choice(("forward", "backward"), "With or against the shaft's rotation."),
            "branch": text("Its curve in the Campbell diagram."),
        },
        "Critical speeds: all to beyond the rated speed, and the next two of each order.",
    ),
    "converged": flag("The mesh was refined until the results settled."),
}
