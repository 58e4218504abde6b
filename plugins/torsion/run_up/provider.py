"""Runs the run-up for the engine, and gives its JSON."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from shaftwise.engine.calculation import Context, Result, for_review
from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Needs, Propeller
from shaftwise.engine.units import from_si
from shaftwise.plugins.mechanics.partial import Row
from shaftwise.plugins.torsion.run_up.passage import Passage
from shaftwise.plugins.torsion.study import Study
from shaftwise.plugins.torsion.transient.drive import torque_limit

#: Speeds are typed to three or four digits.
_SAME_SPEED = 1e-3


class RunUp(NamedTuple):
    """No verdict may rest on a time or a stress while keys are `missing`."""

    passages: list[Passage]
    missing: list[str]


def run(context: Context) -> Result:
    project, drive = context.project, context.project.drive
    limit = torque_limit(drive)
    with Needs() as needs:
        needs.lacks(*(() if limit else ["drive.torque_limit"]))
        ratio = needs.number(project.propeller or Propeller(path="propeller"), "bollard_torque_ratio")
        study: Study = context.result("torsion").detail
        plant = study.plant
    assert limit and drive.rated_torque
    bollard, inertia = (
        ratio * drive.rated_torque / drive.need("speed") ** 2,
        study.free.network.inertias.sum(),
    )
    rise_time = drive.get("torque_rise_time")
    passages = [
        Passage(plant, barred, limit, bollard, float(inertia), rise_time or 0.0)
        for barred in study.system.torsion.barred_ranges
    ]
    missing = [*study.missing, *plant.gaps, *(["drive.torque_rise_time"] if rise_time is None else ())]
    found = RunUp(passages, list(dict.fromkeys(missing)))
    outputs = {"passages": partial(_passage_rows, found), "stresses": partial(_stress_rows, found)}
    return Result(outputs, partial(_data, found), found)


def uncovered(passage: Passage) -> list[str]:
    """A curve is not trusted beyond its points. A level limit has one point, at rest."""
    first, last = passage.limit.speeds[[0, -1]]
    reach = [passage.start] if first > passage.start * (1 + _SAME_SPEED) else []
    reach += [passage.barred.to] if 0 < last < passage.barred.to * (1 - _SAME_SPEED) else []
    return [f"drive.torque_limit at {from_si(speed, 'rpm'):.4g} rpm" for speed in reach]


def _passage_rows(found: RunUp) -> list[Row]:
    return [
        {"id": passage.name, "barred_from": passage.barred.from_, "barred_to": passage.barred.to}
        | dict(
            zip(("power_margin", "gets_through", "transit_time"), _cells(passage, found.missing), strict=True)
        )
        for passage in found.passages
    ]


def _cells(passage: Passage, missing: list[str]) -> tuple[Any, Any, Any]:
    if short := uncovered(passage):
        return (MissingInput(*short),) * 3
    if missing and passage.has_surplus:
        return passage.power_margin, MissingInput(*missing), MissingInput(*missing)
    hangs = for_review(f"the shaft does not get through the range from {passage.name}")
    return passage.power_margin, passage.gets_through, passage.transit_time if passage.gets_through else hangs


def _stress_rows(found: RunUp) -> list[Row]:
    if missing := [*found.missing, *(key for passage in found.passages for key in uncovered(passage))]:
        raise MissingInput(*missing)
    return [
        {
            "segment": row["name"],
            "speed": (passage.barred.from_ + passage.barred.to) / 2,
            "stress": row["stress"],
        }
        for passage in found.passages
        for row in station_rows(passage)
        if row["stress"] is not None
    ]


def station_rows(passage: Passage) -> Iterator[Row]:
    """The worst of all runs. Only a shaft's part has a stress."""
    for index, station in enumerate(passage.plant.stations if passage.has_surplus else ()):
        amplitude = float(passage.runs.amplitudes[index].max())
        yield {
            "name": station.name,
            "peak_torque": float(passage.runs.peaks[index].max()),
            "amplitude": amplitude,
            "stress": amplitude / station.modulus if station.modulus else None,
        }


def finite(value: float) -> float | None:
    return value if math.isfinite(value) else None


def _data(found: RunUp) -> dict[str, Any]:
    passages = [
        {
            "from_rpm": from_si(passage.barred.from_, "rpm"),
            "to_rpm": from_si(passage.barred.to, "rpm"),
            "start_rpm": from_si(passage.start, "rpm"),
            "power_margin": passage.power_margin,
            "gets_through": passage.gets_through,
            "transit_time": finite(passage.transit_time),
            "shortest_transit_time": finite(float(passage.times.min())),
            "rigid_transit_time": finite(passage.rigid_time),
            "parts": list(station_rows(passage)),
        }
        for passage in found.passages
    ]
    short = [key for passage in found.passages for key in uncovered(passage)]
    return {"passages": passages, "missing": [*found.missing, *short]}
