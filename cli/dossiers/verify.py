"""`shaftwise verify`."""

import shlex
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from shaftwise.cli import exits
from shaftwise.cli.options import JsonOption
from shaftwise.cli.terminal import say, show, show_json
from shaftwise.engine.engine import default_engine
from shaftwise.reports.verification import read_dossier, verify_dossier

if TYPE_CHECKING:
    from shaftwise.reports.verifying.recomputing import Recomputation
    from shaftwise.reports.verifying.signatures import SignatureReport, Verification

_DIFFERENCES_SHOWN = 20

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
) -> None:
    """Verify a dossier. Exits 0 if signed, intact, covered and, where asked, trusted and reproduced."""
    pdf = read_dossier(dossier)
    outcome = verify_dossier(pdf, trust=trust or (), recompute=recompute, signatures=least, strict=strict)
    extracted = _extracted(pdf, extract, outcome.verification) if extract is not None else None
    passed = outcome.passed and extracted != []
    if as_json:
        show_json(outcome.to_json() | {"ok": passed, "extracted": extracted})
    else:
        show_verification(outcome.verification)
        if outcome.recomputation:
            _show_recomputation(outcome.recomputation)
        show(f"{dossier}: {outcome.summary}", "pass" if passed else "fail")
    raise typer.Exit(exits.PASS if passed else exits.FAIL)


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
    say(f"Extracted to {folder}; to check again: shaftwise check {shlex.join(extraction.arguments)}")
    return [str(file) for file in extraction.files]


def show_verification(verification: "Verification") -> None:
    for number, signature in enumerate(verification.signatures, 1):
        _heading(f"Signature {number} of {len(verification.signatures)}: {signature.signer}")
        _line("integrity", "intact", signature.integrity_fault)
        is_last = number == len(verification.signatures)
        whole = "the whole file" if is_last else "the whole file, but for the later signatures"
        _line("coverage", whole, signature.coverage_fault)
        _line("trust", _trust(signature), signature.trust_fault)
        is_broken = signature.timestamp is not None and not signature.timestamp.valid
        _line("time", _time(signature), "the timestamp is damaged or is another's" if is_broken else None)
        _line("certificate", f"SHA-256 {signature.fingerprint}")
        show()
    for fault in verification.faults:
        show(f"FAILED: {fault}", "fail")


def _trust(signature: "SignatureReport") -> str:
    if signature.trust_asked:
        by = "self-signed, and named by --trust" if signature.self_signed else f"issued by {signature.issuer}"
        return f"trusted: {by}; revocation is not checked"
    if signature.self_signed:
        return "not checked; it is self-signed, which proves integrity, not identity"
    return f"not checked; it names {signature.issuer} as its issuer, which --trust CERT would check"


def _time(signature: "SignatureReport") -> str:
    from shaftwise.reports.signing.certificates import moment_text

    if (stamp := signature.timestamp) and stamp.time:
        standing = "trusted" if stamp.trusted else "not known to be trustworthy (see --trust)"
        return f"{moment_text(stamp.time)}, by a timestamp of {stamp.authority}, {standing}"
    if signature.claimed_time and signature.claimed_time.tzinfo:
        return f"{moment_text(signature.claimed_time)}, by the signer's own clock; no timestamp"
    return "not stated"


def _show_recomputation(found: "Recomputation") -> None:
    from shaftwise.reports.verifying.comparing import TOLERANCE

    _heading("Recomputed from the attachments")
    if not found.differences:
        _line("results", f"reproduced: {found.checks} checks and {found.values:,} values")
    for difference in found.differences[:_DIFFERENCES_SHOWN]:
        _line("results", fault=difference)
    if (more := len(found.differences) - _DIFFERENCES_SHOWN) > 0:
        _line("results", fault=f"{more:,} more differences, which --json lists")
    if found.verdict:
        _line("tolerance", TOLERANCE)
        _line("pages", "only their digests, the cover's verdict and the governing values are compared")
        _line("verdict", f"{found.verdict}, for the shaft line")
    for edition in found.editions:
        text = f"{edition.id}, revision {edition.revision}: {edition.message}"
        _line("rulebook", text, text if edition.status == "doctored" else None)
    for notice in found.notices:
        _line("notice", notice)
    show()


def _heading(text: str) -> None:
    show(text.replace("\n", " "), "bold")


def _line(label: str, text: str = "", fault: str | None = None) -> None:
    """One line, whatever a certificate or attachment holds, so that neither can forge another."""
    shown = f"FAILED: {fault}" if fault else text
    show(f"  {label:<13}{shown}".replace("\n", " "), "fail" if fault else "")
