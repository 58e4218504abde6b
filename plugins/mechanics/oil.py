"""The oil in a bearing: its viscosity as given, or from its grade and temperature."""

import math
import re
from typing import Any, NamedTuple

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import Fault, InputError, MissingInput, Place
from shaftwise.engine.model import Bearing, Condition, Project, Record
from shaftwise.plugins.mechanics.service_loads import PRACTICE

GRADE = r"^(?:[Ii][Ss][Oo])?[ _-]?(?:[Vv][Gg])?[ _-]?([1-9]\d{0,3})$"
_CENTISTOKES = 1e-6
_AT_40, _AT_100 = 313.15, 373.15
_WALTHER = 0.7  # mm²/s
#: The grades for which the practice book has a usual viscosity at 100 °C.
_USUAL_GRADES = (68, 100, 150)
#: What the viscosity at 40 °C ÷ that at 100 °C can be.
_THINNING = (1.5, 40.0)
_LIQUID = (233.0, 473.0)


class Oil(NamedTuple):
    """`viscosity` is dynamic. `to_grade` is its ratio to what a grade gives, where both are given."""

    viscosity: float
    temperature: float | None
    to_grade: float | None
    origin: str


def oil_setting(project: Project, bearing: Bearing, name: str) -> Any:
    """A key of the bearing's `lubrication`, or else of the project's."""
    groups = (holder.extra("lubrication", Record) for holder in (bearing, project))
    return next((group.get(name) for group in groups if group and group.get(name) is not None), None)


def kinematic_viscosity(at_40: float, at_100: float, temperature: float) -> float:
    """Walther's equation: log log(ν + 0.7 mm²/s) is linear in log T."""
    cold, hot = (math.log(math.log10(value / _CENTISTOKES + _WALTHER)) for value in (at_40, at_100))
    share = math.log(temperature / _AT_40) / math.log(_AT_100 / _AT_40)
    return (math.pow(10, math.exp(cold + share * (hot - cold))) - _WALTHER) * _CENTISTOKES


def oil_in(context: Context, bearing: Bearing, condition: Condition | None = None) -> Oil:
    """A given viscosity holds at the running temperature. Another temperature needs the grade."""
    project = context.project
    own = bearing.extra("lubrication", Record) or Record()
    grade, given = (oil_setting(project, bearing, name) for name in ("grade", "viscosity"))
    if own.get("viscosity") is None and own.get("grade") is not None:
        given = None
    running = oil_setting(project, bearing, "oil_temperature")
    temperature = (condition.get("oil_temperature") if condition else None) or running
    # Outside a film, a bearing's own temperature without a grade is only that of its heat balance.
    is_its_own = own.get("viscosity") or not (grade or condition)
    holds_at = running if is_its_own else _project_temperature(project) or running
    if given is not None and temperature == holds_at:
        try:
            by_grade = _by_grade(context, bearing, temperature)[0] if grade and temperature else None
        except MissingInput:
            by_grade = None
        return Oil(given, temperature, by_grade and given / by_grade, "as given")
    if grade is None:
        raise MissingInput("lubrication.viscosity" if given is None else "lubrication.grade")
    if temperature is None:
        raise MissingInput("lubrication.oil_temperature")
    viscosity, origin = _by_grade(context, bearing, temperature)
    return Oil(viscosity, temperature, None, origin)


def _project_temperature(project: Project) -> float | None:
    temperature: float | None = (project.extra("lubrication", Record) or Record()).get("oil_temperature")
    return temperature


def _by_grade(context: Context, bearing: Bearing, temperature: float) -> tuple[float, str]:
    project = context.project
    grade = int(re.sub(r"\D", "", oil_setting(project, bearing, "grade")))
    own = bearing.extra("lubrication", Record) or Record()
    # The project's data sheet is not that of a bearing with an oil of its own.
    hot = (
        own.get("viscosity_at_100") if own.get("grade") else oil_setting(project, bearing, "viscosity_at_100")
    )
    key = own.path_to("viscosity_at_100") if own.get("grade") else "lubrication.viscosity_at_100"
    origin = f"ISO VG {grade}"
    if hot is None and grade not in _USUAL_GRADES:
        raise MissingInput(key)
    if hot is None:
        hot = context.parameter(f"vg{grade}_viscosity_at_100", PRACTICE)
        origin += f", with an assumed {hot / _CENTISTOKES:g} mm²/s at 100 °C"
    if hot < _CENTISTOKES or not _THINNING[0] <= grade * _CENTISTOKES / hot <= _THINNING[1]:
        raise InputError(Fault(f"no oil of ISO VG {grade} has this viscosity; correct one", Place(key=key)))
    if not _LIQUID[0] <= temperature <= _LIQUID[1]:
        message = (
            f"no viscosity follows from a grade at {temperature - 273.15:.0f} °C; correct the temperature"
        )
        raise InputError(Fault(message, Place(key="lubrication.oil_temperature")))
    density = oil_setting(project, bearing, "density") or context.parameter("oil_density", PRACTICE)
    return density * kinematic_viscosity(grade * _CENTISTOKES, hot, temperature), origin
