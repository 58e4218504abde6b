"""What rules can read of the axial calculation."""

from shaftwise.engine.schema import choice, flag, integer, quantity, rows

_FREQUENCY = quantity("frequency", "The natural frequency.")
OUTPUTS = {
    "modes": rows((), {"frequency": _FREQUENCY}, "Modes, ascending."),
    "criticals": rows(
        (),
        {
            "speed": quantity("rotational_speed", "Of the shaft."),
            "frequency": _FREQUENCY,
            "mode": integer("Counted from 1."),
            "order": integer("Excitations per revolution."),
            "excitation": choice(("blade", "other"), "What has that order."),
        },
        "Critical speeds: all to beyond the rated speed, and at least the next of each order.",
    ),
    "converged": flag("The mesh was refined until the frequencies settled."),
}
