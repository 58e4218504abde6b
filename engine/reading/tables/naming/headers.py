"""Finds a table's header, which may take several rows, and tells it from the titles above."""

import re
from itertools import combinations
from typing import NamedTuple

from shaftwise.engine import limits
from shaftwise.engine.reading.numbers import plain_text
from shaftwise.engine.reading.tables.grids import Row, starts_with_number
from shaftwise.engine.reading.tables.naming.header_units import (
    SURE_FACTOR,
    bare_unit,
    joined_units,
    name_and_unit,
    scaled_unit,
)
from shaftwise.engine.reading.tables.naming.headings import (
    LONGEST_HEADING,
    ORIGIN,
    Heading,
    Known,
    heading_from_words,
    heading_of,
    spelling,
)

_ROWS_SEARCHED, _CELLS_SEARCHED, _MOST_ROWS, _MOST_STACKED = 50, 500, 4, 60
_TITLE_BLOCK = re.compile(
    r":( |$)|\b(table|list|schedule|drawing|dwg|rev|revision|project|hull|yard|ship|vessel|m/?[vs]|date|"
    r"checked|sheet|page|report|export(ed)?|system|model|calculation|alignment|arrangement)\b",
    re.IGNORECASE,
)
_GROUP_WORDS = re.compile(
    r"((propeller|intermediate|tail|main|shaft(s|ing|line)?|line|segments?|sections?|elements?|bearings?|"
    r"mass(es)?|springs?|elastic|dimensions?|geometry|geometric|data|inputs?|values?|properties|particulars|"
    r"design|nominal|torsional|centre|center|of|the|and))+"
)
_OF_ITS_OWN_COLUMN = re.compile(r"cum|acc|running|progr|gd|w[rk]|sum")


class Header(NamedTuple):
    """It stands in `rows[start:end]`."""

    start: int
    end: int
    headings: list[Heading]

    @property
    def keys(self) -> set[str]:
        return {heading.key for heading in self.headings if heading.steps}

    @property
    def keys_named(self) -> int:
        return len(self.keys)

    @property
    def weight(self) -> tuple[int, int]:
        """`Shaft` and `Material` are also words of a title block, so they only settle a tie."""
        sound = (h for h in self.headings if h.steps and (not h.unit or scaled_unit(h.unit)))
        sure = {heading.key for heading in sound if heading.is_numeric or heading.found_by != "words"}
        return len(sure), self.keys_named


def header_text(cell: str) -> str:
    return plain_text(cell[: LONGEST_HEADING + 1])


def is_value(cell: str) -> bool:
    """Whether a cell starts with a number that is not the power of ten of a unit."""
    return starts_with_number(cell) and not SURE_FACTOR.match(header_text(cell))


def find_header(rows: list[Row], known: Known) -> Header:
    """The row that names the most keys, with those around it that belong to it; no headings if none does."""
    best, searched = Header(0, 0, []), 0
    for index, row in enumerate(rows[:_ROWS_SEARCHED]):
        if searched > _CELLS_SEARCHED:
            break
        texts = [header_text(cell) for cell in row.cells[: limits.TABLE_COLUMNS]]
        if best.keys_named >= 2 and sum(map(is_value, texts)) > 1:
            continue
        headings = [Heading(text) if is_value(text) else heading_of(text, known) for text in texts]
        searched += len(texts) - texts.count("")
        best = max(best, Header(index, index + 1, headings), key=lambda header: header.weight)
    return whole_header(best, rows, known) if best.headings else best


def whole_header(header: Header, rows: list[Row], known: Known) -> Header:
    """A header of one row, with the rows above and under it that belong to it."""
    if sum(bool(heading.text) for heading in header.headings) > _MOST_STACKED:
        return header
    while header.end - header.start < _MOST_ROWS - 1 and header.end < len(rows):
        taller = Header(header.start, header.end + 1, _stacked(rows[header.start : header.end + 1], known))
        if not _continues(rows[header.end], header, taller):
            break
        header = taller
    while header.end - header.start < _MOST_ROWS and header.start:
        above = rows[header.start - 1]
        if not rows[header.start].follows(above) or _is_title(above, header, known):
            break
        header = Header(header.start - 1, header.end, _stacked(rows[header.start - 1 : header.end], known))
        unread = {text for heading in header.headings for text in heading.unread if heading.is_numeric}
        if unread and not any(heading_of(header_text(cell), known).is_numeric for cell in above.cells):
            break  # what stands above words that are not understood is not joined to the names either
    return header


def _continues(row: Row, header: Header, taller: Header) -> bool:
    """Whether the row under a header holds more of its names. A row of units alone is read later."""
    cells = {column: header_text(cell) for column, cell in row.own_cells().items()}
    if any(is_value(cell) and not scaled_unit(cell) for cell in cells.values()):
        return False
    names = {c: cell for c, cell in cells.items() if not scaled_unit(bare_unit(cell)) or cell.lower() == "l"}
    understood = [
        taller.headings[column]
        for column, cell in names.items()
        if column < len(taller.headings) and cell not in taller.headings[column].unread
    ]
    if any(map(is_value, cells.values())) and taller.keys_named <= header.keys_named:
        return False
    has_unit = any(name_and_unit(cell)[1] for cell in names.values())
    is_named = any(h.is_numeric for h in understood) or (has_unit and not any(map(is_value, cells.values())))
    return is_named or (bool(row.merged) and not cells)


def _is_title(row: Row, header: Header, known: Known) -> bool:
    cells = {column: header_text(cell) for column, cell in row.own_cells().items()}
    numeric = {column for column, heading in enumerate(header.headings) if heading.is_numeric}
    if not cells:
        return not row.merged
    if any(map(is_value, cells.values())):
        return len(cells) > 1 or not cells.keys() & numeric
    if any(cell.endswith(":") for cell in cells.values()):
        return True
    if any(heading_of(cell, known).is_numeric and spelling(cell) != "mass" for cell in cells.values()):
        return False
    if any(map(_TITLE_BLOCK.search, cells.values())):
        return True
    (column, text), *others = cells.items()
    first = next((index for index, heading in enumerate(header.headings) if heading.text), 0)
    if others or spelling(text) in _parts_of(known):
        return False
    reach = range(column, row.spans.get(column, column) + 1)
    is_over_all = column <= first and reach[-1] >= len(header.headings) - 1 > first
    is_caption = column <= first and (len(text.split()) > 3 or bool(_GROUP_WORDS.fullmatch(spelling(text))))
    return is_over_all or is_caption or (numeric.isdisjoint(reach) and column <= first)


def _parts_of(known: Known) -> dict[str, str]:
    """The groups of keys, such as `liner`, by their spelling."""
    return {spelling(each.steps[0]): each.steps[0] for each, *_ in known.values() if each.steps[1:]}


def _stacked(rows: list[Row], known: Known) -> list[Heading]:
    """`Diameter [mm]` above `Outer` and `Inner`. A heading above reaches over the blanks to its right."""
    width = min(max(len(row.cells) for row in rows), limits.TABLE_COLUMNS)
    headings, parts, follows_position = [], _parts_of(known), False
    groups: list[tuple[str, int]] = [("", -1)] * len(rows)  # each row's last text, and how far it is merged
    for column in range(width):
        own = ["" if column in row.merged else header_text(row.cell(column)) for row in rows]
        lowest = max((level for level, text in enumerate(own) if text), default=-1)
        cells = []
        for level, (row, text) in enumerate(zip(rows, own, strict=True)):
            if text:
                groups[level:] = [(text, row.spans.get(column, -1)), *[("", -1)] * (len(rows) - level - 1)]
            elif level > lowest or column in row.merged or column > groups[level][1] >= 0:
                groups[level] = ("", -1)
            group, last = groups[level]
            is_own = bool(text) or column <= last
            if group and (is_own or not _OF_ITS_OWN_COLUMN.match(spelling(group))):
                cells.append((group, is_own))
        heading = _heading_of_cells(cells, known, parts)
        alone = heading_of(own[lowest], known)
        if alone.is_position and not (heading.is_position or follows_position or heading.steps[1:]):
            # `Diameter` reaches over `Start` and `End`, but not over `Left` and then `From`.
            heading = _heading_of_cells([cell for cell in cells if cell[1]], known, parts)
        headings.append(heading)
        follows_position = alone.is_position and not heading.is_position
    return headings


def _heading_of_cells(cells: list[tuple[str, bool]], known: Known, groups: dict[str, str]) -> Heading:
    """`cells` run from the top; each says whether it is the column's own, or only reaches over it."""
    own = tuple(text for text, is_own in cells if is_own)
    if len(cells) == 1 or not own or own[-1].startswith("#") or own[0].startswith("#"):
        return heading_of(" ".join(own), known)._replace(parts=own)
    split = [name_and_unit(text) for text, _ in cells]
    heading, used = _fullest_name(
        [name for name, _ in split], [is_own for _, is_own in cells], bool(split[-1][1]), known
    )
    unit, unread = "", []
    for level in reversed(range(len(cells))):
        (text, is_own), (name, its_unit) = cells[level], split[level]
        if level not in used and scaled_unit(bare_unit(text)):
            name, its_unit = "", bare_unit(text)
        if spelling(name) in groups and heading.steps[:1] != (groups[spelling(name)],):
            return Heading(" ".join(text for text, _ in cells), parts=own)  # a liner's ID is not the shaft's
        if not is_own and level not in used:
            its_unit = "" if unit or not heading.is_numeric or not _has_no_factor(its_unit) else its_unit
        joined = joined_units(its_unit, unit)
        is_group = _GROUP_WORDS.fullmatch(spelling(name)) or not name
        if (is_own and level not in used and not is_group) or (joined is None and is_own):
            unread.append(text)
        unit = joined or unit
    parts = tuple(text for level, (text, is_own) in enumerate(cells) if is_own or level in used)
    if heading.steps:
        named = heading_from_words(heading.text, unit, known)
        heading = named if named.steps or split[-1][1] else heading  # a group's unit is not that of a name
    return heading._replace(
        text=" ".join(parts),
        unit=heading.unit or unit,
        parts=parts,
        unread=tuple(unread if heading.steps else ()),
    )


def _has_no_factor(unit: str) -> bool:
    scaled = scaled_unit(unit)
    return bool(scaled and not scaled.factor)


def _fullest_name(
    names: list[str], own: list[bool], has_unit: bool, known: Known
) -> tuple[Heading, tuple[int, ...]]:
    """The reading that takes in the most cells, and their levels. Among equals, the lower cells count."""
    levels = [level for level in reversed(range(len(names))) if names[level]]
    for count in range(len(levels), 0, -1):
        for used in combinations(levels, count):
            is_unit = count == 1 and names[used[0]] == "m" and not has_unit  # and no mass
            if (is_unit and used[0] == len(names) - 1 > 0 and spelling(names[-2]) in known) or not any(
                own[level] for level in used
            ):
                continue
            texts = [names[level] for level in used]
            for order in (texts[::-1], texts):
                heading = heading_from_words(_joined(order), "", known)
                is_made_origin = ORIGIN.search(heading.text) and not any(map(ORIGIN.search, texts))
                if heading.steps and not (is_made_origin and heading.is_position):
                    return heading, used
    return Heading(""), ()


def _joined(names: list[str]) -> str:
    """An origin runs to the end of a text, so it is moved behind the other cells' words."""
    origins = [found[0] for name in names if (found := ORIGIN.search(name))]
    return " ".join([*(ORIGIN.sub("", name) for name in names), *origins]).strip()
