"""Writes and signs a dossier, and verifies one."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from shaftwise.engine import InputError
from shaftwise.reports import verify_dossier, write_dossier
from shaftwise.workbench.assessing import assessed
from shaftwise.workbench.folder import Folder, Upload
from shaftwise.workbench.jobs.running import Workplace

if TYPE_CHECKING:
    from shaftwise.reports.signing import Signer

MEDIA_TYPES = {
    "html": "text/html",
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class Signature(NamedTuple):
    """Without a `key`, the local identity signs."""

    key: Upload | None
    certificates: Sequence[Upload]
    password: str
    timestamp: str | None

    def __repr__(self) -> str:
        return "Signature(…)"


class Dossier(NamedTuple):
    name: str
    media_type: str
    content: bytes
    verdict: str
    signer: str
    warnings: list[str]


class Verified(NamedTuple):
    """`details` is the JSON of `shaftwise verify`."""

    name: str
    details: dict[str, Any]


def write(
    kind: str, signature: Signature | None, folder: Folder, path: Path, content: bytes, workplace: Workplace
) -> Dossier:
    warnings: list[str] = []
    workplace.report("Reading the key" if signature else "Reading the project", 0, 3)
    signer = signature and _signer(signature, workplace.scratch, warnings)
    workplace.report("Calculating", 1, 3)
    assessment = assessed(folder, path, content).required()
    workplace.report("Setting the pages and signing" if signer else "Setting the pages", 2, 3)
    file = write_dossier(assessment, workplace.scratch / f"dossier.{kind}", signer, warn=warnings.append)
    name, verdict = f"{path.stem}.{kind}", assessment.verdict.value
    return Dossier(
        name, MEDIA_TYPES[kind], file.read_bytes(), verdict, signer.name if signer else "", warnings
    )


def _signer(signature: Signature, scratch: Path, warnings: list[str]) -> "Signer":
    from shaftwise.reports.signing import load_signer, local_signer

    if signature.key is None:
        return local_signer(
            signature.timestamp, lambda path: warnings.append(f"Made a local identity: {path}")
        )
    uploads = [signature.key, *signature.certificates]
    key, *chain = files = _laid_out(uploads, scratch)
    try:
        return load_signer(key, chain, lambda: signature.password, signature.timestamp)
    except InputError as error:
        raise _by_own_names(error, files, uploads) from None
    finally:
        key.unlink()


def verify(dossier: Upload, trusted: Sequence[Upload], workplace: Workplace) -> Verified:
    workplace.report("Checking the signatures and recomputing")
    files = _laid_out(trusted, workplace.scratch)
    try:
        return Verified(dossier.name, verify_dossier(dossier.content, trust=files, recompute=True).to_json())
    except InputError as error:
        raise _by_own_names(error, files, trusted) from None


def _laid_out(uploads: Sequence[Upload], scratch: Path) -> list[Path]:
    """Under names of ours, as an upload's own could be a path."""
    files = [scratch / f"{number}.upload" for number in range(len(uploads))]
    for file, upload in zip(files, uploads, strict=True):
        file.write_bytes(upload.content)
    return files


def _by_own_names(error: InputError, files: Sequence[Path], uploads: Sequence[Upload]) -> InputError:
    message = str(error)
    for file, upload in zip(files, uploads, strict=True):
        message = message.replace(str(file), upload.name)
    return InputError(message)
