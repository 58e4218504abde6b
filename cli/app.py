"""The table of commands. Only the one that is asked for is imported and built, so that `check` is quick."""

from collections.abc import Mapping
from typing import Annotated

import typer

from shaftwise.engine.calculation import imported

_COMMANDS = {
    "new": "projects.new:new",
    "show": "projects.show:show",
    "check": "projects.check:check",
    "explain": "projects.explain:explain",
    "calc": "projects.calc:calc",
    "compare": "projects.compare:compare",
    "size": "design.size:size",
    "report": "dossiers.report:report",
    "sign": "dossiers.sign:sign",
    "extend": "dossiers.extend:extend",
    "verify": "dossiers.verify:verify",
    "serve": "projects.serve:serve",
    "plugins": "rulebooks.plugins:plugins",
    "schema": "rulebooks.authoring:schema",
}
_GROUPS = {
    "optimise": (
        "Search for a better design, and write it as a new project file.",
        {
            "offsets": "design.optimise_line:offsets",
            "bearings": "design.optimise_line:bearings",
            "slope": "design.optimise_slope:slope",
            "layup": "design.optimise_layup:layup",
        },
    ),
    "rules": (
        "List, show, compare, write, test and confirm rulebooks.",
        {
            "list": "rulebooks.rules:list_books",
            "show": "rulebooks.rules:show_book",
            "diff": "rulebooks.rules:diff",
            "new": "rulebooks.authoring:new_book",
            "test": "rulebooks.authoring:test_books",
            "checklist": "rulebooks.confirming:checklist",
            "confirm": "rulebooks.confirming:confirm",
        },
    ),
}


def application(first_word: str = "") -> typer.Typer:
    """The command line with the command of this name or, if there is none, with all of them."""
    wanted = {first_word} & {*_COMMANDS, *_GROUPS} or {*_COMMANDS, *_GROUPS}
    commands = {name: function for name, function in _COMMANDS.items() if name in wanted}
    app = _group(
        "Calculate a propulsion shaft line, judge it by class rules, and write a signed dossier.", commands
    )
    app.callback()(_options)
    for name, group in _GROUPS.items():
        if name in wanted:
            app.add_typer(_group(*group), name=name)
    return app


def _group(help_text: str, commands: Mapping[str, str]) -> typer.Typer:
    group = typer.Typer(
        help=help_text,
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
    )
    for name, function in commands.items():
        group.command(name)(imported(f"shaftwise.cli.{function}"))
    return group


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"shaftwise {version('shaftwise')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass
