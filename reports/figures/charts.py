"""Draws one chart with Matplotlib. Margins are worked out in millimetres, so no layout pass is needed."""

import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, MaxNLocator

from shaftwise.engine import Project
from shaftwise.engine.presentation import Chart, Column, Series
from shaftwise.reports.typeface import centred_within, lanes, shortened, text_width

WIDTH = 170.0
POINTS = 7.5
INK, GREY, FAINT = "#1c2530", "#5d6873", "#dfe3e7"
_LEFT, _RIGHT, _PLOT_HEIGHT, _ROW = 17.0, 3.4, 39.0, 3.3
_PLOT_WIDTH = WIDTH - _LEFT - _RIGHT
_LONGEST_LABEL = 45.0
_MOST_LANES = 5
_MOST_IN_LEGEND = 40
# Colour is never the only difference between two curves: dashes, and then markers, differ too.
_COLOURS = ("#14395b", "#b4571b", "#2b7a78", "#7a4b8f", "#6b7580")
_DASHES: tuple[Any, ...] = ("-", (0, (5, 1.6)), (0, (1, 1.3)), (0, (6, 1.5, 1, 1.5)), (0, (2.6, 2.6)))
_HEAVY_DASHES = ((4, 1.5), (1.2, 1), (5, 1, 1, 1), (9, 1), (3, 1, 1, 1, 1, 1), (2, 3), (1, 3))
_MARKERS = "osD^vPX<>"
_SHADES = ("#e3edf5", "#c3d8ea", "#9dbfdc", "#72a1c9", "#4a7fb0", "#2c5c8a", "#14395b")


class Label(NamedTuple):
    """Text above the plot, at `middle` millimetres from its left edge."""

    text: str
    middle: float
    lane: int


class Drawn(NamedTuple):
    """The room, in millimetres, that a chart's lettering takes above and below its plot."""

    axes: Axes
    above: float
    below: float

    @property
    def height(self) -> float:
        return self.above + _PLOT_HEIGHT + self.below

    def place(self, bottom: float, figure_height: float) -> None:
        corner = (_LEFT / WIDTH, (bottom + self.below) / figure_height)
        self.axes.set_position((*corner, _PLOT_WIDTH / WIDTH, _PLOT_HEIGHT / figure_height))


def draw_chart(figure: Figure, chart: Chart, project: Project, with_title: bool) -> Drawn:
    axes = figure.add_axes((0.1, 0.1, 0.8, 0.8))
    entries = [*_draw_field(axes, chart), *_draw_series(axes, chart)]
    below = _dress_axes(axes, chart)
    labels = _place_labels(axes, _draw_marks(axes, chart, project))
    for label in labels:
        where = (label.middle / _PLOT_WIDTH, 1 + (1.2 + label.lane * _ROW) / _PLOT_HEIGHT)
        axes.text(*where, label.text, transform=axes.transAxes, ha="center", va="baseline", color=GREY)
    above = 2.0 + _ROW * max((label.lane + 1 for label in labels), default=0)
    if with_title:
        title = shortened(chart.title, 10, _PLOT_WIDTH)
        axes.text(0, 1 + (above + 1) / _PLOT_HEIGHT, title, transform=axes.transAxes, fontsize=10)
        above += 8.0
    return Drawn(axes, above, below + _draw_legend(axes, entries, below))


def _converted(column: Column, values: Sequence[Any]) -> Any:
    array: Any = np.asarray(values, dtype=float)
    return column.convert(array)


def _draw_field(axes: Axes, chart: Chart) -> list[tuple[Line2D, str]]:
    """Each band has its entry in the legend. Where the quantity is zero the page stays white."""
    if (field := chart.field) is None:
        return []
    values = _converted(field.quantity, field.values)
    low, high = float(values.min()), float(values.max())
    if low == high:
        return []
    levels = np.array(MaxNLocator(len(_SHADES) - 1, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high))
    texts = [f"{_tick_text(a, None)} to {_tick_text(b, None)}" for a, b in pairwise(levels)]
    levels[0] = levels[0] or high / 200
    shades = [_SHADES[round(step)] for step in np.linspace(0, len(_SHADES) - 1, len(texts))]
    x, y = _converted(chart.x, field.x), _converted(chart.y, field.y)
    axes.contourf(x, y, values, levels, colors=shades, zorder=0.6)
    unit = field.quantity.heading.removeprefix(field.quantity.title).strip(" []")
    patches = (Line2D([], [], color=shade, linewidth=6, solid_capstyle="butt") for shade in shades)
    return [(patch, f"{text} {unit}") for patch, text in zip(patches, texts, strict=True)]


def _draw_series(axes: Axes, chart: Chart) -> list[tuple[Line2D, str]]:
    """A series without a label looks like the last labelled one of its style, which it continues."""
    labelled: Counter[str] = Counter()
    entries: dict[tuple[str, str], tuple[Line2D, int]] = {}
    for series in chart.series:
        family = "line" if series.style == "line_and_points" else series.style
        known = entries.get((family, series.label))
        labelled[family] += bool(series.label) and known is None
        number = known[1] if known else max(labelled[family] - 1, 0)
        x, y = _converted(chart.x, series.x), _converted(chart.y, series.y)
        (line,) = axes.plot(x, y, **_look(series, number))
        if series.label:
            entries.setdefault((family, series.label), (line, number))
    return [(line, label) for (_, label), (line, _) in entries.items()]


def _look(series: Series, number: int) -> dict[str, Any]:
    colour, dashes = _COLOURS[number % len(_COLOURS)], _DASHES[number % len(_DASHES)]
    marker = {"marker": _MARKERS[number % len(_MARKERS)], "markersize": 3.2, "markeredgewidth": 0.7}
    if series.style == "limit":
        heavy = (0, _HEAVY_DASHES[number % len(_HEAVY_DASHES)])
        return {"color": "#8f1d1d", "linewidth": 1.7, "linestyle": heavy}
    if series.style == "guide":
        return {"color": GREY, "linewidth": 0.55, "linestyle": dashes, "zorder": 1.8}
    if series.style == "points":
        face = "white" if number % 2 == 0 else colour
        return marker | {"color": colour, "linestyle": "", "markerfacecolor": face, "markersize": 4.5}
    look = {"color": colour, "linewidth": 1.1, "linestyle": dashes}
    if series.style == "line_and_points":
        return look | marker | {"markevery": math.ceil(len(series.x) / 60) or 1}
    if number >= len(_DASHES):
        return look | marker | {"markevery": (0.015 * (number % 9), 0.15), "markerfacecolor": "white"}
    return look


def _tick_text(value: float, _: int | None) -> str:
    return f"{value:z.7g}".replace("-", "−")


def _dress_axes(axes: Axes, chart: Chart) -> float:
    """Returns the room that the lettering of the x axis takes."""
    axes.set_xlabel(shortened(chart.x.heading, POINTS, _PLOT_WIDTH))
    heading = chart.y.heading
    if text_width(heading, POINTS) > _PLOT_HEIGHT + 4 and " " in heading:
        cut = min((i for i, c in enumerate(heading) if c == " "), key=lambda i: abs(i - len(heading) / 2))
        heading = f"{heading[:cut]}\n{heading[cut + 1 :]}"
    axes.set_ylabel("\n".join(shortened(line, POINTS, _PLOT_HEIGHT + 4) for line in heading.split("\n")))
    axes.yaxis.set_label_coords(-(_LEFT - 6.3) / _PLOT_WIDTH, 0.5)
    for axis, bins in ((axes.xaxis, 10), (axes.yaxis, 6)):
        axis.set_major_locator(MaxNLocator(bins, steps=[1, 2, 5, 10]))
        axis.set_major_formatter(FuncFormatter(_tick_text))
    axes.margins(x=0.03 if chart.x_labels else 0 if chart.along_line else 0.01, y=0.07)
    if chart.y_range:
        axes.set_ylim(*_converted(chart.y, chart.y_range))
    low, high = axes.get_ylim()
    if low < 0 < high:
        axes.axhline(0, color=GREY, linewidth=0.5, zorder=1.6)
    ticks = _name_ticks(axes, chart.x_labels) if chart.x_labels else 4.5
    axes.xaxis.set_label_coords(0.5, -(ticks + 0.8) / _PLOT_HEIGHT)
    return ticks + (4.5 if chart.x.heading else 0.0)


def _name_ticks(axes: Axes, names: Sequence[str]) -> float:
    step = math.ceil(len(names) * _ROW / _PLOT_WIDTH)
    shown = [shortened(name, POINTS, 28.0) for name in names[::step]]
    widest = max(text_width(name, POINTS) for name in shown)
    upright = widest + 1.5 > _PLOT_WIDTH / len(shown)
    axes.set_xticks(range(0, len(names), step), shown, rotation=90 if upright else 0)
    axes.set_xlim(-0.5, len(names) - 0.5)
    return widest + 2.5 if upright else 4.5


def _draw_marks(axes: Axes, chart: Chart, project: Project) -> list[tuple[str, float]]:
    named = []
    for mark in chart.marks:
        start = chart.x.convert(mark.start)
        end = start if mark.end is None else chart.x.convert(mark.end)
        if mark.end is None:
            axes.axvline(start, color=INK, linewidth=0.6, linestyle=(0, (6, 2, 1, 2)), zorder=1.7)
        else:
            axes.axvspan(start, end, facecolor="#e6e9ec", edgecolor="#aab2ba", linewidth=0.4, zorder=0.4)
        named.append((mark.label, (start + end) / 2))
    bearings = [
        (b.id, chart.x.convert(b.at)) for b in project.bearings if chart.along_line and b.at is not None
    ]
    if bearings:
        places, upward = [x for _, x in bearings], axes.get_xaxis_transform()
        stems = [value for x in places for value in (x, x, math.nan)], [0, 1, math.nan] * len(places)
        axes.plot(*stems, transform=upward, color="#aab2ba", linewidth=0.5, zorder=1.5)
        axes.plot(places, [0.022] * len(places), "^", transform=upward, color=GREY, markersize=4)
    return [(text, x) for text, x in named + bearings if text]


def _place_labels(axes: Axes, named: list[tuple[str, float]]) -> list[Label]:
    low, high = axes.get_xlim()
    room = min(_LONGEST_LABEL, max(2 * _PLOT_WIDTH / (len(named) or 1) - 2, 16.0))
    texts = [shortened(text, POINTS, room) for text, _ in named]
    spans = [
        centred_within((x - low) / (high - low) * _PLOT_WIDTH, text_width(text, POINTS), -8, _PLOT_WIDTH + 3)
        for text, (_, x) in zip(texts, named, strict=True)
    ]
    placed = zip(texts, spans, lanes(spans, gap=1.5), strict=True)
    return [Label(text, sum(span) / 2, lane) for text, span, lane in placed if lane < _MOST_LANES]


def _draw_legend(axes: Axes, entries: list[tuple[Line2D, str]], below: float) -> float:
    if not entries:
        return 0.0
    if len(entries) > _MOST_IN_LEGEND:
        more = f"and {len(entries) - _MOST_IN_LEGEND + 1} more"
        entries = [*entries[: _MOST_IN_LEGEND - 1], (Line2D([], [], linestyle=""), more)]
    texts = [shortened(label, POINTS, _PLOT_WIDTH - 15) for _, label in entries]
    entry_width = max(text_width(text, POINTS) for text in texts) + 13.5
    rows = math.ceil(len(texts) / max(int(_PLOT_WIDTH / entry_width), 1))
    axes.legend(
        [line for line, _ in entries],
        texts,
        loc="upper center",
        bbox_to_anchor=(0.5, -(below + 0.5) / _PLOT_HEIGHT),
        ncols=math.ceil(len(texts) / rows),
    )
    return 1.2 + rows * 3.9
