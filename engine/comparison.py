"""One project under several rulebooks, side by side."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from shaftwise.engine.assessment import Assessment
from shaftwise.engine.rules.judging.checks import Check, Verdict
from shaftwise.engine.screening.inquiry import is_quiet


class ComparedRow(NamedTuple):
    """One rule and subject. `checks` has each book's governing check; None where that book asks nothing."""

    rule: str
    subject: str | None
    checks: tuple[Check | None, ...]

    @property
    def verdicts(self) -> set[Verdict | None]:
        return {check.verdict if check else None for check in self.checks}

    @property
    def changed(self) -> bool:
        """The books that ask for it disagree."""
        return len(self.verdicts - {None}) > 1

    @property
    def is_shared(self) -> bool:
        """Every book asks for it."""
        return None not in self.verdicts

    @property
    def governing_books(self) -> list[str]:
        """The books with the strictest limit, among those that could be decided."""
        uses = [(check.rulebook, check.utilisation) for check in self.checks if check and check.utilisation]
        highest = max((use for _, use in uses), default=0.0)
        return [book for book, use in uses if math.isclose(use, highest, rel_tol=1e-9)]


def compared(assessments: Sequence[Assessment]) -> list[ComparedRow]:
    """Changed verdicts come first, failures foremost; then changed limits; last, what some book lacks."""
    by_book = [
        {(check.rule, check.subject): check for check in each.governing() if not is_quiet(check)}
        for each in assessments
    ]
    keys = dict.fromkeys(key for checks in by_book for key in checks)
    rows = [ComparedRow(*key, tuple(checks.get(key) for checks in by_book)) for key in keys]
    return sorted(
        rows,
        key=lambda row: (
            not row.changed,
            not (row.changed and Verdict.FAIL in row.verdicts),
            not row.is_shared,
            not (not row.is_shared and Verdict.FAIL in row.verdicts),
            len(row.governing_books) in (0, len(row.checks)),
        ),
    )
