"""`shaftwise compare`."""

from typing import Any

from shaftwise.cli.options import (
    JsonOption,
    MethodOption,
    ProjectArgument,
    RulesOption,
    UnitsOption,
    use_units,
)
from shaftwise.cli.terminal import say, show, show_json, show_table
from shaftwise.engine import Check, InputError
from shaftwise.engine.assessment import JSON_FORMAT
from shaftwise.engine.comparison import ComparedRow, compared
from shaftwise.engine.engine import default_engine
from shaftwise.engine.rules.judging.working import compared_texts

_CHANGED, _SAME, _UNSHARED = "Changed verdicts", "Same verdicts", "Not asked by every rulebook"


def compare(
    path: ProjectArgument,
    rules: RulesOption = None,
    method: MethodOption = None,
    as_json: JsonOption = False,
    units: UnitsOption = None,
) -> None:
    """Show verdicts and limits under two or more rulebooks, changed verdicts first."""
    names = list(dict.fromkeys(rules or ()))
    if len(names) < 2:
        raise InputError("compare needs two or more different rulebooks; give --rules A --rules B")
    engine = default_engine()
    project = engine.load_project(path, names)
    use_units(units, project)
    assessments = [engine.assess(project, [name], method=method) for name in names]
    ids = [each.pinned[0].id if each.pinned else name for name, each in zip(names, assessments, strict=True)]
    for warning in dict.fromkeys(warning for each in assessments for warning in each.warnings):
        say(warning, label="warning")
    rows = compared(assessments)
    verdicts = {name: each.verdict.value for name, each in zip(ids, assessments, strict=True)}
    if as_json:
        show_json({"format": JSON_FORMAT, "verdicts": verdicts, "rows": [_json(row, ids) for row in rows]})
        return
    headings = ["Rule and subject", "Actual", *ids, "Governs"]
    for title in (_CHANGED, _SAME, _UNSHARED):
        own = [_cells(row) for row in rows if _heading(row) == title]
        show(title if own else f"{title}: none", "bold")
        if own:
            show_table(headings, own, right=[1])
        show()
    for name, verdict in verdicts.items():
        show(f"Verdict under {name}: {verdict.upper()}", verdict)


def _heading(row: ComparedRow) -> str:
    return _CHANGED if row.changed else _SAME if row.is_shared else _UNSHARED


def _json(row: ComparedRow, ids: list[str]) -> dict[str, Any]:
    return {
        "rule": row.rule,
        "subject": row.subject,
        "changed": row.changed,
        "shared": row.is_shared,
        "governs": row.governing_books,
        "checks": {name: check and check.to_json() for name, check in zip(ids, row.checks, strict=True)},
    }


def _cells(row: ComparedRow) -> list[str]:
    actuals = dict.fromkeys(compared_texts(check)[0] for check in row.checks if check and check.actual)
    governing = row.governing_books
    governs = "alike" if len(governing) == len(row.checks) else ", ".join(governing)
    return [
        f"{row.rule} {row.subject or ''}",
        " / ".join(actuals),
        *map(_verdict_and_limit, row.checks),
        governs,
    ]


def _verdict_and_limit(check: Check | None) -> str:
    return f"{check.verdict.value} {compared_texts(check)[1]}".rstrip() if check else "–"
