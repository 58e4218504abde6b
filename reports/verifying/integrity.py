"""Whether one signature still fits the bytes that it signed, and is itself unaltered."""

import hashlib
from collections.abc import Iterable

from asn1crypto import cms, x509
from pyhanko.sign.validation.generic_cms import validate_sig_integrity
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

#: CMS leaves the chain's certificates unsigned. Their digest under this key of the field is signed.
CHAIN_KEY = "/Shaftwise_Chain"
_DIGESTS = ("sha256", "sha384", "sha512")


def chain_digest(certificates: Iterable[x509.Certificate]) -> str:
    return hashlib.sha256(b"".join(sorted({certificate.dump() for certificate in certificates}))).hexdigest()


def signed_length(signature: EmbeddedPdfSignature) -> int:
    """How long the file was when it was signed."""
    return int(signature.byte_range[-2]) + int(signature.byte_range[-1])


def integrity_fault(pdf: bytes, signature: EmbeddedPdfSignature) -> str | None:
    if signature.sig_object_type != "/Sig":
        return "it is a document timestamp, not a person's signature"
    if signature.md_algorithm not in _DIGESTS:
        return f"its digest, {signature.md_algorithm}, is not one of {', '.join(_DIGESTS)}"
    if not _leaves_out_only_itself(pdf, signature):
        return "it does not span the bytes that it should"
    intact, valid = validate_sig_integrity(
        signature.signer_info, signature.signer_cert, "data", signature.compute_digest()
    )
    if not intact:
        return "the signed bytes were changed"
    if not valid or not _has_plain_envelope(signature):
        return "the signature itself was changed, or is not by its certificate's key"
    return None


def spans_its_revision(pdf: bytes, timestamp: EmbeddedPdfSignature) -> bool:
    """Whether a document timestamp stamps all before its end, and holds only its token."""
    content = timestamp.pkcs7_content
    token = cms.ContentInfo.load(content).dump()
    return _leaves_out_only_itself(pdf, timestamp) and content == token.ljust(len(content), b"\0")


def _leaves_out_only_itself(pdf: bytes, signature: EmbeddedPdfSignature) -> bool:
    if len(signature.byte_range) != 4:
        return False
    start, gap_start, gap_end, rest = map(int, signature.byte_range)
    digits = signature.pkcs7_content.hex().encode()
    return start == 0 < gap_start < gap_end < gap_end + rest <= len(pdf) and pdf[gap_start:gap_end] in (
        b"<%s>" % digits,
        b"<%s>" % digits.upper(),
    )


def _has_plain_envelope(signature: EmbeddedPdfSignature) -> bool:
    """The parts of the container that CMS does not sign hold what they must, so no byte is free to change."""
    container = cms.ContentInfo.load(signature.pkcs7_content)
    signed, signer, certificate = container["content"], signature.signer_info, signature.signer_cert
    certificates = [choice.chosen for choice in signed["certificates"]]
    digest = chain_digest(certificates)
    by_issuer = signer["sid"].name == "issuer_and_serial_number"
    version = "v1" if by_issuer else "v3"
    expected = cms.ContentInfo(
        {
            "content_type": "signed_data",
            "content": {
                "version": version,
                "digest_algorithms": [signer["digest_algorithm"]],
                "encap_content_info": {"content_type": "data"},
                "certificates": signed["certificates"],
                "signer_infos": [signer],
            },
        }
    ).dump()
    return (
        signature.pkcs7_content == expected.ljust(len(signature.pkcs7_content), b"\0")
        and signer["version"].native == version
        and (not by_issuer or signer["sid"].chosen["issuer"].dump() == certificate.issuer.dump())
        and signature.sig_field.get(CHAIN_KEY, digest) == digest
        and all(
            attribute["type"].native == "signature_time_stamp_token"
            for attribute in signer["unsigned_attrs"] or ()
        )
    )
