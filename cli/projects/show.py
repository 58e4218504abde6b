"""`shaftwise show`."""

from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli.options import JsonOption, ProjectArgument, UnitsOption, use_units
from shaftwise.cli.terminal import say, show_json, show_sections
from shaftwise.engine import Project, load_project
from shaftwise.engine.writing.files import write_output
from shaftwise.reports.chapters.outline import outline_chart, outline_data, outline_sections


def show(
    path: ProjectArgument,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Its outline, as .png, .svg or .pdf.")
    ] = None,
    units: UnitsOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show the line as it was understood, and which column of each table became which key."""
    project = load_project(path)
    use_units(units, project)
    for doubt in project.source.warnings:
        say(doubt, label="warning")
    if as_json:
        show_json(outline_data(project))
    else:
        show_sections(outline_sections(project))
    if plot:
        _write_outline(project, plot)


def _write_outline(project: Project, path: Path) -> None:
    from shaftwise.reports.figures.export import plot_file

    content, warnings = plot_file([outline_chart(project)], project, path.suffix)
    for warning in warnings:
        say(warning, label="warning")
    source = project.source
    write_output(path, content, [source.path.parent / name.replace("\\", "/") for name in source.files])
    say(f"Wrote {path}")
