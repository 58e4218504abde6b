"""`shaftwise explain`."""

from typing import Annotated, Any

import typer

from shaftwise.cli.options import (
    JsonOption,
    MethodOption,
    ProjectArgument,
    RulesOption,
    UnitsOption,
    say_warnings,
    use_units,
)
from shaftwise.cli.terminal import show, show_json, show_table
from shaftwise.engine import Check, InputError, Rulebook, Verdict
from shaftwise.engine.assessment import JSON_FORMAT
from shaftwise.engine.engine import default_engine
from shaftwise.engine.errors import quoted, suggestion
from shaftwise.engine.rules.judging.checks import Tabulated
from shaftwise.engine.rules.judging.working import (
    Line,
    about,
    cause,
    compared_texts,
    utilisation_text,
    value_text,
    working,
)
from shaftwise.engine.units import pretty_unit


def explain(
    path: ProjectArgument,
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A rule id, as `check` prints it.")],
    subject: Annotated[
        str | None, typer.Option(metavar="ID", help="Only this shaft, coupling or bearing.")
    ] = None,
    rules: RulesOption = None,
    method: MethodOption = None,
    as_json: JsonOption = False,
    units: UnitsOption = None,
) -> None:
    """Show one rule's source, formula, numbers and result."""
    engine = default_engine()
    project = engine.load_project(path, rules or None)
    use_units(units, project)
    assessment = engine.assess(project, rules or None, method=method, only=lambda each: each.id == rule)
    checks = [check for check in (*assessment.checks, *assessment.findings) if check.rule == rule]
    if not checks:
        known = dict.fromkeys(name for book in assessment.rulebooks for name in book.rules)
        raise InputError(f"the project's rulebooks have no rule {quoted(rule)}; {suggestion(rule, known)}")
    subjects = dict.fromkeys(check.subject for check in checks if check.subject)
    if subject is not None and subject not in subjects:
        raise InputError(f"{rule} has no subject {quoted(subject)}; {suggestion(subject, subjects)}")
    checks = [check for check in checks if subject in (None, check.subject)]
    say_warnings(assessment)
    if as_json:
        show_json({"format": JSON_FORMAT, "checks": [_with_working(check) for check in checks]})
        return
    for book in assessment.rulebooks:
        if own := [check for check in checks if check.rulebook == book.id]:
            _show_rule(book, own)


def _with_working(check: Check) -> dict[str, Any]:
    steps = [
        {
            "symbol": line.name,
            "title": line.title or None,
            "formula": line.expression and line.expression.text,
            "numbers": line.substituted or None,
            "result": line.result,
            "value": line.step.value if isinstance(line.step.value, float | bool | str) else None,
            "unit": line.step.symbol.unit,
            "origin": line.origin or None,
        }
        for line in working(check)
    ]
    return check.to_json() | {
        "information_steps": check.nearest and _with_working(check.nearest)["steps"],
        "requirement": check.comparison and check.comparison.test.expression.text,
        "steps": steps,
    }


def _show_rule(book: Rulebook, checks: list[Check]) -> None:
    rule = checks[0].definition
    evidence = rule.evidence
    show(f"{rule.id}: {rule.title}", "bold")
    show(f"Rulebook: {book.id}, {book.title}")
    show(f"Clause:   {rule.citation}")
    how = "changed by" if evidence.changed_by else "read for"
    show(f"Evidence: {evidence.level}, as {how} {evidence.rulebook}")
    show(f"Source:   {book.sources.get(evidence.source, evidence.source)}")
    for note in filter(None, (evidence.note, rule.note)):
        show(f"Note:     {note}")
    for label, formulas in (
        ("Applies: ", rule.applies_if),
        ("Requires:", [part.test for part in rule.require]),
    ):
        if formulas:
            show(f"{label} {'; and '.join(formula.expression.text for formula in formulas)}")
    applicable = [check for check in checks if check.verdict is not Verdict.NOT_APPLICABLE]
    for check in applicable:
        _show_check(check)
    if others := [check.subject or "this project" for check in checks if check not in applicable]:
        show(f"\nNot applicable to {', '.join(dict.fromkeys(others))}.")
    show()


def _show_check(check: Check) -> None:
    worked = check.nearest or check
    show(f"\n{', '.join(filter(None, (about(check), worked.location))) or 'The project'}", "bold")
    if check.nearest:
        show(f"  For information only, worked by {check.nearest.reason}:")
    for line in working(worked):
        _show_line(line)
    if check.table and not check.table.chart:
        _show_tabulated(check.table)
    actual, limit = compared_texts(check)
    use = f", utilisation {utilisation_text(check)}" if check.utilisation is not None else ""
    detail = "; ".join(filter(None, (actual and f"{actual}, required {limit}{use}", cause(check))))
    word = check.verdict.value.upper()
    if check.definition.is_finding and check.holds is not None:
        word = "HOLDS" if check.holds else "DOES NOT HOLD"
    show(
        f"  {word}{': ' if detail else ''}{detail}",
        "" if check.definition.is_finding else check.verdict.value,
    )
    if check.deviation:
        show(f"  Accepted deviation: {check.deviation.reference}")


def _show_line(line: Line) -> None:
    origin = "" if line.origin == line.name else line.origin
    remark = "; ".join(filter(None, (line.title, origin, line.evidence)))
    remark = f"    [{remark}]" if remark else ""
    result = f"{line.result} {line.unit}".rstrip()
    stages = dict.fromkeys((line.expression.text, line.substituted) if line.expression else ())
    *first, last = [*(stage for stage in stages if stage != line.result), result]
    show(f"  {line.name} = {first[0] if first else last}{remark}")
    for stage in [*first[1:], last] if first else ():
        show(f"  {' ' * len(line.name)} = {stage}")


def _show_tabulated(table: Tabulated) -> None:
    show(f"  {table.title}")
    headings = [f"{column.name} {pretty_unit(column.unit)}".rstrip() for column in table.columns]
    rows = [["?" if value is None else value_text(value) for value in row] for row in table.rows]
    show_table(headings, rows, right=range(len(headings)))
