"""What an assessment says beside its verdicts: doubts on the input and the editions, and deviations."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date

from shaftwise.engine.errors import Fault, Notice
from shaftwise.engine.model import Deviation, Project
from shaftwise.engine.model.checking.plausibility import plausibility_warnings
from shaftwise.engine.model.walking import Visit
from shaftwise.engine.reading.reader import Mapped, section
from shaftwise.engine.rules.books.confirmations import void_warnings
from shaftwise.engine.rules.books.rulebook import Rulebook
from shaftwise.engine.rules.judging.checks import Check, Verdict


def input_warnings(project: Project, visits: list[Visit]) -> Iterator[str]:
    yield from source_notices(project)
    yield from map(str, input_doubts(project, visits))


def input_doubts(project: Project, visits: list[Visit]) -> Iterator[Fault]:
    """Those of the warnings that question a value, or the way in which it was read."""
    source = project.source
    yield from (warning for warning in source.warnings if not isinstance(warning, Notice))
    for key, message in plausibility_warnings(project, visits):
        yield Fault(message, source.place(key))


def source_notices(project: Project) -> Iterator[str]:
    source = project.source
    yield from (str(warning) for warning in source.warnings if isinstance(warning, Notice))
    for key in source.unread_keys:
        yield str(Fault("this unknown key was not read", source.place(key)))


def edition_warnings(
    project: Project, books: Sequence[Rulebook], installed: Mapping[str, Mapped]
) -> Iterator[str]:
    yield from void_warnings(books)
    day = project.vessel.contract_date
    for book in books:
        if day is None or _covers(book.resolved, day):
            continue
        family = book.id.split("/")[0]
        if book.extends in installed and not any(name.startswith(f"{family}/") for name in installed):
            family = str(book.extends).split("/")[0]
        fitting = [
            name
            for name, edition in installed.items()
            if name.split("/")[0] == family and _covers(edition, day)
        ]
        dates = " ".join(f"{word} {value}" for word, value in section(book.resolved, "effective").items())
        remedy = (
            f"{' or '.join(sorted(fitting))} fits" if fitting else f"no installed edition of {family} fits"
        )
        yield f"the contract date {day} is outside {book.id}, which applies {dates}; {remedy}"


def _covers(edition: Mapped, day: date) -> bool:
    effective = section(edition, "effective")
    return bool(effective.get("from", "") <= day.isoformat() <= effective.get("until", "9999"))


def with_deviations(project: Project, checks: list[Check]) -> tuple[list[Check], list[str]]:
    """The checks, each with its deviation, and a warning for each deviation that names no single check."""
    warnings = []
    for deviation in project.deviations:
        matches = [index for index, check in enumerate(checks) if _concerns(deviation, check)]
        named = {(checks[index].rulebook, checks[index].subject) for index in matches}
        if len(named) == 1:
            for index in matches:
                checks[index] = replace(checks[index], deviation=deviation)
        else:
            cause = (
                "names several checks; add `rulebook` or `subject`"
                if named
                else "matches no check of this run"
            )
            warnings.append(
                f"{project.source.place(deviation.path)}: the deviation {deviation.reference} {cause}"
            )
    return checks, warnings


def _concerns(deviation: Deviation, check: Check) -> bool:
    return (
        check.verdict is not Verdict.NOT_APPLICABLE
        and deviation.rule == check.rule
        and deviation.rulebook in (None, check.rulebook)
        and deviation.subject in (None, check.subject)
        and deviation.condition in (None, check.condition)
    )
