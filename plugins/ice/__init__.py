"""Ice class: the loads of the ice rulebook in use, and the peak torques that milling gives the shaft line."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ProjectKeys, ReportSection
from shaftwise.plugins.ice.inputs import INPUTS, SPRING_INPUTS, ice_faults
from shaftwise.plugins.ice.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation | ProjectKeys]:
    return [
        Calculation(
            name="ice",
            title="Ice loads and torques",
            version="1",
            run="shaftwise.plugins.ice.provider:run",
            inputs=INPUTS,
            needs=("ice",),
            check=ice_faults,
            outputs=OUTPUTS,
        ),
        # These extend another plugin's group, which exists only once all calculations are in.
        ProjectKeys(inputs=SPRING_INPUTS),
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [ReportSection(calculation="ice", build="shaftwise.plugins.ice.report:sections", order=62)]
