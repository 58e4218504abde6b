"""The table and figure of each long bearing."""

from shaftwise.engine.presentation import Block, Chart, Column, Paragraph, Series, Table
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.report.bearings import Results, kilonewtons
from shaftwise.plugins.alignment.report.curves import CONDITION, MOST_CURVES
from shaftwise.plugins.alignment.results.long_bearings import contacts

_COLUMNS = (
    CONDITION,
    kilonewtons("Reaction"),
    Column("Support point", "mm", 0),
    Column("In contact", "mm", 0),
    Column("Mean pressure", "MPa", 3),
    Column("Peak pressure", "MPa", 3),
    Column("Relative slope", "mrad", 3),
    Column("Slope to bore", "mrad", 3),
)
_NOTE = "The support point is measured from the aft edge. The slope to bore would centre the load."


def contact_blocks(line: Line, results: Results) -> list[Block]:
    every = contacts(line)
    blocks: list[Block] = []
    for name in dict.fromkeys(contact.bearing for contact in every):
        own, rows = [contact for contact in every if contact.bearing == name], []
        for contact in own:
            result = results[line.cases[contact.condition]][line.bearings[name]]
            carried = (result.reaction, float(result.support_point - contact.x[0]), contact.contact_length)
            pressures = (result.pressure, contact.peak_pressure)
            rows.append(
                [contact.condition, *carried, *pressures, result.relative_slope, contact.slope_to_bore]
            )
        worst = sorted(contact.peak_pressure for contact in own)[-MOST_CURVES:][0]
        drawn = [contact for contact in own if contact.peak_pressure >= worst][:MOST_CURVES]
        series = [Series(c.condition, (c.x - c.x[0]).tolist(), c.pressure.tolist()) for c in drawn]
        note = "The conditions with the highest peaks." if len(drawn) < len(own) else ""
        axes = Column("From the aft edge", "mm"), Column("Pressure", "MPa")
        blocks.append(Table(f"Contact in {name}", _COLUMNS, rows, _NOTE))
        blocks.append(Chart(f"Pressure along {name}", *axes, series, note=note))
        if jammed := ", ".join(contact.condition for contact in own if contact.pressure.min() < 0):
            blocks.append(
                Paragraph(f"The shaft presses on the top shell of {name} in: {jammed}.", warning=True)
            )
    return blocks
