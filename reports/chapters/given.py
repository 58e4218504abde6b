"""A value in the form in which the project gives it: in its own unit, as a taper, or in per cent."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from shaftwise.engine import Project
from shaftwise.engine.display import shown_unit
from shaftwise.engine.presentation import Amount, Cell, Column
from shaftwise.engine.reading.numbers import split_number
from shaftwise.engine.schema import Schema
from shaftwise.engine.units import GRAVITY, find_unit, from_si, to_si, usual_unit

#: Units for values that would be unwieldy in the usual one, each with the SI size from which it serves.
_HANDIER_UNITS = {
    "stress": ((5e9, "GPa"),),
    "force_per_length": ((1e7, "MN/m"), (1e3, "kN/m")),
    "torsional_stiffness": ((1e6, "MN*m/rad"), (1e3, "kN*m/rad")),
    "torsional_flexibility": ((0.0, "nrad/(N*m)"),),
    "angle": ((0.005, "deg"),),
    "viscosity": ((0.0, "mPa*s"),),
}
_TOO_LARGE = 1e8  # to count its noughts, as in 4e9 N/m
_DIGITS, _WORKED_OUT_DIGITS = 7, 5


class Given(NamedTuple):
    """`value` is in SI. `unit` is None for a value that was worked out, and `1:` for a ratio such as 1:20."""

    value: Any
    schema: Schema
    unit: str | None = None


def given(project: Project, path: str, value: Any, schema: Schema) -> Given:
    """A mass that is written as a weight, in force units, comes back as that weight."""
    written, dimension = project.source.numbers.get(path), schema.get("x-dimension", "ratio")
    weight = project.source.numbers.get(path.removesuffix("mass") + "weight")
    if written is None and weight and dimension == "mass":
        written, dimension, value = weight, "weight", value * GRAVITY
    if written is None or not isinstance(value, float):
        return Given(value, schema)
    unit = split_number(*written)[1]
    if dimension == "weight":
        dimension = "mass" if find_unit(unit, "mass") else "force"
        value, schema = value / GRAVITY if dimension == "mass" else value, schema | {"x-dimension": dimension}
    if unit.startswith(":") and value:
        return Given(value, schema, "1:")
    return Given(value, schema, find_unit(unit, dimension) or "")


def given_column(title: str, entries: Sequence[Given]) -> Column:
    """In the unit that its values share, with the decimals that show every one as it was given."""
    numbers = [entry for entry in entries if isinstance(entry.value, float)]
    if not numbers or _is_mixed(numbers):
        return Column(title)
    unit = shown_unit(next((entry.unit for entry in numbers if entry.unit), "") or _handy_unit(numbers))
    if any(abs(_in_unit(entry, unit)) >= _TOO_LARGE for entry in numbers):
        unit = shown_unit(_handy_unit(numbers))
    shown = [_in_unit(entry, unit) for entry in numbers]
    if any(0 < abs(value) < 1e-4 or abs(value) > 1e12 for value in shown):
        return Column(title, unit)
    digits = _DIGITS if any(entry.unit is not None for entry in numbers) else _WORKED_OUT_DIGITS
    decimals = [len(f"{float(f'{value:.{digits}g}'):.10f}".rstrip("0").partition(".")[2]) for value in shown]
    return Column(title, unit, max(decimals))


def given_cells(entries: Sequence[Given]) -> list[Cell | Amount]:
    """The numbers of one column. Where they have no one unit, each carries its own."""
    if _is_mixed(entries):
        return list(map(given_amount, entries))
    unit = given_column("", entries).unit
    return [_for_column(entry, unit) for entry in entries]


def given_amount(entry: Given) -> Cell | Amount:
    if entry.unit == "1:":
        return f"1:{1 / entry.value:.{_DIGITS}g}"
    column = given_column("", [entry])
    return Amount(_for_column(entry, column.unit), column.unit, column.decimals)


def given_text(entry: Given) -> str:
    return Column("").text(given_amount(entry))


def _is_mixed(entries: Sequence[Given]) -> bool:
    units = {entry.unit for entry in entries if entry.unit}
    return len(units) > 1 or "1:" in units


def _in_unit(entry: Given, unit: str) -> float:
    dimension = entry.schema.get("x-dimension", "ratio")
    return from_si(entry.value, unit, "force" if dimension == "weight" else dimension)


def _for_column(entry: Given, unit: str) -> float:
    """A column knows only its unit, and would take a rise of 20 °C for a temperature."""
    return to_si(_in_unit(entry, unit), unit) if unit else float(entry.value)


def _handy_unit(numbers: Sequence[Given]) -> str:
    dimension = numbers[0].schema.get("x-dimension")
    if dimension is None:
        return ""
    size = max(abs(entry.value) for entry in numbers)
    handier = (unit for start, unit in _HANDIER_UNITS.get(dimension, ()) if size >= start)
    return next(handier, usual_unit(dimension))
