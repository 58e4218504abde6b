"""The parts that the drawing shows, and the checks that are about each."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from shaftwise.engine import Assessment, Check, Project
from shaftwise.engine.assessment import governing
from shaftwise.engine.model import Record
from shaftwise.engine.model.layout import feature_id, segment_id
from shaftwise.engine.rules.language.symbols import in_order
from shaftwise.engine.screening.inquiry import is_quiet
from shaftwise.workbench.document.keys import Steps


class Part(NamedTuple):
    """`checks` are the governing ones. A segment has those of its shaft too, and a shaft its segments'."""

    steps: Steps
    name: str
    checks: list[Check]

    @property
    def verdict(self) -> str:
        verdicts = [check.verdict for check in self.checks]
        return max(verdicts, key=lambda verdict: verdict.severity).value if verdicts else "unjudged"


def worth_listing(assessment: Assessment) -> list[Check]:
    """The governing checks, without those of the screening that found nothing."""
    return governing(check for check in assessment.checks if not is_quiet(check))


def parts_of(assessment: Assessment) -> dict[Steps, Part]:
    records = list(_records(assessment.project))
    by_name = {name: steps for steps, name, _ in records}
    by_path = {record.path: steps for steps, _, record in records}
    own: dict[Steps | None, list[Check]] = defaultdict(list)
    of_seat = {rule for cell in assessment.coverage if cell.kind == "propeller seat" for rule in cell.rules}
    for check in worth_listing(assessment):
        own[part := _part_of(check, by_name, by_path)].append(check)
        if check.rule in of_seat and part != ("propeller",):
            own["propeller",].append(check)
    parts = {}
    for steps, name, _ in records:
        checks = own[steps]
        if steps[2:3] == ("segments",):
            checks = checks + own[steps[:2]]
        elif steps[0] == "shafts" and len(steps) == 2:
            checks = [
                check for inner, found in list(own.items()) if inner and inner[:2] == steps for check in found
            ]
        parts[steps] = Part(steps, name, checks)
    return parts


def _records(project: Project) -> Iterator[tuple[Steps, str, Record]]:
    if project.propeller:
        yield ("propeller",), "propeller", project.propeller
    for kind, word in (("loads", "load"), ("masses", "mass"), ("couplings", ""), ("bearings", "")):
        for index, item in enumerate(project.get(kind)):
            yield (kind, index), item.id or f"{word} {index + 1}", item
    for index, shaft in enumerate(project.shafts):
        yield ("shafts", index), shaft.id, shaft
        for number, segment in enumerate(shaft.segments):
            yield ("shafts", index, "segments", number), segment_id(shaft, number + 1), segment
        for number, feature in enumerate(shaft.features):
            yield ("shafts", index, "features", number), feature_id(shaft, number + 1), feature


def _part_of(check: Check, by_name: dict[str, Steps], by_path: dict[str, Steps]) -> Steps | None:
    """By its subject. A check of the whole line is the propeller's if it reads that."""
    for subject in check.scope.values():
        if (
            subject.id == check.subject
            and isinstance(subject.values, Record)
            and subject.values.path in by_path
        ):
            return by_path[subject.values.path]
    if check.subject:
        named = [path for path in by_path if check.subject == path or check.subject.startswith(f"{path}.")]
        if named:
            return by_path[max(named, key=len)]
        return by_name.get(check.subject) or by_name.get(check.subject.rpartition("/")[0])
    reads_propeller = any(step.source.startswith("propeller.") for step in in_order(check.steps))
    return by_path.get("propeller") if reads_propeller else None
