"""Prints a dossier again from its attachments, to compare the pages with or to hand to the reader."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from hashlib import sha256
from typing import Any, NamedTuple

from shaftwise.engine import Assessment, Rulebook, ShaftwiseError
from shaftwise.engine.display import UNIT_SYSTEMS, shown_in
from shaftwise.engine.model.walking import texts_in
from shaftwise.engine.presentation import in_words
from shaftwise.reports import record
from shaftwise.reports.attachments import MANIFEST, Attachment, listed_attachments, results_data
from shaftwise.reports.press.halves import DIVISIBLE
from shaftwise.reports.printing import library_versions
from shaftwise.reports.signing.pdf_objects import error_text
from shaftwise.reports.verifying.contents import Contents
from shaftwise.reports.verifying.pages.comparing import compare_pages
from shaftwise.reports.verifying.pages.document import Document
from shaftwise.reports.verifying.pages.printed import check_cover, check_pages, is_among, printed_sizes
from shaftwise.reports.verifying.reservations import MOST_NAMED, Reservation

_PARTLY = "only the cover's verdict, the ship's name, the digests and the governing values are compared"
_MOST_NOTICES = 10


class Pages(NamedTuple):
    """`compared` says in words how far they were. `confirmed`: they are those that the attachments give."""

    compared: str
    confirmed: bool = False
    differences: Sequence[str] = ()
    notices: Sequence[str] = ()
    reservations: Sequence[Reservation] = ()


@dataclass(frozen=True, eq=False)
class Original:
    """A dossier with the assessment of its attachments, and that assessment's `results`."""

    pdf: bytes
    contents: Contents
    books: Sequence[Rulebook]
    assessment: Assessment
    results: dict[str, Any]

    @property
    def attachments(self) -> list[Attachment]:
        contents = self.contents
        books = [(book, attached.text) for book, attached in zip(self.books, contents.books, strict=True)]
        return listed_attachments(
            contents.project, contents.files, books, contents.results_text, contents.attachments[MANIFEST]
        )

    def units(self, printing: Mapping[str, Any]) -> str:
        return str(_chosen(printing, "units", UNIT_SYSTEMS, self.assessment.project.document.units))

    def printed(
        self, printing: Mapping[str, Any], issued: datetime, reprint: str = ""
    ) -> tuple[bytes, list[str]]:
        """Which chapters a dossier has depends on what had been calculated, so this takes the same steps."""
        from shaftwise.reports.dossier import dossier_html
        from shaftwise.reports.pdf import print_pdf

        project = self.assessment.project
        assessment = self.assessment.reassess(project)
        for name, method in () if reprint else printing["started"]:
            with suppress(ShaftwiseError):
                assessment.results.result(name, method)
        signing: Any = (
            "unsigned" if reprint else _chosen(printing, "signing", ("signed", "self-signed"), "unsigned")
        )
        paper = _chosen(printing, "paper", ("a4", "letter"), project.document.paper)
        with shown_in(self.units(printing), texts_in(project)):
            sections, warnings = assessment.sections(), results_data(assessment)["warnings"]
            plugins = None if reprint else self.contents.plugins
            contents = record.Contents(assessment, sections, self.attachments, warnings, issued, plugins)
            html = dossier_html(contents, "print", signing=signing, paper=paper, reprint=reprint)
            if not reprint and printing.get("own_templates") and not Document(self.pdf).sheets:
                html = html.replace(DIVISIBLE, "")  # so that its pages break where those do
            return print_pdf(html, contents)


def held_pages(original: Original, can_be_printed: bool) -> Pages:
    """They `can_be_printed` again if the results are reproduced, and by the versions that wrote them."""
    printing = _printing(original.pdf)
    own_templates = bool(printing.get("own_templates"))
    verdict = str(original.contents.results["verdict"])
    is_forged = own_templates and check_cover(original.pdf, original.assessment, verdict).differences
    if is_forged or not can_be_printed or not printing or printing.get("reprint"):
        pages = _unconfirmed(_PARTLY, "its pages were compared only in part")
    else:
        pages = _compared(original, printing)
    if own_templates:
        pages = pages._replace(
            reservations=[Reservation("templates_replaced", "its templates were replaced (see --reprint)")]
        )
    if pages.confirmed:
        return pages
    found = check_pages(
        original.pdf, original.contents.attachments, original.assessment, verdict, original.units(printing)
    )
    return pages._replace(
        differences=[*found.differences, *pages.differences], notices=[*found.notices, *pages.notices]
    )


def reprinted(original: Original, doubts: Sequence[str]) -> tuple[bytes, list[str]]:
    """An unsigned PDF by our own templates, which says what it is a reprint of; and any warnings."""
    statement = (
        f"This is a reprint, recomputed from the attachments of the dossier with the SHA-256 "
        f"{sha256(original.pdf).hexdigest()}." + f" Note that {'; '.join(doubts)}." * bool(doubts)
    )
    return original.printed(_printing(original.pdf), record.issue_time(), statement)


def _compared(original: Original, printing: dict[str, Any]) -> Pages:
    try:
        again, _ = original.printed(printing, datetime.fromtimestamp(int(printing["issued"]), UTC))
        printed, fresh = Document(original.pdf), Document(again)
        changes, redrawn, rounded = compare_pages(printed, fresh)
        stated = dict(printing["libraries"])
        causes = [
            f"{name} is {ours} here, and was {stated.get(name)}"
            for name, ours in library_versions().items()
            if stated.get(name) != ours
        ]
        causes += ["other fonts are used"] * (printed.font_names != fresh.font_names)
        causes += ["the results are not the same to the last digit"] * (
            original.results != original.contents.results
        )
        is_framed_alike = printed.frame == fresh.frame
    except Exception as error:  # Pango may be absent, and a PDF can fail anywhere in the parser
        cause = str(error).partition(". ")[0] if isinstance(error, ShaftwiseError) else error_text(error)
        pages = _unconfirmed(_PARTLY, "its pages were compared only in part")
        return pages._replace(notices=[f"the pages could not be printed again and compared: {cause}"])
    if changes:
        is_judged = is_among(_judged_values(original.assessment, original.units(printing)))
        forged = [
            change for change in changes if not causes or any(is_judged(abs(n)) for n in change.numbers)
        ]
        if forged and not printing.get("own_templates"):
            return Pages(
                "printed again, and their text differs", differences=[change.text for change in forged]
            )
        notices = [change.text for change in changes[:_MOST_NOTICES]]
        notices += [f"the pages differ in {len(changes) - _MOST_NOTICES} more places"] * (
            len(changes) > _MOST_NOTICES
        )
        pages = _unconfirmed(
            "printed again, and their text differs", "the text of its pages differs from a fresh print"
        )
        return pages._replace(notices=[*notices, *_excuses(causes)])
    extra = original.contents.attachments.keys() - {attached.name for attached in original.attachments}
    notices = [f"these pages are drawn otherwise: {in_words(map(str, redrawn), 20)}"] if redrawn else []
    notices += ["the PDF's title, metadata, layers or actions are not as we write them"] * (
        not is_framed_alike
    )
    notices += (
        [f"{MANIFEST} does not list the attached {in_words(sorted(extra), MOST_NAMED)}"] if extra else []
    )
    if notices:
        pages = _unconfirmed(
            "printed again: all text agrees, but not all else", "its pages are not drawn as a fresh print is"
        )
        return pages._replace(notices=[*notices, *_excuses(causes)])
    if rounded:
        notices = [
            f"formulas are not compared on the pages with residuals: {in_words(map(str, rounded), 20)}"
        ]
    return Pages(
        f"printed again: the text and drawing of all {len(fresh.pages)} pages agree", True, notices=notices
    )


def _unconfirmed(compared: str, doubt: str) -> Pages:
    return Pages(compared, reservations=[Reservation("pages_unconfirmed", f"{doubt} (see --reprint)")])


def _excuses(causes: Sequence[str]) -> list[str]:
    return [f"the pages may differ because {in_words(causes, MOST_NAMED)}"] if causes else []


def _judged_values(assessment: Assessment, units: str) -> list[float]:
    sides = (side for check in assessment.checks for side in (check.actual, check.limit) if side)
    return [size for side in sides for size in printed_sizes(*side, units)]


def _printing(pdf: bytes) -> dict[str, Any]:
    try:
        return Document(pdf).printing or {}
    except Exception:
        return {}


def _chosen(printing: Mapping[str, Any], key: str, choices: Sequence[str], otherwise: str) -> Any:
    return printing[key] if printing.get(key) in choices else otherwise
