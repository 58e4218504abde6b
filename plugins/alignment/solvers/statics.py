"""Shear and moment along a beam, summed from its aft end. Signs are those of `problem`."""

from typing import NamedTuple

import numpy as np

from shaftwise.plugins.alignment.solvers.beam import Beam
from shaftwise.plugins.alignment.solvers.problem import Loads, spread_effect
from shaftwise.plugins.mechanics.internal_forces import Array


class Diagram(NamedTuple):
    """By case and station, just forward of its point loads."""

    shear: Array
    moment: Array


def running_forces(beam: Beam, loads: Loads) -> Diagram:
    own_shear, own_moment = spread_effect(loads.spread, beam.lengths[:, None])
    steps = loads.force.copy()
    steps[:, 1:] += own_shear[..., 0]
    shear = np.cumsum(steps, axis=1)
    steps = -loads.couple
    steps[:, 1:] += own_moment[..., 0] + shear[:, :-1] * beam.lengths
    return Diagram(shear, np.cumsum(steps, axis=1))


def inside_pieces(start: Diagram, spread: Array, distance: Array) -> Diagram:
    """The values at distances (by piece and point) into pieces that begin with `start`."""
    shear, moment = spread_effect(spread, distance)
    entering = start.shear[..., None]
    return Diagram(shear + entering, moment + start.moment[..., None] + entering * distance)
