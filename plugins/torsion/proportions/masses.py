"""Each lumped mass beside the rating and its neighbours, and the damping that results in each mode."""

import math
from collections import Counter
from collections.abc import Iterator

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Coupling, Mass, Project
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.mechanics.partial import Row, attempt, derived
from shaftwise.plugins.mechanics.service_loads import rated_torque
from shaftwise.plugins.torsion.inputs import LumpedMass, Torsion, same_ratio
from shaftwise.plugins.torsion.model.system import System
from shaftwise.plugins.torsion.proportions.springs import kind_of
from shaftwise.plugins.torsion.study import Study

#: So many equal masses at one speed are a crankshaft.
_THROWS_IN_A_ROW = 3


def speed_per_torque(project: Project) -> float:
    return project.drive.need("speed") / rated_torque(project)


def _carried(project: Project) -> list[Mass | Coupling]:
    return [*project.masses, *project.couplings]


def mass_rows(system: System) -> list[Row]:
    project, torsion = system.project, system.torsion
    scale, throws = attempt(speed_per_torque, project), throws_of(torsion)
    idle, slower = set(_like_throws(torsion)), set(_slower_than_all(system))
    namesakes = {item.id: item.polar_inertia for item in _carried(project)}
    rows = []
    for mass in torsion.masses:
        squared, is_propeller = mass.speed_ratio**2, mass.id == torsion.propeller.at
        rows.append(
            {
                "id": mass.id,
                "inertia": mass.inertia,
                "speed_ratio": mass.speed_ratio,
                "run_up_time": derived(float.__mul__, mass.need("inertia") * squared, scale),
                "damping_factor": derived(float.__mul__, mass.damping * squared, scale),
                "is_propeller": is_propeller,
                "is_line_end": mass.id == torsion.shaft_line_at,
                "is_throw": mass.id in throws,
                "is_like_a_throw": mass.id in idle,
                "is_slower_than_all": mass.id in slower,
                "namesake_inertia": namesakes.get(mass.id),
            }
        )
    return rows


def throws_of(torsion: Torsion) -> set[str]:
    return {name for engine in torsion.engines for name in engine.cylinders}


def _like_throws(torsion: Torsion) -> Iterator[str]:
    """The twins of an engine's throws, and a row of equal masses behind a gear. A typed shaft is neither."""

    def sizes(mass: LumpedMass) -> tuple[float | None, float]:
        return mass.inertia, mass.speed_ratio

    throws = throws_of(torsion)
    on_shafts = {end for spring in torsion.springs if spring.shaft for end in (spring.from_, spring.to)}
    others = [mass for mass in torsion.masses if mass.inertia and mass.id not in throws | on_shafts]
    fired = Counter(sizes(mass) for mass in torsion.masses if mass.id in throws)
    idle = Counter(map(sizes, others))
    for mass in others if throws else ():
        twins = fired[sizes(mass)]
        is_geared = not same_ratio(mass.speed_ratio, 1.0)
        if twins >= _THROWS_IN_A_ROW or (is_geared and (twins or idle[sizes(mass)] > _THROWS_IN_A_ROW)):
            yield mass.id


def _slower_than_all(system: System) -> Iterator[str]:
    nodes, torsion = system.lumped.nodes, system.torsion
    faster: dict[int, list[bool]] = {}
    for link, spring in zip(system.lumped.links, torsion.springs, strict=True):
        is_gear = link.is_rigid or spring.kind == "gear_mesh"
        for own, other in (link[:2], link[1::-1]):
            slow, fast = nodes[own].speed_ratio, nodes[other].speed_ratio
            faster.setdefault(own, []).append(fast > slow and not same_ratio(fast, slow) and not is_gear)
    ends = (torsion.propeller.at, torsion.shaft_line_at) if torsion.propeller.at or system.line else None
    return (
        nodes[at].name for at, each in faster.items() if ends and all(each) and nodes[at].name not in ends
    )


def line_end(system: System) -> float:
    return max(end for _, end in system.line.spans.values()) if system.line else 0.0


def untyped_inertia(system: System) -> float:
    """What `torsion.masses` must hold, since the appended line does not."""
    project, start = system.project, line_end(system) + SAME_POSITION if system.line else -1.0
    items = _carried(project)
    return sum(item.polar_inertia or 0.0 for item in items if item.at is not None and item.at > start)


def mode_rows(study: Study) -> list[Row]:
    """To first order: the energy that the undamped shape loses in a cycle ÷ 4π times what it holds."""
    free, torsion = study.free, study.system.torsion
    network, throws = free.network, throws_of(torsion)
    if not len(free.frequencies):
        raise MissingInput("torsion.springs")
    absolute = np.array([node.damping for node in network.nodes])
    absolute[[] if network.propeller is None else [network.propeller]] = 0.0
    links = [link for link in network.links if not link.is_rigid]
    is_steel = np.array(
        [kind_of(study.system, link, throws) not in ("damper", "elastic_coupling") for link in links]
    )
    stiffness, viscous, losses = np.array([link[2:5] for link in links]).T
    rows = []
    for mode in sorted({1, *(critical.mode for critical in study.criticals)}):
        shape, frequency = free.shapes[:, mode - 1], float(free.frequencies[mode - 1])
        twists = np.array([shape[link.first] - shape[link.second] for link in links]) ** 2
        lost = (
            frequency * absolute @ shape**2 + (is_steel * (frequency * viscous + losses * stiffness)) @ twists
        )
        ratio = torsion.modal_damping_ratio + float(lost / (2 * stiffness @ twists))
        rows.append({"id": f"mode {mode}", "frequency": frequency / math.tau, "ratio": ratio})
    return rows
