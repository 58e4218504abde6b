"""The two ends of the line, what drives it and the propeller, and how the line lies in the vessel."""

import math

from shaftwise.engine.model.record import Record, record_type
from shaftwise.engine.model.shafts import DIAMETERS, Key
from shaftwise.engine.schema import (
    choice,
    integer,
    key,
    limit,
    note,
    number,
    position,
    quantity,
    record,
    reference,
)

DRIVE_KINDS = ("diesel_direct", "diesel_geared", "diesel_slip_coupled", "gasoline", "turbine", "electric")
PROPULSORS = ("propeller", "surface_propeller", "water_jet", "none")


@record_type
class Arrangement(Record):
    rake: float = key(
        quantity("angle", "Of the line, rising forward.", "any", plausible=(-math.pi / 12, math.pi / 7.2)),
        0.0,
        assumed="a level line",
    )
    shaft_lines: int = key(
        note(integer("How many the vessel has. The project describes one, with its own power.", maximum=8)),
        1,
        assumed="one",
    )
    propulsor: str | None = key(
        choice(PROPULSORS, "What the line drives. With a water jet, `propeller` describes the impeller.")
    )


@record_type
class Drive(Record):
    """`speed` is in rad/s. Use `rated_power` and `rated_torque`: the file gives only one of the two."""

    kind: str | None = key(choice(DRIVE_KINDS, "The prime mover and its connection."))
    power: float | None = key(
        quantity("power", "Rated power of this shaft line alone.", plausible=(1e3, 1.5e8))
    )
    torque: float | None = key(
        quantity("moment", "Rated torque of the propeller shaft, in place of `power`.")
    )
    speed: float | None = key(
        quantity("rotational_speed", "Rated speed of the propeller shaft.", plausible=(2.0, 1100.0))
    )
    engine_speed: float | None = key(
        quantity(
            "rotational_speed", "Rated; with `gear_ratio`, in place of `speed`.", plausible=(4.0, 4200.0)
        )
    )
    gear_ratio: float | None = key(
        number("Engine speed ÷ propeller speed.", "positive", plausible=(0.7, 150.0))
    )
    max_gear_bearing_difference: float | None = key(
        limit(
            quantity("weight", "The gear maker's limit on the difference between the wheel's bearing loads.")
        )
    )

    @property
    def rated_power(self) -> float | None:
        return self.torque * self.speed if self.torque and self.speed else self.power

    @property
    def rated_torque(self) -> float | None:
        return self.power / self.speed if self.power and self.speed else self.torque


@record_type
class Taper(Record):
    ratio: float | None = key(
        number("Change of diameter ÷ length, as `1:15`.", "positive", plausible=(1 / 60, 1 / 5), maximum=1)
    )
    large_end_diameter: float | None = key(quantity("length", "Of the cone.", plausible=DIAMETERS))
    length: float | None = key(quantity("length", "Of the contact with the boss."))


@record_type
class PropellerKey(Key):
    root_radius: float | None = key(quantity("length", "At the bottom of the keyway.", "non_negative"))
    set_back: float | None = key(quantity("length", "From the large end to the keyway.", "non_negative"))


@record_type
class Propeller(Record):
    at: float | None = key(position("Its centre of gravity."))
    hub_face: float | None = key(position("The forward face of the boss."), assumed="the shaft's aft end")
    mass: float | None = key(quantity("mass", "In air.", "non_negative", plausible=(0.1, 2e5)))
    material: str | None = key(reference("materials", "Of blades and boss."))
    fitting: str | None = key(choice(("keyless", "keyed", "flanged"), "How it is held on the shaft."))
    blades: int | None = key(integer("How many.", maximum=20) | {"x-plausible": [2, 12]})
    diameter: float | None = key(note(quantity("length", "Over the blade tips.", plausible=(0.1, 13.0))))
    polar_inertia: float | None = key(quantity("inertia", "In air, about the axis.", "non_negative"))
    diametral_inertia: float | None = key(quantity("inertia", "In air, about a diameter.", "non_negative"))
    thrust: float | None = key(quantity("force", "Ahead, at rated power.", "non_negative"))
    taper: Taper | None = key(record(Taper, "The cone that carries it."))
    key: PropellerKey | None = key(record(PropellerKey, "The key of a keyed propeller."))
