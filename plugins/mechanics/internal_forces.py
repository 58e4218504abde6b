"""What the alignment result offers to other calculations, as `context.result("alignment").detail`."""

from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]


class LineState(NamedTuple):
    """At each position asked for, in SI. Up, rising forward and sagging are positive."""

    deflection: Array
    slope: Array
    moment: Array
    shear: Array


class AlignedLine(Protocol):
    def state(self, condition: str, x: Array, plane: str = "vertical", side: str = "forward") -> LineState:
        """`plane` is vertical or horizontal. Where a value jumps, `side` (aft or forward) picks one."""

    @property
    def influence(self) -> Array:
        """[i, j]: the change of reaction i per metre that bearing j is raised."""

    def stations(self) -> Array:
        """Every position, ascending, at which a section, load or support starts, ends or acts."""
