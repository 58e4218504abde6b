"""Faults between the torsional keys, found when the file is read."""

import math
from collections.abc import Iterator
from itertools import pairwise

from shaftwise.engine.errors import quoted, suggestion
from shaftwise.engine.model import Project
from shaftwise.plugins.torsion.engine_inputs import Engine
from shaftwise.plugins.torsion.inputs import (
    Torsion,
    appended_shafts,
    entrained_inertia,
    same_ratio,
    torsion_of,
    zero_pitch_of,
)

Faults = Iterator[tuple[str, str]]
_WIDEST_PRESSURE_STEP = math.radians(90.0001)


def torsion_faults(project: Project) -> list[tuple[str, str]]:
    torsion = torsion_of(project)
    faults = [
        *_references(torsion),
        *_springs(project, torsion),
        *_propeller(torsion),
        *_speeds(project, torsion),
        *_pitch_and_gear(project, torsion),
    ]
    for engine in torsion.engines:
        faults += [*_firing(engine, torsion), *_gas(engine), *_harmonics(engine), *_pressure_curve(engine)]
    return faults


def _references(torsion: Torsion) -> Faults:
    known = [mass.id for mass in torsion.masses if mass.id]
    named = [("torsion.shaft_line_at", torsion.shaft_line_at), ("torsion.propeller.at", torsion.propeller.at)]
    named += [(spring.path_to(end), spring.get(end)) for spring in torsion.springs for end in ("from", "to")]
    named += [(engine.path_to("cylinders"), name) for engine in torsion.engines for name in engine.cylinders]
    named += [("torsion.drive_at", name) for name in torsion.drive_at]
    for path, name in named:
        if name and known and name not in known:
            yield path, f"{quoted(name)} is not among torsion.masses; {suggestion(name, known)}"
    for name in ("shaft_line_end", "elements_per_shaft"):
        if torsion.get(name) and not torsion.shaft_line_at:
            yield torsion.path_to(name), "this has no meaning without shaft_line_at; add that, or remove this"


def _springs(project: Project, torsion: Torsion) -> Faults:
    appended = {shaft.id for shaft in appended_shafts(project)}
    for spring in torsion.springs:
        if spring.from_ and spring.from_ == spring.to:
            yield spring.path_to("to"), "a spring joins two different masses; correct one end"
        if spring.stiffness is not None and spring.flexibility is not None:
            yield spring.path_to("flexibility"), "both stiffness and flexibility are given; keep one"
        if spring.stiffness == 0 and not spring.damping:
            yield spring.path_to("stiffness"), "this joins nothing; for a rigid link write `flexibility: 0`"
        if spring.shaft in appended:
            yield (
                spring.path_to("shaft"),
                "shaft_line_at appends this shaft, so it would count twice; keep one",
            )


def _propeller(torsion: Torsion) -> Faults:
    propeller = torsion.propeller
    if propeller.at and torsion.shaft_line_at:
        yield (
            propeller.path_to("at"),
            "shaft_line_at appends the propeller, so it would count twice; keep one",
        )
    if propeller.damping is not None and propeller.archer_factor is not None:
        yield propeller.path_to("archer_factor"), "both damping and archer_factor are given; keep one"
    if len({harmonic.multiple for harmonic in propeller.excitation}) < len(propeller.excitation):
        yield propeller.path_to("excitation"), "a multiple of the blade rate is given twice; keep one"


def _speeds(project: Project, torsion: Torsion) -> Faults:
    rated = project.drive.speed or math.inf
    if (torsion.minimum_speed or 0.0) > rated:
        yield "torsion.minimum_speed", "this is above the rated speed; give it as propeller speed"
    if covering := torsion.barred_range_at(rated):
        yield covering.path, "this bars the rated speed; correct the range or the rating"
    for barred in torsion.barred_ranges:
        if barred.from_ >= barred.to:
            yield barred.path_to("to"), "`to` must lie above `from`; correct one of them"
    for lower, upper in pairwise(sorted(torsion.barred_ranges, key=lambda barred: barred.from_)):
        if upper.from_ <= lower.to:
            yield upper.path_to("from"), "this range meets another one; join the two"


def _pitch_and_gear(project: Project, torsion: Torsion) -> Faults:
    water = entrained_inertia(project)
    if torsion.zero_pitch and water is not None and torsion.zero_pitch.entrained_polar_inertia > water:
        yield "torsion.zero_pitch.entrained_polar_inertia", "this is more than at full pitch; correct one"
    if project.propeller and project.propeller.get("controllable") is False and zero_pitch_of(project):
        yield "propeller.controllable", "`torsion` describes a controllable pitch; correct one of them"
    for shaft in appended_shafts(project):
        if shaft.at_engine_speed:
            remedy = "end the line before it with shaft_line_end, and give it as a spring"
            yield "torsion.shaft_line_at", f"{shaft.id} turns with the engine; {remedy}"


def _firing(engine: Engine, torsion: Torsion) -> Faults:
    throws = len(engine.cylinders)
    if engine.firing_order and engine.firing_angles:
        yield engine.path_to("firing_angles"), "both firing_order and firing_angles are given; keep one"
    if throws and engine.firing_order and sorted(engine.firing_order) != list(range(1, throws + 1)):
        yield engine.path_to("firing_order"), f"name each throw from 1 to {throws} once, as in [1, 3, 2]"
    if throws and engine.firing_angles and len(engine.firing_angles) != throws:
        yield engine.path_to("firing_angles"), f"give one angle for each of the {throws} throws"
    ratios = [mass.speed_ratio for mass in torsion.masses if mass.id in engine.cylinders]
    if ratios and not same_ratio(min(ratios), max(ratios)):
        yield engine.path_to("cylinders"), "these masses differ in speed_ratio; give them all the engine's"
    if engine.stroke and engine.connecting_rod and engine.connecting_rod <= engine.stroke / 2:
        yield engine.path_to("connecting_rod"), "this is not longer than the crank radius; correct it"


def _gas(engine: Engine) -> Faults:
    if engine.harmonics and engine.pressure_curve:
        yield engine.path_to("pressure_curve"), "both harmonics and pressure_curve are given; keep one"
    for name in ("harmonics", "pressure_curve"):
        loads = {row.load for row in engine.get(name)}
        if None in loads and len(loads) > 1:
            yield engine.path_to(name), "some rows have a load and some have none; give it in all"
        if loads == {0.0}:
            yield engine.path_to(name), "all rows are for load 0, which is compression alone; add firing ones"


def _harmonics(engine: Engine) -> Faults:
    for row in engine.harmonics:
        if row.pressure is not None and row.torque is not None:
            yield row.path_to("torque"), "both pressure and torque are given; keep one"
        if engine.cycle and (row.order * engine.revolutions) % 1:
            steps = "halves" if engine.revolutions == 2 else "whole numbers"
            yield row.path_to("order"), f"the orders of a {engine.cycle} engine go in {steps}; correct it"
    cells = {(row.order, row.load) for row in engine.harmonics}
    whole = len({order for order, _ in cells}) * len({load for _, load in cells})
    if not len(engine.harmonics) == len(cells) == whole:
        yield (
            engine.path_to("harmonics"),
            "each order needs exactly one row for each load; complete the table",
        )


def _pressure_curve(engine: Engine) -> Faults:
    cycle = math.tau * engine.revolutions
    curves: dict[float | None, list[float]] = {}
    for point in engine.pressure_curve if engine.cycle else ():
        curves.setdefault(point.load, []).append(point.angle)
    for angles in map(sorted, curves.values()):
        steps = [after - before for before, after in pairwise([*angles, angles[0] + cycle])]
        if len(set(angles)) < len(angles) or steps[-1] < -1e-9 or max(steps) > _WIDEST_PRESSURE_STEP:
            wanted = f"one cycle of {math.degrees(cycle):.0f}°, each angle once, in steps of at most 90°"
            yield engine.path_to("pressure_curve"), f"the curve of each load must cover {wanted}"
            return
