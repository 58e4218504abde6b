"""Runs a dossier's attached inputs against its attached rulebooks, wholly in memory."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from shaftwise.engine import Assessment, Engine, InputError, ShaftwiseError
from shaftwise.engine.presentation import in_words
from shaftwise.engine.screening.inquiry import SCREENING
from shaftwise.reports.attachments import results_data
from shaftwise.reports.signing.pdf_objects import error_text
from shaftwise.reports.verifying import ageing
from shaftwise.reports.verifying.comparing import TOLERANCE, Comparison
from shaftwise.reports.verifying.contents import Contents, read_contents
from shaftwise.reports.verifying.editions import Edition, compare_edition
from shaftwise.reports.verifying.pages.reprinting import Original, Pages, held_pages, reprinted
from shaftwise.reports.verifying.reservations import MOST_NAMED, Reservation

_OF_THE_RULES = ("rules_unconfirmed", "screening_missing", "verdict_changed")


@dataclass(frozen=True, kw_only=True)
class Recomputation:
    """`verdict` is the recomputed one; None if the dossier could not be recomputed at all.

    `differences` end with those of the `pages`. `changed_verdicts` are of single checks.
    """

    differences: tuple[str, ...]
    notices: tuple[str, ...] = ()
    editions: tuple[Edition, ...] = ()
    verdict: str | None = None
    checks: int = 0
    values: int = 0
    ship: str | None = None
    judged_by: tuple[str, ...] = ()
    corrections: tuple[ageing.Correction, ...] = ()
    changed_verdicts: tuple[str, ...] = ()
    today: ageing.Today | None = None
    pages: Pages = field(default_factory=lambda: Pages("not compared"))
    reservations: tuple[Reservation, ...] = ()
    original: Original | None = field(default=None, repr=False, compare=False)
    caveats: tuple[str, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.failures

    @property
    def result_differences(self) -> tuple[str, ...]:
        return self.differences[: len(self.differences) - len(self.pages.differences)]

    @property
    def effect_on_verdicts(self) -> str:
        count = len(self.changed_verdicts)
        return f"the verdict of {count} check{'s' * (count > 1)} changes" if count else "no verdict changes"

    @property
    def failures(self) -> tuple[str, ...]:
        altered = [
            f"the rulebook {each.id} was altered" for each in self.editions if each.status == "doctored"
        ]
        return (*self._result_failures(), *altered, *self.pages.differences[:1])

    def _result_failures(self) -> Iterator[str]:
        if self.differences and self.verdict is None:
            yield "it cannot be recomputed"
        elif self.result_differences and self.corrections:
            cause = in_words(map(str, self.corrections), MOST_NAMED)
            yield f"{cause}, so its results are not reproduced ({self.effect_on_verdicts})"
        elif self.result_differences:
            yield f"its results are not reproduced ({self.effect_on_verdicts})"

    def reprint(self) -> tuple[bytes, list[str]]:
        """The dossier as its attachments give it, marked as a reprint; and any warnings."""
        if self.original is None:
            raise InputError("the dossier cannot be recomputed, so it cannot be reprinted")
        doubts = ["its attached results are not reproduced"] * bool(self.result_differences)
        doubts += [
            f"the rulebook {each.id} was altered" for each in self.editions if each.status == "doctored"
        ]
        doubts += [each.text for each in self.reservations if each.kind in _OF_THE_RULES]
        return reprinted(self.original, doubts)

    def to_json(self) -> dict[str, Any]:
        return {
            "ok": self.passed,
            "verdict": self.verdict,
            "checks": self.checks,
            "values": self.values,
            "tolerance": TOLERANCE,
            "corrections": [correction._asdict() for correction in self.corrections],
            "changed_verdicts": list(self.changed_verdicts),
            "differences": list(self.differences),
            "rulebooks": [each._asdict() | {"confirmed": each.is_confirmed} for each in self.editions],
            "today": self.today and {"verdict": self.today.verdict, "changes": list(self.today.changes)},
            "pages": {"confirmed": self.pages.confirmed, "compared": self.pages.compared},
            "notices": list(self.notices),
        }


def recompute(pdf: bytes, engine: Engine) -> Recomputation:
    """Never raises for what the file holds: what cannot be recomputed has not been reproduced."""
    versions: list[str] = []
    try:
        contents = read_contents(pdf)
        versions += ageing.other_versions(contents, engine)
        return _compared(_assessed(pdf, contents, engine), engine, versions)
    except ShaftwiseError as error:
        causes = str(error).splitlines()
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError) as error:
        causes = [f"its attachments are not as a dossier has them ({error_text(error)})"]
    return Recomputation(
        differences=tuple(f"it cannot be recomputed: {cause}" for cause in causes),
        notices=tuple(versions),
        reservations=tuple(_version_reservations(versions)),
    )


def _assessed(pdf: bytes, contents: Contents, engine: Engine) -> Original:
    books = [engine.rulebook_from_text(book.text, f"the attached {book.id}") for book in contents.books]
    judging = [book for book, attached in zip(books, contents.books, strict=True) if attached.judges]
    project = engine.load_project(contents.project, books, stored=contents.files)
    assessment = engine.assess(project, judging, method=contents.method, lenders=books, screening=False)
    results = results_data(assessment, also=contents.results["calculations"])
    return Original(pdf, contents, books, assessment, results)


def _compared(original: Original, engine: Engine, versions: list[str]) -> Recomputation:
    contents, assessment, results = original.contents, original.assessment, original.results
    comparison = Comparison(contents.results, results)
    corrections = tuple(ageing.corrections(contents.results, results))
    editions = tuple(
        compare_edition(book, engine, attached.text)
        for book, attached in zip(original.books, contents.books, strict=True)
    )
    pages = held_pages(original, can_be_printed=not (versions or corrections or comparison.differences))
    unstated = [text for text in results["warnings"] if text not in contents.results["warnings"]]
    found = Recomputation(
        differences=(*comparison.differences, *pages.differences),
        notices=(
            *versions,
            *(f"a warning that the attached results lack: {text}" for text in unstated),
            *pages.notices,
            *_rulebook_notices(contents, assessment),
        ),
        editions=editions,
        verdict=assessment.verdict.value,
        caveats=assessment.caveats,
        checks=len(assessment.checks),
        values=comparison.values,
        ship=assessment.project.vessel.name,
        judged_by=tuple(book.id for book in assessment.rulebooks),
        corrections=corrections,
        changed_verdicts=tuple(ageing.changed_verdicts(contents.results, results)),
        today=ageing.judged_today(contents, original.books, editions, results, engine),
        pages=pages,
        original=original,
    )
    reservations = [
        *_rule_reservations(found, ageing.lacks_screening(contents, assessment.rulebooks)),
        *_version_reservations(versions or [str(correction) for correction in corrections]),
        *pages.reservations,
    ]
    return replace(found, reservations=tuple(reservations))


def _rule_reservations(found: Recomputation, lacks_screening: bool) -> Iterator[Reservation]:
    if unconfirmed := [each.id for each in found.editions if not each.is_confirmed]:
        text = (
            f"it carries rules that are neither installed nor released ({in_words(unconfirmed, MOST_NAMED)})"
        )
        yield Reservation("rules_unconfirmed", text)
    if lacks_screening:
        yield Reservation("screening_missing", f"its screening ({SCREENING}) was left out")
    if found.today and found.today.verdict is None:
        yield Reservation("verdict_changed", "it cannot be judged by today's rules")
    elif found.today and found.today.verdict and found.today.verdict != found.verdict:
        text = f"by today's rules and screening the verdict would change to {found.today.verdict.upper()}"
        yield Reservation("verdict_changed", text)


def _version_reservations(versions: list[str]) -> Iterator[Reservation]:
    if versions:
        yield Reservation("other_version", f"it is from another version ({versions[0]})")


def _rulebook_notices(contents: Contents, assessment: Assessment) -> Iterator[str]:
    used = {name for book in contents.books if book.judges for name in (book.id, book.path)}
    for name in assessment.project.rules:
        if name not in used:
            yield f"the project file names the rulebook {name}, but this dossier does not judge by it"
