"""The dossier as HTML: the page for a browser, or the one that is printed to PDF."""

from pathlib import Path
from typing import Any, Literal

from shaftwise.engine import MissingInput
from shaftwise.engine.display import shown_unit
from shaftwise.engine.presentation import Paragraph, Section
from shaftwise.reports.chapters.blocks import Numbering, Printed
from shaftwise.reports.chapters.inputs import input_tables
from shaftwise.reports.chapters.logo import logo_address
from shaftwise.reports.chapters.particulars import barred_ranges, principal_particulars, restricting_findings
from shaftwise.reports.chapters.rulebooks import book_chapter
from shaftwise.reports.chapters.screening import coverage_blocks, coverage_by_topic
from shaftwise.reports.chapters.table_readings import reading_tables
from shaftwise.reports.chapters.verdicts import summary
from shaftwise.reports.figures.drawing import line_drawing
from shaftwise.reports.phrasing.remarks import worded
from shaftwise.reports.press.halves import DIVISIBLE
from shaftwise.reports.printing import with_note
from shaftwise.reports.record import Contents, assumptions_table, program, versions_table
from shaftwise.reports.templating import render, template_folders
from shaftwise.reports.typeface import TEMPLATES

Signing = Literal["unsigned", "self-signed", "signed"]


def dossier_html(
    contents: Contents,
    medium: Literal["screen", "print"],
    *,
    signing: Signing = "unsigned",
    paper: str | None = None,
    templates: Path | None = None,
    reprint: str = "",
) -> str:
    """One self-contained page. For `print` it is what `print_pdf` takes.

    `verify` prints it again from the attachments and compares, so it may depend on nothing else. `reprint`
    is the statement on the cover of a reprint, which only our own templates make.
    """
    assessment = contents.assessment
    project = assessment.project
    folders = [TEMPLATES] if reprint else template_folders(assessment, templates)
    paper = paper or project.document.paper
    variables = {
        "medium": medium,
        "signing": signing,
        "reprint": reprint,
        "paper": paper,
        "title": contents.title,
        "issued": contents.issued,
        "program": program(),
        "project": project,
        "vessel": project.vessel,
        "document": project.document,
        "logo": logo_address(project),
        "verdict": assessment.verdict.value,
        "caveats": list(map(worded, assessment.caveats)),
        "summary": summary(assessment),
        "particulars": principal_particulars(assessment),
        "barred_ranges": barred_ranges(project),
        "restrictions": restricting_findings(assessment),
        "coverage": coverage_by_topic(assessment),
        "unused": len(assessment.unused),
        "warnings": list(map(worded, contents.warnings)),
        "attachments": contents.attachments,
    }
    page = render(folders, variables | _chapters(contents))
    if medium == "screen":
        return page
    page += DIVISIBLE * (len(folders) == 1)
    return with_note(
        page, signing=signing, paper=paper, own_templates=templates is not None, reprint=bool(reprint)
    )


def _chapters(contents: Contents) -> dict[str, Any]:
    assessment = contents.assessment
    numbering = Numbering(assessment.project)
    drawing = _drawing(numbering)
    inputs = numbering.chapter(
        Section("Shaft line and input data", [*input_tables(assessment), *reading_tables(assessment.project)])
    )
    calculations = [numbering.chapter(section) for section in contents.sections]
    books = [book_chapter(assessment, book, numbering) for book in assessment.rulebooks]
    methods = Section("Methods, signs and assumptions", [assumptions_table(assessment)])
    record = Section("Sources and record", [versions_table(assessment, contents.plugins)])
    return {
        "drawing": drawing,
        "inputs": inputs,
        "calculations": calculations,
        "books": books,
        "sections": {(book.id, rule.id): rule.number for book in books for rule in book.rules},
        "gaps": numbering.chapter(Section("Coverage and gaps", coverage_blocks(assessment))),
        "methods": numbering.chapter(methods),
        "record": numbering.chapter(record),
    }


def _drawing(numbering: Numbering) -> Printed:
    try:
        strips = line_drawing(numbering.project)
    except MissingInput as error:
        return numbering.printed(Paragraph(f"The line is not drawn: {error}.", warning=True))
    unit = "mm" if shown_unit("mm") == "mm" else "inches"
    note = (
        f"In {unit}, aft to the left. Under each name is its position, "
        "and under each Ø diameter/bore its length. Only lengths are to scale."
    )
    return Printed("drawing", strips, "The shaft line", numbering.next("figure"), note)
