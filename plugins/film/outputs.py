"""What rules can read of the oil film."""

from shaftwise.engine.schema import flag, number, quantity, rows

OUTPUTS = {
    "is_three_dimensional": flag("The shaft and the bearings are solids in the model. Here they are not."),
    "bearings": rows(
        ("bearing", "condition"),
        {
            "reaction": quantity("force", "Vertical, positive upward on the shaft.", "any"),
            "horizontal_reaction": quantity("force", "Positive to starboard.", "any"),
            "load": quantity("force", "The resultant of both planes.", "non_negative"),
            "has_film": flag("Its film was solved, whether or not the journal touches."),
            "contact": flag("No film keeps the journal off the bore."),
            "least_film": quantity("length", "Zero in contact.", "non_negative"),
            "least_film_at": quantity("length", "Its position on the line.", "any"),
            "peak_pressure": quantity("stress", "In the film.", "non_negative"),
            "support_point": quantity("length", "Where the vertical load acts.", "any"),
            "friction_loss": quantity("power", "In the film.", "non_negative"),
            "viscosity": quantity("viscosity", "Of the film, with any factor for the kind of oil."),
            "viscosity_ratio": number("The oil's viscosity ÷ that of its grade, if it has one."),
        },
        "Every bearing in every running condition.",
    ),
    "lowest_speeds": rows(
        ("condition",),
        {
            "film": quantity("length", "The stated film."),
            "speed": quantity("rotational_speed", "At which the thinnest film of the line is that."),
        },
        "Every running condition, with its loads held.",
    ),
}
