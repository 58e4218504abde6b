"""Static alignment, by two independent solvers: finite elements and the three-moment equation."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.alignment import faults
from shaftwise.plugins.alignment.inputs import INPUTS
from shaftwise.plugins.alignment.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    return [
        Calculation(
            name="alignment",
            title="Alignment",
            version="3",
            method=method,
            default=method == "fem",
            run=f"shaftwise.plugins.alignment.provider:run_{method}",
            inputs=INPUTS,
            check=faults.input_faults,
            outputs=OUTPUTS,
            in_every_dossier=True,
        )
        for method in ("fem", "tmem")
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [
        ReportSection(calculation="alignment", build="shaftwise.plugins.alignment.report:sections", order=10)
    ]
