"""Prints the dossier's HTML as PDF/A-3 with WeasyPrint, fetching nothing."""

import io
import json
import re
from collections.abc import Sequence
from html import unescape
from typing import Any

from shaftwise.engine.errors import quoted
from shaftwise.reports.attachments import Attachment
from shaftwise.reports.press.binding import bound
from shaftwise.reports.press.rendering import load_weasyprint
from shaftwise.reports.printing import PRINTING_KEY, library_versions, note_of
from shaftwise.reports.record import Contents
from shaftwise.reports.typeface import missing_font_warning, needs_shaping

__all__ = ["load_weasyprint", "print_pdf"]
_MOST_WARNINGS = 10
_FIGURE_TEXT = re.compile(r"<(?:text|tspan)\b[^<>]*>([^<]+)")


def print_pdf(html: str, contents: Contents) -> tuple[bytes, list[str]]:
    """The unsigned PDF with its attachments, and any warnings."""
    weasyprint = load_weasyprint()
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

    def finish(pdf: Any) -> None:
        _describe_attachments(files, pdf)
        if note:
            printing = note | {
                "issued": int(contents.issued.timestamp()),
                "started": contents.started,
                "libraries": library_versions(),
            }
            pdf.catalog[PRINTING_KEY] = f"<{json.dumps(printing).encode().hex()}>"

    content, complaints = bound(html, embedded, finish)
    return content, [
        *missing_font_warning(complaints.missing, in_dossier=True),
        *list(dict.fromkeys(complaints.others))[:_MOST_WARNINGS],
        *_garbled_labels(html),
    ]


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
