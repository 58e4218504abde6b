"""Inputs that can be calculated but are probably not what was meant. Screening makes a check of each."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.units import from_si
from shaftwise.plugins.torsion.engine_inputs import Engine
from shaftwise.plugins.torsion.inputs import entrained_inertia, same_ratio
from shaftwise.plugins.torsion.model.excitation import engine_speed_ratio
from shaftwise.plugins.torsion.model.system import System
from shaftwise.plugins.torsion.study import Study

#: A maker's table that stops below this order is probably cut short.
_LOWEST_USUAL_TOP_ORDER = 12
_DEEPEST_DIP = 0.02
#: A cylinder's strongest gas harmonic ÷ its mean torque is near 3. Outside this, a unit is probably wrong.
_USUAL_GAS_TORQUE = (1, 10)
_LATEST_PRESSURE_PEAK = math.radians(45)
#: A typed propeller that exceeds the one in air by this share of the entrained water holds that water.
_HOLDS_THE_WATER = (0.6, 1.5)

Keyed = Iterator[tuple[str, str]]


def doubts(study: Study) -> Iterator[str]:
    """Every doubt and remark, as a warning."""
    yield from (message for _, message in keyed_doubts(study))
    yield from remarks(study)


def remarks(study: Study) -> Iterator[str]:
    if line := study.system.line:
        yield from line.warnings
        yield from (f"torsion is calculated without {key}, which is missing" for key in study.inertia_gaps)


def keyed_doubts(study: Study) -> Keyed:
    system, rated = study.system, study.system.project.drive.speed
    yield from system.line.doubts if system.line else ()
    yield from _water(system)
    yield from _spring_speeds(system)
    for engine in system.torsion.engines:
        if engine.cycle and engine.cylinders:
            yield from _engine_speed(system, engine)
            yield from _gas_table(engine)
            yield from _pressure_peak(engine)
            yield from _pressure_points(engine)
    with suppress(MissingInput):
        yield from _gas_torques(study)
    highest = study.top_speed * max((order.per_revolution for order in study.free.orders), default=0.0)
    if not system.resolves(highest):
        yield "torsion.elements_per_shaft", "the torsional mesh is too coarse for the highest order"
    for barred in system.torsion.barred_ranges:
        if rated and barred.to > rated:
            yield (
                barred.path,
                f"{barred.path} lies above {from_si(rated, 'rpm'):g} rpm; give it as propeller speed",
            )


def _water(system: System) -> Keyed:
    """A maker's table usually gives the propeller in water."""
    propeller, water = system.project.propeller, entrained_inertia(system.project)
    for mass in system.torsion.masses:
        if mass.id == system.torsion.propeller.at and propeller and propeller.polar_inertia and water:
            beyond = mass.need("inertia") - propeller.polar_inertia
            if _HOLDS_THE_WATER[0] * water < beyond < _HOLDS_THE_WATER[1] * water:
                yield (
                    mass.path_to("inertia"),
                    (
                        f"the inertia of {mass.id} is that of the propeller in water, and the "
                        "entrained water is added to it, so it counts twice; type the inertia in air"
                    ),
                )


def _spring_speeds(system: System) -> Keyed:
    for link, spring in zip(system.lumped.links, system.torsion.springs, strict=True):
        ends = [system.lumped.nodes[end].speed_ratio for end in link[:2]]
        matters = not link.is_rigid or spring.max_vibratory_torque or spring.shaft
        if matters and not any(same_ratio(link.speed_ratio, ratio) for ratio in ends):
            yield (
                spring.path_to("speed_ratio"),
                (
                    f"the torsional spring {link.name} has the speed_ratio {link.speed_ratio:g}, but its "
                    f"masses have {ends[0]:g} and {ends[1]:g}; is it meant so?"
                ),
            )


def _engine_speed(system: System, engine: Engine) -> Keyed:
    drive, ratio = system.project.drive, engine_speed_ratio(system, engine)
    expected = 1.0 if drive.kind == "diesel_direct" else drive.gear_ratio
    if expected and not same_ratio(ratio, expected):
        yield (
            engine.path,
            f"{engine.path} has the speed_ratio {ratio:g}, but the drive's ratio is {expected:g}",
        )
    elif not expected and drive.kind == "diesel_geared" and ratio == 1:
        yield engine.path, f"{engine.path} turns with the propeller of a geared drive; give its speed_ratio"


def _gas_table(engine: Engine) -> Keyed:
    count = max(_LOWEST_USUAL_TOP_ORDER, len(engine.cylinders)) * engine.revolutions
    wanted = {number / engine.revolutions for number in range(1, count + 1)}
    if engine.harmonics and (absent := sorted(wanted - {row.order for row in engine.harmonics})):
        orders = ", ".join(f"{order:g}" for order in absent)
        yield engine.path_to("harmonics"), f"{engine.path} has no gas harmonics of the orders {orders}"
    loads = {row.load for row in engine.harmonics or engine.pressure_curve if row.load is not None}
    if loads and max(loads) < 1:
        treated = "extrapolated above" if len(loads) > 1 else "held level above"
        yield (
            engine.path_to("harmonics" if engine.harmonics else "pressure_curve"),
            (f"the gas torque of {engine.path} is {treated} {max(loads):.0%} load; give it at full load"),
        )


def _pressure_peak(engine: Engine) -> Keyed:
    peak = max(engine.pressure_curve, key=lambda point: point.pressure, default=None)
    if peak and abs(math.remainder(peak.angle, math.tau)) > _LATEST_PRESSURE_PEAK:
        yield (
            engine.path_to("pressure_curve"),
            (
                f"the pressure curve of {engine.path} peaks at {math.degrees(peak.angle):.0f}°; "
                "count its angles from the firing top dead centre"
            ),
        )


def _pressure_points(engine: Engine) -> Keyed:
    """A slip in one row hardly moves the curve's mean, but it adds to every higher order."""
    for load in dict.fromkeys(point.load for point in engine.pressure_curve):
        own = [point for point in engine.pressure_curve if point.load == load]
        descents = sum(later.angle < earlier.angle for earlier, later in pairwise(own))
        for before, point, after in zip(own, own[1:], own[2:], strict=False):
            is_between = before.angle <= point.angle <= after.angle
            if descents == 1 and before.angle < after.angle and not is_between:
                yield (
                    point.path_to("angle"),
                    f"{math.degrees(point.angle):g}° is out of order in its curve; check it",
                )
            elif 0 < point.pressure < _DEEPEST_DIP * min(before.pressure, after.pressure):
                yield (
                    point.path_to("pressure"),
                    "this pressure is far below both its neighbours; check it and its unit",
                )


def _gas_torques(study: Study) -> Keyed:
    """Compares the gas torque at full load with the rating, which all cylinders are taken to share."""
    drives, rated_torque = study.excitation.drives, study.system.project.drive.rated_torque
    firings = sum(len(drive.firings) * drive.speed_ratio for drive in drives)
    least, most = _USUAL_GAS_TORQUE
    for engine, _, cylinder, _, _ in drives:
        holds_the_strongest = not engine.harmonics or any(row.order == 1 for row in engine.harmonics)
        if rated_torque and holds_the_strongest:
            share = float(np.abs(cylinder.gas_at(np.ones(1))).max()) * firings / rated_torque
            if not least <= share <= most:
                yield (
                    engine.path,
                    (
                        f"the strongest gas harmonic of {engine.path} is {share:.2g} times a cylinder's mean "
                        "torque, which is implausible; check its unit, the bore, the stroke and the rating"
                    ),
                )
