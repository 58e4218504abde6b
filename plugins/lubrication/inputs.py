"""The project keys that the lubrication calculation adds."""

from shaftwise.engine.schema import group, quantity

_TEMPERATURES = (240.0, 420.0)
_OIL = {
    "viscosity": quantity("viscosity", "Dynamic, at the oil's running temperature.", plausible=(1e-3, 2.0)),
    "oil_temperature": quantity(
        "temperature", "The running temperature to be held.", plausible=_TEMPERATURES
    ),
    "ambient_temperature": quantity("temperature", "Around the housing.", plausible=_TEMPERATURES),
    "heat_transfer": quantity(
        "heat_transfer", "Per projected area. Left out, the practice book's serves.", plausible=(5.0, 5e3)
    ),
    "specific_heat": quantity(
        "specific_heat", "Of the oil. Left out, the practice book's serves.", plausible=(1e3, 5e3)
    ),
    "temperature_rise": quantity(
        "temperature_difference",
        "Of the cooling oil. Left out, the practice book's serves.",
        plausible=(1, 60),
    ),
    "cooling_flow": quantity("mass_flow", "Through each bearing. Left out, there is none.", "non_negative"),
}
INPUTS = {
    "lubrication": group(_OIL, "The oil and cooling of all plain, oil-lubricated line and stern bearings."),
    "bearings.lubrication": group(_OIL, "What differs from the project's `lubrication` in this bearing."),
}
