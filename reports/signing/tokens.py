"""Keys that never leave a smart card or USB token, reached through its maker's PKCS#11 library."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from pyhanko.sign.general import SigningError

from shaftwise.engine.errors import Fault, InputError, Place, quoted
from shaftwise.reports.signing.certificates import for_pyhanko, read_certificates, short_name, unfitness
from shaftwise.reports.signing.keys import Signer, check_names, check_strength
from shaftwise.reports.signing.servers import check_address

try:
    import pkcs11
    from pkcs11 import Attribute, ObjectClass, TokenFlag, exceptions
    from pyhanko.sign.pkcs11 import PKCS11Signer
except ImportError:
    raise InputError("signing with a token needs an extra: pip install 'shaftwise[pkcs11]'") from None

_WRONG_PIN = "the PIN is wrong; take care, since a token locks itself after a few wrong tries"
_MEANINGS = {
    exceptions.PinIncorrect: _WRONG_PIN,
    exceptions.PinInvalid: _WRONG_PIN,
    exceptions.PinLenRange: _WRONG_PIN,
    exceptions.PinLocked: "the token is locked; unlock it with its maker's program",
    exceptions.PinExpired: "the PIN has expired; change it with the token maker's program",
    exceptions.DeviceRemoved: "the token was taken out; put it back and run this again",
}


@dataclass(frozen=True)
class TokenKey:
    """`pin` is None where the token has a keypad of its own, or needs none."""

    module: Path
    token: str
    serial: bytes
    pin: str | None = field(repr=False)
    label: str = ""
    id: bytes = b""
    asks_each_time: bool = False

    @contextmanager
    def session(self) -> Iterator[Any]:
        with _in_our_words(self.module):
            found = [
                each
                for each in _tokens(self.module)
                if (each.label, each.serial) == (self.token, self.serial)
            ]
            if not found:
                raise exceptions.DeviceRemoved
            has_keypad = found[0].flags & TokenFlag.PROTECTED_AUTHENTICATION_PATH
            with found[0].open(user_pin=pkcs11.PROTECTED_AUTH if has_keypad else self.pin) as session:
                yield session

    @contextmanager
    def signing(self, certificates: Sequence[Any], mechanism: Any) -> Iterator[Any]:
        with self.session() as session:
            yield PKCS11Signer(
                session,
                signing_cert=certificates[0],
                ca_chain=certificates[1:],
                key_label=self.label or None,
                key_id=self.id or None,
                # Many tokens have ECDSA only without a digest of their own.
                use_raw_mechanism=certificates[0].public_key.algorithm == "ec",
                signature_mechanism=mechanism,
                base_sign_kwargs={"pin": self.pin} if self.asks_each_time and self.pin else None,
            )


class _Choice(NamedTuple):
    key: TokenKey
    certificate: x509.Certificate


def token_signer(
    module: Path,
    certificates: Sequence[Path] = (),
    pin: Callable[[], str] = str,
    timestamp_url: str | None = None,
    *,
    token: str | None = None,
    key: str | None = None,
) -> Signer:
    """Among several, `token` is a label or serial number, and `key` a label or an id in hexadecimal.

    The PIN is tried here, and once only.
    """
    if timestamp_url is not None:
        check_address(timestamp_url)
    named = [found for file in certificates for found in read_certificates(file)]
    with _in_our_words(module):
        chosen = _chosen_token(_tokens(module), token)
        needs_pin = (
            chosen.flags & TokenFlag.LOGIN_REQUIRED
            and not chosen.flags & TokenFlag.PROTECTED_AUTHENTICATION_PATH
        )
        secret = pin() if needs_pin else None
        if secret == "":
            raise ValueError("the PIN is empty, so it was not tried")
    access = TokenKey(module, chosen.label, chosen.serial, secret)
    with access.session() as session:
        stored = dict(_stored_certificates(session))
        choice = _chosen_key(_keys(session, access, key), stored, named)
        check_strength(choice.certificate.public_key())
        chain = [*named, *_issuers(choice.certificate, [*named, *stored])]
        check_names([choice.certificate, *chain])
    others = tuple(other for other in dict.fromkeys(chain) if other != choice.certificate)
    return Signer(choice.key, choice.certificate, others, timestamp_url, (module, *certificates))


@contextmanager
def _in_our_words(module: Path) -> Iterator[None]:
    try:
        yield
    except exceptions.PKCS11Error as error:
        cause = " ".join(filter(None, (type(error).__name__, str(error))))
        message = _MEANINGS.get(type(error), f"the token cannot be used ({cause})")
        raise InputError(Fault(message, Place(str(module)))) from None
    except (ValueError, UnsupportedAlgorithm, SigningError) as error:
        raise InputError(Fault(str(error), Place(str(module)))) from None


def _tokens(module: Path) -> list[Any]:
    try:
        library = pkcs11.lib(str(module.resolve() if module.exists() else module))
    except RuntimeError as error:
        cause = str(error) or type(error).__name__
        raise ValueError(f"this is not a PKCS#11 library that can be loaded ({cause})") from None
    return [token for token in library.get_tokens() if token.flags & TokenFlag.TOKEN_INITIALIZED]


def _chosen_token(tokens: Sequence[Any], name: str | None) -> Any:
    if not tokens:
        raise ValueError("no token is plugged in")
    matching = [each for each in tokens if name in (None, each.label, each.serial.decode(errors="replace"))]
    if len(matching) == 1:
        return matching[0]
    listed = ", ".join(
        f"{quoted(each.label)} (serial {each.serial.decode(errors='replace')})" for each in tokens
    )
    trouble = "there are several tokens" if matching else f"there is no token {quoted(name)}"
    raise ValueError(f"{trouble}; give --token with one of {listed}")


def _keys(session: Any, access: TokenKey, name: str | None) -> list[TokenKey]:
    keys = []
    for found in list(session.get_objects({Attribute.CLASS: ObjectClass.PRIVATE_KEY, Attribute.SIGN: True})):
        asks_each_time = False
        with suppress(exceptions.AttributeTypeInvalid):
            asks_each_time = bool(found[Attribute.ALWAYS_AUTHENTICATE])
        keys.append(replace(access, label=found.label, id=found.id, asks_each_time=asks_each_time))
    if not keys:
        raise ValueError(f"the token {quoted(access.token)} holds no key that can sign")
    if matching := [key for key in keys if name in (None, key.label, key.id.hex())]:
        return matching
    raise ValueError(f"the token has no key {quoted(name)}; give --token-key with one of {_listed(keys)}")


def _stored_certificates(session: Any) -> Iterator[tuple[x509.Certificate, tuple[bytes, str]]]:
    """Each with its id and label, by which it belongs to a key."""
    for found in list(session.get_objects({Attribute.CLASS: ObjectClass.CERTIFICATE})):
        with suppress(ValueError, x509.InvalidVersion):
            certificate = x509.load_der_x509_certificate(found[Attribute.VALUE])
            yield certificate, (found[Attribute.ID], found[Attribute.LABEL])


def _chosen_key(
    keys: Sequence[TokenKey],
    stored: dict[x509.Certificate, tuple[bytes, str]],
    named: Sequence[x509.Certificate],
) -> _Choice:
    choices = []
    for key in keys:
        own = [
            each for each, (id_, label) in stored.items() if (id_ == key.id if key.id else label == key.label)
        ]
        if own:
            own = [each for each in named if each.public_key() == own[0].public_key()] + own
        choices += [
            _Choice(key, each) for each in own or [each for each in named if not for_pyhanko(each).ca]
        ]
    if not choices:
        raise ValueError("the token holds no certificate for its key; name that with --cert")
    now = datetime.now(UTC)
    fit = [choice for choice in choices if unfitness(choice.certificate, now) is None]
    if not fit:
        first = choices[0].certificate
        raise ValueError(
            f"the certificate of {short_name(first.subject)} {unfitness(first, now)}; sign with another"
        )
    if len(usable := list(dict.fromkeys(choice.key for choice in fit))) > 1:
        raise ValueError(f"several keys can sign; give --token-key with one of {_listed(usable)}")
    return fit[0]


def _issuers(certificate: x509.Certificate, known: Sequence[x509.Certificate]) -> list[x509.Certificate]:
    chain = [certificate]
    for link in chain:
        chain += [each for each in dict.fromkeys(known) if each.subject == link.issuer and each not in chain]
    return chain[1:]


def _listed(keys: Sequence[TokenKey]) -> str:
    return ", ".join(f"{quoted(key.label)} (id {key.id.hex()})" for key in keys)
