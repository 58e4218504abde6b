"""What whirling shows: the model, the criticals, the Campbell diagram and the mode shapes."""

import math

import numpy as np

from shaftwise.engine import Assessment
from shaftwise.engine.model import Project
from shaftwise.engine.presentation import Block, Chart, Column, Mark, Paragraph, Section, Series, Table
from shaftwise.engine.units import from_si
from shaftwise.plugins.mechanics.vibration.bands import range_table
from shaftwise.plugins.mechanics.vibration.resonance import (
    FREQUENCY,
    SPEED,
    lacking_notice,
    mesh_text,
    shape_chart,
    speed_table,
)
from shaftwise.plugins.whirling.campbell import Campbell
from shaftwise.plugins.whirling.damped import report as damped
from shaftwise.plugins.whirling.damped.films import film_condition
from shaftwise.plugins.whirling.spectrum import Whirl

_DRAWN_SPEEDS = 61
_COLUMNS = 8
_BELOW_BANDS = "A rule on critical speeds judges these bands. What follows takes those inputs as zero."
_METHODS = (
    "Timoshenko beam elements with rotary inertia and gyroscopic moments, undamped, on point bearings with "
    "their own stiffness in each plane: (K − ω²M)·a + ωΩ·G·b = 0, and the same with the planes exchanged. "
    "Forward whirl turns with the shaft; for an elliptical orbit the angular momentum decides.",
    "A critical speed of order r has ω = r·Ω. It is solved as an eigenproblem, not read from the diagram, "
    "whatever speeds and modes are listed. Every element is halved until the results settle.",
    "The rated thrust acts at every speed, between the propeller and the thrust bearing. Entrained water is "
    "as the project gives it. Loads have no mass; bore contents have. Every bearing is taken to be loaded. "
    "Amplitudes are not calculated.",
)


def sections(assessment: Assessment) -> list[Section]:
    project, result = assessment.project, assessment.results.result("whirling")
    diagram: Campbell = result.detail
    blocks: list[Block] = [Paragraph(_summary(diagram)), *lacking_notice(result.lacking)]
    if is_damped := bool(diagram.rotor.real_supports):
        speed = project.drive.speed or diagram.top
        blocks.append(damped.supports(diagram, speed, film_condition(assessment.results.project)))
    if diagram.bands:
        blocks += [range_table(diagram.ranges), _bands(diagram), Paragraph(_BELOW_BANDS, warning=True)]
    blocks += [_criticals(diagram, project.drive.speed), *_frequencies(diagram)]
    if diagram.top:
        blocks.append(_campbell(project, diagram))
    blocks.append(_shapes(diagram, project.drive.speed or diagram.top))
    if diagram.rotor.discs:
        columns = [Column("Disc"), Column("Position", "mm"), Column("Mass", "kg")]
        columns += [Column("Diametral inertia", "kg*m2"), Column("Polar inertia", "kg*m2")]
        blocks.append(Table("Discs in the whirling model", columns, diagram.rotor.discs))
    return [Section("Whirling", blocks, (*_METHODS, damped.METHOD) if is_damped else _METHODS)]


def _summary(diagram: Campbell) -> str:
    text, thrust = f"The mesh has {mesh_text(diagram.model)}.", diagram.rotor.thrust
    if thrust.force:
        acts = "compresses" if thrust.force > 0 else "stretches"
        text += f" A thrust of {abs(thrust.force) / 1e3:.5g} kN {acts} the line"
        text += f" from {thrust.start:.3f} m to {thrust.end:.3f} m."
    if buckling := diagram.model.solution.buckling_thrust:
        text += f" It would buckle at {buckling / thrust.force:.3g} times that."
    return text


def _criticals(diagram: Campbell, rated: float | None) -> Table:
    columns = [Column("Order"), Column("Whirl"), Column("Branch"), FREQUENCY]
    columns += [Column("Damping", "%", 1)] if any(each.films for each in diagram.rotor.real_supports) else []
    rows = [
        (
            (str(order), whirl.direction, whirl.branch, whirl.frequency / math.tau, whirl.damping_ratio)[
                : len(columns)
            ],
            speed,
        )
        for speed, order, whirl in diagram.criticals
    ]
    note = (
        f"Every one below {from_si(diagram.top, 'rpm'):.5g} rpm, and for each order the first two above that."
    )
    return speed_table("Whirling critical speeds", columns, rows, rated, note)


def _bands(diagram: Campbell) -> Table:
    columns = [*map(Column, ("Order", "Whirl", "Branch")), Column("From", "rpm", 0), Column("To", "rpm", 0)]
    rows = [
        [str(order), whirl.direction, whirl.branch, lowest, "above range" if is_open else highest]
        for (_, order, whirl), lowest, highest, is_open in diagram.bands
    ]
    return Table("Whirling critical speeds, as bands", columns, rows)


def _frequencies(diagram: Campbell) -> list[Table]:
    def cell(modes: list[Whirl], index: int) -> str | None:
        if index >= len(modes):
            return None
        return f"{FREQUENCY.text(modes[index].frequency / math.tau)} {modes[index].direction[0].upper()}"

    count, tables = max(len(modes) for modes in diagram.whirls), []
    for first in range(0, count, _COLUMNS):
        indices = range(first, min(first + _COLUMNS, count))
        columns = [SPEED, *(Column(f"Mode {index + 1}", "Hz") for index in indices)]
        rows = [
            (speed, *(cell(modes, index) for index in indices))
            for speed, modes in zip(diagram.speeds, diagram.whirls, strict=True)
        ]
        tables.append(Table("Whirling frequencies", columns, rows, "F: forward whirl. B: backward whirl."))
    return tables


def _campbell(project: Project, diagram: Campbell) -> Chart:
    series, top = (damped.frequencies if diagram.rotor.real_supports else _branches)(diagram), diagram.top
    highest = max(float(np.nanmax(branch.y)) for branch in series)
    for order in diagram.orders:
        series.append(Series(f"Order {order}", [0.0, top], [0.0, order.number * top / math.tau], "guide"))
    if inside := [critical for critical in diagram.criticals if critical.speed <= top]:
        frequencies = [critical.whirl.frequency / math.tau for critical in inside]
        series.append(
            Series("Critical speed", [critical.speed for critical in inside], frequencies, "points")
        )
    marks = [Mark("Rated", project.drive.speed)] if project.drive.speed else []
    return Chart(
        "Campbell diagram of whirling", SPEED, FREQUENCY, series, marks, y_range=(0.0, 1.05 * highest)
    )


def _branches(diagram: Campbell) -> list[Series]:
    """Each branch that is listed or has a critical in range, over the whole range, sorted by direction."""
    wanted = {whirl.branch for modes in diagram.whirls for whirl in modes}
    wanted |= {critical.whirl.branch for critical in diagram.criticals if critical.speed <= diagram.top}
    curves: dict[str, list[tuple[float, Whirl]]] = {}
    for speed in np.linspace(0, diagram.top, _DRAWN_SPEEDS).tolist():
        for whirl in diagram.whirls_at(speed, 2 * len(wanted)):
            if whirl.branch in wanted:
                curves.setdefault(whirl.branch, []).append((speed, whirl))
    series = []
    for direction in ("forward", "backward"):
        x, y = [], []
        for curve in (c for c in curves.values() if any(whirl.direction == direction for _, whirl in c)):
            for index, (speed, whirl) in enumerate(curve):
                # A curve is drawn one step past a change of direction, so that it shows no gap.
                drawn = direction in (whirl.direction, curve[max(index - 1, 0)][1].direction)
                x.append(speed)
                y.append(whirl.frequency / math.tau if drawn else math.nan)
            x.append(diagram.top)
            y.append(math.nan)
        if x:
            series.append(Series(f"{direction.capitalize()} whirl", x, y))
    return series


def _shapes(diagram: Campbell, speed: float) -> Chart:
    model, count = diagram.model.solution, len(diagram.whirls[-1])
    labelled = []
    for whirl, (vertical, horizontal) in zip(
        diagram.whirls_at(speed, count), diagram.shapes_at(speed, count), strict=False
    ):
        label = f"{whirl.frequency / math.tau:.4g} Hz, {whirl.direction}"
        if model.is_isotropic:
            labelled.append((label, vertical))
        elif np.abs(vertical).max() >= np.abs(horizontal).max():
            labelled.append((f"{label}, vertical", vertical))
        else:
            labelled.append((f"{label}, horizontal", horizontal))
    note = "" if model.is_isotropic else "Each mode is drawn in the plane in which it moves most."
    title = f"Whirling mode shapes at {from_si(speed, 'rpm'):.5g} rpm"
    return shape_chart(title, diagram.model.mesh.x, labelled, note)
