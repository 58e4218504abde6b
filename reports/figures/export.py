"""Charts as files for `calc --plot`. Their lettering stays text."""

import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text

from shaftwise.engine import InputError, Project
from shaftwise.engine.display import converted
from shaftwise.engine.errors import quoted
from shaftwise.engine.presentation import Chart
from shaftwise.reports.figures.charts import draw_chart
from shaftwise.reports.figures.shapes import WIDTH
from shaftwise.reports.figures.svg import chart_svg
from shaftwise.reports.typeface import (
    FAMILY,
    REGULAR_FONT,
    foreign_characters,
    missing_font_warning,
)

__all__ = ["chart_svg", "plot_file"]
# Dates and version numbers are left out, so that the same charts give the same bytes.
_METADATA: dict[str, dict[str, None]] = {
    ".png": {"Software": None},
    ".svg": dict.fromkeys(("Creator", "Date", "Format", "Type")),
    ".pdf": dict.fromkeys(("Creator", "Producer", "CreationDate")),
}
_DOTS_PER_INCH, _MOST_DOTS = 200, 30_000
_STYLE: dict[Any, Any] = {
    "font.family": [FAMILY],
    "text.parse_math": False,
    "text.hinting": "none",
    "svg.fonttype": "none",
    "svg.hashsalt": "shaftwise",
    "pdf.fonttype": 42,
}


def plot_file(charts: Sequence[Chart], project: Project, suffix: str) -> tuple[bytes, list[str]]:
    """The charts one above another, as the content of a .png, .svg or .pdf file, and any warnings."""
    if suffix.lower() not in _METADATA:
        raise InputError(f"figures cannot be written as {quoted(suffix)}; end the name in .png, .svg or .pdf")
    with _house_style():
        figure = _figure(list(map(converted, charts)), project)
        missing = _borrow_fonts(figure)
        return _saved(figure, suffix.lower()), missing_font_warning(missing)


@cache
def _register_font() -> None:
    font_manager.fontManager.addfont(REGULAR_FONT)


@contextmanager
def _house_style() -> Iterator[None]:
    """Sets aside the user's own Matplotlib settings. Missing glyphs are reported in our words instead."""
    _register_font()
    with matplotlib.rc_context(), warnings.catch_warnings(action="ignore", category=UserWarning):
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        yield


def _figure(charts: Sequence[Chart], project: Project) -> Figure:
    figure = Figure()
    drawn = [draw_chart(figure, chart, project, with_title=True) for chart in charts]
    bottom = height = sum(chart.height for chart in drawn)
    figure.set_size_inches(WIDTH / 25.4, height / 25.4)
    for chart in drawn:
        bottom -= chart.height
        chart.place(bottom, height)
    return figure


def _saved(figure: Figure, suffix: str) -> bytes:
    file = io.BytesIO()
    dots = min(_DOTS_PER_INCH, _MOST_DOTS / figure.get_figheight())
    figure.savefig(file, format=suffix[1:], dpi=dots, metadata=_METADATA[suffix])
    return file.getvalue()


def _borrow_fonts(figure: Figure) -> set[str]:
    """Gives the lettering installed fonts for what ours lacks. Returns the characters that none has."""
    texts = figure.findobj(Text)
    missing = foreign_characters("".join(text.get_text() for text in texts))
    families = [FAMILY]
    for path in sorted(font_manager.findSystemFonts()) if missing else ():
        try:
            font = FT2Font(path)
            if font.style_name in ("Regular", "Book") and (
                found := {character for character in missing if font.get_char_index(ord(character))}
            ):
                font_manager.fontManager.addfont(path)
                families.append(font.family_name)
                missing -= found
        except (OSError, RuntimeError):
            continue
    for text in texts:
        text.set_fontfamily(families)
    return missing
