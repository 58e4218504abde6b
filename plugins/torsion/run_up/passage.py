"""One run-up: from steady running below a barred range, at the drive's limit, against the bollard curve."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shaftwise.engine.units import from_si
from shaftwise.plugins.mechanics.vibration.transients import History, Plant, Run, Transients, engine_phases
from shaftwise.plugins.torsion.inputs import BarredRange
from shaftwise.plugins.torsion.model.network import Reals
from shaftwise.plugins.torsion.transient.drive import TorqueLimit

#: Without `run_up_from`, the start ÷ the lower end of the range.
USUAL_START = 0.85
#: The run goes on to this multiple of the upper end, since the vibration peaks after the resonance.
_RUN_OUT = 1.05
#: A shaft that is not through after so many times a rigid line's time, and so many seconds more, hangs.
_PATIENCE, _LEAST_WAIT, _LONGEST_WAIT = 10.0, 30.0, 600.0
_SPEEDS_INTEGRATED = 2001


@dataclass(frozen=True)
class Passage:
    """The propeller takes `bollard` × speed². `inertia` is that of the whole system."""

    plant: Plant
    barred: BarredRange
    limit: TorqueLimit
    bollard: float
    inertia: float
    rise_time: float

    @property
    def name(self) -> str:
        return f"{from_si(self.barred.from_, 'rpm'):.4g} to {from_si(self.barred.to, 'rpm'):.4g} rpm"

    @property
    def start(self) -> float:
        lowest = self.plant.minimum_speed if self.plant.minimum_speed < self.barred.from_ else 0.0
        return self.barred.run_up_from or max(USUAL_START * self.barred.from_, lowest)

    @property
    def power_margin(self) -> float:
        return float(self.limit.at(np.array(self.barred.to))) / (self.bollard * self.barred.to**2) - 1

    def _rigid_time(self, start: float, end: float) -> float:
        speeds = np.linspace(start, end, _SPEEDS_INTEGRATED)
        surplus = self.limit.at(speeds) - self.bollard * speeds**2
        return float(np.trapezoid(self.inertia / surplus, speeds)) if surplus.min() > 0 else math.inf

    @property
    def rigid_time(self) -> float:
        """Through the range, without vibration and with the limit reached at once."""
        return self._rigid_time(self.barred.from_, self.barred.to)

    @property
    def has_surplus(self) -> bool:
        """The limit lies above the bollard curve all the way."""
        return math.isfinite(self._rigid_time(self.start, self.barred.to))

    @property
    def longest(self) -> float:
        waited = _PATIENCE * self._rigid_time(self.start, self.barred.to) + _LEAST_WAIT
        return min(waited + self.rise_time, _LONGEST_WAIT)

    @property
    def shown_station(self) -> int:
        """The thinnest part of a shaft or, without one, the spring that takes most of a braking torque."""
        moduli = [station.modulus or math.inf for station in self.plant.stations]
        return int(np.argmin(moduli) if min(moduli) < math.inf else self.plant.inertia_shares.argmax())

    @cached_property
    def runs(self) -> Transients:
        """One for each phase of the engines at the start."""
        start, top = self.start, self.barred.to
        ends = np.linspace(top, _RUN_OUT * top, 6).tolist()
        end = max(speed for speed in ends if speed == top or self._rigid_time(top, speed) < _LEAST_WAIT)
        runs = [
            Run(
                start,
                self.bollard * start**2,
                self.longest,
                phase,
                end_speed=end * (1 + 1e-9),
                accelerates=True,
            )
            for phase in engine_phases(self.plant.throws)
        ]
        return self.plant.simulate(runs, f"Run-up through {self.name}", self.shown_station)

    @cached_property
    def times(self) -> Reals:
        """Of each run, between the first crossings of the two ends; infinite if it hangs."""
        if not self.has_surplus:
            return np.array([math.inf])
        crossings = [
            [_reached(run, end) for end in (self.barred.from_, self.barred.to)] for run in self.runs.histories
        ]
        return np.array([upper - lower if upper < math.inf else upper for lower, upper in crossings])

    @property
    def transit_time(self) -> float:
        return float(self.times.max())

    @property
    def gets_through(self) -> bool:
        return math.isfinite(self.transit_time)

    @property
    def slowest(self) -> History:
        return self.runs.histories[int(self.times.argmax())]


def _reached(history: History, speed: float) -> float:
    first = int((history.speeds >= speed).argmax())
    if history.speeds[first] < speed:
        return math.inf
    around = slice(max(first - 1, 0), first + 1)
    return float(np.interp(speed, history.speeds[around], history.times[around]))
