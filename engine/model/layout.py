"""Where each segment lies on the line. `x` runs forward from the aft end, in metres."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model.couplings import Coupling
from shaftwise.engine.model.project import Project
from shaftwise.engine.model.record import Needs
from shaftwise.engine.model.shafts import Liner, Segment, Shaft

#: Positions closer than this are one position, so that 0.1 m + 0.2 m meets 0.3 m.
SAME_POSITION = 1e-6
_SAME_RIM, _FLANGE_SEGMENT = 0.9, 0.35  # the least diameter and the greatest length, by the flange's diameter


class Stretch(NamedTuple):
    """A segment in its place. `id` is the subject id that rules and output rows use for it."""

    id: str
    shaft: Shaft
    segment: Segment
    start: float
    end: float

    def diameter_at(self, x: float) -> float:
        diameters = self.segment.outer_diameters
        if diameters is None:
            raise MissingInput(*self.segment.diameter_keys_missing)
        share = min(max((x - self.start) / (self.end - self.start), 0.0), 1.0)
        return diameters[0] + share * (diameters[1] - diameters[0])

    def part(self, start: float | None, end: float | None) -> tuple[float, float]:
        """These two positions; one that is left out is the stretch's own end."""
        return self.start if start is None else start, self.end if end is None else end

    def span_of(self, liner: Liner) -> tuple[float, float]:
        return self.part(liner.from_, liner.to)


def segment_id(shaft: Shaft, number: int) -> str:
    return f"{shaft.id}/{number}"


def feature_id(shaft: Shaft, number: int) -> str:
    """The subject id of a shaft's feature, counted from 1."""
    feature = shaft.features[number - 1]
    return f"{shaft.id}/{feature.id or f'feature-{number}'}"


def layout(project: Project) -> list[Stretch]:
    """Every segment, aft to forward. Raises `MissingInput` unless all the lengths are there."""
    stretches: list[Stretch] = []
    start = 0.0
    with Needs() as needs:
        if not project.shafts:
            needs.lacks("shafts")
        for shaft in project.shafts:
            if not shaft.segments:
                needs.lacks(shaft.path_to("segments"))
            for number, segment in enumerate(shaft.segments, 1):
                end = start + (segment.length or needs.number(segment, "length"))
                stretches.append(Stretch(segment_id(shaft, number), shaft, segment, start, end))
                start = end
    return stretches


def stretch_at(stretches: Sequence[Stretch], x: float, side: Literal["aft", "forward"]) -> Stretch:
    """The stretch at a position; `side` chooses between two that meet there."""
    if side == "aft":
        index = bisect_left(stretches, x - SAME_POSITION, key=lambda stretch: stretch.end)
    else:
        index = bisect_right(stretches, x + SAME_POSITION, key=lambda stretch: stretch.end)
    return stretches[min(index, len(stretches) - 1)]


def thinner_stretch_at(stretches: Sequence[Stretch], x: float) -> Stretch:
    """The stretch at a position or, on a step, the thinner of the two."""
    aft, forward = stretch_at(stretches, x, "aft"), stretch_at(stretches, x, "forward")
    return aft if aft is forward or aft.diameter_at(x) <= forward.diameter_at(x) else forward


def joint_near(stretches: Sequence[Stretch], x: float) -> float:
    """Where a coupling at `x` joins its shafts. Within a diameter of a shaft's end, it means that end."""
    here = thinner_stretch_at(stretches, x)
    own = [stretch for stretch in stretches if stretch.shaft is here.shaft]
    nearest = min((own[0].start, own[-1].end), key=lambda end: abs(end - x))
    reach = max(here.segment.outer_diameters or (SAME_POSITION,))
    return nearest if abs(nearest - x) <= reach else x


def behind_flange(
    stretches: Sequence[Stretch], coupling: Coupling, side: Literal["aft", "forward"]
) -> tuple[Stretch, float]:
    """Where a coupling's half meets its shaft: at the joint, or behind a segment that is the flange."""
    at = joint_near(stretches, coupling.need("at"))
    here, half = stretch_at(stretches, at, side), coupling.flange and coupling.flange.half(side)
    rim = half.diameter if half else None
    if rim and here.segment.outer_diameters and here.end - here.start <= _FLANGE_SEGMENT * rim:
        back = here.start if side == "aft" else here.end
        behind = stretch_at(stretches, back, side)
        if behind.shaft is here.shaft and min(here.segment.outer_diameters) >= _SAME_RIM * rim:
            return behind, back
    return here, at


def couplings_at_joints(project: Project) -> list[tuple[float, list[Coupling]]]:
    """Each place where two shafts meet, with the couplings there. Raises `MissingInput` as `layout` does."""
    stretches = layout(project)
    placed = [(joint_near(stretches, coupling.need("at")), coupling) for coupling in project.couplings]
    return [
        (aft.end, [coupling for at, coupling in placed if abs(at - aft.end) <= SAME_POSITION])
        for aft, forward in pairwise(stretches)
        if aft.shaft is not forward.shaft
    ]


def journal_diameter(stretches: Sequence[Stretch], x: float) -> float:
    """The diameter that a bearing at `x` carries: the shaft's, over its liner if there is one."""
    stretch = thinner_stretch_at(stretches, x)
    liner = stretch.segment.liner
    if liner is None:
        return stretch.diameter_at(x)
    start, end = stretch.span_of(liner)
    lined = start - SAME_POSITION <= x <= end + SAME_POSITION
    return stretch.diameter_at(x) + (2 * liner.need("thickness") if lined else 0.0)


def mass_of(project: Project, stretches: Sequence[Stretch]) -> float:
    """Of these stretches in air, with their liners and what their bores hold, in kg."""

    def density(part: Shaft | Liner) -> float:
        if part.material is None:
            raise MissingInput(part.path_to("material"))
        return project.materials[part.material].need("density")

    mass = 0.0
    for stretch in stretches:
        aft, forward = stretch.diameter_at(stretch.start), stretch.diameter_at(stretch.end)
        mean_square = (aft**2 + aft * forward + forward**2) / 3 - stretch.segment.bore**2
        mass += density(stretch.shaft) * math.pi / 4 * mean_square * (stretch.end - stretch.start)
        mass += stretch.segment.bore_contents * (stretch.end - stretch.start)
        if liner := stretch.segment.liner:
            (start, end), wall = stretch.span_of(liner), liner.need("thickness")
            girth = math.pi * (stretch.diameter_at((start + end) / 2) + wall)
            mass += density(liner) * girth * wall * (end - start)
    return mass
