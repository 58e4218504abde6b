"""The line with couplings open, in the first condition: each part rests on its own supports.

Sag is the height of the aft flange's centre less that of the forward one. Gap is the flange's diameter times
(aft slope − forward slope), positive when open at the top. Each flange carries half the coupling's mass.

A coupling at an end of the line is a free flange with all of that mass. Its mate is level, on the reference
line or, if a bearing at that very place stands for the gearbox, at that bearing's offset.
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
from shaftwise.plugins.alignment.solvers.problem import Loads, Problem, Solution
from shaftwise.plugins.mechanics.internal_forces import Indices, LineState


class Opening(NamedTuple):
    """`gap` is None without the flange's `diameter`; `angle` is aft slope − forward slope.

    `lifting_force` brings a free flange at the line's end level with its mate; it is None elsewhere.
    """

    coupling: str
    gap: float | None
    sag: float
    angle: float
    diameter: float | None
    lifting_force: float | None = None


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
    whole, foremost = _with_temporary_supports(line), len(line.beam.x) - 1
    free = [cut for cut in cuts if cut in (0, foremost)]
    whole = whole.on(~np.isin(whole.stations, free) | (whole.owner >= len(line.bearings)))
    if len(set(cuts)) < len(cuts) or np.isin(cuts, whole.stations).any():
        raise _fault("an open coupling lies on a support or on another one; move it")
    cuts = [cut for cut in cuts if cut not in free]
    ends = [0, *cuts, foremost]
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
        solution = _settled(line, part)
        np.add.at(reactions, part.owner, solution.reaction[0])
        ends.append(curves_of(part, solution).at(0, part.beam.x[[0, -1]]))
    openings = [_opening(line, coupling, parts, ends) for coupling in _open_couplings(line)]
    offsets = [*line.model.offsets[0].tolist(), *(prop.offset for prop in installation.temporary_supports)]
    supports = [
        OpenSupport(holder.get("id"), holder.need("at"), offsets[i], float(reactions[i]), i >= len(bearings))
        for i, holder in enumerate(holders)
    ]
    return OpenLine(openings, sorted(supports, key=lambda support: support.at))


def _settled(line: Line, part: Problem) -> Solution:
    try:
        return solve_with_contact(line.solver, part).solution
    except TipsOver as tipping:
        remedy = "add a temporary support, or hold its flange down with a force in `installation.loads`"
        raise _fault(f"the shaft {' and '.join(tipping.shafts)} then tips over; {remedy}") from None


def _opening(line: Line, coupling: Coupling, parts: list[Problem], ends: list[LineState]) -> Opening:
    station = int(line.beam.station(coupling.need("at")))
    forward = sum(part.beam.x[0] < line.beam.x[station] for part in parts)
    coupled = line.model.vertical
    mate, force = float(coupled.heights[0, coupled.stations == station].sum()), None
    sides = [
        (ends[index].deflection[end], ends[index].slope[end]) if 0 <= index < len(parts) else (mate, 0.0)
        for index, end in ((forward - 1, 1), (forward, 0))
    ]
    if forward in (0, len(parts)):
        force = _holding_force(line, parts[-1 if forward else 0], line.beam.x[station], mate)
    sag, angle = np.subtract(sides[0], sides[1]).tolist()
    diameter = _flange_diameter(coupling)
    return Opening(coupling.id, diameter and diameter * angle, sag, angle, diameter, force)


def _holding_force(line: Line, part: Problem, x: float, height: float) -> float:
    held = _with_props(part, part.beam.station([x]), [height], 0.0)
    return float(_settled(line, held).reaction[0, held.owner.argmax()])


def hanging_flanges(line: Line) -> list[str]:
    """The open couplings at an end of the line that nothing holds when they are bolted up."""
    free = {0, len(line.beam.x) - 1} - set(line.model.vertical.stations.tolist())
    return [c.id for c in _open_couplings(line) if int(line.beam.station(c.need("at"))) in free]


def shared_load_warnings(line: Line) -> list[str]:
    return [message for _, message in shared_loads(line)]


def shared_loads(line: Line) -> list[tuple[str, str]]:
    """What stands on an open coupling is shared between its flanges, which is seldom meant."""
    project = line.project
    loads = (*project.loads, *project.conditions[0].loads, *installation_of(project).loads)
    carried = [*project.masses, *(load for load in loads if load.plane == "vertical")]
    return [
        (
            item.path_to("at"),
            f"{item.path} lies on the open coupling {coupling.id}, so gap and sag give each flange half"
            " of it; move it a little to the side that carries it",
        )
        for coupling in _open_couplings(line)
        for item in carried
        if 0 < line.beam.station(coupling.need("at")) < len(line.beam.bar)
        if (at := item.get("at")) is not None and abs(at - coupling.need("at")) <= SAME_POSITION
    ]


def _open_couplings(line: Line) -> list[Coupling]:
    couplings = {coupling.id: coupling for coupling in line.project.couplings}
    return [couplings[name] for name in installation_of(line.project).open_couplings]


def _with_temporary_supports(line: Line) -> Problem:
    problem, props = line.model.vertical.case(0), installation_of(line.project).temporary_supports
    extra = placed(line.beam, line.model.while_open, 1, "vertical")
    play = np.inf if line.project.analysis.lift_off else 0.0
    loaded = replace(problem, loads=Loads(*(a + b for a, b in zip(problem.loads, extra, strict=True))))
    return _with_props(loaded, line.beam.station([p.at for p in props]), [p.offset for p in props], play)


def _with_props(problem: Problem, stations: Indices, heights: list[float], play: float) -> Problem:
    count = len(heights)
    joined = replace(
        problem,
        stations=np.append(problem.stations, stations),
        flexibility=np.append(problem.flexibility, np.zeros(count)),
        owner=np.append(problem.owner, problem.owners + np.arange(count)),
        heights=np.append(problem.heights, heights)[None],
        play=np.append(problem.play, [play] * count)[None],
        owners=problem.owners + count,
        mounts=None if problem.mounts is None else np.pad(problem.mounts, ((0, count), (0, 0))),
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
