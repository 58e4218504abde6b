"""The arguments and options that several commands share, and the engine behind them."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli.terminal import say
from shaftwise.engine import Assessment, Project
from shaftwise.engine.display import choose_units
from shaftwise.engine.engine import default_engine
from shaftwise.engine.model.walking import texts_in

ProjectArgument = Annotated[Path, typer.Argument(metavar="PROJECT", help="The project file.")]
RulesOption = Annotated[
    list[str] | None,
    typer.Option(
        "--rules", metavar="ID", help="A rulebook id or folder; repeat it. Replaces the file's list."
    ),
]
MethodOption = Annotated[str | None, typer.Option("--method", metavar="M", help="The solver: fem or tmem.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]


class Units(StrEnum):
    METRIC = "metric"
    IMPERIAL = "imperial"


UnitsOption = Annotated[
    Units | None,
    typer.Option(
        "--units", case_sensitive=False, help="In place of the file's document.units. JSON stays in SI."
    ),
]


def use_units(units: Units | None, project: Project) -> None:
    """For all that this command goes on to show."""
    choose_units(units or project.document.units, texts_in(project))


def assessed(path: Path, rules: list[str] | None = None, method: str | None = None) -> Assessment:
    engine = default_engine()
    return engine.assess(engine.load_project(path, rules or None), rules or None, method=method)


def say_warnings(assessment: Assessment) -> None:
    for warning in assessment.warnings:
        say(warning, label="warning")
