"""The project keys that describe what excites the system: engines and the propeller."""

from typing import Any

from shaftwise.engine.model import Record, record_type
from shaftwise.engine.schema import choice, integer, key, list_of, number, quantity, record, text

MOST_THROWS = 24
HIGHEST_ORDER = 48
_TURN = (-6.3, 6.3)


def _load() -> Any:
    return key(
        number(
            "Mean torque ÷ rated torque at which this row holds; 0 is compression without firing.",
            "non_negative",
            plausible=(0.02, 1.3),
            maximum=2,
        )
    )


@record_type
class GasHarmonic(Record):
    """One cylinder's gas torque holds amplitude × sin(order × crank angle + phase)."""

    order: float = key(
        number("Cycles per crank revolution.", "positive", maximum=HIGHEST_ORDER),
        0.0,
        required=True,
        columns=("harmonic",),
    )
    load: float | None = _load()
    pressure: float | None = key(
        quantity("stress", "Tangential: torque ÷ (piston area × crank radius).", "non_negative"),
        columns=("tangential pressure", "amplitude", "pressure amplitude"),
    )
    torque: float | None = key(
        quantity("moment", "In place of `pressure`.", "non_negative"), columns=("torque amplitude",)
    )
    phase: float | None = key(
        quantity("angle", "Of the sine, at the firing top dead centre.", "any", plausible=_TURN),
        columns=("phase angle",),
    )


@record_type
class PressurePoint(Record):
    angle: float = key(
        quantity("angle", "Of the crank, after the firing top dead centre.", "any"),
        0.0,
        required=True,
        columns=("crank angle",),
    )
    pressure: float = key(
        quantity("stress", "In the cylinder.", "any", plausible=(-1e5, 3.5e7)),
        0.0,
        required=True,
        columns=("p", "cylinder pressure"),
    )
    load: float | None = _load()


@record_type
class Engine(Record):
    id: str = key(text("Its name."), "", required=True)
    cycle: str | None = key(choice(("two_stroke", "four_stroke"), "Its working cycle."))
    cylinders: tuple[str, ...] = key(
        list_of(text(), "The mass of each crank throw, from throw 1 on.", most=MOST_THROWS), ()
    )
    firing_order: tuple[int, ...] = key(
        list_of(integer(maximum=MOST_THROWS), "Throw numbers, firing at even intervals.", most=MOST_THROWS),
        (),
    )
    firing_angles: tuple[float, ...] = key(
        list_of(
            quantity("angle", "", "any"),
            "In place of `firing_order`: the crank angle at which each throw fires, from throw 1 on.",
            most=MOST_THROWS,
        ),
        (),
    )
    vee_angle: float | None = key(
        quantity("angle", "From the first to the second firing on a throw: the V angle, or 360° more."),
        assumed="an in-line engine",
    )
    bore: float | None = key(quantity("length", "Of a cylinder.", plausible=(0.04, 1.1)))
    stroke: float | None = key(quantity("length", "Twice the crank radius.", plausible=(0.04, 4.0)))
    connecting_rod: float | None = key(quantity("length", "Between centres.", plausible=(0.06, 5.0)))
    reciprocating_mass: float | None = key(
        quantity("mass", "Of one cylinder; 0 if the harmonics hold its inertia torque.", "non_negative")
    )
    harmonics: tuple[GasHarmonic, ...] = key(
        list_of(record(GasHarmonic), "The maker's gas harmonics of one cylinder.", table=True), ()
    )
    pressure_curve: tuple[PressurePoint, ...] = key(
        list_of(record(PressurePoint), "In place of `harmonics`: one whole cycle for each load.", table=True),
        (),
    )

    @property
    def revolutions(self) -> int:
        """Of the crank in one working cycle."""
        return 2 if self.cycle == "four_stroke" else 1

    @property
    def cylinder_count(self) -> int:
        return len(self.cylinders) * (1 if self.vee_angle is None else 2)


@record_type
class BladeHarmonic(Record):
    multiple: int = key(integer("Of the blade rate.", maximum=6), 1, assumed="the blade rate itself")
    amplitude: float | None = key(
        number(
            "As a share of the mean torque, such as `5 %`.", "non_negative", plausible=(5e-4, 0.5), maximum=1
        )
    )
    phase: float | None = key(
        quantity(
            "angle", "Of the sine, when throw 1 of a directly coupled engine fires.", "any", plausible=_TURN
        ),
        assumed="the worst phase",
    )


@record_type
class PropellerDynamics(Record):
    at: str | None = key(text("The mass that is the propeller, where `shaft_line_at` is not used."))
    damping: float | None = key(quantity("torsional_damping", "The same at all speeds.", "non_negative"))
    archer_factor: float | None = key(
        number("In place of `damping`: damping = this × mean torque ÷ rpm.", "non_negative", maximum=100)
    )
    excitation: tuple[BladeHarmonic, ...] = key(
        list_of(record(BladeHarmonic), "The torque variation at the blade rate and its multiples.", most=6),
        (),
    )
