"""The keys that alignment adds to the project file."""

from shaftwise.engine import limits
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Load, Project, Record, record_type
from shaftwise.engine.model.bearings import OFFSETS
from shaftwise.engine.schema import (
    Schema,
    choice,
    decisive,
    flag,
    integer,
    key,
    limit,
    list_of,
    map_of,
    measurement,
    note,
    position,
    quantity,
    record,
    reference,
    text,
)

_DRAUGHT = quantity("length", "At the aft perpendicular.", "non_negative", plausible=(0.2, 30.0))
_DENSITY = quantity("density", "Mass density.", plausible=(600.0, 1300.0))
_SAGGING = quantity("moment", "In the vertical plane; sagging is positive.", "any")
_MOST_POSITIONS = 1_000


def _offset(description: str = "") -> Schema:
    return quantity("length", description, "any", plausible=OFFSETS)


def _by_bearing(item: Schema, description: str) -> Schema:
    return map_of(item, description, keys_refer_to="bearings")


def _assumed(schema: Schema, meaning: str) -> Schema:
    return schema | {"x-assumed": meaning}


@record_type
class FluidDensities(Record):
    sea_water: float = key(_DENSITY, 1025.0, assumed="1025 kg/m³")
    fresh_water: float = key(_DENSITY, 1000.0, assumed="1000 kg/m³")
    oil: float = key(_DENSITY, 900.0, assumed="900 kg/m³")


@record_type
class Seating(Record):
    height: float | None = key(
        quantity("length", "From the foundation up to the shaft's centre.", plausible=(0.02, 6.0))
    )
    material: str | None = key(reference("materials", "Gives its `thermal_expansion`."))
    stiffness: float | None = key(
        quantity("force_per_length", "Vertical, in series with the bearing's own.", plausible=(1e5, 1e30))
    )
    horizontal_stiffness: float | None = key(
        quantity("force_per_length", "Athwartships, if it differs.", plausible=(1e5, 1e30))
    )


@record_type
class DoubleSlope(Record):
    knee: float | None = key(position("Where the two slopes meet."))
    aft_slope: float | None = key(
        quantity("angle", "Of the bore aft of the knee, rising forward.", "any", plausible=(-0.01, 0.01))
    )


@record_type
class HullDeflection(Record):
    draught: float = key(_DRAUGHT, 0.0, required=True)
    offsets: FrozenMap[float] = key(
        _by_bearing(_offset(), "Of every bearing, from the state in which the offsets are set."), FrozenMap()
    )


@record_type
class Corner(Record):
    moment: float = key(_SAGGING, 0.0, required=True)
    shear: float = key(
        quantity("force", "Positive when the aft flange pushes the forward one up.", "any"),
        0.0,
        required=True,
    )


@record_type
class TemporarySupport(Record):
    id: str = key(text("Its name."), "", required=True)
    at: float = key(position("Where it stands."), 0.0, required=True)
    offset: float = key(_offset("Height above the straight line."), 0.0, assumed="on the straight line")


@record_type
class Jack(Record):
    bearing: str = key(reference("bearings", "The bearing that it weighs."), "", required=True)
    at: float = key(position("Where it stands."), 0.0, required=True)
    piston_area: float | None = key(quantity("area", "For readings as pressure.", plausible=(1e-4, 0.3)))
    together: bool = key(
        flag("It lifts with the bearing's other jacks, as do all that have readings."), False
    )


@record_type
class Mount(Record):
    at: float = key(quantity("length", "Along the line; it may lie past its end.", "any"), 0.0, required=True)
    stiffness: float = key(
        quantity("force_per_length", "Vertical and static, of one.", plausible=(2e4, 1e9)), 0.0, required=True
    )
    horizontal_stiffness: float | None = key(
        quantity("force_per_length", "Athwartships, of one.", plausible=(1e4, 1e9)),
        assumed="equal to `stiffness`",
    )
    count: int = key(integer("How many stand abreast here.", maximum=8), 1, assumed="one")


@record_type
class Installation(Record):
    open_couplings: tuple[str, ...] = key(list_of(reference("couplings"), "Open for gap and sag."), ())
    temporary_supports: tuple[TemporarySupport, ...] = key(
        list_of(record(TemporarySupport), "Rigid; only while couplings are open.", most=limits.BEARINGS), ()
    )
    loads: tuple[Load, ...] = key(
        list_of(record(Load), "Only while couplings are open, such as a force that holds a flange down."), ()
    )
    jacks: tuple[Jack, ...] = key(
        list_of(record(Jack), "One bearing at a time, on the coupled line.", most=limits.BEARINGS), ()
    )


@record_type
class JackReading(Record):
    bearing: str = key(reference("bearings", "Its jack is in `installation.jacks`."), "", required=True)
    load: float | None = key(
        quantity("weight", "On one jack as the shaft leaves the bearing, uncorrected.", "non_negative"),
        columns=("jack load", "force"),
    )
    pressure: float | None = key(
        quantity(
            "stress", "In place of `load`, on the jack's `piston_area`.", "non_negative", plausible=(1e5, 3e8)
        ),
        columns=("jack pressure", "oil pressure"),
    )

    @property
    def reads_nothing(self) -> bool:
        return not (self.load or self.pressure)


@record_type
class GaugeReading(Record):
    at: float = key(position("Where the gauge is."), 0.0, required=True, columns=("x", "position"))
    moment: float = key(_SAGGING, 0.0, required=True, columns=("bending moment",))


@record_type
class Measurements(Record):
    condition: str | None = key(reference("conditions", "When they were taken."), assumed="the first")
    jacks: tuple[JackReading, ...] = key(
        list_of(record(JackReading), "Jack loads.", most=limits.BEARINGS, table=True), ()
    )
    gauges: tuple[GaugeReading, ...] = key(
        list_of(record(GaugeReading), "Strain-gauge moments.", most=_MOST_POSITIONS, table=True), ()
    )
    datum: tuple[str, ...] = key(
        list_of(reference("bearings"), "Bearings taken to be at their design offsets."),
        (),
        assumed="the two aftmost bearings",
    )
    rigid_groups: tuple[tuple[str, ...], ...] = key(
        list_of(list_of(reference("bearings")), "Bearings that rise and tilt as one body.", most=20), ()
    )


INPUTS = {
    "analysis.fluid_densities": _assumed(
        record(FluidDensities, "For buoyancy. The propeller is in `sea_water`."),
        "where anything is immersed: sea water 1025 kg/m³, fresh water 1000 kg/m³, oil 900 kg/m³",
    ),
    "analysis.offsets_at": _assumed(
        choice(("shaft", "bore"), "Whose centre the offsets give. A shaft lies half its `clearance` lower."),
        "offsets are those of the shaft's centre",
    ),
    "drive.mounts": list_of(record(Mount), "The resilient mounts under gearbox and engine.", most=20),
    "bearings.on_mounts": flag("`drive.mounts` carry it. Left out, they carry `gear` and `engine` bearings."),
    "analysis.positions": note(
        list_of(
            position(), "Where to report deflection, slope, moment, shear and stress.", most=_MOST_POSITIONS
        )
    ),
    "propeller.buoyancy": quantity(
        "weight", "When fully immersed; in place of its material's density.", "non_negative"
    ),
    "bearings.horizontal_offset": _assumed(_offset("To starboard."), "on the centre line"),
    "bearings.contact": _assumed(
        choice(("point", "distributed"), "`distributed` spreads its `stiffness` over its length, one-sided."),
        "a point support at `at`",
    ),
    "bearings.double_slope": record(
        DoubleSlope, "A second slope at the aft end; `slope` is the forward one."
    ),
    "bearings.seating": decisive(
        record(Seating, "What the bearing stands on: it lifts it as it warms, and may give."),
        "give this bearing a `temperature_rise` in a condition, or its seating a stiffness",
    ),
    "couplings.envelope": limit(
        list_of(
            record(Corner),
            "The maker's limits: the corners of a convex polygon, in order.",
            most=100,
            table=True,
        )
    )
    | {"minItems": 3, "x-assumed": "no limit on the flange's moment and shear"},
    "conditions.temperature_rise": _by_bearing(
        quantity("temperature_difference", "", "any", plausible=(-60.0, 150.0)),
        "Of each bearing's `seating`, since the offsets were set.",
    )
    | {"x-assumed": "no thermal rise but what its `offsets` give"},
    "conditions.wear": _by_bearing(
        quantity("length", "", "non_negative", plausible=(0, 0.02)), "Wear-down of each bottom shell."
    ),
    "conditions.draught": _assumed(_DRAUGHT, "no hull deflection"),
    "hull_deflections": decisive(
        list_of(
            record(HullDeflection),
            "By draught; a condition's `draught` interpolates.",
            most=limits.CONDITIONS,
        ),
        "give each condition its `draught`",
    ),
    "installation": record(Installation, "How the line is set and checked, in the first condition."),
    "measurements": measurement(record(Measurements, "Readings on the coupled line as built.")),
}


def installation_of(project: Project) -> Installation:
    return project.extra("installation", Installation) or Installation()


def measurements_of(project: Project) -> Measurements:
    return project.extra("measurements", Measurements) or Measurements()


def is_long(bearing: Record) -> bool:
    """Whether a bearing is modelled as a distributed contact."""
    return bearing.extras.get("contact") == "distributed"


def mounts_of(project: Project) -> tuple[Mount, ...]:
    return project.drive.extra("mounts", tuple) or ()


def is_on_mounts(bearing: Record) -> bool:
    given = bearing.extra("on_mounts", bool)
    return bearing.get("role") in ("gear", "engine") if given is None else given


def lifting_with(project: Project, jack: Jack) -> list[Jack]:
    """The jacks that share a pump with this one, itself included. Others at its bearing are alternatives."""
    own = [other for other in installation_of(project).jacks if other.bearing == jack.bearing]
    is_read = any(reading.bearing == jack.bearing for reading in measurements_of(project).jacks)
    return own if jack in own and (is_read or any(other.together for other in own)) else [jack]
