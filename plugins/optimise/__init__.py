"""Studies that vary the bearings and ask the rulebooks: best offsets, best positions, and tolerances."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import ProjectKeys, ReportSection
from shaftwise.plugins.optimise.inputs import INPUTS, setting_faults


@hookimpl
def shaftwise_calculations() -> list[ProjectKeys]:
    return [ProjectKeys(inputs=INPUTS, check=setting_faults)]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    module = "shaftwise.plugins.optimise.report"
    return [
        ReportSection(calculation="alignment", order=19, build=f"{module}:sections", data=f"{module}:data")
    ]
