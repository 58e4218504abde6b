"""Divides each shaft into the few parts for which a stress is given."""

import math
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from shaftwise.engine.model import Project
from shaftwise.engine.model.derived.hubs import has_hubs, judged_diameters
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, layout
from shaftwise.plugins.mechanics.sections import second_moment

MOST_PARTS = 10


class Part(NamedTuple):
    """Neighbouring segments, named after the weakest. `modulus` is that one's torque per shear stress.

    `diameter` and `bore` are the greatest among them, since the permitted stress falls with both.
    """

    segment: str
    shaft: str
    start: float
    end: float
    diameter: float
    bore: float
    modulus: float


def shaft_parts(project: Project, shafts: Sequence[str]) -> list[Part]:
    """Aft to forward. What lies inside the propeller's boss is in no part."""
    hub_face = project.propeller.hub_face if project.propeller else None
    parts = []
    for shaft, own in groupby(layout(project) if shafts else (), key=lambda stretch: stretch.shaft.id):
        if shaft in shafts:
            stretches = list(own)
            first = hub_face if hub_face and hub_face < stretches[-1].end - SAME_POSITION else 0.0
            outside = [stretch for stretch in stretches if stretch.end > first + SAME_POSITION]
            parts += _joined([_part(project, stretch, max(stretch.start, first)) for stretch in outside])
    return parts


def _part(project: Project, stretch: Stretch, start: float) -> Part:
    diameter = min(stretch.diameter_at(start), stretch.diameter_at(stretch.end))
    if has_hubs(project):
        diameter = max(diameter, min(judged_diameters(project, layout(project), stretch)))
    modulus = 4 * second_moment(diameter, stretch.segment.bore) / diameter
    return Part(stretch.id, stretch.shaft.id, start, stretch.end, diameter, stretch.segment.bore, modulus)


def _joined(parts: list[Part]) -> list[Part]:
    """Equal neighbours become one; then ever less equal ones, until few enough are left."""
    spread = 1e-9
    while True:
        runs = [[parts[0]]]
        for part in parts[1:]:
            if abs(math.log(part.modulus / runs[-1][0].modulus)) <= spread:
                runs[-1].append(part)
            else:
                runs.append([part])
        if len(runs) <= MOST_PARTS:
            return [
                min(run, key=lambda part: part.modulus)._replace(
                    start=run[0].start,
                    end=run[-1].end,
                    diameter=max(part.diameter for part in run),
                    bore=max(part.bore for part in run),
                )
                for run in runs
            ]
        spread = max(1.25 * spread, 1e-3)
