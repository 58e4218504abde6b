"""The ice chapter of the dossier and of `shaftwise calc ice`."""

from collections.abc import Iterator
from functools import partial

from shaftwise.engine.assessment import Assessment
from shaftwise.engine.presentation import (
    Amount,
    Block,
    Cell,
    Chart,
    Column,
    Mark,
    Paragraph,
    Section,
    Series,
    Table,
)
from shaftwise.engine.units import from_si
from shaftwise.engine.unknown import Unknown, merged
from shaftwise.plugins.ice.provider import LOADS, sequence_rows, station_rows
from shaftwise.plugins.ice.rule_data import decided
from shaftwise.plugins.ice.study import Study
from shaftwise.plugins.mechanics.vibration.transients import METHOD, outline

_TIME, _SPEED, _TORQUE = Column("Time", "s"), Column("Speed", "rpm"), Column("Torque", "kN*m")
_LOAD_ROWS = {
    "ice_thickness": ("Design ice thickness", "m", 2),
    "backward_force": ("Backward blade force", "kN", 1),
    "forward_force": ("Forward blade force", "kN", 1),
    "ice_torque": ("Ice torque on the propeller", "kN*m", 1),
    "design_thrust": ("Design thrust", "kN", 1),
    "blade_failure_load": ("Blade failure load", "kN", 1),
    "spindle_torque": ("Spindle torque from ice", "kN*m", 1),
    "blade_failure_spindle_torque": ("Spindle torque at blade failure", "kN*m", 1),
    "ice_cycles": ("Ice loads on each blade in the ship's life", "", 0),
    "bollard_speed": ("Bollard speed", "rpm", 1),
    "bollard_thrust": ("Bollard thrust", "kN", 1),
    "greatest_drive_torque": ("Greatest torque of the drive", "kN*m", 1),
}
_SOURCES = {
    "formula": "the rule's formula",
    "time_domain": "the time domain",
    "frequency_domain": "the frequency domain",
}
_ICE = (
    "The ice loads and the milling cases are those of the ice rulebook. Each case is run from the rated and "
    "the bollard condition, from above each resonance of the blade rate and the firing rate, and over the "
    "operating range, at the worst phase of the engine. The ice torque keeps its bollard value, and follows "
    "the propeller's angle as the shaft slows. The drive keeps its torque or, if its limit is given, a "
    "governor opens it to that limit. Extremes are taken until two revolutions after the milling, or until a "
    "stall. No published worked example is among the references."
)


def sections(assessment: Assessment) -> list[Section]:
    study: Study = assessment.results.result("ice").detail
    blocks = list(_loads(study))
    for part in (_peaks, _sequences):
        found: list[Block] | Unknown = decided(partial(list, part(study)))
        if isinstance(found, Unknown):
            blocks.append(_notice("Not all torques in ice are calculated", found))
            break
        blocks += found
    return [Section("Ice loads and torques", blocks, (_ICE, METHOD))]


def _notice(lost: str, unknown: Unknown) -> Paragraph:
    missing = [f"missing {', '.join(unknown.missing)}"] if unknown.missing else []
    return Paragraph(f"{lost}: {'; '.join([*unknown.errors, *unknown.review, *missing])}.", warning=True)


def _loads(study: Study) -> Iterator[Block]:
    book = study.rules.book
    values = {name: book.value(name) for name in _LOAD_ROWS}
    rows: list[list[Cell | Amount]] = [
        [title, Amount(None if isinstance(values[name], Unknown) else values[name], unit, decimals)]
        for name, (title, unit, decimals) in _LOAD_ROWS.items()
        if name in LOADS or not isinstance(values[name], Unknown)
    ]
    note = f"By {book.id}. Each is the greatest in the ship's life, and they act one at a time."
    yield Table(f"Ice loads, class {study.ice.class_}", [Column("Quantity"), Column("Value")], rows, note)
    if any(isinstance(values[name], Unknown) for name in LOADS):
        yield _notice("Some loads cannot be given", merged(*(values[name] for name in LOADS)))


def _peaks(study: Study) -> Iterator[Block]:
    columns = [
        Column("In"),
        Column("Peak torque", "kN*m", 1),
        Column("Amplitude", "kN*m", 1),
        Column("Peak stress", "MPa", 1),
    ]
    rows: list[list[Cell]] = [
        [
            station.name,
            row["peak_torque"],
            None if isinstance(row["amplitude"], Unknown) else row["amplitude"],
            row["peak_torque"] / station.modulus if station.modulus else None,
        ]
        for station, row in zip(study.plant.stations, station_rows(study), strict=True)
    ]
    yield Paragraph(_route(study))
    if gaps := [*study.peaks.gaps, *study.plant.gaps]:
        yield _notice("The rules cannot rely on all of these torques", Unknown(tuple(dict.fromkeys(gaps))))
    yield Table(
        "Torques in ice", columns, rows, "As built. The amplitude is half the greatest range in one run."
    )


def _route(study: Study) -> str:
    lowest, highest = (f"{from_si(speed, 'rpm'):.1f}" for speed in study.window)
    found = (
        "No resonance of the blade rate lies"
        if "formula" in study.allowed_methods
        else "A resonance of the blade rate lies"
    )
    text = f"{found} between {lowest} and {highest} rpm. "
    if study.ice.method not in (None, study.method):
        text += f"The rulebook does not allow {_SOURCES[str(study.ice.method)]} for this plant. "
    if study.method == "time_domain":
        return f"{text}Peak torques and amplitudes come from the time domain."
    return f"{text}Peak torques come from {_SOURCES[study.method]}, and amplitudes from the time domain."


def _sequences(study: Study) -> Iterator[Block]:
    sweep, station = study.sweep, study.shown_station
    name, rows = study.plant.stations[station].name, list(sequence_rows(study))
    for start, case in sweep.stalls:
        yield Paragraph(f"The shaft stalls in case {case} from the {start.name} condition.", warning=True)
    by_start = {start: [row for row in rows if row["start"] is start] for start in sweep.starts}
    columns = [Column("Start"), Column("Speed", "rpm", 1), Column("Mean", "kN*m", 0)]
    columns += [Column(f"Case {case}", "kN*m", 0) for case in sweep.millings]
    cells: list[list[Cell]] = [
        [
            *start[:3],
            *(row["peak_torques"][station] for row in own),
            ", ".join(str(row["case"]) for row in own if row["stalled"]) or None,
        ]
        for start, own in by_start.items()
    ]
    yield Table(f"Peak torque in {name}, in the time domain", [*columns, Column("Stalls in case")], cells)
    yield from _governing(study, station)
    series = [
        Series(
            f"Case {case}",
            [row["start"].speed for row in rows if row["case"] == case],
            [row["peak_torques"][station] for row in rows if row["case"] == case],
            "line_and_points",
        )
        for case in sweep.millings
    ]
    yield Chart(
        f"Peak torque in {name} against speed",
        _SPEED,
        _TORQUE,
        series + _route_series(study, station),
        _marks(study),
        note="Each time-domain result is plotted at the speed from which its run starts.",
    )


def _governing(study: Study, station: int) -> Iterator[Block]:
    trial, history = study.sweep.governing(station), study.sweep.history(station)
    note = f"Case {trial.case} from {from_si(trial.start.speed, 'rpm'):.1f} rpm"
    note += f", at {100 * trial.phase:.0f} % of the engine's cycle." if study.plant.throws else "."
    torques = Series(study.plant.stations[station].name, *outline(history.times, history.torques))
    yield Chart("Torque in the governing case", _TIME, _TORQUE, [torques], note=note)
    speeds = [
        Series("Propeller", *outline(history.times, history.propeller_speeds)),
        Series("Mean of the system", *outline(history.times, history.speeds)),
    ]
    yield Chart("Speed in the governing case", _TIME, _SPEED, speeds, note=note)


def _route_series(study: Study, station: int) -> list[Series]:
    if study.method == "frequency_domain":
        speeds, torques, _ = study.spectrum
        return [Series("Frequency domain", speeds.tolist(), torques[:, station].max(axis=0).tolist())]
    if study.method == "formula":
        ends = [study.sweep.starts[index].speed for index in (-1, 0)]
        return [Series("Formula", ends, [float(study.peaks.torques[station])] * 2, "limit")]
    return []


def _marks(study: Study) -> list[Mark]:
    lowest, highest = study.sweep.starts[-1].speed, study.sweep.starts[0].speed
    resonances = study.operation.blade_resonances.tolist()
    return [Mark("blade resonance", speed) for speed in resonances if 0.9 * lowest < speed < 1.2 * highest]
