"""The options by which `report` and `sign` are given a signing key."""

import getpass
import os
import sys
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
    typer.Option("--cert", metavar="CERT", help="The key's certificate or its chain, PEM or DER; repeat it."),
]
SelfSignOption = Annotated[
    bool,
    typer.Option("--self-sign", help="Sign with a local identity, which proves integrity, not identity."),
]
TimestampOption = Annotated[
    str | None, typer.Option("--timestamp", metavar="URL", help="An RFC 3161 timestamp server.")
]


def signer_from_options(
    key: Path | None, certificates: list[Path] | None, self_sign: bool, timestamp: str | None
) -> "Signer | None":
    """None if no signature is wanted. No output may replace one of the signer's `files`."""
    if key is not None and self_sign:
        raise InputError("--sign and --self-sign exclude each other; give one")
    if certificates and key is None:
        raise InputError("--cert goes with --sign KEY; add that")
    if key is None and not self_sign:
        if timestamp is not None:
            raise InputError("--timestamp needs a signature; add --sign KEY or --self-sign")
        return None
    from shaftwise.reports.signing import load_signer, local_signer

    if key is not None:
        return load_signer(key, certificates or (), lambda: _password(key), timestamp)
    return local_signer(timestamp, lambda path: say(f"Made a local signing identity: {path}"))


def _password(key: Path) -> str:
    if PASSWORD_VARIABLE in os.environ:
        return os.environ[PASSWORD_VARIABLE]
    try:
        if sys.stdin is not None and sys.stdin.isatty():
            return getpass.getpass(literal(f"Password of {key}: "))
    except EOFError:
        pass
    raise InputError(f"{key}: this key needs a password; set {PASSWORD_VARIABLE}, or run in a terminal")
