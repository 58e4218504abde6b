"""The running condition: the oil films of the plain bearings, solved together with the shaft line."""

from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection
from shaftwise.plugins.film.inputs import INPUTS
from shaftwise.plugins.film.outputs import OUTPUTS


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    run = f"{__name__}.provider:run"
    return [Calculation(name="film", title="Oil film", version="1", run=run, inputs=INPUTS, outputs=OUTPUTS)]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection]:
    return [ReportSection(calculation="film", build=f"{__name__}.report:sections", order=39)]
