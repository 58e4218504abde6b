"""Opens the files of a project's tables, within the limits, and finds the cells that are meant."""

from collections.abc import Callable

from shaftwise.engine import limits
from shaftwise.engine.errors import Fault, InputError
from shaftwise.engine.reading.tables.finding import Finder, Found, Kind, oriented
from shaftwise.engine.reading.tables.grids import Grid, checked_rows, text_grids
from shaftwise.engine.reading.tables.naming.headings import known_columns
from shaftwise.engine.reading.tables.naming.vocabulary import table_item
from shaftwise.engine.reading.tables.options import Options
from shaftwise.engine.reading.tables.regions import whole_sheet
from shaftwise.engine.reading.tables.workbooks import Sheet, is_workbook, workbook_sheets
from shaftwise.engine.schema import Schema


class Sources:
    """`open_file` gives a path's shown name and its bytes."""

    def __init__(self, open_file: Callable[[str], tuple[str, bytes]]) -> None:
        self.open_file = open_file
        self.workbooks: dict[tuple[str, bytes], list[Sheet]] = {}
        self.kinds: dict[int, tuple[Schema, Kind]] = {}

    def kind(self, schema: Schema) -> Kind:
        """Of the table that stands for this list or chain."""
        if id(schema) not in self.kinds:
            item = table_item(schema)
            self.kinds[id(schema)] = schema, Kind(item, known_columns(item))
        return self.kinds[id(schema)][1]

    def kinds_within(self, schema: Schema) -> list[Kind]:
        inner = [*schema.get("properties", {}).values(), schema.get("items")]
        kinds = [kind for each in inner if isinstance(each, dict) for kind in self.kinds_within(each)]
        return [self.kind(schema), *kinds] if schema.get("x-table") or "x-chain" in schema else kinds

    def new_bytes(self, path: str) -> int:
        """A workbook is read once, however many of its tables are used."""
        opened = self.open_file(path)
        return 0 if opened in self.workbooks else len(opened[1])

    def grid(self, path: str, sheet: str | None, finder: Finder, doubts: list[Fault]) -> tuple[str, Grid]:
        file, content = self.open_file(path)
        if not is_workbook(content):
            cuts = text_grids(content, file, doubts)
            grid = max(cuts, key=lambda cut: _fit(cut, finder)) if cuts[1:] else cuts[0]
            return file, grid._replace(rows=checked_rows(grid, file))
        if (file, content) not in self.workbooks:
            self.workbooks[file, content] = workbook_sheets(content, file)
        grid = finder.sheet(self.workbooks[file, content], sheet)
        if grid.fault:
            raise InputError(grid.fault)
        return f"{file} [{grid.sheet}]", grid


def _fit(cut: Grid, finder: Finder) -> tuple[tuple[int, int], bool, int]:
    """The delimiter that lets most columns be named or, if none does, that cuts every row."""
    top = whole_sheet("", cut._replace(rows=cut.rows[: limits.TABLE_COLUMNS]))
    region, header, *_ = oriented(top.columns(0, limits.TABLE_COLUMNS), finder.wanted.known)
    weight = header.weight
    return (
        weight,
        not region.turned,
        sum(len(row.cells) > 1 for row in top.rows) if weight[0] < 2 and finder.has_columns else 0,
    )


def found_in(file: str, grid: Grid, options: Options, finder: Finder) -> Found:
    sheet = whole_sheet(file, grid)
    if options.range:
        return oriented(sheet.within(options.range), finder.wanted.known)
    return finder.table(sheet)
