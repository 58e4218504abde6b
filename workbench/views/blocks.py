"""What plugins and rules show. Tables and charts are drawn for the screen, and all else as in the dossier."""

from collections.abc import Iterable

from markupsafe import Markup

from shaftwise.engine import Assessment, Check, Project
from shaftwise.engine.display import converted
from shaftwise.engine.presentation import Block, Chart, Table
from shaftwise.workbench.figures import charts
from shaftwise.workbench.views.screen import Screen
from shaftwise.workbench.views.templating import environment

_ROWS_AT_FIRST = 200


def drawn_blocks(screen: Screen, blocks: Iterable[Block], project: Project | None) -> Markup:
    return Markup().join(_drawn(screen, block, project) for block in blocks)


def _drawn(screen: Screen, block: Block, project: Project | None) -> Markup:
    variables: dict[str, object] = {"screen": screen, "table": None, "plot": None}
    if isinstance(block, Table):
        block = converted(block)
        most = len(block.rows) if screen.view.get("rows") == "all" else _ROWS_AT_FIRST
        is_text = [
            all(isinstance(row[n], str | None) for row in block.rows) for n in range(len(block.columns))
        ]
        variables |= {"table": block, "most": most, "is_text": is_text}
    elif isinstance(block, Chart) and charts.can_plot(block):
        variables |= {"plot": charts.plot(converted(block), project), "width": charts.WIDTH}
    else:
        from shaftwise.reports.chapters.blocks import Numbering

        variables["printed"] = Numbering(project or Project()).printed(block)
    return Markup(environment().get_template("block.html").render(variables))


def worked_rule(screen: Screen, assessment: Assessment, checks: list[Check]) -> Markup:
    """The dossier's own section for the checks of one rule."""
    from shaftwise.reports.chapters.blocks import Numbering
    from shaftwise.reports.chapters.rulebooks import rule_section

    book = next((book for book in assessment.rulebooks if book.id == checks[0].rulebook), None)
    if book is None:
        return Markup("<p>{}</p>").format(checks[0].reason)
    rule = rule_section(checks, "", {}, Numbering(assessment.project))
    return Markup(environment().get_template("working.html").render(rule=rule, book=book, screen=screen))
