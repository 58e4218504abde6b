"""Runs WeasyPrint so that it fetches nothing, and gathers what it complains of."""

import gc
import io
import logging
import re
import string
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import cache
from types import ModuleType
from typing import Any, NamedTuple

from shaftwise.engine import InputError, ShaftwiseError
from shaftwise.reports.press.lifting import lifted

VARIANT = "pdf/a-3b"
_INSTALL_PANGO = """PDF output needs the Pango library, which could not be loaded. Install it:
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  macOS:          brew install pango, and set DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib
                  (on an Intel Mac, /usr/local/lib)
  Windows:        install MSYS2, run `pacman -S mingw-w64-ucrt-x86_64-pango` in it, and set
                  WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder
Output as .html or .xlsx works without it."""


class Complaints(NamedTuple):
    """`missing` are the characters that no font has."""

    missing: list[str]
    others: list[str]


def load_weasyprint() -> ModuleType:
    """Raises `ShaftwiseError`, saying what to install, if a system library is missing."""
    try:
        # WeasyPrint prints advice of its own before it raises.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise ShaftwiseError(_INSTALL_PANGO) from None
    _quicken_html_parser()
    module: ModuleType = weasyprint
    return module


@cache
def _quicken_html_parser() -> None:
    """tinyhtml5 stores its patterns under the wrong keys, and builds one anew for each attribute."""
    from tinyhtml5 import inputstream

    patterns = getattr(inputstream, "characters_until_regex", {})
    patterns[frozenset(string.ascii_letters), True] = re.compile("[A-Za-z]+")
    for ends in ("&<\0", '"&\0'):
        patterns[tuple(ends), False] = re.compile(f"[^{ends}]+")


def rendered(html: str, fonts: Any = None) -> Any:
    """WeasyPrint's document. `fonts` is the `font_config` of another that it is to be printed with."""
    weasyprint, page = load_weasyprint(), lifted(html)
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    fetch = fetcher.fetch

    def fetch_lifted(address: str, headers: Any = None) -> Any:
        font = page.fonts.get(address)
        return fetch(address, headers) if font is None else weasyprint.urls.URLFetcherResponse(address, font)

    fetcher.fetch = fetch_lifted
    source = weasyprint.HTML(string=page.html, base_url="about:/", url_fetcher=fetcher)
    return source.render(font_config=fonts, pdf_variant=VARIANT, cache=dict(page.formulas))


def forbid_smoothing(pdf: Any) -> None:
    """PDF/A allows no interpolated image, and a template's styles must not decide that."""
    for entry in pdf.objects:
        if "Interpolate" in getattr(entry, "extra", ()):
            entry.extra["Interpolate"] = "false"


@contextmanager
def at_work(complaints: Complaints) -> Iterator[None]:
    """Surrounds all its work. WeasyPrint tells of missing glyphs and faulty styles only in its log."""
    weasyprint, logger = load_weasyprint(), logging.getLogger("weasyprint")
    level = logger.level
    logger.setLevel(logging.WARNING)

    def gather(record: logging.LogRecord) -> bool:
        if str(record.msg).startswith(".notdef") and isinstance(record.args, tuple):
            complaints.missing.append(str(record.args[0]))
        else:
            complaints.others.append(f"in the page layout: {record.getMessage()}")
        return False

    logger.addFilter(gather)
    try:
        with _rare_collections():
            yield
    except weasyprint.urls.FatalURLFetchingError as error:
        raise InputError(
            f"a template refers to something outside the dossier ({error}); "
            "put the file in the template folder and embed it with asset()"
        ) from None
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
