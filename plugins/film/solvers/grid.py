"""The nodes on a bearing's unrolled surface. They crowd where the film is thin: at the ends, and a little
past the bottom and the top in the direction of rotation.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shaftwise.plugins.mechanics.internal_forces import Array, Indices

Mask = NDArray[np.bool_]

_THINNEST = math.radians(15)  # past the middle of a land
_CROWDING = 0.35  # rad
_FEWEST_IN_A_PART = 6


class Cells(NamedTuple):
    """How many there are round the lower and the upper land, and along the bearing."""

    lower: int
    upper: int
    along: int


#: Good to 1 % on film and forces, and 2 % on the peak pressure, while the load is on the lower land.
WORKING = Cells(40, 20, 20)
FINE = Cells(64, 64, 32)


@dataclass(frozen=True)
class Grid:
    """`angle` ascends from the top in the direction of rotation, and the last node neighbours the first.

    The pressure is zero at the angles that are `fed`, and at both ends of `x`. Arrays over the surface are
    by angle and then by x. A link joins an angle to the next.
    """

    angle: Array
    fed: Mask
    x: Array

    @cached_property
    def link_angle(self) -> Array:
        return np.diff(self.angle, append=self.angle[0] + math.tau)

    @cached_property
    def link_length(self) -> Array:
        return np.diff(self.x)

    @cached_property
    def cell_angle(self) -> Array:
        return (self.link_angle + np.roll(self.link_angle, 1)) / 2

    @cached_property
    def cell_length(self) -> Array:
        return np.convolve(self.link_length, [0.5, 0.5])

    @cached_property
    def directions(self) -> Array:
        """By angle, the outward normal: up, and a quarter turn on."""
        return np.stack([np.cos(self.angle), np.sin(self.angle)], axis=1)

    @cached_property
    def link_directions(self) -> Array:
        middle = self.angle + self.link_angle / 2
        return np.stack([np.cos(middle), np.sin(middle)], axis=1)

    @cached_property
    def following(self) -> Indices:
        return np.roll(np.arange(len(self.angle)), -1)

    @cached_property
    def preceding(self) -> Indices:
        return np.roll(np.arange(len(self.angle)), 1)


def bearing_grid(start: float, end: float, groove: float, cells: Cells, knee: float | None = None) -> Grid:
    """A bore with a groove of this angle on each side, or with none if it is zero."""
    upper, lower = _land(0.0, groove, cells.upper), _land(math.pi, groove, cells.lower)
    if groove:
        angle = np.concatenate([upper, lower])
        fed = np.isin(np.arange(len(angle)), [0, cells.upper, cells.upper + 1, len(angle) - 1])
    else:
        angle = np.concatenate([upper[:-1], lower[:-1]])
        fed = np.zeros(len(angle), bool)
    if knee is None:
        return Grid(angle, fed, crowded(start, end, cells.along))
    parts = [
        crowded(a, b, max(round(cells.along * math.sqrt((b - a) / (end - start))), _FEWEST_IN_A_PART))
        for a, b in ((start, knee), (knee, end))
    ]
    return Grid(angle, fed, np.concatenate([parts[0], parts[1][1:]]))


def crowded(start: float, end: float, cells: int) -> Array:
    return np.asarray(start + (end - start) * (1 - np.cos(np.linspace(0, math.pi, cells + 1))) / 2)


def _land(middle: float, groove: float, cells: int) -> Array:
    half = (math.pi - groove) / 2
    first, last = (math.asinh((edge - _THINNEST) / _CROWDING) for edge in (-half, half))
    return middle + _THINNEST + _CROWDING * np.sinh(np.linspace(first, last, cells + 1))
