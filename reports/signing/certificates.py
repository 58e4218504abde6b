"""Reads X.509 certificates, and says whose they are and what they are good for."""

import warnings
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.serialization import Encoding, pkcs7
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.decoding import read_bytes

PEM_CERTIFICATE = b"-----BEGIN CERTIFICATE-----"
_DOCUMENT_PURPOSES = {
    ExtendedKeyUsageOID.ANY_EXTENDED_KEY_USAGE,
    ExtendedKeyUsageOID.EMAIL_PROTECTION,
    x509.ObjectIdentifier("1.3.6.1.5.5.7.3.36"),  # document signing, RFC 9336
    x509.ObjectIdentifier("1.3.6.1.4.1.311.10.3.12"),  # Microsoft's document signing
    x509.ObjectIdentifier("1.2.840.113583.1.1.5"),  # Adobe's authentic documents
}
# With one of these and none of the above, a certificate is a machine's or a service's.
_OTHER_PURPOSES = {
    ExtendedKeyUsageOID.SERVER_AUTH,
    ExtendedKeyUsageOID.TIME_STAMPING,
    ExtendedKeyUsageOID.OCSP_SIGNING,
    ExtendedKeyUsageOID.CODE_SIGNING,
}


def read_certificates(path: Path) -> list[x509.Certificate]:
    """All those of a PEM or PKCS#7 (`.p7b`) file, or the one of a DER file."""
    content = read_bytes(path, may_be_pipe=True)
    try:
        if PEM_CERTIFICATE in content:
            return x509.load_pem_x509_certificates(content)
        with warnings.catch_warnings(action="ignore"):  # of files in BER, as Windows writes them
            if b"-----BEGIN PKCS7-----" in content:
                return pkcs7.load_pem_pkcs7_certificates(content)
            with suppress(ValueError):
                return pkcs7.load_der_pkcs7_certificates(content)
        return [x509.load_der_x509_certificate(content)]
    except (ValueError, UnsupportedAlgorithm, x509.InvalidVersion):
        raise InputError(
            Fault("this is not a certificate in PEM, DER or PKCS#7 form", Place(str(path)))
        ) from None


def for_pyhanko(certificate: x509.Certificate) -> asn1.Certificate:
    return asn1.Certificate.load(certificate.public_bytes(Encoding.DER))


def from_pyhanko(certificate: asn1.Certificate) -> x509.Certificate:
    return x509.load_der_x509_certificate(certificate.dump())


def short_name(name: x509.Name) -> str:
    """The common name and organisation or, without either, the whole name."""
    parts = [
        str(attribute.value)
        for kind in (NameOID.COMMON_NAME, NameOID.ORGANIZATION_NAME)
        for attribute in name.get_attributes_for_oid(kind)
    ]
    return ", ".join(dict.fromkeys(parts)) or name.rfc4514_string()


def is_self_signed(certificate: x509.Certificate) -> bool:
    return certificate.issuer == certificate.subject


def moment_text(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M:%S} UTC"


def unfitness(certificate: x509.Certificate, moment: datetime) -> str | None:
    """Why the certificate cannot sign a document at that moment, if it cannot."""
    if moment > certificate.not_valid_after_utc:
        return f"expired on {moment_text(certificate.not_valid_after_utc)}"
    if moment < certificate.not_valid_before_utc:
        return f"is not valid before {moment_text(certificate.not_valid_before_utc)}"
    for usage in (extension.value for extension in certificate.extensions):
        if isinstance(usage, x509.KeyUsage) and not (usage.digital_signature or usage.content_commitment):
            return "is not meant for signing: its key usage has neither digitalSignature nor nonRepudiation"
        purposes = set(usage) if isinstance(usage, x509.ExtendedKeyUsage) else set()
        if purposes & _OTHER_PURPOSES and not purposes & _DOCUMENT_PURPOSES:
            return "is not meant for signing documents: its extended key usage names other purposes only"
    return None
