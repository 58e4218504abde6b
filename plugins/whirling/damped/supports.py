"""A bearing that is more than one spring. From the shaft downward it has, each if it is there:

    the oil film, the shell, the spring `upper`, the mass, the spring `lower`, the hull

Without a seat's stiffness the bearing's own is the lower spring, so that its mass rides with the shell.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shaftwise.engine.model import Bearing, Project
from shaftwise.plugins.mechanics.bearing_supports import own_stiffness, seat_stiffness, stiffness_rows
from shaftwise.plugins.mechanics.internal_forces import Array
from shaftwise.plugins.mechanics.journals import FilmCoefficients, FilmsBySpeed

PLANES = ("vertical", "horizontal")


@dataclass(frozen=True)
class RealSupport:
    """`films` are at the ascending `speeds`. Beyond the ends of any table, its last values are held."""

    bearing: Bearing
    speeds: Sequence[float] = ()
    films: Sequence[FilmCoefficients] = ()

    @property
    def points(self) -> list[float]:
        return self.films[0].points.tolist() if self.films else [self.bearing.need("at")]

    @property
    def mass(self) -> float:
        return float(self.bearing.get("mass") or 0.0)

    @cached_property
    def _tables(self) -> dict[str, Array]:
        rows = {p: stiffness_rows(self.bearing, p) or [(0.0, own_stiffness(self.bearing, p))] for p in PLANES}
        return {plane: np.array(table).T for plane, table in rows.items()}

    def own_stiffness(self, plane: str, speed: float) -> float:
        speeds, values = self._tables[plane]
        return float(np.interp(speed, speeds, values) if len(values) > 1 else values[0])

    def springs(self, plane: str, speed: float) -> tuple[float, float]:
        """The upper and the lower one; infinite where it is rigid."""
        own, seat = self.own_stiffness(plane, speed), seat_stiffness(self.bearing, plane)
        if math.isinf(seat):
            return math.inf, own
        return (own, seat) if self.mass else (math.inf, 1 / (1 / own + 1 / seat))

    def film(self, speed: float) -> tuple[Array, Array]:
        """Stiffness and damping. Damping goes about as 1/speed, so their product is interpolated."""
        speed = max(speed, self.speeds[0])
        at, known = math.log(speed), np.log(self.speeds)
        weights = np.array([np.interp(at, known, one) for one in np.eye(len(known))])
        stiffness = np.tensordot(weights, [film.stiffness for film in self.films], 1)
        return stiffness, np.tensordot(
            weights * self.speeds / speed, [film.damping for film in self.films], 1
        )


def real_supports(project: Project, films: FilmsBySpeed | None) -> list[RealSupport]:
    supports = []
    for bearing in project.bearings:
        if films and films.bearings.get(bearing.id):
            supports.append(RealSupport(bearing, films.speeds, films.bearings[bearing.id]))
        elif bearing.get("mass") or bearing.get("stiffness_by_speed"):
            support = RealSupport(bearing)
            supports += [support] if any(math.isfinite(support.springs(p, 0.0)[1]) for p in PLANES) else []
    return supports
