"""What the alignment offers to the oil film, and what the oil film offers to whirling."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Protocol

from shaftwise.plugins.mechanics.internal_forces import Array, LineState


class HeldShaft(Protocol):
    """The line with some bearings taken away, and the shaft held at given points in their stead.

    `heights` are by plane (up, starboard) and point, from where the shaft's centre rests in that bearing.
    """

    def forces(self, condition: str, heights: Array) -> tuple[Array, Array]:
        """By plane: the forces that hold the shaft there, and their change with each height."""

    def reactions(self, condition: str, heights: Array) -> Array:
        """By plane and bearing."""

    def state(self, condition: str, heights: Array, x: Array, side: str = "forward") -> LineState:
        """In the vertical plane."""


class HoldableLine(Protocol):
    """The alignment's `detail`."""

    def held_at(self, journals: Mapping[int, Sequence[float]]) -> HeldShaft:
        """`journals` has ascending positions for some bearings, by their ascending places in the file."""

    def stations(self) -> Array: ...


class FilmCoefficients(NamedTuple):
    """force = −stiffness·q − damping·dq/dt, with q the journal's movements in its bore at the `points`:
    first upward, then a quarter turn on in the direction of rotation.
    """

    points: Array
    stiffness: Array
    damping: Array


class FilmsBySpeed(NamedTuple):
    """By bearing id, the coefficients at each of the ascending `speeds`; at a lower one a journal touches."""

    speeds: list[float]
    bearings: dict[str, list[FilmCoefficients]]


class RunningFilms(Protocol):
    """The film's `detail`."""

    def coefficients(self, condition: str, top: float) -> FilmsBySpeed:
        """With the loads of a running condition, from the speed `top` downward."""
