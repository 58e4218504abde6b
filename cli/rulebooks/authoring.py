"""The commands for rule and plugin authors: `rules new`, `rules test`, `schema`."""

import json
import re
from pathlib import Path
from string import Template
from typing import Annotated, Any

import typer

from shaftwise.cli import exits
from shaftwise.cli.options import JsonOption, RulesOption
from shaftwise.cli.terminal import say, show, show_json
from shaftwise.engine import InputError
from shaftwise.engine.assessment import JSON_FORMAT
from shaftwise.engine.engine import default_engine
from shaftwise.engine.errors import Fault, quoted, suggestion
from shaftwise.engine.rules.books import format as rule_format
from shaftwise.engine.rules.books.files import EDITION
from shaftwise.engine.rules.judging.examples import run_examples
from shaftwise.engine.schema import published
from shaftwise.engine.writing.files import relative_path, write_output
from shaftwise.examples import FOLDER

_SOURCE = "yard-standard"


def new_book(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to create.")],
    extends: Annotated[str | None, typer.Option(metavar="ID", help="The rulebook to build on.")] = None,
) -> None:
    """Write a small working rulebook to start from."""
    engine = default_engine()
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder} exists already and is not an empty folder; choose another name")
    parent = engine.rulebook(extends) if extends else None
    name = re.sub(r"[^a-z0-9]+", "-", folder.resolve().name.casefold()).strip("-") or "my-rules"
    while f"{name}/1" in engine.rulebook_ids() or (parent and f"{name}-bearing-length" in parent.rules):
        name = f"my-{name}"
    link = (
        extends if not extends or extends in engine.rulebook_ids() else relative_path(Path(extends), folder)
    )
    fields = {"name": name, "extends": f"extends: {json.dumps(link)}" if link else "# extends: lr-ships/2022"}
    fields["source"] = f"{name}-source" if parent and _SOURCE in parent.sources else _SOURCE
    folder.mkdir(parents=True, exist_ok=True)
    for template in sorted(
        (FOLDER / "starter-rulebook").glob("*.yaml"), key=lambda path: path.name == EDITION
    ):
        write_output(
            folder / template.name, Template(template.read_text("utf-8")).substitute(fields).encode()
        )
    say(f"Wrote the rulebook {name}/1. Next: shaftwise rules test {folder}")


def test_books(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[ID|DIR]...", help="Without any, all installed rulebooks.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Run the examples of rulebooks. Exits 1 if one fails or is lacking, 2 if a rulebook cannot be loaded."""
    reports = [_tested(name) for name in names or default_engine().rulebook_ids()]
    if as_json:
        show_json({"format": JSON_FORMAT, "rulebooks": reports})
    for report in reports if not as_json else ():
        loaded = report["exit_code"] != exits.BAD_INPUT
        for fault in report["faults"]:
            if loaded:
                show(fault["text"], "fail")
            else:
                say(fault["text"], label="error")
        for warning in report["warnings"]:
            say(warning, label="warning")
        counts = (
            f"{report['passed']} examples passed, {report['failed']} failed" if loaded else "cannot be loaded"
        )
        show(f"{report['id']}: {counts}", "fail" if report["faults"] else "pass")
    raise typer.Exit(exits.worst(report["exit_code"] for report in reports))


def _tested(name: str) -> dict[str, Any]:
    try:
        book = default_engine().rulebook(name)
        default_engine().library.vet(book)
    except InputError as error:
        faults = [_fault_json(fault) for fault in error.faults]
        counts = {"passed": 0, "failed": 0}
        return {"id": name, **counts, "faults": faults, "warnings": [], "exit_code": exits.BAD_INPUT}
    results = list(run_examples(book))
    failed = sum(bool(result.faults) for result in results)
    return {
        "id": book.id,
        "passed": len(results) - failed,
        "failed": failed,
        "faults": [_fault_json(fault) for result in results for fault in result.faults],
        "warnings": book.warnings,
        "exit_code": exits.FAIL if failed else exits.PASS,
    }


def _fault_json(fault: Fault) -> dict[str, Any]:
    return {"file": fault.place.file or None, "line": fault.place.line, "text": str(fault)}


def schema(
    kind: Annotated[
        str,
        typer.Argument(
            metavar="[KIND]",
            help="project, rulebook (any file of a rulebook), or one of edition, topic and common.",
        ),
    ] = "project",
    rules: RulesOption = None,
    as_json: Annotated[bool, typer.Option("--json", help="It is always JSON.")] = True,
) -> None:
    """Print a JSON Schema, with the keys that plugins and rulebooks add."""
    engine = default_engine()
    files = {
        "edition": rule_format.EDITION_FILE,
        "topic": rule_format.TOPIC_FILE,
        "common": rule_format.COMMON_FILE,
    }
    schemas = {name: published(each) for name, each in files.items()}
    schemas["rulebook"] = {"anyOf": list(schemas.values())}
    schemas["project"] = published(engine.project_schema(engine.rulebook(name) for name in rules or ()))
    if kind not in schemas:
        raise InputError(f"there is no schema {quoted(kind)}; {suggestion(kind, schemas)}")
    heading = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": f"Shaftwise {kind} file"}
    show_json(heading | schemas[kind])
