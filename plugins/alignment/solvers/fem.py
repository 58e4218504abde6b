"""The displacement method, with one exact beam element from each support to the next.

Signs are those of `problem`. A node has a deflection and a slope. An element's stiffness is the inverse of
its flexibility about its elastic centre, so steps, cones and shear need no further nodes, and a very short
segment cannot spoil the matrix. Hinges are condensed inside their elements. Overhangs load the end nodes.
"""

from typing import NamedTuple

import numpy as np

from shaftwise.plugins.alignment.solvers.problem import (
    Problem,
    Solution,
    check_equilibrium,
    resultants,
    spread_effect,
)
from shaftwise.plugins.mechanics.internal_forces import Array

_MOST_REFINEMENTS = 12
_SETTLED = 1e-13


class _Elements(NamedTuple):
    """Each element has two forces, the moment at its elastic centre and the shear, and their two strains.

    forces = strains @ stiffness + clamped_forces, and kinks = strains @ kinking + clamped_kinks.
    """

    centre: Array
    stiffness: Array
    clamped_forces: Array
    kinking: Array
    clamped_kinks: Array


def solve_fem(problem: Problem) -> Solution:
    nodes, positions = problem.stations, problem.positions
    force, couple = (_before_each(values) for values in resultants(problem.beam, problem.loads))
    elements = _elements(problem, force, couple)
    straining = _straining(positions, elements.centre)

    # Each node takes the loads since the node before it; the last takes the forward overhang as well.
    taken = np.concatenate([[0], nodes[:-1], [-1]])
    nodal = np.empty((len(force), 2 * len(nodes)))
    nodal[:, 0::2] = force[:, taken[1:]] - force[:, taken[:-1]]
    nodal[:, 1::2] = couple[:, taken[1:]] - couple[:, taken[:-1]] - nodal[:, 0::2] * positions

    moved, forces, reaction = _balance(problem, elements, straining, nodal)
    check_equilibrium(problem, reaction)
    moment = np.empty_like(reaction)
    moment[:, :-1] = forces[:, 0::2] - forces[:, 1::2] * elements.centre
    overhang_force, overhang_couple = (values[:, -1] - values[:, nodes[-1]] for values in (force, couple))
    moment[:, -1] = overhang_couple - overhang_force * positions[-1]
    kinks = moved @ straining.T @ elements.kinking + elements.clamped_kinks
    return Solution(reaction, moved[:, 0::2], moved[:, 1::2], moment, kinks)


def _before_each(values: Array) -> Array:
    """The sum of all that lies aft of each station, and last the sum of all."""
    sums = np.zeros((len(values), values.shape[1] + 1))
    values.cumsum(axis=1, out=sums[:, 1:])
    return sums


def _elements(problem: Problem, force: Array, couple: Array) -> _Elements:
    beam, nodes, loads = problem.beam, problem.stations, problem.loads
    pieces = slice(nodes[0], nodes[-1])
    element = np.arange(len(nodes) - 1).repeat(nodes[1:] - nodes[:-1])
    aft_node, x = nodes[element], beam.x[pieces]
    distance = beam.quadrature.distance[pieces]
    bending, shearing = beam.quadrature.bending[pieces], beam.quadrature.shear[pieces]

    starts = (nodes[:-1] - nodes[0]) * distance.shape[1]

    def integral(values: Array) -> Array:
        return np.add.reduceat(values.reshape(*values.shape[:-2], -1), starts, axis=-1)

    along = (x - beam.x[aft_node])[:, None] + distance
    turning = integral(bending)
    centre = integral(bending * along) / turning
    arm = along - centre[element, None]
    flexibility = np.array([turning, integral(bending * arm**2 + shearing)]).T

    # The element's own loads, carried as a cantilever from its forward node.
    carried = force[:, pieces] - force[:, aft_node]
    at_stations = carried * x - (couple[:, pieces] - couple[:, aft_node])
    entering = (carried + loads.force[:, pieces])[..., None]
    shear, moment = spread_effect(loads.spread[:, pieces], distance)
    moment += (at_stations - loads.couple[:, pieces])[..., None] + entering * distance
    load_strains = np.empty((len(force), flexibility.size))
    load_strains[:, 0::2] = integral(moment * bending)
    load_strains[:, 1::2] = integral(moment * (bending * arm) + (shear + entering) * shearing)

    stiffness = np.diag(1 / flexibility.ravel())
    kinking = np.zeros((flexibility.size, len(beam.hinges)))
    if not beam.hinges.size:
        return _Elements(centre, stiffness, -load_strains @ stiffness, kinking, load_strains[:, :0])
    hinge_flexibility = np.zeros((len(beam.hinges), len(beam.hinges)))
    hinged = element[beam.hinges - nodes[0]]
    for index in set(hinged.tolist()):
        own, rows = np.flatnonzero(hinged == index), slice(2 * index, 2 * index + 2)
        arms = beam.x[beam.hinges[own]] - beam.x[nodes[index]] - centre[index]
        inverse = _released(flexibility[index], arms)
        stiffness[rows, rows], kinking[rows, own] = inverse[:2, :2], inverse[:2, 2:]
        hinge_flexibility[np.ix_(own, own)] = inverse[2:, 2:]
    at_hinges = at_stations[:, beam.hinges - nodes[0]]
    clamped_forces = -load_strains @ stiffness - at_hinges @ kinking.T
    clamped_kinks = -load_strains @ kinking - at_hinges @ hinge_flexibility
    return _Elements(centre, stiffness, clamped_forces, kinking, clamped_kinks)


def _released(flexibility: Array, arms: Array) -> Array:
    """The inverse of an element's flexibility, bordered by the condition of no moment at each hinge."""
    bordered = np.diag(np.concatenate([flexibility, np.zeros(len(arms))]))
    bordered[0, 2:] = bordered[2:, 0] = 1.0
    bordered[1, 2:] = bordered[2:, 1] = arms
    return np.linalg.inv(bordered).astype(float)


def _straining(positions: Array, centre: Array) -> Array:
    """The elements' strains per unit of each nodal deflection and slope."""
    rows = 2 * np.arange(len(centre))
    straining = np.zeros((2 * len(centre), 2 * len(positions)))
    straining[rows, rows + 1], straining[rows, rows + 3] = -1.0, 1.0
    straining[rows + 1, rows], straining[rows + 1, rows + 2] = 1.0, -1.0
    straining[rows + 1, rows + 1] = centre
    straining[rows + 1, rows + 3] = positions[1:] - positions[:-1] - centre
    return straining


def _balance(problem: Problem, elements: _Elements, straining: Array, nodal: Array) -> tuple[Array, ...]:
    """Nodal movements, element forces and reactions.

    The unknowns are measured from the springs' feet, so a very stiff spring loses no digits. Forces are
    corrected until the nodes balance, which restores the digits that closely spaced nodes cost.
    """
    elastic = problem.flexibility > 0
    springs, free = np.zeros(nodal.shape[1]), np.ones(nodal.shape[1], bool)
    springs[0::2][elastic], free[0::2] = 1 / problem.flexibility[elastic], elastic
    loading = straining.T @ elements.stiffness
    matrix = (loading @ straining + np.diag(springs))[free][:, free]

    feet = np.zeros((len(problem.heights), nodal.shape[1]))
    feet[:, 0::2] = problem.heights
    forces = feet @ loading + elements.clamped_forces
    moved = np.zeros_like(feet)
    left = nodal - forces @ straining
    for _ in range(_MOST_REFINEMENTS):
        step = np.linalg.solve(matrix, left[:, free].T).T
        moved[:, free] += step
        forces += step @ loading[free]
        left = nodal - forces @ straining - moved * springs
        if abs(left[:, free]).max() <= _SETTLED * (abs(forces).max() + abs(nodal).max()):
            break
    return feet + moved, forces, -np.where(free, moved * springs, left)[:, 0::2]
