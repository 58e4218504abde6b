"""A project's bearings as the journals that the solver takes."""

import math
from dataclasses import dataclass

import numpy as np

from shaftwise.engine.calculation import Context, for_review
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Bearing, Condition, Project, Record
from shaftwise.engine.model.layout import SAME_POSITION, journal_diameter, layout
from shaftwise.engine.unknown import Unknown
from shaftwise.plugins.film.inputs import USUAL_GROOVES
from shaftwise.plugins.film.solvers.equilibrium import Journal
from shaftwise.plugins.film.solvers.grid import Cells, bearing_grid
from shaftwise.plugins.film.solvers.reynolds import Bore
from shaftwise.plugins.mechanics.bearing_supports import has_film, support_flexibility
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.oil import Oil, oil_in, oil_setting
from shaftwise.plugins.mechanics.service_loads import PRACTICE

#: Lobatto's five points, as shares of the length. A quartic through them follows a journal under its load.
_POINTS = (1 + np.array([-1, -math.sqrt(3 / 7), 0, math.sqrt(3 / 7), 1])) / 2
#: Clearance ÷ diameter, beyond which the film is not thin.
_WIDEST = 0.02
_SHORTEST_PART = 1e-3


def without_film(project: Project, bearing: Bearing) -> MissingInput | Unknown | None:
    """Why no film is solved in this bearing, if none is."""
    if bearing.lubricant not in ("oil", None) or bearing.lining not in ("white_metal", None):
        return for_review("a film is solved only for white metal in oil; softer linings are not covered")
    if keys := [name for name in ("lubricant", "lining", "length", "clearance") if bearing.get(name) is None]:
        return MissingInput(*map(bearing.path_to, keys))
    stretches, (start, end) = layout(project), bearing.extent()
    diameter = journal_diameter(stretches, bearing.need("at"))
    if not has_film(bearing) or bearing.need("clearance") > _WIDEST * diameter:
        return for_review(f"no oil film has the clearance of {bearing.id}; check it and its unit")
    if start < -SAME_POSITION or end > stretches[-1].end + SAME_POSITION:
        return for_review(f"{bearing.id} reaches past the end of the line; check its length and aft edge")
    for other in project.bearings:
        is_long = has_film(other) or other.get("contact") == "distributed"
        reach = other.extent() if is_long else (other.need("at"),) * 2
        if other is not bearing and reach[0] <= end + SAME_POSITION and start <= reach[1] + SAME_POSITION:
            return for_review(f"{bearing.id} overlaps {other.id}; check their lengths")
    return None


def film_oil(context: Context, bearing: Bearing, condition: Condition) -> Oil:
    """With the book's factor on the viscosity of an environmentally acceptable lubricant."""
    oil = oil_in(context, bearing, condition)
    if oil_setting(context.project, bearing, "kind") != "eal":
        return oil
    factor = context.parameter("eal_viscosity_factor", PRACTICE)
    return oil._replace(viscosity=factor * oil.viscosity, origin=f"{oil.origin}, × {factor:g} for an EAL")


@dataclass(frozen=True, eq=False)
class FilmBearing:
    """`index` is its place in the file."""

    index: int
    bearing: Bearing
    diameter: float

    @property
    def points(self) -> Array:
        start, end = self.bearing.extent()
        return np.asarray(start + (end - start) * _POINTS)

    @property
    def grooves(self) -> float:
        given = self.bearing.get("grooves")
        return USUAL_GROOVES if given is None else float(given)

    def journal(self, condition: Condition, viscosity: float, cells: Cells) -> Journal:
        """At rest the shaft lies on the bottom shell, so the bore's centre is a radial clearance above it.

        Wear is taken as a round bore that is larger by as much.
        """
        bearing, at = self.bearing, self.bearing.need("at")
        clearance = (bearing.need("clearance") + (condition.get("wear") or {}).get(bearing.id, 0.0)) / 2
        (start, end), second = bearing.extent(), bearing.extra("double_slope", Record)
        knee, extra = (second.need("knee"), second.need("aft_slope") - bearing.slope) if second else (at, 0.0)
        is_inside = second and min(knee - start, end - knee) > _SHORTEST_PART * (end - start)
        grid = bearing_grid(start, end, self.grooves, cells, knee if is_inside else None)
        return Journal(
            Bore(self.diameter / 2, clearance, viscosity, grid),
            self.points,
            clearance + bearing.slope * (self.points - at),
            extra * (np.minimum(grid.x, knee) - min(at, knee)),
            (support_flexibility(bearing, "vertical"), support_flexibility(bearing, "horizontal")),
        )


def film_bearings(project: Project) -> list[FilmBearing]:
    return [
        FilmBearing(index, bearing, journal_diameter(layout(project), bearing.need("at")))
        for index, bearing in enumerate(project.bearings)
        if without_film(project, bearing) is None
    ]
