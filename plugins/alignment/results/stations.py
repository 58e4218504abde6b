"""The shaft at every place where something starts, ends or acts, as an alignment report lists it."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import numpy as np

from shaftwise.engine.model import Project
from shaftwise.engine.model.layout import SAME_POSITION, layout
from shaftwise.plugins.alignment.inputs import is_long
from shaftwise.plugins.alignment.line import Line

Side = Literal["aft", "forward"]
_SIDES: tuple[Side, Side] = ("aft", "forward")
# What is smaller than these is round-off: deflection in m, slope in rad, moment in N·m.
_LEAST_JUMP = np.array([1e-8, 1e-8, 1.0])


class Station(NamedTuple):
    """A station comes twice, with a `side`, where more than the shear jumps. Beyond an end, shear is None.

    `stress` is from both planes and of the worse side. The values without a prefix are vertical.
    """

    name: str
    at: float
    side: Side | None
    deflection: float
    slope: float
    moment: float
    shear_aft: float | None
    shear_forward: float | None
    stress: float
    horizontal_deflection: float
    horizontal_moment: float


def stations(line: Line, condition: str) -> list[Station]:
    """Aft to forward."""
    places = _places(line.project, line.cases[condition])
    x = np.array(list(places))
    upright, across = (
        np.array([line.state(condition, x, plane, side) for side in _SIDES])
        for plane in ("vertical", "horizontal")
    )
    stress = np.array([line.stress(condition, x, side) for side in _SIDES])
    steps = np.maximum(*(abs(plane[1, :3] - plane[0, :3]) for plane in (upright, across)))
    jumps = (steps > _LEAST_JUMP[:, None]).any(axis=0)
    shear = upright[:, 3].tolist()
    for bearing in filter(is_long, line.project.bearings):
        # The springs at its edges stand for a pressure, under which the shear does not jump.
        for outer, edge in enumerate(bearing.extent()):
            index = int(abs(x - edge).argmin())
            if places[x[index]] == [_edge_name(bearing.id, _SIDES[outer])]:
                shear[1 - outer][index] = shear[outer][index]
    shear[0][0] = shear[1][-1] = None
    rows = []
    for index, (at, names) in enumerate(places.items()):
        for own in ([0], [1]) if jumps[index] else ([0, 1],):
            side = _SIDES[own[0]] if jumps[index] else None
            values: list[Any] = [
                *upright[own[-1], :3, index].tolist(),
                *(shear[each][index] if each in own else None for each in (0, 1)),
                float(stress[own, index].max()),
                *across[own[-1], [0, 2], index].tolist(),
            ]
            rows.append(Station(", ".join(names), at, side, *values))
    return rows


def _places(project: Project, case: int) -> dict[float, list[str]]:
    """Ascending, with what stands at each. A place of the shaft is named only where nothing else is."""
    marks = [(at, False, name) for at, name in _parts(project, case)]
    marks += [(at, True, name) for at, name in _shaft_places(project)]
    groups: dict[float, list[tuple[bool, str]]] = {}
    place = -np.inf
    for at, is_spare, name in sorted(marks, key=lambda mark: mark[0]):
        place = place if at - place <= SAME_POSITION else at
        groups.setdefault(place, []).append((is_spare, name))
    return {
        at: list(dict.fromkeys(name for is_spare, name in own if not is_spare)) or [own[0][1]]
        for at, own in groups.items()
    }


def _parts(project: Project, case: int) -> Iterator[tuple[float, str]]:
    if project.propeller:
        yield project.propeller.need("at"), "propeller"
    for bearing in project.bearings:
        if is_long(bearing):
            yield from zip(bearing.extent(), (_edge_name(bearing.id, side) for side in _SIDES), strict=True)
        else:
            yield bearing.need("at"), bearing.id
    yield from ((coupling.need("at"), coupling.id) for coupling in project.couplings)
    yield from ((mass.need("at"), mass.id or "mass") for mass in project.masses)
    for load in (*project.loads, *project.conditions[case].loads):
        name = load.id or "load"
        for at, text in ((load.at, name), (load.from_, f"start of {name}"), (load.to, f"end of {name}")):
            if at is not None:
                yield at, text


def _edge_name(bearing: str, side: Side) -> str:
    return f"{side} edge of {bearing}"


def _shaft_places(project: Project) -> Iterator[tuple[float, str]]:
    stretches = layout(project)
    yield 0.0, "aft end"
    for aft, forward in pairwise(stretches):
        yield aft.end, "change of segment" if aft.shaft is forward.shaft else f"start of {forward.shaft.id}"
    yield stretches[-1].end, "forward end"
    yield from ((at, "chosen position") for at in project.analysis.get("positions") or ())
