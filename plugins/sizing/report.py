"""A proposal as sections and as JSON."""

from typing import Any

from shaftwise.engine import Check
from shaftwise.engine.presentation import Block, Cell, Column, Instructions, Paragraph, Section, Table
from shaftwise.engine.screening.inquiry import SCREENING
from shaftwise.engine.units import pretty_unit
from shaftwise.plugins.sizing.proposal import Proposal


def _why(check: Check) -> str:
    if check.missing:
        return f"missing {', '.join(check.missing)}"
    if check.actual and check.limit:
        unit = pretty_unit(check.limit.unit)
        return f"{check.actual.value:.7g} against {check.limit.value:.7g} {unit}".rstrip()
    return check.reason


def sections(proposal: Proposal) -> list[Section]:
    books = [book.id for book in proposal.assessment.pinned]
    asking = [book for book in (*books, SCREENING) if any(book in size.minima for size in proposal.sizes)]
    rows: list[list[Cell]] = [
        [
            size.dimension.part,
            size.dimension.name,
            size.dimension.given,
            size.estimate[0] if size.estimate else None,
            *(size.minima[book].size if book in size.minima else None for book in asking),
            size.proposed,
            size.governed_by,
            size.estimate[1] if size.estimate else "",
        ]
        for size in proposal.sizes
    ]
    columns = [Column("Part"), Column("Dimension"), Column("Given", "mm")]
    columns += [Column(title, "mm", 2) for title in ("First principles", *asking)]
    columns += [Column("Proposed", "mm"), Column("Governed by"), Column("First principles from")]
    blocks: list[Block] = [Instructions("Assumed", proposal.assumptions)] if proposal.assumptions else []
    blocks.append(Table("Sizes", columns, rows) if rows else Paragraph("There is nothing to size."))
    blocks += [Paragraph(caution, warning=True) for caution in proposal.cautions]
    if proposal.left_alone:
        blocks.append(
            Paragraph(f"Left as given, being machinery or laminates: {', '.join(proposal.left_alone)}.")
        )
    if proposal.open_checks:
        titles = ("Verdict", "Rulebook", "Rule", "Subject", "Why")
        cells = [
            [c.verdict.value, c.rulebook, c.rule, c.subject or "", _why(c)] for c in proposal.open_checks
        ]
        blocks.append(Table("Checks that it could not size for", [Column(title) for title in titles], cells))
    if books:
        blocks.append(
            Paragraph(f"With these sizes, the verdict of `check` is {proposal.assessment.verdict.value}.")
        )
    else:
        blocks.append(
            Paragraph("No rulebook is named, so these are first principles only; see --rules.", True)
        )
    return [Section("Proposed sizes", blocks)]


def json_data(proposal: Proposal) -> dict[str, Any]:
    """Sizes are in metres; the open checks are as `check` gives them."""
    return {
        "sizes": [
            {
                "part": size.dimension.part,
                "dimension": size.dimension.name,
                "keys": size.changes,
                "given": size.dimension.given,
                "first_principles": size.estimate[0] if size.estimate else None,
                "basis": size.estimate[1] if size.estimate else None,
                "rules": [
                    {
                        "rulebook": book,
                        "rule": item.check.rule,
                        "clause": item.check.clause,
                        "minimum": item.size,
                    }
                    for book, item in size.minima.items()
                ],
                "proposed": size.proposed,
                "governed_by": size.governed_by,
            }
            for size in proposal.sizes
        ],
        "assumptions": list(proposal.assumptions),
        "cautions": proposal.cautions,
        "left_alone": list(proposal.left_alone),
        "open_checks": [check.to_json() for check in proposal.open_checks],
        "verdict": proposal.assessment.verdict.value,
    }
