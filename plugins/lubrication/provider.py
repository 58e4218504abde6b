"""Runs the lubrication calculation. A missing key leaves a gap only in the cells that need it."""

from functools import partial

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.errors import Fault, InputError, MissingInput, Place
from shaftwise.engine.model import Bearing
from shaftwise.engine.model.derived.speeds import rated_speed_of
from shaftwise.engine.model.layout import journal_diameter, layout, stretch_at
from shaftwise.engine.units import from_si
from shaftwise.plugins.lubrication.journal import Journal, heat_shed
from shaftwise.plugins.mechanics.bearing_loads import bearing_loads
from shaftwise.plugins.mechanics.oil import oil_in, oil_setting
from shaftwise.plugins.mechanics.partial import Row, attempt, derived, json_data
from shaftwise.plugins.mechanics.service_loads import PRACTICE

_FROM_THE_BOOK = {
    "heat_transfer": "bearing_heat_transfer",
    "specific_heat": "oil_specific_heat",
    "temperature_rise": "oil_temperature_rise",
}


def run(context: Context) -> Result:
    project = context.project
    plain = [
        bearing
        for bearing in project.bearings
        if bearing.role in ("stern", "intermediate", None)
        and bearing.lubricant in ("oil", None)
        and bearing.lining != "rolling"
    ]
    loads = attempt(bearing_loads, context) if plain else {}
    outputs = {"bearings": [row for bearing in plain for row in _rows(context, bearing, loads)]}
    return Result(outputs, partial(_data, outputs["bearings"]))


def _data(rows: list[Row]) -> Row:
    """As in every calculation's JSON, speeds are in rpm."""
    in_rpm = [row | {"least_speed": derived(from_si, row["least_speed"], "rpm")} for row in rows]
    return json_data({"bearings": in_rpm})


def setting(context: Context, bearing: Bearing, name: str) -> float:
    """The bearing's own value, or the project's, or the book's."""
    if name == "viscosity":
        return oil_in(context, bearing).viscosity
    if (given := oil_setting(context.project, bearing, name)) is not None:
        return float(given)
    if name in _FROM_THE_BOOK:
        return context.parameter(_FROM_THE_BOOK[name], PRACTICE)
    if name == "cooling_flow":
        return 0.0
    raise MissingInput(f"lubrication.{name}")


def _diameter(context: Context, bearing: Bearing) -> float:
    if bearing.lubricant is None:
        raise MissingInput(bearing.path_to("lubricant"))
    diameter = journal_diameter(layout(context.project), bearing.need("at"))
    if bearing.clearance is not None and not 0 < bearing.clearance < diameter:
        message = "an oil film needs a clearance above zero and below the diameter; correct it"
        raise InputError(Fault(message, Place(key=bearing.path_to("clearance"))))
    return diameter


def _speed(context: Context, bearing: Bearing) -> float:
    project = context.project
    if not any(shaft.at_engine_speed for shaft in project.shafts):
        return float(project.drive.need("speed"))
    return rated_speed_of(project, stretch_at(layout(project), bearing.need("at"), "aft").shaft)


def _rows(
    context: Context, bearing: Bearing, loads: dict[tuple[str, str], float] | MissingInput
) -> list[Row]:
    given = partial(attempt, setting, context, bearing)
    diameter, length = attempt(_diameter, context, bearing), attempt(bearing.need, "length")
    speed, projected = attempt(_speed, context, bearing), derived(float.__mul__, diameter, length)
    journal = derived(
        Journal, diameter, length, attempt(bearing.need, "clearance"), given("viscosity"), speed
    )
    shed = derived(
        heat_shed, projected, *map(given, ("heat_transfer", "oil_temperature", "ambient_temperature"))
    )
    per_flow = derived(float.__mul__, given("specific_heat"), given("temperature_rise"))
    rows = []
    for condition in context.project.conditions:
        load = loads if isinstance(loads, MissingInput) else loads[bearing.id, condition.id]
        pressure = derived(lambda force, area: force / area, load, projected)
        made = derived(Journal.heat_made, journal, pressure)
        rows.append(
            {
                "bearing": bearing.id,
                "condition": condition.id,
                "load": load,
                "pressure": pressure,
                "critical_pressure": derived(getattr, journal, "critical_pressure"),
                "least_speed": derived(Journal.least_speed, journal, pressure),
                "sommerfeld_number": derived(Journal.sommerfeld_number, journal, pressure),
                "friction_coefficient": derived(Journal.friction_coefficient, journal, pressure),
                "heat_made": made,
                "heat_shed": shed,
                "heat_carried": derived(float.__mul__, given("cooling_flow"), per_flow),
                "flow_needed": derived(lambda q, out, rate: max(q - out, 0.0) / rate, made, shed, per_flow),
            }
        )
    return rows
