"""Checks as rows of text, and what the summary says of them."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from shaftwise.engine import Assessment, Check, Verdict
from shaftwise.engine.display import restated
from shaftwise.engine.model.subject_kinds import SUBJECT_KINDS
from shaftwise.engine.rules.judging.working import cause, compared_texts, number_text, utilisation_text
from shaftwise.engine.screening.inquiry import SCREENING, is_quiet
from shaftwise.engine.units import pretty_unit
from shaftwise.reports.phrasing.keys import capital, path_words
from shaftwise.reports.phrasing.remarks import keys_among, missing_words, worded

_HOLDS = {True: "yes", False: "no", None: "undecided"}
_GOVERNING_SHOWN = 8


class CheckRow(NamedTuple):
    """`verdict` is, for a finding, `yes`, `no` or `undecided`. `bar` is the utilisation as a number."""

    rulebook: str
    rule: str
    title: str
    clause: str
    subject: str
    condition: str
    location: str
    verdict: str
    actual: str
    limit: str
    margin: str
    utilisation: str
    bar: float | None
    cause: str
    deviation: str


class Undecided(NamedTuple):
    """The checks that one cause leaves open, by rulebook and rule."""

    verdict: str
    cause: str
    rules: dict[tuple[str, str], list[CheckRow]]
    keys: Sequence[str] = ()  # what is missing, as the project file spells it


class Summary(NamedTuple):
    counts: dict[str, int]
    failed: list[CheckRow]
    undecided: list[Undecided]
    governing: list[CheckRow]
    findings: list[CheckRow]
    deviations: list[CheckRow]
    confirmed: Sequence[CheckRow] = ()


def check_row(check: Check) -> CheckRow:
    margin, is_finding = "", check.definition.is_finding
    if check.margin is not None and check.actual is not None and not is_finding:
        # Within the tolerance of comparison a pass may lie a hair past its limit.
        value = max(check.margin, 0.0) if check.holds else check.margin
        value = 0.0 if check.holds and value < 1e-9 * abs(check.actual.value) else value
        value, unit = restated(value, check.actual.unit)
        margin = f"{'+' if value > 0 else ''}{number_text(value, 4)} {pretty_unit(unit)}".rstrip()
    applies = check.verdict is not Verdict.NOT_APPLICABLE
    return CheckRow(
        check.rulebook,
        check.rule,
        check.title,
        check.clause,
        subject_words(check),
        check.condition or "",
        _location(check),
        _HOLDS[check.holds] if is_finding and applies else check.verdict.value,
        *compared_texts(check),
        margin,
        "" if is_finding else utilisation_text(check),
        None if is_finding else check.utilisation,
        f"Confirmed: {check.confirmation.reason}" if check.confirmation else _cause(check),
        _deviation_text(check),
    )


def subject_words(check: Check) -> str:
    """Screening may be about a key. Any other subject is the user's own name for a part."""
    subject = check.subject or ""
    is_key = check.rulebook == SCREENING and not any(
        item.id == subject for kind, item in check.scope.items() if kind in SUBJECT_KINDS
    )
    return path_words(subject) if is_key and keys_among([subject]) and "." in subject else subject


def _location(check: Check) -> str:
    within = check.location.replace(f" {check.subject}/", " ")
    within = re.sub(r"^(?:shaft.)?(?:notch|feature) (?:feature-)?", "feature ", within)
    return re.sub(r"^flange (aft|forward)$", r"\1 flange", within)


def _cause(check: Check) -> str:
    if check.verdict is Verdict.INCOMPLETE and not check.is_unmet:
        return missing_words(check.missing)
    return worded(cause(check))


def _deviation_text(check: Check) -> str:
    deviation = check.deviation
    if deviation is None:
        return ""
    by = deviation.accepted_by and f"accepted by {deviation.accepted_by}"
    on = f"dated {deviation.accepted_on}" if deviation.accepted_on else ""
    return ", ".join(filter(None, (deviation.reference, by, on))) + (
        f": {deviation.note}" if deviation.note else ""
    )


def counted(checks: Iterable[Check]) -> dict[str, int]:
    """How many there are of each verdict that occurs, the worst first."""
    counts = Counter(check.verdict for check in checks)
    return {verdict.value: counts[verdict] for verdict in Verdict if counts[verdict]}


def is_told(check: Check) -> bool:
    """Of screening, a dossier prints only what was found."""
    if check.rulebook == SCREENING and check.definition.is_finding:
        return bool(check.holds)
    return not is_quiet(check)


def summary(assessment: Assessment) -> Summary:
    worst_first = sorted(filter(is_told, assessment.governing()), key=lambda check: check.rank, reverse=True)
    closest: dict[tuple[str, str], Check] = {}
    for check in worst_first:
        if check.verdict is Verdict.PASS and check.utilisation is not None:
            closest.setdefault((check.rulebook, check.rule), check)
    findings = [
        check
        for check in filter(is_told, assessment.findings)
        if check.verdict is not Verdict.NOT_APPLICABLE and not (check.definition.restricts and check.holds)
    ]
    deviations = {check.deviation: check for check in sorted(assessment.checks, key=lambda c: c.rank)}
    return Summary(
        counted(filter(is_told, assessment.checks)),
        _failed(assessment.checks),
        _undecided(assessment.checks),
        [check_row(check) for check in list(closest.values())[:_GOVERNING_SHOWN]],
        _findings(findings),
        [check_row(check) for deviation, check in deviations.items() if deviation],
        [check_row(check) for check in worst_first if check.confirmation],
    )


def _findings(findings: Sequence[Check]) -> list[CheckRow]:
    """One row for all the subjects of which a rule finds the same."""
    groups: dict[tuple[str, ...], list[CheckRow]] = {}
    for row in map(check_row, findings):
        groups.setdefault((row.rulebook, row.rule, row.condition, row.verdict, row.cause), []).append(row)
    return [rows[0]._replace(subject=", ".join(row.subject for row in rows)) for rows in groups.values()]


def _failed(checks: Sequence[Check]) -> list[CheckRow]:
    """For each rule and subject the worst failure, naming the other conditions in which it fails."""
    groups: dict[tuple[str, str, str | None], list[Check]] = {}
    for check in (check for check in checks if check.verdict is Verdict.FAIL):
        groups.setdefault((check.rulebook, check.rule, check.subject), []).append(check)
    rows = []
    for failures in groups.values():
        row = check_row(max(failures, key=lambda check: check.rank))
        others = dict.fromkeys(c.condition for c in failures if c.condition and c.condition != row.condition)
        rows.append(row._replace(condition=f"{row.condition} (also {', '.join(others)})") if others else row)
    return rows


def _undecided(checks: Sequence[Check]) -> list[Undecided]:
    """A rule's subjects share one line, so their own ids are left out of the missing keys."""
    by_rule: dict[tuple[str, str, str], list[Check]] = {}
    for check in sorted(checks, key=lambda check: -check.verdict.severity):
        if check.holds is None and check.verdict is not Verdict.NOT_APPLICABLE:
            by_rule.setdefault((check.verdict.value, check.rulebook, check.rule), []).append(check)
    groups: dict[tuple[str, str], Undecided] = {}
    for (verdict, rulebook, rule), own in by_rule.items():
        several = len({check.subject for check in own}) > 1
        missing = dict.fromkeys(
            key.replace(f"[{check.subject}]", "") if several else key
            for check in own
            for key in check.missing
        )
        reasons = "; ".join(dict.fromkeys(check.reason for check in own if check.reason))
        why = _cause(
            replace(
                own[0],
                missing=tuple(missing),
                reason=reasons,
                nearest=own[0].nearest if len(own) == 1 else None,
            )
        )
        group = groups.setdefault(
            (verdict, why), Undecided(verdict, capital(why), {}, keys_among(list(missing)))
        )
        group.rules[rulebook, rule] = [check_row(check) for check in own]
    return list(groups.values())
