"""Prints the dossier's HTML as PDF/A-3 with WeasyPrint, fetching nothing."""

import gc
import io
import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import partial
from types import ModuleType
from typing import Any

from shaftwise.engine import InputError, ShaftwiseError
from shaftwise.reports.attachments import Attachment
from shaftwise.reports.record import Contents
from shaftwise.reports.typeface import missing_font_warning

_INSTALL_PANGO = """PDF output needs the Pango library, which could not be loaded. Install it:
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:          brew install pango
  Windows:        install MSYS2, run `pacman -S mingw-w64-ucrt-x86_64-pango` in it, and set
                  WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder
Output as .html or .xlsx works without it."""
_MOST_WARNINGS = 10


def load_weasyprint() -> ModuleType:
    """Raises `ShaftwiseError`, saying what to install, if a system library is missing."""
    try:
        # WeasyPrint prints advice of its own before it raises.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise ShaftwiseError(_INSTALL_PANGO) from None
    module: ModuleType = weasyprint
    return module


def print_pdf(html: str, contents: Contents) -> tuple[bytes, list[str]]:
    """The unsigned PDF with its attachments, and any warnings."""
    weasyprint = load_weasyprint()
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    # A PDF's list of attachments must be in the order of their names.
    files = sorted(contents.attachments, key=lambda file: file.name)
    embedded = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(file.content),
            name=file.name,
            description=file.description,
            created=contents.issued,
            modified=contents.issued,
        )
        for file in files
    ]
    try:
        with _complaints() as complaints, _rare_collections():
            content = weasyprint.HTML(string=html, base_url="about:/", url_fetcher=fetcher).write_pdf(
                pdf_variant="pdf/a-3b", attachments=embedded, finisher=partial(_describe_attachments, files)
            )
    except weasyprint.urls.FatalURLFetchingError as error:
        raise InputError(
            f"a template refers to something outside the dossier ({error}); "
            "put the file in the template folder and embed it with asset()"
        ) from None
    return content, _as_warnings(complaints)


def _describe_attachments(files: Sequence[Attachment], document: Any, pdf: Any) -> None:
    """WeasyPrint guesses media types from the system's tables, and lists each file twice under /AF."""
    entries = [entry for entry in pdf.objects if isinstance(entry, dict) and entry.get("Type") == "/Filespec"]
    by_name = {file.name: file for file in files}
    for entry in entries:
        if file := by_name.get(entry["UF"].string):
            entry["AFRelationship"] = f"/{file.relationship}"
            stream = pdf.objects[int(entry["EF"]["F"].split()[0])]
            stream.extra["Subtype"] = "/" + file.mime.replace("/", "#2f")
    pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])


@contextmanager
def _complaints() -> Iterator[list[logging.LogRecord]]:
    """WeasyPrint tells of missing glyphs and faulty styles only in its log."""
    records: list[logging.LogRecord] = []
    logger = logging.getLogger("weasyprint")
    level = logger.level
    logger.setLevel(logging.WARNING)

    def gather(record: logging.LogRecord) -> bool:
        records.append(record)
        return False

    logger.addFilter(gather)
    try:
        yield records
    finally:
        logger.removeFilter(gather)
        logger.setLevel(level)


@contextmanager
def _rare_collections() -> Iterator[None]:
    """Layout makes many boxes that stay alive, and searching them for garbage is time lost."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000, 50, 1000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


def _as_warnings(complaints: list[logging.LogRecord]) -> list[str]:
    missing, others = [], []
    for record in complaints:
        if str(record.msg).startswith(".notdef") and isinstance(record.args, tuple):
            missing.append(str(record.args[0]))
        else:
            others.append(f"in the page layout: {record.getMessage()}")
    return missing_font_warning(missing) + list(dict.fromkeys(others))[:_MOST_WARNINGS]
