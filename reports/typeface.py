"""The dossier's typeface, how wide text is in it, and where labels can stand without touching."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

TEMPLATES = Path(__file__).parent / "templates"
FAMILY = "Source Sans Pro"
REGULAR_FONT = TEMPLATES / "fonts" / "SourceSansPro-Regular.ttf"
MM_PER_POINT = 25.4 / 72

_FIRST_SHAPED = "\u0590"  # Hebrew; the accents of European scripts come before it
_EAST_ASIAN = ("W", "F", "H")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Control characters, which XML refuses or which could reorder a line, spelt out as escapes.

    Unicode's own separators of lines and paragraphs, which no font draws, become line breaks.
    """
    broken = text.replace("\u2028", "\n").replace("\u2029", "\n")
    return _UNPRINTABLE.sub(lambda control: ascii(control[0]).strip("'"), broken)


def needs_shaping(text: str) -> bool:
    """Whether it is in a script that runs from the right, or that joins its letters into clusters."""
    return any(
        unicodedata.bidirectional(character) in ("R", "AL", "AN")
        or unicodedata.category(character) in ("Mn", "Mc")
        for character in unicodedata.normalize("NFC", text)
        if character >= _FIRST_SHAPED
    )


@cache
def _advances() -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(REGULAR_FONT, lazy=True) as font:
        metrics, em = font["hmtx"], font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


def foreign_characters(text: str) -> set[str]:
    """Those that need another font than ours."""
    return {c for c in set(text) - _advances().keys() if not c.isspace()}


def text_width(text: str, points: float) -> float:
    """In millimetres. A character of another font counts as a full square."""
    advances = _advances()
    return sum(advances.get(character, 1.0) for character in text) * points * MM_PER_POINT


def shortened(text: str, points: float, room: float) -> str:
    """One line of at most `room` millimetres. The middle gives way, as names often differ at the end."""
    whole = shown = " ".join(printable(text).split())
    kept = min(len(whole), 400) // 2
    while kept > 1 and text_width(shown, points) > room:
        kept -= 1
        shown = f"{whole[:kept]}…{whole[-kept:]}"
    return shown


def lanes(spans: Sequence[tuple[float, float]], gap: float) -> list[int]:
    """For each span, the first row (from 0) in which it keeps clear of the others."""
    ends: list[float] = []
    rows = [0] * len(spans)
    for index in sorted(range(len(spans)), key=spans.__getitem__):
        start, end = spans[index]
        row = rows[index] = next((row for row, taken in enumerate(ends) if taken + gap <= start), len(ends))
        ends[row : row + 1] = [end]
    return rows


def centred_within(middle: float, width: float, low: float, high: float) -> tuple[float, float]:
    start = max(min(middle - width / 2, high - width), low)
    return start, start + width


def spread(wanted: Sequence[float], pitch: float, low: float, high: float) -> list[float]:
    """Ascending places, moved as little as may be to stand `pitch` apart between `low` and `high`."""
    groups: list[tuple[float, int]] = []  # the sum of the wished-for first places, and how many
    for place in wanted:
        total, count = place, 1
        while groups and _first(groups[-1], pitch, low, high) + groups[-1][1] * pitch > _first(
            (total, count), pitch, low, high
        ):
            earlier_total, earlier = groups.pop()
            total, count = earlier_total + total - count * earlier * pitch, earlier + count
        groups.append((total, count))
    return [_first(group, pitch, low, high) + step * pitch for group in groups for step in range(group[1])]


def _first(group: tuple[float, int], pitch: float, low: float, high: float) -> float:
    total, count = group
    return max(min(total / count, high - (count - 1) * pitch), low)


def missing_font_warning(characters: Iterable[str], in_dossier: bool = False) -> list[str]:
    missing = sorted(set(characters))
    if not missing:
        return []
    fonts = " ".join(sorted({_font_package(character) for character in missing}))
    return [
        f"no installed font has {' '.join(missing[:20])}{' …' if len(missing) > 20 else ''}, so boxes are "
        f"printed in their place{', and the file is no longer PDF/A' * in_dossier}; install a font "
        f"that has them (`apt install {fonts}`) and run this again"
    ]


def _font_package(character: str) -> str:
    if unicodedata.east_asian_width(character) not in _EAST_ASIAN:
        return "fonts-noto-core"
    return "fonts-symbola" if unicodedata.category(character) == "So" else "fonts-noto-cjk"
