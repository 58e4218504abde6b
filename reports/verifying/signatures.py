"""Verifies every signature of a PDF: integrity, coverage, trust and time, each apart."""

import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from io import BytesIO
from typing import Any

from cryptography import x509
from cryptography.hazmat.primitives.hashes import SHA256
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from shaftwise.reports.signing.certificates import from_pyhanko, is_self_signed, short_name
from shaftwise.reports.signing.pdf_objects import cover_page, error_text, listed
from shaftwise.reports.verifying.integrity import integrity_fault, signed_length
from shaftwise.reports.verifying.reservations import Reservation
from shaftwise.reports.verifying.revisions import added_fault
from shaftwise.reports.verifying.trust import Timestamp, check_timestamp, trust_fault

UNSIGNED = "this PDF is not signed"
_MOST_SIGNATURES = 30
_BYTE_RANGE = re.compile(rb"/ByteRange\s*\[(?:\s*\d+){4}\s*\]")


@dataclass(frozen=True, kw_only=True)
class SignatureReport:
    """Each fault is None where all is well. Trust is judged only if `trust_asked`."""

    signer: str
    issuer: str
    fingerprint: str
    self_signed: bool
    integrity_fault: str | None
    coverage_fault: str | None
    trust_asked: bool
    trust_fault: str | None
    claimed_time: datetime | None
    timestamp: Timestamp | None

    @property
    def passed(self) -> bool:
        faults = (self.integrity_fault, self.coverage_fault, self.trust_fault)
        return not any(faults) and (self.timestamp is None or self.timestamp.valid)

    def to_json(self) -> dict[str, Any]:
        stamp = self.timestamp
        return {
            "signer": self.signer,
            "issuer": self.issuer,
            "certificate_sha256": self.fingerprint,
            "self_signed": self.self_signed,
            "integrity": {"ok": not self.integrity_fault, "reason": self.integrity_fault},
            "coverage": {"ok": not self.coverage_fault, "reason": self.coverage_fault},
            "trust": {"ok": not self.trust_fault if self.trust_asked else None, "reason": self.trust_fault},
            "time": {
                "claimed": self.claimed_time and self.claimed_time.isoformat(),
                "timestamp": stamp and stamp._asdict() | {"time": stamp.time and stamp.time.isoformat()},
            },
        }


@dataclass(frozen=True)
class Verification:
    """`faults` are those of the whole file, as against those of one signature."""

    signatures: tuple[SignatureReport, ...]
    faults: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return bool(self.signatures) and not self.faults and all(s.passed for s in self.signatures)

    @property
    def failures(self) -> tuple[str, ...]:
        signatures = enumerate(self.signatures, 1)
        return (*self.faults, *(f"signature {n} does not hold" for n, each in signatures if not each.passed))

    @property
    def reservations(self) -> tuple[Reservation, ...]:
        unchecked = [signature for signature in self.signatures if not signature.trust_asked]
        doubts = {
            Reservation("self_signed", "it is self-signed, so nobody vouches for the signer's name")
            if signature.self_signed
            else Reservation("signer_unchecked", "the signer's name was not checked (see --trust)")
            for signature in unchecked
        }
        return tuple(sorted(doubts))


def verify_pdf(pdf: bytes, trusted: Sequence[x509.Certificate] = (), least: int = 1) -> Verification:
    """Never raises for what the file holds. Each signer must lead to one of `trusted`, if there are any."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            reader = PdfFileReader(BytesIO(pdf))
            signatures = reader.embedded_signatures
            if len(signatures) > _MOST_SIGNATURES:
                return Verification((), (f"this PDF has more than {_MOST_SIGNATURES} signatures",))
            faults = tuple(_file_faults(pdf, reader, least))
            return Verification(
                tuple(_report(pdf, signatures, index, trusted) for index in range(len(signatures))), faults
            )
        except Exception as error:  # a damaged file can fail anywhere in the PDF and ASN.1 parsers
            return Verification((), (f"this file is damaged, or is not a PDF ({error_text(error)})",))


def _file_faults(pdf: bytes, reader: PdfFileReader, least: int) -> Iterator[str]:
    count = len(reader.embedded_signatures)
    traces = (
        len(_BYTE_RANGE.findall(pdf)),
        len(listed(reader.root, "/AcroForm", "/Fields")),
        sum(annotation.get("/Subtype") == "/Widget" for annotation in listed(cover_page(reader), "/Annots")),
    )
    if max(traces) > count:
        yield "a signature was removed or emptied: the file holds traces of more than it has"
    elif not count:
        yield UNSIGNED
    elif count < least:
        yield f"{least} signatures were asked for, and this PDF has {count}"


def _report(
    pdf: bytes, signatures: Sequence[EmbeddedPdfSignature], index: int, trusted: Sequence[x509.Certificate]
) -> SignatureReport:
    signature = signatures[index]
    certificate = from_pyhanko(signature.signer_cert)
    timestamp = check_timestamp(signature, trusted)
    claimed = None
    with suppress(ValueError):
        claimed = signature.self_reported_timestamp
    return SignatureReport(
        signer=short_name(certificate.subject),
        issuer=short_name(certificate.issuer),
        fingerprint=certificate.fingerprint(SHA256()).hex(),
        self_signed=is_self_signed(certificate),
        integrity_fault=_guarded(lambda: integrity_fault(pdf, signature)),
        coverage_fault=_guarded(lambda: _coverage_fault(pdf, signatures, index)),
        trust_asked=bool(trusted),
        trust_fault=_guarded(lambda: trust_fault(signature, trusted, timestamp)) if trusted else None,
        claimed_time=claimed,
        timestamp=timestamp,
    )


def _guarded(find_fault: Callable[[], str | None]) -> str | None:
    try:
        return find_fault()
    except Exception as error:
        return f"it is damaged and cannot be checked ({error_text(error)})"


def _coverage_fault(pdf: bytes, signatures: Sequence[EmbeddedPdfSignature], index: int) -> str | None:
    """A signature covers the file if all that follows it is further signatures, and the last ends it."""
    ends = [signed_length(signature) for signature in signatures]
    for later in range(index + 1, len(signatures)):
        if not ends[later - 1] < ends[later]:
            return f"signature {later + 1} does not sign all that the one before it does"
        if fault := added_fault(pdf[: ends[later - 1]], pdf[: ends[later]], signatures[later], later):
            return f"with signature {later + 1}, {fault}"
    if ends[-1] > len(pdf):
        return "the file is shorter than it was when it was signed"
    if ends[-1] < len(pdf):
        return f"{len(pdf) - ends[-1]:,} bytes were added after the last signature"
    return None
