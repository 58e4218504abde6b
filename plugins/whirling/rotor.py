"""The project as a rotor: its shafts, the discs that they carry, the bearings and the thrust."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.model import Coupling, Needs, Project, Propeller
from shaftwise.engine.model.derived.speeds import turning_ratio
from shaftwise.engine.model.layout import Stretch, layout
from shaftwise.plugins.mechanics.bearing_supports import support_stiffness
from shaftwise.plugins.mechanics.journals import FilmsBySpeed
from shaftwise.plugins.mechanics.mechanisms import loose_parts
from shaftwise.plugins.mechanics.service_loads import has_propeller, thrust_ends_at
from shaftwise.plugins.mechanics.vibration.keys import NO_THRUST_BEARING, thrust_bearings
from shaftwise.plugins.mechanics.vibration.line import Line, polar_inertia_of, vibrating_line
from shaftwise.plugins.whirling.damped.supports import PLANES, RealSupport, real_supports

_PROPELLER_KEYS = (
    "blades", "polar_inertia", "diametral_inertia", "entrained_mass", "entrained_diametral_inertia",
    "entrained_polar_inertia", "thrust",
)  # fmt: skip


class Disc(NamedTuple):
    name: str
    at: float
    mass: float
    diametral_inertia: float
    polar_inertia: float


class Support(NamedTuple):
    """A bearing's stiffness at rest in N/m, with its seat's; infinite where it is rigid."""

    name: str
    at: float
    vertical: float
    horizontal: float


class Thrust(NamedTuple):
    """`force` acts between two positions, and is positive in compression."""

    force: float = 0.0
    start: float = 0.0
    end: float = 0.0


@dataclass(frozen=True)
class Rotor:
    """`lacking` names the propeller's keys that were taken as zero, so that no rule may rely on it."""

    line: Line
    discs: list[Disc]
    supports: list[Support]
    thrust: Thrust
    shear_factor: float | None
    lacking: list[str]
    spins: Sequence[float] = ()  # by span, its own speed ÷ the propeller's; empty if all are 1
    real_supports: Sequence[RealSupport] = ()  # the bearings that are more than their `supports`

    @property
    def is_isotropic(self) -> bool:
        return all(support.vertical == support.horizontal for support in self.supports)


def rotor_of(project: Project, films: FilmsBySpeed | None = None) -> Rotor:
    with Needs() as needs:
        if not project.bearings:
            needs.lacks("bearings")
        real = real_supports(project, films)
        stations = [thrust_ends_at(project), *(x for each in real if each.films for x in each.points)]
        line = vibrating_line(project, filter(math.isfinite, stations))
        for span in line.spans:
            if span.bar.known_shear_modulus is None:
                needs.lacks(span.bar.material.path_to("poisson_ratio"))
    supports = [
        Support(b.id, b.need("at"), *(support_stiffness(b, plane) for plane in PLANES))
        for b in project.bearings
    ]
    _refuse_mechanism(line, supports)
    stretches = layout(project)
    discs = [_coupling_disc(coupling, stretches) for coupling in project.couplings]
    discs += [
        Disc(m.id or m.path, m.need("at"), m.need("mass"), m.diametral_inertia, m.polar_inertia)
        for m in project.masses
    ]
    thrust, lacking = Thrust(), ["propeller"] if has_propeller(project) else []
    if propeller := project.propeller:
        discs.append(_propeller_disc(propeller))
        lacking = [propeller.path_to(name) for name in _PROPELLER_KEYS if propeller.get(name) is None]
        if force := propeller.thrust:
            at, taken_at = propeller.need("at"), _thrust_taken_at(project)
            if math.isinf(taken_at):
                lacking.append(NO_THRUST_BEARING)
            else:
                thrust = Thrust(force, at, taken_at) if taken_at >= at else Thrust(-force, taken_at, at)
    discs.sort(key=lambda disc: disc.at)
    shear_factor, spins = project.analysis.shear_factor, _spins(project, line)
    return Rotor(line, discs, supports, thrust, shear_factor, lacking, spins, real)


def _spins(project: Project, line: Line) -> list[float]:
    spins = [turning_ratio(project, span.bar.stretch.shaft) for span in line.spans]
    return spins if max(spins) > 1 else []


def _propeller_disc(propeller: Propeller) -> Disc:
    mass, diametral, polar = (
        (propeller.get(name) or 0.0) + (propeller.get(f"entrained_{name}") or 0.0)
        for name in ("mass", "diametral_inertia", "polar_inertia")
    )
    return Disc("propeller, with water", propeller.need("at"), mass, diametral, polar)


def _coupling_disc(coupling: Coupling, stretches: Sequence[Stretch]) -> Disc:
    """A diametral inertia that is not given is that of a flat ring."""
    polar = polar_inertia_of(coupling, stretches) or 0.0
    diametral = polar / 2 if coupling.diametral_inertia is None else coupling.diametral_inertia
    return Disc(coupling.id, coupling.need("at"), coupling.need("mass"), diametral, polar)


def _thrust_taken_at(project: Project) -> float:
    """The foremost thrust bearing or collar, else bearing with an axial stiffness, else infinity."""
    if math.isfinite(at := thrust_ends_at(project)):
        return at
    return max((bearing.need("at") for bearing in thrust_bearings(project)), default=math.inf)


def _refuse_mechanism(line: Line, supports: list[Support]) -> None:
    hinges = [
        x
        for x, span in zip(line.stations, line.spans, strict=False)
        if span.hinge and span.hinge.bends_freely
    ]
    held = sorted(line.stations[line.stations_at(support.at)[0]] for support in supports)
    if loose := loose_parts([0.0, *hinges, line.stations[-1]], held):
        shaft = line.spans[line.stations_at(loose[0][0])[-1]].bar.stretch.shaft
        if len(supports) == 1:
            cause = f"{supports[0].name} is the only bearing; add another"
        else:
            cause = "the hinges leave it a mechanism; add a bearing or make a coupling rigid"
        raise InputError(Fault(f"the shaft {shaft.id} is loose: {cause}", Place(key=shaft.path)))
