"""Masses, loads and the conditions in which they act. Up is positive."""

from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model.bearings import OFFSETS
from shaftwise.engine.model.record import Record, record_type
from shaftwise.engine.schema import choice, key, list_of, map_of, number, position, quantity, record, text


@record_type
class Mass(Record):
    id: str | None = key(text("Its name."), columns=("name", "item"))
    at: float | None = key(position("Its centre of gravity."), columns=("x", "position", "pos", "location"))
    mass: float | None = key(quantity("mass", "In air.", "non_negative", plausible=(0, 5e5)), columns=("m",))
    polar_inertia: float = key(
        quantity("inertia", "About the axis.", "non_negative"), 0.0, assumed="zero", columns=("ip", "jp")
    )
    diametral_inertia: float = key(
        quantity("inertia", "About a diameter.", "non_negative"), 0.0, assumed="zero", columns=("jd", "id")
    )


@record_type
class Load(Record):
    id: str | None = key(text("Its name."))
    at: float | None = key(position("Where a force or moment acts."))
    force: float | None = key(quantity("force", "Positive upward.", "any"))
    moment: float | None = key(quantity("moment", "Positive when it lifts the forward side.", "any"))
    from_: float | None = key(position("The aft end of a distributed load."))
    to: float | None = key(position("The forward end of a distributed load."))
    distributed: float | None = key(quantity("force_per_length", "Positive upward.", "any"))
    plane: str = key(
        choice(("vertical", "horizontal"), "In the horizontal plane, starboard takes the place of up."),
        "vertical",
    )


@record_type
class Condition(Record):
    """One that a rulebook requires is `made_from` one of the project's own, whose id that is."""

    id: str = key(text("Its name."), "", required=True)
    offsets: FrozenMap[float] = key(
        map_of(
            quantity("length", "", "any", plausible=OFFSETS),
            "By bearing, added to its own offset.",
            keys_refer_to="bearings",
        ),
        FrozenMap(),
    )
    loads: tuple[Load, ...] = key(list_of(record(Load), "Added to the project's loads."), ())
    propeller_immersion: float | None = key(
        number(
            "The share of the propeller under water: 0 to 1, or `50 %`.",
            "non_negative",
            plausible=(0.02, 1),
            maximum=1,
        ),
        assumed="the propeller's weight in air",
    )
    made_from: str | None = None
