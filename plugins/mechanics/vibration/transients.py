"""Torsion in the time domain: what a calculation asks of the torsional system, and what it gets back.

Speeds, angles and applied torques are referred to the propeller. Torques in the parts are as built, and
positive while they drive the propeller. Everything is SI.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from shaftwise.engine.model import Record

Reals = NDArray[np.float64]

_PHASE_COUNTS = (13, 11, 17, 19, 23)
_STRETCHES_DRAWN = 500
METHOD = (
    "In the time domain, the damped modes of the torsional system are integrated exactly, under loads that "
    "follow the angles and speeds of the shaft. The water's torque goes with the square of the propeller's "
    "speed. Its slope is the propeller's damping, unless the project gives one, which takes its place. A "
    "loss factor becomes the viscous damping that gives each mode the same loss. Gears have no backlash, and "
    "branches take off no mean power."
)


@dataclass(frozen=True, eq=False)
class Disturbance:
    """A torque against the propeller's rotation, at even steps of its angle from zero. It ends at zero.

    `shortest` is the angle that its shortest pulse lasts.
    """

    angles: Reals
    torques: Reals
    shortest: float


class Run(NamedTuple):
    """From steady running at `speed` and `torque`, until the propeller has turned by `end_angle`.

    The water's torque goes with the square of the speed. `phase` is the share of their working cycle that
    the engines have done at the start. A run that `accelerates` opens the drive to its limit, and ends at
    `end_speed`; any other tries to hold its speed. One that lasts longer than `longest` has stalled.
    """

    speed: float
    torque: float
    longest: float
    phase: float = 0.0
    disturbance: Disturbance | None = None
    end_angle: float = math.inf
    end_speed: float = math.inf
    accelerates: bool = False


class Station(NamedTuple):
    """A spring or coupling, which is its `origin`, or a part of a `shaft` with its section `modulus`."""

    name: str
    origin: Record | None = None
    shaft: str = ""
    start: float = 0.0
    end: float = 0.0
    modulus: float = 0.0


class History(NamedTuple):
    """One run's mean speed, its propeller's speed and the torque at one station, at each of the `times`."""

    times: Reals
    speeds: Reals
    propeller_speeds: Reals
    torques: Reals


class Transients(NamedTuple):
    """`peaks[station, run]` are the greatest torques of either sign; `amplitudes` are half the ranges."""

    peaks: Reals
    amplitudes: Reals
    least_speeds: Reals
    stalled: NDArray[np.bool_]
    histories: list[History]


class Plant(Protocol):
    """The torsional calculation's `detail.plant`. No verdict may rest on it while it has `gaps`."""

    @property
    def stations(self) -> Sequence[Station]: ...

    @property
    def gaps(self) -> Sequence[str]: ...

    @property
    def frequencies(self) -> Reals:
        """Undamped, in rad/s."""

    @property
    def firing_orders(self) -> Sequence[float]:
        """Firings of each engine's crank throws in one revolution of the propeller."""

    @property
    def throws(self) -> Sequence[int]:
        """Of each engine whose firing pulses are simulated."""

    @property
    def minimum_speed(self) -> float: ...

    @property
    def has_flexible_coupling(self) -> bool: ...

    @property
    def drive_shares(self) -> Reals:
        """The torque at each station ÷ the drive's, in steady running."""

    @property
    def inertia_shares(self) -> Reals:
        """The torque at each station ÷ a torque that brakes the whole system at the propeller."""

    @property
    def response_speeds(self) -> Reals:
        """Those at which the steady response was solved, with each of its peaks; none if it was not."""

    def open_water_torques(self, speeds: Reals) -> Reals:
        """[station, speed]: the steady vibratory torque. Raises `MissingInput` where it is not known."""

    def propeller_response(self, order: float, speeds: Reals, torques: Reals) -> Reals:
        """[station, speed]: the steady amplitude ÷ that of a torque at the propeller, at these loads."""

    def simulate(
        self, runs: Sequence[Run], title: str, recorded: int | None = None, refinement: float = 1.0
    ) -> Transients:
        """With the histories of the station `recorded`. `refinement` divides the time step."""


def engine_phases(throws: Sequence[int]) -> list[float]:
    """Even shares of the working cycle. Their count is a prime, so they are even for each order as well."""
    if not throws:
        return [0.0]
    count = next(prime for prime in _PHASE_COUNTS if all(number % prime for number in throws))
    return [number / count for number in range(count)]


def outline(times: Reals, values: Reals) -> tuple[list[float], list[float]]:
    """Few enough points to draw, with the highest and the lowest of each stretch among them."""
    pieces = np.array_split(np.arange(len(times)), min(len(times), _STRETCHES_DRAWN))
    kept = np.unique([piece[pick(values[piece])] for piece in pieces for pick in (np.argmin, np.argmax)])
    return times[kept].tolist(), values[kept].tolist()
