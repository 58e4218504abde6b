"""The rows that rules read of the installation and of the line as built."""

from functools import cached_property
from math import hypot
from typing import Any

import numpy as np

from shaftwise.engine.calculation import for_review
from shaftwise.plugins.alignment.inputs import measurements_of
from shaftwise.plugins.alignment.installation.gap_sag import open_line
from shaftwise.plugins.alignment.installation.jacks import jack_ups
from shaftwise.plugins.alignment.installation.reverse import Fit, fit_offsets
from shaftwise.plugins.alignment.line import Line, solve

Row = dict[str, Any]


def open_support_rows(line: Line) -> list[Row]:
    return [
        {"id": each.id, "reaction": each.reaction, "is_temporary": each.temporary}
        for each in open_line(line).supports
    ]


def jack_rows(line: Line) -> list[Row]:
    return [
        {"id": each.bearing, "bearing": each.bearing, "correction_factor": each.correction_factor}
        for each in jack_ups(line)
    ]


def gauge_rows(line: Line) -> list[Row]:
    measurements = measurements_of(line.project)
    condition = measurements.condition or line.project.conditions[0].id
    rows = []
    for number, gauge in enumerate(measurements.gauges, 1):
        state = line.state(condition, gauge.at)
        modulus = float(line.beam.section_modulus(np.array([gauge.at]), "forward")[0])
        calculated = float(state.moment[0]) / modulus
        rows.append({"id": f"gauge {number}", "measured": gauge.moment / modulus, "calculated": calculated})
    return rows


class AsBuiltRows:
    """One fit of the offsets to the readings serves all of these."""

    def __init__(self, design: Line) -> None:
        self.design = design

    @cached_property
    def fit(self) -> Fit | None:
        return fit_offsets(self.design)

    def misfit(self) -> Any:
        if self.fit and not self.fit.settled:
            return for_review("no offsets can be found that give these readings; check them")
        return self.fit.misfit if self.fit else 0.0

    def bearings(self) -> list[Row]:
        """In every condition if the readings settle all offsets, and else the loads that they do settle."""
        if self.fit is None:
            return []
        offsets = {each.bearing: each.offset for each in self.fit.bearings if each.offset is not None}
        if len(offsets) < len(self.fit.bearings):
            known = [each for each in self.fit.bearings if each.reaction is not None]
            return [_row(each.bearing, self.fit.condition, each.reaction or 0.0, 0.0) for each in known]
        line = solve(self.design.project.with_offsets(offsets), self.design.method)
        return [
            _row(
                bearing, condition, float(line.reactions[case, i]), float(line.horizontal_reactions[case, i])
            )
            for condition, case in line.cases.items()
            for bearing, i in line.bearings.items()
        ]


def _row(bearing: str, condition: str, reaction: float, across: float) -> Row:
    return {"bearing": bearing, "condition": condition, "reaction": reaction, "load": hypot(reaction, across)}
