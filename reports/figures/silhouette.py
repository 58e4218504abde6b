"""The line with its propeller, couplings and bearings, to stand above a chart along it."""

import math

from shaftwise.engine import Project
from shaftwise.engine.model.layout import layout
from shaftwise.reports.chapters.tables import PAGE_WIDTH
from shaftwise.reports.figures.drawing import Strip, draw_bearings, draw_fittings, draw_shafts, radial_scale

#: Where the plot of every chart along the line starts and ends.
_PLOT = (0.10 * PAGE_WIDTH, 0.98 * PAGE_WIDTH)


def silhouette_svg(project: Project) -> str:
    """The chart below names the bearings, so nothing is lettered."""
    stretches = layout(project)
    strip = Strip(stretches, radial_scale(stretches), ends=_PLOT)
    draw_shafts(strip)
    reach = [
        callout.reach
        for draw in (draw_fittings, draw_bearings)
        for callout in draw(strip, project, -math.inf, math.inf)
    ]
    strip.bottom = max(reach, default=0.0) + 0.5
    strip.top = -strip.bottom - 2.5 * (not project.propeller)  # for the arrows of loads
    return strip.svg("The outline of the shaft line")
