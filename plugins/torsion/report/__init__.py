"""The torsional chapter of the dossier and of `shaftwise calc torsion`."""

import math

import numpy as np

from shaftwise.engine.assessment import Assessment
from shaftwise.engine.presentation import Block, Cell, Column, Paragraph, Section, Table
from shaftwise.plugins.torsion.model.excitation import Order
from shaftwise.plugins.torsion.report.charts import (
    SPEED,
    campbell_chart,
    order_name,
    shape_chart,
    stress_charts,
)
from shaftwise.plugins.torsion.report.states import band_tables, heat_chart, zero_pitch_blocks
from shaftwise.plugins.torsion.report.system_tables import engine_table, mass_table, spring_table
from shaftwise.plugins.torsion.solvers.forced_vibration import Curve, ForcedVibration
from shaftwise.plugins.torsion.study import Study

_MODES_LISTED, _CRITICALS_LISTED = 10, 12
_METHODS = (
    "The mass-elastic system is referred to the propeller's speed by the square of each speed ratio, and "
    "rotation ahead is positive in every branch. An appended shaft line has finite elements with consistent "
    "inertia, on a mesh sized by the torsional wavelength. Frequencies, shapes and criticals are undamped.",
    "The response to each order is the linear steady state. Mean torque, and with it the engine's load, goes "
    "with the square of speed. The synthesis is half the range of the sum of the orders with their phases; "
    "sources in no known phase to each other add in full. Every resonance is a speed step, and each peak is "
    "refined. Stress is the nominal shear stress at the surface. A misfiring cylinder keeps its compression, "
    "and the others keep their load.",
    "The heat in a coupling is the sum over the orders of ½·ω·k″·|T|²/|k|², with k its complex stiffness and "
    "k″ the damping part. A gear's torque reverses where the synthesis exceeds the mean torque.",
    "Not calculated: clutching, gear hammer, stiffness that changes with load, "
    "and the stresses of crankshaft and gears.",
)


def sections(assessment: Assessment) -> list[Section]:
    study: Study = assessment.results.result("torsion").detail
    misfiring, forced = study.if_given(misfiring=True), study.if_given()
    blocks: list[Block] = [mass_table(study), spring_table(study)]
    if study.system.torsion.engines:
        blocks.append(engine_table(study))
    if len(study.free.frequencies):
        blocks += [_frequencies(study), shape_chart(study.free)]
        if study.free.orders and study.top_speed:
            blocks += [_criticals(study, forced), campbell_chart(study)]
    blocks += [*band_tables(assessment.results, study), *zero_pitch_blocks(study)]
    if study.missing:
        lost = "No rule can judge the forced response" if forced else "The forced response is not calculated"
        blocks.append(Paragraph(f"{lost}: missing {', '.join(study.missing)}.", warning=True))
    if forced:
        blocks += [
            _peaks(forced, misfiring),
            *stress_charts(study, forced, assessment.checks),
            *heat_chart(forced, misfiring),
        ]
    return [Section("Torsional vibration", blocks, _METHODS)]


def _frequencies(study: Study) -> Table:
    free = study.free
    rows: list[list[Cell]] = [
        [mode + 1, frequency / math.tau, frequency / math.tau, free.most_strained(mode)]
        for mode, frequency in enumerate(free.frequencies[:_MODES_LISTED].tolist())
    ]
    columns = [Column("Mode"), Column("Frequency", "Hz"), Column("Frequency", "cpm"), Column("Most strained")]
    return Table("Torsional natural frequencies", columns, rows)


def _criticals(study: Study, forced: ForcedVibration | None) -> Table:
    rated = study.system.project.drive.need("speed")
    columns = [Column("Mode"), Column("Excitation"), SPEED, Column("Of rated", "%", 1)]
    rows: list[list[Cell]] = [
        [mode, order_name(order, study), speed, speed / rated] for mode, order, speed in study.criticals
    ]
    kept, which = list(range(len(rows)))[-2 * _CRITICALS_LISTED :], "highest"
    if forced and forced.parts:
        stresses = [_order_stress(forced, order, speed) for _, order, speed in study.criticals]
        columns.append(Column("Shaft stress of this order", "MPa", 2))
        rows = [[*row, stress] for row, stress in zip(rows, stresses, strict=True)]
        kept, which = sorted(np.argsort(stresses, kind="stable")[-_CRITICALS_LISTED:].tolist()), "strongest"
    note = f"Up to {100 * study.top_speed / rated:.0f} % of the rated speed."
    if len(kept) < len(rows):
        note += f" The {len(kept)} {which} of {len(rows)}; the JSON output has them all."
    return Table("Torsional critical speeds", columns, [rows[index] for index in kept], note)


def _order_stress(forced: ForcedVibration, order: Order, speed: float) -> float:
    rows = [row for row, excited in enumerate(forced.excitation.orders) if excited == order]
    stresses = [
        float(np.interp(speed, forced.speeds, curve.orders[row])) / part.modulus
        for part, curve in forced.parts
        for row in rows
    ]
    return max(stresses, default=0.0)


def _peaks(forced: ForcedVibration, misfiring: ForcedVibration | None) -> Table:
    columns = [Column("In"), Column("Torque", "kN*m"), Column("Stress", "MPa", 1), Column("At", "rpm", 1)]
    rows = [_peak(forced, curve) for curve in forced.curves]
    if misfiring:
        columns += [Column("Misfiring", "kN*m"), *columns[2:], Column("Cylinder")]
        for row, curve in zip(rows, misfiring.curves, strict=True):
            row += [
                *_peak(misfiring, curve)[1:],
                misfiring.excitation.cylinders[curve.cases[curve.total.argmax()]],
            ]
    return Table(
        "Greatest vibratory torques", columns, rows, "Synthesis, as built, over the whole speed range."
    )


def _peak(forced: ForcedVibration, curve: Curve) -> list[Cell]:
    top = int(curve.total.argmax())
    torque, modulus = float(curve.total[top]), getattr(curve.origin, "modulus", None)
    return [curve.name, torque, modulus and torque / modulus, float(forced.speeds[top])]
