"""A table in a text file or a workbook, as the list of mappings that could have been typed in its place."""

from collections.abc import Callable
from contextlib import suppress

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError
from shaftwise.engine.model import Segment, Shaft
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.reader import Reader
from shaftwise.engine.reading.tables.finding import Finder, Found, Kind
from shaftwise.engine.reading.tables.grids import Grid, refuse_past
from shaftwise.engine.reading.tables.layouts import shafts
from shaftwise.engine.reading.tables.layouts.agreement import Agreement
from shaftwise.engine.reading.tables.layouts.chains import chain_of, name_numbered_ends
from shaftwise.engine.reading.tables.layouts.gearing import as_built, doubt_referred
from shaftwise.engine.reading.tables.layouts.order import doubt_mirrored
from shaftwise.engine.reading.tables.layouts.positions import with_positions
from shaftwise.engine.reading.tables.layouts.segments import segments_of
from shaftwise.engine.reading.tables.naming.headings import Known
from shaftwise.engine.reading.tables.naming.matching import with_own_names
from shaftwise.engine.reading.tables.naming.vocabulary import is_complete
from shaftwise.engine.reading.tables.options import Options, is_table, refuse_idle_options, table_options
from shaftwise.engine.reading.tables.sources import Sources, found_in
from shaftwise.engine.reading.tables.table import Item, Table, listed
from shaftwise.engine.reading.tables.understanding import new_table, understand
from shaftwise.engine.schema import Schema

Entries = dict[str, Node]
_MOST_CELLS = 10 * limits.TABLE_CELLS  # a sheet counts for each table that is looked for on it


class Tables:
    """The tables of one project. `open_file` gives a path's shown name and its bytes.

    `notes` takes the doubts. `root` and `schema` are the project's, for tables that depend on others.
    """

    def __init__(
        self,
        open_file: Callable[[str], tuple[str, bytes]],
        notes: list[Fault],
        root: Entries | None = None,
        schema: Schema | None = None,
    ) -> None:
        self.sources, self.notes = Sources(open_file), notes
        self.root, self.schema = root or {}, schema or {}
        self.tables: list[Table] = []
        self.agreement = Agreement()
        self.count = self.size = self.values = self.cells = 0
        self.length: float | None = None

    def read(self, node: Node, schema: Schema, key: str = "") -> Node:
        """`node` is a path or `{file, …}`, and `schema` that of the list whose project key is `key`.

        It may also be a group whose tables give several of its keys: a shaft, or the torsional system.
        """
        if "x-tables" in schema and isinstance(node.value, dict):
            read_group = self.with_chain if "x-chain" in schema else self.with_segments
            return node._replace(value=read_group(node.value, schema, key))
        table, items = self.understood(node, schema, key)
        model = schema["items"].get("x-model")
        if model in (Shaft, Segment):
            segments = segments_of(table, items, self.line_length)
            self.agreement.lines.append((table, segments, 0))
            if model is Segment:
                return shafts.whole_table(segments.items).segments(table)
            return listed(table, [])._replace(
                value=shafts.shaft_nodes(table, segments.items, self.materials())
            )
        if any(heading.is_position for heading in table.headings):
            with_positions(table, items, self.line_length)
            doubt_mirrored(table, items)
            self.agreement.placed.append(table)
        elif "speed_ratio" in schema["items"]["properties"]:
            doubt_referred(table, is_geared=table.has("speed_ratio"))
        return listed(table, items)

    def with_segments(self, entries: Entries, schema: Schema, key: str) -> Entries:
        """A shaft that shares its table with others takes only the rows that name it."""
        if not is_table(entries.get("segments")):
            return entries
        table, items = self.understood(
            entries["segments"], schema["properties"]["segments"], f"{key}.segments"
        )
        segments, name = segments_of(table, items, self.line_length), table.options.shaft
        if name and not table.has("shaft"):
            raise InputError(table.about_option("shaft", "no column names the shafts; name it in `columns`"))
        own = shafts.whole_table(segments.items)
        if table.has("shaft") and (name or self.is_shared(table.options)):
            every = shafts.tabled_shafts(table, segments.items)
            if name or len(every) > 1:
                own = shafts.chosen_shaft(
                    table, every, name or str(entries["id"].value if "id" in entries else "")
                )
                self.agreement.shared.append((table, every, own))
        elif table.has("shaft"):
            shafts.doubt_several(table, segments.items)
        self.agreement.lines.append((table, segments, own.first))
        return (
            entries
            | shafts.shaft_keys(table, own, entries, self.materials())
            | {"segments": own.segments(table)}
        )

    def materials(self) -> list[str]:
        given = self.root["materials"].value if "materials" in self.root else None
        return list(given) if isinstance(given, dict) else []

    def is_shared(self, options: Options) -> bool:
        listed_shafts = self.root["shafts"].value if "shafts" in self.root else None
        users = 0
        for shaft in listed_shafts[: limits.TABLES] if isinstance(listed_shafts, list) else ():
            with suppress(InputError):
                if isinstance(shaft.value, dict) and is_table(shaft.value.get("segments")):
                    users += table_options(shaft.value["segments"]).source == options.source
        return users > 1

    def with_chain(self, entries: Entries, schema: Schema, key: str) -> Entries:
        """`table`, or one table that is named as both `masses` and `springs`, gives both."""
        lists = {name: schema["properties"][name] for name in ("masses", "springs")}
        source, rest = entries.get("table"), {name: node for name, node in entries.items() if name != "table"}
        if source is None:
            both = [table_options(entries[name]) for name in lists if is_table(entries.get(name))]
            if len(both) < 2 or both[0] != both[1] or not self.holds(both[0], schema):
                return entries
            source, rest = entries["masses"], {name: node for name, node in rest.items() if name not in lists}
        options = table_options(source)
        if not self.holds(options, schema) and all(self.holds(options, each) for each in lists.values()):
            read = {name: self.read(source, each, f"{key}.{name}") for name, each in lists.items()}
            name_numbered_ends(self.tables[-2], read["masses"], read["springs"])
        else:
            table, items = self.understood(source, schema, f"{key}.table")
            chain = chain_of(table, items)
            as_built(table, chain)
            read = {"masses": listed(table, chain.masses), "springs": listed(table, chain.springs)}
        for name in lists.keys() & rest.keys():
            more = self.read(rest[name], lists[name], f"{key}.{name}") if is_table(rest[name]) else rest[name]
            own, further = (each.value if isinstance(each.value, list) else [] for each in (read[name], more))
            read[name] = read[name]._replace(value=own + further)
        return read | {name: node for name, node in rest.items() if name not in lists}

    def holds(self, options: Options, schema: Schema) -> bool:
        try:
            return is_complete(self.sources.kind(schema).item, self.find(options, schema, [])[1].header.keys)
        except InputError:
            return False

    def understood(self, node: Node, schema: Schema, key: str) -> tuple[Table, list[Item]]:
        options = table_options(node)
        self.count += 1
        if self.count > limits.TABLES or self.size > limits.TABLES_BYTES:
            both = f"{limits.TABLES} tables or {limits.TABLES_BYTES:,} bytes in all"
            raise InputError(f"the project's tables are past the limit of {both}; use fewer or smaller ones")
        if self.values > limits.YAML_VALUES:
            raise InputError(
                f"the tables have more values than the limit of {limits.YAML_VALUES:,}; give fewer"
            )
        refuse_past(_MOST_CELLS, self.cells, "cells in the project's tables", options.file)
        self.size += self.sources.new_bytes(options.file)
        finder, found = self.find(options, schema, self.notes)
        self.cells += sum(len(row.cells) for row in found.region.grid.rows)
        table, above, below = new_table(key, options, found, finder.wanted.known, self.notes)
        self.tables.append(table)
        if finder.passed_over:
            message = f"the sheet {finder.passed_over[0]} may be meant too; choose one with `sheet`"
            table.doubt(table.about_option("sheet", message))
        is_chain = "x-chain" in schema
        most = (
            limits.SEGMENTS if finder.wanted.item.get("x-model") is Segment else schema.get("maxItems", 3_000)
        )
        items = understand(table, above, below, most, is_chain)
        self.values += sum(len(item.values) for item in items)
        refuse_idle_options(options, schema, any(heading.is_position for heading in table.headings))
        return table, items

    def find(self, options: Options, schema: Schema, doubts: list[Fault]) -> tuple[Finder, Found]:
        item, known = self.sources.kind(schema)
        wanted = Kind(item, with_own_names(known, options))
        finder = Finder(wanted, lambda: self.sources.kinds_within(self.schema), bool(options.columns))
        return finder, found_in(
            *self.sources.grid(options.file, options.sheet, finder, doubts), options, finder
        )

    def grid(self, path: str, sheet: str | None, known: Known) -> tuple[str, Grid]:
        """The shown name and the cells of the sheet that these columns stand on."""
        return self.sources.grid(path, sheet, Finder(Kind({"properties": {}}, known), list), self.notes)

    def line_length(self) -> float:
        """For positions that count from the forward end. The shafts are read once more for it."""
        if self.length is None:
            again = Tables(self.sources.open_file, [], self.root, self.schema)
            again.sources, again.length = self.sources, 0.0
            data = None
            with suppress(InputError, KeyError):
                data = Reader(again.read).read(self.root["shafts"], self.schema["properties"]["shafts"])
            segments = [
                each or {} for shaft in data or [{}] for each in (shaft or {}).get("segments") or [{}]
            ]
            if not all(segment.get("length") for segment in segments):
                raise InputError("where the line's forward end lies is not known; give `datum` as a distance")
            self.length = sum(segment["length"] for segment in segments)
        return self.length
