"""The self-signed identity of `--self-sign`: made on first use, readable by its owner only."""

import getpass
import os
import secrets
import sys
from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from cryptography.x509.oid import NameOID

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.writing.files import write_output
from shaftwise.reports.signing.keys import Signer, load_signer

_LIFETIME = timedelta(days=40 * 365)  # longer than a ship's


def identity_path() -> Path:
    """The private key with its certificate. The certificate alone is beside it, as `identity.crt`."""
    configured = Path(os.environ.get("XDG_CONFIG_HOME", ""))
    if configured.is_absolute():
        folder = configured
    elif sys.platform == "win32":
        folder = Path(os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming")
    elif sys.platform == "darwin":
        folder = Path.home() / "Library" / "Application Support"
    else:
        folder = Path.home() / ".config"
    return folder / "shaftwise" / "identity.pem"


def local_signer(timestamp_url: str | None = None, on_made: Callable[[Path], object] = str) -> Signer:
    """This user's identity. One that exists is never replaced, even if it is damaged."""
    try:
        path = identity_path()
        if not os.path.lexists(path) and _make(path):
            on_made(path)
        is_exposed = os.name == "posix" and path.stat().st_mode & 0o077
    except (OSError, RuntimeError) as error:
        remedy = "set XDG_CONFIG_HOME to a folder of your own"
        raise InputError(f"the local signing identity cannot be made or read ({error}); {remedy}") from None
    if is_exposed:
        message = "other users may read this private key; run `chmod 600` on it, or remove it for a new one"
        raise InputError(Fault(message, Place(str(path))))
    signer = load_signer(path, timestamp_url=timestamp_url)
    public = path.with_suffix(".crt")
    certificate = signer.certificate.public_bytes(Encoding.PEM)
    if os.access(path.parent, os.W_OK) and not (public.is_file() and public.read_bytes() == certificate):
        write_output(public, certificate, [path], mode=0o600)
    return replace(signer, files=(path, public))


def _make(path: Path) -> bool:
    """False if another process made it first. It appears whole or not at all."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    path.parent.chmod(0o700)
    scratch = path.with_name(f".{secrets.token_hex(6)}.new")
    try:
        write_output(scratch, _new_identity(), mode=0o600)
        # Both refuse a name that is taken; a POSIX rename would not.
        (os.rename if os.name == "nt" else os.link)(scratch, path)
    except FileExistsError:
        return False
    finally:
        scratch.unlink(missing_ok=True)
    return True


def _new_identity() -> bytes:
    try:
        user = getpass.getuser().encode(errors="replace")[:64].decode(errors="ignore")
    except (KeyError, OSError):
        user = "unknown user"
    name = x509.Name(
        [
            x509.NameAttribute(NameOID.COMMON_NAME, user),
            x509.NameAttribute(NameOID.ORGANIZATION_NAME, "Shaftwise local identity"),
        ]
    )
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    signing_only = x509.KeyUsage(True, True, *[False] * 7)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + _LIFETIME)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(signing_only, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    private = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    return private + certificate.public_bytes(Encoding.PEM)
