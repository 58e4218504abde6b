"""Forms and grids, made from the schema alone."""

import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from shaftwise.engine import Check, InputError
from shaftwise.engine.model import Record
from shaftwise.engine.schema import Schema
from shaftwise.reports.phrasing import keys as phrasing
from shaftwise.reports.phrasing.remarks import worded
from shaftwise.workbench.document.entering import cell_steps, table_holding, table_name, unit_at
from shaftwise.workbench.document.keys import Data, Steps, item_name, label_of, listed, schema_at, value_at
from shaftwise.workbench.document.notation import inline
from shaftwise.workbench.document.renaming import is_named_freely
from shaftwise.workbench.views.screen import Screen

ROWS_A_PAGE = 60
_FIRST_COLUMNS = 5


class Field(NamedTuple):
    """`assumed` says what leaving it empty means. It `is_missing` if a check waits for it."""

    steps: Steps
    label: str
    title: str
    value: str
    options: dict[str, str] | None
    unit: str
    help: str
    assumed: str
    faults: list[str]
    doubts: list[str]
    is_missing: bool
    is_unused: bool
    is_locked: bool


class Row(NamedTuple):
    steps: Steps
    name: str
    cells: list[Field]
    is_new: bool
    has_more: bool
    parts: list[tuple[Steps, str]]
    faults: list[str]
    doubts: list[str]


@dataclass
class Form:
    """A group has `fields` and `parts`. A list, or a map of groups, has `columns` and `rows`."""

    steps: Steps
    title: str
    help: str
    is_given: bool
    faults: list[str]
    is_missing: bool
    doubts: list[str] = field(default_factory=list)
    table: str = ""
    table_steps: Steps = ()
    takes_table: bool = False
    can_be_renamed: bool = False
    fields: list[Field] = field(default_factory=list)
    parts: list["Form"] = field(default_factory=list)
    kind: str = "group"
    columns: dict[str, Field] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    hidden_columns: int = 0
    count: int = 0
    page: int = 0
    has_later_rows: bool = False


def title_of(path: Steps, schema: Schema) -> str:
    """What the dossier calls the key at `path`, within its own group. `schema` is that key's."""
    names = [step for step in path if isinstance(step, str)]
    return phrasing.capital(phrasing.label(".".join(names), schema, within=len(names) - 1))


def is_value(schema: Schema) -> bool:
    return schema.get("type") not in ("object", "array") or bool(schema.get("x-layup"))


class Forms:
    def __init__(self, screen: Screen) -> None:
        self.screen, self.schema, self.data = screen, screen.outcome.schema, screen.data
        self.faults: dict[str, list[str]] = defaultdict(list)
        for fault in screen.outcome.faults:
            self.faults[fault.place.key].append(fault.message)
        assessment = screen.outcome.assessment
        self.missing = {key for check in assessment.checks for key in check.missing} if assessment else set()
        self.unused = set(assessment.unused if assessment else ())
        self.doubts: dict[str | None, list[str]] = defaultdict(list)
        for check in assessment.checks if assessment else ():
            if check.is_unmet and check.reason and not check.confirmation:
                self.doubts[_doubted(check)].append(worded(check.reason))

    def source_of(self, steps: Steps) -> tuple[Data, Steps | None]:
        """The data that hold the value at `steps`, and the table that it is read from, if any."""
        table = table_holding(self.data, self.schema, steps)
        if table and (sound := self.screen.session.sound):
            with suppress(InputError):
                return sound.written_out, table
        return ({} if table else self.data), table

    def name_of(self, steps: Steps) -> str:
        if not steps:
            return "General"
        if isinstance(steps[-1], int):
            item = value_at(self.source_of(steps)[0], steps)
            name = item_name(item, steps[-1])
            return name if value_at(item, ("id",)) else f"{self.name_of(steps[:-1])}, row {name}"
        return self.title(steps) if schema_at(self.schema, steps[:-1]).get("properties") else steps[-1]

    def title(self, steps: Steps) -> str:
        """The names that the user gave, as to a material, are no part of a key."""
        path = (step for n, step in enumerate(steps) if "properties" in schema_at(self.schema, steps[:n]))
        return title_of(tuple(path), schema_at(self.schema, steps))

    def faults_within(self, label: str) -> list[str]:
        starts = (f"{label}.", f"{label}[")
        return [
            text
            for key, texts in self.faults.items()
            if key == label or key.startswith(starts)
            for text in texts
        ]

    def field(self, steps: Steps) -> Field:
        (data, table), schema = self.source_of(steps), schema_at(self.schema, steps)
        sound = self.screen.session.sound
        if not table and sound and sound.is_lent_by_table(data, steps):
            data, table = sound.written_out, steps
        value, label = value_at(data, steps), label_of(data, self.schema, steps)
        if isinstance(value, list) and schema.get("x-layup"):
            value = "/".join(map(str, value))
        text = value if isinstance(value, str) else "" if value is None else inline(value, False)
        options = self.options(schema)
        return Field(
            steps,
            label,
            self.name_of(steps),
            " ".join(text.split()),
            options and {name: options.get(name, name) for name in filter(None, [*options, text])},
            unit_at(data, self.schema, steps),
            _help(schema) if schema else "This key is unknown. Empty the field to remove it.",
            schema.get("x-assumed", ""),
            self.faults.get(label, []),
            self.doubts.get(label, []),
            label in self.missing,
            label in self.unused,
            bool(table) or isinstance(value, dict | list) or not self.screen.is_readable,
        )

    def options(self, schema: Schema) -> dict[str, str] | None:
        """Each value, with its words."""
        if "x-refers-to" in schema:
            return {name: name for name in self.names_in(schema["x-refers-to"])} or None
        if schema.get("type") == "boolean":
            return {"true": "yes", "false": "no"}
        return {name: phrasing.option(name) for name in schema.get("enum", ())} or None

    def names_in(self, target: str) -> list[str]:
        items = value_at(self.source_of((target,))[0], (target,))
        if isinstance(items, dict):
            return list(items)
        return [item_name(item, index) for index, item in enumerate(listed(items))]

    def form(self, steps: Steps, *, with_parts: bool = True) -> Form:
        (data, table), schema = self.source_of(steps), schema_at(self.schema, steps)
        value, label = value_at(data, steps), label_of(data, self.schema, steps)
        faults = self.faults.get(label, []) if steps else []
        is_given = value is not None or bool(table)
        form = Form(steps, self.name_of(steps), _help(schema), is_given, faults, label in self.missing)
        form.doubts = self.doubts.get(label, [])
        form.takes_table = bool(schema.get("x-table"))
        form.can_be_renamed = value is not None and not table and is_named_freely(self.schema, steps)
        if table:
            form.table, form.table_steps = table_name(value_at(self.data, table)), table
        given = value if isinstance(value, dict) else {}
        if schema.get("type") == "array":
            self.fill_grid(form, dict(enumerate(listed(value))), schema["items"], "list")
        elif "properties" not in schema and not is_value(schema_at(schema, ("",))):
            self.fill_grid(form, dict(given), schema["additionalProperties"], "map")
        else:
            names = schema.get("properties") or self.names_in(schema.get("x-keys-refer-to", ""))
            for inner in ((*steps, name) for name in dict.fromkeys([*names, *given])):
                if is_value(schema_at(self.schema, inner)):
                    form.fields.append(self.field(inner))
                elif with_parts and (not table or inner[-1] in given):
                    form.parts.append(self.form(inner))
            form.parts.sort(key=lambda part: not part.is_given)
            form.kind = "group" if "properties" in schema or "x-keys-refer-to" in schema else "values"
        return form

    def fill_grid(self, form: Form, items: dict[str | int, Data], schema: Schema, kind: str) -> None:
        form.kind, form.count = kind, len(items)
        form.page = self.screen.number("page", 0, 0, len(items) // ROWS_A_PAGE)
        names = [""] if is_value(schema) else self.shown_columns(form, list(items.values()), schema)
        blank: str | int = len(items) if kind == "list" else ""
        form.columns = {name: self.field(cell_steps((*form.steps, blank), name)) for name in names}
        steps = [*items, *([blank] if kind == "list" and not form.table else [])]
        form.has_later_rows = len(steps) > (form.page + 1) * ROWS_A_PAGE
        for step in steps[form.page * ROWS_A_PAGE :][:ROWS_A_PAGE]:
            own = (*form.steps, step)
            cells = [self.field(cell_steps(own, name)) for name in names]
            label = label_of(self.source_of(own)[0], self.schema, own)
            faults = [text for text in self.faults_within(label) if not any(text in c.faults for c in cells)]
            given = item if isinstance(item := items.get(step), dict) else {}
            parts = [
                ((*own, key), self.title((*own, key)))
                for key, inner in schema.get("properties", {}).items()
                if not is_value(inner) and (key in given or inner.get("x-table"))
            ]
            name = str(step + 1) if isinstance(step, int) else step
            has_more = not is_value(schema)
            doubts = self.doubts.get(label, []) if has_more else []
            form.rows.append(Row(own, name, cells, step not in items, has_more, parts, faults, doubts))

    def shown_columns(self, form: Form, items: list[Data], schema: Schema) -> list[str]:
        """Those in use, or the first few while there are no rows, unless the tab asks for all."""
        every = [name for name, inner in schema.get("properties", {}).items() if is_value(inner)]
        shown = self.screen.tab.columns.setdefault(form.steps, set())
        shown |= {name for item in items if isinstance(item, dict) for name in item}
        shown |= {*schema.get("required", ()), *(() if shown.intersection(every) else every[:_FIRST_COLUMNS])}
        names = [name for name in every if name in shown or self.screen.view.get("columns") == "all"]
        form.hidden_columns = len(every) - len(names)
        return names


def _doubted(check: Check) -> str | None:
    """The key that a check is about, or the part."""
    parts = (item.values for item in check.scope.values() if item.id == check.subject)
    return next((part.path for part in parts if isinstance(part, Record) and part.path), check.subject)


def _help(schema: Schema) -> str:
    return re.sub("`(.*?)`", r"“\1”", schema.get("description", ""))
