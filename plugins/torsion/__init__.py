"""Torsional vibration of branched and geared systems: modes, criticals and forced response."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.torsion.faults import torsion_faults
from shaftwise.plugins.torsion.inputs import INPUTS
from shaftwise.plugins.torsion.outputs import OUTPUTS
from shaftwise.plugins.torsion.run_up import inputs as run_up_inputs
from shaftwise.plugins.torsion.run_up import outputs as run_up_outputs


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    return [
        Calculation(
            name="torsion",
            title="Torsional vibration",
            version="3",
            run="shaftwise.plugins.torsion.provider:run",
            inputs=INPUTS,
            needs=("torsion",),
            check=torsion_faults,
            outputs=OUTPUTS,
        ),
        Calculation(
            name="run_up",
            title="Run-up through the barred range",
            version="1",
            run="shaftwise.plugins.torsion.run_up.provider:run",
            inputs=run_up_inputs.INPUTS,
            needs=("torsion.barred_ranges",),
            check=run_up_inputs.run_up_faults,
            outputs=run_up_outputs.OUTPUTS,
        ),
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [
        ReportSection(calculation="torsion", build="shaftwise.plugins.torsion.report:sections", order=60),
        ReportSection(
            calculation="run_up", build="shaftwise.plugins.torsion.run_up.report:sections", order=61
        ),
    ]
