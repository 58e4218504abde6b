"""Vibratory torques in the shafts' parts and in the springs, over the speed range."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.model import Record
from shaftwise.plugins.mechanics.internal_forces import Indices
from shaftwise.plugins.torsion.inputs import Spring, Torsion
from shaftwise.plugins.torsion.model.excitation import Excitation
from shaftwise.plugins.torsion.model.network import Network, Reals
from shaftwise.plugins.torsion.model.parts import Part, shaft_parts
from shaftwise.plugins.torsion.model.system import RESPONSE_PHASE, System, at_zero_pitch
from shaftwise.plugins.torsion.solvers.sweep import Probe, Sweep, peaks

#: The regular speeds start at and advance by these percentages of the rated speed.
FIRST_PERCENT, STEP_PERCENT = 2, 1
_MOST_NODES = 750
_NOTHING = np.empty(0)


class Curve(NamedTuple):
    """Torque amplitudes in N·m, as built: the synthesis, and `orders[order, speed]`.

    The `origin` of a shaft's curve is its `Part`; only those have `orders`, with all cylinders firing.
    With misfiring, `cases` index the worst cylinder. `by_state` is the synthesis at full and at any
    zero pitch; the others are the greater of the two. `heat` is in watts.
    """

    name: str
    origin: Part | Record | None
    total: Reals
    orders: Reals
    cases: Indices
    by_state: Reals = _NOTHING
    heat: Reals = _NOTHING


@dataclass(frozen=True)
class ForcedVibration:
    """`is_regular` marks the speeds that were asked for, apart from those added to find the peaks."""

    excitation: Excitation
    speeds: Reals
    is_regular: NDArray[np.bool_]
    curves: list[Curve]

    @property
    def parts(self) -> list[tuple[Part, Curve]]:
        return [(curve.origin, curve) for curve in self.curves if isinstance(curve.origin, Part)]

    @property
    def springs(self) -> list[tuple[Record, Curve]]:
        return [(curve.origin, curve) for curve in self.curves if isinstance(curve.origin, Record)]

    def outline(self, curve: Curve) -> Indices:
        """The regular speeds, every peak, and enough of the flanks to draw them."""
        steep = np.abs(np.gradient(curve.total)) > 0.02 * curve.total.max()
        return np.union1d(np.flatnonzero(self.is_regular | steep), peaks(curve.total))


def forced_vibration(
    system: System, excitation: Excitation, top_speed: float, misfiring: bool = False, is_survey: bool = False
) -> ForcedVibration:
    """A survey leaves out the springs that no rule judges, and does not refine its peaks."""
    highest = top_speed * max(order.per_revolution for order in excitation.orders)
    matrices = system.meshed(highest, RESPONSE_PHASE)
    network = matrices.network
    if len(network.nodes) > _MOST_NODES:
        limit = f"the forced response is limited to {_MOST_NODES} nodes, and this has {len(network.nodes)}"
        raise InputError(Fault(f"{limit}; join masses, or lower elements_per_shaft", Place(key="torsion")))
    stations = stations_of(system, network)
    stations = [station for station in stations if not is_survey or _may_be_judged(system, station[1])]
    detailed = 0 if misfiring else sum(isinstance(origin, Part) for _, origin, _ in stations)
    regular = _regular_speeds(system.torsion, excitation.rated_speed, top_speed)
    sweep = Sweep(matrices, excitation, [probes for *_, probes in stations], detailed, misfiring)
    if flat := at_zero_pitch(system.project):
        unloaded = replace(excitation, pitch_load=flat.pitch_load)
        other = replace(sweep, matrices=flat.meshed(highest, RESPONSE_PHASE), excitation=unloaded)
        sweep = replace(sweep, zero_pitch=other)
    are_judged = [_may_be_judged(system, origin) for _, origin, _ in stations]
    found = sweep.surveyed(regular) if is_survey else sweep.over(regular, are_judged)
    orders = [*found.orders, *np.empty((len(stations) - detailed, 0, len(found.speeds)))]
    curves = [
        Curve(
            name,
            origin,
            found.total[index],
            orders[index],
            found.case[index],
            found.by_state[index],
            found.heat[index],
        )
        for index, (name, origin, _) in enumerate(stations)
    ]
    return ForcedVibration(excitation, found.speeds, np.isin(found.speeds, regular), curves)


def stations_of(system: System, network: Network) -> list[tuple[str, Part | Record | None, list[Probe]]]:
    """Where torques are given, by name, origin and probes: the shafts' parts, then the springs."""
    return [
        *(
            (part.segment, part, probes)
            for part in covered_parts(system)
            if (probes := _probes(network, part))
        ),
        *(
            (link.name, link.origin, [Probe(index)])
            for index, link in enumerate(network.links)
            if link.origin
        ),
    ]


def _may_be_judged(system: System, origin: Part | Record | None) -> bool:
    """All but the springs that have no limit and stand for no coupling or gear."""
    if not isinstance(origin, Spring):
        return True
    is_coupling = any(coupling.id == origin.id for coupling in system.project.couplings)
    is_watched = origin.kind == "gear_mesh" or origin.max_power_loss
    return bool(is_coupling or is_watched or origin.max_vibratory_torque or origin.max_transient_torque)


def covered_parts(system: System) -> list[Part]:
    """Those of the appended shafts, and of the shafts that springs name."""
    named = [spring.shaft for spring in system.torsion.springs if spring.shaft]
    return [*(system.line.parts if system.line else ()), *shaft_parts(system.project, named)]


def _probes(network: Network, part: Part) -> list[Probe]:
    """The aft end of each element, and its forward end where the torque steps; or the shaft's springs."""
    elements = {link.first: index for index, link in enumerate(network.links) if link.part == part.segment}
    probes = [Probe(index) for index in elements.values()]
    for index in elements.values():
        forward = network.links[index].second
        if forward not in elements or network.nodes[forward].name:
            probes.append(Probe(index, 1))
    return probes or [
        Probe(index)
        for index, link in enumerate(network.links)
        if isinstance(link.origin, Spring) and link.origin.shaft == part.shaft
    ]


def _regular_speeds(torsion: Torsion, rated_speed: float, top_speed: float) -> Reals:
    steps = np.arange(FIRST_PERCENT, 100 * top_speed / rated_speed - 1e-6, STEP_PERCENT) * (rated_speed / 100)
    edges = [end for barred in torsion.barred_ranges for end in (barred.from_, barred.to)]
    edges += [(barred.from_ + barred.to) / 2 for barred in torsion.barred_ranges]
    edges += [torsion.minimum_speed or 0.0]
    speeds = np.union1d(steps, [top_speed, *(edge for edge in edges if steps[0] < edge < top_speed)])
    # Between two speeds that only rounding parts, the search for peaks would go by each machine's noise.
    return np.asarray(speeds[np.append(np.diff(speeds) > 1e-12 * speeds[1:], True)])
