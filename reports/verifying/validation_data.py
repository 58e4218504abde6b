"""The certificates and revocation data that a PDF carries (ISO 32000-2, 12.8.4.3), and what they tell."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

from asn1crypto import crl, ocsp
from asn1crypto import x509 as asn1
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko_certvalidator import ValidationContext, errors
from pyhanko_certvalidator.authority import CertTrustAnchor
from pyhanko_certvalidator.path import ValidationPath
from pyhanko_certvalidator.revinfo.validate_crl import verify_crl
from pyhanko_certvalidator.revinfo.validate_ocsp import verify_ocsp_response

from shaftwise.reports.signing.certificates import moment_text
from shaftwise.reports.signing.pdf_objects import UnreadableContents, inflated, listed

STORE = "/DSS"
_ALL_BYTES = 100_000_000
_KINDS = {"/Certs": asn1.Certificate, "/OCSPs": ocsp.OCSPResponse, "/CRLs": crl.CertificateList}
_KINDS_BY_SIGNATURE = dict(zip(("/Cert", "/OCSP", "/CRL"), _KINDS.values(), strict=True))


class ValidationData(NamedTuple):
    """OCSP `responses` and revocation `lists` are signed by their issuers, so anybody may add them."""

    certificates: list[asn1.Certificate]
    responses: list[ocsp.OCSPResponse]
    lists: list[crl.CertificateList]


class Revocation(NamedTuple):
    """`revoked` says when, in words."""

    is_known: bool
    revoked: str | None = None


def read_validation_data(reader: PdfFileReader) -> ValidationData:
    """Raises if the store holds anything else."""
    if STORE not in reader.root:
        return ValidationData([], [], [])
    store, room = reader.root[STORE], _ALL_BYTES
    found: dict[Any, dict[int, Any]] = {kind: {} for kind in _KINDS.values()}
    for kind, stream in _streams(store):
        if id(stream) not in found[kind]:
            content = inflated(stream, room)
            room -= len(content)
            found[kind][id(stream)] = item = kind.load(content, strict=True)
            if stream.keys() - {"/Length", "/Filter"} or not _is_whole(item):
                raise UnreadableContents("its validation data holds something else")
    return ValidationData(*(list(items.values()) for items in found.values()))


def _streams(store: Any) -> Iterator[tuple[Any, Any]]:
    by_signature = [store["/VRI"][key] for key in store["/VRI"]] if "/VRI" in store else []
    holders = [(store, _KINDS, {"/Type", "/VRI"})]
    holders += [(entry, _KINDS_BY_SIGNATURE, {"/Type", "/TU"}) for entry in by_signature]
    for holder, kinds, others in holders:
        if holder.keys() - kinds.keys() - others or any(
            not isinstance(holder[key], str) for key in holder.keys() & {"/Type", "/TU"}
        ):
            raise UnreadableContents("its validation data holds something else")
        for key, kind in kinds.items():
            yield from ((kind, stream) for stream in listed(holder, key))


def _is_whole(item: Any) -> bool:
    if isinstance(item, ocsp.OCSPResponse):
        return item["response_status"].native != "successful" or bool(
            item.basic_ocsp_response["signature"].native
        )
    return bool(item.issuer.native is not None and item.signature)


async def revocation(
    certificate: asn1.Certificate,
    issuers: Sequence[asn1.Certificate],
    data: ValidationData,
    moment: datetime | None = None,
) -> Revocation:
    """Whether it was revoked by then, or by now. `issuers` lead from the root down to it.

    Data that was issued later counts, since it lists what was revoked before. Each piece is asked by itself,
    so that an earlier answer cannot hide a later one.
    """
    root = _as_root(issuers[0])
    path = ValidationPath(trust_anchor=CertTrustAnchor(root), interm=issuers[1:], leaf=certificate)
    pieces: list[tuple[Any, dict[str, Any]]] = [
        (verify_ocsp_response, {"ocsps": [each]}) for each in data.responses
    ]
    pieces += [(verify_crl, {"crls": data.lists})] if data.lists else []
    is_known = False
    for verify, piece in pieces:
        try:
            context = ValidationContext(
                trust_roots=[root],
                other_certs=[*issuers[1:], *data.certificates],
                moment=moment or datetime.now(UTC),
                retroactive_revinfo=True,
                **piece,
            )
            await verify(certificate, path, context)
        except errors.RevokedError as error:
            return Revocation(True, f"was revoked on {moment_text(error.revocation_dt)}")
        except (errors.CRLValidationError, errors.OCSPValidationError, errors.ValidationError, ValueError):
            continue
        is_known = True
    return Revocation(is_known)


def _as_root(anchor: asn1.Certificate) -> asn1.Certificate:
    """The same name and key, as their own issuer: pyHanko takes an anchor's lists only if it is one."""
    if anchor.self_issued:
        return anchor
    root = asn1.Certificate.load(anchor.dump())
    fields = root["tbs_certificate"]
    fields["issuer"] = anchor.subject
    fields["extensions"] = [
        each for each in fields["extensions"] or () if each["extn_id"].native != "authority_key_identifier"
    ]
    return asn1.Certificate.load(root.dump())
