"""Bearing reactions beyond the alignment's own: where it lacks a mass or a modulus, and within tolerances."""

import re
from collections.abc import Iterator

import numpy as np

from shaftwise.engine.calculation import Context
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Project
from shaftwise.engine.model.derived.bearing_groups import toleranced_groups
from shaftwise.engine.model.layout import layout, thinner_stretch_at
from shaftwise.plugins.mechanics.partial import Row, attempt

_STEEL = {"youngs_modulus": 207e9, "poisson_ratio": 0.3, "density": 7850.0}
#: Usual masses, in steel cubes on the shaft's diameter. Another mass could be anything, and is left out.
_CUBES = {"propeller": 8.0, "couplings": 2.0, "masses": 0.0}
_ROUNDS = 3  # a key may be asked for only once another is there


def estimated_rows(context: Context) -> list[Row]:
    """Empty for a line that can be solved as given. Raises `MissingInput` for what has no usual value."""
    project, keys = context.project.unwatched(), list[str]()
    result = attempt(context.result, "alignment")
    for _ in range(_ROUNDS):
        if not isinstance(result, MissingInput):
            break
        usual = dict(_usual_values(project, result.keys))
        if not usual:
            raise result
        project, keys = project.vary(usual), keys + list(usual)
        result = attempt(context.varied(project).result, "alignment")
    if isinstance(result, MissingInput):
        raise result
    rows = result.outputs["bearings"] if keys else ()
    return [
        {name: row[name] for name in ("bearing", "condition", "reaction")} | {"keys": ", ".join(keys)}
        for row in rows
    ]


def _usual_values(project: Project, keys: tuple[str, ...]) -> Iterator[tuple[str, float]]:
    propeller, stretches = project.propeller, layout(project)
    places = {item.path: item.at for item in (propeller, *project.couplings, *project.masses) if item}
    for key in keys:
        holder, _, name = key.rpartition(".")
        kind = re.split(r"\W", key)[0]
        if kind == "materials" and name in _STEEL:
            yield key, _STEEL[name]
        elif key == "propeller.at" and propeller:
            yield key, (propeller.hub_face or 0.0) / 2
        elif name == "mass" and kind in _CUBES and holder in places:
            at = (propeller and kind == "propeller" and propeller.hub_face) or places[holder] or 0.0
            yield (
                key,
                _CUBES[kind] * _STEEL["density"] * thinner_stretch_at(stretches, at).diameter_at(at) ** 3,
            )


def toleranced_rows(context: Context) -> list[Row]:
    """Each reaction is linear in the offsets, so its extremes follow from the influence numbers."""
    project, result = context.project, context.result("alignment")
    index = {bearing.id: number for number, bearing in enumerate(project.bearings)}
    influence = result.detail.influence
    spread = np.zeros(len(index))
    for names, size in toleranced_groups(project, project.need("tolerances")):
        spread += size * abs(influence[:, [index[name] for name in names]].sum(axis=1))
    return [
        {
            "bearing": row["bearing"],
            "condition": row["condition"],
            "least": row["reaction"] - float(spread[index[row["bearing"]]]),
            "greatest": row["reaction"] + float(spread[index[row["bearing"]]]),
        }
        for row in result.outputs["bearings"]
    ]
