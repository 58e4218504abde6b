"""`shaftwise check`."""

from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli import exits
from shaftwise.cli.options import (
    JsonOption,
    MethodOption,
    RulesOption,
    UnitsOption,
    assessed,
    say_warnings,
    use_units,
)
from shaftwise.cli.projects.verdicts import show_assessment, show_coverage
from shaftwise.cli.terminal import show_json


def check(
    projects: Annotated[list[Path], typer.Argument(metavar="PROJECT...", help="One or more project files.")],
    rules: RulesOption = None,
    method: MethodOption = None,
    every_check: Annotated[
        bool, typer.Option("--all", help="List every condition, and the checks that do not apply.")
    ] = False,
    as_json: JsonOption = False,
    units: UnitsOption = None,
    coverage: Annotated[
        bool, typer.Option("--coverage", help="List each part against each topic: judged, screened or not.")
    ] = False,
) -> None:
    """Judge projects. Exits 0 pass, 1 fail, 2 bad input, 3 incomplete or review, 4 error."""
    paths = [found for path in projects for found in _expanded(path)]
    if len(paths) > 1:
        from shaftwise.cli.projects.fleet import check_fleet

        raise typer.Exit(check_fleet(paths, rules, method, as_json))
    assessment = assessed(paths[0], rules, method)
    use_units(units, assessment.project)
    say_warnings(assessment)
    if as_json:
        show_json(assessment.to_json())
    else:
        if coverage:
            show_coverage(assessment)
        show_assessment(assessment, every_check)
    raise typer.Exit(exits.FOR_VERDICT[assessment.verdict])


def _expanded(path: Path) -> list[Path]:
    """Windows shells leave `fleet/*.yaml` for the program to expand."""
    is_pattern = "*" in path.name and not path.exists()
    return (sorted(path.parent.glob(path.name)) if is_pattern else []) or [path]
