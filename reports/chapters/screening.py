"""What the screening chapter adds to its rules: confirmations, given limits, coverage and unused inputs."""

from typing import NamedTuple

from shaftwise.engine import Assessment, Verdict
from shaftwise.engine.presentation import Block, Cell, Column, Paragraph, Table
from shaftwise.engine.screening.accounts import condensed_keys
from shaftwise.engine.screening.coverage import Covered
from shaftwise.engine.screening.inquiry import SCREENING
from shaftwise.reports.chapters.verdicts import check_row, subject_words
from shaftwise.reports.phrasing.keys import capital, path_words
from shaftwise.reports.phrasing.remarks import worded

_PARTS_NAMED = 2


class TopicRow(NamedTuple):
    """The parts, in words, that a topic's rulebooks judge, that are only screened, and that are left."""

    topic: str
    rulebooks: str
    judged: str
    screened: str
    not_judged: str


def screening_blocks(assessment: Assessment) -> list[Block]:
    return [*found_blocks(assessment), *coverage_blocks(assessment)]


def found_blocks(assessment: Assessment) -> list[Block]:
    return [table for table in (confirmations_table(assessment), _limits_table(assessment)) if table.rows]


def coverage_blocks(assessment: Assessment) -> list[Block]:
    return [coverage_table(assessment), unused_paragraph(assessment)] if assessment.screening else []


def coverage_by_topic(assessment: Assessment) -> list[TopicRow]:
    """For the summary. The reasons stand in `coverage_table`."""
    topics: dict[str, list[Covered]] = {}
    for cell in assessment.coverage:
        topics.setdefault(cell.topic, []).append(cell)
    return [
        TopicRow(
            capital(topic),
            ", ".join(
                dict.fromkeys(book for cell in cells if cell.status == "judged" for book in cell.rulebooks)
            ),
            *(_parts(cells, status) for status in ("judged", "screened", "not_judged")),
        )
        for topic, cells in topics.items()
    ]


def _parts(cells: list[Covered], status: str) -> str:
    named = []
    for kind in dict.fromkeys(cell.kind for cell in cells):
        every = [cell for cell in cells if cell.kind == kind]
        own = [cell.part for cell in every if cell.status == status]
        if own == [kind]:
            named.append(f"the {kind}")
        elif len(own) > 1 and (len(own) == len(every) or len(own) > _PARTS_NAMED):
            named.append(f"all {kind}s" if len(own) == len(every) else f"{len(own)} of {len(every)} {kind}s")
        else:
            named += own
    return ", ".join(named)


def confirmations_table(assessment: Assessment) -> Table:
    rows: list[list[Cell]] = [
        [subject_words(check) or "the line", capital(worded(check.reason)), check.confirmation.reason]
        for check in assessment.governing()
        if check.confirmation
    ]
    columns = [Column("Subject"), Column("What screening doubts"), Column("The engineer’s reason")]
    return Table("Unusual values that the engineer vouches for", columns, rows)


def _limits_table(assessment: Assessment) -> Table:
    met = [
        check_row(check)
        for check in assessment.governing()
        if check.rulebook == SCREENING
        and check.verdict is Verdict.PASS
        and check.definition.unmet == "fail"
        and check.utilisation is not None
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
        return f"Not judged: {worded(cell.reason)}"
    return "Screened only" if cell.status == "screened" else ", ".join(cell.rulebooks)


def unused_paragraph(assessment: Assessment) -> Paragraph:
    if not assessment.unused:
        return Paragraph("Every input that the project gives reached a check.")
    words = "; ".join(_in_words(key) for key in condensed_keys(assessment.unused))
    return Paragraph(f"These inputs are unused, as they reached no check: {words}.")


def _in_words(key: str) -> str:
    path, bracket, count = key.rpartition(" (") if key.endswith(")") else (key, "", "")
    return f"{path_words(path)}{bracket}{count}"
