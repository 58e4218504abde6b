"""The run-up's chapter of the dossier and of `shaftwise calc run_up`."""

from collections.abc import Iterator

import numpy as np

from shaftwise.engine.assessment import Assessment
from shaftwise.engine.presentation import Block, Cell, Chart, Column, Mark, Paragraph, Section, Series, Table
from shaftwise.plugins.mechanics.partial import table
from shaftwise.plugins.mechanics.vibration.transients import METHOD, outline
from shaftwise.plugins.torsion.run_up.passage import Passage
from shaftwise.plugins.torsion.run_up.provider import RunUp, finite, station_rows, uncovered

_TIME, _SPEED, _TORQUE = Column("Time", "s"), Column("Speed", "rpm"), Column("Torque", "kN*m")
_RUN_UP = (
    "A run-up starts from steady vibration below the range, on the bollard curve, with the pitch held. The "
    "drive's torque then rises evenly to its limit, and the gas harmonics follow that load. The transit time "
    "lies between the mean speed's first crossings of the range's ends. The engine's starting phase is "
    "varied, and the slowest run counts. The resonance takes up mean torque, so a rigid line is quicker."
)


def sections(assessment: Assessment) -> list[Section]:
    found: RunUp = assessment.results.result("run_up").detail
    blocks: list[Block] = [_times(found.passages)]
    if missing := [*found.missing, *(key for passage in found.passages for key in uncovered(passage))]:
        blocks.append(Paragraph(f"No rule can judge the run-up: missing {', '.join(missing)}.", warning=True))
    for passage in found.passages:
        blocks += _of_passage(passage)
    return [Section("Run-up through the barred range", blocks, (METHOD, _RUN_UP))]


def _times(passages: list[Passage]) -> Table:
    columns = [
        Column("Barred range"),
        Column("Start", "rpm", 1),
        Column("Power margin", "%", 1),
        Column("Transit", "s", 2),
        Column("Rigid line", "s", 2),
        Column("Given", "s", 2),
    ]
    rows: list[list[Cell]] = [
        [
            passage.name,
            passage.start,
            passage.power_margin,
            finite(passage.transit_time),
            finite(passage.rigid_time),
            passage.barred.transit_time,
        ]
        for passage in passages
    ]
    return Table(
        "Transit times", columns, rows, "The power margin is that over the bollard curve, at the upper end."
    )


def _of_passage(passage: Passage) -> Iterator[Block]:
    yield _curves(passage)
    if not passage.has_surplus:
        yield Paragraph(f"The drive's limit is too low to pass {passage.name} at the bollard.", warning=True)
        return
    if not passage.gets_through:
        yield Paragraph(
            f"The shaft is not through {passage.name} after {passage.longest:.0f} s.", warning=True
        )
    columns = {
        "name": Column("In"),
        "peak_torque": Column("Peak torque", "kN*m"),
        "amplitude": Column("Amplitude", "kN*m"),
        "stress": Column("Stress amplitude", "MPa", 1),
    }
    yield table(f"Torques in the run-up through {passage.name}", columns, station_rows(passage))
    history, barred = passage.slowest, passage.barred
    ends = [
        Series(label, [0.0, float(history.times[-1])], [speed] * 2, "limit")
        for label, speed in (("Barred range", barred.from_), ("", barred.to))
    ]
    speeds = Series("Mean speed", *outline(history.times, history.speeds))
    yield Chart(f"Speed in the run-up through {passage.name}", _TIME, _SPEED, [speeds, *ends])
    torques = Series(
        passage.plant.stations[passage.shown_station].name, *outline(history.times, history.torques)
    )
    yield Chart(f"Torque in the run-up through {passage.name}", _TIME, _TORQUE, [torques])


def _curves(passage: Passage) -> Chart:
    speeds = np.linspace(0.9 * passage.start, 1.2 * passage.barred.to, 60)
    series = [
        Series("Limit of the drive", speeds.tolist(), passage.limit.at(speeds).tolist()),
        Series("Propeller at the bollard", speeds.tolist(), (passage.bollard * speeds**2).tolist()),
    ]
    marks = [Mark("barred", passage.barred.from_, passage.barred.to)]
    return Chart(f"Mean torques around {passage.name}", _SPEED, _TORQUE, series, marks)
