"""A workbook's cells beside what each of its columns becomes."""

from collections.abc import Iterator, Mapping
from typing import Any

from shaftwise.engine import InputError
from shaftwise.engine.engine import default_engine
from shaftwise.engine.model.project import ColumnReading
from shaftwise.engine.presentation import Column, Table
from shaftwise.engine.reading.tables.grids import column_letters
from shaftwise.engine.reading.tables.preview import SheetCells, sheets_of
from shaftwise.engine.reading.tables.regions import parse_range
from shaftwise.engine.schema import TABLE_OPTIONS, Schema
from shaftwise.engine.units import usual_unit
from shaftwise.workbench.document.entering import table_name
from shaftwise.workbench.document.keys import label_of, schema_at, steps_from_json, value_at
from shaftwise.workbench.document.workbooks import NEW_PROJECT, NOT_READ, PLAIN_OPTIONS, Matching
from shaftwise.workbench.folder import TABLE_SUFFIXES, Folder
from shaftwise.workbench.state import Session
from shaftwise.workbench.views.blocks import drawn_blocks
from shaftwise.workbench.views.forms import is_value, title_of
from shaftwise.workbench.views.screen import Screen

_ROWS_SHOWN, _COLUMNS_SHOWN = 60, 40


def matching_of(folder: Folder, session: Session | None, text: str, view: Mapping[str, str]) -> Matching:
    """For the open project or, without one, for a new one."""
    if not view["file"].lower().endswith(TABLE_SUFFIXES):
        raise InputError(f"a table's name ends in one of {', '.join(TABLE_SUFFIXES)}")
    file, schema = folder.path(view["file"]), default_engine().project_schema()
    if session is None:
        return Matching(file, folder.root, NEW_PROJECT, schema, view)
    return Matching(
        file, session.draft.path.parent, text, session.outcome.schema if session.outcome else schema, view
    )


def workbook_view(screen: Screen) -> dict[str, Any]:
    folder, view = screen.bench.folder, screen.view
    files = [folder.name(path) for path in folder.files(TABLE_SUFFIXES)]
    variables: dict[str, Any] = {
        "files": files,
        "table_suffixes": TABLE_SUFFIXES,
        "matching": None,
        "failure": "",
    }
    try:
        variables["file"] = view.get("file") or _present_file(screen)
        if not variables["file"]:
            return variables
        matching = matching_of(
            folder, screen.moment.session, screen.moment.text, view | {"file": variables["file"]}
        )
        sheets, match = sheets_of(matching.content, matching.name, _ROWS_SHOWN), matching.match
    except InputError as error:
        return variables | {"file": view.get("file", ""), "failure": str(error)}
    wanted = match.reading.sheet if match.reading else matching.options.get("sheet")
    sheet = next((each for each in sheets if each.name == wanted), sheets[0])
    schema = schema_at(matching.schema, matching.into)
    read = _as_read(
        match.values,
        schema if "items" in schema else schema_at(matching.schema, matching.into[:-1]),
        "As read",
    )
    return variables | {
        "matching": matching,
        "match": match,
        "places": [(steps, label_of(matching.data, matching.schema, steps)) for steps in matching.places],
        "replaces": value_at(matching.data, matching.into) is not None and screen.moment.session,
        "options": {name: TABLE_OPTIONS[name].get("enum") for name in PLAIN_OPTIONS if name != "sheet"},
        "sheets": sheets,
        "sheet": sheet,
        "letters": [column_letters(n) for n in range(len(sheet.cells[0]) if sheet.cells else 0)][
            :_COLUMNS_SHOWN
        ],
        "columns": match.reading.columns if match.reading else list(_unread_columns(sheet)),
        "area": parse_range(match.reading.range) if match.reading else None,
        "not_read": NOT_READ,
        "as_read": drawn_blocks(screen, read, None),
    }


def _present_file(screen: Screen) -> str:
    """The table that the key `into` already names."""
    steps = steps_from_json(screen.view.get("into", ""))
    present = value_at(screen.data, steps) if screen.moment.session and steps else None
    if not isinstance(present, str | dict):
        return ""
    return screen.bench.folder.name(
        screen.bench.folder.path(screen.session.draft.path.parent / table_name(present))
    )


def _unread_columns(sheet: SheetCells) -> Iterator[ColumnReading]:
    for index, cells in enumerate(list(zip(*sheet.cells, strict=True))[:_COLUMNS_SHOWN]):
        if header := next(filter(None, cells), ""):
            yield ColumnReading(column_letters(index), header, "", "")


def _as_read(values: Any, schema: Schema, title: str) -> Iterator[Table]:
    """A table for each list of rows among the values."""
    if isinstance(values, dict):
        for name, inner in schema.get("properties", {}).items():
            if "items" in inner:
                yield from _as_read(values.get(name), inner, f"{title}: {title_of((name,), inner).lower()}")
    elif values and "properties" in schema["items"]:
        keys = schema["items"]["properties"]
        names = [name for name in keys if is_value(keys[name]) and any(name in row for row in values)]
        units = [
            usual_unit(keys[name]["x-dimension"]) if "x-dimension" in keys[name] else "" for name in names
        ]
        rows = [[row.get(name) for name in names] for row in values]
        yield Table(
            title,
            [Column(title_of((name,), keys[name]), unit) for name, unit in zip(names, units, strict=True)],
            rows,
        )
        for row in values:
            yield from _as_read(row, schema["items"], str(row.get("id", title)))
