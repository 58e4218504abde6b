"""The project keys of whirling."""

from shaftwise.engine import limits
from shaftwise.engine.model import Project, Record, record_type
from shaftwise.engine.schema import integer, key, list_of, quantity, record
from shaftwise.plugins.mechanics.vibration.keys import (
    AXIAL_STIFFNESS,
    ENTRAINED_POLAR_INERTIA,
    EXTRA_ORDERS,
    MOST_LISTED,
)

MOST_FREQUENCIES = 25_000


@record_type
class Settings(Record):
    speeds: tuple[float, ...] = key(
        list_of(
            quantity("rotational_speed", "", "non_negative"),
            "Shaft speeds at which to list the frequencies.",
            most=limits.SPEEDS,
        ),
        (),
        assumed="0 to 130 % of the rated speed",
    )
    modes: int = key(integer("How many frequencies to list, both whirl directions counted."), 6, assumed="6")
    orders: tuple[int, ...] = key(EXTRA_ORDERS, ())
    elements: int | None = key(
        integer("Fixes the mesh: no element is longer than the line divided by this."),
        assumed="the mesh is refined until it converges",
    )


INPUTS = {
    "analysis.whirling": record(Settings, "Lateral vibration, with shear, rotary inertia and gyroscopics."),
    "bearings.axial_stiffness": AXIAL_STIFFNESS,
    "propeller.entrained_mass": quantity("mass", "Water that moves sideways with it.", "non_negative"),
    "propeller.entrained_diametral_inertia": quantity("inertia", "Water that tilts with it.", "non_negative"),
    "propeller.entrained_polar_inertia": ENTRAINED_POLAR_INERTIA,
    "shafts.segments.entrained_water": quantity(
        "mass_per_length", "Water that moves sideways with an immersed segment.", "non_negative"
    ),
}


def settings_of(project: Project) -> Settings:
    return project.analysis.extra("whirling", Settings) or Settings()


def whirling_faults(project: Project) -> list[tuple[str, str]]:
    settings = settings_of(project)
    if len(settings.speeds) * min(settings.modes, MOST_LISTED) <= MOST_FREQUENCIES:
        return []
    return [("analysis.whirling.speeds", f"speeds × modes is limited to {MOST_FREQUENCIES}; ask for fewer")]
