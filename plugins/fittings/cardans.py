"""How unevenly universal joints pass on their speed.

Behind one joint at an angle β the speed swings twice a turn, between cos β and 1/cos β of the mean. A second
joint, with its yoke in the same plane, undoes that only as far as its angle is the same.
"""

import math
from collections.abc import Mapping
from typing import Any

from shaftwise.engine.model import Coupling, Project
from shaftwise.plugins.mechanics.partial import Row, derived


def cardan_rows(project: Project, angles: Mapping[str, Any]) -> list[Row]:
    """One for each two joints with no bearing between them, and for each joint that has no such mate."""
    joints = [c for c in project.couplings if c.kind == "universal" and not c.get("constant_velocity")]
    groups: list[list[Coupling]] = []
    for joint in sorted(joints, key=lambda coupling: coupling.at or 0.0):
        if groups and len(groups[-1]) == 1 and not _has_bearing_between(project, groups[-1][0], joint):
            groups[-1].append(joint)
        else:
            groups.append([joint])
    return [
        {
            "id": " and ".join(joint.id for joint in group),
            "first_angle": angles[group[0].id],
            "second_angle": angles[group[1].id] if group[1:] else None,
            "speed_variation": derived(_variation, *(angles[joint.id] for joint in group)),
        }
        for group in groups
    ]


def _has_bearing_between(project: Project, aft: Coupling, forward: Coupling) -> bool:
    return any((aft.at or 0.0) < (bearing.at or 0.0) < (forward.at or 0.0) for bearing in project.bearings)


def _variation(first: float, second: float = 0.0) -> float:
    ratio = abs(math.cos(first) / math.cos(second))
    return max(ratio, 1 / ratio) - 1
