"""Critical speeds as bands, the state at zero pitch, and the heat in couplings."""

import math

from shaftwise.engine.calculation import Context
from shaftwise.engine.presentation import Block, Cell, Chart, Column, Series, Table
from shaftwise.plugins.mechanics.vibration.bands import range_table
from shaftwise.plugins.torsion.bands import critical_bands
from shaftwise.plugins.torsion.report.charts import SPEED, order_name
from shaftwise.plugins.torsion.solvers.forced_vibration import ForcedVibration
from shaftwise.plugins.torsion.study import Study

_BANDS_LISTED, _MODES_LISTED = 24, 6


def band_tables(context: Context, study: Study) -> list[Block]:
    ranges, bands = critical_bands(context, study)
    if not bands:
        return []
    columns = [Column("Mode"), Column("Excitation"), Column("From", "rpm", 1), Column("To", "rpm", 1)]
    listed = sorted(bands, key=lambda band: band.lowest)[-_BANDS_LISTED:]
    rows: list[list[Cell]] = [[mode, order_name(order, study), *ends] for mode, order, *ends in listed]
    note = f"The highest of {len(bands)}; the JSON output has them all." if len(listed) < len(bands) else ""
    return [range_table(ranges), Table("Torsional critical speeds, as bands", columns, rows, note)]


def zero_pitch_blocks(study: Study) -> list[Block]:
    if study.zero_pitch is None:
        return []
    pairs = zip(study.free.frequencies.tolist(), study.zero_pitch.frequencies.tolist(), strict=False)
    rows = [[mode, full / math.tau, flat / math.tau] for mode, (full, flat) in enumerate(pairs, 1)]
    note = (
        "The pitch is controllable, so every torque and stress that follows is the greater of those at full "
        "and at zero pitch. At the rated speed these are full load and no load."
    )
    columns = [Column("Mode"), Column("Full pitch", "Hz"), Column("Zero pitch", "Hz")]
    return [Table("Natural frequencies by pitch", columns, rows[:_MODES_LISTED], note)]


def heat_chart(firing: ForcedVibration, misfiring: ForcedVibration | None) -> list[Block]:
    series = [
        Series(f"{curve.name}{label}", forced.speeds.tolist(), curve.heat.tolist())
        for label, forced in (("", firing), (", misfiring", misfiring))
        if forced
        for origin, curve in forced.springs
        if origin.get("max_power_loss")
        or (origin.get("kind") in ("elastic", "elastic_coupling") and curve.heat.any())
    ]
    return [Chart("Heat in the couplings", SPEED, Column("Power loss", "W"), series)] if series else []
