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
    "is_steel_joint": flag("It stands for a coupling that is not flexible."),
    "false_ring": text("The springs of a ring that it closes, and that no real part makes."),
    "idle_run_up_time": quantity(
        "time",
        "Of what an elastic coupling drives, if the drive's torque passes beside it and through no other.",
        "non_negative",
    ),
    "slip": number("Without stiffness: the share of its speed that it loses under the rated torque."),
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
    "least_share_by_load": number("The least such ÷ its share of the highest load, without load 0."),
    "lowest_load": number("Of its gas torques, which are held below it."),
    "phase_spread": quantity("angle", "Of the orders up to 1, between the loads.", "non_negative"),
    "sixth_share": number("The harmonic of order 6 ÷ the strongest: the least at any load."),
    "strongest_as_pressure": quantity(
        "stress", "The mean pressure whose torque equals its table's strongest harmonic.", "non_negative"
    ),
    "step": number("The greatest factor between a harmonic and all after it; above order 8, its root."),
    "step_order": number("The order after that step."),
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
    "shaft_order": rows(
        ("shaft",),
        {"is_in_line": flag("Its typed springs lie in a row, in its place between propeller and drive.")},
        "Each shaft on the way of the torque.",
    ),
    "crankshafts": rows(
        (),
        {"id": text("The engine."), "is_in_a_row": flag("Its throws lie in a row and drive from one end.")},
        "Each engine on the way of the torque.",
    ),
    "take_offs": rows(
        (),
        {"id": text("Its first gear or coupling."), "inertia_share": number("Of the whole system's.")},
        "Each branch behind a gear or a coupling that has no engine: a generator, a pump or a second motor.",
    ),
    "main_criticals": rows(
        (),
        {
            "id": text("Source, mode and order."),
            "speed": quantity("rotational_speed", "Of the propeller shaft.", "any"),
            "is_blade_rate": flag("It is a critical of the blade rate."),
            "propeller_share": number("Of the mode's kinetic energy."),
            "steel_damping": number("As in `mode_damping`."),
            "is_propeller_damped": flag("The propeller has a damping of its own."),
            "archer_factor": number("That which gives the propeller's constant damping at this speed."),
        },
        "The criticals of the blade rate and the firing rates within the speed range.",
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
