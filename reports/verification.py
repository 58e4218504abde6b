"""Verifies a dossier in one call. The libraries for PDF and signatures are imported only when it is made."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from shaftwise.engine import Engine, InputError, limits
from shaftwise.engine.engine import default_engine

if TYPE_CHECKING:
    from cryptography.x509 import Certificate

    from shaftwise.reports.verifying.outcome import Outcome

Trusted: TypeAlias = "str | Path | Certificate | Iterable[str | Path | Certificate]"


def verify_dossier(
    dossier: str | Path | bytes,
    *,
    trust: Trusted = (),
    trust_timestamp: Trusted = (),
    recompute: bool = False,
    signatures: int = 1,
    strict: bool = False,
    engine: Engine | None = None,
) -> "Outcome":
    """What `shaftwise verify` finds. It raises for a path that cannot be used, never for what a PDF holds.

    `trust` holds certificates, or their files, to which every signer must lead; `trust_timestamp` those
    that vouch for timestamps in their place. `signatures` is the least number that it must have. `strict`
    recomputes too, and lets no reservation pass.
    """
    from shaftwise.reports.verifying import recomputing, verify_pdf
    from shaftwise.reports.verifying.outcome import Outcome

    pdf = read_dossier(Path(dossier)) if isinstance(dossier, str | Path) else bytes(dossier)
    verification = verify_pdf(pdf, _certificates(trust), signatures, _certificates(trust_timestamp))
    recomputation = recomputing.recompute(pdf, engine or default_engine()) if recompute or strict else None
    return Outcome(verification, recomputation, strict)


def read_dossier(path: Path) -> bytes:
    if path.exists() and not path.is_file():
        raise InputError(f"{path}: this is a folder or a device; name a file")
    try:
        if path.stat().st_size > limits.DOSSIER_BYTES:
            raise InputError(f"{path}: the file is larger than the limit of {limits.DOSSIER_BYTES:,} bytes")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None


def _certificates(given: Trusted) -> "list[Certificate]":
    from cryptography.x509 import Certificate

    from shaftwise.reports.signing.certificates import read_certificates

    return [
        certificate
        for each in ([given] if isinstance(given, str | Path | Certificate) else given)
        for certificate in ([each] if isinstance(each, Certificate) else read_certificates(Path(each)))
    ]
