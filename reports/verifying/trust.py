"""Who vouches for a signature's name and for its time. Nothing is fetched: the PDF's own data must tell."""

import asyncio
from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

from asn1crypto import x509 as asn1
from cryptography import x509
from pyhanko.sign.general import extract_certificate_info
from pyhanko.sign.validation import generic_cms
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.status import TimestampSignatureStatus
from pyhanko_certvalidator import CertificateValidator, ValidationContext, errors
from pyhanko_certvalidator.util import get_declared_revinfo

from shaftwise.reports.signing.certificates import (
    for_pyhanko,
    from_pyhanko,
    moment_text,
    short_name,
    unfitness,
)
from shaftwise.reports.verifying.validation_data import ValidationData, revocation

_NO_DATA = ValidationData([], [], [])


class Timestamp(NamedTuple):
    """`valid`: it is intact and made for what it stamps. `trusted`: its authority is, too.

    `expired` is when a certificate of its authority ran out, if no later timestamp vouches for it. It is then
    trusted only on the strength of validation data. `revoked` says if one of them was revoked.
    """

    valid: bool
    trusted: bool = False
    time: datetime | None = None
    authority: str = ""
    expired: datetime | None = None
    revoked: str | None = None
    lasts_until: datetime | None = None

    def to_json(self) -> dict[str, Any]:
        return {
            key: each.isoformat() if isinstance(each, datetime) else each
            for key, each in self._asdict().items()
        }


class Standing(NamedTuple):
    """Of a chain of certificates. `revocation_checked`: the PDF's data shows that none was revoked."""

    fault: str | None = None
    revocation_checked: bool = False


def check_timestamp(
    signature: EmbeddedPdfSignature,
    roots: Sequence[x509.Certificate],
    data: ValidationData = _NO_DATA,
    existed: datetime | None = None,
) -> Timestamp | None:
    """That of a signature, or a document timestamp itself. None if there is no RFC 3161 timestamp.

    `existed` is a time by which a later timestamp proves that it was there.
    """
    try:
        if is_document_timestamp(signature):
            return _checked(signature.signed_data, signature.compute_digest, roots, data, existed)
        tokens = list(generic_cms.extract_tst_data_iter(signature.signer_info, signed=False))
        if not tokens:
            return None
        (token,) = tokens
        return _checked(
            token, generic_cms.message_imprint_checker(signature.signer_info), roots, data, existed
        )
    except Exception:  # a damaged token can fail anywhere in the ASN.1 parser
        return Timestamp(valid=False)


def is_document_timestamp(signature: EmbeddedPdfSignature) -> bool:
    return bool(signature.sig_object_type == "/DocTimeStamp")


def trust_fault(
    signature: EmbeddedPdfSignature, roots: Sequence[x509.Certificate], timestamp: Timestamp | None
) -> str | None:
    return signer_standing(signature, roots, timestamp).fault


def signer_standing(
    signature: EmbeddedPdfSignature,
    roots: Sequence[x509.Certificate],
    timestamp: Timestamp | None,
    data: ValidationData = _NO_DATA,
) -> Standing:
    """Judged at the time of a trusted timestamp or else now, since the signer's clock proves nothing."""
    proven = timestamp.time if timestamp and timestamp.trusted else None
    moment = proven or datetime.now(UTC)
    certificate = from_pyhanko(signature.signer_cert)
    if reason := unfitness(certificate, moment):
        lapsed = proven is None and moment > certificate.not_valid_after_utc
        return Standing(f"the certificate {reason}" + lapsed * f", and {_no_proof(timestamp)}")
    if certificate in roots:
        return Standing()
    context = _context(roots, signature.signer_cert, moment, data)
    validator = CertificateValidator(signature.signer_cert, signature.other_embedded_certs, context)
    try:
        path = asyncio.run(validator.async_validate_path())
    except (errors.PathBuildingError, errors.InvalidCertificateError):
        return Standing(
            f"its issuer, {short_name(certificate.issuer)}, leads to none of the trusted certificates"
        )
    except (errors.ValidationError, ValueError) as error:
        return Standing(f"its chain of certificates is not valid: {error}")
    revoked, unknown = _revocations(path, data, moment)
    return Standing(revoked, not revoked and not unknown)


def _no_proof(timestamp: Timestamp | None) -> str:
    cause = "no trusted timestamp shows that it signed before"
    if timestamp and timestamp.expired:
        return (
            f"{cause}: the certificate of {timestamp.authority} expired on {moment_text(timestamp.expired)}. "
            "`shaftwise extend` adds the validation data that keeps a timestamp trusted"
        )
    return cause


def _checked(
    token: Any,
    imprint: Callable[[str], bytes],
    roots: Sequence[x509.Certificate],
    data: ValidationData,
    existed: datetime | None,
) -> Timestamp:
    def status_at(moment: datetime) -> TimestampSignatureStatus:
        context = _context(roots, extract_certificate_info(token).signer_cert, moment, data)
        return TimestampSignatureStatus(
            **asyncio.run(generic_cms.validate_tst_signed_data(token, context, imprint))
        )

    moment = existed or datetime.now(UTC)
    status = status_at(moment)
    authority = short_name(from_pyhanko(status.signing_cert).subject)
    found = Timestamp(
        status.intact and status.valid,
        False,
        status.timestamp,
        authority,
        lasts_until=status.signing_cert.not_valid_after,
    )
    if status.trusted and status.validation_path:
        revoked, _ = _revocations(status.validation_path, data, moment, status.timestamp)
        return found._replace(trusted=not revoked, revoked=revoked)
    then = status_at(status.timestamp) if roots and found.valid and status.timestamp < moment else status
    if not (then.trusted and then.validation_path):
        return found
    expired = min(certificate.not_valid_after for certificate in then.validation_path.iter_certs(True))
    revoked, unknown = _revocations(then.validation_path, data, moment, status.timestamp)
    is_shown = any(data) and not revoked and not any(any(get_declared_revinfo(each)) for each in unknown)
    return found._replace(trusted=is_shown, expired=expired, revoked=revoked)


def _revocations(
    path: Any, data: ValidationData, *moments: datetime
) -> tuple[str | None, list[asn1.Certificate]]:
    """Which of the chain was revoked by one of these moments; and those of which nothing is known."""
    chain, unknown = list(path.iter_certs(True)), []
    for index, certificate in enumerate(chain[1:], 1):
        answers = [asyncio.run(revocation(certificate, chain[:index], data, moment)) for moment in moments]
        if revoked := next((answer.revoked for answer in answers if answer.revoked), None):
            return f"the certificate of {short_name(from_pyhanko(certificate).subject)} {revoked}", []
        unknown += [] if any(answer.is_known for answer in answers) else [certificate]
    return None, unknown


def _context(
    roots: Iterable[x509.Certificate], leaf: asn1.Certificate, moment: datetime, data: ValidationData
) -> ValidationContext:
    # To trust a person's certificate is not to trust whatever that person issues.
    anchors = [
        anchor
        for anchor in map(for_pyhanko, roots)
        if anchor.ca or anchor["tbs_certificate"]["version"].native == "v1" or anchor.dump() == leaf.dump()
    ]
    return ValidationContext(
        trust_roots=anchors, other_certs=data.certificates, moment=moment, allow_fetching=False
    )
