"""What the project file says of a table: its file, and the options beside it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from shaftwise.engine.errors import Fault, InputError, Place, quoted, suggestion
from shaftwise.engine.model import Segment, Shaft
from shaftwise.engine.reading.nodes import Node
from shaftwise.engine.reading.numbers import parse_number
from shaftwise.engine.reading.quantities import parse_quantity
from shaftwise.engine.reading.reader import choice_spelling
from shaftwise.engine.reading.tables.regions import Area, parse_range
from shaftwise.engine.schema import TABLE_OPTIONS, Schema

AFT_FIRST, ENGINE_FIRST = TABLE_OPTIONS["direction"]["enum"]
FORWARD_END = "forward_end"
Value = TypeVar("Value")


@dataclass(frozen=True)
class Options:
    """Lengths are in metres. `frame_spacing` holds the spacing from each frame at which it changes."""

    file: str
    sheet: str | None = None
    range: Area | None = None
    ignore: tuple[str, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    datum: float | str | None = None
    direction: str | None = None
    frame_spacing: Mapping[float, float] = field(default_factory=dict)
    shaft: str | None = None
    referred_to: str | None = None
    speed_ratios: Mapping[str, float] = field(default_factory=dict)

    @property
    def source(self) -> tuple[str, str | None, Area | None]:
        """What tells one table from another."""
        return self.file.removeprefix("./"), self.sheet and self.sheet.casefold(), self.range


def is_table(node: Node | None) -> bool:
    return node is not None and isinstance(node.value, str | dict)


def table_options(node: Node) -> Options:
    given = node.value if isinstance(node.value, dict) else {"file": node}
    if "file" not in given or not isinstance(given["file"].value, str):
        raise InputError("this must be a list, a table's path, or {file: …, sheet: …, ignore: […]}")
    values: dict[str, Any] = {}
    for name, option in given.items():
        if name not in _READERS:
            raise InputError(f"a table has no option {quoted(name)}; {suggestion(name, _READERS)}")
        try:
            values |= {} if option.value is None else {name: _READERS[name](option)}
        except InputError as error:
            raise InputError(Fault(str(error), Place(option.file, option.line, name))) from None
    if with_sheet := re.fullmatch(r"(.*\.(?:xls[xm]?|ods))[#!](.+)", values["file"], re.IGNORECASE):
        values |= {"file": with_sheet[1], "sheet": with_sheet[2]}
    return Options(**values)


def refuse_idle_options(options: Options, schema: Schema, has_positions: bool) -> None:
    """An option that changes nothing has been misunderstood."""
    model = schema.get("items", {}).get("x-model")
    uses = {
        "datum": (has_positions or model in (Shaft, Segment), "a table with positions"),
        "frame_spacing": (has_positions, "a table with positions"),
        "direction": (
            has_positions or model in (Shaft, Segment) or "x-chain" in schema,
            "a table along the line",
        ),
        "shaft": (model is Segment, "the `segments` of a shaft"),
        "referred_to": ("x-chain" in schema, "a chain of masses and springs in one table"),
        "speed_ratios": ("x-chain" in schema, "a chain of masses and springs in one table"),
    }
    for name, (is_used, where) in uses.items():
        if getattr(options, name) not in (None, {}) and not is_used:
            raise InputError(f"`{name}` has a meaning only for {where}; remove it")


def _text(node: Node) -> str:
    if not isinstance(node.value, str):
        raise InputError("this must be a single value; put text that holds : [ ] { } in quotes")
    return node.value.strip()


def _texts(node: Node) -> tuple[str, ...]:
    return (
        tuple(str(item.value or "").strip() for item in node.value)
        if isinstance(node.value, list)
        else (_text(node),)
    )


def _pairs(node: Node, read: Callable[[str], Value], example: str) -> dict[str, Value]:
    if not isinstance(node.value, dict):
        raise InputError(f"this must hold names with values; write it like {example}")
    return {name.strip(): read(_text(value)) for name, value in node.value.items()}


def _positive(value: float) -> float:
    if value <= 0:
        raise InputError("this must be more than zero; correct it")
    return value


def _spacing(text: str) -> float:
    return _positive(parse_quantity(text, "length"))


def _frame_spacing(node: Node) -> dict[float, float]:
    if isinstance(node.value, str):
        return {0.0: _spacing(node.value)}
    spacings = _pairs(node, _spacing, "600 mm, or {0: 600 mm, 12: 700 mm}")
    return dict(sorted((parse_number(frame), spacing) for frame, spacing in spacings.items()))


def _datum(node: Node) -> float | str:
    named: dict[str, float | str] = {"aft_end": 0.0, FORWARD_END: FORWARD_END}
    text = _text(node)
    if choice_spelling(text) in named:
        return named[choice_spelling(text)]
    if not re.search(r"\d", text):
        remedy = "give its distance forward of the aft end of the line, such as 300 mm, or write forward_end"
        raise InputError(f"where {quoted(text)} lies is not known; {remedy}")
    return parse_quantity(text, "length")


def _direction(node: Node) -> str:
    direction = choice_spelling(_text(node))
    if direction not in (AFT_FIRST, ENGINE_FIRST):
        raise InputError(f"{quoted(node.value)} is not a choice here; use {AFT_FIRST} or {ENGINE_FIRST}")
    return direction


_READERS: dict[str, Callable[[Node], Any]] = {
    "file": _text,
    "sheet": _text,
    "range": lambda node: parse_range(_text(node)),
    "ignore": _texts,
    "columns": lambda node: _pairs(node, str, '{length: B, diameter: "Outer [mm]"}'),
    "datum": _datum,
    "direction": _direction,
    "frame_spacing": _frame_spacing,
    "shaft": _text,
    "referred_to": _text,
    "speed_ratios": lambda node: _pairs(
        node, lambda text: _positive(parse_number(text)), "{Damper: 4.5, Wheel: 1}"
    ),
}
