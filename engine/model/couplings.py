"""Couplings with their flanges and bolts."""

from shaftwise.engine.model.derived.catalogues import THREAD, catalogue
from shaftwise.engine.model.record import Record, record_type
from shaftwise.engine.schema import choice, flag, integer, key, position, quantity, record, text

RIGID_COUPLINGS = ("flange", "shrink_fit", "muff", "clamp")
HINGES = ("bushed_pin", "elastic", "universal", "oldham")


@record_type
class FlangeHalf(Record):
    diameter: float | None = key(quantity("length", "Outside diameter.", plausible=(0.02, 5.0)))
    thickness: float | None = key(quantity("length", "At the bolts.", plausible=(0.002, 0.6)))
    fillet_radius: float | None = key(quantity("length", "At the shaft.", "non_negative", plausible=(0, 0.6)))
    recessed: bool | None = key(flag("The fillet is recessed for nuts or bolt heads."), assumed="no recess")


@record_type
class Flange(FlangeHalf):
    aft: FlangeHalf | None = key(record(FlangeHalf, "What differs in the aft half."))
    forward: FlangeHalf | None = key(record(FlangeHalf, "What differs in the forward half."))

    def half(self, side: str) -> FlangeHalf:
        """The `aft` or `forward` half, with the shared sizes filled in."""
        own = self.get(side) or FlangeHalf()
        names = ("diameter", "thickness", "fillet_radius", "recessed")
        sizes = {name: self.get(name) if own.get(name) is None else own.get(name) for name in names}
        return FlangeHalf(path=own.path or self.path, **sizes)


@record_type
class Bolts(Record):
    count: int | None = key(integer("How many."))
    size: str | None = key(
        text("A metric thread, such as `M20` or `M20x1.5`; it fills in `diameter`.")
        | {"pattern": THREAD, "x-form": "M20 or M20x1.5"}
    )
    class_: str | None = key(
        choice(catalogue("bolts")["classes"], "The property class; it fills in `tensile_strength`.")
    )
    diameter: float | None = key(quantity("length", "At the joint face.", plausible=(0.003, 0.3)))
    pitch_circle: float | None = key(quantity("length", "Its diameter.", plausible=(0.02, 5.0)))
    tensile_strength: float | None = key(quantity("stress", "Specified minimum.", plausible=(1e8, 2.5e9)))
    proof_load: float | None = key(
        quantity("force", "Of one bolt; `size` and `class` fill it in.", plausible=(1e3, 5e7))
    )
    fitted: bool = key(flag("Fitted bolts carry the torque in shear."), True, assumed="fitted bolts")


@record_type
class Coupling(Record):
    id: str = key(text("Its name."), "", required=True)
    kind: str | None = key(
        choice((*RIGID_COUPLINGS, *HINGES), "The last four are flexible."), assumed="rigid in the beam"
    )
    at: float | None = key(position("The joint face."))
    mass: float | None = key(quantity("mass", "Beyond that of the shaft inside it.", "non_negative"))
    polar_inertia: float | None = key(quantity("inertia", "Of that mass, about the axis.", "non_negative"))
    diametral_inertia: float | None = key(quantity("inertia", "About a diameter.", "non_negative"))
    hub_face: float | None = key(position("The aft face of a hub on the aft shaft, which is judged there."))
    forward_hub_face: float | None = key(position("The forward face of a hub on the forward shaft."))
    at_engine_speed: bool = key(flag("It turns with the engine, ahead of the gear."), False)
    radial_stiffness: float | None = key(
        quantity("force_per_length", "Of a flexible coupling, across the shaft.", plausible=(1e4, 1e11))
    )
    angular_stiffness: float | None = key(
        quantity(
            "torsional_stiffness",
            "Of a flexible coupling, in bending.",
            "non_negative",
            plausible=(20.0, 1e9),
        )
    )
    flange: Flange | None = key(record(Flange, "Both halves."))
    bolts: Bolts | None = key(record(Bolts, "The coupling bolts."))

    @property
    def is_hinge(self) -> bool:
        return self.kind in HINGES

    @property
    def bends_freely(self) -> bool:
        """A flexible coupling with no `angular_stiffness`."""
        return self.is_hinge and not self.angular_stiffness
