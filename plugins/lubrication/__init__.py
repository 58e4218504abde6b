"""The oil film and heat balance of plain bearings."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.lubrication.inputs import INPUTS
from shaftwise.plugins.lubrication.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    run = f"{__name__}.provider:run"
    return [
        Calculation(
            name="lubrication", title="Lubrication", version="1", run=run, inputs=INPUTS, outputs=OUTPUTS
        )
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [ReportSection(calculation="lubrication", build=f"{__name__}.report:build", order=40)]
