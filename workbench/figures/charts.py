"""A plugin's chart, laid out in pixels. The page finds the value under the pointer from `readings`."""

import json
import math
from collections.abc import Iterable
from dataclasses import fields
from itertools import pairwise
from typing import Any, NamedTuple

from shaftwise.engine import Project
from shaftwise.engine.presentation import Chart, Column, Series
from shaftwise.reports.typeface import centred_within, lanes
from shaftwise.workbench.figures.scales import Scale, extent, fitted, round_step, width_of

WIDTH, _PLOT_HEIGHT = 540, 170
_LEFT, _RIGHT, _LANE, _MOST_LANES = 58, 14, 13, 3

_DRAWN = ("title", "x", "y", "series", "marks", "along_line", "y_range", "x_labels", "note", "field")
_LEFT_TO_THE_DOSSIER = ("under_outline",)


class Curve(NamedTuple):
    label: str
    style: str
    path: str
    points: list[tuple[float, float]]


class Band(NamedTuple):
    """A line or a shaded band. Its label is empty where there was no room for it."""

    label: str
    start: float
    end: float
    middle: float
    baseline: float


class Shading(NamedTuple):
    """Where a chart's field lies between two round values."""

    label: str
    path: str


class Plot(NamedTuple):
    chart: Chart
    x: Scale
    y: Scale
    x_ticks: list[tuple[float, str]]
    curves: list[Curve]
    bands: list[Band]
    shadings: list[Shading]
    readings: str


def converted(chart: Chart, series: Series) -> list[tuple[float, float]]:
    return [
        (chart.x.convert(float(x)), chart.y.convert(float(y)))
        for x, y in zip(series.x, series.y, strict=True)
    ]


def curves(chart: Chart, x: Scale, y: Scale) -> list[Curve]:
    found = []
    for series in chart.series:
        path, points, pen = [], [], "M"
        for along, up in converted(chart, series):
            if is_finite := math.isfinite(along + up):
                points.append((x.pixel(along), min(max(y.pixel(up), -1e5), 1e5)))
                path.append(f"{pen}{points[-1][0]} {points[-1][1]}")
            pen = "L" if is_finite else "M"
        line = "" if series.style == "points" else "".join(path)
        found.append(Curve(series.label, series.style, line, points if "points" in series.style else []))
    return found


def readings(chart: Chart, x: Scale, y: Scale) -> str:
    series = [
        {
            "label": each.label,
            "points": [
                [float(f"{along:.6g}"), float(f"{up:.6g}")]
                for along, up in converted(chart, each)
                if math.isfinite(along + up)
            ],
        }
        for each in chart.series
    ]
    field = chart.field and {
        "heading": chart.field.quantity.heading,
        "x": _shown(chart.x, chart.field.x),
        "y": _shown(chart.y, chart.field.y),
        "values": [_shown(chart.field.quantity, row) for row in chart.field.values],
    }
    axes = {"x": [chart.x.heading, *x], "y": [chart.y.heading, *y], "names": list(chart.x_labels)}
    return json.dumps(axes | {"series": series, "field": field}, separators=(",", ":"))


def _shown(column: Column, values: Iterable[float]) -> list[float | None]:
    return [float(f"{column.convert(value):.6g}") if math.isfinite(value) else None for value in values]


def _shadings(chart: Chart, x: Scale, y: Scale) -> list[Shading]:
    if (field := chart.field) is None:
        return []
    from contourpy import contour_generator

    values = [[field.quantity.convert(value) for value in row] for row in field.values]
    across = [x.pixel(chart.x.convert(value)) for value in field.x]
    up = [y.pixel(chart.y.convert(value)) for value in field.y]
    contours = contour_generator(across, up, values, fill_type="OuterOffset")
    low, high = extent(value for row in values for value in row)
    step, shadings = round_step((high - low) / 7), []
    for count in range(math.floor(low / step), math.ceil(high / step)):
        filled: Any = contours.filled(count * step, (count + 1) * step)
        rings = [points[a:b] for points, starts in zip(*filled, strict=True) for a, b in pairwise(starts)]
        path = "".join("M" + "L".join(f"{left:.1f} {top:.1f}" for left, top in ring) + "Z" for ring in rings)
        shadings.append(Shading(f"{(count + 1) * step:z.6g}", path))
    return shadings


def can_plot(chart: Chart) -> bool:
    """False for one that uses more than is drawn here, which is then shown as the dossier draws it."""
    return not any(
        getattr(chart, each.name) for each in fields(chart) if each.name not in _DRAWN + _LEFT_TO_THE_DOSSIER
    )


def plot(chart: Chart, project: Project | None) -> Plot:
    points = [point for series in chart.series for point in converted(chart, series)]
    if chart.field:
        points += [(chart.x.convert(chart.field.x[n]), chart.y.convert(chart.field.y[n])) for n in (0, -1)]
    is_scattered = bool(chart.x_labels) or all(series.style in ("points", "limit") for series in chart.series)
    x = Scale(
        *extent((along for along, _ in points), 0.04 * (is_scattered and not chart.field)),
        _LEFT,
        WIDTH - _RIGHT,
    )
    bands = _bands(chart, project, x)
    top = max((band.baseline for band in bands if band.label), default=2) + 6
    heights = (
        extent(map(chart.y.convert, chart.y_range))
        if chart.y_range
        else extent((up for _, up in points), 0.0 if chart.field else 0.06)
    )
    y = Scale(*heights, top + _PLOT_HEIGHT, top)
    every = math.ceil(48 / x.per_unit) if chart.x_labels else 1
    named = [(x.pixel(n), fitted(name, every * x.per_unit - 4)) for n, name in enumerate(chart.x_labels)]
    return Plot(
        chart,
        x,
        y,
        named[::every] or x.ticks(70),
        curves(chart, x, y),
        bands,
        _shadings(chart, x, y),
        readings(chart, x, y),
    )


def _bands(chart: Chart, project: Project | None, x: Scale) -> list[Band]:
    marks = [(mark.label, mark.start, mark.start if mark.end is None else mark.end) for mark in chart.marks]
    if chart.along_line and project:
        marks += [
            (bearing.id, bearing.at, bearing.at) for bearing in project.bearings if bearing.at is not None
        ]
    placed = [
        (fitted(label, 130), max(start, x.start), min(end, x.end))
        for label, first, last in marks
        for start, end in [sorted(x.pixel(chart.x.convert(at)) for at in (first, last))]
        if start <= x.end and end >= x.start
    ]
    spans = [centred_within((start + end) / 2, width_of(label), 0, WIDTH) for label, start, end in placed]
    return [
        Band(label if lane < _MOST_LANES else "", start, end, sum(span) / 2, (lane + 1) * _LANE)
        for (label, start, end), span, lane in zip(placed, spans, lanes(spans, 4), strict=True)
    ]
