"""Keys, splines, flanges, bolts, sleeves and flexible couplings under the design torque."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.fittings.inputs import INPUTS, faults
from shaftwise.plugins.fittings.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    run = f"{__name__}.provider:run"
    return [
        Calculation(
            name="fittings",
            title="Fittings",
            version="3",
            run=run,
            inputs=INPUTS,
            check=faults,
            outputs=OUTPUTS,
        )
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [ReportSection(calculation="fittings", build=f"{__name__}.report:build", order=35)]
