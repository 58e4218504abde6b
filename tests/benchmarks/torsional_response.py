"""Torsional response of a chain of 20 inertias to 16 orders at 200 speeds, against openTorsion.

Both functions build the system from these numbers, and return the complex angles as [mass, order × speed].
"""

import numpy as np

from shaftwise.engine.model import Needs
from shaftwise.plugins.torsion.inputs import LumpedMass, Spring, Torsion
from shaftwise.plugins.torsion.model.system import lumped_network
from shaftwise.plugins.torsion.solvers.harmonic import respond
from shaftwise.plugins.torsion.solvers.matrices import Matrices

_RANDOM = np.random.default_rng(20)
INERTIAS = _RANDOM.uniform(500, 8000, 20).tolist()
ABSOLUTE_DAMPING = _RANDOM.uniform(500, 4000, 20).tolist()
STIFFNESSES = _RANDOM.uniform(5e7, 1e9, 19).tolist()
RELATIVE_DAMPING = _RANDOM.uniform(1e3, 2e4, 19).tolist()
FIRING_ANGLES = dict(enumerate(np.radians([0, 240, 120, 180, 60, 300]), 1))


def excitation():
    """Frequencies, the shaft speed of each, and the torques on six cylinders."""
    orders, speeds = np.repeat(np.arange(1, 17), 200), np.tile(np.linspace(2, 16, 200), 16)
    torques = {mass: 1e5 / orders * np.exp(-1j * orders * angle) for mass, angle in FIRING_ANGLES.items()}
    return orders * speeds, speeds, torques


def ours(modal_ratio=0.0):
    masses = tuple(
        LumpedMass(id=str(number), inertia=inertia, damping=damping)
        for number, (inertia, damping) in enumerate(zip(INERTIAS, ABSOLUTE_DAMPING, strict=True))
    )
    springs = tuple(
        Spring(from_=str(number), to=str(number + 1), stiffness=stiffness, damping=damping)
        for number, (stiffness, damping) in enumerate(zip(STIFFNESSES, RELATIVE_DAMPING, strict=True))
    )
    network = lumped_network(
        Torsion(masses=masses, springs=springs, modal_damping_ratio=modal_ratio), 0.0, Needs()
    )
    frequencies, speeds, torques = excitation()
    loads = {mass: torque[None] for mass, torque in torques.items()}
    return respond(Matrices(network), frequencies, speeds, loads).angles[:, 0]


def peer(modal_ratio=0.0):
    import opentorsion

    disks = [opentorsion.Disk(n, INERTIAS[n], c=ABSOLUTE_DAMPING[n]) for n in range(20)]
    shafts = [opentorsion.Shaft(n, n + 1, k=STIFFNESSES[n], c=RELATIVE_DAMPING[n]) for n in range(19)]
    frequencies, _, torques = excitation()
    loads = np.zeros((20, len(frequencies)), dtype=complex)
    for mass, torque in torques.items():
        loads[mass] = torque
    assembly = opentorsion.Assembly(shafts, disk_elements=disks)
    damping = assembly.C + assembly.C_modal(assembly.M, assembly.K, xi=modal_ratio) if modal_ratio else None
    return assembly.ss_response(loads, frequencies, C=damping)[0]
