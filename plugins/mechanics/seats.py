"""The shaft at the place of a fitting. Only the sizes and materials of that place are needed."""

from typing import Literal, NamedTuple, NoReturn

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.model import Coupling, Project, Record, Shaft
from shaftwise.engine.model.layout import behind_flange, layout, stretch_at, thinner_stretch_at
from shaftwise.plugins.mechanics.sections import material_of

Side = Literal["aft", "forward"]
SIDES: tuple[Side, ...] = ("aft", "forward")


class Seat(NamedTuple):
    shaft: Shaft
    diameter: float
    bore: float
    is_laminated: bool


def seat_at(project: Project, x: float, shaft: Shaft | None = None, side: Side | None = None) -> Seat:
    """On a step, the thinner side unless `side` chooses."""
    stretches = [stretch for stretch in layout(project) if shaft in (None, stretch.shaft)]
    stretch = stretch_at(stretches, x, side) if side else thinner_stretch_at(stretches, x)
    return Seat(
        stretch.shaft, stretch.diameter_at(x), stretch.segment.bore, stretch.segment.layup is not None
    )


def coupled_seat(project: Project, coupling: Coupling, side: Side) -> Seat:
    return seat_at(project, behind_flange(layout(project), coupling, side)[1], side=side)


def part(holder: Record, name: str) -> Record:
    """A group of keys or, if it is left out, an empty one that names its keys as missing."""
    found: Record | None = holder.get(name)
    return found or Record(path=holder.path_to(name))


def yield_strength(project: Project, holder: Record) -> float:
    return material_of(project, holder).need("yield_strength")


def refuse(holder: Record, name: str, message: str) -> NoReturn:
    raise InputError(Fault(message, Place(key=holder.path_to(name))))
