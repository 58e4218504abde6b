"""The options by which `report` and `sign` are given a signing key."""

import getpass
import os
import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shaftwise.cli.terminal import literal, say
from shaftwise.engine import InputError

if TYPE_CHECKING:
    from shaftwise.reports.signing import Signer

PASSWORD_VARIABLE = "SHAFTWISE_KEY_PASSWORD"

SignOption = Annotated[
    Path | None,
    typer.Option(
        "--sign",
        metavar="KEY",
        help=f"Sign with a PKCS#12 file or a PEM key. Its password is asked for, or {PASSWORD_VARIABLE}.",
    ),
]
CertOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--cert", metavar="CERT", help="The key's certificate or its chain, PEM, DER or .p7b; repeat it."
    ),
]
SelfSignOption = Annotated[
    bool,
    typer.Option("--self-sign", help="Sign with a local identity, which proves integrity, not identity."),
]
TimestampOption = Annotated[
    str | None, typer.Option("--timestamp", metavar="URL", help="An RFC 3161 timestamp server.")
]
Pkcs11Option = Annotated[
    Path | None,
    typer.Option(
        "--pkcs11",
        metavar="LIBRARY",
        help=f"Sign with a token, by its PKCS#11 library. Its PIN is asked for, or {PASSWORD_VARIABLE}.",
    ),
]
TokenOption = Annotated[
    str | None, typer.Option("--token", metavar="LABEL", help="With --pkcs11: one of several tokens.")
]
TokenKeyOption = Annotated[
    str | None, typer.Option("--token-key", metavar="LABEL", help="With --pkcs11: one of several keys.")
]


def signer_from_options(
    key: Path | None,
    certificates: list[Path] | None,
    self_sign: bool,
    timestamp: str | None,
    pkcs11: Path | None = None,
    token: str | None = None,
    token_key: str | None = None,
) -> "Signer | None":
    """None if no signature is wanted. No output may replace one of the signer's `files`."""
    ways = [
        name for name, given in (("--sign", key), ("--pkcs11", pkcs11), ("--self-sign", self_sign)) if given
    ]
    if len(ways) > 1:
        raise InputError(f"{' and '.join(ways)} exclude each other; give one")
    if certificates and key is None and pkcs11 is None:
        raise InputError("--cert goes with --sign KEY or --pkcs11 LIBRARY; add one")
    if (token, token_key) != (None, None) and pkcs11 is None:
        raise InputError("--token and --token-key go with --pkcs11 LIBRARY; add that")
    if not ways:
        if timestamp is not None:
            raise InputError("--timestamp needs a signature; add --sign KEY, --pkcs11 LIBRARY or --self-sign")
        return None
    if pkcs11 is not None:
        from shaftwise.reports.signing.tokens import token_signer

        pin = partial(_secret, "PIN of the token", "the token needs its PIN")
        return token_signer(pkcs11, certificates or (), pin, timestamp, token=token, key=token_key)
    from shaftwise.reports.signing import load_signer, local_signer

    if key is not None:
        password = partial(_secret, f"Password of {key}", f"{key}: this key needs a password")
        return load_signer(key, certificates or (), password, timestamp)
    return local_signer(timestamp, lambda path: say(f"Made a local signing identity: {path}"))


def _secret(prompt: str, lack: str) -> str:
    if PASSWORD_VARIABLE in os.environ:
        return os.environ[PASSWORD_VARIABLE]
    try:
        if sys.stdin is not None and sys.stdin.isatty():
            return getpass.getpass(literal(f"{prompt}: "))
    except EOFError:
        pass
    raise InputError(f"{lack}; set {PASSWORD_VARIABLE}, or run in a terminal")
