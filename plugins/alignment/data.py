"""The JSON of `shaftwise calc alignment`."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any, NamedTuple

from shaftwise.engine.errors import MissingInput
from shaftwise.plugins.alignment.inputs import installation_of
from shaftwise.plugins.alignment.installation.gap_sag import open_line
from shaftwise.plugins.alignment.installation.jacks import jack_curve, jack_up, weighed_bearings
from shaftwise.plugins.alignment.installation.reverse import fit_offsets
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.results.bearings import bearing_results
from shaftwise.plugins.alignment.results.flanges import flange_loads
from shaftwise.plugins.alignment.results.long_bearings import contacts
from shaftwise.plugins.alignment.results.sampling import asked_positions, peak_stress
from shaftwise.plugins.alignment.results.stations import stations


def alignment_data(line: Line) -> dict[str, Any]:
    opened = open_line(line)
    return {
        "method": line.method,
        "conditions": [
            {
                "id": condition,
                "bearings": [asdict(result) for result in results],
                "buoyancy": float(line.model.buoyancy[case]),
                "axial_weight": float(line.model.axial_weight[case]),
                "peak_stress": peak_stress(line, condition)._asdict(),
                "positions": _rows(asked_positions(line, condition)),
                "stations": _rows(stations(line, condition)),
            }
            for (condition, case), results in zip(line.cases.items(), bearing_results(line), strict=True)
        ],
        "influence": line.influence.tolist(),
        "jacks": _jacks(line),
        "gap_sag": _rows(opened.openings),
        "open_supports": _rows(opened.supports),
        "contacts": [
            contact._asdict() | {"x": contact.x.tolist(), "pressure": contact.pressure.tolist()}
            for contact in contacts(line)
        ],
        "flanges": [
            {name: getattr(load, name) for name in ("coupling", "condition", "moment", "shear")}
            | {"envelope_use": max(load.uses, default=None)}
            for load in flange_loads(line)
        ],
        "as_built": _as_built(line),
    }


def _rows(items: Iterable[NamedTuple]) -> list[dict[str, Any]]:
    return [item._asdict() for item in items]


def _jacks(line: Line) -> list[dict[str, Any]]:
    rows = []
    for jack in installation_of(line.project).jacks:
        lift, load = jack_curve(line, jack)
        rows.append(jack_up(line, jack)._asdict() | {"curve": {"lift": lift.tolist(), "load": load.tolist()}})
    return rows


def _as_built(line: Line) -> dict[str, Any] | None:
    try:
        fit = fit_offsets(line)
    except MissingInput as missing:
        return {"missing": list(missing.keys)}
    if fit is None:
        return None
    tables: dict[str, Iterable[NamedTuple]] = {
        "bearings": fit.bearings,
        "gauges": fit.gauges,
        "jacks": weighed_bearings(line),
    }
    return fit._asdict() | {name: _rows(rows) for name, rows in tables.items()}
