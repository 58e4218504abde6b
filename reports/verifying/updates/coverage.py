"""Whether all that follows a signature is further signatures, timestamps and validation data."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from shaftwise.reports.signing.pdf_objects import error_text
from shaftwise.reports.verifying.integrity import signed_length
from shaftwise.reports.verifying.trust import is_document_timestamp
from shaftwise.reports.verifying.updates.revisions import added_fault
from shaftwise.reports.verifying.updates.unsigned import update_ends

_MOST_UPDATES = 20  # between two signatures


def coverage_faults(pdf: bytes, signatures: Sequence[EmbeddedPdfSignature]) -> list[str | None]:
    """For each signature, the first thing after it that may not be there."""
    steps = [guarded(partial(_next_fault, pdf, signatures, index)) for index in range(len(signatures))]
    return [next(filter(None, steps[index:]), None) for index in range(len(steps))]


def guarded(find_fault: Callable[[], str | None]) -> str | None:
    try:
        return find_fault()
    except Exception as error:
        return damaged(error)


def damaged(error: Exception) -> str:
    return f"it is damaged and cannot be checked ({error_text(error)})"


def _next_fault(pdf: bytes, signatures: Sequence[EmbeddedPdfSignature], index: int) -> str | None:
    start = signed_length(signatures[index])
    if index + 1 == len(signatures):
        return _ending_fault(pdf, start)
    following, end = signatures[index + 1], signed_length(signatures[index + 1])
    persons = sum(not is_document_timestamp(signature) for signature in signatures[: index + 1])
    name = "a document timestamp" if is_document_timestamp(following) else f"signature {persons + 1}"
    if not start < end:
        return f"{name} does not sign all that the one before it does"
    ends = [start, *update_ends(pdf, start, end)[:-1]]
    if fault := _unsigned_fault(pdf, ends):
        return f"with {name}, the document was changed between the signatures: {fault}"
    fault = added_fault(pdf[: ends[-1]], pdf[:end], following, persons)
    return fault and f"with {name}, {fault}"


def _ending_fault(pdf: bytes, start: int) -> str | None:
    if start > len(pdf):
        return "the file is shorter than it was when it was signed"
    added = f"{len(pdf) - start:,} bytes were added after the last signature"
    ends = [start, *update_ends(pdf, start, len(pdf))]
    if ends[-1] < len(pdf):
        return added
    fault = guarded(partial(_unsigned_fault, pdf, ends))
    return fault and f"{added}, and not as validation data alone: {fault}"


def _unsigned_fault(pdf: bytes, ends: Sequence[int]) -> str | None:
    if len(ends) > _MOST_UPDATES + 1:
        return f"there are more updates than the limit of {_MOST_UPDATES}"
    faults = (added_fault(pdf[:start], pdf[:end], None, 0) for start, end in pairwise(ends))
    return next(filter(None, faults), None)
