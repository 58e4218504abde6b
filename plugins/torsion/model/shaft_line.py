"""The shafts, couplings, masses and propeller that `shaft_line_at` appends, and their mesh."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.model import Coupling, Needs, Project
from shaftwise.engine.model.layout import SAME_POSITION, Stretch
from shaftwise.plugins.mechanics.sections import bars
from shaftwise.plugins.mechanics.vibration.line import polar_inertia_of
from shaftwise.plugins.torsion.inputs import (
    FLEXIBLE_COUPLINGS,
    MOST_ELEMENTS,
    TORQUE_LIMITS,
    appended_shafts,
    entrained_inertia,
    torsion_of,
)
from shaftwise.plugins.torsion.model.line_profile import Profile, profile_of
from shaftwise.plugins.torsion.model.network import Link, Network, Node
from shaftwise.plugins.torsion.model.parts import Part, shaft_parts


class Fitting(NamedTuple):
    """A lumped inertia on the line. With a `spring`, half of it lies on each side of that coupling."""

    name: str
    at: float
    inertia: float
    spring: Coupling | None = None
    is_propeller: bool = False


@dataclass(frozen=True)
class ShaftLine:
    """`spans` are the shafts' ids with their ends. `left_out` names what lies forward of them."""

    profile: Profile
    spans: dict[str, tuple[float, float]]
    parts: list[Part]
    fittings: list[Fitting]
    left_out: list[str]
    warnings: list[str]
    doubts: Sequence[tuple[str, str]] = ()

    def appended(self, network: Network, at: int, longest_transit: float, per_shaft: int | None) -> Network:
        """The network with the line's forward end on the node `at`. Elements run forward to aft in it."""
        nodes, links, propeller = list(network.nodes), list(network.links), None
        stations = self._stations()
        fitted: dict[int, list[Fitting]] = {}
        for fitting in self.fittings:
            fitted.setdefault(bisect_left(stations, fitting.at - SAME_POSITION), []).append(fitting)

        def new_node() -> int:
            nodes.append(Node("", 0.0))
            return len(nodes) - 1

        def lump(name: str, inertia: float) -> None:
            nodes[at] = nodes[at]._replace(name=nodes[at].name or name, inertia=nodes[at].inertia + inertia)

        for number in reversed(range(len(stations))):
            for fitting in fitted.get(number, ()):
                if fitting.spring:
                    lump(fitting.name, fitting.inertia / 2)
                    links.append(_coupling_link(fitting.spring, at, at := new_node()))
                lump(fitting.name, fitting.inertia / (2 if fitting.spring else 1))
                propeller = at if fitting.is_propeller else propeller
            if number:
                start, end = stations[number - 1], stations[number]
                middle = (start + end) / 2
                shaft = next(name for name, span in self.spans.items() if middle <= span[1])
                part = next((part.segment for part in self.parts if part.start <= middle <= part.end), "")
                if per_shaft:
                    count = round(per_shaft * (end - start) / (self.spans[shaft][1] - self.spans[shaft][0]))
                else:
                    count = math.ceil(self.profile.transit_time(start, end) / longest_transit)
                for forward, aft in pairwise(np.linspace(end, start, max(count, 1) + 1)):
                    element = self.profile.element(aft, forward, new_node(), at)
                    links.append(element._replace(name=shaft, part=part))
                    at = element.first
            if len(links) - len(network.links) > 2 * MOST_ELEMENTS:
                message = f"the appended line needs more than {2 * MOST_ELEMENTS} elements; simplify it"
                raise InputError(Fault(message, Place(key="torsion.shaft_line_at")))
        return replace(network, nodes=tuple(nodes), links=tuple(links), propeller=propeller)

    def _stations(self) -> list[float]:
        """Where there must be a node."""
        ends = [x for span in self.spans.values() for x in span]
        ends += [x for part in self.parts for x in (part.start, part.end)]
        stations = [0.0]
        for x in sorted([*ends, *(fitting.at for fitting in self.fittings)]):
            if x - stations[-1] > SAME_POSITION:
                stations.append(x)
        return stations


def _coupling_link(coupling: Coupling, first: int, second: int) -> Link:
    damping, loss_factor = (coupling.get(name) or 0.0 for name in ("torsional_damping", "loss_factor"))
    stiffness = coupling.get("torsional_stiffness") or math.inf
    return Link(first, second, stiffness, damping, loss_factor, name=coupling.id, origin=coupling)


def shaft_line(project: Project) -> ShaftLine:
    shafts = appended_shafts(project)
    shortened = replace(project, shafts=shafts)
    doubts: list[tuple[str, str]] = []
    with Needs() as needs:
        fittings = _propeller(project, needs)
        found = bars(shortened)
        stretches = [bar.stretch for bar in found]
        end = stretches[-1].end
        left_out = [shaft.id for shaft in project.shafts[len(shafts) :]]
        for number, mass in enumerate(project.masses, 1):
            name = mass.id or f"mass {number}"
            if mass.at is not None and mass.at > end + SAME_POSITION:
                left_out.append(name)
            elif mass.polar_inertia:
                if any(lumped.id == name and lumped.inertia for lumped in torsion_of(project).masses):
                    twice = f"{name} has an inertia in masses and in torsion.masses; both are counted"
                    doubts.append((mass.path_to("polar_inertia"), twice))
                fittings.append(Fitting(name, needs.number(mass, "at"), mass.polar_inertia))
        for coupling in project.couplings:
            if (at := needs.number(coupling, "at")) > end + SAME_POSITION:
                left_out.append(coupling.id)
            elif not math.isnan(at):
                fittings.append(_coupling(project, coupling, stretches, needs, doubts))
        profile = profile_of(project, found)
    if any(fitting.at > end + SAME_POSITION for fitting in fittings):
        message = "the propeller lies forward of the appended shafts; correct its position"
        raise InputError(Fault(message, Place(key="propeller.at")))
    if left_out and not torsion_of(project).shaft_line_end:
        cut_short = (
            f"the torsional system ends at {shafts[-1].id} and leaves out {', '.join(left_out[:8])}, which "
            "torsion.masses must hold; give torsion.shaft_line_end to confirm or change this"
        )
        doubts.append(("torsion.shaft_line_at", cut_short))
    warnings = [
        f"the second-order torque of the universal joint {coupling.id} is not calculated"
        for coupling in project.couplings
        if coupling.kind == "universal" and coupling.id not in left_out
    ]
    spans: dict[str, tuple[float, float]] = {}
    for stretch in stretches:
        spans[stretch.shaft.id] = (spans.get(stretch.shaft.id, (stretch.start,))[0], stretch.end)
    fittings = [fitting._replace(at=min(fitting.at, end)) for fitting in fittings]
    return ShaftLine(
        profile, spans, shaft_parts(shortened, list(spans)), fittings, left_out, warnings, doubts
    )


def _propeller(project: Project, needs: Needs) -> list[Fitting]:
    propeller = project.propeller
    if propeller is None:
        return []
    wet = needs.number(propeller, "polar_inertia") + (entrained_inertia(project) or 0.0)
    return [Fitting("propeller", needs.number(propeller, "at"), wet, is_propeller=True)]


def _coupling(
    project: Project,
    coupling: Coupling,
    stretches: list[Stretch],
    needs: Needs,
    doubts: list[tuple[str, str]],
) -> Fitting:
    for spring in torsion_of(project).springs:
        if spring.id == coupling.id:
            message = "shaft_line_at appends this coupling, so it would count twice; keep one"
            raise InputError(Fault(message, Place(key=spring.path_to("id"))))
    if coupling.kind in FLEXIBLE_COUPLINGS:
        needs.number(coupling, "torsional_stiffness")
    inertia = polar_inertia_of(coupling, stretches)
    if inertia is None:
        doubts.append((coupling.path, f"{coupling.path} has no inertia in torsion; give its polar_inertia"))
    is_spring = any(coupling.get(name) for name in ("torsional_stiffness", *TORQUE_LIMITS))
    return Fitting(coupling.id, coupling.need("at"), inertia or 0.0, coupling if is_spring else None)
