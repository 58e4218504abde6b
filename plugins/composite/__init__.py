"""Laminated tubes: stiffness, first-ply failure, buckling, critical speed, and their alternatives."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.engine.schema import note, record
from shaftwise.plugins.composite.inputs import Comparison, comparison_faults
from shaftwise.plugins.composite.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    return [
        Calculation(
            name="composite",
            title="Composite shafts",
            version="1",
            run="shaftwise.plugins.composite.provider:run",
            inputs={"composite": note(record(Comparison, "Other designs of one shaft, to compare with it."))},
            check=comparison_faults,
            outputs=OUTPUTS,
        )
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    build = "shaftwise.plugins.composite.report:build"
    return [ReportSection(calculation="composite", build=build, order=45)]
