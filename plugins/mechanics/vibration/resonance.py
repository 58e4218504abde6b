"""What whirling and axial vibration share about exciting orders, and about showing their results."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from shaftwise.engine.model import Project
from shaftwise.engine.model.derived.speeds import turning_ratio
from shaftwise.engine.presentation import Cell, Chart, Column, Paragraph, Series, Table
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.vibration.keys import MOST_LISTED
from shaftwise.plugins.mechanics.vibration.modes import TOLERANCE, Refined

#: Diagrams and lists of criticals cover at least this multiple of the rated speed. It limits no verdict.
OVERSPEED = 1.3
SPEED = Column("Shaft speed", "rpm", 1)
FREQUENCY = Column("Frequency", "Hz")
_SHAPES_DRAWN = 6
_POINTS_DRAWN = 300


class Order(NamedTuple):
    """An excitation that comes `number` times a revolution. Its `source` is shaft, blade or other."""

    number: float
    source: str

    def __str__(self) -> str:
        return f"{self.number:.4g}×" if self.source == "other" else f"{self.number:.4g}× ({self.source})"


def orders(project: Project, extra: Iterable[int], *, shaft_rate: bool) -> list[Order]:
    sources: dict[float, str] = dict.fromkeys(extra, "other")
    if project.propeller and project.propeller.blades:
        sources[project.propeller.blades] = "blade"
    if shaft_rate:
        # A shaft that turns with the engine excites once in each of its own turns.
        ratios = {turning_ratio(project, shaft) for shaft in project.shafts} or {1.0}
        sources |= {ratio if ratio > 1 else 1: "shaft" for ratio in ratios}
    return [Order(*entry) for entry in sorted(sources.items())]


def mesh_text(found: Refined[Any]) -> str:
    elements = f"{np.count_nonzero(found.mesh.length)} elements"
    if found.change is None:
        return f"{elements}, on which convergence is not shown"
    return f"{elements}; the last halving changed no result by more than {max(found.change, 1e-5):.3%}"


def mesh_warnings(name: str, found: Refined[Any], asked: int, listed: int) -> list[str]:
    """That the mesh has not converged, and that fewer modes are listed than the project asks for."""
    warnings = []
    if not found.converged:
        warnings.append(f"{name} is not known to be within {TOLERANCE:.2%}: {mesh_text(found)}")
    if listed < asked:
        cause = "no more are ever listed" if listed == MOST_LISTED else "the model has no more"
        warnings.append(f"{name} lists {listed} of the {asked} modes asked for: {cause}")
    return warnings


def shape_chart(title: str, x: Array, shapes: Sequence[tuple[str, Array]], note: str = "") -> Chart:
    """The first few of the labelled shapes, each scaled so that its largest value is 1."""
    drawn = np.unique(np.searchsorted(x, np.linspace(0, x[-1], _POINTS_DRAWN)))
    series = [
        Series(label, x[drawn].tolist(), (shape[drawn] / (shape[np.abs(shape).argmax()] or 1.0)).tolist())
        for label, shape in shapes[:_SHAPES_DRAWN]
    ]
    return Chart(
        title, Column("Position", "m"), Column("Relative amplitude"), series, along_line=True, note=note
    )


def lacking_notice(keys: Sequence[str]) -> list[Paragraph]:
    text = f"Calculated without {', '.join(keys)}. No rule relies on these figures."
    return [Paragraph(text, warning=True)] if keys else []


def speed_table(
    title: str,
    columns: Sequence[Column],
    rows: Iterable[tuple[Sequence[Cell], float]],
    rated: float | None,
    note: str = "",
) -> Table:
    """Each row's cells, then its speed and, if there is a rated speed, its share of that."""
    if not rated:
        return Table(title, [*columns, SPEED], [(*cells, speed) for cells, speed in rows], note)
    shown = [(*cells, speed, speed / rated) for cells, speed in rows]
    return Table(title, [*columns, SPEED, Column("Of rated", "%", 1)], shown, note)
