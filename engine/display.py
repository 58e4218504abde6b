"""The units in which results are shown to people. JSON and the working of a rule never pass through here.

Calculations describe their tables, charts and sentences in metric units. Whatever draws them asks this module
for the same in the chosen units, so no plugin needs to know of the choice.
"""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar, Token
from dataclasses import replace
from typing import NamedTuple, TypeVar

from shaftwise.engine.errors import InputError, quoted
from shaftwise.engine.presentation import Amount, Block, Cell, Chart, Column, Instructions, OpenFlanges, Table
from shaftwise.engine.units import from_si, pretty_unit, scale, to_si

UNIT_SYSTEMS = ("metric", "imperial")
Shown = TypeVar("Shown", bound=Block)
Measured = TypeVar("Measured", Column, Amount)

_COUNTERPARTS = {
    "in": "mm cm",
    "ft": "m",
    "thou": "um",
    "in2": "mm2 cm2",
    "ft2": "m2",
    "ft3": "m3",
    "in4": "mm4 m4",
    "lb": "kg t",
    "lb/ft": "kg/m",
    "lb/in3": "kg/m3",
    "lbf": "kN N MN",
    "lbf/in": "kN/m N/m N/mm",
    "kip/in": "MN/m kN/mm GN/m",
    "lbf*ft": "kN*m N*m MN*m",
    "psi": "MPa kPa bar N/mm2",
    "Msi": "GPa",
    "hp_imperial": "kW MW",
    "ft/s": "m/s",
    "thou/in": "mm/m",
    "deg/ft": "deg/m",
    "lb*in2": "kg*m2",
    "kip*in/rad": "kN*m/rad MN*m/rad",
    "lbf*in/rad": "N*m/rad",
    "rad/(lbf*in)": "nrad/(N*m) rad/(N*m)",
    "lbf*in*s/rad": "N*m*s/rad kN*m*s/rad",
    "lbf*s/in": "N*s/m kN*s/m MN*s/m",
    "degF": "degC",
    "1/degF": "1/K",
}
_IMPERIAL = {metric: imperial for imperial, units in _COUNTERPARTS.items() for metric in units.split()}
_METRIC = {imperial: units.split()[0] for imperial, units in _COUNTERPARTS.items()}
#: In a sentence, `t` is too often a symbol, and a temperature may be a difference.
_PRINTED = {pretty_unit(unit): unit for unit in _IMPERIAL if unit not in ("t", "degC", "1/K")}
_NUMBER = r"(?<![\w.,])\d+(?:,\d{3})*(?:\.\d+)?(?:e[+-]?\d+)?"
_UNIT = "|".join(map(re.escape, sorted(_PRINTED, key=len, reverse=True)))
_QUANTITY = (
    rf"(?:(?P<first>{_NUMBER})(?P<to> to -?| and -?|–))?(?P<last>{_NUMBER})(?P<gap>\s)(?P<unit>{_UNIT})"
)
_QUANTITY += r"(?![\w/·²³⁴])"


class _Choice(NamedTuple):
    """`verbatim` is the user's own text that looks as if it held a quantity, longest first."""

    system: str = "metric"
    verbatim: tuple[str, ...] = ()


_CHOICE = ContextVar("units", default=_Choice())  # noqa: B039 (it is immutable)


def choose_units(system: str, own_texts: Iterable[str] = ()) -> "Token[_Choice]":
    """For the rest of the current context. `own_texts` are names and notes, which stay as they are."""
    if system not in UNIT_SYSTEMS:
        raise InputError(f"there are no units {quoted(system)}; use metric or imperial")
    kept = {text for text in own_texts if re.search(_QUANTITY, text)} if system == "imperial" else ()
    return _CHOICE.set(_Choice(system, tuple(sorted(kept, key=lambda text: (-len(text), text)))))


@contextmanager
def shown_in(system: str, own_texts: Iterable[str] = ()) -> Iterator[None]:
    token = choose_units(system, own_texts)
    try:
        yield
    finally:
        _CHOICE.reset(token)


def shown_unit(unit: str) -> str:
    return _IMPERIAL.get(unit, unit) if _CHOICE.get().system == "imperial" else unit


def restated(value: float, unit: str) -> tuple[float, str]:
    """A number that is in a unit of its own, such as a rule's, which may be an imperial one."""
    shown = shown_unit(unit) if _CHOICE.get().system == "imperial" else _METRIC.get(unit, unit)
    if shown == unit or "degC" in (unit, shown):  # a rule's temperature may be a difference
        return value, unit
    return from_si(to_si(value, unit), shown), shown


def prose(text: str) -> str:
    """A sentence with each of its quantities in the chosen units, to as many digits."""
    system, verbatim = _CHOICE.get()
    if system == "metric":
        return text
    kept = "".join(f"{re.escape(own)}|" for own in verbatim if own in text)
    return re.sub(kept + _QUANTITY, _restated_text, text)


def _restated_text(match: re.Match[str]) -> str:
    if match["unit"] is None:
        return match[0]
    unit = _PRINTED[match["unit"]]

    def number(written: str) -> str:
        digits = min(max(len(re.sub(r"e.*|\D", "", written).lstrip("0")), 3), 6)
        value = restated(float(written.replace(",", "")), unit)[0]
        return f"{value:.0f}" if 10 ** (digits - 1) <= value < 1e9 else f"{value:.{digits}g}"

    first = number(match["first"]) + match["to"] if match["first"] else ""
    return f"{first}{number(match['last'])}{match['gap']}{pretty_unit(_IMPERIAL[unit])}"


def converted(block: Shown) -> Shown:
    """A table, chart, paragraph or list of steps in the chosen units."""
    if _CHOICE.get().system == "metric":
        return block
    if isinstance(block, Table):
        return _table(block)  # type: ignore[return-value]
    if isinstance(block, Chart):
        return _chart(block)  # type: ignore[return-value]
    if isinstance(block, OpenFlanges):
        return replace(block, length=_measured(block.length))
    if isinstance(block, Instructions):
        return replace(block, steps=[prose(step) for step in block.steps])
    return replace(block, text=prose(block.text))


def _measured(item: Measured) -> Measured:
    """A subclass of `Column` holds numbers that are not SI, so it stays as it is."""
    unit = shown_unit(item.unit)
    if unit == item.unit or type(item) not in (Column, Amount):
        return item
    return replace(item, unit=unit, decimals=_decimals(item.decimals, item.unit, unit))


def _decimals(decimals: int | None, old: str, new: str) -> int | None:
    """As fine as before, or finer where the number had few."""
    if decimals is None:
        return None
    shift = math.log10(scale(new)[0] / scale(old)[0])
    return max(decimals + (round(shift) if decimals >= 3 else math.ceil(shift)), 0)


def _cell(cell: Cell | Amount) -> Cell | Amount:
    return _measured(cell) if isinstance(cell, Amount) else prose(cell) if isinstance(cell, str) else cell


def _table(table: Table) -> Table:
    """Where the title gives one unit for the whole table, as `Offsets [mm]`, the numbers are in that."""
    columns, rows, title = list(map(_measured, table.columns)), table.rows, prose(table.title)
    named = re.search(rf"\[({_UNIT})\]", title)
    if named and not any(column.unit for column in columns):
        unit = _PRINTED[named[1]]
        factor, shown = restated(1.0, unit)
        title = title.replace(named[0], f"[{pretty_unit(shown)}]")
        columns = [replace(c, decimals=_decimals(c.decimals, unit, shown)) for c in columns]
        rows = [[cell * factor if isinstance(cell, float) else cell for cell in row] for row in rows]
    cells = [list(map(_cell, row)) for row in rows]
    return replace(table, title=title, columns=columns, rows=cells, note=prose(table.note))


def _chart(chart: Chart) -> Chart:
    return replace(
        chart,
        title=prose(chart.title),
        x=_measured(chart.x),
        y=_measured(chart.y),
        series=[replace(series, label=prose(series.label)) for series in chart.series],
        marks=[replace(mark, label=prose(mark.label)) for mark in chart.marks],
        note=prose(chart.note),
        field=chart.field and replace(chart.field, quantity=_measured(chart.field.quantity)),
    )
