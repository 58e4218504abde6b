"""The torque of one milling sequence, by the propeller's angle."""

import math

import numpy as np

from shaftwise.plugins.ice.rule_data import Case
from shaftwise.plugins.mechanics.vibration.transients import Disturbance, Reals

_SAMPLES_PER_REVOLUTION = 3600


def milling_shares(case: Case, blades: int, revolutions: float, ramp: float, angles: Reals) -> Reals:
    """Half sines that add where they overlap, under linear ramps of `ramp` revolutions inside both ends."""
    per_revolution = blades * case.blocks
    shares = np.zeros_like(angles)
    for impact in range(math.floor(per_revolution * revolutions + 1e-9)):
        done = (angles - impact * math.tau / per_revolution) / case.duration
        during = (done > 0) & (done < 1)
        shares[during] += np.sin(math.pi * done[during])
    turns = angles / math.tau
    return np.asarray(case.factor * shares * np.clip(np.minimum(turns, revolutions - turns) / ramp, 0, 1))


def milling(case: Case, blades: int, revolutions: float, ramp: float, torque: float) -> Disturbance:
    angles = np.linspace(0, math.tau * revolutions, round(_SAMPLES_PER_REVOLUTION * revolutions) + 1)
    return Disturbance(
        angles, torque * milling_shares(case, blades, revolutions, ramp, angles), case.duration
    )
