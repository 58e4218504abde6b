"""What the screening chapter adds to its rules: confirmations, given limits, coverage and unused inputs."""

from shaftwise.engine import Assessment, Verdict
from shaftwise.engine.presentation import Block, Cell, Column, Paragraph, Table
from shaftwise.engine.screening.accounts import condensed_keys
from shaftwise.engine.screening.coverage import Covered
from shaftwise.engine.screening.inquiry import SCREENING
from shaftwise.reports.chapters.sentences import capital, key_words
from shaftwise.reports.chapters.verdicts import check_row


def screening_blocks(assessment: Assessment) -> list[Block]:
    tables = (confirmations_table(assessment), _limits_table(assessment), coverage_table(assessment))
    return [*(table for table in tables if table.rows), unused_paragraph(assessment)]


def confirmations_table(assessment: Assessment) -> Table:
    rows: list[list[Cell]] = [
        [check.subject or "the line", capital(check.reason), check.confirmation.reason]
        for check in assessment.governing()
        if check.confirmation
    ]
    columns = [Column("Subject"), Column("What screening doubts"), Column("The engineer’s reason")]
    return Table("Unusual values that the engineer vouches for", columns, rows)


def _limits_table(assessment: Assessment) -> Table:
    met = [
        check_row(check)
        for check in assessment.governing()
        if check.rulebook == SCREENING and check.verdict is Verdict.PASS and check.definition.unmet == "fail"
    ]
    columns = [Column(title) for title in ("Check", "Subject", "Condition", "Actual", "Limit", "Utilisation")]
    rows: list[list[Cell]] = [
        [r.title, r.subject, r.condition, r.actual, r.limit, r.utilisation] for r in met
    ]
    return Table("The project’s own limits that are met", columns, rows)


def coverage_table(assessment: Assessment) -> Table:
    """Parts that fare alike under a topic share a row."""
    alike: dict[tuple[str, str, str], list[str]] = {}
    for cell in assessment.coverage:
        alike.setdefault((cell.kind, cell.topic, _standing(cell)), []).append(cell.part)
    order = list(dict.fromkeys(key[:2] for key in alike))
    rows: list[list[Cell]] = [
        [capital(topic), f"The {kind}" if parts == [kind] else ", ".join(parts), standing]
        for (kind, topic, standing), parts in sorted(alike.items(), key=lambda row: order.index(row[0][:2]))
    ]
    note = "Screening has wide bounds and finds slips. It does not take the place of a rulebook."
    return Table("Coverage", [Column("Topic"), Column("Parts"), Column("Judged by")], rows, note)


def _standing(cell: Covered) -> str:
    if cell.status == "not_judged":
        return f"Not judged: {cell.reason}"
    return "Screened only" if cell.status == "screened" else ", ".join(cell.rulebooks)


def unused_paragraph(assessment: Assessment) -> Paragraph:
    if not assessment.unused:
        return Paragraph("Every input that the project gives reached a check.")
    words = "; ".join(_in_words(key) for key in condensed_keys(assessment.unused))
    return Paragraph(f"These inputs are unused, as they reached no check: {words}.")


def _in_words(key: str) -> str:
    path, bracket, count = key.rpartition(" (") if key.endswith(")") else (key, "", "")
    *holders, name = path.replace("[", " ").replace("]", "").split(".")
    return f"{key_words(name)}{' of ' * bool(holders)}{key_words(' '.join(holders))}{bracket}{count}"
