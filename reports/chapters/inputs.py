"""The project's input as tables. They follow the schema, so the keys of plugins and books are shown too."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, NamedTuple

from shaftwise.engine import Assessment, MissingInput
from shaftwise.engine.display import shown_unit
from shaftwise.engine.model import Project
from shaftwise.engine.model.layout import layout
from shaftwise.engine.model.layup_notation import layup_text
from shaftwise.engine.model.record import Record
from shaftwise.engine.model.varying import item_names
from shaftwise.engine.presentation import Amount, Cell, Column, Table
from shaftwise.engine.schema import Schema, keyed_fields
from shaftwise.engine.units import from_si, pretty_unit, usual_unit
from shaftwise.reports.chapters.sentences import capital, key_words

_SHOWN_ELSEWHERE = ("format", "document", "notes", "rules", "deviations")
#: Units for values that would be unwieldy in the usual one, each with the SI size from which it serves.
_HANDIER_UNITS = {
    "stress": ((5e9, "GPa"),),
    "force_per_length": ((1e7, "MN/m"), (1e3, "kN/m")),
    "torsional_stiffness": ((1e6, "MN*m/rad"), (1e3, "kN*m/rad")),
    "torsional_flexibility": ((0.0, "nrad/(N*m)"),),
    "angle": ((0.005, "deg"),),
    "viscosity": ((0.0, "mPa*s"),),
}
_FEW_ITEMS, _MANY_KEYS = 4, 9
_DIGITS = 7


class _Entry(NamedTuple):
    value: Any
    schema: Schema


_Row = dict[str, _Entry]


@dataclass
class _Gathering:
    """Sorts the project's lists of groups into `lists` of rows, by title."""

    written: Mapping[str, object]
    lists: dict[str, list[_Row]] = field(default_factory=dict)

    def given(self, record: Record, schema: Schema) -> Iterator[tuple[str, Any, Schema]]:
        """The keys that the file gives. Those that it leaves out are listed among the assumptions."""
        fields = keyed_fields(type(record))
        for name, inner in schema.get("properties", {}).items():
            value = record.get(name)
            is_default = name in fields and value == fields[name].default
            if value not in (None, ()) and (not is_default or record.path_to(name) in self.written):
                yield name, value, inner

    def add(self, row: _Row, label: str, entry: _Entry, title: str, owners: _Row) -> None:
        """Puts a value in `row`, or a list of groups among the `lists`. `owners` name the row's item."""
        value, schema = entry
        item = schema.get("items") or schema.get("additionalProperties") or {}
        if isinstance(value, Record):
            for name, inner, inner_schema in self.given(value, schema):
                if name != "id" or label:
                    self.add(
                        row, f"{label} {key_words(name)}".lstrip(), _Entry(inner, inner_schema), title, owners
                    )
        elif "properties" in item:
            items = value if isinstance(value, Mapping) else dict(zip(item_names(value), value, strict=True))
            title = f"{title}: {label}" if title else label
            rows = self.lists.setdefault(title, [])
            is_named = isinstance(value, Mapping) or any(inner.get("id") for inner in value)
            for name, inner in items.items():
                own = _Entry(name, {})
                rows.append(owners | {"name" if is_named else "no.": own})
                self.add(rows[-1], "", _Entry(inner, item), title, owners | {_singular(label): own})
        elif isinstance(value, Mapping):
            row |= {f"{_singular(label)} of {name}": _Entry(inner, item) for name, inner in value.items()}
        else:
            row[label] = entry


def input_tables(assessment: Assessment) -> list[Table]:
    """One table of the single keys, and one for each list."""
    project = assessment.project
    project = replace(project, analysis=replace(project.analysis, method=assessment.results.method))
    gathering = _Gathering(project.source.places)
    singles: _Row = {}
    for name, value, schema in gathering.given(project, assessment.schema):
        if name not in _SHOWN_ELSEWHERE:
            gathering.add(singles, key_words(name), _Entry(value, schema), "", {})
    with suppress(MissingInput):
        for row, stretch in zip(gathering.lists.get("shafts: segments", ()), layout(project), strict=True):
            row["starts at"] = _Entry(stretch.start, {"x-dimension": "length"})
    rows = [[capital(label), _amount(entry, _column(label, [entry]))] for label, entry in singles.items()]
    tables = [Table("Particulars", [Column("Item"), Column("Value")], rows, _per_line_note(project))]
    tables += [_list_table(title, rows) for title, rows in gathering.lists.items()]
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
        by_origin.setdefault((holder, filled.origin), []).append(key_words(name))
    rows = [[holder, ", ".join(names), origin] for (holder, origin), names in by_origin.items()]
    return Table("Values that were looked up or worked out", [*map(Column, ("Of", "Value", "Source"))], rows)


def _singular(label: str) -> str:
    return label.removesuffix("es" if label.endswith("sses") else "s")


def _list_table(title: str, rows: list[_Row]) -> Table:
    labels = _merged_order(rows)
    columns = [_column(label, [row[label] for row in rows if label in row]) for label in labels]
    if len(rows) > _FEW_ITEMS or len(labels) < _MANY_KEYS:
        return Table(capital(title), columns, [[_cell(row.get(label)) for label in labels] for row in rows])
    # A few items with many keys read better side by side.
    headings = [Column(columns[0].title), *(Column(str(row[labels[0]].value)) for row in rows)]
    turned = [
        [column.title, *(_amount(row.get(label), column) for row in rows)]
        for label, column in zip(labels[1:], columns[1:], strict=True)
    ]
    return Table(capital(title), headings, turned)


def _merged_order(rows: list[_Row]) -> list[str]:
    """Every label, each before the one that it precedes in its own row."""
    order: list[str] = []
    for labels in dict.fromkeys(map(tuple, rows)):
        place = len(order)
        for label in reversed(labels):
            if label not in order:
                order.insert(place, label)
            place = order.index(label)
    return order


def _column(label: str, entries: Sequence[_Entry]) -> Column:
    """In a handy unit, with the decimals that show every value as it was given."""
    numbers = [entry.value for entry in entries if isinstance(entry.value, float)]
    unit = _unit(entries[0].schema, numbers)
    shown = [from_si(number, unit) for number in numbers]
    if any(0 < abs(value) < 1e-4 or abs(value) > 1e12 for value in shown):
        return Column(capital(label), unit)
    decimals = [len(f"{float(f'{value:.{_DIGITS}g}'):.10f}".rstrip("0").partition(".")[2]) for value in shown]
    return Column(capital(label), unit, max(decimals, default=None))


def _unit(schema: Schema, numbers: Sequence[float]) -> str:
    if "x-dimension" not in schema:
        return ""
    size = max(map(abs, numbers), default=0.0)
    handier = (unit for start, unit in _HANDIER_UNITS.get(schema["x-dimension"], ()) if size >= start)
    return shown_unit(next(handier, usual_unit(schema["x-dimension"])))


def _amount(entry: _Entry | None, column: Column) -> Cell | Amount:
    cell = _cell(entry)
    return Amount(cell, column.unit, column.decimals) if isinstance(cell, float) else cell


def _cell(entry: _Entry | None) -> Cell:
    if entry is None:
        return None
    value, schema = entry
    if schema.get("x-layup"):
        return layup_text(value)
    if isinstance(value, tuple):
        entries = [_Entry(item, schema.get("items", {})) for item in value]
        column = _column("", entries)
        return (
            f"{', '.join(column.text(_cell(item)) for item in entries)} {pretty_unit(column.unit)}".rstrip()
        )
    if isinstance(value, str | date):
        return str(value).replace("_", " ") if "enum" in schema else str(value)
    return value if isinstance(value, float | int) else str(value)
