"""`shaftwise optimise offsets` and `optimise bearings`."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from shaftwise.cli import exits
from shaftwise.cli.options import (
    JsonOption,
    MethodOption,
    ProjectArgument,
    RulesOption,
    Units,
    UnitsOption,
    assessed,
    say_warnings,
    use_units,
)
from shaftwise.cli.projects.verdicts import show_assessment
from shaftwise.cli.terminal import progress, say, show, show_json, show_sections
from shaftwise.engine import Assessment, InputError, Project
from shaftwise.engine.assessment import JSON_FORMAT
from shaftwise.engine.display import prose
from shaftwise.engine.errors import quoted
from shaftwise.engine.presentation import Column, Section, Table
from shaftwise.engine.writing.files import refuse_inputs, write_output
from shaftwise.plugins.optimise.inputs import Settings, settings_of

if TYPE_CHECKING:
    from shaftwise.plugins.optimise.offsets import Design

OutputOption = Annotated[
    Path, typer.Option("-o", "--output", metavar="NEW.yaml", help="The project file to write.")
]
ObjectiveOption = Annotated[
    str | None, typer.Option(metavar="AIM", help="margin or pressure, in place of `optimise.objective`.")
]


def offsets(
    path: ProjectArgument,
    output: OutputOption,
    objective: ObjectiveOption = None,
    rules: RulesOption = None,
    method: MethodOption = None,
    as_json: JsonOption = False,
    units: UnitsOption = None,
) -> None:
    """Find the best bearing offsets under the project's rulebooks. Exits 1 if the limits conflict."""
    from shaftwise.plugins.optimise.offsets import best_offsets

    def search(assessment: Assessment, settings: Settings) -> "Design":
        return best_offsets(assessment, assessment.project, settings)

    _optimise(search, assessed(path, rules, method), objective, output, as_json, units)


def bearings(
    path: ProjectArgument,
    output: OutputOption,
    objective: ObjectiveOption = None,
    rules: RulesOption = None,
    method: MethodOption = None,
    as_json: JsonOption = False,
    units: UnitsOption = None,
) -> None:
    """Move bearings within `optimise.positions`, and find their offsets too."""
    from shaftwise.plugins.optimise.positions import best_positions

    def search(assessment: Assessment, settings: Settings) -> "Design":
        with progress("Trying positions") as advance:
            return best_positions(assessment, settings, advance)

    _optimise(search, assessed(path, rules, method), objective, output, as_json, units)


def _optimise(
    search: Callable[[Assessment, Settings], "Design"],
    before: Assessment,
    objective: str | None,
    output: Path,
    as_json: bool,
    units: Units | None,
) -> None:
    from shaftwise.engine.writing.editing import edited_text
    from shaftwise.plugins.optimise.pieces import name_of
    from shaftwise.plugins.optimise.proposal import cautions, changes
    from shaftwise.plugins.optimise.running import kept_while_running

    use_units(units, before.project)
    refuse_inputs(output, before.input_files())
    if objective not in (None, "margin", "pressure"):
        raise InputError(f"unknown objective {quoted(objective)}; use margin or pressure")
    settings = settings_of(before.project)
    settings = replace(settings, objective=objective or settings.objective)
    design, unmet = kept_while_running(before, search(before, settings), settings)
    summary = {
        "format": JSON_FORMAT,
        "feasible": design.is_feasible and not unmet,
        "smallest_margin": design.margin,
        "governing": design.governing,
        "pressure_spread": design.spread,
        "conflict": [*design.conflict, *map(name_of, unmet)],
    }
    if not design.is_feasible:
        _show_conflict(design, summary, as_json)
        raise typer.Exit(exits.FAIL)
    after = before.reassess(design.project)
    text = edited_text(before.project, before.schema, changes(before.project, design.project), output)
    write_output(output, text.encode(), before.input_files())
    say_warnings(after)
    for caution in cautions(before.project, after):
        say(caution, label="warning")
    say(f"Wrote {output}")
    if as_json:
        placed = [{"id": b.id, "at": b.at, "offset": b.offset} for b in design.project.bearings]
        show_json(summary | {"bearings": placed, "assessment": after.to_json()})
    else:
        _show_design(
            design, before, after, "Smallest margin without the films" if unmet else "Smallest margin"
        )
    if unmet:
        raise typer.Exit(exits.worst(exits.FOR_VERDICT[check.verdict] for check in unmet))


def _show_design(design: "Design", before: Assessment, after: Assessment, margin_label: str) -> None:
    show_sections([Section("New bearing settings", [_table(before.project, design.project)])])
    show(f"{margin_label}: {design.margin:.1%}, in {design.governing}")
    if design.spread is not None:
        show(prose(f"Highest less lowest pressure: {design.spread / 1e6:.3f} MPa"))
    show()
    show_assessment(after)


def _show_conflict(design: "Design", summary: dict[str, Any], as_json: bool) -> None:
    say("no offsets meet every limit, so nothing was written", label="error")
    if as_json:
        show_json(summary)
        return
    show(f"The best smallest margin is {design.margin:.1%}. These limits conflict:")
    for name in design.conflict:
        show(f"- {name}")


def _table(before: Project, after: Project) -> Table:
    columns = [Column("Bearing"), Column("At, before", "mm", 0), Column("At", "mm", 0)]
    columns += [Column("Offset, before", "mm", 3), Column("Offset", "mm", 3)]
    pairs = zip(before.bearings, after.bearings, strict=True)
    return Table("Positions and offsets", columns, [(a.id, a.at, b.at, a.offset, b.offset) for a, b in pairs])
