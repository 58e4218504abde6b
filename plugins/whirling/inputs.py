"""The project keys of whirling."""

from shaftwise.engine import limits
from shaftwise.engine.model import Project, Record, record_type
from shaftwise.engine.schema import group, integer, key, list_of, quantity, record, reference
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
    condition: str | None = key(
        reference("conditions", "The running condition whose loads and oil the films have."),
        assumed="where there are oil films, the first running condition",
    )


_STIFFNESS = (1e5, 1e30)
_BY_SPEED = group(
    {
        "speed": quantity("rotational_speed", "Of the propeller shaft.", "non_negative", plausible=(0, 5e3)),
        "stiffness": quantity("force_per_length", "Vertical.", plausible=_STIFFNESS),
        "horizontal_stiffness": quantity(
            "force_per_length", "If it differs, and is not the bearing's own.", plausible=_STIFFNESS
        ),
    },
    required=("speed", "stiffness"),
)
INPUTS = {
    "bearings.stiffness_by_speed": list_of(
        _BY_SPEED, "For whirling. At rest the slowest row serves, unless `stiffness` is given.", most=100
    )
    | {"x-list-under": "stiffness"},
    "bearings.mass": quantity(
        "mass",
        "Of the housing and the seat that move with it, for whirling.",
        "non_negative",
        plausible=(0, 1e5),
    ),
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
    settings, faults = settings_of(project), []
    if len(settings.speeds) * min(settings.modes, MOST_LISTED) > MOST_FREQUENCIES:
        faults.append(
            ("analysis.whirling.speeds", f"speeds × modes is limited to {MOST_FREQUENCIES}; ask for fewer")
        )
    if any(each.id == settings.condition and not each.get("speed") for each in project.conditions):
        faults.append((settings.path_to("condition"), "this is no running condition; give it a `speed`"))
    for bearing in project.bearings:
        speeds = [row.get("speed") for row in bearing.get("stiffness_by_speed") or ()]
        if len(set(speeds)) < len(speeds):
            faults.append((bearing.path_to("stiffness_by_speed"), "a speed is given twice; keep one row"))
    return faults
