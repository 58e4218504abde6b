"""`shaftwise verify`."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shaftwise.cli import exits
from shaftwise.cli.dossiers.findings import show_recomputation, show_verification
from shaftwise.cli.options import JsonOption
from shaftwise.cli.terminal import command_text, say, show, show_json
from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from shaftwise.engine.writing.files import refuse_inputs, write_output
from shaftwise.reports.verification import read_dossier, verify_dossier
from shaftwise.reports.writing import refuse_output

if TYPE_CHECKING:
    from shaftwise.reports.verifying.recomputing import Recomputation
    from shaftwise.reports.verifying.signatures import Verification


DossierArgument = Annotated[Path, typer.Argument(metavar="DOSSIER.pdf", help="The dossier.")]


def verify(
    dossier: DossierArgument,
    trust: Annotated[
        list[Path] | None,
        typer.Option(metavar="CERT", help="Every signer must lead to such a certificate; repeat it."),
    ] = None,
    least: Annotated[
        int, typer.Option("--signatures", metavar="N", min=1, help="Require at least N signatures.")
    ] = 1,
    recompute: Annotated[
        bool, typer.Option("--recompute", help="Run the attached inputs, and compare all results.")
    ] = False,
    extract: Annotated[Path | None, typer.Option(metavar="DIR", help="Recover the inputs into DIR.")] = None,
    as_json: JsonOption = False,
    strict: Annotated[
        bool, typer.Option("--strict", help="Recompute, and exit 1 for any reservation too.")
    ] = False,
    reprint: Annotated[
        Path | None,
        typer.Option(metavar="OUT.pdf", help="Recompute, and write the dossier again with our templates."),
    ] = None,
    trust_timestamp: Annotated[
        list[Path] | None,
        typer.Option(metavar="CERT", help="Trust this for timestamps, and for no signer; repeat it."),
    ] = None,
) -> None:
    """Verify a dossier. Exits 0 if signed, intact, covered and, where asked, trusted and reproduced."""
    inputs = [dossier, *(trust or ()), *(trust_timestamp or ())]
    if reprint is not None:
        refuse_pdf_output(reprint, inputs)
    pdf = read_dossier(dossier)
    outcome = verify_dossier(
        pdf,
        trust=trust or (),
        trust_timestamp=trust_timestamp or (),
        recompute=recompute or reprint is not None,
        signatures=least,
        strict=strict,
    )
    extracted = _extracted(pdf, extract, outcome.verification) if extract is not None else None
    if extracted == []:
        outcome = replace(outcome, other_failures=("nothing could be extracted",))
    reprinted = _reprinted(outcome.recomputation, reprint, inputs) if reprint is not None else None
    if as_json:
        show_json(outcome.to_json() | {"extracted": extracted, "reprint": reprinted})
    else:
        show_verification(outcome.verification)
        if outcome.recomputation:
            show_recomputation(outcome.recomputation)
        style = "fail" if not outcome.passed else "warning" if outcome.reservations else "bold"
        show(f"{dossier}: {outcome.summary}".replace("\n", " "), style)
    raise typer.Exit(exits.PASS if outcome.passed else exits.FAIL)


def refuse_pdf_output(output: Path, inputs: Sequence[Path]) -> None:
    refuse_inputs(output, inputs)
    if output.suffix.lower() != ".pdf":
        raise InputError(f"{output}: the output is a PDF, so end its name with .pdf")
    refuse_output(output, wants_signature=False, has_templates=False)


def _reprinted(recomputation: "Recomputation | None", output: Path, inputs: Sequence[Path]) -> str | None:
    if recomputation is None or recomputation.verdict is None:
        say("the dossier cannot be recomputed, so it was not reprinted", label="error")
        return None
    pdf, doubts = recomputation.reprint()
    for doubt in doubts:
        say(doubt, label="warning")
    write_output(output, pdf, inputs)
    say(f"Wrote the reprint {output}")
    return str(output)


def _extracted(pdf: bytes, folder: Path, verification: "Verification") -> list[str]:
    from shaftwise.reports.signing.pdf_objects import UnreadableContents
    from shaftwise.reports.verifying.contents import read_contents
    from shaftwise.reports.verifying.extracting import extract

    try:
        extraction = extract(read_contents(pdf), folder, default_engine().rulebook_ids())
    except UnreadableContents as error:
        say(f"nothing was extracted from the dossier: {error}", label="error")
        return []
    unverified = [] if verification.passed else ["these files come from a dossier that does not verify"]
    for notice in (*extraction.notices, *unverified):
        say(notice, label="warning")
    say(f"Extracted to {folder}; to check again: shaftwise check {command_text(extraction.arguments)}")
    return [str(file) for file in extraction.files]
