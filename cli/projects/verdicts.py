"""An assessment's verdicts, for the terminal."""

import json
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from shaftwise.cli.terminal import show, show_table
from shaftwise.engine import Assessment, Check, Verdict
from shaftwise.engine.assessment import caveats_text, governing
from shaftwise.engine.display import prose
from shaftwise.engine.rules.judging.working import about, cause, compared_texts, information, utilisation_text
from shaftwise.engine.screening.accounts import condensed_keys
from shaftwise.engine.screening.coverage import essential_gaps
from shaftwise.engine.screening.inquiry import SCREENING, is_quiet
from shaftwise.engine.screening.vouching import figure_in_doubt

_HOLDS = {True: "yes", False: "no", None: "undecided"}


def show_assessment(assessment: Assessment, every_check: bool = False) -> None:
    """Each rule and subject in its governing condition or, with `every_check`, all checks."""
    checks = list(assessment.checks) if every_check else assessment.governing()
    books = {book.id: book for book in assessment.rulebooks}
    for name in dict.fromkeys([*books, *(check.rulebook for check in checks)]):
        own = [check for check in checks if check.rulebook == name]
        findings = [finding for finding in assessment.findings if finding.rulebook == name]
        if name == SCREENING and name in books:
            show_screening(assessment, own, every_check)
            _show_findings([finding for finding in findings if every_check or finding.holds])
            show_unused(assessment)
        else:
            show(f"{name}: {books[name].title}" if name in books else name, "bold")
            show_checks(own)
            _show_remarks(own)
            _show_findings(findings)
        if name in books and books[name].not_covered:
            show(
                f"Topics not covered: {len(books[name].not_covered)}; `shaftwise rules show` lists them.",
                "dim",
            )
        show()
    counted = counts_text(check for check in assessment.checks if not is_quiet(check))
    verdict, caveats = assessment.verdict, caveats_text(assessment.caveats)
    style = Verdict.REVIEW if caveats and verdict is Verdict.PASS else verdict
    show(f"Verdict: {verdict.value.upper()} ({counted}){caveats}", style.value)


def show_screening(assessment: Assessment, checks: list[Check], every_check: bool) -> None:
    """One line of counts, and only what does not pass or is vouched for."""
    applied = [
        c for c in assessment.checks if c.rulebook == SCREENING and c.verdict is not Verdict.NOT_APPLICABLE
    ]
    show(f"{SCREENING}: {counts_text(applied)}{_gaps_text(assessment)}", "bold")
    shown = [check for check in checks if every_check or not is_quiet(check)]
    show_checks(shown)
    _show_remarks([replace(check, reason="", missing=()) if check.is_unmet else check for check in shown])
    for check in (check for check in shown if check.is_unmet and check.reason):
        named = " ".join(filter(None, (check.rule, about(check))))
        if check.confirmation:
            show(f"Confirmed: {named}: {check.confirmation.reason}")
            show(f"  The doubt: {prose(check.reason)}", "dim")
        else:
            show(f"{check.verdict.value.capitalize()} in {named}: {prose(check.reason)}", check.verdict.value)
    if doubted := next((check for check in shown if check.can_be_confirmed and not check.confirmation), None):
        subject = f", subject: {json.dumps(doubted.subject, ensure_ascii=False)}" if doubted.subject else ""
        value = f", value: {figure}" if (figure := figure_in_doubt(doubted)) else ""
        entry = f"{{rule: {doubted.rule}{subject}{value}, reason: …}}"
        show(f"To vouch for a value that is meant, list it under `confirmed`: {entry}", "dim")


def _gaps_text(assessment: Assessment) -> str:
    gaps = essential_gaps(assessment.coverage, assessment.screening) if assessment.screening else {}
    named = [topic + (f" ({', '.join(parts)})" if parts else "") for topic, parts in gaps.items()]
    return f"; not judged: {', '.join(named)}" if named else ""


def show_unused(assessment: Assessment) -> None:
    if keys := condensed_keys(assessment.unused):
        show(f"Unused, as no check reads them: {', '.join(keys)}", "dim")


def show_coverage(assessment: Assessment) -> None:
    rows = [
        [cell.part, cell.topic, cell.status.replace("_", " "), ", ".join(cell.rulebooks) or cell.reason]
        for cell in assessment.coverage
    ]
    show_table(("Part", "Topic", "Status", "By, or why not"), rows)
    show()


def show_checks(checks: list[Check]) -> None:
    if checks:
        headings = ("Verdict", "Rule", "Subject", "Actual", "Limit", "Utilisation", "Evidence")
        show_table(headings, map(_row, checks), right=(3, 4, 5))


def counts_text(checks: Iterable[Check]) -> str:
    counts = Counter(check.verdict for check in checks)
    return ", ".join(f"{counts[v]} {v.value.replace('_', ' ')}" for v in Verdict if counts[v]) or "no checks"


def _row(check: Check) -> list[str]:
    numbers = (*compared_texts(check), utilisation_text(check))
    return [check.verdict.value, check.rule, about(check), *numbers, check.evidence.level]


def _show_remarks(checks: list[Check]) -> None:
    needed_by: dict[str, dict[str, None]] = {}
    reasons: dict[tuple[Verdict, str], dict[str, None]] = {}
    for check in checks:
        for key in check.missing:
            needed_by.setdefault(key, {})[check.rule] = None
        if check.reason and (check.is_unmet or check.verdict is not Verdict.INCOMPLETE):
            reasons.setdefault((check.verdict, check.reason), {})[check.rule] = None
    for rules in dict.fromkeys(tuple(each) for each in needed_by.values()):
        keys = [key for key, each in needed_by.items() if tuple(each) == rules]
        show(f"Missing {', '.join(keys)}: needed by {', '.join(rules)}", "incomplete")
    for (verdict, why), rule_ids in reasons.items():
        show(f"{verdict.value.capitalize()} in {', '.join(rule_ids)}: {prose(why)}", verdict.value)
    for check in checks:
        if check.nearest:
            show(f"For information, {check.rule} {about(check)}: {information(check)}")
        if check.deviation:
            show(f"Accepted deviation: {check.rule} {about(check)}, by {check.deviation.reference}")


def _show_findings(findings: list[Check]) -> None:
    for finding in governing(findings):
        why = f" ({cause(finding)})" if cause(finding) else ""
        statement = finding.title + (f" ({finding.subject})" if finding.subject else "")
        show(f"Finding: {statement}: {_HOLDS[finding.holds]}{why}")
