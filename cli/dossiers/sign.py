"""`shaftwise sign`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shaftwise.cli import exits
from shaftwise.cli.dossiers.credentials import (
    CertOption,
    Pkcs11Option,
    SelfSignOption,
    SignOption,
    TimestampOption,
    TokenKeyOption,
    TokenOption,
    signer_from_options,
)
from shaftwise.cli.dossiers.findings import show_verification
from shaftwise.cli.dossiers.verify import DossierArgument, refuse_pdf_output
from shaftwise.cli.terminal import say
from shaftwise.engine import InputError
from shaftwise.engine.writing.files import write_output
from shaftwise.reports.verification import read_dossier

if TYPE_CHECKING:
    from shaftwise.reports.verifying import Verification


def sign(
    dossier: DossierArgument,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="OUT.pdf", help="By default, NAME-signed-2.pdf and so on."),
    ] = None,
    key: SignOption = None,
    certificates: CertOption = None,
    self_sign: SelfSignOption = False,
    timestamp: TimestampOption = None,
    pkcs11: Pkcs11Option = None,
    token: TokenOption = None,
    token_key: TokenKeyOption = None,
) -> None:
    """Countersign a dossier, into a new file. Exits 1 if the dossier does not verify."""
    if key is None and pkcs11 is None and not self_sign:
        raise InputError("name the key with --sign KEY or --pkcs11 LIBRARY, or give --self-sign")
    if output is not None:
        refuse_pdf_output(output, [dossier])
    from shaftwise.reports.signing import sign_pdf
    from shaftwise.reports.verifying import verify_pdf

    pdf = read_dossier(dossier)
    number = len(verified_or_refused(pdf, dossier, "countersigned").signatures) + 1
    output = output or new_name(
        dossier, f"{dossier.stem.removesuffix(f'-signed-{number - 1}')}-signed-{number}"
    )
    signer = signer_from_options(key, certificates, self_sign, timestamp, pkcs11, token, token_key)
    assert signer is not None
    signed = sign_pdf(pdf, signer, warn=lambda text: say(text, label="warning"))
    if not verify_pdf(signed).passed:
        raise InputError(f"{dossier}: this PDF cannot take another signature and still verify")
    write_output(output, signed, [dossier, *signer.files])
    say(f"Wrote {output}, with signature {number} by {signer.name}")


def verified_or_refused(pdf: bytes, dossier: Path, done: str) -> "Verification":
    from shaftwise.reports.verifying.signatures import UNSIGNED, verify_pdf

    verification = verify_pdf(pdf)
    if verification.faults == (UNSIGNED,):
        raise InputError(
            f"{dossier}: this is unsigned, and its pages say that it is a draft; "
            "give the first signature with `shaftwise report --sign KEY` or `--self-sign`"
        )
    if not verification.passed:
        show_verification(verification)
        say(f"{dossier} does not verify, so it was not {done}", label="error")
        raise typer.Exit(exits.FAIL)
    return verification


def new_name(dossier: Path, stem: str) -> Path:
    path = dossier.with_name(f"{stem}.pdf")
    if path.exists() or path.is_symlink():
        raise InputError(f"{path}: this exists already; name the output with -o")
    return path
