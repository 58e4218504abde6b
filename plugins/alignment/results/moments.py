"""The shaft's bending moment in and round a bearing, for rules that compare the two."""

from typing import Any

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Bearing
from shaftwise.engine.model.layout import SAME_POSITION, layout, thinner_stretch_at
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.results.sampling import Sample, sampled

_COLUMNS = ("at_aft_edge", "within", "beyond")


def moment_rows(line: Line) -> list[dict[str, Any]]:
    rows = []
    for condition in line.project.conditions:
        sample = sampled(line, condition.id)
        for bearing in line.project.bearings:
            sizes = _sizes(line, condition.id, sample, bearing)
            rows.append({"bearing": bearing.id, "condition": condition.id, **sizes})
    return rows


def _sizes(line: Line, condition: str, sample: Sample, bearing: Bearing) -> dict[str, Any]:
    if bearing.length is None:
        return dict.fromkeys(_COLUMNS, MissingInput(bearing.path_to("length")))
    stretches = layout(line.project)
    shaft = thinner_stretch_at(stretches, bearing.need("at")).shaft
    own = [stretch for stretch in stretches if stretch.shaft is shaft]
    start, end = own[0].start, own[-1].end
    edges = np.clip(bearing.extent(), start, end)
    at_edges, moments = abs(line.state(condition, edges).moment), abs(sample.moment)
    within = (sample.at >= edges[0]) & (sample.at <= edges[1])
    beyond = (sample.at >= start - SAME_POSITION) & (sample.at <= end + SAME_POSITION) & ~within
    greatest = [moments[part].max(initial=at_edges.max()) for part in (within, beyond)]
    return dict(zip(_COLUMNS, map(float, (at_edges[0], *greatest)), strict=True))
