"""Each spring beside the torque, its masses, and the coupling or shaft that it stands for."""

import math
from collections.abc import Collection
from typing import Any

from shaftwise.engine.model import Coupling, Project, Record, Shaft
from shaftwise.engine.model.layout import layout
from shaftwise.plugins.mechanics.partial import Row, attempt, derived
from shaftwise.plugins.mechanics.sections import shaft_flexibility, twist_per_torque
from shaftwise.plugins.mechanics.service_loads import rated_torque
from shaftwise.plugins.torsion.inputs import FLEXIBLE_COUPLINGS, TORQUE_LIMITS, Spring, same_ratio
from shaftwise.plugins.torsion.model.network import Link, Network
from shaftwise.plugins.torsion.model.system import System
from shaftwise.plugins.torsion.proportions.torque_path import TorquePath
from shaftwise.plugins.torsion.study import Study


def _coupling(project: Project, link: Link) -> Coupling | None:
    return next((each for each in project.couplings if link.origin and each.id == link.name), None)


def kind_of(system: System, link: Link, throws: Collection[str]) -> str:
    """As typed or, for a spring with no `kind`, as its coupling, its shaft, its limit or its masses show."""
    spring, coupling = link.origin, _coupling(system.project, link)
    if isinstance(spring, Spring) and spring.kind:
        return spring.kind
    if coupling and coupling.kind:
        return "elastic_coupling" if coupling.kind in FLEXIBLE_COUPLINGS else "other"
    if spring is None or spring.get("shaft"):
        return "shaft"
    if link.stiffness == 0:
        return "damper"
    if link.loss_factor and any(spring.get(name) for name in TORQUE_LIMITS):
        return "elastic_coupling"
    return "crank" if spring.get("from") in throws or spring.get("to") in throws else "other"


def torque_path(study: Study) -> TorquePath | None:
    system, network = study.system, study.free.network
    if network.propeller is None:
        return None
    throws = {name for engine in system.torsion.engines for name in engine.cylinders}
    return TorquePath(system, network, [kind_of(system, link, throws) for link in network.links])


def take_off_rows(study: Study) -> list[Row]:
    path = torque_path(study)
    return path.take_offs() if path else []


def spring_rows(study: Study) -> list[Row]:
    system, network = study.system, study.free.network
    project = system.project
    throws = {name for engine in system.torsion.engines for name in engine.cylinders}
    torque, speed = attempt(rated_torque, project), attempt(project.drive.need, "speed")
    lowest = float(study.free.frequencies[0]) if len(study.free.frequencies) else 0.0
    path, rows = torque_path(study), []
    for index, link in enumerate(network.links):
        if link.origin is None:
            continue
        coupling, ends = _coupling(project, link), [network.nodes[end] for end in link[:2]]
        row = {
            "id": link.name,
            "kind": kind_of(system, link, throws),
            "is_rigid": link.is_rigid,
            "drives": bool(path and index in path.driving),
            "is_steel_joint": bool(coupling and _is_steel_joint(coupling, link.origin)),
            "changes_speed": not same_ratio(ends[0].speed_ratio, ends[1].speed_ratio),
            "speed_ratio": link.speed_ratio,
            "torque": derived(float.__truediv__, torque, link.speed_ratio),
            "disagreement": _disagreement(link, link.origin, coupling),
        }
        row |= {name: link.origin.get(name) or (coupling and coupling.get(name)) for name in TORQUE_LIMITS}
        if path:
            row["false_ring"] = path.false_rings.get(index)
            if (idle := path.idle_inertia(index)) is not None and project.drive.rated_torque:
                row["idle_run_up_time"] = derived(float.__mul__, idle / project.drive.rated_torque, speed)
        if not link.stiffness and project.drive.rated_torque:
            row["slip"] = derived(float.__truediv__, project.drive.rated_torque / link.damping, speed)
        if isinstance(link.origin, Spring):
            typed = [inertia for end in link[:2] if (inertia := system.lumped.nodes[end].inertia)]
            row["lighter_inertia"] = min(typed) / link.speed_ratio**2 if typed else None
        if 0 < link.stiffness < math.inf:
            row["stiffness"] = link.stiffness / link.speed_ratio**2
            row["loss_factor"] = link.loss_factor + link.damping * lowest / link.stiffness
        if (ring := _ring_inertia(network, link)) and not link.is_rigid and isinstance(speed, float):
            own = speed * link.speed_ratio
            row |= {
                "tuning": math.sqrt(link.stiffness / ring) / own,
                "ring_damping": link.damping / ring / own,
            }
        rows.append(row)
    return rows


def _is_steel_joint(coupling: Coupling, spring: Record) -> bool:
    if coupling.kind:
        return coupling.kind not in (*FLEXIBLE_COUPLINGS, "universal", "oldham")
    return spring is coupling and not any(coupling.get(name) for name in TORQUE_LIMITS)


def _ring_inertia(network: Network, link: Link) -> float:
    """Of the end that hangs on this link alone."""
    is_damper = not link.stiffness or (link.origin and link.origin.get("kind") == "damper")
    for end in link[:2] if is_damper else ():
        if sum(end in other[:2] for other in network.links) == 1:
            return network.nodes[end].inertia
    return 0.0


def _disagreement(link: Link, spring: Record, coupling: Coupling | None) -> float | None:
    if coupling is None or coupling is spring:
        return None
    pairs: list[tuple[Any, Any]] = [(spring.get(name), coupling.get(name)) for name in TORQUE_LIMITS]
    pairs += [
        (min(link.stiffness / link.speed_ratio**2, 1e30), coupling.get("torsional_stiffness")),
        (spring.get("loss_factor"), coupling.get("loss_factor")),
        (spring.get("damping"), coupling.get("torsional_damping")),
    ]
    return float(max((max(pair) / min(pair) for pair in pairs if all(pair)), default=1.0))


def shaft_rows(system: System) -> list[Row]:
    project, rows = system.project, []
    for shaft in project.shafts:
        links = [link for link in system.lumped.links if link.origin and link.origin.get("shaft") == shaft.id]
        is_appended = bool(system.line and shaft.id in system.line.spans)
        row: Row = {"shaft": shaft.id, "is_carried": is_appended or bool(links)}
        if links:
            typed = sum(link.speed_ratio**2 / (link.stiffness or math.inf) for link in links)
            stiffness = derived(lambda own: 1 / own, attempt(shaft_flexibility, project, shaft))
            row |= {
                "is_rigid": not typed,
                "typed_stiffness": 1 / typed if typed else None,
                "stiffness": stiffness,
                "stiffness_outside_boss": derived(_outside_boss, project, shaft, stiffness),
                "speed_ratio": max((link.speed_ratio for link in links), key=lambda r: abs(math.log(r))),
            }
        rows.append(row)
    return rows


def shaft_order_rows(study: Study) -> list[Row]:
    path = torque_path(study)
    astray = path.shafts_out_of_line() if path else set()
    return [
        {"shaft": shaft.id, "is_in_line": shaft.id not in astray} for shaft in study.system.project.shafts
    ]


def crankshaft_rows(study: Study) -> list[Row]:
    path = torque_path(study)
    return [
        {"id": engine.id, "is_in_a_row": path.is_one_crankshaft(engine.cylinders)}
        for engine in study.system.torsion.engines
        if path and engine.cylinders
    ]


def _outside_boss(project: Project, shaft: Shaft, stiffness: float) -> float:
    own = [stretch for stretch in layout(project) if stretch.shaft.id == shaft.id]
    propeller = project.propeller
    face = (propeller.hub_face or 2 * (propeller.at or 0.0)) if propeller else 0.0
    if not own[0].start < face < own[-1].end:
        return stiffness
    inside = 0.0
    for stretch in (stretch for stretch in own if stretch.start < face):
        share = min((face - stretch.start) / (stretch.end - stretch.start), 1.0)
        inside += share * twist_per_torque([stretch], lambda _: 1.0)
    return stiffness / (1 - inside / twist_per_torque(own, lambda _: 1.0))
