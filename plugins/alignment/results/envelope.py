"""A maker's limits on moment and shear at a flange, as a convex polygon."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from shaftwise.plugins.alignment.inputs import Corner

_ON_THE_SIDE = 1e-9


class Side(NamedTuple):
    """Its use is linear: 0 at the mean of the corners, and 1 on the side itself."""

    per_moment: float
    per_shear: float
    constant: float

    def use(self, moment: float, shear: float) -> float:
        return self.per_moment * moment + self.per_shear * shear + self.constant


def sides_of(corners: Sequence[Corner]) -> list[Side]:
    """Empty unless the corners go round a convex polygon. The first corner may be repeated at the end."""
    points = list(dict.fromkeys((corner.moment, corner.shear) for corner in corners))
    moment, shear = (sum(point[axis] for point in points) / len(points) for axis in (0, 1))
    sides = []
    for (m1, s1), (m2, s2) in zip(points, [*points[1:], points[0]], strict=True):
        reach = (s2 - s1) * (m1 - moment) - (m2 - m1) * (s1 - shear)
        if math.isclose((s2 - s1) * (m1 - moment), (m2 - m1) * (s1 - shear), rel_tol=_ON_THE_SIDE):
            return []
        per_moment, per_shear = (s2 - s1) / reach, (m1 - m2) / reach
        sides.append(Side(per_moment, per_shear, -per_moment * moment - per_shear * shear))
    convex = all(side.use(*point) <= 1 + _ON_THE_SIDE for side in sides for point in points)
    return sides if convex else []
