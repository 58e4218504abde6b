"""`shaftwise optimise slope`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Any

import typer

from shaftwise.cli import exits
from shaftwise.cli.design.optimise_line import OutputOption
from shaftwise.cli.options import (
    JsonOption,
    MethodOption,
    ProjectArgument,
    RulesOption,
    UnitsOption,
    assessed,
    say_warnings,
    use_units,
)
from shaftwise.cli.projects.verdicts import show_assessment
from shaftwise.cli.terminal import progress, say, show, show_json, show_sections
from shaftwise.engine import Assessment, Verdict
from shaftwise.engine.assessment import JSON_FORMAT
from shaftwise.engine.presentation import Cell, Column, Section, Table
from shaftwise.engine.rules.judging.working import about, cause
from shaftwise.engine.writing.files import refuse_inputs, write_output
from shaftwise.plugins.optimise.inputs import settings_of

if TYPE_CHECKING:
    from shaftwise.plugins.optimise.slopes import SlopeDesign


def slope(
    path: ProjectArgument,
    output: OutputOption,
    bearing: Annotated[
        str | None, typer.Option(metavar="ID", help="The bearing to bore; else the aftmost with a film.")
    ] = None,
    double: Annotated[
        bool | None, typer.Option("--double/--single", help="Two slopes or one; else as the bore has.")
    ] = None,
    rules: RulesOption = None,
    method: MethodOption = None,
    as_json: JsonOption = False,
    units: UnitsOption = None,
) -> None:
    """Find the slope of a bore that gives the thickest oil film. Exits 1 if the limits conflict."""
    from shaftwise.engine.writing.editing import edited_text
    from shaftwise.plugins.optimise.slopes import best_slope

    before = assessed(path, rules, method)
    use_units(units, before.project)
    refuse_inputs(output, before.input_files())
    with progress("Trying slopes") as advance:
        design = best_slope(before, settings_of(before.project), bearing, double, advance)
    summary = {
        "format": JSON_FORMAT,
        "feasible": not design.conflict,
        "bearing": design.bearing,
        **design.best.boring._asdict(),
        "least_film": design.best.least_film,
        "least_film_before": design.before.least_film,
        "conflict": design.conflict,
    }
    if design.conflict:
        say("no slope meets every limit, so nothing was written", label="error")
        if as_json:
            show_json(summary)
        else:
            show_sections([_section(design)])
            show("\n- ".join(["Even the best bore does not meet:", *design.conflict]))
        raise typer.Exit(exits.FAIL)
    after = before.reassess(design.best.project)
    text = edited_text(before.project, before.schema, _changes(design), output)
    write_output(output, text.encode(), before.input_files())
    say_warnings(after)
    for caution in _cautions(design, before, after):
        say(caution, label="warning")
    say(f"Wrote {output}")
    if as_json:
        show_json(summary | {"assessment": after.to_json()})
        return
    show_sections([_section(design)])
    show_assessment(after)


def _changes(design: "SlopeDesign") -> dict[str, Any]:
    from shaftwise.engine.writing.editing import written

    (slope, knee, aft), path = design.best.boring, f"bearings[{design.bearing}]"
    second = (
        None
        if knee is None or aft is None
        else {"knee": written(knee, "mm"), "aft_slope": written(aft, "mrad")}
    )
    changes = {"slope": written(slope, "mrad"), "double_slope": second, "measured_slope": None}
    return {f"{path}.{name}": value for name, value in changes.items()} | {"measurements": None}


def _cautions(design: "SlopeDesign", before: Assessment, after: Assessment) -> Iterator[str]:
    failed = {(check.rule, check.subject) for check in before.checks if check.verdict is Verdict.FAIL}
    for check in after.governing():
        if check.verdict is Verdict.INCOMPLETE and "film" in check.definition.calculations:
            yield f"{check.rule} {about(check)} could not limit the design: {cause(check)}"
        elif check.verdict is Verdict.FAIL and (check.rule, check.subject) not in failed:
            yield f"{check.rule} {about(check)} fails with the new bore; the slope was not chosen to meet it"
    old = next(bearing for bearing in before.project.bearings if bearing.id == design.bearing)
    if before.project.get("measurements") or old.get("measured_slope") is not None:
        yield "the measurements are left out of the new file, since they were taken with the old bore"


def _section(design: "SlopeDesign") -> Section:
    columns = [Column("Bore"), Column("Slope", "mrad", 2), Column("Knee", "mm", 0)]
    columns += [Column("Aft slope", "mrad", 2), Column("Least film", "um", 1)]
    trials = {"before": design.before, "best": design.best}
    bores: list[list[Cell]] = [[name, *trial.boring, trial.least_film] for name, trial in trials.items()]
    films: list[list[Cell]] = [
        [name, design.before.films[name], film] for name, film in design.best.films.items()
    ]
    by_condition = [Column("Condition"), Column("Before", "um", 1), Column("Best", "um", 1)]
    tables = [Table("Slopes", columns, bores), Table("Least film", by_condition, films, "Zero is contact.")]
    return Section(f"The bore of {design.bearing}", tables)
