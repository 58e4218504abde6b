"""What rules can read of the proportions. Torques and speeds are the rated ones."""

from shaftwise.engine.schema import Schema, choice, flag, integer, number, quantity, rows, text


def _inertia(description: str) -> Schema:
    return quantity("inertia", description, "non_negative")


def _stiffness(description: str) -> Schema:
    return quantity("torsional_stiffness", description, "non_negative")


_MASSES = {
    "id": text("The mass."),
    "inertia": _inertia("As typed."),
    "speed_ratio": number("As typed."),
    "run_up_time": quantity("time", "In which the rated torque brings it to speed.", "non_negative"),
    "damping_factor": number("Its damping × speed ÷ torque; for the propeller, with its own damping."),
    "is_propeller": flag("`torsion.propeller.at` names it."),
    "is_line_end": flag("`shaft_line_at` names it."),
    "is_throw": flag("An engine's `cylinders` name it."),
    "is_like_a_throw": flag("It is none, but it is typed just as throws are."),
    "is_slower_than_all": flag("All its neighbours turn faster, with no gear mesh between."),
    "namesake_inertia": _inertia("The `polar_inertia` of the line's mass or coupling with the same id."),
}
_SPRINGS = {
    "id": text("The spring or coupling."),
    "kind": choice(("shaft", "elastic_coupling", "damper", "gear_mesh", "crank", "other"), "What it is."),
    "is_rigid": flag("It has no flexibility."),
    "drives": flag("It lies between the prime mover and the propeller."),
    "changes_speed": flag("Its two masses differ in speed ratio."),
    "speed_ratio": number("As typed."),
    "stiffness": _stiffness("As built."),
    "torque": quantity("moment", "The mean torque at its own speed."),
    "loss_factor": number("With its viscous damping, at the first natural frequency."),
    "lighter_inertia": _inertia("The lesser of its two masses' that is not zero, at its own speed."),
    "tuning": number("Natural frequency of its lighter mass on it ÷ its own speed."),
    "ring_damping": number("Its viscous damping ÷ (its lighter mass's inertia × its own speed)."),
    "max_vibratory_torque": quantity("moment", "Its limit in steady running."),
    "max_transient_torque": quantity("moment", "Its limit in passing."),
    "disagreement": number("The greatest ratio between a value of it and that of the coupling with its id."),
}
_ENGINES = {
    "id": text("The engine."),
    "is_four_stroke": flag("Its cycle."),
    "bore": quantity("length", "Of a cylinder."),
    "stroke": quantity("length", "Twice the crank radius."),
    "reciprocating_mass": quantity("mass", "Of one cylinder.", "non_negative"),
    "has_pressure_curve": flag("It has one in place of harmonics."),
    "speed": quantity("rotational_speed", "Its own."),
    "mean_pressure": quantity("stress", "Effective, if all engines share the power at the same."),
    "throw_inertia": _inertia("The least for one throw."),
    "throw_masses": integer("Over how many masses its throws are spread."),
    "most_damping": quantity("torsional_damping", "Absolute, the greatest for one cylinder.", "non_negative"),
    "least_damping": quantity("torsional_damping", "The least that is not zero.", "non_negative"),
    "fires_in_sequence": flag("Its firing order is 1, 2, 3 and so on."),
    "least_interval": number("Between the firings of two throws ÷ the even interval."),
    "most_interval": number("The greatest such."),
    "indicated_pressure": quantity("stress", "The mean of its pressure curve at full load.", "any"),
    "compression_pressure": quantity("stress", "The least within 45° of a curve's peak.", "any"),
    "roughness": number("The greatest factor by which a harmonic stands out from both its neighbours."),
    "rough_order": number("That harmonic's order."),
    "least_load_share": number("The strongest gas torque at any load ÷ that at the highest: the least."),
    "most_load_share": number("The greatest such."),
}
OUTPUTS = {
    "mass_proportions": rows((), _MASSES, "Each of `torsion.masses`."),
    "spring_proportions": rows(
        (), _SPRINGS, "Each of `torsion.springs`, and each appended flexible coupling."
    ),
    "engine_proportions": rows((), _ENGINES, "Each of `torsion.engines`."),
    "shaft_springs": rows(
        ("shaft",),
        {
            "is_carried": flag("It is appended, or a spring names it."),
            "typed_stiffness": _stiffness("Of the springs that name it, in a row."),
            "stiffness": _stiffness("From its sizes."),
            "stiffness_outside_boss": _stiffness("The same, without what lies in the propeller's boss."),
            "speed_ratio": number("Of the spring that is farthest from the propeller's speed."),
            "is_rigid": flag("All the springs that name it are rigid."),
        },
        "Each shaft beside its springs.",
    ),
    "mode_damping": rows(
        (),
        {
            "id": text("The mode."),
            "frequency": quantity("frequency", "Undamped."),
            "ratio": number(
                "Share of critical damping, without the propeller, dampers and elastic couplings."
            ),
        },
        "The first mode, and those with a critical in the speed range.",
    ),
    "line_end": quantity("length", "Where the appended line ends; 0 without one.", "non_negative"),
    "untyped_inertia": _inertia("Of the line's masses and couplings that are not appended."),
}
