"""Every milling case from every start, at the worst phase of the engine."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from shaftwise.plugins.ice.starts import Start
from shaftwise.plugins.mechanics.vibration.transients import (
    Disturbance,
    History,
    Plant,
    Run,
    Transients,
    engine_phases,
)

#: The vibration is followed for so many revolutions after the milling.
RUN_OUT = 2
#: A run that takes this many times as long as at its starting speed has stalled.
_SLOWEST = 6
#: Further phases round a worst one, in steps of the first sweep as the firing order sees them.
_FINER = (-0.5, -0.25, 0.25, 0.5)


class Trial(NamedTuple):
    start: Start
    case: int
    phase: float


@dataclass(frozen=True)
class Sweep:
    """`millings` are by the number of their case. `refinement` divides the time step."""

    plant: Plant
    starts: Sequence[Start]
    millings: dict[int, Disturbance]
    refinement: float = 1.0

    def run_of(self, trial: Trial) -> Run:
        milling, start = self.millings[trial.case], trial.start
        end = float(milling.angles[-1]) + math.tau * RUN_OUT
        return Run(start.speed, start.torque, _SLOWEST * end / start.speed, trial.phase, milling, end)

    def _simulated(self, trials: Sequence[Trial], title: str, recorded: int | None = None) -> Transients:
        return self.plant.simulate([self.run_of(trial) for trial in trials], title, recorded, self.refinement)

    @cached_property
    def _done(self) -> tuple[list[Trial], Transients]:
        phases, is_shielded = engine_phases(self.plant.throws), self.plant.has_flexible_coupling
        # Behind a flexible coupling the phase matters little, so it is varied in the governing runs alone.
        swept = phases[:1] if is_shielded else phases
        trials = [
            Trial(start, case, phase) for start in self.starts for case in self.millings for phase in swept
        ]
        first = self._simulated(trials, "Milling ice")
        if len(phases) == 1:
            return trials, first
        throws = max(self.plant.throws)
        finer = [step / (len(phases) * throws) for step in _FINER]
        shifts = phases[1:] if is_shielded else [*finer, *(throw / throws for throw in range(1, throws))]
        worst = np.unique([first.peaks.argmax(axis=1), first.amplitudes.argmax(axis=1)]).tolist()
        more = [trials[i]._replace(phase=(trials[i].phase + shift) % 1) for i in worst for shift in shifts]
        second = self._simulated(more, "Finding the worst phase")
        joined = (np.concatenate(pair, axis=-1) for pair in zip(first[:4], second[:4], strict=True))
        return trials + more, Transients._make([*joined, []])

    @property
    def trials(self) -> list[Trial]:
        return self._done[0]

    @property
    def found(self) -> Transients:
        """Its runs are the `trials`."""
        return self._done[1]

    def columns(self, start: Start, case: int) -> list[int]:
        return [index for index, trial in enumerate(self.trials) if trial[:2] == (start, case)]

    def governing(self, station: int) -> Trial:
        return self.trials[int(self.found.peaks[station].argmax())]

    def history(self, station: int) -> History:
        """Of the run that gives this station its peak."""
        return self._simulated([self.governing(station)], "Tracing the governing case", station).histories[0]

    @property
    def stalls(self) -> list[tuple[Start, int]]:
        """Starts and cases. At part load a fixed propeller has little torque, so only full power counts."""
        stalled = (self.trials[index] for index in np.flatnonzero(self.found.stalled).tolist())
        return list(
            dict.fromkeys((trial.start, trial.case) for trial in stalled if trial.start.is_full_power)
        )
