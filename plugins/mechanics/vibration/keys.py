"""Project keys that whirling and axial vibration share. Every command imports this, so it has no NumPy."""

from shaftwise.engine.model import Bearing, Project
from shaftwise.engine.schema import integer, list_of, quantity

AXIAL_STIFFNESS = quantity(
    "force_per_length",
    "Along the shaft, with its housing and seating. It marks this bearing as taking the thrust.",
    plausible=(1e5, 1e30),
)
EXTRA_ORDERS = list_of(
    integer(maximum=100), "Further excitations per revolution whose critical speeds are wanted.", most=10
)
ENTRAINED_POLAR_INERTIA = quantity("inertia", "Water that turns with it.", "non_negative")
#: No more modes are listed, however many are asked for.
MOST_LISTED = 100
NO_THRUST_BEARING = "bearings[the thrust bearing].axial_stiffness"


def thrust_bearings(project: Project) -> list[Bearing]:
    """Those with the role `thrust` or an axial stiffness, such as an engine bearing beside the collar."""
    return [b for b in project.bearings if b.role == "thrust" or b.get("axial_stiffness") is not None]


PEAK_TORQUE = quantity(
    "moment", "The most that the drive can give, at the propeller shaft.", plausible=(1.0, 3e7)
)
