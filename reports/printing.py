"""How a PDF's pages were printed, which `verify` needs in order to print them again and compare.

The signer could write anything here, so a claim can only ever cost a dossier a reservation.
"""

import json
import re
from importlib.metadata import version
from typing import Any

from shaftwise.engine.display import shown_unit

#: The entry of the PDF's catalogue that holds it, as JSON.
PRINTING_KEY = "Shaftwise_Printing"
_NOTE = re.compile(r"<!-- printing (\{[^{}]*\}) -->\s*\Z")
_LIBRARIES = ("weasyprint", "contourpy", "ziamath", "fonttools", "pillow", "numpy", "scipy")


def with_note(html: str, *, signing: str, paper: str, own_templates: bool, reprint: bool) -> str:
    """The page with a closing comment, which no template has a hand in.

    Every option of `report` that changes a page belongs in it, and in `verifying.pages.reprinting`.
    """
    units = "metric" if shown_unit("mm") == "mm" else "imperial"
    note = {
        "signing": signing,
        "paper": paper,
        "units": units,
        "own_templates": own_templates,
        "reprint": reprint,
    }
    return f"{html}\n<!-- printing {json.dumps(note)} -->\n"


def note_of(html: str) -> dict[str, Any] | None:
    found = _NOTE.search(html[-1000:])
    return dict(json.loads(found[1])) if found else None


def library_versions() -> dict[str, str]:
    """Those on which the look of a page depends. WeasyPrint must be loadable."""
    from weasyprint.text.ffi import pango

    return {name: version(name) for name in _LIBRARIES} | {"pango": str(pango.pango_version())}
