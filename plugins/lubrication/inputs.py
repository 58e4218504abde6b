"""The project keys that the lubrication calculation adds."""

from shaftwise.engine.schema import choice, group, quantity, text
from shaftwise.plugins.mechanics.oil import GRADE

_TEMPERATURES = (240.0, 420.0)
_OIL = {
    "viscosity": quantity("viscosity", "Dynamic, at the oil's running temperature.", plausible=(1e-3, 2.0)),
    "grade": text("The ISO viscosity grade; with `oil_temperature`, in place of `viscosity`.")
    | {"pattern": GRADE, "x-form": "VG 100"},
    "viscosity_at_100": quantity(
        "kinematic_viscosity",
        "At 100 °C, from the data sheet. The rulebook practice/1 has usual values for VG 68, 100 and 150.",
        plausible=(2e-6, 1e-4),
    ),
    "density": quantity(
        "density", "Of the oil of a `grade`. Left out, that of practice/1 serves.", plausible=(750.0, 1200.0)
    ),
    "kind": choice(
        ("mineral", "eal"), "`eal` is an environmentally acceptable lubricant. Left out, the oil is mineral."
    ),
    "oil_temperature": quantity(
        "temperature", "The running temperature to be held.", plausible=_TEMPERATURES
    ),
    "ambient_temperature": quantity("temperature", "Around the housing.", plausible=_TEMPERATURES),
    "heat_transfer": quantity(
        "heat_transfer", "Per projected area. Left out, that of practice/1 serves.", plausible=(5.0, 5e3)
    ),
    "specific_heat": quantity(
        "specific_heat", "Of the oil. Left out, that of practice/1 serves.", plausible=(1e3, 5e3)
    ),
    "temperature_rise": quantity(
        "temperature_difference",
        "Of the cooling oil. Left out, that of practice/1 serves.",
        plausible=(1, 60),
    ),
    "cooling_flow": quantity(
        "mass_flow", "Through each bearing. Left out, there is none.", "non_negative", plausible=(2e-4, 8.0)
    ),
}
INPUTS = {
    "lubrication": group(_OIL, "The oil and cooling of all plain, oil-lubricated line and stern bearings."),
    "bearings.lubrication": group(_OIL, "What differs from the project's `lubrication` in this bearing."),
}
