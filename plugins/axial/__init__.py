"""Axial vibration: natural frequencies on the thrust bearing, and the blade-rate criticals."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.axial.inputs import INPUTS
from shaftwise.plugins.axial.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    run = "shaftwise.plugins.axial.provider:run"
    return [
        Calculation(
            name="axial", title="Axial vibration", version="2", run=run, inputs=INPUTS, outputs=OUTPUTS
        )
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [ReportSection(calculation="axial", build="shaftwise.plugins.axial.report:sections", order=55)]
