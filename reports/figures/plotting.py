"""Lays one chart out as a picture: its scales, axes, marks and legend. `svg` and `charts` paint it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from shaftwise.engine import MissingInput, Project
from shaftwise.engine.model.layout import layout
from shaftwise.engine.presentation import Chart, Column
from shaftwise.reports.figures.curves import TRIANGLE, Entry, Look, converted, curves, shaded_field
from shaftwise.reports.figures.shapes import (
    FAINT,
    GREY,
    INK,
    LEFT,
    PLOT_HEIGHT,
    PLOT_WIDTH,
    POINTS,
    RIGHT,
    Lettering,
    Outline,
    Picture,
    Point,
    Scale,
    number_text,
)
from shaftwise.reports.typeface import centred_within, lanes, shortened, text_width

_ROW, _LEGEND_ROW, _HALF_LETTER = 3.3, 3.6, 0.85
_SAMPLE, _SAMPLE_GAP, _ENTRY_GAP = 7.4, 1.3, 4.2
_LONGEST_LABEL = 45.0
_MOST_LANES = 5
_MOST_IN_LEGEND = 40
_PALE = "#aab2ba"


class Label(NamedTuple):
    """Text above the plot, at `middle` millimetres from its left edge."""

    text: str
    middle: float
    lane: int


def chart_picture(chart: Chart, project: Project, with_title: bool) -> Picture:
    bearings = [
        (b.id, chart.x.convert(b.at)) for b in project.bearings if chart.along_line and b.at is not None
    ]
    x, y = _x_scale(chart, project, [at for _, at in bearings]), _y_scale(chart)
    (shades, bands), (lines, series) = shaded_field(chart, x, y), curves(chart, x, y)
    picture = Picture([], [], 0.0, 0.0)
    named = _draw_bands(picture, chart, x)
    _draw_y_axis(picture, chart.y, y)
    picture.outlines.extend(shades)
    _draw_marks(picture, chart, x, y, [x.at(at) for _, at in bearings])
    picture.outlines.extend(lines)
    below = _draw_x_axis(picture, chart, x)
    labels = _placed([(text, x.at(at) - LEFT) for text, at in named + bearings if text])
    for label in labels:
        picture.lettering.append(
            Lettering(label.text, LEFT + label.middle, -1.2 - label.lane * _ROW, colour=GREY)
        )
    above = 2.0 + _ROW * max((label.lane + 1 for label in labels), default=0)
    if with_title:
        title = shortened(chart.title, 10, PLOT_WIDTH)
        picture.lettering.append(Lettering(title, LEFT, -above - 1, "start", points=10))
        above += 8.0
    return picture._replace(above=above, below=below + _draw_legend(picture, bands + series, below))


def _x_scale(chart: Chart, project: Project, bearings: list[float]) -> Scale:
    if chart.x_labels:
        return Scale(-0.5, len(chart.x_labels) - 0.5, LEFT, RIGHT)
    if chart.along_line and (length := _line_length(project)):
        return Scale(0.0, chart.x.convert(length), LEFT, RIGHT)
    marks = [at for mark in chart.marks for at in (mark.start, mark.end) if at is not None]
    values = [converted(chart.x, each) for each in (marks, *(series.x for series in chart.series))]
    edges = converted(chart.x, chart.field.x if chart.field else [])
    return Scale(*_extent(np.concatenate([*values, bearings]), edges, 0.01), LEFT, RIGHT)


def _line_length(project: Project) -> float:
    try:
        return max((stretch.end for stretch in layout(project)), default=0.0)
    except MissingInput:
        return 0.0


def _y_scale(chart: Chart) -> Scale:
    if chart.y_range and math.isfinite(sum(chart.y_range)) and chart.y_range[0] != chart.y_range[1]:
        low, high = map(chart.y.convert, chart.y_range)
        return Scale(low, high, PLOT_HEIGHT, 0.0)
    values = np.concatenate([[], *(converted(chart.y, series.y) for series in chart.series)])
    return Scale(
        *_extent(values, converted(chart.y, chart.field.y if chart.field else []), 0.07), PLOT_HEIGHT, 0.0
    )


def _extent(values: np.ndarray, edges: np.ndarray, margin: float) -> tuple[float, float]:
    """With a margin, except at the `edges` of a field; and never empty."""
    finite = np.concatenate([values[np.isfinite(values)], edges])
    low, high = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 0.0)
    size = max(abs(low), abs(high))
    if high - low <= 1e-6 * size or size < 1e-100:
        room = 0.055 * (size if size >= 1e-100 else 1.0)
        return low - room, high + room
    room = margin * (high - low)
    return low - room * (low not in edges), high + room * (high not in edges)


def _vertical(x: float, top: float = 0.0, bottom: float = PLOT_HEIGHT) -> list[Point]:
    return [(x, bottom), (x, top)]


def _level(y: float) -> list[Point]:
    return [(LEFT, y), (RIGHT, y)]


def _draw_bands(picture: Picture, chart: Chart, x: Scale) -> list[tuple[str, float]]:
    """Returns the label and the middle of every mark."""
    named = []
    for mark in chart.marks:
        start = chart.x.convert(mark.start)
        end = start if mark.end is None else chart.x.convert(mark.end)
        if math.isfinite(start + end):
            named.append((mark.label, (start + end) / 2))
            if mark.end is not None:
                band = _vertical(x.at(start)) + _vertical(x.at(end))[::-1]
                picture.outlines.append(Outline([band], _PALE, 0.4, fill="#e6e9ec", is_clipped=True))
    return named


def _draw_marks(picture: Picture, chart: Chart, x: Scale, y: Scale, bearings: list[float]) -> None:
    if bearings:
        picture.outlines.append(Outline(list(map(_vertical, bearings)), _PALE, is_clipped=True))
        feet = [(at, PLOT_HEIGHT - 0.86) for at in bearings]
        picture.outlines.extend(Look(GREY, 0, marker=TRIANGLE, size=4).outlines([], feet, in_plot=True))
    if y.low * y.high < 0:
        picture.outlines.append(Outline([_level(y.at(0))], GREY))
    places = [x.at(chart.x.convert(mark.start)) for mark in chart.marks if mark.end is None]
    if lines := [_vertical(at) for at in places if math.isfinite(at)]:
        picture.outlines.append(Outline(lines, INK, 0.6, (6, 2, 1, 2), is_clipped=True))


def _draw_y_axis(picture: Picture, column: Column, y: Scale) -> None:
    ticks = y.ticks(7)
    picture.outlines.append(Outline([_level(y.at(tick)) for tick in ticks], FAINT, 0.4))
    for tick in ticks:
        picture.lettering.append(
            Lettering(number_text(tick), LEFT - 1.2, y.at(tick) + _HALF_LETTER, "end", GREY)
        )
    heading, room = column.heading, PLOT_HEIGHT + 4
    lines = [heading]
    if text_width(heading, POINTS) > room and " " in heading:
        cut = min((i for i, c in enumerate(heading) if c == " "), key=lambda i: abs(i - len(heading) / 2))
        lines = [heading[:cut], heading[cut + 1 :]]
    for number, line in enumerate(lines, 1 - len(lines)):
        text = shortened(line, POINTS, room)
        picture.lettering.append(Lettering(text, 5.7 + 3.0 * number, PLOT_HEIGHT / 2, is_upright=True))


def _draw_x_axis(picture: Picture, chart: Chart, x: Scale) -> float:
    """Returns the room that its lettering takes."""
    names, room, is_upright = chart.x_labels, 4.5, False
    if names:
        step = math.ceil(len(names) * _ROW / PLOT_WIDTH)
        ticks = [(x.at(n), shortened(names[n], POINTS, 28.0)) for n in range(0, len(names), step)]
        widest = max(text_width(text, POINTS) for _, text in ticks)
        if is_upright := widest + 1.5 > PLOT_WIDTH / len(ticks):
            room = widest + 2.5
    else:
        ticks = [(x.at(tick), number_text(tick)) for tick in x.ticks(10)]
    frame = [(LEFT, 0.0), *_level(PLOT_HEIGHT)]
    picture.outlines.append(
        Outline([frame, *(_vertical(at, bottom=PLOT_HEIGHT + 0.9, top=PLOT_HEIGHT) for at, _ in ticks)], GREY)
    )
    for at, text in ticks:
        upright = Lettering(text, at + _HALF_LETTER, PLOT_HEIGHT + 1.6, "end", GREY, is_upright=True)
        picture.lettering.append(
            upright if is_upright else Lettering(text, at, PLOT_HEIGHT + 3.6, colour=GREY)
        )
    if not chart.x.heading:
        return room
    heading = shortened(chart.x.heading, POINTS, PLOT_WIDTH)
    picture.lettering.append(Lettering(heading, LEFT + PLOT_WIDTH / 2, PLOT_HEIGHT + room + 2.8))
    return room + 4.5


def _placed(named: list[tuple[str, float]]) -> list[Label]:
    room = min(_LONGEST_LABEL, max(2 * PLOT_WIDTH / (len(named) or 1) - 2, 16.0))
    texts = [shortened(text, POINTS, room) for text, _ in named]
    spans = [
        centred_within(at, text_width(text, POINTS), -8, PLOT_WIDTH + 3)
        for text, (_, at) in zip(texts, named, strict=True)
    ]
    placed = zip(texts, spans, lanes(spans, gap=1.5), strict=True)
    return [Label(text, sum(span) / 2, lane) for text, span, lane in placed if lane < _MOST_LANES]


def _draw_legend(picture: Picture, entries: Sequence[Entry], below: float) -> float:
    """In columns, centred under the plot. Returns the room that it takes."""
    if not entries:
        return 0.0
    if len(entries) > _MOST_IN_LEGEND:
        more = f"and {len(entries) - _MOST_IN_LEGEND + 1} more"
        entries = [*entries[: _MOST_IN_LEGEND - 1], (Look(INK, 0), more)]
    entries = [(look, shortened(label, POINTS, PLOT_WIDTH - 15)) for look, label in entries]
    widths = [text_width(text, POINTS) + _SAMPLE + _SAMPLE_GAP + _ENTRY_GAP for _, text in entries]
    rows = math.ceil(len(entries) / max(int(PLOT_WIDTH / max(widths)), 1))
    columns = {first: max(widths[first : first + rows]) for first in range(0, len(entries), rows)}
    left = LEFT + (PLOT_WIDTH - sum(columns.values()) + _ENTRY_GAP) / 2
    for first, width in columns.items():
        for row, (look, text) in enumerate(entries[first : first + rows]):
            middle = PLOT_HEIGHT + below + 1.9 + row * _LEGEND_ROW
            sample = [(left, middle), (left + _SAMPLE, middle)]
            picture.outlines.extend(look.outlines([sample], [(left + _SAMPLE / 2, middle)], in_plot=False))
            picture.lettering.append(
                Lettering(text, left + _SAMPLE + _SAMPLE_GAP, middle + _HALF_LETTER, "start")
            )
        left += width
    return 1.2 + rows * _LEGEND_ROW
