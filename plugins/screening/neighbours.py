"""The length of shaft that each part surely takes up, and the gap to the next part that needs that length."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shaftwise.engine.model import Bearing, Coupling, Project, Propeller
from shaftwise.engine.model.layout import (
    SAME_POSITION,
    Stretch,
    feature_id,
    joint_near,
    layout,
    thinner_stretch_at,
)
from shaftwise.plugins.mechanics.partial import Row

# What stands against the shaft's surface, what is fixed round it, and what is cut into it. A cut may lie
# under a boss or a coupling, and a jack may stand under a flange but not under the boss. The step at a
# liner's end only has to be clear of the bearings.
_MAY_SHARE = {
    frozenset(pair)
    for pair in (
        ("cut", "fixed"),
        ("cut", "cut"),
        ("cut", "prop"),
        ("prop", "fixed"),
        ("prop", "prop"),
        ("cut", "boss"),
    )
} | {frozenset(("step", other)) for other in ("step", "cut", "fixed", "boss", "prop")}
# Aft of the propeller's centre, only a jack, a support or a gauge is sure to be out of place.
_MAY_SHARE |= {frozenset(("overhang", other)) for other in ("step", "cut", "fixed", "boss", "bearing")}
_ONLY_IF_OVERLAPPING = ({"overhang", "prop"}, {"boss", "prop"})
_CUTS = ("keyway_tapered", "keyway_cylindrical", "spline", "slot")
# The support point of a plain bearing lies near its middle. In the aft bearing it may be as far aft as a
# quarter of the length, or a third of the diameter, from the aft edge.
_NEAR_MIDDLE, _AFT_SHARE, _AFT_DIAMETERS = 0.4, 1 / 4, 1 / 3


class Occupant(NamedTuple):
    start: float
    end: float
    id: str
    name: str
    kind: str


def neighbour_rows(project: Project) -> list[Row]:
    occupants, rows = sorted(_occupants(project, layout(project))), []
    for index, aft in enumerate(occupants):
        for later in range(index + 1, len(occupants)):
            forward = occupants[later]
            if frozenset((aft.kind, forward.kind)) in _MAY_SHARE:
                continue
            gap = forward.start - aft.end
            gap = 0.0 if abs(gap) <= SAME_POSITION else gap
            if gap >= 0 and {aft.kind, forward.kind} in _ONLY_IF_OVERLAPPING:
                continue
            rows.append(
                {"id": f"{aft.id}/{forward.id}", "aft": aft.name, "forward": forward.name, "gap": gap}
            )
            break
    return rows


def _occupants(project: Project, stretches: Sequence[Stretch]) -> Iterator[Occupant]:
    propeller = project.propeller
    placed = [bearing for bearing in project.bearings if bearing.at is not None]
    aftmost = min(placed, key=lambda bearing: bearing.need("at"), default=None)
    if propeller and (face := _hub_face(propeller)) is not None:
        yield Occupant(min(face, propeller.at or 0.0), face, "propeller", "the propeller's boss", "boss")
    if propeller and propeller.at and aftmost and propeller.at < aftmost.need("at"):
        yield Occupant(0.0, propeller.at, "propeller", "the propeller", "overhang")
    for bearing in (bearing for bearing in placed if not _stands_for_machine(bearing, stretches)):
        extent = bearing_extent(bearing, stretches, bearing is aftmost)
        yield Occupant(*extent, bearing.id, f"the bearing {bearing.id}", "bearing")
    for coupling in (coupling for coupling in project.couplings if coupling.at is not None):
        faces = (face for face in (coupling.hub_face, coupling.forward_hub_face) if face is not None)
        ends = [*_coupling_extent(coupling, stretches), *faces]
        yield Occupant(min(ends), max(ends), coupling.id, f"the coupling {coupling.id}", "fixed")
    for shaft in project.shafts:
        for number, feature in enumerate(shaft.features, 1):
            if feature.kind in _CUTS and feature.at is not None:
                half = (feature.length or (feature.key and feature.key.length) or 0.0) / 2
                name = feature_id(shaft, number)
                kind = feature.kind.partition("_")[0]
                yield Occupant(feature.at - half, feature.at + half, name, f"the {kind} {name}", "cut")
    yield from _liner_ends(stretches)
    installation, measurements = project.get("installation"), project.get("measurements")
    for jack in installation.get("jacks") if installation else ():
        yield Occupant(jack.at, jack.at, f"jack of {jack.bearing}", f"the jack of {jack.bearing}", "prop")
    for prop in installation.get("temporary_supports") if installation else ():
        yield Occupant(prop.at, prop.at, prop.id, f"the temporary support {prop.id}", "prop")
    for number, gauge in enumerate(measurements.get("gauges") if measurements else (), 1):
        yield Occupant(gauge.at, gauge.at, f"gauge {number}", f"strain gauge {number}", "prop")


def _liner_ends(stretches: Sequence[Stretch]) -> Iterator[Occupant]:
    """At the end of a segment, the liner may run on over the next."""
    for stretch in stretches:
        liner = stretch.segment.liner
        for at in (liner.from_, liner.to) if liner else ():
            if at is not None and stretch.start + SAME_POSITION < at < stretch.end - SAME_POSITION:
                yield Occupant(
                    at, at, f"liner of {stretch.id}", f"the end of the liner of {stretch.id}", "step"
                )


def _hub_face(propeller: Propeller) -> float | None:
    """Without `hub_face`, a cone that the model holds reaches at least so far past the propeller's centre."""
    cone = propeller.taper and propeller.taper.length
    if propeller.hub_face is None and propeller.at and cone:
        return min(cone, propeller.at + _NEAR_MIDDLE * cone)
    return propeller.hub_face


def _stands_for_machine(bearing: Bearing, stretches: Sequence[Stretch]) -> bool:
    """A line that ends at its flange is held there by the gearbox or engine, which the project leaves out."""
    is_at_end = abs(bearing.need("at") - stretches[-1].end) <= SAME_POSITION
    return is_at_end and bearing.role in ("gear", "engine")


def bearing_extent(bearing: Bearing, stretches: Sequence[Stretch], is_aftmost: bool) -> tuple[float, float]:
    at, length = bearing.need("at"), bearing.length or 0.0
    if bearing.aft_edge is not None or bearing.get("contact") == "distributed":
        return bearing.extent()
    if not is_aftmost or not length:
        return at - _NEAR_MIDDLE * length, at + _NEAR_MIDDLE * length
    diameter = thinner_stretch_at(stretches, at).diameter_at(at)
    return at - min(_AFT_SHARE * length, _AFT_DIAMETERS * diameter), at + length / 2


def _coupling_extent(coupling: Coupling, stretches: Sequence[Stretch]) -> tuple[float, float]:
    at, sleeve = joint_near(stretches, coupling.need("at")), coupling.get("sleeve")
    if coupling.flange:
        aft, forward = (coupling.flange.half(side).thickness or 0.0 for side in ("aft", "forward"))
        return at - aft, at + forward
    grip = (
        (sleeve and sleeve.get("grip_length")) or (coupling.get("key") and coupling.get("key").length) or 0.0
    )
    return at - grip, at + grip
