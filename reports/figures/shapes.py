"""What a chart is made of: outlines and lettering, in millimetres, with y running down the page."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

WIDTH = 170.0
POINTS = 7.5
INK, GREY, FAINT = "#1c2530", "#5d6873", "#dfe3e7"
#: The plot spans 10 % to 98 % of the width, as the outline of the shaft above it does. Its top is y = 0.
LEFT, RIGHT, PLOT_HEIGHT = 0.10 * WIDTH, 0.98 * WIDTH, 39.0
PLOT_WIDTH = RIGHT - LEFT

Point = tuple[float, float]
_UNSEEN = 0.02  # a departure from a curve that no print shows
_FAR = 1e4


class Outline(NamedTuple):
    """Runs of points, closed if there is a `fill`. `weight` is in points, and `dashes` in weights."""

    runs: Sequence[Sequence[Point]]
    colour: str = ""
    weight: float = 0.5
    dashes: tuple[float, ...] = ()
    fill: str = ""
    is_clipped: bool = False  # to the plot


class Lettering(NamedTuple):
    """`y` is its baseline. If it `is_upright` it reads from below, and its baseline is `x`."""

    text: str
    x: float
    y: float
    anchor: Literal["start", "middle", "end"] = "middle"
    colour: str = INK
    points: float = POINTS
    is_upright: bool = False


class Picture(NamedTuple):
    """Outlines from back to front. `above` and `below` are the room that it takes beside its plot."""

    outlines: list[Outline]
    lettering: list[Lettering]
    above: float
    below: float


class Scale(NamedTuple):
    """`low` lies at `start` millimetres, and `high` at `end`."""

    low: float
    high: float
    start: float
    end: float

    def at(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    def all_at(self, values: NDArray[np.float64]) -> NDArray[np.float64]:
        """NaN where a value is not finite."""
        share = (np.where(np.isfinite(values), values, np.nan) - self.low) / (self.high - self.low)
        return np.clip(self.start + share * (self.end - self.start), -_FAR, _FAR)

    def ticks(self, most: int) -> list[float]:
        low, high = sorted((self.low, self.high))
        step = round_step((high - low) / most)
        return [n * step for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def round_step(least: float, factors: Sequence[float] = (1, 2, 5, 10)) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return power * next(factor for factor in factors if factor * power >= least * (1 - 1e-9))


def number_text(value: float) -> str:
    return f"{value:z.7g}".replace("-", "−")


def runs_of(x: NDArray[np.float64], y: NDArray[np.float64]) -> Iterator[list[Point]]:
    """The stretches between NaNs, without the points that lie on the way between their neighbours."""
    points = x + 1j * y
    for run in np.split(points, np.flatnonzero(np.isnan(points))):
        if len(finite := run[~np.isnan(run)]) > 1:
            yield [(point.real, point.imag) for point in finite[_corners(finite)].tolist()]


def _corners(points: NDArray[np.complex128]) -> list[int]:
    """By Douglas and Peucker's halving, which never cuts a peak by more than `_UNSEEN`."""
    kept, open_spans = [0, len(points) - 1], [(0, len(points) - 1)]
    while open_spans:
        first, last = open_spans.pop()
        if last - first < 2:
            continue
        between, chord = points[first + 1 : last] - points[first], points[last] - points[first]
        nearest = np.clip((between / chord).real, 0, 1) * chord if abs(chord) > 1e-9 else 0
        distances = np.abs(between - nearest)
        if distances[farthest := int(distances.argmax())] > _UNSEEN:
            kept.append(middle := first + 1 + farthest)
            open_spans += [(first, middle), (middle, last)]
    return sorted(kept)
