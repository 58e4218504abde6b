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
from shaftwise.plugins.mechanics.vibration.transients import Station

#: Terms of the rulebook, which keep their names in the JSON.
LOADS = ("backward_force", "forward_force", "ice_torque", "design_thrust", "blade_failure_load")
FURTHER_LOADS = (
    "ice_thickness",
    "ice_cycles",
    "bollard_thrust",
    "greatest_drive_torque",
    "spindle_torque",
    "blade_failure_spindle_torque",
)
#: A rulebook that has one of these rules is one for open water.
_OPEN_WATER_RULES = ("propeller-shaft-diameter-aft", "intermediate-shaft-diameter")
_KINDS = ("springs", "shafts", "couplings")


def run(context: Context) -> Result:
    study = Study(context, context.project.extra("ice", Ice) or Ice(path="ice"), RuleData(context))
    outputs: dict[str, Callable[[], Any]] = {
        "has_rulebook": lambda: bool(study.rules.books),
        "has_open_water_rulebook": lambda: any(map(context.books_with, _OPEN_WATER_RULES)),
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
    speed = book.value("bollard_speed")
    loads["bollard_rpm"] = speed if isinstance(speed, Unknown) else from_si(speed, "rpm")
    torques: dict[str, Any] = dict.fromkeys(("peak_method", *_KINDS, "stalls", "sequences"))
    causes = [loads[name] for name in LOADS]
    for part in (_peaks, _sequences) if study.context.project.get("torsion") else ():
        found = decided(partial(part, study))
        torques |= {} if isinstance(found, Unknown) else found
        causes.append(found)
    if torques["peak_method"]:
        causes += [Unknown((gap,)) for gap in (*study.peaks.gaps, *study.plant.gaps)]
    gaps = merged(*causes)
    if gaps.errors:
        raise CalculationError("; ".join(gaps.errors))
    values = {name: _plain(value) for name, value in loads.items()}
    return {"rulebook": book.id, **values, **torques, "missing": [*gaps.missing], "review": [*gaps.review]}


def _names(station: Station) -> tuple[str, Row]:
    """Which of the `_KINDS` it is, and what the project calls it."""
    if station.origin is None:
        return "shafts", {"shaft": station.shaft, "segment": station.name}
    if station.origin.get("from"):
        return "springs", {end: station.origin.get(end) for end in ("from", "to")}
    return "couplings", {"id": station.name}


def _by_kind(study: Study, rows: list[Row]) -> dict[str, list[Row]]:
    found: dict[str, list[Row]] = {kind: [] for kind in _KINDS}
    for (kind, names), row in zip(map(_names, study.plant.stations), rows, strict=True):
        found[kind].append(names | {name: _plain(value) for name, value in row.items()})
    return found


def _peaks(study: Study) -> dict[str, Any]:
    return {"peak_method": study.method} | _by_kind(study, station_rows(study))


def _sequences(study: Study) -> dict[str, Any]:
    return {
        "stalls": bool(study.sweep.stalls),
        "sequences": [_sequence(study, row) for row in sequence_rows(study)],
    }


def _sequence(study: Study, row: Row) -> Row:
    pairs = zip(row["peak_torques"], row["amplitudes"], strict=True)
    return {
        "start": row["start"].name,
        "rpm": from_si(row["start"].speed, "rpm"),
        "torque": row["start"].torque,
        "case": row["case"],
        "least_rpm": from_si(row["least_speed"], "rpm"),
        "stalled": row["stalled"],
    } | _by_kind(study, [{"peak_torque": peak, "amplitude": amplitude} for peak, amplitude in pairs])
