"""Moment and shear at the couplings of the coupled line."""

from typing import NamedTuple

from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.results.envelope import sides_of


class FlangeLoad(NamedTuple):
    """At the joint face, in the vertical plane. `uses` has one value for each side of an envelope."""

    coupling: str
    condition: str
    moment: float
    shear: float
    uses: list[float]


def flange_loads(line: Line) -> list[FlangeLoad]:
    """Each half of a coupling carries half its mass, so the face has the mean of the values beside it."""
    couplings = line.project.couplings
    at = [coupling.need("at") for coupling in couplings]
    envelopes = [sides_of(corners) if (corners := c.get("envelope")) else [] for c in couplings]
    found = []
    for condition in line.cases if couplings else ():
        aft, forward = (line.state(condition, at, side=side) for side in ("aft", "forward"))
        moments, shears = (aft.moment + forward.moment) / 2, (aft.shear + forward.shear) / 2
        for index, coupling in enumerate(couplings):
            moment, shear = float(moments[index]), float(shears[index])
            uses = [side.use(moment, shear) for side in envelopes[index]]
            found.append(FlangeLoad(coupling.id, condition, moment, shear, uses))
    return found
