"""Each calculation's own sections."""

from typing import Any

from shaftwise.engine import ShaftwiseError
from shaftwise.workbench.views.blocks import drawn_blocks
from shaftwise.workbench.views.screen import Screen


def results_view(screen: Screen) -> dict[str, Any]:
    if (assessment := screen.assessment) is None:
        return {}
    titles = {
        name: next(provider.title for _, provider in providers.values()) or name.capitalize()
        for name, providers in assessment.results.registry.providers.items()
    }
    chosen = screen.view["calculation"] if screen.view.get("calculation") in titles else next(iter(titles))
    variables: dict[str, Any] = {
        "titles": titles,
        "chosen": chosen,
        "sections": [],
        "failure": None,
        "warnings": (),
    }
    # Running one more calculation on the assessment itself would add that one's warnings to the checks'.
    own = assessment if chosen in assessment.results.ran() else assessment.reassess(assessment.project)
    try:
        sections = [(each, drawn_blocks(screen, each.blocks, own.project)) for each in own.sections(chosen)]
    except ShaftwiseError as error:
        return variables | {"failure": error}
    result = own.results.result(chosen)
    lacking = [f"Calculated without {key}, which is missing." for key in result.lacking]
    return variables | {"sections": sections, "warnings": [*lacking, *result.warnings]}
