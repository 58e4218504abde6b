"""What axial vibration shows: frequencies, criticals, mode shapes and the model."""

from shaftwise.engine import Assessment
from shaftwise.engine.presentation import Block, Cell, Column, Paragraph, Section, Table
from shaftwise.plugins.axial.provider import Vibration
from shaftwise.plugins.mechanics.vibration.bands import range_table
from shaftwise.plugins.mechanics.vibration.resonance import (
    FREQUENCY,
    lacking_notice,
    mesh_text,
    shape_chart,
    speed_table,
)

_METHODS = (
    "The line is an undamped rod with its liners, couplings, masses, propeller and entrained water, "
    "held by the thrust bearing's axial stiffness: (K − ω²M)·u = 0. Every element is halved until the "
    "frequencies settle. A critical speed is a natural frequency divided by the order.",
    "A crankshaft is as stiff as its segments say; its webs, an axial damper, coupling with torsion and "
    "amplitudes are not calculated.",
)


def sections(assessment: Assessment) -> list[Section]:
    result = assessment.results.result("axial")
    vibration: Vibration = result.detail
    text = f"The mesh has {mesh_text(vibration.model)}."
    if not all(vibration.rod.held):
        text += " Shafts that a sliding coupling parts from every thrust bearing are left out."
    numbered = list(enumerate(vibration.frequencies, 1))
    blocks: list[Block] = [Paragraph(text), *lacking_notice(result.lacking)]
    blocks.append(
        Table(
            "Axial natural frequencies",
            [Column("Mode"), FREQUENCY, Column("Frequency", "cpm")],
            [(mode, frequency, frequency) for mode, frequency in numbered],
        )
    )
    if vibration.criticals:
        rows = [((str(c.order), c.mode, c.frequency), c.speed) for c in vibration.criticals]
        columns = [Column("Order"), Column("Mode"), FREQUENCY]
        blocks.append(speed_table("Axial critical speeds", columns, rows, assessment.project.drive.speed))
    if vibration.lowest:
        ends = zip(vibration.criticals, vibration.lowest, strict=True)
        bands: list[list[Cell]] = [[str(c.order), c.mode, lowest, c.speed] for c, lowest in ends]
        columns = [Column("Order"), Column("Mode"), Column("From", "rpm", 0), Column("To", "rpm", 0)]
        blocks += [range_table(vibration.ranges), Table("Axial critical speeds, as bands", columns, bands)]
    shapes = vibration.model.solution.shapes[:, 0]
    labelled = [(f"{frequency:.4g} Hz", shapes[:, mode - 1]) for mode, frequency in numbered]
    blocks.append(shape_chart("Axial mode shapes", vibration.model.mesh.x, labelled))
    columns = [Column("Item"), Column("Position", "mm"), Column("Mass", "kg"), Column("Stiffness", "MN/m")]
    blocks.append(Table("Masses and thrust bearings in the axial model", columns, vibration.rod.attachments))
    return [Section("Axial vibration", blocks, _METHODS)]
