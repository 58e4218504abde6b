"""What verifying found, line by line."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from shaftwise.cli.terminal import show

if TYPE_CHECKING:
    from shaftwise.reports.verifying.recomputing import Recomputation
    from shaftwise.reports.verifying.signatures import SignatureReport, Verification
    from shaftwise.reports.verifying.trust import Timestamp

_DIFFERENCES_SHOWN = 20


def show_verification(verification: "Verification") -> None:
    for number, signature in enumerate(verification.signatures, 1):
        _heading(f"Signature {number} of {len(verification.signatures)}: {signature.signer}")
        _line("integrity", "intact", signature.integrity_fault)
        is_last = number == len(verification.signatures)
        whole = "the whole file" + ", but for the later signatures" * (not is_last)
        _line("coverage", whole, signature.coverage_fault)
        _line("trust", _trust(signature), signature.trust_fault)
        is_broken = signature.timestamp is not None and not signature.timestamp.valid
        _line("time", _time(signature), "the timestamp is damaged or is another's" if is_broken else None)
        _line("certificate", f"SHA-256 {signature.fingerprint}")
        show()
    for stamp in verification.timestamps:
        _heading("Document timestamp")
        _line(
            "time", _stamped(stamp), None if stamp.valid else "it is damaged, or what it stamps was changed"
        )
        show()
    for fault in verification.faults:
        show(f"FAILED: {fault}", "fail")


def _trust(signature: "SignatureReport") -> str:
    if signature.trust_asked:
        by = "self-signed, and named by --trust" if signature.self_signed else f"issued by {signature.issuer}"
        checked = "its validation data shows no revocation" if signature.revocation_checked else None
        return f"trusted: {by}; {checked or 'revocation is not checked'}"
    if signature.self_signed:
        return "not checked; it is self-signed, which proves integrity, not identity"
    return f"not checked; it names {signature.issuer} as its issuer, which --trust CERT would check"


def _time(signature: "SignatureReport") -> str:
    from shaftwise.reports.signing.certificates import moment_text

    if signature.timestamp and signature.timestamp.time:
        return _stamped(signature.timestamp)
    if signature.claimed_time and signature.claimed_time.tzinfo:
        return f"{moment_text(signature.claimed_time)}, by the signer's own clock; no timestamp"
    return "not stated"


def _stamped(stamp: "Timestamp") -> str:
    from shaftwise.reports.signing.certificates import moment_text

    if stamp.revoked:
        standing = f"not trusted: {stamp.revoked}"
    elif stamp.expired:
        standing = (
            f"whose certificate expired on {moment_text(stamp.expired)}; "
            + ("trusted by its validation data" if stamp.trusted else "not trusted")
            + ". `shaftwise extend`, run before an authority expires, keeps its timestamps beyond doubt"
        )
    elif stamp.trusted:
        standing = "trusted"
    else:
        standing = "not known to be trustworthy (see --trust-timestamp)"
    return f"{moment_text(stamp.time)}, by a timestamp of {stamp.authority}, {standing}" if stamp.time else ""


def show_recomputation(found: "Recomputation") -> None:
    from shaftwise.reports.verifying.comparing import TOLERANCE

    _heading("Recomputed from the attachments")
    for correction in found.corrections:
        _line("corrected", str(correction))
    if found.verdict and found.result_differences:
        _line("verdicts", found.effect_on_verdicts)
        _lines("verdicts", found.changed_verdicts)
    if not found.result_differences:
        _line("results", f"reproduced: {found.checks} checks and {found.values:,} values")
    _lines("results", found.result_differences, are_faults=True)
    if found.verdict:
        _line("tolerance", TOLERANCE)
        _line("pages", found.pages.compared)
        _lines("pages", found.pages.differences, are_faults=True)
        _line("verdict", f"{found.verdict}, for the shaft line")
    for edition in found.editions:
        text = f"{edition.id}, revision {edition.revision}: {edition.message}"
        _line("rulebook", text, text if edition.status == "doctored" else None)
    if today := found.today:
        change = "stays" if today.verdict == found.verdict else "would change to"
        effect = f"the verdict {change} {today.verdict}" if today.verdict else "it cannot be judged"
        _line("today", f"by the installed revisions and screening, {effect}")
        _lines("today", today.changes)
    for notice in found.notices:
        _line("notice", notice)
    show()


def _lines(label: str, texts: Sequence[str], are_faults: bool = False) -> None:
    more = len(texts) - _DIFFERENCES_SHOWN
    for text in (
        *texts[:_DIFFERENCES_SHOWN],
        *[f"{more:,} more differences, which --json lists"] * (more > 0),
    ):
        _line(label, text, text if are_faults else None)


def _heading(text: str) -> None:
    show(text.replace("\n", " "), "bold")


def _line(label: str, text: str = "", fault: str | None = None) -> None:
    """One line, whatever a certificate or attachment holds, so that neither can forge another."""
    shown = f"FAILED: {fault}" if fault else text
    show(f"  {label:<13}{shown}".replace("\n", " "), "fail" if fault else "")
