"""Runs the ice calculation for the engine, and gives its JSON."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from shaftwise.engine.calculation import Context, Result
from shaftwise.engine.errors import CalculationError, MissingInput
from shaftwise.engine.units import from_si
from shaftwise.engine.unknown import Unknown, merged
from shaftwise.plugins.ice import rule_rows
from shaftwise.plugins.ice.inputs import Ice
from shaftwise.plugins.ice.rule_data import RuleData, decided
from shaftwise.plugins.ice.study import Study
from shaftwise.plugins.mechanics.partial import Row

#: Terms of the rulebook, which keep their names in the JSON.
LOADS = ("backward_force", "forward_force", "ice_torque", "design_thrust", "blade_failure_load")
FURTHER_LOADS = (
    "ice_thickness",
    "ice_cycles",
    "bollard_speed",
    "bollard_thrust",
    "greatest_drive_torque",
    "spindle_torque",
    "blade_failure_spindle_torque",
)


def run(context: Context) -> Result:
    study = Study(context, context.project.extra("ice", Ice) or Ice(path="ice"), RuleData(context))
    outputs: dict[str, Callable[[], Any]] = {
        "has_rulebook": lambda: bool(study.rules.books),
        "has_flexible_coupling": lambda: study.plant.has_flexible_coupling,
        "peak_method": lambda: study.method,
        "stalls": partial(_stalls, study),
        "propeller_torque": lambda: rule_rows.segment_rows(study)[0]["peak_torque"],
        "segments": partial(rule_rows.segment_rows, study),
        "couplings": partial(rule_rows.coupling_rows, study),
        "elastic_couplings": partial(rule_rows.elastic_coupling_rows, study),
    }
    return Result(
        {name: partial(decided, find) for name, find in outputs.items()}, partial(_data, study), study
    )


def _stalls(study: Study) -> bool:
    if study.plant.gaps:
        raise MissingInput(*study.plant.gaps)
    return bool(study.sweep.stalls)


def station_rows(study: Study) -> list[Row]:
    """`amplitude` is an `Unknown` where the rulebook has no milling cases for this propeller."""
    peaks, amplitudes = study.peaks.torques.tolist(), decided(lambda: study.amplitudes.tolist())
    return [
        {
            "peak_torque": peak,
            "amplitude": amplitudes if isinstance(amplitudes, Unknown) else amplitudes[index],
        }
        for index, peak in enumerate(peaks)
    ]


def sequence_rows(study: Study) -> Iterator[Row]:
    """Each start and case, at the worst phase for each station."""
    sweep = study.sweep
    for start in sweep.starts:
        for case in sweep.millings:
            runs = sweep.columns(start, case)
            yield {
                "start": start,
                "case": case,
                "least_speed": float(sweep.found.least_speeds[runs].min()),
                "stalled": bool(sweep.found.stalled[runs].any()),
                "peak_torques": sweep.found.peaks[:, runs].max(axis=1).tolist(),
                "amplitudes": sweep.found.amplitudes[:, runs].max(axis=1).tolist(),
            }


def _plain(value: Any) -> Any:
    return None if isinstance(value, Unknown) else value


def _data(study: Study) -> dict[str, Any]:
    book = study.rules.book
    loads = {name: book.value(name) for name in (*LOADS, *FURTHER_LOADS)}
    if not isinstance(speed := loads.pop("bollard_speed"), Unknown):
        speed = from_si(speed, "rpm")
    torques = decided(partial(_torques, study)) if study.context.project.get("torsion") else {}
    gaps = merged(
        *(loads[name] for name in LOADS),
        torques,
        None if isinstance(torques, Unknown) else torques.pop("gaps", None),
    )
    if gaps.errors:
        raise CalculationError("; ".join(gaps.errors))
    return {
        "rulebook": book.id,
        **{name: _plain(value) for name, value in (loads | {"bollard_rpm": speed}).items()},
        **dict.fromkeys(("peak_method", "springs", "shafts", "couplings", "stalls", "sequences")),
        **({} if isinstance(torques, Unknown) else torques),
        "missing": list(gaps.missing),
        "review": list(gaps.review),
    }


def _torques(study: Study) -> dict[str, Any]:
    found: dict[str, Any] = {"peak_method": study.method, "springs": [], "shafts": [], "couplings": []}
    order: dict[str, list[int]] = {"springs": [], "shafts": [], "couplings": []}
    for index, (station, row) in enumerate(zip(study.plant.stations, station_rows(study), strict=True)):
        if station.origin is None:
            kind, names = "shafts", {"shaft": station.shaft, "segment": station.name}
        elif station.origin.get("from"):
            kind, names = "springs", {end: station.origin.get(end) for end in ("from", "to")}
        else:
            kind, names = "couplings", {"id": station.name}
        found[kind].append(names | {name: _plain(value) for name, value in row.items()})
        order[kind].append(index)
    sequences = decided(lambda: list(sequence_rows(study)))
    found["gaps"] = merged(Unknown(tuple(study.peaks.gaps)), Unknown(tuple(study.plant.gaps)), sequences)
    if isinstance(sequences, Unknown):
        return found
    return found | {
        "stalls": bool(study.sweep.stalls),
        "sequences": [_sequence(row, order) for row in sequences],
    }


def _sequence(row: Row, order: dict[str, list[int]]) -> Row:
    """Its lists are in the order of the whole result's."""
    return {
        "start": row["start"].name,
        "rpm": from_si(row["start"].speed, "rpm"),
        "torque": row["start"].torque,
        "case": row["case"],
        "least_rpm": from_si(row["least_speed"], "rpm"),
        "stalled": row["stalled"],
    } | {
        kind: [{"peak_torque": row["peak_torques"][i], "amplitude": row["amplitudes"][i]} for i in stations]
        for kind, stations in order.items()
    }
