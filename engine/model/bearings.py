"""Bearings."""

from shaftwise.engine.model.record import Record, record_type
from shaftwise.engine.schema import choice, key, limit, measurement, position, quantity, text

BEARING_ROLES = ("stern", "intermediate", "gear", "engine", "thrust", "strut")
LININGS = (
    "white_metal", "reinforced_resin", "synthetic", "rubber", "lignum_vitae", "cast_iron", "bronze",
    "rolling",
)  # fmt: skip
OFFSETS = (-0.05, 0.05)
_STIFFNESS = (1e5, 1e30)


@record_type
class Bearing(Record):
    id: str = key(text("Its name."), "", required=True, columns=("name", "bearing", "no", "tag"))
    role: str | None = key(
        choice(BEARING_ROLES, "`stern` is a tube or strut bush; `strut` is `stern` with that `housing`."),
        columns=("type",),
    )
    housing: str | None = key(
        choice(
            ("stern_tube", "forward_stern_tube", "strut"),
            "What holds a `stern` bush: the tube, its forward end or a strut.",
        ),
        assumed="a stern bush is in the stern tube",
    )
    at: float | None = key(position("The support point."), columns=("x", "position", "pos", "location"))
    length: float | None = key(quantity("length", "Bearing length.", plausible=(0.005, 5.0)), columns=("l",))
    aft_edge: float | None = key(
        position("Its aft edge."),
        assumed="centred on `at` for contact; for the rule zones, reaching its whole length forward of `at`",
    )
    lining: str | None = key(choice(LININGS, "The running surface."))
    lubricant: str | None = key(choice(("oil", "water", "grease"), "What lubricates it."))
    offset: float = key(
        quantity("length", "Height above the straight line.", "any", plausible=OFFSETS),
        0.0,
        assumed="on the straight line",
    )
    stiffness: float | None = key(
        quantity(
            "force_per_length", "Vertical; with its seating, unless that has its own.", plausible=_STIFFNESS
        ),
        assumed="rigid",
    )
    horizontal_stiffness: float | None = key(
        quantity("force_per_length", "Athwartships.", plausible=_STIFFNESS), assumed="equal to `stiffness`"
    )
    clearance: float | None = key(quantity("length", "Diametral.", "non_negative", plausible=(1e-6, 0.02)))
    slope: float = key(
        quantity("angle", "Of the bore, rising forward.", "any", plausible=(-0.01, 0.01)),
        0.0,
        assumed="a level bore",
    )
    max_load: float | None = key(limit(quantity("weight", "The maker's limit.")))
    max_pressure: float | None = key(limit(quantity("stress", "The maker's limit.", plausible=(1e4, 1e8))))
    reference_load: float | None = key(
        measurement(quantity("weight", "The yard's own figure for the first condition.", "non_negative")),
        assumed="no comparison with the yard's load",
    )

    def extent(self) -> tuple[float, float]:
        """Its aft and forward edges, for contact: centred on `at` unless `aft_edge` is given."""
        length = self.length or 0.0
        start = self.need("at") - length / 2 if self.aft_edge is None else self.aft_edge
        return start, start + length

    @property
    def is_thrust_block(self) -> bool:
        """By its role, or as a line bearing whose axial stiffness marks it as taking the thrust."""
        return self.role == "thrust" or (self.role == "intermediate" and bool(self.get("axial_stiffness")))
