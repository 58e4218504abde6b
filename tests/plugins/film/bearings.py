"""One bearing with a straight journal, without a shaft line."""

import math

import numpy as np

from shaftwise.plugins.film.solvers.equilibrium import Journal, equilibrium
from shaftwise.plugins.film.solvers.grid import WORKING, bearing_grid
from shaftwise.plugins.film.solvers.reynolds import Bore

RADIUS, CLEARANCE, VISCOSITY = 0.25, 4e-4, 0.088


def stern_bore(length=1.0, groove=20, cells=WORKING):
    return Bore(RADIUS, CLEARANCE, VISCOSITY, bearing_grid(0.0, length, math.radians(groove), cells))


def straight(bore):
    """The shapes of a rise and of a tilt about mid-length."""
    x = bore.grid.x
    return np.array([np.ones_like(x), x - x[-1] / 2])


def under_load(bore, speed, load, tilt=(0.0, 0.0)):
    """The film that carries a downward load, with the journal's tilt held by a very stiff shaft."""
    length = bore.grid.x[-1]
    journal = Journal(bore, np.array([0.0, length]), np.zeros(2), np.zeros_like(bore.grid.x))
    turning = 1e14 * np.array([[1.0, -1.0], [-1.0, 1.0]])
    held = np.outer(tilt, [-length / 2, length / 2])

    def shaft(heights):
        return np.array([[load / 2], [0.0]]) + (heights - held) @ turning, np.array([turning, turning])

    return equilibrium([journal], shaft, speed).films[0]
