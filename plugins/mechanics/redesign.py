"""What the design aids that change a project's shafts have in common."""

from collections.abc import Mapping, Sequence
from typing import Any

from shaftwise.engine import Engine, Rulebook
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Project, Record, Shaft
from shaftwise.engine.model.layout import layout, mass_of
from shaftwise.engine.units import GRAVITY
from shaftwise.engine.writing.editing import edited_text, written
from shaftwise.plugins.mechanics.sections import shaft_flexibility, twist_per_torque

_LEAST_SHARE = 1e-6


def edited_project(
    engine: Engine, project: Project, books: Sequence[Rulebook], changes: Mapping[str, Any]
) -> Project:
    """The project as its file would read with these changes, which are typed as `edited_text` takes them."""
    if not changes:
        return project
    source = project.source
    text = edited_text(project, engine.project_schema(books), changes, source.path)
    # The edited text writes a neighbouring file's name with a leading "./".
    files = {**source.files, **{f"./{name}": content for name, content in source.files.items()}}
    return engine.load_project(source.path, books, stored=files | {source.path.name: text.encode()})


def declared_weight_change(before: Project, after: Project) -> dict[str, str]:
    """The key as it is to be typed, changed by as much as the shafts' weight; empty if there is no change.

    Whatever the drawing and the model differed by remains, so the load balance still finds a missing mass.
    """
    if before.declared_weight is None:
        return {}
    try:
        gain = mass_of(after, layout(after)) - mass_of(before, layout(before))
    except MissingInput:
        return {}
    mass = before.declared_weight / GRAVITY + gain
    if mass <= 0 or abs(gain) < _LEAST_SHARE * mass:
        return {}
    return {"declared_weight": written(float(f"{mass:.6g}"), "kg")}


def spring_changes(before: Project, after: Project) -> dict[str, str]:
    """The keys, as they are to be typed, of the torsional springs that name a shaft which has changed.

    Together they gain the flexibility that the shaft gains. What they held beyond the shaft's own stays.
    """
    torsion, changes = before.extra("torsion", Record), {}
    for old, new in zip(before.shafts, after.shafts, strict=False):
        springs = [each for each in torsion.get("springs") if each.shaft == old.id] if torsion else []
        springs = [each for each in springs if each.stiffness or each.flexibility]
        if not springs or old.segments == new.segments:
            continue
        typed = sum(each.flexibility or 1 / each.stiffness for each in springs)
        try:
            own, changed = _flexibilities(before, after, old, new, typed)
        except MissingInput:
            continue
        growth = 1 + min(own / typed, 1.0) * (changed / own - 1)
        for spring in springs:
            name, unit, value = (
                ("flexibility", "rad/(N*m)", spring.flexibility * growth)
                if spring.flexibility
                else ("stiffness", "kN*m/rad", spring.stiffness / growth)
            )
            changes[spring.path_to(name)] = written(float(f"{value:.5g}"), unit)
    return changes


def _flexibilities(
    before: Project, after: Project, old: Shaft, new: Shaft, typed: float
) -> tuple[float, float]:
    """The shaft's, before and after. What the old one does not say is taken from its springs."""
    if any(segment.outer_diameters is None for segment in old.segments):
        return typed, shaft_flexibility(after, new)
    try:
        return shaft_flexibility(before, old), shaft_flexibility(after, new)
    except MissingInput:
        first, second = (
            twist_per_torque((each for each in layout(project) if each.shaft.id == old.id), lambda _: 1.0)
            for project in (before, after)
        )
        return typed, typed * second / first
