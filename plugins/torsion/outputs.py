"""What rules can read of the torsional calculation."""

from shaftwise.engine.schema import flag, integer, number, quantity, rows, text
from shaftwise.plugins.torsion.proportions import outputs as proportions

_SPEED = quantity("rotational_speed", "Of the propeller shaft.", "any")
_STRESS = {
    "speed": _SPEED,
    "stress": quantity("stress", "Vibratory: half the range of the synthesis of all orders.", "any"),
    "is_passed_through": flag("The speed lies inside a barred range, or below the minimum speed."),
}
_PEAK = {
    "is_barred": flag("It lies inside a barred range."),
    "is_resonance": flag("It is a peak of the curve, and not only the top of a flank."),
    "critical_speed": quantity("rotational_speed", "The undamped critical behind it, or else itself.", "any"),
    "barred_from": quantity("rotational_speed", "Lower end of its barred range, or else its speed.", "any"),
    "barred_to": quantity("rotational_speed", "Upper end of its barred range, or else its speed.", "any"),
    "transit_time": quantity("time", "Through its barred range.", "any"),
}
_HEAT = {
    "id": text("The coupling or spring."),
    "speed": _SPEED,
    "power_loss": quantity("power", "Of all orders together.", "any"),
    "max_power_loss": quantity("power", "The maker's limit."),
}
_COUPLING = {
    "id": text("The coupling or spring."),
    "torque": quantity("moment", "The greatest vibratory torque at speeds that are held.", "any"),
    "speed": _SPEED,
    "passing_torque": quantity("moment", "The greatest at speeds that are passed through.", "any"),
    "max_vibratory_torque": quantity("moment", "The maker's limit in steady running.", "any"),
    "max_transient_torque": quantity("moment", "The maker's limit in passing, or else the steady one."),
}

OUTPUTS = {
    "parts": rows(
        ("segment",),
        {
            "start": quantity("length", "Its aft end.", "any"),
            "end": quantity("length", "Its forward end.", "any"),
            "diameter": quantity("length", "Outside.", "any"),
            "bore": quantity("length", "Inside.", "any"),
        },
        "Runs of like segments, each under its weakest segment. The other segments have no rows.",
    ),
    "stresses": rows(("segment",), _STRESS, "Each part's stress over the speed range."),
    "misfiring_stresses": rows(("segment",), _STRESS, "The same, with the worst cylinder misfiring."),
    "surveyed_misfiring": rows(
        ("segment",), _STRESS, "A quicker `misfiring_stresses`, at regular speeds and undamped criticals."
    ),
    "peaks": rows(
        ("segment",), _STRESS | _PEAK, "The peaks of `stresses`, and its top in each barred range."
    ),
    "engine_criticals": rows(
        (),
        {
            "id": text("Engine, mode and order."),
            "mode": integer("From 1; the number of its nodes."),
            "order": number("Per revolution of the engine."),
            "speed": _SPEED,
            "cylinders": integer("Of the engine."),
            "is_four_stroke": flag("The engine's cycle."),
            "is_in_line": flag("The engine has one bank."),
        },
        "Those within the speed range, and all those of the first mode.",
    ),
    "couplings": rows((), _COUPLING, "Flexible couplings, and whatever else has a maker's limit."),
    "misfiring_couplings": rows(
        (),
        _COUPLING,
        "The same in that survey. Without load 0, a misfiring cylinder loses its compression too.",
    ),
    "gear_meshes": rows(
        (),
        {
            "id": text("The spring."),
            "speed": _SPEED,
            "vibratory_torque": quantity("moment", "The synthesis.", "any"),
            "mean_torque": quantity("moment", "At that speed and pitch.", "any"),
            "is_at_zero_pitch": flag("The propeller's blades are flat."),
            "reverses_up_to": quantity(
                "rotational_speed", "The highest held speed that does; else 0.", "any"
            ),
        },
        "Each driving gear mesh, at the held speed where its torque reverses most or comes nearest to it.",
    ),
    "heat": rows((), _HEAT, "Each coupling or spring with a `max_power_loss`, where it is warmest."),
    "misfiring_heat": rows((), _HEAT, "The same, with the worst cylinder misfiring."),
    "has_excitation": flag("The project gives gas torques, or the propeller's torque variation."),
    "is_excited": flag("The forced response lacks no input. It is unknown, and names them, if it does."),
    "has_compression": flag("Every engine has its rows of load 0."),
    **proportions.OUTPUTS,
    "has_barred_range": flag("The project declares a barred speed range."),
}
