"""A chart's data as outlines: its series and its shaded field, each with its entry for the legend."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from shaftwise.engine.presentation import Chart, Column, Series
from shaftwise.reports.figures.shapes import (
    GREY,
    LEFT,
    PLOT_HEIGHT,
    RIGHT,
    Outline,
    Point,
    Scale,
    number_text,
    round_step,
    runs_of,
)
from shaftwise.reports.typeface import MM_PER_POINT


def _polygon(corners: int, turn: float = 0.0, radius: float = 0.5) -> list[Point]:
    angles = [2 * math.pi * (corner / corners + turn) for corner in range(corners)]
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]


def _cross(turn: float) -> list[Point]:
    arm = (0.17 - 0.17j, 0.52 - 0.17j, 0.52 + 0.17j)
    corners = [corner * 1j ** (quarter + turn) for quarter in range(4) for corner in arm]
    return [(corner.real, corner.imag) for corner in corners]


TRIANGLE = [(0.0, -0.5), (0.5, 0.5), (-0.5, 0.5)]
# Colour is never the only difference between two curves: dashes, and then markers, differ too.
_COLOURS = ("#14395b", "#b4571b", "#2b7a78", "#7a4b8f", "#6b7580")
_DASHES: tuple[tuple[float, ...], ...] = ((), (5, 1.6), (1, 1.3), (6, 1.5, 1, 1.5), (2.6, 2.6))
_HEAVY_DASHES = ((4, 1.5), (1.2, 1), (5, 1, 1, 1), (9, 1), (3, 1, 1, 1, 1, 1), (2, 3), (1, 3))
_MARKERS = (
    _polygon(14),
    _polygon(4, 1 / 8, 0.7),
    _polygon(4, 0, 0.7),
    TRIANGLE,
    [(x, -y) for x, y in TRIANGLE],
    _cross(0),
    _cross(0.5),
    [(y, x) for x, y in TRIANGLE],
    [(-y, x) for x, y in TRIANGLE],
)
_SHADES = ("#e3edf5", "#c3d8ea", "#9dbfdc", "#72a1c9", "#4a7fb0", "#2c5c8a", "#14395b")
_MOST_MARKERS, _MARKER_SPACING = 60, 23.0


class Look(NamedTuple):
    """No line if its `weight` is zero. `size` is the marker's, in points."""

    colour: str
    weight: float
    dashes: tuple[float, ...] = ()
    marker: Sequence[Point] = ()
    face: str = ""
    size: float = 3.2

    def outlines(
        self, runs: Sequence[Sequence[Point]], marked: Sequence[Point], in_plot: bool
    ) -> list[Outline]:
        size, drawn = self.size * MM_PER_POINT, []
        if self.weight and runs:
            drawn.append(Outline(runs, self.colour, self.weight, self.dashes, is_clipped=in_plot))
        if self.marker and marked:
            markers = [[(x + size * dx, y + size * dy) for dx, dy in self.marker] for x, y in marked]
            drawn.append(Outline(markers, self.colour, 0.7, fill=self.face or self.colour))
        return drawn


Entry = tuple[Look, str]


def converted(column: Column, values: Sequence[Any]) -> NDArray[np.float64]:
    array: Any = np.asarray(values, dtype=float)
    return np.asarray(column.convert(array))


def shaded_field(chart: Chart, x: Scale, y: Scale) -> tuple[list[Outline], list[Entry]]:
    """Each band has its entry in the legend. Where the quantity is zero the page stays white."""
    if (field := chart.field) is None:
        return [], []
    values = np.ma.masked_invalid(converted(field.quantity, field.values))
    if not values.count() or (low := float(values.min())) == (high := float(values.max())):
        return [], []
    from contourpy import contour_generator

    step = round_step((high - low) / (len(_SHADES) - 1), (1, 2, 2.5, 5, 10))
    levels = [count * step for count in range(math.floor(low / step), math.ceil(high / step) + 1)]
    shades = [_SHADES[round(place)] for place in np.linspace(0, len(_SHADES) - 1, len(levels) - 1)]
    across, down = x.all_at(converted(chart.x, field.x)), y.all_at(converted(chart.y, field.y))
    contours = contour_generator(across, down, values, fill_type="OuterOffset")
    unit = field.quantity.heading.removeprefix(field.quantity.title).strip(" []")
    outlines, entries = [], []
    for (lower, upper), shade in zip(pairwise(levels), shades, strict=True):
        floor = lower if lower > levels[0] else high / 200 if lower == 0 else lower - step
        filled: Any = contours.filled(floor, upper)
        rings = [points[a:b] for points, starts in zip(*filled, strict=True) for a, b in pairwise(starts)]
        if runs := [run for ring in rings for run in runs_of(*ring.T)]:
            outlines.append(Outline(runs, fill=shade, is_clipped=True))
        entries.append((Look(shade, 6), f"{number_text(lower)} to {number_text(upper)} {unit}"))
    return outlines, entries


def curves(chart: Chart, x: Scale, y: Scale) -> tuple[list[Outline], list[Entry]]:
    """A series without a label looks like the last labelled one of its style, which it continues."""
    labelled: Counter[str] = Counter()
    entries: dict[tuple[str, str], tuple[Look, int]] = {}
    guides: list[Outline] = []
    others: list[Outline] = []
    for series in chart.series:
        family = "line" if series.style == "line_and_points" else series.style
        known = entries.get((family, series.label))
        labelled[family] += bool(series.label) and known is None
        number = known[1] if known else max(labelled[family] - 1, 0)
        look = _look(series, number)
        across, down = x.all_at(converted(chart.x, series.x)), y.all_at(converted(chart.y, series.y))
        runs = list(runs_of(across, down)) if look.weight else []
        marked = _marked(series, number, across, down) if look.marker else []
        (guides if family == "guide" else others).extend(look.outlines(runs, marked, in_plot=True))
        if series.label:
            entries.setdefault((family, series.label), (look, number))
    return guides + others, [(look, label) for (_, label), (look, _) in entries.items()]


def _look(series: Series, number: int) -> Look:
    colour, dashes = _COLOURS[number % len(_COLOURS)], _DASHES[number % len(_DASHES)]
    marker = _MARKERS[number % len(_MARKERS)]
    if series.style == "limit":
        return Look("#8f1d1d", 1.7, _HEAVY_DASHES[number % len(_HEAVY_DASHES)])
    if series.style == "guide":
        return Look(GREY, 0.55, dashes)
    if series.style == "points":
        return Look(colour, 0, (), marker, "#ffffff" if number % 2 == 0 else colour, 4.5)
    if series.style == "line_and_points":
        return Look(colour, 1.1, dashes, marker)
    return Look(colour, 1.1, dashes, marker if number >= len(_DASHES) else (), "#ffffff")


def _marked(series: Series, number: int, x: NDArray[np.float64], y: NDArray[np.float64]) -> list[Point]:
    """The points within the plot that get a marker. Those of different curves are staggered."""
    inside = (x >= LEFT - 0.01) & (x <= RIGHT + 0.01) & (y >= -0.01) & (y <= PLOT_HEIGHT + 0.01)
    x, y = x[inside], y[inside]
    chosen: Any = slice(None)
    if series.style == "line_and_points":
        chosen = slice(None, None, math.ceil(len(x) / _MOST_MARKERS) or 1)
    elif series.style == "line" and len(x):
        along = np.concatenate(([0], np.hypot(np.diff(x), np.diff(y)).cumsum()))
        wanted = np.arange(number % 9 * _MARKER_SPACING / 10, along[-1], _MARKER_SPACING)
        chosen = np.unique(np.searchsorted(along, wanted))
    return list(zip(x[chosen].tolist(), y[chosen].tolist(), strict=True))
