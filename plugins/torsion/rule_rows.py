"""The rows that rules read. Each function raises `MissingInput` unless a verdict may rest on them."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Needs, Record
from shaftwise.engine.model.layout import segment_id
from shaftwise.plugins.torsion.inputs import FLEXIBLE_COUPLINGS, Torsion
from shaftwise.plugins.torsion.outputs import OUTPUTS
from shaftwise.plugins.torsion.solvers.forced_vibration import Curve, ForcedVibration, covered_parts
from shaftwise.plugins.torsion.solvers.sweep import peaks
from shaftwise.plugins.torsion.study import Study

Row = Mapping[str, Any]
#: Damping and the other orders move a peak off its undamped critical, by less than this share.
_NEAR_CRITICAL = 0.05


def _reliable(study: Study, misfiring: bool = False) -> ForcedVibration:
    is_excited(study)
    return study.misfiring if misfiring else study.firing


def _unknown(output: str, key: str) -> dict[str, Any]:
    return dict.fromkeys(OUTPUTS[output]["items"]["properties"], MissingInput(key))


def _with_uncovered(study: Study, output: str, rows: list[Row]) -> list[Row]:
    """A shaft that the system leaves out gets a row of unknowns, lest it look as if nothing applied to it."""
    covered = {part.shaft for part in covered_parts(study.system)}
    return rows + [
        _unknown(output, f"torsion.springs.shaft: {shaft.id}") | {"segment": segment_id(shaft, 1)}
        for shaft in study.system.project.shafts
        if shaft.id not in covered and shaft.segments
    ]


def part_rows(study: Study) -> list[Row]:
    return _with_uncovered(study, "parts", [part._asdict() for part in covered_parts(study.system)])


def _stress_rows(
    study: Study, forced: ForcedVibration, chosen: Callable[[Curve], Any]
) -> Iterator[tuple[Curve, int, dict[str, Any]]]:
    for part, curve in forced.parts:
        for index in chosen(curve):
            speed = float(forced.speeds[index])
            row = {
                "segment": part.segment,
                "speed": speed,
                "stress": float(curve.total[index] / part.modulus),
            }
            yield curve, index, row | {"is_passed_through": study.system.torsion.is_passed_through(speed)}


def stress_rows(study: Study, misfiring: bool = False) -> list[Row]:
    forced = _reliable(study, misfiring)
    return _with_uncovered(
        study, "stresses", [row for *_, row in _stress_rows(study, forced, forced.outline)]
    )


def surveyed_rows(study: Study) -> list[Row]:
    if not (is_excited(study) and covered_parts(study.system)):
        return []
    forced = study.misfiring_survey
    return [row for *_, row in _stress_rows(study, forced, forced.outline)]


def peak_rows(study: Study) -> list[Row]:
    forced, torsion = _reliable(study), study.system.torsion
    ranges = [
        (barred.from_ < forced.speeds) & (forced.speeds < barred.to) for barred in torsion.barred_ranges
    ]

    def chosen(curve: Curve) -> list[int]:
        tops = [int(np.where(inside, curve.total, -1).argmax()) for inside in ranges if inside.any()]
        return sorted({*peaks(curve.total), *tops})

    rows: list[Row] = []
    for curve, index, row in _stress_rows(study, forced, chosen):
        barred = torsion.barred_range_at(row["speed"])
        row["is_barred"], row["is_resonance"] = barred is not None, index in peaks(curve.total)
        row["critical_speed"] = _critical_behind(study, forced, curve, index)
        row["barred_from"], row["barred_to"] = (barred.from_, barred.to) if barred else (row["speed"],) * 2
        row["transit_time"] = _given(barred, "transit_time") if barred else 0.0
        rows.append(row)
    return _with_uncovered(study, "peaks", rows)


def _critical_behind(study: Study, forced: ForcedVibration, curve: Curve, index: int) -> float:
    """Of the criticals near a peak, that of the strongest order."""
    speed = float(forced.speeds[index])
    criticals = np.outer(
        [1 / order.per_revolution for order in forced.excitation.orders], study.free.frequencies
    )
    distances = np.abs(criticals / speed - 1)
    near = np.flatnonzero((distances < _NEAR_CRITICAL).any(axis=1))
    if not len(near):
        return speed
    strongest = near[curve.orders[near, index].argmax()]
    return float(criticals[strongest, distances[strongest].argmin()])


def _given(record: Record, name: str) -> Any:
    return record.get(name) or MissingInput(record.path_to(name))


def engine_critical_rows(study: Study) -> list[Row]:
    with Needs() as needs:
        needs.lacks(*study.inertia_gaps)
        needs.number(study.system.project.drive, "speed")
        needs.lacks(*(() if study.system.torsion.engines else ["torsion.engines"]))
        for engine in study.system.torsion.engines:
            needs.lacks(*(engine.path_to(name) for name in ("cycle", "cylinders") if not engine.get(name)))
    return [
        {
            "id": f"{order.source}, mode {mode}, order {order.order:g}",
            "mode": mode,
            "order": order.order,
            "speed": speed,
            "cylinders": order.engine.cylinder_count,
            "is_four_stroke": order.engine.cycle == "four_stroke",
            "is_in_line": order.engine.vee_angle is None,
        }
        for mode, order, speed in study.free.criticals
        if order.engine and (mode == 1 or speed <= study.top_speed)
    ]


def coupling_rows(study: Study, top_speed: float, misfiring: bool = False) -> list[Row]:
    """Over the speeds up to `top_speed`, in rad/s. Misfiring is taken at its worst if load 0 is not given."""
    project, torsion = study.system.project, study.system.torsion
    declared = {coupling.id: coupling for coupling in project.couplings}
    flexible = {name for name, coupling in declared.items() if coupling.kind in FLEXIBLE_COUPLINGS}
    flexible |= {name for name, coupling in declared.items() if _has_limit(coupling)}
    limited = {
        id(link.origin): link.name
        for link in study.free.network.links
        if link.origin and (link.name in flexible or _has_limit(link.origin))
    }
    rows: list[Row] = []
    forced = _reliable(study) if limited else None
    if forced and misfiring:
        forced = study.misfiring_survey if torsion.engines else None
    for origin, curve in forced.springs if forced else ():
        if forced and id(origin) in limited:
            speeds = forced.speeds
            is_passed = np.array([torsion.is_passed_through(speed) for speed in speeds])
            reached = np.where(speeds <= top_speed * (1 + 1e-9), curve.total, 0.0)
            held = np.where(is_passed, 0.0, reached)
            holder = origin if _has_limit(origin, by_kind=False) else declared.get(curve.name, origin)
            steady = _given(holder, "max_vibratory_torque")
            rows.append(
                {
                    "id": curve.name,
                    "torque": float(held.max()),
                    "speed": float(speeds[held.argmax()]),
                    "passing_torque": float(reached.max(where=is_passed, initial=0.0)),
                    "max_vibratory_torque": steady,
                    "max_transient_torque": holder.get("max_transient_torque") or steady,
                }
            )
    absent = sorted(flexible - set(limited.values()))
    return rows + [_unknown("couplings", f"torsion.springs[{name}]") | {"id": name} for name in absent]


def has_excitation(torsion: Torsion) -> bool:
    return bool(torsion.propeller.excitation or any(e.harmonics or e.pressure_curve for e in torsion.engines))


def is_excited(study: Study) -> bool:
    """True, or else it raises `MissingInput` with all that the forced response lacks."""
    if study.missing:
        raise MissingInput(*study.missing)
    return True


def _has_limit(origin: Record, by_kind: bool = True) -> bool:
    is_coupling = by_kind and origin.get("kind") == "elastic_coupling"
    return bool(is_coupling or origin.get("max_vibratory_torque") or origin.get("max_transient_torque"))
