"""The line with couplings open, in the first condition: each part rests on its own supports.

Sag is the height of the aft flange's centre less that of the forward one. Gap is the flange's diameter times
(aft slope − forward slope), positive when open at the top. Each flange carries half the coupling's mass.
"""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.model import Coupling
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.alignment.inputs import installation_of
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.loading import placed
from shaftwise.plugins.alignment.solvers.contact import TipsOver, solve_with_contact
from shaftwise.plugins.alignment.solvers.curves import curves_of
from shaftwise.plugins.alignment.solvers.problem import Loads, Problem


class Opening(NamedTuple):
    """`gap` is None without the flange's `diameter`; `angle` is aft slope − forward slope."""

    coupling: str
    gap: float | None
    sag: float
    angle: float
    diameter: float | None


class OpenSupport(NamedTuple):
    id: str
    at: float
    offset: float
    reaction: float
    temporary: bool


class OpenLine(NamedTuple):
    openings: list[Opening]
    supports: list[OpenSupport]


def open_parts(line: Line) -> list[Problem]:
    """Aft to forward; none if no coupling is open. Raises `InputError` for a part that is not held."""
    cuts = sorted(int(line.beam.station(coupling.need("at"))) for coupling in _open_couplings(line))
    if not cuts:
        return []
    whole, ends = _with_temporary_supports(line), [0, *cuts, len(line.beam.x) - 1]
    if len(set(ends)) < len(ends) or np.isin(cuts, whole.stations).any():
        raise _fault("an open coupling lies at an end of the line, on a support or on another one; move it")
    for values in (whole.loads.force, whole.loads.couple):
        values[:, cuts] /= 2
    parts = []
    for first, last in pairwise(ends):
        part = whole.on((whole.stations >= first) & (whole.stations <= last))
        force, couple, spread = whole.loads
        loads = Loads(force[:, first : last + 1], couple[:, first : last + 1], spread[:, first:last])
        part = replace(part, beam=line.beam.part(first, last), loads=loads, stations=part.stations - first)
        one_of_each = np.unique(part.owner, return_index=True)[1]
        if loose := part.beam.loose_shafts(part.stations[one_of_each]):
            raise _fault(f"the shaft {' and '.join(loose)} is then loose; add to `temporary_supports`")
        parts.append(part)
    return parts


def open_line(line: Line) -> OpenLine:
    installation, bearings = installation_of(line.project), line.project.bearings
    holders = [*bearings, *installation.temporary_supports]
    parts, reactions, ends = open_parts(line), np.zeros(len(holders)), []
    if not parts:
        return OpenLine([], [])
    for part in parts:
        try:
            solution = solve_with_contact(line.solver, part).solution
        except TipsOver as tipping:
            remedy = "add a temporary support, or hold its flange down with a force in `installation.loads`"
            raise _fault(f"the shaft {' and '.join(tipping.shafts)} then tips over; {remedy}") from None
        np.add.at(reactions, part.owner, solution.reaction[0])
        ends.append(curves_of(part, solution).at(0, part.beam.x[[0, -1]]))
    couplings = _open_couplings(line)
    along = sorted(couplings, key=lambda coupling: coupling.need("at"))
    openings = []
    for coupling in couplings:
        aft, forward = ends[along.index(coupling) :][:2]
        sag, angle = float(aft.deflection[1] - forward.deflection[0]), float(aft.slope[1] - forward.slope[0])
        diameter = _flange_diameter(coupling)
        openings.append(Opening(coupling.id, diameter and diameter * angle, sag, angle, diameter))
    offsets = [*line.model.offsets[0].tolist(), *(prop.offset for prop in installation.temporary_supports)]
    supports = [
        OpenSupport(holder.get("id"), holder.need("at"), offsets[i], float(reactions[i]), i >= len(bearings))
        for i, holder in enumerate(holders)
    ]
    return OpenLine(openings, sorted(supports, key=lambda support: support.at))


def shared_load_warnings(line: Line) -> list[str]:
    """What stands on an open coupling is shared between its flanges, which is seldom meant."""
    project = line.project
    loads = (*project.loads, *project.conditions[0].loads, *installation_of(project).loads)
    carried = [*project.masses, *(load for load in loads if load.plane == "vertical")]
    return [
        f"{item.path} lies on the open coupling {coupling.id}, so gap and sag give each flange half of it;"
        " move it a little to the side that carries it"
        for coupling in _open_couplings(line)
        for item in carried
        if (at := item.get("at")) is not None and abs(at - coupling.need("at")) <= SAME_POSITION
    ]


def _open_couplings(line: Line) -> list[Coupling]:
    couplings = {coupling.id: coupling for coupling in line.project.couplings}
    return [couplings[name] for name in installation_of(line.project).open_couplings]


def _with_temporary_supports(line: Line) -> Problem:
    problem, props = line.model.vertical.case(0), installation_of(line.project).temporary_supports
    extra = placed(line.beam, line.model.while_open, 1, "vertical")
    play = np.inf if line.project.analysis.lift_off else 0.0
    joined = Problem(
        beam=line.beam,
        loads=Loads(*(own + more for own, more in zip(problem.loads, extra, strict=True))),
        stations=np.append(problem.stations, line.beam.station([prop.at for prop in props])),
        flexibility=np.append(problem.flexibility, np.zeros(len(props))),
        owner=np.append(problem.owner, problem.owners + np.arange(len(props))),
        heights=np.append(problem.heights, [prop.offset for prop in props])[None],
        play=np.append(problem.play, [play] * len(props))[None],
        owners=problem.owners + len(props),
    )
    return joined.on(joined.stations.argsort())


def _flange_diameter(coupling: Coupling) -> float | None:
    """Of the smaller half, at whose rim the gap is measured."""
    if coupling.flange is None:
        return None
    aft, forward = (coupling.flange.half(side).diameter for side in ("aft", "forward"))
    return min(aft, forward) if aft and forward else None


def _fault(message: str) -> InputError:
    return InputError(Fault(message, Place(key="installation.open_couplings")))
