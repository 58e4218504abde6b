"""The Atlantis Register of Shipping, a fictional society: its rulebook, a calculation and a cover."""

from pathlib import Path

from atlantis_register.inputs import INPUTS
from atlantis_register.outputs import OUTPUTS
from shaftwise.engine import hookimpl
from shaftwise.engine.calculation import Calculation, ReportSection, TemplateOverride

HERE = Path(__file__).parent


@hookimpl
def shaftwise_rulebooks() -> list[Path]:
    return [HERE / "rulebook" / "2026"]


@hookimpl
def shaftwise_calculations() -> list[Calculation]:
    return [
        Calculation(
            name="fouling",
            title="Rope fouling",
            version="1",
            run="atlantis_register.provider:run",
            inputs=INPUTS,
            needs=["fouling_rope.breaking_load", "fouling_rope.radius"],
            outputs=OUTPUTS,
        )
    ]


@hookimpl
def shaftwise_report_sections() -> list[ReportSection | TemplateOverride]:
    return [
        ReportSection(calculation="fouling", build="atlantis_register.report:sections"),
        TemplateOverride(folder=HERE / "templates", rulebook="atlantis"),
    ]
