"""The views that start a job and show its result."""

from typing import Any

from shaftwise.workbench.views.blocks import drawn_blocks
from shaftwise.workbench.views.screen import Screen


def design_view(screen: Screen) -> dict[str, Any]:
    job, assessment = screen.session.jobs.get("design"), screen.assessment
    shafts = assessment.project.shafts if assessment else ()
    return {
        "job": job,
        "blocks": drawn_blocks(screen, job.result.blocks, assessment.project)
        if job and job.result and assessment
        else "",
        "laminated": [shaft.id for shaft in shafts if any(segment.layup for segment in shaft.segments)],
    }


def dossier_view(screen: Screen) -> dict[str, Any]:
    return {"preview": screen.session.jobs.get("preview"), "job": screen.session.jobs.get("dossier")}


def verify_view(screen: Screen) -> dict[str, Any]:
    return {"job": screen.bench.jobs.get("verify")}
