"""A workbook as a project's table: where it can go, the options that the user chose, and the edit."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path

from shaftwise.engine import InputError
from shaftwise.engine.reading.decoding import read_bytes
from shaftwise.engine.reading.tables.preview import ColumnMatch, match_columns
from shaftwise.engine.schema import TABLE_OPTIONS, Schema
from shaftwise.engine.writing.files import relative_path
from shaftwise.workbench.document.edits import edited, rewritten
from shaftwise.workbench.document.entering import table_name
from shaftwise.workbench.document.keys import (
    Data,
    Steps,
    listed,
    parsed,
    steps_from_json,
    value_at,
)

NEW_PROJECT = "format: 1\nrules: []\nshafts:\n  - id: shaft\n"
NOT_READ = "-"
#: The options that one field can hold.
PLAIN_OPTIONS = [
    name
    for name, kind in TABLE_OPTIONS.items()
    if name not in ("file", "ignore") and kind.get("type") != "object"
]
_LIKELIEST = ("shafts.segments", "shafts", "bearings", "torsion.table", "masses")


def table_places(data: Data, schema: Schema, steps: Steps = ()) -> Iterator[Steps]:
    """Every key that takes a table, in groups whether or not they are given, and in the rows that are."""
    if schema.get("x-table") or schema.get("x-table-file"):
        yield steps
    for name, inner in schema.get("properties", {}).items():
        yield from table_places(value_at(data, (name,)), inner, (*steps, name))
    for index, item in enumerate(data if isinstance(data, list) else ()):
        yield from table_places(item, schema.get("items", {}), (*steps, index))


def _key(steps: Steps) -> str:
    return ".".join(step for step in steps if isinstance(step, str))


class Matching:
    """`choices` are the user's: `into`, a table's options, and `key-B` and `unit-B` for the column B."""

    def __init__(
        self, file: Path, beside: Path, text: str, schema: Schema, choices: Mapping[str, str]
    ) -> None:
        self.content, self.text, self.schema, self.choices = read_bytes(file), text, schema, choices
        self.name, self.data = relative_path(file, beside).removeprefix("./"), parsed(text)
        self.places = list(table_places(self.data, schema))

    def read_as(self, steps: Steps, options: Mapping[str, Data]) -> ColumnMatch:
        return match_columns(self.content, self.name, self.schema, _key(steps), options)

    @cached_property
    def into(self) -> Steps:
        """The user's choice or else the shafts, if they are there, or the key that is best understood."""
        if (chosen := steps_from_json(self.choices.get("into", ""))) in self.places:
            return chosen
        likely = [
            next(steps for steps in self.places if _key(steps) == key)
            for key in _LIKELIEST
            if key in map(_key, self.places)
        ]

        def understood(steps: Steps) -> tuple[bool, int, bool]:
            keys = _keys_read(self.read_as(steps, self.typed_options))
            is_line = steps[0] == "shafts" and "diameter" in keys
            return is_line, len(keys), (steps == ("shafts",)) == ("shaft" in keys)

        return max(likely, key=understood)

    @property
    def typed_options(self) -> dict[str, Data]:
        return {name: self.choices[name] for name in PLAIN_OPTIONS if self.choices.get(name)}

    @cached_property
    def options(self) -> dict[str, Data]:
        """Those that the project already has for this table, with the user's choices over them."""
        present = value_at(self.data, self.into)
        is_same = isinstance(present, dict) and table_name(present).removeprefix("./") == self.name
        options = (present if is_same else {}) | self.typed_options
        reading = self.read_as(self.into, options).reading
        found = {column.column: column for column in reading.columns} if reading else {}
        headers = [column.header for column in found.values()]
        columns, ignored = dict(value_at(options, ("columns",)) or {}), list(listed(options.get("ignore")))
        for letter in dict.fromkeys(
            name.partition("-")[2] for name in self.choices if name.startswith(("key-", "unit-"))
        ):
            own, unit = found.get(letter), self.choices.get(f"unit-{letter}")
            key = self.choices.get(f"key-{letter}") or (own.key if own else "")
            # A header still finds its column when another has been inserted before it.
            by_header = own and not unit and len(own.header) > 2 and headers.count(own.header) == 1
            named = own.header if own and by_header else f"{'row' if letter.isdigit() else 'column'} {letter}"
            if own and columns.get(own.key) == value_at(options, ("columns", own.key)):
                columns.pop(own.key, None)
            if key == NOT_READ:
                ignored.append(named)
            elif key:
                columns[key] = f"{named} [{unit}]" if unit else named
        options |= {"columns": columns, "ignore": list(dict.fromkeys(ignored))}
        return {name: value for name, value in options.items() if value and name != "file"}

    @cached_property
    def match(self) -> ColumnMatch:
        return self.read_as(self.into, self.options)

    def edited_text(self) -> str:
        """The project with this table. Its materials, and its shafts if it names them, get their entries."""
        if self.match.values is None:
            raise InputError("the table cannot be read yet; correct what is listed under it")
        reference = {"file": self.name, **self.options} if self.options else self.name
        text = self.text
        if self.into == ("shafts",) and "shaft" in _keys_read(self.match):
            present = {value_at(shaft, ("id",)): shaft for shaft in listed(self.data.get("shafts"))}
            shafts = [
                {"id": each["id"], **present.get(each["id"], {}), "segments": reference}
                for each in self.match.values
            ]
            text = rewritten(text, self.into, shafts)
        else:
            text = edited(text, self.into, reference).text
        if self.into[0] == "shafts":
            for shaft in self.read_as(("shafts",), self.options).values or ():
                if "material" in shaft and value_at(parsed(text), ("materials", shaft["material"])) is None:
                    text = edited(text, ("materials", shaft["material"]), {}).text
        return text


def _keys_read(match: ColumnMatch) -> list[str]:
    return [column.key for column in match.reading.columns if column.key] if match.reading else []
