"""What the design aids that change a project's shafts have in common."""

from collections.abc import Mapping, Sequence
from typing import Any

from shaftwise.engine import Engine, Rulebook
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Project
from shaftwise.engine.model.layout import layout, mass_of
from shaftwise.engine.units import GRAVITY
from shaftwise.engine.writing.editing import edited_text, written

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
