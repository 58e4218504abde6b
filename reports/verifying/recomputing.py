"""Runs a dossier's attached inputs against its attached rulebooks, wholly in memory."""

from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import version
from typing import Any

from shaftwise.engine import Assessment, Engine, ShaftwiseError
from shaftwise.reports.attachments import results_data
from shaftwise.reports.signing.pdf_objects import error_text
from shaftwise.reports.verifying.comparing import TOLERANCE, Comparison
from shaftwise.reports.verifying.contents import Contents, read_contents
from shaftwise.reports.verifying.editions import Edition, compare_edition
from shaftwise.reports.verifying.printed import check_pages
from shaftwise.reports.verifying.reservations import Reservation, in_words


@dataclass(frozen=True, kw_only=True)
class Recomputation:
    """`verdict` is the recomputed one; None if the dossier could not be recomputed at all."""

    differences: tuple[str, ...]
    notices: tuple[str, ...] = ()
    editions: tuple[Edition, ...] = ()
    verdict: str | None = None
    checks: int = 0
    values: int = 0
    ship: str | None = None
    judged_by: tuple[str, ...] = ()
    reservations: tuple[Reservation, ...] = ()

    @property
    def failures(self) -> tuple[str, ...]:
        doctored = [
            f"the rulebook {each.id} was altered" for each in self.editions if each.status == "doctored"
        ]
        return (*["it is not reproduced"] * bool(self.differences), *doctored)

    @property
    def passed(self) -> bool:
        return not self.differences and all(edition.status != "doctored" for edition in self.editions)

    def to_json(self) -> dict[str, Any]:
        return {
            "ok": self.passed,
            "verdict": self.verdict,
            "checks": self.checks,
            "values": self.values,
            "tolerance": TOLERANCE,
            "differences": list(self.differences),
            "rulebooks": [edition._asdict() for edition in self.editions],
            "notices": list(self.notices),
        }


def recompute(pdf: bytes, engine: Engine) -> Recomputation:
    """Never raises for what the file holds: what cannot be recomputed has not been reproduced."""
    notices: list[str] = []
    try:
        contents = read_contents(pdf)
        notices += _version_notices(contents, engine)
        return _compared(pdf, contents, engine, notices)
    except ShaftwiseError as error:
        causes = str(error).splitlines()
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError) as error:
        causes = [f"its attachments are not as a dossier has them ({error_text(error)})"]
    return Recomputation(
        differences=tuple(f"it cannot be recomputed: {cause}" for cause in causes), notices=tuple(notices)
    )


def _compared(pdf: bytes, contents: Contents, engine: Engine, notices: list[str]) -> Recomputation:
    books = [engine.rulebook_from_text(book.text, f"the attached {book.id}") for book in contents.books]
    judging = [book for book, attached in zip(books, contents.books, strict=True) if attached.judges]
    project = engine.load_project(contents.project, books, stored=contents.files)
    assessment = engine.assess(project, judging, method=contents.method, lenders=books, screening=False)
    recomputed = results_data(assessment, also=contents.results["calculations"])
    comparison = Comparison(contents.results, recomputed)
    unstated = [text for text in recomputed["warnings"] if text not in contents.results["warnings"]]
    notices += [f"a warning that the attached results lack: {text}" for text in unstated]
    pages = check_pages(pdf, contents.attachments, assessment)
    editions = tuple(compare_edition(book, engine) for book in books)
    unconfirmed = [each.id for each in editions if each.status in ("other_revision", "not_installed")]
    return Recomputation(
        ship=project.vessel.name,
        judged_by=tuple(book.id for book in judging),
        reservations=(
            Reservation("rules_unconfirmed", f"the rules are unconfirmed ({in_words(unconfirmed)})"),
        )
        if unconfirmed
        else (),
        differences=(*comparison.differences, *pages.differences),
        notices=(*notices, *pages.notices, *_rulebook_notices(contents, assessment)),
        editions=editions,
        verdict=assessment.verdict.value,
        checks=len(assessment.checks),
        values=comparison.values,
    )


def _version_notices(contents: Contents, engine: Engine) -> Iterator[str]:
    ours = version("shaftwise")
    if contents.version != ours:
        yield f"Shaftwise {contents.version} wrote this dossier, and {ours} recomputes it"
    for name, stated in contents.plugins.items():
        plugin = engine.registry.plugins.get(name)
        if plugin is None or plugin.faults:
            yield f"the plugin {name} {stated} was there when this dossier was written, and is absent here"
        elif plugin.version != stated and plugin.package != "shaftwise":
            yield f"the plugin {name} was at version {stated}, and is at {plugin.version} here"


def _rulebook_notices(contents: Contents, assessment: Assessment) -> Iterator[str]:
    used = {name for book in contents.books if book.judges for name in (book.id, book.path)}
    for name in assessment.project.rules:
        if name not in used:
            yield f"the project file names the rulebook {name}, but this dossier does not judge by it"
