"""How the checks differ between two assessments."""

from typing import NamedTuple

from shaftwise.engine import Assessment, Check
from shaftwise.engine.screening.inquiry import is_quiet
from shaftwise.reports.chapters.verdicts import CheckRow, check_row


class Move(NamedTuple):
    """The worst check of a rule and subject, before and after. None where no rulebook asks for it."""

    before: CheckRow | None
    after: CheckRow | None


def moves(before: Assessment, after: Assessment, *, with_limits: bool) -> list[Move]:
    """Changed verdicts first, the worst foremost; then changed limits; then what is no longer asked."""
    old, new = _worst(before), _worst(after)
    found = []
    for key in {**new, **old}:
        if all(is_quiet(checks[key]) for checks in (old, new) if key in checks):
            continue
        first, second = (check_row(checks[key]) if key in checks else None for checks in (old, new))
        is_alike = first is not None and second is not None and first.verdict == second.verdict
        if not is_alike or (with_limits and first and second and first.limit != second.limit):
            is_new_pass = first is None and second is not None and second.verdict == "pass"
            severity = max(checks[key].verdict.severity for checks in (old, new) if key in checks)
            found.append(((second is None, is_new_pass, is_alike, -severity), Move(first, second)))
    return [move for _, move in sorted(found, key=lambda pair: pair[0])]


def _worst(assessment: Assessment) -> dict[tuple[str, str | None], Check]:
    rising = sorted(assessment.governing(), key=lambda check: check.rank)
    return {(check.rule, check.subject): check for check in rising}
