"""The whole project: one shaft line, frozen and in SI."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError, Place
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model.bearings import Bearing
from shaftwise.engine.model.couplings import Coupling
from shaftwise.engine.model.derived.completing import Filled, as_stern_bush, fillings
from shaftwise.engine.model.loading import Condition, Load, Mass
from shaftwise.engine.model.materials import Material
from shaftwise.engine.model.particulars import Analysis, Confirmation, Deviation, Document, Doubt, Vessel
from shaftwise.engine.model.propulsion import Arrangement, Drive, Propeller
from shaftwise.engine.model.record import Record, record_type
from shaftwise.engine.model.shafts import Shaft
from shaftwise.engine.model.varying import varied
from shaftwise.engine.schema import key, list_of, map_of, measurement, note, quantity, record, text

FORMAT = 1
_FORMAT = {"type": "integer", "const": FORMAT, "description": "The version of this file format."}


class ColumnReading(NamedTuple):
    """`column` is its letter, or its row number in a turned table. `key` is empty if it was not read."""

    column: str
    header: str
    key: str
    unit: str
    note: str = ""


class TableReading(NamedTuple):
    """The table that stands for the project key `key`. A `turned` one has a column for each item."""

    key: str
    file: str
    sheet: str
    range: str
    turned: bool
    columns: tuple[ColumnReading, ...]
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Source:
    """The files that a project was read from, as they were then.

    `files` holds the project file under its own name, and each table or logo under the path as written.
    """

    path: Path = Path("project.yaml")
    files: FrozenMap[bytes] = FrozenMap()
    places: FrozenMap[Place] = FrozenMap()
    warnings: tuple[Fault, ...] = ()
    unread_keys: tuple[str, ...] = ()  # unknown keys, kept aside because a plugin failed to load
    tables: tuple[TableReading, ...] = ()
    filled: FrozenMap[Filled] = FrozenMap()  # by key, what the file leaves to be worked out or looked up
    numbers: FrozenMap[tuple[str, str | None]] = FrozenMap()  # by key, as written, with any decimal mark

    def place(self, key: str) -> Place:
        """Where a key is written or, if it is left out, where the group that would hold it is."""
        known = key
        while known and known not in self.places:
            known = known[: max(known.rfind("."), known.rfind("["), 0)]
        found = self.places.get(known, Place(str(self.path)))
        return Place(found.file, found.line, key)


@record_type
class Project(Record):
    format: int = key(note(_FORMAT), FORMAT, required=True)
    vessel: Vessel = key(record(Vessel, "The ship."), Vessel(path="vessel"))
    document: Document = key(note(record(Document, "The dossier's cover.")), Document(path="document"))
    notes: tuple[str, ...] = key(
        note(list_of(text(), "Remarks for the dossier, such as what is assumed.")), ()
    )
    rules: tuple[str, ...] = key(
        note(list_of(text(), "Rulebook ids, or folders relative to this file.", most=limits.RULEBOOKS)), ()
    )
    deviations: tuple[Deviation, ...] = key(note(list_of(record(Deviation), "Accepted deviations.")), ())
    confirmed: tuple[Confirmation, ...] = key(
        note(list_of(record(Confirmation), "Unusual values that the engineer vouches for.")), ()
    )
    doubts: tuple[Doubt, ...] = key(
        note(list_of(record(Doubt), "Doubts on tables that were copied in. Delete each once it is settled.")),
        (),
    )
    declared_weight: float | None = key(
        measurement(
            quantity("weight", "All weights and vertical loads in air, from the drawing's weight list.")
        )
    )
    materials: FrozenMap[Material] = key(map_of(record(Material), "By name."), FrozenMap())
    arrangement: Arrangement = key(
        record(Arrangement, "How the line lies in the vessel."), Arrangement(path="arrangement")
    )
    drive: Drive = key(record(Drive, "The prime mover."), Drive(path="drive"))
    propeller: Propeller | None = key(record(Propeller, "The propeller."))
    shafts: tuple[Shaft, ...] = key(
        list_of(record(Shaft) | {"x-tables": ["segments"]}, "Aft to forward, end to end.", table=True), ()
    )
    couplings: tuple[Coupling, ...] = key(list_of(record(Coupling), "The joints."), (), assumed="none")
    masses: tuple[Mass, ...] = key(list_of(record(Mass), "Other masses.", table=True), (), assumed="none")
    loads: tuple[Load, ...] = key(list_of(record(Load), "In every condition."), (), assumed="none")
    bearings: tuple[Bearing, ...] = key(
        list_of(record(Bearing), "In any order.", most=limits.BEARINGS, table=True), ()
    )
    conditions: tuple[Condition, ...] = key(
        list_of(record(Condition), "The states to calculate.", most=limits.CONDITIONS) | {"minItems": 1},
        (Condition(id="static", path="conditions[static]"),),
        assumed="one condition, `static`",
    )
    analysis: Analysis = key(record(Analysis, "How to calculate."), Analysis(path="analysis"))
    source: Source = field(default=Source(), compare=False, repr=False)

    @property
    def own_conditions(self) -> tuple[Condition, ...]:
        """Without those that the rulebooks require, which the calculations' project also has."""
        return tuple(condition for condition in self.conditions if condition.made_from is None)

    def vary(self, changes: Mapping[str, Any]) -> "Project":
        """A copy with other SI values: `{"bearings[main-1].offset": -0.001, "drive.power": 9.0e6}`.

        A list item is named by its id or, if it has none, by its number from 1. None leaves a key out.
        Keys that were worked out from others follow those.
        """
        project = self
        for path in self.source.filled:
            with suppress(InputError):  # its part has been taken out since
                project = varied(project, path, None)
        for path, value in changes.items():
            project = varied(project, path, value)
        return project.completed()

    def completed(self) -> "Project":
        """With the keys that follow from others: the shaft's speed, and the figures of named materials."""
        project, filled = self, dict(fillings(self))
        if any(bearing.role == "strut" for bearing in self.bearings):
            project = replace(self, bearings=tuple(map(as_stern_bush, self.bearings)))
        if not filled and not self.source.filled:
            return project
        for path, filling in filled.items():
            project = varied(project, path, filling.value)
        return replace(project, source=replace(self.source, filled=FrozenMap(filled)))

    def with_offsets(self, offsets: Mapping[str, float]) -> "Project":
        """A copy with these bearings' offsets replaced, in metres."""
        return self.vary({f"bearings[{bearing}].offset": offset for bearing, offset in offsets.items()})
