"""What the fittings calculation shows."""

from shaftwise.engine import Assessment
from shaftwise.engine.presentation import Amount, Block, Column, Paragraph, Section
from shaftwise.plugins.mechanics.partial import derived, gap_notice, table
from shaftwise.plugins.mechanics.seats import part

METHODS = (
    "All fittings carry the design torque T. A key of length l, width w and height t has τ = 2T/(d·l·w) and "
    "σc = 4T/(d·l·t); a propeller's key is taken at the middle of its length on the cone. A spline's teeth "
    "shear at the root diameter and crush at the mean diameter, and only a share of them bears. Yield "
    "torques follow Tresca's criterion; the shaft's is that of the plain section. Of the hubs, only a "
    "propeller's boss and a muff are checked.",
    "A flange shears where it meets the shaft, τ = 2T/(π·d²·t). Each of n fitted bolts on a pitch circle D "
    "carries 2T/(n·D). Bending across a coupling is not counted.",
    "A shrink fit's pressure follows from Lamé's thick cylinders, with the sleeve as one solid ring. A "
    "clamp's bolts press half on each shaft. Slip safety is the friction force ÷ the resultant of 2T/d and "
    "the thrust. A flexible coupling's angle is the alignment's kink in both planes plus the installed "
    "angle.",
)
_KEYS = {
    "id": Column("Place"),
    "kind": Column("Kind"),
    "diameter": Column("Diameter", "mm", 1),
    "shear_stress": Column("Shear", "MPa", 1),
    "crushing_stress": Column("Crushing", "MPa", 1),
    "yield_torque": Column("Yields at", "kN*m"),
    "shaft_yield_torque": Column("Shaft yields at", "kN*m"),
    "is_weakest": Column("Weakest link"),
}
_FLANGES = {
    "flange": Column("Flange"),
    "diameter_ratio": Column("Outside ÷ d", "", 2),
    "pitch_circle_ratio": Column("Pitch circle ÷ d", "", 2),
    "thickness": Column("Thickness", "mm", 1),
    "usual_thickness": Column("Usual", "mm", 1),
    "mass": Column("Mass", "kg", 1),
    "shear_stress": Column("Shear", "MPa", 1),
    "crushing_stress": Column("Under bolts", "MPa", 1),
}
_COUPLING = {"coupling": Column("Coupling")}
_BOLTS = _COUPLING | {"bolt_shear_stress": Column("Shear", "MPa", 1)}
_MUFFS = _COUPLING | {"sleeve_stress": Column("Von Mises stress in the sleeve", "MPa", 1)}
_GRIPS = _COUPLING | {
    "kind": Column("Kind"),
    "contact_pressure": Column("Pressure", "MPa", 1),
    "sleeve_stress": Column("Sleeve", "MPa", 1),
    "bolt_tension": Column("Bolts", "MPa", 1),
    "friction_coefficient": Column("μ"),
    "slip_torque": Column("Slip torque", "kN*m"),
    "slip_safety": Column("Slip safety", "", 2),
}
_FLEXIBLE = _COUPLING | {
    "kind": Column("Kind"),
    "torque": Column("Design torque", "kN*m"),
    "rated_torque": Column("Rated torque", "kN*m"),
    "angle": Column("Angle", "deg", 3),
    "rated_angle": Column("Rated angle", "deg", 3),
    "offset": Column("Offset", "mm", 2),
    "speed": Column("Speed", "rpm"),
    "rated_speed": Column("Rated speed", "rpm"),
}
_CARDANS = {
    "id": Column("Joints"),
    "first_angle": Column("Aft angle", "deg", 2),
    "second_angle": Column("Forward angle", "deg", 2),
    "speed_variation": Column("Speed varies by ±", "%", 3),
}


def build(assessment: Assessment) -> list[Section]:
    outputs = assessment.results.result("fittings").outputs
    keys = [
        row | {"is_weakest": derived(float.__lt__, row["yield_torque"], row["shaft_yield_torque"])}
        for row in outputs["keys"]
    ]
    couplings = [
        row
        | {"kind": derived(str.replace, row["kind"], "_", " ")}
        | {f"rated_{name}": part(coupling, "rating").get(name) for name in ("torque", "angle", "speed")}
        for row, coupling in zip(outputs["couplings"], assessment.project.couplings, strict=True)
    ]
    tables = [
        table("Keys and splines", _KEYS, keys),
        table("Flanges", _FLANGES, outputs["flanges"]),
        table("Fitted bolts", _BOLTS, [row for row in couplings if "bolt_shear_stress" in row]),
        table("Muff couplings", _MUFFS, [row for row in couplings if row["kind"] == "muff"]),
        table("Couplings that hold by friction", _GRIPS, [row for row in couplings if "slip_torque" in row]),
        table("Flexible couplings", _FLEXIBLE, [row for row in couplings if "angle" in row]),
        table("Cardan shafts", _CARDANS, outputs["cardans"], "The yokes are taken to lie in one plane."),
    ]
    blocks: list[Block] = [item for item in tables if item.rows]
    torque = Column("").text(Amount(outputs["design_torque"], "kN*m"))
    summary = f"The design torque is {torque}." if blocks else "There is no key, spline or coupling to show."
    return [Section("Fittings", [*gap_notice(outputs), Paragraph(summary), *blocks], METHODS)]
