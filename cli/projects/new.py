"""`shaftwise new`."""

from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli.terminal import say
from shaftwise.engine import InputError
from shaftwise.engine.errors import quoted, suggestion
from shaftwise.engine.writing.files import write_output
from shaftwise.examples import example_projects


def new(
    path: Annotated[Path, typer.Argument(metavar="FILE", help="The project file to create.")],
    example: Annotated[
        str, typer.Option("--from", metavar="EXAMPLE", help=f"One of {', '.join(example_projects())}.")
    ] = "starter",
) -> None:
    """Write a commented project to start from."""
    examples, name = example_projects(), example.removesuffix(".yaml")
    if name not in examples:
        raise InputError(f"unknown example {quoted(example)}; {suggestion(name, examples)}")
    if path.exists() or path.is_symlink():
        raise InputError(f"{path} exists already; choose another name")
    write_output(path, examples[name].read_bytes())
    say(f"Wrote {path}. Next: shaftwise check {path}")
