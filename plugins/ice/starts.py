"""The speeds and torques at which the propeller meets the ice."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from shaftwise.plugins.mechanics.vibration.transients import Plant, Reals

#: Start ÷ resonance. The shaft slows in the ice, so the worst start lies well above the resonance.
_ABOVE_BLADE_RESONANCE, _ABOVE_ENGINE_RESONANCE = (1.025, 1.07, 1.115, 1.16), (1.005, 1.05)
#: Shares of the rated speed that fill the gaps between the other starts.
_REGULAR = (0.9, 0.8, 0.7, 0.6, 0.5, 0.4)
#: As shares of the rated speed: starts this near are one, and a regular one is needless this near another.
_SAME, _NEAR = 0.01, 0.04
#: No start lies below this share of the rated speed, and a resonance up to this one is just above it.
_LOWEST, _JUST_ABOVE = 0.2, 1.2


class Start(NamedTuple):
    """`is_full_power` marks the rated and the bollard condition."""

    name: str
    speed: float
    torque: float
    is_full_power: bool = False


@dataclass(frozen=True)
class Operation:
    """`overspeed` is the speed to which a resonance just above the rated speed is followed.

    `bollard_ratio` is the project's torque at the bollard ÷ that of the propeller law, or else 1.
    """

    plant: Plant
    blades: int
    is_controllable: bool
    rated: Start
    bollard: Start
    overspeed: float
    bollard_ratio: float

    def torques_at(self, speeds: Reals) -> Reals:
        """A fixed pitch follows its bollard curve as far as the drive can; a controllable one takes all."""
        if self.is_controllable:
            return np.full_like(speeds, max(self.rated.torque, self.bollard.torque))
        running_free = self.rated.torque * (speeds / self.rated.speed) ** 2
        at_bollard = np.maximum(
            self.bollard.torque * (speeds / self.bollard.speed) ** 2, self.bollard_ratio * running_free
        )
        return np.asarray(np.maximum(np.minimum(at_bollard, self.bollard.torque), running_free))

    @property
    def blade_resonances(self) -> Reals:
        return self.plant.frequencies / self.blades

    @property
    def lowest_speed(self) -> float:
        return max(self.plant.minimum_speed, _LOWEST * self.rated.speed)

    @property
    def top_speed(self) -> float:
        shares = self.blade_resonances / self.rated.speed
        return self.overspeed if ((shares > 1) & (shares <= _JUST_ABOVE)).any() else self.rated.speed

    def starts(self) -> list[Start]:
        """From the highest speed down."""
        found = [self.rated, *([self.bollard] if not np.allclose(self.rated[1:3], self.bollard[1:3]) else [])]
        for name, speed, nearest in self._wanted():
            is_new = all(abs(start.speed - speed) > nearest * self.rated.speed for start in found)
            if is_new and self.lowest_speed <= speed <= self.top_speed:
                found.append(Start(name, speed, float(self.torques_at(np.array(speed)))))
        return sorted(found, key=lambda start: -start.speed)

    def _wanted(self) -> Iterator[tuple[str, float, float]]:
        yield "overspeed", self.top_speed, _SAME
        for resonance in self.blade_resonances.tolist():
            for ratio in _ABOVE_BLADE_RESONANCE:
                yield "above a blade resonance", ratio * resonance, _SAME
        for order in self.plant.firing_orders:
            for resonance in (self.plant.frequencies / order).tolist():
                for ratio in _ABOVE_ENGINE_RESONANCE:
                    yield "above an engine resonance", ratio * resonance, _SAME
        for share in _REGULAR:
            yield "operating range", share * self.rated.speed, _NEAR
