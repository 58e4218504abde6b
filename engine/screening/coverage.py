"""Each part against each topic: judged by which rulebook, only screened, or not judged and why."""

from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Project
from shaftwise.engine.model.layout import couplings_at_joints
from shaftwise.engine.reading.reader import section
from shaftwise.engine.rules.books.rulebook import Rule, Rulebook
from shaftwise.engine.rules.judging.checks import Check, Verdict, overall
from shaftwise.engine.screening.inquiry import SCREENING

OTHER = "other"
_PART_OF_SUBJECT = {"shaft": "shaft", "coupling": "joint", "bearing": "bearing"}


class Covered(NamedTuple):
    """`verdict` is the worst of the pinned books' checks or, if they have none, of the screening's."""

    part: str
    kind: str
    topic: str
    status: Literal["judged", "screened", "not_judged"]
    rulebooks: tuple[str, ...] = ()
    rules: tuple[str, ...] = ()
    verdict: Verdict | None = None
    reason: str = ""

    def to_json(self) -> dict[str, Any]:
        lists = {"rulebooks": list(self.rulebooks), "rules": list(self.rules)}
        return self._asdict() | lists | {"reason": self.reason or None}


def coverage(
    project: Project, screening: Rulebook, checks: Sequence[Check], findings: Sequence[Check] = ()
) -> list[Covered]:
    topics, parts = section(screening.resolved, "topics"), list(_parts(project))
    known: dict[Rule, str] = {}
    cells: dict[tuple[str, str, str], list[Check]] = {}
    for check in checks:
        rule = check.definition
        if check.verdict is Verdict.NOT_APPLICABLE or (rule.cross_check and not rule.topic):
            continue
        topic = known[rule] if rule in known else known.setdefault(rule, topic_of(rule, topics))
        if topic != OTHER or check.rulebook != SCREENING:
            for kind, part in _parts_judged(check, topics[topic]["part"] if topic in topics else None, parts):
                cells.setdefault((kind, part, topic), []).append(check)
    why_not = {name: entry["otherwise"] for name, entry in topics.items()}
    why_not |= {each.definition.topic: each.caveat for each in findings if each.caveat}
    return [
        _cell(kind, part, topic, cells.get((kind, part, topic), []), why_not.get(topic, ""))
        for kind, part in parts
        for topic in dict.fromkeys(
            [
                *(name for name, entry in topics.items() if entry["part"] == kind),
                *(name for *own, name in cells if own == [kind, part]),
            ]
        )
    ]


def essential_gaps(cells: Sequence[Covered], screening: Rulebook) -> dict[str, list[str]]:
    """By essential topic, the parts left unjudged. One that is the only of its kind is not named."""
    topics = section(screening.resolved, "topics")
    gaps: dict[str, list[str]] = {}
    for cell in cells:
        if cell.status == "not_judged" and topics.get(cell.topic, {}).get("essential"):
            gaps.setdefault(cell.topic, []).extend({cell.part} - {cell.kind})
    return gaps


def _parts(project: Project) -> Iterator[tuple[str, str]]:
    """From the geometry: where two shafts meet there is a joint, whether or not a coupling is given."""
    yield from (("shaft", shaft.id) for shaft in project.shafts)
    yield from (("joint", coupling.id) for coupling in project.couplings)
    try:
        found = couplings_at_joints(project)
    except MissingInput:
        found = []
    for (aft, forward), (_, couplings) in zip(pairwise(project.shafts), found, strict=False):
        if not couplings:
            yield "joint", f"{aft.id}/{forward.id}"
    yield from (("bearing", bearing.id) for bearing in project.bearings)
    if project.propeller or any(shaft.role == "propeller" for shaft in project.shafts):
        yield from (("propeller seat", "propeller seat"), ("thrust path", "thrust path"))
    yield "line", "line"


def topic_of(rule: Rule, topics: Mapping[str, Any]) -> str:
    listed = (
        name
        for name, entry in topics.items()
        if any(fnmatchcase(rule.id, pattern) for pattern in entry.get("rules", ()))
    )
    return rule.topic or next(listed, OTHER)


def _parts_judged(check: Check, kind: str | None, parts: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """The part of this kind that the check is about. A rule that names none speaks for no single part."""
    loops = [loop.name for loop in check.definition.for_each]
    about = [
        (_PART_OF_SUBJECT[name], check.scope[name].id)
        for name in dict.fromkeys([*loops, *check.scope])
        if name in _PART_OF_SUBJECT and name in check.scope
    ]
    if kind is None:
        return about[:1] if loops and about else [("line", "line")]
    if kind not in _PART_OF_SUBJECT.values():
        return [(kind, kind)]
    names = {check.subject, (check.subject or "").rpartition("/")[0]}
    own = [part for part in about if part[0] == kind]
    return own or [part for part in parts if part[0] == kind and part[1] in names] or [("line", "line")]


def _cell(kind: str, part: str, topic: str, checks: list[Check], otherwise: str) -> Covered:
    if not checks:
        return Covered(part, kind, topic, "not_judged", reason=otherwise)
    pinned = [check for check in checks if check.rulebook != SCREENING]
    counting = pinned or checks
    return Covered(
        part,
        kind,
        topic,
        "judged" if pinned else "screened",
        tuple(dict.fromkeys(check.rulebook for check in counting)),
        tuple(dict.fromkeys(check.rule for check in counting)),
        overall(check.verdict for check in counting),
    )
