"""What ± tolerances on the offsets do to the reactions and to the verdict.

A linear quantity is at its extremes in the two corners of the tolerance box that its gradient points to.
Each such corner is calculated and judged in full, so lift-off and contact count there too.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shaftwise.engine import Assessment, Check, Project, Verdict
from shaftwise.engine.model.derived.bearing_groups import toleranced_groups
from shaftwise.engine.rules.judging.checks import overall
from shaftwise.plugins.optimise.freedoms import Freedom, raised
from shaftwise.plugins.optimise.inputs import Tolerances
from shaftwise.plugins.optimise.limits import Probe
from shaftwise.plugins.optimise.pieces import identity, turns_with_offsets, without_measurements


class ReactionRange(NamedTuple):
    bearing: str
    condition: str
    nominal: float
    least: float
    greatest: float


@dataclass(frozen=True)
class ToleranceStudy:
    """`worsened` holds each check whose verdict gets worse somewhere, at its worst corner.

    The verdicts are those of the rules that depend on the offsets; None if no such rule applies.
    """

    tolerances: list[tuple[Freedom, float]]
    ranges: list[ReactionRange]
    nominal_verdict: Verdict | None
    worst_verdict: Verdict | None
    worsened: list[Check]


def tolerance_study(assessment: Assessment, tolerances: Tolerances) -> ToleranceStudy:
    project = without_measurements(assessment.project)
    toleranced = _toleranced(project, tolerances)
    freedoms, sizes = [freedom for freedom, _ in toleranced], np.array([size for _, size in toleranced])
    probe = Probe(assessment, project.vary({"analysis.lift_off": False}), freedoms, turns_with_offsets)
    names, _, gradients = probe.reactions()
    directions = [*gradients, *(limit.gradient for limit in probe.limits())]
    corners = dict.fromkeys(tuple(sign * np.where(g < 0, -1, 1)) for g in directions for sign in (1, -1))
    nominal: Assessment = assessment.reassess(project, only=turns_with_offsets)
    reactions = [_reactions(nominal)]
    worst = {identity(check): check for check in nominal.checks}
    for corner in corners:
        judged = assessment.reassess(raised(project, freedoms, list(sizes * corner)), only=turns_with_offsets)
        reactions.append(_reactions(judged))
        for check in judged.checks:
            worst[identity(check)] = max(worst.get(identity(check), check), check, key=lambda each: each.rank)
    before = {identity(check): max(check.verdict.severity, Verdict.PASS.severity) for check in nominal.checks}
    applies = any(check.verdict is not Verdict.NOT_APPLICABLE for check in worst.values())
    return ToleranceStudy(
        toleranced,
        [
            ReactionRange(bearing, condition, row[0], min(row), max(row))
            for (bearing, condition), *row in zip(names, *reactions, strict=True)
        ],
        overall(check.verdict for check in nominal.checks) if applies else None,
        overall(check.verdict for check in worst.values()) if applies else None,
        [
            check
            for name, check in worst.items()
            if check.verdict.severity > before.get(name, Verdict.PASS.severity)
        ],
    )


def _reactions(assessment: Assessment) -> list[float]:
    own, rows = (
        {each.id for each in assessment.project.conditions},
        assessment.results.output("alignment", "bearings"),
    )
    return [float(row["reaction"]) for row in rows if row["condition"] in own]


def _toleranced(project: Project, tolerances: Tolerances) -> list[tuple[Freedom, float]]:
    groups = toleranced_groups(project, tolerances)
    return [(Freedom(names[0], dict.fromkeys(names, 1.0)), size) for names, size in groups]
