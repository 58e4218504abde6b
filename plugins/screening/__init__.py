"""The figures that the screening book needs: parts, plain stresses and the first critical speed."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.screening.inputs import INPUTS
from shaftwise.plugins.screening.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    run = f"{__name__}.provider:run"
    return [
        Calculation(
            name="screening", title="Screening figures", version="2", run=run, inputs=INPUTS, outputs=OUTPUTS
        )
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [ReportSection(calculation="screening", build=f"{__name__}.report:sections", order=90)]
