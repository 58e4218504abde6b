"""The independent ways in which the bearings can be raised."""

from collections.abc import Mapping
from typing import NamedTuple

from shaftwise.engine import InputError, Project
from shaftwise.engine.model.derived.bearing_groups import machine_groups
from shaftwise.plugins.optimise.inputs import RigidGroup, Settings


class Freedom(NamedTuple):
    """Raising it by one raises each bearing by its share. `lead` is the bearing whose share is one."""

    lead: str
    shares: Mapping[str, float]


def rigid_groups(project: Project) -> list[RigidGroup]:
    """Every bearing in one group, most of them alone."""
    given = project.extra("rigid_groups", tuple)
    groups = (
        [RigidGroup(bearings=names) for names in machine_groups(project)] if given is None else list(given)
    )
    grouped = {name for group in groups for name in group.bearings}
    return [RigidGroup(bearings=(b.id,)) for b in project.bearings if b.id not in grouped] + groups


def design_freedoms(project: Project, settings: Settings) -> list[Freedom]:
    """What the optimiser may move. A group with a fixed bearing stays, or tilts about that bearing."""
    stern = [b.id for b in project.bearings if b.role == "stern" and b.id not in settings.bounds]
    fixed = set(stern if settings.fixed is None else settings.fixed)
    at = {bearing.id: bearing.need("at") for bearing in project.bearings}
    if settings.fixed is None and not any(bearing.role == "stern" for bearing in project.bearings):
        # Without a datum the whole line could float up or down to no effect.
        fixed = {min(at, key=at.__getitem__)} - settings.bounds.keys()
    freedoms = []
    for group in rigid_groups(project):
        names = sorted(group.bearings, key=at.__getitem__)
        held = [name for name in names if name in fixed]
        if not (group.tilt and len(names) > 1):
            freedoms += [] if held else [Freedom(names[0], dict.fromkeys(names, 1.0))]
            continue
        levers = [(names[0], names[-1]), (names[-1], names[0])]
        if held:
            farthest = max(names, key=lambda name: abs(at[name] - at[held[0]]))
            levers = [(farthest, held[0])] if len(held) == 1 else []
        for lead, pivot in levers:
            freedoms.append(
                Freedom(lead, {name: (at[name] - at[pivot]) / (at[lead] - at[pivot]) for name in names})
            )
    if not freedoms:
        raise InputError("every bearing is fixed; list those that must stay under `optimise: {fixed: […]}`")
    return freedoms


def raised(project: Project, freedoms: list[Freedom], rises: list[float]) -> Project:
    offsets = {bearing.id: bearing.offset for bearing in project.bearings}
    for freedom, rise in zip(freedoms, rises, strict=True):
        for name, share in freedom.shares.items():
            offsets[name] += share * rise
    return project.with_offsets({b.id: offsets[b.id] for b in project.bearings if offsets[b.id] != b.offset})
