"""Finds the table that is meant among the sheets of a workbook, and among the tables of a sheet."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from shaftwise.engine.errors import Fault, InputError, Place, quoted, suggestion
from shaftwise.engine.reading.tables.grids import Grid, Row
from shaftwise.engine.reading.tables.naming.header_units import name_and_unit
from shaftwise.engine.reading.tables.naming.headers import Header, find_header, header_text, is_value
from shaftwise.engine.reading.tables.naming.headings import Known, heading_of
from shaftwise.engine.reading.tables.naming.vocabulary import is_complete, needed_numbers
from shaftwise.engine.reading.tables.regions import Region, whole_sheet
from shaftwise.engine.reading.tables.workbooks import Sheet
from shaftwise.engine.schema import Schema
from shaftwise.engine.units import dimensions_of

_MOST_SEARCHED = 20  # sheets of a workbook, and tables of a sheet
_MOST_CELLS_TRIED = 500


class Kind(NamedTuple):
    """What a table may hold: the schema of its rows, and the headers that its columns go by."""

    item: Schema
    known: Known


class Found(NamedTuple):
    """`others` are the other tables of its sheet, and `unsure` those of them that are of no known kind."""

    region: Region
    header: Header
    others: Sequence[Region] = ()
    unsure: Sequence[Region] = ()


class Finder:
    """Looks for a table of the `wanted` kind. `every_kind` gives those that a project can have."""

    def __init__(self, wanted: Kind, every_kind: Callable[[], list[Kind]], has_columns: bool = False) -> None:
        self.wanted, self.every_kind, self.has_columns = wanted, every_kind, has_columns
        self.tried = 0
        self.passed_over: list[str] = []  # sheets that fit too by other words, or are too large to tell

    @cached_property
    def kinds(self) -> list[Kind]:
        return [self.wanted, *self.every_kind()]

    @cached_property
    def any_known(self) -> Known:
        return {spelt: each for kind in reversed(self.kinds) for spelt, each in kind.known.items()}

    def sheet(self, sheets: list[Sheet], name: str | None) -> Grid:
        if name is not None:
            by_name = {str(number): sheet for number, sheet in enumerate(sheets, 1)}
            by_name |= {sheet.name.strip().casefold(): sheet for sheet in sheets}
            if name.strip().casefold() not in by_name:
                remedy = suggestion(name, [sheet.name for sheet in sheets])
                raise InputError(f"there is no sheet {quoted(name)}; {remedy}")
            return by_name[name.strip().casefold()].grid
        shown = [s for s in sheets if not s.hidden and (s.grid.rows or s.grid.fault)] or sheets
        searched = shown if 1 < len(shown) <= _MOST_SEARCHED else []
        tables = [found for sheet in searched for found in self.tables(whole_sheet("", sheet.grid))]
        tables = self.fitting(tables)
        names = {found.region.grid.sheet for found in tables}
        by_keys = {
            found.region.grid.sheet
            for found in tables
            if sum(h.found_by == "name" and bool(h.steps) for h in found.header.headings) >= 2
        }
        if len(by_keys) == 1:
            names, self.passed_over = by_keys, sorted(names - by_keys)
        self.passed_over += [sheet.name for sheet in searched if not sheet.grid.rows]
        fitting = [sheet for sheet in searched if sheet.name in names] or shown
        if len(fitting) != 1 or fitting[0].hidden:
            listed = ", ".join(sheet.name for sheet in fitting[:40])
            raise InputError(f"the workbook has the sheets {listed}; choose one with {{file: …, sheet: …}}")
        return fitting[0].grid

    def table(self, sheet: Region) -> Found:
        tables = self.tables(sheet)
        fitting = self.fitting(tables) if len(tables) > 1 else tables
        if len(fitting) != 1:
            ranges = " or ".join(f"`range: {found.region.area}`" for found in fitting or tables)
            second = (fitting or tables)[1].region
            message = f"another table starts here; choose one with {ranges}, or join them under one header"
            raise InputError(Fault(message, Place(sheet.file, second.area.top)))
        others = [found.region for found in tables if found is not fitting[0]]
        unsure = [other for other in others if not self.is_table(other) and self.is_alike(other, fitting[0])]
        return fitting[0]._replace(others=others, unsure=unsure)

    def is_alike(self, other: Region, found: Found) -> bool:
        """Whether its units leave it open that it is more of the same table."""
        texts = [header_text(cell) for row in other.rows[:6] for cell in row.cells[:30] if not is_value(cell)]
        dimensions = {
            each for text in texts if (unit := name_and_unit(text)[1]) for each in dimensions_of(unit)
        }
        return not dimensions or any(h.schema.get("x-dimension") in dimensions for h in found.header.headings)

    def tables(self, sheet: Region) -> list[Found]:
        self.tried = 0
        bands = [band for side in self.sides(sheet) for band in self.bands(side)]
        if 1 < len(bands) <= _MOST_SEARCHED:
            bands = [side for band in bands for side in self.sides(band)]
        return [
            oriented(each, self.wanted.known) for each in (bands if len(bands) <= _MOST_SEARCHED else [sheet])
        ]

    def fitting(self, tables: list[Found]) -> list[Found]:
        """Those that name two keys or more. Of several, those that are whole and fit no other kind better."""
        named = [found for found in tables if found.header.keys_named >= 2]
        if len(named) < 2:
            return named
        whole = [found for found in named if is_complete(self.wanted.item, found.header.keys)]
        return [found for found in whole if not self.fits_another_better(found)] or whole or named

    def fits_another_better(self, found: Found) -> bool:
        rows = found.region.rows[found.header.start : found.header.end]
        rivals = ((kind, find_header(rows, kind.known)) for kind in self.kinds[1:])
        own = found.header.keys_named, len(needed_numbers(self.wanted.item))
        return any(
            (header.keys_named, len(needed_numbers(kind.item))) > own and is_complete(kind.item, header.keys)
            for kind, header in rivals
        )

    def is_table(self, region: Region) -> bool:
        """Whether it is a whole table of some kind."""
        region, header, *_ = oriented(region, self.any_known)
        rows = region.rows[header.start : header.end]
        return any(is_complete(kind.item, find_header(rows, kind.known).keys) for kind in self.kinds)

    def sides(self, region: Region) -> list[Region]:
        """Tables side by side. A blank column may also be a gap within one, so each must be whole."""
        filled = region.filled_columns
        starts = [after for before, after in pairwise(filled) if after > before + 1]
        if not starts or len(starts) > _MOST_SEARCHED:
            return [region]
        edges = list(pairwise([0, *starts, filled[-1] + 1]))
        top = replace(region, rows=region.rows[:200])
        whole = [left for left, beyond in edges if self.is_table(top.columns(left, beyond - 1))]
        if len(whole) < 2:
            return [region]
        return [
            region.columns(left, beyond - 1) for left, beyond in pairwise([0, *whole[1:], filled[-1] + 1])
        ]

    def bands(self, region: Region) -> list[Region]:
        """Tables one above another. Each takes the titles between it and the last blank row."""
        rows = [row for row in region.rows if any(row.cells) or row.marks]
        starts, last_data, gap = [0], -1, 0
        for index, row in enumerate(rows):
            if index and not row.follows(rows[index - 1]):
                gap = index
            has_values = any(map(is_value, row.own_cells().values()))
            is_after_data = last_data >= starts[-1] and self.tried < _MOST_CELLS_TRIED
            if is_after_data and (gap > last_data or not has_values):
                starts_table = self.starts_turned if has_values else self.is_header
                if starts_table(rows, index) and self.has_header(
                    rows[starts[-1] : last_data + 1], has_values
                ):
                    starts.append(gap if gap > last_data else index)
            last_data = index if has_values else last_data
        if len(starts) == 1:
            return [region]
        return [replace(region, rows=rows[start:end]) for start, end in pairwise([*starts, len(rows)])]

    def names(self, cells: list[str]) -> int:
        """How many of these cells name a column of numbers, or give a unit."""
        self.tried += len(cells)
        texts = [header_text(cell) for cell in cells if cell and not is_value(cell)]
        return sum(bool(name_and_unit(t)[1]) or heading_of(t, self.any_known).is_numeric for t in texts)

    def is_header(self, rows: list[Row], index: int) -> bool:
        cells = list(rows[index].own_cells().values())
        has_data = any(is_value(cell) for row in rows[index + 1 : index + 5] for cell in row.cells)
        return len(cells) > 1 and has_data and self.names(cells) > 0

    def starts_turned(self, rows: list[Row], index: int) -> bool:
        return self.names([next(filter(None, row.cells), "") for row in rows[index : index + 3]]) > 1

    def has_header(self, rows: list[Row], must_be_upright: bool) -> bool:
        """A title block has numbers too, and a blank row does not end a turned table."""
        if any(self.is_header(rows, index) for index in range(min(len(rows), 50))):
            return not must_be_upright or find_header(rows, self.any_known).keys_named >= 2
        return not must_be_upright and any(self.starts_turned(rows, index) for index in range(len(rows[:6])))


def oriented(region: Region, known: Known) -> Found:
    """With the header along the top or, if that names more, down the side."""
    upright = Found(region, find_header(region.rows, known))
    has_values = any(is_value(heading.text) for heading in upright.header.headings)
    if (upright.header.weight[0] >= 2 and not has_values) or not (turned := region.turn()):
        return upright
    header = find_header(turned.rows, known)
    return Found(turned, header) if header.weight[0] > max(upright.header.weight[0], 1) else upright
