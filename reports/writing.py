"""Writes an assessment's dossier to a file, in the form that its name asks for."""

import os
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from shaftwise.engine import Assessment, InputError
from shaftwise.engine.display import shown_in
from shaftwise.engine.errors import Fault, Place
from shaftwise.engine.hosting.progress import progress
from shaftwise.engine.model.walking import texts_in
from shaftwise.engine.writing.files import refuse_inputs, write_output

if TYPE_CHECKING:
    from shaftwise.reports.record import Contents
    from shaftwise.reports.signing import Signer

_FORMATS = (".pdf", ".html", ".xlsx")
# About how much of the wait, in per cent, is over when each begins.
_STAGES = {
    "Assessing the project": 5,
    "Gathering the results": 30,
    "Drawing the tables and figures": 35,
    "Writing the workbook": 50,
    "Laying out the pages": 50,
    "Signing": 95,
}


@contextmanager
def stage(name: str) -> Iterator[None]:
    """Shows it for as long as it lasts, wherever progress is shown."""
    with progress(name) as advance:
        advance(_STAGES[name], 100)
        yield


def write_dossier(
    assessment: Assessment,
    path: str | Path,
    signer: "Signer | None" = None,
    *,
    paper: str | None = None,
    units: str | None = None,
    templates: str | Path | None = None,
    warn: Callable[[str], object] = warnings.warn,
) -> Path:
    """Writes a `.pdf`, `.html` or `.xlsx` file, whole or not at all, and never over an input.

    `signer` comes from `signing.load_signer` or `signing.local_signer`; without one, a PDF is an unsigned
    draft. `paper` is `a4` or `letter`, and `units` `metric` or `imperial`; both default to the project's.
    `templates` is a folder of templates that replace ours.
    """
    from shaftwise.reports.record import gather

    path, folder = Path(path), None if templates is None else Path(templates)
    refuse_output(path, wants_signature=signer is not None, has_templates=folder is not None)
    if paper not in (None, "a4", "letter"):
        raise InputError(f"there is no paper {paper!r}; use a4 or letter")
    inputs = [*assessment.input_files(), *(signer.files if signer else ())]
    inputs += folder.rglob("*.html") if folder else ()
    refuse_inputs(path, inputs)
    with shown_in(units or assessment.project.document.units, texts_in(assessment.project)):
        with stage("Gathering the results"):
            contents = gather(assessment)
        content = _content(contents, path.suffix.lower(), signer, paper, folder, warn)
    write_output(path, content, inputs)
    return path


def refuse_output(path: Path, *, wants_signature: bool, has_templates: bool) -> None:
    """Raises for what can be told of the output before anything is calculated."""
    folder, suffix = path.resolve().parent, path.suffix.lower()
    faults = {
        "name a file that ends in .pdf, .html or .xlsx": suffix not in _FORMATS,
        "only a PDF can be signed; end the name in .pdf": wants_signature and suffix != ".pdf",
        "this is a folder or a device; name a file": path.exists() and not path.is_file(),
        "cannot be written, as its folder does not exist; make that first": not folder.is_dir(),
        "cannot be written, as its folder is read-only; choose another": not os.access(folder, os.W_OK),
    }
    for message, is_at_fault in faults.items():
        if is_at_fault:
            raise InputError(Fault(message, Place(str(path))))
    if has_templates and suffix == ".xlsx":
        raise InputError("--templates restyles a PDF or HTML dossier, not a workbook; leave it out")


def _content(
    contents: "Contents",
    suffix: str,
    signer: "Signer | None",
    paper: str | None,
    templates: Path | None,
    warn: Callable[[str], object],
) -> bytes:
    if suffix == ".xlsx":
        from shaftwise.reports.workbook import workbook_file

        with stage("Writing the workbook"):
            return workbook_file(contents)
    from shaftwise.reports.dossier import Signing, dossier_html
    from shaftwise.reports.pdf import print_pdf
    from shaftwise.reports.press.helper import helper_at_hand
    from shaftwise.reports.templating import template_folders

    if suffix == ".html":
        with stage("Drawing the tables and figures"):
            return dossier_html(contents, "screen", paper=paper, templates=templates).encode()
    signing: Signing = "unsigned" if signer is None else "self-signed" if signer.is_self_signed else "signed"
    with stage("Drawing the tables and figures"):
        html = dossier_html(contents, "print", signing=signing, paper=paper, templates=templates)
    with stage("Laying out the pages"), helper_at_hand() as helper:
        helper.begin(html)
        if signer:
            from shaftwise.reports.signing.signatures import sign_pdf  # while the other process is at work
        pdf, doubts = print_pdf(html, contents)
    if len(template_folders(contents.assessment, templates)) > 1:
        from shaftwise.reports.verifying.pages.printed import check_cover

        faults = check_cover(pdf, contents.assessment).differences
        doubts += [
            f"{fault}, so `verify --recompute` will refuse it; correct the template" for fault in faults
        ]
    for doubt in doubts:
        warn(doubt)
    if signer is None:
        return pdf
    with stage("Signing"):
        return sign_pdf(pdf, signer, warn=warn)
