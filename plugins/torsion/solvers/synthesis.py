"""Adds harmonics with their phases."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from shaftwise.plugins.torsion.model.network import Complexes, Reals

_SAMPLES_PER_CYCLE = 16
_SAMPLES_AT_ONCE = 200_000


def synthesis(amplitudes: Complexes, groups: Sequence[Mapping[int, int]]) -> Reals:
    """Half the range of the sum over the last axis. Groups are in no fixed phase, so theirs add in full.

    Each group maps an index of that axis to its number of cycles in the group's period.
    """
    total = np.zeros(amplitudes.shape[:-1])
    for group in groups:
        own = amplitudes[..., list(group)].reshape(-1, len(group))
        half_range = np.abs(own[:, 0]) if len(group) == 1 else _half_range(own, tuple(group.values()))
        total += half_range.reshape(total.shape)
    return total


@lru_cache(maxsize=8)
def _waves(cycles: tuple[int, ...]) -> Reals:
    """The sines, and below them the cosines, sampled over one period."""
    samples = _SAMPLES_PER_CYCLE * max(cycles)
    phases = np.outer(cycles, np.arange(samples) * (2 * np.pi / samples))
    return np.vstack([np.sin(phases), np.cos(phases)])


def _half_range(amplitudes: Complexes, cycles: tuple[int, ...]) -> Reals:
    waves, weights = _waves(cycles), np.hstack([amplitudes.real, amplitudes.imag])
    step = _SAMPLES_AT_ONCE // waves.shape[1]
    ranges = []
    for start in range(0, len(weights), step):
        history = weights[start : start + step] @ waves
        ranges.append(_extreme(history, history.argmax(1)) - _extreme(history, history.argmin(1)))
    return np.asarray(np.concatenate(ranges) / 2)


def _extreme(history: Reals, at: NDArray[np.intp]) -> Reals:
    """The vertex of the parabola through each row's sample `at` and its neighbours."""
    rows = np.arange(len(history))
    before, here, after = (history[rows, (at + shift) % history.shape[1]] for shift in (-1, 0, 1))
    bend = before - 2 * here + after
    return np.asarray(here - np.divide((after - before) ** 2, 8 * bend, out=0 * bend, where=bend != 0))
