"""The films of a line over speed, with its loads held."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from shaftwise.plugins.film.solvers.equilibrium import (
    Contact,
    Equilibrium,
    Journal,
    Shaft,
    equilibrium,
    nearby,
)

_STEP = 0.75
#: As shares of the condition's own speed: a sweep goes no further.
_SLOWEST, _FASTEST = 0.01, 8.0
#: In metres. A sweep ends below this film; the grid cannot follow a thinner one.
_THINNEST = 3e-6
_SETTLED = 1e-4
_MOST_TRIALS = 40


def thinnest(solved: Equilibrium) -> tuple[float, int]:
    """The least film of the line, and the number of its journal."""
    return min((float(film.thickness.min()), number) for number, film in enumerate(solved.films))


class Sweep:
    """Speeds lie in equal ratios about the condition's own, and each solution starts from its neighbour's."""

    def __init__(self, journals: Sequence[Journal], shaft: Shaft, speed: float) -> None:
        self.journals, self.shaft, self.speed = journals, shaft, speed

    @cached_property
    def solved(self) -> dict[float, Equilibrium]:
        """From the condition's speed, or the first above it that has a film, down to contact."""
        speed, found = self.speed, None
        while found is None:
            try:
                found = equilibrium(self.journals, self.shaft, speed)
            except Contact:
                speed /= _STEP**2
                if speed > _FASTEST * self.speed:
                    return {}
        solved = {}
        while found is not None:
            solved[speed] = found
            speed *= _STEP
            if speed < _SLOWEST * self.speed or thinnest(found)[0] < _THINNEST:
                break
            found = nearby(self.journals, self.shaft, speed, found)
        return solved

    def up_to(self, top: float) -> dict[float, Equilibrium]:
        """By ascending speed, to the first at or above `top`."""
        while self.solved and max(self.solved) < top * (1 - _SETTLED) and self._go_faster():
            pass
        speeds = sorted(self.solved)
        below = sum(speed < top * (1 - _SETTLED) for speed in speeds)
        return {speed: self.solved[speed] for speed in speeds[: below + 1]}

    def _go_faster(self) -> bool:
        fastest = max(self.solved)
        found = nearby(self.journals, self.shaft, fastest / _STEP, self.solved[fastest])
        if found is not None:
            self.solved[fastest / _STEP] = found
        return found is not None

    def lowest_speed(self, film: float) -> tuple[float, int] | None:
        """The speed at which the thinnest film is this, and its journal; None if no speed gives it.

        Where the film holds at the slowest speed of a sweep, that speed is given.
        """
        speeds = list(self.up_to(self.speed))
        while speeds and thinnest(self.solved[speeds[-1]])[0] < film:
            faster = list(self.up_to(speeds[-1] / _STEP))
            if len(faster) == len(speeds) or faster[-1] > _FASTEST * self.speed:
                return None
            speeds = faster
        if not speeds:
            return None
        for fast, slow in pairwise(reversed(speeds)):
            if thinnest(self.solved[slow])[0] < film:
                return self._between(slow, fast, film)
        if speeds[0] * _STEP < _SLOWEST * self.speed:
            return speeds[0], thinnest(self.solved[speeds[0]])[1]
        return self._between(speeds[0] * _STEP, speeds[0], film)

    def _between(self, slow: float, fast: float, film: float) -> tuple[float, int]:
        """Secant steps in the logarithms; where one would leave the bracket, it is halved instead."""
        start = self.solved[fast]
        known = [
            (math.log(s), math.log(thinnest(self.solved[s])[0] / film))
            for s in (slow, fast)
            if s in self.solved
        ]
        low, high = math.log(slow), math.log(fast)
        for _ in range(_MOST_TRIALS):
            trial = (low + high) / 2
            if len(known) > 1 and known[-1][1] != known[-2][1]:
                (before, missed), (last, miss) = known[-2:]
                secant = last - miss * (last - before) / (miss - missed)
                trial = secant if low < secant < high else trial
            found = nearby(self.journals, self.shaft, math.exp(trial), start)
            miss = math.log(thinnest(found)[0] / film) if found else -math.inf
            if found and abs(miss) < _SETTLED:
                return math.exp(trial), thinnest(found)[1]
            known += [(trial, miss)] if found else []
            low, high, start = (low, trial, found) if found and miss > 0 else (trial, high, start)
            if high - low < _SETTLED:
                break
        return math.exp(high), thinnest(start)[1]
