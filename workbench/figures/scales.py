"""From values to pixels, with round numbers on the axis."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from shaftwise.engine.display import converted
from shaftwise.engine.presentation import Column, Table
from shaftwise.reports.typeface import MM_PER_POINT, shortened, text_width

LETTERING = 12


class Scale(NamedTuple):
    """`low` lies at the pixel `start`, and `high` at `end`."""

    low: float
    high: float
    start: float
    end: float

    @property
    def per_unit(self) -> float:
        return (self.end - self.start) / (self.high - self.low)

    def pixel(self, value: float) -> float:
        return round(self.start + (value - self.low) * self.per_unit, 1)

    def ticks(self, spacing: float) -> list[tuple[float, str]]:
        """Pixel and text of round values, about `spacing` pixels apart."""
        step = round_step(spacing / abs(self.per_unit))
        counts = range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)
        return [(self.pixel(count * step), f"{count * step:z.8g}".replace("-", "−")) for count in counts]


def in_shown_units(column: Column) -> Column:
    return converted(Table("", [column], [])).columns[0]


def round_step(wanted: float) -> float:
    power = 10.0 ** math.floor(math.log10(wanted))
    return power * next(factor for factor in (1, 2, 5, 10) if factor * power * 1.3 >= wanted)


def extent(values: Iterable[float], margin: float = 0.0) -> tuple[float, float]:
    """The least and greatest finite value, a `margin` of their distance further apart, and never equal."""
    finite = [value for value in values if math.isfinite(value)] or [0.0]
    low, high = min(finite), max(finite)
    size = max(abs(low), abs(high))
    room = (
        (high - low) * margin
        if high - low > 1e-9 * max(size, 1e-3)
        else max(size / 10, 1e-3)
        if size
        else 1.0
    )
    return low - room, high + room


def width_of(text: str) -> float:
    return text_width(text, LETTERING) / MM_PER_POINT


def fitted(text: str, room: float) -> str:
    return shortened(text, LETTERING, room * MM_PER_POINT)
