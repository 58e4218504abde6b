"""The checks, worst first, and the working of the one that is open."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from shaftwise.engine import Assessment, Check, Verdict
from shaftwise.engine.assessment import governing
from shaftwise.engine.model import Record
from shaftwise.engine.rules.language.symbols import in_order
from shaftwise.reports.chapters.particulars import barred_ranges, restricting_findings
from shaftwise.reports.chapters.verdicts import CheckRow, check_row
from shaftwise.workbench.assessing import units_of
from shaftwise.workbench.figures.parts import worth_listing
from shaftwise.workbench.views.blocks import worked_rule
from shaftwise.workbench.views.screen import Screen

_SHOWN_AT_FIRST, _SHOWN_UNDER_THE_LINE = 200, 40


class Listed(NamedTuple):
    """`was` is the verdict of the saved file, where that is another. Only the open one has a `working`."""

    key: str
    check: Check
    row: CheckRow
    was: str
    working: str
    inputs: list[str]


class CheckList(NamedTuple):
    rows: list[Listed]
    left_off: int


def _key(check: Check) -> str:
    return json.dumps([check.rulebook, check.rule, check.subject], ensure_ascii=False)


def check_list(
    screen: Screen, chosen: Iterable[Check] | None, *, moved_first: bool = False
) -> CheckList | None:
    """For each rule and subject the worst condition, of the `chosen` checks or of all.

    With `moved_first`, a check that an edit has changed stays in sight, straight after the failures.
    """
    if (assessment := screen.assessment) is None:
        return None
    saved = screen.session.saved and screen.session.saved.assessment
    earlier = {_key(check): check.verdict for check in saved.governing()} if saved else {}

    def was(check: Check) -> str:
        verdict = earlier.get(_key(check), check.verdict)
        return "" if verdict is check.verdict else verdict.value

    checks = sorted(
        worth_listing(assessment) if chosen is None else chosen, key=lambda c: c.rank, reverse=True
    )
    if moved_first:
        checks.sort(key=lambda check: (check.verdict.severity < Verdict.FAIL.severity, not was(check)))
    usual = _SHOWN_UNDER_THE_LINE if moved_first else _SHOWN_AT_FIRST
    most = len(checks) if screen.view.get("rows") == "all" else usual
    rows = []
    for index, check in enumerate(checks):
        is_open = (key := _key(check)) == screen.view.get("check")
        if index < most or is_open:
            working, inputs = _opened(screen, assessment, check) if is_open else ("", [])
            rows.append(Listed(key, check, check_row(check), was(check), working, inputs))
    return CheckList(rows, len(checks) - len(rows))


def _opened(screen: Screen, assessment: Assessment, check: Check) -> tuple[str, list[str]]:
    alike = [other for other in (*assessment.checks, *assessment.findings) if _key(other) == _key(check)]
    return worked_rule(screen, assessment, alike), list(dict.fromkeys(_keys_read(assessment, check)))


def _keys_read(assessment: Assessment, check: Check) -> Iterator[str]:
    """A step reads `shaft.material.kind`, say, of some shaft. That is a key of one material."""
    project, subjects = assessment.project, dict(assessment.traced())
    for step in in_order(check.steps):
        names = step.source.split(".")
        about = {**check.scope, **subjects.get(step, {})}
        holder = about[names.pop(0)].values if names[0] in about and names[1:] else project
        for name in names[:-1]:
            holder = holder.get(name) if isinstance(holder, Record) else None
            holder = project.materials.get(holder) if isinstance(holder, str) else holder
        if isinstance(holder, Record) and holder.get(names[-1]) is not None:
            yield holder.path_to(names[-1])


def restrictions(assessment: Assessment) -> list[str]:
    """Those that the dossier's summary opens with."""
    sentences = barred_ranges(assessment.project)
    with units_of(assessment):
        for row in restricting_findings(assessment):
            about = ", ".join(filter(None, (row.subject, row.condition)))
            sentences.append(f"{row.title}{about and f' ({about})'}{row.cause and f': {row.cause}'}.")
    return sentences


def checks_view(screen: Screen) -> dict[str, Any]:
    if (assessment := screen.assessment) is None:
        return {}
    every, words = worth_listing(assessment), screen.view.get("find", "").casefold().split()
    wanted = screen.view.get("verdict", "")
    others = {"findings": governing(assessment.findings), "all": assessment.governing()}
    chosen = [
        check
        for check in others.get(wanted, every)
        if wanted in ("", *others, check.verdict.value)
        and all(word in f"{_key(check)} {check.title} {check.clause}".casefold() for word in words)
    ]
    counts = Counter(check.verdict for check in every)
    return {
        "checks": check_list(screen, chosen),
        "counts": {verdict.value: counts[verdict] for verdict in Verdict if counts[verdict]},
        "findings": len(others["findings"]),
        "needed": Counter(key for check in every for key in check.missing).most_common(),
    }
