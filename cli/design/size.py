"""`shaftwise size`."""

from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli.options import (
    JsonOption,
    ProjectArgument,
    RulesOption,
    UnitsOption,
    say_warnings,
    use_units,
)
from shaftwise.cli.terminal import say, show_json, show_sections
from shaftwise.engine.engine import default_engine
from shaftwise.engine.writing.files import relative_path, write_output


def size(
    path: ProjectArgument,
    rules: RulesOption = None,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="NEW.yaml", help="Write the project with these sizes."),
    ] = None,
    only_raise: Annotated[bool, typer.Option("--only-raise", help="Make no given size smaller.")] = False,
    as_json: JsonOption = False,
    units: UnitsOption = None,
) -> None:
    """Propose diameters, flanges, bolts, keys and bearing lengths, from first principles and the rules."""
    from shaftwise.plugins.sizing.proposal import propose
    from shaftwise.plugins.sizing.report import json_data, sections

    engine = default_engine()
    proposal = propose(engine, engine.load_project(path, rules or None), rules or None, only_raise=only_raise)
    use_units(units, proposal.original.project)
    say_warnings(proposal.original)
    if output:
        installed = engine.rulebook_ids()
        named = [name if name in installed else _seen_from(output, name) for name in rules or ()]
        write_output(output, proposal.text(output, named).encode(), proposal.original.input_files())
        say(f"Wrote {output}. Next: shaftwise check {output}")
    if as_json:
        show_json(json_data(proposal))
    else:
        show_sections(sections(proposal))


def _seen_from(file: Path, folder: str) -> str:
    return relative_path(Path(folder), file.resolve().parent)
