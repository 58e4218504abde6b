"""`shaftwise sign`."""

from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli import exits
from shaftwise.cli.dossiers.credentials import (
    CertOption,
    SelfSignOption,
    SignOption,
    TimestampOption,
    signer_from_options,
)
from shaftwise.cli.dossiers.verify import DossierArgument, show_verification
from shaftwise.cli.terminal import say
from shaftwise.engine import InputError
from shaftwise.engine.writing.files import refuse_inputs, write_output
from shaftwise.reports.verification import read_dossier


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
) -> None:
    """Countersign a dossier, into a new file. Exits 1 if the dossier does not verify."""
    if key is None and not self_sign:
        raise InputError("name the key with --sign KEY, or give --self-sign")
    if output is not None:
        refuse_inputs(output, [dossier])
        if output.suffix.lower() != ".pdf":
            raise InputError(f"{output}: the output is a PDF, so end its name with .pdf")
    from shaftwise.reports.signing import sign_pdf
    from shaftwise.reports.verifying import verify_pdf
    from shaftwise.reports.verifying.signatures import UNSIGNED

    pdf = read_dossier(dossier)
    before = verify_pdf(pdf)
    if before.faults == (UNSIGNED,):
        raise InputError(
            f"{dossier}: this is unsigned, and its pages say that it is a draft; "
            "give the first signature with `shaftwise report --sign KEY` or `--self-sign`"
        )
    if not before.passed:
        show_verification(before)
        say(f"{dossier} does not verify, so it was not countersigned", label="error")
        raise typer.Exit(exits.FAIL)
    number = len(before.signatures) + 1
    output = output or _new_name(dossier, number)
    signer = signer_from_options(key, certificates, self_sign, timestamp)
    assert signer is not None
    signed = sign_pdf(pdf, signer, warn=lambda text: say(text, label="warning"))
    if not verify_pdf(signed).passed:
        raise InputError(f"{dossier}: this PDF cannot take another signature and still verify")
    write_output(output, signed, [dossier, *signer.files])
    say(f"Wrote {output}, with signature {number} by {signer.name}")


def _new_name(dossier: Path, number: int) -> Path:
    stem = dossier.stem.removesuffix(f"-signed-{number - 1}")
    path = dossier.with_name(f"{stem}-signed-{number}.pdf")
    if path.exists() or path.is_symlink():
        raise InputError(f"{path}: this exists already; name the output with -o")
    return path
