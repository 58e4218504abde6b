"""A found layup as a new project file, assessed in full, and the search's result as JSON."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from shaftwise.engine import Assessment, Engine
from shaftwise.engine.assessment import JSON_FORMAT
from shaftwise.engine.model.layup_notation import degrees, layup_text
from shaftwise.engine.writing.editing import edited_text
from shaftwise.plugins.composite.layups.problem import STRENGTH, Problem
from shaftwise.plugins.composite.layups.search import Outcome
from shaftwise.plugins.mechanics.redesign import declared_weight_change, edited_project, spring_changes
from shaftwise.plugins.mechanics.service_loads import PRACTICE


@dataclass(frozen=True)
class Proposal:
    """`assessment` is of the new file as it reads back, and always includes the laminate's rules."""

    original: Assessment
    changes: Mapping[str, object]
    assessment: Assessment

    @property
    def is_judged_by_check(self) -> bool:
        """Whether the project itself asks for the laminate's rules."""
        return _has_laminate_rules(self.original) and "composite" in self.original.project.analysis.include

    def text(self, destination: Path) -> str:
        return edited_text(self.original.project, self.original.schema, self.changes, destination)


def propose(
    engine: Engine, original: Assessment, problem: Problem, angles: tuple[float, ...], method: str | None
) -> Proposal:
    changes = problem.changes(layup_text(angles))
    laid = problem.project_with(angles)
    changes |= declared_weight_change(original.project, laid) | spring_changes(original.project, laid)
    books = list(original.rulebooks)
    project = edited_project(engine, original.project, books, changes)
    if not _has_laminate_rules(original):
        books.append(engine.rulebook(PRACTICE))
    include = tuple(dict.fromkeys([*project.analysis.include, "composite"]))
    assessment = engine.assess(project.vary({"analysis.include": include}), books, method=method)
    return Proposal(original, changes, assessment)


def _has_laminate_rules(assessment: Assessment) -> bool:
    return any(STRENGTH in book.rules for book in assessment.rulebooks)


def json_data(problem: Problem, outcome: Outcome) -> dict[str, Any]:
    """In SI. Without a layup it ends after `margins`."""
    plies = len(outcome.angles) if outcome.angles else problem.most_plies + 1
    search = {
        "format": JSON_FORMAT,
        "feasible": outcome.angles is not None,
        "proven": outcome.proven_plies >= plies,
        "proven_plies": outcome.proven_plies,
        "most_plies": problem.most_plies,
        "conflict": list(outcome.conflict),
        "margins": outcome.margins,
    }
    if outcome.angles is None:
        return search
    tubes = problem.laid(outcome.angles)
    return search | {
        "layup": layup_text(outcome.angles),
        "plies": plies,
        "angles_degrees": [degrees(angle) for angle in outcome.angles],
        "segments": [
            {"segment": tube.stretch.id, "diameter": tube.diameter, "mass": tube.mass} for tube in tubes
        ],
        "mass": sum(tube.mass for tube in tubes),
        "mass_before": problem.mass_before,
    }
