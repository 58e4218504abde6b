"""The project keys that the fittings calculation adds."""

from shaftwise.engine.model import Key, Project, record_type
from shaftwise.engine.schema import flag, group, key, limit, number, quantity, record, reference


@record_type
class CouplingKey(Key):
    root_radius: float | None = key(
        quantity("length", "At the bottom of the keyway.", "non_negative", plausible=(0, 0.05))
    )


SLEEVE = group(
    {
        "diameter": quantity("length", "Outside.", plausible=(0.01, 4.0)),
        "grip_length": quantity(
            "length", "Of a shrink fit's contact with each shaft.", plausible=(0.01, 3.0)
        ),
        "material": reference("materials", "Gives its moduli and strength."),
        "interference": quantity(
            "length", "On the diameter, once the play is taken up.", plausible=(1e-6, 5e-3)
        ),
        "drive_up": quantity("length", "In place of `interference`: the travel after the play is taken up."),
        "taper": number(
            "With `drive_up`: change of diameter ÷ length, as `1:80`.",
            "positive",
            plausible=(1 / 200, 1 / 8),
            maximum=1,
        ),
    },
    "The sleeve of a muff or shrink-fit coupling.",
)
RATING = group(
    {
        "torque": quantity("moment", "Continuous, at the coupling's own speed."),
        "angle": quantity("angle", "Between the two shafts.", plausible=(1e-4, 0.8)),
        "offset": quantity("length", "Radial; it needs `radial_stiffness`.", plausible=(1e-5, 0.05)),
        "speed": quantity(
            "rotational_speed", "The highest. Left out, speed is not judged.", plausible=(2.0, 4000.0)
        ),
    },
    "The maker's limits for a flexible coupling.",
)
INPUTS = {
    "couplings.key": record(CouplingKey, "The key in each shaft of a muff, or of any other keyed coupling."),
    "couplings.sleeve": SLEEVE,
    "couplings.rating": limit(RATING),
    "couplings.installed_angle": quantity(
        "angle",
        "Built in, beyond the alignment's. A universal joint needs it.",
        "non_negative",
        plausible=(0, 0.8),
    ),
    "couplings.constant_velocity": flag("A universal joint that passes on an even speed at any angle."),
    "couplings.friction_coefficient": number(
        "Of a joint that grips. Left out, that of practice/1 serves.",
        "positive",
        plausible=(0.04, 0.3),
        maximum=1,
    ),
    "couplings.bolts.preload": quantity(
        "force", "In each bolt of a clamp, or of a flange without fitted bolts."
    ),
}


def faults(project: Project) -> list[tuple[str, str]]:
    found = []
    for coupling in project.couplings:
        sleeve = coupling.get("sleeve")
        if sleeve and sleeve.get("interference") and sleeve.get("drive_up"):
            found.append((sleeve.path_to("drive_up"), "both interference and drive_up are given; keep one"))
        for name, fits in (
            ("sleeve", coupling.kind in ("muff", "shrink_fit")),
            ("rating", coupling.is_hinge),
            ("constant_velocity", coupling.kind == "universal"),
        ):
            if coupling.get(name) and coupling.kind and not fits:
                message = f"a coupling of kind {coupling.kind} has no {name}; remove it or change the kind"
                found.append((coupling.path_to(name), message))
    return found
