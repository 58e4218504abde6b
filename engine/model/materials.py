"""Materials: metals and the plies of a laminate."""

from shaftwise.engine.model.derived.catalogues import catalogue
from shaftwise.engine.model.record import Record, record_type
from shaftwise.engine.schema import choice, flag, key, number, quantity, record, text

STEELS = (
    "carbon_steel",
    "alloy_steel",
    "austenitic_stainless",
    "martensitic_stainless",
    "duplex_stainless",
    "precipitation_hardened_stainless",
)
COPPER_AND_NICKEL_ALLOYS = (
    "bronze",
    "manganese_bronze",
    "nickel_aluminium_bronze",
    "nickel_copper",
    "nickel_copper_aluminium",
)
_STRENGTH = (5e6, 5e9)


@record_type
class LaminaStrengths(Record):
    longitudinal_tension: float | None = key(quantity("stress", "Along the fibres.", plausible=_STRENGTH))
    longitudinal_compression: float | None = key(quantity("stress", "As a size.", plausible=_STRENGTH))
    transverse_tension: float | None = key(quantity("stress", "Across the fibres.", plausible=_STRENGTH))
    transverse_compression: float | None = key(quantity("stress", "As a size.", plausible=_STRENGTH))
    shear: float | None = key(quantity("stress", "In the plane of the ply.", plausible=_STRENGTH))


@record_type
class Material(Record):
    alloy: str | None = key(
        choice(
            catalogue("alloys")["alloys"], "A named shaft alloy, which fills in the keys that are left out."
        )
    )
    kind: str | None = key(choice((*STEELS, *COPPER_AND_NICKEL_ALLOYS, "other", "lamina"), "Its family."))
    grade: str | None = key(text("The grade or type, such as `316`."))
    youngs_modulus: float | None = key(quantity("stress", "Of an isotropic material.", plausible=(1e9, 1e12)))
    poisson_ratio: float | None = key(number("Of a lamina, the major one.", "non_negative", maximum=0.5))
    density: float | None = key(quantity("density", "Mass density.", "non_negative", plausible=(500, 23e3)))
    tensile_strength: float | None = key(quantity("stress", "Specified minimum.", plausible=_STRENGTH))
    yield_strength: float | None = key(quantity("stress", "Specified minimum.", plausible=_STRENGTH))
    shear_strength: float | None = key(quantity("stress", "Ultimate, in shear.", plausible=_STRENGTH))
    torsional_yield_strength: float | None = key(
        quantity("stress", "In shear, for this size of bar.", plausible=(3e7, 1.2e9))
    )
    thermal_expansion: float | None = key(quantity("thermal_expansion", "Linear.", plausible=(1e-6, 2e-4)))
    fatigue_approved: bool = key(
        flag("The society has approved this high-strength alloy steel."), False, assumed="not approved"
    )
    longitudinal_modulus: float | None = key(
        quantity("stress", "Of a lamina, along the fibres.", plausible=(1e9, 1e12))
    )
    transverse_modulus: float | None = key(
        quantity("stress", "Of a lamina, across the fibres.", plausible=(1e9, 1e12))
    )
    shear_modulus: float | None = key(
        quantity("stress", "Of a lamina, in its plane. Else E/(2(1+ν)) serves.", plausible=(5e8, 5e11))
    )
    strengths: LaminaStrengths | None = key(record(LaminaStrengths, "Of a lamina."))
