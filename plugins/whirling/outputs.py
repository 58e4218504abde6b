"""What rules can read of the whirling calculation."""

from shaftwise.engine.schema import choice, flag, number, quantity, rows, text

OUTPUTS = {
    "criticals": rows(
        (),
        {
            "speed": quantity("rotational_speed", "Of the shaft. Missing where only its band is known."),
            "lowest": quantity(
                "rotational_speed", "Where the propeller's data are left out: the band's foot."
            ),
            "highest": quantity("rotational_speed", "The band's top."),
            "frequency": quantity("frequency", "Of the whirl."),
            "order": number("Excitations per revolution of the propeller."),
            "excitation": choice(("shaft", "blade", "other"), "What has that order."),
            "whirl": choice(("forward", "backward"), "With or against the shaft's rotation."),
            "damping_ratio": number("Of the mode; zero without oil films."),
            "branch": text("Its curve in the Campbell diagram."),
        },
        "Critical speeds: all to beyond the rated speed, and the next two of each order.",
    ),
    "converged": flag("The mesh was refined until the results settled."),
}
