"""`shaftwise report`."""

from contextlib import nullcontext
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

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
from shaftwise.cli.options import (
    MethodOption,
    ProjectArgument,
    RulesOption,
    UnitsOption,
    assessed,
    say_warnings,
)
from shaftwise.cli.terminal import say
from shaftwise.engine.assessment import caveats_text


class Paper(StrEnum):
    A4 = "a4"
    LETTER = "letter"


def report(
    path: ProjectArgument,
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="OUT", help="The dossier: .pdf, .html or .xlsx.")
    ],
    rules: RulesOption = None,
    method: MethodOption = None,
    templates: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Templates that replace ours of the same name.")
    ] = None,
    paper: Annotated[
        Paper | None, typer.Option(case_sensitive=False, help="In place of the file's document.paper.")
    ] = None,
    key: SignOption = None,
    certificates: CertOption = None,
    self_sign: SelfSignOption = False,
    timestamp: TimestampOption = None,
    units: UnitsOption = None,
    pkcs11: Pkcs11Option = None,
    token: TokenOption = None,
    token_key: TokenKeyOption = None,
) -> None:
    """Write the dossier. Exits 0 once it is written, whatever the verdict."""
    from shaftwise.reports.press.helper import helper_at_hand
    from shaftwise.reports.press.rendering import load_weasyprint
    from shaftwise.reports.writing import refuse_output, stage, write_dossier

    suffix = output.suffix.lower()
    wants_signature = bool(key or certificates or self_sign or timestamp or pkcs11)
    refuse_output(output, wants_signature=wants_signature, has_templates=templates is not None)
    with helper_at_hand(is_early=True) if suffix == ".pdf" else nullcontext():
        with stage("Assessing the project"):
            assessment = assessed(path, rules, method)
            if key or pkcs11:
                load_weasyprint()  # nobody should type a password for a PDF that cannot be printed
        signer = signer_from_options(key, certificates, self_sign, timestamp, pkcs11, token, token_key)
        write_dossier(
            assessment,
            output,
            signer,
            paper=paper,
            units=units,
            templates=templates,
            warn=partial(say, label="warning"),
        )
    say_warnings(assessment)
    state = "" if suffix == ".xlsx" else f", signed by {signer.name}" if signer else ", an unsigned draft"
    caveats = caveats_text(assessment.caveats)
    say(f"Wrote {output}{state}. Verdict: {assessment.verdict.value.upper()}{caveats}")
