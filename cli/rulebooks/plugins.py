"""`shaftwise plugins`."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

import typer

from shaftwise.cli.options import JsonOption
from shaftwise.cli.terminal import say, show, show_json, show_table
from shaftwise.engine import Engine
from shaftwise.engine.assessment import JSON_FORMAT
from shaftwise.engine.calculation import Calculation, TemplateOverride
from shaftwise.engine.engine import default_engine
from shaftwise.engine.hosting.registry import Plugin
from shaftwise.engine.schema import Schema


def plugins(
    outputs: Annotated[
        bool, typer.Option("--outputs", help="List what rules can read from each calculation.")
    ] = False,
    as_json: JsonOption = False,
) -> None:
    """List the plugins, with their versions and what they supply."""
    engine = default_engine()
    described = [_described(engine, plugin) for plugin in engine.registry.plugins.values()]
    readable = [
        row for name, found in engine.registry.outputs().items() for row in _output_rows(name, found, "")
    ]
    headings = ("Output", "Dimension", "Per", "Meaning")
    for fault in engine.registry.faults:
        say(fault, label="warning")
    if as_json:
        listed = [dict(zip(map(str.lower, headings), row, strict=True)) for row in readable]
        show_json({"format": JSON_FORMAT, "plugins": described} | ({"outputs": listed} if outputs else {}))
    elif outputs:
        show_table(headings, readable)
    else:
        show_table(("Plugin", "Package", "Version", "State", "Supplies"), map(_row, described))
        show("\n`shaftwise plugins --outputs` lists what rules can read.", "dim")


def _described(engine: Engine, plugin: Plugin) -> dict[str, Any]:
    return {
        "name": plugin.name,
        "package": plugin.package,
        "version": plugin.version,
        "rulebooks": sorted(book for book, owner in engine.library.plugins.items() if owner == plugin.name),
        "calculations": [
            {"name": item.name, "method": item.method, "version": item.version}
            for item in plugin.supplies
            if isinstance(item, Calculation)
        ],
        "templates_for": [item.rulebook for item in plugin.supplies if isinstance(item, TemplateOverride)],
        "faults": plugin.faults,
    }


def _row(plugin: dict[str, Any]) -> list[str]:
    calculations = [
        f"{each['name']}{'' if each['method'] == 'default' else '/' + each['method']} v{each['version']}"
        for each in plugin["calculations"]
    ]
    supplies = [
        *calculations,
        *plugin["rulebooks"],
        *(f"templates for {book}" for book in plugin["templates_for"]),
    ]
    state = "error" if plugin["faults"] else "loaded"
    return [
        plugin["name"],
        plugin["package"],
        plugin["version"],
        state,
        ", ".join(supplies + plugin["faults"]),
    ]


def _output_rows(prefix: str, outputs: Mapping[str, Schema], per: str) -> Iterator[list[str]]:
    for name, schema in outputs.items():
        inner = schema.get("items", schema).get("properties")
        if inner is not None:
            yield from _output_rows(f"{prefix}.{name}", inner, ", ".join(schema.get("x-per", ())))
        elif "x-stands-for" not in schema:
            yield [
                f"{prefix}.{name}",
                str(schema.get("x-dimension", schema.get("type", ""))),
                per,
                schema.get("description", ""),
            ]
