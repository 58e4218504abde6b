"""What rules can read of the run-up."""

from shaftwise.engine.schema import flag, number, quantity, rows, text

OUTPUTS = {
    "passages": rows(
        (),
        {
            "id": text("The barred range, by its ends."),
            "barred_from": quantity("rotational_speed", "Its lower end."),
            "barred_to": quantity("rotational_speed", "Its upper end."),
            "power_margin": number("At the upper end: the drive's limit ÷ the bollard power, less 1."),
            "gets_through": flag("The shaft reaches the upper end."),
            "transit_time": quantity("time", "From the lower end to the upper, in the slowest run."),
        },
        "One for each barred range.",
    ),
    "stresses": rows(
        ("segment",),
        {
            "speed": quantity("rotational_speed", "The middle of the barred range."),
            "stress": quantity("stress", "Half the range of the stress during the run-up.", "any"),
        },
        "Each part's stress in each run-up.",
    ),
}
