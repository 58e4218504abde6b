"""`shaftwise extend`."""

import re
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from shaftwise.cli.dossiers.sign import new_name, verified_or_refused
from shaftwise.cli.dossiers.verify import DossierArgument, refuse_pdf_output
from shaftwise.cli.terminal import say
from shaftwise.engine import InputError
from shaftwise.engine.writing.files import write_output
from shaftwise.reports.verification import read_dossier


def extend(
    dossier: DossierArgument,
    timestamp: Annotated[str, typer.Option(metavar="URL", help="An RFC 3161 timestamp server.")],
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="OUT.pdf", help="By default, NAME-extended-1.pdf and so on."),
    ] = None,
    certificates: Annotated[
        list[Path] | None,
        typer.Option("--cert", metavar="CERT", help="An issuer's certificate that the PDF lacks; repeat it."),
    ] = None,
) -> None:
    """Add validation data and a document timestamp, so that signatures outlast their certificates."""
    inputs = [dossier, *(certificates or ())]
    if output is not None:
        refuse_pdf_output(output, inputs)
    from shaftwise.reports.signing.certificates import read_certificates
    from shaftwise.reports.signing.long_term import extend_pdf
    from shaftwise.reports.verifying import verify_pdf

    pdf = read_dossier(dossier)
    number = len(verified_or_refused(pdf, dossier, "extended").timestamps) + 1
    output = output or new_name(dossier, re.sub(r"-extended-\d+$", "", dossier.stem) + f"-extended-{number}")
    issuers = [found for path in certificates or () for found in read_certificates(path)]
    extended = extend_pdf(pdf, timestamp, issuers, warn=partial(say, label="warning"))
    after = verify_pdf(extended)
    if not after.passed:
        raise InputError(f"{dossier}: this PDF cannot be extended and still verify")
    write_output(output, extended, inputs)
    stamp = after.timestamps[-1]
    say(f"Wrote {output}, with validation data and a timestamp of {stamp.authority}")
    say(f"Extend it again before {stamp.lasts_until:%Y-%m-%d}, when that authority's certificate expires")
