"""Extends a signed dossier with validation data and a document timestamp (PAdES B-LT and B-LTA)."""

import asyncio
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from io import BytesIO
from typing import Any

from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.general import extract_certificate_info
from pyhanko.sign.signers import PdfTimeStamper
from pyhanko.sign.validation import generic_cms
from pyhanko.sign.validation.dss import DocumentSecurityStore
from pyhanko_certvalidator import errors
from pyhanko_certvalidator.authority import AuthorityWithCert
from pyhanko_certvalidator.fetchers import Fetchers
from pyhanko_certvalidator.fetchers.aiohttp_fetchers import AIOHttpFetcherBackend
from pyhanko_certvalidator.util import get_declared_revinfo

from shaftwise.engine.errors import InputError
from shaftwise.reports.signing.certificates import for_pyhanko, from_pyhanko, short_name
from shaftwise.reports.signing.servers import (
    SECONDS,
    TimeStamper,
    check_address,
    new_session,
    no_timestamp,
    without_passwords,
)
from shaftwise.reports.signing.signatures import SignatureWriter
from shaftwise.reports.verifying.signatures import verify_pdf
from shaftwise.reports.verifying.validation_data import ValidationData, read_validation_data, revocation

_DIGEST = "sha256"
_MOST_CERTIFICATES = 100


def extend_pdf(
    pdf: bytes,
    timestamp_url: str,
    certificates: Sequence[x509.Certificate] = (),
    *,
    warn: Callable[[str], object] = str,
) -> bytes:
    """The PDF with what shows, years later, that its signatures were good.

    It asks the revocation servers that the certificates name. `certificates` are issuers that the PDF lacks.
    Raises `InputError` if one of the servers gives no usable answer.
    """
    check_address(timestamp_url)
    writer, stamper = SignatureWriter(BytesIO(pdf)), TimeStamper(timestamp_url)
    # The new authority's own data belongs under its timestamp, and only a trial shows its certificate.
    trial = asyncio.run(stamper.async_dummy_response(_DIGEST))
    signed = [extract_certificate_info(each) for each in (*_signed_data(writer.prev), trial["content"])]
    known = [certificate for each in signed for certificate in each.other_certs]
    known += [*read_validation_data(writer.prev).certificates, *map(for_pyhanko, certificates)]
    data = asyncio.run(_gathered([each.signer_cert for each in signed], known, warn))
    DocumentSecurityStore.supply_dss_in_writer(
        writer, None, certs=data.certificates, ocsps=data.responses, crls=data.lists
    )
    name = f"Timestamp{len(writer.prev.embedded_timestamp_signatures) + 1}"
    output = BytesIO()
    PdfTimeStamper(stamper, name).timestamp_pdf(writer, _DIGEST, output=output)
    stamps = verify_pdf(output.getvalue()).timestamps
    if not (stamps and stamps[-1].valid):
        raise no_timestamp(timestamp_url, "its answer is not validly signed")
    return output.getvalue()


def _signed_data(reader: PdfFileReader) -> Iterator[Any]:
    for signature in reader.embedded_signatures:
        yield signature.signed_data
        yield from generic_cms.extract_tst_data_iter(signature.signer_info, signed=False)


async def _gathered(
    signers: list[asn1.Certificate], known: list[asn1.Certificate], warn: Callable[[str], object]
) -> ValidationData:
    found = ValidationData([], [], [])
    waiting = list(signers)
    async with new_session() as session:
        fetchers = AIOHttpFetcherBackend(session, SECONDS).get_fetchers()
        for certificate in waiting:
            if any(certificate.dump() == each.dump() for each in found.certificates):
                continue
            if len(found.certificates) == _MOST_CERTIFICATES:
                raise InputError(f"its chains have more certificates than the limit of {_MOST_CERTIFICATES}")
            found.certificates.append(certificate)
            if certificate.self_issued:
                continue
            issuer = await _issuer(certificate, known, fetchers)
            waiting += [issuer] if issuer is not None else []
            if not any(get_declared_revinfo(certificate)):
                warn(f"the certificate of {_name(certificate)} names no revocation server")
            else:
                answer = await _revocation_data(certificate, issuer, fetchers, warn)
                found.responses.extend(answer.responses)
                found.lists.extend(answer.lists)
    return found


async def _issuer(
    certificate: asn1.Certificate, known: list[asn1.Certificate], fetchers: Fetchers
) -> asn1.Certificate | None:
    if not any(_issued(each, certificate) for each in known):
        with suppress(errors.CertificateFetchError, OSError):
            known += [each async for each in fetchers.cert_fetcher.fetch_cert_issuers(certificate)]
    return next((each for each in known if _issued(each, certificate)), None)


async def _revocation_data(
    certificate: asn1.Certificate,
    issuer: asn1.Certificate | None,
    fetchers: Fetchers,
    warn: Callable[[str], object],
) -> ValidationData:
    """An OCSP response, which is short, or else the issuer's revocation lists."""
    has_list, has_responder = get_declared_revinfo(certificate)
    whose = f"the certificate of {_name(certificate)}"
    cause = no_issuer = "its issuer's certificate is missing; name that with --cert"
    for asks_responder in [True] * (has_responder and issuer is not None) + [False] * has_list:
        try:
            if asks_responder:
                answer = ValidationData(
                    [], [await fetchers.ocsp_fetcher.fetch(certificate, AuthorityWithCert(issuer))], []
                )
            else:
                answer = ValidationData([], [], list(await fetchers.crl_fetcher.fetch(certificate)))
        except (errors.CRLValidationError, errors.OCSPValidationError, OSError, ValueError) as error:
            cause = without_passwords(str(error)).rstrip(".") or "it did not answer in time"
            continue
        if issuer is None:
            warn(f"the revocation list for {whose} is added unchecked, as {no_issuer}")
            return answer
        status = await revocation(certificate, [issuer], answer)
        if status.revoked:
            warn(f"{whose} {status.revoked}")
        if status.is_known:
            return answer
        cause = "the answer is out of date, or is not validly signed"
    if certificate.not_valid_after < datetime.now(UTC):
        warn(f"{whose} has expired, and no server tells if it was revoked")
        return ValidationData([], [], [])
    raise InputError(f"no server told whether {whose} is revoked ({cause})")


def _issued(issuer: asn1.Certificate, certificate: asn1.Certificate) -> bool:
    try:
        from_pyhanko(certificate).verify_directly_issued_by(from_pyhanko(issuer))
    except (InvalidSignature, TypeError, UnsupportedAlgorithm, ValueError):
        return False
    return True


def _name(certificate: asn1.Certificate) -> str:
    return short_name(from_pyhanko(certificate).subject)
