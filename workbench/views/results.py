"""Each calculation's own sections."""

from functools import lru_cache
from typing import Any

from shaftwise.engine import Assessment, ShaftwiseError
from shaftwise.engine.presentation import Section
from shaftwise.workbench.views.blocks import drawn_blocks
from shaftwise.workbench.views.screen import Screen


@lru_cache(maxsize=1)
def _twin(assessment: Assessment) -> Assessment:
    return assessment.reassess(assessment.project)


@lru_cache(maxsize=4)
def _sections(assessment: Assessment, calculation: str) -> list[Section]:
    return assessment.sections(calculation)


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
    own = assessment if chosen in assessment.results.ran() else _twin(assessment)
    try:
        sections = [(each, drawn_blocks(screen, each.blocks, own.project)) for each in _sections(own, chosen)]
    except ShaftwiseError as error:
        return variables | {"failure": error}
    result = own.results.result(chosen)
    lacking = [f"Calculated without {key}, which is missing." for key in result.lacking]
    return variables | {"sections": sections, "warnings": [*lacking, *result.warnings]}
