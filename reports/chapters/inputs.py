"""The project's input as tables. They follow the schema, so the keys of plugins and books are shown too."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from shaftwise.engine import Assessment, MissingInput
from shaftwise.engine.model import Project
from shaftwise.engine.model.layout import layout
from shaftwise.engine.model.layup_notation import layup_text
from shaftwise.engine.model.record import Record
from shaftwise.engine.model.varying import item_names
from shaftwise.engine.presentation import Amount, Cell, Column, Table
from shaftwise.engine.schema import Schema, keyed_fields
from shaftwise.reports.chapters.given import Given, given, given_amount, given_cells, given_column, given_text
from shaftwise.reports.phrasing.keys import called, capital, label, list_caption, option, path_words
from shaftwise.reports.phrasing.remarks import worded

_SHOWN_ELSEWHERE = ("format", "document", "notes", "rules", "deviations", "confirmed")
_FEW_ITEMS, _MANY_KEYS = 4, 9
_SEGMENTS = "shafts.segments"

_Row = dict[str, Given]


class _Key(NamedTuple):
    """`path` names the items on its way, and `bare` does not. `within` of its steps lead to the row."""

    path: str
    bare: str
    within: int

    def inner(self, name: str) -> "_Key":
        return _Key(f"{self.path}.{name}".lstrip("."), f"{self.bare}.{name}".lstrip("."), self.within)


@dataclass
class _Gathering:
    """Sorts the project's lists of groups into `lists` of rows, by their key."""

    project: Project
    lists: dict[str, list[_Row]] = field(default_factory=dict)

    def keys(self, record: Record, schema: Schema) -> Iterator[tuple[str, Any, Schema]]:
        """Those that the file gives. Those that it leaves out are listed among the assumptions."""
        fields = keyed_fields(type(record))
        for name, inner in schema.get("properties", {}).items():
            value = record.get(name)
            is_default = name in fields and value == fields[name].default
            if value not in (None, ()) and (
                not is_default or record.path_to(name) in self.project.source.places
            ):
                yield name, value, inner

    def add(self, row: _Row, key: _Key, value: Any, schema: Schema, owners: _Row) -> None:
        """Puts a value in `row`, or a list of groups among the `lists`. `owners` name the row's item."""
        item = schema.get("items") or schema.get("additionalProperties") or {}
        if isinstance(value, Record):
            for name, inner, inner_schema in self.keys(value, schema):
                if name != "id" or not key.path.endswith("]"):
                    self.add(row, key.inner(name), inner, inner_schema, owners)
        elif "properties" in item:
            self.add_list(key, value, item, owners)
        elif isinstance(value, Mapping):
            for name, inner in value.items():
                heading = f"{called(f'.{key.bare}')[0]} of {name}"
                row[heading] = given(self.project, f"{key.path}[{name}]", inner, item)
        elif isinstance(value, tuple) and not schema.get("x-layup"):
            items = (given(self.project, f"{key.path}[{n}]", inner, item) for n, inner in enumerate(value, 1))
            row[label(key.bare, schema, key.within)] = Given(", ".join(map(_text, items)), {})
        else:
            entry = given(self.project, key.path, value, schema)
            if entry.schema.get("x-dimension") == "force" and schema.get("x-dimension") == "mass":
                key = key._replace(bare=key.bare.removesuffix("mass") + "weight")
            row[label(key.bare, schema, key.within)] = entry

    def add_list(self, key: _Key, value: Any, item: Schema, owners: _Row) -> None:
        items = value if isinstance(value, Mapping) else dict(zip(item_names(value), value, strict=True))
        rows = self.lists.setdefault(key.bare, [])
        is_named = isinstance(value, Mapping) or any(inner.get("id") for inner in value)
        for name, inner in items.items():
            own = Given(name, {})
            rows.append(owners | {"name" if is_named else "no.": own})
            inside = _Key(f"{key.path}[{name}]", key.bare, key.bare.count(".") + 1)
            self.add(rows[-1], inside, inner, item, owners | {called(f".{key.bare}")[0]: own})


def input_tables(assessment: Assessment) -> list[Table]:
    """One table of the single keys, and one for each list."""
    project = assessment.project
    method = assessment.results.method
    project = replace(project, analysis=replace(project.analysis, method=method and option(method)))
    gathering = _Gathering(project)
    singles: _Row = {}
    for name, value, schema in gathering.keys(project, assessment.schema):
        if name not in _SHOWN_ELSEWHERE:
            gathering.add(singles, _Key(name, name, 0), value, schema, {})
    with suppress(MissingInput):
        segments = gathering.lists.get(_SEGMENTS, ())
        unit = next((row["length"].unit for row in segments if "length" in row), None)
        for row, stretch in zip(segments, layout(project), strict=True):
            row["starts at"] = Given(stretch.start, {"x-dimension": "length"}, unit)
    rows = [[capital(name), _amount(entry)] for name, entry in singles.items()]
    tables = [Table("Particulars", [Column("Item"), Column("Value")], rows, _per_line_note(project))]
    tables += [_list_table(list_caption(key), rows) for key, rows in gathering.lists.items()]
    return [table for table in (*tables, _filled_table(project)) if table.rows]


def _per_line_note(project: Project) -> str:
    count = project.arrangement.shaft_lines
    if count == 1:
        return ""
    return (
        f"The vessel has {count} shaft lines. This dossier describes one of them: power, torque and thrust "
        "are per shaft line. A line that differs needs its own."
    )


def _filled_table(project: Project) -> Table:
    """The values themselves stand in the tables above."""
    by_origin: dict[tuple[str, str], list[str]] = {}
    for path, filled in project.source.filled.items():
        holder, _, name = path.rpartition(".")
        by_origin.setdefault((holder, filled.origin), []).append(label(name))
    rows = [
        [capital(path_words(holder)), ", ".join(names), capital(worded(origin))]
        for (holder, origin), names in by_origin.items()
    ]
    return Table("Values that were looked up or worked out", [*map(Column, ("Of", "Value", "Source"))], rows)


def _list_table(title: str, rows: list[_Row]) -> Table:
    labels = _merged_order(rows)
    if len(rows) > _FEW_ITEMS or len(labels) < _MANY_KEYS:
        columns = [given_column(capital(name), [row[name] for row in rows if name in row]) for name in labels]
        cells = [_cells([row.get(name) for row in rows]) for name in labels]
        return Table(title, columns, list(zip(*cells, strict=True)))
    # A few items with many keys read better side by side.
    headings = [Column(capital(labels[0])), *(Column(str(row[labels[0]].value)) for row in rows)]
    return Table(
        title, headings, [[capital(name), *(_amount(row.get(name)) for row in rows)] for name in labels[1:]]
    )


def _merged_order(rows: list[_Row]) -> list[str]:
    """Every label, each before the one that it precedes in its own row."""
    order: list[str] = []
    for labels in dict.fromkeys(map(tuple, rows)):
        place = len(order)
        for name in reversed(labels):
            if name not in order:
                order.insert(place, name)
            place = order.index(name)
    return order


def _cells(entries: list[Given | None]) -> list[Cell | Amount]:
    numbers = iter(given_cells([entry for entry in entries if entry and isinstance(entry.value, float)]))
    return [
        next(numbers) if entry and isinstance(entry.value, float) else _amount(entry) for entry in entries
    ]


def _amount(entry: Given | None) -> Cell | Amount:
    if entry is None:
        return None
    if isinstance(entry.value, float):
        return given_amount(entry)
    return entry.value if isinstance(entry.value, int) else _text(entry)


def _text(entry: Given) -> str:
    value, schema, _ = entry
    if schema.get("x-layup"):
        return layup_text(value)
    if isinstance(value, float):
        return given_text(entry)
    return option(value) if "enum" in schema and isinstance(value, str) else str(value)
