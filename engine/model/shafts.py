"""Shafts, their segments and their features."""

from shaftwise.engine import limits
from shaftwise.engine.model.record import Record, record_type
from shaftwise.engine.schema import (
    choice,
    decisive,
    flag,
    integer,
    key,
    list_of,
    position,
    quantity,
    record,
    reference,
    text,
)

SHAFT_ROLES = ("propeller", "stern_tube", "intermediate", "thrust", "machinery", "water_jet")
FEATURE_KINDS = ("keyway_tapered", "keyway_cylindrical", "radial_hole", "slot", "thrust_collar", "spline")
_NO_FLUID = "say what the segment is `immersed_in`"
DIAMETERS = (0.005, 3.0)
_ANGLES = list_of({"type": "number"}, 'Degrees from the axis, innermost first, or `"[±45/0/90]2s"`.')


def _diameter_names(*sides: str) -> list[str]:
    """Table headers such as `Outer dia` and `Diameter, outer`."""
    pairs = [(side, word) for side in sides for word in ("diameter", "dia", "diam", "ø")]
    return [name for side, word in pairs for name in (f"{side} {word}", f"{word} {side}")]


@record_type
class Liner(Record):
    thickness: float | None = key(quantity("length", "Radial thickness.", plausible=(5e-4, 0.2)))
    material: str | None = key(reference("materials", "Gives its kind and density."))
    from_: float | None = key(position("Its aft end."), assumed="the liner starts with its segment")
    to: float | None = key(position("Its forward end."), assumed="the liner ends with its segment")


@record_type
class Layup(Record):
    """`angles` are in radians here."""

    angles: tuple[float, ...] | None = key(_ANGLES | {"x-layup": True, "maxItems": limits.PLIES})
    ply_thickness: float | None = key(quantity("length", "Of one cured ply.", plausible=(2e-5, 0.02)))


@record_type
class Segment(Record):
    length: float | None = key(quantity("length", "Along the shaft."), columns=("l", "len"))
    diameter: float | None = key(
        quantity("length", "Outside, at the aft end. A layup gives its own.", plausible=DIAMETERS),
        columns=("od", "dia", "diam", "d", "do", "da", "ø", *_diameter_names("outer", "outside", "external")),
    )
    bore: float = key(
        quantity("length", "Inside diameter.", "non_negative", plausible=(0.002, 3.0)),
        0.0,
        assumed="solid",
        columns=("id", "di", *_diameter_names("inner", "inside", "internal", "bore")),
    )
    end_diameter: float | None = key(
        quantity("length", "Outside, at the forward end of a cone.", plausible=DIAMETERS),
        columns=("end od", "od end", "od2", "d2"),
    )
    bore_contents: float = key(
        quantity(
            "mass_per_length",
            "Oil pipes, rods and oil inside the bore.",
            "non_negative",
            plausible=(0.05, 2e3),
        ),
        0.0,
    )
    liner: Liner | None = key(record(Liner, "A sleeve: mass and buoyancy, no stiffness."), assumed="no liner")
    immersed_in: str | None = key(
        choice(("sea_water", "fresh_water", "oil", "air"), "What buoys it."), assumed="in air"
    )
    immersed_from: float | None = key(
        decisive(position("Where the immersion starts, if inside the segment."), _NO_FLUID)
    )
    immersed_to: float | None = key(
        decisive(position("Where the immersion ends, if inside the segment."), _NO_FLUID)
    )
    layup: Layup | None = key(record(Layup, "The plies of a laminated tube, laid on its `bore`."))

    @property
    def outer_diameters(self) -> tuple[float, float] | None:
        """At the aft and forward ends; None if an input for them is missing."""
        if self.layup:
            if not self.layup.angles or self.layup.ply_thickness is None:
                return None
            outer = self.bore + 2 * len(self.layup.angles) * self.layup.ply_thickness
            return outer, outer
        return None if self.diameter is None else (self.diameter, self.end_diameter or self.diameter)

    @property
    def diameter_keys_missing(self) -> list[str]:
        if self.layup:
            return [self.layup.path_to(n) for n in ("angles", "ply_thickness") if not self.layup.get(n)]
        return [self.path_to("diameter")] if self.diameter is None else []


@record_type
class Key(Record):
    length: float | None = key(quantity("length", "Bearing length of the key."))
    width: float | None = key(quantity("length", "Across the shaft."))
    height: float | None = key(quantity("length", "Radial; half of it is in the shaft."))
    material: str | None = key(reference("materials", "Gives its strengths."))


@record_type
class Feature(Record):
    id: str | None = key(text("A name for it."))
    kind: str | None = key(choice(FEATURE_KINDS, "What weakens the shaft here."))
    at: float | None = key(position("Its middle, from the aft end of the line."))
    length: float | None = key(quantity("length", "Of a keyway, slot or spline, along the shaft."))
    width: float | None = key(quantity("length", "Of a keyway, slot or spline tooth."))
    depth: float | None = key(quantity("length", "Of a keyway; the working height of a spline tooth."))
    diameter: float | None = key(quantity("length", "Of a radial hole."))
    root_radius: float | None = key(quantity("length", "At the bottom of a keyway.", "non_negative"))
    end_radius: float | None = key(quantity("length", "At the ends of a slot.", "non_negative"))
    count: int | None = key(integer("Of slots or spline teeth."))
    key: Key | None = key(record(Key, "The key in a keyway."))


@record_type
class Shaft(Record):
    id: str = key(text("Its name."), "", required=True)
    role: str | None = key(
        choice(SHAFT_ROLES, "`machinery` is outside the shafting rules; `water_jet` carries an impeller.")
    )
    material: str | None = key(reference("materials", "A name from `materials`."))
    sea_water_protection: bool | None = key(flag("Sea water cannot reach it: it is lined or runs in oil."))
    at_engine_speed: bool = key(flag("It turns with the engine, ahead of the gear."), False)
    forward_seal: float | None = key(
        position("The forward stern tube seal."), assumed="a propeller shaft's seal is at its forward end"
    )
    segments: tuple[Segment, ...] = key(
        list_of(record(Segment), "Aft to forward.", most=limits.SEGMENTS, table=True)
        | {"x-most-in-all": limits.SEGMENTS},
        (),
    )
    features: tuple[Feature, ...] = key(
        list_of(record(Feature), "Keyways, holes, slots, collars and splines."), (), assumed="a plain shaft"
    )
