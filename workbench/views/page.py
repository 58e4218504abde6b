"""The whole page for one tab: the frame, and the view inside it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from markupsafe import Markup

from shaftwise.engine.screening.inquiry import is_quiet
from shaftwise.reports.chapters.verdicts import counted
from shaftwise.workbench.assessing import units_of
from shaftwise.workbench.document.encoding import text_of
from shaftwise.workbench.document.merging import changed_lines
from shaftwise.workbench.jobs.running import failure_text
from shaftwise.workbench.state import Bench, Tab
from shaftwise.workbench.views import actions, checks, inputs, line, results, rulebooks, start, workbook
from shaftwise.workbench.views.screen import Moment, Screen
from shaftwise.workbench.views.templating import environment


class View(NamedTuple):
    title: str
    variables: Callable[[Screen], dict[str, Any]]
    needs_project: bool = True


VIEWS = {
    "start": View("Start", start.start_view, needs_project=False),
    "line": View("Line", line.line_view),
    "inputs": View("Inputs", inputs.inputs_view),
    "checks": View("Checks", checks.checks_view),
    "results": View("Results", results.results_view),
    "rulebooks": View("Rulebooks", rulebooks.rulebooks_view),
    "design": View("Design", actions.design_view),
    "dossier": View("Dossier", actions.dossier_view),
    "verify": View("Verify", actions.verify_view, needs_project=False),
    "workbook": View("Workbook", workbook.workbook_view, needs_project=False),
}


def shell(inside: str, first: str) -> str:
    """The empty page, which its socket fills. `inside` starts every address, and holds the token."""
    return environment().get_template("shell.html").render(inside=inside, first=first)


def page(bench: Bench, tab: Tab, moment: Moment) -> str:
    screen, templates = Screen(bench, tab, moment), environment()
    views = {name: view for name, view in VIEWS.items() if moment.session or not view.needs_project}
    name = moment.view["view"] if moment.view.get("view") in views else "line" if moment.session else "start"
    variables: dict[str, Any] = {"screen": screen, "views": views, "name": name, "assessment": None}
    try:
        variables |= _frame(screen) if moment.session else {}
        with units_of(variables["assessment"]):
            variables_of_view = views[name].variables(screen)
            main = templates.get_template(f"views/{name}.html").render(variables | variables_of_view)
    except Exception as error:
        main = Markup('<p class="alarm" role="alert">This view cannot be drawn: {}</p>').format(
            failure_text(error)
        )
    return templates.get_template("frame.html").render(variables, main=Markup(main))


def _frame(screen: Screen) -> dict[str, Any]:
    draft, assessment = screen.session.draft, screen.assessment
    on_disk = draft.on_disk
    return {
        "assessment": assessment,
        "totals": counted(check for check in assessment.checks if not is_quiet(check)) if assessment else {},
        "restrictions": checks.restrictions(assessment) if assessment else [],
        "changed_on_disk": changed_lines(draft.base_text, text_of(on_disk)) if on_disk else [],
    }
