"""Holds a design against the rules on the running ship. Films are dear, so they steer only if they must."""

from shaftwise.engine import Assessment, Check, Project, Verdict
from shaftwise.plugins.optimise.inputs import Settings
from shaftwise.plugins.optimise.offsets import Design, best_offsets
from shaftwise.plugins.optimise.pieces import rests_on_film, turns_with_offsets


def kept_while_running(
    assessment: Assessment, design: Design, settings: Settings
) -> tuple[Design, list[Check]]:
    """The design, or other offsets at its positions if only they pass; and the checks that remain unmet."""
    unmet = _unmet(assessment, design.project) if design.is_feasible else []
    if not unmet:
        return design, []
    start = design.project.with_offsets({each.id: each.offset for each in assessment.project.bearings})
    steered = best_offsets(assessment, start, settings, turns_with_offsets)
    if steered.is_feasible and not _unmet(assessment, steered.project):
        return steered, []
    return design, unmet


def _unmet(assessment: Assessment, project: Project) -> list[Check]:
    """A check without a margin, such as that of a lining that is not covered, is none that offsets turn."""
    return [
        check
        for check in assessment.reassess(project, only=rests_on_film).governing()
        if rests_on_film(check.definition)
        and check.verdict in (Verdict.FAIL, Verdict.REVIEW)
        and check.margin is not None
    ]
