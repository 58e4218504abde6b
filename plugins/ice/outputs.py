"""What rules can read of the ice calculation. The loads are the rulebook's own terms."""

from shaftwise.engine.schema import choice, flag, quantity, rows, text
from shaftwise.plugins.ice.inputs import COUPLING_LIMITS, METHODS

_PEAK = quantity("moment", "The greatest torque in ice, as built.", "any")
_TORQUES = {
    "peak_torque": _PEAK,
    "amplitude": quantity("moment", "Half the greatest range of torque in one milling sequence.", "any"),
}
_LIMITS = {name: quantity("moment", "The maker's.") for name in (*COUPLING_LIMITS, "max_vibratory_torque")}

OUTPUTS = {
    "has_rulebook": flag("An ice rulebook is in use."),
    "has_open_water_rulebook": flag("A rulebook in use sizes the shafts for open water."),
    "has_flexible_coupling": flag("One lies between the drive and the propeller."),
    "peak_method": choice(METHODS, "What gives the peak torques."),
    "stalls": flag("Milling stops the shaft from the rated or the bollard speed."),
    "propeller_torque": _PEAK,
    "segments": rows(("segment",), _TORQUES, "The torques in each segment."),
    "couplings": rows(("coupling",), _TORQUES, "The torques in each coupling."),
    "elastic_couplings": rows(
        (),
        {"id": text("The coupling or spring."), **_TORQUES, **_LIMITS},
        "Flexible couplings, and whatever else has a maker's limit for ice.",
    ),
}
