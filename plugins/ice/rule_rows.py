"""The rows that rules read. A cell on which no verdict may rest says why."""

from collections.abc import Sequence
from typing import Any

from shaftwise.engine.errors import MissingInput
from shaftwise.engine.model import Coupling, Record
from shaftwise.engine.model.layout import SAME_POSITION, Stretch, joint_near, layout, stretch_at
from shaftwise.engine.unknown import Unknown
from shaftwise.plugins.ice.inputs import COUPLING_LIMITS
from shaftwise.plugins.ice.rule_data import decided
from shaftwise.plugins.ice.study import Study
from shaftwise.plugins.mechanics.partial import Row

_ELASTIC_KINDS = ("elastic", "bushed_pin", "elastic_coupling")


class Torques:
    """Of groups of stations, each taking its greatest."""

    def __init__(self, study: Study) -> None:
        self.study, self.stations = study, study.plant.stations
        self.peaks = study.peaks
        self.amplitudes = (
            Unknown(tuple(study.plant.gaps)) if study.plant.gaps else decided(lambda: study.amplitudes)
        )

    def cells(self, stations: Sequence[int], absent: str) -> Row:
        if not stations:
            return dict.fromkeys(("peak_torque", "amplitude"), MissingInput(absent))
        peak, gaps = float(self.peaks.torques[list(stations)].max()), self.peaks.gaps
        amplitudes = self.amplitudes
        return {
            "peak_torque": MissingInput(*gaps) if gaps else peak,
            "amplitude": amplitudes
            if isinstance(amplitudes, Unknown)
            else float(amplitudes[list(stations)].max()),
        }

    def along(self, stretch: Stretch) -> list[int]:
        """The parts that it lies in or, inside the boss, the nearest one of its shaft."""
        gaps = {
            index: max(station.start - stretch.end, stretch.start - station.end)
            for index, station in enumerate(self.stations)
            if station.shaft == stretch.shaft.id
        }
        inside = [index for index, gap in gaps.items() if gap < -SAME_POSITION]
        return inside or sorted(gaps, key=gaps.__getitem__)[:1]

    def named(self, name: str) -> list[int]:
        return [
            index for index, station in enumerate(self.stations) if station.origin and station.name == name
        ]


def segment_rows(study: Study) -> list[Row]:
    stretches, torques = layout(study.context.project), Torques(study)
    return [
        {"segment": stretch.id}
        | torques.cells(torques.along(stretch), f"torsion.springs.shaft: {stretch.shaft.id}")
        for stretch in stretches
    ]


def coupling_rows(study: Study) -> list[Row]:
    project = study.context.project
    stretches, torques = layout(project), Torques(study)

    def cells(coupling: Coupling) -> Row:
        if coupling.at is None:
            return torques.cells(torques.named(coupling.id), coupling.path_to("at"))
        joint = joint_near(stretches, coupling.at)
        aft, forward = stretch_at(stretches, joint, "aft"), stretch_at(stretches, joint, "forward")
        stations = torques.named(coupling.id) or [*torques.along(aft), *torques.along(forward)]
        return torques.cells(stations, f"torsion.springs.shaft: {aft.shaft.id}")

    return [{"coupling": coupling.id} | cells(coupling) for coupling in project.couplings]


def elastic_coupling_rows(study: Study) -> list[Row]:
    """A spring with the id of one of the project's couplings is that coupling; either may hold a limit."""
    project = study.context.project
    torsion = project.get("torsion")
    parts: dict[str, list[Record]] = {coupling.id: [coupling] for coupling in project.couplings}
    for spring in torsion.get("springs") if torsion else ():
        parts.setdefault(spring.id or f"{spring.get('from')} – {spring.to}", []).insert(0, spring)
    elastic = {
        name: records
        for name, records in parts.items()
        if any(part.get("kind") in _ELASTIC_KINDS or any(map(part.get, COUPLING_LIMITS)) for part in records)
    }
    if not elastic:
        return []
    torques = Torques(study)
    return [
        {"id": name}
        | torques.cells(torques.named(name), f"torsion.springs[{name}]")
        | {key: _least(records, key) for key in (*COUPLING_LIMITS, "max_vibratory_torque")}
        for name, records in elastic.items()
    ]


def _least(records: list[Record], key: str) -> Any:
    given = [part.get(key) for part in records if part.get(key)]
    return min(given) if given else MissingInput(records[0].path_to(key))
