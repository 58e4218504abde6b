"""The `ice` key of the project file, and what the ice rules need to know of the parts."""

from collections.abc import Iterator

from shaftwise.engine.model import Project, Record, record_type
from shaftwise.engine.schema import (
    Schema,
    choice,
    flag,
    group,
    integer,
    key,
    limit,
    list_of,
    number,
    quantity,
    record,
)
from shaftwise.plugins.mechanics.vibration.keys import PEAK_TORQUE

CLASSES = (*(f"PC{number}" for number in range(1, 8)), "IA Super", "IA", "IB", "IC")
METHODS = ("formula", "time_domain", "frequency_domain")
BLADE_ALLOYS = ("cu1", "cu2", "cu3", "cu4", "12cr_1ni", "13cr_4ni", "16cr_5ni", "austenitic_19cr")
_RULE_DEFAULT = "the ice rulebook's default"
_DEPTHS, _YIELD_STRENGTHS = (0.3, 25.0), (1.5e8, 1.5e9)


@record_type
class Ice(Record):
    class_: str | None = key(choice(CLASSES, "The Polar Class or the Finnish-Swedish class."))
    icebreaker: bool = key(flag("It has the notation Icebreaker."), False, assumed="no icebreaker")
    position: str | None = key(
        choice(
            ("centre", "wing", "pulling"),
            "Of the propeller; `pulling` also for one that meets the ice first.",
        )
    )
    depth: float | None = key(
        quantity("length", "Of the propeller's axis, below the lower ice waterline.", plausible=_DEPTHS)
    )
    ballast_depth: float | None = key(
        quantity("length", "The same in ballast, for the classes IB and IC.", plausible=_DEPTHS),
        assumed="equal to `depth`",
    )
    bollard_speed: float | None = key(
        quantity("rotational_speed", "At the bollard and full power.", plausible=(2.0, 1100.0)),
        assumed=_RULE_DEFAULT,
    )
    bollard_thrust: float | None = key(
        quantity("force", "At full power.", plausible=(2e3, 1e7)), assumed=_RULE_DEFAULT
    )
    bollard_pitch: float | None = key(
        quantity("length", "Of a controllable propeller at 0.7 R, at full power.", plausible=(0.2, 15.0)),
        assumed=_RULE_DEFAULT,
    )
    max_thrust_bearing_load: float | None = key(
        limit(
            quantity(
                "force", "What bearing and housing carry either way without yield.", plausible=(1e4, 1e8)
            )
        )
    )
    method: str | None = key(
        choice(METHODS, "For the peak torques. The time domain serves where the rulebook does not allow it."),
        assumed="the formula where it is allowed, and else the time domain",
    )


@record_type
class BladeSection(Record):
    radius: float = key(
        quantity("length", "Outside the root fillet.", plausible=(0.05, 6.0)),
        0.0,
        required=True,
        columns=("r",),
    )
    chord: float = key(
        quantity("length", "Its expanded length.", plausible=(0.05, 6.0)), 0.0, required=True, columns=("c",)
    )
    thickness: float = key(
        quantity("length", "Its greatest.", plausible=(0.005, 0.8)), 0.0, required=True, columns=("t",)
    )


def _fasteners(description: str, diameter: str, **more: Schema) -> Schema:
    sizes = {
        "count": integer("How many.", maximum=100) | {"x-plausible": [2, 40]},
        "diameter": quantity("length", diameter, plausible=(0.006, 0.3)),
        "pitch_circle": quantity("length", "Its diameter.", plausible=(0.05, 4.0)),
        "yield_strength": quantity("stress", "Specified minimum.", plausible=_YIELD_STRENGTHS),
    }
    return group(sizes | more, description)


def _factor(description: str) -> Schema:
    return number(description, plausible=(1.0, 6.0), minimum=1, maximum=100)


def _makers(description: str) -> Schema:
    return limit(quantity("moment", description, plausible=(100.0, 1e8)))


_TIGHTENING = choice(
    ("torque", "elongation", "angle", "stretching"),
    "How the preload is controlled; the last is by added means.",
)
_GLYCERINE = flag("The fit is mounted wet, with glycerine.") | {"x-assumed": "not with glycerine"}
COUPLING_LIMITS = {
    "max_peak_torque": _makers("In ice: the maker's peak torque for one cycle, or that at a twist limiter."),
    "max_repeated_torque": _makers("In ice: the maker's peak torque for 50,000 cycles."),
    "max_torque_range": _makers("In ice: the maker's range of torque for 50,000 cycles."),
}
SPRING_INPUTS = {f"torsion.springs.{name}": schema for name, schema in COUPLING_LIMITS.items()}
INPUTS = {
    "ice": record(Ice, "The ice class, and how the propeller meets the ice."),
    "drive.peak_torque": PEAK_TORQUE,
    "propeller.hub_diameter": quantity("length", "In the plane of the blades.", plausible=(0.03, 4.0)),
    "propeller.pitch": quantity(
        "length", "At 0.7 R, running free at the rated power.", plausible=(0.1, 15.0)
    ),
    "propeller.area_ratio": number("Expanded blade area ÷ disc area.", "positive", plausible=(0.25, 1.4)),
    "propeller.ducted": flag("It runs in a nozzle.")
    | {"x-assumed": "in ice, an open propeller", "x-assumed-with": "ice"},
    "propeller.controllable": flag("Its pitch is controllable."),
    "propeller.sections": list_of(
        record(BladeSection), "Cylindrical blade sections, from the root to 0.5 R.", most=50, table=True
    ),
    "propeller.spindle": group(
        {
            "chord": quantity("length", "At 0.7 R.", plausible=(0.05, 6.0)),
            "leading_edge": quantity("length", "From the spindle axis, at 0.8 R.", plausible=(0.02, 4.0)),
            "trailing_edge": quantity("length", "From the spindle axis, at 0.8 R.", plausible=(0.02, 4.0)),
        },
        "For the spindle torques in ice.",
    ),
    "propeller.blade_alloy": choice(
        BLADE_ALLOYS, "As IACS UR I3 groups them; it gives the fatigue strength."
    ),
    "propeller.blade_fatigue_strength": quantity(
        "stress", "Mean, at 10⁸ cycles in sea water.", plausible=(4e7, 4e8)
    ),
    "propeller.blade_bolts": _fasteners(
        "Of each detachable blade.", "Of the thread.", tightening=_TIGHTENING
    ),
    "propeller.flange_thickness": quantity("length", "Of the flange that carries it.", plausible=(0.01, 0.6)),
    "propeller.flange_bolts": _fasteners(
        "In that flange.", "The least of the shank.", tightening=_TIGHTENING
    ),
    "propeller.flange_pins": _fasteners("The shear pins in that flange.", "At the joint face."),
    "propeller.glycerine_mounted": _GLYCERINE,
    "shafts.ice_factors": group(
        {
            "stress_concentration": _factor("In torsion, of its worst notch; 1 for a plain shaft."),
            "notch_factor": _factor("In torsional fatigue, of its worst notch, with the surface's effect."),
            "size_factor": _factor("A specimen's fatigue strength ÷ that at this size."),
            "mean_stress_factor": _factor("Fatigue strength without the mean stress ÷ that with it."),
        },
        "What the ice rules leave to the designer. Each is 1 or more, and holds for the whole shaft.",
    ),
    "couplings.bolts.yield_strength": quantity("stress", "Specified minimum.", plausible=_YIELD_STRENGTHS),
    "couplings.pins": _fasteners(
        "The shear pins of a flange whose bolts are not fitted.", "At the joint face."
    ),
    "couplings.glycerine_mounted": _GLYCERINE,
    **{f"couplings.{name}": schema for name, schema in COUPLING_LIMITS.items()},
}


def ice_faults(project: Project) -> list[tuple[str, str]]:
    return list(_propeller_faults(project.propeller)) if project.propeller else []


def _propeller_faults(propeller: Record) -> Iterator[tuple[str, str]]:
    diameter, hub = propeller.get("diameter"), propeller.get("hub_diameter")
    if diameter and hub and hub >= diameter:
        yield propeller.path_to("hub_diameter"), "this is not less than the propeller's diameter; correct it"
        return
    for section in propeller.get("sections") or ():
        if hub and section.radius < hub / 2:
            yield section.path_to("radius"), "this lies inside the hub; measure it from the axis"
        elif diameter and section.radius >= diameter / 2:
            yield section.path_to("radius"), "this lies beyond the blade tip; give a radius, not a diameter"
        if section.thickness >= section.chord:
            yield section.path_to("thickness"), "this is not less than the chord; correct one of them"
