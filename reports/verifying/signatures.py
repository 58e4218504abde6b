"""Verifies every signature of a PDF: integrity, coverage, trust and time, each apart."""

import re
import warnings
from collections.abc import Iterator, Sequence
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
from shaftwise.reports.verifying.integrity import integrity_fault, spans_its_revision
from shaftwise.reports.verifying.reservations import Reservation
from shaftwise.reports.verifying.trust import (
    Standing,
    Timestamp,
    check_timestamp,
    is_document_timestamp,
    signer_standing,
)
from shaftwise.reports.verifying.updates.coverage import coverage_faults, damaged, guarded
from shaftwise.reports.verifying.validation_data import ValidationData, read_validation_data

UNSIGNED = "this PDF is not signed"
_MOST_SIGNATURES = 30
_BYTE_RANGE = re.compile(rb"/ByteRange\s*\[(?:\s*\d+){4}\s*\]")


@dataclass(frozen=True, kw_only=True)
class SignatureReport:
    """Each fault is None where all is well. Trust is judged only if `trust_asked`.

    `lapsed_proof` is the timestamp on which that trust rests, if its authority has expired.
    """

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
    revocation_checked: bool = False
    lapsed_proof: Timestamp | None = None

    @property
    def passed(self) -> bool:
        faults = (self.integrity_fault, self.coverage_fault, self.trust_fault)
        return not any(faults) and (self.timestamp is None or self.timestamp.valid)

    def to_json(self) -> dict[str, Any]:
        return {
            "signer": self.signer,
            "issuer": self.issuer,
            "certificate_sha256": self.fingerprint,
            "self_signed": self.self_signed,
            "integrity": {"ok": not self.integrity_fault, "reason": self.integrity_fault},
            "coverage": {"ok": not self.coverage_fault, "reason": self.coverage_fault},
            "trust": {
                "ok": not self.trust_fault if self.trust_asked else None,
                "reason": self.trust_fault,
                "revocation_checked": self.revocation_checked,
            },
            "time": {
                "claimed": self.claimed_time and self.claimed_time.isoformat(),
                "timestamp": self.timestamp and self.timestamp.to_json(),
            },
        }


@dataclass(frozen=True)
class Verification:
    """`faults` are those of the whole file, as against one signature's. So are the `timestamps`."""

    signatures: tuple[SignatureReport, ...]
    faults: tuple[str, ...]
    timestamps: tuple[Timestamp, ...] = ()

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
        doubts |= {
            Reservation(
                "authority_expired",
                f"its trust rests on a timestamp of {proof.authority}, whose certificate has expired",
            )
            for signature in self.signatures
            if (proof := signature.lapsed_proof)
        }
        return tuple(sorted(doubts))


def verify_pdf(
    pdf: bytes,
    trusted: Sequence[x509.Certificate] = (),
    least: int = 1,
    trusted_for_time: Sequence[x509.Certificate] = (),
) -> Verification:
    """Never raises for what the file holds. Each signer must lead to one of `trusted`, if there are any.

    Timestamps are trusted by `trusted_for_time` alone or, if there are none, by `trusted`.
    """
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            reader = PdfFileReader(BytesIO(pdf))
            if len(reader.embedded_signatures) > _MOST_SIGNATURES:
                return Verification((), (f"this PDF has more than {_MOST_SIGNATURES} signatures",))
            return _verified(pdf, reader, trusted, trusted_for_time or trusted, least)
        except Exception as error:  # a damaged file can fail anywhere in the PDF and ASN.1 parsers
            return Verification((), (f"this file is damaged, or is not a PDF ({error_text(error)})",))


def _verified(
    pdf: bytes,
    reader: PdfFileReader,
    trusted: Sequence[x509.Certificate],
    trusted_for_time: Sequence[x509.Certificate],
    least: int,
) -> Verification:
    """From the last to the first, since a document timestamp vouches for all that is before it."""
    faults, data = list(_file_faults(pdf, reader, least)), ValidationData([], [], [])
    try:
        data = read_validation_data(reader)
    except Exception as error:
        faults.append(f"its validation data is damaged ({error_text(error)})")
    reports: list[SignatureReport] = []
    stamps: list[Timestamp] = []
    signatures = reader.embedded_signatures
    for signature, coverage in zip(signatures[::-1], coverage_faults(pdf, signatures)[::-1], strict=True):
        existed = next((each.time for each in stamps if each.trusted and not each.expired), None)
        stamp = check_timestamp(signature, trusted_for_time, data, existed)
        if not is_document_timestamp(signature):
            reports.insert(0, _report(pdf, signature, coverage, stamp, stamps, trusted, data))
        elif stamp and stamp.valid and spans_its_revision(pdf, signature):
            stamps.insert(0, stamp)
        else:
            stamps.insert(0, Timestamp(valid=False))
            faults.append("a document timestamp is damaged, or what it stamps was changed")
    return Verification(tuple(reports), tuple(faults), tuple(stamps))


def _file_faults(pdf: bytes, reader: PdfFileReader, least: int) -> Iterator[str]:
    count = sum(not is_document_timestamp(signature) for signature in reader.embedded_signatures)
    traces = (
        len(_BYTE_RANGE.findall(pdf)),
        len(listed(reader.root, "/AcroForm", "/Fields")),
        sum(annotation.get("/Subtype") == "/Widget" for annotation in listed(cover_page(reader), "/Annots")),
    )
    if max(traces) > len(reader.embedded_signatures):
        yield "a signature was removed or emptied: the file holds traces of more than it has"
    elif not count:
        yield UNSIGNED
    elif count < least:
        yield f"{least} signatures were asked for, and this PDF has {count}"


def _report(
    pdf: bytes,
    signature: EmbeddedPdfSignature,
    coverage_fault: str | None,
    timestamp: Timestamp | None,
    later: Sequence[Timestamp],
    trusted: Sequence[x509.Certificate],
    data: ValidationData,
) -> SignatureReport:
    """`later` are the document timestamps that follow it, the earliest first."""

    def standing_by(proof: Timestamp | None) -> Standing:
        try:
            return signer_standing(signature, trusted, proof, data) if trusted else Standing()
        except Exception as error:
            return Standing(damaged(error))

    proofs = [stamp for stamp in (timestamp, *later) if stamp and stamp.trusted]
    lasting = next((stamp for stamp in proofs if not stamp.expired), None)
    standing, lapsed = (
        standing_by(lasting or (None if proofs else timestamp or next(iter(later), None))),
        None,
    )
    if standing.fault and proofs and proofs[0].expired:
        standing, lapsed = standing_by(proofs[0]), proofs[0]
    certificate = from_pyhanko(signature.signer_cert)
    claimed = None
    with suppress(ValueError):
        claimed = signature.self_reported_timestamp
    return SignatureReport(
        signer=short_name(certificate.subject),
        issuer=short_name(certificate.issuer),
        fingerprint=certificate.fingerprint(SHA256()).hex(),
        self_signed=is_self_signed(certificate),
        integrity_fault=guarded(lambda: integrity_fault(pdf, signature)),
        coverage_fault=coverage_fault,
        trust_asked=bool(trusted),
        trust_fault=standing.fault,
        claimed_time=claimed,
        timestamp=timestamp,
        revocation_checked=standing.revocation_checked,
        lapsed_proof=None if standing.fault else lapsed,
    )
