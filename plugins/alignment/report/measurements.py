"""Measured against calculated values, and the offsets as built."""

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.presentation import Block, Cell, Column, Paragraph, Table
from shaftwise.plugins.alignment.installation.jacks import Weighed, weighed_bearings
from shaftwise.plugins.alignment.installation.reverse import AsBuilt, Fit, fit_offsets
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.report.bearings import BEARING, kilonewtons


def measurement_blocks(line: Line) -> list[Block]:
    try:
        fit = fit_offsets(line)
    except MissingInput as missing:
        return [Paragraph(f"Not calculated: {missing}.", warning=True)]
    if fit is None:
        return []
    moments = [Column(title, "kN*m", 2) for title in ("Measured", "Calculated", "After the fit")]
    gauges = Table(f"Strain gauges, {fit.condition}", [Column("At", "mm", 0), *moments], fit.gauges)
    tables = [_jack_table(fit, weighed_bearings(line)), gauges, _offset_table(fit)]
    return [*(table for table in tables if table.rows), *_doubts(fit)]


def _jack_table(fit: Fit, weighed: list[Weighed]) -> Table:
    columns = [BEARING, kilonewtons("Jack load"), Column("Factor", decimals=4), kilonewtons("Measured")]
    rows = [
        [each.bearing, *each[2:], each.measured / each.calculated - 1 if each.calculated > 0 else None]
        for each in weighed
    ]
    return Table(
        f"Jack loads, {fit.condition}",
        [*columns, kilonewtons("Calculated"), Column("Deviation", "%", 1)],
        rows,
    )


def _offset_table(fit: Fit) -> Table:
    lengths = [Column(title, "mm", 3) for title in ("Design", "As built", "Change", "Error per kN")]
    columns = [BEARING, Column("Offset is"), *lengths, kilonewtons("Load as built")]
    check = "No reading is spare, so nothing checks the fit."
    if fit.spare_readings:
        check = f"Spare readings: {fit.spare_readings}; the fit misses by {fit.misfit / 1e3:.3f} kN (rms)."
    note = f"{check} Error per kN is an offset's scatter if each reading scatters by 1 kN."
    return Table("Offsets as built", columns, [_offset_row(each) for each in fit.bearings], note)


def _offset_row(each: AsBuilt) -> list[Cell]:
    if each.offset is None or each.sensitivity is None:
        return [each.bearing, "undetermined", each.design_offset, None, None, None, each.reaction]
    found = [None, None] if each.is_datum else [each.offset - each.design_offset, each.sensitivity * 1e3]
    status = "datum" if each.is_datum else "found"
    return [each.bearing, status, each.design_offset, each.offset, *found, each.reaction]


def _doubts(fit: Fit) -> list[Paragraph]:
    if not fit.settled:
        return [Paragraph("The fit did not settle: no state of contact explains these readings.", True)]
    names = ", ".join(each.bearing for each in fit.bearings if each.offset is None)
    remedy = "Add readings, or name more bearings as the datum or as one rigid group."
    return (
        [Paragraph(f"The readings cannot determine the offsets of {names}. {remedy}", True)] if names else []
    )
