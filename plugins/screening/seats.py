"""The shaft where a boss, a hub or a bearing sits on it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Bearing, Project
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, joint_near, layout
from shaftwise.plugins.mechanics.partial import Row, attempt
from shaftwise.plugins.screening.neighbours import bearing_extent


class _Seat(NamedTuple):
    """A hub goes on from the shaft's free `end`, as far as its `face`."""

    id: str
    name: str
    end: float
    face: float
    key_height: float | None
    is_cone: bool


def seat_rows(project: Project) -> list[Row]:
    stretches = layout(project)
    return [
        {"id": seat.id, "name": seat.name, "is_propeller": seat.id == "propeller"} | _sizes(seat, own)
        for seat in _seats(project, stretches)
        if (own := _between(stretches, *sorted((seat.end, seat.face))))
    ]


def journal_rows(project: Project) -> list[Row]:
    stretches = layout(project)
    aftmost = min(project.bearings, key=lambda bearing: bearing.need("at"), default=None)
    return [
        {"bearing": bearing.id, "variation": attempt(_variation, bearing, stretches, bearing is aftmost)}
        for bearing in project.bearings
    ]


def _seats(project: Project, stretches: Sequence[Stretch]) -> Iterator[_Seat]:
    propeller = project.propeller
    if propeller and propeller.fitting != "flanged":
        key, cone = propeller.key, propeller.taper
        face = propeller.hub_face or (cone and cone.length) or (key and key.length) or 0.0
        height = key.height if key else None
        yield _Seat("propeller", "the propeller", 0.0, face, height, bool(propeller.fitting))
    for coupling in (coupling for coupling in project.couplings if coupling.at is not None):
        joint, key = joint_near(stretches, coupling.need("at")), coupling.get("key")
        reach = (key and key.length) or 0.0
        for side, given, way in (("aft", coupling.hub_face, -1), ("forward", coupling.forward_hub_face, 1)):
            name = f"the {side} hub of {coupling.id}"
            inner = joint + way * reach if given is None else given
            yield _Seat(f"{coupling.id}/{side}", name, joint, inner, key and key.height, given is not None)


def _between(stretches: Sequence[Stretch], start: float, end: float) -> list[tuple[Stretch, float, float]]:
    cut = ((each, max(each.start, start), min(each.end, end)) for each in stretches)
    return [(each, aft, forward) for each, aft, forward in cut if forward - aft > SAME_POSITION]


def _sizes(seat: _Seat, pieces: list[tuple[Stretch, float, float]]) -> Row:
    """The longest piece is the seat proper; the others may be a thread or a shoulder."""
    stretch, aft, forward = max(pieces, key=lambda piece: piece[2] - piece[1])
    small, large = (
        stretch.diameter_at(x) for x in ((aft, forward) if seat.end < seat.face else (forward, aft))
    )
    is_tapered = seat.is_cone and abs(large - small) > SAME_POSITION
    no_cone = MissingInput(stretch.segment.path_to("end_diameter"))
    return {
        "taper": (large - small) / (forward - aft) if is_tapered else no_cone,
        "large_end": large if is_tapered else no_cone,
        "wall": ((small + large) / 2 - stretch.segment.bore) / 2,
        "keyway_depth": seat.key_height / 2 if seat.key_height else MissingInput(f"a key of {seat.name}"),
    }


def _variation(bearing: Bearing, stretches: Sequence[Stretch], is_aftmost: bool) -> float:
    pieces = _between(stretches, *bearing_extent(bearing, stretches, is_aftmost))
    diameters = [stretch.diameter_at(x) for stretch, *ends in pieces for x in ends]
    return max(diameters) / min(diameters) - 1 if diameters else 0.0
