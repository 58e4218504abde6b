"""The `torsion` key of the project file, and the torsional keys of `couplings`."""

import math
from typing import Any

from shaftwise.engine.model import Project, Record, Shaft, record_type
from shaftwise.engine.schema import (
    choice,
    flag,
    integer,
    key,
    limit,
    list_of,
    note,
    number,
    quantity,
    record,
    reference,
    text,
    with_chain_table,
)
from shaftwise.plugins.mechanics.vibration.keys import ENTRAINED_POLAR_INERTIA
from shaftwise.plugins.torsion.engine_inputs import Engine, PropellerDynamics

MOST_MASSES = 1000
MOST_ELEMENTS = 600
FLEXIBLE_COUPLINGS = ("elastic", "bushed_pin")
TORQUE_LIMITS = ("max_vibratory_torque", "max_transient_torque")

_RELATIVE_DAMPING = quantity("torsional_damping", "Relative: against the rate of twist.", "non_negative")
_LOSS_FACTOR = number(
    "Damping torque ÷ elastic torque: ψ/2π, or 1/Q.", "non_negative", plausible=(5e-4, 2), maximum=2
)
_CONTINUOUS_LIMIT = limit(quantity("moment", "The maker's limit on the vibratory torque in steady running."))
_PASSING_LIMIT = limit(
    quantity("moment", "The maker's limit on the vibratory torque while passing a resonance.")
)
_HEAT_LIMIT = limit(
    quantity("power", "The maker's limit on the heat, at the air's temperature.", plausible=(5.0, 5e4))
)


def _speed_ratio() -> Any:
    ratio = number("Own speed ÷ propeller speed.", "positive", plausible=(0.02, 200), maximum=1e4)
    return key(ratio, 1.0, assumed="the propeller's speed", columns=("ratio",))


@record_type
class LumpedMass(Record):
    id: str = key(
        text("Its name."),
        "",
        required=True,
        columns=("name", "mass", "mass name", "mass no", "node", "station"),
    )
    inertia: float | None = key(
        quantity("inertia", "As built, at its own speed.", "non_negative"),
        columns=("j", "i", "polar inertia", "moment of inertia", "mass moment of inertia"),
    )
    speed_ratio: float = _speed_ratio()
    damping: float = key(
        quantity("torsional_damping", "Absolute: against its own vibration.", "non_negative"),
        0.0,
        assumed="none",
        columns=("absolute damping", "abs damping"),
    )


@record_type
class Spring(Record):
    id: str | None = key(text("A name. That of one of the `couplings` says that it is that coupling."))
    from_: str = key(text("The id of a mass."), "", required=True, columns=("from mass", "from node"))
    to: str = key(text("The id of another mass."), "", required=True, columns=("to mass", "to node"))
    kind: str | None = key(
        choice(("shaft", "elastic_coupling", "damper", "gear_mesh"), "An elastic coupling needs its limit.")
    )
    stiffness: float | None = key(
        quantity("torsional_stiffness", "As built; 0 for a viscous damper.", "non_negative"),
        columns=("k", "torsional stiffness"),
    )
    flexibility: float | None = key(
        quantity("torsional_flexibility", "In place of `stiffness`; 0 is a rigid link.", "non_negative"),
        columns=("compliance", "torsional flexibility"),
    )
    speed_ratio: float = _speed_ratio()
    damping: float = key(_RELATIVE_DAMPING, 0.0, assumed="none", columns=("relative damping", "rel damping"))
    loss_factor: float = key(_LOSS_FACTOR, 0.0)
    shaft: str | None = key(reference("shafts", "The shaft that carries this spring's torque."))
    max_vibratory_torque: float | None = key(_CONTINUOUS_LIMIT)
    max_transient_torque: float | None = key(_PASSING_LIMIT)
    max_power_loss: float | None = key(_HEAT_LIMIT)


@record_type
class BarredRange(Record):
    from_: float = key(quantity("rotational_speed", "Its lower end, as propeller speed."), 0.0, required=True)
    to: float = key(quantity("rotational_speed", "Its upper end, as propeller speed."), 0.0, required=True)
    transit_time: float | None = key(
        quantity("time", "To pass through it, accelerating ahead.", plausible=(0.5, 900))
    )
    run_up_from: float | None = key(
        quantity("rotational_speed", "The steady speed from which a run-up starts.", plausible=(0.5, 1100.0))
    )


@record_type
class ZeroPitch(Record):
    load: float = key(
        number(
            "Torque at zero pitch ÷ that at full pitch, at the same speed.",
            "non_negative",
            plausible=(0.01, 0.6),
            maximum=0.6,
        ),
        0.0,
        assumed="no load, and so no damping by the propeller",
    )
    entrained_polar_inertia: float = key(ENTRAINED_POLAR_INERTIA, 0.0, assumed="none, as for flat blades")


@record_type
class Torsion(Record):
    masses: tuple[LumpedMass, ...] = key(
        list_of(record(LumpedMass), "The lumped inertias.", most=MOST_MASSES, table=True), ()
    )
    springs: tuple[Spring, ...] = key(
        list_of(record(Spring), "What joins them.", most=2 * MOST_MASSES, table=True), ()
    )
    modal_damping_ratio: float = key(
        number(
            "Share of critical damping, added in every mode.", "non_negative", plausible=(5e-4, 1), maximum=1
        ),
        0.0,
        assumed="none",
    )
    shaft_line_at: str | None = key(text("The mass to which the shafts, couplings and propeller are joined."))
    shaft_line_end: str | None = key(
        reference("shafts", "The foremost shaft to append; by default the foremost that is not `machinery`.")
    )
    elements_per_shaft: int | None = key(
        integer("Fixes the mesh of the appended line, which otherwise refines itself.", maximum=MOST_ELEMENTS)
    )
    modes: int = key(note(integer("With an appended line: at least so many modes are found.", maximum=12)), 6)
    engines: tuple[Engine, ...] = key(list_of(record(Engine), "Reciprocating engines.", most=4), ())
    drive_at: tuple[str, ...] = key(
        list_of(text(), "In transients, the masses that share the drive's mean torque equally.", most=48), ()
    )
    propeller: PropellerDynamics = key(
        record(PropellerDynamics, "The propeller in torsion."), PropellerDynamics(path="torsion.propeller")
    )
    minimum_speed: float | None = key(
        quantity("rotational_speed", "The lowest steady propeller speed; those below are only passed."),
        assumed="every speed may be held",
    )
    constant_speed: bool = key(flag("Pitch sets the load, from none to full, at the rated speed."), False)
    zero_pitch: ZeroPitch | None = key(record(ZeroPitch, "A controllable propeller with its blades flat."))
    barred_ranges: tuple[BarredRange, ...] = key(
        list_of(record(BarredRange), "Speeds that are only passed through.", most=10), (), assumed="none"
    )

    def barred_range_at(self, speed: float) -> BarredRange | None:
        """The ends of a range may be held, so they are outside it."""
        return next((barred for barred in self.barred_ranges if barred.from_ < speed < barred.to), None)

    def is_passed_through(self, speed: float) -> bool:
        return speed < (self.minimum_speed or 0.0) or self.barred_range_at(speed) is not None


INPUTS = {
    "torsion": with_chain_table(
        record(Torsion, "The mass-elastic system. Values are as built, not referred."),
        "A maker's sheet, with the masses and springs in one table. Those under `masses` and `springs` are "
        "added.",
    ),
    "propeller.entrained_polar_inertia": ENTRAINED_POLAR_INERTIA,
    "couplings.torsional_stiffness": quantity("torsional_stiffness", "Dynamic, of a flexible coupling."),
    "couplings.torsional_damping": _RELATIVE_DAMPING,
    "couplings.loss_factor": _LOSS_FACTOR,
    "couplings.max_vibratory_torque": _CONTINUOUS_LIMIT,
    "couplings.max_transient_torque": _PASSING_LIMIT,
    "couplings.max_power_loss": _HEAT_LIMIT,
}


def same_ratio(one: float, other: float) -> bool:
    """Gear ratios are typed to four or five digits."""
    return math.isclose(one, other, rel_tol=1e-3)


def torsion_of(project: Project) -> Torsion:
    return project.extra("torsion", Torsion) or Torsion(path="torsion")


def zero_pitch_of(project: Project) -> ZeroPitch | None:
    """None for a propeller of fixed pitch."""
    torsion = torsion_of(project)
    is_controllable = torsion.constant_speed or (project.propeller and project.propeller.get("controllable"))
    return torsion.zero_pitch or (ZeroPitch(path="torsion.zero_pitch") if is_controllable else None)


def entrained_inertia(project: Project) -> float | None:
    water = project.propeller.get("entrained_polar_inertia") if project.propeller else None
    return None if water is None else float(water)


def appended_shafts(project: Project) -> tuple[Shaft, ...]:
    """The shafts that `shaft_line_at` appends. Machinery forward of them belongs in `torsion.masses`."""
    torsion = torsion_of(project)
    if torsion.shaft_line_at is None:
        return ()
    last = [
        count
        for count, shaft in enumerate(project.shafts, 1)
        if (shaft.id == torsion.shaft_line_end if torsion.shaft_line_end else shaft.role != "machinery")
    ]
    return project.shafts[: last[-1]] if last else project.shafts
