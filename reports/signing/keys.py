"""Loads a signing key with its certificates, and refuses one that is unfit to sign."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING

from asn1crypto.pkcs12 import Pfx
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import load_pem_private_key, pkcs12

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.reading.decoding import read_bytes
from shaftwise.reports.signing.certificates import (
    PEM_CERTIFICATE,
    for_pyhanko,
    is_self_signed,
    read_certificates,
    short_name,
    unfitness,
)

if TYPE_CHECKING:
    from shaftwise.reports.signing.tokens import TokenKey

_LEAST_RSA_BITS = 2048
_LEAST_CURVE_BITS = 256
_NOT_A_KEY = "this is neither a PKCS#12 file nor a PEM private key"
_OTHER_KIND = "PDF readers cannot check this kind of key; use an RSA or ECDSA key"
_WRONG_PASSWORD = "the password is wrong, or the file is damaged"


@dataclass(frozen=True)
class Signer:
    """`files` are those that it was read from, which no output may replace."""

    key: "rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey | TokenKey" = field(repr=False)
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...] = ()
    timestamp_url: str | None = field(default=None, repr=False)
    files: tuple[Path, ...] = ()

    @property
    def name(self) -> str:
        return short_name(self.certificate.subject)

    @property
    def is_self_signed(self) -> bool:
        """If so, nobody vouches for the name: the signature proves integrity, not identity."""
        return is_self_signed(self.certificate)


def load_signer(
    path: Path,
    certificates: Sequence[Path] = (),
    password: Callable[[], str] = str,
    timestamp_url: str | None = None,
) -> Signer:
    """From a PKCS#12 file or a PEM key. `password` is called only if the key is encrypted."""
    if timestamp_url is not None:
        from shaftwise.reports.signing.servers import check_address

        check_address(timestamp_url)
    content = read_bytes(path, may_be_pipe=True)
    is_pem = b"-----BEGIN " in content
    named = [found for file in certificates for found in read_certificates(file)]
    try:
        key, own = (_pem_key(content, password), []) if is_pem else _pkcs12_contents(content, password)
        if is_pem and PEM_CERTIFICATE in content:
            own = read_certificates(path)
        key = _supported(key)
        known = list(dict.fromkeys([*named, *own]))
        certificate = _certificate_of(key, known)
        check_names(known)
    except (ValueError, UnsupportedAlgorithm) as error:
        raise InputError(Fault(str(error), Place(str(path)))) from None
    chain = tuple(other for other in known if other != certificate)
    return Signer(key, certificate, chain, timestamp_url, (path, *certificates))


def check_names(certificates: Sequence[x509.Certificate]) -> None:
    """Raises `ValueError` for a name that X.509 forbids, which would otherwise stop the signing."""
    for certificate in map(for_pyhanko, certificates):
        _ = certificate.issuer_serial, certificate.subject.hashable


def check_strength(key: object) -> None:
    """Raises `ValueError` unless this public key is one to sign with."""
    if not isinstance(key, rsa.RSAPublicKey | ec.EllipticCurvePublicKey):
        raise ValueError(_OTHER_KIND)
    least = _LEAST_RSA_BITS if isinstance(key, rsa.RSAPublicKey) else _LEAST_CURVE_BITS
    if key.key_size < least:
        raise ValueError(f"a key of {key.key_size} bits is too weak; use one of at least {least}")


def _encoded(password: str) -> bytes:
    return password.encode(errors="surrogateescape")


def _pem_key(content: bytes, password: Callable[[], str]) -> object:
    try:
        return load_pem_private_key(content, None)
    except TypeError:
        secret = _encoded(password())
    except ValueError:
        hint = "; name the key with --sign and its certificate with --cert" * (PEM_CERTIFICATE in content)
        raise ValueError(_NOT_A_KEY + hint) from None
    try:
        return load_pem_private_key(content, secret)
    except (TypeError, ValueError):
        raise ValueError(_WRONG_PASSWORD) from None


def _pkcs12_contents(content: bytes, password: Callable[[], str]) -> tuple[object, list[x509.Certificate]]:
    try:
        Pfx.load(content)["auth_safe"]["content_type"]
    except (TypeError, ValueError):
        raise ValueError(_NOT_A_KEY) from None
    for ask in (str, password):
        with suppress(ValueError):
            key, certificate, others = pkcs12.load_key_and_certificates(content, _encoded(ask()) or None)
            return key, [certificate, *others] if certificate else others
    raise ValueError(_WRONG_PASSWORD)


def _supported(key: object) -> rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey:
    if key is None:
        raise ValueError("this file holds no private key; export the key together with its certificate")
    if not isinstance(key, rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey):
        raise ValueError(_OTHER_KIND)
    check_strength(key.public_key())
    return key


def _certificate_of(
    key: rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey, known: Sequence[x509.Certificate]
) -> x509.Certificate:
    if not known:
        raise ValueError("this key comes without its certificate; name that with --cert")
    matching = [certificate for certificate in known if certificate.public_key() == key.public_key()]
    if not matching:
        names = "; ".join(short_name(certificate.subject) for certificate in known)
        raise ValueError(f"this key does not match the certificate ({names}); name its own with --cert")
    now = datetime.now(UTC)
    for certificate in matching:
        if unfitness(certificate, now) is None:
            return certificate
    name, reason = short_name(matching[0].subject), unfitness(matching[0], now)
    raise ValueError(f"the certificate of {name} {reason}; sign with another")
