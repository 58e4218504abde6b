"""Static and fatigue strength along the line, from the alignment's bending moments."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.strength.inputs import INPUTS
from shaftwise.plugins.strength.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    run = "shaftwise.plugins.strength.provider:run"
    return [
        Calculation(name="strength", title="Strength", version="2", run=run, inputs=INPUTS, outputs=OUTPUTS)
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [ReportSection(calculation="strength", build="shaftwise.plugins.strength.report:build", order=30)]
