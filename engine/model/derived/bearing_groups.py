"""Which bearings move together when a line is set, and within what tolerance."""

from typing import Any

from shaftwise.engine.model.layout import layout, thinner_stretch_at
from shaftwise.engine.model.project import Project

Names = tuple[str, ...]


def machine_groups(project: Project) -> list[Names]:
    """The engine's bearings, and the gear's. A thrust bearing inside the machinery goes with it."""
    stretches = layout(project)
    machines = [bearing for bearing in project.bearings if bearing.role in ("engine", "gear")]
    members: dict[str | None, list[str]] = {}
    for bearing in project.bearings:
        at = bearing.need("at")
        if bearing in machines:
            members.setdefault(bearing.role, []).append(bearing.id)
        elif (
            bearing.role == "thrust"
            and machines
            and thinner_stretch_at(stretches, at).shaft.role == "machinery"
        ):
            nearest = min((abs(machine.need("at") - at), machine.role) for machine in machines)
            members.setdefault(nearest[1], []).append(bearing.id)
    return list(map(tuple, members.values()))


def toleranced_groups(project: Project, tolerances: Any) -> list[tuple[Names, float]]:
    """What can be set too high or too low by itself, and by how much."""
    given = project.get("rigid_groups")
    groups: list[Names] = machine_groups(project) if given is None else [group.bearings for group in given]
    grouped = {name for names in groups for name in names}
    groups = [(bearing.id,) for bearing in project.bearings if bearing.id not in grouped] + groups
    whole = [
        (names, tolerances.offset)
        for names in groups
        if len(names) > 1 or names[0] not in tolerances.bearings
    ]
    own = [((name,), size) for name, size in tolerances.bearings.items()]
    return [(names, size) for names, size in whole + own if size]
