"""`shaftwise calc`."""

from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli.options import (
    JsonOption,
    MethodOption,
    ProjectArgument,
    UnitsOption,
    say_warnings,
    use_units,
)
from shaftwise.cli.terminal import say, show_json, show_sections
from shaftwise.engine import Assessment, CalculationError, InputError
from shaftwise.engine.engine import default_engine
from shaftwise.engine.errors import quoted, suggestion
from shaftwise.engine.presentation import Chart
from shaftwise.engine.writing.files import write_output


def calc(
    name: Annotated[
        str, typer.Argument(metavar="NAME", help="A calculation; `shaftwise plugins` lists them.")
    ],
    path: ProjectArgument,
    method: MethodOption = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Its figures, as .png, .svg or .pdf.")
    ] = None,
    as_json: JsonOption = False,
    units: UnitsOption = None,
) -> None:
    """Show one calculation's results. JSON is in SI, with frequencies in Hz and speeds in rpm."""
    engine = default_engine()
    if name not in engine.registry.providers and not engine.registry.faults:
        raise InputError(f"unknown calculation {quoted(name)}; {suggestion(name, engine.registry.providers)}")
    project = engine.load_project(path)
    use_units(units, project)
    # Limit curves come from the rules, so those that read this calculation are judged for the figures.
    with_limits = plot is not None or not as_json
    assessment = engine.assess(
        project, method=method, only=lambda rule: with_limits and name in rule.calculations
    )
    try:
        assessment.results.result(name)
    finally:
        say_warnings(assessment)
    if plot:
        _write_figures(assessment, name, plot)
    if as_json:
        try:
            show_json(assessment.data(name))
        except ValueError:
            raise CalculationError(
                f"{assessment.results.describe(name)} gave a number that is not finite"
            ) from None
    else:
        show_sections(assessment.sections(name))


def _write_figures(assessment: Assessment, name: str, path: Path) -> None:
    from shaftwise.reports.figures.export import plot_file

    charts = [
        block for section in assessment.sections(name) for block in section.blocks if isinstance(block, Chart)
    ]
    if not charts:
        raise InputError(f"the calculation {name} has no figures for this project; leave out --plot")
    content, warnings = plot_file(charts, assessment.project, path.suffix)
    for warning in warnings:
        say(warning, label="warning")
    write_output(path, content, assessment.input_files())
    say(f"Wrote {path}")
