"""Finds a table's header, and the key and unit of each column."""

import re
from itertools import islice
from typing import NamedTuple

from shaftwise.engine import limits
from shaftwise.engine.reading.numbers import plain_text
from shaftwise.engine.reading.tables.grids import Row
from shaftwise.engine.schema import Schema
from shaftwise.engine.units import dimensions_of

_ROWS_SEARCHED, _CELLS_SEARCHED = 50, 500
_LONGEST_HEADING = 80
_NAME_ENDS = re.compile(r" ?(?=[\[({])| in |[\s,/_]+")
_DIAMETER_SIGNS = str.maketrans(dict.fromkeys("⌀∅φϕ", "ø"))
_LABELS = re.compile(
    r"|no|nr|n°|num|number|index|item|row|seg|segment|section|element|part|name|label|description|desc|"
    r"remarks?|notes?|comments?|source|unnamed\d+|(seg|segment|section|item|element|part)(no|nr|number|name|id)"
)


class Heading(NamedTuple):
    """`steps` is the key that the column fills, such as ("liner", "thickness"); empty if it fills none."""

    text: str
    steps: tuple[str, ...] = ()
    schema: Schema = {}  # noqa: RUF012 (never changed)
    unit: str = ""

    @property
    def is_label(self) -> bool:
        """A column that only numbers or describes the rows, or one put aside with a #."""
        return self.text.startswith("#") or bool(_LABELS.fullmatch(spelling(self.text)))

    @property
    def is_numeric(self) -> bool:
        return self.schema.get("type") in ("number", "integer")

    @property
    def is_amount(self) -> bool:
        """Whether its sum means something, so that a totals row would hold it."""
        return self.steps == ("length",) or self.schema.get("x-dimension") in ("mass", "weight", "inertia")


#: The columns that a header may mean, by its spelling, the likeliest first.
Known = dict[str, list[Heading]]


class Header(NamedTuple):
    """It stands in `rows[start:end]`."""

    start: int
    end: int
    headings: list[Heading]

    @property
    def keys_named(self) -> int:
        return len({heading.steps for heading in self.headings if heading.steps})


def spelling(name: str) -> str:
    """A name's letters and digits, and the signs that are units."""
    return re.sub(r'[^\w%°"″]|_', "", name.casefold().translate(_DIAMETER_SIGNS))


def known_columns(item: Schema) -> Known:
    """The headers that a list item's keys go by. A key's own name comes before another key's alias."""
    known: Known = {}
    for name, schema in item.get("properties", {}).items():
        if "properties" in schema:
            for inner, headings in known_columns(schema).items():
                known[spelling(name) + inner] = [h._replace(steps=(name, *h.steps)) for h in headings]
            continue
        heading = Heading(name, (name,), schema)
        known.setdefault(spelling(name), []).insert(0, heading)
        for alias in schema.get("x-columns", ()):
            known.setdefault(spelling(alias), []).append(heading)
    return known


def find_header(rows: list[Row], known: Known) -> Header:
    """The row that names the most keys, or two rows that name more together; no headings if none does."""
    starts, best, searched = tuple(known), Header(0, 0, []), 0
    for index, row in enumerate(rows[:_ROWS_SEARCHED]):
        if searched > _CELLS_SEARCHED:
            break
        texts = [plain_text(cell[: _LONGEST_HEADING + 1]) for cell in row.cells[: limits.TABLE_COLUMNS]]
        headings = [
            heading_of(t, known) if t and spelling(t).startswith(starts) else Heading(t) for t in texts
        ]
        searched += len(texts) - texts.count("")
        best = max(best, Header(index, index + 1, headings), key=lambda header: header.keys_named)
    pairs = [top for top in (best.start, best.start - 1) if best.headings and 0 <= top < len(rows) - 1]
    stacked = [Header(top, top + 2, _stacked(rows[top], rows[top + 1], known)) for top in pairs]
    return max([best, *stacked], key=lambda header: header.keys_named)


def _stacked(upper: Row, lower: Row, known: Known) -> list[Heading]:
    """`Diameter [mm]` above `Outer` and `Inner`. A heading above reaches over the blanks to its right."""
    headings, group = [], ""
    parts = {
        spelling(meaning.steps[0]): meaning.steps[0] for meaning, *_ in known.values() if meaning.steps[1:]
    }
    for column in range(min(max(len(upper.cells), len(lower.cells)), limits.TABLE_COLUMNS)):
        above, below = (plain_text(row.cell(column)[: _LONGEST_HEADING + 1]) for row in (upper, lower))
        group = above or group
        if not below or column in lower.merged:
            headings.append(heading_of(above, known))
            continue
        readings = [heading_of(text, known) for text in (f"{below} {group}", f"{group} {below}", below)]
        sound = (h for h in readings if h.steps and (not h.unit or dimensions_of(h.unit)))
        heading, shared = next(sound, readings[-1]), heading_of(group, known).unit
        if spelling(group) in parts and heading.steps[:1] != (parts[spelling(group)],):
            heading = Heading(f"{group} {below}")  # a liner's ID is not the shaft's
        headings.append(heading._replace(unit=heading.unit or shared))
    return headings


def bare_unit(text: str) -> str:
    """A unit without the brackets around it; a dash stands for none."""
    enclosed = re.fullmatch(r"[\[({](.*)[\])}][.:*]?", text)
    unit = (enclosed[1] if enclosed else text).strip().removeprefix("in ")
    return "" if unit in ("-", "—", "1") else unit


def heading_of(text: str, known: Known) -> Heading:
    """The whole text as a name or else, longest first, a name with a unit after it."""
    if text.startswith("#") or len(text) > _LONGEST_HEADING:
        return Heading(text)
    cuts = [(text[: cut.start()], text[cut.end() :]) for cut in islice(_NAME_ENDS.finditer(text), 6)]
    for name, rest in [(text, ""), *reversed(cuts)]:
        meanings = known.get(spelling(name)) or _name_and_symbol(name, known)
        if meanings and (not rest or rest[0] in "[({" or dimensions_of(rest)):
            return in_unit(meanings, text, bare_unit(rest))
    return Heading(text)


def in_unit(meanings: list[Heading], text: str, unit: str) -> Heading:
    """`Id` names the rows, `Id [kg*m2]` is an inertia, and what has a unit is never a name."""
    if unit and dimensions_of(unit):
        meanings = [meaning for meaning in meanings if meaning.is_numeric]
    return meanings[0]._replace(text=text, unit=unit) if meanings else Heading(text)


def _name_and_symbol(name: str, known: Known) -> list[Heading]:
    """`Length L` or `Outer diameter OD`: two names for the same key."""
    words, _, symbol = name.rpartition(" ")
    return [
        meaning for meaning in known.get(spelling(words), ()) if meaning in known.get(spelling(symbol), ())
    ]
