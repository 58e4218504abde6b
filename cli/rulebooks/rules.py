"""`shaftwise rules list`, `show` and `diff`."""

from collections import Counter
from typing import Annotated, Any

import typer

from shaftwise.cli.options import JsonOption
from shaftwise.cli.terminal import say, show, show_json, show_table
from shaftwise.engine import InputError, Rulebook
from shaftwise.engine.assessment import JSON_FORMAT
from shaftwise.engine.engine import default_engine
from shaftwise.engine.errors import quoted, suggestion
from shaftwise.engine.rules.books.differences import Change, differences
from shaftwise.engine.rules.books.format import EVIDENCE_LEVELS
from shaftwise.engine.rules.books.rulebook import plain_data, yaml_text

BookArgument = Annotated[str, typer.Argument(metavar="ID|DIR", help="A rulebook's id or folder.")]


def list_books(as_json: JsonOption = False) -> None:
    """List the installed rulebooks, with their rules counted by evidence level."""
    engine = default_engine()
    summaries = []
    for name in engine.rulebook_ids():
        try:
            summaries.append(_summary(engine.rulebook(name)))
        except InputError as error:
            say(f"{name} cannot be loaded: {error}", label="warning")
    for fault in engine.registry.faults:
        say(fault, label="warning")
    if as_json:
        show_json({"format": JSON_FORMAT, "rulebooks": summaries})
        return
    rows = [
        [str(book[key] or "") for key in ("id", "revision", "from", "until", "rules")]
        + [str(book["evidence"][level] or "") for level in EVIDENCE_LEVELS]
        + [book["title"]]
        for book in summaries
    ]
    levels = [level.title() for level in EVIDENCE_LEVELS]
    counts = range(4, 5 + len(levels))
    show_table(["Id", "Rev.", "From", "Until", "Rules", *levels, "Title"], rows, right=(1, *counts))


def _summary(book: Rulebook) -> dict[str, Any]:
    counts = Counter(rule.evidence.level for rule in book.rules.values())
    return {
        "id": book.id,
        "title": book.title,
        "revision": book.revision,
        "extends": book.extends,
        "from": book.effective_from and book.effective_from.isoformat(),
        "until": book.effective_until and book.effective_until.isoformat(),
        "rules": len(book.rules),
        "evidence": {level: counts[level] for level in EVIDENCE_LEVELS},
    }


def show_book(
    name: BookArgument,
    rule: Annotated[str | None, typer.Argument(metavar="[RULE]", help="Show this rule in full.")] = None,
    as_yaml: Annotated[bool, typer.Option("--yaml", help="Print the whole resolved rulebook.")] = False,
    as_json: JsonOption = False,
) -> None:
    """Show a rulebook with its parents folded in, and where each rule comes from."""
    book = default_engine().rulebook(name)
    data = book.resolved if rule is None else _one_rule(book, rule)
    if as_json:
        show_json(plain_data(data))
    elif as_yaml or rule is not None:
        show(yaml_text(data).rstrip())
    else:
        _show_overview(book)


def _one_rule(book: Rulebook, name: str) -> dict[str, Any]:
    if name not in book.rules:
        raise InputError(f"{book.id} has no rule {quoted(name)}; {suggestion(name, book.rules)}")
    used = {symbol.shared for symbol in book.rules[name].symbols}
    shared = {
        kind: {key: entry for key, entry in book.resolved[kind].items() if f"{kind}.{key}" in used}
        for kind in ("terms", "parameters")
    }
    return {name: book.resolved["rules"][name], **shared}


def _show_overview(book: Rulebook) -> None:
    show(f"{book.id}: {book.title}", "bold")
    dates = [
        f"{word} {day}"
        for word, day in (("from", book.effective_from), ("until", book.effective_until))
        if day
    ]
    show(
        ", ".join(
            [f"Revision {book.revision}", *dates, *([f"extends {book.extends}"] if book.extends else [])]
        )
    )
    if book.notice:
        show(book.notice, "warning")
    show()
    rows = [
        [
            rule.id,
            rule.title + " (finding)" * rule.is_finding,
            rule.citation,
            rule.evidence.level,
            rule.origin,
        ]
        for rule in book.rules.values()
    ]
    show_table(["Rule", "Title", "Clause", "Evidence", "Origin"], rows)
    removed = [f"{rule}: {reason}" for rule, reason in book.resolved.get("removes", {}).items()]
    sources = [f"{key}: {source}" for key, source in book.sources.items()]
    for title, entries in (("Removed", removed), ("Not covered", book.not_covered), ("Sources", sources)):
        if entries:
            show(f"\n{title}", "bold")
        for entry in entries:
            show(f"- {entry}")
    show(f"\n`shaftwise rules show {book.id} RULE` prints a rule's formulas and figures.", "dim")


def diff(
    first: Annotated[str, typer.Argument(metavar="A", help="A rulebook's id or folder.")],
    second: Annotated[str, typer.Argument(metavar="B", help="Another.")],
    as_json: JsonOption = False,
) -> None:
    """Show the rules that B adds, removes and changes, down to the factor."""
    before, after = (default_engine().rulebook(name) for name in (first, second))
    found = differences(before, after)
    if as_json:
        changed = [
            {"rule": rule, "changes": [c._asdict() for c in each]} for rule, each in found.changed.items()
        ]
        parameters = [change._asdict() for change in found.parameters]
        books = {"format": JSON_FORMAT, "before": before.id, "after": after.id}
        show_json(books | found._asdict() | {"changed": changed, "parameters": parameters})
        return
    show(f"{before.id} -> {after.id}", "bold")
    for rule in found.added:
        show(f"Added    {rule}: {after.rules[rule].title}", "green")
    for rule in found.removed:
        reason = after.resolved.get("removes", {}).get(rule)
        show(f"Removed  {rule}: {reason or before.rules[rule].title}", "red")
    _show_changed(found.changed)
    for change in found.parameters:
        show(f"Changed  {_change_text(change)}")
    if not any(found):
        show("The rules are the same.")


def _show_changed(changed: dict[str, list[Change]]) -> None:
    """A change that several rules share, as that of a parameter or term, is spelt out once."""
    reached: dict[Change, list[str]] = {}
    for rule, changes in changed.items():
        for change in changes:
            reached.setdefault(change, []).append(rule)
    together: dict[tuple[str, ...], list[Change]] = {}
    for change, rules in sorted(reached.items(), key=lambda entry: entry[0].wording):
        together.setdefault(tuple(rules), []).append(change)
    for names, changes in together.items():
        show(f"{'Reworded' if changes[0].wording else 'Changed '} {', '.join(names)}", "bold")
        for change in changes:
            show(f"           {_change_text(change)}")


def _change_text(change: Change) -> str:
    before, after = ("(none)" if value is None else value for value in (change.before, change.after))
    return f"{change.what}: {before} -> {after}"
