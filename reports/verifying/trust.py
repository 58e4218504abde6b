"""Who vouches for a signature's name and for its time. Nothing is fetched, so revocation is not checked."""

import asyncio
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from asn1crypto import x509 as asn1
from cryptography import x509
from pyhanko.sign.general import extract_certificate_info
from pyhanko.sign.validation import generic_cms
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.status import TimestampSignatureStatus
from pyhanko_certvalidator import CertificateValidator, ValidationContext, errors

from shaftwise.reports.signing.certificates import for_pyhanko, from_pyhanko, short_name, unfitness


class Timestamp(NamedTuple):
    """`valid`: it is intact and made for this signature. `trusted`: its authority is, too."""

    valid: bool
    trusted: bool = False
    time: datetime | None = None
    authority: str = ""


def check_timestamp(signature: EmbeddedPdfSignature, roots: Sequence[x509.Certificate]) -> Timestamp | None:
    """None if the signature has no RFC 3161 timestamp."""
    try:
        tokens = list(generic_cms.extract_tst_data_iter(signature.signer_info, signed=False))
        if not tokens:
            return None
        (token,) = tokens
        imprint = generic_cms.message_imprint_checker(signature.signer_info)
        context = _context(roots, extract_certificate_info(token).signer_cert, datetime.now(UTC))
        status = TimestampSignatureStatus(
            **asyncio.run(generic_cms.validate_tst_signed_data(token, context, imprint))
        )
        authority = short_name(from_pyhanko(status.signing_cert).subject)
    except Exception:  # a damaged token can fail anywhere in the ASN.1 parser
        return Timestamp(valid=False)
    return Timestamp(status.intact and status.valid, status.trusted, status.timestamp, authority)


def trust_fault(
    signature: EmbeddedPdfSignature, roots: Sequence[x509.Certificate], timestamp: Timestamp | None
) -> str | None:
    """Judged at the time of a trusted timestamp or else now, since the signer's clock proves nothing."""
    proven = timestamp.time if timestamp and timestamp.trusted else None
    moment = proven or datetime.now(UTC)
    certificate = from_pyhanko(signature.signer_cert)
    if reason := unfitness(certificate, moment):
        lapsed = proven is None and moment > certificate.not_valid_after_utc
        return f"the certificate {reason}" + lapsed * ", and no trusted timestamp shows that it signed before"
    if certificate in roots:
        return None
    validator = CertificateValidator(
        signature.signer_cert, signature.other_embedded_certs, _context(roots, signature.signer_cert, moment)
    )
    try:
        asyncio.run(validator.async_validate_path())
    except (errors.PathBuildingError, errors.InvalidCertificateError):
        return f"its issuer, {short_name(certificate.issuer)}, leads to none of the trusted certificates"
    except (errors.ValidationError, ValueError) as error:
        return f"its chain of certificates is not valid: {error}"
    return None


def _context(
    roots: Sequence[x509.Certificate], leaf: asn1.Certificate, moment: datetime
) -> ValidationContext:
    # To trust a person's certificate is not to trust whatever that person issues.
    anchors = [
        anchor
        for anchor in map(for_pyhanko, roots)
        if anchor.ca or anchor["tbs_certificate"]["version"].native == "v1" or anchor.dump() == leaf.dump()
    ]
    return ValidationContext(trust_roots=anchors, moment=moment, allow_fetching=False)
