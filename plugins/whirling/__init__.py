"""Whirling: lateral vibration of the turning line, its Campbell diagram and its critical speeds."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.whirling.inputs import INPUTS, whirling_faults
from shaftwise.plugins.whirling.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    return [
        Calculation(
            name="whirling",
            title="Whirling",
            version="3",
            run="shaftwise.plugins.whirling.provider:run",
            inputs=INPUTS,
            check=whirling_faults,
            outputs=OUTPUTS,
        )
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [
        ReportSection(calculation="whirling", build="shaftwise.plugins.whirling.report:sections", order=50)
    ]
