"""The line's lowest bending frequency at standstill, from a coarse Euler-Bernoulli model.

What it leaves out (shear, rotary inertia, and any water or bearing flexibility that is not given) would lower
the frequency, and a metal without data is as stiff and light as any. Bearings are points, so a long bush or a
flange on a rigid gearbox would raise it.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Bearing, Project
from shaftwise.plugins.mechanics.bearing_supports import own_stiffness, seat_stiffness, stiffness_rows
from shaftwise.plugins.mechanics.internal_forces import Array, Indices
from shaftwise.plugins.mechanics.mechanisms import loose_parts
from shaftwise.plugins.mechanics.sections import Bar, bars, second_moment

_ELEMENTS_PER_SPAN = 4
_SAME_NODE = 1e-4  # of the line's length
_RIGID = 1e8  # times the beam's own stiffness at the node
_STIFFEST, _LIGHTEST = 215e9, 7500.0  # of the shaft metals, in Pa and kg/m³
_STIFFNESS = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_MASS = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420


def first_critical(project: Project) -> float:
    """In rad/s. Raises `MissingInput` for a line that has no mass or that its bearings do not hold."""
    line = bars(_with_best_metals(project))
    length = line[-1].end
    supports = sorted(bearing.need("at") for bearing in project.bearings)
    near = _SAME_NODE * length
    flexible = {
        c.need("at"): c for c in project.couplings if c.is_hinge and near < c.need("at") < length - near
    }
    hinges = sorted(flexible)
    if loose_parts([0.0, *(at for at in hinges if flexible[at].bends_freely), length], supports):
        raise MissingInput("bearings")
    x = _nodes([0.0, *supports, *hinges, length], near)
    freedoms, count = _freedoms(x, hinges)
    sizes = np.diff(x)
    arms = np.column_stack([np.ones_like(sizes), sizes] * 2)
    scale = arms[:, :, None] * arms[:, None, :]
    flexibility, mass = (np.diff(each) for each in _running_totals(line, x))
    springs = {bearing.id: _springs(bearing, project.drive.speed or 0.0) for bearing in project.bearings}
    seated = [
        bearing
        for bearing in project.bearings
        if bearing.get("mass") and math.isfinite(springs[bearing.id][1])
    ]
    stiffness, inertia = np.zeros((2, count + len(seated), count + len(seated)))
    cells = freedoms[:, :, None], freedoms[:, None, :]
    np.add.at(stiffness, cells, _STIFFNESS * scale / (flexibility * sizes**2)[:, None, None])
    np.add.at(inertia, cells, _MASS * scale * mass[:, None, None])
    for at, carried in _point_masses(project):
        element = min(int(x.searchsorted(at, "right")) - 1, len(sizes) - 1)
        shape = _shape((at - x[element]) / sizes[element]) * arms[element]
        inertia[np.ix_(freedoms[element], freedoms[element])] += carried * np.outer(shape, shape)
    for at, coupling in flexible.items():
        if coupling.angular_stiffness:
            node = int(abs(x - at).argmin())
            sides = [freedoms[node - 1, 3], freedoms[node, 1]]
            stiffness[np.ix_(sides, sides)] += coupling.angular_stiffness * np.array([[1, -1], [-1, 1]])
    rigid = _RIGID * stiffness.diagonal()
    if _ends_at_its_machine(project, supports, length):
        stiffness[2 * len(x) - 2, 2 * len(x) - 2] += rigid[2 * len(x) - 2]
    for bearing in project.bearings:
        own = 2 * int(abs(x - bearing.need("at")).argmin())
        upper, lower = springs[bearing.id]
        if bearing in seated:
            ends = [own, count + seated.index(bearing)]
            stiffness[np.ix_(ends, ends)] += min(rigid[own], upper) * np.array([[1, -1], [-1, 1]])
            own = ends[1]
            stiffness[own, own] += lower
        else:
            stiffness[own, own] += 1 / max(1 / rigid[own], 1 / upper + 1 / lower)
        inertia[own, own] += bearing.get("mass") or 0.0
    try:
        root = np.linalg.inv(np.linalg.cholesky(stiffness))
    except np.linalg.LinAlgError:  # supports so close together that they hold as one
        raise MissingInput("bearings") from None
    greatest = np.linalg.eigvalsh(root @ inertia @ root.T)[-1]
    if greatest <= 0:
        raise MissingInput(line[0].material.path_to("density"))
    return float(greatest**-0.5)


def _ends_at_its_machine(project: Project, supports: list[float], length: float) -> bool:
    """A propeller's line that stops short of its machine is at best held there by what drives it."""
    propeller = project.propeller
    is_driven = propeller is not None and (propeller.at or 0.0) < supports[0]
    has_machine = any(bearing.role in ("gear", "engine") for bearing in project.bearings)
    return is_driven and not has_machine and length - supports[-1] > _SAME_NODE * length


def _springs(bearing: Bearing, speed: float) -> tuple[float, float]:
    """The bearing's own and its seat's, in the softer plane. At rest or at this speed, the softer counts."""
    planes = []
    for plane in ("vertical", "horizontal"):
        own, rows = own_stiffness(bearing, plane), stiffness_rows(bearing, plane)
        running = float(np.interp(speed, *np.array(rows).T)) if rows else own
        planes.append((min(own, running), seat_stiffness(bearing, plane)))
    return max(planes, key=lambda springs: 1 / springs[0] + 1 / springs[1])


def _with_best_metals(project: Project) -> Project:
    lacking = {
        name: replace(
            material,
            youngs_modulus=material.youngs_modulus or _STIFFEST,
            density=_LIGHTEST if material.density is None else material.density,
        )
        for name in {shaft.material for shaft in project.shafts if shaft.material}
        if None in ((material := project.materials[name]).youngs_modulus, material.density)
        and material.kind != "lamina"
    }
    return replace(project, materials=FrozenMap({**project.materials, **lacking})) if lacking else project


def _nodes(places: list[float], near: float) -> Array:
    kept = [0.0]
    for at in sorted(places):
        if at - kept[-1] > near:
            kept.append(at)
    steps = range(1, _ELEMENTS_PER_SPAN + 1)
    between = [
        aft + (fore - aft) * step / _ELEMENTS_PER_SPAN for aft, fore in pairwise(kept) for step in steps
    ]
    return np.array([0.0, *between])


def _freedoms(x: Array, hinges: Sequence[float]) -> tuple[Indices, int]:
    """Each element's deflections and slopes. Forward of a hinge, the slope is one of its own."""
    freedoms = 2 * np.arange(len(x) - 1)[:, None] + np.arange(4)
    hinged = sorted({int(abs(x - at).argmin()) for at in hinges} - {0, len(x) - 1})
    freedoms[hinged, 1] = 2 * len(x) + np.arange(len(hinged))
    return freedoms, 2 * len(x) + len(hinged)


def _running_totals(line: Sequence[Bar], x: Array) -> tuple[Array, Array]:
    """∫dx/EI and the mass, from the aft end to each node."""
    ends, flexibility, mass = [0.0], [0.0], [0.0]
    for bar in line:
        size, middle = bar.end - bar.start, (bar.aft_diameter + bar.forward_diameter) / 2
        ends.append(bar.end)
        flexibility.append(flexibility[-1] + size / (bar.youngs_modulus * second_moment(middle, bar.bore)))
        segment = bar.stretch.segment
        mass.append(
            mass[-1] + bar.mass + size * ((segment.get("entrained_water") or 0.0) + segment.bore_contents)
        )
    return np.interp(x, ends, flexibility), np.interp(x, ends, mass)


def _point_masses(project: Project) -> list[tuple[float, float]]:
    carried = [*([project.propeller] if project.propeller else []), *project.couplings, *project.masses]
    return [
        (max(at, 0.0), (item.get("mass") or 0.0) + (item.get("entrained_mass") or 0.0))
        for item in carried
        if (at := item.get("at")) is not None
    ]


def _shape(share: float) -> Array:
    rest = 1 - share
    return np.array(
        [rest**2 * (1 + 2 * share), share * rest**2, share**2 * (1 + 2 * rest), -(share**2) * rest]
    )
