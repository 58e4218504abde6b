"""Faults in the keys that describe the plant: its arrangement, its speeds and its named parts."""

import math
from collections.abc import Iterator
from contextlib import suppress

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model.couplings import Coupling
from shaftwise.engine.model.derived.catalogues import alloy_entry, thread_of
from shaftwise.engine.model.derived.hubs import has_hubs, hubs
from shaftwise.engine.model.layout import SAME_POSITION, joint_near, layout, stretch_at
from shaftwise.engine.model.project import Project
from shaftwise.engine.model.shafts import Shaft

_Faults = Iterator[tuple[str, str]]
#: A gear ratio is often quoted to two or three digits.
_RATIO_ROUNDING = 0.02
_OUTBOARD = ("propeller", "stern_tube", "water_jet")
_SHANK_RATIOS = (0.65, 1.5)
_DENSEST_CONTENTS = 9000.0  # kg/m³: a solid rod of bronze


def plant_faults(project: Project) -> _Faults:
    if abs(project.arrangement.rake) >= math.pi / 2:
        yield "arrangement.rake", "this is a right angle or more; check it and its unit"
    yield from _speeds(project)
    yield from _named_parts(project)
    yield from _flexible_couplings(project)
    yield from _bores(project)
    yield from _propulsor(project)
    with suppress(MissingInput):
        yield from _fast_parts(project)
    with suppress(MissingInput):
        yield from _hubs(project) if has_hubs(project) else ()


def _speeds(project: Project) -> _Faults:
    drive = project.drive
    if not drive.engine_speed:
        return
    if not drive.speed:
        yield "drive.engine_speed", "this needs `gear_ratio`; add it, as 1 if there is no gear"
        return
    ratio = drive.engine_speed / drive.speed
    if drive.gear_ratio and not math.isclose(ratio, drive.gear_ratio, rel_tol=_RATIO_ROUNDING):
        yield "drive.speed", f"engine speed ÷ this is {ratio:.4g}, not the gear ratio; leave this key out"
    if drive.torque and ratio != 1 and "drive.speed" in project.source.filled:
        yield "drive.torque", "beside `engine_speed` this may be the engine's or the shaft's; give `power`"


def _named_parts(project: Project) -> _Faults:
    for material in project.materials.values():
        kind, _ = alloy_entry(material.alloy).values.get("kind", ("", "")) if material.alloy else ("", "")
        if kind and material.kind != kind:
            yield material.path_to("kind"), f"{material.alloy} is of kind {kind}; remove one of the two keys"
        in_shear, in_tension = material.torsional_yield_strength, material.yield_strength
        if in_shear and in_shear > (in_tension or material.tensile_strength or math.inf):
            yield (
                material.path_to("torsional_yield_strength"),
                "this is above the strength in tension; give the figures of the bar's certificate",
            )
    for bolts in (coupling.bolts for coupling in project.couplings if coupling.bolts):
        thread, (least, most) = thread_of(bolts.size), _SHANK_RATIOS
        if thread and bolts.diameter and not least <= bolts.diameter / thread[0] <= most:
            yield bolts.path_to("diameter"), f"no bolt of size {bolts.size} has this shank; correct one"


def _flexible_couplings(project: Project) -> _Faults:
    for coupling in project.couplings:
        for name in ("radial_stiffness", "angular_stiffness"):
            if coupling.get(name) is not None and not coupling.is_hinge:
                yield coupling.path_to(name), "only a flexible coupling has this; give its `kind`, as elastic"


def _bores(project: Project) -> _Faults:
    for segment in (segment for shaft in project.shafts for segment in shaft.segments):
        if segment.bore_contents > _DENSEST_CONTENTS * math.pi / 4 * segment.bore**2:
            yield segment.path_to("bore_contents"), "this does not fit in the segment's `bore`; correct one"


def _propulsor(project: Project) -> _Faults:
    roles, propulsor = {shaft.role for shaft in project.shafts}, project.arrangement.propulsor
    if propulsor == "none" and (project.propeller or roles & set(_OUTBOARD)):
        yield "arrangement.propulsor", "the project has a propeller or its shaft; correct one of them"
    elif "water_jet" in roles and (propulsor not in (None, "water_jet") or "propeller" in roles):
        yield "shafts", "a line cannot drive both a water jet and a propeller; correct the roles"
    elif propulsor == "water_jet" and "propeller" in roles:
        yield "arrangement.propulsor", "a jet has no propeller shaft; give that shaft the role `water_jet`"
    for bearing in project.bearings:
        if bearing.housing and bearing.role != "stern":
            yield bearing.path_to("housing"), "only a bush of role `stern` has this; correct one of them"


def _fast_parts(project: Project) -> _Faults:
    """Marking a part lessens its torque, so it must really lie ahead of the gear."""
    parts: list[Shaft | Coupling] = [*project.shafts, *project.couplings]
    for part in (part for part in parts if part.at_engine_speed):
        key = part.path_to("at_engine_speed")
        if project.drive.gear_ratio is None:
            yield key, "this needs `drive.gear_ratio`; add it"
        elif part.get("role") in _OUTBOARD:
            yield key, "this shaft turns with the propeller; remove this key"
        else:
            x = _gear_reach(project, part)
            gears = [bearing.need("at") for bearing in project.bearings if bearing.role == "gear"]
            drives_a_screw = any(shaft.role in _OUTBOARD for shaft in project.shafts)
            if min(gears, default=math.inf if drives_a_screw else 0.0) > x + SAME_POSITION:
                yield key, "no `gear` bearing lies between this and the propeller; correct one of them"


def _gear_reach(project: Project, part: Shaft | Coupling) -> float:
    """How far forward the gear may lie. One at the forward end of a line shaft leaves that shaft slow."""
    stretches = layout(project)
    if isinstance(part, Coupling):
        x = joint_near(stretches, part.need("at"))
        driven = stretch_at(stretches, x, "aft").shaft
        is_in_gear = driven.role == "machinery" or driven.at_engine_speed
        return x if is_in_gear or x <= SAME_POSITION else x - 3 * SAME_POSITION
    own = [stretch for stretch in stretches if stretch.shaft is part]
    return own[-1].end if part.role == "machinery" else own[0].start


def _hubs(project: Project) -> _Faults:
    stretches = layout(project)
    for hub in hubs(project, stretches):
        key, is_aft = hub.coupling.path_to(hub.key), hub.key == "hub_face"
        if (hub.joint - hub.face) * (1 if is_aft else -1) <= SAME_POSITION:
            yield key, f"this must lie {'aft' if is_aft else 'forward'} of the coupling's `at`; correct it"
        elif len({s.shaft.id for s in stretches if hub.covers(s.start + 2 * SAME_POSITION)}) > 1:
            yield key, "the hub reaches over more than one shaft; measure from the line's aft end"
