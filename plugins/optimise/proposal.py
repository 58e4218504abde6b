"""What a found design changes in the project file, and what its user should know."""

from collections.abc import Iterator

from shaftwise.engine import Assessment, Project, Verdict
from shaftwise.engine.rules.judging.working import about, cause
from shaftwise.engine.writing.editing import written
from shaftwise.plugins.optimise.pieces import rests_on_film
from shaftwise.plugins.optimise.positions import own_positions


def changes(before: Project, after: Project) -> dict[str, str | None]:
    old, new = _lengths(before), _lengths(after)
    moved = {path: written(round(new[path], 12), "mm") for path in new if abs(new[path] - old[path]) > 1e-12}
    return {**moved, "measurements": None}


def _lengths(project: Project) -> dict[str, float]:
    found = {f"bearings[{bearing.id}].offset": bearing.offset for bearing in project.bearings}
    return found | {path: x for bearing in project.bearings for path, x in own_positions(bearing).items()}


def cautions(before: Project, after: Assessment) -> Iterator[str]:
    for check in after.governing():
        if check.definition.calculations.isdisjoint({"alignment", "film"}):
            continue
        if check.verdict is Verdict.INCOMPLETE:
            yield f"{check.rule} {about(check)} could not limit the design: {cause(check)}"
        elif rests_on_film(check.definition) and check.verdict in (Verdict.FAIL, Verdict.REVIEW):
            remedy = "; no offsets were found that meet it, so try `optimise slope`"
            yield f"{check.rule} {about(check)} gives {check.verdict}{remedy if check.margin else ''}"
        elif check.verdict is Verdict.FAIL:
            yield f"{check.rule} {about(check)} fails; it is no limit that the offsets were chosen to meet"
    if before.get("measurements"):
        yield "`measurements` is left out of the new file, since they were taken with the old settings"
    if before.get("installation") and before.bearings != after.project.bearings:
        yield "`installation` is copied unchanged; see that its jacks and temporary supports still suit"
