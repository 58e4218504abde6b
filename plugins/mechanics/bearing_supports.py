"""What stands between a shaft and the hull at a bearing: an oil film, its own spring, and its seat's."""

import math

from shaftwise.engine.model import Bearing, Record


def has_film(bearing: Bearing) -> bool:
    """Whether its oil film is solved in a running condition."""
    is_plain = bearing.lubricant == "oil" and bearing.lining == "white_metal"
    return is_plain and bool(bearing.length and bearing.clearance)


def stiffness_rows(bearing: Bearing, plane: str) -> list[tuple[float, float]]:
    """Its `stiffness_by_speed`, by ascending speed. `plane` is vertical or horizontal.

    A row without a horizontal stiffness has the bearing's, if that is given.
    """
    rows = bearing.get("stiffness_by_speed") or ()
    across = bearing.get("horizontal_stiffness") if plane == "horizontal" else None
    return sorted(
        (
            row.need("speed"),
            across if across and not row.get("horizontal_stiffness") else _in_plane(row, plane),
        )
        for row in rows
    )


def own_stiffness(bearing: Bearing, plane: str) -> float:
    """At rest: `stiffness`, or else the slowest row of the table; infinite if it is rigid."""
    stiffness = _in_plane(bearing, plane)
    return rows[0][1] if math.isinf(stiffness) and (rows := stiffness_rows(bearing, plane)) else stiffness


def seat_stiffness(bearing: Bearing, plane: str) -> float:
    seating = bearing.extra("seating", Record)
    return _in_plane(seating, plane) if seating else math.inf


def support_flexibility(bearing: Bearing, plane: str) -> float:
    """Of the bearing and its seat in series, at rest."""
    return 1 / own_stiffness(bearing, plane) + 1 / seat_stiffness(bearing, plane)


def support_stiffness(bearing: Bearing, plane: str) -> float:
    own, seat = own_stiffness(bearing, plane), seat_stiffness(bearing, plane)
    return own if math.isinf(seat) else 1 / support_flexibility(bearing, plane)


def _in_plane(holder: Record, plane: str) -> float:
    across = holder.get("horizontal_stiffness") if plane == "horizontal" else None
    return float(across or holder.get("stiffness") or math.inf)
