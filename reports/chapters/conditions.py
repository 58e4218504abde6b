"""The checks of a rule that holds in many conditions, as one table of subject against condition."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from shaftwise.engine import Check
from shaftwise.reports.chapters.verdicts import CheckRow, check_row

_FEWEST_CONDITIONS, _FEWEST_CHECKS = 3, 7
_CONDITIONS_ABREAST = 6


class ConditionCell(NamedTuple):
    """`limit` is empty where it is the same in all the subject's conditions."""

    actual: str
    limit: str
    verdict: str
    governs: bool


class SubjectRow(NamedTuple):
    """`worst` is the subject's governing check. A cell is None where the rule does not apply."""

    subject: str
    cells: list[ConditionCell | None]
    limit: str
    worst: CheckRow


class ConditionTable(NamedTuple):
    """`unit` is that of all its values or, if they differ, empty."""

    conditions: list[str]
    unit: str
    rows: list[SubjectRow]


def condition_tables(checks: Sequence[Check]) -> list[ConditionTable]:
    """None where a plain list is as short. Several where the conditions do not fit side by side."""
    conditions = list(dict.fromkeys(check.condition or "" for check in checks))
    by_subject: dict[str, dict[str, Check]] = {}
    for check in checks:
        by_subject.setdefault(check.subject or "", {})[check.condition or ""] = check
    is_grid = sum(map(len, by_subject.values())) == len(checks) and all(conditions)
    is_long = len(checks) >= _FEWEST_CHECKS and (len(conditions) >= _FEWEST_CONDITIONS or len(by_subject) > 3)
    if not is_grid or not is_long or len(conditions) < 2 or len(by_subject) < 2:
        return []
    abreast = math.ceil(len(conditions) / math.ceil(len(conditions) / _CONDITIONS_ABREAST))
    return [_table(conditions[i : i + abreast], by_subject) for i in range(0, len(conditions), abreast)]


def _table(conditions: list[str], by_subject: dict[str, dict[str, Check]]) -> ConditionTable:
    shown = {
        subject: {name: check_row(own[name]) for name in conditions if name in own}
        for subject, own in by_subject.items()
    }
    units = {row.actual.partition(" ")[2] for own in shown.values() for row in own.values() if row.actual}
    unit = units.pop() if len(units) == 1 else ""
    rows = []
    for subject, own in shown.items():
        if own:
            worst = own[max(own, key=lambda name: by_subject[subject][name].rank)]
            limits = {row.limit for row in own.values() if row.limit}
            cells = {name: _cell(row, unit, len(limits) > 1, worst) for name, row in own.items()}
            rows.append(
                SubjectRow(subject, list(map(cells.get, conditions)), _bare(worst.limit, unit), worst)
            )
    return ConditionTable(conditions, unit, rows)


def _cell(row: CheckRow, unit: str, has_own_limit: bool, worst: CheckRow) -> ConditionCell:
    limit = _bare(row.limit, unit) if has_own_limit else ""
    return ConditionCell(_bare(row.actual, unit), limit, row.verdict, row is worst)


def _bare(text: str, unit: str) -> str:
    return text.removesuffix(unit).rstrip()
