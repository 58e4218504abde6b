"""Figures and tables of the shaft between its bearings, and of the loads on its flanges."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from shaftwise.engine.presentation import Block, Cell, Chart, Column, Series, Table
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.report.bearings import kilonewtons
from shaftwise.plugins.alignment.results.flanges import FlangeLoad, flange_loads
from shaftwise.plugins.alignment.results.sampling import Sample, asked_positions, sampled
from shaftwise.plugins.mechanics.internal_forces import Array

POSITION = Column("Position", "m")
CONDITION = Column("Condition")
MOST_CURVES = 6
_AT, _MOMENT = Column("At", "mm", 0), Column("Moment", "kN*m", 3)
_STRESS = Column("Bending stress", "MPa", 2)
_UNDER_OUTLINE = ("deflection", "stress")
_AXES = {
    "deflection": Column("Deflection", "mm"),
    "moment": Column("Bending moment", "kN*m"),
    "shear": Column("Shear force", "kN"),
    "stress": Column("Bending stress", "MPa"),
}


def curve_blocks(line: Line) -> list[Block]:
    samples = {condition: sampled(line, condition) for condition in line.cases}
    blocks: list[Block] = [
        replace(_chart(axis.title, name, samples), under_outline=name in _UNDER_OUTLINE)
        for name, axis in _AXES.items()
    ]
    if line.horizontal:
        across = {condition: sampled(line, condition, "horizontal") for condition in line.cases}
        blocks.append(_chart("Bending moment, horizontal plane", "moment", across))
    return [*blocks, _peaks(samples), *_positions(line)]


def curves_along(line: Line, condition: str) -> list[Chart]:
    """One condition in the vertical plane, the deflection first."""
    sample = {condition: sampled(line, condition)}
    return [_chart(axis.title, name, sample) for name, axis in _AXES.items()]


def _chart(title: str, name: str, samples: Mapping[str, Sample]) -> Chart:
    curves = {condition: (sample.at, getattr(sample, name)) for condition, sample in samples.items()}
    if len(curves) > MOST_CURVES:
        first, (x, _) = next(iter(curves.items()))
        values = np.array([_on_grid(x, *curve) for curve in curves.values()])
        curves = {first: curves[first], "most of all": (x, values.max(0)), "least of all": (x, values.min(0))}
    series = [Series(label, x.tolist(), y.tolist()) for label, (x, y) in curves.items()]
    return Chart(title, POSITION, _AXES[name], series, along_line=True)


def _on_grid(grid: Array, x: Array, y: Array) -> Array:
    """A curve on another's positions. A position that comes twice is a jump, which is kept."""
    aft_side = np.append(grid[1:] == grid[:-1], False)
    return np.where(aft_side, y[np.minimum(x.searchsorted(grid), len(x) - 1)], np.interp(grid, x, y))


def _peaks(samples: Mapping[str, Sample]) -> Table:
    rows = []
    for condition, sample in samples.items():
        row: list[Cell] = [condition]
        for values in (sample.deflection, sample.moment, sample.stress):
            peak = abs(values).argmax()
            row += [float(values[peak]), float(sample.at[peak])]
        rows.append(row)
    columns = [CONDITION, Column("Deflection", "mm", 3), _AT, _MOMENT, _AT, _STRESS, _AT]
    return Table("Greatest values along the line", columns, rows)


def _positions(line: Line) -> list[Table]:
    rows: list[list[Cell]] = [
        [name, *position[:6]] for name in line.cases for position in asked_positions(line, name)
    ]
    columns = [CONDITION, _AT, Column("Deflection", "mm", 4), Column("Slope", "mrad", 4), _MOMENT]
    note = "Just forward of anything that acts at the position; the stress is that of the worse side."
    return (
        [Table("At chosen positions", [*columns, kilonewtons("Shear"), _STRESS], rows, note)] if rows else []
    )


def flange_blocks(line: Line) -> list[Block]:
    loads = flange_loads(line)
    rows: list[list[Cell]] = []
    charts = []
    for coupling in line.project.couplings:
        own = [load for load in loads if load.coupling == coupling.id]
        worst = max(own, key=lambda load: max(load.uses, default=abs(load.moment)))
        rows.append([coupling.id, worst.condition, worst.moment, worst.shear, max(worst.uses, default=None)])
        if corners := coupling.get("envelope"):
            ring = [*corners, corners[0]]
            limit = Series("Maker's envelope", [c.shear for c in ring], [c.moment for c in ring], "limit")
            title = f"Flange {coupling.id} and its envelope"
            charts.append(Chart(title, _AXES["shear"], _AXES["moment"], [limit, *_points(own)]))
    columns = [
        Column("Coupling"),
        CONDITION,
        _MOMENT,
        kilonewtons("Shear"),
        Column("Envelope utilisation", decimals=3),
    ]
    note = "At the joint face, in the condition nearest to the envelope or else with the greatest moment."
    return [Table("Couplings", columns, rows, note), *charts] if rows else []


def _points(loads: list[FlangeLoad]) -> list[Series]:
    if len(loads) > MOST_CURVES:
        return [
            Series("Conditions", [load.shear for load in loads], [load.moment for load in loads], "points")
        ]
    return [Series(load.condition, [load.shear], [load.moment], "points") for load in loads]
