"""Paints a chart's picture with Matplotlib, for the files of `calc --plot`."""

from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path

from shaftwise.engine import Project
from shaftwise.engine.presentation import Chart
from shaftwise.reports.figures.plotting import Label, chart_picture
from shaftwise.reports.figures.shapes import (
    FAINT,
    GREY,
    INK,
    LEFT,
    PLOT_HEIGHT,
    PLOT_WIDTH,
    POINTS,
    RIGHT,
    WIDTH,
    Outline,
)

__all__ = ["FAINT", "GREY", "INK", "POINTS", "WIDTH", "Drawn", "Label", "draw_chart"]
_ALIGNED = {"start": "left", "middle": "center", "end": "right"}


class Drawn(NamedTuple):
    """The room, in millimetres, that a chart's lettering takes above and below its plot."""

    axes: Axes
    above: float
    below: float

    @property
    def height(self) -> float:
        return self.above + PLOT_HEIGHT + self.below

    def place(self, bottom: float, figure_height: float) -> None:
        corner = (LEFT / WIDTH, (bottom + self.below) / figure_height)
        self.axes.set_position((*corner, PLOT_WIDTH / WIDTH, PLOT_HEIGHT / figure_height))


def draw_chart(figure: Figure, chart: Chart, project: Project, with_title: bool) -> Drawn:
    """The axes span the plot, and count in the picture's millimetres."""
    picture = chart_picture(chart, project, with_title)
    axes = figure.add_axes((0.1, 0.1, 0.8, 0.8), xlim=(LEFT, RIGHT), ylim=(PLOT_HEIGHT, 0))
    axes.set_axis_off()
    for outline in picture.outlines:
        axes.add_artist(_patch(outline))
    for each in picture.lettering:
        axes.text(
            each.x,
            each.y,
            each.text,
            color=each.colour,
            fontsize=each.points,
            ha=_ALIGNED[each.anchor],
            va="baseline",
            rotation=90 if each.is_upright else 0,
            rotation_mode="anchor",
        )
    return Drawn(axes, picture.above, picture.below)


def _patch(outline: Outline) -> PathPatch:
    runs = [Path([*run, run[0]], closed=True) if outline.fill else Path(run) for run in outline.runs]
    return PathPatch(
        Path.make_compound_path(*runs),
        facecolor=outline.fill or "none",
        edgecolor=outline.colour or "none",
        linewidth=outline.weight if outline.colour else 0,
        linestyle=(0, outline.dashes) if outline.dashes else "-",
        joinstyle="round",
        clip_on=outline.is_clipped,
    )
