"""Faults between alignment's keys, found when the file is read."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain

from shaftwise.engine.model import Bearing, Project
from shaftwise.engine.model.checking.consistency import KeyedMessages, millimetres
from shaftwise.engine.model.layout import SAME_POSITION
from shaftwise.plugins.alignment.inputs import (
    installation_of,
    is_long,
    is_on_mounts,
    lifting_with,
    measurements_of,
    mounts_of,
)
from shaftwise.plugins.alignment.results.envelope import sides_of
from shaftwise.plugins.mechanics.bearing_supports import has_film


def input_faults(project: Project) -> list[tuple[str, str]]:
    finders = (_long_bearings, _immersion, _draughts, _envelopes, _installation, _measurements, _mounts)
    return [fault for find in finders for fault in find(project)]


def _extent(bearing: Bearing) -> tuple[float, float] | None:
    """What the bearing takes up in the model."""
    if bearing.at is None:
        return None
    if not is_long(bearing) or bearing.length is None:
        return bearing.at, bearing.at
    return bearing.extent()


def _meeting(project: Project, start: float, end: float) -> Iterator[Bearing]:
    for bearing in project.bearings:
        extent = _extent(bearing)
        if extent and extent[0] - SAME_POSITION <= end and start <= extent[1] + SAME_POSITION:
            yield bearing


def _long_bearings(project: Project) -> KeyedMessages:
    for bearing in project.bearings:
        second = bearing.extras.get("double_slope")
        if second and not is_long(bearing) and not has_film(bearing):
            remedy = "add it, or for an oil film the bearing's length and clearance"
            yield bearing.path_to("double_slope"), f"two slopes need `contact: distributed`; {remedy}"
        if second and second.knee is not None and bearing.length and bearing.at is not None:
            start, end = bearing.extent()
            if not start < second.knee < end:
                inside = f"{millimetres(start)} and {millimetres(end)}"
                yield second.path_to("knee"), f"this is outside the bearing; put it between {inside}"
        if not is_long(bearing) or not bearing.length or not (extent := _extent(bearing)):
            continue
        for other in _meeting(project, *extent):
            if other is not bearing:
                yield bearing.path_to("length"), f"{bearing.id} overlaps {other.id}; correct one of them"


def _immersion(project: Project) -> KeyedMessages:
    for segment in chain.from_iterable(shaft.segments for shaft in project.shafts):
        start, end, liner = segment.immersed_from, segment.immersed_to, segment.liner
        if start is not None and end is not None and start >= end:
            yield segment.path_to("immersed_to"), "this must lie forward of `immersed_from`; correct one"
        if liner and liner.from_ is not None and liner.to is not None and liner.from_ >= liner.to:
            yield liner.path_to("to"), "`to` must lie forward of `from`; correct one of them"


def _repeated(values: Sequence[object]) -> list[object]:
    return [value for value, count in Counter(values).items() if count > 1]


def _draughts(project: Project) -> KeyedMessages:
    draughts = [state.draught for state in project.extras.get("hull_deflections") or ()]
    for draught in _repeated(draughts):
        yield "hull_deflections", f"the draught {draught} m is given twice; keep one"
    for condition in project.conditions if draughts else ():
        draught, least, most = condition.extras.get("draught"), min(draughts), max(draughts)
        if isinstance(draught, float) and not least - SAME_POSITION <= draught <= most + SAME_POSITION:
            known = f"`hull_deflections` run from {least:g} m to {most:g} m"
            yield condition.path_to("draught"), f"{known}, and are not extrapolated; add this draught to them"


def _envelopes(project: Project) -> KeyedMessages:
    for coupling in project.couplings:
        if (corners := coupling.extras.get("envelope")) and not sides_of(corners):
            yield (
                coupling.path_to("envelope"),
                "these corners do not go once round a convex polygon; list them in order, without dents",
            )


def _installation(project: Project) -> KeyedMessages:
    installation = installation_of(project)
    for name in _repeated(installation.open_couplings):
        yield installation.path_to("open_couplings"), f"{name} is listed twice; remove one"
    for name in ("temporary_supports", "loads"):
        if installation.get(name) and not installation.open_couplings:
            yield installation.path_to(name), "these act only while couplings are open; add `open_couplings`"
    props = sorted(installation.temporary_supports, key=lambda support: support.at)
    for number, support in enumerate(props):
        others = [bearing.id for bearing in _meeting(project, support.at, support.at)]
        others += [other.id for other in props[:number][-1:] if support.at - other.at <= SAME_POSITION]
        if others:
            yield support.path_to("at"), f"{support.id} stands where {others[0]} is; move it"
    for load in installation.loads:
        if load.plane != "vertical":
            yield load.path_to("plane"), "gap and sag are found in the vertical plane alone; remove this load"
    long = {bearing.id for bearing in project.bearings if is_long(bearing)}
    for jack in installation.jacks:
        if jack.bearing in long:
            yield jack.path_to("bearing"), "a distributed contact has no single lift-off; remove this jack"
        if jack.together and len(lifting_with(project, jack)) == 1:
            yield jack.path_to("together"), f"{jack.bearing} has no other jack; add it, or remove this key"


def _measurements(project: Project) -> KeyedMessages:
    measurements = measurements_of(project)
    for name in _repeated([*measurements.datum, *chain.from_iterable(measurements.rigid_groups)]):
        yield measurements.path, f"{name} is named twice among `datum` and `rigid_groups`; keep one"
    jacks = Counter(jack.bearing for jack in installation_of(project).jacks)
    readings = Counter(reading.bearing for reading in measurements.jacks)
    for reading in measurements.jacks:
        if (reading.load is None) == (reading.pressure is None):
            yield reading.path_to("load"), "a reading needs either `load` or `pressure`; give one of the two"
    for name, count in jacks.items():
        if count > 1 and readings[name] not in (0, 1, count):
            remedy = "give one for each, in their order, or one that holds for each"
            yield (
                measurements.path_to("jacks"),
                f"{name} has {count} jacks and {readings[name]} readings; {remedy}",
            )


def _mounts(project: Project) -> KeyedMessages:
    places = [mount.at for mount in mounts_of(project)]
    if not places:
        for bearing in (bearing for bearing in project.bearings if bearing.get("on_mounts")):
            yield bearing.path_to("on_mounts"), "the project has no `drive.mounts`; add them"
    elif max(places) - min(places) <= SAME_POSITION:
        yield "drive.mounts", "mounts at one place cannot hold the gearbox level; add the other row"
    elif not any(map(is_on_mounts, project.bearings)):
        yield "drive.mounts", "these carry no bearing; give the gearbox's bearings the role `gear`"
