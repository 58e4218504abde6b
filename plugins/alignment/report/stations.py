"""The tables of deflection, slope, moment, shear and stress at every station."""

from dataclasses import replace

from shaftwise.engine.presentation import Cell, Column, Table, in_words
from shaftwise.plugins.alignment.line import Line
from shaftwise.plugins.alignment.results.stations import Station, stations

_MOST_PRINTED_ROWS = 240
_COLUMNS = (
    Column("Station"),
    Column("At", "mm", 0),
    Column("Deflection", "mm", 3),
    Column("Slope", "mrad", 3),
    Column("Moment", "kN*m", 2),
    Column("Shear aft", "kN", 2),
    Column("Shear forward", "kN", 2),
    Column("Stress", "MPa", 2),
)
_SIDEWAYS = (Column("Deflection sideways", "mm", 3), Column("Moment sideways", "kN*m", 2))
_NOTE = (
    "The shear is given just aft and just forward of the station. The stress is the nominal one in bending, "
    "on the side where it is greater."
)


def station_tables(line: Line) -> list[Table]:
    """Conditions that bend the shaft alike share a table. Many pages of them are left to the workbook."""
    alike: dict[tuple[Station, ...], list[str]] = {}
    for condition in line.cases:
        alike.setdefault(tuple(stations(line, condition)), []).append(condition)
    printed: list[Table] = []
    further: list[Table] = []
    count = 0
    for rows, conditions in alike.items():
        count += len(rows)
        table = _table(rows, conditions)
        if printed and count > _MOST_PRINTED_ROWS:
            further.append(replace(table, only_in="workbook"))
        else:
            printed.append(table)
    printed[0] = replace(printed[0], note=_NOTE)
    if further:
        note = f"{printed[-1].note} The workbook has the tables of the other conditions too."
        printed[-1] = replace(printed[-1], note=note.strip())
    return [*printed, *further]


def _table(rows: tuple[Station, ...], conditions: list[str]) -> Table:
    is_bent_sideways = any(row.horizontal_deflection or row.horizontal_moment for row in rows)
    columns = _COLUMNS + _SIDEWAYS * is_bent_sideways
    cells: list[list[Cell]] = [
        [f"just {row.side} of {row.name}" if row.side else row.name, row.at, *row[3 : len(columns) + 1]]
        for row in rows
    ]
    return Table(f"The shaft at each station, {in_words(conditions)}", columns, cells, only_in="documents")
