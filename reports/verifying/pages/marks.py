"""What a page shows: its runs of text and its shapes, in the order of painting. Lengths are in points."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shaftwise.reports.verifying.pages.fonts import Font

Box = tuple[float, float, float, float]
Colour = tuple[float, ...]

_LEAST_SIZE = 3.0
_LEAST_CONTRAST = 0.12
_WHITE = (1.0, 1.0, 1.0)


class Run(NamedTuple):
    """`glyphs` pairs each with its advance, in thousandths of `size`. `colour` is empty for a pattern."""

    text: str
    x: float
    y: float
    width: float
    size: float
    colour: Colour
    opacity: float
    clip: Box
    style: str
    font: Font
    glyphs: tuple[tuple[int, float], ...]


class Shape(NamedTuple):
    """`kind` is the PDF operator that paints it. `cover` is the box that it fills, if it is a rectangle."""

    kind: str
    style: str
    points: tuple[float, ...] = ()
    colour: Colour = ()
    cover: Box | None = None


Mark = Run | Shape


def runs(marks: Sequence[Mark]) -> list[Run]:
    return [mark for mark in marks if isinstance(mark, Run)]


def words(marks: Sequence[Mark]) -> list[str]:
    return [word for run in runs(marks) for word in run.text.split()]


def bounds(points: Sequence[float]) -> Box:
    return min(points[::2]), min(points[1::2]), max(points[::2]), max(points[1::2])


def overlap(a: Box, b: Box) -> Box:
    return max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])


def legible(marks: Sequence[Mark]) -> Iterator[Run]:
    """The runs that are not plainly hidden: too small, cut off, in their ground's colour, or painted over."""
    panels = [
        (n, mark.cover, mark.colour) for n, mark in enumerate(marks) if isinstance(mark, Shape) and mark.cover
    ]
    for number, run in enumerate(marks):
        if not isinstance(run, Run) or run.size < _LEAST_SIZE:
            continue
        x, y = run.x + run.width / 2, run.y + run.size / 3
        there = [(n, colour) for n, box, colour in panels if _holds(box, x, y)]
        ground = next((colour for n, colour in reversed(there) if n < number), _WHITE)
        is_covered = any(n > number and colour for n, colour in there)
        contrast = max((abs(a - b) for a, b in zip(run.colour, ground, strict=False)), default=1.0)
        if _holds(run.clip, x, y) and not is_covered and contrast * run.opacity >= _LEAST_CONTRAST:
            yield run


def lines(found: Sequence[Run]) -> list[str]:
    """Runs that follow each other on one baseline are one line, however they were split."""
    joined: list[str] = []
    for before, run in zip((None, *found), found, strict=False):
        gap = run.x - before.x - before.width if before else 0.0
        if before and abs(run.y - before.y) <= run.size / 3 and abs(gap) <= 1.5 * run.size:
            joined[-1] += " " * (gap > run.size / 8) + run.text
        else:
            joined.append(run.text)
    return joined


def _holds(box: Box, x: float, y: float) -> bool:
    return box[0] <= x <= box[2] and box[1] <= y <= box[3]
