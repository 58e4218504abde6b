"""The keys that this plugin adds to the project file."""

from shaftwise.engine.schema import group, quantity

INPUTS = {
    "fouling_rope": group(
        {
            "breaking_load": quantity(
                "force", "Of the strongest rope that the vessel may meet.", plausible=(1e3, 1e7)
            ),
            "radius": quantity("length", "At which it winds on the propeller.", plausible=(0.02, 6.0)),
        },
        "A rope caught in the propeller.",
    )
}
