"""An assessment's verdicts, for the terminal."""

from collections import Counter

from shaftwise.cli.terminal import show, show_table
from shaftwise.engine import Assessment, Check, Verdict
from shaftwise.engine.assessment import governing
from shaftwise.engine.rules.judging.working import about, cause, compared_texts, utilisation_text

_HOLDS = {True: "yes", False: "no", None: "undecided"}


def show_assessment(assessment: Assessment, every_check: bool = False) -> None:
    """Each rule and subject in its governing condition or, with `every_check`, all checks."""
    checks = list(assessment.checks) if every_check else assessment.governing()
    books = {book.id: book for book in assessment.rulebooks}
    for name in dict.fromkeys([*books, *(check.rulebook for check in checks)]):
        show(f"{name}: {books[name].title}" if name in books else name, "bold")
        own = [check for check in checks if check.rulebook == name]
        headings = ("Verdict", "Rule", "Subject", "Actual", "Limit", "Use", "Evidence")
        if own:
            show_table(headings, map(_row, own), right=(3, 4, 5))
        _show_remarks(own, [finding for finding in assessment.findings if finding.rulebook == name])
        if name in books and books[name].not_covered:
            show(
                f"Topics not covered: {len(books[name].not_covered)}; `shaftwise rules show` lists them.",
                "dim",
            )
        show()
    counts = Counter(check.verdict for check in assessment.checks)
    counted = (
        ", ".join(f"{counts[v]} {v.value.replace('_', ' ')}" for v in Verdict if counts[v]) or "no checks"
    )
    show(f"Verdict: {assessment.verdict.value.upper()} ({counted})", assessment.verdict.value)


def _row(check: Check) -> list[str]:
    numbers = (*compared_texts(check), utilisation_text(check))
    return [check.verdict.value, check.rule, about(check), *numbers, check.evidence.level]


def _show_remarks(checks: list[Check], findings: list[Check]) -> None:
    needed_by: dict[str, dict[str, None]] = {}
    reasons: dict[tuple[Verdict, str], dict[str, None]] = {}
    for check in checks:
        for key in check.missing:
            needed_by.setdefault(key, {})[check.rule] = None
        if check.reason and check.verdict is not Verdict.INCOMPLETE:
            reasons.setdefault((check.verdict, check.reason), {})[check.rule] = None
    for rules in dict.fromkeys(tuple(each) for each in needed_by.values()):
        keys = [key for key, each in needed_by.items() if tuple(each) == rules]
        show(f"Missing {', '.join(keys)}: needed by {', '.join(rules)}", "incomplete")
    for (verdict, why), rule_ids in reasons.items():
        show(f"{verdict.value.capitalize()} in {', '.join(rule_ids)}: {why}", verdict.value)
    for check in checks:
        if check.deviation:
            show(f"Accepted deviation: {check.rule} {about(check)}, by {check.deviation.reference}")
    for finding in governing(findings):
        why = f" ({cause(finding)})" if cause(finding) else ""
        statement = finding.title + (f" ({finding.subject})" if finding.subject else "")
        show(f"Finding: {statement}: {_HOLDS[finding.holds]}{why}")
