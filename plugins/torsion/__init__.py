"""Torsional vibration of branched and geared systems: modes, criticals and forced response."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.torsion.faults import torsion_faults
from shaftwise.plugins.torsion.inputs import INPUTS
from shaftwise.plugins.torsion.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    return [
        Calculation(
            name="torsion",
            title="Torsional vibration",
            version="2",
            run="shaftwise.plugins.torsion.provider:run",
            inputs=INPUTS,
            needs=("torsion",),
            check=torsion_faults,
            outputs=OUTPUTS,
        )
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [ReportSection(calculation="torsion", build="shaftwise.plugins.torsion.report:sections", order=60)]
