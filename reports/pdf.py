"""Prints the dossier's HTML as PDF/A-3 with WeasyPrint, fetching nothing."""

import gc
import io
import json
import logging
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from html import unescape
from types import ModuleType
from typing import Any

from shaftwise.engine import InputError, ShaftwiseError
from shaftwise.engine.errors import quoted
from shaftwise.reports.attachments import Attachment
from shaftwise.reports.printing import PRINTING_KEY, library_versions, note_of
from shaftwise.reports.record import Contents
from shaftwise.reports.typeface import missing_font_warning, needs_shaping

_INSTALL_PANGO = """PDF output needs the Pango library, which could not be loaded. Install it:
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:          brew install pango, and set DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib
                  (on an Intel Mac, /usr/local/lib)
  Windows:        install MSYS2, run `pacman -S mingw-w64-ucrt-x86_64-pango` in it, and set
                  WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder
Output as .html or .xlsx works without it."""
_MOST_WARNINGS = 10
_FIGURE_TEXT = re.compile(r"<(?:text|tspan)\b[^<>]*>([^<]+)")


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
    note = note_of(html)

    def finish(document: Any, pdf: Any) -> None:
        _describe_attachments(files, pdf)
        _forbid_smoothing(pdf)
        if note:
            printing = note | {
                "issued": int(contents.issued.timestamp()),
                "started": contents.started,
                "libraries": library_versions(),
            }
            pdf.catalog[PRINTING_KEY] = f"<{json.dumps(printing).encode().hex()}>"

    try:
        with _complaints() as complaints, _rare_collections():
            content = weasyprint.HTML(string=html, base_url="about:/", url_fetcher=fetcher).write_pdf(
                pdf_variant="pdf/a-3b", attachments=embedded, finisher=finish
            )
    except weasyprint.urls.FatalURLFetchingError as error:
        raise InputError(
            f"a template refers to something outside the dossier ({error}); "
            "put the file in the template folder and embed it with asset()"
        ) from None
    return content, [*_as_warnings(complaints), *_garbled_labels(html)]


def _forbid_smoothing(pdf: Any) -> None:
    """PDF/A allows no interpolated image, and a template's styles must not decide that."""
    for entry in pdf.objects:
        if "Interpolate" in getattr(entry, "extra", ()):
            entry.extra["Interpolate"] = "false"


def _garbled_labels(html: str) -> list[str]:
    """WeasyPrint sets the text of a figure letter by letter, from the left."""
    labels = [unescape(label) for label in dict.fromkeys(_FIGURE_TEXT.findall(html)) if needs_shaping(label)]
    if not labels:
        return []
    return [
        f"figures cannot show this script, and print its letters unjoined or in reverse: "
        f"{', '.join(map(quoted, labels[:_MOST_WARNINGS]))}; the tables show it correctly, "
        "but give these parts ids in another script, or read the figures in the HTML dossier"
    ]


def _describe_attachments(files: Sequence[Attachment], pdf: Any) -> None:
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
    return missing_font_warning(missing, in_dossier=True) + list(dict.fromkeys(others))[:_MOST_WARNINGS]
