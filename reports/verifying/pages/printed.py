"""What can be checked of pages without printing them again: digests, the cover and the governing values."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping
from hashlib import sha256
from typing import NamedTuple

from shaftwise.engine import Assessment
from shaftwise.engine.display import restated, shown_in
from shaftwise.engine.presentation import in_words
from shaftwise.engine.screening.inquiry import is_quiet
from shaftwise.reports.verifying.comparing import NEGLIGIBLE_UTILISATION
from shaftwise.reports.verifying.pages.cover import cover_faults, cover_gaps
from shaftwise.reports.verifying.pages.document import Document
from shaftwise.reports.verifying.pages.marks import runs
from shaftwise.reports.verifying.reservations import MOST_NAMED

UNREADABLE = "the text of the pages cannot be read, so it was not compared"
_ROUNDING = 1e-4  # of values printed to five digits
_NUMBER = re.compile(r"\d+(?:\.\d+)?(?:e-?\d+)?")


class PageCheck(NamedTuple):
    """Templates may leave things out, so only a contradiction is a difference; an absence is a notice."""

    differences: list[str]
    notices: list[str]


def check_pages(
    pdf: bytes,
    attachments: Mapping[str, bytes],
    assessment: Assessment,
    verdict: str | None = None,
    units: str = "metric",
) -> PageCheck:
    """`verdict` is the attached one, where that may differ from the assessment's. `units` are the pages'."""
    found = check_cover(pdf, assessment, verdict)
    try:
        document = Document(pdf)
        lines = [run.text for index in range(len(document.pages)) for run in runs(document.marks(index))]
    except Exception:  # pages that another program has rewritten can fail anywhere in the parser
        return PageCheck(found.differences, [UNREADABLE])
    text, unbroken = " ".join(lines), "".join(lines)
    digests = {sha256(content).hexdigest(): name for name, content in attachments.items()}
    if unprinted := ", ".join(name for digest, name in digests.items() if digest not in unbroken):
        if set(re.findall(r"\b[0-9a-f]{64}\b", text)) - digests.keys():
            found.differences.append(f"the pages print another SHA-256 than that of the attached {unprinted}")
        else:
            found.notices.append(f"the pages do not print the SHA-256 of {unprinted}")
    if absent := list(_unprinted_checks(text, assessment, units)):
        named = in_words(absent, MOST_NAMED)
        found.notices.append(f"the pages lack the value or limit of {named}; compare them by eye")
    return found


def check_cover(pdf: bytes, assessment: Assessment, verdict: str | None = None) -> PageCheck:
    try:
        marks = Document(pdf).marks(0)
    except Exception:
        return PageCheck([], [UNREADABLE])
    faults = list(cover_faults(marks, assessment, verdict or assessment.verdict.value))
    return PageCheck(faults, [] if faults else list(cover_gaps(marks, assessment)))


def is_among(sizes: list[float]) -> Callable[[float], bool]:
    """Whether a size is one of these, as far as printing shows."""
    ordered = sorted(sizes)

    def holds(size: float) -> bool:
        index = bisect_left(ordered, size * (1 - _ROUNDING))
        return index < len(ordered) and ordered[index] <= size * (1 + _ROUNDING)

    return holds


def printed_sizes(value: float, unit: str, units: str) -> tuple[float, float]:
    """As a rule's working has it, in the rule's unit, and as the tables have it, in the dossier's `units`."""
    with shown_in(units):
        return abs(value), abs(restated(value, unit)[0])


def _unprinted_checks(text: str, assessment: Assessment, units: str) -> Iterator[str]:
    is_printed = is_among([float(number) for number in set(_NUMBER.findall(text))])
    for check in assessment.governing():
        if check.actual and check.limit and not is_quiet(check):
            pairs = zip(printed_sizes(*check.actual, units), printed_sizes(*check.limit, units), strict=True)
            if not any(
                is_printed(limit) and (is_printed(actual) or actual < NEGLIGIBLE_UTILISATION * limit)
                for actual, limit in pairs
            ):
                yield f"{check.rule} {check.subject or ''}".strip()
