"""The project keys of axial vibration."""

from shaftwise.engine.model import Project, Record, record_type
from shaftwise.engine.schema import integer, key, quantity, record
from shaftwise.plugins.mechanics.vibration.keys import AXIAL_STIFFNESS, EXTRA_ORDERS


@record_type
class Settings(Record):
    modes: int = key(integer("How many natural frequencies to list, at least."), 3, assumed="3")
    orders: tuple[int, ...] = key(EXTRA_ORDERS, ())


INPUTS = {
    "analysis.axial": record(Settings, "Vibration along the shaft."),
    "bearings.axial_stiffness": AXIAL_STIFFNESS,
    "bearings.axial_mass": quantity(
        "mass", "The part of a thrust bearing that moves with the collar; none if left out.", "non_negative"
    ),
    "couplings.axial_stiffness": quantity(
        "force_per_length", "Of a coupling that is a hinge; 0 if it slides freely.", "non_negative"
    ),
    "propeller.entrained_axial_mass": quantity(
        "mass", "Water that moves fore and aft with it.", "non_negative"
    ),
}


def settings_of(project: Project) -> Settings:
    return project.analysis.extra("axial", Settings) or Settings()
