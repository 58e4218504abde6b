"""`shaftwise rules checklist` and `rules confirm`."""

import re
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli.options import JsonOption
from shaftwise.cli.rulebooks.rules import BookArgument
from shaftwise.cli.terminal import say, show, show_json, show_table
from shaftwise.engine import InputError, Rulebook
from shaftwise.engine.assessment import JSON_FORMAT
from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.books.confirmations import WITH_CONFIRMATIONS, open_rules
from shaftwise.engine.rules.books.files import EDITION
from shaftwise.engine.rules.books.format import FORMAT
from shaftwise.engine.rules.books.rulebook import yaml_text
from shaftwise.engine.writing.files import relative_path, write_output

_HEAD = "# Written by `shaftwise rules confirm`. A confirmation is void once its rule changes.\n"


def checklist(
    name: BookArgument,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE", help="The .xlsx file to write.")],
    as_json: JsonOption = False,
) -> None:
    """Write the rules that do not rest on the issuer's text into a workbook, for you to confirm."""
    from shaftwise.reports.checklist import checklist_file

    book = default_engine().rulebook(name)
    if output.suffix.casefold() != ".xlsx":
        raise InputError(f"a checklist is a workbook; name it {output.stem}.xlsx")
    if output.exists():
        raise InputError(f"{output} exists already and may hold answers; choose another name")
    rules = [rule.id for rule in open_rules(book)]
    if not rules:
        raise InputError(
            f"every rule of {book.id} was read in the issuer's text, or has been checked against it"
        )
    write_output(output, checklist_file(book, _link(book, output.parent)))
    if as_json:
        show_json({"format": JSON_FORMAT, "rulebook": book.id, "file": str(output), "rules": rules})
    say(f"Wrote {len(rules)} rules of {book.id}. Fill it in, then: shaftwise rules confirm {output} -o DIR")


def confirm(
    path: Annotated[Path, typer.Argument(metavar="FILE", help="A checklist that has been filled in.")],
    folder: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to create.")],
    as_json: JsonOption = False,
) -> None:
    """Make a rulebook of a checklist: its parent's rules, with who confirmed or corrected each."""
    from shaftwise.engine.rules.confirming.findings import findings, rulebook_named
    from shaftwise.engine.rules.confirming.sheet import filled_rows

    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder} exists already and is not an empty folder; choose another name")
    engine, rows = default_engine(), filled_rows(path)
    named = rulebook_named(rows, str(path))
    parent = engine.rulebook(named if named in engine.rulebook_ids() else path.parent / named)
    found = findings(parent, rows)
    edition = {
        "format": FORMAT,
        "id": _new_id(folder, parent),
        "title": parent.title.removesuffix(WITH_CONFIRMATIONS) + WITH_CONFIRMATIONS,
        "revision": 1,
        "extends": _link(parent, folder),
        "confirmations": found.confirmations,
    }
    folder.mkdir(parents=True, exist_ok=True)
    write_output(folder / EDITION, (_HEAD + yaml_text(edition, flow=False)).encode())
    try:
        book = engine.rulebook(folder.resolve())
    except InputError:
        (folder / EDITION).unlink()
        raise
    for warning in found.warnings:
        say(str(warning), label="warning")
    if as_json:
        listed = [each._asdict() for each in book.confirmations]
        unconfirmed = [rule.id for rule in open_rules(book)]
        show_json({"format": JSON_FORMAT, "id": book.id, "confirmations": listed, "unconfirmed": unconfirmed})
    else:
        _show_confirmations(book)
    say(f"Wrote the rulebook {book.id}. Pin {relative_path(folder, Path())} in place of {parent.id}.")


def _link(book: Rulebook, folder: Path) -> str:
    """How a file in `folder` names the rulebook."""
    installed = book.id in default_engine().rulebook_ids()
    return book.id if installed else relative_path(Path(book.resolved.place.file).parent, folder)


def _new_id(folder: Path, parent: Rulebook) -> str:
    """Its name is never that of a rulebook whose rules it carries, or of an installed one."""
    name = re.sub(r"[^a-z0-9]+", "-", folder.resolve().name.casefold()).strip("-") or "confirmed"
    family = [file.parent for file in parent.files if file.name == EDITION]
    ids = [*default_engine().rulebook_ids(), *(default_engine().rulebook(each).id for each in family)]
    while name in {each.split("/")[0] for each in ids}:
        name = f"{name}-confirmed"
    return f"{name}/1"


def _show_confirmations(book: Rulebook) -> None:
    rows = [[c.rule, c.status, c.clause, c.by, c.date, "; ".join(c.corrections)] for c in book.confirmations]
    show_table(["Rule", "Finding", "Clause", "By", "Date", "Corrected"], rows)
    counts = Counter(each.status for each in book.confirmations)
    show(
        ", ".join(
            [
                *(f"{count} {status}" for status, count in counts.items()),
                f"{len(open_rules(book))} still open",
            ]
        )
    )
