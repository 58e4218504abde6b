"""Reads a project file and the tables that it names."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from shaftwise.engine.errors import Fault, InputError, Place, in_file_order, quoted
from shaftwise.engine.frozen import FrozenMap
from shaftwise.engine.model import Project, Source
from shaftwise.engine.reading.building import Builder
from shaftwise.engine.reading.decoding import decode, read_bytes
from shaftwise.engine.reading.reader import Reader
from shaftwise.engine.reading.yaml_nodes import parse_yaml
from shaftwise.engine.schema import Schema

if TYPE_CHECKING:
    from shaftwise.engine.reading.tables import Tables


class ProjectFile:
    """A project file on its way to a `Project`. With `stored` files, the disk is never touched."""

    def __init__(self, path: Path, stored: Mapping[str, bytes] | None = None) -> None:
        self.path, self.stored = path, stored
        self.files: dict[str, bytes] = {}
        self.faults: list[Fault] = []
        self.warnings: list[Fault] = []
        self.schema: Schema = {}  # of the whole project, which tells its kinds of table
        self.text = decode(self.open(path.name)[1], str(path), self.warnings)
        self.root = parse_yaml(self.text, str(path), self.faults)
        if not isinstance(self.root.value, dict):
            message = "this is not a project file, which starts with `format: 1`; `shaftwise new` writes one"
            raise InputError(Fault(message, Place(str(path), self.root.line)))
        self.keys = self.root.value

    @cached_property
    def tables(self) -> "Tables":
        """Their reader is imported only for a project that has any."""
        from shaftwise.engine.reading.tables import Tables

        return Tables(self.open_table, self.warnings, self.keys, self.schema)

    def open(self, name: str) -> tuple[str, bytes]:
        """The shown name and the bytes of a file named relative to the project file."""
        path = self.path.parent / name.replace("\\", "/") if name != self.path.name else self.path
        if name not in self.files:
            if self.stored is not None and name not in self.stored:
                raise InputError(f"{quoted(name)} is not among the stored files")
            self.files[name] = (
                read_bytes(path, may_be_pipe=not self.files) if self.stored is None else self.stored[name]
            )
        return str(path), self.files[name]

    def rulebook_names(self) -> list[tuple[str, Place]]:
        """The `rules` list, which is needed first because a book may add keys of its own."""
        listed = self.keys.get("rules")
        nodes = [] if listed is None else listed.value if isinstance(listed.value, list) else [listed]
        return [(n.value.strip(), Place(n.file, n.line, "rules")) for n in nodes if isinstance(n.value, str)]

    def open_table(self, name: str) -> tuple[str, bytes]:
        """As `open`, with a fault placed at the key that names the table."""
        try:
            return self.open(name)
        except InputError as error:
            raise InputError(str(error)) from None

    def project(
        self,
        schema: Schema,
        cross_check: Callable[[Project], Sequence[Fault]],
        keep_unknown_keys: bool = False,
    ) -> Project:
        self.schema = schema
        reader: Reader = Reader(lambda node, its_schema: self.tables.read(node, its_schema, reader.table_key))
        data = reader.read(self.root, schema)
        faults = self.faults + reader.faults + ([] if keep_unknown_keys else reader.unknown_keys)
        project: Project = Builder(self.open, faults).build(data, schema)
        tables = self.tables.tables if reader.table_key else []
        self.warnings += self.tables.agreement.doubts(project) if tables and not faults else []
        self.warnings += _kept_doubts(project, reader.places) if not faults else []
        source = Source(
            self.path,
            FrozenMap(self.files),
            FrozenMap(reader.places),
            tuple(dict.fromkeys(self.warnings)),
            tuple(fault.place.key for fault in reader.unknown_keys),
            tuple(table.reading() for table in tables),
            numbers=FrozenMap(reader.numbers),
        )
        project = replace(project, source=source).completed()
        reported = {fault.place.key for fault in faults}
        faults += [fault for fault in cross_check(project) if fault.place.key not in reported]
        if faults:
            raise InputError(sorted(faults, key=lambda f: (f.place.file != str(self.path), in_file_order(f))))
        return project


def _kept_doubts(project: Project, places: Mapping[str, Place]) -> list[Fault]:
    """Each stands at its entry, under the subject that it had in its table."""
    remedy = "The rows were copied into this file: check them here, and then delete this entry of `doubts`"
    return [
        Fault(f"{doubt.message}. {remedy}", places[doubt.path]._replace(key=doubt.subject))
        for doubt in project.doubts
    ]
