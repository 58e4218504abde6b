"""`shaftwise new`."""

import re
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
    text, workbook = examples[name].read_text("utf-8"), examples[name].with_suffix(".xlsx")
    beside = path.with_name(re.sub(r"[^\w.-]", "_", path.stem) + ".xlsx") if workbook.exists() else None
    if beside == path:
        raise InputError(f"{path} is the name of this example's workbook; end the project's in .yaml")
    for target in filter(None, (path, beside)):
        if target.exists() or target.is_symlink():
            raise InputError(f"{target} exists already; choose another name")
    if beside:
        write_output(beside, workbook.read_bytes())
        text = text.replace(workbook.name, beside.name)
        say(f"Wrote {beside}")
    write_output(path, text.encode())
    say(f"Wrote {path}. Next: shaftwise check {path}")
