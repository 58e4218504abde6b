"""Charts are drawn to scale, whatever their data."""

import math
from xml.etree import ElementTree

import numpy as np
import pytest

from shaftwise.engine import load_project
from shaftwise.engine.model.layout import layout
from shaftwise.engine.presentation import Chart, Column, Field, Mark, Series
from shaftwise.reports.figures.plotting import chart_picture
from shaftwise.reports.figures.shapes import PLOT_HEIGHT, WIDTH, runs_of
from shaftwise.reports.figures.svg import chart_svg
from tests.data import published_project

X, Y = Column("Position", "m"), Column("Height", "mm")


@pytest.fixture(scope="module")
def project():
    return load_project(published_project("bulk-carrier"))


def test_a_chart_along_the_line_spans_it_from_a_tenth_of_the_width_to_98_per_cent(project):
    half = layout(project)[-1].end / 2
    chart = Chart("", X, Y, [Series("", [0, half], [0, 0.001])], along_line=True, y_range=(0, 0.004))
    picture = chart_picture(chart, project, with_title=False)
    (curve,) = next(outline.runs for outline in picture.outlines if outline.weight == 1.1)
    assert np.allclose(curve, [(0.10 * WIDTH, PLOT_HEIGHT), (0.54 * WIDTH, 0.75 * PLOT_HEIGHT)])
    ticks = {each.text: each for each in picture.lettering if each.anchor == "end"}
    assert ticks["1"].y - ticks["4"].y == pytest.approx(0.75 * PLOT_HEIGHT)


def test_a_curve_keeps_its_peaks_steps_and_gaps_and_nothing_else():
    x, y = (
        np.array([0, 1, 2, 2.01, 2.02, 3, 3, 3, 4, 5, 6]),
        np.array([0, 0, 0, 9, 0, 0, 5, 2, math.nan, 1, 1]),
    )
    assert list(runs_of(x, y)) == [
        [(0, 0), (2, 0), (2.01, 9), (2.02, 0), (3, 0), (3, 5), (3, 2)],
        [(5, 1), (6, 1)],
    ]


def test_each_band_of_a_field_lies_between_its_values(project):
    ramp = Field(Column("Pressure"), [0, 6], [0, 1], [[0, 6], [0, 6]])
    picture = chart_picture(Chart("", X, Y, [], field=ramp), project, with_title=False)
    ends = [max(x for x, _ in outline.runs[0]) for outline in picture.outlines if outline.fill]
    assert ends == pytest.approx([WIDTH * (0.10 + 0.88 * level / 6) for level in range(1, 7)])


@pytest.mark.parametrize(
    "values",
    [[], [0.0], [5.0, 5.0], [math.nan, math.nan], [1.0, math.inf, 2.0], [1e-300, 2e-300], [-1e30, 1e30]],
)
def test_odd_values_still_give_a_figure(project, values):
    series = [Series("<a>", values, values, style) for style in ("line", "points", "line_and_points")]
    svg = chart_svg(Chart("&", X, Y, series, [Mark("mark", math.nan)]), project, "figure")
    assert "nan" not in svg
    assert "inf" not in svg
    assert "<a>" in [text.text for text in ElementTree.fromstring(svg).iter("text")]
