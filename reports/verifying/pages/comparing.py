"""Compares two printings of a dossier page by page: every word, and then all that is drawn."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from shaftwise.engine.errors import quoted
from shaftwise.reports.verifying.pages.document import Document
from shaftwise.reports.verifying.pages.marks import Mark, Run, Shape, bounds, words

_NUMBER = re.compile(r"[-−]?\d+(?:\.\d+)?(?:e[-−+]?\d+)?")
_NOISE = 1e-6  # a residual below this is rounding, in any unit that we print
_LAST_DIGIT = 1e-4  # of a value printed to five digits
_SHIFT = 0.5  # points
_ADVANCE = 20.0  # thousandths of the font's size
_TALLEST_GLYPH = 40.0  # points
_EXPONENT_RISE = 8.0  # points
_CONTEXT = 4
_MOST_WORDS = 20_000


class Change(NamedTuple):
    """`numbers` are those that should stand there, if the page differs in numbers alone."""

    page: int
    text: str
    numbers: tuple[float, ...] = ()


class PageComparison(NamedTuple):
    """Pages count from 1. On the `rounded` ones, the residuals of another processor are printed."""

    changes: list[Change]
    redrawn: list[int]
    rounded: list[int]


def compare_pages(printed: Document, fresh: Document) -> PageComparison:
    found = PageComparison([], [], [])
    counts = len(printed.pages), len(fresh.pages)
    if counts[0] != counts[1]:
        found.changes.append(Change(0, "it has {} pages, and {} when it is printed again".format(*counts)))
    for index in range(min(counts)):
        if printed.fingerprint(index) == fresh.fingerprint(index):
            continue
        theirs, ours = printed.marks(index), fresh.marks(index)
        is_rounded = index > 0 and words(theirs) != words(ours)
        if changes := list(_changes(index + 1, words(theirs), words(ours))):
            found.changes.extend(changes)
            if counts[0] != counts[1]:
                break  # all later pages are out of step
        elif not _drawn_alike(theirs, ours, is_rounded):
            found.redrawn.append(index + 1)
        elif is_rounded:
            found.rounded.append(index + 1)
    return found


def _changes(page: int, theirs: list[str], ours: list[str]) -> Iterator[Change]:
    def change(their_part: Sequence[str], start: int, end: int, numbers: tuple[float, ...] = ()) -> Change:
        stated, right = (
            quoted(" ".join(part)) if part else "nothing" for part in (their_part, ours[start:end])
        )
        place = f"after {quoted(' '.join(ours[max(start - _CONTEXT, 0) : start]))}" if start else "at first"
        return Change(page, f"page {page} has {stated} in place of {right}, {place}", numbers)

    if _NUMBER.sub("0", " ".join(theirs)) == _NUMBER.sub("0", " ".join(ours)):
        for at, (stated, right) in enumerate(zip(theirs, ours, strict=True)):
            if wrong := _wrong_numbers(stated, right):
                yield change([stated], at, at + 1, wrong)
        return
    for kind, first, last, start, end in SequenceMatcher(None, theirs[:_MOST_WORDS], ours).get_opcodes():
        if kind != "equal":
            yield change(theirs[first:last], start, end)


def _wrong_numbers(stated: str, right: str) -> tuple[float, ...]:
    pairs = zip(_NUMBER.findall(stated), _NUMBER.findall(right), strict=True)
    return tuple(_value(b) for a, b in pairs if a != b and not _is_rounding(a, b))


def _is_rounding(stated: str, right: str) -> bool:
    """Both are residuals, or they differ by one in a last digit that is the fifth or later."""
    a, b = _value(stated), _value(right)
    if max(abs(a), abs(b)) < _NOISE:
        return True
    step = 10.0 ** -len(right.partition(".")[2])
    return "." in right and "e" not in right and abs(a - b) <= min(1.01 * step, _LAST_DIGIT * abs(b))


def _value(number: str) -> float:
    return float(number.replace("−", "-"))


def _drawn_alike(theirs: Sequence[Mark], ours: Sequence[Mark], is_rounded: bool) -> bool:
    if is_rounded:
        if not _on_the_same_lines(_formula_levels(theirs), _formula_levels(ours)):
            return False
        theirs, ours = ([mark for mark in marks if not _may_be_formula(mark)] for marks in (theirs, ours))
    return len(theirs) == len(ours) and all(
        _alike(a, b, is_rounded) for a, b in zip(theirs, ours, strict=True)
    )


def _may_be_formula(mark: Mark) -> bool:
    """Formulas are small black outlines in a frame, and a residual's show every digit of rounding."""
    if isinstance(mark, Run) or not mark.points:
        return False
    _, bottom, _, top = bounds(mark.points)
    is_ink = mark.kind in ("f", "f*") and "('fill', '0 0 0')" in mark.style
    return (is_ink or mark.kind == "W") and top - bottom < _TALLEST_GLYPH


def _formula_levels(marks: Sequence[Mark]) -> set[int]:
    """How high on the page the letters of its formulas stand."""
    letters = (
        mark for mark in marks if isinstance(mark, Shape) and mark.kind != "W" and _may_be_formula(mark)
    )
    return {round(level) for letter in letters for level in bounds(letter.points)[1::2]}


def _on_the_same_lines(theirs: set[int], ours: set[int]) -> bool:
    """Rounding changes a formula's digits, but neither adds a formula nor takes one away."""
    return all(
        any(abs(level - other) <= _EXPONENT_RISE for other in others)
        for levels, others in ((theirs, ours), (ours, theirs))
        for level in levels
    )


def _alike(a: Mark, b: Mark, is_rounded: bool) -> bool:
    if isinstance(a, Shape) and isinstance(b, Shape):
        return (a.kind, a.style) == (b.kind, b.style) and _near(a.points, b.points, _SHIFT)
    if isinstance(a, Shape) or isinstance(b, Shape) or a.style != b.style:
        return False
    if not _near((a.y, *a.clip), (b.y, *b.clip), _SHIFT) or not (is_rounded or abs(a.x - b.x) <= _SHIFT):
        return False
    if a.text != b.text:
        return is_rounded
    outlines = [[run.font.outline(glyph) for glyph, _ in run.glyphs] for run in (a, b)]
    advances = [[advance for _, advance in run.glyphs] for run in (a, b)]
    return outlines[0] == outlines[1] and _near(advances[0], advances[1], _ADVANCE)


def _near(first: Sequence[float], second: Sequence[float], most: float) -> bool:
    return len(first) == len(second) and all(abs(a - b) <= most for a, b in zip(first, second, strict=True))
