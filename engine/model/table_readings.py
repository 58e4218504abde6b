"""How each table of a project was understood."""

from typing import NamedTuple


class ColumnReading(NamedTuple):
    """`column` is its letter, or its row number in a turned table. `key` is empty if it was not read."""

    column: str
    header: str
    key: str
    unit: str
    note: str = ""


class TableReading(NamedTuple):
    """The table that stands for the project key `key`. A `turned` one has a column for each item."""

    key: str
    file: str
    sheet: str
    range: str
    turned: bool
    columns: tuple[ColumnReading, ...]
    notes: tuple[str, ...] = ()
